"""The steady state with no expansion in eps: finitely many modes, on spectral elements.

It shares the modes and their couplings with the series, and nothing else.
"""
