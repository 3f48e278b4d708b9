"""The compiler's settings. `setup.py` reads this file too, so it imports nothing."""

# No -march and no -ffast-math: the vector kernels carry their own targets, and the results must
# not depend on what the compiler chooses to fuse.
COMPILE = ("-O2", "-g0", "-ffp-contract=off", "-fno-math-errno", "-fvisibility=hidden", "-pthread")
LINK = ("-pthread", "-lm")
DEFINES = (("NPY_NO_DEPRECATED_API", "NPY_2_0_API_VERSION"),)
