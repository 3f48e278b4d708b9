"""A graph of operations, printed as C statements."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from ...support.precision import rounded
from ..lower.graph import Node, Value, in_order

_LONGEST = 72  # characters of an expression that is still written inside another
_OPERATORS, _PRODUCTS = ("+", "*", "/"), ("*", "/")


class Program(NamedTuple):
    statements: list[str]
    operations: int
    variables: set[str]


def literal(value: float) -> str:
    """The shortest text that reads back as the same double."""
    if value - value:
        raise OverflowError("a constant does not fit in a double")
    return repr(value)


class Named(NamedTuple):
    """A constant that is printed by its name."""

    name: str
    meaning: str


def _negated(product: str) -> str:
    return product[1:] if product[0] == "-" else f"-{product}"


def program(
    outputs: Mapping[str, Value],
    given: Mapping[Node, str],
    names: Mapping[float, Named],
    prefix: str = "",
    reads_outputs: bool = False,
    fused: bool = False,
) -> Program:
    """Assigns vectors to `outputs`. A table of constants is called by `prefix` and its name.

    Text that is compiled twice must be `fused`: it says what to fuse, so that both copies agree.
    """
    text = dict(given)
    nodes = in_order(outputs.values(), text)
    uses = Counter(a for node in nodes for a in node.arguments if isinstance(a, Node))
    slots: dict[Node, list[str]] = {}
    for target, value in outputs.items():
        if isinstance(value, Node) and value not in text:
            slots.setdefault(value, []).append(target)
    statements: list[str] = []
    loose: set[Node] = set()  # written inside their user, so in need of brackets
    labels: set[str] = set()
    named: set[float] = set()

    def operand(value: Value, bare: tuple[str, ...] = ()) -> str:
        if isinstance(value, Node):
            brackets = value in loose and value.operation not in bare
            return f"({text[value]})" if brackets else text[value]
        if isinstance(value, str):
            return value if value.isdecimal() else prefix + value
        double = rounded(value)
        if abs(double) not in names:
            return literal(double)
        named.add(abs(double))
        return "-" * (double < 0) + names[abs(double)].name

    def is_lone_product(value: Value) -> bool:
        is_product = isinstance(value, Node) and value.operation == "*" and value not in given
        return is_product and uses[value] == 1 and not value.label and value not in slots

    def factors(value: Value) -> tuple[bool, Value, Value] | None:
        """Whether it is negated, and its factors, if `value` is a product for one sum alone."""
        if not is_lone_product(value):
            return None
        first, second = value.arguments
        if isinstance(first, Node) or rounded(first) != -1:
            return False, first, second
        inner = factors(second)
        return inner and (not inner[0], *inner[1:])

    def vector(value: Value, negated: bool = False) -> str:
        if not isinstance(value, Node):
            return f"splat({operand(-value if negated else value)})"
        return _negated(operand(value, _PRODUCTS)) if negated else operand(value, _OPERATORS)

    # Of each sum, the term that is multiplied within it.
    within = {
        node: next((k for k in (1, 0) if factors(node.arguments[k])), None)
        for node in nodes
        if fused and node.operation == "+"
    }
    absorbed = {node.arguments[k] for node, k in within.items() if k is not None}
    for node in reversed(nodes):
        if (
            node in absorbed
            and not isinstance(node.arguments[0], Node)
            and rounded(node.arguments[0]) == -1
        ):
            absorbed.add(node.arguments[1])

    def expression(node: Node) -> str:
        if (k := within.get(node)) is not None and (found := factors(node.arguments[k])):
            negated, a, b = found
            return f"fmadd({vector(a, negated)}, {vector(b)}, {vector(node.arguments[1 - k])})"
        if node.operation not in _OPERATORS:
            return f"{node.operation}({', '.join(operand(a, _OPERATORS) for a in node.arguments)})"
        first, second = node.arguments
        if node.operation == "+":
            left, right = operand(first, _OPERATORS), operand(second, _PRODUCTS)
            return f"{left} - {right[1:]}" if right[0] == "-" else f"{left} + {right}"
        left = operand(first, _PRODUCTS)
        if (left, node.operation) == ("-1.0", "*"):
            return _negated(operand(second, _PRODUCTS))
        return f"{left}{node.operation}{operand(second)}"

    for node in (own for own in nodes if own not in absorbed):
        if node.operation == "variable":
            written = node.arguments[0]
        else:
            written = expression(node)
            shared = uses[node] + len(slots.get(node, ())) > 1
            if node.label or shared or (len(written) > _LONGEST and uses[node]):
                name = node.label if node.label and node.label not in labels else f"t{len(labels)}"
                labels.add(name)
                if node in slots and reads_outputs and not node.label:
                    name = slots[node].pop(0)
                    statements.append(f"{name} = {written};")
                else:
                    statements.append(f"vec {name} = {written};")
                written = name
            elif node.operation in _OPERATORS and within.get(node) is None:
                loose.add(node)
        text[node] = written
        statements += [f"{target} = {written};" for target in slots.get(node, ())]
    for target, value in outputs.items():
        if not isinstance(value, Node):
            statements.append(f"{target} = splat({operand(value)});")
        elif value not in slots:
            statements.append(f"{target} = {operand(value)};")
    declared = [
        f"const double {names[double].name} = {literal(double)}; /* {names[double].meaning} */"
        for double in sorted(named)
    ]
    variables = {node.arguments[0] for node in nodes if node.operation == "variable"}
    return Program(declared + statements, len(nodes) - len(variables), variables)
