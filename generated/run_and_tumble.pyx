# Written by `aoup generate run-and-tumble`. Do not edit.
# cython: language_level=3
"""The steady state of run-and-tumble particles between walls at x = -L and L.

The solution is exact.
Lengths are in lambda = sqrt(2 D tau), and densities in the reference density.
A point outside the fluid gives NaN. So does a parameter outside DOMAIN, with NumPy's
invalid-value warning.

Three constants state the accuracy, each for ranges of eps that are named by their upper ends.
Rounding is relative to max(1, |value|).

TRUNCATION[eps]    Measured: the largest distance of `density` from the steady state.
BOUND[field][eps]  Proved: rounding, over the whole domain. A field without a proof has no entry.
ERROR[eps]         Measured: three times the largest rounding error over all fields.
"""

include "kernels/aoup_ufunc.pxi"

GEOMETRY = "run-and-tumble"
PARTICLE = {}  # the keywords of `aoup.derive` that select it
ORDER = float("inf")
DOMAIN = {'eps': (0.0, 1.0), 'half_width': (0.5, 1000000.0)}
ERROR = {0.5: 7e-16, 1.0: 2e-15}
BOUND = {'density': {0.5: 3.2e-15, 1.0: 1.7e-14}, 'polarization': {0.5: 1.9e-15, 1.0: 7.9e-15}, 'current': {0.5: 0.0, 1.0: 0.0}, 'populations': {0.5: 3.1e-15, 1.0: 1.5e-14}, 'population_currents': {0.5: 4.8e-15, 1.0: 3.2e-14}}
TRUNCATION = {0.1: 7e-16, 0.25: 7e-16, 0.5: 7e-16, 1.0: 2e-15}

# A field's data is its index in `aoup_fields`, in kernels/run_and_tumble.c.
cdef Field fields[5]

density = new_ufunc(
    &fields[0],
    aoup_binding(data=<void *>0, coordinates=1, inputs=3, outputs=1),
    "density",
    "density(x, eps, half_width)\n\nThe density over the reference density.",
)

polarization = new_ufunc(
    &fields[1],
    aoup_binding(data=<void *>1, coordinates=1, inputs=3, outputs=1),
    "polarization",
    "polarization(x, eps, half_width)\n\nThe integral of eta rho over the propulsion.",
)

current = new_ufunc(
    &fields[2],
    aoup_binding(data=<void *>2, coordinates=1, inputs=3, outputs=1),
    "current",
    "current(x, eps, half_width)\n\nThe current in position, integrated over the propulsion.",
)

populations = new_ufunc(
    &fields[3],
    aoup_binding(data=<void *>3, coordinates=1, inputs=3, outputs=2),
    "populations",
    "populations(x, eps, half_width)\n\nThe densities of the particles that run right, and left.",
)

population_currents = new_ufunc(
    &fields[4],
    aoup_binding(data=<void *>4, coordinates=1, inputs=3, outputs=2),
    "population_currents",
    "population_currents(x, eps, half_width)\n\nThe currents of the particles that run right, and left.",
)
