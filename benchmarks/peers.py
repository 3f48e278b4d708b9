"""Other ways to evaluate an expression, each in its best form. Compiling is not timed."""

from collections.abc import Callable

import numpy as np
import scipy.special
import sympy

# Takes the symbols, the components and the inputs. Returns the call to time.
Peer = Callable[[list, list, list[np.ndarray]], Callable[[], object]]


_SPECIAL = {
    "scaled_i": lambda index, z: (scipy.special.i0e, scipy.special.i1e)[index](z),
    "scaled_k": lambda index, z: (scipy.special.k0e, scipy.special.k1e)[index](z),
    "spherical_i": scipy.special.spherical_in,
}


def lambdify(symbols: list, parts: list, inputs: list[np.ndarray]) -> Callable[[], object]:
    function = sympy.lambdify(symbols, parts, [_SPECIAL, "numpy"], cse=True, docstring_limit=0)
    return lambda: function(*inputs)


def numba(symbols: list, parts: list, inputs: list[np.ndarray]) -> Callable[[], object]:
    import numba

    floats = tuple(part + sympy.Float(0) if part != 0 else sympy.Float(0) for part in parts)
    scalar = sympy.lambdify(symbols, floats, "math", cse=True, docstring_limit=0)
    point = numba.njit(scalar, fastmath=True, inline="never")
    stacked, out = np.array(inputs), np.empty((len(parts), len(inputs[0])))
    names = {"point": point}
    given = ", ".join(f"stacked[{k}, i]" for k in range(len(symbols)))
    results = ", ".join(f"out[{k}, i]" for k in range(len(parts)))
    exec(
        f"def loop(stacked, out):\n for i in range(out.shape[1]): {results}, = point({given})",
        names,
    )
    loop = numba.njit(names["loop"], fastmath=True)
    return lambda: loop(stacked, out) or out


def symengine(symbols: list, parts: list, inputs: list[np.ndarray]) -> Callable[[], object]:
    import symengine

    function = symengine.Lambdify(symbols, parts, backend="llvm", cse=True, opt_level=3)
    stacked, out = np.column_stack(inputs), np.empty((len(inputs[0]), len(parts)))
    return lambda: function(stacked, out=out).T


def jax(symbols: list, parts: list, inputs: list[np.ndarray]) -> Callable[[], object]:
    import jax

    jax.config.update("jax_enable_x64", True)
    function = jax.jit(sympy.lambdify(symbols, parts, "jax", cse=True, docstring_limit=0))
    placed = [jax.device_put(values) for values in inputs]
    return lambda: jax.block_until_ready(function(*placed))


PEERS: dict[str, Peer] = {"lambdify": lambdify, "Numba": numba, "SymEngine": symengine, "JAX": jax}
