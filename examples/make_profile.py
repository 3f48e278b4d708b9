"""Writes slit.csv, the README's example: simulated particles with eps = 1.2 and lambda = 2 um."""

import math
import sys

import aoup

particle = aoup.Particle(speed=1.2 * math.sqrt(1.5), persistence_time=2, diffusivity=1, dim=3)
run = aoup.simulate(aoup.TwoWalls(particle, half_width=5), duration=4000, bins=40, seed=2)
(edges,) = run.edges
with open(sys.argv[1] if len(sys.argv) > 1 else "slit.csv", "w") as file:
    file.write("x (um),density,error\n")
    for row in zip((edges[1:] + edges[:-1]) / 2 + 5, run.density, run.density_error, strict=True):
        file.write("{:.3f},{:.5f},{:.5f}\n".format(*row))
