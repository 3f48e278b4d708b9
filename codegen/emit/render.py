"""Source files, as a mapping from relative path to text. The same input gives the same bytes."""

import itertools
import textwrap
from collections.abc import Iterable, Mapping
from functools import cache
from importlib import resources
from types import SimpleNamespace as Holes
from typing import Any

import jinja2

from ...support.precision import rounded
from ..assembly import Assembly
from ..geometries import Geometry
from ..lower.closed_form import Branch, ClosedForm, Form, Link, steep_from
from ..lower.graph import Node
from .statements import hoisted, literal, program

Files = dict[str, str]

_BANNER = "Written by `aoup generate{}`. Do not edit."


def _initialiser(value: Any) -> str:
    if isinstance(value, tuple | list):
        return "{" + ",".join(map(_initialiser, value)) + "}"
    return literal(value) if isinstance(value, float) else str(value)


def _numbers(values: Iterable[Any]) -> str:
    text = ", ".join(map(_initialiser, values))
    return textwrap.fill(
        text, 100, initial_indent="    ", subsequent_indent="    ", break_on_hyphens=False
    )


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(source),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["numbers"] = _numbers
    return environment


def source(name: str) -> str:
    return (resources.files(__package__) / "templates" / name).read_text(encoding="utf-8")


def render(template: str, **holes: Any) -> str:
    return _environment().get_template(template).render(**holes)


def kernel_files(kernel: ClosedForm, name: str) -> Files:
    holes = kernel_holes(kernel, name)
    return {
        f"kernels/{name}.c": render("series.c.j2", **holes),
        f"kernels/{name}_basis.h": render("basis.h.j2", **holes),
    }


def interface_files(kernel: ClosedForm, name: str, errors: Mapping[float, float]) -> Files:
    exact = kernel.order is None
    holes = _common_holes(kernel, name) | {
        "geometry": kernel.geometry.name,
        "particle": repr(kernel.geometry.propulsion.keywords),
        "order": 'float("inf")' if exact else kernel.order,
        "order_type": "float" if exact else "int",
        "expansion": (
            "The solution is exact." if exact else "Each field is a series through eps**ORDER."
        ),
        "domain": repr(kernel.domain),
        "errors": repr(dict(errors)),
    }
    return {f"{name}.{kind}": render(f"module.{kind}.j2", **holes) for kind in ("pyx", "pyi")}


def _common_holes(kernel: ClosedForm, name: str) -> dict[str, Any]:
    geometry = kernel.geometry
    options = "" if kernel.order is None else f" --order {kernel.order}"
    options += "".join(f" --{key} {value}" for key, value in geometry.propulsion.keywords.items())
    subject = "" if geometry.exactly_solved else f"{geometry.propulsion.noun} at "
    return {
        "name": name,
        "banner": _BANNER.format(f" {geometry.name}{options}"),
        "summary": f"The steady state of {subject}{geometry.title}.",
        "fields": [_field(kernel, *item) for item in kernel.assemblies.items()],
    }


def kernel_holes(kernel: ClosedForm, name: str) -> dict[str, Any]:
    holes: dict[str, Any] = {"fixed_series": [], "solved_series": [], "forms": []}
    for suffix, branch in zip(("", "_steep"), kernel.branches, strict=False):
        _add_branch(holes, branch, suffix, bool(kernel.geometry.sizes))
    highest = max(assembly.counts[0] for assembly in kernel.assemblies.values())
    polynomials = kernel.geometry.propulsion.polynomials(kernel.geometry.dimension, highest)
    return (
        holes
        | _common_holes(kernel, name)
        | {
            "fits": kernel.fits,
            "recurrence": [value for pair in polynomials.recurrence for value in pair],
            "polynomials": polynomials,
            "axes": kernel.geometry.copies,
            "parameters": _parameters(kernel, kernel.geometry),
        }
    )


