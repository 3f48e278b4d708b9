/* A field from tables: polynomials of degree 7 on pieces that grow with the depth.

   With u = 1 + scale * |depth|, the exponent and the top `bits` of u's mantissa number the
   piece, and u minus the piece's centre is the argument. So no search and no logarithm is needed.
   Side 0 is the force-free one, side 1 a ramp. From u = end on, a last piece holds the limit. */
#ifndef AOUP_TABLE_TYPES_H
#define AOUP_TABLE_TYPES_H

#include "aoup_types.h"

typedef struct {
    const double *coefficients; /* [piece][row][8], aligned to 64 bytes */
    double scale[2], end[2];
    int bits, ramp_start;
} aoup_table;

typedef struct {
    aoup_assembly assembly;
    aoup_axis axis[AOUP_MAX_AXES];
    aoup_table table[AOUP_MAX_FACTORS];
} aoup_tabulated;

#endif
