# cython: language_level=3, auto_pickle=False, boundscheck=False, wraparound=False, cdivision=True
"""The Langevin equations, stepped in the caller's units.

    dx = (v + force / friction) dt + sqrt(2 D) dW,      tau dv = -v dt + sqrt(2 tau variance) dW'

A step draws v and its integral exactly. A particle of constant speed instead turns by rotational
diffusion, in short steps, and tumbles or switches its state at exact times. Either kind may circle.

Near a wall, the distance from it is taken as a Brownian bridge, whose deepest excursion is drawn too
(Lepingle's scheme), so no contact is missed. At a flat wall that is exact while the propulsion stays
the same, so a step need not resolve the thin layer there.

    langevin_noise.pxi         the random numbers
    langevin_propulsion.pxi    the free motion
    langevin_walls.pxi         the distances from the walls
    langevin_outline.pxi       those from walls of any shape
    langevin_forces.pxi        ramps, potentials and gravity
    langevin_crowd.pxi         particles that push each other, where `Walkers` are independent
"""

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, M_PI, NAN
from libc.math cimport atan2, copysign, cos, exp, expm1, fabs, floor, fmax, fmin, isnan, sin, sqrt, tanh

import numpy as np

cdef enum:
    STEP_LEVELS = 8  # lengths of step, each twice the one before
    MOST_PARTS_AT_A_TIP = 100  # into which a step is cut

# The nearest point of one wall, as a walker sees it.
cdef struct Contact:
    double distance  # negative beyond the wall
    double normal[3]  # into the fluid


cdef inline double length_of(const double *vector) noexcept nogil:
    """It is never zero, so that it can divide."""
    return fmax(sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]), 1e-300)


include "langevin_noise.pxi"
include "langevin_propulsion.pxi"
include "langevin_outline.pxi"
include "langevin_walls.pxi"
include "langevin_forces.pxi"
include "langevin_crowd.pxi"


