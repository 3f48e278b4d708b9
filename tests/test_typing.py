"""mypy and pyright understand the installed package, as a user outside the checkout sees it.

All programs are written into one folder, and each checker runs once over it. A line that must be
rejected ends in `# wrong`, and no other line may be.
"""

import doctest
import json
import os
import re
import subprocess
import sys
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path

import pytest

import aoup

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
PROGRAMS = sorted(Path(__file__).with_name("typed_programs").glob("*.py"))
CHECKERS = ["mypy", "pyright"]


def source_of(examples):
    """The statements of a text with `>>>` prompts."""
    return "".join(example.source for example in doctest.DocTestParser().get_examples(examples))


def program_on(page, blocks):
    parts = []
    for kind, text in blocks["on_page"](page):
        if kind == "python":
            parts.append(text)
        elif kind == "pycon":
            parts.append(source_of(text))
    # Dask's `chunks` and SciPy's `jac` have no annotation. Pyright takes each for text, because
    # its default is.
    untyped = r"(chunks=\d+|jacobian, bounds)\)$"
    return re.sub(untyped, r"\g<0>  # pyright: ignore", "".join(parts), flags=re.M)


def program_in_help(name):
    """The examples in the help of a public name, and of its own methods."""
    thing = getattr(aoup, name)
    members = [getattr(thing, member) for member in vars(thing) if not member.startswith("_")]
    helps = [each.__doc__ or "" for each in (thing, *filter(callable, members))]
    return "import math, pathlib, warnings, aoup, numpy as np\n" + "".join(map(source_of, helps))


@pytest.fixture(scope="module")
def folder(tmp_path_factory, blocks):
    folder = tmp_path_factory.mktemp("typing")
    for page in PAGES:
        (folder / f"page_{page.stem.replace('-', '_')}.py").write_text(
            program_on(page, blocks), "utf-8"
        )
    for number, name in enumerate(aoup.__all__):  # fit and Fit must differ in more than case
        (folder / f"help_{number}_{name}.py").write_text(program_in_help(name), "utf-8")
    for program in PROGRAMS:
        (folder / program.name).write_text(program.read_text())
    # A tutorial compiles this module. Its stub is like that of any other with these arguments.
    (folder / "slit.pyi").write_text((files("aoup.generated") / "two_walls.pyi").read_text())
    # The README's first command compiles this one, which is like none that is installed.
    (folder / "edge.pyi").write_text(
        "from typing import Any\ndef __getattr__(name: str) -> Any: ..."
    )
    return folder


def run(checker, *words, folder):
    if not find_spec(checker):
        pytest.skip("needs the extra `lint`")
    # This is site-packages, unless the install is editable. The checkers cannot follow its hook.
    installed_in = Path(aoup.__file__).parent.parent
    done = subprocess.run(
        [sys.executable, "-m", checker, *words],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(installed_in), "PYRIGHT_PYTHON_IGNORE_WARNINGS": "1"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1, done.stdout + done.stderr  # it has found the wrong lines
    return done.stdout


def errors_of_mypy(folder):
    """By file and line. Libraries without types are left untyped, but aoup may not be."""

    (folder / "mypy.ini").write_text(
        "[mypy]\ncheck_untyped_defs = True\nallow_redefinition = True\n"
        "[mypy-pandas.*,sympy.*,mpmath.*,scipy.*]\nignore_missing_imports = True\n"
    )
    printed = run("mypy", "--config-file=mypy.ini", ".", folder=folder)
    reports = re.findall(r"^(.+?):(\d+): error: (.*)", printed, re.MULTILINE)
    return {(Path(path).name, int(line)): message for path, line, message in reports}


def errors_of_pyright(folder):
    (folder / "pyrightconfig.json").write_text('{"typeCheckingMode": "standard"}')
    printed = run("pyright", "--outputjson", "--pythonpath", sys.executable, folder=folder)
    return {
        (Path(report["file"]).name, report["range"]["start"]["line"] + 1): report["message"]
        for report in json.loads(printed)["generalDiagnostics"]
        if report["severity"] == "error"
    }


def test_the_types_are_installed():
    assert (files("aoup") / "py.typed").is_file()
    for package in ("aoup.generated", "aoup.kernels"):
        names = {entry.name for entry in files(package).iterdir()}
        compiled = {name.partition(".")[0] for name in names if name.endswith((".so", ".pyd"))}
        assert compiled
        assert {f"{module}.pyi" for module in compiled} <= names


@pytest.mark.parametrize("find_errors", [errors_of_mypy, errors_of_pyright], ids=CHECKERS)
def test_exactly_the_wrong_lines_are_rejected(find_errors, folder):
    lines = {
        (path.name, number): line
        for path in folder.glob("*.py")
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
    }
    wrong = {place for place, line in lines.items() if line.endswith("# wrong")}
    errors = find_errors(folder)
    rejected = [
        f"{place}: {lines.get(place)}: {message}"
        for place, message in errors.items()
        if place not in wrong
    ]
    accepted = [f"{place}: {lines[place]}" for place in sorted(wrong - errors.keys())]
    assert not rejected + accepted, "\n".join(["Rejected:", *rejected, "Accepted:", *accepted])


def test_the_right_program_runs(python):
    """So its types are not merely those that the package claims."""
    pytest.importorskip("ngsolve")
    checks_types = """
import runpy, sys, typing, warnings
import numpy as np

def assert_type(value, expected):
    kind, parts = typing.get_origin(expected) or expected, typing.get_args(expected)
    assert kind is typing.Any or isinstance(value, kind), (value, expected)
    if kind is np.ndarray:
        assert value.dtype == np.float64
    if kind is tuple:
        parts = parts[:1] * len(value) if parts[-1] is ... else parts
        for part, expected_part in zip(value, parts, strict=True):
            assert_type(part, expected_part)

typing.assert_type = assert_type
warnings.simplefilter("ignore")
runpy.run_path(sys.argv[1])
"""
    python(checks_types, Path(__file__).with_name("typed_programs") / "right.py")
