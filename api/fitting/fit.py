"""`aoup.fit`: the activity, the length lambda and the density scale of a measured profile."""

import itertools
import math
import os
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import optimize, stats

from ..support import arguments
from ..support.blas import one_thread
from .bins import GEOMETRIES, Bins
from .profile import Profile, ProfileWarning
from .reading import PathLike, read_profile

_NAMES = ("eps", "length", "scale")
_UNLIKELY = 1e-3


@dataclass(frozen=True, eq=False)
class Fit:
    """A held parameter has the error 0, and one that the data do not determine may have inf.

    `scale` is the bulk density at one wall, and otherwise the mean. Without errors in the data
    they are estimated from the scatter, and there is no `chi_squared`. `warnings` lists the
    reasons not to trust the result, and `notes` what was assumed.
    """

    geometry: str
    eps: float
    eps_error: float
    length: float
    length_error: float
    scale: float
    scale_error: float
    chi_squared: float | None
    degrees: int
    p_value: float | None
    walls: tuple[float, float]
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    bins: Bins = field(repr=False)
    expected: np.ndarray = field(repr=False)  # the model's average over each bin

    def __str__(self) -> str:
        lines = []
        for name in _NAMES:
            value, error = getattr(self, name), getattr(self, f"{name}_error")
            lines.append(f"{name:6} = {value:.6g} " + (f"+- {error:.2g}" if error else "(held)"))
        if self.chi_squared is None:
            return "\n".join([*lines, "no chi-squared: the data have no errors"])
        return "\n".join(
            [
                *lines,
                (
                    f"chi-squared = {self.chi_squared:.1f} for {self.degrees} degrees of freedom,"
                    f" p = {self.p_value:.2g}"
                ),
            ]
        )

    def as_json(self) -> dict[str, Any]:
        """Infinities become None."""

        def plain(value: Any) -> Any:
            if isinstance(value, tuple):
                return [plain(part) for part in value]
            return None if isinstance(value, float) and not math.isfinite(value) else value

        return {
            name: plain(value)
            for name, value in vars(self).items()
            if name not in ("bins", "expected")
        }

    def plot(self, axes: Any = None) -> Any:
        """The data with the model, and the residuals below, on a pair of axes. Returns the pair."""
        from ..plotting.draw import plot_fit

        return plot_fit(self, axes)


def fit(
    geometry: str,
    profile: Profile | PathLike,
    *,
    walls: Any = None,
    eps: float | None = None,
    length: float | None = None,
    scale: float | None = None,
) -> Fit:
    """Fit the converged density of "wall", "two-walls" or "disk", averaged over each bin.

    `walls` is the wall's position, the two walls', or the disk's radius. A parameter that is
    given is held at that value; with all three given the result is a comparison.
    """
    if not isinstance(geometry, str) or geometry.replace("_", "-") not in GEOMETRIES:
        raise ValueError(f"geometry must be wall, two-walls or disk to fit, got {geometry!r}")
    if isinstance(profile, str | os.PathLike):
        profile = read_profile(profile)
    if not isinstance(profile, Profile):
        raise TypeError(f"profile must be a Profile or a path, got {type(profile).__name__}")
    bins = Bins(GEOMETRIES[geometry.replace("_", "-")], profile, walls)
    with one_thread():
        found = _Problem(bins, eps, length, scale).solve()
    for message in found.warnings:
        warnings.warn(message, ProfileWarning, stacklevel=2)
    return found


