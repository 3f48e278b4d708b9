"""The steady state at flat walls and ramps, as a sum of exponentials, at any activity.

Write the distribution as a vector c in a basis of the propulsion, and its current as S psi, where
S S^T is the propulsion's relaxation. With A for 2 eps eta and f for a ramp's force,

    c' = (A + f) c - S psi,        psi' = -S^T c.

That matrix is symmetric, so its modes are orthogonal and their rates real.
"""
