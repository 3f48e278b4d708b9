# The walls of an arena: how far a point is from each, and in which direction.

cdef enum Kind:
    SLIT, RAMPS, BALL, WEDGE, CORRUGATED, SHELL, OUTLINE, BOX, OBSTACLE

KINDS = {
    "slit": SLIT, "ramps": RAMPS, "ball": BALL, "wedge": WEDGE, "corrugated": CORRUGATED,
    "shell": SHELL, "outline": OUTLINE, "box": BOX, "obstacle": OBSTACLE,
}

cdef enum:
    MOST_REFLECTIONS = 10000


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
    cdef Outline outline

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
            self.outline = Outline(outline, periodic)
        if self.kind == BOX and len(half_widths) != dimension:
            raise ValueError("malformed box")
        for axis in range(dimension):
            self.half_widths[axis] = half_widths[axis] if self.kind == BOX else size
            self.periodic[axis] = self.kind == BOX and axis in periodic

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
            return self.outline.contacts(x, near)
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
