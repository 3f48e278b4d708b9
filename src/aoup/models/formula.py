"""An energy written as text, such as "5*r**2/2".

The text may come from a command line or a file, so it is never run as Python. A small parser turns
it into steps on a stack, and each step is a number, the variable, or one of NumPy's functions.
All arithmetic is in doubles, so that no power can take long. The grammar is Python's, except that
^ is a power too:

    sum      product, then any number of + or - and a product
    product  signed, then any number of *, / or % and a signed
    signed   + or - and a signed, or a power
    power    atom, then perhaps ** or ^ and a signed
    atom     a number, a constant, the variable, a function with its arguments, or (sum)
"""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NoReturn

import numpy as np

from ..support import arguments
from ..support.arrays import FloatArray
from .frozen import assign
from .signatures import Reals

MOST_CHARACTERS = 4000
MOST_NESTING = 40  # of brackets, signs and powers

CONSTANTS = {"pi": math.pi, "e": math.e}
FUNCTIONS: dict[str, np.ufunc] = {
    "abs": np.absolute,
    "sign": np.sign,
    "min": np.minimum,
    "max": np.maximum,
    "mod": np.remainder,
    "floor": np.floor,
    "ceil": np.ceil,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "asinh": np.arcsinh,
    "acosh": np.arccosh,
    "atanh": np.arctanh,
}
_SUMS: dict[str, np.ufunc] = {"+": np.add, "-": np.subtract}
_PRODUCTS: dict[str, np.ufunc] = {"*": np.multiply, "/": np.divide, "%": np.remainder}
_POWERS = ("**", "^")

# The functions with kinks or jumps. Each has a label for the smooth piece that it is on.
_BRANCH_LABELS: dict[np.ufunc, Callable[..., Any]] = {
    np.absolute: lambda value: value < 0,
    np.sign: lambda value: value < 0,
    np.minimum: np.less,
    np.maximum: np.less,
    np.remainder: np.floor_divide,
    np.floor: np.floor,
    np.ceil: np.ceil,
}

_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_NAME = re.compile(r"[A-Za-z_][A-Za-z_0-9]*(?:\.[A-Za-z_][A-Za-z_0-9]*)*")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|{_NAME.pattern}|\*\*|\S")
_SYMBOLS = (*_SUMS, *_PRODUCTS, *_POWERS, "(", ")", ",")
_END = ""

# A number goes onto the stack, and so does the variable, which is its name. A function replaces
# the top of the stack with its result.
_Step = float | str | np.ufunc


@dataclass(frozen=True)
class Formula:
    """A function of one variable, parsed from text against `FUNCTIONS` and `CONSTANTS`.

    `text` is kept on one line. It holds only ASCII letters, digits, spaces and .,()+-*/%^, and
    cannot open or close a string or a comment in Python, C or HTML.
    """

    text: str
    variable: str

    def __post_init__(self) -> None:
        if not isinstance(self.text, str):
            raise TypeError(f"a formula must be text, got {arguments.shown(self.text)}")
        if len(self.text) > MOST_CHARACTERS:
            raise ValueError(
                f"a formula may have {MOST_CHARACTERS} characters, and this has {len(self.text)}"
            )
        is_name = self.variable.isascii() and self.variable.isalpha()
        if not is_name or self.variable in CONSTANTS or self.variable in FUNCTIONS:
            raise ValueError(f"a formula's variable cannot be {arguments.shown(self.variable)}")
        text = " ".join(self.text.split())
        assign(self, text=text, _steps=_Parser(text, self.variable).parse())

    def __call__(self, position: Reals) -> FloatArray:
        """The values at these positions, in their shape. Where there is none, it is NaN or inf."""
        positions = np.asarray(position, float)
        stack: list[Any] = []
        for _ in self._run(positions, stack):
            pass
        return np.array(np.broadcast_to(stack.pop(), positions.shape))

    def branches(self, position: Reals) -> FloatArray:
        """Labels of the smooth piece that each position lies on, along a new last axis.

        There is one label for each abs, sign, min, max, mod, floor and ceil of the variable. One of
        them changes at each kink or jump that those make, so bisection finds it to the last bit.
        """
        positions = np.asarray(position, float)
        labels = []
        with np.errstate(all="ignore"):
            for function, operands in self._run(positions, []):
                if function in _BRANCH_LABELS:
                    labels.append(_BRANCH_LABELS[function](*operands))
        by_function = np.array(labels, float).reshape(len(labels), *positions.shape)
        return np.moveaxis(by_function, 0, -1)

    def _run(self, positions: FloatArray, stack: list[Any]) -> Iterator[tuple[np.ufunc, list[Any]]]:
        """Leaves the result on `stack`, and yields each function with its operands on the way."""
        for step in self.__dict__["_steps"]:
            if isinstance(step, np.ufunc):
                operands = stack[-step.nin :]
                yield step, operands
                with np.errstate(all="ignore"):
                    stack[-step.nin :] = [step(*operands)]
            else:
                stack.append(positions if isinstance(step, str) else step)

    def __repr__(self) -> str:
        return f"Formula({self.text!r}, {self.variable!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.text, self.variable)


def mentions(text: str, name: str) -> bool:
    """Whether a formula's text uses that name. The text need not be a valid formula."""
    return name in _TOKEN.findall(text)


