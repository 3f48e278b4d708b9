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
    BATCH = 1 << 14

cdef struct Contact:
    double distance
    double normal[3]  # into the fluid

cdef struct Step:
    double time, memory, kick, carry, spread


cdef class Walkers:
    """`size` and `outer` place the walls: see `contacts`. `rate` is a ramp's drift or a reactivity.

    With a `swimming_dimension` the speed is constant, and `tumbling` is the tumbles' share of 1/tau.
    `drifts` are a potential's, away from the wall, in equal cells between the distances `pushed`.
    An `outline` is a polygon's sides, and those that are near each box of a grid: see `Chamber.arena`.
    A box has `half_widths`, and no walls on the axes that are `periodic`. On an axis that is
    `folded`, the bins are in the distance from the nearer wall, so that both stand for a single one.

    After a run, `late_excess` holds for each bin the share of the second half of the run that the
    walker spent there, minus that of the first half. In a steady state its mean is zero.
    """

    cdef Kind kind
    cdef int dimension, used, swimming_dimension
    cdef double speed, tumble_rate, rotational_diffusivity, until_tumble
    cdef double size, outer, rate, tau, variance, diffusivity, sine, cosine
    cdef double[::1] noise
    cdef const double[:, ::1] harmonics
    cdef const double[::1] drifts
    cdef double nearest, per_cell
    cdef const double[:, ::1] sides, bounds
    cdef const Py_ssize_t[::1] starts, candidates
    cdef int boxes
    cdef double half_widths[3]
    cdef bint periodic[3]
    cdef bint folded[3]
    cdef object generator
    cdef readonly object late_excess

    def __init__(
        self, kind, int dimension, double size, double outer, double rate, harmonics,
        double tau, double variance, double diffusivity, generator,
        int swimming_dimension=0, double tumbling=0, drifts=(), pushed=(0, 1), outline=None,
        half_widths=(), periodic=(), folded=(),
    ):
        if not 1 <= dimension <= 3 or np.shape(harmonics)[1:] != (2,):
            raise ValueError("malformed arena")
        self.kind, self.dimension, self.harmonics = KINDS[kind], dimension, harmonics
        self.size, self.outer, self.rate = size, outer, rate
        self.tau, self.variance, self.diffusivity = tau, variance, diffusivity
        if not 0 <= swimming_dimension <= 3 or not 0 <= tumbling <= 1:
            raise ValueError("malformed propulsion")
        self.swimming_dimension, self.speed = swimming_dimension, sqrt(variance * swimming_dimension)
        self.tumble_rate = tumbling / tau
        self.rotational_diffusivity = (1 - tumbling) / tau / max(swimming_dimension - 1, 1)
        self.drifts, self.nearest = np.array(drifts, float), pushed[0]
        self.per_cell = len(drifts) / (pushed[1] - pushed[0])
        if self.kind == OUTLINE:
            self.sides, self.bounds = np.array(outline[0], float), np.array(outline[3], float)
            self.starts, self.candidates = np.array(outline[1], np.intp), np.array(outline[2], np.intp)
            self.boxes = round(sqrt(len(self.starts) - 1))
            in_range = 0 <= min(outline[2]) <= max(outline[2]) < len(self.sides) and max(outline[1]) <= len(outline[2])
            if not in_range or self.sides.shape[1] != 8 or (np.diff(outline[1], prepend=-1) < 1).any():
                raise ValueError("malformed outline")
        if self.kind == BOX and len(half_widths) != dimension:
            raise ValueError("malformed box")
        for axis in range(dimension):
            self.half_widths[axis] = half_widths[axis] if self.kind == BOX else size
            self.periodic[axis] = axis in periodic
            self.folded[axis] = axis in folded
        self.sine, self.cosine = sin(size), cos(size)
        self.generator, self.noise, self.used = generator, np.empty(BATCH), BATCH

    cdef inline double normal(self) except? -99 nogil:
        if self.used == BATCH:
            with gil:
                PyErr_CheckSignals()
                self.generator.standard_normal(out=np.asarray(self.noise))
            self.used = 0
        self.used += 1
        return self.noise[self.used - 1]

    cdef inline double exponential(self) except -1 nogil:
        cdef double a = self.normal(), b = self.normal()
        return (a * a + b * b) / 2

    cdef int draw(self, double *v) except -1 nogil:
        """A velocity from the steady state, with the time to its first tumble."""
        cdef int i, count = self.swimming_dimension or self.dimension
        cdef double size
        for i in range(3):
            v[i] = sqrt(self.variance) * self.normal() if i < count else 0
        if self.swimming_dimension:
            size = fmax(sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]), 1e-300)
            for i in range(3):
                v[i] *= self.speed / size
            self.until_tumble = self.exponential() / self.tumble_rate if self.tumble_rate else INFINITY
        return 0

    cdef int turn(self, double *v, double time) except -1 nogil:
        """Along a great circle, by a Gaussian step in the tangent plane."""
        cdef double aside[3]
        cdef double along = 0, angle, size = 0
        cdef int i
        for i in range(self.swimming_dimension):
            aside[i] = self.normal()
            along += aside[i] * v[i] / (self.speed * self.speed)
        for i in range(self.swimming_dimension):
            aside[i] -= along * v[i]
            size += aside[i] * aside[i]
        size = fmax(sqrt(size), 1e-300)
        angle = size * sqrt(2 * self.rotational_diffusivity * time)
        for i in range(self.swimming_dimension):
            v[i] = v[i] * cos(angle) + aside[i] * sin(angle) * self.speed / size
        return 0

    cdef int swim(self, double *v, double time, double *move) except -1 nogil:
        """At constant speed. `move` gets the integral of v."""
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
            time, self.until_tumble = time - part, self.until_tumble - part
            if self.until_tumble <= 0:
                self.draw(v)
        return 0

    cdef Step step_of(self, double time) noexcept nogil:
        cdef double ratio = time / self.tau, half = tanh(ratio / 2)
        cdef double swimming = 0 if self.swimming_dimension else 2 * self.variance * self.tau * self.tau * fmax(ratio - 2 * half, 0)
        return Step(
            time, exp(-ratio), sqrt(-self.variance * expm1(-2 * ratio)), self.tau * half,
            sqrt(2 * self.diffusivity * time + swimming),
        )

    cdef double height(self, double x, double *slope) noexcept nogil:
        cdef double k = 2 * M_PI / self.size, first_cos = cos(k * x), first_sin = sin(k * x)
        cdef double c = 1, s = 0, total = 0
        cdef int n
        slope[0] = 0
        for n in range(self.harmonics.shape[0]):
            c, s = c * first_cos - s * first_sin, s * first_cos + c * first_sin
            total += self.harmonics[n, 0] * c + self.harmonics[n, 1] * s
            slope[0] += (n + 1) * k * (self.harmonics[n, 1] * c - self.harmonics[n, 0] * s)
        return total

    cdef Contact side_contact(self, const double *x, Py_ssize_t index, bint *at_an_end) noexcept nogil:
        """With the side's nearest point. At an end, the normals that meet there give the sign."""
        cdef const double *side = &self.sides[index, 0]
        cdef double along_x = side[2] - side[0], along_y = side[3] - side[1], size = sqrt(along_x * along_x + along_y * along_y)
        cdef double away_x = x[0] - side[0], away_y = x[1] - side[1]
        cdef double share = (away_x * along_x + away_y * along_y) / (size * size)
        at_an_end[0] = not 0 <= share <= 1
        if not at_an_end[0]:
            return Contact((away_y * along_x - away_x * along_y) / size, [-along_y / size, along_x / size, 0])
        side += 2 * (share > 1)
        away_x, away_y = x[0] - side[0], x[1] - side[1]
        size = fmax(sqrt(away_x * away_x + away_y * away_y), 1e-300)
        if away_x * side[4] + away_y * side[5] < 0:
            size = -size
        return Contact(size, [away_x / size, away_y / size, 0])

    cdef int outline_contacts(self, const double *x, Contact *near) noexcept nogil:
        """The nearest point of the walls, and in a corner the other side."""
        cdef Py_ssize_t box = 0, k
        cdef Contact contact
        cdef double along
        cdef bint at_an_end, turned
        cdef int i, count = 1
        for i in range(2):
            along = (x[i] - self.bounds[i, 0]) / (self.bounds[i, 1] - self.bounds[i, 0]) * self.boxes
            box = box * self.boxes + <Py_ssize_t>fmin(fmax(along, 0), self.boxes - 1)
        near[0].distance = near[1].distance = INFINITY
        for k in range(self.starts[box], self.starts[box + 1]):
            contact = self.side_contact(x, self.candidates[k], &at_an_end)
            if fabs(contact.distance) < fabs(near[0].distance):
                near[0] = contact
        for k in range(self.starts[box], self.starts[box + 1]):
            contact = self.side_contact(x, self.candidates[k], &at_an_end)
            turned = contact.normal[0] * near[0].normal[0] + contact.normal[1] * near[0].normal[1] < 0.95
            if turned and not at_an_end and 0 <= contact.distance < near[1].distance:
                near[1], count = contact, 2
        return count

    cdef int contacts(self, const double *x, Contact *near) noexcept nogil:
        """The walls near x, with signed distances. Returns how many."""
        cdef double r = fmax(sqrt(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]), 1e-300), slope, above, side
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
        if self.kind == CORRUGATED:  # the period is `size`, and a lid is at y = outer
            above = x[1] - self.height(x[0], &slope)
            r = sqrt(1 + slope * slope)
            near[0] = Contact(above / r, [-slope / r, 1 / r, 0])
            near[1] = Contact(self.outer - x[1], [0, -1, 0])
            return 2
        if self.kind == SLIT or self.kind == BALL:
            near[0] = Contact(self.size - r, [-x[0] / r, -x[1] / r, -x[2] / r])
            return 1
        if self.kind == SHELL or self.kind == OBSTACLE:  # a shell absorbs at r = size
            near[0] = Contact(r - self.size, [x[0] / r, x[1] / r, x[2] / r])
            near[1] = Contact(self.outer - r, [-x[0] / r, -x[1] / r, -x[2] / r])
            return 2
        # A wedge of half angle `size`, closed by an arc.
        near[0] = Contact(self.outer - r, [-x[0] / r, -x[1] / r, 0])
        side = 1 if x[1] > 0 else -1
        for k in range(1, 3):
            near[k] = Contact(x[0] * self.sine - side * x[1] * self.cosine, [self.sine, -side * self.cosine, 0])
            side = -side
        if self.cosine > 0:
            return 3
        if x[0] * self.cosine + fabs(x[1]) * self.sine < 0:  # the tip is nearest
            near[1] = Contact(r, [x[0] / r, x[1] / r, 0])
        return 2

    cdef inline double drift(self, const double *x) noexcept nogil:
        """A ramp's or a potential's velocity, over x."""
        cdef double r = fmax(sqrt(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]), 1e-300), cell
        cdef double away = 1 if self.kind == OBSTACLE else -1  # from the wall, along r
        if self.kind == RAMPS:
            return -self.rate / r if r > self.size else 0
        cell = fmax((away * (r - self.size) - self.nearest) * self.per_cell, 0)
        return away * self.drifts[<Py_ssize_t>cell] / r if cell < self.drifts.shape[0] else 0

    cdef int advance(self, double *x, double *v, Step step, Contact *walls, int count) except -1 nogil:
        """One step from a place with these `walls`. Returns 1 if the particle was absorbed."""
        cdef double move[3]
        cdef double free[3]
        cdef Contact ahead[3]
        cdef double before, along, push, square = step.spread * step.spread
        cdef bint straight
        cdef int i, k
        if self.swimming_dimension:
            self.swim(v, step.time, move)
        for i in range(self.dimension):
            if not self.swimming_dimension:
                before = v[i]
                v[i] = step.memory * before + step.kick * self.normal()
                move[i] = step.carry * (before + v[i])
            move[i] += step.spread * self.normal()
        if self.kind == RAMPS or self.drifts.shape[0]:  # Heun's rule
            before = self.drift(x) * step.time
            for i in range(3):
                free[i] = x[i] * (1 + before) + move[i] if i < self.dimension else 0
            push = self.drift(free) * step.time
            for i in range(self.dimension):
                move[i] += (before * x[i] + push * free[i]) / 2
        for k in range(count):
            along = 0
            for i in range(self.dimension):
                along += move[i] * walls[k].normal[i]
            # The chance of a contact is exp(-2 d0 d1 / square).
            if walls[k].distance * (walls[k].distance + along) > 12 * square:
                continue
            straight = self.kind == OUTLINE or self.kind == BOX or (self.kind == WEDGE and k > 0)
            if not straight:  # take the distance at the free end
                for i in range(3):
                    free[i] = x[i] + move[i] if i < self.dimension else 0
                self.contacts(free, ahead)
                along, walls[k].normal = ahead[k].distance - walls[k].distance, ahead[k].normal
            push = (sqrt(along * along + 2 * square * self.exponential()) - along) / 2 - walls[k].distance
            if push <= 0:
                continue
            if self.kind == SHELL and k == 0 and self.rate * push > self.diffusivity * self.exponential():
                return 1
            for i in range(self.dimension):
                move[i] += push * walls[k].normal[i]
        for i in range(self.dimension):
            x[i] += move[i]
        return 0

    cdef int settle(self, double *x, Contact *walls) noexcept nogil:
        """Mirror back what a curved wall or a corner has left outside. Returns the contacts."""
        cdef int i, k, count
        for _ in range(10000):
            count = self.contacts(x, walls)
            for k in range(count):
                if walls[k].distance < 0:
                    for i in range(self.dimension):
                        x[i] -= 2 * walls[k].distance * walls[k].normal[i]
                    break
            else:
                break
        return count

    cdef void locate(self, const double *x, const double *v, double *place, double *swim) noexcept nogil:
        """The coordinates of the bins, and the velocity's components that are recorded."""
        cdef double slope, period, r = fmax(sqrt(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]), 1e-300)
        cdef int i
        for i in range(3):
            place[i] = x[i] if i < self.dimension else 0.5
            swim[i] = v[i]
        if self.kind == BALL or self.kind == SHELL or self.kind == OBSTACLE:
            place[0], place[1] = r, 0.5
            swim[0], swim[1] = (x[0] * v[0] + x[1] * v[1] + x[2] * v[2]) / r, 0
        elif self.kind == WEDGE:
            place[0], place[1] = r, atan2(x[1], x[0])
        elif self.kind == CORRUGATED:
            place[0] = x[0] - self.size * floor(x[0] / self.size)
            place[1] = x[1] - self.height(x[0], &slope)
        for i in range(self.dimension):
            if self.periodic[i]:
                period = 2 * self.half_widths[i]
                place[i] = x[i] - period * floor(x[i] / period + 0.5)
            elif self.folded[i]:
                place[i] = self.half_widths[i] - fabs(x[i])
                swim[i] = -v[i] if x[i] > 0 else v[i]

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
        cdef double[::1] early_times = np.zeros(np.prod(shape))
        cdef double x[3]
        cdef double v[3]
        cdef double place[3]
        cdef double swim[3]
        cdef Contact walls[3]
        cdef Step steps[8]
        cdef Step step
        cdef double time = -warm_up, record, reach, early_clock = 0, late_clock = 0
        cdef long captures = 0
        cdef long long phase = 0, stride = <long long>fmax(1, fmin(0.05 * self.tau, duration / 4) / time_step)
        cdef Py_ssize_t index
        cdef int i, count, level
        for i in range(3):
            x[i] = start[i] if i < self.dimension else 0
        self.draw(v)
        for level in range(8):
            steps[level] = self.step_of(fmin(time_step * 2**level, fmax(time_step, self.tau / 4)))
        with nogil:
            count = self.settle(x, walls)
            while time < duration:
                level = 0
                if self.kind == SHELL:  # far from the sink, long steps are still exact
                    reach = fabs(v[0]) + fabs(v[1]) + fabs(v[2])
                    while level < 7 and 5 * steps[level + 1].spread + reach * steps[level + 1].time < walls[0].distance:
                        level += 1
                step = steps[level]
                phase += 1
                if time >= 0 and (self.kind == SHELL or phase % stride == 0):
                    record = step.time * (1 if self.kind == SHELL else stride)
                    self.locate(x, v, place, swim)
                    index = bin_index(place, span, counts)
                    if index >= 0:
                        sums[index, 0] += record
                        for i in range(axes):
                            sums[index, 1 + i] += record * swim[i]
                    if time < duration / 2:
                        early_clock += record
                        if index >= 0:
                            early_times[index] += record
                    else:
                        late_clock += record
                if self.advance(x, v, step, walls, count):
                    captures += time >= 0
                    for i in range(3):
                        x[i] = self.outer * walls[0].normal[i]
                    self.draw(v)
                count = self.settle(x, walls)
                time += step.time
        early = np.asarray(early_times)
        late = np.asarray(sums)[:, 0] - early
        has_halves = early_clock > 0 and late_clock > 0
        self.late_excess = late / late_clock - early / early_clock if has_halves else 0 * early
        return np.asarray(sums).reshape(*shape, 1 + axes), captures


cdef inline Py_ssize_t bin_index(const double *place, double[:, ::1] span, const Py_ssize_t[::1] counts) noexcept nogil:
    """Of the bin that holds a place, with the last axis counted fastest. It is -1 outside them."""
    cdef Py_ssize_t index = 0
    cdef double along
    cdef int i
    for i in range(counts.shape[0]):
        along = (place[i] - span[i, 0]) / (span[i, 1] - span[i, 0]) * counts[i]
        if not 0 <= along < counts[i]:
            return -1
        index = index * counts[i] + <Py_ssize_t>along
    return index
