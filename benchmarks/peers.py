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


def _common_subexpressions(steps: Steps) -> object:
    """lambdify's argument `cse`: it takes the steps that are given, or else finds its own."""
    return True if steps is None else lambda components: (steps, components)


def lambdify(
    symbols: list, components: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    function = sympy.lambdify(
        symbols,
        components,
        [SPECIAL, "numpy"],
        cse=_common_subexpressions(steps),
        docstring_limit=0,
    )
    return lambda: function(*inputs)


def numba(
    symbols: list, components: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    import numba

    # Numba needs one type in a tuple, so no component may be an integer.
    floats = tuple(
        component + sympy.Float(0) if component != 0 else sympy.Float(0) for component in components
    )
    cse = _common_subexpressions(steps)
    at_one_point = sympy.lambdify(symbols, floats, "math", cse=cse, docstring_limit=0)

    # The loop over the points is written as text, since the number of its arguments varies.
    arguments = ", ".join(f"x{k}" for k in range(len(inputs)))
    point = ", ".join(f"x{k}[i]" if np.ndim(values) else f"x{k}" for k, values in enumerate(inputs))
    results = ", ".join(f"out[{k}, i]" for k in range(len(components)))
    source = (
        f"def loop({arguments}, out):\n"
        "    for i in range(out.shape[1]):\n"
        f"        {results}, = at_one_point({point})\n"
        "    return out\n"
    )
    names = {"at_one_point": numba.njit(at_one_point, fastmath=True, inline="never")}
    exec(source, names)
    loop = numba.njit(names["loop"], fastmath=True)
    out = np.empty((len(components), max(map(np.size, inputs))))
    return lambda: loop(*inputs, out)


def symengine(
    symbols: list, components: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    import symengine

    # SymEngine takes no assignments, so each step is substituted into the later ones.
    known = {}
    for name, value in steps or ():
        value = symengine.sympify(value)
        known[symengine.sympify(name)] = value.xreplace(
            {s: known.get(s, s) for s in value.free_symbols}
        )
    components = [known.get(symengine.sympify(component), component) for component in components]
    function = symengine.Lambdify(symbols, components, backend="llvm", cse=True, opt_level=3)
    stacked = np.column_stack(np.broadcast_arrays(*inputs))
    out = np.empty((len(stacked), len(components)))
    return lambda: function(stacked, out=out).T


def jax(
    symbols: list, components: list, inputs: list[np.ndarray], steps: Steps = None
) -> Callable[[], object]:
    import jax

    jax.config.update("jax_enable_x64", True)
    function = jax.jit(
        sympy.lambdify(
            symbols, components, "jax", cse=_common_subexpressions(steps), docstring_limit=0
        )
    )
    placed = [jax.device_put(values) for values in inputs]
    return lambda: jax.block_until_ready(function(*placed))


PEERS: dict[str, Peer] = {"lambdify": lambdify, "Numba": numba, "SymEngine": symengine, "JAX": jax}
