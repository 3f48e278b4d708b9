"""Writes slit.csv, the README's example: simulated particles with eps = 1.2 and lambda = 2 um."""

import math
import sys

import aoup

particle = aoup.Particle(speed=1.2 * math.sqrt(1.5), persistence_time=2, diffusivity=1, dim=3)
run = aoup.simulate(aoup.TwoWalls(particle, half_width=5), duration=4000, bins=40)
profile = run.profile(blocks=8)
with open(sys.argv[1] if len(sys.argv) > 1 else "slit.csv", "w") as file:
    file.write(",".join(["x (um)", *(f"block {k + 1}" for k in range(8))]) + "\n")
    for x, blocks in zip(profile.position + 5, profile.blocks.T, strict=True):
        file.write(",".join([f"{x:.3f}", *(f"{density:.4f}" for density in blocks)]) + "\n")
