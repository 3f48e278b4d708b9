"""A measured profile."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..support import arguments
from ..support.arrays import Array
from ..support.naming import public
from .spacing import POSITIONS, centred, evened, widths

_COLUMNS = ("position", "density", "error", "width", "blocks")


def standard_error(blocks: Array) -> Array:
    return np.asarray(blocks.std(axis=0, ddof=1) / math.sqrt(len(blocks)))


@public
class ProfileWarning(UserWarning):
    """Part of a file was left out, or a fit should not be trusted.

    Examples
    --------
    >>> flat = aoup.Profile(range(10), np.ones(10), error=0.1)
    >>> with warnings.catch_warnings(action="ignore", category=aoup.ProfileWarning):
    ...     print(aoup.fit("wall", flat, walls=-0.5).warnings[0])
    the data do not determine eps
    """


@public
@dataclass(frozen=True, eq=False)
class Profile:
    """Measured densities in bins, sorted by position. Any unit of length and of density will do.

    Parameters
    ----------
    position, density : array_like
        The centre of each bin, and its value. Masked bins are left out.
    error : float or array_like, optional
        The standard error of each value. With `blocks`, the default is their scatter.
    width : float or array_like, optional
        Of each bin. By default the bins touch, unless a position lies on a wall. 0 means points.
    blocks : array_like, optional
        Independent repeats, as [block, bin].
    counts : bool
        Whether the values are numbers of particles, not yet divided by the bins' volumes.
    notes, warnings : tuple of str
        What a reader assumed, and what it found wrong. A fit repeats them.
    piled_ends : bool
        Whether the first and the last bin may also hold the particles beyond them.

    Examples
    --------
    >>> aoup.Profile([1.5, 0.5, 2.5], [1.1, 1.9, 1.0]).density
    array([1.9, 1.1, 1. ])
    """

    position: np.ndarray
    density: np.ndarray
    error: np.ndarray | None = None
    width: np.ndarray | None = None
    blocks: np.ndarray | None = field(default=None, repr=False)
    counts: bool = False
    notes: tuple[str, ...] = field(default=(), repr=False, kw_only=True)
    warnings: tuple[str, ...] = field(default=(), repr=False, kw_only=True)
    piled_ends: bool = field(default=False, repr=False, kw_only=True)

    def __post_init__(self) -> None:
        for name, given in vars(self).items():
            arguments.require_no_unit(name, given)
        shape = np.shape(self.position)
        if len(shape) != 1 or shape[0] < 2:
            raise ValueError(f"position must be a list of at least 2 numbers, got shape {shape}")
        names = [name for name in _COLUMNS if getattr(self, name) is not None]
        columns = {name: _column(name, getattr(self, name), shape[0]) for name in names}
        order = columns["position"].argsort(kind="stable")[: columns["position"].count()]
        position, kept = columns["position"].data[order], np.ones(len(order), bool)
        for own in columns.values():
            kept &= ~np.atleast_2d(np.ma.getmaskarray(own))[:, order].any(axis=0)
        if kept.sum() < 2:
            raise ValueError("fewer than 2 bins are not masked")
        if not (gaps := np.diff(position)).all():
            raise ValueError(f"position {position[gaps.argmin()]:g} occurs twice")
        found = {name: own.data[..., order] for name, own in columns.items()}
        if self.width is None:
            found["position"] = evened(position)
            found["width"], vars(self)["_width_guessed"] = widths(found["position"]), True
        if self.error is None and len(found.get("blocks", ())) > 1:
            found["error"] = standard_error(found["blocks"])
        vars(self).update({name: own[..., kept] for name, own in found.items()})

    def __len__(self) -> int:
        return len(self.position)

    @property
    def width_stated(self) -> bool:
        """If not, a fit decides whether the positions are centres, edges or points."""
        return not vars(self).get("_width_guessed")

    def taken_as(self, positions: str, width: float | None = None) -> "Profile":
        """With its positions read as "centres", as "left" or "right" edges, or as "points"."""
        if positions not in POSITIONS:
            raise ValueError(f"positions must be one of {', '.join(POSITIONS)}, got {positions!r}")
        if positions == "points":
            return replace(self, width=np.zeros(len(self)))
        own = self.width if width is None else np.full(len(self), width)
        if positions == "centres":
            return replace(self, width=own)
        centres, own = centred(self.position, positions, width)
        return replace(self, position=centres, width=own)


def _column(name: str, given: object, count: int) -> Any:
    values: Any = np.ma.asarray(given, float)
    signed = name not in ("error", "width")
    if not signed and not values.ndim:
        values = values * np.ones(count)
    if values.shape[name == "blocks" :] != (count,):
        raise ValueError(
            f"{name} must have one value for each of {count} positions, got shape {values.shape}"
        )
    shown = values.compressed()
    if not np.isfinite(shown).all() or (not signed and shown.min(initial=0) < 0):
        raise ValueError(f"{name} must be finite" + " and not negative" * (not signed))
    return values
