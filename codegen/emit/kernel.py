"""The holes of a kernel's templates. `prefix` starts the name of everything that they define."""

import itertools
from collections.abc import Mapping
from types import SimpleNamespace as Holes
from typing import Any

from ...physics.geometries import Geometry
from ...physics.propulsion import Polynomials
from ...support.precision import rounded
from ..assembly import Assembly
from ..lower.closed_form import Branch, ClosedForm, Form, Link, steep_from
from ..lower.graph import Node
from . import commentary
from .statements import Named, program

SUFFIXES = ("", "_steep")  # of each branch's names
PARTS = ("moments", "other_modes")  # of the solve


def kernel_holes(kernel: ClosedForm, prefix: str = "") -> dict[str, Any]:
    """With a prefix they are a header's, which takes one point at a time."""
    geometry, names = kernel.geometry, commentary.rates(kernel.geometry, kernel.order)
    highest = max(assembly.counts[0] for assembly in kernel.assemblies.values())
    polynomials = geometry.propulsion.polynomials(geometry.dimension, highest)
    branches = list(zip(SUFFIXES, kernel.branches, strict=False))
    return {
        "prefix": prefix,
        "varying": not prefix,
        "axes": geometry.copies,
        "powers": kernel.powers,
        "wall": _wall(geometry),
        "first_orders": commentary.first_orders(geometry, kernel.order),
        "fits": kernel.fits,
        "recurrence": [value for pair in polynomials.recurrence for value in pair],
        "series": [_series(kernel, branch, suffix) for suffix, branch in branches],
        "solves": [
            solve
            for suffix, branch in branches
            for solve in _solves(kernel, branch, suffix, names, prefix)
        ],
        "forms": [
            _form(kernel, branch, name, suffix, names, prefix)
            for suffix, branch in branches
            for name in branch.forms
        ],
        "fields": [
            _field(kernel, name, assembly, polynomials, prefix)
            for name, assembly in kernel.assemblies.items()
        ],
    }


def _wall(geometry: Geometry) -> dict[str, int]:
    return {
        "position": 1 + geometry.sizes.index(geometry.position) if geometry.position else 0,
        "direction": geometry.regions[0].direction,
        "mirrored": int(geometry.mirrored),
        "soft": int(geometry.soft),
    }


def _may_have_a_proof(kernel: ClosedForm, field: str) -> bool:
    """Such a field leaves the compiler nothing to fuse, so that the prover can predict its bits."""
    geometry, (form, *steep) = kernel.geometry, kernel.forms(field)
    has_bessel = geometry.dimension == 2 or (geometry.dimension == 3 and geometry.closed)
    approximates = bool(steep) or has_bessel or not form.exact
    return not approximates and kernel.assemblies[field].propulsions < 2


def _series(kernel: ClosedForm, branch: Branch, suffix: str) -> Holes:
    holes = commentary.labelled_runs(branch, kernel.geometry)
    holes.name, holes.fixed = f"series{suffix}", not kernel.geometry.sizes
    for run in (run for mode in holes.modes for run in mode.runs if holes.fixed):
        run.values = map(rounded, run.values)
    return holes


def _solves(
    kernel: ClosedForm, branch: Branch, suffix: str, names: Mapping[float, Named], prefix: str
) -> list[Holes]:
    solves, solved = [], dict[Node, str]()
    count = max(form.solves for form in branch.forms.values())
    for number, (part, indices) in enumerate(zip(PARTS[:count], branch.parts, strict=False)):
        users = [field for field, form in branch.forms.items() if form.solves > number]
        is_explicit = not prefix and any(_may_have_a_proof(kernel, field) for field in users)
        outputs = {f"c[{index}]": branch.constants[index] for index in indices}
        steps = program(outputs, solved, names, prefix, reads_outputs=True, fused=is_explicit)
        parameters = {name: k for k, name in enumerate(kernel.domain) if name in steps.variables}
        name = f"solve_{part}{suffix}"
        solves.append(
            Holes(name=name, program=steps, parameters=parameters, is_explicit=is_explicit)
        )
        solved = {value: target for target, value in outputs.items() if isinstance(value, Node)}
    return solves


