"""Steady modules: the converged state of a model, as compiled code that needs no solver.

`validation` turns a user's arguments into a `request`. A `recipe` then takes that through the
stages of `aoup generate`, and `checking` holds its result against references. There are two kinds:

- `fixed`, without ranges: a class's own kernel, with the class's polynomials as constants.
- `ranged`: `codegen.steady` is handed a function that solves at given parameters, and samples it.

The last bits of a solve differ between machines. So for the modules that are `shipped`,
`aoup generate --check` does not sample again. It runs the check on the stored numbers, and compares
all the rest byte by byte.
"""
