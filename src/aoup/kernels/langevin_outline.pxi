# Walls in the plane that are made of straight sides. solve/shapes/enclosure.py makes their tables.

cdef struct Side:
    double start[2]
    double end[2]
    double normals[2][2]  # the sum of those that meet at its start, and at its end
    double along[2]  # of length 1. The fluid is on its left.
    double length


@cython.final
@cython.internal
cdef class Outline:
    """The sides, and a grid of boxes that lists those near each. A periodic axis repeats the grid."""

    cdef const double[:, ::1] sides, extent, tips
    cdef const double[::1] clearances
    cdef const Py_ssize_t[::1] starts, candidates
    cdef int boxes_per_axis
    cdef double diagonal  # of a box
    cdef bint periodic[2]
    cdef double reach  # of the next step. `contacts` may leave out a wall that is farther.
    cdef double room  # No wall is nearer to the point that `contacts` saw last.

    def __init__(self, tables, periodic):
        """Checks every index, since the steps do not."""
        self.sides = np.array(tables.sides, float)
        self.extent = np.array(tables.extent, float).reshape(2, 2)
        self.starts = np.array(tables.starts, np.intp)
        self.candidates = np.array(tables.candidates, np.intp)
        self.boxes_per_axis = round(sqrt(len(self.starts) - 1))
        boxes = self.boxes_per_axis**2
        self.tips = np.array(tables.tips, float).reshape(boxes, 2)
        self.clearances = np.array(tables.clearances, float).reshape(boxes)
        self.diagonal = np.hypot(*np.diff(self.extent).ravel()) / self.boxes_per_axis
        self.reach = INFINITY
        for axis in range(2):
            self.periodic[axis] = axis in periodic
        has_its_sides = 0 <= np.min(self.candidates) and np.max(self.candidates) < len(self.sides)
        has_its_lists = len(self.starts) == boxes + 1 and np.max(self.starts) <= len(self.candidates)
        has_empty_box = (np.diff(self.starts, prepend=-1) < 1).any()
        if not (has_its_sides and has_its_lists) or has_empty_box or self.sides.shape[1] * sizeof(double) != sizeof(Side):
            raise ValueError("malformed outline")

    cdef inline Py_ssize_t box_of(self, const double *x, double *wrapped) noexcept nogil:
        """The box that holds x. `wrapped` gets x, moved by whole periods into the grid."""
        cdef Py_ssize_t box = 0
        cdef double width, share, periods
        cdef int i
        for i in range(2):
            width = self.extent[i, 1] - self.extent[i, 0]
            share = (x[i] - self.extent[i, 0]) / width
            periods = floor(share) if self.periodic[i] else 0
            wrapped[i] = x[i] - periods * width
            share = (share - periods) * self.boxes_per_axis
            box *= self.boxes_per_axis
            if share > 0:
                box += <Py_ssize_t>share if share < self.boxes_per_axis else self.boxes_per_axis - 1
        return box

    cdef inline double distance_from_tip(self, const double *x) noexcept nogil:
        """From about the nearest corner that juts into the fluid. It is infinite if there is none."""
        cdef double at[2]
        cdef Py_ssize_t box = self.box_of(x, at)
        cdef double away_x = at[0] - self.tips[box, 0], away_y = at[1] - self.tips[box, 1]
        return sqrt(away_x * away_x + away_y * away_y)

    cdef inline const Side *candidate(self, Py_ssize_t k) noexcept nogil:
        return <const Side *>&self.sides[self.candidates[k], 0]

    cdef int contacts(self, const double *x, Contact *near) noexcept nogil:
        """The nearest point of the walls, and in a corner the other side. Returns how many."""
        cdef double at[2]
        cdef Py_ssize_t box = self.box_of(x, at), k
        cdef const Side *side
        cdef const Side *nearest = self.candidate(self.starts[box])
        cdef double square, least_square = INFINITY, across
        cdef int count = 1
        self.room = self.clearances[box]
        if self.room > self.reach:
            return 0
        for k in range(self.starts[box], self.starts[box + 1]):
            side = self.candidate(k)
            square = across_side(side, at) ** 2 + beyond_ends(side, at) ** 2
            nearest = side if square < least_square else nearest
            least_square = min(square, least_square)
        near[0] = contact_with(nearest, at)
        self.room = near[0].distance
        if self.room > self.reach:
            return 0
        near[1].distance = INFINITY
        for k in range(self.starts[box], self.starts[box + 1]):
            side = self.candidate(k)
            if side.along[0] * near[0].normal[1] - side.along[1] * near[0].normal[0] >= 0.95:
                continue  # It faces the same way.
            across = across_side(side, at)
            if 0 <= across < near[1].distance and beyond_ends(side, at) == 0:
                near[1] = contact_with(side, at)
                count = 2
        return count

    cdef bint blocks(self, const double *start, const double *end, double rooms) noexcept nogil:
        """Whether the line between two points enters a wall. `rooms` is the sum of their `room`s.

        A box lists every side within a diagonal of it, so boxes two diagonals apart have them all.
        """
        cdef double move_x = end[0] - start[0], move_y = end[1] - start[1]
        cdef double length = sqrt(move_x * move_x + move_y * move_y)
        cdef double on_line[2]
        cdef double at[2]
        cdef double share
        cdef Py_ssize_t box, k
        cdef int part, parts
        if length < rooms:
            return False
        parts = 1 + <int>(length / (2 * self.diagonal))
        for part in range(parts):
            share = (part + 0.5) / parts
            on_line[0] = start[0] + share * move_x
            on_line[1] = start[1] + share * move_y
            box = self.box_of(on_line, at)
            at[0] -= share * move_x  # the start, in the same period
            at[1] -= share * move_y
            for k in range(self.starts[box], self.starts[box + 1]):
                if enters(self.candidate(k), at, move_x, move_y):
                    return True
        return False


