"""Arithmetic on doubles, recorded instead of done. Equal subexpressions become one node.

Constants stay Arb balls until they are printed, so each is rounded once.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from flint import arb

from ...support.precision import rounded

Value = Any  # a Node, or a constant
_BETWEEN_VECTORS = {"at_least": "larger", "at_most": "smaller"}


class Node:
    __slots__ = ("arguments", "graph", "label", "operation")

    def __init__(self, graph: "Graph", operation: str, arguments: tuple[Value, ...]) -> None:
        self.graph, self.operation, self.arguments = graph, operation, arguments
        self.label = ""

    def __add__(self, other: Value) -> Value:
        return self.graph.node("+", self, other) if _is_nonzero(other) else self

    def __sub__(self, other: Value) -> Value:
        return self + -other

    def __rsub__(self, other: Value) -> Value:
        return -self + other

    def __neg__(self) -> Value:
        return self * -1

    def __mul__(self, other: Value) -> Value:
        if isinstance(other, Node):
            return self.graph.node("*", self, other)
        if self.operation == "*" and not isinstance(self.arguments[0], Node):
            return self.arguments[1] * (self.arguments[0] * other)
        factor = rounded(other)
        if factor == 0:
            return arb(0)
        return self if factor == 1 else self.graph.node("*", arb(other), self)

    def __truediv__(self, other: Value) -> Value:
        if other is self:
            return arb(1)
        return (
            self.graph.node("/", self, other)
            if isinstance(other, Node)
            else self * (1 / arb(other))
        )

    def __rtruediv__(self, other: Value) -> Value:
        return self.graph.node("/", other, self) if _is_nonzero(other) else arb(0)

    __radd__, __rmul__ = __add__, __mul__


def _is_nonzero(value: Value) -> bool:
    return isinstance(value, Node) or rounded(value) != 0


class Graph:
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
        return self.node("variable", text)


def in_order(outputs: Iterable[Value], given: Iterable[Node] = ()) -> list[Node]:
    """Each node after its arguments, without looking behind the `given` ones."""
    found, seen = [], set(given)
    stack = [(value, False) for value in reversed(list(outputs)) if isinstance(value, Node)]
    while stack:
        node, ready = stack.pop()
        if ready:
            found.append(node)
        elif node not in seen:
            seen.add(node)
            stack.append((node, True))
            stack += [(a, False) for a in reversed(node.arguments) if isinstance(a, Node)]
    return found


def frontier(outputs: Sequence[Value], inner: set[Node]) -> list[Node]:
    """What the `inner` part of the outputs' graph takes from the rest."""
    used = [*outputs, *(a for node in in_order(outputs) if node in inner for a in node.arguments)]
    return list(dict.fromkeys(a for a in used if isinstance(a, Node) and a not in inner))


def downstream(outputs: Sequence[Value], sources: Iterable[Node]) -> set[Node]:
    """The sources, and the nodes of the outputs' graph that depend on them."""
    found = set(sources)
    for node in in_order(outputs):
        if any(isinstance(a, Node) and a in found for a in node.arguments):
            found.add(node)
    return found


def factored(terms: Sequence[tuple[Value, Value]]) -> Value:
    """The sum of weight * value, with shared last factors, such as a decay, taken out."""

    def last(value: Value) -> Value:
        product = isinstance(value, Node) and value.operation == "*"
        return value.arguments[1] if product else None

    groups: dict[Value, list[tuple[Value, Value]]] = {}
    for weight, value in terms:
        groups.setdefault(last(value), []).append((weight, value))
    total = arb(0)
    for factor, own in groups.items():
        if factor is not None and len(own) > 1:
            total = (
                total + factored([(weight, value.arguments[0]) for weight, value in own]) * factor
            )
        else:
            total = sum((weight * value for weight, value in own), total)
    return total
