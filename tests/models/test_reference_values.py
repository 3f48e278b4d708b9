"""Values from independent solvers. Each case names its method, and that method's accuracy."""

import json
from functools import lru_cache
from itertools import groupby
from pathlib import Path

import numpy as np
import pytest

import aoup

CASES = json.loads(Path(__file__).with_name("reference_values.json").read_text())


def particle(parameters):
    if "states" in parameters:
        return aoup.Switching([*map(particle, parameters["states"])], parameters["rates"])
    kind = aoup.Particle if "persistence_time" in parameters else aoup.Swimmer
    return kind(**parameters)


@lru_cache(maxsize=4)
def model(name, arguments, swimmer, chirality):
    given = json.loads(arguments)
    if swimmer := json.loads(swimmer):
        eps = given["activity"]
        given["activity"] = aoup.Swimmer.dimensionless(eps, **swimmer, chirality=chirality)
    elif chirality:
        given["activity"] = aoup.Particle.dimensionless(given["activity"], 2, chirality)
    if isinstance(given.get("activity"), dict):
        given["activity"] = particle(given["activity"])
    if "potential" in given:
        given["potential"] = getattr(aoup.Potential, given["potential"].pop("kind"))(
            **given["potential"]
        )
    if name == "Region":
        ((kind, sizes),) = given.pop("shape").items()
        given["outline"] = aoup.Outline.ellipse(*sizes) if kind == "ellipse" else sizes
    if "shape" in given:
        given["shape"] = aoup.Corrugation.fourier(**given["shape"])
    return getattr(aoup, name)(**given)


def key(case):
    swimmer = json.dumps(case.get("swimmer"))
    return case["model"], json.dumps(case["args"]), swimmer, case.get("chirality", 0)


@pytest.mark.parametrize(
    "case",
    [case for case in CASES if case["group"] != "any-shape"],
    ids=lambda case: f"{case['group']}-{case['model']}-{case['field']}",
)
def test_reference_value(case):
    require(case)


def on_a_mesh():
    """A model's cases go together, so that it is solved once."""
    for _, group in groupby((case for case in CASES if case["group"] == "any-shape"), key):
        first, *_ = cases = list(group)
        given = first["args"]
        marks = [] if given["order"] == 2 else [pytest.mark.slow]
        if given["order"] is None and given["activity"] > (1 if "swimmer" in first else 0.5):
            marks = [pytest.mark.thorough]  # These need the most modes.
        yield pytest.param(cases, id=first["model"], marks=marks)


@pytest.mark.parametrize("cases", list(on_a_mesh()))
def test_reference_values_on_a_mesh(cases):
    pytest.importorskip("ngsolve")
    for case in cases:
        require(case)


def require(case):
    made = model(*key(case))
    got = getattr(made, case["field"])
    if case["at"] is not None:
        got = got(*case["at"])
    assert np.shape(got) == np.shape(case["value"])
    assert np.all(
        np.abs(np.subtract(got, case["value"]))
        <= case["tolerance"] * np.maximum(1, np.abs(case["value"]))
    )
