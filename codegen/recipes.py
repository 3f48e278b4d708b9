"""What each stage of `aoup generate` does: the interface, and the recipes of a closed form.

A recipe is used once. The driver calls its methods in the order in which `Recipe` lists them, and
each stage keeps in the recipe what the later ones need.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from types import ModuleType

import numpy as np

from ..physics.geometries import GEOMETRIES, Geometry
from ..physics.propulsion import GAUSSIAN, Chiral, Propulsion
from ..support import arguments, output
from ..support.errors import CheckError
from ..support.precision import bits_for, rounded_up, working
from .build import bits, counterexamples, measure, truncation
from .build.library import Library
from .build.measure import Tested, Worst
from .build.names import module_name
from .build.toolchain import Toolchain, load
from .check.series import check_balls, check_exact
from .emit import render, runtime
from .emit.claims import Claims
from .emit.fortran import fortran_files
from .lower import closed_form
from .lower.description import ClosedForm
from .prove.machine import NoProofError
from .prove.proof import Prover
from .subject import UnderGravity, expansion, gravity_of, with_all_sizes

DIGITS = 50  # to which the residuals must vanish in ball arithmetic
_EXACT_CHECK_ORDER = 20  # the highest that is also checked in exact arithmetic
_DRIVEN_WALL_ORDER = 12  # the default with chirality or gravity, which lengthen every order
_WEAKEST_CHIRALITY = Fraction(1, 10**20)  # The terms that cancel grow like its inverse powers.
_GRAVITIES_OF_A_SLIT = (Fraction(1, 10**4), 10)
_STEADY_INSTEAD = "give --eps, or eps in Python, for a steady module"


class Recipe(ABC):
    """The stages of one module. A stage that returns text returns its line for the report."""

    name: str  # of the module
    title: str
    first_stage = "derive"  # what the report calls it
    hand_written = False  # whether what it emits is a copy of files in `aoup.kernels`

    def place_in_package(self) -> None:  # noqa: B027
        """Is called first if the module goes into `aoup.generated`, and so need not stand alone."""

    def resume_from(self, folder: Path) -> None:  # noqa: B027
        """Is called first if the result will only be compared with what `folder` holds."""

    @abstractmethod
    def derive(self) -> str:
        """Finds the solution."""

    @abstractmethod
    def check(self) -> str:
        """Tests the solution by independent means. Raises `CheckError` if it is wrong."""

    @abstractmethod
    def lower(self) -> str:
        """Turns the solution into the numbers and operations of a kernel."""

    @abstractmethod
    def emit(self) -> runtime.Files:
        """The kernel's sources. It is called again at the end, when they can state their claims."""

    def build(self, toolchain: Toolchain, work: Path) -> ModuleType:
        """What was emitted into `work`, compiled so that it can be measured."""
        return load(toolchain.build(work, self.name), self.name)

    @abstractmethod
    def measure(self, built: ModuleType) -> str:
        """Compares the compiled fields with a reference. Raises `CheckError` if they differ."""

    @abstractmethod
    def time_per_point(self, built: ModuleType) -> float:
        """The seconds that the compiled density takes for each point."""

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        """Runs the stages that find what the module says of itself. Yields each name and line."""
        return iter(())

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        """Compiles the final sources in `work`. Returns the libraries that are published too."""
        return [toolchain.build(work, self.name)]


def recipe(
    geometry: str,
    order: object = None,
    name: str | None = None,
    target: str = "cython",
    propulsion: Propulsion = GAUSSIAN,
    gravity: object = None,
) -> Recipe:
    """The recipe of a separable geometry's series, from arguments that are not yet validated."""
    described = _described(geometry, propulsion, gravity)
    is_module = target == "cython"
    name = module_name(described.module, name, importable=is_module)
    if order is None:
        last_order = described.module_order
    else:
        highest = closed_form.max_order(described)
        last_order = arguments.integer("order", order, 0, highest, f" to generate {geometry}")
    _require_a_kernel(described)
    if is_module:
        return _ModuleRecipe(described, last_order, name)
    if target == "fortran":
        return _FortranRecipe(described, last_order, name)
    return _HeaderRecipe(described, last_order, name)


def _described(name: str, propulsion: Propulsion, gravity: object) -> Geometry:
    """The geometry of a module. A gravity of zero is none."""
    geometry = GEOMETRIES[name].moved_by(propulsion)
    if not propulsion.has_series:
        raise ValueError(f"{propulsion.noun} have no series: {_STEADY_INSTEAD}")
    if isinstance(propulsion, Chiral):
        _require_a_chiral_kernel(geometry, propulsion.chirality)
    if gravity is not None and arguments.rational("gravity", gravity):
        geometry = _under_gravity(geometry, gravity)
    if not geometry.sizes and geometry.is_driven:
        return replace(geometry, module_order=_DRIVEN_WALL_ORDER)
    return geometry


