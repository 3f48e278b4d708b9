"""`aoup generate`: derive, check, lower, emit, build."""

import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from ..support import output
from ..support.errors import CheckError
from .build.toolchain import Toolchain, load
from .emit import render
from .recipes import Recipe

Report = Callable[[str, str], None]  # a stage or a module's name, and what came of it
STAGES = ("derive", "check", "lower", "emit", "build", "measure", "speed")


def _run_stages(
    recipe: Recipe,
    toolchain: Toolchain,
    work: Path,
    report: Report,
    inspect: Callable[[render.Files], None],
) -> render.Files:
    report(recipe.name, recipe.title)
    report("derive", recipe.derive())
    report("check", recipe.check())
    report("lower", recipe.lower())
    files = recipe.emit()
    inspect({name: text for name, text in files.items() if name.startswith("kernels/")})
    report("emit", f"{len(files)} files, {sum(map(len, files.values())) // 1000} kB")
    output.write(work, files)
    built = load(toolchain.build(work, recipe.name), recipe.name)
    report("build", f"kernels for {', '.join(built.INSTRUCTION_SETS)}")
    report("measure", recipe.measure(built))
    report("speed", f"{recipe.time_per_point(built) * 1e9:.1f} ns a point for the density")
    # A module states its own error, so it is emitted again once that is known.
    return recipe.finished()


def generate(
    recipes: Sequence[Recipe], folder: Path, report: Report, package: bool = False
) -> None:
    """Leave sources and compiled modules in `folder`. With `package`, all of `aoup.generated`."""
    toolchain = Toolchain.find()
    output.require_writable(folder)
    with tempfile.TemporaryDirectory(prefix="aoup-") as temporary:
        work, files = Path(temporary), render.package_files() if package else {}
        for recipe in recipes:
            files |= _run_stages(recipe, toolchain, work, report, lambda _: None)
        output.write(work, files)
        libraries = [toolchain.build(work, name[:-4]) for name in files if name.endswith(".pyx")]
        output.publish(
            folder, {name: work / name for name in files} | {p.name: p for p in libraries}
        )


def require_fresh(
    recipes: Sequence[Recipe], folder: Path, report: Report, package: bool = False
) -> None:
    """Raise `CheckError` unless `folder` holds what `generate` would write. Changes nothing."""

    def compare(files: render.Files) -> None:
        if names := output.stale(folder, files):
            raise CheckError(f"stale in {str(folder)!r}: {', '.join(names)}; run `aoup generate`")

    toolchain, expected = Toolchain.find(), render.package_files() if package else {}
    compare(expected)
    with tempfile.TemporaryDirectory(prefix="aoup-") as temporary:
        for recipe in recipes:
            # Comparing the kernels before they are built makes most failures quick.
            early = compare if recipe.keeps_kernels else lambda _: None
            files = _run_stages(recipe, toolchain, Path(temporary), report, early)
            compare(files)
            expected |= files
    if package:
        sources = [*folder.glob("*.py[xi]"), *folder.glob("kernels/*")]
        if extra := sorted(
            {path.relative_to(folder).as_posix() for path in sources} - expected.keys()
        ):
            raise CheckError(f"no longer generated in {str(folder)!r}: {', '.join(extra)}")
