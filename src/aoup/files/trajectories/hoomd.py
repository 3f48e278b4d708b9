"""HOOMD-blue's GSD files, through the library `gsd`.

The box is centred on the origin, and a particle's row is its tag. A frame leaves out whatever has
not changed or was not asked for, and the library then fills in the values of frame 0.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...support.optional import optional
from ..remarks import Remarks
from .frames import AXES, UNTRACKED, Cell, Reading, Snapshot, rectangular


def snapshots(path: str, axes: str, reading: Reading, remarks: Remarks) -> Iterator[Snapshot]:
    if reading.columns:
        raise ValueError("a GSD file has no columns to choose from")
    library = optional("gsd.hoomd", "a GSD file")
    frames_read = 0
    without_positions = 0
    try:
        with library.open(path, "r") as trajectory:
            for index in range(len(trajectory)):
                if trajectory.file.chunk_exists(frame=index, name="particles/position"):
                    yield _snapshot(trajectory[index], axes, reading.has_tracks)
                else:
                    without_positions += 1
                frames_read += 1
    except (RuntimeError, IndexError, OSError) as error:
        if not frames_read:
            raise ValueError(f"the GSD file is damaged or cut short ({error})") from None
        remarks.warnings.append(
            f"frame {frames_read} is cut short; it and any later ones are left out"
        )
    if without_positions:
        remarks.warnings.append(
            f"{without_positions} of {frames_read} frames hold no positions, and are left out; in"
            " HOOMD, list 'particles/position' in the writer's `dynamic`"
        )


def _snapshot(frame: Any, axes: str, has_tracks: bool) -> Snapshot:
    cell = _cell(frame.configuration)
    if cell.dimension == 2 and "z" in axes:
        raise ValueError("the simulation is 2-D, so it has no z; use x, y, or a disk in xy")
    particles = frame.particles
    tags = np.arange(particles.N) if has_tracks else np.full(particles.N, UNTRACKED)
    position = particles.position[:, [AXES.index(axis) for axis in axes]].astype(float)
    labels = {"type": np.array(particles.types)[particles.typeid]}
    return Snapshot(int(frame.configuration.step), tags, position, labels, cell)


def _cell(configuration: Any) -> Cell:
    """The box is Lx, Ly, Lz, xy, xz, yz. In 2-D, whatever it says about z has no meaning."""
    box = np.array(configuration.box, float)
    dimension = int(configuration.dimensions)
    if dimension == 2:
        box[[2, 4, 5]] = 0
    sides = box[:3]
    cell = rectangular(-sides / 2, sides / 2, box[3:] * sides.max(), periodic=None)
    return cell._replace(dimension=dimension)
