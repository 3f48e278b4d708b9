"""Other ways to evaluate an expression, each in its best form. Compiling is not timed."""

from collections.abc import Callable

import numpy as np
import scipy.special
import sympy

Steps = list[tuple[sympy.Symbol, sympy.Expr]] | None  # assignments that the components use
# Takes the symbols, the components, the inputs and the steps. Returns the call to time.
Peer = Callable[..., Callable[[], object]]


SPECIAL = {
    "scaled_i": lambda index, z: (scipy.special.i0e, scipy.special.i1e)[index](z),
    "scaled_k": lambda index, z: (scipy.special.k0e, scipy.special.k1e)[index](z),
    "spherical_i": scipy.special.spherical_in,
}


def _shared(steps: Steps) -> object:
    """lambdify's `cse`."""
    return True if steps is None else lambda parts: (steps, parts)


def lambdify(
    symbols: list, parts: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    function = sympy.lambdify(
        symbols, parts, [SPECIAL, "numpy"], cse=_shared(steps), docstring_limit=0
    )
    return lambda: function(*inputs)


def numba(
    symbols: list, parts: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    import numba

    floats = tuple(part + sympy.Float(0) if part != 0 else sympy.Float(0) for part in parts)
    scalar = sympy.lambdify(symbols, floats, "math", cse=_shared(steps), docstring_limit=0)
    point = numba.njit(scalar, fastmath=True, inline="never")
    out, names = np.empty((len(parts), max(map(np.size, inputs)))), {"point": point}
    arguments = ", ".join(f"x{k}" for k in range(len(inputs)))
    given = ", ".join(f"x{k}" + "[i]" * np.ndim(own) for k, own in enumerate(inputs))
    results = ", ".join(f"out[{k}, i]" for k in range(len(parts)))
    exec(
        f"def loop({arguments}, out):\n for i in range(out.shape[1]): {results}, = point({given})",
        names,
    )
    loop = numba.njit(names["loop"], fastmath=True)
    return lambda: loop(*inputs, out) or out


def symengine(
    symbols: list, parts: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    import symengine

    known = {}
    for name, value in steps or ():
        value = symengine.sympify(value)
        known[symengine.sympify(name)] = value.xreplace(
            {s: known.get(s, s) for s in value.free_symbols}
        )
    parts = [known.get(symengine.sympify(part), part) for part in parts]
    function = symengine.Lambdify(symbols, parts, backend="llvm", cse=True, opt_level=3)
    stacked = np.column_stack(np.broadcast_arrays(*inputs))
    out = np.empty((len(stacked), len(parts)))
    return lambda: function(stacked, out=out).T


def jax(
    symbols: list, parts: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    import jax

    jax.config.update("jax_enable_x64", True)
    function = jax.jit(sympy.lambdify(symbols, parts, "jax", cse=_shared(steps), docstring_limit=0))
    placed = [jax.device_put(values) for values in inputs]
    return lambda: jax.block_until_ready(function(*placed))


PEERS: dict[str, Peer] = {"lambdify": lambdify, "Numba": numba, "SymEngine": symengine, "JAX": jax}
