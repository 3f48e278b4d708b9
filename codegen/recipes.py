"""What each stage does for a closed form, and for the wedge and the corrugated wall."""

import math
from abc import ABC, abstractmethod
from fractions import Fraction
from types import ModuleType

import numpy as np

from ..support import arguments
from ..support.errors import CheckError
from ..support.precision import bits_for, working
from .build import measure, measure_planar
from .build.names import checked_name
from .check.planar import check_amplitude_series, check_linear_theory, check_wedge
from .check.series import check_balls, check_exact
from .derive.expansion import Expansion
from .derive.planar.corrugated import FiniteAmplitude
from .derive.planar.shape import Shape
from .derive.planar.wedge import solve_wedge
from .emit import header, render
from .geometries import GEOMETRIES, PLANAR, Geometry, canonical
from .lower import closed_form
from .lower.corrugated import lower_corrugated, wall_geometry
from .lower.patches import Patches
from .lower.wedge import lower_wedge

COMMITTED = (*(name for name, geometry in GEOMETRIES.items() if geometry.committed), *PLANAR)
_DIGITS = 50
_EXACT_CHECK_ORDER = 20


class Recipe(ABC):
    """Each stage returns a line for the report. `check` and `measure` raise `CheckError`."""

    name: str
    title: str
    keeps_kernels = True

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
    geometry: str, order: object = None, name: str | None = None, target: str = "cython"
) -> Recipe:
    geometry = canonical(geometry, PLANAR)
    usual = geometry.replace("-", "_")
    name = usual if name in (None, usual) else checked_name(str(name), target == "cython")
    if geometry in PLANAR:
        if order not in (None, 2) or target != "cython":
            raise ValueError(
                f"{geometry} has no closed form: its kernel is for order 2 and for the target"
                " cython"
            )
        return _Wedge(geometry, name) if geometry == "wedge" else _Corrugated(geometry, name)
    described = GEOMETRIES[geometry]
    checked = described.module_order
    if order is not None:
        checked = arguments.integer(
            "order", order, 0, closed_form.max_order(described), f" to generate {geometry}"
        )
    return _ClosedForm(described, checked, name, target)


def _require(worst: measure.Worst, tolerance: float, name: str) -> None:
    if not worst.error <= tolerance:
        raise CheckError(
            f"{name}: {worst.where} is off by {worst.error:.1e}, more than {tolerance:.0e}"
        )


class _ClosedForm(Recipe):
    """`order` is None for an exact solution."""

    def __init__(self, geometry: Geometry, order: int | None, name: str, target: str) -> None:
        self.name, self._geometry, self._order = name, geometry, order
        self.title = f"{geometry.title}, " + ("exact" if order is None else f"order {order}")
        self.keeps_kernels = target == "cython"
        self._errors: dict[float, float] = {}
        cases = measure.size_cases(geometry, order)
        self._cases = [{size: Fraction(value) for size, value in case.items()} for case in cases]

    def derive(self) -> str:
        expansion = Expansion.of(self._geometry, self._cases[0], self._order, Fraction(1, 2))
        bits = expansion.bits(bits_for(_DIGITS) + 64)
        with working(bits):
            count = sum(len(modes) for modes in expansion.derivation(bits).orders(self._order or 1))
        return f"{count} coefficients"

    def check(self) -> str:
        geometry, order = self._geometry, self._order
        tallies = [check_balls(geometry, sizes, order, _DIGITS) for sizes in self._cases]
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
        _require(largest[0.5], measure.tolerance(self._geometry, self._order), self.name)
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


class _Patched(Recipe):
    """The kernel takes its tables at run time, so the stages run on sample shapes."""

    def __init__(self, geometry: str, name: str) -> None:
        self.name, self.title, self._geometry = name, f"{PLANAR[geometry]}, order 2", geometry

    def lower(self) -> str:
        self._density = self._lowered()
        return f"{len(self._density[0].coefficients)} patches for the density"

    @abstractmethod
    def _lowered(self) -> tuple[Patches, np.ndarray]: ...

    def emit(self) -> render.Files:
        return render.patch_files(self._geometry, self.name)

    def time_per_point(self, built: ModuleType) -> float:
        points = np.random.default_rng(0).uniform(0.3, 5, (2, 1024))
        return measure.time_per_point(built.ufunc("density", *self._density), points)


class _Wedge(_Patched):
    _ANGLES = (math.pi / 512, 1.0, 1.5 * math.pi)

    def derive(self) -> str:
        tips = (
            f"{solve_wedge(angle / 2).tip.value[2]:.6f} at {angle:.3g}" for angle in self._ANGLES
        )
        return f"Delta at the tip is {', '.join(tips)}"

    def check(self) -> str:
        return f"residuals under {max(check_wedge(angle / 2, 20) for angle in self._ANGLES):.0e}"

    def _lowered(self) -> tuple[Patches, np.ndarray]:
        return lower_wedge(solve_wedge(self._ANGLES[-1] / 2), "density", 0.5, 2, [1.0])

    def measure(self, built: ModuleType) -> str:
        found = [measure_planar.measure_wedge(built, angle) for angle in self._ANGLES]
        for field, tolerance in measure_planar.WEDGE_TOLERANCES.items():
            _require(max(errors[field] for errors in found), tolerance, self.name)
        return f"error {max(errors['density'] for errors in found).error:.1e} in Delta"


class _Corrugated(_Patched):
    _SHAPE = Shape(4.0, (0.05, -0.025j))

    def derive(self) -> str:
        return (
            f"net current {FiniteAmplitude(self._SHAPE, 1.0, 2).transport[0]:.6e} eps^2 for the"
            " sample shape"
        )

    def check(self) -> str:
        linear, series = (
            check_linear_theory(1.5, 8, _DIGITS),
            check_amplitude_series(self._SHAPE, 7, _DIGITS),
        )
        return f"linear theory: {linear}; amplitude series: {series}"

    def _lowered(self) -> tuple[Patches, np.ndarray]:
        solution = FiniteAmplitude(self._SHAPE, 0.5, 2)
        return lower_corrugated(solution, "density", [1.0]), wall_geometry(
            solution, self._SHAPE, 0.0, 1.0
        )

    def measure(self, built: ModuleType) -> str:
        worst = measure_planar.measure_corrugated(built, self._SHAPE)
        _require(worst, measure_planar.CORRUGATED_TOLERANCE, self.name)
        return f"error {worst.error:.1e} against order 20 in the amplitude"
