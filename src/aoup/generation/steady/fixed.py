"""Steady modules without ranges, for every model.

A class evaluates a field through a hand-written kernel, to which it gives polynomials at run time.
A fixed module is that kernel's source, with those polynomials as constants. A separable model has
the kernel of tables. Every other converged model is meshed, and has the region kernel.
"""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from types import ModuleType
from typing import Any, Generic, TypeVar

import numpy as np

from ...codegen.build import measure
from ...codegen.build.plain_library import plain_library
from ...codegen.build.toolchain import Toolchain
from ...codegen.emit import fixed
from ...codegen.emit.fixed import DataKernel, FixedModule, StoredField, StoredScalar
from ...codegen.emit.fortran import fortran_files
from ...codegen.emit.runtime import Files
from ...codegen.emit.static_data import Struct
from ...codegen.lower.packing import Packed
from ...codegen.prove.stored import require_known_kernels
from ...kernels import region, tabulated
from ...models.meshed import Meshed
from ...physics.fields import SCALAR_MEANINGS, Field
from ...solve.engine.accuracy import FAINT
from ...solve.separable import SeparableSolution, TabulatedField
from ...solve.shapes.solution import ShapeSolution
from ...solve.shapes.state import MeshedField
from ...solve.solution import Solution
from ...support.errors import CheckError
from . import fixed_meshes, fixed_tables, mesh_rounding, places, table_rounding
from .checking.examination import Examination
from .checking.reference import floor_of
from .recipe import SteadyRecipe
from .request import GRADIENT, SteadyRequest, plain
from .solutions import density_unit, has_phase_space, parts_of, solution_of, with_solution
from .tolerances import class_tolerance

MOST_COEFFICIENTS = 100_000_000  # 800 MB, once a program uses phase space
_MOST_UNPACKED = 400_000  # coefficients of tables. As a double, each takes 23 characters of source.
_PACKING_SHARE = 1e-4  # of the tolerance
_MOST_GAIN_OF_A_STEP = 100  # by which a mesh's next refinement may cut an error
_MESH_SHARE = 1 / 30  # of a tolerance that was asked for. The currents lose digits on the density.
_POINTS_COMPARED = 500  # bit for bit, in each field

_GRADIENT_MEANING = "The derivative of the stored density in each coordinate."

_Stored = TypeVar("_Stored", TabulatedField, MeshedField)


def fixed_recipe(request: SteadyRequest) -> SteadyRecipe:
    """The recipe of a request without ranges. Nothing is solved yet."""
    model = request.example
    if model.order is not None:
        raise ValueError(f"a steady module holds the converged state: give {model!r} order=None")
    if isinstance(model._solution, SeparableSolution):
        return _TablesRecipe(request)
    return _MeshRecipe(request)


