"""The steady state of any problem in one coordinate, at any activity.

Write the distribution as a vector c of modes of the propulsion. Every such problem is then

    J = (2 eps eta + F) c - grad c,        div J + Gamma c = 0.

The particle gives the matrices eta and Gamma. A `Problem` adds the interval, its curvature, the
force F and the two ends. `steady.choose_method` picks one of two methods for it:

- `exponentials` is exact in x. It needs a flat wall and a constant force.
- `elements` puts polynomials of high degree on a graded mesh, and solves everything else.

An energy is any function, so it is surveyed first: a wall's potential by `survey`, and one that
shapes the whole fluid, as a trap's does, by `terrain`. They find where the fluid ends, and where
the kinks are at which elements must end.

Three words recur. The depth is the distance into the fluid from the near end. A level is the set of
modes of one degree in the propulsion, and `top` is the highest that a solve keeps. A defect is an
estimate of a relative error, which is compared with the promise.

Both methods raise their resolution until `accuracy` is met, and hand their profiles to
`solve.tables`.
"""
