"""The recipe of a steady module with ranges. It hands `codegen.steady` a model to sample."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import ModuleType

import numpy as np

from ...codegen.build.plain_library import plain_library
from ...codegen.build.toolchain import Toolchain, load
from ...codegen.emit.fortran import fortran_files
from ...codegen.emit.runtime import Files
from ...codegen.steady import rounding, sampling, storing
from ...codegen.steady.layout import Layout
from ...codegen.steady.sources import HEADER_TERMS, RangedModule, SteadyFunction
from ...codegen.steady.storing import KERNEL_TERMS, StoredProfile
from ...kernels import steady as kernel
from ...models.model import Model
from ...physics.fields import SCALAR_MEANINGS, Field
from ...solve.engine.accuracy import Effort
from ...support.arrays import Array
from .ranged_layout import layout_for, ranged_size
from .recipe import SteadyRecipe
from .request import SteadyRequest
from .solutions import axis_of, solution_of

_MOST_SOLVES = 2500
_MOST_FLAT_SOLVES = 20_000  # at hard walls and ramps, where one takes milliseconds
_MOST_IN_A_HEADER = 1 << 20  # coefficients: 8 MB, and up to three times that as text
_ZERO = "zero"  # the profile of a current that vanishes


def ranged_recipe(request: SteadyRequest) -> SteadyRecipe:
    """Raises ValueError at once if the samples or the tables would pass their limits."""
    layout = layout_for(request, probing=False)
    sampling.require_few_solves(_job(request, layout))
    most = storing.MOST_COEFFICIENTS if request.target == "cython" else _MOST_IN_A_HEADER
    storing.require_small_in_advance(layout, request.tolerance, most)
    return _RangedRecipe(request)


def _functions(request: SteadyRequest) -> list[SteadyFunction]:
    model = request.example
    parameters = tuple(request.ranges)
    arguments = (*model.coordinates, *parameters)
    functions = []
    for name in model.fields:
        field = model.field(name)
        if not field.takes_propulsion:
            kind, profiles = _kind_and_profiles(field, model)
            outputs = len(field.parts)
            functions.append(
                SteadyFunction(name, kind, profiles, arguments, outputs, field.meaning)
            )
    meaning = "The derivative of the density in each of its arguments."
    functions.append(
        SteadyFunction(
            "density_gradient", "gradient", ("density",), arguments, len(arguments), meaning
        )
    )
    for name in model.scalars:
        meaning = SCALAR_MEANINGS[name]
        functions.append(SteadyFunction(name, "scalar", (name,), parameters, 1, meaning))
    return functions


def _kind_and_profiles(field: Field, model: Model) -> tuple[str, tuple[str, ...]]:
    """How the kernel makes a field, and from which profiles."""
    has_sink = axis_of(model).geometry.absorbs
    if len(field.parts) == 2:  # the particles that run right, and left
        kind = "densities" if field.nonnegative else "vectors"
        return kind, tuple(part.quantity for part in field.parts)
    if field.over_density and not has_sink:  # at a sink the quotient would be 0/0
        return "quotient", ("polarization", "density")
    if field.name == "current" and not has_sink:
        return "vector", (_ZERO,)
    return "density" if field.nonnegative else "vector", (field.name,)


def _job(request: SteadyRequest, layout: Layout) -> sampling.Job:
    functions = _functions(request)
    axis = axis_of(request.example)
    is_quick = axis.geometry.dimension == 1 and not axis.landscape
    has_quotient = any(function.kind == "quotient" for function in functions)
    fixed_eps = None if "eps" in request.ranges else request.example.eps
    return sampling.Job(
        layout=layout,
        solve=partial(_solved, request, functions),
        tolerance_at=lambda eps: request.tolerance_at(eps if fixed_eps is None else fixed_eps),
        divided="polarization" if has_quotient else None,
        most_solves=_MOST_FLAT_SOLVES if is_quick else _MOST_SOLVES,
    )


def _solved(
    request: SteadyRequest,
    functions: list[SteadyFunction],
    eps: float,
    size: float,
    tolerance: float,
) -> sampling.Solved:
    """Every profile and scalar at these parameters. Only their tables are kept."""
    values = {"eps": eps, ranged_size(request): size}
    model = request.model_at(**{name: values[name] for name in request.ranges})
    solution = solution_of(model)
    # A class changes its resolution with its parameters, so its samples jump by its own error.
    is_amply_accurate = solution.promise.tolerance < tolerance / 5
    effort = Effort.PROMISED if is_amply_accurate else Effort.FINE
    solution = replace(solution, effort=effort, subject="")  # the check speaks for the module
    solved: dict[str, Callable[[Array], Array] | float] = {}
    for function in functions:
        if function.kind == "scalar":
            solved[function.name] = solution.scalar(function.name)
        elif function.profiles == (_ZERO,):
            solved[_ZERO] = 0.0
        elif function.kind not in ("quotient", "gradient"):
            ufunc = solution.along_the_depth(model.field(function.name))
            for index, profile in enumerate(function.profiles):
                solved[profile] = partial(_component, ufunc, index)
    return solved


def _component(ufunc: np.ufunc, index: int, depths: Array) -> Array:
    return np.asarray(ufunc(depths)[index] if ufunc.nout > 1 else ufunc(depths))


class _RangedRecipe(SteadyRecipe):
    _layout: Layout  # from `sample`
    _profiles: dict[str, StoredProfile]
    _bits: int  # from `lower`: those of the depth, in the tables that are published
    _bounds: dict[str, float]

    def __init__(self, request: SteadyRequest) -> None:
        super().__init__(request)
        self._functions = _functions(request)
        self._shares_the_kernel = False
        self._published: ModuleType | None = None

    def place_in_package(self) -> None:
        self._shares_the_kernel = self.request.target == "cython"

    def resume_from(self, folder: Path) -> None:
        """A solve's last bits differ between machines, so the stored numbers are checked."""
        path = folder / f"{self.name}.py"
        if self._shares_the_kernel and path.is_file():
            self._published = load(path, self.name)

    def sample(self, refinement: int) -> str:
        self._layout = layout_for(self.request, probing=True)
        if self._published and not refinement:
            self._profiles = {}
            for name, table in self._published._tables.items():
                _, shape, numbers = table.stored
                self._profiles[name] = StoredProfile(shape, numbers.strip())
            return "the numbers that are stored"
        job = _job(self.request, self._layout)
        margin = 3.0**refinement
        samples = sampling.sample(job, margin)
        self._profiles = storing.store(job, samples, margin)
        return f"{samples.solves} solves"

    def preview(self) -> ModuleType:
        domain = self._layout.domain
        tables = {
            name: kernel.SteadyTable(domain, *profile) for name, profile in self._profiles.items()
        }
        module = ModuleType(self.name)
        for name, kind, profiles, _, _, meaning in self._functions:
            used = [tables[profile] for profile in profiles]
            setattr(module, name, kernel.steady_ufunc(self.name, name, meaning, kind, *used))
        return module

    def piece_edges(self) -> dict[str, Array]:
        range_bits = self._profiles["density"].shape["range_bits"]
        spans = zip(self._layout.ranges, range_bits, strict=True)
        edges = [span.edges(bits) for span, bits in spans if span.is_argument]
        # The last edge is computed, and may miss the end of its range by a rounding error.
        ranges = zip(self.request.ranges.items(), edges, strict=True)
        return {name: np.append(cuts[:-1], high) for (name, (_, high)), cuts in ranges}

    def lower(self) -> str:
        profiles = self._profiles
        if self.request.target == "cython":
            terms = KERNEL_TERMS
            self._bits = profiles["density"].shape["bits"]
        else:
            terms = HEADER_TERMS
            self._bits = storing.bits_for(self._layout, profiles, terms)
            storing.require_small(profiles, self._bits, terms, _MOST_IN_A_HEADER)
        # The module states its bound. Proving it now saves compiling twice.
        self._bounds = rounding.bounds(self._layout, profiles, self._functions, self._bits, terms)
        count = sum(profile.coefficients(self._bits, terms) for profile in profiles.values())
        return f"{count} coefficients, {count / 2**17:.1f} MB"

    def emit(self) -> Files:
        module = self._module()
        if self.request.target == "cython":
            return module.python_files() if self._shares_the_kernel else module.cython_files()
        files = module.header_files(self._bits)
        if self.request.target == "fortran":
            files |= fortran_files(self.name, module.banner, module.plain_functions)
        return files

    def _module(self) -> RangedModule:
        request = self.request
        return RangedModule(
            name=self.name,
            banner=request.banner,
            summary=request.summary,
            layout=self._layout,
            profiles=self._profiles,
            functions=self._functions,
            constants={
                **self.constants,
                "ACCURACY": self._stated_accuracy(),
                "BOUND": self._bounds,
            },
        )

    def _stated_accuracy(self) -> dict[str, float]:
        """A published figure stands if it is still true, to within the noise of its reference."""
        published: dict[str, float] = getattr(self._published, "ACCURACY", {})
        return {
            name: published[name] if error <= 1.5 * published.get(name, -1) else error
            for name, error in self.accuracy.items()
        }

    def build(self, toolchain: Toolchain, work: Path) -> ModuleType:
        if self.request.target != "cython":
            return plain_library(toolchain, work, self.name, self._module().plain_functions)
        if self._shares_the_kernel:
            return load(work / f"{self.name}.py", self.name)
        return super().build(toolchain, work)

    def claims(self, built: ModuleType) -> Iterator[tuple[str, str]]:
        yield "prove", ", ".join(f"{name} {bound:g}" for name, bound in self._bounds.items())

    def finish(self, toolchain: Toolchain, work: Path) -> list[Path]:
        is_compiled = self.request.target == "cython" and not self._shares_the_kernel
        return super().finish(toolchain, work) if is_compiled else []
