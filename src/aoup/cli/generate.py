"""`aoup generate`"""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ..models.model import Model
from ..models.named_particles import PARTICLE_KEYWORDS, named_propulsion
from ..physics.geometries import GEOMETRIES, MODULES, PLANAR
from ..physics.propulsion import GAUSSIAN, Propulsion
from .models import add_parameters, build_model, given_parameters
from .options import (
    CONVERGED,
    GEOMETRY_HELP,
    Commands,
    add_command,
    flag,
    given,
    given_particle,
    whole_number,
)

if TYPE_CHECKING:
    from ..codegen.recipes import Recipe

_SERIES_PARAMETERS = ("side", "gravity", *PARTICLE_KEYWORDS)
_FILES = ("outline", "hole")  # whose names may hold a colon
_KINDS = """\
With --eps, or a particle's parameters, the module holds the steady state. Without,
it holds the series in eps. In a geometry of one coordinate, --eps and one size,
force or chirality may each be a range A:B, and then become arguments of the fields.

"""


def register(commands: Commands) -> None:
    purpose = "derive, check, emit and compile evaluators"
    example = "wall --order 20 --out build/wall"
    parser = add_command(commands, "generate", run, purpose, example, _KINDS)
    parser.add_argument(
        "geometries", nargs="*", metavar="GEOMETRY", help=f"{GEOMETRY_HELP} (the committed ones)"
    )
    parser.add_argument(
        "--order", type=whole_number, metavar="N", help="of a series; default: the committed order"
    )
    parser.add_argument(
        "--tolerance",
        metavar="X",
        help="of a steady state; default: 1e-8, or the class's own if that is larger",
    )
    parser.add_argument("--out", type=Path, metavar="DIR", help="default: a checkout's generated/")
    parser.add_argument(
        "--name", help="of the module; default: the geometry's, as in wall or steady_wall"
    )
    parser.add_argument(
        "--target",
        choices=("cython", "c", "fortran"),
        default="cython",
        help="c gives one header, and fortran a module that calls it",
    )
    parser.add_argument(
        "--check", action="store_true", help="write nothing; fail if the output is stale"
    )
    parser.add_argument("--angle", metavar="A", help="a wedge's opening, such as 1.2 or 3pi/2")
    add_parameters(parser)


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
    from ..generation.choice import series_geometry

    sides = given(options, "side")
    if sides and not options.geometries:
        raise ValueError("--side needs a disk or a sphere")
    names = list(dict.fromkeys(series_geometry(name, sides) for name in options.geometries))
    if options.name is not None and len(names) != 1:
        raise ValueError("--name needs exactly one geometry")
    propulsion = named_propulsion(**given_particle(options))
    if propulsion != GAUSSIAN and not (names and set(names) <= set(GEOMETRIES)):
        raise ValueError("a swimmer needs a geometry that separates, such as wall")
    return [_Module(name, propulsion) for name in names]


def _steady_recipe(options: argparse.Namespace, parameters: Mapping[str, Any]) -> "Recipe":
    from ..generation.choice import steady_recipe
    from ..generation.steady.validation import NO_ORDER, RANGED, steady_request

    if options.order is not None or "amplitude_order" in parameters:
        raise ValueError(NO_ORDER)
    if len(options.geometries) != 1:
        raise ValueError("a steady module needs exactly one geometry")
    if options.out is None:
        raise ValueError("--out DIR is needed for a steady module")
    (geometry,) = options.geometries
    for name, value in parameters.items():
        if name not in (*RANGED, *_FILES) and ":" in str(value):
            raise ValueError(
                f"{name} cannot be a range: only eps and one size, force or chirality can, in a"
                " geometry of one coordinate and without physical units"
            )

    def build(values: Mapping[str, Any]) -> Model:
        converged = {**vars(options), **values, "geometry": geometry, "order": CONVERGED}
        model_options = argparse.Namespace(**converged)
        model = build_model(model_options)
        if model_options.angle is not None:  # A wedge would have taken it.
            raise ValueError(f"--angle does not apply to {geometry}")
        return model

    settings = {"name": options.name, "target": options.target, "tolerance": options.tolerance}
    return steady_recipe(steady_request(geometry, parameters, build, **settings))


def _run_series(options: argparse.Namespace) -> None:
    from ..generation.choice import series_recipe, steady_recipe
    from ..generation.steady.shipped import SHIPPED, shipped_request

    named = _named_modules(options)
    if options.gravity is not None and not named:
        raise ValueError("--gravity needs a geometry, wall or two-walls")
    as_committed = not given(options, "order", "name", "gravity") and options.target == "cython"
    modules = named or [
        module for module in _committed() if as_committed or module.geometry in GEOMETRIES
    ]
    recipes = [
        series_recipe(
            geometry, propulsion, options.order, options.name, options.target, options.gravity
        )
        for geometry, propulsion in modules
    ]
    is_whole_package = as_committed and not named
    if is_whole_package:
        recipes += [steady_recipe(shipped_request(name)) for name in SHIPPED]
    if options.out is None and not (as_committed and set(modules) <= set(_committed())):
        raise ValueError("--out DIR is needed for anything but the committed modules")
    folder = options.out or _package_folder(options.check)
    in_package = options.out is None or _is_checkout(folder)
    _write_or_compare(recipes, folder, options.check, in_package, is_whole_package)


def _write_or_compare(
    recipes: list["Recipe"], folder: Path, compare: bool, in_package: bool, is_whole_package: bool
) -> None:
    from ..codegen import driver

    if compare:
        expected = driver.require_fresh(recipes, folder, _report, in_package)
        if is_whole_package and in_package:
            driver.require_no_leftovers(folder, expected)
        print(f"{folder} is up to date")
    else:
        driver.generate(recipes, folder, _report, in_package)
        if is_whole_package and not in_package:
            driver.add_package(folder)
        print(f"wrote {folder}")


def run(options: argparse.Namespace) -> None:
    parameters = given_parameters(options) | given(options, "angle")
    if parameters.keys() & {"eps", "speed", "state"}:
        recipes = [_steady_recipe(options, parameters)]
        _write_or_compare(
            recipes, options.out, options.check, in_package=False, is_whole_package=False
        )
        return
    for name in parameters | given(options, "tolerance"):
        if name not in _SERIES_PARAMETERS:
            raise ValueError(
                f"{flag(name)} is for a steady module: give --eps too, or --speed and the rest of"
                " a particle's parameters"
            )
    _run_series(options)
