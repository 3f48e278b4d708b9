"""A program written against commit 7fabd09 keeps working. `record.py` wrote down what it had."""

import importlib
import inspect
import json
import re
import runpy
import shutil
from pathlib import Path

import pytest

HERE = Path(__file__).parent
NAMES, COMMANDS = (
    json.loads((HERE / f"stored/{name}.json").read_text()) for name in ("names", "commands")
)
RECORD = runpy.run_path(HERE / "record.py")
# The one corrected result in the release's manual: a stated error that hard cases passed.
CORRECTED = re.compile(r"\{0\.5: \S+ 1\.0: \S+\}")


def require_calls(function, released, where):
    """Every way to call the released function still binds, with the same defaults."""
    signature = inspect.signature(function)
    now = {name: default for name, _, default in RECORD["parameters"](function)}
    positional = [name for name, kind, _ in released if kind == "POSITIONAL_OR_KEYWORD"]
    named = [name for name, kind, _ in released if kind.endswith(("OR_KEYWORD", "KEYWORD_ONLY"))]
    assert list(now)[: len(positional)] == positional, where
    assert {name: now[name] for name in named} == {
        name: default for name, _, default in released if name in named
    }, where
    if not any(kind == "VAR_POSITIONAL" for _, kind, _ in released):
        required = [name for name, _, default in released if name in named and default is None]
        signature.bind(*[None] * ("self" in signature.parameters), **dict.fromkeys(required))


def require(thing, released, where):
    if "arity" in released:
        assert [thing.nin, thing.nout] == released["arity"], where
    if "parameters" in released:
        require_calls(thing, released["parameters"], where)
    for name, member in released.get("members", {}).items():
        require(getattr(thing, name), member, f"{where}.{name}")


@pytest.mark.parametrize("module", NAMES)
def test_names_and_signatures(module):
    for name, released in NAMES[module].items():
        require(getattr(importlib.import_module(module), name), released, f"{module}.{name}")


@pytest.mark.parametrize(
    "changed", [lambda b, a=1: 0, lambda a, b=2: 0, lambda a, b=1, *, c: 0, lambda a: 0]
)
def test_a_changed_signature_is_noticed(changed):
    released = RECORD["parameters"](lambda a, b=1: 0)
    require_calls(lambda a, b=1, c=2: 0, released, "")
    with pytest.raises((AssertionError, TypeError)):
        require_calls(changed, released, "")


@pytest.mark.parametrize("command", COMMANDS["flags"])
def test_flags(command):
    assert set(COMMANDS["flags"][command]) <= set(RECORD["flags"](command))


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("examples").mkdir()
    shutil.copy(HERE / "stored/slit.csv", "examples")


@pytest.mark.parametrize("command", COMMANDS["keys"])
def test_json_keys(cli, folder, command):
    status, printed, _ = cli(*COMMANDS["reports"][command].split())
    assert status == 0
    assert set(COMMANDS["keys"][command]) <= RECORD["keys"](json.loads(printed))


@pytest.mark.parametrize("page", COMMANDS["examples"])
def test_the_examples_of_the_released_manual(run_examples, blocks, folder, root, page):
    today = blocks["on_page"](root / ("README.md" if page == "README" else f"docs/{page}.md"))
    # A script that still stands on the page, perhaps with more lines, is run by test_manual.py.
    scripts = [text for kind, text in today if kind == "sh"]
    run_examples(
        (kind, CORRECTED.sub("...", text))
        for kind, text in COMMANDS["examples"][page]
        if not any(is_part(text, script) for script in scripts)
    )


def is_part(old, new):
    rest = iter(new.splitlines())
    return all(line in rest for line in old.splitlines())
