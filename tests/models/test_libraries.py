import dask
import dask.array as da
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import aoup
from aoup.generated import wall

X = np.linspace(0, 2, 6)
MODEL = aoup.Wall(0.5, 20)
CALLS = [
    MODEL.density,
    lambda x: MODEL.phase_current(x, 0.3)[1],
    lambda x: aoup.Wedge(0.5, 2).current(x, 0)[0],
    lambda x: wall.density(x, 0.5),
    lambda x: aoup.apply(wall.phase_current, x, 0.3, 0.5)[1],
]


def never(*_, **__):
    raise AssertionError("computed too early")


@pytest.mark.parametrize("call", CALLS)
def test_labels_and_laziness_are_kept(call):
    expected = call(X)
    pd.testing.assert_series_equal(
        call(pd.Series(X, list("abcdef"))), pd.Series(expected, list("abcdef"))
    )
    labelled = xr.DataArray(X, {"depth": X})
    xr.testing.assert_equal(call(labelled), xr.DataArray(expected, {"depth": X}))
    with dask.config.set(scheduler=never):
        lazy, both = call(da.from_array(X, 2)), call(labelled.chunk(2))
    assert lazy.chunks == both.chunks == ((2, 2, 2),)
    assert np.array_equal(lazy.compute(), expected)
    assert np.array_equal(both.compute(), expected)


def test_xarray_broadcasts_by_name():
    x, eta = xr.DataArray(X, dims="x"), xr.DataArray([-1.0, 0.5], dims="eta")
    assert (
        MODEL.distribution(x, eta).dims == wall.phase_current(x, eta, 0.5)[0].dims == ("x", "eta")
    )


@pytest.mark.parametrize(
    ("model", "field", "labels", "streamlines"),
    [
        (aoup.Ramp(1, 2, 1), "density", ("x [\u03bb]", "density [\u03c1\u2080]"), False),
        (aoup.Disk(0.5, 2, order=2), "distribution", ("r [\u03bb]", "\u03b7_r [\u03c3]"), False),
        (
            aoup.Wall(aoup.Particle(1, 1, 1, 2)),
            "phase_current",
            ("x [length]", "\u03b7 [force]"),
            True,
        ),
        (aoup.Box(1, (1, 2, 3)), "polarization", ("x [\u03bb]", "y [\u03bb]"), True),
        (aoup.Wedge(0.5, 4.5), "current", ("x [\u03bb]", "y [\u03bb]"), True),
        (aoup.Corner(1), "current", ("x [\u03bb]", "y [\u03bb]"), False),
    ],
)
def test_plots_suit_the_field(figures, model, field, labels, streamlines):
    ax = model.plot(field)
    assert (ax.get_xlabel(), ax.get_ylabel()) == labels
    assert bool(ax.patches) == streamlines
    assert ax.lines


def test_a_plot_draws_the_field_on_the_given_axes(figures):
    from matplotlib import pyplot

    ax = pyplot.subplots()[1]
    assert MODEL.plot(ax=ax, x=(0, 1)) is ax
    x, y = ax.lines[0].get_data()
    assert np.array_equal(y, MODEL.density(x))


def test_the_optional_libraries_are_optional(python):
    printed = python("""
import sys
sys.modules.update(dict.fromkeys(["matplotlib", "pandas", "xarray", "dask"]))
import aoup
assert aoup.Wall(1).density([0]) > 1
try:
    aoup.Wall(1).plot()
except ImportError as error:
    print(error)
""")
    assert "pip install matplotlib" in printed


@pytest.mark.parametrize("keep_attrs", ["default", True, False])
@pytest.mark.parametrize("lazy", [False, True])
def test_xarray_gets_what_a_numpy_ufunc_gives(keep_attrs, lazy):
    x = xr.DataArray(X, {"depth": ("depth", X, {"units": "um"})}, name="x", attrs={"run": 7})
    eta = x[1:].assign_attrs(run=8, source="a")
    if lazy:
        x = x.chunk(2)
    with xr.set_options(keep_attrs=keep_attrs):
        like = np.hypot(x, eta).copy(data=MODEL.distribution(X[1:], X[1:]))
        xr.testing.assert_identical(MODEL.distribution(x, eta), like)
        for got in (MODEL.phase_current(x, eta), aoup.apply(wall.phase_current, x, eta, 0.5)):
            xr.testing.assert_identical(got[1].copy(data=like.data), like)


def test_a_dask_selection_of_unknown_length():
    x = da.from_array(X, 2)
    chosen = x[x > 0.5]
    for eta, plain in ((0.3, 0.3), (chosen, X[X > 0.5])):
        assert np.array_equal(
            MODEL.distribution(chosen, eta).compute(), MODEL.distribution(X[X > 0.5], plain)
        )
        assert np.array_equal(
            dask.compute(*MODEL.phase_current(chosen, eta)), MODEL.phase_current(X[X > 0.5], plain)
        )
