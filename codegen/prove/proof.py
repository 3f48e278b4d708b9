"""A module's proved bounds, and what ties them to the code that users run and the series they want.

A bound is the distance between a program in doubles and the same program with no rounding. It
means something only if the first is what was compiled, and the second is the series. So every
part of the source is either read, or required to be the text that the proof was written for.
"""

import difflib
import math
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from flint import arb

from ...support.errors import CheckError
from ...support.precision import ball, rounded_up, working
from ..emit import render, runtime
from ..emit.claims import Budget, Claims
from ..lower.description import ClosedForm
from ..subject import SCALARS, exact_values, expansion, largest_size
from . import fingerprints, sines
from .arithmetics import Doubles, Enclosed, Ideal
from .boxes import Cover, InputBox, Solved
from .exponential import SOURCES, Decay, MultiplyAdd, unfused
from .listing import Listing, UnreadableError
from .machine import Machine, NoProofError

_BITS = 64  # of the balls that carry a bound
_KINDS = ("constants", "exponentials", "operations")  # of error, in the order of a `Budget`


class _Sample(NamedTuple):
    eps: float
    size: float
    depth: float
    eta: float


# Where the program must be the series: from beside the wall to beyond the cap on the distance.
_SAMPLES = (
    _Sample(eps=0.47, size=0.61, depth=0.23, eta=0.7),
    _Sample(eps=0.93, size=5.3, depth=2.7, eta=-1.3),
    _Sample(eps=0.93, size=4099.0, depth=2500.0, eta=6.1),
)


class Proved(NamedTuple):
    """The result for one field and one range of eps."""

    budget: Budget
    worst: InputBox  # where the analysis allows the most


