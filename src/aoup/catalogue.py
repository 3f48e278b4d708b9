"""Every geometry that a name can stand for, with its class and its parameters.

The commands, `derive`, `fit` and the precision suite all read this one list.
"""

import dataclasses
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from .models.boxes import Box, Corner
from .models.model import Model, PhaseSpaceModel
from .models.planar import CorrugatedWall, Wedge
from .models.product import Axes, Separable
from .models.region import Region
from .models.spheres import AbsorbingSphere, Disk, Sphere
from .models.tumbling import RunAndTumble
from .models.walls import Ramp, TwoWalls, Wall
from .physics.geometries import GEOMETRIES, Geometry


class _LeftOut:
    """Stands for a size that was left out of a series."""


@dataclass(frozen=True)
class Entry:
    """A name that fixes a parameter, as `disk-outside` does, is an alias within its class."""

    name: str
    model: type[Model]
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    fixed: Mapping[str, str] = dataclasses.field(default_factory=dict)
    fits: bool = False  # whether `fit` takes it

    @property
    def takes_a_particle(self) -> bool:
        """If not, the class itself takes the particle's parameters, and has `dimensionless`."""
        return "activity" in self.model.__dataclass_fields__

    @property
    def takes_a_potential(self) -> bool:
        return "potential" in self.model.__dataclass_fields__

    @property
    def is_separable(self) -> bool:
        return issubclass(self.model, Separable)

    @property
    def covered(self) -> list[str]:
        """Itself, or the names that fix one of its parameters."""
        aliases = [own.name for own in ENTRIES if own.fixed and own.model is self.model]
        return [self.name] if self.fixed else aliases or [self.name]

    def build(self, activity: Any, **parameters: Any) -> Model:
        kind: Any = self.model
        make: Callable[..., Model] = kind if self.takes_a_particle else kind.dimensionless
        return make(activity, **self.fixed, **parameters)

    def axes(self, **parameters: Any) -> Axes:
        """Each axis's geometry, with those of its sizes that are given."""
        if not issubclass(self.model, Separable):
            raise ValueError(f"{self.name} does not separate, so it has no series in closed form")
        for name, value in parameters.items():
            if name not in self.required + self.optional:
                known = " and ".join(self.required + self.optional) or "no size"
                raise TypeError(f"{self.name} takes {known}, got {name}={value!r}")
        left_out = {
            own: (_LeftOut,) * 2 if own == "half_widths" else _LeftOut for own in self.required
        }
        return [
            (
                geometry,
                {k: size for k, size in sizes.items() if size is not None and size is not _LeftOut},
            )
            for geometry, sizes in self.model.axes(**left_out | dict(self.fixed) | parameters)
        ]


def _round(name: str, model: type[Model]) -> list[Entry]:
    return [
        Entry(name, model, required=("radius",), optional=("side",), fits=True),
        Entry(f"{name}-inside", model, required=("radius",), fixed={"side": "inside"}, fits=True),
        Entry(f"{name}-outside", model, required=("radius",), fixed={"side": "outside"}, fits=True),
    ]


ENTRIES = (
    Entry("wall", Wall, fits=True),
    Entry("two-walls", TwoWalls, required=("half_width",), fits=True),
    Entry("ramp", Ramp, required=("force",), optional=("half_width",)),
    Entry("two-ramps", Ramp, required=("force", "half_width")),
    Entry("run-and-tumble", RunAndTumble, required=("half_width",)),
    Entry("corner", Corner),
    Entry("box", Box, required=("half_widths",)),
    *_round("disk", Disk),
    *_round("sphere", Sphere),
    Entry("absorbing-sphere", AbsorbingSphere, required=("radius",), optional=("reactivity",)),
    Entry("reactive-sphere", AbsorbingSphere, required=("radius", "reactivity")),
    Entry("wedge", Wedge, required=("angle",)),
    Entry("corrugated-wall", CorrugatedWall, required=("shape",), optional=("amplitude_order",)),
    Entry("region", Region, required=("outline",), optional=("holes",)),
)


def entries() -> dict[str, Entry]:
    """Those above, and one for each geometry that a program has added to `GEOMETRIES`."""
    listed = {entry.name: entry for entry in ENTRIES}
    return listed | {name: _added(own) for name, own in GEOMETRIES.items() if name not in listed}


@cache
def _added(geometry: Geometry) -> Entry:
    def axes(**sizes: Any) -> Axes:
        return [(geometry.axis, sizes)] * geometry.copies

    def scalar(name: str) -> property:
        return property(lambda model: model._solution.scalar(name))

    model = dataclasses.make_dataclass(
        geometry.name.title().replace("-", ""),
        ["activity", *geometry.sizes, ("order", int | None, None)],
        bases=(Separable, PhaseSpaceModel),
        namespace={"axes": staticmethod(axes), **{name: scalar(name) for name in geometry.scalars}},
        frozen=True,
    )
    return Entry(geometry.name, model, required=geometry.sizes)


def find(name: object) -> Entry:
    """Underscores may stand for the hyphens."""
    if not isinstance(name, str):
        raise TypeError(f"geometry must be a name such as 'wall', got {name!r}")
    known = entries()
    if name.replace("_", "-") not in known:
        raise ValueError(f"unknown geometry {name!r}; choose from {', '.join(known)}")
    return known[name.replace("_", "-")]
