"""Hand-written C and Cython.

The headers aoup_*.h hold the loops that every evaluator shares, also the generated ones. Each .pyx
is a module that evaluates tables made at run time, or moves a simulation's walkers.
"""
