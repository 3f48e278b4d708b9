"""The compiler's settings. `setup.py` reads this file too, so it imports nothing."""

# These follow the user's own flags, and undo -ffast-math and -Ofast. At the link those would add
# code that flushes subnormals in the whole process.
_EXACT = ("-O2", "-fno-fast-math", "-fno-unsafe-math-optimizations")
# GCC spends a fifth of its time searching within the kernels' very long functions. These shorten
# the searches, and change no arithmetic. Clang ignores them.
_BRIEF = (
    "--param=ggc-min-heapsize=500000",
    "--param=lra-max-considered-reload-pseudos=20",
    "--param=max-cselib-memory-locations=16",
    "-pipe",
)
# No -march: the vector kernels carry their own targets. The results must not depend on what the
# compiler chooses to fuse.
COMPILE = (
    *_EXACT,
    *_BRIEF,
    "-g0",
    "-ffp-contract=off",
    "-fno-math-errno",
    "-fvisibility=hidden",
    "-pthread",
)
LINK = (*_EXACT, "-pthread", "-lm")
DEFINES = (("NPY_NO_DEPRECATED_API", "NPY_2_0_API_VERSION"),)
