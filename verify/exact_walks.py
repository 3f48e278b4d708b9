"""Trajectories of run-and-tumble particles that have no error from a time step.

They share nothing with the solvers or with `aoup.simulate`, and so can test a fit's errors. Between
tumbles the motion is linear, above a hard floor and in a harmonic trap, and can be drawn exactly.
One long walk is drawn, and cut into pieces that lie far enough apart to be separate particles.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import signal

from ..support.arrays import Array

_LIFETIMES_APART = 12  # of the slowest relaxation, between one particle's piece and the next


class Tumbler(NamedTuple):
    """A particle that tumbles into a uniformly drawn direction, in `dim` dimensions."""

    speed: float
    diffusivity: float
    tumble_rate: float
    dim: int

    @property
    def eps(self) -> float:
        return self.speed / math.sqrt(self.dim * self.diffusivity * self.tumble_rate)

    @property
    def length(self) -> float:
        return math.sqrt(2 * self.diffusivity / self.tumble_rate)


class Recording(NamedTuple):
    """How many particles are filmed, in how many frames, and the time between two frames."""

    particles: int
    frames: int
    interval: float


class _Runs(NamedTuple):
    """The stretches of time that hold no tumble and no frame."""

    durations: Array
    ends: Array
    velocities: Array  # [stretch, axis]
    ends_on_a_frame: np.ndarray


def _runs(tumbler: Tumbler, frames: int, interval: float, generator: np.random.Generator) -> _Runs:
    duration = frames * interval
    tumbles = generator.uniform(0, duration, generator.poisson(tumbler.tumble_rate * duration))
    times = np.r_[np.arange(1, frames + 1) * interval, tumbles]
    order = np.argsort(times)
    ends = times[order]
    is_tumble = order >= frames
    directions = generator.normal(size=(len(tumbles) + 1, tumbler.dim))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    earlier_tumbles: np.ndarray = np.cumsum(is_tumble) - is_tumble
    velocities = tumbler.speed * directions[earlier_tumbles]
    return _Runs(np.diff(ends, prepend=0), ends, velocities, ~is_tumble)


def _frames_of_a_piece(recording: Recording, lifetime: float) -> int:
    return recording.frames + math.ceil(_LIFETIMES_APART * lifetime / recording.interval)


def _as_particles(walk: Array, recording: Recording) -> Array:
    """From one walk as [frame, axis] to [frame, particle, axis]."""
    pieces = walk.reshape(recording.particles, -1, walk.shape[1])
    return pieces[:, -recording.frames :].transpose(1, 0, 2)


def above_a_floor(tumbler: Tumbler, gravity: float, recording: Recording, seed: int) -> Array:
    """Heights above a hard floor at 0, as [frame, particle, 1]. `gravity` is in k_B T per length.

    A reflected walk is the free one, less the lowest level that the free one has reached. The
    lowest point of each stretch is drawn given its two ends, as that of a Brownian bridge.
    """
    generator = np.random.default_rng(seed)
    sinking = tumbler.diffusivity * gravity
    lifetime = 4 * tumbler.diffusivity * (1 + tumbler.eps**2) / sinking**2 + 1 / tumbler.tumble_rate
    frames = recording.particles * _frames_of_a_piece(recording, lifetime)
    runs = _runs(tumbler, frames, recording.interval, generator)
    variances = 2 * tumbler.diffusivity * runs.durations
    steps = generator.normal((runs.velocities[:, 0] - sinking) * runs.durations, np.sqrt(variances))
    free = np.cumsum(steps)
    dips = np.sqrt(steps**2 + 2 * variances * generator.exponential(size=len(steps)))
    lowest = free - (steps + dips) / 2
    heights = free - np.minimum.accumulate(lowest)
    return _as_particles(heights[runs.ends_on_a_frame, None], recording)


def in_a_trap(tumbler: Tumbler, stiffness: float, recording: Recording, seed: int) -> Array:
    """Positions in the energy stiffness r^2 / 2, in k_B T, as [frame, particle, axis].

    From one frame to the next a position shrinks by a fixed factor. It also gains what is left of
    each run since, and a Gaussian step from diffusion.
    """
    generator = np.random.default_rng(seed)
    rate = tumbler.diffusivity * stiffness
    lifetime = 1 / rate + 1 / tumbler.tumble_rate
    frames = recording.particles * _frames_of_a_piece(recording, lifetime)
    runs = _runs(tumbler, frames, recording.interval, generator)
    next_frame = np.cumsum(runs.ends_on_a_frame) - runs.ends_on_a_frame
    waiting = (next_frame + 1) * recording.interval - runs.ends
    effective_time = -np.expm1(-rate * runs.durations) / rate * np.exp(-rate * waiting)
    swum = [np.bincount(next_frame, effective_time * along) for along in runs.velocities.T]
    shrinking = math.exp(-rate * recording.interval)
    diffused = generator.normal(0, math.sqrt((1 - shrinking**2) / stiffness), (frames, tumbler.dim))
    walk = signal.lfilter([1], [1, -shrinking], np.transpose(swum) + diffused, axis=0)
    return _as_particles(walk, recording)
