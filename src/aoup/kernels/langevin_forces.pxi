# The forces on a walker, each as the velocity that it gives.


@cython.final
@cython.internal
cdef class Forces:
    """`Walkers` explains the arguments."""

    cdef Kind kind
    cdef int dimension
    cdef double size, ramp_speed
    cdef const double[::1] drifts
    cdef double first_cell_at, cells_per_length

    def __init__(self, Walls walls, double ramp_speed, drifts, pushed):
        self.kind = walls.kind
        self.dimension = walls.dimension
        self.size = walls.size
        self.ramp_speed = ramp_speed
        self.drifts = np.array(drifts, float)
        self.first_cell_at = pushed[0]
        self.cells_per_length = len(drifts) / (pushed[1] - pushed[0])

    cdef inline double drift(self, const double *x) noexcept nogil:
        """A ramp's or a potential's velocity is this number times the vector x."""
        cdef double r = length_of(x)
        cdef double away = 1 if self.kind == OBSTACLE else -1  # from the wall, along r
        cdef double cell
        if self.kind == RAMPS:
            return -self.ramp_speed / r if r > self.size else 0
        cell = fmax((away * (r - self.size) - self.first_cell_at) * self.cells_per_length, 0)
        return away * self.drifts[<Py_ssize_t>cell] / r if cell < self.drifts.shape[0] else 0

    cdef inline void add_drift(self, const double *x, double time, double *move) noexcept nogil:
        """By Heun's rule: the mean of the drifts at the start and at a first guess of the end."""
        if self.kind != RAMPS and not self.drifts.shape[0]:
            return
        cdef double guess[3]
        cdef double at_start = self.drift(x) * time
        cdef double at_end
        cdef int i
        for i in range(3):
            guess[i] = x[i] * (1 + at_start) + move[i] if i < self.dimension else 0
        at_end = self.drift(guess) * time
        for i in range(self.dimension):
            move[i] += (at_start * x[i] + at_end * guess[i]) / 2
