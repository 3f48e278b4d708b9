"""Fits in a harmonic trap."""

import json
import math
import pickle

import numpy as np
import pytest

import aoup
from aoup.verify import forced_fits
from aoup.verify.exact_walks import Recording, Tumbler, in_a_trap

TUMBLER = Tumbler(speed=3, diffusivity=0.5, tumble_rate=0.8, dim=3)


def write_dump(path, positions, side):
    """A LAMMPS dump of a periodic cube, from positions as [frame, particle, axis]."""
    lines = []
    for step, frame in enumerate(positions % side):
        lines += ["ITEM: TIMESTEP", str(step), "ITEM: NUMBER OF ATOMS", str(len(frame))]
        lines += ["ITEM: BOX BOUNDS pp pp pp", *[f"0 {side}"] * 3, "ITEM: ATOMS id x y z"]
        lines += [f"{atom + 1} {x:.5f} {y:.5f} {z:.5f}" for atom, (x, y, z) in enumerate(frame)]
    path.write_text("\n".join(lines) + "\n")


@pytest.mark.filterwarnings("ignore::aoup.ProfileWarning")
@pytest.mark.parametrize("axis", ["y", "xz", "xyz"])
def test_a_gaussian_gives_only_its_variance_even_across_a_periodic_face(axis, cli, tmp_path):
    positions = np.random.default_rng(0).normal([0.3, 9.8, 5], 0.7, (20, 300, 3))
    write_dump(tmp_path / "trap.dump", positions, side=10)
    status, printed, _ = cli("fit", "trap", tmp_path / "trap.dump", "--axis", axis, "--json")
    result = json.loads(printed)
    assert (status, len(result["warnings"])) == (0, 1)
    assert "eps, length or stiffness. They give only a variance" in result["warnings"][0]
    assert result["eps_error"] is result["stiffness_error"] is None
    assert abs(result["variance"] - 0.49) < 3 * result["variance_error"] < 0.04
    assert result["scale"] == pytest.approx(1, abs=0.01)
    if axis == "y":
        assert abs(result["center"] % 10 - 9.8) < 3 * result["center_error"] < 0.04


@pytest.mark.parametrize(
    ("dim", "chirality"), [(1, None), pytest.param(2, 0.7, marks=pytest.mark.slow), (3, None)]
)
def test_a_gaussian_particle_has_the_density_of_the_class(dim, chirality, figures):
    """With lambda and the stiffness held, the variance gives eps."""
    r = np.linspace(0, 3, 12)
    particle = aoup.Particle.dimensionless(0.8, max(dim, 2), chirality or 0)
    trap = aoup.Trap(particle, lambda r: 1.5 * r**2, dim)
    profile = aoup.Profile(2 * r, 5 * trap.density(r) / 2**dim, 1e-4, width=0)
    held = {"length": 2, "stiffness": 3 / 4, "trap_dim": dim, "chirality": chirality}
    result = aoup.fit("trap", profile, **held, center=0 if dim == 1 else None)
    assert (result.eps, result.scale) == pytest.approx((0.8, 5), rel=1e-6)
    assert result.variance == pytest.approx(4 * trap.mean_square / dim, rel=1e-6)
    stored = pickle.loads(pickle.dumps(result))
    assert stored.density(2 * r) == pytest.approx(profile.density, abs=1e-6)
    assert stored.plot()[0].get_title() == "Fit of trap"


@pytest.mark.slow
def test_a_swimmer_along_one_axis_with_the_stiffness_held():
    x = np.linspace(-3, 3, 15)
    swimmer = aoup.Swimmer(3, 0.5, 3, tumble_rate=0.8)
    density = aoup.Trap(swimmer, "0.5*3*x**2/2").density(x)  # k_B T is 0.5
    held = {"particle": "rtp", "dim": 3, "stiffness": 3, "length": swimmer.length}
    result = aoup.fit("trap", aoup.Profile(x - 1, density, 1e-3, width=0), **held)
    assert (result.eps, result.center, result.scale) == pytest.approx((swimmer.eps, -1, 1), 1e-4)


