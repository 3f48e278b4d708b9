"""The report's figures. Each function's docstring is its title and caption."""

import math
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from .. import AccuracyWarning, Corner, CorrugatedWall, Corrugation, Disk, TwoWalls, Wall, Wedge
from ..codegen.build.measure import reference
from ..physics.geometries import GEOMETRIES
from .paper.wedge import tip_delta
from .routes import resummed

_EPS = "\u03b5"
_X_LABEL = "x [\u03bb]"


def _figure(columns: int = 1, width: float = 6.4) -> tuple[Figure, Any]:
    """A figure with one row of panels, and their axes."""
    figure = Figure((max(width, 4.9 * columns), 3.9), layout="constrained")
    return figure, figure.subplots(1, columns)


def _plot_series_errors(ax: Any, title: str, build: Callable[..., Any], x: np.ndarray) -> None:
    orders = range(2, 25, 2)
    for eps in (0.25, 0.5, 0.9):
        converged = build(eps).density(x)
        errors = [np.abs(build(eps, order=n).density(x) - converged).max() + 1e-16 for n in orders]
        ax.semilogy(orders, errors, ".-", label=f"{_EPS} = {eps}")
    ax.set_title(title)


def _plot_re_expanded_errors(ax: Any, x: np.ndarray) -> None:
    orders = range(4, 49, 4)
    points = x[:, None].tolist()
    for eps in (1.0, 2.0, 5.0):
        series = [resummed(GEOMETRIES["wall"], {}, eps, n) for n in orders]
        densities = [reference(expansion, "density", points)[0] for expansion in series]
        errors = np.abs(densities - Wall(eps).density(x)).max(axis=1)
        ax.semilogy(orders, errors, ".-", label=f"{_EPS} = {eps:g}")
    ax.set_title("Wall, re-expanded")


def errors_by_order() -> Figure:
    """Error against order. The largest difference from the converged density: of the paper's
    series at a wall and in a disk of radius 2, and of the wall's series re-expanded in w."""
    figure, axes = _figure(3)
    at_wall, in_disk, re_expanded = axes
    x = np.linspace(0, 2, 41)
    _plot_series_errors(at_wall, "Wall", Wall, x)
    _plot_series_errors(in_disk, "Disk", partial(Disk, radius=2), x)
    _plot_re_expanded_errors(re_expanded, x)
    for ax in axes:
        ax.set(xlabel="order", ylabel="error of the density")
        ax.legend()
    return figure


def truncations() -> Figure:
    """Where the truncations part ways. Left: the density at a wall for an activity of 1.1.
    Right: the excess against the activity. A high order helps only below 1."""
    figure, (left, right) = _figure(2)
    x = np.linspace(0, 3, 300)
    activities = np.linspace(0, 2, 61)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", AccuracyWarning)
        for order, name, style in (
            (2, "order 2", ":"),
            (4, "order 4 (the paper's)", "--"),
            (20, "order 20", "-."),
            (None, "converged", "k"),
        ):
            left.plot(x, Wall(1.1, order).density(x), style, label=name)
            excesses = [Wall(eps, order).excess for eps in activities]
            right.plot(activities, excesses, style, label=name)
    left.set(xlabel=_X_LABEL, ylabel="density [\u03c1\u2080]", title=f"{_EPS} = 1.1")
    right.set(xlabel=_EPS, ylabel="excess [\u03c1\u2080 \u03bb]", ylim=(-0.1, 2))
    left.legend()
    return figure


def wall_orders() -> Figure:
    """Orders at a wall. The paper's two terms of the density, and the next two."""
    figure, ax = _figure()
    x = np.linspace(0, 4, 300)
    for n in (2, 4, 6, 8):
        ax.plot(x, Wall(1, n).density(x) - Wall(1, n - 2).density(x), label=f"$\\epsilon^{n}$")
    ax.set(xlabel=_X_LABEL, ylabel="coefficient in the density")
    ax.legend()
    return figure


def circulation() -> Figure:
    """Circulation in phase space. At a wall to first order, and converged in a slit."""
    figure, axes = _figure(2)
    Wall(0.5, 1).plot("phase_current", axes[0], x=(0, 3), eta=(-2, 2))
    TwoWalls(1, 1.5).plot("phase_current", axes[1], eta=(-2, 2))
    return figure


def corner_propulsion() -> Figure:
    """Propulsion in the corner. The particles point into it, and gather there."""
    figure, axes = _figure(2)
    for ax, field in zip(axes, ("mean_propulsion", "density"), strict=True):
        Corner(0.5).plot(field, ax, x=(0, 2), y=(0, 2))
    return figure


