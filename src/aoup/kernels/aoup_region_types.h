/* A field on a mesh, as a polynomial in each cell. solve/shapes/locating.py fills these.

   point -> view (units, period, far field) -> a box of the grid -> its candidate cells
         -> undo a cell's bend -> test its sides -> (xi, eta) in [-1, 1] -> the polynomials */
#ifndef AOUP_REGION_TYPES_H
#define AOUP_REGION_TYPES_H

#include "aoup_types.h"

enum { AOUP_MAX_TERMS = 12, AOUP_BULGE_TERMS = 9, AOUP_MAX_FUNCTIONS = 256, AOUP_DIFFUSING = -1 };

typedef struct {
    double origin[2], per_length;
    double period;                /* of x, or 0 */
    double lowest[2], highest[2]; /* x and y are held within these */
    double wall[2], far[2];       /* a wedge's upper wall, and where it ends: along, and away */
    double size;                  /* the least that a rounding is relative to */
} aoup_view;

/* Its boxes are even within each doubling of 1 + scale |x - middle|. */
typedef struct {
    double middle, scale;
    int bits, octaves;
} aoup_grid_axis;

/* Inside, normal_x x + normal_y y + offset >= 0 for each side. A triangle repeats one.
   inverse (x - middle) = (xi, eta) + taper xi eta. */
typedef struct {
    double normal_x[4], normal_y[4], offset[4], middle[2], inverse[2][2], taper[2];
} aoup_cell;

/* `Bend` of solve/shapes/cells.py. `along` is half the chord over its square, `square`. */
typedef struct {
    double middle[2], along[2], square, slope[2], q[AOUP_BULGE_TERMS];
} aoup_bend;

/* Adds weight * polynomial `row` * two functions of the propulsion to an output, or to the divisor
   that follows them. The gradient of the sum for AOUP_DIFFUSING is taken from the first two. */
typedef struct {
    int32_t target, row, first, second;
    double weight;
} aoup_summand;

typedef struct {
    aoup_view view;
    aoup_grid_axis axis[2];
    const int32_t *starts, *candidates, *bend_of;
    const aoup_cell *cells;
    const aoup_bend *bends;
    const double *polynomials; /* [cell][row][terms][terms], and then 16 to spare */
    const aoup_summand *summands;
    int terms, rows, count, functions, outputs, quotient, nonnegative, diffuses;
    int propulsions; /* 1 is an angle, and 2 are Hermite's arguments */
    double per_propulsion;
    double coarseness; /* as in aoup_call */
} aoup_region;

#endif