class _FixedRecipe(SteadyRecipe, Generic[_Stored]):
    """The stages that both kernels share, for every target."""

    _kernel: DataKernel
    _installed_kernel: ModuleType
    _remedy: str  # for a module that is too large
    _fields: dict[str, _Stored]  # from `sample`
    _texts: dict[str, list[Packed]]  # likewise, of the fields that are packed
    _scalars: dict[str, Any]  # likewise
    _lowered: list[StoredField]  # from `lower`

    def __init__(self, request: SteadyRequest) -> None:
        super().__init__(request)
        self._model = request.example
        self._bound: dict[str, float] = {}  # from `claims`

    @abstractmethod
    def _struct_and_scratch(self, field: _Stored) -> tuple[Struct, int]:
        """What the kernel reads for a field, and the doubles that it needs for one point."""

    @abstractmethod
    def _bound_of(self, field: _Stored, units: list[float]) -> float:
        """The proved rounding of a field, whose components have these units."""

    @property
    def _described_fields(self) -> dict[str, Field]:
        """The fields that the module has, by name."""
        model = self._model
        fields: dict[str, Field] = {}
        for field in map(model.field, model.fields):
            if has_phase_space(model) or not field.takes_propulsion:
                fields |= parts_of(field)
        return fields

    def _require_room_for(self, count: int) -> None:
        if count > MOST_COEFFICIENTS:
            raise ValueError(
                f"{self.name} would pass its limit of {MOST_COEFFICIENTS:,} coefficients, with"
                f" {count:,}: {self._remedy}"
            )

    def _packing_step(self, refinement: int) -> float:
        """The step to which packed terms are rounded. Thousands of them add up in a value."""
        return float(self.request.tolerance * _PACKING_SHARE / 16**refinement)

    def _sample_scalars(self, solution: Solution) -> None:
        model = with_solution(self._model, solution)
        self._scalars = {name: plain(model.scalar(name)) for name in model.scalars}

    def preview(self) -> ModuleType:
        ufuncs = {name: field.ufunc() for name, field in self._fields.items()}
        return self._module_of(ufuncs | self._scalars)

    def lower(self) -> str:
        model = self._model
        self._lowered = []
        for name, field in self._fields.items():
            if name == GRADIENT:
                meaning, arguments = _GRADIENT_MEANING, model.coordinates
                outputs = len(arguments)
            else:
                described = self._described_fields[name]
                meaning = described.meaning
                arguments = described.arguments(model.coordinates, model.propulsions)
                outputs = len(described.components(model.coordinates, model.propulsions))
            struct, scratch = self._struct_and_scratch(field)
            self._lowered.append(StoredField(name, meaning, arguments, outputs, struct, scratch))
        return f"{len(self._lowered)} fields, as data for {self._kernel.header}"

    @property
    def _module(self) -> FixedModule:
        request = self.request
        model = self._model
        units = "Lengths are in lambda = sqrt(2 D tau)"
        if model.units.physical:
            units = "Arguments and results are in the particle's units"
        return FixedModule(
            name=self.name,
            banner=request.banner,
            summary=f"{request.summary} {units}, and densities in the reference density.",
            kernel=self._kernel,
            coordinates=len(model.coordinates),
            fields=self._lowered,
            joined=self.joined_fields,
            scalars=[
                StoredScalar(name, SCALAR_MEANINGS[name], value)
                for name, value in self._scalars.items()
            ],
            constants={**self.constants, "ACCURACY": self.accuracy, "BOUND": self._bound},
        )

    def emit(self) -> Files:
        module = self._module
        if self.request.target == "cython":
            return fixed.module_files(module)
        files = fixed.c_header(module)
        if self.request.target == "fortran":
            files |= fortran_files(self.name, module.banner, module.functions)
        return files

    def build(self, toolchain: Toolchain, work: Path) -> ModuleType:
        if self.request.target == "cython":
            built = super().build(toolchain, work)
        else:
            built = plain_library(toolchain, work, self.name, self._module.functions)
        self._require_the_bits_of_the_preview(built)
        return built

    def _require_the_bits_of_the_preview(self, built: ModuleType) -> None:
        """Check that the data was written correctly.

        Both run the same plain C on the same numbers.
        """
        generator = np.random.default_rng(0)
        at = generator.permutation(places.positions(self._model, generator), axis=1)
        at = places.with_propulsions(self._model, at[:, :_POINTS_COMPARED], generator)
        preview = self.preview()
        built_set = built.use_instruction_set("baseline")
        installed_set = self._installed_kernel.use_instruction_set("baseline")
        try:
            for field in self._lowered:
                inputs = at[: len(field.arguments)]
                expected = getattr(preview, field.name)(*inputs)
                compiled = getattr(built, field.name)(*inputs)
                if not np.array_equal(compiled, expected, equal_nan=True):
                    raise CheckError(
                        f"{self.name}: the compiled {field.name} is not what was stored"
                    )
        finally:
            built.use_instruction_set(built_set)
            self._installed_kernel.use_instruction_set(installed_set)

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        require_known_kernels()
        bounds = {
            name: self._bound_of(field, self._units_of(name))
            for name, field in self._fields.items()
        }
        self._bound = self._with_joined_fields(bounds)
        yield "prove", ", ".join(f"{name} {bound:g}" for name, bound in self._bound.items())

    def _units_of(self, name: str) -> list[float]:
        model = self._model
        if name == GRADIENT:
            return [density_unit(model) / model.units.length] * len(model.coordinates)
        if name not in model.fields:  # one state's population
            return [density_unit(model)]
        return list(floor_of(model, name).ravel())

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        """Compile the final module.

        In a header only a comment has changed since it was measured.
        """
        return super().finish(toolchain, work) if self.request.target == "cython" else []


