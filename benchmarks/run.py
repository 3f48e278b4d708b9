"""Prints the tables of docs/performance.md. Needs `pip install ".[bench]"`.

python benchmarks/run.py [SECTION ...]
"""

import timing  # noqa: I001

import argparse
import importlib
import math
import os
import subprocess
import sys
import tempfile
import time
import timeit
import tracemalloc
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import scipy.special
from fits import fits, trajectories
from profiles import profiles
from shapes import regions
from timing import POINTS, apart, per_point, seconds, table
from varying import varying

import aoup
from aoup.physics.geometries import GEOMETRIES
from aoup.physics.geometries import Geometry
from aoup.kernels import corrugated_wall
from aoup.kernels import tabulated
from aoup.generated import wall
from aoup.kernels import wedge
from aoup.verify import Settings
from aoup.verify import report

SETS = wall.INSTRUCTION_SETS[::-1]
PEER_LIMIT = 150  # seconds that a peer gets to compile and time one field


def uniform(low: float, high: float, seed: int = 0) -> np.ndarray:
    return np.random.default_rng(seed).uniform(low, high, POINTS)


def on_each_set(module: object, call: Callable[[], object]) -> list[float]:
    found = []
    for name in SETS[::-1]:
        module.use_instruction_set(name)
        found.append(per_point(call, 0.3 if name == SETS[0] else 0.05))
    return found[::-1]


def classes() -> None:
    x, y, out = uniform(0, 10), uniform(0, 10, 1), np.empty(POINTS)
    exp, shape = (
        per_point(lambda: np.exp(x, out=out), 1),
        aoup.Corrugation.fourier(4, [0.3], [0, 0.15]),
    )
    angle = uniform(-0.5, 0.5, 1)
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
        times = on_each_set(module, partial(model.density, *at, out=out))
        rows.append([name, *(f"{own:.3g}" for own in times), f"{times[0] / exp:.3g}"])
    copy = per_point(lambda: np.copyto(out, x))
    title = f"The classes' density, in ns a point (np.exp takes {exp:.2f}, and a copy {copy:.2f})"
    table(title, f"Class | {' | '.join(SETS)} | Over np.exp", rows)


def _problem(geometry: Geometry, field: str) -> tuple[dict[str, float], list[np.ndarray]]:
    sizes = {name: 10.0 if geometry.closed and name != "force" else 2.0 for name in geometry.sizes}
    start = {"ramp": -2, "two-ramps": 2}.get(
        geometry.name, 2 * (geometry.dimension > 1 and not geometry.closed)
    )
    inputs = [uniform(start, start + 10, k) for k in range(geometry.copies)]
    if geometry.propulsion.fields[field].takes_propulsion:
        inputs += list(np.random.default_rng(9).normal(0, 0.7, (len(geometry.propulsions), POINTS)))
    return sizes, inputs


def _peer(name: str, geometry: Geometry, field: str, expected: list[np.ndarray]) -> float:
    from expressions import expression
    from peers import PEERS

    sizes, inputs = _problem(geometry, field)
    call = PEERS[name](*expression(geometry, field, 0.5, sizes), inputs)
    # A peer that computes something else must not set the pace.
    wrong = max(
        np.nanmedian(np.abs(np.asarray(got) - own))
        for got, own in zip(call(), expected, strict=True)
    )
    return per_point(call) if wrong < 1e-9 else math.nan


def _peers(geometry: Geometry, field: str, expected: list[np.ndarray]) -> dict[str, float]:
    from recorded import has_bessel

    bessel = has_bessel(geometry)
    return {
        name: apart(
            partial(_peer, name, geometry, field, expected),
            PEER_LIMIT if name in ("SymEngine", "JAX") or bessel else PEER_LIMIT / 5,
        )
        for name in (["lambdify"] if bessel else ["lambdify", "Numba", "SymEngine", "JAX"])
    }