def _add_branch(holes: dict[str, Any], branch: Branch, suffix: str, solved: bool) -> None:
    shared = _shared(branch)
    given: dict[Node, str] = {
        node: f"c[{index}]" for index, node in enumerate(shared, len(branch.constants))
    }
    constants, name = branch.constants + shared, f"series{suffix}"
    if solved:
        solve = program(constants, "c[{}]", "double")
        holes["solved_series"].append(Holes(name=name, **solve._asdict()))
    else:
        holes["fixed_series"].append(Holes(name=name, values=map(rounded, constants)))
    holes["forms"] += [
        Holes(
            name=field + suffix,
            solve=name if solved else "NULL",
            fixed="NULL" if solved else name,
            constants=len(constants),
            functions=0 if form.fused else len(form.basis),
            basis=program(form.basis, "*basis[{}]", "vec", given),
            maps=_maps(field + suffix, form),
            mixing=form.mixing or [0.0],
        )
        for field, form in branch.forms.items()
    ]


def _maps(name: str, form: Form) -> list[Holes]:
    # C has no empty array, so a zero field gets one term that nothing reads.
    return [
        Holes(
            name=f"{name}_{part}",
            ends=list(itertools.accumulate(map(len, rows))),
            terms=[term for row in rows for term in row] or [Link(0, 0, 0, 0)],
        )
        for part, rows in (("profiles", form.profiles), ("rows", form.rows))
    ]


def _parameters(kernel: ClosedForm, geometry: Geometry) -> list[Any]:
    """The members of `aoup_field` that all fields share."""
    lowest, highest = zip(*kernel.domain.values(), strict=True)
    position = 1 + geometry.sizes.index(geometry.position) if geometry.position else 0
    return [
        len(kernel.domain),
        int(kernel.order is not None),
        _initialiser(lowest),
        _initialiser(highest),
        position,
        geometry.regions[0].direction,
        int(geometry.mirrored),
        len(geometry.regions) - 1,
        steep_from(kernel.order or 0),
    ]


def _shared(branch: Branch) -> list[Node]:
    return hoisted(value for form in branch.forms.values() for value in form.basis)


def _memory(kernel: ClosedForm, name: str, assembly: Assembly) -> list[int]:
    forms = [branch.forms[name] for branch in kernel.branches]
    solved = max(len(b.constants) + len(_shared(b)) for b in kernel.branches) * bool(
        kernel.geometry.sizes
    )
    profiles = max(sum(map(len, form.profiles)) for form in forms)
    rows = max(sum(map(len, form.rows)) for form in forms)
    vectors = max(len(form.basis) + len(form.profiles) + len(form.rows) for form in forms)
    return [
        solved,
        profiles,
        solved + profiles + rows + 1,
        vectors + len(assembly.factors) * assembly.orders + sum(assembly.counts) + 2,
    ]


def _field(kernel: ClosedForm, name: str, assembly: Assembly) -> Holes:
    geometry = kernel.geometry
    labels = {f"{name}_{factor.name}_labels": factor.rows for factor in assembly.factors}
    factors = [
        (
            factor.axis,
            len(factor.rows),
            f"{name}_{factor.name}_labels",
            int(factor.odd),
            int(factor.tangential),
        )
        for factor in assembly.factors
    ]
    forms = [f"&{name}{suffix}_form" for suffix in ("", "_steep")[: len(kernel.branches)]]
    propulsions = geometry.propulsions if assembly.propulsions else ()
    return Holes(
        name=name,
        meaning=geometry.propulsion.fields[name].meaning,
        coordinates=len(geometry.coordinates),
        place=[*geometry.coordinates, *propulsions],
        memory=_memory(kernel, name, assembly),
        arguments=[*geometry.coordinates, *propulsions, *kernel.domain],
        outputs=len(assembly.components),
        shape=[
            geometry.copies,
            assembly.dimension,
            assembly.propulsions,
            assembly.orders,
            len(assembly.factors),
            len(assembly.components),
            0,
            *assembly.counts,
            0,
        ],
        labels=[Holes(name=label, values=rows) for label, rows in labels.items()],
        factors=map(_initialiser, factors),
        components=_initialiser(assembly.components),
        forms=_initialiser([*forms, "NULL"][:2]),
    )
