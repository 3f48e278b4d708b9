"""Arithmetic on doubles, recorded instead of done. Equal subexpressions become one node.

Constants stay Arb balls until they are printed, so each is rounded once. A complex number is
recorded as its two real parts.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from flint import acb, arb

from ...support.precision import rounded

Value = Any  # a Node, or a constant
# These functions take a constant bound. With a node for a bound, they have other names.
_BETWEEN_VECTORS = {"at_least": "larger", "at_most": "smaller"}


class Node:
    """One operation and its arguments. Python's operators on it record further nodes.

    Adding 0 and multiplying by 0 or 1 record nothing. A constant factor always comes first.
    """

    __slots__ = ("arguments", "graph", "label", "operation")

    def __init__(self, graph: "Graph", operation: str, arguments: tuple[Value, ...]) -> None:
        self.graph, self.operation, self.arguments = graph, operation, arguments
        self.label = ""  # the name of its variable in the C source, if it has one

    @property
    def constant_factor(self) -> Value | None:
        """The c of a node c * x, where c is a constant. Any other node has None."""
        if self.operation == "*" and not isinstance(self.arguments[0], Node):
            return self.arguments[0]
        return None

    def __add__(self, other: Value) -> Value:
        if isinstance(other, acb | Complex):
            return Complex.of(self) + other
        return self.graph.node("+", self, other) if is_nonzero(other) else self

    def __sub__(self, other: Value) -> Value:
        return self + -other

    def __rsub__(self, other: Value) -> Value:
        return -self + other

    def __neg__(self) -> Value:
        return self * -1

    def __mul__(self, other: Value) -> Value:
        if isinstance(other, acb | Complex):
            return Complex.of(self) * other
        if isinstance(other, Node):
            return self.graph.node("*", self, other)
        if self.constant_factor is not None:  # The two constants become one.
            return self.arguments[1] * (self.constant_factor * other)
        factor = rounded(other)
        if factor == 0:
            return arb(0)
        return self if factor == 1 else self.graph.node("*", arb(other), self)

    def __truediv__(self, other: Value) -> Value:
        if isinstance(other, acb | Complex):
            return Complex.of(self) / other
        if other is self:
            return arb(1)
        if isinstance(other, Node):
            return self.graph.node("/", self, other)
        return self * (1 / arb(other))

    def __rtruediv__(self, other: Value) -> Value:
        if isinstance(other, acb):
            return Complex.of(other) / self
        return self.graph.node("/", other, self) if is_nonzero(other) else arb(0)

    __radd__, __rmul__ = __add__, __mul__


@dataclass(frozen=True)
class Complex:
    """A complex number whose parts may be nodes. Those of a particle that circles in a slit are."""

    real: Value
    imag: Value

    @classmethod
    def of(cls, value: Value) -> "Complex":
        if isinstance(value, acb | Complex):
            return cls(value.real, value.imag)
        return cls(value if isinstance(value, Node) else arb(value), arb(0))

    def conjugate(self) -> "Complex":
        return Complex(self.real, -self.imag)

    def __add__(self, other: Value) -> "Complex":
        other = Complex.of(other)
        return Complex(self.real + other.real, self.imag + other.imag)

    def __sub__(self, other: Value) -> "Complex":
        return self + -Complex.of(other)

    def __rsub__(self, other: Value) -> "Complex":
        return Complex.of(other) - self

    def __neg__(self) -> "Complex":
        return Complex(-self.real, -self.imag)

    def __mul__(self, other: Value) -> "Complex":
        other = Complex.of(other)
        real = self.real * other.real - self.imag * other.imag
        return Complex(real, self.real * other.imag + self.imag * other.real)

    def __truediv__(self, other: Value) -> "Complex":
        other = Complex.of(other)
        if not is_nonzero(other.imag):
            return Complex(self.real / other.real, self.imag / other.real)
        square = other.real * other.real + other.imag * other.imag
        return self * Complex(other.real / square, -other.imag / square)

    def __rtruediv__(self, other: Value) -> "Complex":
        return Complex.of(other) / self

    __radd__, __rmul__ = __add__, __mul__


def is_nonzero(value: Value) -> bool:
    """Anything but a constant that rounds to zero."""
    return isinstance(value, Node) or rounded(value) != 0


class Graph:
    """Makes nodes, and gives the same one whenever the same operation is asked for."""

    def __init__(self) -> None:
        self._nodes: dict[tuple[object, ...], Node] = {}
        self.constants: dict[float, arb] = {}  # what each positive double stands for

    def constant(self, value: Value) -> float:
        """The nearest double. The proof of a bound needs to know what it was rounded from."""
        double = rounded(value)
        if double:
            size = abs(arb(value))
            self.constants[abs(double)] = self.constants.get(abs(double), size).union(size)
        return double

    def node(self, operation: str, *arguments: Value) -> Node:
        """An operator, or a call of a function in aoup_simd.h. Strings are printed as they are."""
        if operation in _BETWEEN_VECTORS and isinstance(arguments[1], Node):
            operation = _BETWEEN_VECTORS[operation]
        key = operation, *(a if isinstance(a, Node | str) else self.constant(a) for a in arguments)
        if key not in self._nodes:
            self._nodes[key] = Node(self, operation, arguments)
        return self._nodes[key]

    def variable(self, text: str) -> Node:
        """An input, which the C source spells as `text`."""
        return self.node("variable", text)


def in_order(outputs: Iterable[Value], given: Iterable[Node] = ()) -> list[Node]:
    """The nodes that the outputs need, each after its arguments. The search stops at `given` ones.

    It is depth first, with a stack of its own, since a graph is deeper than Python may recurse.
    """
    ordered = []
    seen = set(given)
    stack = [(value, False) for value in reversed(list(outputs)) if isinstance(value, Node)]
    while stack:
        node, arguments_are_done = stack.pop()
        if arguments_are_done:
            ordered.append(node)
        elif node not in seen:
            seen.add(node)
            stack.append((node, True))
            stack += [(a, False) for a in reversed(node.arguments) if isinstance(a, Node)]
    return ordered


def frontier(outputs: Sequence[Value], inner: set[Node]) -> list[Node]:
    """The nodes outside `inner` that are outputs, or are arguments of an inner node."""
    used = list(outputs)
    for node in in_order(outputs):
        if node in inner:
            used += node.arguments
    outer = [value for value in used if isinstance(value, Node) and value not in inner]
    return list(dict.fromkeys(outer))


def downstream(outputs: Sequence[Value], sources: Iterable[Node]) -> set[Node]:
    """The sources, and the nodes of the outputs' graph that depend on them."""
    dependent = set(sources)
    for node in in_order(outputs):
        if any(isinstance(a, Node) and a in dependent for a in node.arguments):
            dependent.add(node)
    return dependent


def factored(terms: Sequence[tuple[Value, Value]]) -> Value:
    """The sum of weight * value, with shared last factors, such as a decay, taken out."""
    by_last_factor: dict[Node | None, list[tuple[Value, Value]]] = {}
    for weight, value in terms:
        is_product = isinstance(value, Node) and value.operation == "*"
        last_factor = value.arguments[1] if is_product else None
        by_last_factor.setdefault(last_factor, []).append((weight, value))
    total = arb(0)
    for last_factor, group in by_last_factor.items():
        if last_factor is not None and len(group) > 1:
            without_it = [(weight, value.arguments[0]) for weight, value in group]
            total = total + factored(without_it) * last_factor
        else:
            for weight, value in group:
                total = total + weight * value
    return total
