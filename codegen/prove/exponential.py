"""The error of the runtime's exponential, `decay`, from its source text.

With x = k ln 2 + t, it returns root (1 + p(t)), scaled by a power of two. k is a multiple of one
over the number of roots. The error comes from t, the polynomial p, the root and the last step.

Every step of the text is read. The polynomial may be any. The steps around it must be those that
the analysis below is about, and only their constants are free.
"""

import ast
import math
import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from flint import arb, arb_poly

from ...support.precision import working
from . import listing
from .enclosure import UNIT, Enclosure, UnboundedError
from .listing import Routine, UnreadableError

SOURCES = ("kernels/aoup_decay.h", "kernels/aoup_decay_avx512.h")  # the baseline's comes first
HIGHEST = 1  # of the arguments that the analysis covers

_SOURCE = re.compile(
    r"AOUP_INLINE vec exp_less_one\(vec t\) \{(?P<polynomial>[^{}]*)\}\s*"
    r"AOUP_INLINE vec decay\(vec x\) \{(?P<steps>.*)\}",
    re.DOTALL,
)
_EXPONENT_BIAS = 1023  # of a double
_MANTISSA_BITS = 52

MultiplyAdd = Callable[[Any, Any, Any], Any]
Formula = Any  # a number, a name, or a tuple of an operation's name and its operands


def unfused(a: Any, b: Any, c: Any) -> Any:
    """a b + c, rounded twice."""
    return a * b + c


class DecayError(NamedTuple):
    """A bound on the relative error of `decay`, for arguments from `lowest` to `HIGHEST`."""

    relative: arb
    lowest: float  # below this argument the result is 0


class Decay:
    """The exponential of one of `SOURCES`, read from its text. It can be run, and bounded."""

    def __init__(self, text: str) -> None:
        source = _SOURCE.fullmatch(listing.without_comments(text))
        if not source:
            raise UnreadableError("an exponential with other functions than its usual two")
        self._polynomial = Routine(source["polynomial"])
        self._read_steps(_returned_formula(source["steps"]))

    def _read_steps(self, result: Formula) -> None:
        """Takes the constants out of the last step, and goes on to the reduction."""
        match result:
            case (
                "if_at_least",
                "x",
                float(lowest),
                ("fmadd", ("exp_less_one", t), power, addend),
                0.0,
            ) if addend == power:
                rounded, _ = self._read_reduction(t)
                # The shift leaves k, with the bias of an exponent, in the last twelve bits.
                is_biased = self._shift % 2**12 == _EXPONENT_BIAS
                is_power = power == ("from_bits", ("<<", ("bits_of", rounded), _MANTISSA_BITS))
                self._roots = [1.0]
            case (
                "_mm512_maskz_scalef_pd",
                ("_mm512_cmp_pd_mask", "x", float(lowest), "_CMP_GE_OQ"),
                ("fmadd", ("exp_less_one", t), root, addend),
                exponent,
            ) if addend == root:
                rounded, k = self._read_reduction(t)
                # A whole shift leaves the sixteenths of k in the last four bits.
                is_biased = self._shift % 1 == 0
                is_power = exponent == k
                self._roots = _looked_up(root, rounded)
            case _:
                raise UnreadableError("the exponential's last step")
        if not (is_biased and is_power):
            raise UnreadableError("how the exponential makes its power of two")
        self._lowest = lowest

    def _read_reduction(self, t: Formula) -> tuple[Formula, Formula]:
        """Takes the constants out of t = x - k ln 2. Returns the formulas of k + shift and of k."""
        match t:
            case ("fmadd", k, float(minus_low), ("fmadd", again, float(minus_high), "x")):
                self._ln2_low = -minus_low
                self._ln2_high = -minus_high
            case _:
                raise UnreadableError("how the exponential takes k ln 2 from its argument")
        match k:
            case ("-", ("fmadd", "x", float(log2_e), float(shift)) as rounded, taken) if (
                taken == shift and again == k
            ):
                self._log2_e = log2_e
                self._shift = shift
                return rounded, k
        raise UnreadableError("how the exponential rounds k")

    def __call__(self, x: Any, fmadd: MultiplyAdd = unfused) -> Any:
        """The bits that the kernel computes, for a double or an array of them."""
        is_in_range = x >= self._lowest
        x = np.where(is_in_range, x, 0.0)
        k = fmadd(x, self._log2_e, self._shift) - self._shift
        t = fmadd(k, -self._ln2_low, fmadd(k, -self._ln2_high, x))
        whole = np.floor(k)
        root = np.take(self._roots, ((k - whole) * len(self._roots)).astype(int))
        less_one = self._polynomial.over(float, {"fmadd": fmadd})(t=t)
        return np.ldexp(fmadd(less_one, root, root), whole.astype(int)) * is_in_range

    def error(self) -> DecayError:
        """Multiplies the relative errors of the reduction, polynomial, root and last step."""
        with working(128):
            reach, reduction = self._reduction_error()
            rounding = self._polynomial_rounding(reach)
            polynomial = (rounding + self._remainder(reach)) * reach.exp()
            count = len(self._roots)
            root = max(
                abs(stored / arb(2) ** (arb(j) / count) - 1).upper()
                for j, stored in enumerate(self._roots)
            )
            # The last step rounds a sum, and a product too unless that is fused or exact.
            last = UNIT * (1 + 2 * reach) if count > 1 else UNIT
            total = reduction.exp() * (1 + polynomial) * (1 + root) * (1 + last) - 1
            return DecayError(total.upper(), self._lowest)

    def _reduction_error(self) -> tuple[arb, arb]:
        """The largest computed |t|, and its error."""
        ln2 = arb.const_log2()
        farthest = arb(max(-self._lowest, HIGHEST))  # the largest |x|
        spacing = math.ulp(self._shift)  # Adding the shift rounds k to a multiple of this.
        largest_k = float((farthest / ln2).upper()) + 1
        same_binade = (
            math.ulp(self._shift - largest_k) == spacing == math.ulp(self._shift + largest_k)
        )
        rounds_k = self._shift > 0 and same_binade and spacing * len(self._roots) == 1
        if not (rounds_k and largest_k < 1000 and abs(self._log2_e - 1 / ln2) < 1e-4):
            raise UnreadableError("an exponential whose constants do not round x / ln 2 to k")
        # k misses x / ln 2 by the error of that quotient, and by half the spacing.
        miss = farthest * (abs(self._log2_e - 1 / ln2) + UNIT * self._log2_e)
        ideal_reach = ln2 * (miss + spacing / 2)
        # The two parts do not add up to ln 2 exactly, and k times the small one rounds.
        tail = largest_k * abs(arb(self._ln2_low))
        error = largest_k * abs(ln2 - self._ln2_high - self._ln2_low) + UNIT * tail
        # Only the set with roots always fuses k ln2_high. Elsewhere it must be exact.
        is_exact = abs(Fraction(self._ln2_high).numerator) * math.ceil(largest_k) < 2**53
        if len(self._roots) == 1 and not is_exact:
            error += UNIT * largest_k * abs(self._ln2_high)
        # Each of the two subtractions rounds.
        error += UNIT * (ideal_reach + tail + error)
        error += UNIT * (ideal_reach + error)
        return ideal_reach + error, error

    def _polynomial_rounding(self, reach: arb) -> arb:
        """The error of evaluating the polynomial in doubles, for |t| up to `reach`."""
        enclosed = self._polynomial.over(lambda c: Enclosure.of(c, c, UNIT), {})
        try:
            value: Enclosure = enclosed(t=Enclosure(-reach, reach, arb(0), UNIT))
        except UnboundedError:
            raise UnreadableError("an exponential whose polynomial has no bound") from None
        return value.error

    def _remainder(self, reach: arb) -> arb:
        """The polynomial's distance from exp(t) - 1, with its coefficients as they are rounded."""
        coefficients = self._polynomial.over(arb, {})(t=arb_poly([0, 1])).coeffs()
        count = len(coefficients)
        total = reach**count / arb.fac_ui(count) * reach.exp()
        for n, coefficient in enumerate(coefficients):
            taylor = 1 / arb.fac_ui(n) if n else arb(0)
            total += abs(coefficient - taylor) * reach**n
        return total