def _form(
    kernel: ClosedForm,
    branch: Branch,
    field: str,
    suffix: str,
    names: Mapping[float, Named],
    prefix: str,
) -> Holes:
    form, name, sums = branch.forms[field], field + suffix, None
    is_whole = form.components is not None and not prefix
    is_explicit = not prefix and _may_have_a_proof(kernel, field)
    components = {f"value[{k}]": own for k, own in enumerate(form.components or ())}
    if form.sums is not None:
        stored = {node: f"f[{k}]" for k, node in enumerate(form.basis)}
        profiles = {f"profile[{k}]": value for k, value in enumerate(form.sums)}
        sums = program(profiles, stored, names, fused=True)
    outputs = {f"{'' if sums else '*'}f[{k}]": value for k, value in enumerate(form.basis)}
    constants = {node: f"c[{index}]" for node, index in branch.given.items()}
    own = prefix + name
    solves = [f"AOUP_EACH({prefix}solve_{part}{suffix})" for part in PARTS[: form.solves]]
    functions = {
        "basis": not is_whole,
        "sums": sums and not is_whole,
        "own_sums": sums and not is_whole and not prefix,
        "kernel": is_whole,
        "own_kernel": is_whole,
    }
    return Holes(
        name=name,
        is_whole=is_whole,
        is_explicit=is_explicit,
        functions=len(form.basis),
        profiles=len(form.profiles),
        outputs=len(components),
        finish=program(components, {}, names, fused=True),
        solves=form.solves,
        basis=program(outputs, constants, names, prefix, fused=is_whole or is_explicit),
        sums=sums,
        maps=_maps(name, form),
        mixing=form.mixing or [0.0],
        members={
            "solve": [*solves, ["NULL"], ["NULL"]][:2],
            "fixed": "NULL" if kernel.geometry.sizes else f"{prefix}series{suffix}",
            "functions": len(form.basis),
            **{
                kind: f"AOUP_EACH({own}_{kind})" if exists else ["NULL"]
                for kind, exists in functions.items()
            },
            **{
                part: {"rows": len(rows), "ends": f"{own}_{part}_ends", "terms": f"{own}_{part}"}
                for part, rows in (("profiles", form.profiles), ("rows", form.rows))
            },
            "mixing": f"{own}_mixing",
        },
    )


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


def _sizes(kernel: ClosedForm, name: str, assembly: Assembly) -> dict[str, int]:
    """What the field's memory must hold."""
    forms = kernel.forms(name)
    solved = [len(branch.constants) for branch in kernel.branches if kernel.geometry.sizes]
    stages = len(assembly.factors) * assembly.orders + sum(assembly.counts) + 2
    return {
        "constants": max(solved, default=0),
        "profile_terms": max(sum(map(len, form.profiles)) for form in forms),
        "row_terms": max(sum(map(len, form.rows)) for form in forms),
        "functions": max(len(form.basis) for form in forms),
        "stages": max(len(form.profiles) + len(form.rows) for form in forms) + stages,
    }


def _field(
    kernel: ClosedForm, name: str, assembly: Assembly, polynomials: Polynomials, prefix: str
) -> Holes:
    geometry, own = kernel.geometry, prefix + name
    lowest, highest = zip(*kernel.domain.values(), strict=True)
    forms = [f"&{own}{suffix}_form" for suffix in SUFFIXES[: len(kernel.forms(name))]]
    recurrence = polynomials._asdict() | {"recurrence": f"{prefix}recurrence"}
    factors = [
        {
            "axis": factor.axis,
            "count": len(factor.rows),
            "rows": f"{own}_{factor.name}_labels",
            "odd": factor.odd,
            "tangential": factor.tangential,
        }
        for factor in assembly.factors
    ]
    return Holes(
        **vars(_signature(kernel, name)),
        labels={f"{own}_{factor.name}_labels": factor.rows for factor in assembly.factors},
        assembly={
            "axes": geometry.copies,
            "dimension": assembly.dimension,
            "propulsions": assembly.propulsions,
            "orders": assembly.orders,
            "factors": len(assembly.factors),
            "outputs": len(assembly.components),
            "quotient": False,
            "hermite": assembly.counts[0],
            "laguerre": assembly.counts[1],
            "nonnegative": False,
            "per_propulsion": 1.0,
            "polynomials": [recurrence] * geometry.copies,
            "factor": factors,
            "component": assembly.components,
        },
        members={
            "assembly": f"&{own}_assembly",
            "parameters": len(kernel.domain),
            "solved_from": int(kernel.order is not None),
            "powers": kernel.powers,
            "lowest": lowest,
            "highest": highest,
            **_wall(geometry),
            "steep_from": steep_from(kernel.order or 0),
            "form": [*forms, "NULL"][:2],
            **_sizes(kernel, name, assembly),
        },
    )


def signatures(kernel: ClosedForm) -> list[Holes]:
    """Each field's name, arguments and number of outputs, in the order of `aoup_fields`."""
    return [_signature(kernel, name) for name in kernel.assemblies]


def _signature(kernel: ClosedForm, name: str) -> Holes:
    geometry, assembly = kernel.geometry, kernel.assemblies[name]
    place = [*geometry.coordinates, *(geometry.propulsions if assembly.propulsions else ())]
    return Holes(
        name=name,
        meaning=geometry.propulsion.fields[name].meaning,
        coordinates=len(geometry.coordinates),
        place=place,
        arguments=[*place, *kernel.domain],
        outputs=len(assembly.components),
    )
