# The forces on a walker, each as the velocity that it gives.


@cython.final
@cython.internal
cdef class Forces:
    """`Walkers` explains the arguments."""

    cdef Walls walls
    cdef double ramp_speed, sinking
    cdef bint has_two_floors
    cdef const double[::1] drifts, drifts_along_x
    cdef double first_cell_at, cells_per_length

    def __init__(
        self, Walls walls, double ramp_speed, drifts, pushed, drifts_along_x, double sinking, bint has_two_floors
    ):
        self.walls = walls
        self.ramp_speed = ramp_speed
        self.drifts = np.array(drifts, float)
        self.first_cell_at = pushed[0]
        self.cells_per_length = len(drifts) / (pushed[1] - pushed[0])
        self.drifts_along_x = np.array(drifts_along_x, float)
        self.sinking = sinking
        self.has_two_floors = has_two_floors

    cdef inline void add_drift(self, const double *x, double time, double *move) noexcept nogil:
        """Adds to a free move what the forces contribute.

        Those that vary follow Heun's rule: the mean of the drifts at the start and at a first
        guess of the end.
        """
        if self.sinking:
            move[0] += self.sinking * time if self.has_two_floors and x[0] > 0 else -self.sinking * time
        if self.walls.kind == RAMPS or self.drifts.shape[0]:
            self.add_drift_from_walls(x, time, move)
        if self.drifts_along_x.shape[0]:
            self.add_drift_along_x(x[0], time, move)

    cdef inline double drift_from_walls(self, const double *x) noexcept nogil:
        """A ramp's or a potential's velocity is this number times the vector x."""
        cdef double r = length_of(x)
        cdef double away = 1 if self.walls.kind == OBSTACLE else -1  # from the wall, along r
        cdef double cell
        if self.walls.kind == RAMPS:
            return -self.ramp_speed / r if r > self.walls.size else 0
        cell = fmax((away * (r - self.walls.size) - self.first_cell_at) * self.cells_per_length, 0)
        return away * self.drifts[<Py_ssize_t>cell] / r if cell < self.drifts.shape[0] else 0

    cdef inline void add_drift_from_walls(self, const double *x, double time, double *move) noexcept nogil:
        cdef double guess[3]
        cdef double at_start = self.drift_from_walls(x) * time
        cdef double at_end
        cdef int i
        for i in range(3):
            guess[i] = x[i] * (1 + at_start) + move[i] if i < self.walls.dimension else 0
        at_end = self.drift_from_walls(guess) * time
        for i in range(self.walls.dimension):
            move[i] += (at_start * x[i] + at_end * guess[i]) / 2

    cdef inline double drift_along_x(self, double x) noexcept nogil:
        cdef Py_ssize_t cells = self.drifts_along_x.shape[0]
        cdef double share = x / (2 * self.walls.half_widths[0]) + 0.5  # of the arena's width
        if self.walls.periodic[0]:
            share -= floor(share)
        return self.drifts_along_x[<Py_ssize_t>fmin(fmax(share * cells, 0), cells - 1)]

    cdef inline void add_drift_along_x(self, double x, double time, double *move) noexcept nogil:
        cdef double at_start = self.drift_along_x(x) * time
        cdef double at_end = self.drift_along_x(x + at_start + move[0]) * time
        move[0] += (at_start + at_end) / 2
