"""The kinks and the narrow places of an energy, found from its values alone.

Short panels cover the fluid. One on which a polynomial misses the energy is quartered, again and
again. Where the energy is smooth that soon stops. At a kink it stops only when the panel is so
short that the kink's place within it no longer matters, and at a jump it never does. The panels
overlap, so that nothing hides between two.
"""

import math
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from ..scanned import PANEL_NODES, TO_PANEL_SERIES, Energy

_STEPS_EACH = 16  # of the scan, in a first panel
_EVEN_PANELS = 251
_OVERLAP = 1.25  # a panel's sampled width over its own
_NARROWEST = 1e-24  # lambda. Beside 0, doubles would go on for ever.
_MOST_PANELS = 4000  # that are rough at once. More are noise, which no quartering mends.
_RESOLVED = 1e-13  # k_B T
_LOUDEST_NOISE = 1e-4  # k_B T
_KINK_ROUNDING = 4e-15  # lambda, or relative
_TANGENT_STEP = 1e4  # widths of a kink's last panel, over which the slopes beside it are taken
_STIFF = 4.0  # k_B T by which a panel's energy curves, if a layer of the density fits into it


class Feature(NamedTuple):
    """The last rough panel at some place. `jump` is what it missed, if it could shrink no more."""

    width: float
    middle: float
    jump: float
    kink: float = math.nan  # where the tangents from both sides meet, if the energy has such

    def place(self, hints: tuple[float, ...]) -> float:
        """The depth at which an element should end.

        Kinks tend to lie at round numbers, so it is a hint or the shortest decimal within the
        panel.
        """
        reach = self.width * _OVERLAP / 2
        if not math.isnan(self.kink):  # A fine mesh would find a kink beside its element's end.
            hint = next((x for x in hints if abs(x - self.middle) <= reach), None)
            around_the_kink = Feature(_KINK_ROUNDING * max(1, abs(self.kink)), self.kink, self.jump)
            return around_the_kink.place(()) if hint is None else hint
        finest = 1 - math.floor(math.log10(reach))
        decimals = [round(self.middle, digits) for digits in range(finest - 20, finest + 1)]
        return next(x for x in (*hints, *decimals, self.middle) if abs(x - self.middle) <= reach)


class Features(NamedTuple):
    narrowest_first: list[Feature]
    noise: float  # k_B T, in the energy's values. It is infinite if they follow no curve.


def find_features(energy: Energy, scan: Array, low: float, high: float) -> Features:
    """The features of the energy along a scan. It is sampled only from `low` to `high`."""
    # Panels that follow the scan miss nothing that it saw, but hide what makes it fine.
    like_the_scan = np.unique(np.r_[scan[::_STEPS_EACH], scan[-1]])
    even = np.linspace(scan[0], scan[-1], _EVEN_PANELS + 1)
    panels = np.r_[like_the_scan[:-1], even[:-1]], np.r_[like_the_scan[1:], even[1:]]
    noise = 0.0
    while noise < _LOUDEST_NOISE:
        features, louder_noise = _quartered(energy, *panels, (low, high), noise)
        if louder_noise is None:
            located = [_with_its_kink(feature, energy, low, high) for feature in features]
            return Features(sorted(located), noise)
        noise = louder_noise
    return Features([], math.inf)


def _with_its_kink(feature: Feature, energy: Energy, low: float, high: float) -> Feature:
    """The feature, with the place where the tangents from both sides meet, if they do.

    Quartering finds a kink to about ten digits, and the tangents give the rest.
    """
    width, middle = feature.width, feature.middle
    step = _TANGENT_STEP * width
    offsets = width + step * np.arange(3)
    if feature.jump or not low < middle - offsets[-1] < middle + offsets[-1] < high:
        return feature
    before = energy(middle - offsets)
    after = energy(middle + offsets)
    with np.errstate(invalid="ignore", divide="ignore"):
        slopes_before = -np.diff(before) / step
        slopes_after = np.diff(after) / step
        change = slopes_after[0] - slopes_before[0]
        is_straight = np.ptp(slopes_before) + np.ptp(slopes_after) < 1e-3 * abs(change)
        shift = (before[0] - after[0] + width * (slopes_before[0] + slopes_after[0])) / change
    is_kink = is_straight and abs(shift) < width
    return feature._replace(kink=float(middle + shift)) if is_kink else feature


def _quartered(
    energy: Energy, starts: Array, stops: Array, limits: tuple[float, float], noise: float
) -> tuple[list[Feature], float | None]:
    """Quarter the rough panels until none is left, and give the features and None.

    If too many are rough at once, give no features and a higher estimate of the noise.
    """
    features: list[Feature] = []
    middles = (starts + stops) / 2
    widths = stops - starts
    misfits = _misfits(energy, middles, widths, limits, noise)
    while True:
        is_rough = misfits > 0
        middles, widths, misfits = middles[is_rough], widths[is_rough], misfits[is_rough]
        if len(middles) > _MOST_PANELS:
            return [], max(4 * float(np.median(misfits)), 4 * noise)
        can_shrink = widths > 1e-14 * np.abs(middles) + _NARROWEST
        # A jump's last terms are its size over the degree.
        jumps = misfits[~can_shrink] * len(PANEL_NODES)
        features += map(Feature, widths[~can_shrink], middles[~can_shrink], jumps)
        middles, widths = middles[can_shrink], widths[can_shrink]
        if not len(middles):
            return features, None
        quarters = (middles[:, None] + widths[:, None] * np.array([-3, -1, 1, 3]) / 8).ravel()
        quarter_widths = np.repeat(widths / 4, 4)
        misfits = _misfits(energy, quarters, quarter_widths, limits, noise)
        is_last = ~misfits.reshape(-1, 4).any(axis=1)
        features += map(Feature, widths[is_last], middles[is_last], np.zeros(is_last.sum()))
        middles, widths = quarters, quarter_widths


def _misfits(
    energy: Energy, middles: Array, widths: Array, limits: tuple[float, float], noise: float
) -> Array:
    """The size of each panel's last terms, or 0 if it is resolved."""
    starts = np.maximum(middles - widths * _OVERLAP / 2, limits[0])
    stops = np.minimum(middles + widths * _OVERLAP / 2, limits[1])
    points = starts[:, None] + (stops - starts)[:, None] * (PANEL_NODES + 1) / 2
    values = energy(points.ravel()).reshape(points.shape)
    with np.errstate(invalid="ignore", over="ignore"):
        series = np.abs((values - values[:, :1]) @ TO_PANEL_SERIES.T)
        # The median leaves out a jump, which would otherwise pass for a steep slope's rounding.
        steps = np.sort(np.abs(np.diff(values)), axis=1)
        slopes = steps[:, len(PANEL_NODES) // 2] * len(PANEL_NODES) / widths
        rounding = 1e-15 * (np.abs(values).max(axis=1) + slopes * np.abs(middles))
    last_terms = series[:, -3:].max(axis=1)
    is_rough = (last_terms > _RESOLVED + rounding + noise) | (series[:, 2] > _STIFF)
    misfits = np.where(is_rough, np.maximum(last_terms, _RESOLVED), 0)
    return np.where(np.isfinite(values).all(axis=1), misfits, math.inf)
