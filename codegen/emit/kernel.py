"""What goes into the holes of a kernel's templates.

A module and a C header share the templates. A header differs in two ways: a `prefix` starts the
name of everything that it defines, and it takes one point at a time, so it has no vector kernels.
The dictionaries called `members` initialise the structs of aoup_closed_types.h, in their order.
"""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass
from types import SimpleNamespace as Holes
from typing import Any

from ...physics.geometries import Geometry
from ...physics.propulsion import Polynomials
from ...support.precision import rounded
from ..lower.description import Branch, ClosedForm, Form, Link, SparseMap, links_of, steep_from
from ..lower.graph import Node
from ..subject import SCALARS, module_fields
from . import commentary
from .statements import Named, Program, program

SUFFIXES = ("", "_steep")  # of each branch's names
PARTS = ("moments", "other_modes")  # of the solve


def kernel_holes(kernel: ClosedForm, prefix: str = "") -> dict[str, Any]:
    """The holes of a module's templates, or with a prefix those of a C header's."""
    geometry = kernel.geometry
    rate_names = commentary.rates(geometry, kernel.order)
    highest = max(assembly.counts.along for assembly in kernel.assemblies.values())
    polynomials = geometry.propulsion.polynomials(geometry.dimension, highest)
    series, solves, forms = [], [], []
    for suffix, branch in zip(SUFFIXES, kernel.branches, strict=False):
        holes = _BranchHoles(kernel, branch, suffix, prefix, rate_names)
        series.append(holes.series())
        solves += holes.solves()
        forms += [holes.form(field) for field in branch.forms]
    return {
        "prefix": prefix,
        "varying": not prefix,  # whether each point may have its own parameters
        "axes": geometry.copies,
        "powers": kernel.powers,
        "wall": _wall(geometry),
        "first_orders": commentary.first_orders(geometry, kernel.order),
        "fits": kernel.fits,
        "recurrence": [value for pair in polynomials.recurrence for value in pair],
        "series": series,
        "solves": solves,
        "forms": forms,
        "fields": [_field(kernel, name, polynomials, prefix) for name in kernel.assemblies],
    }


def _wall(geometry: Geometry) -> dict[str, int]:
    """The members of `aoup_field` that place the boundary. The parameter 0 is eps."""
    return {
        "position": 1 + geometry.sizes.index(geometry.position) if geometry.position else 0,
        "direction": geometry.regions[0].direction,
        "mirrored": int(geometry.mirrored),
        "soft": int(geometry.soft),
    }


def _may_have_a_proof(kernel: ClosedForm, field: str) -> bool:
    """Whether the field only rounds, and takes few enough arguments for the prover."""
    geometry = kernel.geometry
    form, *steep = kernel.forms(field)
    has_bessel = geometry.dimension == 2 or (geometry.dimension == 3 and geometry.closed)
    approximates = bool(steep) or has_bessel or not form.has_bounded_cut
    return not approximates and kernel.assemblies[field].propulsions < 2


