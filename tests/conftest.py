import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from aoup.cli import main

os.environ["MPLBACKEND"] = "agg"
# The same examples in every run. `--hypothesis-profile search` looks for new ones.
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=200
)
settings.register_profile("search", database=None, deadline=None, max_examples=5000)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parent.parent


@pytest.fixture
def cli(capsys):
    """Runs the command in this process, and returns its status and both streams."""

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def python(tmp_path):
    """Runs a script in a new interpreter, outside the checkout, and returns what it printed."""

    def run(script, *words, status=0, executable=sys.executable, **environment):
        path = tmp_path / "script.py"
        path.write_text(script)
        command = [executable, "-W", "error", path, *words]
        done = subprocess.run(
            command,
            cwd=tmp_path,
            env=os.environ | environment,
            capture_output=True,
            text=True,
            timeout=600,
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout

    return run


@pytest.fixture
def figures():
    from matplotlib import pyplot

    yield
    pyplot.close("all")


@pytest.fixture(scope="session")
def blocks(root):
    return runpy.run_path(root / "docs/tools/blocks.py")


@pytest.fixture
def run_examples(blocks, figures, monkeypatch):
    """Runs a page's blocks in order, in the current folder."""
    monkeypatch.setattr(sys, "path", list(sys.path))
    return blocks["run"]
