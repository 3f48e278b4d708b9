# Random numbers, drawn by NumPy in batches.

cdef enum:
    BATCH = 1 << 14  # Gaussian numbers that are drawn at a time


@cython.final
@cython.internal
cdef class Noise:
    """Each batch gives Ctrl-C a chance, so every method that draws noise can raise."""

    cdef object generator
    cdef double[::1] batch
    cdef int used

    def __init__(self, generator):
        self.generator = generator
        self.batch = np.empty(BATCH)
        self.used = BATCH

    cdef int refill(self) except -1 with gil:
        PyErr_CheckSignals()
        self.generator.standard_normal(out=np.asarray(self.batch))
        self.used = 0
        return 0

    cdef inline double gaussian(self) except? -99 nogil:
        if self.used == BATCH:
            self.refill()
        self.used += 1
        return self.batch[self.used - 1]

    cdef inline double exponential(self) except -1 nogil:
        """A random number with the density exp(-x), from two Gaussian ones."""
        cdef double a = self.gaussian()
        cdef double b = self.gaussian()
        return (a * a + b * b) / 2

    cdef inline double uniform(self) except -1 nogil:
        """A random number from 0 to 1."""
        return exp(-self.exponential())
