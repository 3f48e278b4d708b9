"""How the time and the memory of reading a file grow with its length."""

import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from timing import allocated_megabytes, seconds, table

import aoup

_POSITIONS = np.random.default_rng(0).uniform(0, 12, 1000)  # of the particles in every frame


def write_profile(path: Path | str, rows: int) -> None:
    x = np.arange(rows) / rows
    columns = np.column_stack([x, 1 + np.exp(-x)])
    np.savetxt(path, columns, fmt="%.8f", delimiter=",", header="x,density", comments="")


def write_dump(path: Path | str, frames: int) -> None:
    """A trajectory as LAMMPS writes it."""
    with open(path, "w") as file:
        for frame in range(frames):
            file.write(f"ITEM: TIMESTEP\n{frame}\nITEM: NUMBER OF ATOMS\n{len(_POSITIONS)}\n")
            file.write("ITEM: BOX BOUNDS ff pp pp\n" + "0 12\n" * 3 + "ITEM: ATOMS id type x y\n")
            file.writelines(f"{k} 1 {x:.4f} 0.5\n" for k, x in enumerate(_POSITIONS))


def write_tracks(path: Path | str, frames: int) -> None:
    """A trajectory as a particle tracker writes it."""
    with open(path, "w") as file:
        file.write("frame,particle,x,y\n")
        for frame in range(frames):
            file.writelines(f"{frame},{k},{x:.4f},0.5\n" for k, x in enumerate(_POSITIONS))


def _growth(
    name: str,
    write: Callable[[Path, int], None],
    read: Callable[[Path], object],
    lengths: tuple[int, int],
) -> list[list[str]]:
    """A row for the time and one for the memory: at the two lengths, and their ratio."""
    times = []
    memories = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        for length in lengths:
            write(path, length)
            times.append(seconds(partial(read, path)))
            memories.append(allocated_megabytes(partial(read, path)))
    return [
        [f"{name}, {what}", f"{short:.3g}", f"{long:.3g}", f"{long / short:.1f}"]
        for what, (short, long) in (("seconds", times), ("peak MB", memories))
    ]


def reading(quick: bool) -> None:
    lines = 10**4 if quick else 10**5
    frames = lines // len(_POSITIONS)
    binning = partial(aoup.bin_trajectory, axis="x", bounds=(0, 12))
    rows = _growth("profile.csv", write_profile, aoup.read_profile, lengths=(lines, 10 * lines))
    rows += _growth("run.dump", write_dump, binning, lengths=(frames, 10 * frames))
    rows += _growth("tracks.csv", write_tracks, binning, lengths=(frames, 10 * frames))
    table("Reading a file", f"What | {lines:,} lines | {10 * lines:,} lines | Ratio", rows)
