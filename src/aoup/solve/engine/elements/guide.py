"""What is known beforehand of a solution under a force, whose density spans many decades.

A linear solver that compared every error with the largest unknown would lose the faint fluid. A
guide tells it which size matters on each element.
"""

from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .mesh import Mesh


class Guide(NamedTuple):
    sizes: Array  # on each element, the least size with which an error is compared
    velocity: Array | None = None  # at each point, about the mean velocity of swimming

    def sizes_near(self, unknowns: Array, mesh: Mesh) -> Array:
        """At each node, the largest of the unknowns on its element, or else the least size."""
        return mesh.at_nodes(np.maximum(mesh.largest_on_each_element(unknowns), self.sizes))
