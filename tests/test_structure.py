"""Imports run one way, and each idea has one home."""

import ast
import importlib.util
import os
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "src/aoup"
# Each part imports only those after it. "aoup" is the package's public names.
PARTS = [
    *("cli", "verify", "aoup", "generation", "fitting", "simulation", "files"),
    *("series", "catalogue", "threads", "models", "plotting", "solve", "codegen"),
    *("physics", "generated", "kernels", "support", "_released"),
]
STAGES = [
    *("driver", "recipes", "steady", "build", "prove", "emit", "lower"),
    *("subject", "check", "derive"),
]
SOURCES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts): ast.parse(path.read_text())
    for folder, _, names in os.walk(PACKAGE, followlinks=True)
    for name in names
    if (path := Path(folder, name)).suffix == ".py"
}


def imports(package="aoup"):
    """Pairs of a module within that package, and the full name of something that it imports."""
    for module, tree in SOURCES.items():
        for node in ast.walk(tree) if module.startswith(f"{package}.") else ():
            if isinstance(node, ast.Import):
                yield from ((module, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                relative = "." * node.level + (node.module or "")
                base = importlib.util.resolve_name(relative, module.rpartition(".")[0])
                yield from ((module, f"{base}.{alias.name}") for alias in node.names)


def part_of(name):
    second = f"{name}.".split(".")[1]
    return second if second in PARTS else "aoup"


def test_every_part_has_its_place():
    assert {module.split(".")[1] for module in SOURCES} == {*PARTS, "__init__"} - {"aoup"}


def test_the_parts_import_only_downwards():
    upwards = [
        f"{module} imports {name}"
        for module, name in imports()
        if name.split(".")[0] == "aoup"
        and PARTS.index(part_of(name)) < PARTS.index(part_of(module))
    ]
    assert upwards == []


def test_a_stage_imports_only_earlier_stages():
    for module, name in imports("aoup.codegen"):
        stage = module.split(".")[2]
        imported = name.removeprefix("aoup.codegen.").split(".")[0]
        if imported in STAGES:
            assert stage in STAGES, f"{module} imports {name}"
            assert STAGES.index(imported) >= STAGES.index(stage), f"{module} imports {name}"


def test_the_residual_check_takes_only_terms_from_the_solver():
    taken = {
        name
        for module, name in imports("aoup.codegen.check")
        if module.split(".")[-1] in ("residuals", "calculus", "propulsion") and ".derive." in name
    }
    assert taken == {"aoup.codegen.derive.terms.Term"}


@pytest.mark.parametrize("part", PARTS[PARTS.index("fitting") : PARTS.index("codegen")])
def test_what_runs_a_model_writes_no_source(part):
    writers = tuple(f"aoup.codegen.{stage}" for stage in STAGES[:-2])
    imported = [name for module, name in imports() if part_of(module) == part]
    assert not [name for name in imported if name.startswith(writers)]


def test_generating_needs_no_precision_suite():
    imported = [name for module, name in imports() if module == "aoup.cli.generate"]
    assert "verify" not in map(part_of, imported)


def test_hand_written_code_is_committed_once_and_is_no_template(root):
    for path in [*root.glob("generated/*.pyx"), *root.glob("generated/kernels/*")]:
        assert "Written by `aoup generate " in path.read_text().partition("\n")[0], path
    for path in root.glob("codegen/emit/templates/*"):
        assert len(set(re.findall(r"\{[{%](.*?)[%}]\}", path.read_text()))) > 2, path


def test_no_class_name_means_two_things():
    names = [
        node.name
        for tree in SOURCES.values()
        for node in tree.body
        if isinstance(node, ast.ClassDef) and node.name[0] != "_"
    ]
    names.remove("Region")  # two public names: a model, and one side of a separable boundary
    assert len(names) > 50
    assert {name for name in names if names.count(name) > 1} == set()
