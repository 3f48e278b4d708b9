"""Steady modules of obstacles and channels."""

import shutil
import subprocess
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest

import aoup
from aoup.generation.choice import request_from_keywords, steady_recipe
from aoup.generation.steady import fixed
from aoup.generation.steady.checking.identities import identity_deviations

pytest.importorskip("ngsolve")

# Its lambda is 1.6 and its k_B T 1.2, so that a wrong unit shows.
SWIMMER = aoup.Swimmer(1.2, 0.8, dim=2, rotational_diffusivity=0.625, friction=1.5)
TRIANGLE = np.array([(0.5, 0.7), (2.6, 1.7), (0.7, 2.5)])
SHAPES = {
    "bath": ("obstacles", {"holes": [TRIANGLE]}),
    "lattice": ("obstacles", {"holes": [TRIANGLE], "cell": (3.5, 2.8)}),
    "channel": ("channel", {"lower": aoup.Corrugation(5, (0.7,), (0, 0.3)), "width": 2.5}),
}


def sampled(shape, tolerance=1e-2):
    geometry, keywords = SHAPES[shape]
    request = request_from_keywords(
        geometry, {"activity": SWIMMER, **keywords}, tolerance=tolerance
    )
    recipe = steady_recipe(request)
    recipe.derive()
    return recipe


@cache
def module_and_model(shape):
    recipe = sampled(shape)
    return recipe.preview(), recipe.request.example


def failed_identities(shape, name=None, factor=1.0):
    """Those that fail once a field or a scalar is multiplied by `factor`."""
    module, model = module_and_model(shape)
    members = dict(vars(module))
    if name in model.scalars:
        members[name] = factor * np.array(members[name])
    elif name:
        members[name] = lambda *at: factor * np.array(getattr(module, name)(*at))
    deviations = identity_deviations(SimpleNamespace(**members), model, {}, 2e-5)
    return {deviation.against for deviation in deviations if deviation.share > 1}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("shape", "name", "factor", "failing"),
    [
        ("bath", "density", 1.001, "a density of 1 far away"),
        ("bath", "forces", -1, "the far field's dipole"),
        ("bath", "torques", -1, "the pressure on a wall"),
        ("lattice", "net_current", 2, "force balance"),
        ("lattice", "current", -1, "a conserved current"),
        ("channel", "density", 1.001, "a mean density of 1"),
        ("channel", "net_current", -1, "force balance"),
        ("channel", "current", -1, "a conserved current"),
    ],
)
def test_the_identities_hold_and_can_fail(shape, name, factor, failing):
    assert failed_identities(shape) == set()
    assert failing in failed_identities(shape, name, factor)


@pytest.mark.thorough
def test_a_mesh_that_is_too_coarse_gives_way_to_the_usual_one(monkeypatch):
    monkeypatch.setattr(fixed, "_MESH_SHARE", 100)
    recipe = sampled("channel", tolerance=1e-3)
    assert recipe.constants["MESH_TOLERANCE"] == 0.1
    assert "refinements: 1" in recipe.check()
    assert recipe.constants["MESH_TOLERANCE"] < 1e-4
    assert max(recipe.accuracy.values()) <= 1e-3


@pytest.mark.thorough
@pytest.mark.parametrize("shape", SHAPES)
def test_a_module_is_the_class_at_the_tolerance_of_its_mesh(shape, tmp_path):
    geometry, keywords = SHAPES[shape]
    module = aoup.generate(geometry, tmp_path, activity=SWIMMER, tolerance=1e-2, **keywords)
    _, model = module_and_model(shape)
    assert model.tolerance == module.MESH_TOLERANCE > 1e-4
    x, y = np.random.default_rng(0).uniform((-20, -1), (20, 3), (500, 2)).T
    assert np.isnan(model.density(x, y)).any()
    np.testing.assert_array_equal(module.density(x, y), model.density(x, y))
    np.testing.assert_array_equal(module.current(x, y), model.current(x, y))
    for name in model.scalars:
        np.testing.assert_array_equal(getattr(module, name), getattr(model, name))
    for name in model.fields:
        assert module.BOUND[name] < 1e-8
        assert module.ACCURACY[name] <= module.TOLERANCES[name] == 1e-2
    numba = pytest.importorskip("numba")
    density = module.density
    compiled = numba.njit(lambda x, y: density(x, y))
    assert compiled(-7.0, 0.9) == model.density(-7.0, 0.9)


@pytest.mark.thorough
@pytest.mark.skipif(not shutil.which("gfortran"), reason="needs gfortran")
def test_fortran_calls_a_lattice(tmp_path):
    geometry, keywords = SHAPES["lattice"]
    settings = {"name": "posts", "target": "fortran", "tolerance": 1e-2}
    aoup.generate(geometry, tmp_path, activity=SWIMMER, **settings, **keywords)
    (tmp_path / "host.f90").write_text(
        "use posts\ndouble precision :: drift(2), tensor(4)\ncall net_current(drift)\n"
        "call effective_diffusivity(tensor)\nprint *, density(-7d0, 9d0), drift, tensor\nend\n"
    )
    sources = ["posts_binding.c", "posts.f90", "host.f90"]
    subprocess.run(["gfortran", *sources, "-o", "host"], cwd=tmp_path, check=True)
    printed = subprocess.check_output([tmp_path / "host"], text=True)
    _, model = module_and_model("lattice")
    expected = [model.density(-7, 9), *model.net_current, *model.effective_diffusivity.flat]
    np.testing.assert_allclose(list(map(float, printed.split())), expected, rtol=1e-12)
