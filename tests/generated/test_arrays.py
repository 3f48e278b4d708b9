"""Every kind of array, through every kind of kernel."""

import importlib
import math
from fractions import Fraction
from functools import cache, partial

import numpy as np
import pytest

import aoup
from aoup.codegen.build.measure import each_instruction_set, reference
from aoup.codegen.derive.expansion import Expansion
from aoup.physics.geometries import GEOMETRIES, MODULES
from aoup.verify.models import all_sizes, model

COMMITTED = {geometry.module: geometry for geometry in MODULES}
NAMES = [f"{kind} {name}" for kind in ("ufunc", "class") for name in COMMITTED] + [
    "class wedge",
    "class corrugated",
]


@cache
def evaluator(name, field="density"):
    """The compiled module, a function of one coordinate, and a range of it in the fluid."""
    kind, name = name.split()
    if name in ("wedge", "corrugated"):
        shape = (
            aoup.Wedge(0.5, 4, 1 + (field == "density"))
            if name == "wedge"
            else aoup.CorrugatedWall(0.5, aoup.Corrugation.cosine(0.2, 3), 2, 1)
        )
        module = importlib.import_module(
            f"aoup.generated.{'wedge' if name == 'wedge' else 'corrugated_wall'}"
        )
        rest = [0.3] * (len(shape.arguments(field)) - 2)
        return module, lambda x, **out: getattr(shape, field)(x, x, *rest, **out), (1, 4)
    geometry = COMMITTED[name]
    sizes = all_sizes(geometry, 4.0 if geometry.closed else 1.0)
    field = "population_currents" if field not in geometry.propulsion.fields else field
    if kind == "ufunc":
        module = importlib.import_module(f"aoup.generated.{geometry.module}")
        call, parameters = getattr(module, field), (0.5, *sizes.values())
        rest = (0.3,) * (call.nin - 1 - len(parameters)) + parameters
    else:
        module = importlib.import_module("aoup.kernels.tabulated")
        solved = model(geometry, 0.5, sizes, 4)
        call = getattr(solved, field)
        rest = (0.3,) * (len(solved.arguments(field)) - 1)
    return module, lambda x, **out: call(x, *rest, **out), (1, 4)


@pytest.mark.parametrize("field", ["density", "phase_current"])
@pytest.mark.parametrize("name", NAMES)
def test_layout_changes_no_bit(name, field):
    module, call, span = evaluator(name, field)
    seeded = np.random.default_rng(len(name))
    for _ in each_instruction_set(module):
        for count in (1, 7, 33, 300, int(seeded.integers(500, 1500))):
            table = seeded.uniform(*span, (count, 3))
            expected = np.array(call(table.ravel())).reshape(-1, count, 3)
            assert np.isfinite(expected).all()
            for view in (
                lambda a: a[..., 0],
                lambda a: a[..., ::-1, 1],
                lambda a: a[..., ::2, ::2],
                lambda a: a[..., 0, 0],
            ):
                assert np.array_equal(
                    np.reshape(call(view(table)), view(expected).shape), view(expected)
                )
            assert np.array_equal(
                np.reshape(call(np.asfortranarray(table)), expected.shape), expected
            )
            spread = np.broadcast_to(table[0, 0], (count,))
            assert (np.reshape(call(spread), (-1, count)) == expected[:, :1, 0]).all()


@pytest.mark.parametrize("name", NAMES)
def test_conversions_and_shapes(name, tmp_path):
    _, call, _ = evaluator(name)
    x = np.array([1.0, 2.0, 3.0])
    expected = call(x)
    np.save(tmp_path / "x.npy", x)
    unaligned = np.frombuffer(b"\0" + x.tobytes(), float, offset=1)
    for given in (
        x.astype(np.int8),
        x.astype(np.float32),
        x.astype(">f8"),
        [1, 2, 3],
        unaligned,
        np.load(tmp_path / "x.npy", "r"),
    ):
        got = call(given)
        assert got.dtype == np.float64
        assert np.array_equal(got, expected)
    assert type(call(2)) is type(call(np.array(2.0))) is np.float64
    assert call(np.empty((0, 3))).shape == (0, 3)
    assert call(x, out=x) is x
    assert np.array_equal(x, expected)
    with pytest.raises(TypeError):
        call(1j)


