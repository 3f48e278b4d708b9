# Many Ornstein-Uhlenbeck particles that push each other, between two walls in the plane.

cdef enum:
    PLANE = 2


@cython.final
cdef class Crowd:
    """Particles between mirrors at x = +-half_width, in a strip that is periodic along y.

    `drifts` is the velocity that a particle gives another, away from itself, in equal cells of
    their distance up to `cutoff`. A step draws the free motion exactly, and takes the forces by
    Heun's rule. The strip's `height` must be at least six cutoffs.

    The push on the walls is far too noisy to show the particles' interaction, so `run` also gives a
    control variate. Without forces, the place X = x + tau v at which a particle would come to rest
    moves by independent Gaussian steps s, of a known variance. The control is the sum of

        a(new X) - a(X) - a'(X) s - a''(X) (s^2 - variance) / 2

    over the particles and the steps. In a steady state its mean is zero for any function a, and
    whatever the forces are. With a' = +-1 at the walls, it cancels nearly all of the push's noise.

    Here a'' is a smooth window over |X| < `window`, which also counts the particles of the bulk.
    """

    cdef Noise noise
    cdef Propulsion propulsion
    cdef Py_ssize_t count
    cdef double half_width, height, window, cutoff
    cdef const double[::1] drifts
    cdef double[:, ::1] x, v, free_move, guess, drift_at_start, drift_at_end
    # Verlet's list: the pairs that were within three cutoffs, and where the particles were then.
    cdef int[:, ::1] pairs
    cdef Py_ssize_t pair_count
    cdef double[:, ::1] listed_at

    def __init__(
        self, start, double half_width, double height, double window, drifts, double cutoff,
        double tau, double variance, double diffusivity, generator,
    ):
        if np.shape(start)[1:] != (PLANE,) or not 0 < 6 * cutoff <= height or not 0 < window < half_width:
            raise ValueError("malformed crowd")
        self.noise = Noise(generator)
        self.propulsion = Propulsion(self.noise, PLANE, tau, variance, diffusivity, 0, 0, 0, (), ())
        self.count = len(start)
        self.half_width = half_width
        self.height = height
        self.window = window
        self.cutoff = cutoff
        self.drifts = np.array(drifts, float)
        self.x = np.array(start, float, order="C")
        self.v = sqrt(variance) * generator.standard_normal((self.count, PLANE))
        self.free_move, self.guess, self.drift_at_start, self.drift_at_end = np.zeros((4, self.count, PLANE))
        self.listed_at = np.full((self.count, PLANE), np.inf)
        self.pairs = np.zeros((self.count * self.count // 2, 2), np.intc)

    # The forces

    cdef inline double nearest_image(self, double along_y) noexcept nogil:
        """Of a separation that is less than one and a half heights."""
        if fabs(along_y) > self.height / 2:
            return along_y - copysign(self.height, along_y)
        return along_y

    cdef bint is_list_stale(self, double[:, ::1] x) noexcept nogil:
        """Whether a particle has moved by a cutoff, so that a pair outside the list may touch."""
        cdef double along_x, along_y
        cdef Py_ssize_t i
        for i in range(self.count):
            along_x = x[i, 0] - self.listed_at[i, 0]
            along_y = self.nearest_image(x[i, 1] - self.listed_at[i, 1])
            if along_x * along_x + along_y * along_y > self.cutoff * self.cutoff:
                return True
        return False

    cdef void list_pairs(self, double[:, ::1] x) noexcept nogil:
        cdef double along_x, along_y
        cdef int i, j
        self.pair_count = 0
        for i in range(self.count):
            self.listed_at[i, 0] = x[i, 0]
            self.listed_at[i, 1] = x[i, 1]
            for j in range(i):
                along_x = x[i, 0] - x[j, 0]
                if fabs(along_x) > 3 * self.cutoff:
                    continue
                along_y = self.nearest_image(x[i, 1] - x[j, 1])
                if along_x * along_x + along_y * along_y < 9 * self.cutoff * self.cutoff:
                    self.pairs[self.pair_count, 0] = i
                    self.pairs[self.pair_count, 1] = j
                    self.pair_count += 1

    cdef void sum_drifts(self, double[:, ::1] x, double[:, ::1] total) noexcept nogil:
        cdef Py_ssize_t cells = self.drifts.shape[0], pair
        cdef double along_x, along_y, square, distance, per_length
        cdef int i, j
        if self.is_list_stale(x):
            self.list_pairs(x)
        for i in range(self.count):
            total[i, 0] = total[i, 1] = 0
        for pair in range(self.pair_count):
            i, j = self.pairs[pair, 0], self.pairs[pair, 1]
            along_x = x[i, 0] - x[j, 0]
            along_y = self.nearest_image(x[i, 1] - x[j, 1])
            square = along_x * along_x + along_y * along_y
            if not 0 < square < self.cutoff * self.cutoff or not cells:
                continue
            distance = sqrt(square)
            per_length = self.drifts[min(<Py_ssize_t>(distance / self.cutoff * cells), cells - 1)] / distance
            total[i, 0] += per_length * along_x
            total[i, 1] += per_length * along_y
            total[j, 0] -= per_length * along_x
            total[j, 1] -= per_length * along_y

    # The control variate. With u = X / window, a'' is in proportion to (1 - u^2)^2.

    cdef inline double resting_place(self, Py_ssize_t i) noexcept nogil:
        return self.x[i, 0] + self.propulsion.tau * self.v[i, 0]

    cdef inline double a_curvature(self, double place) noexcept nogil:
        """a'', whose integral is 2."""
        cdef double u = place / self.window
        return 15.0 / 8 * (1 - u * u) * (1 - u * u) / self.window if fabs(u) < 1 else 0

    cdef inline double a_slope(self, double place) noexcept nogil:
        cdef double u = place / self.window
        return u * (15 - u * u * (10 - 3 * u * u)) / 8 if fabs(u) < 1 else copysign(1, u)

    cdef double total_of_a(self) noexcept nogil:
        cdef double total = 0, u
        cdef Py_ssize_t i
        for i in range(self.count):
            u = fabs(self.resting_place(i)) / self.window
            total += u * u * (15 - u * u * (5 - u * u)) / 16 if u < 1 else u - 5.0 / 16
        return total * self.window

    # A run

    cdef int move_freely(self, const Step *step, double *control, double *density) except -1 nogil:
        """Draws every particle's free move, and adds to the two sums."""
        cdef double tau = self.propulsion.tau
        cdef double variance = ((step.carry + tau) * step.kick) ** 2 + step.spread**2
        cdef double place, shift, curvature
        cdef Py_ssize_t i
        for i in range(self.count):
            place = self.resting_place(i)
            self.propulsion.move_freely(&self.v[i, 0], step, &self.free_move[i, 0])
            shift = self.resting_place(i) + self.free_move[i, 0] - place
            curvature = self.a_curvature(place)
            control[0] -= self.a_slope(place) * shift + curvature * (shift * shift - variance) / 2
            density[0] += curvature / (2 * self.height)
        return 0

    cdef void apply_moves(self, double time) noexcept nogil:
        cdef Py_ssize_t i
        cdef int axis
        self.sum_drifts(self.x, self.drift_at_start)
        for i in range(self.count):
            for axis in range(PLANE):
                self.guess[i, axis] = self.x[i, axis] + self.free_move[i, axis] + self.drift_at_start[i, axis] * time
        self.sum_drifts(self.guess, self.drift_at_end)
        for i in range(self.count):
            for axis in range(PLANE):
                self.x[i, axis] = self.guess[i, axis] + (self.drift_at_end[i, axis] - self.drift_at_start[i, axis]) * time / 2

    cdef double confine(self) noexcept nogil:
        """Brings every particle back into the strip. Returns how far the walls have pushed them, in all."""
        cdef double pushed = 0, beyond
        cdef Py_ssize_t i
        for i in range(self.count):
            beyond = fabs(self.x[i, 0]) - self.half_width
            if beyond > 0:
                self.x[i, 0] -= copysign(2 * beyond, self.x[i, 0])
                pushed += 2 * beyond
            if not 0 <= self.x[i, 1] < self.height:
                self.x[i, 1] -= self.height * floor(self.x[i, 1] / self.height)
        return pushed

    def run(self, long long steps, double time_step):
        """Goes on for so many steps, and returns three means over them.

        They are the force on a unit length of wall over the friction, the control variate that is
        to be added to it, and the number density in the bulk.
        """
        cdef Step step = self.propulsion.step_of(time_step)
        cdef double pushed = 0, density = 0
        cdef double control = -self.total_of_a()
        with nogil:
            for _ in range(steps):
                self.move_freely(&step, &control, &density)
                self.apply_moves(time_step)
                pushed += self.confine()
        control += self.total_of_a()
        exposure = 2 * self.height * steps * time_step
        return pushed / exposure, control / exposure, density / steps