cdef class Walkers:
    """Moves one particle after another through an arena, whose `kind` is one of these:

        slit, ball    A wall at r = size.
        ramps         No wall. Beyond r = size, a particle drifts back at the speed `rate`.
        obstacle      Walls at r = outer, and at r = size unless that is 0.
        shell         Likewise, but the inner wall absorbs, with the reactivity `rate`.
        wedge         Of half angle `size`, and closed by an arc at r = outer.
        corrugated    Of period `size`, with cosine and sine `harmonics`. A lid is at y = outer.
        box           It has `half_widths`, and no walls on the axes that are `periodic`.
        outline       `outline` is a `solve.arena.OutlineTables`, which repeats along the `periodic` axes.

    With a `swimming_dimension` the speed is constant, and `tumbling` is the tumbles' share of 1/tau.
    Or else the swimmer has `states`, and goes from state i to state j at `rates[i][j]`. A state's row
    holds its speed, rotational diffusivity, tumble rate, tumble angle (NaN for a uniform tumble),
    longest step, and share of the time. A particle in the plane may circle at `angular_velocity`.

    `drifts` are a potential's, away from the wall, in equal cells between the distances `pushed`.
    `drifts_along_x` are in equal cells across the whole arena. Gravity adds the velocity `sinking`
    along -x.

    On an axis that is `folded`, the bins are in the distance from the nearer wall, so that both walls
    stand for a single one. Gravity then pulls towards the nearer one. The bins' first coordinate has
    the value `middle` at x = 0.

    After a run, `late_excess` holds for each bin the share of the second half of the run that the
    walker spent there, minus that of the first half. In a steady state its mean is zero.
    `mean_velocity` is along x and y. `track` holds both at the start, and after each `leg` of so many steps.
    """

    cdef Noise noise
    cdef Propulsion propulsion
    cdef Walls walls
    cdef Forces forces
    cdef Kind kind
    cdef int dimension
    cdef double reactivity, middle
    cdef bint folded[3]

    cdef readonly object late_excess, track, mean_velocity

    def __init__(
        self, kind, int dimension, double size, double outer, double rate, harmonics,
        double tau, double variance, double diffusivity, generator,
        int swimming_dimension=0, double tumbling=0, drifts=(), pushed=(0, 1), outline=None,
        half_widths=(), periodic=(), folded=(),
        double angular_velocity=0, states=(), rates=(), drifts_along_x=(), double sinking=0, double middle=0,
    ):
        self.noise = Noise(generator)
        self.walls = Walls(kind, dimension, size, outer, harmonics, outline, half_widths, periodic)
        self.propulsion = Propulsion(
            self.noise, dimension, tau, variance, diffusivity, swimming_dimension, tumbling,
            angular_velocity, states, rates,
        )
        self.forces = Forces(self.walls, rate, drifts, pushed, drifts_along_x, sinking, 0 in folded)
        self.kind = self.walls.kind
        self.dimension = dimension
        self.reactivity = rate
        self.middle = middle
        for axis in range(dimension):
            self.folded[axis] = axis in folded

    # One step

    cdef int advance(self, double *x, double *v, const Step *step, Contact *walls, int count) except -1 nogil:
        """One step from a place with these `walls`. Returns 1 if the particle was absorbed."""
        cdef double move[3]
        cdef double free_end[3]
        cdef Contact at_free_end[3]
        cdef double variance = step.spread * step.spread
        cdef double gain, excursion, push
        cdef bint is_straight
        cdef int i, k
        self.propulsion.move_freely(v, step, move)
        self.forces.add_drift(x, step.time, move)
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
                self.walls.contacts(free_end, at_free_end)
                gain = at_free_end[k].distance - walls[k].distance
                walls[k].normal = at_free_end[k].normal
            # The wall pushes back by as much as the bridge's deepest excursion would pass it.
            excursion = (sqrt(gain * gain + 2 * variance * self.noise.exponential()) - gain) / 2
            push = excursion - walls[k].distance
            if push <= 0:
                continue
            # A shell's inner wall absorbs with the chance 1 - exp(-rate push / D).
            if self.kind == SHELL and k == 0 and self.reactivity * push > self.propulsion.diffusivity * self.noise.exponential():
                return 1
            for i in range(self.dimension):
                move[i] += push * walls[k].normal[i]
        for i in range(self.dimension):
            x[i] += move[i]
        return 0

    cdef int advance_by_events(self, double *x, double *v, double time, Contact *walls, int count) except -1 nogil:
        """Like `advance`, in parts that end at each tumble and switch, however quickly those follow."""
        cdef Step part
        while True:
            part = self.propulsion.step_of(fmin(fmin(time, self.propulsion.until_event), self.propulsion.longest_step))
            if self.advance(x, v, &part, walls, count):
                return 1
            time -= part.time
            if time <= 0:
                return 0
            count = self.walls.settle(x, walls)

    cdef int advance_in_outline(self, double *x, double *v, const Step *step, Contact *walls, int count) except -1 nogil:
        """Like `advance` and then `settle`, whose count it returns.

        A contact treats a side as an endless line, which would lengthen a tip by about a step's
        spread. So near a tip the step is taken in shorter parts. A wall that was no contact may still
        be in the way, and a thin one could be passed. That rare move is undone.
        """
        cdef double time = step.time, allowed, room, reach, speed
        cdef double before[2]
        cdef Step part
        while time > 0:
            speed = self.propulsion.pace * length_of(v)
            reach = self.walls.outline.distance_from_tip(x) / 3
            allowed = time
            if reach < step.spread + speed * step.time:
                allowed = fmin(reach * reach / (2 * self.propulsion.diffusivity), reach / speed)
                allowed = fmin(time, fmax(allowed, step.time / MOST_PARTS_AT_A_TIP))
            if self.propulsion.state_count:
                allowed = fmin(fmin(allowed, self.propulsion.until_event), self.propulsion.longest_step)
            part = step[0] if allowed == step.time else self.propulsion.step_of(allowed)
            before[0] = x[0]
            before[1] = x[1]
            room = self.walls.outline.room
            self.advance(x, v, &part, walls, count)
            self.walls.outline.reach = 4 * step.spread + 2 * speed * step.time
            count = self.walls.settle(x, walls)
            if self.walls.outline.blocks(before, x, room + self.walls.outline.room):
                x[0] = before[0]
                x[1] = before[1]
                count = self.walls.settle(x, walls)
            time -= part.time
        return count

    # A run

    cdef void locate(self, const double *x, const double *v, double *place, double *velocity) noexcept nogil:
        """The walker's coordinates on the axes of the bins, and the velocity that is recorded there.

        An axis that is not used runs from 0 to 1, and the walker is in its middle. A particle that
        circles has its velocity along the wall there: along y, or counter-clockwise.
        """
        cdef bint circles = self.propulsion.angular_velocity != 0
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
            velocity[1] = (x[0] * v[1] - x[1] * v[0]) / r if circles else 0
        elif self.kind == WEDGE:
            place[0] = r
            place[1] = atan2(x[1], x[0])
        elif self.kind == CORRUGATED:
            place[0] = x[0] - self.walls.size * floor(x[0] / self.walls.size)
            place[1] = x[1] - self.walls.height(x[0], &slope)
        elif self.kind == OUTLINE:
            self.walls.outline.box_of(x, place)
        for i in range(self.dimension):
            if self.walls.periodic[i]:
                period = 2 * self.walls.half_widths[i]
                place[i] = x[i] - period * floor(x[i] / period + 0.5)
            elif self.folded[i]:
                place[i] = self.walls.half_widths[i] - fabs(x[i])
                velocity[i] = -v[i] if x[i] > 0 else v[i]
        if circles and self.folded[0] and x[0] > 0:
            velocity[1] = -v[1]  # A half turn keeps the sense of the circles, as a mirror would not.
        place[0] += self.middle
        for i in range(3):
            velocity[i] *= self.propulsion.pace

    def run(self, start, double warm_up, double duration, double time_step, extent, shape, long long leg=0):
        """One walker. Returns its sums over the bins, and how often it was captured.

        The bins have two or three axes. The sums have one more, which holds the time and then each
        axis's velocity times time. With several states, the time in each follows.
        """
        cdef int axes = len(shape)
        if not 2 <= axes <= 3:
            raise ValueError("malformed bins")
        cdef const Py_ssize_t[::1] counts = np.array(shape, np.intp)
        cdef double[:, ::1] span = np.array(extent, float).reshape(axes, 2)
        cdef int populations = self.propulsion.state_count if self.propulsion.state_count > 1 else 0
        cdef double[:, ::1] sums = np.zeros((np.prod(shape), 1 + axes + populations))
        cdef double[:, ::1] track = np.zeros((<Py_ssize_t>(duration / time_step / leg) + 2 if leg > 0 else 0, 2))
        cdef Py_ssize_t tracked = 0
        cdef double[::1] early_times = np.zeros(np.prod(shape))  # in each bin, in the first half
        cdef double early_clock = 0, late_clock = 0  # the time that is recorded in each half
        cdef double x[3]
        cdef double v[3]
        cdef double place[3]
        cdef double velocity[3]
        cdef Contact walls[3]
        cdef Step steps[STEP_LEVELS]
        cdef const Step *step
        cdef double time = -warm_up, weight, first_x = 0, first_y = 0, first_time = 0
        cdef bint is_captured
        cdef long captures = 0
        cdef long long steps_taken = 0, steps_counted = 0
        # Steps that follow each other are alike, so only one in `stride` is recorded.
        cdef long long stride = <long long>fmax(1, fmin(0.05 * self.propulsion.tau, duration / 4) / time_step)
        cdef Py_ssize_t index
        cdef int i, wall_count, level
        for i in range(3):
            x[i] = start[i] if i < self.dimension else 0
        self.propulsion.draw_velocity(v)
        for level in range(STEP_LEVELS):
            steps[level] = self.propulsion.step_of(fmin(time_step * 2**level, fmax(time_step, self.propulsion.tau / 4)))
        if self.kind == OUTLINE:
            self.walls.outline.reach = INFINITY
        with nogil:
            wall_count = self.walls.settle(x, walls)
            while time < duration:
                # Far from a sink, long steps are still exact. They differ, so each is recorded.
                level = longest_level(steps, v, self.propulsion.pace, walls[0].distance) if self.kind == SHELL else 0
                step = &steps[level]
                steps_taken += 1
                if time >= 0:
                    if not steps_counted:
                        first_x, first_y, first_time = x[0], x[1], time
                    if steps_counted == tracked * leg and tracked < track.shape[0]:
                        track[tracked, 0] = x[0]
                        track[tracked, 1] = x[1]
                        tracked += 1
                    steps_counted += 1
                if time >= 0 and (self.kind == SHELL or steps_taken % stride == 0):
                    weight = step.time * (1 if self.kind == SHELL else stride)
                    self.locate(x, v, place, velocity)
                    index = bin_index(place, span, counts)
                    if index >= 0:
                        sums[index, 0] += weight
                        for i in range(axes):
                            sums[index, 1 + i] += weight * velocity[i]
                        if populations:
                            sums[index, 1 + axes + self.propulsion.state] += weight
                    if time < duration / 2:
                        early_clock += weight
                        if index >= 0:
                            early_times[index] += weight
                    else:
                        late_clock += weight
                time += step.time
                if self.kind == OUTLINE:
                    wall_count = self.advance_in_outline(x, v, step, walls, wall_count)
                    continue
                if self.propulsion.state_count:
                    is_captured = self.advance_by_events(x, v, step.time, walls, wall_count)
                else:
                    is_captured = self.advance(x, v, step, walls, wall_count)
                if is_captured:
                    # A captured walker starts again at the outer wall.
                    if steps_counted:
                        captures += 1
                    for i in range(3):
                        x[i] = self.walls.outer * walls[0].normal[i]
                    self.propulsion.draw_velocity(v)
                wall_count = self.walls.settle(x, walls)
        early = np.asarray(early_times)
        late = np.asarray(sums)[:, 0] - early
        has_halves = early_clock > 0 and late_clock > 0
        self.late_excess = late / late_clock - early / early_clock if has_halves else 0 * early
        self.track = np.asarray(track)[:tracked]
        self.mean_velocity = np.array([x[0] - first_x, x[1] - first_y]) / (time - first_time if steps_counted else NAN)
        return np.asarray(sums).reshape(*shape, -1), captures


cdef inline int longest_level(const Step *steps, const double *v, double pace, double distance) noexcept nogil:
    """The longest of the steps that stays five standard deviations short of that distance."""
    cdef double speed_bound = pace * (fabs(v[0]) + fabs(v[1]) + fabs(v[2]))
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