@pytest.mark.parametrize("field", ["density", "phase_current"])
@pytest.mark.parametrize("name", NAMES)
def test_nan_stays_in_its_place_and_raises_no_flag(name, field):
    module, call, span = evaluator(name, field)
    x = np.linspace(*span, 41)
    holed = np.where(np.arange(41) % 5 == 2, math.nan, x)
    for _ in each_instruction_set(module):
        with np.errstate(all="raise"):
            got, _ = np.array(call(holed)), call(np.array([1e300, -1e300, math.inf, 5e-324, -1.0]))
        assert np.array_equal(
            got, np.where(np.isnan(holed), math.nan, np.array(call(x))), equal_nan=True
        )


@pytest.mark.parametrize("name", COMMITTED)
def test_parameters_broadcast(name):
    geometry = COMMITTED[name]
    module = importlib.import_module(f"aoup.generated.{geometry.module}")
    seeded = np.random.default_rng(1)
    eps, sizes = (
        seeded.choice([0, 0.2, 0.5], 40),
        seeded.choice([0.5, 3, 20], (len(geometry.sizes), 40)),
    )
    r = [
        sizes[-1] * (0.5 if geometry.closed else 1.5) if geometry.position else seeded.random(40)
    ] * geometry.copies
    one_by_one = [module.density(*point) for point in zip(*r, eps, *sizes, strict=True)]
    assert np.array_equal(module.density(*r, eps, *sizes), one_by_one)
    assert np.isfinite(one_by_one).all()


@pytest.mark.parametrize("name", COMMITTED)
def test_a_parameter_outside_the_domain_is_nan_with_a_warning(name):
    geometry = COMMITTED[name]
    module = importlib.import_module(f"aoup.generated.{geometry.module}")
    call = partial(module.density, *[1.0] * geometry.copies)
    assert isinstance(module.density, np.ufunc)
    assert (8 if geometry.sizes else 20) <= module.ORDER
    assert module.ERROR[0.5] <= (1e-12 if geometry.sizes else 1e-13)
    for index, (lowest, highest) in enumerate(module.DOMAIN.values()):
        parameters = [0.5] + [1.0] * len(geometry.sizes)
        parameters[index] = np.array(
            [parameters[index], lowest - 0.01, math.nan, highest * 1.01, parameters[index]]
        )
        with pytest.warns(RuntimeWarning, match="invalid value"):
            got = call(*parameters)
        assert np.isnan(got).tolist() == [False, True, True, True, False]


def test_constant_fields_have_the_shape_of_the_input():
    from aoup.generated import wall

    x = np.ones((2, 3))
    for got, value in (
        (wall.density(x, 0), 1),
        (wall.current(x, 0.5), 0),
        (aoup.Wall(0).density(x), 1),
        (aoup.Wall(0.5, 0).polarization(x), 0),
        (aoup.Disk(1, 2).current(x), 0),
        (aoup.Corner(1).current(x, 1)[1], 0),
    ):
        assert np.array_equal(got, np.full((2, 3), value))


def test_a_grid_gives_the_bits_of_its_points():
    x, eta = np.linspace(0, 3, 7)[:, None], np.linspace(-2, 2, 70)
    wall = aoup.Wall(0.5, 8)
    assert np.array_equal(
        wall.phase_current(x, eta),
        wall.phase_current(*(a.copy() for a in np.broadcast_arrays(x, eta))),
    )


def test_the_stated_error_covers_every_propulsion_on_the_wall():
    from aoup.generated import wall

    points = [[0.0, eta] for eta in np.linspace(-1.5, 1.5, 31)]
    exact = reference(
        [Expansion.of(GEOMETRIES["wall"], {}, 20, Fraction(1, 2))], "phase_current", points
    )
    for _ in each_instruction_set(wall):
        assert (
            np.abs(wall.phase_current(*np.transpose(points), 0.5) - exact).max() <= wall.ERROR[0.5]
        )


@pytest.mark.parametrize(
    "name",
    [
        "sphere-outside",
        pytest.param("disk-outside", marks=pytest.mark.slow),
        pytest.param("absorbing-sphere", marks=pytest.mark.slow),
    ],
)
def test_the_phase_current_beside_the_smallest_obstacle(name):
    module = importlib.import_module(f"aoup.generated.{GEOMETRIES[name].module}")
    r = 0.5 + np.r_[np.linspace(0, 0.003, 20_000), np.linspace(0.7, 0.8, 1000)]
    tabled = model(GEOMETRIES[name], 0.5, {"radius": 0.5}, 8).phase_current(r, 1.9, -0.1)
    for _ in each_instruction_set(module):
        got = module.phase_current(r, 1.9, -0.1, 0.5, 0.5)
        assert np.abs(np.subtract(got, tabled)).max() <= module.ERROR[0.5]