def wedge_propulsion() -> Figure:
    """Propulsion in a wedge of opening pi/8. On the right, its component along the centre line."""
    figure, axes = _figure(2)
    wedge = Wedge(0.5, math.pi / 8, order=1)
    r = np.linspace(0, 15, 300)
    wedge.plot("mean_propulsion", axes[0], x=(0, 8), y=(-2, 2))
    axes[1].plot(r, wedge.mean_propulsion(r, 0)[0] / 0.5)
    axes[1].set(xlabel="r [\u03bb]", ylabel=f"mean propulsion x / {_EPS} [\u03c3]")
    return figure


def circle() -> Figure:
    """Both sides of a circle of radius 10. The second order, with the centre held at 1."""
    figure, ax = _figure()
    inside = Disk(1, 10, order=2)
    outside = Disk(1, 10, "outside", order=2)
    depth = np.linspace(0, 4, 200)
    ax.plot(10 - depth, inside.density(10 - depth) - inside.density(0), label="inside")
    ax.plot(10 + depth, outside.density(10 + depth) - 1, label="outside")
    ax.axhline(1, color="0.5", linestyle=":", label="at a flat wall")
    ax.set(xlabel="r [\u03bb]", ylabel="$\\epsilon^2$ term of the density")
    ax.legend()
    return figure


def tip() -> Figure:
    """The tip against the angle. Dots are the paper's l = 1 to 15, from the compiled wedge down to
    pi/512 and from the tip integral below that."""
    figure, (left, right) = _figure(2)
    angles = np.linspace(0.15, 6.2, 14)
    papers_angles = math.pi / 2.0 ** np.arange(15)
    values = [
        Wedge(1, angle).density(0, 0) - 1 if angle >= math.pi / 512 else tip_delta(angle)
        for angle in papers_angles
    ]
    dense = np.sort(np.r_[angles, papers_angles[:7]])
    left.plot(dense, [tip_delta(angle) for angle in dense], label="tip integral")
    left.plot(papers_angles, values, "k.", label="l = 1 to 15")
    tangent = 1 - 2 * math.log(2) / math.pi * (angles - math.pi)
    left.plot(angles, tangent, ":", label="slope -2 ln 2 / \u03c0")
    right.semilogx(papers_angles, values, "k.")
    right.semilogx(papers_angles, 2.7540047 - np.log(papers_angles), label="2.7540047 - ln 2\u03b1")
    right.semilogx(
        papers_angles, 2.377 - np.log(papers_angles) / 2, "--", label="the printed slope, -1/2"
    )
    for ax in (left, right):
        ax.set(xlabel="opening 2\u03b1 [rad]", ylabel="\u0394 at the tip")
        ax.legend()
    left.set_ylim(0, 6)
    return figure


def sawtooth() -> Figure:
    """Currents at a sawtooth. The linear theory with 20 modes, for the asymmetries 0 and 0.5."""
    figure, axes = _figure(2)
    for ax, asymmetry in zip(axes, (0, 0.5), strict=True):
        shape = Corrugation.sawtooth(0.05, 4, asymmetry)
        wall = CorrugatedWall(0.5, shape, order=2, amplitude_order=1)
        wall.plot("current", ax, x=(-2, 2), y=(-0.1, 2.5))
    return figure


def ratchet() -> Figure:
    """The ratchet current. For h = delta (cos kx + sin(2kx) / 2) of period 4: the net current by
    order in the amplitude, and the flow at delta = 0.3."""
    figure, (left, right) = _figure(2)
    amplitudes = np.linspace(0, 0.31, 12)
    shapes = [Corrugation.fourier(4, [delta], [0, delta / 2]) for delta in amplitudes]
    for order, style in ((3, ":"), (5, "--"), (7, "-."), (None, "k")):
        currents = [CorrugatedWall(1, shape, 2, order).net_current for shape in shapes]
        left.plot(amplitudes, currents, style, label=f"order {order}" if order else "converged")
    left.set(xlabel="\u03b4 [\u03bb]", ylabel="net current / $\\epsilon^2$ [\u03c1\u2080 D]")
    left.legend()
    wall = CorrugatedWall(0.5, Corrugation.fourier(4, [0.3], [0, 0.15]))
    wall.plot("current", right, x=(-2, 2), y=(-0.5, 2.5))
    return figure


# A report has a figure if it has checks of one of the figure's geometries.
FIGURES: dict[Callable[[], Figure], tuple[str, ...]] = {
    errors_by_order: ("wall", "disk-inside"),
    truncations: ("wall",),
    wall_orders: ("wall",),
    circulation: ("wall", "two-walls"),
    corner_propulsion: ("corner",),
    wedge_propulsion: ("wedge",),
    circle: ("disk-inside", "disk-outside"),
    tip: ("wedge",),
    sawtooth: ("corrugated-wall",),
    ratchet: ("corrugated-wall",),
}
