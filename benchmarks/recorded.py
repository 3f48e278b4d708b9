"""A kernel's own program as SymPy assignments: what the peers compile when parameters vary.

Whatever is the same at every point is folded in. Bessel functions become calls of SciPy.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import sympy
from expressions import BESSEL_I, BESSEL_K, SPHERICAL_I, has_bessel
from peers import SPECIAL, Steps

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


class Program(NamedTuple):
    """A field as a function of the `symbols`. Its `components` use what the `steps` assign."""

    symbols: list[sympy.Symbol]
    components: list[sympy.Expr]
    steps: Steps


class _Operation(NamedTuple):
    in_sympy: Callable
    on_numbers: Callable | None = None  # None if Python's own operator does it


def _bessel(function: sympy.Function) -> _Operation:
    return _Operation(
        in_sympy=lambda index, z: function(int(index), z),
        on_numbers=lambda index, z: SPECIAL[function.name](int(index), z),
    )


_OPERATIONS = {
    "+": _Operation(sympy.Add),
    "*": _Operation(sympy.Mul),
    "/": _Operation(lambda a, b: a / b),
    "exp": _Operation(sympy.exp, math.exp),
    "sqrt": _Operation(sympy.sqrt, math.sqrt),
    "cos": _Operation(sympy.cos, math.cos),
    "sin": _Operation(sympy.sin, math.sin),
    "max": _Operation(lambda a, b: sympy.Max(a, b, evaluate=False), max),
    "min": _Operation(lambda a, b: sympy.Min(a, b, evaluate=False), min),
    "step": _Operation(
        lambda x: sympy.Piecewise((1.0, x >= 0), (0.0, True)), lambda x: float(x >= 0)
    ),
    **{function.name: _bessel(function) for function in (BESSEL_I, BESSEL_K, SPHERICAL_I)},
}


class _WithSciPy(Traced):
    """Takes Bessel functions from SciPy: two calls for each argument, and then the recurrence."""

    wave_series = Numbers.wave_series

    def wave_values(self, wave, point):
        z = abs(wave.rate) * point.r
        decay = self.exp(wave.rate * point.offset)
        if wave.dimension == 3:
            name = "spherical_i"
            decay = decay * self.exp(-z)  # SciPy's spherical function is not scaled.
        else:
            name = "scaled_i" if wave.inside else "scaled_k"

        @cache
        def bessel(ell):
            if ell < 2:
                return self.graph.node(name, str(ell), z)
            step = (1 / z) * ((2 * ell + wave.dimension - 4) * (-1 if wave.inside else 1))
            return bessel(ell - 2) + step * bessel(ell - 1)

        return lambda ell: bessel(ell) * decay


class _Recorder(Arithmetic):
    """Computes what depends on numbers alone, and records the rest in a graph."""

    def __init__(self) -> None:
        self.graph = Graph()

    def _call(self, name, *values):
        if any(isinstance(value, Node) for value in values):
            return self.graph.node(name, *values)
        return float(_OPERATIONS[name].on_numbers(*map(float, values)))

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
def _lowered(geometry: Geometry) -> tuple[ClosedForm, Listing]:
    kernel = lower(geometry, geometry.module_order, _WithSciPy if has_bessel(geometry) else Traced)
    return kernel, Listing("".join(module_files(kernel, "peer", Claims()).values()))


def program_of(
    geometry: Geometry, field: str, constants: list[float | None], steep: bool
) -> Program:
    """Runs a kernel's C as the prover does, and records it.

    `constants` has an entry for each argument of the ufunc, which is None if that one varies.
    """
    kernel, listing = _lowered(geometry)
    recorder = _Recorder()
    inputs = [
        recorder.graph.variable(f"x{k}") if constant is None else constant
        for k, constant in enumerate(constants)
    ]
    axes = geometry.copies
    first_parameter = len(inputs) - len(kernel.domain)
    coordinates = inputs[:axes]
    signs = [1.0] * axes  # The coordinates are positive, so no mirror image costs a peer anything.
    propulsions = inputs[axes:first_parameter]
    parameters = dict(zip(kernel.domain, inputs[first_parameter:], strict=True))
    machine = Machine(kernel, listing, field, recorder, int(steep))
    outputs = machine(coordinates, signs, propulsions, parameters)

    symbol_of = {node: sympy.Symbol(node.arguments[0]) for node in inputs if isinstance(node, Node)}
    symbols = list(symbol_of.values())

    def in_sympy(value):
        return symbol_of[value] if isinstance(value, Node) else sympy.Float(float(value), 17)

    steps = []
    for node in in_order(outputs, symbol_of):
        symbol_of[node] = sympy.Symbol(f"t{len(steps)}")
        value = _OPERATIONS[node.operation].in_sympy(*map(in_sympy, node.arguments))
        steps.append((symbol_of[node], value))
    return Program(symbols, [in_sympy(output) for output in outputs], steps)
