"""Source files, as a mapping from relative path to text. The same input gives the same bytes."""

import textwrap
from collections.abc import Iterable, Mapping
from functools import cache
from importlib import resources
from typing import Any

import jinja2

from ...physics.geometries import Geometry
from ..lower.description import ClosedForm
from ..subject import gravity_of
from . import runtime
from .claims import Claims
from .interface import PlainFunction
from .kernel import kernel_holes, signatures
from .runtime import Files
from .statements import literal

# The hand-written files that a C header holds, in the order in which it needs them.
_SCALAR_RUNTIME = (
    "types",
    "scalar",
    "simd",
    "decay",
    "turns",
    "closed_types",
    "phase",
    "fold",
    "closed",
)


def _initialiser(value: Any, member: str = "", gap: str = "") -> str:
    """A Python value as C. A mapping becomes a struct, and a sequence an array.

    `member` is the format that names a struct's member, and `gap` follows each comma.
    """
    if isinstance(value, Mapping):
        items = [member.format(key) + _initialiser(value[key], member, gap) for key in value]
    elif isinstance(value, tuple | list):
        items = [_initialiser(item, member, gap) for item in value]
    elif isinstance(value, float):
        return literal(value)
    elif isinstance(value, bool):
        return str(int(value))
    else:
        return str(value)
    return "{" + f",{gap}".join(items) + "}"


def _lines(items: Iterable[str], indent: int = 4) -> str:
    """Filled lines that break only between the items."""
    unbreakable_space = "\0"
    text = " ".join(item.replace(" ", unbreakable_space) for item in items)
    margin = " " * indent
    filled = textwrap.fill(
        text,
        120,
        initial_indent=margin,
        subsequent_indent=margin,
        break_on_hyphens=False,
        break_long_words=False,
    )
    return filled.replace(unbreakable_space, " ")


def _numbers(values: Iterable[Any]) -> str:
    """The body of an array's initialiser."""
    items = [f"{_initialiser(value)}," for value in values]
    return _lines(items).replace("}, {", "},{")


def _members(struct: Mapping[str, Any], member: str) -> str:
    """The body of a struct's initialiser."""
    return _lines(
        f"{member.format(key)}{_initialiser(value, member, ' ')}," for key, value in struct.items()
    )


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(source),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "numbers": _numbers,
        "members": _members,
        "lines": _lines,
        "literal": literal,
        "listed": "{};".format,
    }
    return environment


def source(name: str) -> str:
    """The text of a template."""
    return (resources.files(__package__) / "templates" / name).read_text(encoding="utf-8")


def render(template: str, **holes: Any) -> str:
    return _environment().get_template(template).render(**holes)


def module_files(kernel: ClosedForm, name: str, claims: Claims) -> Files:
    """A Python module: its C data, its C arithmetic, its Cython interface and its stub."""
    holes = _common_holes(kernel, name, claims) | kernel_holes(kernel)
    holes["member"] = ".{} = "
    holes["geometry"] = kernel.geometry.name
    holes["particle"] = repr(kernel.geometry.propulsion.keywords)
    holes["gravity"] = gravity_of(kernel.geometry)
    if kernel.order is None:
        holes["order"] = 'float("inf")'
        holes["order_type"] = "float"
        holes["expansion"] = "The solution is exact."
    else:
        holes["order"] = kernel.order
        holes["order_type"] = "int"
        holes["expansion"] = "Each field is a series through eps**ORDER."
    templates = {
        f"kernels/{name}.c": "series.c.j2",
        f"kernels/{name}_basis.h": "basis.h.j2",
        f"{name}.pyx": "module.pyx.j2",
        f"{name}.pyi": "module.pyi.j2",
    }
    return {path: render(template, **holes) for path, template in templates.items()}


def c_header(kernel: ClosedForm, name: str, claims: Claims) -> Files:
    """One self-contained C99 header, from the same templates and runtime as the module.

    Every name starts with `aoup_`, so that several headers and a host program can meet.
    """
    holes = _common_holes(kernel, name, claims) | kernel_holes(kernel, header_prefix(name))
    text = render(
        "header.h.j2",
        member="/* {} */ ",  # C++ has no designated initialisers before 2020
        helpers=runtime.helpers(),
        runtime=[runtime.source(f"kernels/aoup_{part}.h") for part in _SCALAR_RUNTIME],
        **holes,
    )
    return {f"{name}.h": text}


def plain_functions(kernel: ClosedForm, name: str) -> list[PlainFunction]:
    """The functions of a C header that need no state, one for each field."""
    return [
        PlainFunction(
            name=field.name,
            c_name=f"aoup_{name}_{field.name}_at",
            arguments=tuple(field.arguments),
            outputs=field.outputs,
            meaning=field.meaning,
        )
        for field in signatures(kernel)
    ]


def header_prefix(name: str) -> str:
    """What starts the name of each private function and table of a header."""
    return f"aoup_{name}_k_"


def header_loop(kernel: ClosedForm, name: str) -> str:
    """C source that calls the header as a host program would, so that it can be measured."""
    return render("header_loop.c.j2", name=name, fields=signatures(kernel))


def banner(kernel: ClosedForm) -> str:
    """The first line of each generated file."""
    geometry = kernel.geometry
    options = "" if kernel.order is None else f" --order {kernel.order}"
    options += "".join(f" --{key} {value}" for key, value in geometry.propulsion.keywords.items())
    if geometry.has_gravity:
        options += f" --gravity {gravity_of(geometry)}"
    return f"Written by `aoup generate {geometry.name}{options}`. Do not edit."


def _common_holes(kernel: ClosedForm, name: str, claims: Claims) -> dict[str, Any]:
    """What the opening comment of a module or a header says."""
    geometry = kernel.geometry
    subject = "" if geometry.exactly_solved else f"{geometry.propulsion.noun} at "
    return {
        "name": name,
        "banner": banner(kernel),
        "summary": f"The steady state of {subject}{geometry.title}{_under_gravity(geometry)}.",
        "domain": kernel.domain,
        "claims": claims,
    }


def _under_gravity(geometry: Geometry) -> str:
    if not geometry.has_gravity:
        return ""
    integral = "" if geometry.closed else ". The density has the integral 1"
    return f", under the gravity {gravity_of(geometry)}{integral}"
