"""A graph of operations, printed as C statements."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...support.precision import rounded
from ..lower.graph import Node, Value

_LONGEST = 60  # characters of an expression that is still written inside another


class Program(NamedTuple):
    statements: list[str]
    operations: int


def literal(value: float) -> str:
    """The shortest text that reads back as the same double."""
    if value - value:
        raise OverflowError("a constant does not fit in a double")
    return repr(value)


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


def hoisted(outputs: Iterable[Value]) -> list[Node]:
    """What the per-point part of `outputs` takes from the sizes alone."""
    values = list(outputs)
    used = values + [a for node in in_order(values) if node.per_point for a in node.arguments]
    return list(dict.fromkeys(a for a in used if isinstance(a, Node) and not a.per_point))


def program(
    outputs: Sequence[Value], target: str, kind: str, given: dict[Node, str] | None = None
) -> Program:
    """Assigns output k to `target.format(k)`. The C type of temporaries is `kind`."""
    text = dict(given or {})
    nodes = in_order(outputs, text)
    uses = Counter(a for node in nodes for a in node.arguments if isinstance(a, Node))
    slots: dict[Node, list[int]] = {}
    for index, value in enumerate(outputs):
        if isinstance(value, Node) and value not in text:
            slots.setdefault(value, []).append(index)
    statements: list[str] = []
    loose: set[Node] = set()  # written inside their user, so in need of brackets
    labels: set[str] = set()

    def operand(value: Value, bare: tuple[str, ...] = ()) -> str:
        if not isinstance(value, Node):
            return value if isinstance(value, str) else literal(rounded(value))
        return f"({text[value]})" if value in loose and value.operation not in bare else text[value]

    for node in nodes:
        if node.operation == "variable":
            written = text[node] = node.arguments[0]
        else:
            if node.operation == "+":
                left, right = (
                    operand(node.arguments[0], ("+", "*", "/")),
                    operand(node.arguments[1], ("*", "/")),
                )
                written = f"{left} - {right[1:]}" if right[0] == "-" else f"{left} + {right}"
            elif node.operation in ("*", "/"):
                left, right = operand(node.arguments[0], ("*", "/")), operand(node.arguments[1])
                written = (
                    f"-{right}"
                    if (left, node.operation) == ("-1.0", "*")
                    else f"{left} {node.operation} {right}"
                )
            else:
                inner = ", ".join(operand(a, ("+", "*", "/")) for a in node.arguments)
                written = f"{node.operation}({inner})"
            shared = uses[node] + len(slots.get(node, ())) > 1
            if node.label or shared or (len(written) > _LONGEST and uses[node]):
                name = node.label if node.label and node.label not in labels else f"t{len(labels)}"
                labels.add(name)
                if node in slots and kind == "double" and not node.label:
                    name = target.format(slots[node].pop(0))
                    statements.append(f"{name} = {written};")
                else:
                    statements.append(f"{kind} {name} = {written};")
                written = name
            elif node.operation in ("+", "*", "/"):
                loose.add(node)
            text[node] = written
        statements += [f"{target.format(index)} = {written};" for index in slots.get(node, ())]
    for index, value in enumerate(outputs):
        if not isinstance(value, Node) or value not in slots:
            written = operand(value) if kind == "double" else f"splat({operand(value)})"
            statements.append(f"{target.format(index)} = {written};")
    return Program(statements, sum(node.operation != "variable" for node in nodes))
