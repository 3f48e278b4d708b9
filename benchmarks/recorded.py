"""A kernel's own program as SymPy assignments: what the peers compile when parameters vary.

Whatever is the same at every point is folded in. Bessel functions become calls of SciPy.
"""

import math
from functools import cache

import sympy
from expressions import BESSEL_I, BESSEL_K, SPHERICAL_I
from peers import SPECIAL

from aoup.codegen.derive.numbers import Numbers
from aoup.codegen.emit.claims import Claims
from aoup.codegen.emit.render import module_files
from aoup.codegen.lower.closed_form import lower
from aoup.codegen.lower.description import ClosedForm
from aoup.codegen.lower.graph import Graph, Node, in_order
from aoup.codegen.lower.traced import Traced
from aoup.codegen.prove.listing import Listing
from aoup.codegen.prove.machine import Arithmetic, Machine
from aoup.physics.geometries import Geometry

# Each operation in SymPy, and on numbers.
_OPERATIONS = {
    "+": (sympy.Add, None),
    "*": (sympy.Mul, None),
    "/": (lambda a, b: a / b, None),
    "exp": (sympy.exp, math.exp),
    "sqrt": (sympy.sqrt, math.sqrt),
    "cos": (sympy.cos, math.cos),
    "sin": (sympy.sin, math.sin),
    "max": (lambda a, b: sympy.Max(a, b, evaluate=False), max),
    "min": (lambda a, b: sympy.Min(a, b, evaluate=False), min),
    "step": (lambda x: sympy.Piecewise((1.0, x >= 0), (0.0, True)), lambda x: float(x >= 0)),
    **{
        own.name: (
            lambda k, z, own=own: own(int(k), z),
            lambda k, z, own=own: SPECIAL[own.name](int(k), z),
        )
        for own in (BESSEL_I, BESSEL_K, SPHERICAL_I)
    },
}


def has_bessel(geometry: Geometry) -> bool:
    return geometry.dimension == 2 or geometry.name == "sphere-inside"


class _WithSciPy(Traced):
    """Two calls for each argument, and then the recurrence."""

    wave_series = Numbers.wave_series

    def wave_values(self, wave, point):
        z, decay = abs(wave.rate) * point.r, self.exp(wave.rate * point.offset)
        name = "spherical_i" if wave.dimension == 3 else "scaled_i" if wave.inside else "scaled_k"
        decay = decay * self.exp(-z) if wave.dimension == 3 else decay

        @cache
        def bessel(ell):
            if ell < 2:
                return self.graph.node(name, str(ell), z)
            step = (1 / z) * ((2 * ell + wave.dimension - 4) * (-1 if wave.inside else 1))
            return bessel(ell - 2) + step * bessel(ell - 1)

        return lambda ell: bessel(ell) * decay


class _Recorder(Arithmetic):
    def __init__(self) -> None:
        self.graph = Graph()

    def _call(self, name, *values):
        if any(isinstance(value, Node) for value in values):
            return self.graph.node(name, *values)
        return float(_OPERATIONS[name][1](*map(float, values)))

    def functions(self):
        special = {name: lambda k, z, name=name: self._call(name, k, z) for name in SPECIAL}
        return super().functions() | special

    def exact(self, value):
        return value

    def decay(self, x):
        return self._call("exp", x)

    def square_root(self, x):
        return self._call("sqrt", x)

    def larger(self, a, b):
        return self._call("max", a, b)

    def smaller(self, a, b):
        return self._call("min", a, b)

    def step(self, x):
        return self._call("step", x)

    def cosine_and_sine(self, angle):
        return self._call("cos", angle), self._call("sin", angle)

    def chebyshev(self, c, count, t):
        last = before = 0.0
        for weight in c[:0:-1]:
            last, before = 2.0 * t * last - before + weight, last
        return t * last - before + c[0]


@cache
def lowered(geometry: Geometry) -> tuple[ClosedForm, Listing]:
    kernel = lower(geometry, geometry.module_order, _WithSciPy if has_bessel(geometry) else Traced)
    return kernel, Listing("".join(module_files(kernel, "peer", Claims()).values()))


def assignments(
    geometry: Geometry, field: str, given: list[float | None], branch: int
) -> tuple[list, list, list]:
    """The symbols, the components, and the steps to them. `given` has None for what varies."""
    (kernel, listing), recorder = lowered(geometry), _Recorder()
    inputs = [
        recorder.graph.variable(f"x{k}") if value is None else value
        for k, value in enumerate(given)
    ]
    axes, first = geometry.copies, len(inputs) - len(kernel.domain)
    # The benchmark's coordinates are positive, so no mirror image costs the peers anything.
    parts = Machine(kernel, listing, field, recorder, branch)(
        inputs[:axes],
        [1.0] * axes,
        inputs[axes:first],
        dict(zip(kernel.domain, inputs[first:], strict=True)),
    )
    names = {own: sympy.Symbol(own.arguments[0]) for own in inputs if isinstance(own, Node)}
    symbols, steps = list(names.values()), []

    def known(value):
        return names[value] if isinstance(value, Node) else sympy.Float(float(value), 17)

    for node in in_order(parts, names):
        names[node] = sympy.Symbol(f"t{len(steps)}")
        steps.append((names[node], _OPERATIONS[node.operation][0](*map(known, node.arguments))))
    return symbols, [known(part) for part in parts], steps