def _looked_up(root: Formula, rounded: Formula) -> list[float]:
    """The sixteen roots, among which the last bits of `rounded` choose."""
    match root:
        case ("_mm512_permutex2var_pd", ("lanes", *low), ("bits_of", index), ("lanes", *high)) if (
            index == rounded
            and len(low) == len(high) == 8
            and all(isinstance(lane, float) for lane in low + high)
        ):
            return low + high
    raise UnreadableError("how the exponential looks up its root of two")


def _returned_formula(body: str) -> Formula:
    """What a function returns, with each of its variables replaced by its definition."""
    body = re.sub(r"\(__m512i\)(\w+)", r"bits_of(\1)", body)
    body = re.sub(r"\{([^{}]*)\}", r"lanes(\1)", body)
    *declarations, last = listing.statements(body)
    known: dict[str, Formula] = {}
    for declaration in declarations:
        # `const double a = 1, b = 2` becomes `double(a = 1, b = 2)`, which Python can parse.
        match listing.parsed(re.sub(r"^const (double|vec) (.*)", r"\1(\2)", declaration)):
            case ast.Expr(ast.Call(ast.Name("double" | "vec"), [], variables)):
                for variable in variables:
                    known[str(variable.arg)] = _formula(variable.value, known)
            case _:
                raise UnreadableError(repr(declaration))
    match listing.parsed(last):
        case ast.Return(ast.expr() as value):
            return _formula(value, known)
    raise UnreadableError(repr(last))


def _formula(tree: ast.expr, known: Mapping[str, Formula]) -> Formula:
    match tree:
        case ast.Constant(value):
            return value
        case ast.Name(name):
            return known.get(name, name)
        case ast.Call(ast.Name("splat"), [value], []):
            return _formula(value, known)
        case ast.Call(ast.Name(name), arguments, []):
            return name, *(_formula(argument, known) for argument in arguments)
        case ast.BinOp(left, ast.Sub(), right):
            return "-", _formula(left, known), _formula(right, known)
        case ast.BinOp(left, ast.LShift(), right):
            return "<<", _formula(left, known), _formula(right, known)
        case ast.UnaryOp(ast.USub(), operand) if isinstance(_formula(operand, known), float):
            return -_formula(operand, known)
    raise UnreadableError(f"{ast.unparse(tree)!r} in the exponential")
