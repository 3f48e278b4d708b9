"""C text, read back: straight-line functions that can run on any kind of number, and tables.

The emitted functions hold only assignments, in the part of C that Python spells alike and runs in
the same order. So Python's parser reads them. Anything beyond that part is refused, since the two
languages might give it different meanings.
"""

import ast
import re
from collections.abc import Callable, Mapping
from typing import Any

from ...support.errors import CheckError

_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
_TABLE = re.compile(r"(?P<opening>static const double (?P<name>\w+)\[\] = \{)(?P<body>[^}]*)")
# An emitted function opens by casting its arguments to void, or by defining the weights u(i).
_FUNCTION = re.compile(
    r"(?P<opening>void AOUP_NAME\((?P<name>\w+)\)[^}]*?(?:\(void\)[^;]*;|#define u\(i\).*))"
    r"(?P<body>[^}#]*)"
)
_DECLARATION = re.compile(r"^(?:(?:const )?(?:vec|double) |\*)")


class UnreadableError(CheckError):
    """The text holds a step that the prover cannot follow."""

    def __init__(self, step: str) -> None:
        super().__init__(f"the proof cannot follow {step}")


def without_comments(text: str) -> str:
    """The lines of code, each with single spaces."""
    lines = (" ".join(line.split()) for line in _COMMENT.sub(" ", text).splitlines())
    return "\n".join(line for line in lines if line)


def parsed(statement: str) -> ast.stmt:
    """One statement of C, without its declaration."""
    if "--" in statement or "++" in statement:  # to Python these are two signs
        raise UnreadableError(repr(statement))
    try:
        (tree,) = ast.parse(statement).body
    except (SyntaxError, ValueError):
        raise UnreadableError(repr(statement)) from None
    return tree


def statements(body: str) -> list[str]:
    """A function's statements, each on one line and without its semicolon."""
    return [" ".join(part.split()) for part in without_comments(body).split(";") if part.strip()]


class Routine:
    """A function's assignments, which may end with a `return`."""

    def __init__(self, body: str) -> None:
        self._literals: list[float] = []
        trees = [parsed(_DECLARATION.sub("", statement)) for statement in statements(body)]
        if trees and isinstance(trees[-1], ast.Return) and trees[-1].value:
            trees[-1] = ast.Assign([ast.Name("returned", ast.Store())], trees[-1].value)
        module = ast.Module([self._assignment(tree) for tree in trees], [])
        self._code = compile(ast.fix_missing_locations(module), "<kernel>", "exec")

    def _assignment(self, tree: ast.stmt) -> ast.stmt:
        match tree:
            case ast.Assign([ast.Name() | ast.Subscript(ast.Name(), ast.Constant(int()))], value):
                return ast.Assign(tree.targets, self._expression(value))
        raise UnreadableError(repr(ast.unparse(tree)))

    def _expression(self, tree: ast.expr) -> ast.expr:
        """The same expression, with each double replaced by an entry of the list `literals`."""
        match tree:
            case ast.Name() | ast.Subscript(ast.Name(), ast.Constant(int())):
                return tree
            case ast.Constant(float(value)):
                return self._literal(value)
            case ast.BinOp(
                ast.Constant(float(numerator)),
                ast.Div(),
                ast.Constant(int() | float() as denominator),
            ):
                return self._literal(numerator / denominator)  # as the compiler does
            case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() | ast.Div(), right):
                return ast.BinOp(self._expression(left), tree.op, self._expression(right))
            case ast.UnaryOp(ast.USub(), operand):
                return ast.UnaryOp(tree.op, self._expression(operand))
            case ast.Call(ast.Name(), arguments, []):
                return ast.Call(tree.func, [self._argument(each) for each in arguments], [])
        raise UnreadableError(repr(ast.unparse(tree)))

    def _argument(self, tree: ast.expr) -> ast.expr:
        is_index = isinstance(tree, ast.Constant) and isinstance(tree.value, int)
        return tree if is_index else self._expression(tree)

    def _literal(self, value: float) -> ast.expr:
        index = ast.Constant(len(self._literals))
        self._literals.append(value)
        return ast.Subscript(ast.Name("literals", ast.Load()), index, ast.Load())

    def over(
        self, number: Callable[[float], Any], functions: Mapping[str, Any]
    ) -> Callable[..., Any]:
        """The routine as a Python function, whose keywords are the C function's variables.

        `number` converts each literal, and `functions` holds what the statements may call. An array
        that the routine assigns to is passed as a dictionary, which it fills.
        """
        namespace = {
            "__builtins__": {},
            "literals": [number(value) for value in self._literals],
            "splat": lambda a: a,
            "fmadd": lambda a, b, c: a * b + c,
            **functions,
        }

        def run(**variables: Any) -> Any:
            try:
                exec(self._code, namespace, variables)
            except (NameError, LookupError) as error:
                raise UnreadableError(f"the use of a value that was never set: {error}") from None
            return variables.get("returned")

        return run


class Listing:
    """The emitted functions and the tables of doubles in some source text.

    `frame` is the rest of the text, which this class does not read.
    """

    def __init__(self, text: str) -> None:
        text = without_comments(text)
        self.tables = {table["name"]: _doubles(table["body"]) for table in _TABLE.finditer(text)}
        self._bodies = {function["name"]: function["body"] for function in _FUNCTION.finditer(text)}
        self._routines: dict[str, Routine] = {}
        self.frame = _FUNCTION.sub(r"\g<opening>\n", _TABLE.sub(r"\g<opening>", text))

    def has_routine(self, name: str) -> bool:
        return name in self._bodies

    def routine(self, name: str) -> Routine:
        if name not in self._routines:
            self._routines[name] = Routine(self._bodies[name])
        return self._routines[name]


def _doubles(text: str) -> list[float]:
    try:
        return [float(word) for word in text.split(",") if word.strip()]
    except ValueError as error:
        raise UnreadableError(f"a table that holds more than numbers: {error}") from None
