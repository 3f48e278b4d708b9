# The walls of an arena: how far a point is from each, and in which direction.

cdef enum Kind:
    SLIT, RAMPS, BALL, WEDGE, CORRUGATED, SHELL, OUTLINE, BOX, OBSTACLE

KINDS = {
    "slit": SLIT, "ramps": RAMPS, "ball": BALL, "wedge": WEDGE, "corrugated": CORRUGATED,
    "shell": SHELL, "outline": OUTLINE, "box": BOX, "obstacle": OBSTACLE,
}

cdef enum:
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


@cython.final
@cython.internal
cdef class Walls:
    """`Walkers` explains the kinds, and their sizes."""

    cdef Kind kind
    cdef int dimension
    cdef double size, outer
    cdef double sine, cosine  # of a wedge's half angle
    cdef const double[:, ::1] harmonics
    cdef double half_widths[3]
    cdef bint periodic[3]
    # An outline
    cdef const double[:, ::1] sides, grid_extent
    cdef const Py_ssize_t[::1] starts, candidates
    cdef int boxes_per_axis

    def __init__(self, kind, int dimension, double size, double outer, harmonics, outline, half_widths, periodic):
        if not 1 <= dimension <= 3 or np.shape(harmonics)[1:] != (2,):
            raise ValueError("malformed arena")
        self.kind = KINDS[kind]
        self.dimension = dimension
        self.harmonics = harmonics
        self.size = size
        self.outer = outer
        self.sine = sin(size)
        self.cosine = cos(size)
        if self.kind == OUTLINE:
            self.set_outline(outline[0], outline[1], outline[2], outline[3])
        if self.kind == BOX and len(half_widths) != dimension:
            raise ValueError("malformed box")
        for axis in range(dimension):
            self.half_widths[axis] = half_widths[axis] if self.kind == BOX else size
            self.periodic[axis] = axis in periodic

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
            near[0] = Contact(r - self.size if self.size else INFINITY, [x[0] / r, x[1] / r, x[2] / r])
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
