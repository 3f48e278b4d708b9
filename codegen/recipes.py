"""What each stage of `aoup generate` does for a closed form."""

from abc import ABC, abstractmethod
from fractions import Fraction
from types import ModuleType

import numpy as np

from ..support import arguments
from ..support.errors import CheckError
from ..support.precision import bits_for, working
from .build import measure
from .build.names import module_name
from .check.series import check_balls, check_exact
from .derive.expansion import Expansion
from .emit import header, render
from .geometries import GEOMETRIES, PLANAR, Geometry
from .lower import closed_form
from .propulsion import GAUSSIAN, Propulsion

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
    def emit(self) -> render.Files: ...

    @abstractmethod
    def measure(self, built: ModuleType) -> str: ...

    @abstractmethod
    def time_per_point(self, built: ModuleType) -> float: ...

    def finished(self) -> render.Files:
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
        self._errors: dict[float, float] = {}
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

    def emit(self) -> render.Files:
        kernels = render.kernel_files(self._kernel, self.name)
        return kernels | render.interface_files(self._kernel, self.name, self._errors)

    def measure(self, built: ModuleType) -> str:
        worst = measure.measure(built, self._geometry, self._order)
        largest = {
            top: max(w for key, w in worst.items() if key[1] == top) for top in measure.EPS_RANGES
        }
        hint = "; with tumbling the terms cancel in doubles, so try a lower order"
        tumbles = self._geometry.propulsion.langevin_step.get("tumbling")
        allowed = measure.tolerance(self._geometry, self._order)
        require_within(largest[0.5], allowed, self.name, hint if tumbles else "")
        # Only the baseline gives the same bits on every machine, as committed output must.
        self._errors = {top: measure.stated(worst["baseline", top].error) for top in largest}
        for top, found in largest.items():
            if found.error > self._errors[top]:  # but a true statement matters more
                self._errors[top] = measure.stated(found.error)
        return ", ".join(
            f"error {found.error:.1e} for eps <= {top:g}" for top, found in largest.items()
        )

    def time_per_point(self, built: ModuleType) -> float:
        geometry, sizes = self._geometry, dict.fromkeys(self._geometry.sizes, 2.0)
        points = np.array(measure.places([(geometry, sizes)] * geometry.copies, 1024, 0)).T
        return measure.time_per_point(
            built.density, points[: geometry.copies], 0.5, *sizes.values()
        )

    def finished(self) -> render.Files:
        return (
            self.emit()
            if self.keeps_kernels
            else header.c_header(self._kernel, self.name, self._errors)
        )
