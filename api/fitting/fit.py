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

from ..catalogue import find
from ..models.particles import named_propulsion
from ..support import arguments
from ..support.blas import one_thread
from ..support.naming import public
from .bins import GEOMETRIES, Bins
from .profile import Profile, ProfileWarning
from .reading import PathLike, read_profile

_NAMES = ("eps", "length", "scale")
_UNLIKELY = 1e-3
_STAGES = (100, 2500, math.inf)  # of the bound on eps^2


@public
@dataclass(frozen=True, eq=False)
class Fit:
    """What `fit` found. Printing it gives a summary.

    Attributes
    ----------
    eps, length, scale : float
        The activity; lambda, in the unit of the positions; and the bulk density at one wall or
        else the mean density, in the unit of the data.
    eps_error, length_error, scale_error : float
        Standard errors. A held parameter has 0, and one that the data do not determine
        may have inf.
    chi_squared, degrees, p_value
        Without errors in the data, the errors come from the scatter, and `chi_squared` is None.
    warnings, notes : tuple of str
        The reasons not to trust the result, and what was assumed.
    geometry, walls, bins, expected
        What was fitted, and the model's average over each bin.

    Examples
    --------
    >>> x = np.arange(0, 4, 0.1)
    >>> profile = aoup.Profile(x, aoup.Wall(0.8).density(x), error=0.01, width=0)
    >>> found = aoup.fit("wall", profile, walls=0, length=1, scale=1)
    >>> round(found.eps, 6), found.length_error, found.warnings
    (0.8, 0.0, ())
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

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"bins": vars(self.bins)}  # names no private class

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if isinstance(state["bins"], dict):  # format 1 holds the object itself
            vars(self)["bins"] = object.__new__(Bins)
            vars(self.bins).update(state["bins"])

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
        """The numbers, warnings and notes as a dict that JSON can hold. Infinities become None."""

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
        from ..plotting.fits import plot_fit

        return plot_fit(self, axes)


@public
def fit(
    geometry: str,
    profile: Profile | PathLike,
    *,
    walls: Any = None,
    eps: float | None = None,
    length: float | None = None,
    scale: float | None = None,
    particle: str | None = None,
    dim: int | None = None,
    tumbling: float | None = None,
) -> Fit:
    """Fit the converged density, averaged over each bin, to a measured profile.

    Parameters
    ----------
    geometry : {"wall", "two-walls", "disk"}
        Where the profile was measured.
    profile : Profile or path
        The data, in any units. A path is read by `read_profile`.
    walls : float or pair of float, optional
        The wall's position, the two walls', or the disk's radius. By default, where the data end.
    eps, length, scale : float, optional
        Hold the activity, lambda or the density scale at this value. With all three the result is a
        comparison.
    particle, dim, tumbling : optional
        The particle model, as for `derive`: "aoup" (the default), or "abp" or "rtp" with a `dim`.

    Returns
    -------
    Fit

    Examples
    --------
    >>> x = np.arange(0, 8, 0.2)
    >>> profile = aoup.Profile(x, 7 * aoup.Wall(0.8).density(x / 2), error=0.01, width=0)
    >>> found = aoup.fit("wall", profile, walls=0)
    >>> print(f"{found.eps:.3f} {found.length:.3f} {found.scale:.3f}")
    0.800 2.000 7.000
    """
    if not isinstance(geometry, str) or find(geometry).name not in GEOMETRIES:
        raise ValueError(
            f"geometry must be one of {', '.join(GEOMETRIES)} to fit, got {geometry!r}"
        )
    keywords = named_propulsion(particle, dim, tumbling).keywords
    if isinstance(profile, str | os.PathLike):
        profile = read_profile(profile)
    if not isinstance(profile, Profile):
        raise TypeError(f"profile must be a Profile or a path, got {type(profile).__name__}")
    bins = Bins(GEOMETRIES[find(geometry).name], profile, walls, keywords)
    with one_thread():
        found = _Problem(bins, eps, length, scale).solve()
    for message in found.warnings:
        warnings.warn(message, ProfileWarning, stacklevel=2)
    return found


class _Problem:
    """The unknowns are eps^2, on which a weak layer depends linearly, ln lambda, and the scale."""

    def __init__(self, bins: Bins, eps: object, length: object, scale: object) -> None:
        self.bins, self._unit = bins, float(np.abs(bins.density).mean()) or 1.0
        closed, highest = bins.described.closed, bins.described.largest_eps
        span = bins.size if closed else float(np.abs(bins.position - bins.walls[0]).max())
        self._lowest = np.array([0, math.log(span / 1e4), -np.inf])
        self._highest = np.array([bins.searched_eps**2, math.log(span * 20), np.inf])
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

    def _search(self) -> Any:
        """Distant bounds slow the search, so the one on eps recedes only when it is approached."""
        free, start, highest = self._free, self._guess(), self._highest.copy()
        for square in np.unique(np.minimum(_STAGES, self._highest[0])):
            highest[0] = square
            bounds = self._lowest[free], highest[free]
            found = optimize.least_squares(
                self._residuals,
                start,
                self._jacobian,
                bounds,
                x_scale="jac",
                max_nfev=60,
                gtol=1e-14,
            )
            if not free[0] or (start := found.x)[0] < square / 2:
                break
        return found

    def solve(self) -> Fit:
        free, values, errors, problems = self._free, self._start, np.zeros(3), []
        residuals = None if free.any() else self._residuals(np.zeros(0))
        if residuals is None:
            found = self._search()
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
            geometry=self.bins.geometry,
            eps=eps,
            eps_error=float(eps_error),
            length=length,
            length_error=length * float(errors[1]),
            scale=scale,
            scale_error=float(errors[2]) * self._unit,
            chi_squared=square,
            degrees=self._degrees,
            p_value=chance,
            walls=self.bins.walls,
            warnings=tuple(problems),
            notes=tuple(self.bins.notes),
            bins=self.bins,
            expected=self.bins.density - residuals * self._error,
        )

    def _jacobian(self, free: np.ndarray) -> np.ndarray:
        """With steps far above the solver's own noise, which stay within the bounds."""
        steps = np.where(free + 1e-3 < self._highest[self._free], 1e-6, -1e-6) * np.maximum(
            1, abs(free)
        )
        return np.reshape(optimize.approx_fprime(free, self._residuals, steps), (-1, len(free)))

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
