"""What each stage of `aoup generate` does for a closed form."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from fractions import Fraction
from types import ModuleType

import numpy as np

from ..support import arguments
from ..support.errors import CheckError
from ..support.precision import bits_for, rounded_up, working
from .build import counterexamples, measure, truncation
from .build.names import module_name
from .check.series import check_balls, check_exact
from .derive.expansion import Expansion
from .emit import render, runtime
from .emit.claims import Claims
from .geometries import GEOMETRIES, PLANAR, Geometry
from .lower import closed_form
from .propulsion import GAUSSIAN, Propulsion
from .prove.machine import NoProofError
from .prove.proof import Prover

COMMITTED = (*(name for name, geometry in GEOMETRIES.items() if geometry.committed), *PLANAR)
DIGITS = 50
_EXACT_CHECK_ORDER = 20


class Recipe(ABC):
    """Each stage returns a line for the report. `check` and `measure` raise `CheckError`."""

    name: str
    title: str
    keeps_kernels = True
    hand_written = False  # what it emits is a copy of the runtime

    @abstractmethod
    def derive(self) -> str: ...

    @abstractmethod
    def check(self) -> str: ...

    @abstractmethod
    def lower(self) -> str: ...

    @abstractmethod
    def emit(self) -> runtime.Files: ...

    @abstractmethod
    def measure(self, built: ModuleType) -> str: ...

    @abstractmethod
    def time_per_point(self, built: ModuleType) -> float: ...

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        """Further stages, which find what the module says of itself: their names and lines."""
        return iter(())

    def finished(self) -> runtime.Files:
        return self.emit()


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
    return _ClosedForm(described, checked, name, target)


def require_within(worst: measure.Worst, tolerance: float, name: str, hint: str = "") -> None:
    if not worst.error <= tolerance:
        raise CheckError(
            f"{name}: {worst.where} is off by {worst.error:.1e}, more than {tolerance:.0e}{hint}"
        )


class _ClosedForm(Recipe):
    """`order` is None for an exact solution."""

    def __init__(self, geometry: Geometry, order: int | None, name: str, target: str) -> None:
        self.name, self._geometry, self._order = name, geometry, order
        particle = f"{geometry.propulsion.noun}, " * bool(geometry.propulsion.keywords)
        self.title = f"{geometry.title}, {particle}" + (
            "exact" if order is None else f"order {order}"
        )
        self.keeps_kernels = target == "cython"
        self._claims = Claims()
        cases = measure.size_cases(geometry, order)
        self._cases = [{size: Fraction(value) for size, value in case.items()} for case in cases]

    def derive(self) -> str:
        expansion = Expansion.of(self._geometry, self._cases[0], self._order, Fraction(1, 2))
        bits = expansion.bits(bits_for(DIGITS) + 64)
        with working(bits):
            count = sum(len(modes) for modes in expansion.derivation(bits).orders(self._order or 1))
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

    def emit(self) -> runtime.Files:
        return render.module_files(self._kernel, self.name, self._claims)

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
        for top, found in largest.items():
            baseline = [w for case, w in worst.items() if case[1:] == ("baseline", top)]
            self._claims.error[top] = measure.stated(max(baseline).error)
            if found.error > self._claims.error[top]:  # but a true statement matters more
                self._claims.error[top] = measure.stated(found.error)
        return ", ".join(
            f"error {found.error:.1e} for eps <= {top:g}" for top, found in largest.items()
        )

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        yield "prove", self._prove(built)
        yield "truncate", self._truncate()

    def _prove(self, built: ModuleType) -> str:
        files, geometry, found = self.emit(), self._geometry, dict(self._measured)
        prover = Prover(self._kernel, self.name, files | runtime.needed_by(files))
        for field in self._kernel.assemblies:
            try:
                proved = prover.prove(field, measure.EPS_RANGES)
            except NoProofError:
                continue
            self._claims.budgets[field] = {top: own.budget for top, own in proved.items()}
            for top, own in proved.items():
                if own.budget.total:
                    hunted = counterexamples.hunt(
                        built, geometry, self._order, field, top, own.worst
                    )
                    found[measure.Tested(field, "any", top)] = hunted
            if not geometry.soft:  # there only a zero field has a proof
                counterexamples.require_one_program(built, geometry, prover, field)
        counterexamples.require_none(self.name, self._claims.bound, found)
        bounds = [f"{field} {own[0.5]:g}" for field, own in self._claims.bound.items()]
        return f"{', '.join(bounds)} for eps <= 0.5" if bounds else "no field has a proof"

    def _truncate(self) -> str:
        """A user sees the distance with rounding, so that is added."""
        for eps, distance in truncation.distances(self._geometry, self._order).items():
            rounding = min(error for top, error in self._claims.error.items() if eps <= top)
            self._claims.truncation[eps] = rounded_up(truncation.MARGIN * distance + rounding, 2)
        distances = [f"{own:g} at eps = {eps:g}" for eps, own in self._claims.truncation.items()]
        return f"the density is within {', '.join(distances[-2:])}"

    def time_per_point(self, built: ModuleType) -> float:
        geometry, sizes = self._geometry, dict.fromkeys(self._geometry.sizes, 2.0)
        points = np.array(measure.places([(geometry, sizes)] * geometry.copies, 1024, 0)).T
        return measure.time_per_point(
            built.density, points[: geometry.copies], 0.5, *sizes.values()
        )

    def finished(self) -> runtime.Files:
        return (
            self.emit()
            if self.keeps_kernels
            else render.c_header(self._kernel, self.name, self._claims)
        )
