"""`aoup generate`"""

import argparse
from pathlib import Path
from typing import NamedTuple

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
    """The `generated/` of the checkout that is here, or that the package was installed from."""
    from .. import generated

    installed = Path(generated.__file__).resolve().parent  # An editable install has a link.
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


class _Module(NamedTuple):
    """A geometry's name, and the particle that `--particle` would have to give it."""

    geometry: str
    propulsion: Propulsion


def _committed() -> list[_Module]:
    """The modules that the package holds."""
    separable = [
        _Module(module.name, module.propulsion if module.propulsion.keywords else GAUSSIAN)
        for module in MODULES
    ]
    return separable + [_Module(name, GAUSSIAN) for name in PLANAR]


def _named_modules(options: argparse.Namespace) -> list[_Module]:
    """The modules that the command line names, which may be none."""
    sides = given(options, "side")
    if sides and not options.geometries:
        raise ValueError("--side needs a disk or a sphere")
    names = list(dict.fromkeys(_described(name, sides) for name in options.geometries))
    if options.name is not None and len(names) != 1:
        raise ValueError("--name needs exactly one geometry")
    propulsion = named_propulsion(**given_particle(options))
    if propulsion != GAUSSIAN and not (names and set(names) <= set(GEOMETRIES)):
        raise ValueError("a swimmer needs a geometry that separates, such as wall")
    return [_Module(name, propulsion) for name in names]


def run(options: argparse.Namespace) -> None:
    from ..codegen import driver
    from ..codegen.recipes import recipe
    from ..generation.patch_recipes import patch_recipe

    named = _named_modules(options)
    as_committed = options.order is None and options.name is None and options.target == "cython"
    is_whole_package = as_committed and not named
    modules = named or [
        module for module in _committed() if as_committed or module.geometry in GEOMETRIES
    ]
    recipes = []
    for geometry, propulsion in modules:
        if geometry in GEOMETRIES:
            recipes.append(
                recipe(geometry, options.order, options.name, options.target, propulsion)
            )
        else:
            recipes.append(patch_recipe(geometry, options.order, options.name, options.target))
    if options.out is None and not (as_committed and set(modules) <= set(_committed())):
        raise ValueError("--out DIR is needed for anything but the committed modules")
    folder = options.out or _package_folder(options.check)
    in_package = options.out is None or _is_checkout(folder)
    if options.check:
        expected = driver.require_fresh(recipes, folder, _report, in_package)
        if is_whole_package and in_package:
            driver.require_no_leftovers(folder, expected)
        print(f"{folder} is up to date")
    else:
        driver.generate(recipes, folder, _report, in_package)
        if is_whole_package and not in_package:
            driver.add_package(folder)
        print(f"wrote {folder}")
