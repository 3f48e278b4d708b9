"""The steady state at flat walls and ramps, as a sum of exponentials in the depth x.

With a constant force f, the equation has constant coefficients. No net current passes a wall, so
the current of the modes is S psi, where psi has one entry fewer than c. Factor the relaxation as
Gamma = S T, and write A for 2 eps eta. Then

    c' = (A + f) c - S psi,        psi' = -T c.

Each eigenvector of that matrix is a layer that grows or decays exponentially, and the walls fix the
layers' amplitudes. This needs no mesh, so it is exact however thin the layers become at strong
activity. If Gamma is symmetric, T is the transpose of S, and the layers are real and orthogonal.

`basis`, `grazing`, `switching` and `circling` give the matrices, `families` chooses among them, and
`reduction` shrinks a basis whose layers would cancel. `spectrum` finds the layers, `state` fixes
their amplitudes, `layers` and `quotients` tabulate them, and `method` enlarges the basis until two
agree.
"""
