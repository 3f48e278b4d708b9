# Written by `aoup generate wall --order 20 --particle rtp --dim 3`. Do not edit.
# cython: language_level=3
"""The steady state of run-and-tumble particles in 3-D at one flat wall at x = 0.

Each field is a series through eps**ORDER.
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

GEOMETRY = "wall"
PARTICLE = {'particle': 'rtp', 'dim': 3}  # the keywords of `aoup.derive` that select it
ORDER = 20
DOMAIN = {'eps': (0.0, 1.0)}
ERROR = {0.5: 7e-16, 1.0: 2e-15}
BOUND = {'density': {0.5: 8.7e-16, 1.0: 2e-13}, 'polarization': {0.5: 6.2e-16, 1.0: 2.5e-13}, 'current': {0.5: 0.0, 1.0: 0.0}}
TRUNCATION = {0.1: 7e-16, 0.25: 2.2e-15, 0.5: 4.8e-09, 1.0: 0.013}

# A field's data is its index in `aoup_fields`, in kernels/wall_rtp3.c.
cdef Field fields[5]

density = new_ufunc(
    &fields[0],
    aoup_binding(data=<void *>0, coordinates=1, inputs=2, outputs=1),
    "density",
    "density(x, eps)\n\nThe density over the reference density.",
)

polarization = new_ufunc(
    &fields[1],
    aoup_binding(data=<void *>1, coordinates=1, inputs=2, outputs=1),
    "polarization",
    "polarization(x, eps)\n\nThe integral of eta rho over the propulsion.",
)

current = new_ufunc(
    &fields[2],
    aoup_binding(data=<void *>2, coordinates=1, inputs=2, outputs=1),
    "current",
    "current(x, eps)\n\nThe current in position, integrated over the propulsion.",
)

distribution = new_ufunc(
    &fields[3],
    aoup_binding(data=<void *>3, coordinates=1, inputs=3, outputs=1),
    "distribution",
    "distribution(x, angle, eps)\n\nThe density in position and propulsion.",
)

phase_current = new_ufunc(
    &fields[4],
    aoup_binding(data=<void *>4, coordinates=1, inputs=3, outputs=2),
    "phase_current",
    "phase_current(x, angle, eps)\n\nThe current's components in position, then those in propulsion.",
)
