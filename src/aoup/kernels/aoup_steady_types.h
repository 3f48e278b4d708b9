/* A field of a steady module with ranges: piecewise polynomials in eps, in one size and in the depth.

   Each of the three is mapped to a number from 1 upwards, whose exponent and top bits name a piece, as in
   aoup_table_types.h. A polynomial's argument is that number less the piece's centre. */
#ifndef AOUP_STEADY_TYPES_H
#define AOUP_STEADY_TYPES_H

#include "aoup_types.h"

enum { AOUP_EPS, AOUP_SIZE, AOUP_RANGES };
enum { AOUP_STEADY_PROFILES = 3 }; /* of a field: the components of a vector, and the density */
enum { AOUP_STEADY_TABLES = 2 * AOUP_STEADY_PROFILES }; /* with those of a slit's other half */

/* A parameter p is mapped to 1 + slope (p - start), which is held below `end`. */
typedef struct {
    double start, slope, end;
} aoup_branch;

/* A range through 0 has a second branch for the negative values. Its pieces follow those of the first. */
typedef struct {
    int is_argument; /* A fixed parameter has one piece and one term, and counts as 0. */
    double lowest, highest;
    int branches;
    int octaves; /* of the first branch */
    aoup_branch branch[2];
} aoup_range;

/* The depth is mapped to u = 1 + (slope + slope_per_eps eps) (depth - anchor). If the side runs `to_centre`,
   that slope is divided by size - anchor, so that the centre has the same u at every size. From u = end on,
   a last piece holds the limit. Each further side takes over `below` some depth. */
typedef struct {
    double below, anchor, slope, slope_per_eps, end;
    int to_centre;
    int first; /* the number of its first piece */
} aoup_steady_side;

/* One profile. Each doubling has 2^bits pieces. */
typedef struct {
    /* [eps piece][size piece][depth piece][eps power][size power][depth power] */
    const double *coefficients;
    int range_bits[AOUP_RANGES], range_pieces[AOUP_RANGES], range_terms[AOUP_RANGES];
    int bits, pieces, terms; /* in the depth */
    int sides;
    const aoup_steady_side *side;
} aoup_steady_table;

/* Where the fluid is, and which parameters are arguments. The depth is direction * (r - origin). */
typedef struct {
    aoup_range range[AOUP_RANGES];
    double origin, direction;
    int origin_is_size;
    int mirrored; /* whether r is |x| */
    int closed;   /* whether the fluid ends at r = 0 */
    int endless;  /* whether it goes on at negative depths, as in a ramp */
    double period, period_start; /* If it is positive, the tables hold one period. */
    double least_divisor; /* Below this density a quotient would magnify its tables' errors too much, and is NaN. */
} aoup_steady_domain;

/* How a field's outputs follow from its profiles. */
enum {
    AOUP_SCALAR,   /* the one profile, with no position among the arguments */
    AOUP_DENSITY,  /* each, held above zero */
    AOUP_VECTOR,   /* each, with its sign changed in the mirror image */
    AOUP_QUOTIENT, /* those of a vector over the last, which is the density */
    AOUP_GRADIENT  /* the one profile's derivative in each argument */
};

/* The first tables are the profiles. In the mirror image, profile k is the table `image[k]`. */
typedef struct {
    const aoup_steady_domain *domain;
    int kind, profiles, tables;
    const aoup_steady_table *table[AOUP_STEADY_TABLES];
    int image[AOUP_STEADY_PROFILES];
} aoup_steady_field;

/* A point may lie this far beyond a wall, relative to the wall's position, or to 1 if that is zero. */
#define AOUP_WALL_SLACK (4 * DBL_EPSILON)

#endif
