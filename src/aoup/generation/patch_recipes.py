"""`aoup generate` for the wedge and the corrugated wall, whose kernels take tables at run time."""

import math
from abc import abstractmethod
from types import ModuleType

import numpy as np

from ..codegen.build import measure
from ..codegen.build.names import module_name
from ..codegen.check.planar import check_amplitude_series, check_linear_theory, check_wedge
from ..codegen.derive.planar.shape import Shape
from ..codegen.emit import runtime
from ..codegen.recipes import DIGITS, Recipe, require_within
from ..physics.fields import DENSITY
from ..physics.geometries import PLANAR
from ..solve.planar.corrugated import FiniteAmplitude
from ..solve.planar.corrugated_patches import corrugated_patches, wall_geometry
from ..solve.planar.patches import Patches
from ..solve.planar.wedge import solve_wedge
from ..solve.planar.wedge_patches import wedge_patches
from ..solve.units import Units
from . import patch_accuracy


class _PatchRecipe(Recipe):
    """The kernel takes its tables at run time, so the stages run on sample shapes."""

    hand_written = True
    _density: tuple[Patches, np.ndarray]  # from `lower`

    def __init__(self, geometry: str, name: str) -> None:
        self.name = name
        self.title = f"{PLANAR[geometry]}, order 2"
        self._kernel_name = geometry.replace("-", "_")  # in `aoup.kernels`

    def lower(self) -> str:
        self._density = self._density_patches()
        patches, _ = self._density
        return f"{len(patches.coefficients)} patches for the density"

    @abstractmethod
    def _density_patches(self) -> tuple[Patches, np.ndarray]:
        """A sample shape's density, as the patches and the geometry that the kernel takes."""

    def emit(self) -> runtime.Files:
        return {
            f"{self.name}.pyx": runtime.source(f"{self._kernel_name}.pyx"),
            f"{self.name}.pyi": runtime.source(f"{self._kernel_name}.pyi"),
            f"kernels/{self.name}.c": runtime.source(f"kernels/{self._kernel_name}.c"),
        }

    def time_per_point(self, built: ModuleType) -> float:
        points = np.random.default_rng(0).uniform(0.3, 5, (2, 1024))
        return measure.time_per_point(built.ufunc("density", *self._density), points)


class _WedgeRecipe(_PatchRecipe):
    _ANGLES = (math.pi / 512, 1.0, 1.5 * math.pi)

    def derive(self) -> str:
        tips = (
            f"{solve_wedge(angle / 2).tip.value[2]:.6f} at {angle:.3g}" for angle in self._ANGLES
        )
        return f"Delta at the tip is {', '.join(tips)}"

    def check(self) -> str:
        largest = max(check_wedge(angle / 2, 20) for angle in self._ANGLES)
        return f"residuals under {largest:.0e}"

    def _density_patches(self) -> tuple[Patches, np.ndarray]:
        return wedge_patches(solve_wedge(self._ANGLES[-1] / 2), DENSITY, 0.5, 2, Units())

    def measure(self, built: ModuleType) -> str:
        by_angle = [patch_accuracy.measure_wedge(built, angle) for angle in self._ANGLES]
        for field, tolerance in patch_accuracy.WEDGE_TOLERANCES.items():
            require_within(max(errors[field] for errors in by_angle), tolerance, self.name)
        return f"error {max(errors['density'] for errors in by_angle).error:.1e} in Delta"


class _CorrugatedRecipe(_PatchRecipe):
    _SHAPE = Shape(4.0, (0.05, -0.025j))

    def derive(self) -> str:
        net_current = FiniteAmplitude(self._SHAPE, 1.0, 2).transport[0]
        return f"net current {net_current:.6e} eps^2 for the sample shape"

    def check(self) -> str:
        linear = check_linear_theory(1.5, 8, DIGITS)
        series = check_amplitude_series(self._SHAPE, 7, DIGITS)
        return f"linear theory: {linear}; amplitude series: {series}"

    def _density_patches(self) -> tuple[Patches, np.ndarray]:
        solution = FiniteAmplitude(self._SHAPE, 0.5, 2)
        patches = corrugated_patches(solution, DENSITY, Units())
        return patches, wall_geometry(solution, self._SHAPE, 0.0, 1.0)

    def measure(self, built: ModuleType) -> str:
        worst = patch_accuracy.measure_corrugated(built, self._SHAPE)
        require_within(worst, patch_accuracy.CORRUGATED_TOLERANCE, self.name)
        return f"error {worst.error:.1e} against order 20 in the amplitude"


def patch_recipe(geometry: str, order: object, name: str | None, target: str) -> Recipe:
    """The recipe of the wedge or the corrugated wall, from arguments not yet validated."""
    if order not in (None, 2) or target != "cython":
        raise ValueError(
            f"{geometry} has no closed form: its kernel is for order 2 and for the target cython"
        )
    recipe_class = _WedgeRecipe if geometry == "wedge" else _CorrugatedRecipe
    return recipe_class(geometry, module_name(geometry, name))
