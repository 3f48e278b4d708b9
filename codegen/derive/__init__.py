"""Stage 1: from a geometry's description to the coefficients of its series in eps.

The coefficient of one mode at one order is a function of position. It is held as lists of weights,
one list for each family of functions, so that deriving is arithmetic on lists. Read in this order:

    families       the functions of position, and how the equation acts on their weights
    wave_families  the exponentials and the waves among them, evaluated at a point
    space          a geometry at given sizes: which families it has, and their values at its wall
    recurrence     each order from the one before
    circling       the complex modes of a chiral particle, and the way back to real ones
    numbers        the number systems in which all of that runs

What comes out is read in three ways:

    terms          written out term by term, for the check
    formulas       as SymPy expressions; `writers` and `wording` make those from exact numbers
    expansion      in balls; `sampler`, `values` and `digits` turn that into values of the fields

`planar` holds the wedge and the corrugated wall, which do not reduce to one coordinate.
"""
