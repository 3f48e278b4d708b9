"""Each field of a traced series, as a basis of functions of position and two sparse maps from it.

The first map sums the basis into profiles, each of which is an operator on one mode. The second
mixes the profiles into the field's rows. Fields share their modes' weights, and a point costs
nothing for each further power of eps.
"""

from functools import cache

from flint import arb

from ...physics.fields import Field
from ...physics.geometries import Geometry
from ...physics.quantities import Quantity, Source
from ...support.precision import rounded
from ..assembly import Assembly, Label, assemble
from ..subject import SCALARS, module_fields
from .description import Form, Link
from .graph import Node, Value, is_nonzero
from .traced_series import TracedSeries
from .written_out import write_out_if_short


def lower_fields(series: TracedSeries) -> tuple[dict[str, Assembly], dict[str, Form]]:
    """For each of the module's fields and scalars, how it is assembled, and its form."""
    assemblies, forms = {}, {}
    geometry = series.geometry
    for name, field in module_fields(geometry).items():
        if name in SCALARS:
            assembly, form = _lower_scalar(series, field)
        else:
            assembly, form = _FormBuilder(series, field).build()
        # The whole kernels of aoup_whole.h know only one wall, or its mirror image.
        write_out_if_short(form, assembly, series.numbers.graph, not geometry.is_two_sided)
        assemblies[name] = assembly
        forms[name] = form
    return assemblies, forms


def _lower_scalar(series: TracedSeries, field: Field) -> tuple[Assembly, Form]:
    """A scalar, as a field whose one function of position is 1."""
    one_row = Quantity({(0, 0): {}}), [(0, 0, 0)]
    assembly = assemble(field, series.geometry, 1, lambda _axis, _name: one_row, 0)
    if field.name not in series.scalar_runs:
        return assembly, Form(profiles=[[]], rows=[[]])
    run = series.scalar_runs[field.name]
    return assembly, Form(
        basis=[arb(1)],
        profiles=[[Link(first=run.first, count_=run.length, power=run.start, source=0)]],
        rows=[[Link(first=0, count_=1, power=0, source=0)]],
        mixing=[1.0],
    )


class _FormBuilder:
    """Collects one field's basis, profiles and rows. Whatever is needed twice is stored once."""

    def __init__(self, series: TracedSeries, field: Field) -> None:
        self._series = series
        self._geometry = series.geometry
        self._field = field
        # A product of axes is cut at the order, so each axis must keep its orders apart.
        self._keeps_orders = series.geometry.copies > 1
        self._is_zero = _is_zero(field, series.geometry, series.order)
        self._form = Form()
        self._basis_index: dict[Node | float, int] = {}
        self._profile_index: dict[tuple[Link, ...], int] = {}
        self._factors: dict[str, tuple[Quantity, list[Label]]] = {}
        self._profiles = cache(self._compute_profiles)  # Many rows hold the same source.

    def build(self) -> tuple[Assembly, Form]:
        geometry, form = self._geometry, self._form
        cut_at = self._series.order if self._keeps_orders and not self._is_zero else 0
        assembly = assemble(self._field, geometry, geometry.copies, self._factor, cut_at)
        # A zero field gets one profile with no terms, since C has no empty array.
        form.profiles = [list(links) for links in self._profile_index] or [[]]
        if not form.exact and self._series.dropped and not assembly.propulsions:
            form.dropped = self._dropped()
        return assembly, form

    def _dropped(self) -> dict[int, arb]:
        """What each power of eps has lost in a moment, whose sources are the modes' values."""
        dropped: dict[int, arb] = {}
        for quantity, _ in self._factors.values():
            for row, sources in quantity.rows.items():
                norm = self._geometry.propulsion.scale(quantity, row)
                for (operator, mode, lag), weight in sources.items():
                    assert operator == "value"
                    for n, lost in self._series.dropped.get(mode, {}).items():
                        dropped[n + lag] = dropped.get(n + lag, arb(0)) + abs(norm * weight) * lost
        return dropped

    def _factor(self, _axis: int, name: str) -> tuple[Quantity, list[Label]]:
        """A quantity and the labels of its rows. All axes are alike, so they share the rows."""
        if name not in self._factors:
            quantity = self._geometry.quantity(name, self._series.order)
            rows = {} if self._is_zero else self._rows(quantity)
            labels = sorted(rows) or [(0, 0, 0)]
            self._form.rows += [rows.get(label, []) for label in labels]
            self._factors[name] = quantity, labels
        return self._factors[name]

    def _rows(self, quantity: Quantity) -> dict[Label, list[Link]]:
        """The terms that mix the profiles into each row of the quantity."""
        rows: dict[Label, list[Link]] = {}
        for (p, s), sources in quantity.rows.items():
            for source, weight in sources.items():
                norm = self._geometry.propulsion.scale(quantity, (p, s))
                mixing = self._series.numbers.graph.constant(norm * weight)
                if source.mode in self._series.approximated_modes:
                    self._form.exact = False
                for order, profile in self._profiles(source).items():
                    link = Link(
                        first=self._add_mixing(mixing),
                        count_=1,
                        power=order if self._keeps_orders else source.lag,
                        source=self._add_profile(profile),
                    )
                    rows.setdefault((order, p, s), []).append(link)
        return rows

    def _compute_profiles(self, source: Source) -> dict[int, list[Link]]:
        """The terms that sum the basis into the source's profiles.

        If the orders are kept apart, each has a profile, without its power of eps. Otherwise one
        profile holds them all, and is listed as that of order 0.
        """
        profiles: dict[int, list[Link]] = {}
        last_power = self._series.order - source.lag
        for (family, k), run in self._series.runs.get(source.mode, {}).items():
            powers = range(run.start, min(run.start + 2 * run.length, last_power + 1), 2)
            if not powers:
                continue
            function = self._series.function(family, source.operator, source.mode.ell, k)
            if not is_nonzero(function):
                continue
            index = self._add_function(function)
            if self._keeps_orders:
                for position, power in enumerate(powers, start=run.first):
                    link = Link(first=position, count_=1, power=0, source=index)
                    profiles.setdefault(power + source.lag, []).append(link)
            else:
                link = Link(first=run.first, count_=len(powers), power=run.start, source=index)
                profiles.setdefault(0, []).append(link)
        return profiles

    def _add_function(self, function: Value) -> int:
        """Add a function to the basis, unless it is there already, and return its index."""
        key = function if isinstance(function, Node) else rounded(function)
        if key not in self._basis_index:
            self._basis_index[key] = len(self._form.basis)
            self._form.basis.append(function)
        return self._basis_index[key]

    def _add_profile(self, links: list[Link]) -> int:
        """Add a profile, unless it is there already, and return its index."""
        return self._profile_index.setdefault(tuple(links), len(self._profile_index))

    def _add_mixing(self, constant: float) -> int:
        """Add a constant of the rows, unless it is there already, and return its index."""
        if constant not in self._form.mixing:
            self._form.mixing.append(constant)
        return self._form.mixing.index(constant)


def _is_zero(field: Field, geometry: Geometry, order: int) -> bool:
    """Whether every component has a factor that is zero, as in a corner's current.

    The other factors are then not computed.
    """

    def vanishes(factor: str) -> bool:
        return not any(geometry.quantity(factor, order).rows.values())

    components = geometry.components(field, geometry.copies)
    return all(any(map(vanishes, component.factors)) for component in components)
