"""Writes `stored-f23cb6f/` from the installed aoup, which must be the release: commit f23cb6f.

    python tests/release/record_f23cb6f.py CHECKOUT_OF_THE_RELEASE

`sample.pickle` is not made here. It was stored by a user of the release.
"""

import contextlib
import inspect
import json
import pickle
import re
import runpy
import sys
import warnings
from pathlib import Path

import numpy as np

import aoup

RECORD = runpy.run_path(str(Path(__file__).with_name("record.py")))
STORED = Path(__file__).with_name("stored-f23cb6f")
TABLES = {
    "swimmer.csv": "two-walls --particle abp --dim 2 --eps 3 --half-width 2 --x -2:2:5"
    " --angle 0,1 --field distribution --field pressure",
    "soft.npz": "disk --eps 1.5 --radius 3 --potential harmonic 20 1 --r 0:2.5:6"
    " --field density --field polarization",
    "region.csv": "region --eps 0.5 --order 2 --ellipse 1.5 1 --wall 0 --along 0,1,2"
    " --field density",
}
REPORTS = {
    "fit": "fit two-walls examples/slit.csv --walls 0 10 --diffusivity 1 --dim 3 --json",
    "verify": RECORD["REPORTS"]["verify"],
}


def potentials():
    """Each named kind, with its energies at three distances."""
    named = [
        aoup.Potential.lj126(1.5, 0.8, 2),
        aoup.Potential.wca(2, 0.7),
        aoup.Potential.lj93(0.5, 0.6, 1.5),
        aoup.Potential.harmonic(30, 1.25),
    ]
    return [(potential, potential([0.55, 0.75, 3]).tolist()) for potential in named]


def simulations():
    """One on a line, one in the plane and one that captures particles, with what they gave."""
    models = [
        aoup.Disk(aoup.Swimmer.dimensionless(1.5, 2), 2),
        aoup.CorrugatedWall(0.3, aoup.Corrugation.cosine(0.2, 3), order=2),
        aoup.AbsorbingSphere(0.5, 1.5),
    ]
    stored = []
    for model in models:
        run = aoup.simulate(model, walkers=128, duration=20, bins=4)
        results = {
            name: np.array(getattr(run, name))
            for name in ("density", "density_error", "polarization", "polarization_error")
        }
        if isinstance(model, aoup.AbsorbingSphere):
            results["capture_rate"] = run.capture_rate
        stored.append((run, run.edges, results, tuple(run.compare())))
    return stored


def trajectory_fit():
    """A profile from positions and its fit, with what the fit printed."""
    positions = np.random.default_rng(0).uniform(0, 5, (100, 62, 2))
    profile = aoup.bin_trajectory(positions, axis="y", bounds=(0, 5))
    fit = aoup.fit("two-walls", profile, walls=(0, 5), length=1, diffusivity=2, dim=2)
    return profile, fit, fit.as_json(), str(fit)


def examples(checkout):
    """The blocks that the release's own tests ran, by the path of their page."""
    pages = [checkout / "README.md", *sorted(checkout.glob("docs/**/*.md"))]
    block = re.compile(r"^```(python|pycon|sh|text)\n(.*?)^```", re.MULTILINE | re.DOTALL)
    by_page = {str(page.relative_to(checkout)): block.findall(page.read_text()) for page in pages}
    return {page: blocks for page, blocks in by_page.items() if blocks}


def surface():
    """The public names, without the constants that a module of the fit merely imports."""
    modules = RECORD["surface"]()
    for module, names in modules.items():
        if module.startswith("aoup.fitting."):
            source = inspect.getsource(sys.modules[module])
            for name in [name for name in names if name.isupper()]:
                if not re.search(rf"^{name}\b", source, re.MULTILINE):
                    del names[name]
    return modules


def record(checkout):
    printed = RECORD["printed"]
    commands = ("eval", "plot", "fit", "derive", "generate", "verify")
    with contextlib.chdir(checkout):
        reports = {command: json.loads(printed(words)) for command, words in REPORTS.items()}
    usage = {
        "flags": {command: RECORD["flags"](command) for command in commands},
        "keys": {command: sorted(RECORD["keys"](report)) for command, report in reports.items()},
        "reports": REPORTS,
        "tables": TABLES,
        "examples": examples(checkout),
    }
    (STORED / "commands.json").write_text(json.dumps(usage, indent=1) + "\n")
    for name, words in TABLES.items():
        printed(f"eval {words} --out {STORED / name}")
    lines = (f"{json.dumps(module)}: {json.dumps(names)}" for module, names in surface().items())
    (STORED / "names.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    kinds = {"potentials": potentials(), "simulations": simulations(), "fit": trajectory_fit()}
    (STORED / "slit.csv").write_bytes((checkout / "examples/slit.csv").read_bytes())
    (STORED / "kinds.pickle").write_bytes(pickle.dumps(kinds))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    record(Path(sys.argv[1]).resolve())
