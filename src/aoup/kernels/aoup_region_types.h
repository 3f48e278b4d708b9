/* A field on a mesh, as a polynomial in each cell. solve/shapes/locating.py fills these.

   point -> view (units, periods, far field) -> a box of the grid -> its candidate cells
         -> undo a cell's bend -> test its sides -> (xi, eta) in [-1, 1] -> the polynomials

   A periodic mesh may stick out of the rectangle into which points are wrapped. The cells that do so
   have images inside it, which are listed after the cells and share their polynomials. */
#ifndef AOUP_REGION_TYPES_H
#define AOUP_REGION_TYPES_H

#include "aoup_packed.h"
#include "aoup_types.h"

enum {
    AOUP_MAX_TERMS = 16,      /* of a cell's polynomial, in each coordinate */
    AOUP_BULGE_TERMS = 9,     /* of a bend's polynomial q */
    AOUP_MAX_FUNCTIONS = 256, /* of one component of the propulsion */
    AOUP_SPARE = 16,          /* doubles after the last polynomial, which a vector's load may touch */
    AOUP_RUN = 256,           /* points that go through each step together */
    AOUP_DIFFUSING = -1,      /* a summand's target that is no output */
    AOUP_NO_CELL = -1,
    AOUP_STRAIGHT = -1 /* the bend of a cell that has none */
};

/* How a caller's point is taken into the mesh. */
typedef struct {
    double origin[2], per_length;
    double period[2], middle[2];  /* A coordinate whose period is not 0 is wrapped about its middle. */
    double lowest[2], highest[2]; /* x and y are held within these */
    double wall[2];               /* the direction of a wedge's upper wall */
    double far[2];                /* where a wedge's mesh ends: along that wall, and away from it */
    double size;                  /* the least that a rounding is relative to */
} aoup_view;

/* One axis of the grid. It has 2^bits even boxes within each of the first `octaves` doublings of
   1 + scale |x - middle|, and two within each of the `far_octaves` that follow. */
typedef struct {
    double middle, scale;
    int bits, octaves, far_octaves;
} aoup_grid_axis;

/* A straight cell. Inside, normal_x x + normal_y y + offset >= 0 for each side. A triangle repeats one.
   inverse (x - middle) = (xi, eta) + taper xi eta. */
typedef struct {
    double normal_x[4], normal_y[4], offset[4], middle[2], inverse[2][2], taper[2];
} aoup_cell;

/* `Bend` of solve/shapes/cells.py, which curves a triangle's side from s = -1 to 1. A point moves along
   the normal n by a b q(s), where a = (1 - s) / 2 + slope[0] n and b = (1 + s) / 2 + slope[1] n.
   `along` is half the chord, divided by `square`, the square of its length. */
typedef struct {
    double middle[2], along[2], square, slope[2], q[AOUP_BULGE_TERMS];
} aoup_bend;

/* Adds weight * polynomial `row` * two functions of the propulsion to an output, or to the divisor
   that follows them. The gradient of the sum for AOUP_DIFFUSING is subtracted from the first two outputs. */
typedef struct {
    int32_t target, row, first, second;
    double weight;
} aoup_summand;

typedef struct {
    aoup_view view;
    aoup_grid_axis axis[2];
    const int32_t *starts, *candidates; /* Box k lists those from starts[k] to starts[k + 1]. One more follows. */
    const int32_t *bend_of;             /* for each cell, and each image */
    const int32_t *original_of;         /* likewise: the cell whose polynomials it has */
    const aoup_cell *cells;
    const aoup_bend *bends;    /* NULL if there is none */
    const double *polynomials; /* [cell][row][terms][terms], and then AOUP_SPARE */
    const aoup_packed *packed; /* what stands for `polynomials` if that is NULL */
    const aoup_summand *summands;
    int terms, rows;
    int count;     /* of the summands */
    int functions; /* of each component of the propulsion */
    int outputs, quotient, nonnegative; /* as in aoup_assembly */
    int diffuses;                       /* whether any summand is for AOUP_DIFFUSING */
    int is_gradient; /* whether the two outputs are derivatives in the caller's x and y */
    int propulsions; /* 1 is an angle, and 2 are Hermite's arguments */
    double per_propulsion;
    double coarseness; /* as in aoup_call */
} aoup_region;

/* A run of points on their way through the kernel. Each pair of rows is for x and y. */
typedef struct {
    double at[2][AOUP_RUN];       /* in the mesh */
    double slack[AOUP_RUN];       /* by how much a rounding may have taken the point out of its cell */
    double straight[2][AOUP_RUN]; /* with the cell's bend undone */
    double local[2][AOUP_RUN];    /* xi and eta */
    uint64_t box[AOUP_RUN];
    int cell[AOUP_RUN]; /* or image, or AOUP_NO_CELL */
    int bend[AOUP_RUN]; /* that has been undone, while the cell is sought */
} aoup_points;

#endif
