"""The time of a fit, and how reading a trajectory grows with its frames."""

import tempfile
import time
import tracemalloc
from pathlib import Path
from typing import Any

import numpy as np
from timing import seconds, table

import aoup

_WCA = aoup.Potential.wca(1, 1)
_ABP: dict[str, Any] = {"particle": "abp", "dim": 2}
_RTP: dict[str, Any] = {"particle": "rtp", "dim": 3}
# The geometry, eps, and what the fit is told.
_CASES: list[tuple[str, float, dict[str, Any]]] = [
    ("two-walls", 1.2, {}),
    ("two-walls", 30, _RTP),
    ("two-walls", 1.2, {"potential": _WCA}),
    ("two-walls", 4.2, _ABP | {"potential": _WCA}),
    ("disk", 1.2, {}),
    ("sphere", 4, {}),
    ("disk-outside", 1.2, {}),
    ("sphere", 10, _RTP),
    ("disk", 4.2, _ABP | {"potential": _WCA}),
    ("disk", 1.2, {"potential": _WCA}),
]


def _model(geometry: str, eps: float, told: dict[str, Any]) -> Any:
    tumbling = told.get("particle") == "rtp"
    activity = aoup.Swimmer.dimensionless(eps, told["dim"], int(tumbling)) if "dim" in told else eps
    kind: Any = {"two-walls": aoup.TwoWalls, "sphere": aoup.Sphere}.get(geometry, aoup.Disk)
    return kind(
        activity, 6, *["outside"] * ("outside" in geometry), potential=told.get("potential")
    )


def fits() -> None:
    rows, generator = [], np.random.default_rng(0)
    for geometry, eps, told in _CASES:
        flat = geometry == "two-walls"
        edges = np.linspace(
            *((-6, 6) if flat else (6, 12) if "outside" in geometry else (0, 6)), 121
        )
        within = edges[:-1, None] + np.diff(edges)[:, None] * np.arange(0.5, 400) / 400
        model = _model(geometry, eps, told)
        density = np.average(model.density(within), 1, model.domain.measure(within))
        blocks = density + 0.02 * np.sqrt(density) * generator.normal(size=(10, 120))
        profile = aoup.Profile(
            within.mean(axis=1), blocks.mean(axis=0), width=edges[1] - edges[0], blocks=blocks
        )
        start = time.perf_counter()
        found = aoup.fit(geometry, profile, walls=(-6, 6) if flat else 6, **told)
        spent = time.perf_counter() - start
        solve = seconds(lambda own=(geometry, eps, told): _model(*own).density(6))  # type: ignore[misc]
        case = ", ".join([geometry, told.get("particle", "aoup"), *["WCA"] * ("potential" in told)])
        rows.append([case, f"{eps:g}", f"{found.eps:.3g}", f"{spent / solve:.0f}", f"{spent:.3g}"])
    table("A fit of 120 bins in 10 blocks", "Case | eps | Fitted | Over one solve | Seconds", rows)


def _write(path: Path, frames: int) -> None:
    x = np.random.default_rng(0).uniform(0, 12, 1000)
    with path.open("w") as file:
        if path.suffix == ".csv":
            file.write("frame,particle,x,y\n")
        for frame in range(frames):
            if path.suffix == ".csv":
                file.writelines(f"{frame},{k},{own:.4f},0.5\n" for k, own in enumerate(x))
                continue
            file.write(f"ITEM: TIMESTEP\n{frame}\nITEM: NUMBER OF ATOMS\n{len(x)}\n")
            file.write("ITEM: BOX BOUNDS ff pp pp\n" + "0 12\n" * 3 + "ITEM: ATOMS id type x y\n")
            file.writelines(f"{k} 1 {own:.4f} 0.5\n" for k, own in enumerate(x))


def trajectories() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for path in (Path(folder, "run.dump"), Path(folder, "tracks.csv")):
            found = []
            for frames in (100, 1000):
                _write(path, frames)
                spent = seconds(lambda own=path: aoup.bin_trajectory(own, axis="x", bounds=(0, 12)))  # type: ignore[misc]
                tracemalloc.start()
                aoup.bin_trajectory(path, axis="x", bounds=(0, 12))
                found.append((spent, tracemalloc.get_traced_memory()[1] / 1e6))
                tracemalloc.stop()
            for name, few, many in zip(("seconds", "peak MB"), *found, strict=True):
                rows.append(
                    [f"{path.name}, {name}", f"{few:.3g}", f"{many:.3g}", f"{many / few:.1f}"]
                )
    table("`bin_trajectory` of 1000 particles", "What | 100 frames | 1000 frames | Ratio", rows)
