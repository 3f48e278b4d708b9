"""The proved bounds of every field, against the same polynomials in extended precision."""

import numpy as np
import pytest
from numpy.polynomial import polynomial

import aoup
from aoup.codegen.build.measure import each_instruction_set
from aoup.codegen.steady import recurrences
from aoup.generated import steady_wall
from aoup.generation.choice import request_from_keywords, steady_recipe
from aoup.generation.steady import fixed_tables, places
from aoup.kernels import steady, tabulated
from aoup.solve.shapes.state import DIFFUSING

LONG = np.longdouble
pytestmark = pytest.mark.skipif(np.finfo(LONG).eps > 1e-18, reason="no extended precision")
SWIMMER = {"particle": "abp", "dim": 2}


def proved(geometry, **keywords):
    recipe = steady_recipe(request_from_keywords(geometry, keywords))
    recipe.derive()
    list(recipe.claims(recipe.preview()))
    return recipe


def worst_error(values, exact):
    return float(np.nanmax(abs(np.array(values) - exact) / np.maximum(1, abs(np.array(exact)))))


def piece_and_argument(u, bits):
    octave = np.floor(np.log2(u)).astype(int)
    width = LONG(2) ** (octave - bits)
    part = np.floor((u - LONG(2) ** octave) / width)
    return (octave << bits) + part.astype(int), u - LONG(2) ** octave - (part + 0.5) * width


def rows_of(table, depth):
    """As [row, point]."""
    rows = np.zeros((table.coefficients.shape[1], len(depth)), LONG)
    for number, (side, pieces) in enumerate(fixed_tables.sides(table)):
        u = np.clip(1 + side.slope * (depth - side.anchor), 1, side.end)
        piece, t = piece_and_argument(u, table.bits)
        values = polynomial.polyval(t, table.coefficients[pieces][piece].astype(LONG).T, False)
        rows = np.where((depth < side.below) | (number == 0), values, rows)
    return rows


def three_terms(first, steps):
    values = [0 * first, first]
    for gain, loss in steps:
        values.append(gain * values[-1] - loss * values[-2])
    return np.array(values[1:])


def hermite(first, eta, count):
    degrees = np.arange(1, count, dtype=LONG)
    return three_terms(first, [(np.sqrt(2 / n) * eta, np.sqrt(1 - 1 / n)) for n in degrees])


def functions_of_the_propulsion(assembly, axis, side, given):
    """The h_p and the functions of eta_t, and eta_t."""
    described = assembly.polynomials[axis]
    if described.of_angle:
        eta, across = np.cos(given[0]), np.sin(given[0])
        square, weight = 0 * eta, 1 + 0 * eta
    else:
        eta, across = given[0], given[1] if len(given) > 1 else 0 * given[0]
        square, weight = across**2, np.exp(-(eta**2) - across**2)
    if described.inner:
        shifts = (0, described.stall, -described.stall) if described.stall else (0,)
        eta = sum(np.arcsinh(described.inner * eta - shift) for shift in shifts)
    if described.outer:
        eta = np.clip(eta * described.outer, -1, 1)
    steps = [(gain * side * eta, loss) for gain, loss in described.recurrence]
    along = three_terms(described.first * weight, steps)
    if described.signed_across:
        return along, hermite(1 + 0 * eta, side * across, assembly.counts.across), across
    alpha = LONG(assembly.dimension - 3) / 2
    degrees = range(1, assembly.counts.across)
    steps = [((2 * n - 1 + alpha - square) / n, (n - 1 + alpha) / n) for n in degrees]
    return along, three_terms(1 + 0 * eta, steps), across


def exact_table_field(field, at):
    assembly = field.assembly
    at = at.astype(LONG)
    factors = []
    for factor, table in zip(assembly.factors, field.tables, strict=True):
        axis = field.axes[factor.axis]
        side = np.where(axis.mirrored & (at[factor.axis] < 0), -1, 1)
        rows = rows_of(table, (side * at[factor.axis] - axis.origin) * axis.direction)
        if assembly.propulsions:
            given = at[len(field.axes) + factor.axis :][: assembly.propulsions]
            along, across, eta_t = functions_of_the_propulsion(assembly, factor.axis, side, given)
            _, p, s = np.transpose(factor.rows)
            rows = rows * along[p] * across[s] * (eta_t if factor.tangential else 1)
        factors.append(rows.sum(axis=0) * (side if factor.odd else 1))
    products = np.array([np.prod([factors[k] for k in each], 0) for each in assembly.components])
    products = products[:-1] / products[-1] if assembly.quotient else products
    return np.maximum(products, 0) if assembly.nonnegative else products


