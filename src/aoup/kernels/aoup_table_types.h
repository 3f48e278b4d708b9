/* A field from tables: polynomials of degree 7 on pieces that grow with the depth.

   With u = 1 + slope * (depth - anchor), the exponent and the top `bits` of u's mantissa number the
   piece, and u minus the piece's centre is the argument. So no search and no logarithm is needed.
   From u = end on, a last piece holds the limit. A ramp or a potential adds further sides, each of
   which takes over `below` some depth. A table of one side has its anchor at 0. */
#ifndef AOUP_TABLE_TYPES_H
#define AOUP_TABLE_TYPES_H

#include "aoup_packed.h"
#include "aoup_types.h"

enum { AOUP_MAX_SIDES = 64, AOUP_PIECE_TERMS = 8 };

/* The pieces on one side of an anchor. */
typedef struct {
    double below, anchor, slope, end;
    uint64_t first; /* the number of its first piece */
} aoup_side;

/* The rows of one factor. Each doubling of u has 2^bits pieces. */
typedef struct {
    const double *coefficients; /* [piece][row][AOUP_PIECE_TERMS], aligned to 64 bytes */
    aoup_side side[AOUP_MAX_SIDES];
    int bits, sides;
    const aoup_packed *packed; /* In a C header, it may stand for the `coefficients` of a phase-space field. */
} aoup_table;

/* A whole field, with a table for each factor. */
typedef struct {
    aoup_assembly assembly;
    aoup_axis axis[AOUP_MAX_AXES];
    aoup_table table[AOUP_MAX_FACTORS];
    double least_divisor; /* If it is positive, a quotient is NaN wherever the divisor is smaller. */
    double period, period_start; /* If it is positive, the tables hold one period of a single axis. */
} aoup_tabulated;

#endif
