"""The manual's examples run as written, from a folder outside the checkout."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_and_links(page, tmp_path, monkeypatch, run_examples):
    if page.name == "regions.md":
        pytest.importorskip("ngsolve")
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    # Blocks marked `console` install or take minutes; `.ci/run` runs the README's own.
    run_examples(re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL))
    for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
        assert (page.parent / link).exists(), link


def test_the_cluster_example():
    printed = subprocess.run(
        [sys.executable, ROOT / "examples/dask_sweep.py"],
        capture_output=True,
        text=True,
        check=True,
    ).stdout
    pressures = [float(value) for value in re.findall(r"pressure (\S+)", printed)]
    assert len(pressures) == 9
    assert pressures == sorted(pressures)
    assert pressures[-1] == pytest.approx(5, abs=0.01)
    assert printed.endswith("mean density 1.000000000\n")