def _require_a_chiral_kernel(geometry: Geometry, chirality: Fraction) -> None:
    if geometry.dimension > 1 or geometry.soft:
        what = "ramp" if geometry.soft else "disk"
        raise ValueError(f"a {what}'s series with chirality is not compiled: {_STEADY_INSTEAD}")
    if abs(chirality) < _WEAKEST_CHIRALITY:
        raise ValueError(
            f"a compiled series needs a chirality of 0, or at least {float(_WEAKEST_CHIRALITY):g}"
            f" in size: {_STEADY_INSTEAD}"
        )


def _under_gravity(geometry: Geometry, gravity: object) -> UnderGravity:
    if geometry.name not in ("wall", "two-walls"):
        raise ValueError(f"a series with gravity needs wall or two-walls, got {geometry.name}")
    weight = geometry.with_gravity().checked_size("gravity", gravity)
    weakest, strongest = _GRAVITIES_OF_A_SLIT
    if geometry.closed and not weakest <= abs(weight) <= strongest:
        raise ValueError(
            f"a slit's series cancels in doubles unless its gravity is from {float(weakest):g} to"
            f" {strongest} in size: {_STEADY_INSTEAD}"
        )
    return UnderGravity.of(geometry, weight)


def _require_a_kernel(geometry: Geometry) -> None:
    """A program can describe, and derive, a few geometries that the runtime has no loop for."""
    if geometry.copies > 2:
        remedy = "give copies=1 or 2"
    elif geometry.regions[0].side == "below":
        remedy = "describe its mirror image, whose first region is 'outside'"
    elif "force" in geometry.sizes[1:]:
        remedy = "list force as the first of its sizes"
    elif geometry.module_order is None and not geometry.exactly_solved:
        remedy = "give it a module_order, since it has no exact solution"
    else:
        return
    raise ValueError(f"{geometry.name} has no compiled kernel as it is described: {remedy}")


def require_within(worst: Worst, tolerance: float, name: str, hint: str = "") -> None:
    """Raises `CheckError` if the module `name` errs by more than the tolerance."""
    if not worst.error <= tolerance:
        raise CheckError(
            f"{name}: {worst.where} is off by {worst.error:.1e}, more than {tolerance:.0e}{hint}"
        )


