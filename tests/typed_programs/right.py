"""A type checker must accept this program, and infer the types that it states. It also runs."""

import math
from fractions import Fraction
from typing import Any, assert_type

import numpy as np
import xarray
from flint import arb
from matplotlib.axes import Axes
from numpy.typing import NDArray

import aoup
from aoup import *  # noqa: F403

Number = np.float64
Array = NDArray[np.float64]
x = np.linspace(0, 1, 5)
untyped = np.array([0.25, 0.5])

# Particles and the shapes of walls
particle = aoup.Particle(speed=1, persistence_time=0.5, diffusivity=0.3, dim=3)
swimmer = aoup.Swimmer.dimensionless("1/2", dim=2, tumbling=Fraction(1, 3))
assert_type(swimmer, aoup.Swimmer)
assert_type(particle.eps, float)
assert_type(swimmer.persistence_time, float)
potential = aoup.Potential.wca(energy=1, sigma=0.5)
assert_type(potential([0.5, 1]), Array)
wave = aoup.Corrugation(period=4, cos=[0.1], sin=np.zeros(2))
assert_type(wave.height(1), Number)
assert_type(wave(x), Array)
assert_type(wave.slope(x), Array)
circle = aoup.Outline.circle(radius=0.3, center=(0.5, 0))
assert_type(circle.at(x), Array)

# A number gives a float, and anything like an array gives an array of float64.
a_float: float = aoup.Sphere(eps=2, radius=3).density(r=1)
assert_type(Sphere(2, 3), aoup.Sphere)  # noqa: F405
wall = aoup.Wall(eps=2)
assert_type(wall, aoup.Wall)
assert_type(wall.density(0.5), Number)
assert_type(wall.density(np.float32(0.5)), Number)
assert_type(wall.density(x), Array)
assert_type(wall.density(untyped), Array)
assert_type(wall.density(np.arange(3)), Array)
assert_type(wall.density([0, 0.5]), Array)
assert_type(wall.density([[0, 0.5], [1, 2]]), Array)
assert_type(wall.density(x, out=np.empty(5)), Array)
assert_type(wall.density(xarray.DataArray(x)), Any)
assert_type(wall.polarization(x=1), Number)
assert_type(wall.mean_propulsion(x), Array)
assert_type(wall.current(x), Array)
assert_type(wall.distribution(1, eta=0.5), Number)
assert_type(wall.distribution(1, untyped), Array)
assert_type(wall.phase_current(x, 0.5), tuple[Array, Array])
assert_type(wall.pressure, float)
assert_type(wall.excess, float)
assert_type(wall.error_estimate, float)
assert_type(wall.eps, float)
assert_type(wall.plot("distribution", x=(0, 2), eta=0.5), Axes)

# Every geometry, with `eps=`, `activity=` or neither
assert_type(aoup.Wall(activity=swimmer).distribution(x, angle=0.5), Array)
assert_type(aoup.TwoWalls(eps=1, half_width="3/2", potential=potential).density(0), Number)
assert_type(aoup.Ramp(particle, 3, half_width=np.int64(2), order=2).density(x), Array)
tumbling = aoup.RunAndTumble.dimensionless(eps=1, half_width=2)
assert_type(tumbling.populations(0.5), tuple[Number, Number])
assert_type(tumbling.population_currents(x), tuple[Array, Array])
disk = aoup.Disk(0.5, 2.0, "inside", 2)
assert_type(disk.radius, float)
assert_type(disk.distribution(r=1, eta_r=0.5, eta_t=0), Number)
assert_type(disk.phase_current(x, 0.5, 0), tuple[Array, ...])
assert_type(aoup.Disk(swimmer, radius=2).distribution(1, angle=x), Array)
assert_type(aoup.AbsorbingSphere(eps=0.5, radius=1, reactivity=2).capture_rate, float)
assert_type(aoup.Corner(eps=1).polarization(1, y=2), tuple[Number, Number])
assert_type(aoup.Corner(1).distribution(1, 2, eta_x=0, eta_y=x), Array)
box = aoup.Box(eps=1, half_widths=[1, math.inf])
assert_type(box.density(0, 0), Number)
assert_type(box.current(x, y=0), tuple[Array, ...])
assert_type(box.distribution(0, 0, eta_x=1, eta_y=1), Number)
assert_type(box.pressure, tuple[float, ...])
assert_type(aoup.Box(1, (1, 2, 3)).density(0, 0, z=x), Array)
assert_type(aoup.Wedge(eps=0.1, angle=math.pi / 2).current(x, 0), tuple[Array, Array])
assert_type(aoup.CorrugatedWall(eps=0.1, shape=wave, amplitude_order=1).net_current, float)
region = aoup.Region(eps=0.1, outline=[(-1, -1), (2, -1), (0, 2)], holes=[circle], order=0)
assert_type(region.density(0, x), Array)
assert_type(region.force(wall=1), tuple[float, float])
assert_type(region.wall_density(), tuple[Array, Array])
lattice = aoup.Obstacles(eps=0.1, holes=[circle], cell=(3, 3), order=0, tolerance=0.1)
assert_type(lattice.net_current, tuple[float, float])
assert_type(lattice.effective_diffusivity, Array)
channel = aoup.Channel(0.1, lower=None, upper=wave, width=2, order=0, tolerance=0.1)
assert_type(channel.effective_diffusivity, float)
assert_type(channel.torque(wall=1), float)

# Series, fits and simulations
series = aoup.derive("two-walls", order=2, half_width="3/2", particle="abp", dim=2)
assert_type(series, aoup.Series)
assert_type(series.evaluate_coefficient(2, 0, 1), arb)
positions = np.arange(0, 4, 0.25)
profile = aoup.Profile(list(positions), wall.density(positions), error=0.01, width=0)
fitted = aoup.fit("wall", profile, walls=0, length=1)
assert_type(fitted, aoup.Fit)
assert_type(fitted.eps, float)
run = aoup.simulate(aoup.TwoWalls(1, 1), walkers=16, duration=5, bins=2)
assert_type(run.density, Array)
assert_type(run.compare().p_value, float)
assert_type(run.profile(), aoup.Profile)
