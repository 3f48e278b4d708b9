"""A chiral particle's distribution and its current in phase space obey their definitions."""

import math
from fractions import Fraction

import numpy as np
import pytest
from flint import arb

import aoup
from aoup.physics.propulsion import Chiral, ConstantSpeed

CHIRALITY = -0.8
GAUSSIAN = aoup.Particle.dimensionless(0.5, dim=2, chirality=CHIRALITY)
MIXED = aoup.Swimmer.dimensionless(1.5, dim=2, tumbling=0.25, chirality=CHIRALITY)
MODELS = {
    "wall": lambda particle: (aoup.Wall(particle), 0.3),
    "slit, left": lambda particle: (aoup.TwoWalls(particle, 1.2), -0.9),
    "slit, right": lambda particle: (aoup.TwoWalls(particle, 1.2), 0.7),
    "disk": lambda particle: (aoup.Disk(particle, 1.5), 1.1),
}


def slope(function, at, step=2e-3):
    near = function(at + step) - function(at - step)
    far = function(at + 2 * step) - function(at - 2 * step)
    return (8 * near - far) / (12 * step)


def close(value):
    return pytest.approx(value, abs=2e-8)


@pytest.mark.parametrize("shape", MODELS)
def test_the_gaussian_particle(shape):
    model, x = MODELS[shape](GAUSSIAN)
    nodes, weights = np.polynomial.hermite.hermgauss(24)
    along, across = np.meshgrid(nodes, nodes, indexing="ij")
    rho = model.distribution(x, along, across)
    mass = rho * np.outer(weights, weights) * np.exp(along**2 + across**2)
    assert mass.sum() == close(model.density(x))
    assert [(mass * along).sum(), (mass * across).sum()] == close(model.polarization(x))

    d_x = slope(lambda at: model.distribution(at, along, across), x)
    d_along = slope(lambda at: model.distribution(x, at, across), along)
    d_across = slope(lambda at: model.distribution(x, along, at), across)
    turning_frame = (along * d_across - across * d_along) / x if shape == "disk" else 0
    expected = [
        2 * model.eps * along * rho - d_x,
        2 * model.eps * across * rho + turning_frame,
        -2 * (along + CHIRALITY * across) * rho - d_along,
        -2 * (across - CHIRALITY * along) * rho - d_across,
    ]
    assert np.array(model.phase_current(x, along, across)) == close(np.array(expected))


@pytest.mark.parametrize("shape", MODELS)
def test_a_swimmer(shape):
    model, x = MODELS[shape](MIXED)
    angle = np.linspace(-math.pi, math.pi, 64, endpoint=False)
    rho = model.distribution(x, angle)
    moments = 2 * math.pi * np.mean([rho, rho * np.cos(angle), rho * np.sin(angle)], axis=1)
    assert moments == close([model.density(x), *model.polarization(x)])

    d_x = slope(lambda at: model.distribution(at, angle), x)
    d_angle = slope(lambda at: model.distribution(x, at), angle)
    expected = [
        2 * model.eps * np.cos(angle) * rho - d_x,
        2 * model.eps * np.sin(angle) * rho + (d_angle / x if shape == "disk" else 0),
        2 * CHIRALITY * rho - 1.5 * d_angle,
    ]
    assert np.array(model.phase_current(x, angle)) == close(np.array(expected))


@pytest.mark.parametrize("name", ["distribution", "flow", "flow_across", "turn"])
def test_a_swimmers_exact_weights_give_the_engines_rows(name):
    particle = Chiral(ConstantSpeed(2, Fraction(1, 4)), Fraction(3, 5))
    top, eps, angle = 6, 0.7, 2.2
    real_modes = np.random.default_rng(1).normal(size=(3, 2 * top + 1))
    real_modes[:, -4:] = 0  # so that no product passes the top
    operated = dict(zip(["value", "flux", "over_r"], real_modes, strict=True))

    def circular(operator):
        constant, cosines, sines = operated[operator][0], *operated[operator][1:].reshape(-1, 2).T
        pairs = np.c_[cosines - 1j * sines, cosines + 1j * sines] / math.sqrt(2)
        return np.r_[constant, pairs.ravel()][:, None]

    def summed(rows, values):
        functions, _ = particle.basis(rows, [arb(angle)], -1, 2)
        return sum(float(functions[row]) * value for row, value in zip(rows, values, strict=True))

    quantity = particle.quantity(name, 2, top, has_sink=False)
    norms = particle.square_norms(top, 2)
    exact = [
        float(particle.row_norm(row))
        * sum(
            float(weight)
            * eps**lag
            * operated[operator][list(norms).index(mode)]
            / math.sqrt(float(norms[mode]))
            for (operator, mode, lag), weight in sources.items()
        )
        for row, sources in quantity.rows.items()
    ]
    rows, values = particle.field_rows(name, circular, top=top, dimension=2, eps=eps)
    assert summed(rows, values[:, 0].real) == pytest.approx(summed(list(quantity.rows), exact))
