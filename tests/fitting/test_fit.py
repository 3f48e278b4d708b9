import itertools
import json
import math

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad

import aoup

EPS, LENGTH, SCALE = 1.3, 0.8, 40.0
MODELS = {
    "wall": (aoup.Wall(EPS), 1.0, lambda x: x - 1),
    "two-walls": (aoup.TwoWalls(EPS, 2.5 / LENGTH), (1, 6), lambda x: x - 3.5),
    "disk": (aoup.Disk(EPS, 5 / LENGTH), (1, 6), lambda x: x - 1),
}


def binned(geometry, bins=12, noise=0.0, seed=0):
    """Bins as wide as the layer, averaged by adaptive quadrature."""
    model, _, place = MODELS[geometry]
    edges, power = np.linspace(1, 6, bins + 1), geometry == "disk"
    means = np.array(
        [
            quad(lambda x: model.density(place(x) / LENGTH) * (x - 1) ** power, a, b)[0]
            / quad(lambda x: (x - 1) ** power, a, b)[0]
            for a, b in itertools.pairwise(edges)
        ]
    )
    values = SCALE * means + np.random.default_rng(seed).normal(0, noise, bins)
    return aoup.Profile((edges[1:] + edges[:-1]) / 2, values, noise or 1e-3)


@pytest.mark.parametrize("geometry", MODELS)
def test_wide_bins_give_the_parameters_back(geometry):
    found = aoup.fit(geometry, binned(geometry), walls=MODELS[geometry][1])
    assert (found.eps, found.length, found.scale) == pytest.approx((EPS, LENGTH, SCALE), rel=1e-6)


def test_a_wall_on_the_right():
    profile = binned("wall")
    assert aoup.fit(
        "wall", aoup.Profile(-profile.position, profile.density, 1e-3), walls=-1
    ).eps == pytest.approx(EPS, rel=1e-6)


@pytest.mark.thorough
def test_the_errors_match_the_scatter_of_repeats():
    fits = [
        aoup.fit("wall", binned("wall", 30, 0.3, seed), walls=1, scale=SCALE) for seed in range(16)
    ]
    for name, true in (("eps", EPS), ("length", LENGTH)):
        pulls = [(getattr(own, name) - true) / getattr(own, f"{name}_error") for own in fits]
        assert 0.55 < math.sqrt(np.mean(np.square(pulls))) < 1.6
    assert 0.75 < np.mean([own.chi_squared / own.degrees for own in fits]) < 1.25


def test_holding_everything_is_a_comparison(figures):
    profile = binned("two-walls", 30, 0.3)
    right = aoup.fit("two-walls", profile, walls=(1, 6), eps=EPS, length=LENGTH, scale=SCALE)
    assert (right.degrees, right.eps_error) == (30, 0)
    assert right.p_value > 0.01
    assert right.plot()[1].get_ylabel() == "residual / error"
    with pytest.warns(aoup.ProfileWarning, match="does not fit"):
        aoup.fit("two-walls", profile, walls=(1, 6), eps=1.1 * EPS, length=LENGTH, scale=SCALE)


def test_a_flat_profile_determines_nothing_but_its_scale():
    profile = aoup.Profile(
        np.arange(20) + 0.5, 7 + np.random.default_rng(2).normal(0, 0.1, 20), 0.1
    )
    with pytest.warns(aoup.ProfileWarning, match="do not determine"):
        found = aoup.fit("two-walls", profile, walls=(0, 20))
    assert found.warnings == ("the data do not determine eps", "the data do not determine length")
    assert found.scale == pytest.approx(7, abs=0.1)
    json.dumps(found.as_json(), allow_nan=False)


def test_a_wrong_shape_is_noticed_without_errors():
    profile = binned("wall", 60)
    with pytest.warns(aoup.ProfileWarning, match="follow a trend"):
        aoup.fit(
            "wall",
            aoup.Profile(profile.position, profile.density + 3 * np.sin(5 * profile.position)),
            walls=1,
        )


def test_lammps_blocks_from_our_simulator_and_reduced_coordinates(cli, tmp_path):
    model, lines = (
        aoup.TwoWalls(aoup.Particle(0.9, 2, 0.5, 3), 4),
        ["# Chunk Coord1 Ncount density/number"],
    )
    for block in range(10):
        density = aoup.simulate(
            model, walkers=100, duration=400, time_step=0.04, bins=40, seed=block
        ).density
        lines += [
            f"{block} 40",
            *(
                f" {k + 1} {(k + 0.5) / 40:g} {100 * rho:g} {rho:g}"
                for k, rho in enumerate(density)
            ),
        ]
    path = tmp_path / "slit.profile"
    path.write_text("\n".join(lines) + "\n")
    status, _, message = cli("fit", "two-walls", path, "--walls", 0, 8)
    assert status == 2
    assert "--reduced" in message
    status, printed, _ = cli(
        "fit",
        "two-walls",
        path,
        "--walls",
        0,
        8,
        "--reduced",
        "--json",
        "--plot",
        tmp_path / "fit.png",
    )
    found = json.loads(printed)
    assert abs(found["eps"] - model.eps) < 3 * found["eps_error"] < 0.1
    assert abs(found["length"] - math.sqrt(2)) < 3 * found["length_error"] < 0.5
    assert (tmp_path / "fit.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"walls": (6, 1)}, "walls"),
        ({"walls": (10, 60)}, "check the walls"),
        ({"walls": (1, 6), "eps": -1}, "eps"),
        ({"walls": (1, 6), "length": 0}, "length"),
        ({"potential": aoup.Potential.wca(1, 1)}, "--walls"),
        ({"speed": 1}, "dim"),
        ({"speed": 1, "diffusivity": 1, "dim": 2}, "not both"),
        ({"side": "outside"}, "of a disk or a sphere"),
        ({"skip": 2}, "only with a path"),
    ],
)
def test_bad_input_is_named(options, cause):
    with pytest.raises(ValueError, match=cause):
        aoup.fit("two-walls", binned("two-walls"), **options)


