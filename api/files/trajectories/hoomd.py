"""HOOMD-blue's GSD files, through the library `gsd`."""

import warnings
from collections.abc import Iterator

import numpy as np

from ...support.optional import optional
from ..profile import ProfileWarning
from .frames import AXES, Cell, Frame, of_type

MAGIC = bytes.fromhex("df65df65df65df65")


def frames(path: str, axes: str, kind: object) -> Iterator[Frame]:
    """The box is centred on the origin, and a particle's row is its tag."""
    reader, columns = optional("gsd.hoomd", "a GSD file"), [AXES.index(x) for x in axes]
    number = 0
    try:
        with reader.open(path, "r") as file:
            for frame in file:
                sides, particles = np.asarray(frame.configuration.box, float), frame.particles
                if sides[3:].any():
                    raise ValueError("the box is tilted; only a rectangular one can be binned")
                chosen = of_type(np.array(particles.types)[particles.typeid], kind)
                position = particles.position[chosen][:, columns].astype(float)
                yield Frame(
                    number,
                    np.arange(particles.N)[chosen],
                    position,
                    Cell(-sides[:3] / 2, sides[:3] / 2, None),
                )
                number += 1
    except (RuntimeError, IndexError, OSError) as error:
        if not number:
            raise ValueError(f"the GSD file is damaged or cut short ({error})") from None
        warnings.warn(
            f"frame {number} is cut short; it and any later ones are left out",
            ProfileWarning,
            stacklevel=2,
        )
