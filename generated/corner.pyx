# Written by `aoup generate corner --order 20`. Do not edit.
# cython: language_level=3
"""The steady state of active particles at a right-angled corner.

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

GEOMETRY = "corner"
PARTICLE = {}  # the keywords of `aoup.derive` that select it
ORDER = 20
DOMAIN = {'eps': (0.0, 1.0)}
ERROR = {0.5: 4e-14, 1.0: 2e-09}
BOUND = {'density': {0.5: 7.9e-14, 1.0: 2.8e-08}, 'polarization': {0.5: 1.5e-13, 1.0: 3.1e-08}, 'current': {0.5: 0.0, 1.0: 0.0}}
TRUNCATION = {0.1: 4e-14, 0.25: 4.2e-14, 0.5: 4.1e-09, 1.0: 0.012}

# A field's data is its index in `aoup_fields`, in kernels/corner.c.
cdef Field fields[5]

density = new_ufunc(
    &fields[0],
    aoup_binding(data=<void *>0, coordinates=2, inputs=3, outputs=1),
    "density",
    "density(x, y, eps)\n\nThe density over the reference density.",
)

polarization = new_ufunc(
    &fields[1],
    aoup_binding(data=<void *>1, coordinates=2, inputs=3, outputs=2),
    "polarization",
    "polarization(x, y, eps)\n\nThe integral of eta rho over the propulsion.",
)

current = new_ufunc(
    &fields[2],
    aoup_binding(data=<void *>2, coordinates=2, inputs=3, outputs=2),
    "current",
    "current(x, y, eps)\n\nThe current in position, integrated over the propulsion.",
)

distribution = new_ufunc(
    &fields[3],
    aoup_binding(data=<void *>3, coordinates=2, inputs=5, outputs=1),
    "distribution",
    "distribution(x, y, eta_x, eta_y, eps)\n\nThe density in position and propulsion.",
)

phase_current = new_ufunc(
    &fields[4],
    aoup_binding(data=<void *>4, coordinates=2, inputs=5, outputs=4),
    "phase_current",
    "phase_current(x, y, eta_x, eta_y, eps)\n\nThe current's components in position, then those in propulsion.",
)
