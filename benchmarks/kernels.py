"""The time for each point of an array: of the classes, and of the closed forms beside their peers.

A peer is another way to compile the same formula. `peers.py` has them.
"""

import importlib
import math
import sys
from collections.abc import Callable, Sequence
from functools import partial
from types import ModuleType

import numpy as np
from expressions import expression, has_bessel
from peers import PEERS
from timing import POINTS, exp_time, in_fork, per_point, table

import aoup
from aoup.generated import wall
from aoup.kernels import corrugated_wall, tabulated, wedge
from aoup.physics.geometries import GEOMETRIES, Geometry

_SETS = wall.INSTRUCTION_SETS[::-1]  # from the widest down
_PEER_LIMIT = 150  # seconds that a peer gets to compile and time one field
_EPS = 0.5


def _uniform(low: float, high: float, seed: int = 0) -> np.ndarray:
    return np.random.default_rng(seed).uniform(low, high, POINTS)


def _on_each_set(module: ModuleType, call: Callable[[], object]) -> list[float]:
    """The time for a point on each of the `_SETS`. It leaves the module on the widest."""
    times = {}
    for name in reversed(_SETS):
        module.use_instruction_set(name)
        times[name] = per_point(call, budget=0.3 if name == _SETS[0] else 0.05)
    return [times[name] for name in _SETS]


def classes() -> None:
    x = _uniform(0, 10)
    y = _uniform(0, 10, seed=1)
    angle = _uniform(-0.5, 0.5, seed=1)
    out = np.empty(POINTS)
    shape = aoup.Corrugation.fourier(4, [0.3], [0, 0.15])
    cases = [
        ("Wall", aoup.Wall(1), [x]),
        ("Wall, order 20", aoup.Wall(0.5, 20), [x]),
        ("TwoWalls", aoup.TwoWalls(1, 10), [2 * x - 10]),
        ("Disk", aoup.Disk(1, 10), [x]),
        ("Sphere", aoup.Sphere(1, 10), [x]),
        ("AbsorbingSphere", aoup.AbsorbingSphere(1, 2), [x + 2]),
        ("Ramp", aoup.Ramp(1, 3), [x - 3]),
        ("Wall, eps = 300", aoup.Wall(300), [x]),
        ("Wall, 3-D tumbling", aoup.Wall(aoup.Swimmer.dimensionless(300, 3, 1)), [x]),
        ("Disk, 2-D Brownian", aoup.Disk(aoup.Swimmer.dimensionless(30, 2), 10), [x]),
        ("Corner", aoup.Corner(1), [x, y]),
        ("Wedge", aoup.Wedge(0.5, 1), [x * np.cos(angle), x * np.sin(angle)]),
        ("CorrugatedWall", aoup.CorrugatedWall(0.5, shape), [x, shape(x) + y]),
    ]
    rows = []
    for name, model, at in cases:
        module = {"Wedge": wedge, "CorrugatedWall": corrugated_wall}.get(name, tabulated)
        times = _on_each_set(module, partial(model.density, *at, out=out))
        rows.append([name, *(f"{time:.3g}" for time in times), f"{times[0] / exp_time():.3g}"])
    copy_time = per_point(lambda: np.copyto(out, x))
    yardsticks = f"np.exp takes {exp_time():.2f}, and a copy {copy_time:.2f}"
    title = f"The classes' density, in ns a point ({yardsticks})"
    table(title, f"Class | {' | '.join(_SETS)} | Over np.exp", rows)


def _sizes(geometry: Geometry) -> dict[str, float]:
    return {name: 10.0 if geometry.closed and name != "force" else 2.0 for name in geometry.sizes}


def _inputs(geometry: Geometry, field: str) -> list[np.ndarray]:
    """Random points of the fluid, which include some on a ramp."""
    if geometry.name == "ramp":
        start = -2
    elif geometry.name == "two-ramps" or (geometry.dimension > 1 and not geometry.closed):
        start = 2
    else:
        start = 0
    inputs = [_uniform(start, start + 10, seed=axis) for axis in range(geometry.copies)]
    if geometry.propulsion.fields[field].takes_propulsion:
        inputs += list(np.random.default_rng(9).normal(0, 0.7, (len(geometry.propulsions), POINTS)))
    return inputs


