"""A module's proved bounds, and the two checks that tie them to what users run and want."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from flint import arb

from ...support.errors import CheckError
from ...support.precision import ball, rounded_up, working
from ..derive.expansion import Expansion
from ..derive.values import field_values
from ..emit.claims import Budget
from ..emit.runtime import Files
from ..lower.closed_form import ClosedForm
from .arithmetics import Doubles, Enclosed, Ideal
from .boxes import Cover, InputBox, Solved
from .exponential import SOURCES, Decay
from .listing import Listing
from .machine import Arithmetic, Machine, NoProofError, Scalar

_BITS = 64
_KINDS = Budget._fields[1:]


class Proved(NamedTuple):
    budget: Budget
    worst: InputBox  # where the analysis allows the most


class Prover:
    """`files` holds a module's sources and the runtime that they include."""

    def __init__(self, kernel: ClosedForm, name: str, files: Files) -> None:
        self._kernel, self._name = kernel, name
        self._listing = Listing(files[f"kernels/{name}.c"] + files[f"kernels/{name}_basis.h"])
        decays = [Decay(files[source]) for source in SOURCES]
        self._doubles, self._decay_errors = Doubles(decays[0]), [own.error() for own in decays]
        self._solved: dict[tuple[str, ...], Solved] = {}
        self._ideal = Ideal(_rounded_from(kernel))

    def prove(self, field: str, tops: Iterable[float]) -> dict[float, Proved]:
        """For eps from 0 to each top. Raises `NoProofError`, with the reason."""
        form, *steep = self._kernel.forms(field)
        if steep or not form.exact:
            raise NoProofError("it cuts an expansion of the series")
        if self._kernel.assemblies[field].propulsions > 1:
            raise NoProofError("it takes two components of the propulsion")
        found = {}
        with working(_BITS):
            whole = self._cover(field, _KINDS)
            alone = [self._cover(field, [kind]) for kind in _KINDS]
            for top in tops:
                total, box = whole.worst(top)
                parts = [total, *(min(cover.error(box, top), total) for cover in alone)]
                # Underflow leaves a trace even of a kind of error that a field does not have.
                shares = (rounded_up(part * (part > 1e-20 * total), 2) for part in parts)
                found[top] = Proved(Budget(*shares), box)
        return found

    def _cover(self, field: str, kinds: Sequence[str]) -> Cover:
        counted = {kind: kind in kinds for kind in _KINDS}
        arithmetic = Enclosed(self._ideal, self._decay_errors, **counted)
        return Cover(
            self._kernel,
            self._listing,
            field,
            arithmetic,
            self._solved.setdefault(tuple(kinds), {}),
        )

    def _run(
        self,
        field: str,
        arithmetic: Arithmetic,
        point: Sequence[float],
        parameters: dict[str, float],
    ) -> list[Scalar]:
        geometry, exact = self._kernel.geometry, arithmetic.exact
        place, eta = point[: geometry.copies], point[geometry.copies :]
        return Machine(self._kernel, self._listing, field, arithmetic)(
            [exact(abs(x)) for x in place],
            [exact(-1.0 if x < 0 else 1.0) for x in place],
            [exact(value) for value in eta],
            {name: exact(value) for name, value in parameters.items()},
        )

    def require_series(
        self, field: str, point: Sequence[float], parameters: dict[str, float]
    ) -> None:
        """With no rounding, the program that was analysed gives the series."""
        geometry, (eps, *_) = self._kernel.geometry, parameters.values()
        sizes = {name: Fraction(parameters[name]) for name in geometry.sizes}
        axis = Expansion.of(geometry, sizes, self._kernel.order, Fraction(eps))
        with working(bits := axis.bits(192)):
            series = field_values([axis] * geometry.copies, field, [[*map(Fraction, point)]], bits)
            for ideal, (true,) in zip(
                self._run(field, self._ideal, point, parameters), series, strict=True
            ):
                if not abs(ideal - true) < 1e-30:
                    raise CheckError(
                        f"{self._name}: the program of {field} is not the series at {point}"
                    )

    def require_same_bits(
        self,
        field: str,
        point: Sequence[float],
        parameters: dict[str, float],
        compiled: Sequence[float],
    ) -> None:
        """In doubles, it gives what the compiled baseline kernel gave."""
        if self._run(field, self._doubles, point, parameters) != list(compiled):
            raise CheckError(
                f"{self._name}: the compiled {field} is not the program that was proved, at {point}"
            )


def _rounded_from(kernel: ClosedForm) -> dict[float, arb]:
    """The derivation's constants, and those of Hermite's recurrence on one axis."""
    geometry, found = kernel.geometry, {1.0: arb(1), **kernel.branches[0].rounded_from}
    count = max(assembly.counts[0] for assembly in kernel.assemblies.values())
    described = geometry.propulsion.polynomials(1, count)
    if described.of_angle:
        return found
    with working(256):
        pairs = [(described.first, 1 / arb.const_sqrt_pi())]
        for p, (gain, loss) in enumerate(described.recurrence):
            pairs += [
                (gain, ball(Fraction(2, p + 1)).sqrt()),
                (loss, ball(Fraction(p, p + 1)).sqrt()),
            ]
        for double, exact in pairs:
            found[double] = found.get(double, exact).union(exact)
    return found