@dataclass(frozen=True)
class _BranchHoles:
    """The weights, the solve and the forms of one branch."""

    kernel: ClosedForm
    branch: Branch
    suffix: str
    prefix: str
    rate_names: Mapping[float, Named]

    @property
    def _is_module(self) -> bool:
        return not self.prefix

    def _is_explicit(self, field: str) -> bool:
        """Whether the field leaves the compiler nothing to fuse, so that its bits are known."""
        return self._is_module and _may_have_a_proof(self.kernel, field)

    def series(self) -> Holes:
        """The table of weights, or only its layout if they depend on the sizes."""
        holes = commentary.labelled_runs(self.branch, self.kernel.geometry)
        holes.name = f"series{self.suffix}"
        holes.fixed = not self.kernel.geometry.sizes
        if holes.fixed:
            for mode in holes.modes:
                for run in mode.runs:
                    run.values = [rounded(value) for value in run.values]
        return holes

    def solves(self) -> list[Holes]:
        """A function for each part of the solve. The second reads what the first has stored."""
        forms = self.branch.forms
        solves = []
        solved: dict[Node, str] = {}
        for number in range(max(form.solves for form in forms.values())):
            users = [field for field, form in forms.items() if form.solves > number]
            is_explicit = any(self._is_explicit(field) for field in users)
            outputs = {f"c[{i}]": self.branch.constants[i] for i in self.branch.parts[number]}
            body = program(
                outputs, solved, self.rate_names, self.prefix, reads_outputs=True, fused=is_explicit
            )
            parameters = {
                name: k for k, name in enumerate(self.kernel.domain) if name in body.variables
            }
            name = f"solve_{PARTS[number]}{self.suffix}"
            solves.append(
                Holes(name=name, program=body, parameters=parameters, is_explicit=is_explicit)
            )
            solved = {value: target for target, value in outputs.items() if isinstance(value, Node)}
        return solves

    def form(self, field: str) -> Holes:
        """A field's functions and tables. If it is `whole`, aoup_whole.h makes its kernels."""
        form = self.branch.forms[field]
        name = field + self.suffix
        is_whole = self._is_module and form.components is not None
        is_explicit = self._is_explicit(field)
        components = {f"value[{k}]": value for k, value in enumerate(form.components or ())}
        return Holes(
            name=name,
            is_whole=is_whole,
            is_explicit=is_explicit,
            functions=len(form.basis),
            profiles=len(form.profiles),
            outputs=len(components),
            solves=form.solves,
            basis=self._basis(form, fused=is_whole or is_explicit),
            sums=self._sums(form),
            finish=program(components, {}, self.rate_names, fused=True),
            maps=[_map(f"{name}_profiles", form.profiles), _map(f"{name}_rows", form.rows)],
            mixing=form.mixing or [0.0],  # C has no empty array.
            members=self._form_members(form, self.prefix + name, is_whole),
        )

    def _basis(self, form: Form, fused: bool) -> Program:
        # For the kernel's loop over terms, each f[k] is an array with a place for a whole block.
        array = "*f" if form.sums is None else "f"
        outputs = {f"{array}[{k}]": value for k, value in enumerate(form.basis)}
        constants = {node: f"c[{index}]" for node, index in self.branch.given.items()}
        return program(outputs, constants, self.rate_names, self.prefix, fused=fused)

    def _sums(self, form: Form) -> Program | None:
        if form.sums is None:
            return None
        basis = {node: f"f[{k}]" for k, node in enumerate(form.basis)}
        profiles = {f"profile[{k}]": value for k, value in enumerate(form.sums)}
        return program(profiles, basis, self.rate_names, fused=True)

    def _form_members(self, form: Form, c_name: str, is_whole: bool) -> dict[str, Any]:
        """The members of an `aoup_form`."""

        def function(name: str, exists: bool) -> str:
            """The copies of a function, one for each instruction set."""
            return f"AOUP_EACH({name})" if exists else "{NULL}"

        def sparse_map(name: str, rows: SparseMap) -> dict[str, Any]:
            return {"rows": len(rows), "ends": f"{name}_ends", "terms": name}

        has_sums = form.sums is not None and not is_whole
        return {
            "solve": [
                function(f"{self.prefix}solve_{part}{self.suffix}", number < form.solves)
                for number, part in enumerate(PARTS)
            ],
            "fixed": "NULL" if self.kernel.geometry.sizes else f"{self.prefix}series{self.suffix}",
            "functions": len(form.basis),
            "basis": function(f"{c_name}_basis", not is_whole),
            "sums": function(f"{c_name}_sums", has_sums),
            "per_point_sums": function(f"{c_name}_per_point_sums", has_sums and self._is_module),
            "kernel": function(f"{c_name}_kernel", is_whole),
            "per_point_kernel": function(f"{c_name}_per_point_kernel", is_whole),
            "profiles": sparse_map(f"{c_name}_profiles", form.profiles),
            "rows": sparse_map(f"{c_name}_rows", form.rows),
            "mixing": f"{c_name}_mixing",
        }


def _map(name: str, rows: SparseMap) -> Holes:
    """The two tables of an `aoup_map`."""
    ends = list(itertools.accumulate(len(row) for row in rows))
    # C has no empty array, so a zero field gets one term that nothing reads.
    terms = links_of(rows) or [Link(first=0, count_=0, power=0, source=0)]
    return Holes(name=name, ends=ends, terms=terms)