def _peer_time(peer: str, geometry: Geometry, field: str, ours: Sequence[np.ndarray]) -> float:
    """It is NaN if the peer's values are not `ours`, since it must not then set the pace."""
    symbols, components = expression(geometry, field, _EPS, _sizes(geometry))
    call = PEERS[peer](symbols, components, _inputs(geometry, field))
    distance = max(
        np.nanmedian(np.abs(np.asarray(got) - expected))
        for got, expected in zip(call(), ours, strict=True)
    )
    return per_point(call) if distance < 1e-9 else math.nan


def _peer_times(geometry: Geometry, field: str, ours: Sequence[np.ndarray]) -> dict[str, float]:
    """Only `lambdify` can call SciPy's Bessel functions."""
    if has_bessel(geometry):
        limits = {"lambdify": _PEER_LIMIT}
    else:
        brief = _PEER_LIMIT / 5
        limits = {"lambdify": brief, "Numba": brief, "SymEngine": _PEER_LIMIT, "JAX": _PEER_LIMIT}
    return {
        peer: in_fork(partial(_peer_time, peer, geometry, field, ours), limit)
        for peer, limit in limits.items()
    }


def _peer_cell(time: float | None) -> str:
    if time is None:
        return ""
    return "-" if math.isnan(time) else f"{time:.0f}"


def _ufunc_row(geometry: Geometry, field: str) -> tuple[list[str], float]:
    """The cells of a closed form's row, and its best peer's time."""
    module = importlib.import_module(f"aoup.generated.{geometry.module}")
    ufunc = getattr(module, field)
    out = tuple(np.empty(POINTS) for _ in range(ufunc.nout))
    arguments = [*_inputs(geometry, field), _EPS, *_sizes(geometry).values()]
    times = _on_each_set(module, partial(ufunc, *arguments, out=out))
    peers = _peer_times(geometry, field, ours=out)
    best_peer = min((time for time in peers.values() if not math.isnan(time)), default=math.nan)
    cells = [
        f"{geometry.module}.{field}",
        *(f"{time:.3g}" for time in times),
        *(_peer_cell(peers.get(peer)) for peer in PEERS),
        "no peer" if math.isnan(best_peer) else f"{best_peer / times[0]:.3g}",
    ]
    return cells, best_peer


def _wall_class(best_peers: dict[str, float]) -> None:
    """The class at the closed form's order, beside that form's best peer for each field."""
    model = aoup.Wall(_EPS, order=20)
    rows = []
    for field, best_peer in best_peers.items():
        out = tuple(np.empty(POINTS) for _ in range(getattr(wall, field).nout))
        inputs = _inputs(GEOMETRIES["wall"], field)
        time = per_point(partial(getattr(model, field), *inputs, out=out))
        rows.append([field, f"{time:.3g}", f"{best_peer / time:.3g}"])
    x = _uniform(0, 10)[:1024, None]
    eta = _uniform(-2, 2)[:1024]
    on_grid = per_point(partial(model.distribution, x, eta, out=np.empty((1024, 1024))))
    rows.append(["distribution on a grid", f"{on_grid:.3g}", ""])
    table("Wall(0.5, order=20), in ns a point", "Field | Time | Best peer over ours", rows)


def ufuncs(geometries: Sequence[str] = (), fields: Sequence[str] = ()) -> None:
    """The named geometries and fields, or else all."""
    rows = []
    best_peers_at_wall = {}
    for geometry in GEOMETRIES.values():
        if not geometry.committed or (geometries and geometry.name not in geometries):
            continue
        for field in geometry.linear_fields:
            if fields and field.name not in fields:
                continue
            if field.name == "current" and not geometry.absorbs:
                continue  # It is zero, so there is no expression to compile.
            cells, best_peer = _ufunc_row(geometry, field.name)
            print(*cells, file=sys.stderr, flush=True)
            rows.append(cells)
            if geometry.name == "wall" and field.name != "polarization":
                best_peers_at_wall[field.name] = best_peer
    header = " | ".join(["Ufunc", *_SETS, *PEERS, "Best peer over ours"])
    table("The closed forms at eps = 0.5, in ns a point", header, rows)
    if best_peers_at_wall:
        _wall_class(best_peers_at_wall)
