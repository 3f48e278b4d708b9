"""The closed forms when eps or the sizes change from point to point."""

import importlib
import math
import sys
from functools import partial

import numpy as np
from timing import apart, seconds, table

from aoup.codegen.lower.description import steep_from
from aoup.physics.geometries import MODULES, Geometry

POINTS = 1 << 18
FEW = 1 << 13  # for the phase-space fields, and for lambdify, which keeps every intermediate
LIMIT = 40  # seconds for a peer to compile and run
LAYOUTS = ("eps", "eps and sizes", "sweep")


def _arguments(geometry: Geometry, ufunc: np.ufunc, layout: str, steep: bool) -> list:
    """The sweep is over eps, at one point. A steep ramp has a kernel of its own."""
    seeded, switch = np.random.default_rng(0), steep_from(geometry.module_order or 0)
    length = (8, 10) if geometry.closed else (1, 2)
    force = (switch, 2 * switch) if steep else (0.5, switch)
    x = {"ramp": (-2, 8), "two-ramps": (2, 12)}.get(
        geometry.name, (0, 8) if geometry.closed else (2, 12)
    )
    sizes = [force if name == "force" else length for name in geometry.sizes]
    place = [x] * geometry.copies + [(-1.5, 1.5)] * (ufunc.nin - geometry.copies - 1 - len(sizes))
    varies = [layout != "sweep"] * len(place) + [layout != "scalars"]
    varies += [layout == "eps and sizes"] * len(sizes)
    return [
        seeded.uniform(*span, POINTS) if own else 0.4 * span[0] + 0.6 * span[1]
        for span, own in zip([*place, (0, 1), *sizes], varies, strict=True)
    ]


def _folded(arguments: list, geometry: Geometry) -> list[float | None]:
    """Sizes that do not vary are compiled into a peer. The point of a sweep stays an argument."""
    first = len(arguments) - len(geometry.sizes)
    return [None if k < first or np.ndim(own) else own for k, own in enumerate(arguments)]


def _first(arguments: list, count: int) -> list:
    return [own[:count] if np.ndim(own) else own for own in arguments]


def _ours(ufunc: np.ufunc, arguments: list, count: int) -> float:
    out = tuple(np.empty(count) for _ in range(ufunc.nout))
    return seconds(partial(ufunc, *_first(arguments, count), out=out), 0.2) / count * 1e9


def _peer(name: str, program: tuple, ufunc: np.ufunc, arguments: list, count: int) -> float:
    from peers import PEERS

    arguments, (symbols, parts, steps) = _first(arguments, count), program
    call = PEERS[name](symbols, parts, arguments[: len(symbols)], steps)
    pairs = zip(call(), np.reshape(ufunc(*arguments), (ufunc.nout, -1)), strict=True)
    # A peer that computes something else must not set the pace.
    if not max(np.median(np.abs(np.asarray(got) - own)) for got, own in pairs) < 1e-9:
        raise ArithmeticError(f"{name} disagrees with {ufunc.__name__}")
    return seconds(call, 0.2) / count * 1e9


def _row(
    geometry: Geometry, ufunc: np.ufunc, layout: str, steep: bool, peers: tuple[str, ...]
) -> list[str]:
    from recorded import assignments, has_bessel

    field, arguments = ufunc.__name__, _arguments(geometry, ufunc, layout, steep)
    count = FEW if geometry.propulsion.fields[field].takes_propulsion else POINTS
    found = {}
    if field != "current" or geometry.absorbs:  # zero is no expression to compile
        program = assignments(geometry, field, _folded(arguments, geometry), steep)
        for name in ("lambdify",) if has_bessel(geometry) else peers:
            own = FEW if name == "lambdify" else count
            found[name] = apart(partial(_peer, name, program, ufunc, arguments, own), LIMIT)
    ours, scalars = (
        _ours(ufunc, own, count)
        for own in (arguments, _arguments(geometry, ufunc, "scalars", steep))
    )
    best, name = min(
        ((time, name) for name, time in found.items() if time == time), default=(math.nan, "-")
    )
    label = f"{geometry.module}.{field}" + ", steep" * steep
    return [
        label,
        layout,
        f"{ours:.3g}",
        f"{ours / scalars:.2g}",
        name,
        f"{best / ours:.2g}".replace("nan", "-"),
    ]


def varying(
    names: tuple[str, ...] = (),
    fields: tuple[str, ...] = (),
    peers: tuple[str, ...] = ("lambdify", "Numba", "SymEngine", "JAX"),
) -> None:
    rows = []
    for geometry in (own for own in MODULES if not names or {own.name, own.module} & set(names)):
        module = importlib.import_module(f"aoup.generated.{geometry.module}")
        for field in (own for own in geometry.linear_fields if not fields or own.name in fields):
            cases = [(layout, False) for layout in LAYOUTS] + [(LAYOUTS[1], True)] * geometry.soft
            for layout, steep in cases:
                if (layout == LAYOUTS[1] and not geometry.sizes) or (
                    layout == "sweep" and field.takes_propulsion
                ):
                    continue
                rows.append(_row(geometry, getattr(module, field.name), layout, steep, peers))
                print(*rows[-1], sep=" | ", file=sys.stderr, flush=True)
    header = "Ufunc | Per point | ns a point | Over scalars | Best peer | Its time over ours"
    table("The closed forms with parameters that vary", header, rows)
