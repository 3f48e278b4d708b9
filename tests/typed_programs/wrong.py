"""A type checker must reject each line that is marked, and no other."""

import numpy as np

import aoup

wall = aoup.Wall(1)
disk = aoup.Disk(1, 2)
box = aoup.Box(1, (1, 2))
wave = aoup.Corrugation(4)
circle = aoup.Outline.circle(1)

# Misspelt keywords of constructors
aoup.Wall(epsilon=2)  # wrong
aoup.Wall(1, potentail=None)  # wrong
aoup.TwoWalls(eps=1, halfwidth=2)  # wrong
aoup.Ramp(1, force=2, width=3)  # wrong
aoup.RunAndTumble(speed=1, tumbling_rate=1, diffusivity=1, half_width=1)  # wrong
aoup.Corner(1, orders=2)  # wrong
aoup.Box(1, half_width=(1, 2))  # wrong
aoup.Disk(1, 2, sides="inside")  # wrong
aoup.Sphere(eps=2, radus=3)  # wrong
aoup.AbsorbingSphere(1, 2, reactivty=3)  # wrong
aoup.Wedge(1, angel=1)  # wrong
aoup.CorrugatedWall(1, wave, amplitude=1)  # wrong
aoup.Region(1, circle, hole=[])  # wrong
aoup.Particle(1, 1, 1, dimension=2)  # wrong
aoup.Swimmer(1, 1, 2, tumble=1)  # wrong
aoup.Swimmer.dimensionless(1, dims=2)  # wrong
aoup.Potential.wca(1, sigm=1)  # wrong
aoup.Corrugation(4, cosines=[1])  # wrong
aoup.Outline.circle(1, centre=(0, 0))  # wrong
aoup.Profile([0, 1], [1, 1], errors=0.1)  # wrong

# Misspelt keywords of fields and functions
wall.density(r=1)  # wrong
wall.density(1, output=np.empty(1))  # wrong
wall.distribution(1, etta=0)  # wrong
disk.density(x=1)  # wrong
disk.phase_current(1, eta_r=0, eta_z=0)  # wrong
box.density(0, 0, w=0)  # wrong
wall.plot(distance=(0, 1))  # wrong
aoup.derive("disk", 2, radus=3)  # wrong
aoup.derive("wall", 2).evaluate("density", 0, epsilon=1)  # wrong
aoup.fit("wall", "profile.csv", wall=0)  # wrong
aoup.simulate(wall, walker=16)  # wrong
aoup.read_profile("profile.csv", column=1)  # wrong
aoup.bin_trajectory("run.dump", axes="x")  # wrong

# Too few arguments, or too many
aoup.Wall()  # wrong
aoup.Wall(1, eps=1)  # wrong
aoup.Sphere(eps=2)  # wrong
wall.density()  # wrong
wall.density(1, 2)  # wrong
wall.distribution(1)  # wrong
aoup.Corner(1).density(1)  # wrong

# Wrong types
aoup.Wall([1, 2])  # wrong
aoup.Wall(1, order=2.5)  # wrong
aoup.Wall(1, potential=np.negative)  # wrong
aoup.CorrugatedWall(1, circle)  # wrong
aoup.simulate("wall")  # wrong
wall.density("far")  # wrong
text: str = wall.density(1)  # wrong
number: float = wall.density(np.ones(3))  # wrong

# What does not exist, or cannot change
aoup.Walls(1)  # wrong
wall.densty(1)  # wrong
aoup.RunAndTumble(1, 1, 1, 1).distribution(0, 0)  # wrong
excess = disk.excess  # wrong
disk.radius = 3  # wrong
