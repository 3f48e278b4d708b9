"""A graph of operations, printed as C statements.

A node gets a variable if it has a label, if it is used twice, or if its text is long. Any other is
written inside its user, so that the source reads like a formula. Brackets keep the graph's order of
operations, since the proved bound is for that order.
"""

import math
from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from ...support.precision import rounded
from ..lower.graph import Node, Value, in_order

_LONGEST = 72  # characters of an expression that is still written inside another
_OPERATORS = ("+", "*", "/")
_PRODUCTS = ("*", "/")


class Program(NamedTuple):
    """The body of a C function."""

    statements: list[str]
    operations: int
    variables: set[str]  # the inputs that it reads


def literal(value: float) -> str:
    """The shortest text that reads back as the same double."""
    if not math.isfinite(value):
        raise OverflowError("a constant does not fit in a double")
    return repr(value)


class Named(NamedTuple):
    """A constant that is printed by its name."""

    name: str
    meaning: str


def program(
    outputs: Mapping[str, Value],
    given: Mapping[Node, str],
    names: Mapping[float, Named],
    prefix: str = "",
    reads_outputs: bool = False,
    fused: bool = False,
) -> Program:
    """Statements that assign each value of `outputs` to the C expression that is its key.

    `given` has the C text of the nodes that are computed already, and `names` the constants that
    are printed by name. `prefix` starts the name of each table. With `reads_outputs`, an output is
    read back where it is needed again, and takes no variable.

    Text that is compiled twice must be `fused`: it says what to fuse, so that both copies agree.
    """
    printer = _Printer(outputs, given, names, prefix, reads_outputs)
    if fused:
        printer.fuse()
    return printer.program()


class _FusedSum(NamedTuple):
    """A sum as one call of fmadd: first * second + addend, with the product perhaps negated."""

    is_negated: bool
    first: Value
    second: Value
    addend: Value


def _negated(product: str) -> str:
    return product[1:] if product[0] == "-" else f"-{product}"


def _is_negation(node: Node) -> bool:
    return node.constant_factor is not None and rounded(node.constant_factor) == -1


