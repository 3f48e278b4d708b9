/* A field on a mesh, as a polynomial in each cell. solve/shapes/locating.py fills these.

   point -> view (units, period, far field) -> a box of the grid -> its candidate cells
         -> undo a cell's bend -> test its sides -> (xi, eta) in [-1, 1] -> the polynomials */
#ifndef AOUP_REGION_TYPES_H
#define AOUP_REGION_TYPES_H

#include "aoup_packed.h"
#include "aoup_types.h"

enum {
    AOUP_USUAL_TERMS = 12,    /* of a cell's polynomial, in each coordinate: the most that a class has */
    AOUP_MAX_TERMS = 14,      /* in the finer solve that checks a steady module */
    AOUP_BULGE_TERMS = 9,     /* of a bend's polynomial q */
    AOUP_MAX_FUNCTIONS = 256, /* of one component of the propulsion */
    AOUP_SPARE = 16,          /* doubles after the last polynomial, which a vector's load may touch */
    AOUP_DIFFUSING = -1,      /* a summand's target that is no output */
    AOUP_NO_CELL = -1,
    AOUP_STRAIGHT = -1 /* the bend of a cell that has none */
};

/* How a caller's point is taken into the mesh. */
typedef struct {
    double origin[2], per_length;
    double period;                /* of x, or 0 */
    double lowest[2], highest[2]; /* x and y are held within these */
    double wall[2];               /* the direction of a wedge's upper wall */
    double far[2];                /* where a wedge's mesh ends: along that wall, and away from it */
    double size;                  /* the least that a rounding is relative to */
} aoup_view;

/* One axis of the grid. It has 2^bits even boxes within each doubling of 1 + scale |x - middle|. */
typedef struct {
    double middle, scale;
    int bits, octaves;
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
    const int32_t *starts, *candidates; /* Box k lists the candidates from starts[k] to starts[k + 1]. */
    const int32_t *bend_of;             /* for each cell */
    const aoup_cell *cells;
    const aoup_bend *bends;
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

#endif
