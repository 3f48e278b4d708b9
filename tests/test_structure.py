"""Imports run one way."""

import ast
import importlib.util
import re

PACKAGES = {
    "cli": "aoup.cli",
    "verify": "aoup.verify",
    "api": "aoup",
    "solve": "aoup.solve",
    "codegen": "aoup.codegen",
    "generated": "aoup.generated",
    "support": "aoup.support",
}
STAGES = ["driver", "recipes", "build", "prove", "emit", "lower", "check", "derive"]


def imports(root, folder):
    for path in (root / folder).rglob("*.py"):
        package = ".".join([PACKAGES[folder], *path.relative_to(root / folder).parts[:-1]])
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
                yield from ((path, f"{base}.{alias.name}") for alias in node.names)


def test_the_folders_import_only_downwards(root):
    folders = list(PACKAGES)
    for folder in folders:
        for path, name in imports(root, folder):
            parts = name.split(".")
            if parts[0] == "aoup":
                target = parts[1] if len(parts) > 1 and parts[1] in folders else "api"
                assert folders.index(target) >= folders.index(folder), f"{path} imports {name}"


def test_a_stage_imports_only_earlier_stages(root):
    for path, name in imports(root, "codegen"):
        own, target = (
            path.relative_to(root / "codegen").parts[0].removesuffix(".py"),
            name.removeprefix("aoup.codegen.").split(".")[0],
        )
        if target in STAGES:
            assert own in STAGES, f"{path} imports {name}"
            assert STAGES.index(target) >= STAGES.index(own), f"{path} imports {name}"


def test_the_residual_check_takes_only_terms_from_the_solver(root):
    taken = {
        name
        for path, name in imports(root, "codegen")
        if path.parent.name == "check"
        and path.stem in ("residuals", "calculus", "propulsion")
        and ".derive." in name
    }
    assert taken == {"aoup.codegen.derive.terms.Term"}


def test_what_runs_a_model_writes_no_source(root):
    writers = tuple(f"aoup.codegen.{stage}" for stage in STAGES[:-2])
    for folder in ("api", "solve"):
        assert not [pair for pair in imports(root, folder) if pair[1].startswith(writers)]


def test_hand_written_code_is_committed_once_and_is_no_template(root):
    for path in [*root.glob("generated/*.pyx"), *root.glob("generated/kernels/*")]:
        assert "Written by `aoup generate " in path.read_text().partition("\n")[0], path
    for path in root.glob("codegen/emit/templates/*"):
        assert len(set(re.findall(r"\{[{%](.*?)[%}]\}", path.read_text()))) > 2, path


def test_no_class_name_means_two_things(root):
    names = [
        node.name
        for folder in PACKAGES
        for path in (root / folder).rglob("*.py")
        for node in ast.parse(path.read_text()).body
        if isinstance(node, ast.ClassDef) and node.name[0] != "_"
    ]
    names.remove("Region")  # two public names: a model, and one side of a separable boundary
    assert len(set(names)) == len(names) > 50
