# The free motion of a particle: its propulsion, and its thermal noise.

# The exact solution over one `time`. With two Gaussian numbers g and h,
#     new v = memory v + kick g,        move = carry (v + new v) + spread h.
cdef struct Step:
    double time, memory, kick, carry, spread


@cython.final
@cython.internal
cdef class Propulsion:
    """`Walkers` explains the arguments."""

    cdef Noise noise
    cdef int dimension
    cdef double tau, variance, diffusivity
    cdef int swimming_dimension
    cdef double speed, tumble_rate, rotational_diffusivity, until_tumble

    def __init__(self, Noise noise, int dimension, double tau, double variance, double diffusivity, int swimming_dimension, double tumbling):
        if not 0 <= swimming_dimension <= 3 or not 0 <= tumbling <= 1:
            raise ValueError("malformed propulsion")
        self.tau = tau
        self.variance = variance
        self.diffusivity = diffusivity
        self.swimming_dimension = swimming_dimension
        self.speed = sqrt(variance * swimming_dimension)
        self.tumble_rate = tumbling / tau
        self.rotational_diffusivity = (1 - tumbling) / tau / max(swimming_dimension - 1, 1)
        self.noise = noise
        self.dimension = dimension

    cdef int draw_velocity(self, double *v) except -1 nogil:
        """A velocity from the steady state, with the time to its first tumble."""
        cdef int i, components = self.swimming_dimension or self.dimension
        cdef double length
        for i in range(3):
            v[i] = sqrt(self.variance) * self.noise.gaussian() if i < components else 0
        if self.swimming_dimension:
            length = length_of(v)
            for i in range(3):
                v[i] *= self.speed / length
            self.until_tumble = self.noise.exponential() / self.tumble_rate if self.tumble_rate else INFINITY
        return 0

    cdef int turn(self, double *v, double time) except -1 nogil:
        """Turns v along a great circle, by a Gaussian step in the tangent plane."""
        cdef double aside[3]
        cdef double along = 0, square = 0, length, angle
        cdef int i
        for i in range(self.swimming_dimension):
            aside[i] = self.noise.gaussian()
            along += aside[i] * v[i] / (self.speed * self.speed)
        for i in range(self.swimming_dimension):
            aside[i] -= along * v[i]
            square += aside[i] * aside[i]
        length = fmax(sqrt(square), 1e-300)
        angle = length * sqrt(2 * self.rotational_diffusivity * time)
        for i in range(self.swimming_dimension):
            v[i] = v[i] * cos(angle) + aside[i] * sin(angle) * self.speed / length
        return 0

    cdef int swim(self, double *v, double time, double *move) except -1 nogil:
        """Advances a velocity of constant speed. `move` gets its integral, by the trapezoidal rule."""
        cdef double part
        cdef int i
        move[0] = move[1] = move[2] = 0
        while time > 0 and self.speed:
            part = fmin(fmin(time, self.until_tumble), self.tau / 50)
            for i in range(3):
                move[i] += v[i] * part / 2
            if self.rotational_diffusivity:
                self.turn(v, part)
            for i in range(3):
                move[i] += v[i] * part / 2
            time -= part
            self.until_tumble -= part
            if self.until_tumble <= 0:
                self.draw_velocity(v)
        return 0

    cdef Step step_of(self, double time) noexcept nogil:
        cdef double ratio = time / self.tau
        cdef double half = tanh(ratio / 2)
        cdef double unexplained = 0  # the variance of v's integral, given v at both ends
        if not self.swimming_dimension:
            unexplained = 2 * self.variance * self.tau * self.tau * fmax(ratio - 2 * half, 0)
        return Step(
            time=time,
            memory=exp(-ratio),
            kick=sqrt(-self.variance * expm1(-2 * ratio)),
            carry=self.tau * half,
            spread=sqrt(2 * self.diffusivity * time + unexplained),
        )

    cdef inline int move_freely(self, double *v, const Step *step, double *move) except -1 nogil:
        """Advances v by one step. `move` gets the displacement without walls or forces."""
        cdef double v_before
        cdef int i
        if self.swimming_dimension:
            self.swim(v, step.time, move)
        for i in range(self.dimension):
            if not self.swimming_dimension:
                v_before = v[i]
                v[i] = step.memory * v_before + step.kick * self.noise.gaussian()
                move[i] = step.carry * (v_before + v[i])
            move[i] += step.spread * self.noise.gaussian()
        return 0
