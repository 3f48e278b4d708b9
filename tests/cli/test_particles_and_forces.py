"""The options of the further particles and of the forces give the models that Python does."""

import math

import numpy as np
import pytest

import aoup
from aoup import Particle, Swimmer

STATES = "--state 3 0.2 0.5 pi/2 --state 0 1.5 0 --rates 0 0.7 2.2 0 --diffusivity 0.9 --dim 2"
CELL = aoup.Switching(
    [Swimmer(3, 0.9, 2, 0.2, 0.5, tumble_angle=math.pi / 2), Swimmer(0, 0.9, 2, 1.5)],
    [[0, 0.7], [2.2, 0]],
)
CASES = {
    "wall --eps 1 --chirality -1/2": aoup.Wall(Particle.dimensionless(1, 2, -0.5)),
    "disk --radius 2 --speed 2 --diffusivity 3 --dim 2 --tumble-rate 1 --angular-velocity 2": (
        aoup.Disk(Swimmer(2, 3, 2, tumble_rate=1, angular_velocity=2), 2)
    ),
    "wall --eps 1 --dim 3 --tumbling 1/2 --tumble-angle pi": aoup.Wall(
        Swimmer.dimensionless(1, 3, 0.5, tumble_angle=math.pi)
    ),
    f"wall {STATES}": aoup.Wall(CELL),
    "wall --eps 1 --gravity 1.5": aoup.Wall(1, gravity=1.5),
    "two-walls --eps 1 --half-width 2 --gravity -1": aoup.TwoWalls(1, 2, gravity=-1),
    "pair --eps 1/2 --dim 3 --diameter 0.4": aoup.Pair(0.5, 0.4, 3),
    "pair --eps 1/2 --dim 2 --diameter 0 --potential harmonic 1 1": aoup.Pair(
        0.5, 0, 2, aoup.Potential.harmonic(1, 1)
    ),
    "trap --eps 1 --particle abp --dim 2 --energy x^4": aoup.Trap(
        Swimmer.dimensionless(1, 2), "x^4"
    ),
    "trap --eps 1/2 --dim 2 --energy r^2": aoup.Trap(0.5, "r^2", 2),
    "trap --speed 1 --persistence-time 1 --diffusivity 2 --dim 3 --trap-dim 2 --energy r^2": (
        aoup.Trap(Particle(1, 1, 2, 3), "r^2", 2)
    ),
    "landscape --eps 1 --energy -cos(pi*x) --period 2 --force -1": aoup.Landscape(
        1, "-cos(pi*x)", 2, -1
    ),
}


@pytest.mark.parametrize("words", CASES)
def test_eval_gives_the_fields_and_scalars_of_the_class(cli, words):
    model = CASES[words]
    (coordinate,) = model.coordinates
    fields = [name for name in model.fields if model.arguments(name) == model.coordinates]
    options = [word for name in (*fields, *model.scalars) for word in ("--field", name)]
    status, table, message = cli("eval", *words.split(), f"--{coordinate}", 0.6, *options)
    assert (status, message) == (0, "")
    expected = [0.6, *(getattr(model, name)(0.6) for name in fields)]
    expected += map(model.scalar, model.scalars)
    assert np.array(table.split()[1].split(","), float) == pytest.approx(np.hstack(expected))


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:mean_propulsion of Trap.* is not resolved")
@pytest.mark.parametrize("words", CASES)
def test_every_field_can_be_drawn(figures, words):
    from matplotlib import pyplot

    model = CASES[words]
    for name in model.fields:
        ax = model.plot(name)
        assert ax.lines or ax.collections or ax.images or ax.texts
        pyplot.close(ax.figure)


@pytest.mark.parametrize("words", CASES)
def test_the_default_grid_lies_in_the_fluid(cli, words):
    status, table, _ = cli("eval", *words.split())
    positions, density = np.loadtxt(table.splitlines()[1:], delimiter=",").T
    assert status == 0
    assert np.all(np.diff(positions) > 0)
    assert np.all(density >= 0)


def test_a_circling_current_is_drawn(figures):
    wall = CASES["wall --eps 1 --chirality -1/2"]
    across, along = wall.plot("current").lines[:2]
    assert not across.get_ydata().any()
    assert along.get_ydata() == pytest.approx(wall.current(along.get_xdata())[1])


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("eval wall --eps 1 --chirality 1 --dim 3", "needs dim=2"),
        ("eval wall --eps 1 --angular-velocity 1", "--angular-velocity does not apply"),
        (
            "eval wall --speed 1 --diffusivity 1 --dim 2 --tumble-rate 1 --chirality 1",
            "--chirality",
        ),
        ("eval wall --state 1 1 --rates 0 --diffusivity 1 --dim 2", "--state takes"),
        ("eval wall --state 1 1 0 --rates 0 1 --diffusivity 1 --dim 2", "--rates takes 1"),
        ("eval disk --eps 1 --radius 2 --gravity 1", "--gravity does not apply"),
        ("eval pair --eps 1 --diameter 1", "as dim"),
        ("eval pair --eps 1 --diameter 1 --dim 2 --particle abp", "Ornstein-Uhlenbeck"),
        ("eval trap --eps 1 --energy x", "does not confine"),
        ("eval trap --eps 1 --energy x^2 --order 2", "--order does not apply"),
        ("eval trap --eps 1 --energy __import__('os')", "formula"),
        ("eval landscape --eps 1 --energy sin(x) --period 3", "periodic"),
        ("derive trap --order 2", "no formulas"),
        ("generate landscape --out unused", "no formulas"),
        ("generate wedge --gravity 1 --out unused", "gravity is for"),
    ],
)
def test_a_refusal_says_why(cli, words, cause):
    status, _, message = cli(*words.split())
    assert status == 2
    assert cause in message
