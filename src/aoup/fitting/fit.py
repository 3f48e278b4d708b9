"""`aoup.fit`: the activity, the length lambda, the scale and any force of a measured profile."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..catalogue import find
from ..files.profile import Profile, ProfileWarning
from ..files.reading import PathLike
from ..files.trajectories.sources import paths_of
from ..models.named_particles import named_propulsion
from ..models.potential import Potential
from ..support.blas import one_thread
from ..support.naming import public
from .bins import GEOMETRIES
from .physical import Known
from .positions import best_reading
from .report import report
from .result import Fit
from .search import LeastSquares
from .setting import Setting
from .shells import in_dimension
from .trap import TRAP
from .weights import reweighted

FITTED = GEOMETRIES | {TRAP: TRAP}


def fitted_name(geometry: object, side: object = None) -> str:
    name = geometry if geometry == TRAP or not isinstance(geometry, str) else find(geometry).name
    if not isinstance(name, str) or name not in FITTED:
        raise ValueError(f"geometry must be one of {', '.join(FITTED)} to fit, got {geometry!r}")
    if side is not None and f"{name}-{side}" not in GEOMETRIES:
        raise ValueError(
            f"side must be 'inside' or 'outside', of a disk or a sphere; got {side!r} for {name}"
        )
    return FITTED[name if side is None else f"{name}-{side}"]


@public
def fit(
    geometry: str,
    profile: Profile | PathLike | Sequence[PathLike],
    *,
    walls: Any = None,
    eps: float | None = None,
    length: float | None = None,
    scale: float | None = None,
    particle: str | None = None,
    dim: int | None = None,
    tumbling: float | None = None,
    chirality: float | None = None,
    tumble_angle: float | None = None,
    side: str | None = None,
    potential: Potential | None = None,
    gravity: float | str | None = None,
    stiffness: float | str | None = None,
    trap_dim: int | None = None,
    center: float | Sequence[float] | None = None,
    diffusivity: float | None = None,
    speed: float | None = None,
    axis: str | None = None,
    skip: int | None = None,
) -> Fit:
    """Fit the converged density, averaged over each bin, to a measured profile.

    Parameters
    ----------
    geometry : {"wall", "two-walls", "disk", "sphere", "trap"}
        Where the profile was measured.
    profile : Profile, path or list of paths
        The data, in any units. A path is read by `read_profile` or `bin_trajectory`.
    walls : float or pair of float, optional
        The wall's position, the two walls', or the radius. By default, where the data end.
    eps, length, scale : float, optional
        Hold the activity, lambda or the density scale at this value. With all three the result is a
        comparison.
    particle, dim, tumbling : optional
        The particle model, as for `derive`: "aoup" (the default), or "abp" or "rtp" with a `dim`.
    chirality, tumble_angle : float, optional
        The particle's known angular velocity times its persistence time, and the angle of its
        tumbles. A density does not show the chirality's sign.
    side : {"inside", "outside"}, optional
        Where the fluid of a disk or a sphere is. The default is inside.
    potential : Potential, optional
        Of soft walls: its energy in k_B T, and its lengths in the unit of the positions.
    gravity : float or "fit", optional
        A particle's weight, in k_B T per unit of length. It pulls towards one wall, or towards the
        lower of two.
    stiffness : float or "fit", optional
        Of a trap, whose energy in k_B T is stiffness r^2 / 2. By default it is fitted.
    trap_dim : {1, 2, 3}, optional
        Whether a trap's profile runs along one axis, or over the distance from the centre in 2-D or
        3-D. A trajectory's `axis` says that too.
    center : float or sequence of float, optional
        Of a trap; or of a disk or a sphere in a trajectory. A trap's defaults to the data's.
    diffusivity, speed : float, optional
        Given one of them and `dim`, the result has the particle's `physical` parameters too.
    axis, skip : optional
        For a path: a trajectory's coordinate, and how many early frames or blocks to leave out.

    Returns
    -------
    Fit

    Examples
    --------
    >>> x = np.arange(0, 8, 0.2)
    >>> profile = aoup.Profile(x, 7 * aoup.Wall(0.8).density(x / 2), error=0.01, width=0)
    >>> result = aoup.fit("wall", profile, walls=0)
    >>> print(f"{result.eps:.3f} {result.length:.3f} {result.scale:.3f}")
    0.800 2.000 7.000
    """
    name = fitted_name(geometry, side)
    propulsion = named_propulsion(particle, dim, tumbling, chirality, tumble_angle)
    # What the geometry does not take is refused before a long file is read.
    setting = Setting(name, propulsion, walls, potential, gravity, stiffness, trap_dim, center)
    known = None
    if diffusivity is not None or speed is not None:
        known = Known(diffusivity, speed, dim, propulsion)
    given = _as_profile(profile, setting, {"axis": axis, "skip": skip})
    dimension = setting.dimension_of(given, dim)
    measured = in_dimension(given, dimension, dim)

    def pose(reading: Profile) -> LeastSquares:
        bins = setting.bins(reading, dimension)
        return LeastSquares(bins, eps, length, scale, **setting.held_forces(bins))

    with one_thread():
        solved, doubts = best_reading(measured, pose, walls is not None or name == TRAP)
        if solved.bins.forces:
            solved = reweighted(solved)
        solved.polish()
        result = report(solved, measured, doubts, known)
    if gravity is not None and not setting.has_gravity:
        result = replace(result, gravity=0.0, gravity_error=0.0)
    for message in result.warnings[len(given.warnings) :]:  # the reader has given its own
        warnings.warn(message, ProfileWarning, stacklevel=2)
    return result


def _as_profile(source: Any, setting: Setting, options: dict[str, Any]) -> Profile:
    options = {name: value for name, value in options.items() if value is not None}
    if isinstance(source, Profile):
        if setting.center is not None and not setting.may_hold_its_center:
            options["center"] = setting.center
        if options:
            raise ValueError(f"{' and '.join(options)} can be given only with a path")
        return source
    if not paths_of(source):
        raise TypeError(f"profile must be a Profile or a path, got {type(source).__name__}")
    return setting.load(source, options)