def ufuncs(names: tuple[str, ...] = (), fields: tuple[str, ...] = ()) -> None:
    rows, tabled = [], []
    for geometry in (
        own for own in GEOMETRIES.values() if own.committed and own.name in (names or GEOMETRIES)
    ):
        module = importlib.import_module(f"aoup.generated.{geometry.module}")
        for field in (
            own.name for own in geometry.linear_fields if not fields or own.name in fields
        ):
            if field == "current" and not geometry.absorbs:
                continue  # it is zero, so there is no expression to compile
            (sizes, inputs), ufunc = _problem(geometry, field), getattr(module, field)
            out = tuple(np.empty(POINTS) for _ in range(ufunc.nout))
            times = on_each_set(module, partial(ufunc, *inputs, 0.5, *sizes.values(), out=out))
            peers = _peers(geometry, field, list(out))
            best = min((own for own in peers.values() if own == own), default=math.nan)
            cells = [f"{own:.0f}" if own == own else "-" for own in peers.values()] + [""] * (
                4 - len(peers)
            )
            lead = f"{best / times[0]:.3g}" if best == best else "no peer"
            rows.append(
                [f"{geometry.module}.{field}", *(f"{own:.3g}" for own in times), *cells, lead]
            )
            print(*rows[-1], file=sys.stderr, flush=True)
            if geometry.name == "wall" and field != "polarization":
                own = per_point(partial(getattr(aoup.Wall(0.5, 20), field), *inputs, out=out))
                tabled.append([field, f"{own:.3g}", f"{best / own:.3g}"])
    header = (
        f"Ufunc | {' | '.join(SETS)} | lambdify | Numba | SymEngine | JAX | Best peer over ours"
    )
    table("The closed forms at eps = 0.5, in ns a point", header, rows)
    if tabled:
        x, eta, out = uniform(0, 10)[:1024, None], uniform(-2, 2)[:1024], np.empty((1024, 1024))
        tabled.append(
            [
                "distribution on a grid",
                f"{per_point(partial(aoup.Wall(0.5, 20).distribution, x, eta, out=out)):.3g}",
                "",
            ]
        )
        table("Wall(0.5, order=20), in ns a point", "Field | Time | Best peer over ours", tabled)


def _process(code: str) -> float:
    return seconds(
        lambda: subprocess.run([sys.executable, "-c", code], check=True, cwd=tempfile.gettempdir()),
        1,
    )


def overheads() -> None:
    model, rows = aoup.Wall(1), []
    calls = (
        lambda: scipy.special.i0e(1.0),
        lambda: wall.density(1.0, 0.5),
        lambda: model.density(1.0),
    )
    base, *ours = (min(timeit.repeat(call, number=20000, repeat=15)) for call in calls)
    rows.append(["One scalar call of `wall.density`, over `i0e(1.0)`", f"{ours[0] / base:.3g}"])
    rows.append(["One scalar call of `Wall.density`, over `i0e(1.0)`", f"{ours[1] / base:.3g}"])
    rows.append(
        [
            "`import aoup`, over `import numpy`",
            f"{_process('import aoup') / _process('import numpy'):.3g}",
        ]
    )
    x = np.random.default_rng(0).uniform(0, 10, 10**7)
    out = np.empty_like(x)
    for name, call in (
        ("Wall.density", model.density),
        ("wall.density", lambda x, out: wall.density(x, 0.5, out=out)),
    ):
        large, small = (
            seconds(partial(call, x[:count], out=out[:count]), 1) for count in (10**7, 10**6)
        )
        rows.append([f"`{name}`: 10^7 points over 10^6", f"{large / small:.3g}"])
        tracemalloc.start()
        call(x, out=out)
        rows.append(
            [
                f"`{name}`: memory that NumPy and Python allocate, over the output's",
                f"{tracemalloc.get_traced_memory()[1] / out.nbytes:.0e}",
            ]
        )
        tracemalloc.stop()
        if len(timing.CORES) > 1:
            os.sched_setaffinity(0, timing.CORES)
            aoup.set_num_threads(2)
            two = seconds(partial(call, x, out=out), 1)
            aoup.set_num_threads(1)
            os.sched_setaffinity(0, timing.CORES[-1:])
            rows.append([f"`{name}`: one thread over two, at 10^7 points", f"{large / two:.3g}"])
    table("Overheads and scaling", "What | Ratio", rows)


