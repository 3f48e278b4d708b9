"""Every geometry that a name can stand for, with its class and its parameters.

The commands, `derive`, `fit` and the precision suite all read this one list.
"""

import dataclasses
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from .models.boxes import Box, Corner
from .models.channel import Channel
from .models.formula import mentions
from .models.landscape import Landscape
from .models.model import Model, PhaseSpaceModel
from .models.obstacles import Obstacles
from .models.pair import Pair
from .models.planar import CorrugatedWall, Wedge
from .models.product import Axes, Separable
from .models.region import Region
from .models.spheres import AbsorbingSphere, Disk, Sphere
from .models.trap import Trap
from .models.tumbling import RunAndTumble
from .models.walls import Ramp, TwoWalls, Wall
from .physics.geometries import GEOMETRIES, Geometry

# `axes` is given this for a required size that a series leaves as a symbol. None would not do: a
# ramp takes `half_width=None` to mean that there is no second ramp.
_LEFT_OUT = object()
_ONLY_CONVERGED = "give eps or a particle, for its steady state"


@dataclass(frozen=True)
class Entry:
    """A geometry's name, its class, and the parameters that go with that name.

    `required` and `optional` name the class's arguments, apart from the particle, the order, the
    tolerance and the potential. A name may also fix one of them,
    as `disk-outside` fixes the side.
    """

    name: str
    model: type[Model]
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    fixed: Mapping[str, str] = dataclasses.field(default_factory=dict)
    none_if_left_out: tuple[str, ...] = ()  # of `optional`: those that have no default
    fits: bool = False  # whether `fit` takes it
    steady_only: str = ""  # if `derive` and `generate` have no series of it: what to do instead

    @property
    def takes_a_particle(self) -> bool:
        """If not, the class itself takes the particle's parameters, and has `dimensionless`."""
        return "activity" in self.model.__dataclass_fields__

    @property
    def takes_a_potential(self) -> bool:
        return "potential" in self.model.__dataclass_fields__

    @property
    def takes_an_order(self) -> bool:
        return "order" in self.model.__dataclass_fields__

    @property
    def takes_a_tolerance(self) -> bool:
        return "tolerance" in self.model.__dataclass_fields__

    @property
    def is_separable(self) -> bool:
        return issubclass(self.model, Separable)

    def take_space(self, keywords: dict[str, Any]) -> dict[str, Any]:
        """The class's own `dim`, if it has one, from the keywords of a command or of `generate`.

        There `dim` is the particle's. A pair's space is its particles'. A trap's is `trap_dim`, or
        else the particle's if the energy is a formula in r, or else a line. What only the space
        needs is removed from the keywords.
        """
        if "dim" not in self.model.__dataclass_fields__:
            return {}
        dim = keywords.get("dim", getattr(keywords.get("activity"), "dim", None))
        if not _particle_takes_dim(keywords):
            keywords.pop("dim", None)
        if self.model is Trap:
            energy = keywords.get("energy")
            if "trap_dim" in keywords:
                dim = keywords.pop("trap_dim")
            elif not (isinstance(energy, str) and mentions(energy, "r")):
                dim = 1
        if dim is None:
            raise ValueError(f"{self.name} needs the dimension of its space, as dim")
        return {"dim": dim}

    @property
    def covered(self) -> list[str]:
        """The names that this one stands for: `disk` covers `disk-inside` and `disk-outside`."""
        if self.fixed:
            return [self.name]
        variants = [entry.name for entry in ENTRIES if entry.fixed and entry.model is self.model]
        return variants or [self.name]

    def build(self, activity: Any, **parameters: Any) -> Model:
        """The model. For a class that takes no particle, `activity` must be a bare eps."""
        cls: Any = self.model
        make: Callable[..., Model] = cls if self.takes_a_particle else cls.dimensionless
        parameters = dict.fromkeys(self.none_if_left_out) | parameters
        return make(activity, **self.fixed, **parameters)

    def require_a_series(self) -> None:
        if self.steady_only:
            raise ValueError(f"{self.name} has no formulas in eps of its own: {self.steady_only}")

    def axes(self, **parameters: Any) -> Axes:
        """Each axis's geometry, with those of its sizes that are given."""
        self.require_a_series()
        if not issubclass(self.model, Separable):
            raise ValueError(f"{self.name} does not separate, so it has no series in closed form")
        allowed = self.required + self.optional
        for name, value in parameters.items():
            if name not in allowed:
                takes = " and ".join(allowed) or "no size"
                raise TypeError(f"{self.name} takes {takes}, got {name}={value!r}")
        left_out: dict[str, Any] = dict.fromkeys(self.required, _LEFT_OUT)
        if "half_widths" in left_out:
            left_out["half_widths"] = (_LEFT_OUT, _LEFT_OUT)
        axes = self.model.axes(**{**left_out, **self.fixed, **parameters})
        return [(geometry, _given_sizes(sizes)) for geometry, sizes in axes]


