"""Which recipe makes which module."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from ..catalogue import Entry, find
from ..codegen.recipes import Recipe, recipe
from ..models.model import Model
from ..models.named_particles import PARTICLE_KEYWORDS, bare_activity, named_propulsion
from ..models.particles import ActiveParticle
from ..physics.geometries import GEOMETRIES
from ..physics.propulsion import GAUSSIAN, Propulsion
from .steady.request import SteadyRequest
from .steady.validation import steady_request

_RUN_AND_TUMBLE_KEYWORDS = ("speed", "tumble_rate", "diffusivity", "friction")


def series_geometry(name: str, sides: Mapping[str, str]) -> str:
    """The name of the one description that `name` stands for."""
    entry = find(name)
    entry.require_a_series()
    if not entry.is_separable and not sides:
        return entry.name
    axes = entry.axes(**sides)
    if len(axes) > 1 and entry.name not in GEOMETRIES:
        raise ValueError(f"{entry.name} has no module: it is a product of {axes[0][0].name}")
    return axes[0][0].name


def series_recipe(
    geometry: str,
    propulsion: Propulsion,
    order: object,
    name: str | None,
    target: str,
    gravity: object = None,
) -> Recipe:
    """The recipe of a series in eps. `geometry` comes from `series_geometry`."""
    if geometry in GEOMETRIES:
        return recipe(geometry, order, name, target, propulsion, gravity)
    if gravity is not None:
        raise ValueError(f"gravity is for wall and two-walls, and not for {geometry}")
    if propulsion != GAUSSIAN:
        raise ValueError("a swimmer needs a geometry that separates, such as wall")
    if geometry == "region":
        raise ValueError("region has no series to generate: give eps, for its steady state")
    from .patch_recipes import patch_recipe  # It loads SciPy.

    return patch_recipe(geometry, order, name, target)


def steady_recipe(request: SteadyRequest) -> Recipe:
    """It raises ValueError at once if the samples or the tables would pass their limits."""
    if request.ranges:
        from .steady.ranged import ranged_recipe

        return ranged_recipe(request)
    from .steady.fixed import fixed_recipe

    return fixed_recipe(request)


def request_from_keywords(
    geometry: str, keywords: Mapping[str, Any], **settings: Any
) -> SteadyRequest:
    """`keywords` describe the model, as for `aoup.generate`. `settings` go to `steady_request`."""
    entry = find(geometry)
    return steady_request(entry.name, keywords, partial(_converged_model, entry), **settings)


def _converged_model(entry: Entry, keywords: Mapping[str, Any]) -> Model:
    sizes = dict(keywords)
    if missing := [name for name in entry.required if name not in sizes]:
        raise TypeError(f"{entry.name} needs {' and '.join(missing)}")
    if not entry.takes_a_particle and "eps" not in sizes:
        _require_only(entry, sizes, _RUN_AND_TUMBLE_KEYWORDS)
        return entry.model(**sizes)
    space = entry.take_space(sizes)
    activity = _take_activity(entry, sizes)
    _require_only(entry, sizes, ("potential",) if entry.takes_a_potential else ())
    converged = {"order": None} if entry.takes_an_order else {}
    return entry.build(activity, **sizes, **space, **converged)


def _take_activity(entry: Entry, keywords: dict[str, Any]) -> Any:
    """Removes the keywords that describe the particle, and returns the model's first argument."""
    if not entry.takes_a_particle:
        return keywords.pop("eps")
    named = {name: keywords.pop(name) for name in PARTICLE_KEYWORDS if name in keywords}
    if "activity" not in keywords:
        if "eps" not in keywords:
            raise TypeError(f"{entry.name} needs eps, or a Particle or a Swimmer as its activity")
        return bare_activity(keywords.pop("eps"), named_propulsion(**named))
    if named or "eps" in keywords:
        raise TypeError(f"activity describes the particle: leave out {next(iter(named), 'eps')}")
    activity = keywords.pop("activity")
    if not isinstance(activity, ActiveParticle):
        raise TypeError(f"activity must be a Particle or a Swimmer, got {activity!r}; or give eps")
    return activity


def _require_only(entry: Entry, keywords: Mapping[str, Any], others: tuple[str, ...]) -> None:
    for name in keywords:
        if name == "amplitude_order" or name not in (*entry.required, *entry.optional, *others):
            raise TypeError(f"{name} does not apply to a steady module of {entry.name}")
