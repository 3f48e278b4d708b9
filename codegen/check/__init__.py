"""Stage 2: put a series back into the equations.

A check that shared the solver's algebra would share its mistakes. So these modules take from the
solver only the terms of its result, and from the geometry only its description.

    calculus          derivatives, integrals and Bessel functions of its own
    propulsion        what the equation does to each mode, worked out a second time, as `actions`
    circling          the same for a chiral particle
    residuals         the equation, the conditions and the normalisation, which must leave zero
    series            derives a series, and hands it to that check
    second_opinion    the same equations once more, numerically and without Arb
    planar            the wedge and the corrugated wall
"""
