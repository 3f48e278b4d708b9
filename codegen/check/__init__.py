"""Stage 2: put a series back into the equations.

These modules take only the terms and the geometry's description from the solver. They have
their own calculus, their own Bessel functions and their own algebra in the propulsion.
"""
