# cython: language_level=3, auto_pickle=False, boundscheck=False, wraparound=False, cdivision=True
"""The Langevin equations, stepped in the caller's units.

    dx = (v + force / friction) dt + sqrt(2 D) dW,      tau dv = -v dt + sqrt(2 tau variance) dW'

A step draws v and its integral exactly. A particle of constant speed instead turns by rotational
diffusion, in short steps, and tumbles at exact times.

Near a wall, the distance from it is taken as a Brownian bridge, whose deepest excursion is drawn too
(Lepingle's scheme), so no contact is missed. At a flat wall that is exact while the propulsion stays
the same, so a step need not resolve the thin layer there.
"""

from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport atan2, cos, exp, expm1, fabs, floor, fmax, fmin, hypot, sin, sqrt, tanh, INFINITY, M_PI

import numpy as np

cdef enum Kind:
    SLIT, RAMPS, BALL, WEDGE, CORRUGATED, SHELL, OUTLINE, BOX, OBSTACLE

KINDS = {
    "slit": SLIT, "ramps": RAMPS, "ball": BALL, "wedge": WEDGE, "corrugated": CORRUGATED,
    "shell": SHELL, "outline": OUTLINE, "box": BOX, "obstacle": OBSTACLE,
}

cdef enum:
    BATCH = 1 << 14  # Gaussian numbers that are drawn at a time
    STEP_LEVELS = 8  # lengths of step, each twice the one before
    MOST_REFLECTIONS = 10000

# The columns of an outline's side: where it starts and ends, and then the normals there.
cdef enum:
    SIDE_START = 0
    SIDE_END = 2
    TO_ITS_NORMAL = 4
    SIDE_COLUMNS = 8

# The nearest point of one wall, as a walker sees it.
cdef struct Contact:
    double distance  # negative beyond the wall
    double normal[3]  # into the fluid

# The exact solution over one `time`. With two Gaussian numbers g and h,
#     new v = memory v + kick g,        move = carry (v + new v) + spread h.
cdef struct Step:
    double time, memory, kick, carry, spread


cdef inline double length_of(const double *vector) noexcept nogil:
    """It is never zero, so that it can divide."""
    return fmax(sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]), 1e-300)


