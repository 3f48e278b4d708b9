"""The closed forms beside their peers, when eps or the sizes change from point to point."""

import importlib
import math
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from expressions import has_bessel
from peers import PEERS
from recorded import Program, program_of
from timing import in_fork, per_point, table

from aoup.codegen.lower.description import steep_from
from aoup.physics.geometries import MODULES, Geometry

_POINTS = 1 << 18
_FEW_POINTS = 1 << 13  # for the phase-space fields, and for lambdify, which keeps every step
_LIMIT = 40  # seconds for a peer to compile and run
_BUDGET = 0.2


class Layout(NamedTuple):
    """Which of a ufunc's arguments are arrays. The others are scalars."""

    name: str
    point: bool
    eps: bool
    sizes: bool


_FIXED_PARAMETERS = Layout("scalars", point=True, eps=False, sizes=False)
_EPS = Layout("eps", point=True, eps=True, sizes=False)
_EPS_AND_SIZES = Layout("eps and sizes", point=True, eps=True, sizes=True)
_SWEEP = Layout("sweep", point=False, eps=True, sizes=False)


def _arguments(geometry: Geometry, ufunc: np.ufunc, layout: Layout, steep: bool) -> list:
    """Random arguments. A `steep` ramp has a kernel of its own."""
    seeded = np.random.default_rng(0)

    def argument(span: tuple[float, float], varies: bool) -> np.ndarray | float:
        low, high = span
        return seeded.uniform(low, high, _POINTS) if varies else 0.4 * low + 0.6 * high

    usual_span = (0, 8) if geometry.closed else (2, 12)
    position = {"ramp": (-2, 8), "two-ramps": (2, 12)}.get(geometry.name, usual_span)
    propulsions = ufunc.nin - geometry.copies - 1 - len(geometry.sizes)
    least_steep = steep_from(geometry.module_order or 0)
    force = (least_steep, 2 * least_steep) if steep else (0.5, least_steep)
    length = (8, 10) if geometry.closed else (1, 2)
    return [
        *(argument(position, layout.point) for _ in range(geometry.copies)),
        *(argument((-1.5, 1.5), layout.point) for _ in range(propulsions)),
        argument((0, 1), layout.eps),
        *(argument(force if name == "force" else length, layout.sizes) for name in geometry.sizes),
    ]


def _constants(arguments: list, geometry: Geometry) -> list[float | None]:
    """The sizes that do not vary, which are compiled into a peer, and None for all the rest."""
    first_size = len(arguments) - len(geometry.sizes)
    sizes = [None if np.ndim(size) else size for size in arguments[first_size:]]
    return [None] * first_size + sizes


def _shortened(arguments: list, count: int) -> list:
    return [argument[:count] if np.ndim(argument) else argument for argument in arguments]


def _our_time(ufunc: np.ufunc, arguments: list, count: int) -> float:
    out = tuple(np.empty(count) for _ in range(ufunc.nout))
    return per_point(partial(ufunc, *_shortened(arguments, count), out=out), _BUDGET, count)


def _peer_time(peer: str, program: Program, ufunc: np.ufunc, arguments: list, count: int) -> float:
    arguments = _shortened(arguments, count)
    inputs = arguments[: len(program.symbols)]
    call = PEERS[peer](program.symbols, program.components, inputs, program.steps)
    ours = np.reshape(ufunc(*arguments), (ufunc.nout, -1))
    distance = max(
        np.median(np.abs(np.asarray(got) - expected))
        for got, expected in zip(call(), ours, strict=True)
    )
    if not distance < 1e-9:  # A peer that computes something else must not set the pace.
        raise ArithmeticError(f"{peer} disagrees with {ufunc.__name__}")
    return per_point(call, _BUDGET, count)


def _row(geometry: Geometry, ufunc: np.ufunc, layout: Layout, steep: bool) -> list[str]:
    field = ufunc.__name__
    arguments = _arguments(geometry, ufunc, layout, steep)
    count = _FEW_POINTS if geometry.propulsion.fields[field].takes_propulsion else _POINTS
    peer_times = {}
    if field != "current" or geometry.absorbs:  # Zero is no expression to compile.
        program = program_of(geometry, field, _constants(arguments, geometry), steep)
        for peer in ["lambdify"] if has_bessel(geometry) else PEERS:
            peer_count = _FEW_POINTS if peer == "lambdify" else count
            time = in_fork(partial(_peer_time, peer, program, ufunc, arguments, peer_count), _LIMIT)
            if not math.isnan(time):
                peer_times[peer] = time
    ours = _our_time(ufunc, arguments, count)
    with_scalars = _our_time(ufunc, _arguments(geometry, ufunc, _FIXED_PARAMETERS, steep), count)

    label = f"{geometry.module}.{field}" + (", steep" if steep else "")
    cells = [label, layout.name, f"{ours:.3g}", f"{ours / with_scalars:.2g}"]
    if not peer_times:
        return [*cells, "-", "-"]
    best_peer = min(peer_times, key=peer_times.get)
    return [*cells, best_peer, f"{peer_times[best_peer] / ours:.2g}"]


def _rows_of(geometry: Geometry, fields: Sequence[str]) -> Iterator[list[str]]:
    module = importlib.import_module(f"aoup.generated.{geometry.module}")
    for field in geometry.linear_fields:
        if fields and field.name not in fields:
            continue
        row = partial(_row, geometry, getattr(module, field.name))
        yield row(_EPS, steep=False)
        if geometry.sizes:
            yield row(_EPS_AND_SIZES, steep=False)
        if not field.takes_propulsion:
            yield row(_SWEEP, steep=False)
        if geometry.soft:
            yield row(_EPS_AND_SIZES, steep=True)


def varying(geometries: Sequence[str] = (), fields: Sequence[str] = ()) -> None:
    """The named geometries or modules and the named fields, or else all."""
    rows = []
    for geometry in MODULES:
        if not geometries or geometry.name in geometries or geometry.module in geometries:
            for row in _rows_of(geometry, fields):
                print(*row, sep=" | ", file=sys.stderr, flush=True)
                rows.append(row)
    header = "Ufunc | Per point | ns a point | Over scalars | Best peer | Its time over ours"
    table("The closed forms with parameters that vary", header, rows)
