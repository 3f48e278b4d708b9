"""Stage 1: from a geometry's description to the coefficients of its series."""
