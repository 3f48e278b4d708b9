/* A field of two coordinates (a, b), from polynomial patches.

   A geometry turns (x, y) into a strip, the position t in [-1, 1] across that strip, and b >= 0.
   Within a strip, u = 1 + scale * b is cut at powers of two as in aoup_table_types.h. */
#ifndef AOUP_PATCH_TYPES_H
#define AOUP_PATCH_TYPES_H

#include "aoup_types.h"

enum { AOUP_ACROSS = 12, AOUP_ALONG = 16, AOUP_RUN = 64, AOUP_MAX_PLANAR_HERMITE = 32 };

typedef struct {
    double scale, end; /* u stays below `end` */
    int32_t bits, first_patch;
} aoup_strip;

typedef struct {
    const double *coefficients; /* [patch][row][AOUP_ACROSS][AOUP_ALONG], aligned to 64 bytes */
    const aoup_strip *strip;
    const aoup_row *row; /* `order` is the component, and (p, s) the Hermite indices */
    const double *recurrence, *geometry; /* the latter is the geometry's own */
    int strips, rows, hermite, outputs, quotient, propulsions;
    double per_length, per_propulsion;
    double coarseness; /* as in aoup_call */
} aoup_patches;

/* A run of points, located. `valid` is 1 or NaN. The last three are the wedge's. */
typedef struct {
    int64_t strip[AOUP_RUN];
    double t[AOUP_RUN], b[AOUP_RUN], valid[AOUP_RUN];
    double side[AOUP_RUN], layer[AOUP_RUN], at_tip[AOUP_RUN];
} aoup_located;

#endif