class _TablesRecipe(_FixedRecipe[TabulatedField]):
    """A separable model. Large tables of phase space are packed, and all others stay doubles."""

    _kernel = fixed_tables.TABLE_KERNEL
    _installed_kernel = tabulated
    _most_refinements = 1  # to `Effort.FINE`. The only finer one is that of the check.
    _remedy = "lower eps, or give it a range, which leaves out the phase-space fields"

    def sample(self, refinement: int) -> str:
        solution = solution_of(self._model)
        if refinement:
            solution = solution.refined
        fields = {}
        count = 0
        for name, described in self._described_fields.items():
            fields[name] = solution.stored(described)
            count += sum(table.coefficients.size for table in fields[name].tables)
            self._require_room_for(count)
        self._fields = fields
        self._texts = {}
        step = self._packing_step(refinement)
        for name, field in self._fields.items():
            if field.assembly.propulsions and count > _MOST_UNPACKED:
                self._fields[name], self._texts[name] = fixed_tables.packed(
                    field, step * density_unit(self._model), self._model.units
                )
        self._fields[GRADIENT] = fixed_tables.gradient_of(self._fields["density"])
        self._sample_scalars(solution)
        return f"{count:,} coefficients in tables"

    def _struct_and_scratch(self, field: TabulatedField) -> tuple[Struct, int]:
        texts = self._texts.get(field.name, [])
        return fixed_tables.struct_of(field, texts), fixed_tables.scratch_of(field)

    def _bound_of(self, field: TabulatedField, units: list[float]) -> float:
        unit = density_unit(self._model)
        return table_rounding.bound_of(
            field, units, solution_of(self._model).faint_density / unit, unit
        )


class _MeshRecipe(_FixedRecipe[MeshedField]):
    """A meshed model. Its fields of position stay doubles, and those of phase space are packed.

    A loose tolerance starts on a coarse mesh. If a field misses it there, the class's usual mesh
    comes next. Last comes one step beyond that, since the only finer one is that of the check.
    """

    _kernel = fixed_meshes.REGION_KERNEL
    _installed_kernel = region
    _remedy = "lower eps, or use fewer corners and holes"

    def __init__(self, request: SteadyRequest) -> None:
        usual = request.example
        assert isinstance(usual, Meshed)
        loose = float(f"{_MESH_SHARE * request.tolerance:.0e}")
        is_worth_trying = loose > 10 * class_tolerance(usual)
        first = usual.loosened_to(loose) if is_worth_trying else usual
        super().__init__(replace(request, corners=[first], model_at=lambda: first))
        self._models = [usual] if first is usual else [first, usual]  # one for each refinement
        self._most_refinements = len(self._models)
        self._require_room_for(self._solution.least_coefficients)

    @property
    def _solution(self) -> ShapeSolution:
        solution = self._model._solution
        assert isinstance(solution, ShapeSolution)
        return solution

    @property
    def constants(self) -> dict[str, Any]:
        corners = places.corners(self._model)
        distance = places.CORNER_DISTANCE * self._model.units.length if corners else 0.0
        return {
            **super().constants,
            "MESH_TOLERANCE": self._solution.promised,
            "CORNERS": corners,
            "CORNER_DISTANCE": distance,
        }

    def _leave_a_margin(self, module: ModuleType) -> None:
        """Loosen what was only just met. A mesh's error may be larger at an unseen cell's edge."""
        if self.request.is_default_tolerance:
            distances = self._examination.distances(module)
            self._loosen(each for each in distances if measure.stated(each.error) > each.allowed)

    def _is_worth_refining(self, module: ModuleType, refinement: int) -> bool:
        """Refine only to reach the class's promise. A step takes minutes and doubles the module."""
        if refinement + 1 < len(self._models):
            return True
        misses = [miss for miss in self._misses(module) if not self._is_within_the_class(miss)]
        is_hopeful = bool(misses) and max(miss.share for miss in misses) < _MOST_GAIN_OF_A_STEP
        can_be_checked = self._solution.finer.has_finer
        return is_hopeful and can_be_checked and super()._is_worth_refining(module, refinement)

    def sample(self, refinement: int) -> str:
        is_beyond_the_class = refinement == len(self._models)
        model = self._models[-1 if is_beyond_the_class else refinement]
        solution = model._solution
        assert isinstance(solution, ShapeSolution)
        if is_beyond_the_class:
            solution = solution.finer
        self._require_room_for(solution.state.coefficient_count)
        self._model = model
        if refinement:
            self._examination = Examination(self.request, solution)
        step = self._packing_step(refinement)
        self._fields = {}
        self._texts = {}
        for name, described in self._described_fields.items():
            field = solution.stored(described)
            if field.propulsions:
                field, self._texts[name] = fixed_meshes.packed(field, step)
            self._fields[name] = field
        self._fields[GRADIENT] = fixed_meshes.gradient_of(self._fields["density"])
        self._sample_scalars(solution)
        cells = len(solution.state.cells.corners)
        return f"{solution.state.coefficient_count:,} coefficients in {cells} cells"

    def _struct_and_scratch(self, field: MeshedField) -> tuple[Struct, int]:
        texts = self._texts.get(field.name, [])
        return fixed_meshes.struct_of(field, texts), fixed_meshes.scratch_of(field)

    def _bound_of(self, field: MeshedField, units: list[float]) -> float:
        return mesh_rounding.bound_of(field, units, FAINT)