class _Parser:
    """Recursive descent: each rule of the grammar is a method, which appends its steps."""

    def __init__(self, text: str, variable: str) -> None:
        self.text = text
        self.variable = variable
        self.tokens = [*_TOKEN.findall(text), _END]
        self.index = 0
        self.nesting = 0
        self.steps: list[_Step] = []

    def parse(self) -> tuple[_Step, ...]:
        if not self.text:
            self._refuse("is empty")
        for token in self.tokens[:-1]:
            if token not in _SYMBOLS and not _is_operand(token):
                self._refuse(f"cannot hold {token!a}; its operators are + - * / % and ** or ^")
        self._sum()
        self._expect(_END)
        return tuple(self.steps)

    def _sum(self) -> None:
        self._product()
        while self._next in _SUMS:
            operation = _SUMS[self._take()]
            self._product()
            self._apply(operation)

    def _product(self) -> None:
        self._signed()
        while self._next in _PRODUCTS:
            operation = _PRODUCTS[self._take()]
            self._signed()
            self._apply(operation)

    def _signed(self) -> None:
        # Every kind of nesting passes through here.
        self.nesting += 1
        if self.nesting > MOST_NESTING:
            self._refuse(f"is nested more than {MOST_NESTING} deep")
        if self._next in _SUMS:
            sign = self._take()
            self._signed()
            if sign == "-":
                self._apply(np.negative)
        else:
            self._power()
        self.nesting -= 1

    def _power(self) -> None:
        self._atom()
        if self._next in _POWERS:
            self._take()
            self._signed()
            self._apply(np.power)

    def _atom(self) -> None:
        token = self._take()
        if token == "(":
            self._sum()
            self._expect(")")
        elif token == self.variable:
            self.steps.append(token)
        elif token in CONSTANTS:
            self.steps.append(CONSTANTS[token])
        elif _NUMBER.fullmatch(token):
            self._push_number(float(token))
        elif _NAME.fullmatch(token):
            self._call(token)
        elif token == _END:
            self._refuse("ends too early")
        else:
            self._refuse(f"needs a value before {token!r}")

    def _call(self, name: str) -> None:
        function = _function(name)
        if function is None:
            self._refuse_name(name)
        if self._take() != "(":
            self._refuse(f"needs brackets after {name}, as in {name}({self.variable})")
        self._sum()
        count = 1
        while self._next == ",":
            self._take()
            self._sum()
            count += 1
        self._expect(")")

        takes_any_number = name in ("min", "max")
        if count != function.nin and not (takes_any_number and count > 2):
            wanted = "1 argument" if function.nin == 1 else "2 arguments"
            or_more = " or more" if takes_any_number else ""
            self._refuse(f"must give {name} {wanted}{or_more}, and gives it {count}")
        for _ in range(count - function.nin + 1):
            self._apply(function)

    def _apply(self, function: np.ufunc) -> None:
        """A function of numbers alone is computed now, so that one without a value is refused."""
        operands = self.steps[-function.nin :]
        if not all(isinstance(operand, float) for operand in operands):
            self.steps.append(function)
            return
        del self.steps[-function.nin :]
        with np.errstate(all="ignore"):
            self._push_number(float(function(*operands)))

    def _push_number(self, number: float) -> None:
        if not math.isfinite(number):
            self._refuse("holds a constant that is too large for a double, or has no real value")
        self.steps.append(number)

    @property
    def _next(self) -> str:
        return self.tokens[self.index]

    def _take(self) -> str:
        self.index += 1
        return self.tokens[self.index - 1]

    def _expect(self, closing: str) -> None:
        """What ends a sum: a bracket, or the end of the text."""
        previous = self.tokens[self.index - 1]
        token = self._take()
        if token == closing:
            return
        if token == _END:
            self._refuse("lacks a closing bracket")
        if token == ")":
            self._refuse("lacks an opening bracket")
        if token == ",":
            self._refuse("has a comma outside a function's arguments; write 1.5 with a point")
        self._refuse(
            f"needs an operator such as * between {_quoted(previous)} and {_quoted(token)}"
        )

    def _refuse_name(self, name: str) -> NoReturn:
        plain_name = name.rpartition(".")[2].lower()
        if plain_name in CONSTANTS or plain_name == self.variable or _function(plain_name):
            self._refuse(f"must write {plain_name} in place of {_quoted(name)}")
        if self._next == "(":
            self._refuse(
                f"has the unknown function {_quoted(name)}; choose from {', '.join(FUNCTIONS)}"
            )
        self._refuse(
            f"has the unknown name {_quoted(name)}; its variable is {self.variable},"
            f" and its constants are {' and '.join(CONSTANTS)}"
        )

    def _refuse(self, fault: str) -> NoReturn:
        raise ValueError(f"the formula {_quoted(self.text)} {fault}")


def _function(name: str) -> np.ufunc | None:
    """The function of this name, if any. An inverse may have NumPy's name, such as arcsin."""
    return FUNCTIONS.get(re.sub("^arc(?=sin|cos|tan)", "a", name))


def _is_operand(token: str) -> bool:
    return bool(_NUMBER.fullmatch(token) or _NAME.fullmatch(token))


def _quoted(text: str) -> str:
    """For a message: in quotes, with unusual characters escaped, and cut short."""
    return ascii(text if len(text) <= 50 else f"{text[:47]}...")
