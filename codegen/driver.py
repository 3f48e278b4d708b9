"""Runs the stages of `aoup generate`, and publishes or compares what they make.

Input: a `Recipe` for each module, which knows what each stage does for it.
Output: a folder with the modules' sources and libraries.

All the work is done in a temporary folder, so a failure leaves the target as it was.
"""

import importlib
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from ..support import output
from ..support.errors import CheckError
from .build.toolchain import Toolchain
from .emit import runtime
from .emit.runtime import Files
from .recipes import Recipe

Report = Callable[[str, str], None]  # a stage or a module's name, and what came of it
STAGES = (
    "derive",
    "sample",
    "check",
    "lower",
    "emit",
    "build",
    "measure",
    "speed",
    "prove",
    "truncate",
)


def _run_stages(
    recipe: Recipe,
    toolchain: Toolchain,
    work: Path,
    report: Report,
    inspect_arithmetic: Callable[[Files], None] | None = None,
) -> Files:
    """Takes one module through every stage in the folder `work`, and returns its final sources.

    `inspect_arithmetic` is shown the files that no later stage changes, before they are compiled.
    """
    report(recipe.name, recipe.title)
    report(recipe.first_stage, recipe.derive())
    report("check", recipe.check())
    report("lower", recipe.lower())
    files = recipe.emit()
    if inspect_arithmetic is not None:
        inspect_arithmetic({path: files[path] for path in files if path.endswith("_basis.h")})
    kilobytes = sum(len(text) for text in files.values()) // 1000
    report("emit", f"{len(files)} files, {kilobytes} kB")
    output.write(work, files | runtime.needed_by(files))
    built = recipe.build(toolchain, work)
    report("build", f"kernels for {', '.join(built.INSTRUCTION_SETS)}")
    report("measure", recipe.measure(built))
    if not toolchain.options:  # else the time would not be that of a published kernel
        report("speed", f"{recipe.time_per_point(built) * 1e9:.1f} ns a point for the density")
    for stage, outcome in recipe.claims(built):
        report(stage, outcome)
    # A module states its own accuracy, so it is emitted again once that is known.
    return recipe.emit()


def _published_sources(recipe: Recipe, files: Files, in_package: bool) -> Files:
    """The package has the runtime already. Any other folder gets a copy, and so stands alone."""
    if in_package:
        return {} if recipe.hand_written else files
    return files | runtime.needed_by(files)


def generate(
    recipes: Sequence[Recipe], folder: Path, report: Report, in_package: bool = False
) -> None:
    """Leave sources and compiled modules in `folder`, which may be `aoup.generated` itself."""
    toolchain = Toolchain.find()
    output.require_writable(folder)
    with tempfile.TemporaryDirectory(prefix="aoup-") as temporary:
        work = Path(temporary)
        finished: dict[str, Path] = {}  # by their paths in `folder`
        for recipe in recipes:
            if in_package:
                recipe.place_in_package()
            files = _run_stages(recipe, toolchain, work, report)
            output.write(work, files)
            for path in _published_sources(recipe, files, in_package):
                finished[path] = work / path
            if not (in_package and recipe.hand_written):  # The install compiles those.
                for library in recipe.finish(toolchain, work):
                    finished[library.name] = library
        output.publish(folder, finished)


def require_fresh(
    recipes: Sequence[Recipe], folder: Path, report: Report, in_package: bool = False
) -> set[str]:
    """Raise `CheckError` unless `folder` holds what `generate` would write. Returns those names."""

    def compare(files: Files) -> None:
        if names := output.stale(folder, files):
            raise CheckError(f"stale in {str(folder)!r}: {', '.join(names)}; run `aoup generate`")

    toolchain = Toolchain.find().for_measuring()
    expected: set[str] = set()
    with tempfile.TemporaryDirectory(prefix="aoup-") as temporary:
        for recipe in recipes:
            if in_package:
                recipe.place_in_package()
            recipe.resume_from(folder)
            # Comparing the arithmetic before it is built makes most failures quick.
            files = _run_stages(recipe, toolchain, Path(temporary), report, compare)
            published = _published_sources(recipe, files, in_package)
            compare(published)
            expected |= published.keys()
    return expected


def require_no_leftovers(folder: Path, expected: set[str]) -> None:
    """Raise `CheckError` if `folder` holds a source that no recipe writes any more."""
    sources = [*folder.glob("*.pyx"), *folder.glob("steady_*.py"), *folder.glob("kernels/*")]
    present = {path.relative_to(folder).as_posix() for path in sources}
    if extra := sorted(present - expected):
        raise CheckError(f"no longer generated in {str(folder)!r}: {', '.join(extra)}")


def add_package(folder: Path) -> None:
    """Copy in the hand-written modules, so that `folder` has every name of `aoup.generated`."""
    generated = Path(importlib.import_module("aoup.generated").__path__[0])
    kernels = Path(importlib.import_module("aoup.kernels").__path__[0])
    paths = [generated / "__init__.py"]
    for name in ("tabulated", "langevin", "region"):
        paths += [path for path in kernels.glob(f"{name}.*") if path.suffix != ".c"]
    output.publish(folder, {path.name: path for path in paths})
