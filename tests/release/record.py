"""Writes `stored/` from the installed aoup, which must be the release: commit 7fabd09.

    python tests/release/record.py CHECKOUT_OF_THE_RELEASE

`sample.pickle` is not made here. It was stored by a user of the release.
"""

import contextlib
import importlib
import inspect
import io
import json
import math
import pickle
import pkgutil
import re
import sys
import warnings
from pathlib import Path

import numpy as np

import aoup
from aoup.cli import main

STORED = Path(__file__).with_name("stored")
TABLES = {
    "wall.csv": "wall --eps 0.5 --x 0:5:21 --field density --field polarization --field excess",
    "box.csv": "box --eps 0.5 --half-widths 1 2 --x -1:1:3 --y 0,2 --field pressure"
    " --field current",
    "disk.npz": "disk --eps 0.5 --radius 2 --r 0:2:3 --eta-r 0.4 --eta-t -1,1"
    " --field phase_current --field density --field pressure",
    "tumbling.csv": "run-and-tumble --speed 1 --tumble-rate 2 --diffusivity 3 --half-width 4"
    " --x -4:4:3 --field populations --field population_currents",
}
REPORTS = {
    "fit": "fit two-walls examples/slit.csv --walls 0 10 --json",
    "verify": "verify corner --quick --layer 1 --jobs 1 --json",
}


def printed(words):
    with contextlib.redirect_stdout(io.StringIO()) as text, contextlib.suppress(SystemExit):
        main(words.split())
    return text.getvalue()


def keys(value, path=""):
    """Every key of a JSON document, as a path."""
    if isinstance(value, list):
        return {key for part in value for key in keys(part, path)}
    if not isinstance(value, dict):
        return set()
    return {key for name in value for key in {path + name} | keys(value[name], f"{path}{name}.")}


def flags(command):
    return sorted(set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", printed(f"{command} --help"))))


def parameters(function):
    found = inspect.signature(function).parameters.values()
    return [
        [own.name, own.kind.name, None if own.default is own.empty else repr(own.default)]
        for own in found
        if own.name != "self"
    ]


def described(thing):
    """The parameters of a function; of a class, those and its members'."""
    if isinstance(thing, np.ufunc):
        return {"arity": [thing.nin, thing.nout]}
    found = {}
    if callable(thing) and getattr(thing, "__module__", "").startswith("aoup"):
        with contextlib.suppress(ValueError):
            found["parameters"] = parameters(thing)
        if inspect.isclass(thing) and not issubclass(thing, BaseException):
            members = (name for name in dir(thing) if name[0] != "_")
            found["members"] = {name: described(getattr(thing, name)) for name in members}
    return found


def surface():
    modules = {"aoup": aoup.__all__, "aoup.cli": ["main"], "aoup.codegen.derive.series": ["Series"]}
    modules["aoup.verify"] = importlib.import_module("aoup.verify").__all__
    owned = ["aoup.codegen.geometries"]
    for package in map(importlib.import_module, ("aoup.generated", "aoup.profiles")):
        owned += [f"{package.__name__}.{m.name}" for m in pkgutil.iter_modules(package.__path__)]
    for name in owned:
        modules[name] = [
            key
            for key, value in vars(importlib.import_module(name)).items()
            if key[0] != "_" and (key.isupper() or getattr(value, "__module__", None) == name)
        ]
    return {
        name: {key: described(getattr(importlib.import_module(name), key)) for key in keys}
        for name, keys in modules.items()
    }


def objects():
    """What `sample.pickle` lacks: every kind of series and of fit, each with what it gave."""
    series = []
    for name, order, sizes, at in [
        ("wall", 6, {}, ["1/2"]),
        ("ramp", 4, {"force": 3}, ["-1/2"]),
        ("two-ramps", 2, {"force": 3, "half_width": "3/2"}, [2]),
        ("run-and-tumble", None, {"half_width": 2}, [1]),
        ("run-and-tumble", 4, {"half_width": 2}, [1]),
        ("corner", 4, {}, [1, 2]),
        ("box", 4, {"half_widths": (2, math.inf)}, [1, 2]),
        ("disk-outside", 2, {"radius": 2}, [3]),
        ("sphere-inside", 2, {"radius": 2}, [1]),
        ("absorbing-sphere", 2, {"radius": 2}, [2]),
        ("reactive-sphere", 2, {"radius": 2, "reactivity": 3}, [3]),
    ]:
        own = aoup.derive(name, order, **sizes)
        fields = "density", "polarization", "mean_propulsion"
        values = {f: np.array(own.evaluate(f, *at, eps="2/5"), float).tolist() for f in fields}
        series.append((own, repr(own), at, values, str(own.density(0 if order is None else 2))))
    r = np.arange(0.125, 3, 0.25)
    noise = np.random.default_rng(0).normal(0, 0.01, (8, len(r)))
    fits = []
    for name, model, walls in [("wall", aoup.Wall(0.8), 0), ("disk", aoup.Disk(0.8, 3), 3)]:
        blocks = model.density(r) + noise
        profile = aoup.Profile(r, blocks.mean(axis=0), blocks.std(axis=0) / 7**0.5, blocks=blocks)
        found = aoup.fit(name, profile, walls=walls, length=1)
        fits.append((found, found.as_json(), str(found), profile))
    return {"series": series, "fits": fits}


def examples(checkout):
    pages = [checkout / "README.md", *sorted(checkout.glob("docs/*.md"))]
    block = re.compile(r"^```(pycon|sh)\n(.*?)^```", re.MULTILINE | re.DOTALL)
    return {page.stem: found for page in pages if (found := block.findall(page.read_text()))}


if __name__ == "__main__":
    checkout = Path(sys.argv[1]).resolve()
    warnings.simplefilter("ignore")
    with contextlib.chdir(checkout):
        record = {
            "flags": {c: flags(c) for c in ("eval", "plot", "fit", "derive", "generate", "verify")},
            "keys": {c: sorted(keys(json.loads(printed(words)))) for c, words in REPORTS.items()},
            "reports": REPORTS,
            "tables": TABLES,
            "examples": examples(checkout),
        }
    for name, words in TABLES.items():
        printed(f"eval {words} --out {STORED / name}")
    lines = (f"{json.dumps(name)}: {json.dumps(names)}" for name, names in surface().items())
    (STORED / "names.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    (STORED / "commands.json").write_text(json.dumps(record, indent=1) + "\n")
    (STORED / "kinds.pickle").write_bytes(pickle.dumps(objects()))
    (STORED / "slit.csv").write_bytes((checkout / "examples/slit.csv").read_bytes())
