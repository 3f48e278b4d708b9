"""The gallery's pictures of particles: a path, beside a computed field at a wall."""

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

import aoup

EPS, STEP, STEPS = 2, 0.01, 1500  # the step is in persistence times
BLUE, RED = "#08519c", "#b3261e"
X = np.linspace(0, 1.5, 200)


def _beside_a_path(velocity: NDArray[Any], marked: NDArray[Any] | None = None) -> Any:
    """Draws a complex velocity's path, red at the `marked` steps. Returns the other panel."""
    figure = Figure((5.6, 2.1), layout="constrained")
    left, right = figure.subplots(1, 2)
    path = np.cumsum(velocity)
    left.plot(path.real, path.imag, color=BLUE, linewidth=1)
    if marked is not None:
        left.plot(np.where(marked, path.real, np.nan), path.imag, color=RED, linewidth=2)
    left.set_aspect("equal", adjustable="datalim")
    left.set_axis_off()
    right.set_xlabel("distance from the wall")
    return right


def _direction(diffusion: float, turns: Any = 0.0) -> NDArray[Any]:
    """A unit vector that diffuses, and also turns by these angles at each step."""
    noise = np.random.default_rng(0).normal(0, math.sqrt(2 * diffusion * STEP), STEPS)
    return np.exp(1j * np.cumsum(noise + turns))


def _tumbles(rate: float, angle: float | None = None) -> NDArray[Any]:
    """The turn at each step: by `angle` to either side, or else by any angle."""
    rng = np.random.default_rng(1)
    happens = rng.random(STEPS) < rate * STEP
    if angle is None:
        return happens * rng.uniform(-math.pi, math.pi, STEPS)
    return happens * rng.choice([-angle, angle], STEPS)


def _distribution(ax: Any, particle: Any, propulsions: NDArray[Any], name: str) -> Figure:
    values = aoup.Wall(particle).distribution(X, propulsions[:, None])
    ax.contourf(X, propulsions, values, 20, cmap="Blues")
    ax.set_ylabel(name)
    ax.set_title("distribution", family="monospace", fontsize=10)
    return ax.figure


def _swimmer(direction: NDArray[Any], **turning: Any) -> Figure:
    ax = _beside_a_path(direction)
    ax.set_yticks([0, math.pi / 2, math.pi], ["0", "\u03c0/2", "\u03c0"])
    swimmer = aoup.Swimmer.dimensionless(EPS, 2, **turning)
    return _distribution(ax, swimmer, np.linspace(0, math.pi, 100), "angle")


def ornstein_uhlenbeck() -> Figure:
    kicks = np.random.default_rng(0).normal(0, math.sqrt(STEP), (STEPS, 2)) @ [1, 1j]
    velocity = np.convolve(kicks, np.exp(-STEP * np.arange(STEPS)))[:STEPS]
    return _distribution(_beside_a_path(velocity), EPS, np.linspace(-2.5, 2.5, 100), "eta")


def brownian() -> Figure:
    return _swimmer(_direction(1))


def tumbling() -> Figure:
    return _swimmer(_direction(0, _tumbles(1)), tumbling=1)


def tumble_angle() -> Figure:
    angle, share = math.radians(150), 0.98
    turns = _tumbles(share / (1 - math.cos(angle)), angle)
    return _swimmer(_direction(1 - share, turns), tumbling=share, tumble_angle=angle)


def chirality() -> Figure:
    ax = _beside_a_path(_direction(1, 5 * STEP)[: STEPS // 2])
    _, along = aoup.Wall(aoup.Swimmer.dimensionless(EPS, 2, chirality=5)).current(X)
    ax.axhline(0, color="0.8", linewidth=1)
    ax.plot(X, along, color=BLUE)
    ax.set_ylabel("along the wall")
    ax.set_title("current", family="monospace", fontsize=10)
    return ax.figure


def switching() -> Figure:
    is_slow = np.cumsum(np.random.default_rng(1).random(STEPS) < STEP) % 2 == 1
    ax = _beside_a_path(np.where(is_slow, 0.25, 1) * _direction(1), marked=is_slow)

    def particle(speed: float) -> aoup.Switching:
        states = [aoup.Swimmer(v, 0.5, dim=2, rotational_diffusivity=1) for v in (speed, speed / 4)]
        return aoup.Switching(states, rates=[[0, 1], [1, 0]])

    fast, slow = aoup.Wall(particle(EPS / particle(1).eps)).populations(X)
    ax.plot(X, fast, color=BLUE, label="fast")
    ax.plot(X, slow, color=RED, label="slow")
    ax.legend()
    ax.set_title("populations", family="monospace", fontsize=10)
    return ax.figure


PICTURES = (ornstein_uhlenbeck, brownian, tumbling, tumble_angle, chirality, switching)