def _memory(kernel: ClosedForm, name: str) -> dict[str, int]:
    """The members of `aoup_field` that say what its memory must hold, in either form."""
    forms = kernel.forms(name)
    assembly = kernel.assemblies[name]
    constants = max(len(branch.constants) for branch in kernel.branches)
    # Each factor's orders, and both kinds of polynomial with one further entry: see `stages_in`.
    after_rows = len(assembly.factors) * assembly.orders + sum(assembly.counts) + 2
    return {
        "constants": constants if kernel.geometry.sizes else 0,
        "profile_terms": max(len(links_of(form.profiles)) for form in forms),
        "row_terms": max(len(links_of(form.rows)) for form in forms),
        "functions": max(len(form.basis) for form in forms),
        "stages": max(len(form.profiles) + len(form.rows) for form in forms) + after_rows,
    }


def _field(kernel: ClosedForm, name: str, polynomials: Polynomials, prefix: str) -> Holes:
    """A field's signature, the labels of its rows, its `aoup_assembly` and its `aoup_field`."""
    geometry = kernel.geometry
    assembly = kernel.assemblies[name]
    c_name = prefix + name
    lowest, highest = zip(*kernel.domain.values(), strict=True)
    has_steep_form = len(kernel.forms(name)) > 1
    forms = [f"&{c_name}_form", f"&{c_name}{SUFFIXES[1]}_form" if has_steep_form else "NULL"]
    hermite, laguerre = assembly.counts
    recurrence = polynomials._asdict() | {"recurrence": f"{prefix}recurrence"}
    del recurrence["signed_across"]
    recurrence |= _optional({"signed_across": polynomials.signed_across}, prefix)
    factors = [
        {
            "axis": factor.axis,
            "count": len(factor.rows),
            "rows": f"{c_name}_{factor.name}_labels",
            "odd": factor.odd,
            "tangential": factor.tangential,
        }
        for factor in assembly.factors
    ]
    return Holes(
        **vars(_signature(kernel, name)),
        labels={f"{c_name}_{factor.name}_labels": factor.rows for factor in assembly.factors},
        assembly={
            "axes": geometry.copies,
            "dimension": assembly.dimension,
            "propulsions": assembly.propulsions,
            "orders": assembly.orders,
            "factors": len(assembly.factors),
            "outputs": len(assembly.components),
            "quotient": False,
            "hermite": hermite,
            "laguerre": laguerre,
            "nonnegative": False,
            "per_propulsion": 1.0,
            "polynomials": [recurrence] * geometry.copies,
            "factor": factors,
            "component": assembly.components,
        },
        members={
            "assembly": f"&{c_name}_assembly",
            "parameters": len(kernel.domain),
            "solved_from": 0 if kernel.order is None else 1,  # An exact solve reads eps too.
            "powers": kernel.powers,
            "lowest": lowest,
            "highest": highest,
            **_wall(geometry),
            "steep_from": steep_from(kernel.order or 0),
            "form": forms,
            **_memory(kernel, name),
            **_optional({"two_sided": geometry.is_two_sided, "is_scalar": name in SCALARS}, prefix),
        },
    )


def _optional(flags: dict[str, bool], prefix: str) -> dict[str, bool]:
    """A module names its members, so it lists only the flags that are set. A header lists all."""
    return {name: is_set for name, is_set in flags.items() if is_set or prefix}


def signatures(kernel: ClosedForm) -> list[Holes]:
    """Each field's name, arguments and number of outputs, in the order of `aoup_fields`."""
    return [_signature(kernel, name) for name in kernel.assemblies]


def _signature(kernel: ClosedForm, name: str) -> Holes:
    geometry = kernel.geometry
    assembly = kernel.assemblies[name]
    coordinates = () if name in SCALARS else geometry.coordinates
    place = list(coordinates)
    if assembly.propulsions:
        place += geometry.propulsions
    return Holes(
        name=name,
        meaning=module_fields(geometry)[name].meaning,
        coordinates=len(coordinates),
        place=place,
        arguments=[*place, *kernel.domain],
        outputs=len(assembly.components),
    )
