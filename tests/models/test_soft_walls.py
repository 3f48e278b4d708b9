"""What the suite and the reference values leave: arguments, limits and commands."""

import dataclasses
import io
import math
import pickle

import numpy as np
import pytest
from scipy.integrate import quad

import aoup
from aoup import Potential
from aoup.kernels import tabulated
from aoup.verify.sweep import examine

WCA = Potential.wca(2, 0.5)


def test_the_named_potentials_are_those_of_lammps():
    assert Potential.lj126(3, 2, 5)([2, 4]) == pytest.approx([0, 12 * (2**-12 - 2**-6)])
    assert Potential.lj93(3, 2, 5)(4) == pytest.approx(3 * (2 / 15 / 512 - 1 / 8))
    assert Potential.harmonic(3, 2)([0.5, 7]).tolist() == [6.75, 0]
    assert WCA([WCA.cutoff, 9]) == pytest.approx([-2, -2])
    assert Potential.harmonic("1/2", "3") == Potential.harmonic(0.5, 3)


def test_a_soft_model_prints_hashes_and_pickles():
    model = aoup.Disk(1, 2, potential=WCA)
    assert repr(model).endswith("order=None, potential=Potential.wca(2, 0.5))")
    assert repr(aoup.Wall(1)) == "Wall(activity=1, order=None)"
    again = pickle.loads(pickle.dumps(model))
    assert (again, hash(again), again.pressure) == (model, hash(model), model.pressure)
    assert b"_Formula" not in pickle.dumps(model)
    assert dataclasses.replace(model, potential=None) == aoup.Disk(1, 2)


def test_the_wall_stays_at_zero_and_the_unreached_part_is_empty():
    wall = aoup.Wall(2, potential=WCA)
    assert wall.density([-1e-9, 0, 0.1, 1e300, math.inf]) == pytest.approx(
        [math.nan, 0, 0, 1, 1], nan_ok=True
    )
    assert wall.density(0.1) == wall.polarization(0.1) == wall.distribution(0.1, 1) == 0
    assert wall.excess == pytest.approx(
        quad(lambda x: wall.density(x) - 1, 0, 60, points=[0.4, WCA.cutoff, 2])[0], abs=1e-7
    )
    assert wall.mean_propulsion(0.5) == pytest.approx(wall.polarization(0.5) / wall.density(0.5))
    with pytest.warns(aoup.AccuracyWarning, match="density is so low"):
        wall.mean_propulsion(0.3)


@pytest.mark.parametrize("none", [Potential.lj126(0, 1, 2), Potential(lambda d: 7, 2)])
def test_no_force_is_a_hard_wall(none):
    soft, hard, x = (
        aoup.TwoWalls(3, 2.5, potential=none),
        aoup.TwoWalls(3, 2.5),
        np.linspace(-2.5, 2.5, 41),
    )
    assert soft.polarization(x) == pytest.approx(hard.polarization(x), abs=1e-7)
    assert soft.pressure == pytest.approx(hard.pressure, rel=1e-7)
    assert 0 < soft.error_estimate < 1e-7


@pytest.mark.parametrize("half_width", [0.3, 0.7, 1.0, 1.2, 400])
def test_a_slit_narrower_than_the_potential_feels_both_walls(half_width):
    """Without activity the pressure is the slope of the free energy, in the width."""
    spring = Potential.harmonic(3, 1)

    def free_energy(size):
        kinks = [max(size - 1, 0), abs(1 - size) % size]
        return -math.log(
            quad(
                lambda x: np.exp(-spring(size - x) - spring(size + x)),
                0,
                size,
                points=kinks,
                epsrel=1e-13,
            )[0]
        )

    slope = (free_energy(half_width + 1e-5) - free_energy(half_width - 1e-5)) / 2e-5
    assert aoup.TwoWalls(0, half_width, potential=spring).pressure == pytest.approx(
        -slope * half_width, rel=1e-7
    )


@pytest.mark.parametrize("instructions", tabulated.INSTRUCTION_SETS)
def test_every_kernel_finds_the_side_of_a_table(instructions):
    slit, x = (
        aoup.TwoWalls(0, 2, potential=WCA),
        np.r_[np.linspace(-1.999, 1.999, 2001), 2.1, np.nan],
    )
    weight = np.where(np.abs(x) < 2, np.exp(WCA(9) - WCA(2 - np.abs(x))), np.nan) * slit.density(0)
    before = tabulated.use_instruction_set(instructions)
    try:
        assert slit.density(x) == pytest.approx(weight, abs=1e-8, nan_ok=True)
        assert slit.distribution(x, 0) * math.sqrt(math.pi) == pytest.approx(
            weight, abs=1e-8, nan_ok=True
        )
    finally:
        tabulated.use_instruction_set(before)


def test_a_deep_well_keeps_the_digits_of_the_bulk():
    well, x = Potential.lj126(25, 1, 2.5), np.linspace(0.99, 3, 500)
    assert aoup.Wall(0, potential=well).density(x) == pytest.approx(
        np.exp(well(3) - well(x)), rel=1e-7, abs=1e-7
    )


def test_a_pressure_that_cancels_in_a_well_warns():
    with pytest.warns(aoup.AccuracyWarning, match="pressure"):
        _ = aoup.Wall(0, potential=Potential.lj126(32, 1, 2.5)).pressure


