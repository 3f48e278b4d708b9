# Written by `aoup generate ramp --order 8`. Do not edit.
# cython: language_level=3
"""The steady state of active particles at one ramp of force f at x < 0.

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

GEOMETRY = "ramp"
PARTICLE = {}  # the keywords of `aoup.derive` that select it
ORDER = 8
DOMAIN = {'eps': (0.0, 1.0), 'force': (0.5, 1000000.0)}
ERROR = {0.5: 6e-13, 1.0: 2e-10}
BOUND = {'current': {0.5: 0.0, 1.0: 0.0}}
TRUNCATION = {0.1: 9.8e-12, 0.25: 8.4e-08, 0.5: 7.5e-05, 1.0: 0.051}

# A field's data is its index in `aoup_fields`, in kernels/ramp.c.
cdef Field fields[5]

density = new_ufunc(
    &fields[0],
    aoup_binding(data=<void *>0, coordinates=1, inputs=3, outputs=1),
    "density",
    "density(x, eps, force)\n\nThe density over the reference density.",
)

polarization = new_ufunc(
    &fields[1],
    aoup_binding(data=<void *>1, coordinates=1, inputs=3, outputs=1),
    "polarization",
    "polarization(x, eps, force)\n\nThe integral of eta rho over the propulsion.",
)

current = new_ufunc(
    &fields[2],
    aoup_binding(data=<void *>2, coordinates=1, inputs=3, outputs=1),
    "current",
    "current(x, eps, force)\n\nThe current in position, integrated over the propulsion.",
)

distribution = new_ufunc(
    &fields[3],
    aoup_binding(data=<void *>3, coordinates=1, inputs=4, outputs=1),
    "distribution",
    "distribution(x, eta, eps, force)\n\nThe density in position and propulsion.",
)

phase_current = new_ufunc(
    &fields[4],
    aoup_binding(data=<void *>4, coordinates=1, inputs=4, outputs=2),
    "phase_current",
    "phase_current(x, eta, eps, force)\n\nThe current's components in position, then those in propulsion.",
)
