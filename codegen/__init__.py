"""From a geometry and a particle to a checked, compiled evaluator.

    Stage      Input                       Output
    derive     a geometry and an order     the coefficients of the series
    check      those coefficients          residuals that vanish, or a `CheckError`
    lower      the same series             a description of a kernel in doubles
    emit       that description            source text
    build      that text                   compiled kernels, and their measured error
    prove      the same text               a bound on the rounding of each field

`driver.py` runs the stages in that order, and a recipe of `recipes.py` says what each does for one
module. `subject.py` says which fields and arguments a module has. Nothing here imports a solver: a
recipe that needs one lives in `aoup.generation`.
"""
