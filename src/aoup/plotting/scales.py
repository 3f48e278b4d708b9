"""The scales of a plot: of its axes, with their ticks, and of the field's values."""

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from ..solve.stretch import Span, WallStretch
from ..support.arrays import Array
from ..support.optional import optional

SCALES = ("auto", "linear", "log")
_TICK_GAP = 0.03  # of an axis: the room for one character of a label
_POWER_LIMITS = (-2, 4)  # beyond these powers of ten, the ticks share one factor
# A linear scale hides the typical value if the peak is this many times larger. A signed field
# decays to zero in the bulk, so a larger ratio is natural for it.
_CONTRAST = 6
_SIGNED_CONTRAST = 15
# A field may fall without bound, so a logarithmic scale ends at this share of its typical value.
_BELOW_TYPICAL = 1e-3


def require_scale(name: str, scale: object) -> None:
    if not isinstance(scale, str) or scale not in SCALES:
        raise ValueError(f"{name} must be one of {', '.join(SCALES)}, got {scale!r}")


def _matplotlib(module: str) -> Any:
    return optional(f"matplotlib.{module}", "plotting")


@dataclass(frozen=True)
class _DistanceLabels:
    """Labels a tick with its distance from the nearest wall, which is negative behind it."""

    walls: tuple[float, ...]
    fluid_is_below: bool  # of a single wall

    def distance(self, position: float) -> float:
        if len(self.walls) == 2:
            return min(position - self.walls[0], self.walls[1] - position)
        (wall,) = self.walls
        return wall - position if self.fluid_is_below else position - wall

    def __call__(self, position: float, _index: int | None = None) -> str:
        distance = self.distance(position)
        if not distance:
            return "0"
        digits, power = f"{distance:.2e}".split("e")
        text = f"{distance:.3g}" if abs(int(power)) <= 2 else f"{float(digits):g}e{int(power)}"
        return text.replace("-", "\u2212")


def _distance_ticks(
    stretch: WallStretch, span: Span, label: _DistanceLabels
) -> tuple[list[float], list[float]]:
    """The ticks that get a label, and the others. They lie at powers of ten from each wall."""
    low, high = span
    farthest = max(abs(end - wall) for end in span for wall in stretch.walls)
    powers = range(math.floor(math.log10(stretch.thickness)), math.ceil(math.log10(farthest)) + 1)

    def at_distances(factors: tuple[int, ...]) -> list[float]:
        """The ticks at these multiples of each power of ten from their nearest wall."""
        distances = [factor * 10.0**power for power in reversed(powers) for factor in factors]
        ticks = []
        for distance, wall, side in product(distances, stretch.walls, (-1, 1)):
            tick = wall + side * distance
            from_nearest_wall = min(abs(tick - other) for other in stretch.walls)
            if low <= tick <= high and from_nearest_wall > 0.999 * distance:
                ticks.append(tick)
        return ticks

    # The candidates come in order of merit, and each gets a label if there is still room for it.
    decades = at_distances((1,))
    candidates = [wall for wall in stretch.walls if low <= wall <= high] + decades
    if len(candidates) < 4:
        candidates += at_distances((5, 2, 3))

    def have_room(tick: float, other: float) -> bool:
        characters = 1.5 + (len(label(tick)) + len(label(other))) / 2
        return stretch.length((tick, other)) >= characters * _TICK_GAP * stretch.length(span)

    labelled: list[float] = []
    for tick in candidates:
        if all(have_room(tick, other) for other in labelled):
            labelled.append(tick)
    if len(labelled) < 2:
        labelled = [low, high]
    return sorted(labelled), sorted(set(decades) - set(labelled))


def shows_distances(axis: Any) -> bool:
    """Whether an earlier plot has stretched this axis."""
    return isinstance(getattr(axis.get_major_formatter(), "func", None), _DistanceLabels)


