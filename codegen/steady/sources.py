"""A module with ranges as text: Python for the package, Cython for a folder, or a C header."""

import pprint
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...kernels.steady import unfolded
from ..emit import runtime
from ..emit.fortran import comment_lines
from ..emit.interface import PlainFunction
from ..emit.joined import JoinedField
from ..emit.render import render
from ..emit.runtime import Files
from .layout import Layout, Range
from .storing import StoredProfile

HEADER_TERMS = 16  # in the depth. Longer pieces than a module's keep a header small.


class SteadyFunction(NamedTuple):
    """A field or a scalar. Its `kind` is one of the kernel's, and its `profiles` are named.

    `images` has, for each of the first profiles, the number of the one that is its mirror image.
    """

    name: str
    kind: str
    profiles: tuple[str, ...]
    images: tuple[int, ...]
    arguments: tuple[str, ...]
    outputs: int
    meaning: str

    @property
    def has_own_images(self) -> bool:
        """Whether the mirror image takes other tables."""
        return self.images != tuple(range(len(self.profiles)))

    @property
    def quotients(self) -> list[tuple[str, str]]:
        """Each profile that is divided by a density, with that density."""
        if self.kind != "quotient":
            return []
        halves = [self.profiles[: len(self.images)], [self.profiles[k] for k in self.images]]
        return [(numerator, half[-1]) for half in halves for numerator in half[:-1]]


@dataclass(frozen=True)
class RangedModule:
    """All that the sources say. `constants` are the module's, such as DOMAIN, by name."""

    name: str
    banner: str
    summary: str
    layout: Layout
    profiles: Mapping[str, StoredProfile]
    functions: list[SteadyFunction]
    joined: list[JoinedField]
    constants: Mapping[str, Any]

    def python_files(self) -> Files:
        """The files for the package, whose modules share the compiled `aoup.kernels.steady`."""
        return {f"{self.name}.py": self._python(stands_alone=False), **self._stub()}

    def cython_files(self) -> Files:
        """The files for a folder. They compile to one library, with its own copy of the kernel."""
        return {
            f"{self.name}.pyx": self._python(stands_alone=True),
            f"kernels/{self.name}.c": runtime.source("kernels/steady.c"),
            **self._stub(),
        }

    def _python(self, stands_alone: bool) -> str:
        return render(
            "ranged.py.j2",
            module=self,
            stands_alone=stands_alone,
            literal=_literal,
            comment=comment_lines,
        )

    def _stub(self) -> Files:
        return {f"{self.name}.pyi": render("ranged.pyi.j2", module=self)}

    @property
    def plain_functions(self) -> list[PlainFunction]:
        functions = []
        for function in self.functions:
            c_name = f"aoup_{self.name}_{function.name}"
            functions.append(
                PlainFunction(
                    function.name, c_name, function.arguments, function.outputs, function.meaning
                )
            )
        return functions + [field.plain_function(self.name) for field in self.joined]

    def header_files(self, bits: int) -> Files:
        """The C header, with 2^bits pieces in each octave of the depth."""
        tables = {}
        for name, (shape, numbers) in self.profiles.items():
            coefficients = unfolded(self.layout.domain, shape, numbers, bits, HEADER_TERMS)
            tables[name] = _c_table(shape, coefficients, bits)
        parts = ("types", "steady_types", "steady_point")
        text = render(
            "ranged.h.j2",
            module=self,
            comment=comment_lines,
            runtime=[_without_includes(f"kernels/aoup_{part}.h") for part in parts],
            domain=_c_domain(self.layout),
            tables=tables,
        )
        return {f"{self.name}.h": text}


def _literal(value: Any) -> str:
    """A value as Python source, indented to stand on lines of its own within brackets."""
    lines = pprint.pformat(value, width=96, compact=True, sort_dicts=False).splitlines()
    return "\n    ".join(lines)


def _without_includes(path: str) -> str:
    """A hand-written header, for a file that already holds the others."""
    lines = runtime.source(path).splitlines(keepends=True)
    return "".join(line for line in lines if not line.startswith('#include "'))


def _c_domain(layout: Layout) -> list[Any]:
    """The members of `aoup_steady_domain`, in order."""
    ranges = [_c_range(span) for span in layout.ranges]
    flags = [layout.origin_is_size, layout.mirrored, layout.closed, layout.endless]
    period = [layout.period, layout.period_start]
    return [ranges, layout.origin, float(layout.direction), *flags, *period, layout.least_divisor]


def _c_range(span: Range) -> list[Any]:
    """The members of `aoup_range`, in order."""
    first, last = span.branches[0], span.branches[-1]
    branches = [[each.start, each.slope, _just_below(2.0**each.octaves)] for each in (first, last)]
    return [
        span.is_argument,
        span.lowest,
        span.highest,
        len(span.branches),
        first.octaves,
        branches,
    ]


def _just_below(value: float) -> float:
    return float(np.nextafter(value, 0))


def _c_table(shape: Mapping[str, Any], coefficients: np.ndarray, bits: int) -> dict[str, Any]:
    """The rows of a table's coefficients, and the further members of `aoup_steady_table`."""
    sides = []
    first = 0
    for side in shape["sides"]:
        below = side["below"] or 0.0  # The first side's is not read.
        place = [below, side["anchor"], side["slope"], side["slope_per_eps"]]
        sides.append([*place, 2.0 ** side["octaves"], side["to_centre"], first])
        first += (side["octaves"] << bits) + 1
    counts = coefficients.shape
    rows = [
        ",".join(repr(value) if value else "0" for value in row)
        for row in coefficients.reshape(-1, HEADER_TERMS).tolist()
    ]
    members = [shape["range_bits"], counts[:2], counts[3:5], bits, counts[2], HEADER_TERMS]
    return {"rows": rows, "members": [*members, len(sides)], "sides": sides}