cdef class Walkers:
    """Moves one particle after another through an arena, whose `kind` is one of these:

        slit, ball    A wall at r = size.
        ramps         No wall. Beyond r = size, a particle drifts back at the speed `rate`.
        obstacle      Walls at r = size and at r = outer.
        shell         Likewise, but the inner wall absorbs, with the reactivity `rate`.
        wedge         Of half angle `size`, and closed by an arc at r = outer.
        corrugated    Of period `size`, with cosine and sine `harmonics`. A lid is at y = outer.
        box           It has `half_widths`, and no walls on the axes that are `periodic`.
        outline       `outline` holds a polygon's sides, where each box of a grid starts in the list
                      of the sides near it, that list, and the grid's extent. See `Chamber.arena`.

    With a `swimming_dimension` the speed is constant, and `tumbling` is the tumbles' share of 1/tau.
    `drifts` are a potential's, away from the wall, in equal cells between the distances `pushed`.
    On a box's axis that is `folded`, the bins are in the distance from the nearer wall, so that both
    walls stand for a single one.

    After a run, `late_excess` holds for each bin the share of the second half of the run that the
    walker spent there, minus that of the first half. In a steady state its mean is zero.
    """

    # The particle
    cdef double tau, variance, diffusivity
    cdef int swimming_dimension
    cdef double speed, tumble_rate, rotational_diffusivity, until_tumble
    # The arena
    cdef Kind kind
    cdef int dimension
    cdef double size, outer, rate
    cdef double sine, cosine  # of a wedge's half angle
    cdef const double[:, ::1] harmonics
    cdef double half_widths[3]
    cdef bint periodic[3]
    cdef bint folded[3]
    # A potential
    cdef const double[::1] drifts
    cdef double first_cell_at, cells_per_length
    # An outline
    cdef const double[:, ::1] sides, grid_extent
    cdef const Py_ssize_t[::1] starts, candidates
    cdef int boxes_per_axis
    # The noise
    cdef object generator
    cdef double[::1] noise
    cdef int noise_used

    cdef readonly object late_excess

    def __init__(
        self, kind, int dimension, double size, double outer, double rate, harmonics,
        double tau, double variance, double diffusivity, generator,
        int swimming_dimension=0, double tumbling=0, drifts=(), pushed=(0, 1), outline=None,
        half_widths=(), periodic=(), folded=(),
    ):
        if not 1 <= dimension <= 3 or np.shape(harmonics)[1:] != (2,):
            raise ValueError("malformed arena")
        self.kind = KINDS[kind]
        self.dimension = dimension
        self.harmonics = harmonics
        self.size = size
        self.outer = outer
        self.rate = rate
        self.sine = sin(size)
        self.cosine = cos(size)

        if not 0 <= swimming_dimension <= 3 or not 0 <= tumbling <= 1:
            raise ValueError("malformed propulsion")
        self.tau = tau
        self.variance = variance
        self.diffusivity = diffusivity
        self.swimming_dimension = swimming_dimension
        self.speed = sqrt(variance * swimming_dimension)
        self.tumble_rate = tumbling / tau
        self.rotational_diffusivity = (1 - tumbling) / tau / max(swimming_dimension - 1, 1)

        self.drifts = np.array(drifts, float)
        self.first_cell_at = pushed[0]
        self.cells_per_length = len(drifts) / (pushed[1] - pushed[0])
        if self.kind == OUTLINE:
            self.set_outline(outline[0], outline[1], outline[2], outline[3])
        if self.kind == BOX and len(half_widths) != dimension:
            raise ValueError("malformed box")
        for axis in range(dimension):
            self.half_widths[axis] = half_widths[axis] if self.kind == BOX else size
            self.periodic[axis] = axis in periodic
            self.folded[axis] = axis in folded

        self.generator = generator
        self.noise = np.empty(BATCH)
        self.noise_used = BATCH

    cdef set_outline(self, sides, starts, candidates, extent):
        """Checks every index, since the steps do not."""
        self.sides = np.array(sides, float)
        self.grid_extent = np.array(extent, float)
        self.starts = np.array(starts, np.intp)
        self.candidates = np.array(candidates, np.intp)
        self.boxes_per_axis = round(sqrt(len(self.starts) - 1))
        in_range = 0 <= min(candidates) <= max(candidates) < len(self.sides) and max(starts) <= len(candidates)
        has_empty_box = (np.diff(starts, prepend=-1) < 1).any()
        if not in_range or has_empty_box or self.sides.shape[1] != SIDE_COLUMNS:
            raise ValueError("malformed outline")

    # The propulsion. A method that draws noise returns an int, so that Ctrl-C can stop it.

    cdef inline double gaussian(self) except? -99 nogil:
        if self.noise_used == BATCH:
            with gil:
                PyErr_CheckSignals()
                self.generator.standard_normal(out=np.asarray(self.noise))
            self.noise_used = 0
        self.noise_used += 1
        return self.noise[self.noise_used - 1]

    cdef inline double exponential(self) except -1 nogil:
        """A random number with the density exp(-x), from two Gaussian ones."""
        cdef double a = self.gaussian()
        cdef double b = self.gaussian()
        return (a * a + b * b) / 2

    cdef int draw_velocity(self, double *v) except -1 nogil:
        """A velocity from the steady state, with the time to its first tumble."""
        cdef int i, components = self.swimming_dimension or self.dimension
        cdef double length
        for i in range(3):
            v[i] = sqrt(self.variance) * self.gaussian() if i < components else 0
        if self.swimming_dimension:
            length = length_of(v)
            for i in range(3):
                v[i] *= self.speed / length
            self.until_tumble = self.exponential() / self.tumble_rate if self.tumble_rate else INFINITY
        return 0

    cdef int turn(self, double *v, double time) except -1 nogil:
        """Turns v along a great circle, by a Gaussian step in the tangent plane."""
        cdef double aside[3]
        cdef double along = 0, square = 0, length, angle
        cdef int i
        for i in range(self.swimming_dimension):
            aside[i] = self.gaussian()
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

    # The walls

    cdef double height(self, double x, double *slope) noexcept nogil:
        """A corrugated wall's height at x. `slope` gets its derivative."""
        cdef double k = 2 * M_PI / self.size
        cdef double first_cos = cos(k * x), first_sin = sin(k * x)
        cdef double c = 1, s = 0  # the cosine and sine of each harmonic in turn
        cdef double total = 0
        cdef int n
        slope[0] = 0
        for n in range(self.harmonics.shape[0]):
            c, s = c * first_cos - s * first_sin, s * first_cos + c * first_sin
            total += self.harmonics[n, 0] * c + self.harmonics[n, 1] * s
            slope[0] += (n + 1) * k * (self.harmonics[n, 1] * c - self.harmonics[n, 0] * s)
        return total

    cdef Contact side_contact(self, const double *x, Py_ssize_t index, bint *at_an_end) noexcept nogil:
        """The contact with a side's nearest point. At an end, the normals that meet there give the sign."""
        cdef const double *side = &self.sides[index, 0]
        cdef const double *corner
        cdef double along_x = side[SIDE_END] - side[SIDE_START]
        cdef double along_y = side[SIDE_END + 1] - side[SIDE_START + 1]
        cdef double length = sqrt(along_x * along_x + along_y * along_y)
        cdef double away_x = x[0] - side[SIDE_START]
        cdef double away_y = x[1] - side[SIDE_START + 1]
        cdef double share = (away_x * along_x + away_y * along_y) / (length * length)
        cdef double distance
        at_an_end[0] = not 0 <= share <= 1
        if not at_an_end[0]:
            distance = (away_y * along_x - away_x * along_y) / length
            return Contact(distance, [-along_y / length, along_x / length, 0])
        corner = &side[SIDE_END] if share > 1 else &side[SIDE_START]
        away_x = x[0] - corner[0]
        away_y = x[1] - corner[1]
        distance = fmax(sqrt(away_x * away_x + away_y * away_y), 1e-300)
        if away_x * corner[TO_ITS_NORMAL] + away_y * corner[TO_ITS_NORMAL + 1] < 0:
            distance = -distance
        return Contact(distance, [away_x / distance, away_y / distance, 0])

    cdef int outline_contacts(self, const double *x, Contact *near) noexcept nogil:
        """The nearest point of the walls, and in a corner the other side. Returns how many."""
        cdef Py_ssize_t box = 0, k
        cdef Contact contact
        cdef double share
        cdef bint at_an_end, faces_elsewhere
        cdef int i, count = 1
        for i in range(2):
            share = (x[i] - self.grid_extent[i, 0]) / (self.grid_extent[i, 1] - self.grid_extent[i, 0])
            box *= self.boxes_per_axis
            box += <Py_ssize_t>fmin(fmax(share * self.boxes_per_axis, 0), self.boxes_per_axis - 1)
        near[0].distance = near[1].distance = INFINITY
        for k in range(self.starts[box], self.starts[box + 1]):
            contact = self.side_contact(x, self.candidates[k], &at_an_end)
            if fabs(contact.distance) < fabs(near[0].distance):
                near[0] = contact
        for k in range(self.starts[box], self.starts[box + 1]):
            contact = self.side_contact(x, self.candidates[k], &at_an_end)
            faces_elsewhere = contact.normal[0] * near[0].normal[0] + contact.normal[1] * near[0].normal[1] < 0.95
            if faces_elsewhere and not at_an_end and 0 <= contact.distance < near[1].distance:
                near[1] = contact
                count = 2
        return count

    cdef inline int wedge_contacts(self, const double *x, double r, Contact *near) noexcept nogil:
        """The arc, the nearer straight wall, and the other one. Returns how many of them count."""
        cdef double side = 1 if x[1] > 0 else -1
        cdef int k
        near[0] = Contact(self.outer - r, [-x[0] / r, -x[1] / r, 0])
        for k in range(1, 3):
            near[k] = Contact(x[0] * self.sine - side * x[1] * self.cosine, [self.sine, -side * self.cosine, 0])
            side = -side
        if self.cosine > 0:
            return 3
        # In a wedge that opens wider than a half-plane, the other wall's line runs through the fluid.
        if x[0] * self.cosine + fabs(x[1]) * self.sine < 0:  # the tip is nearest
            near[1] = Contact(r, [x[0] / r, x[1] / r, 0])
        return 2

    cdef int contacts(self, const double *x, Contact *near) noexcept nogil:
        """Fills `near` with the walls near x, and returns how many there are."""
        cdef double r = length_of(x)
        cdef double slope, above, stretch
        cdef int k
        if self.kind == RAMPS:
            return 0
        if self.kind == OUTLINE:
            return self.outline_contacts(x, near)
        if self.kind == BOX:  # the nearer wall on each axis
            for k in range(self.dimension):
                near[k] = Contact(INFINITY if self.periodic[k] else self.half_widths[k] - fabs(x[k]), [0, 0, 0])
                near[k].normal[k] = -1 if x[k] > 0 else 1
            return self.dimension
        if self.kind == CORRUGATED:
            above = x[1] - self.height(x[0], &slope)
            stretch = sqrt(1 + slope * slope)
            near[0] = Contact(above / stretch, [-slope / stretch, 1 / stretch, 0])
            near[1] = Contact(self.outer - x[1], [0, -1, 0])
            return 2
        if self.kind == SLIT or self.kind == BALL:
            near[0] = Contact(self.size - r, [-x[0] / r, -x[1] / r, -x[2] / r])
            return 1
        if self.kind == SHELL or self.kind == OBSTACLE:
            near[0] = Contact(r - self.size, [x[0] / r, x[1] / r, x[2] / r])
            near[1] = Contact(self.outer - r, [-x[0] / r, -x[1] / r, -x[2] / r])
            return 2
        return self.wedge_contacts(x, r, near)

    cdef int settle(self, double *x, Contact *walls) noexcept nogil:
        """Mirrors back what a curved wall or a corner has left outside. Then returns as `contacts` does."""
        cdef int i, k, count
        for _ in range(MOST_REFLECTIONS):
            count = self.contacts(x, walls)
            k = 0
            while k < count and not walls[k].distance < 0:
                k += 1
            if k == count:
                break
            for i in range(self.dimension):
                x[i] -= 2 * walls[k].distance * walls[k].normal[i]
        return count

    # One step

    cdef inline double drift(self, const double *x) noexcept nogil:
        """A ramp's or a potential's velocity is this number times the vector x."""
        cdef double r = length_of(x)
        cdef double away = 1 if self.kind == OBSTACLE else -1  # from the wall, along r
        cdef double cell
        if self.kind == RAMPS:
            return -self.rate / r if r > self.size else 0
        cell = fmax((away * (r - self.size) - self.first_cell_at) * self.cells_per_length, 0)
        return away * self.drifts[<Py_ssize_t>cell] / r if cell < self.drifts.shape[0] else 0

    cdef inline void add_drift(self, const double *x, double time, double *move) noexcept nogil:
        """By Heun's rule: the mean of the drifts at the start and at a first guess of the end."""
        cdef double guess[3]
        cdef double at_start = self.drift(x) * time
        cdef double at_end
        cdef int i
        for i in range(3):
            guess[i] = x[i] * (1 + at_start) + move[i] if i < self.dimension else 0
        at_end = self.drift(guess) * time
        for i in range(self.dimension):
            move[i] += (at_start * x[i] + at_end * guess[i]) / 2

    cdef int advance(self, double *x, double *v, Step step, Contact *walls, int count) except -1 nogil:
        """One step from a place with these `walls`. Returns 1 if the particle was absorbed."""
        cdef double move[3]
        cdef double free_end[3]
        cdef Contact at_free_end[3]
        cdef double variance = step.spread * step.spread
        cdef double v_before, gain, excursion, push
        cdef bint is_straight
        cdef int i, k
        if self.swimming_dimension:
            self.swim(v, step.time, move)
        for i in range(self.dimension):
            if not self.swimming_dimension:
                v_before = v[i]
                v[i] = step.memory * v_before + step.kick * self.gaussian()
                move[i] = step.carry * (v_before + v[i])
            move[i] += step.spread * self.gaussian()
        if self.kind == RAMPS or self.drifts.shape[0]:
            self.add_drift(x, step.time, move)
        for k in range(count):
            gain = 0  # in the distance from this wall
            for i in range(self.dimension):
                gain += move[i] * walls[k].normal[i]
            # From the distance d0 to d1, the chance of a contact is exp(-2 d0 d1 / variance).
            if walls[k].distance * (walls[k].distance + gain) > 12 * variance:
                continue
            is_straight = self.kind == OUTLINE or self.kind == BOX or (self.kind == WEDGE and k > 0)
            if not is_straight:  # Take the distance where the step would end without the wall.
                for i in range(3):
                    free_end[i] = x[i] + move[i] if i < self.dimension else 0
                self.contacts(free_end, at_free_end)
                gain = at_free_end[k].distance - walls[k].distance
                walls[k].normal = at_free_end[k].normal
            # The wall pushes back by as much as the bridge's deepest excursion would pass it.
            excursion = (sqrt(gain * gain + 2 * variance * self.exponential()) - gain) / 2
            push = excursion - walls[k].distance
            if push <= 0:
                continue
            # A shell's inner wall absorbs with the chance 1 - exp(-rate push / D).
            if self.kind == SHELL and k == 0 and self.rate * push > self.diffusivity * self.exponential():
                return 1
            for i in range(self.dimension):
                move[i] += push * walls[k].normal[i]
        for i in range(self.dimension):
            x[i] += move[i]
        return 0

    # A run

    cdef void locate(self, const double *x, const double *v, double *place, double *velocity) noexcept nogil:
        """The walker's coordinates on the axes of the bins, and the velocity that is recorded there.

        An axis that is not used runs from 0 to 1, and the walker is in its middle.
        """
        cdef double r = length_of(x)
        cdef double slope, period
        cdef int i
        for i in range(3):
            place[i] = x[i] if i < self.dimension else 0.5
            velocity[i] = v[i]
        if self.kind == BALL or self.kind == SHELL or self.kind == OBSTACLE:
            place[0] = r
            place[1] = 0.5
            velocity[0] = (x[0] * v[0] + x[1] * v[1] + x[2] * v[2]) / r
            velocity[1] = 0
        elif self.kind == WEDGE:
            place[0] = r
            place[1] = atan2(x[1], x[0])
        elif self.kind == CORRUGATED:
            place[0] = x[0] - self.size * floor(x[0] / self.size)
            place[1] = x[1] - self.height(x[0], &slope)
        for i in range(self.dimension):
            if self.periodic[i]:
                period = 2 * self.half_widths[i]
                place[i] = x[i] - period * floor(x[i] / period + 0.5)
            elif self.folded[i]:
                place[i] = self.half_widths[i] - fabs(x[i])
                velocity[i] = -v[i] if x[i] > 0 else v[i]

    def run(self, start, double warm_up, double duration, double time_step, extent, shape):
        """One walker. Returns its sums over the bins, and how often it was captured.

        The bins have two or three axes. The sums have one more, which holds the time and then each
        axis's velocity times time.
        """
        cdef int axes = len(shape)
        if not 2 <= axes <= 3:
            raise ValueError("malformed bins")
        cdef const Py_ssize_t[::1] counts = np.array(shape, np.intp)
        cdef double[:, ::1] span = np.array(extent, float).reshape(axes, 2)
        cdef double[:, ::1] sums = np.zeros((np.prod(shape), 1 + axes))
        cdef double[::1] early_times = np.zeros(np.prod(shape))  # in each bin, in the first half
        cdef double early_clock = 0, late_clock = 0  # the time that is recorded in each half
        cdef double x[3]
        cdef double v[3]
        cdef double place[3]
        cdef double velocity[3]
        cdef Contact walls[3]
        cdef Step steps[STEP_LEVELS]
        cdef Step step
        cdef double time = -warm_up, weight
        cdef long captures = 0
        cdef long long steps_taken = 0
        # Steps that follow each other are alike, so only one in `stride` is recorded.
        cdef long long stride = <long long>fmax(1, fmin(0.05 * self.tau, duration / 4) / time_step)
        cdef Py_ssize_t index
        cdef int i, wall_count, level
        for i in range(3):
            x[i] = start[i] if i < self.dimension else 0
        self.draw_velocity(v)
        for level in range(STEP_LEVELS):
            steps[level] = self.step_of(fmin(time_step * 2**level, fmax(time_step, self.tau / 4)))
        with nogil:
            wall_count = self.settle(x, walls)
            while time < duration:
                # Far from a sink, long steps are still exact. They differ, so each is recorded.
                level = longest_level(steps, v, walls[0].distance) if self.kind == SHELL else 0
                step = steps[level]
                steps_taken += 1
                if time >= 0 and (self.kind == SHELL or steps_taken % stride == 0):
                    weight = step.time * (1 if self.kind == SHELL else stride)
                    self.locate(x, v, place, velocity)
                    index = bin_index(place, span, counts)
                    if index >= 0:
                        sums[index, 0] += weight
                        for i in range(axes):
                            sums[index, 1 + i] += weight * velocity[i]
                    if time < duration / 2:
                        early_clock += weight
                        if index >= 0:
                            early_times[index] += weight
                    else:
                        late_clock += weight
                if self.advance(x, v, step, walls, wall_count):
                    # A captured walker starts again at the outer wall.
                    if time >= 0:
                        captures += 1
                    for i in range(3):
                        x[i] = self.outer * walls[0].normal[i]
                    self.draw_velocity(v)
                wall_count = self.settle(x, walls)
                time += step.time
        early = np.asarray(early_times)
        late = np.asarray(sums)[:, 0] - early
        has_halves = early_clock > 0 and late_clock > 0
        self.late_excess = late / late_clock - early / early_clock if has_halves else 0 * early
        return np.asarray(sums).reshape(*shape, 1 + axes), captures


cdef inline int longest_level(const Step *steps, const double *v, double distance) noexcept nogil:
    """The longest of the steps that stays five standard deviations short of that distance."""
    cdef double speed_bound = fabs(v[0]) + fabs(v[1]) + fabs(v[2])
    cdef int level = 0
    while level + 1 < STEP_LEVELS and 5 * steps[level + 1].spread + speed_bound * steps[level + 1].time < distance:
        level += 1
    return level


cdef inline Py_ssize_t bin_index(const double *place, double[:, ::1] span, const Py_ssize_t[::1] counts) noexcept nogil:
    """The bin that holds a place, with the last axis counted fastest. It is -1 outside the bins."""
    cdef Py_ssize_t index = 0
    cdef double along
    cdef int i
    for i in range(counts.shape[0]):
        along = (place[i] - span[i, 0]) / (span[i, 1] - span[i, 0]) * counts[i]
        if not 0 <= along < counts[i]:
            return -1
        index = index * counts[i] + <Py_ssize_t>along
    return index
