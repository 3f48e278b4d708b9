"""What each stage of `aoup generate` does for a closed form."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from types import ModuleType

import numpy as np

from ..physics.geometries import GEOMETRIES, PLANAR, Geometry
from ..physics.propulsion import GAUSSIAN, Propulsion
from ..support import arguments, output
from ..support.errors import CheckError
from ..support.precision import bits_for, rounded_up, working
from .build import bits, counterexamples, measure, truncation
from .build.library import Library
from .build.names import module_name
from .build.toolchain import Toolchain, load
from .check.series import check_balls, check_exact
from .derive.expansion import Expansion
from .emit import render, runtime
from .emit.claims import Claims
from .lower import closed_form
from .prove.machine import NoProofError
from .prove.proof import Prover

COMMITTED = (*(name for name, geometry in GEOMETRIES.items() if geometry.committed), *PLANAR)
DIGITS = 50
_EXACT_CHECK_ORDER = 20


class Recipe(ABC):
    """Each stage returns a line for the report. `check` and `measure` raise `CheckError`."""

    name: str
    title: str
    hand_written = False  # what it emits is a copy of the runtime

    @abstractmethod
    def derive(self) -> str: ...

    @abstractmethod
    def check(self) -> str: ...

    @abstractmethod
    def lower(self) -> str: ...

    @abstractmethod
    def emit(self) -> runtime.Files: ...

    def build(self, toolchain: Toolchain, work: Path) -> ModuleType:
        """What was emitted into `work`, compiled so that it can be measured."""
        return load(toolchain.build(work, self.name), self.name)

    @abstractmethod
    def measure(self, built: ModuleType) -> str: ...

    @abstractmethod
    def time_per_point(self, built: ModuleType) -> float: ...

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        """Further stages, which find what the module says of itself: their names and lines."""
        return iter(())

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        """Compile the final sources in `work`. Returns the libraries that are published too."""
        return [toolchain.build(work, self.name)]


def recipe(
    geometry: str,
    order: object = None,
    name: str | None = None,
    target: str = "cython",
    propulsion: Propulsion = GAUSSIAN,
) -> Recipe:
    described = GEOMETRIES[geometry].moved_by(propulsion)
    name = module_name(described.module, name, target == "cython")
    checked = described.module_order
    if order is not None:
        checked = arguments.integer(
            "order", order, 0, closed_form.max_order(described), f" to generate {geometry}"
        )
    _require_a_kernel(described)
    return (_Module if target == "cython" else _Header)(described, checked, name)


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


def require_within(worst: measure.Worst, tolerance: float, name: str, hint: str = "") -> None:
    if not worst.error <= tolerance:
        raise CheckError(
            f"{name}: {worst.where} is off by {worst.error:.1e}, more than {tolerance:.0e}{hint}"
        )


class _ClosedForm(Recipe):
    """The stages that a Python module and a C header share. An exact solution has no order."""

    def __init__(self, geometry: Geometry, order: int | None, name: str) -> None:
        self.name, self._geometry, self._order = name, geometry, order
        particle = f"{geometry.propulsion.noun}, " if geometry.propulsion.keywords else ""
        extent = "exact" if order is None else f"order {order}"
        self.title = f"{geometry.title}, {particle}{extent}"
        self._claims = Claims()
        cases = measure.size_cases(geometry, order)
        self._cases = [{size: Fraction(value) for size, value in case.items()} for case in cases]

    def derive(self) -> str:
        expansion = Expansion.of(self._geometry, self._cases[0], self._order, Fraction(1, 2))
        precision = expansion.bits(bits_for(DIGITS) + 64)
        with working(precision):
            orders = expansion.derivation(precision).orders(self._order or 1)
            count = sum(len(modes) for modes in orders)
        return f"{count} coefficients"

    def check(self) -> str:
        geometry, order = self._geometry, self._order
        tallies = [check_balls(geometry, sizes, order, DIGITS) for sizes in self._cases]
        if geometry.sizes or order is None:
            return (
                f"{max(tallies, key=lambda tally: float(tally.radius or 0))}, at each of"
                f" {len(tallies)} sizes"
            )
        return str(check_exact(geometry, order) if order <= _EXACT_CHECK_ORDER else tallies[0])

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
        worst = self._measured = measure.measure(built, self._geometry, self._order)
        largest = {
            top: max(w for key, w in worst.items() if key.top == top) for top in measure.EPS_RANGES
        }
        hint = "; with tumbling the terms cancel in doubles, so try a lower order"
        tumbles = self._geometry.propulsion.langevin_step.get("tumbling")
        allowed = measure.tolerance(self._geometry, self._order)
        require_within(largest[0.5], allowed, self.name, hint if tumbles else "")
        # Only the baseline gives the same bits on every machine, as committed output must.
        for top, anywhere in largest.items():
            baseline = [w for case, w in worst.items() if case[1:] == ("baseline", top)]
            self._claims.error[top] = measure.stated(max(baseline).error)
            if anywhere.error > self._claims.error[top]:  # but a true statement matters more
                self._claims.error[top] = measure.stated(anywhere.error)
        return ", ".join(f"error {w.error:.1e} for eps <= {top:g}" for top, w in largest.items())

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        yield "prove", self._prove(built)
        yield "truncate", self._truncate()

    def _prove(self, built: ModuleType) -> str:
        geometry, errors = self._geometry, dict(self._measured)
        prover = Prover(self._kernel, self.name, self.emit())
        for field in self._kernel.assemblies:
            try:
                proofs = prover.prove(field, measure.EPS_RANGES)
            except NoProofError:
                continue
            self._claims.budgets[field] = {top: proof.budget for top, proof in proofs.items()}
            for top, proof in proofs.items():
                if proof.budget.total:
                    errors[measure.Tested(field, "any", top)] = counterexamples.hunt(
                        built, geometry, self._order, field, top, proof.worst
                    )
            bits.require_one_program(built, geometry, prover, field)
        counterexamples.require_none(self.name, self._claims.bound, errors)
        bounds = [f"{field} {bound[0.5]:g}" for field, bound in self._claims.bound.items()]
        return f"{', '.join(bounds)} for eps <= 0.5" if bounds else "no field has a proof"

    def _truncate(self) -> str:
        """A user sees the distance with rounding, so that is added."""
        for eps, distance in truncation.distances(self._geometry, self._order).items():
            rounding = min(error for top, error in self._claims.error.items() if eps <= top)
            self._claims.truncation[eps] = rounded_up(truncation.MARGIN * distance + rounding, 2)
        distances = [f"{gap:g} at eps = {eps:g}" for eps, gap in self._claims.truncation.items()]
        return f"the density is within {', '.join(distances[-2:])}"

    def time_per_point(self, built: ModuleType) -> float:
        geometry, sizes = self._geometry, dict.fromkeys(self._geometry.sizes, 2.0)
        points = np.array(measure.places([(geometry, sizes)] * geometry.copies, 1024, 0)).T
        return measure.time_per_point(
            built.density, points[: geometry.copies], 0.5, *sizes.values()
        )


class _Module(_ClosedForm):
    """The kernels are compiled once. They are measured alone, and then linked into the module."""

    def emit(self) -> runtime.Files:
        return render.module_files(self._kernel, self.name, self._claims)

    def _compile(self, toolchain: Toolchain, work: Path) -> Path:
        return toolchain.shared_library([_entry(work), toolchain.kernels(work, self.name)], work)

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        library = toolchain.build(work, self.name)
        bits.require_same_bits(load(library, self.name), self._built, self._geometry)
        return [library]


class _Header(_ClosedForm):
    """A host program includes the header, and every stage measures that."""

    def emit(self) -> runtime.Files:
        return render.c_header(self._kernel, self.name, self._claims)

    def _compile(self, toolchain: Toolchain, work: Path, *options: str) -> Path:
        host = "kernels/aoup_host.c"
        output.write(work, {host: render.header_loop(self._kernel, self.name)})
        sources = [_entry(work), work / host]
        return toolchain.shared_library(sources, work, "-std=c99", f"-I{work}", *options)

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        """The header has gained its error budget, so it is compiled and run once more."""
        # Not optimising is quick, and shows that the bits do not depend on it.
        published = Library(self.name, self._compile(toolchain, work, "-O0"), self._kernel)
        bits.require_same_bits(published, self._built, self._geometry)
        return []


def _entry(work: Path) -> Path:
    """Puts the source that `Library` calls into `work`."""
    path = "kernels/aoup_entry.c"
    source = {path: runtime.source(path)}
    output.write(work, source | runtime.needed_by(source))
    return work / path