def test_counts_in_a_disk_are_divided_by_the_rings_areas():
    rings = binned("disk")
    counts = aoup.Profile(rings.position, rings.density * (rings.position - 1), 1e-3, counts=True)
    found = aoup.fit("disk", counts, walls=(1, 6))
    assert (found.eps, found.length) == pytest.approx((EPS, LENGTH), rel=1e-6)


def test_a_bin_that_straddles_a_wall_is_partly_empty():
    model, walls, place = MODELS["two-walls"]
    edges = np.linspace(0.8, 6.3, 12)
    means = [
        quad(lambda x: model.density(place(x) / LENGTH), *np.clip(ends, *walls))[0] / 0.5
        for ends in itertools.pairwise(edges)
    ]
    profile = aoup.Profile(edges[1:] - 0.25, SCALE * np.array(means), 1e-3)
    found = aoup.fit("two-walls", profile, walls=walls)
    assert (found.eps, found.length, found.scale) == pytest.approx((EPS, LENGTH, SCALE), rel=1e-6)


def test_blocks_that_move_as_a_whole_set_the_error():
    """Each block has its own scale, so the bins' errors do not average out."""
    clean, scales = binned("wall", 40), 1 + np.random.default_rng(0).normal(0, 0.01, 12)
    blocks = np.outer(scales, clean.density)
    error = blocks.std(axis=0, ddof=1) / math.sqrt(12)
    profile = aoup.Profile(clean.position, blocks.mean(axis=0), error, blocks=blocks)
    assert aoup.fit("wall", profile, walls=1, eps=EPS, length=LENGTH).scale_error == pytest.approx(
        SCALE * scales.std(ddof=1) / math.sqrt(12) * stats.t.ppf(stats.norm.cdf(1), 11), rel=1e-6
    )


@pytest.mark.thorough
@pytest.mark.parametrize("known", ["diffusivity", "speed"])
def test_physical_parameters_and_their_errors(known):
    swimmer, x = (
        aoup.Swimmer(3, 0.4, 3, rotational_diffusivity=0.3, tumble_rate=0.2),
        np.linspace(0, 3, 10),
    )
    exact, told = (
        aoup.Wall(swimmer).density(x),
        {"walls": 0, "dim": 3, "tumbling": 0.25, known: getattr(swimmer, known)},
    )

    def fitted(density):
        return aoup.fit("wall", aoup.Profile(x, density, 0.01, 0), **told).physical

    found = fitted(exact)
    assert {name: own[0] for name, own in found.items()} == pytest.approx(
        {name: getattr(swimmer, name) for name in found}
    )
    assert (len(found), found[known][1]) == (5, 0)
    # The errors are those that moving each point by its own would give.
    moved = [fitted(exact + 1e-5 * own) for own in np.eye(10)]
    for name, (value, error) in found.items():
        assert 1e3 * np.linalg.norm([own[name][0] - value for own in moved]) == pytest.approx(
            error, rel=0.01
        )


def test_counts_in_a_sphere_are_divided_by_the_shells_volumes():
    model, edges = aoup.Sphere(EPS, 5 / LENGTH), np.linspace(0, 5, 9)
    counts = [
        quad(lambda r: SCALE * model.density(r / LENGTH) * 4 * math.pi * r * r, *ends)[0]
        for ends in itertools.pairwise(edges)
    ]
    found = aoup.fit("sphere", aoup.Profile(edges[1:] - 5 / 16, counts, counts=True), walls=5)
    assert (found.eps, found.length, found.scale) == pytest.approx((EPS, LENGTH, SCALE), rel=1e-6)


def test_short_blocks_are_merged():
    """Each of 16 independent blocks is repeated, which must not shrink the errors."""
    clean, generator = binned("wall", 30), np.random.default_rng(0)
    long = clean.density + generator.normal(0, 0.5, (16, 30))
    short = np.repeat(long, 8, axis=0) + generator.normal(0, 0.01, (128, 30))
    few, many = (
        aoup.fit("wall", aoup.Profile(clean.position, own.mean(axis=0), blocks=own), walls=1)
        for own in (long, short)
    )
    assert many.eps_error == pytest.approx(few.eps_error, rel=0.02)
    assert "128 blocks, merged into 16" in " ".join(many.notes)


def test_a_layer_within_the_first_bin_determines_nothing():
    """Only its excess shows, which any eps gives with some length."""
    density = 1 + 1e-4 * np.random.default_rng(0).normal(size=6) + 0.03 * (np.arange(6) == 0)
    with pytest.warns(aoup.ProfileWarning, match="do not determine"):
        found = aoup.fit("wall", aoup.Profile(np.arange(6) + 0.5, density, 1e-4), walls=0)
    assert found.eps_error > found.eps / 2
