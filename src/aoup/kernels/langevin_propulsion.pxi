# The free motion of a particle: its propulsion, and its thermal noise.

# The columns of a swimmer's state.
cdef enum:
    SPEED, ROTATIONAL_DIFFUSIVITY, TUMBLE_RATE, TUMBLE_ANGLE, LONGEST_STEP, SHARE, STATE_COLUMNS

# The exact solution over one `time`. With two Gaussian numbers g and h,
#     new v = memory v + kick g,        move = carry (v + new v) + spread h.
# For a particle that circles, v, g and h stand for x + iy, and
#     new v = turned_memory v + kick g,        move = of_velocity v + of_kick g + spread h.
cdef struct Step:
    double time, memory, kick, carry, spread
    double complex turned_memory, of_velocity, of_kick


cdef inline double square_of(double complex z) noexcept nogil:
    return z.real * z.real + z.imag * z.imag


@cython.final
@cython.internal
cdef class Propulsion:
    """`Walkers` explains the arguments.

    A swimmer's v has the length `speed`, and its velocity is `pace` times v. So a state that
    stands still keeps its direction.
    """

    cdef Noise noise
    cdef int dimension, swimming_dimension
    cdef double tau, variance, diffusivity, angular_velocity, speed
    cdef const double[:, ::1] states, rates
    cdef int state_count
    # The present state. An event is a tumble or a switch.
    cdef int state
    cdef double pace, rotational_diffusivity, tumble_rate, tumble_angle, longest_step
    cdef double event_rate, until_event

    def __init__(
        self, Noise noise, int dimension, double tau, double variance, double diffusivity,
        int swimming_dimension, double tumbling, double angular_velocity, states, rates,
    ):
        is_planar = dimension <= 2 and swimming_dimension in (0, 2)
        if not 0 <= swimming_dimension <= 3 or not 0 <= tumbling <= 1 or (angular_velocity and not is_planar):
            raise ValueError("malformed propulsion")
        self.noise = noise
        self.dimension = dimension
        self.swimming_dimension = swimming_dimension
        self.tau = tau
        self.variance = variance
        self.diffusivity = diffusivity
        self.angular_velocity = angular_velocity
        self.speed = sqrt(variance * swimming_dimension)
        self.pace = 1
        self.rotational_diffusivity = (1 - tumbling) / tau / max(swimming_dimension - 1, 1)
        self.tumble_rate = self.event_rate = tumbling / tau
        self.tumble_angle = NAN
        if len(states):
            self.set_states(states, rates)

    cdef set_states(self, states, rates):
        """Checks the shapes, since the steps do not."""
        self.state_count = len(states)
        self.states = np.array(states, float)
        self.rates = np.array(rates, float)
        is_square = np.shape(rates) == (self.state_count, self.state_count)
        if not is_square or self.states.shape[1] != STATE_COLUMNS or self.swimming_dimension < 2:
            raise ValueError("malformed states")
        self.speed = 1
        self.variance = 1

    # A swimmer's states

    cdef void enter(self, int state) noexcept nogil:
        cdef int other
        self.state = state
        self.pace = self.states[state, SPEED]
        self.rotational_diffusivity = self.states[state, ROTATIONAL_DIFFUSIVITY]
        self.tumble_rate = self.states[state, TUMBLE_RATE]
        self.tumble_angle = self.states[state, TUMBLE_ANGLE]
        self.longest_step = self.states[state, LONGEST_STEP]
        self.event_rate = self.tumble_rate
        for other in range(self.state_count):
            self.event_rate += self.rates[state, other]

    cdef int draw_state(self) except -1 nogil:
        cdef double ticket = self.noise.uniform()
        cdef int state = 0
        while state + 1 < self.state_count and ticket > self.states[state, SHARE]:
            ticket -= self.states[state, SHARE]
            state += 1
        self.enter(state)
        return 0

    cdef inline int draw_time_to_event(self) except -1 nogil:
        self.until_event = self.noise.exponential() / self.event_rate if self.event_rate else INFINITY
        return 0

    cdef int tumble_or_switch(self, double *v) except -1 nogil:
        """One event, drawn in proportion to the rates."""
        cdef double ticket
        cdef int other
        if self.state_count > 1:
            ticket = self.noise.uniform() * self.event_rate
            for other in range(self.state_count):
                if ticket < self.rates[self.state, other]:
                    self.enter(other)
                    return 0
                ticket -= self.rates[self.state, other]
        if isnan(self.tumble_angle):
            self.draw_direction(v)
        elif self.tumble_rate:
            self.turn(v, self.tumble_angle, is_diffusive=False)
        return 0

    # A swimmer's direction

    cdef int draw_direction(self, double *v) except -1 nogil:
        cdef double length
        cdef int i
        for i in range(3):
            v[i] = sqrt(self.variance) * self.noise.gaussian() if i < self.swimming_dimension else 0
        length = length_of(v)
        for i in range(3):
            v[i] *= self.speed / length
        return 0

    cdef inline int turn(self, double *v, double angle, bint is_diffusive) except -1 nogil:
        """Turns v along a great circle, towards a Gaussian vector in the tangent plane.

        If the turn `is_diffusive`, that vector's length multiplies the angle.
        """
        cdef double aside[3]
        cdef double along = 0, square = 0, length
        cdef int i
        for i in range(self.swimming_dimension):
            aside[i] = self.noise.gaussian()
            along += aside[i] * v[i] / (self.speed * self.speed)
        for i in range(self.swimming_dimension):
            aside[i] -= along * v[i]
            square += aside[i] * aside[i]
        length = fmax(sqrt(square), 1e-300)
        if is_diffusive:
            angle *= length
        for i in range(self.swimming_dimension):
            v[i] = v[i] * cos(angle) + aside[i] * sin(angle) * self.speed / length
        return 0

    cdef inline int circle(self, double *v, double time) except -1 nogil:
        """Turns v in the plane, counter-clockwise if the angular velocity is positive."""
        cdef double angle = self.angular_velocity * time
        if self.rotational_diffusivity:
            angle += sqrt(2 * self.rotational_diffusivity * time) * self.noise.gaussian()
        v[0], v[1] = v[0] * cos(angle) - v[1] * sin(angle), v[0] * sin(angle) + v[1] * cos(angle)
        return 0

    cdef int swim(self, double *v, double time, double *move) except -1 nogil:
        """Advances a swimmer's velocity. `move` gets its integral, by the trapezoidal rule."""
        cdef double part
        cdef int i
        move[0] = move[1] = move[2] = 0
        while time > 0 and self.speed:
            part = fmin(fmin(time, self.until_event), self.tau / 50)
            for i in range(3):
                move[i] += self.pace * v[i] * part / 2
            if self.angular_velocity:
                self.circle(v, part)
            elif self.rotational_diffusivity:
                self.turn(v, sqrt(2 * self.rotational_diffusivity * part), is_diffusive=True)
            for i in range(3):
                move[i] += self.pace * v[i] * part / 2
            time -= part
            self.until_event -= part
            if self.until_event <= 0:
                self.tumble_or_switch(v)
                self.draw_time_to_event()
        return 0

    # Any particle

    cdef int draw_velocity(self, double *v) except -1 nogil:
        """A velocity from the steady state. A swimmer also gets its state, and the time to its first event."""
        cdef int i, components = 2 if self.angular_velocity else self.dimension
        if not self.swimming_dimension:
            for i in range(3):
                v[i] = sqrt(self.variance) * self.noise.gaussian() if i < components else 0
            return 0
        if self.state_count:
            self.draw_state()
        self.draw_direction(v)
        return self.draw_time_to_event()

    cdef inline Step step_of(self, double time) noexcept nogil:
        cdef Step step
        cdef double unexplained = 0  # the variance of v's integral, given v at both ends
        step.time = time
        if not self.swimming_dimension:
            unexplained = self.solve_circling(&step) if self.angular_velocity else self.solve_straight(&step)
        step.spread = sqrt(2 * self.diffusivity * time + unexplained)
        return step

    cdef double solve_straight(self, Step *step) noexcept nogil:
        """Fills in a Gaussian particle's weights, and returns the variance that they leave unexplained."""
        cdef double ratio = step.time / self.tau
        cdef double half = tanh(ratio / 2)
        step.memory = exp(-ratio)
        step.kick = sqrt(-self.variance * expm1(-2 * ratio))
        step.carry = self.tau * half
        return 2 * self.variance * self.tau * self.tau * fmax(ratio - 2 * half, 0)

    cdef double solve_circling(self, Step *step) noexcept nogil:
        """Likewise, for a velocity that relaxes at the complex rate 1 / tau - i angular_velocity.

        A kick at the time u before the end adds exp(-rate u) to v, and (1 - exp(-rate u)) / rate
        to the move. The variances are integrals of their products over u.
        """
        cdef double ratio = step.time / self.tau
        cdef double angle = self.angular_velocity * step.time
        cdef double complex rate = 1 / self.tau - 1j * self.angular_velocity
        cdef double complex turn = cos(angle) + 1j * sin(angle)
        # 1 - turned_memory, without the cancellation of a short step
        cdef double complex forgotten = 2 * sin(angle / 2) ** 2 - 1j * sin(angle) - expm1(-ratio) * turn
        cdef double strength = 2 * self.variance / self.tau
        cdef double squared_decay = -expm1(-2 * ratio) * self.tau / 2  # the integral of |exp(-rate u)|^2
        cdef double move_variance
        step.turned_memory = exp(-ratio) * turn
        step.kick = sqrt(strength * squared_decay)
        step.of_velocity = forgotten / rate
        step.of_kick = 0
        if step.kick:
            step.of_kick = strength * (step.of_velocity.conjugate() - squared_decay) / rate / step.kick
        move_variance = strength * (step.time - 2 * step.of_velocity.real + squared_decay) / square_of(rate)
        return fmax(move_variance - square_of(step.of_kick), 0)

    cdef inline int move_freely(self, double *v, const Step *step, double *move) except -1 nogil:
        """Advances v by one step. `move` gets the displacement without walls or forces."""
        cdef bint is_straight_gaussian = not self.swimming_dimension and not self.angular_velocity
        cdef double v_before
        cdef int i
        if self.swimming_dimension:
            self.swim(v, step.time, move)
        elif self.angular_velocity:
            self.move_circling(v, step, move)
        for i in range(self.dimension):
            if is_straight_gaussian:
                v_before = v[i]
                v[i] = step.memory * v_before + step.kick * self.noise.gaussian()
                move[i] = step.carry * (v_before + v[i])
            move[i] += step.spread * self.noise.gaussian()
        return 0

    cdef int move_circling(self, double *v, const Step *step, double *move) except -1 nogil:
        cdef double along_x = self.noise.gaussian()
        cdef double along_y = self.noise.gaussian()
        cdef double complex gaussian = along_x + 1j * along_y
        cdef double complex before = v[0] + 1j * v[1]
        cdef double complex after = step.turned_memory * before + step.kick * gaussian
        cdef double complex moved = step.of_velocity * before + step.of_kick * gaussian
        v[0], v[1] = after.real, after.imag
        move[0], move[1] = moved.real, moved.imag
        return 0
