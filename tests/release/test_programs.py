"""A program written against a release keeps working. The `record` scripts list what each had."""

import importlib
import inspect
import json
import re
import runpy
import shutil
from pathlib import Path

import pytest

HERE = Path(__file__).parent
RELEASES = {"7fabd09": HERE / "stored", "f23cb6f": HERE / "stored-f23cb6f"}
NAMES = {commit: json.loads((at / "names.json").read_text()) for commit, at in RELEASES.items()}
COMMANDS = {
    commit: json.loads((at / "commands.json").read_text()) for commit, at in RELEASES.items()
}
RECORD = runpy.run_path(HERE / "record.py")
# The one corrected result in the release's manual: a stated error that hard cases passed.
CORRECTED = re.compile(r"\{0\.5: \S+ 1\.0: \S+\}")


def of_each_release(records, part=None):
    """Pairs of a release and one key of its record, or of that part of its record."""
    return [
        (release, key)
        for release, record in records.items()
        for key in (record[part] if part else record)
    ]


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


@pytest.mark.parametrize(("release", "module"), of_each_release(NAMES))
def test_names_and_signatures(release, module):
    # In the second release, aoup.profiles is another name of aoup.fitting.
    for home in {module, module.replace("aoup.fitting", "aoup.profiles")}:
        for name, released in NAMES[release][module].items():
            require(getattr(importlib.import_module(home), name), released, f"{home}.{name}")


@pytest.mark.parametrize(
    "changed", [lambda b, a=1: 0, lambda a, b=2: 0, lambda a, b=1, *, c: 0, lambda a: 0]
)
def test_a_changed_signature_is_noticed(changed):
    released = RECORD["parameters"](lambda a, b=1: 0)
    require_calls(lambda a, b=1, c=2: 0, released, "")
    with pytest.raises((AssertionError, TypeError)):
        require_calls(changed, released, "")


@pytest.mark.parametrize(("release", "command"), of_each_release(COMMANDS, "flags"))
def test_flags(release, command):
    assert set(COMMANDS[release]["flags"][command]) <= set(RECORD["flags"](command))


@pytest.fixture
def folder(tmp_path, monkeypatch, release):
    monkeypatch.chdir(tmp_path)
    Path("examples").mkdir()
    shutil.copy(RELEASES[release] / "slit.csv", "examples")


@pytest.mark.parametrize(("release", "command"), of_each_release(COMMANDS, "keys"))
def test_json_keys(cli, folder, release, command):
    status, printed, _ = cli(*COMMANDS[release]["reports"][command].split())
    assert status == 0
    assert set(COMMANDS[release]["keys"][command]) <= RECORD["keys"](json.loads(printed))


def todays_pages(root):
    return [root / "README.md", *root.glob("docs/**/*.md")]


def pages_of(release):
    """Its manual's pages. Those that compile modules or run the suite are left out of a landing."""
    for page in COMMANDS[release]["examples"]:
        is_long = Path(page).stem in ("README", "code-generation", "architecture", "swimmers")
        yield pytest.param(page, marks=[pytest.mark.thorough] if is_long else [])


@pytest.mark.slow
@pytest.mark.parametrize("release", ["7fabd09"])
@pytest.mark.parametrize("page", list(pages_of("7fabd09")))
def test_the_examples_of_the_first_manual(run_examples, blocks, folder, root, page):
    today = [block for each in todays_pages(root) for block in blocks["on_page"](each)]
    # A script that still stands on a page, perhaps with more lines, is run by test_manual.py.
    scripts = [text for kind, text in today if kind == "sh"]
    run_examples(
        (kind, CORRECTED.sub("...", text))
        for kind, text in COMMANDS["7fabd09"]["examples"][page]
        if not any(is_part(text, script) for script in scripts)
    )


@pytest.mark.slow
@pytest.mark.parametrize("release", ["f23cb6f"])
@pytest.mark.parametrize("page", list(pages_of("f23cb6f")))
def test_the_examples_of_the_second_manual(run_examples, blocks, folder, root, page):
    released = COMMANDS["f23cb6f"]["examples"][page]
    today = ["".join(text for _, text in blocks["on_page"](each)) for each in todays_pages(root)]
    if all(any(is_part(text, code) for code in today) for _, text in released):
        return  # every example still stands on some page, so test_manual.py runs it
    if Path(page).stem in ("regions", "draw-a-shape"):
        pytest.importorskip("ngsolve")
    run_examples(released)


def is_part(old, new):
    rest = iter(new.splitlines())
    return all(line in rest for line in old.splitlines())