class _Problem:
    """The unknowns are eps^2, on which a weak layer depends linearly, ln lambda, and the scale."""

    def __init__(self, bins: Bins, eps: object, length: object, scale: object) -> None:
        self.bins, self._unit = bins, float(np.abs(bins.density).mean()) or 1.0
        span = (
            bins.size
            if bins.geometry != "wall"
            else float(np.abs(bins.position - bins.walls[0]).max())
        )
        highest = 5 if bins.geometry == "disk" else 10
        self._lowest = np.array([0, math.log(span / 1e4), -np.inf])
        self._highest = np.array([highest**2, math.log(span * 20), np.inf])
        self._start = np.array(
            [
                math.nan if eps is None else float(arguments.bounded("eps", eps, 0, highest)) ** 2,
                (
                    math.nan
                    if length is None
                    else math.log(arguments.bounded("length", length, span / 1e6, span * 1e3))
                ),
                math.nan if scale is None else arguments.positive("scale", scale) / self._unit,
            ]
        )
        self._free = np.isnan(self._start)
        self._degrees = len(bins.position) - int(self._free.sum())
        if self._degrees < 1:
            raise ValueError(
                f"{len(bins.position)} bins between the walls are too few for {self._free.sum()}"
                " parameters"
            )
        self._error = np.full(len(bins.position), self._unit) if bins.error is None else bins.error
        self._span = span
        self._shape: Callable[[float, float], np.ndarray] = lru_cache(4)(
            lambda square, log_length: (
                bins.average(math.sqrt(square), math.exp(log_length)) * self._unit
            )
        )

    def _filled(self, free: np.ndarray) -> np.ndarray:
        found = self._start.copy()
        found[self._free] = free
        return found

    def _residuals(self, free: np.ndarray) -> np.ndarray:
        square, log_length, scale = self._filled(free)
        return np.asarray(
            (self.bins.density - scale * self._shape(square, log_length)) / self._error
        )

    def _guess(self) -> np.ndarray:
        best = []
        squares = (0.1, 1.0, 6.0) if self._free[0] else self._start[:1]
        lengths = (
            np.log(self._span * np.geomspace(0.003, 3, 7)) if self._free[1] else self._start[1:2]
        )
        for square, log_length in itertools.product(squares, lengths):
            shape = self._shape(square, log_length) / self._error
            guess = np.array(
                [square, log_length, shape @ (self.bins.density / self._error) / (shape @ shape)]
            )[self._free]
            best.append((float(np.sum(self._residuals(guess) ** 2)), tuple(guess)))
        return np.array(min(best)[1])

    def solve(self) -> Fit:
        free, values, errors, problems = self._free, self._start, np.zeros(3), []
        residuals = None if free.any() else self._residuals(np.zeros(0))
        if residuals is None:
            bounds = self._lowest[free], self._highest[free]
            found = optimize.least_squares(
                self._residuals,
                self._guess(),
                self._jacobian,
                bounds,
                x_scale="jac",
                max_nfev=60,
                gtol=1e-14,
            )
            values, residuals = self._filled(found.x), found.fun
            errors[free] = self._errors(found.jac, residuals)
            if not found.success:
                problems.append("the fit did not converge")
        eps, length, scale = (
            math.sqrt(values[0]),
            math.exp(values[1]),
            float(values[2]) * self._unit,
        )
        # Near zero, eps is known only as well as the square root of its square's error.
        eps_error = (
            min(errors[0] / (2 * eps), math.sqrt(errors[0])) if eps else math.sqrt(errors[0])
        )
        problems += self._undetermined(values, errors)
        square = chance = None
        if self.bins.error is not None:
            square = float(residuals @ residuals)
            chance = float(stats.chi2.sf(square, self._degrees))
            if chance < _UNLIKELY:
                problems.append(
                    f"the model does not fit: chi-squared is {square:.1f} for {self._degrees}"
                    " degrees of freedom"
                )
        elif _trending(residuals):
            problems.append(
                "the model does not fit: the residuals follow a trend, so the errors are too small"
            )
        return Fit(
            self.bins.geometry,
            eps,
            float(eps_error),
            length,
            length * float(errors[1]),
            scale,
            float(errors[2]) * self._unit,
            square,
            self._degrees,
            chance,
            self.bins.walls,
            tuple(problems),
            tuple(self.bins.notes),
            self.bins,
            self.bins.density - residuals * self._error,
        )

    def _jacobian(self, free: np.ndarray) -> np.ndarray:
        """Steps far above the solver's own noise."""
        here, columns = self._residuals(free), []
        for k, highest in enumerate(self._highest[self._free]):
            step = 1e-6 * max(1, abs(free[k])) * (1 if free[k] + 1e-3 < highest else -1)
            columns.append((self._residuals(free + step * np.eye(len(free))[k]) - here) / step)
        return np.column_stack(columns)

    def _errors(self, jacobian: np.ndarray, residuals: np.ndarray) -> np.ndarray:
        sizes = np.linalg.norm(jacobian, axis=0)
        felt = sizes > 1e-7 * np.linalg.norm(self.bins.density / self._error)
        found = np.full(len(sizes), np.inf)
        if felt.any():
            response = np.linalg.pinv(jacobian[:, felt] / sizes[felt], 1e-14) / sizes[felt, None]
            scatter = (
                max(math.sqrt(residuals @ residuals / self._degrees), 1e-12)
                if self.bins.error is None
                else 1.0
            )
            found[felt] = np.linalg.norm(response, axis=1) * scatter
            if self.bins.blocks is not None:
                # Bins are correlated, which only the scatter of whole blocks' fits can show.
                moves = (self.bins.blocks / self._error) @ response.T
                found[felt] = np.maximum(
                    found[felt], moves.std(axis=0, ddof=1) / math.sqrt(len(moves))
                )
        return found

    def _undetermined(self, values: np.ndarray, errors: np.ndarray) -> list[str]:
        vague = np.array(
            [errors[0] > values[0] / 2, errors[1] > 0.5, errors[2] > abs(values[2]) / 2]
        )
        vague[1] |= vague[0]
        vague |= np.isclose(values, self._highest, atol=1e-3) | np.isclose(
            values, self._lowest, atol=[0, 1e-3, 0]
        )
        return [
            f"the data do not determine {name}"
            for name, own in zip(_NAMES, vague & self._free, strict=True)
            if own
        ]


def _trending(residuals: np.ndarray) -> bool:
    """Whether neighbours are more alike than chance allows, beyond rounding."""
    power = float(residuals @ residuals)
    if power < 1e-10 * len(residuals):
        return False
    return bool(
        stats.norm.sf(residuals[1:] @ residuals[:-1] / power * math.sqrt(len(residuals)))
        < _UNLIKELY
    )
