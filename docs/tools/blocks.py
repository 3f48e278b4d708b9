"""Runs a page's blocks of code, for the tests and for the tutorials' figures."""

import doctest
import os
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

_LENIENT = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def _shell(script: str) -> str:
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-eo", "pipefail", "-c", script],
        env=os.environ | {"PATH": path},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, script + done.stdout + done.stderr
    return done.stdout


def run(blocks: Iterable[tuple[str, str]]) -> dict[str, Any]:
    """Runs a page, and returns the variables that its Python code leaves.

    Each block is its language and its text. `console` blocks install or take minutes.
    """
    names: dict[str, Any] = {"__name__": "page"}
    printed = ""
    for kind, text in blocks:
        if kind == "python":
            exec(text, names)
        elif kind == "pycon":
            examples = doctest.DocTestParser().get_doctest(text, {}, "page", None, 0)
            examples.globs = names
            runner = doctest.DocTestRunner(optionflags=_LENIENT)
            assert not runner.run(examples, clear_globs=False).failed
        elif kind == "sh":
            printed = _shell(text)
        elif kind == "text":
            assert doctest.OutputChecker().check_output(text, printed, _LENIENT), printed
        else:
            assert kind == "console", f"a block of {kind} would not be run"
    return names


def on_page(page: Path) -> list[tuple[str, str]]:
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)
