"""Rounded positions and broken tracks: the profile and its errors stay honest, or it is told."""

import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import aoup
from aoup.fitting.loading import load

SAMPLES = Path(__file__).parent.parent / "files/samples"


def test_the_rounded_sample():
    fit = aoup.fit("two-walls", SAMPLES / "rounded.csv.gz", axis="x", walls=(0, 6))
    assert abs(fit.eps - 1.5) < fit.eps_error < 0.1
    assert (fit.warnings, fit.p_value > 0.05) == ((), True)
    with pytest.warns(aoup.ProfileWarning, match="steps of 0.1, which alias"):
        aoup.bin_trajectory(SAMPLES / "rounded.csv.gz", axis="x", bins=24)


@pytest.mark.parametrize(
    "rounded",
    [
        lambda x: np.round(x, 1),
        lambda x: np.round(x, 2),
        lambda x: np.round(np.round(x / 0.1083) * 0.1083, 4),
        lambda x: np.floor(x / 0.37) * 0.37 + 0.185,
        lambda x: np.where(x < 1, np.round(x, 2), np.round(x, 1)),
    ],
    ids=["a digit", "two digits", "pixels, printed", "coarse pixels", "significant digits"],
)
def test_bins_that_suit_the_rounding_hold_what_unrounded_positions_would(rounded):
    x = 6 * np.random.default_rng(0).beta(0.8, 0.8, (200, 500))
    profile = aoup.bin_trajectory(rounded(x), bounds=(-0.2, 6.3))
    edges = np.r_[
        profile.position - profile.width / 2, profile.position[-1] + profile.width[-1] / 2
    ]
    counts = np.histogram(x, edges)[0]
    assert (np.abs(profile.density * x.size - counts) < np.sqrt(counts + 1)).mean() > 0.97
    assert profile.density.sum() == pytest.approx(1)


@pytest.mark.parametrize(("pixel", "told"), [(0.05, None), (0.12, "blur"), (0.5, "blur")])
def test_pixels_in_a_disk(tmp_path, pixel, told):
    generator = np.random.default_rng(0)
    at = generator.uniform(-4, 4, (100_000, 2))
    at = at[generator.uniform(0, 3, len(at)) < aoup.Disk(1.5, 4).density(np.hypot(*at.T))]
    tracks = {"frame": np.arange(len(at)) // 500, "particle": np.arange(len(at)) % 500}
    tracks |= dict(zip("xy", np.round(at.T / pixel) * pixel, strict=True))
    pd.DataFrame(tracks).round(3).to_csv(tmp_path / "tracks.csv")
    with warnings.catch_warnings(action="ignore", category=aoup.ProfileWarning):
        profile = load(tmp_path / "tracks.csv", "disk", 4, {"center": (0, 0)})
        fit = aoup.fit("disk", profile, walls=4, length=1)
    if told:
        assert told in fit.warnings[0]
    else:
        assert (fit.eps, fit.warnings) == (pytest.approx(1.5, abs=3 * fit.eps_error), ())


def diffusing(seed, frames, particles, step):
    """Passive particles between mirrors at 0 and 1, as [frame, particle]."""
    generator = np.random.default_rng(seed)
    free = generator.uniform(0, 1, particles) + generator.normal(
        0, step, (frames, particles)
    ).cumsum(0)
    return np.abs((free + 1) % 2 - 1)


def in_pieces(x, length):
    """A table of tracks, in which each particle gets a new number every `length` frames."""
    frame, particle = np.indices(x.shape)
    piece = (frame + 3 * particle) // length
    return {
        "frame": frame.ravel(),
        "particle": (piece * x.shape[1] + particle).ravel(),
        "x": x.ravel(),
    }


def test_the_sample_of_broken_tracks():
    """Fits of such runs scatter by 0.19."""
    with pytest.warns(aoup.ProfileWarning, match="pieces that last about 10 .* too small"):
        fit = aoup.fit(
            "two-walls", SAMPLES / "broken_tracks.csv.gz", axis="x", walls=(0, 6), length=1
        )
    assert fit.eps_error > 0.08


@pytest.mark.filterwarnings("ignore:the first quarter")  # a test that may fail by chance
@pytest.mark.parametrize(
    ("frames", "length", "step", "blocks"),
    [(1500, 4, 0.1, "stretches"), (300, 100, 0.2, "groups"), (100, 100, 0.02, "groups")],
)
def test_errors_match_the_scatter_wherever_nothing_is_told(frames, length, step, blocks):
    """The statistic is the share of the positions in the outer quarters, which is 1/2."""
    deviations = []
    for seed in range(40):
        x = diffusing(seed, frames, 16, step)
        source = x if length == frames else in_pieces(x, length)
        profile = aoup.bin_trajectory(source, axis="x", bounds=(0, 1), bins=4)
        assert blocks in profile.notes[-1]
        outer = profile.blocks[:, [0, 3]].sum(axis=1)
        deviations.append((outer.mean() - 0.5) / outer.std(ddof=1) * np.sqrt(len(outer)))
    assert 0.7 < np.sqrt(np.mean(np.square(deviations))) < 1.45


@pytest.mark.parametrize(("frames", "particles", "length"), [(300, 16, 10), (30, 400, 8)])
def test_short_pieces_in_a_short_run_are_told(frames, particles, length):
    tracks = in_pieces(diffusing(0, frames, particles, 0.02), length)
    order = np.argsort(tracks["particle"])
    for table in (tracks, {name: column[order] for name, column in tracks.items()}):
        with pytest.warns(aoup.ProfileWarning, match="pieces.*too small"):
            aoup.bin_trajectory(table, axis="x", bounds=(0, 1))


def test_numbers_that_do_not_follow_the_particles_are_told():
    x = diffusing(0, 640, 62, 0.02)
    with pytest.warns(aoup.ProfileWarning, match="vary together|first quarter"):
        aoup.bin_trajectory(np.random.default_rng(1).permuted(x, axis=1), bounds=(0, 1))
    spots = in_pieces(x, 1)
    with pytest.warns(aoup.ProfileWarning, match="no tracks"):
        aoup.bin_trajectory(spots, axis="x", bounds=(0, 1))