def _particle_takes_dim(keywords: Mapping[str, Any]) -> bool:
    """A bare eps has no dimension, and a particle that is given whole has its own."""
    if keywords.get("particle", "aoup") != "aoup":
        return True
    return any(name in keywords for name in ("tumbling", "chirality", "speed", "state"))


def _given_sizes(sizes: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: size for name, size in sizes.items() if size is not None and size is not _LEFT_OUT
    }


def _with_both_sides(name: str, model: type[Model]) -> list[Entry]:
    return [
        Entry(name, model, required=("radius",), optional=("side",), fits=True),
        Entry(f"{name}-inside", model, required=("radius",), fixed={"side": "inside"}, fits=True),
        Entry(f"{name}-outside", model, required=("radius",), fixed={"side": "outside"}, fits=True),
    ]


ENTRIES = (
    Entry("wall", Wall, optional=("gravity",), fits=True),
    Entry("two-walls", TwoWalls, required=("half_width",), optional=("gravity",), fits=True),
    Entry("ramp", Ramp, required=("force",), optional=("half_width",)),
    Entry("two-ramps", Ramp, required=("force", "half_width")),
    Entry("run-and-tumble", RunAndTumble, required=("half_width",)),
    Entry("corner", Corner),
    Entry("box", Box, required=("half_widths",)),
    *_with_both_sides("disk", Disk),
    *_with_both_sides("sphere", Sphere),
    Entry("absorbing-sphere", AbsorbingSphere, required=("radius",), optional=("reactivity",)),
    Entry("reactive-sphere", AbsorbingSphere, required=("radius", "reactivity")),
    Entry(
        "pair",
        Pair,
        required=("diameter",),
        steady_only="they are those of disk-outside or sphere-outside, at r / sqrt(2)",
    ),
    Entry("trap", Trap, required=("energy",), steady_only=_ONLY_CONVERGED),
    Entry(
        "landscape",
        Landscape,
        required=("energy", "period"),
        optional=("force",),
        steady_only=_ONLY_CONVERGED,
    ),
    Entry("wedge", Wedge, required=("angle",)),
    Entry("corrugated-wall", CorrugatedWall, required=("shape",), optional=("amplitude_order",)),
    Entry("region", Region, required=("outline",), optional=("holes",)),
    Entry(
        "obstacles", Obstacles, required=("holes",), optional=("cell",), steady_only=_ONLY_CONVERGED
    ),
    Entry(
        "channel",
        Channel,
        required=("width",),
        optional=("lower", "upper"),
        none_if_left_out=("lower", "upper"),
        steady_only=_ONLY_CONVERGED,
    ),
)


def entries() -> dict[str, Entry]:
    """Those above, and one for each geometry that a program has added to `GEOMETRIES`."""
    by_name = {entry.name: entry for entry in ENTRIES}
    for name, geometry in GEOMETRIES.items():
        if name not in by_name:
            by_name[name] = _added(geometry)
    return by_name


@cache
def _added(geometry: Geometry) -> Entry:
    """The entry of a geometry that a program added, with a class that is made for it here."""

    def axes(**sizes: Any) -> Axes:
        return [(geometry.axis, sizes)] * geometry.copies

    def scalar(name: str) -> property:
        return property(lambda model: model._solution.scalar(name))

    scalars = {name: scalar(name) for name in geometry.scalars}
    model = dataclasses.make_dataclass(
        geometry.name.title().replace("-", ""),
        fields=["activity", *geometry.sizes, ("order", int | None, None)],
        bases=(Separable, PhaseSpaceModel),
        namespace={"axes": staticmethod(axes), **scalars},
        frozen=True,
    )
    return Entry(geometry.name, model, required=geometry.sizes)


def find(name: object) -> Entry:
    """The entry of that name. Underscores may stand for the hyphens."""
    if not isinstance(name, str):
        raise TypeError(f"geometry must be a name such as 'wall', got {name!r}")
    by_name = entries()
    entry = by_name.get(name.replace("_", "-"))
    if entry is None:
        raise ValueError(f"unknown geometry {name!r}; choose from {', '.join(by_name)}")
    return entry