_PREPARATIONS = [
    'derive("wall", 30).density(30)',
    'derive("wall", 120).evaluate("density", 1, eps="1/2")',
    'derive("wall", 200).evaluate("density", 1, eps="1/2")',
    'Disk(0.5, 1e-3, "outside", 12).density(1)',
    'Disk(0.5, 1e-3, "outside", 24).density(1)',
    "Wall(0.01, 6).density(1)",
    "Wall(0.01).density(1)",
    "Wall(2).density(1)",
    "Ramp(2, 0.05, 30).density(1)",
    "Ramp(10, 0.05, 30).phase_current(1, 0)",
    "AbsorbingSphere(2, 1e4).density(1e4)",
    "AbsorbingSphere(5, 0.05).phase_current(1, 0, 0)",
    "Wall(300).density(1)",
    "Ramp(300, 1200, 20).density(1)",
    "Ramp(Swimmer.dimensionless(300, 3, 1), 440, 20).density(1)",
    "Sphere(Swimmer.dimensionless(30, 3, 1), 60).density(1)",
    "Sphere(Swimmer.dimensionless(100, 3, 1), 400).density(1)",
    'Disk(Swimmer.dimensionless(100, 2, 1), 60, "outside").density(60)',
    "Sphere(10, 20).density(1)",
    "AbsorbingSphere(10, 1.5).density(2)",
    "Wedge(0.5, 0.00614).density(1, 0)",
    "CorrugatedWall(0.5, Corrugation.cosine(0.63, 4)).density(0, 1)",
    "CorrugatedWall(0.5, Corrugation.sawtooth(0.5, 4, 0.5)).density(0, 1)",
]
_FIRST_USE = """
import re, time, warnings, scipy.sparse.linalg
from aoup import *
warnings.simplefilter("ignore", TruncationWarning)
Wall(0.123).density(1)
start = time.perf_counter()
{}
print(time.perf_counter() - start)
# Unlike ru_maxrss, this peak is not inherited from the parent.
print(int(re.search("VmHWM:(.*)kB", open("/proc/self/status").read())[1]) / 1e3)
"""


def preparation() -> None:
    rows = []
    for call in _PREPARATIONS:
        spent, memory = map(
            float, subprocess.check_output([sys.executable, "-c", _FIRST_USE.format(call)]).split()
        )
        rows.append([f"`{call}`", f"{memory:.0f}", f"{spent:.3g}"])
    table("The first call in a new process, after the imports", "Call | Peak MB | Seconds", rows)


def reading() -> None:
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for count in (10**5, 10**6):
            path, x = Path(folder, "profile.csv"), np.arange(count) / count
            np.savetxt(
                path,
                np.column_stack([x, 1 + np.exp(-x)]),
                "%.8f",
                ",",
                header="x,density",
                comments="",
            )
            start = time.perf_counter()
            aoup.read_profile(path)
            spent = time.perf_counter() - start
            tracemalloc.start()
            aoup.read_profile(path)
            found.append((spent, tracemalloc.get_traced_memory()[1] / 1e6))
            tracemalloc.stop()
    rows = [
        [name, f"{a:.3g}", f"{b:.3g}", f"{b / a:.1f}"]
        for name, a, b in zip(("Seconds", "Peak MB"), *found, strict=True)
    ]
    table("`read_profile`", "What | 10^5 rows | 10^6 rows | Ratio", rows)


if __name__ == "__main__":
    sections = {
        section.__name__: section
        for section in (
            classes,
            ufuncs,
            varying,
            overheads,
            preparation,
            profiles,
            reading,
            fits,
            regions,
            trajectories,
        )
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(sections))
    parser.add_argument("--geometry", action="append", default=[], help="only these closed forms")
    parser.add_argument("--field", action="append", default=[], help="only these of their fields")
    options = parser.parse_args()
    warnings.simplefilter("ignore", aoup.TruncationWarning)
    sections["ufuncs"] = partial(ufuncs, tuple(options.geometry), tuple(options.field))
    sections["varying"] = partial(varying, tuple(options.geometry), tuple(options.field))
    machine = report.circumstances(Settings())
    print(
        f"{machine['machine']['processor']}, Python {machine['versions']['python']}, NumPy"
        f" {np.__version__}."
    )
    for name in options.sections or sections:
        sections[name]()
