"""`aoup generate`"""

import argparse
from pathlib import Path

from ..catalogue import find
from ..models.particles import named_propulsion
from ..physics.geometries import GEOMETRIES, MODULES, PLANAR
from ..physics.propulsion import GAUSSIAN, Propulsion
from .options import (
    GEOMETRY_HELP,
    SIDE_HELP,
    Commands,
    add_command,
    add_particle,
    given,
    given_particle,
    whole_number,
)


def register(commands: Commands) -> None:
    purpose = "derive, check, emit and compile evaluators"
    parser = add_command(commands, "generate", run, purpose, "wall --order 20 --out build/wall")
    parser.add_argument(
        "geometries", nargs="*", metavar="GEOMETRY", help=f"{GEOMETRY_HELP} (the committed ones)"
    )
    parser.add_argument("--side", help=SIDE_HELP)
    add_particle(parser)
    parser.add_argument(
        "--order", type=whole_number, metavar="N", help="default: the committed order"
    )
    parser.add_argument("--out", type=Path, metavar="DIR", help="default: a checkout's generated/")
    parser.add_argument("--name", help="of the module; default: the geometry's")
    parser.add_argument(
        "--target", choices=("cython", "c"), default="cython", help="c gives one header"
    )
    parser.add_argument(
        "--check", action="store_true", help="write nothing; fail if the output is stale"
    )


def _report(stage: str, outcome: str) -> None:
    from ..codegen.driver import STAGES

    print(f"  {stage:8} {outcome}" if stage in STAGES else f"{stage}: {outcome}", flush=True)


def _is_checkout(folder: Path) -> bool:
    marks = (folder.parent / name for name in ("setup.py", "codegen/driver.py"))
    return folder.name == "generated" and all(mark.is_file() for mark in marks)


def _package_folder(installed_will_do: bool) -> Path:
    from .. import generated

    installed = Path(generated.__file__).parent
    for folder in (Path("generated"), installed):
        if _is_checkout(folder):
            return folder
    if installed_will_do:
        return installed
    raise ValueError("--out DIR is needed outside a checkout of aoup")


def _described(name: str, sides: dict[str, str]) -> str:
    """The name of the one description that `name` stands for."""
    entry = find(name)
    if not entry.is_separable and not sides:
        return entry.name
    axes = entry.axes(**sides)
    if len(axes) > 1 and entry.name not in GEOMETRIES:
        raise ValueError(f"{entry.name} has no module: it is a product of {axes[0][0].name}")
    return axes[0][0].name


def _committed() -> list[tuple[str, Propulsion]]:
    """Each module's geometry, and the particle that `--particle` would have to give it."""
    moved = [(m.name, m.propulsion if m.propulsion.keywords else GAUSSIAN) for m in MODULES]
    return moved + [(name, GAUSSIAN) for name in PLANAR]


def run(options: argparse.Namespace) -> None:
    from ..codegen import driver
    from ..codegen.recipes import recipe
    from ..generation.patch_recipes import patch_recipe

    sides = given(options, "side")
    if sides and not options.geometries:
        raise ValueError("--side needs a disk or a sphere")
    names = list(dict.fromkeys(_described(name, sides) for name in options.geometries))
    if options.name is not None and len(names) != 1:
        raise ValueError("--name needs exactly one geometry")
    propulsion = named_propulsion(**given_particle(options))
    if propulsion != GAUSSIAN and not (names and set(names) <= set(GEOMETRIES)):
        raise ValueError("a swimmer needs a geometry that separates, such as wall")
    usual = options.order is None and options.name is None and options.target == "cython"
    everything = usual and not names
    wanted = [(name, propulsion) for name in names] or [
        (name, own) for name, own in _committed() if usual or name in GEOMETRIES
    ]
    choices = options.order, options.name, options.target
    recipes = [
        recipe(name, *choices, own) if name in GEOMETRIES else patch_recipe(name, *choices)
        for name, own in wanted
    ]
    if options.out is None and not (usual and set(wanted) <= set(_committed())):
        raise ValueError("--out DIR is needed for anything but the committed modules")
    folder = options.out or _package_folder(options.check)
    in_package = options.out is None or _is_checkout(folder)
    if options.check:
        expected = driver.require_fresh(recipes, folder, _report, in_package)
        if everything and in_package:
            driver.require_no_leftovers(folder, expected)
        print(f"{folder} is up to date")
    else:
        driver.generate(recipes, folder, _report, in_package)
        if everything and not in_package:
            driver.add_package(folder)
        print(f"wrote {folder}")
