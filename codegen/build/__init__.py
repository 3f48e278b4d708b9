"""Stage 5, build: compiles the emitted source, and measures the result.

Input: the emitted files, in a working folder.
Output: compiled kernels, their largest error against ball arithmetic, and the series' distance from
the steady state.

Plain C fuses no operations, so its error is the same on every machine, and can stand in the
committed source. The module states that error, so Cython wraps the kernels last.

`toolchain.py` compiles, and `library.py` calls the code. `measure.py` and `truncation.py` measure.
`bits.py` and `counterexamples.py` test the prover's bound on the compiled code.
"""
