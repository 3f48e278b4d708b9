"""Steady modules of particles that circle or switch, of pairs, and of gravity and other forces."""

import itertools
import subprocess

import numpy as np
import pytest

import aoup
from aoup.codegen.build.measure import each_instruction_set
from aoup.generation.choice import request_from_keywords, steady_recipe
from aoup.generation.steady import places
from aoup.generation.steady.checking.identities import identity_deviations
from aoup.kernels import steady as kernel

slow, thorough = pytest.mark.slow, pytest.mark.thorough
TOLERANCE = 1e-5
SWIMMER = {"particle": "abp", "dim": 2}
TOOTH = {"energy": "2*abs(mod(x, 2) - 0.7) - 0.6*mod(x, 2)", "period": 2}
SOFT = aoup.Potential.harmonic(20, 0.8)
IN_SI = aoup.Swimmer(3e-6, 2e-13, dim=2, rotational_diffusivity=9, friction=1e-8)


def switching(count):
    states = [aoup.Swimmer(k, 1.5, dim=2, rotational_diffusivity=1 + k) for k in range(count)]
    return aoup.Switching(states, np.roll(np.eye(count), 1, axis=1))


def sampled(geometry, keywords, tolerance=TOLERANCE):
    recipe = steady_recipe(request_from_keywords(geometry, keywords, tolerance=tolerance))
    recipe.derive()
    return recipe


def error(got, expected):
    return np.max(np.abs(np.subtract(got, expected)) / np.maximum(1, np.abs(expected)))


def case(geometry, marks=(), **keywords):
    return pytest.param(geometry, keywords, marks=marks, id="-".join([geometry, *keywords]))


@pytest.mark.parametrize(
    ("geometry", "keywords"),
    [
        case("two-walls", slow, eps=1.5, half_width=2, chirality=(-0.4, 0.3), **SWIMMER),
        case("two-walls", eps=1.5, half_width=2, gravity=(-0.5, 0.2), **SWIMMER),
        case("wall", thorough, eps=2, chirality=(-2, -0.5), gravity=0.4, **SWIMMER),
        case("landscape", slow, eps=1, force=(-0.3, 0.2), **TOOTH, **SWIMMER),
        case("trap", thorough, eps=(1, 2), energy="x**4/4 - x**2 + x/3", **SWIMMER),
        case("trap", thorough, eps=(1, 2), energy="r**2", trap_dim=2, chirality=1, **SWIMMER),
        case("pair", thorough, eps=0.5, diameter=(1, 2), dim=3),
        case("two-walls", thorough, eps=(1, 2), half_width=(1, 3), gravity=-0.7),
        case("wall", thorough, eps=1, gravity=(0.5, 3), potential=SOFT, **SWIMMER),
    ],
)
def test_with_ranges_it_is_the_class(geometry, keywords):
    recipe = sampled(geometry, keywords)
    module = recipe.preview()
    ranges = recipe.request.ranges
    for values in itertools.product(*((a, 0.7 * a + 0.3 * b, b) for a, b in ranges.values())):
        model = recipe.request.model_at(**dict(zip(ranges, values, strict=True)))
        (x,) = places.positions(model, np.random.default_rng(0))
        each_point = [np.full(len(x), value) for value in values]
        for name in ("density", "polarization", "current", "mean_propulsion"):
            is_kept = model.density(x) > 2e-3 if name == "mean_propulsion" else slice(None)
            expected = getattr(model, name)(x[is_kept])
            for _ in each_instruction_set(kernel):
                shared = np.array(getattr(module, name)(x, *values))
                np.testing.assert_array_equal(shared, getattr(module, name)(x, *each_point))
                assert error(shared[..., is_kept], expected) < TOLERANCE
        for name in model.scalars:
            assert error(getattr(module, name)(*values), getattr(model, name)) < TOLERANCE


@slow
def test_a_range_of_chirality_holds_the_straight_particle():
    recipe = sampled("wall", {"eps": 1.5, "chirality": (-0.3, 0), **SWIMMER})
    module, x = recipe.preview(), np.linspace(0, 3, 7)
    straight = aoup.Wall(aoup.Swimmer.dimensionless(1.5, 2))
    assert error(module.polarization(x, 0.0), [straight.polarization(x), 0 * x]) < TOLERANCE
    assert module.edge_current(-0.3) == pytest.approx(0.3 * 1.5**2 / 1.09, abs=TOLERANCE)
    assert "chirality" not in recipe.request.constants["PARTICLE"]