class _Printer:
    """Prints one function's nodes in order, and remembers the text that stands for each."""

    def __init__(
        self,
        outputs: Mapping[str, Value],
        given: Mapping[Node, str],
        names: Mapping[float, Named],
        prefix: str,
        reads_outputs: bool,
    ) -> None:
        self._outputs = outputs
        self._given = given
        self._names = names
        self._prefix = prefix
        self._reads_outputs = reads_outputs
        self._nodes = in_order(outputs.values(), given)
        self._uses = Counter(
            argument
            for node in self._nodes
            for argument in node.arguments
            if isinstance(argument, Node)
        )
        self._targets: dict[Node, list[str]] = {}  # the outputs that a node is assigned to
        for target, value in outputs.items():
            if isinstance(value, Node) and value not in given:
                self._targets.setdefault(value, []).append(target)
        self._fused_sums: dict[Node, _FusedSum] = {}
        self._absorbed: set[Node] = set()  # products that are a part of a fused sum
        self._text = dict(given)
        self._inline: set[Node] = set()  # written inside their user, so in need of brackets
        self._variable_names: set[str] = set()
        self._named_constants: set[float] = set()
        self._statements: list[str] = []

    def fuse(self) -> None:
        """Lets each sum absorb a product that nothing else uses: its second term, or its first."""
        for node in self._nodes:
            if node.operation != "+":
                continue
            left, right = node.arguments
            for term, addend in ((right, left), (left, right)):
                if chain := self._lone_product(term):
                    *negations, product = chain
                    first, second = product.arguments
                    is_negated = len(negations) % 2 == 1
                    self._fused_sums[node] = _FusedSum(is_negated, first, second, addend)
                    self._absorbed.update(chain)
                    break

    def _lone_product(self, value: Value) -> list[Node]:
        """The negations around a product, and then that product, if only one sum needs them.

        The list is empty for any other value.
        """
        if not isinstance(value, Node) or value.operation != "*" or value in self._given:
            return []
        if self._uses[value] != 1 or value.label or value in self._targets:
            return []
        if not _is_negation(value):
            return [value]
        inner = self._lone_product(value.arguments[1])
        return [value, *inner] if inner else []

    def program(self) -> Program:
        for node in self._nodes:
            if node not in self._absorbed:
                self._print(node)
        for target, value in self._outputs.items():
            if not isinstance(value, Node):
                self._statements.append(f"{target} = splat({self._operand(value)});")
            elif value in self._given:
                self._statements.append(f"{target} = {self._operand(value)};")
        declarations = []
        for double in sorted(self._named_constants):
            name, meaning = self._names[double]
            declarations.append(f"const double {name} = {literal(double)}; /* {meaning} */")
        variables = {node.arguments[0] for node in self._nodes if node.operation == "variable"}
        operations = len(self._nodes) - len(variables)
        return Program(declarations + self._statements, operations, variables)

    def _print(self, node: Node) -> None:
        """Decides the text that stands for the node, and assigns it to its outputs."""
        if node.operation == "variable":
            text = node.arguments[0]
        else:
            text = self._expression(node)
            is_shared = self._uses[node] + len(self._targets.get(node, ())) > 1
            is_long_operand = len(text) > _LONGEST and self._uses[node] > 0
            if node.label or is_shared or is_long_operand:
                text = self._store(node, text)
            elif node.operation in _OPERATORS and node not in self._fused_sums:
                self._inline.add(node)
        self._text[node] = text
        for target in self._targets.get(node, ()):
            self._statements.append(f"{target} = {text};")

    def _store(self, node: Node, expression: str) -> str:
        """Assigns the expression to a new variable or to an output, and returns that one's name."""
        name = node.label
        if not name or name in self._variable_names:
            name = f"t{len(self._variable_names)}"
        self._variable_names.add(name)
        if self._reads_outputs and node in self._targets and not node.label:
            target = self._targets[node].pop(0)
            self._statements.append(f"{target} = {expression};")
            return target
        self._statements.append(f"vec {name} = {expression};")
        return name

    def _expression(self, node: Node) -> str:
        if node in self._fused_sums:
            is_negated, first, second, addend = self._fused_sums[node]
            product = f"{self._vector(first, is_negated)}, {self._vector(second)}"
            return f"fmadd({product}, {self._vector(addend)})"
        if node.operation not in _OPERATORS:
            arguments = [self._operand(argument, bare=_OPERATORS) for argument in node.arguments]
            return f"{node.operation}({', '.join(arguments)})"
        first, second = node.arguments
        if node.operation == "+":
            left = self._operand(first, bare=_OPERATORS)
            right = self._operand(second, bare=_PRODUCTS)
            return f"{left} - {right[1:]}" if right[0] == "-" else f"{left} + {right}"
        if _is_negation(node):
            return _negated(self._operand(second, bare=_PRODUCTS))
        return f"{self._operand(first, bare=_PRODUCTS)}{node.operation}{self._operand(second)}"

    def _operand(self, value: Value, bare: tuple[str, ...] = ()) -> str:
        """The text of an argument. `bare` lists the operations that need no brackets here."""
        if isinstance(value, Node):
            needs_brackets = value in self._inline and value.operation not in bare
            return f"({self._text[value]})" if needs_brackets else self._text[value]
        if isinstance(value, str):  # a count, or the name of a table
            return value if value.isdecimal() else self._prefix + value
        double = rounded(value)
        if abs(double) not in self._names:
            return literal(double)
        self._named_constants.add(abs(double))
        sign = "-" if double < 0 else ""
        return sign + self._names[abs(double)].name

    def _vector(self, value: Value, is_negated: bool = False) -> str:
        """The text of an argument of fmadd, which takes only vectors."""
        if not isinstance(value, Node):
            return f"splat({self._operand(-value if is_negated else value)})"
        if is_negated:
            return _negated(self._operand(value, bare=_PRODUCTS))
        return self._operand(value, bare=_OPERATORS)