@pytest.mark.slow
def test_a_swimmers_shell_gives_everything():
    positions = 4 + in_a_trap(TUMBLER, 3, Recording(100, 300, interval=1), seed=0)
    profile = aoup.bin_trajectory(positions, axis="xyz", center="mean", equal_counts=True)
    result = aoup.fit("trap", profile, particle="rtp", dim=3, stiffness="fit", diffusivity=0.5)
    assert result.warnings == ()
    for name, value in (("eps", TUMBLER.eps), ("length", TUMBLER.length), ("stiffness", 3)):
        assert abs(getattr(result, name) - value) < 3 * getattr(result, f"{name}_error") < value / 3
    rate, error = result.physical["relaxation_rate"]
    assert (rate, error) == pytest.approx((result.stiffness / 2, result.stiffness_error / 2))


def test_a_swimmer_is_not_taken_for_a_gaussian_particle():
    positions = in_a_trap(TUMBLER, 3, Recording(100, 100, interval=1), seed=0)
    profile = aoup.bin_trajectory(positions, axis="xyz", center=(0, 0, 0), equal_counts=True)
    with pytest.warns(aoup.ProfileWarning):
        result = aoup.fit("trap", profile)
    assert "does not fit" in result.warnings[0]


def test_a_stray_position_is_left_out_in_any_unit():
    positions = np.random.default_rng(0).normal(3e-5, 4e-7, (40, 100, 2))
    positions[3, 4] = 1e-2
    profile = aoup.bin_trajectory(positions, axis="xy", center="mean", equal_counts=True)
    with pytest.warns(aoup.ProfileWarning, match="only a variance"):
        result = aoup.fit("trap", profile)
    assert abs(result.variance - 16e-14) < 3 * result.variance_error < 2e-14
    assert "1 positions lie beyond the bins" in " ".join(result.notes)


def test_a_search_that_starts_near_zero_does_not_stall():
    """The passive fit's unknowns both start there. In this run a tiny first step ended it."""
    experiment = forced_fits.EXPERIMENTS["Gaussian in a trap"]
    with pytest.warns(aoup.ProfileWarning, match="only a variance"):
        result = aoup.fit("trap", experiment.measure(24), trap_dim=1)
    assert abs(result.variance - 1 / 3) < 3 * result.variance_error < 0.01


def test_few_particles_are_binned_as_a_table_of_them_is():
    positions = np.random.default_rng(0).normal(size=(3000, 3))
    frame, particle = np.indices(positions.shape)
    table = {"frame": frame.ravel(), "particle": particle.ravel(), "x": positions.ravel()}
    from_array = aoup.bin_trajectory(positions, skip=7)
    from_table = aoup.bin_trajectory(table, axis="x", skip=7)
    np.testing.assert_allclose(from_array.blocks, from_table.blocks)


@pytest.mark.parametrize(
    ("start", "options", "cause"),
    [
        (0, {}, "say with --trap-dim"),
        (-2, {"trap_dim": 2}, "must be distances"),
        (0, {"trap_dim": 4}, "trap_dim must be an integer from 1 to 3"),
        (0, {"trap_dim": 3, "particle": "abp", "dim": 2}, "cannot be fitted in a trap in 3-D"),
        (0, {"trap_dim": 3, "chirality": 1}, "cannot be fitted in a trap in 3-D"),
        (0, {"trap_dim": 2, "center": 1}, "leave out center"),
        (-2, {"stiffness": 0}, "stiffness must be positive"),
        (-2, {"stiffness": 1e12}, "far too strong"),
        (-2, {"walls": 0}, "walls does not apply"),
        (-2, {"gravity": 1}, "gravity does not apply"),
    ],
)
def test_bad_input_is_named(start, options, cause):
    x = np.linspace(start, 2, 9)
    with pytest.raises(ValueError, match=cause):
        aoup.fit("trap", aoup.Profile(x, np.exp(-(x**2))), **options)


@pytest.mark.thorough
@pytest.mark.parametrize("name", ["floor", "tail", "one trapped particle", "Gaussian in a trap"])
def test_one_error_holds_the_truth_about_two_times_in_three(name):
    runs = 100
    deviations = [outcome.deviations for outcome in forced_fits.trials(name, range(runs))]
    covered = np.mean(np.abs(deviations) < 1, axis=0)
    assert covered == pytest.approx(0.683, abs=3 * math.sqrt(0.683 * 0.317 / runs))