class Prover:
    """Reads a kernel's source, and bounds the rounding of its fields.

    `files` holds a module's sources or a C header, and may hold the runtime too.
    Raises `CheckError` if they have a step that the proof does not cover.
    """

    def __init__(self, kernel: ClosedForm, name: str, files: runtime.Files) -> None:
        self._kernel = kernel
        self._name = name
        fingerprints.require_recorded(files)
        self._listing = _listing(name, files)
        write = render.c_header if f"{name}.h" in files else render.module_files
        as_the_templates_write_it = _listing(name, write(kernel, name, Claims()))
        _require_same_frame(self._listing, as_the_templates_write_it)
        self._decays = [Decay(files.get(path, runtime.source(path))) for path in SOURCES]
        self._decay_errors = [decay.error() for decay in self._decays]
        self._sines = sines.Sines(files.get(sines.SOURCE, runtime.source(sines.SOURCE)))
        self._sine_error = self._sines.error()
        self._solved: dict[tuple[str, ...], Solved] = {}
        self._ideal = Ideal(_rounded_from(kernel))

    def prove(self, field: str, tops: Iterable[float]) -> dict[float, Proved]:
        """The field's bound for eps from 0 to each top.

        Raises `NoProofError` if the field approximates, and `CheckError` if it is not the series.
        """
        form, *steep = self._kernel.forms(field)
        if steep or not form.has_bounded_cut:
            raise NoProofError("it cuts an expansion of the series")
        if self._kernel.assemblies[field].propulsions > 1:
            raise NoProofError("it takes two components of the propulsion")
        if self._kernel.assemblies[field].propulsions and self._kernel.geometry.is_two_sided:
            raise NoProofError("in a wide slit its terms cancel too much for a useful bound")
        for sample in _SAMPLES:
            self.require_series(field, *self._arguments(sample))
        proved = {}
        with working(_BITS):
            whole = self._cover(field, _KINDS)
            alone = [self._cover(field, [kind]) for kind in _KINDS]
            for top in tops:
                total, box = whole.worst(top)
                errors = [cover.error(box, top) for cover in alone]
                if not form.exact:  # A weight that was dropped is a constant, rounded to zero.
                    cut = self._cut(field, top)
                    total = _upper(total + cut)
                    errors[0] = _upper(errors[0] + cut)
                shares = [_share(error, total) for error in errors]
                proved[top] = Proved(Budget(rounded_up(total, 2), *shares), box)
        return proved

    def _cut(self, field: str, eps: float) -> arb:
        """A bound on the distance from the series of a field whose small weights were dropped."""
        dropped = self._kernel.forms(field)[0].dropped or {}
        return sum((lost * arb(eps) ** n for n, lost in dropped.items()), arb(0))

    def _cover(self, field: str, kinds: Sequence[str]) -> Cover:
        """A cover that counts only those kinds of error."""
        counted = {kind: kind in kinds for kind in _KINDS}
        arithmetic = Enclosed(self._ideal, self._decay_errors, self._sine_error, **counted)
        solved = self._solved.setdefault(tuple(kinds), {})
        return Cover(self._kernel, self._listing, field, arithmetic, solved)

    def _arguments(self, sample: _Sample) -> tuple[list[float], dict[str, float]]:
        """The sample as a point and parameters. A second axis stays beside its wall."""
        geometry = self._kernel.geometry
        largest = min(sample.size, largest_size(geometry))
        sample = sample._replace(size=largest, depth=sample.depth * (largest / sample.size))
        wall = sample.size if geometry.position else 0.0
        depths = [sample.depth, 0.41][: geometry.copies]
        place = [wall + geometry.regions[0].direction * depth for depth in depths]
        if (geometry.mirrored or geometry.is_two_sided) and sample.eta < 0:
            place[0] = -place[0]
        eta = [sample.eta, 0.37][: len(geometry.propulsions)]
        return place + eta, {"eps": sample.eps, **dict.fromkeys(geometry.sizes, sample.size)}

    def require_series(
        self, field: str, point: Sequence[float], parameters: Mapping[str, float]
    ) -> None:
        """Check that, without rounding, the program that was read gives the series there."""
        geometry = self._kernel.geometry
        sizes = {name: parameters[name] for name in geometry.sizes}
        axis = expansion(geometry, sizes, self._kernel.order, parameters["eps"])
        radii, sides = self._radii_and_sides(point[: geometry.copies])
        bits = axis.bits(192)
        with working(bits):
            machine = Machine(self._kernel, self._listing, field, self._ideal)
            ideal = machine(
                [arb(float(r)) for r in radii],
                [arb(float(side)) for side in sides],
                [arb(eta) for eta in point[geometry.copies :]],
                {name: arb(value) for name, value in parameters.items()},
            )
            exact_point = [Fraction(value) for value in point]
            series = exact_values([axis] * geometry.copies, field, [exact_point], bits)
            allowed = self._cut(field, parameters["eps"]) + 1e-30
            for component, (true,) in zip(ideal, series, strict=True):
                # The ball is wide only where several constants round to one double.
                is_narrow = component.rad() < 1e-13 * abs(true).max(arb(1))
                if not (is_narrow and (component - true).abs_lower() < allowed):
                    raise CheckError(
                        f"{self._name}: the program of {field} is not the series at {point}"
                    )

    def in_doubles(
        self, field: str, arguments: np.ndarray, instruction_set: str, fused: MultiplyAdd
    ) -> list[np.ndarray]:
        """What that instruction set must compute. `arguments` has a row for each of the ufunc's."""
        plain, with_roots = self._decays
        arithmetic = Doubles(
            decay=with_roots if instruction_set == "avx512" else plain,
            sines=self._sines,
            multiply_add=unfused if instruction_set == "baseline" else fused,
        )
        if field in SCALARS:
            arguments = np.vstack([np.zeros_like(arguments[0]), arguments])
        axes = self._kernel.geometry.copies
        first_parameter = len(arguments) - len(self._kernel.domain)
        radii, sides = self._radii_and_sides(list(arguments[:axes]))
        eta = list(arguments[axes:first_parameter])
        parameters = dict(zip(self._kernel.domain, arguments[first_parameter:], strict=True))
        machine = Machine(self._kernel, self._listing, field, arithmetic)
        with np.errstate(under="ignore"):
            components = machine(list(radii), list(sides), eta, parameters)
        return [np.broadcast_to(component, arguments[0].shape) for component in components]

    def _radii_and_sides(
        self, place: Sequence[float | np.ndarray]
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each coordinate as r, and as its side: -1 in a mirror image, and otherwise 1."""
        x = np.array(place, float)
        sides = np.copysign(1.0, x) if self._kernel.geometry.mirrored else np.ones_like(x)
        return x * sides, sides


def _upper(value: arb) -> float:
    return math.nextafter(float(value.upper()), math.inf)


def _share(error: float, total: float) -> float:
    """What one kind of error would make of a bound alone, rounded up to two digits."""
    # Underflow leaves a trace even of a kind of error that a field does not have.
    error = min(error, total)
    return rounded_up(error if error > 1e-20 * total else 0.0, 2)


def _listing(name: str, files: runtime.Files) -> Listing:
    """The text of a C header without its prefix, or else of a module's two C files."""
    if f"{name}.h" in files:
        return Listing(files[f"{name}.h"].replace(render.header_prefix(name), ""))
    return Listing(files[f"kernels/{name}.c"] + files[f"kernels/{name}_basis.h"])


def _require_same_frame(listing: Listing, expected: Listing) -> None:
    """The prover takes the lists of terms and the structs from the lowered program, not from C."""
    if listing.frame == expected.frame:
        return
    changes = difflib.unified_diff(expected.frame.splitlines(), listing.frame.splitlines(), n=0)
    *_, last = changes
    raise UnreadableError(f"a line that the templates did not write as it stands: {last[1:]!r}")


def _rounded_from(kernel: ClosedForm) -> dict[float, arb]:
    """The derivation's constants, and those of Hermite's recurrence on one axis."""
    stands_for = {1.0: arb(1), **kernel.branches[0].rounded_from}
    count = max(assembly.counts.along for assembly in kernel.assemblies.values())
    described = kernel.geometry.propulsion.polynomials(1, count)
    if described.of_angle:
        return stands_for
    with working(256):
        pairs = [(described.first, 1 / arb.const_sqrt_pi())]
        for p, (gain, loss) in enumerate(described.recurrence):
            pairs.append((gain, ball(Fraction(2, p + 1)).sqrt()))
            pairs.append((loss, ball(Fraction(p, p + 1)).sqrt()))
        for double, exact in pairs:
            stands_for[double] = stands_for.get(double, exact).union(exact)
    return stands_for
