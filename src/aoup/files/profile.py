"""A measured profile."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..models.frozen import assign
from ..support import arguments
from ..support.arrays import Array, MaybeNone
from ..support.naming import public
from .spacing import POSITIONS, centred, evened, widths

_COLUMNS = ("position", "density", "error", "width", "blocks")


def standard_error(blocks: Array) -> Array:
    """The error of the mean of independent repeats, which are given as [block, bin]."""
    return np.asarray(blocks.std(axis=0, ddof=1) / math.sqrt(len(blocks)))


def as_blocks(amounts: Array, sizes: Array, density: Array) -> Array:
    """Turns what groups of unequal size left in each bin into repeats of a profile.

    `amounts` is [group, bin]. `sizes` is each group's total, and `density` is the amount per size
    of all the groups together. That is then the blocks' mean. A group's size says nothing about the
    density, and so adds nothing to their scatter.
    """
    departures = amounts - sizes[:, None] * density
    return np.asarray(density + departures / sizes.mean())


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
@dataclass(frozen=True, eq=False, init=False)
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
    shell_dimension : {1, 2, 3}, optional
        If known, what the bins are: slabs (1), rings (2) or spherical shells (3).
    space_dimension : {2, 3}, optional
        If known, the dimension of the simulation.

    Examples
    --------
    >>> aoup.Profile([1.5, 0.5, 2.5], [1.1, 1.9, 1.0]).density
    array([1.9, 1.1, 1. ])
    """

    position: np.ndarray
    density: np.ndarray
    error: np.ndarray | None = None
    width: np.ndarray | None = None
    blocks: np.ndarray | MaybeNone = field(default=None, repr=False)
    counts: bool = False
    notes: tuple[str, ...] = field(default=(), repr=False, kw_only=True)
    warnings: tuple[str, ...] = field(default=(), repr=False, kw_only=True)
    piled_ends: bool = field(default=False, repr=False, kw_only=True)
    shell_dimension: int | None = field(default=None, repr=False, kw_only=True)
    space_dimension: int | None = field(default=None, repr=False, kw_only=True)

    def __init__(
        self,
        position: ArrayLike,
        density: ArrayLike,
        error: ArrayLike | None = None,
        width: ArrayLike | None = None,
        blocks: ArrayLike | None = None,
        counts: bool = False,
        *,
        notes: tuple[str, ...] = (),
        warnings: tuple[str, ...] = (),
        piled_ends: bool = False,
        shell_dimension: int | None = None,
        space_dimension: int | None = None,
    ) -> None:
        # It is written out because it takes any array-like, while the attributes are arrays.
        assign(self, position=position, density=density, error=error, width=width, blocks=blocks)
        assign(self, counts=counts, notes=notes, warnings=warnings, piled_ends=piled_ends)
        assign(self, shell_dimension=shell_dimension, space_dimension=space_dimension)
        self.__post_init__()

    def __post_init__(self) -> None:
        for name, given in vars(self).items():
            arguments.require_no_unit(name, given)
        shape = np.shape(self.position)
        if len(shape) != 1 or shape[0] < 2:
            raise ValueError(f"position must be a list of at least 2 numbers, got shape {shape}")
        if self.shell_dimension is not None:
            arguments.integer("shell_dimension", self.shell_dimension, 1, 3)
        names = [name for name in _COLUMNS if getattr(self, name) is not None]
        columns = {name: _column(name, getattr(self, name), shape[0]) for name in names}
        # Masked positions sort last, and are cut off.
        order = columns["position"].argsort(kind="stable")[: columns["position"].count()]
        position = columns["position"].data[order]
        is_kept = np.ones(len(order), bool)
        for column in columns.values():
            is_kept &= ~np.atleast_2d(np.ma.getmaskarray(column))[:, order].any(axis=0)
        if is_kept.sum() < 2:
            raise ValueError("fewer than 2 bins are not masked")
        gaps = np.diff(position)
        if not gaps.all():
            raise ValueError(f"position {position[gaps.argmin()]:g} occurs twice")
        ordered = {name: column.data[..., order] for name, column in columns.items()}
        if self.width is None:
            ordered["position"] = evened(position)
            ordered["width"] = widths(ordered["position"])
            object.__setattr__(self, "_width_guessed", True)
        if self.error is None and len(ordered.get("blocks", ())) > 1:
            ordered["error"] = standard_error(ordered["blocks"])
        for name, column in ordered.items():
            object.__setattr__(self, name, column[..., is_kept])

    def __len__(self) -> int:
        return len(self.position)

    @property
    def density_error(self) -> np.ndarray | None:
        """`error`, by the name that a `Simulation` gives it."""
        return self.error

    @property
    def bin_width(self) -> np.ndarray | None:
        """`width`, by the name that `read_profile` gives it."""
        return self.width

    @property
    def width_stated(self) -> bool:
        """If not, a fit decides whether the positions are centres, edges or points."""
        return not vars(self).get("_width_guessed")

    def taken_as(self, positions: str, width: float | None = None) -> "Profile":
        """With its positions read as "centers", as "left" or "right" edges, or as "points"."""
        if positions == "centers":  # spelt as the keyword `center` is
            positions = "centres"
        if positions not in POSITIONS:
            raise ValueError(f"positions must be one of {', '.join(POSITIONS)}, got {positions!r}")
        if positions == "points":
            return replace(self, width=np.zeros(len(self)))
        if positions == "centres":
            return replace(self, width=self.width if width is None else np.full(len(self), width))
        centres, bin_widths = centred(self.position, positions, width)
        return replace(self, position=centres, width=bin_widths)


def _column(name: str, given: object, count: int) -> Any:
    """A checked, masked array with one value for each of `count` bins on its last axis."""
    values: Any = np.ma.asarray(given, float)
    is_size = name in ("error", "width")
    if is_size and not values.ndim:
        values = values * np.ones(count)
    shape_of_bins = values.shape[1:] if name == "blocks" else values.shape
    if shape_of_bins != (count,):
        raise ValueError(
            f"{name} must have one value for each of {count} positions, got shape {values.shape}"
        )
    unmasked = values.compressed()
    if not np.isfinite(unmasked).all() or (is_size and unmasked.min(initial=0) < 0):
        raise ValueError(f"{name} must be finite" + (" and not negative" if is_size else ""))
    return values
