"""`aoup.generate`: the command of that name, from Python."""

import os
import shutil
import sysconfig
import tempfile
from pathlib import Path
from types import ModuleType
from typing import Any, Literal, overload

from ..codegen import driver
from ..codegen.build.toolchain import load
from ..codegen.recipes import Recipe
from ..models.named_particles import PARTICLE_KEYWORDS, named_propulsion
from ..support import arguments
from ..support.naming import public
from .choice import request_from_keywords, series_geometry, series_recipe, steady_recipe
from .steady.validation import NO_ORDER, checked_target

_ACTIVITIES = ("eps", "activity", "speed")  # any of which asks for the steady state


@overload
def generate(
    geometry: str,
    out: str | os.PathLike[str],
    *,
    name: str | None = None,
    target: Literal["cython"] = "cython",
    tolerance: float | None = None,
    order: int | None = None,
    **parameters: Any,
) -> ModuleType: ...
@overload
def generate(
    geometry: str,
    out: str | os.PathLike[str],
    *,
    name: str | None = None,
    target: Literal["c", "fortran"],
    tolerance: float | None = None,
    order: int | None = None,
    **parameters: Any,
) -> None: ...
@public
def generate(
    geometry: str,
    out: str | os.PathLike[str],
    *,
    name: str | None = None,
    target: str = "cython",
    tolerance: float | None = None,
    order: int | None = None,
    **parameters: Any,
) -> ModuleType | None:
    """Write a checked, compiled evaluator into a folder. It needs a C compiler.

    With an activity it holds the steady state, and without one the series in eps. A failure leaves
    the folder as it was.

    Parameters
    ----------
    geometry : str
        A name such as "wall", "disk" or "region".
    out : path
        The folder, which is made if need be.
    name : str, optional
        Of the module. The default is the geometry's, after `steady_` for a steady state.
    target : {"cython", "c", "fortran"}
        A Python module, a C header, or that header with a Fortran module.
    tolerance : float, optional
        Of a steady state, relative to max(1, abs(value)). The default is 1e-8, or the class's own
        tolerance where that is larger. A looser one gives a meshed model a coarser mesh.
    order : int, optional
        Of a series.
    **parameters
        The activity is `eps`, with `particle`, `dim`, `tumbling`, `chirality` and `tumble_angle` as
        for `derive` and `fit`; or it is a particle, given as `activity`. The others are those of
        the geometry's class, such as `radius` or `potential`, but a trap's `dim` is `trap_dim`. In
        a geometry of one coordinate, `eps` and one other may each be a range (low, high), and then
        become arguments of the fields. That other is a size, a force or the chirality.

    Returns
    -------
    module or None
        For the target "cython", the module that was written.

    Examples
    --------
    >>> wall = aoup.generate("wall", "build", eps=(0, 5))  # doctest: +SKIP
    >>> print(f"{wall.pressure(3.0):.4f}")  # doctest: +SKIP
    10.0000
    """
    if not isinstance(out, str | os.PathLike):
        raise TypeError(f"out must be a folder's path, got {arguments.shown(out)}")
    if name is not None and not isinstance(name, str):
        raise TypeError(f"name must be a string, got {arguments.shown(name)}")
    language = checked_target(target)
    given = {keyword: value for keyword, value in parameters.items() if value is not None}
    if given.keys() & set(_ACTIVITIES):
        if order is not None:
            raise ValueError(NO_ORDER)
        request = request_from_keywords(
            geometry, given, name=name, target=language, tolerance=tolerance
        )
        recipe = steady_recipe(request)
    else:
        if tolerance is not None:
            given["tolerance"] = tolerance
        recipe = _series_from_keywords(geometry, given, order, name, language)
    driver.generate([recipe], Path(out), report=lambda stage, outcome: None)
    return _import_afresh(Path(out), recipe.name) if language == "cython" else None


def _series_from_keywords(
    geometry: str, keywords: dict[str, Any], order: int | None, name: str | None, target: str
) -> Recipe:
    particle = {word: keywords.pop(word) for word in PARTICLE_KEYWORDS if word in keywords}
    sides = {"side": keywords.pop("side")} if "side" in keywords else {}
    gravity = keywords.pop("gravity", None)
    for keyword in keywords:
        raise TypeError(
            f"{keyword} does not apply to a series: for the steady state, give eps or an activity"
        )
    described = series_geometry(geometry, sides)
    return series_recipe(described, named_propulsion(**particle), order, name, target, gravity)


def _import_afresh(folder: Path, name: str) -> ModuleType:
    """Imports a copy, since a process that has loaded a path once never reads it again."""
    library = folder.absolute() / f"{name}{sysconfig.get_config_var('EXT_SUFFIX')}"
    with tempfile.TemporaryDirectory(prefix="aoup-") as temporary:
        module = load(Path(shutil.copy(library, temporary)), name)
    module.__file__ = str(library)
    return module
