"""The recipe of a steady module with ranges. It hands `codegen.steady` a model to sample."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import ModuleType

from ...codegen.build.plain_library import plain_library
from ...codegen.build.toolchain import Toolchain, load
from ...codegen.emit.fortran import fortran_files
from ...codegen.emit.runtime import Files
from ...codegen.steady import rounding, sampling, storing
from ...codegen.steady.layout import Layout
from ...codegen.steady.sources import HEADER_TERMS, RangedModule
from ...codegen.steady.storing import KERNEL_TERMS, StoredProfile
from ...kernels import steady as kernel
from ...solve.engine.accuracy import Effort
from ...support.arrays import Array
from .ranged_functions import functions_of, profiles_of
from .ranged_layout import layout_for, ranged_size
from .recipe import SteadyRecipe
from .request import SteadyRequest
from .solutions import axis_of, is_forced, solution_of, with_solution

_MOST_SOLVES = 2500
_MOST_FLAT_SOLVES = 20_000  # at hard walls and ramps, where one takes milliseconds
_MOST_IN_A_HEADER = 1 << 20  # coefficients: 8 MB, and up to three times that as text


def ranged_recipe(request: SteadyRequest) -> SteadyRecipe:
    """The recipe of a request with ranges.

    It raises ValueError at once if the samples or the tables would pass their limits.
    """
    layout = layout_for(request, probing=False)
    sampling.require_few_solves(_job(request, layout))
    storing.require_small_in_advance(layout, request.tolerance, _most_coefficients(request))
    return _RangedRecipe(request)


def _most_coefficients(request: SteadyRequest) -> int:
    return storing.MOST_COEFFICIENTS if request.target == "cython" else _MOST_IN_A_HEADER


def _job(request: SteadyRequest, layout: Layout) -> sampling.Job:
    model = request.example
    is_flat = axis_of(model).geometry.dimension == 1 and not axis_of(model).landscape
    is_quick = is_flat and not is_forced(model) and not axis_of(model).geometry.circles
    fixed_eps = None if "eps" in request.ranges else model.eps
    return sampling.Job(
        layout=layout,
        solve=partial(_solved, request),
        tolerance_at=lambda eps: request.tolerance_at(eps if fixed_eps is None else fixed_eps),
        divisors=dict(pair for function in functions_of(request) for pair in function.quotients),
        most_solves=_MOST_FLAT_SOLVES if is_quick else _MOST_SOLVES,
    )


def _solved(request: SteadyRequest, eps: float, size: float, tolerance: float) -> sampling.Solved:
    values = {"eps": eps, ranged_size(request): size}
    model = request.model_at(**{name: values[name] for name in request.ranges})
    solution = solution_of(model)
    # A class changes its resolution with its parameters, so its samples jump by its own error.
    is_amply_accurate = solution.promise.tolerance < tolerance / 5
    effort = Effort.PROMISED if is_amply_accurate else Effort.FINE
    solution = replace(solution, effort=effort, subject="")  # the check speaks for the module
    return profiles_of(with_solution(model, solution))


class _RangedRecipe(SteadyRecipe):
    _layout: Layout  # from `sample`
    _profiles: dict[str, StoredProfile]
    _bits: int  # from `lower`: those of the depth, in the tables that are published
    _bounds: dict[str, float]

    def __init__(self, request: SteadyRequest) -> None:
        super().__init__(request)
        self._functions = functions_of(request)
        self._shares_the_kernel = False
        self._published: ModuleType | None = None

    def place_in_package(self) -> None:
        self._shares_the_kernel = self.request.target == "cython"

    def resume_from(self, folder: Path) -> None:
        """Take over the stored numbers for the check.

        A solve's last bits differ between machines.
        """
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
        if not refinement:
            self._require_small_from_a_pilot(job)
        margin = 3.0**refinement
        samples = sampling.sample(job, margin)
        self._profiles = storing.store(job, samples, margin)
        return f"{samples.solves} solves"

    @property
    def _terms(self) -> int:
        """How many terms in the depth a piece of the published tables has."""
        return KERNEL_TERMS if self.request.target == "cython" else HEADER_TERMS

    def _require_small_from_a_pilot(self, job: sampling.Job) -> None:
        """Refuse tables that would be too large. With two ranges, a tenth of the solves tells."""
        most = _most_coefficients(self.request)
        fields = [function for function in self._functions if function.kind != "scalar"]
        count = len({profile for field in fields for profile in field.profiles}) - 1  # less zero
        if len(self.request.ranges) == 2 and storing.may_be_too_large(job.layout, count, most):
            storing.require_small_from_lines(job, sampling.pilot_lines(job), self._terms, most)

    def preview(self) -> ModuleType:
        domain = self._layout.domain
        tables = {
            name: kernel.SteadyTable(domain, *profile) for name, profile in self._profiles.items()
        }
        ufuncs = {}
        for function in self._functions:
            used = [tables[profile] for profile in function.profiles]
            description = self.name, function.name, function.meaning, function.kind
            ufuncs[function.name] = kernel.steady_ufunc(*description, *used, images=function.images)
        return self._module_of(ufuncs)

    def piece_edges(self) -> dict[str, Array]:
        range_bits = self._profiles["density"].shape["range_bits"]
        spans = zip(self._layout.ranges, range_bits, strict=True)
        cuts = [span.cuts(bits) for span, bits in spans if span.is_argument]
        return dict(zip(self.request.ranges, cuts, strict=True))

    def lower(self) -> str:
        profiles = self._profiles
        terms = self._terms
        if self.request.target == "cython":
            self._bits = profiles["density"].shape["bits"]
        else:
            self._bits = storing.bits_for(self._layout, profiles, terms)
            storing.require_small(profiles, self._bits, terms, _MOST_IN_A_HEADER)
        # The module states its bound. Proving it now saves compiling twice.
        bounds = rounding.bounds(self._layout, profiles, self._functions, self._bits, terms)
        self._bounds = self._with_joined_fields(bounds)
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
            joined=self.joined_fields,
            constants={
                **self.constants,
                "LEAST_DENSITY": self._layout.least_divisor,
                "ACCURACY": self._stated_accuracy(),
                "BOUND": self._bounds,
            },
        )

    def _stated_accuracy(self) -> dict[str, float]:
        """The measured accuracy, or the published one if that is still true to within its noise."""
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