class _ClosedFormRecipe(Recipe):
    """The stages that a Python module and a C header share. An exact solution has no order."""

    _kernel: ClosedForm  # from `lower`
    _built: Library  # from `build`
    _measured: dict[Tested, Worst]  # from `measure`

    def __init__(self, geometry: Geometry, order: int | None, name: str) -> None:
        self.name = name
        particle = f"{geometry.propulsion.noun}, " if geometry.propulsion.keywords else ""
        extent = "exact" if order is None else f"order {order}"
        weight = f"gravity {gravity_of(geometry)}, " if geometry.has_gravity else ""
        self.title = f"{geometry.title}, {particle}{weight}{extent}"
        self._geometry = geometry
        self._order = order
        self._claims = Claims()
        self._size_cases = [
            {size: Fraction(value) for size, value in case.items()}
            for case in measure.size_cases(geometry, order)
        ]

    def derive(self) -> str:
        """Runs the recurrence at one size. Each later stage runs it on the numbers it needs."""
        series = expansion(self._geometry, self._size_cases[0], self._order, Fraction(1, 2))
        precision = series.bits(bits_for(DIGITS) + 64)
        with working(precision):
            orders = series.derivation(precision).orders(self._order or 1)
            count = sum(len(modes) for modes in orders)
        return f"{count} coefficients"

    def check(self) -> str:
        geometry, order = self._geometry, self._order
        tallies = [
            check_balls(*with_all_sizes(geometry, sizes), order, DIGITS)
            for sizes in self._size_cases
        ]
        if geometry.sizes or order is None:
            widest = max(tallies, key=lambda tally: float(tally.radius or 0))
            return f"{widest}, at each of {len(tallies)} sizes"
        if not geometry.is_driven and order <= _EXACT_CHECK_ORDER:
            return str(check_exact(geometry, order))
        return str(tallies[0])

    def lower(self) -> str:
        self._kernel = closed_form.lower(self._geometry, self._order)
        return f"{sum(len(branch.constants) for branch in self._kernel.branches)} constants"

    def build(self, toolchain: Toolchain, work: Path) -> ModuleType:
        self._built = Library(self.name, self._compile(toolchain, work), self._kernel)
        return self._built

    @abstractmethod
    def _compile(self, toolchain: Toolchain, work: Path) -> Path:
        """A shared library for `Library`."""

    def measure(self, built: ModuleType) -> str:
        self._measured = measure.measure(built, self._geometry, self._order)
        largest = {top: self._largest_error(top) for top in measure.EPS_RANGES}
        allowed = measure.tolerance(self._geometry, self._order)
        require_within(largest[0.5], allowed, self.name, self._remedy())
        for top, worst in largest.items():
            # Only the baseline gives the same bits on every machine, as committed output must.
            stated = measure.stated(self._largest_error(top, only_baseline=True).error)
            if worst.error > stated:  # But a true statement matters more.
                stated = measure.stated(worst.error)
            self._claims.error[top] = stated
        return ", ".join(
            f"error {worst.error:.1e} for eps <= {top:g}" for top, worst in largest.items()
        )

    def _remedy(self) -> str:
        """What a user can do about an error that is too large, where its cause is known."""
        if self._geometry.is_driven:
            cause = "a strong gravity or a weak chirality makes a slit's terms cancel in doubles"
            return f"; {cause}, so try a lower order, or {_STEADY_INSTEAD}"
        if self._geometry.propulsion.langevin_step.get("tumbling"):
            return "; with tumbling the terms cancel in doubles, so try a lower order"
        return ""

    def _largest_error(self, top: float, only_baseline: bool = False) -> Worst:
        """The largest error of any field, in the range of eps that ends at `top`."""
        return max(
            worst
            for case, worst in self._measured.items()
            if case.top == top and (case.instruction_set == "baseline" or not only_baseline)
        )

    def time_per_point(self, built: ModuleType) -> float:
        geometry = self._geometry
        sizes = dict.fromkeys(geometry.sizes, 2.0)
        points = measure.places([(geometry, sizes)] * geometry.copies, 1024, 0)
        coordinates = np.array(points).T[: geometry.copies]
        return measure.time_per_point(built.density, coordinates, 0.5, *sizes.values())

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        yield "prove", self._prove(built)
        yield "truncate", self._truncate()

    def _prove(self, built: ModuleType) -> str:
        """Bounds each field that has a proof, and tries to break each bound."""
        errors = dict(self._measured)
        prover = Prover(self._kernel, self.name, self.emit())
        for field in self._kernel.assemblies:
            try:
                proofs = prover.prove(field, measure.EPS_RANGES)
            except NoProofError:
                continue
            self._claims.budgets[field] = {top: proof.budget for top, proof in proofs.items()}
            for top, proof in proofs.items():
                if proof.budget.total:  # A field that is exactly zero has no worst box.
                    errors[Tested(field, "any", top)] = counterexamples.hunt(
                        built, self._geometry, self._order, field, top, proof.worst
                    )
            bits.require_one_program(built, self._geometry, prover, field)
        counterexamples.require_none(self.name, self._claims.bound, errors)
        bounds = [f"{field} {bound[0.5]:g}" for field, bound in self._claims.bound.items()]
        return f"{', '.join(bounds)} for eps <= 0.5" if bounds else "no field has a proof"

    def _truncate(self) -> str:
        """Finds the series' distance from the steady state. A user sees rounding on top of it."""
        for eps, distance in truncation.distances(self._geometry, self._order).items():
            rounding = min(error for top, error in self._claims.error.items() if eps <= top)
            self._claims.truncation[eps] = rounded_up(truncation.MARGIN * distance + rounding, 2)
        distances = [f"{gap:g} at eps = {eps:g}" for eps, gap in self._claims.truncation.items()]
        return f"the density is within {', '.join(distances[-2:])}"


class _ModuleRecipe(_ClosedFormRecipe):
    """The kernels are compiled once. They are measured alone, and then linked into the module."""

    def emit(self) -> runtime.Files:
        return render.module_files(self._kernel, self.name, self._claims)

    def _compile(self, toolchain: Toolchain, work: Path) -> Path:
        inputs = [_write_entry(work), toolchain.kernels(work, self.name)]
        return toolchain.shared_library(inputs, work)

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        library = toolchain.build(work, self.name)
        bits.require_same_bits(load(library, self.name), self._built, self._geometry)
        return [library]


class _HeaderRecipe(_ClosedFormRecipe):
    """A host program includes the header, and every stage measures that."""

    def emit(self) -> runtime.Files:
        return render.c_header(self._kernel, self.name, self._claims)

    def _compile(self, toolchain: Toolchain, work: Path, *options: str) -> Path:
        host = "kernels/aoup_host.c"
        output.write(work, {host: render.header_loop(self._kernel, self.name)})
        sources = [_write_entry(work), work / host]
        return toolchain.shared_library(sources, work, "-std=c99", f"-I{work}", *options)

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        """The header has gained its error budget, so it is compiled and run once more."""
        # Not optimising is quick, and shows that the bits do not depend on it.
        published = Library(self.name, self._compile(toolchain, work, "-O0"), self._kernel)
        bits.require_same_bits(published, self._built, self._geometry)
        return []


class _FortranRecipe(_HeaderRecipe):
    """The header, and a Fortran module that calls its plain functions."""

    def emit(self) -> runtime.Files:
        functions = render.plain_functions(self._kernel, self.name)
        return super().emit() | fortran_files(self.name, render.banner(self._kernel), functions)


def _write_entry(work: Path) -> Path:
    """Puts the source that `Library` calls into `work`."""
    path = "kernels/aoup_entry.c"
    source = {path: runtime.source(path)}
    output.write(work, source | runtime.needed_by(source))
    return work / path