@pytest.mark.parametrize(
    ("geometry", "keywords"),
    [
        ("two-walls", {"eps": 40, "half_width": 3}),
        ("wall", {"eps": 6, "particle": "rtp", "dim": 3}),
        ("disk", {"eps": 0.4, "radius": 1.5}),
        ("corner", {"eps": 2}),
        pytest.param("ramp", {"eps": 4, "force": 3, **SWIMMER}, marks=pytest.mark.thorough),
        pytest.param("wall", {"eps": 1, "chirality": 0.7}, marks=pytest.mark.thorough),
    ],
)
def test_every_field_of_tables_is_within_its_bound(geometry, keywords):
    recipe = proved(geometry, **keywords)
    model = recipe.request.example
    assert recipe._bound.keys() == {*model.fields, "density_gradient"}
    generator = np.random.default_rng(3)
    at = generator.permutation(places.positions(model, generator), axis=1)[:, :150] * (1 - 1e-7)
    at = places.with_propulsions(model, at, generator)
    for name, field in recipe._fields.items():
        ufunc = field.ufunc()
        exact = exact_table_field(field, at[: ufunc.nin])
        for _ in each_instruction_set(tabulated):
            error = worst_error(np.atleast_2d(ufunc(*at[: ufunc.nin])), exact)
            assert error <= recipe._bound[name], name
            assert name == "current" or recipe._bound[name] < 1e5 * error, name


def test_the_bound_of_a_long_recurrence_does_not_grow_geometrically():
    bounds = recurrences.hermite_functions(200)
    eta = np.linspace(0, 12, 1001)
    exact = hermite(np.exp(-(eta.astype(LONG) ** 2)) / np.sqrt(LONG(np.pi)), eta, 200)
    steps = [(np.sqrt(2 / n) * eta, np.sqrt(1 - 1 / n)) for n in range(1, 200)]
    rounded = three_terms(np.exp(-(eta**2)) / np.sqrt(np.pi), steps)
    assert (abs(exact).max(axis=1) <= bounds.sizes * (1 + 1e-15)).all()
    assert (abs(rounded - exact).max(axis=1) <= bounds.errors).all()
    assert bounds.errors.max() < 1e-11


def test_the_gradient_with_ranges_is_within_its_bound():
    domain, shape, numbers = steady_wall._tables["density"].stored
    table = steady.unfolded(domain, shape, numbers, shape["bits"], 8)[:, 0, :, :, 0].astype(LONG)
    (side,) = shape["sides"]
    rate = domain["eps"]["branches"][0]["slope"]
    generator = np.random.default_rng(2)
    eps, x = 300 * generator.random(200) ** 3, 10 ** generator.uniform(-5, 1, 200)
    slope = side["slope"] + side["slope_per_eps"] * eps.astype(LONG)
    eps_pieces, t_eps = piece_and_argument(1 + rate * eps.astype(LONG), shape["range_bits"][0])
    pieces, t_x = piece_and_argument(1 + slope * x, shape["bits"])
    by_t = [
        [polynomial.polyval2d(a, b, polynomial.polyder(terms, axis=axis)) for axis in (0, 1)]
        for a, b, terms in zip(t_eps, t_x, table[eps_pieces, pieces], strict=True)
    ]
    by_t_eps, by_u = np.array(by_t).T
    exact = [by_u * slope, by_t_eps * rate + by_u * x * side["slope_per_eps"]]
    error = worst_error(steady_wall.density_gradient(x, eps), exact)
    assert steady_wall.BOUND["density_gradient"] / 1e4 < error
    assert error <= steady_wall.BOUND["density_gradient"]


@pytest.mark.thorough
def test_every_field_of_a_mesh_is_within_its_bound():
    """In a rectangle with sides along the axes, the place of a point is quick to repeat."""
    recipe = proved("box", activity=aoup.Swimmer.dimensionless(0.5, 2), half_widths=(0.5, 0.4))
    frames = recipe._fields["density"].locator.frames
    is_quadrilateral = (frames[:, 0] != frames[:, 3]) | (frames[:, 4] != frames[:, 7])
    cells = np.flatnonzero(is_quadrilateral)
    x, y = frames[cells, 12:14].T  # The middle of a cell has xi = eta = 0, with no rounding.
    inverse = frames[cells, 14:18].reshape(-1, 2, 2).astype(LONG)
    angle = np.random.default_rng(0).uniform(-3, 3, len(cells))
    for name, field in recipe._fields.items():
        coefficients = field.polynomials[cells].astype(LONG)
        exact = np.zeros((field.outputs + field.quotient, len(cells)), LONG)
        for target, row, function, _, weight in field.summands:
            if field.propulsions:
                wave = (np.cos if function % 2 else np.sin)((function + 1) // 2 * LONG(angle))
                weight = weight * (np.sqrt(LONG(2)) * wave if function else 1) / (2 * LONG(np.pi))
            if target == DIFFUSING:
                slopes = coefficients[:, row, [1, 0], [0, 1]]
                exact[:2] -= weight * np.einsum("ci,cik->kc", slopes, inverse)
            else:
                exact[target] += weight * coefficients[:, row, 0, 0]
        exact = exact[:-1] / exact[-1] if field.quotient else exact
        values = field.ufunc()(x, y, *([angle] if field.propulsions else []))
        assert worst_error(np.atleast_2d(values), exact) <= recipe._bound[name] < 1e-11, name