def set_axis(ax: Any, letter: str, span: Span, stretch: WallStretch, fluid_is_below: bool) -> None:
    """Scale the axis "x" or "y". The data keep their coordinates, so others can be drawn over."""
    axis = getattr(ax, f"{letter}axis")
    set_scale = getattr(ax, f"set_{letter}scale")
    if stretch.walls:
        ticker = _matplotlib("ticker")
        set_scale("function", functions=(stretch.forward, stretch.inverse))
        labels = _DistanceLabels(stretch.walls, fluid_is_below)
        labelled, unlabelled = _distance_ticks(stretch, span, labels)
        axis.set_major_locator(ticker.FixedLocator(labelled))
        axis.set_minor_locator(ticker.FixedLocator(unlabelled))
        axis.set_major_formatter(ticker.FuncFormatter(labels))
    else:
        if shows_distances(axis):
            set_scale("linear")
        shorten_ticks(axis)
    ax.set(**{f"{letter}lim": span})


def shorten_ticks(axis: Any) -> None:
    """Keep an axis's labels short and few enough not to overprint, in any units."""
    ticker = _matplotlib("ticker")
    low, high = sorted(axis.get_view_interval())
    if axis.get_scale() == "log" and 4 * low < high < 100 * low:  # too few powers of ten
        axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter(ticker.FormatStrFormatter("%g"))
        axis.set_minor_formatter(ticker.NullFormatter())
    formatter = axis.get_major_formatter()
    if axis.get_scale() != "linear" or not isinstance(formatter, ticker.ScalarFormatter):
        return
    formatter.set_powerlimits(_POWER_LIMITS)
    formatter.set_useMathText(True)
    locator = axis.get_major_locator()
    if axis.axis_name == "x" and isinstance(locator, ticker.MaxNLocator):
        locator.set_params(steps=[1, 2, 5, 10])


@dataclass(frozen=True)
class ValueScale:
    """How a field's values are shown. A logarithmic scale resolves sizes down to `smallest`."""

    logarithmic: bool
    smallest: float
    signed: bool

    def apply_to_curves(self, ax: Any, values: Array) -> None:
        if self.logarithmic and self.signed:
            ax.set_yscale("symlog", linthresh=self.smallest, linscale=1)
            ax.yaxis.get_major_locator().set_params(numticks=9)
        elif self.logarithmic:
            ax.set_yscale("log")
            if np.nanmin(values) < self.smallest:
                ax.set_ylim(self.smallest, 2 * np.nanmax(values))
        shorten_ticks(ax.yaxis)

    def colors(self, lowest: float, highest: float) -> Any:
        """Matplotlib's norm for values in that range."""
        colors = _matplotlib("colors")
        if highest - lowest <= 1e-12 * abs(highest):  # a constant, up to rounding
            far_end = 2 * highest if highest else 1  # which puts the constant in the middle
            return colors.Normalize(min(0, far_end), max(0, far_end))
        if not self.logarithmic or (highest <= self.smallest and not self.signed):
            return colors.Normalize(lowest, highest)
        if self.signed:
            return colors.SymLogNorm(self.smallest, vmin=lowest, vmax=highest)
        # Clipped, since a zero would otherwise be left blank, as if it were solid.
        return colors.LogNorm(max(lowest, self.smallest), highest, clip=True)


def value_scale(values: Array, sizes: Array, choice: str, may_be_zero: bool) -> ValueScale:
    """The scale for these values. `choice` is one of `SCALES`.

    `sizes` holds the field's largest size at each position that is drawn.
    A field that `may_be_zero` in the bulk, as a vector is, has no level there that must be shown.
    """
    peak = float(np.nanmax(np.abs(values)))
    sizes = sizes[sizes > 0]
    if not len(sizes):
        return ValueScale(logarithmic=False, smallest=0.0, signed=False)
    typical = max(float(np.median(sizes)), 1e-9 * peak)
    contrast = _SIGNED_CONTRAST if may_be_zero else _CONTRAST
    hides_the_bulk = peak > contrast * typical
    logarithmic = choice == "log" or (choice == "auto" and hides_the_bulk)
    signed = bool(np.nanmin(values) < -_BELOW_TYPICAL * typical)
    if may_be_zero or signed:  # a power of ten, within which the scale is linear
        smallest = 10.0 ** math.floor(math.log10(max(typical / 10, 1e-6 * peak)))
    else:
        smallest = _BELOW_TYPICAL * typical
    return ValueScale(logarithmic, smallest, signed)
