"""The time of a fit, beside that of one solve of its model."""

import time
from typing import Any, NamedTuple

import numpy as np
from timing import seconds, table

import aoup

_SIZE = 6  # the half-width or the radius
_BINS = 120
_BLOCKS = 10


class Case(NamedTuple):
    """A model whose own density, with noise, is fitted. A swimmer has a `dim`."""

    geometry: str
    eps: float
    particle: str = "aoup"
    dim: int | None = None
    soft: bool = False

    @property
    def name(self) -> str:
        return f"{self.geometry}, {self.particle}" + (", WCA" if self.soft else "")

    @property
    def _potential(self) -> aoup.Potential | None:
        return aoup.Potential.wca(1, 1) if self.soft else None

    def _model(self) -> Any:
        activity: Any = self.eps
        if self.dim:
            tumbling = 1 if self.particle == "rtp" else 0
            activity = aoup.Swimmer.dimensionless(self.eps, self.dim, tumbling)
        if self.geometry == "disk-outside":
            return aoup.Disk(activity, _SIZE, "outside", potential=self._potential)
        classes = {"two-walls": aoup.TwoWalls, "disk": aoup.Disk, "sphere": aoup.Sphere}
        return classes[self.geometry](activity, _SIZE, potential=self._potential)

    def solve(self) -> None:
        self._model().density(_SIZE)

    def noisy_profile(self) -> aoup.Profile:
        spans = {"two-walls": (-_SIZE, _SIZE), "disk-outside": (_SIZE, 2 * _SIZE)}
        edges = np.linspace(*spans.get(self.geometry, (0, _SIZE)), _BINS + 1)
        r = edges[:-1, None] + np.diff(edges)[:, None] * np.arange(0.5, 400) / 400  # [bin, point]
        model = self._model()
        density = np.average(model.density(r), axis=1, weights=model.domain.measure(r))
        noise = np.random.default_rng(0).normal(size=(_BLOCKS, _BINS))
        blocks = density + 0.02 * np.sqrt(density) * noise
        width = edges[1] - edges[0]
        return aoup.Profile(r.mean(axis=1), blocks.mean(axis=0), width=width, blocks=blocks)

    def fit(self, profile: aoup.Profile) -> aoup.Fit:
        walls = (-_SIZE, _SIZE) if self.geometry == "two-walls" else _SIZE
        swimmer = {"particle": self.particle, "dim": self.dim} if self.dim else {}
        return aoup.fit(self.geometry, profile, walls=walls, potential=self._potential, **swimmer)


CASES = {
    case.name: case
    for case in (
        Case("two-walls", 1.2),
        Case("two-walls", 30, "rtp", dim=3),
        Case("two-walls", 1.2, soft=True),
        Case("two-walls", 4.2, "abp", dim=2, soft=True),
        Case("disk", 1.2),
        Case("sphere", 4),
        Case("disk-outside", 1.2),
        Case("sphere", 10, "rtp", dim=3),
        Case("disk", 4.2, "abp", dim=2, soft=True),
        Case("disk", 1.2, soft=True),
    )
}


_TYPICAL = ("two-walls, aoup", "two-walls, abp, WCA", "disk, aoup", "sphere, rtp")


def fits(quick: bool) -> None:
    rows = []
    for name in _TYPICAL if quick else CASES:
        case = CASES[name]
        profile = case.noisy_profile()
        start = time.perf_counter()
        fitted_eps = case.fit(profile).eps
        spent = time.perf_counter() - start
        solves = spent / seconds(case.solve)
        rows.append([name, f"{case.eps:g}", f"{fitted_eps:.3g}", f"{solves:.0f}", f"{spent:.3g}"])
    title = f"A fit of {_BINS} bins in {_BLOCKS} blocks"
    table(title, "Case | eps | Fitted | Over one solve | Seconds", rows)