@pytest.mark.parametrize(
    ("geometry", "keywords"),
    [
        case("landscape", eps=0.7, force=0.3, **TOOTH, **SWIMMER),
        case("two-walls", thorough, activity=switching(3), half_width=2, gravity=0.3),
        case("wall", thorough, eps=2, chirality=0.5, **SWIMMER),
        case("wall", thorough, activity=IN_SI, gravity=2e-15),
        case("trap", thorough, activity=IN_SI, energy="1e-8*r**2", trap_dim=2),
        case("disk", thorough, eps=1, radius=2, chirality=-1),
        case("two-walls", thorough, eps=1, half_width=2, chirality=2, potential=SOFT),
        case("pair", thorough, eps=1, diameter=0, dim=2, potential=SOFT),
        case("pair", thorough, eps=0.5, diameter=1.3, dim=2, chirality=(-0.3, 0.7)),
        case("ramp", thorough, eps=(1, 2), force=2, chirality=1, **SWIMMER),
        case("wall", thorough, eps=(0, 3), tumble_angle=2, tumbling=0.5, **SWIMMER),
        case("two-walls", thorough, eps=(1, 2), half_width=2, gravity=(-1, 1), **SWIMMER),
        case("wall", thorough, eps=2, chirality=(-1, 1), **SWIMMER),
    ],
)
def test_it_passes_the_check_and_has_a_proof(geometry, keywords):
    recipe = sampled(geometry, keywords, tolerance=None)
    assert "identities: " in recipe.check()
    recipe.lower()
    ((_, proof),) = recipe.claims(recipe.preview())
    assert all(f"{name} " in proof for name in ("density", "mean_propulsion", "density_gradient"))


@pytest.mark.parametrize(
    ("geometry", "keywords", "name", "identity"),
    [
        ("wall", {}, "chirality", "the exact edge current"),
        ("two-walls", {"half_width": 1}, "gravity", "the walls carry the weight"),
        ("landscape", TOOTH, "force", "the density's slope"),
    ],
)
def test_an_identity_catches_the_wrong_sign(geometry, keywords, name, identity):
    """A finer solve would repeat such a fault of the solver."""
    right, wrong = [
        request_from_keywords(geometry, {"eps": 1, name: value, **keywords, **SWIMMER}).example
        for value in (0.5, -0.5)
    ]
    for module, expected in ((right, False), (wrong, True)):
        deviations = identity_deviations(module, right, {}, TOLERANCE)
        assert (identity in {each.against for each in deviations if each.share > 1}) is expected


@pytest.mark.parametrize(
    ("geometry", "keywords", "message"),
    [
        ("wall", {"eps": 1, "gravity": (-1, 1)}, "lifts the particles off"),
        ("wall", {"eps": 1, "gravity": (0, 1)}, "gravity must be from"),
        ("wall", {"eps": 1, "chirality": (-11, 1)}, "chirality"),
        ("wall", {"eps": 1, "chirality": (0, 1), "gravity": (1, 2)}, "too many ranges"),
        ("sphere", {"eps": 1, "radius": 2, "chirality": (0, 1)}, "chirality"),
        ("wall", {"activity": switching(2), "gravity": (1, 2)}, "in physical units"),
        ("pair", {"eps": 1, "dim": 2, "diameter": (0, 1), "potential": SOFT}, "begin above 0"),
    ],
)
def test_what_is_not_covered_is_refused(geometry, keywords, message, tmp_path):
    with pytest.raises(ValueError, match=message):
        aoup.generate(geometry, tmp_path / "new", **keywords)
    assert list(tmp_path.iterdir()) == []


PROGRAM = """
program caller
    use states
    use tilted, only: tilted_density => density, net_current
    implicit none
    double precision :: p(7)
    call populations(0.3d0, p(1), p(2), p(3), p(4), p(5), p(6), p(7))
    print *, p, tilted_density(-7.3d0, -0.1d0), net_current(-0.1d0)
end program
"""


@thorough
def test_fortran_calls_seven_populations_and_a_signed_force(tmp_path):
    aoup.generate("wall", tmp_path, target="fortran", name="states", activity=switching(7))
    tilted = {"eps": 0, "energy": "sin(pi*x)", "period": 2}
    settings = {"target": "fortran", "name": "tilted", "tolerance": 1e-4}
    aoup.generate("landscape", tmp_path, force=(-0.2, 0.2), **settings, **tilted)
    (tmp_path / "caller.f90").write_text(PROGRAM)
    sources = ["states_binding.c", "tilted_binding.c", "states.f90", "tilted.f90", "caller.f90"]
    subprocess.run(["gfortran", "-Wall", "-Werror", *sources], cwd=tmp_path, check=True)
    printed = list(map(float, subprocess.check_output([tmp_path / "a.out"], text=True).split()))
    landscape = aoup.Landscape(force=-0.1, **tilted)
    assert printed[:7] == pytest.approx(aoup.Wall(switching(7)).populations(0.3), rel=1e-8)
    assert printed[7:] == pytest.approx([landscape.density(-7.3), landscape.net_current], abs=1e-4)


@thorough
def test_python_modules_have_populations_and_keep_a_formula_as_text(tmp_path):
    keywords = {"activity": switching(7), **TOOTH}
    module = aoup.generate("landscape", tmp_path, **keywords)
    model = aoup.Landscape(**keywords)
    assert module.populations(-4.1) == model.populations(-4.1)
    assert module.population_6(0.2) == model.populations(0.2)[6]
    assert (module.GEOMETRY, module.PARAMETERS["energy"]) == ("landscape", TOOTH["energy"])
