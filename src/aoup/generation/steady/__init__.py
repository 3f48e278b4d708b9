"""Steady modules: the converged state of a model, as compiled code that needs no solver."""
