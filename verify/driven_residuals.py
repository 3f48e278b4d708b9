"""Layer 1, with chirality and with gravity: the residuals, and faults that they must expose.

A wrong sign of the chirality or of the weight gives a series that solves another problem perfectly.
So does a wrong normalisation. The planted faults show that the check tells those problems apart.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial

from flint import fmpq

from ..codegen.check.residuals import Checker, Coefficients
from ..codegen.check.series import check_balls, written_out
from ..codegen.derive.expansion import Derivation
from ..physics.geometries import GEOMETRIES, Geometry, Sizes
from ..physics.modes import DENSITY_MODE
from ..physics.propulsion import GAUSSIAN, Chiral, ConstantSpeed, Propulsion
from ..support.errors import CheckError
from ..support.precision import ball, working
from .declarations import Check, Measured, Settings
from .tallies import EQUATIONS, allowed_radius, widest_residual

_BROWNIAN = ConstantSpeed(2, Fraction(0))
_TUMBLING = ConstantSpeed(2, Fraction(1))
_CIRCLING = (
    Chiral(GAUSSIAN, Fraction(1, 2)),
    Chiral(_BROWNIAN, Fraction(-10)),
    Chiral(_TUMBLING, Fraction(1, 100)),
    Chiral(ConstantSpeed(2, Fraction(3, 10)), Fraction(-7, 5)),
)
_SINKING = (
    GAUSSIAN,
    ConstantSpeed(3, Fraction(3, 10)),
    Chiral(_BROWNIAN, Fraction(-7, 5)),
    _BROWNIAN,
    _TUMBLING,
    ConstantSpeed(3, Fraction(0)),
    ConstantSpeed(3, Fraction(1)),
    Chiral(GAUSSIAN, Fraction(1, 2)),
)
_USUAL_SIZES = {"half_width": "7/5", "radius": "7/5", "gravity": "3/2", "force": "5/3"}
_EXTREMES = {
    "half_width": ("1/1000", "1000000"),
    "radius": ("1/1000", "1000000"),
    "gravity": ("1/1000", "1000"),
    "force": ("1/1000", "1000000"),
}

_FAULTY_ORDER = 4
_FAULTY_BITS = 512
_SLIGHTLY_MORE = 1 + fmpq(1, 10**30)
_Series = list[Coefficients]
_Fault = Callable[[Geometry, Sizes], _Series]


def _series(geometry: Geometry, sizes: Sizes) -> _Series:
    derivation = Derivation(geometry, sizes, _FAULTY_ORDER)
    return list(written_out(derivation.space, derivation.orders(top=_FAULTY_ORDER)))


def _circling_the_other_way(geometry: Geometry, sizes: Sizes) -> _Series:
    particle = geometry.propulsion
    assert isinstance(particle, Chiral)
    return _series(
        replace(geometry, propulsion=Chiral(particle.straight, -particle.chirality)), sizes
    )


def _with_another_weight(geometry: Geometry, sizes: Sizes) -> _Series:
    """A slit is turned upside down. A single floor cannot be, so the weight doubles."""
    factor = -1 if geometry.closed else 2
    return _series(geometry, {**sizes, "gravity": factor * sizes["gravity"]})


def _with_one_wrong_coefficient(geometry: Geometry, sizes: Sizes) -> _Series:
    series = _series(geometry, sizes)
    terms = series[-1][DENSITY_MODE]
    largest = max(range(len(terms)), key=lambda index: float(abs(terms[index].weight)))
    terms[largest] = terms[largest]._replace(weight=terms[largest].weight * _SLIGHTLY_MORE)
    return series


def _with_a_wrong_normalisation(geometry: Geometry, sizes: Sizes) -> _Series:
    """The series times 1 + 1e-30 eps^4, which still obeys the equation and the conditions."""
    series = _series(geometry, sizes)
    for term in series[0][DENSITY_MODE]:
        series[-1][DENSITY_MODE].append(term._replace(weight=term.weight * (_SLIGHTLY_MORE - 1)))
    return series


def faults_of(geometry: Geometry) -> dict[str, _Fault]:
    """The functions that give a wrong series for this geometry, by what is wrong with it."""
    faults: dict[str, _Fault] = {
        "one wrong coefficient": _with_one_wrong_coefficient,
        "a wrong normalisation": _with_a_wrong_normalisation,
    }
    if geometry.circles:
        faults["the opposite chirality"] = _circling_the_other_way
    if geometry.has_gravity:
        faults["another weight"] = _with_another_weight
    return faults


def objection(geometry: Geometry, sizes: Sizes, fault: _Fault) -> str | None:
    """What the check says against the faulty series, or None if it lets that pass."""
    with working(_FAULTY_BITS):
        checker = Checker(geometry, {name: ball(size) for name, size in sizes.items()})
        try:
            checker.check_series(fault(geometry, sizes))
        except CheckError as error:
            return str(error)
    return None


def _missed_faults(geometry: Geometry, sizes: Sizes) -> Measured:
    """How many of the faults pass the check."""
    if complaint := objection(geometry, sizes, _series):
        raise CheckError(complaint)  # A check that rejects everything has caught nothing.
    faults = faults_of(geometry)
    missed = [name for name, fault in faults.items() if not objection(geometry, sizes, fault)]
    return Measured(float(len(missed)), ", ".join(missed) or f"{len(faults)} faults, all caught")


def usual_sizes(geometry: Geometry) -> dict[str, Fraction]:
    return {name: Fraction(_USUAL_SIZES[name]) for name in geometry.sizes}


def _extreme_sizes(geometry: Geometry) -> Iterator[dict[str, Fraction]]:
    """Each size at both its ends, beside the usual others, and a slit upside down."""
    usual = usual_sizes(geometry)
    for name in geometry.sizes:
        for size in _EXTREMES[name]:
            yield usual | {name: Fraction(size)}
    if geometry.closed and geometry.has_gravity:
        yield usual | {"gravity": -usual["gravity"]}


def _domain(geometry: Geometry, sizes: Sizes, order: int) -> str:
    values = [f"{name} {size}" for name, size in sizes.items()]
    return ", ".join([geometry.propulsion.noun, f"order {order}", *values])


def _checks(geometry: Geometry, order: int, is_sample: bool, settings: Settings) -> Iterator[Check]:
    """A sample particle is also checked at extreme sizes, and with planted faults."""
    cases = [usual_sizes(geometry)]
    if is_sample and not settings.quick:
        cases += _extreme_sizes(geometry)
    for sizes in cases:
        yield Check(
            geometry.name,
            "series in balls",
            against=EQUATIONS,
            domain=_domain(geometry, sizes, order),
            tolerance=allowed_radius(settings),
            measure=partial(widest_residual, check_balls, geometry, sizes, order, settings.digits),
        )
    if is_sample:
        yield Check(
            geometry.name,
            "planted faults",
            against="the residuals, which must expose each",
            domain=_domain(geometry, cases[0], _FAULTY_ORDER),
            tolerance=0.0,
            measure=partial(_missed_faults, geometry, cases[0]),
        )


def _moved(name: str, particles: tuple[Propulsion, ...]) -> list[Geometry]:
    return [GEOMETRIES[name].moved_by(particle) for particle in particles]


def declare(settings: Settings) -> Iterator[Check]:
    for name in ("wall", "two-walls", "disk-inside", "disk-outside"):
        order = settings.pick(8, 20) if name == "wall" else settings.pick(5, 8)
        for index, geometry in enumerate(_moved(name, _CIRCLING)):
            yield from _checks(geometry, order, index == 0, settings)
    for name in ("ramp", "two-ramps"):  # They take chirality only with a swimmer.
        for index, geometry in enumerate(_moved(name, settings.pick(_CIRCLING[3:], _CIRCLING[1:]))):
            is_sample = index == 0 and not settings.quick
            yield from _checks(geometry, settings.pick(4, 8), is_sample, settings)
    for name in ("wall", "two-walls"):
        for index, geometry in enumerate(_moved(name, settings.pick(_SINKING[:3], _SINKING))):
            yield from _checks(geometry.with_gravity(), settings.pick(8, 12), index == 0, settings)