def test_a_function_may_take_one_number_and_need_not_be_shifted():
    def unshifted(d):
        return 5 * math.exp(-2 * d) if d < 1.5 else 0.0

    one, many = (
        aoup.Wall(1, potential=Potential(own, 1.5))
        for own in (unshifted, lambda d: 5 * np.exp(-2 * d))
    )
    assert one.density([0, 1.4, 2]) == pytest.approx(many.density([0, 1.4, 2]), rel=1e-10)


def test_a_kink_is_right_or_warned_of():
    kinked = aoup.Wall(0, potential=Potential(lambda d: 9 * np.abs(d - 0.437), 1))
    with pytest.warns(aoup.AccuracyWarning, match="accurate only"):
        assert kinked.density(0) == pytest.approx(math.exp(9 * (1 - 2 * 0.437)), rel=1e-3)


@pytest.mark.parametrize(
    "model",
    [
        aoup.Wall(1e-6, potential=Potential.wca(1, 1e-3)),
        aoup.TwoWalls(aoup.Swimmer.dimensionless(10, 3), 1e6, potential=Potential.harmonic(3, 1)),
        aoup.Sphere(aoup.Swimmer.dimensionless(10, 3, 0.5), 0.01, potential=Potential.wca(1, 1e-3)),
        aoup.Disk(
            aoup.Swimmer.dimensionless(5, 2),
            0.01,
            "outside",
            potential=Potential.harmonic(0.01, 30),
        ),
        aoup.Disk(1.5, 1e4, potential=Potential.lj93(2, 0.6, 1.5)),
    ],
    ids=repr,
)
def test_corners_of_the_range_keep_the_promise(model):
    error, where = examine(
        model,
        ["density", "polarization", "distribution", "phase_current"][
            : 4 if model.eps != 1.5 else 2
        ],
    )
    assert error < 1
    assert "warned" not in where


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (
            lambda: aoup.Wall(1, potential=Potential(lambda d: np.sqrt(d - 0.3), 1)),
            "NaN at the distance 0.299",
        ),
        (
            lambda: aoup.Wall(1, potential=Potential(lambda d: math.sqrt(d - 0.3), 1)),
            "fails at the distance",
        ),
        (lambda: aoup.Wall(1, potential=Potential(lambda d: -1 / d, 1)), "attracts without bound"),
        (lambda: aoup.Wall(1, potential=Potential(np.log, 1)), "attracts without bound"),
        (lambda: aoup.Wall(1, potential=Potential.lj93(-1, 1, 2)), "attracts without bound"),
        (lambda: aoup.Wall(1, potential=Potential.lj126(900, 1, 2.5)), "a well of"),
        (
            lambda: aoup.Wall(1, potential=Potential(lambda d: 3.0 * (d < 0.4), 1)).pressure,
            "jumps.* 0.39",
        ),
        (
            lambda: (
                aoup.Wall(
                    1, potential=Potential(lambda d: np.where(d < 0.4, np.inf, 0), 1)
                ).pressure
            ),
            "jumps",
        ),
        (lambda: aoup.Wall(1, potential=Potential(lambda d: d * np.inf, 1)), "infinite"),
        (lambda: aoup.Wall(1, potential=Potential(lambda d: 1j * d, 1)), "real number"),
        (lambda: aoup.Disk(1, 0.5, potential=WCA), "exceeds the radius"),
        (lambda: aoup.Wall(0.5, 4, potential=WCA), "leave out the order"),
        (lambda: aoup.Wall(31, potential=WCA), "from 0 to 30"),
        (lambda: aoup.Wall(1, potential=lambda d: d), "must be an aoup.Potential"),
        (
            lambda: aoup.Wall(aoup.Particle(1e-6, 1, 1e-12, 3), potential=Potential.wca(1, 3)),
            "cutoff must be",
        ),
        (lambda: Potential.wca(1, 0), "sigma must be positive"),
        (lambda: Potential(3, 1), "callable"),
        (
            lambda: aoup.simulate(aoup.TwoWalls(1, 2, potential=WCA), time_step=0.01),
            "time_step must be at most",
        ),
    ],
)
def test_a_bad_potential_is_named(call, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        call()


def test_the_commands(cli, tmp_path):
    words = ["disk", "--eps", 2, "--radius", 3, "--potential", "lj93", 2, "1/2", 1.5]
    printed = cli("eval", *words, "--r", "2,2.5")[1]
    expected = aoup.Disk(2, 3, potential=Potential.lj93(2, 0.5, 1.5)).density([2, 2.5])
    assert (
        np.loadtxt(io.StringIO(printed), delimiter=",", skiprows=1)[:, 1].tolist()
        == expected.tolist()
    )
    assert cli("plot", *words, "--out", tmp_path / "disk.png")[0] == 0
    assert (
        "takes ENERGY SIGMA, got 1" in cli("eval", "wall", "--eps", 1, "--potential", "wca", 1)[2]
    )
    assert "one of lj126" in cli("eval", "wall", "--eps", 1, "--potential", "_named", 1)[2]
    assert "does not apply" in cli("eval", "corner", "--eps", 1, "--potential", "wca", 1, 1)[2]


def test_a_plot_shows_the_potential(figures):
    ax = aoup.Wall(1, potential=Potential.harmonic(0.1, 20)).plot()
    assert ("harmonic(0.1, 20)" in ax.get_title(), ax.get_xlim()[1] > 22) == (True, True)
