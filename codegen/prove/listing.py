"""C text, read back: straight-line functions that can run on any kind of number, and tables."""

import ast
import re
from collections.abc import Callable, Mapping
from typing import Any

_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
_TABLE = re.compile(r"static const double (\w+)\[\] = \{(.*?)\};", re.DOTALL)
# An emitted function binds its arguments, and casts them to void. The arithmetic follows.
_EMITTED = re.compile(r"void AOUP_NAME\((\w+)\)[^}]*?\(void\)[^;]*;([^}#]*)")
_DECLARATION = re.compile(r"^(?:(?:const )?(?:vec|double) |\*)")


def _doubles(text: str) -> list[float]:
    return [float(word) for word in text.split(",") if word.strip()]


class _Literals(ast.NodeTransformer):
    """Replaces each double by an entry of the list `literals`."""

    def __init__(self) -> None:
        self.found: list[float] = []

    def _entry(self, value: float) -> ast.expr:
        self.found.append(value)
        index = ast.Constant(len(self.found) - 1)
        return ast.Subscript(ast.Name("literals", ast.Load()), index, ast.Load())

    def visit(self, node: ast.AST) -> Any:
        match node:
            case ast.Constant(float(value)):
                return self._entry(value)
            case ast.BinOp(
                ast.Constant(float(top)), ast.Div(), ast.Constant(int() | float() as by)
            ):
                return self._entry(top / by)  # as the compiler does
        return self.generic_visit(node)


class Routine:
    """Assignments in C. Their expressions are also Python's, with the same order of operations."""

    def __init__(self, body: str) -> None:
        statements = [" ".join(own.split()) for own in _COMMENT.sub("", body).split(";")]
        text = "\n".join(_DECLARATION.sub("", own) for own in statements)
        literals = _Literals()
        tree = literals.visit(ast.parse(text.replace("return ", "returned = ")))
        self._code = compile(ast.fix_missing_locations(tree), "<kernel>", "exec")
        self._literals = literals.found

    def over(
        self, number: Callable[[float], Any], functions: Mapping[str, Any]
    ) -> Callable[..., Any]:
        """The routine as a function of its named inputs. It fills those that are mappings."""
        known = {
            "__builtins__": {},
            "literals": [number(value) for value in self._literals],
            "splat": lambda a: a,
            "fmadd": lambda a, b, c: a * b + c,
            **functions,
        }

        def run(**variables: Any) -> Any:
            exec(self._code, known, variables)
            return variables.get("returned")

        return run


class Listing:
    """The emitted functions and the tables of doubles in some source text."""

    def __init__(self, text: str) -> None:
        text = _COMMENT.sub("", text)
        self.tables = {name: _doubles(values) for name, values in _TABLE.findall(text)}
        self._bodies = dict(_EMITTED.findall(text))
        self._routines: dict[str, Routine] = {}

    def routine(self, name: str) -> Routine:
        if name not in self._routines:
            self._routines[name] = Routine(self._bodies[name])
        return self._routines[name]


def inline_routine(text: str, name: str) -> Routine:
    """A hand-written function of the runtime."""
    (body,) = re.findall(rf"vec {name}\([^)]*\) \{{(.*?)\}}", text, re.DOTALL)
    return Routine(body)


def constant(text: str, name: str) -> float:
    (value,) = re.findall(rf"\b{name} = ([-+\d.e]+)[,;]", text)
    return float(value)


def vectors(text: str, suffix: str) -> list[float]:
    """The lanes of the constant vectors whose names end so."""
    return _doubles(",".join(re.findall(rf"vec \w+{suffix} = \{{(.*?)\}}", text, re.DOTALL)))
