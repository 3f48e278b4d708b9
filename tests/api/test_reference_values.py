"""Values from independent solvers. Each case names its method, and that method's accuracy."""

import json
from functools import lru_cache
from pathlib import Path

import numpy as np
import pytest

import aoup

CASES = json.loads(Path(__file__).with_name("reference_values.json").read_text())


@lru_cache(maxsize=4)
def model(name, arguments, swimmer):
    given = json.loads(arguments)
    if swimmer := json.loads(swimmer):
        given["activity"] = aoup.Swimmer.dimensionless(given["activity"], **swimmer)
    if isinstance(given.get("activity"), dict):
        given["activity"] = aoup.Particle(**given["activity"])
    if "potential" in given:
        given["potential"] = getattr(aoup.Potential, given["potential"].pop("kind"))(
            **given["potential"]
        )
    if "shape" in given:
        given["shape"] = aoup.Corrugation.fourier(**given["shape"])
    return getattr(aoup, name)(**given)


@pytest.mark.parametrize(
    "case", CASES, ids=lambda case: f"{case['group']}-{case['model']}-{case['field']}"
)
def test_reference_value(case):
    made = model(case["model"], json.dumps(case["args"]), json.dumps(case.get("swimmer")))
    got = getattr(made, case["field"])
    if case["at"] is not None:
        got = got(*case["at"])
    assert np.shape(got) == np.shape(case["value"])
    assert np.all(
        np.abs(np.subtract(got, case["value"]))
        <= case["tolerance"] * np.maximum(1, np.abs(case["value"]))
    )
