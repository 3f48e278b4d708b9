"""The bounds of kernels with damped waves or regrouped series, tested without a compiler."""

from fractions import Fraction

import numpy as np
import pytest
from flint import arb

from aoup.codegen import recipes
from aoup.codegen.build import measure
from aoup.codegen.emit import runtime
from aoup.codegen.lower import close_rates
from aoup.codegen.prove import sines
from aoup.codegen.prove.exponential import unfused
from aoup.codegen.prove.proof import Prover
from aoup.codegen.subject import expansion
from aoup.physics.propulsion import GAUSSIAN, Chiral, ConstantSpeed
from aoup.support.errors import CheckError
from aoup.support.precision import working

ORDER = 6
TUMBLING = ConstantSpeed(2, Fraction(1))


def test_the_cosine_and_the_sine_are_within_their_proved_error():
    functions = sines.Sines(runtime.source(sines.SOURCE))
    relative, absolute = functions.error()
    rng = np.random.default_rng(0)
    turns = np.ldexp(rng.uniform(-1, 1, 2000), rng.integers(-8, 30, 2000))
    turns = np.concatenate([turns, np.arange(-9, 10) / 8])
    cosines = functions.in_doubles("cosine_of_turns", turns, unfused)
    computed_sines = functions.in_doubles("sine_of_turns", turns, unfused)
    largest = arb(0)
    with working(128):
        for angle, cosine, sine in zip(turns.tolist(), cosines, computed_sines, strict=True):
            true_sine, true_cosine = arb(2 * angle).sin_cos_pi()
            assert abs(true_sine - sine) <= relative * abs(true_sine)
            assert abs(true_cosine - cosine) <= relative * abs(true_cosine) + absolute
            largest = largest.max(abs(true_sine - sine))
    assert relative / 8 < largest < relative < 1e-15


def test_a_changed_coefficient_of_the_sine_raises_its_bound():
    text = runtime.source(sines.SOURCE)
    changed = sines.Sines(text.replace("6.283185307179586", "6.28318530718"))
    assert changed.error().relative > 1e-14


def lowered(particle, gravity=None):
    recipe = recipes.recipe("wall", ORDER, propulsion=particle, gravity=gravity)
    recipe.lower()
    return recipe._kernel, recipe.name, recipe.emit()


def error_and_bound(kernel, name, files, field):
    prover = Prover(kernel, name, files)
    x = np.array([0, *np.geomspace(1e-3, 1e4, 60), 1e300])
    eps = 0.4993
    computed = prover.in_doubles(field, np.array([x, np.full_like(x, eps)]), "baseline", unfused)
    exact = measure.reference([expansion(kernel.geometry, {}, ORDER, eps)], field, x[:, None])
    error = np.abs(computed - exact) / np.maximum(1, abs(exact))
    return error.max(), prover.prove(field, [0.5])[0.5].budget.total


@pytest.mark.parametrize(
    ("particle", "gravity", "is_regrouped"),
    [
        (Chiral(GAUSSIAN, Fraction(-10)), None, False),
        (Chiral(TUMBLING, Fraction(1, 10**9)), None, True),
        (GAUSSIAN, "1/1000", False),
        (ConstantSpeed(3, Fraction(0)), 30, True),
    ],
    ids=["strong chirality", "weak chirality", "weak gravity", "strong gravity"],
)
def test_a_bound_holds_and_is_small(particle, gravity, is_regrouped):
    kernel, name, files = lowered(particle, gravity)
    assert kernel.forms("density")[0].exact != is_regrouped
    for field in ("density", "polarization"):
        error, bound = error_and_bound(kernel, name, files, field)
        assert error < bound < 1e-13


def test_what_a_regrouped_series_drops_enters_its_bound(monkeypatch):
    monkeypatch.setattr(close_rates, "_TOLERANCE", 1e-7)
    kernel, name, files = lowered(Chiral(TUMBLING, Fraction(1, 50)))
    error, bound = error_and_bound(kernel, name, files, "density")
    assert 1e-12 < error < bound < 100 * error
    kernel.forms("density")[0].dropped = {}
    with pytest.raises(CheckError, match="not the series"):
        Prover(kernel, name, files).prove("density", [0.5])


def test_a_sine_for_a_cosine_is_not_the_series():
    kernel, name, files = lowered(Chiral(TUMBLING, Fraction(2)))
    path = f"kernels/{name}_basis.h"
    files[path] = files[path].replace("cosine_of_turns", "sine_of_turns", 1)
    with pytest.raises(CheckError, match="not the series"):
        Prover(kernel, name, files).prove("density", [0.5])