cdef inline double across_side(const Side *side, const double *x) noexcept nogil:
    """The distance from a side's line. It is positive towards the fluid."""
    return (x[1] - side.start[1]) * side.along[0] - (x[0] - side.start[0]) * side.along[1]


cdef inline double beyond_ends(const Side *side, const double *x) noexcept nogil:
    """How far x is along a side's line past its end, or as a negative number before its start."""
    cdef double along = (x[0] - side.start[0]) * side.along[0] + (x[1] - side.start[1]) * side.along[1]
    return along - min(max(along, 0.0), side.length)


cdef inline Contact contact_with(const Side *side, const double *x) noexcept nogil:
    """The contact with a side's nearest point. At an end, the normals that meet there give the sign."""
    cdef double beyond = beyond_ends(side, x)
    if beyond == 0:
        return Contact(across_side(side, x), [-side.along[1], side.along[0], 0])
    cdef double away_x = x[0] - (side.end[0] if beyond > 0 else side.start[0])
    cdef double away_y = x[1] - (side.end[1] if beyond > 0 else side.start[1])
    cdef double distance = fmax(sqrt(away_x * away_x + away_y * away_y), 1e-300)
    if away_x * side.normals[beyond > 0][0] + away_y * side.normals[beyond > 0][1] < 0:
        distance = -distance
    return Contact(distance, [away_x / distance, away_y / distance, 0])


cdef inline bint enters(const Side *side, const double *x, double move_x, double move_y) noexcept nogil:
    """Whether a move from x crosses a side from the fluid."""
    cdef double approach = move_x * side.along[1] - move_y * side.along[0]
    # Over `approach`, this is how far along the side the two lines meet.
    cdef double meeting = (x[1] - side.start[1]) * move_x - (x[0] - side.start[0]) * move_y
    return 0 <= across_side(side, x) < approach and 0 <= meeting <= approach * side.length
