"""The gallery's pictures. Each function draws the one of its name."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import particles
from matplotlib.figure import Figure
from sketch import SIZE, Point, Sketch, panels

import aoup

WIDE, TALL = (-3.3, 3.3), (-1.5, 1.5)
CHEVRON = [(1, 0), (-1, 1), (-0.3, 0), (-1, -1)]


def _sketch(density: Callable[..., Any], x: Point = WIDE, y: Point = TALL) -> Sketch:
    return Sketch(panels()[1], density, x, y)


def _flat(model: Any, x: Point = WIDE) -> Sketch:
    """The density as a curve too, in the upper half."""
    sketch = _sketch(lambda x, _: model.density(x), x)
    points = np.linspace(*x, 1200)
    density = model.density(points)
    sketch.curve(points, 0.15 + 1.2 * density / np.nanmax(density), "#08519c")
    sketch.axes(1.3)
    return sketch


def wall() -> Sketch:
    sketch = _flat(aoup.Wall(1), (-0.8, 5.8))
    sketch.label((3, 1.05), "density", "#08519c")
    sketch.label((4.9, -0.8), "bulk")
    return sketch


def two_walls() -> Sketch:
    sketch = _flat(aoup.TwoWalls(1, 2.5))
    sketch.guide((0, 0), (0, -1))
    sketch.size("half_width", (0, -1), (2.5, -1))
    return sketch


def soft_wall() -> Sketch:
    potential = aoup.Potential.harmonic(3, 1.8)
    sketch = _flat(aoup.Wall(1, potential=potential), (-0.8, 5.8))
    x = np.linspace(0, 5.8, 300)
    sketch.curve(x, -1 + 0.08 * potential(x), SIZE, "--")
    sketch.label((3.6, -0.75), "potential", SIZE, family="monospace")
    sketch.guide((1.8, -1.4), (1.8, 1.5))
    sketch.size("cutoff", (0, -1.3), (1.8, -1.3), (-0.2, 0.2))
    return sketch


def _ramp(sketch: Sketch, foot: float, towards: int) -> None:
    sketch.guide((foot, -1.5), (foot, 1.5))
    sketch.arrow((foot - 1.3 * towards, -0.8), (foot - 0.2 * towards, -0.8), SIZE)
    sketch.label((foot - 0.8 * towards, -0.55), "force", SIZE, family="monospace")


def ramp() -> Sketch:
    sketch = _flat(aoup.Ramp(1, 3), (-2.3, 4.3))
    _ramp(sketch, 0, +1)
    sketch.label((3.4, -0.8), "bulk")
    return sketch


def two_ramps() -> Sketch:
    sketch = _flat(aoup.Ramp(1, 3, 1.8))
    _ramp(sketch, -1.8, +1)
    _ramp(sketch, 1.8, -1)
    sketch.guide((0, 0), (0, -1))
    sketch.size("half_width", (0, -1), (1.8, -1))
    return sketch


def run_and_tumble() -> Sketch:
    sketch = _flat(aoup.RunAndTumble.dimensionless(1, 2.5))
    sketch.guide((0, 0), (0, -1))
    sketch.size("half_width", (0, -1), (2.5, -1))
    sketch.ax.plot(-1.3, -1, "o", color=SIZE)
    sketch.size("\u00b1speed", (-2, -1), (-0.6, -1), (0, 0.28))
    return sketch


def corner() -> Sketch:
    sketch = _sketch(aoup.Corner(1).density, (-0.8, 5.8), (-0.6, 2.4))
    sketch.axes(2.5, 1.7)
    sketch.label((4.9, 1.8), "bulk")
    return sketch


def box() -> Sketch:
    sketch = _sketch(aoup.Box(1, (2.8, 1.25)).density)
    sketch.axes(1.2, 0.7)
    sketch.guide((0, 0), (0, -0.8))
    sketch.guide((0, 0), (-2.2, 0))
    sketch.size("half_widths[0]", (0, -0.8), (2.8, -0.8))
    sketch.size("half_widths[1]", (-2.2, 0), (-2.2, 1.25), (1, 0))
    return sketch


def _round(ax: Any, model: Any, reach: float) -> Sketch:
    sketch = Sketch(ax, lambda x, y: model.density(np.hypot(x, y)), *[(-reach, reach)] * 2)
    radius = model.radius
    sketch.size("radius", (0, 0), (-radius, 0), (0.05, 0.25))
    sketch.coordinate("r", (1.1, -0.9) if reach < 1.5 * radius else (1.5, -1.2))
    if not isinstance(model, aoup.Disk):
        turn = np.linspace(0, math.pi, 100)
        sketch.curve(radius * np.cos(turn), -0.3 * radius * np.sin(turn), style="--")
    return sketch


def _both_sides(kind: Any) -> Sketch:
    for ax, side, radius in zip(panels(2)[1], ("inside", "outside"), (2, 1.2), strict=True):
        sketch = _round(ax, kind(1, radius, side), 2.3)
        ax.set_title(f'side="{side}"', color=SIZE, family="monospace", fontsize=10)
    return sketch


def absorbing_sphere() -> Sketch:
    sketch = _round(panels()[1], aoup.AbsorbingSphere(1, 1.2), 2.3)
    for angle in np.radians([20, 60, 100]):
        x, y = math.cos(angle), math.sin(angle)
        sketch.arrow((2 * x, 2 * y), (1.25 * x, 1.25 * y), SIZE)
    sketch.label((1.2, 2), "reactivity", SIZE, family="monospace")
    return sketch


def gravity() -> Sketch:
    sketch = _flat(aoup.Wall(1, gravity=1), (-0.8, 5.8))
    sketch.arrow((3.6, -0.8), (2.2, -0.8), SIZE)
    sketch.label((2.9, -0.55), "gravity", SIZE, family="monospace")
    return sketch


def _energy(sketch: Sketch, energy: Callable[..., Any], highest: float) -> None:
    """The energy as a dashed curve, in the lower half."""
    x = np.linspace(*sketch.x, 1200)
    height = energy(x) / highest
    sketch.curve(x, np.where(height <= 1, height - 1.3, np.nan), SIZE, "--")


def trap() -> Sketch:
    model = aoup.Trap(1, "(x**2 - 3)**2 / 3")
    sketch = _flat(model)
    _energy(sketch, model.energy, 5)
    sketch.label((0, -1.1), "energy", SIZE, family="monospace")
    return sketch


def landscape() -> Sketch:
    model = aoup.Landscape(2, "4 * min(x % 2.2 / 1.8, (2.2 - x % 2.2) / 0.4)", 2.2)
    sketch = _flat(model)
    _energy(sketch, model.energy, 5)
    sketch.label((-1.5, -0.5), "energy", SIZE, family="monospace")
    sketch.size("period", (0, -1.4), (2.2, -1.4), (0.3, 0.2))
    return sketch


def pair() -> Sketch:
    model = aoup.Pair(1.5, 1.2, 2)
    reach = (-2.3, 2.3)
    sketch = Sketch(panels()[1], lambda x, y: model.density(np.hypot(x, y)), reach, reach)
    turn = np.exp(1j * np.linspace(0, 2 * math.pi, 100))
    for centre in (0, 1.75 * np.exp(-0.7j)):
        outline = centre + 0.6 * turn
        sketch.curve(outline.real, outline.imag)
    sketch.size("diameter", (0, 0), (-1.2, 0), (0, 0.35))
    sketch.coordinate("r", (1.34, -1.13))
    return sketch


def wedge() -> Sketch:
    half = math.pi / 8
    sketch = _sketch(aoup.Wedge(0.2, 2 * half).density, (-1.2, 5.4))
    sketch.axes(4.2, 1)
    turn = np.linspace(-half, half, 50)
    sketch.curve(2.4 * np.cos(turn), 2.4 * np.sin(turn), SIZE)
    sketch.label((2.85, 0.5), "angle", SIZE, family="monospace")
    return sketch


def corrugated_wall() -> Sketch:
    model = aoup.CorrugatedWall(0.2, aoup.Corrugation.cosine(0.5, 2.8))
    sketch = _sketch(model.density, (-2.2, 4.4), (-1, 2))
    sketch.axes(1.9, 1.4)
    sketch.size("period", (0, 0.85), (2.8, 0.85))
    sketch.guide((2.8, 0.85), (2.8, 0))
    sketch.guide((-2.2, 0), (0, 0))
    sketch.size("amplitude", (-1.4, 0), (-1.4, -0.5), (0, 0.5))
    sketch.label((3.7, 1.1), "y = h(x)")
    return sketch


def region() -> Sketch:
    points = [(-2.8, -1.1), (2.8, -1.1), (1.6, 1.1), (-2.2, 1.1)]
    post = aoup.Outline.circle(0.45, center=(-1.3, 0))
    sketch = _sketch(aoup.Region(0.5, points, [post], order=2).density)
    sketch.axes(1.1, 0.55)
    for k, (x, y) in enumerate(points):
        sketch.ax.plot(x, y, "o", color=SIZE)
        sketch.label((x, 1.22 * y), f"outline[{k}]", SIZE, family="monospace", fontsize=8)
    sketch.label((-1.3, -0.7), "holes[0]", SIZE, family="monospace")
    return sketch


def bath() -> Sketch:
    model = aoup.Obstacles(1, [CHEVRON], tolerance=1e-3)
    sketch = _sketch(model.density, (-4.4, 4.4), (-2, 2))
    sketch.streamlines(model.current)
    sketch.axes(2.2, 1.4)
    sketch.label((-1, -1.3), "holes[0]", SIZE, family="monospace")
    sketch.label((3.7, 1.5), "bulk")
    return sketch


def lattice() -> Sketch:
    model = aoup.Obstacles(1, [CHEVRON], cell=(4, 3), tolerance=1e-3)
    sketch = _sketch(model.density, (-6.6, 6.6), (-3, 3))
    sketch.curve([-2, 2, 2, -2, -2], [-1.5, -1.5, 1.5, 1.5, -1.5], SIZE, ":")
    sketch.axes(1.5, 1)
    sketch.size("cell[0]", (-2, -1.5), (2, -1.5), (0, 0.35))
    sketch.size("cell[1]", (2, -1.5), (2, 1.5), (0.95, 1.3))
    return sketch


def channel() -> Sketch:
    teeth = aoup.Corrugation.sawtooth(0.35, 2.8, asymmetry=0.5, modes=3)
    waves = aoup.Corrugation.cosine(0.15, 2.8)
    model = aoup.Channel(1, teeth, waves, width=1.7, tolerance=1e-3)
    sketch = _sketch(model.density, (-2.2, 4.4), (-0.7, 2.3))
    sketch.axes(1.9, 1)
    sketch.guide((2.2, 0), (4.4, 0))
    sketch.guide((2.2, 1.7), (4.4, 1.7))
    sketch.size("width", (2.5, 0), (2.5, 1.7), (0.45, 0))
    sketch.label((0.7, -0.4), "lower", SIZE, family="monospace")
    sketch.label((1.4, 1.95), "upper", SIZE, family="monospace")
    return sketch


_NAMED = (wall, two_walls, soft_wall, run_and_tumble, corner, box, absorbing_sphere, pair)
_NAMED += (ramp, two_ramps, gravity, trap, landscape)
_NAMED += (wedge, corrugated_wall, region, bath, lattice, channel)
SKETCHES = {draw.__name__.replace("_", "-"): draw for draw in _NAMED} | {
    "disk": partial(_both_sides, aoup.Disk),
    "sphere": partial(_both_sides, aoup.Sphere),
}
PARTICLES = {draw.__name__.replace("_", "-"): draw for draw in particles.PICTURES}


def figure(name: str) -> Figure:
    return PARTICLES[name]() if name in PARTICLES else SKETCHES[name]().ax.figure
