/* A field of two coordinates (a, b), from polynomial patches.

   A geometry turns (x, y) into a strip, the position t in [-1, 1] across that strip, and b >= 0.
   Within a strip, u = 1 + scale * b is cut at powers of two as in aoup_table_types.h. */
#ifndef AOUP_PATCH_TYPES_H
#define AOUP_PATCH_TYPES_H

#include "aoup_types.h"

enum {
    AOUP_ACROSS = 12, /* a patch's terms in t */
    AOUP_ALONG = 16,  /* and in b */
    AOUP_RUN = 64,    /* points that are located at a time */
    AOUP_MAX_PLANAR_HERMITE = 32
};

/* The patches over one interval of a. Each doubling of u has 2^bits of them. */
typedef struct {
    double scale, end; /* u stays below `end` */
    int32_t bits, first_patch;
} aoup_strip;

typedef struct {
    const double *coefficients; /* [patch][row][AOUP_ACROSS][AOUP_ALONG], aligned to 64 bytes */
    const aoup_strip *strip;
    const aoup_row *row;      /* `order` is the component, and (p, s) the Hermite indices in x and y */
    const double *recurrence; /* of Hermite's functions: the gain and the loss, for each p */
    const double *geometry;   /* what `locate` and `adjust` need; the geometry's header lists it */
    int strips, rows, hermite, outputs;
    int quotient;    /* whether the component after the last output divides the others */
    int propulsions; /* 0 or 2 */
    double per_length, per_propulsion; /* turn the caller's units into the dimensionless ones */
    double coarseness;                 /* as in aoup_call */
} aoup_patches;

/* A run of points, located. */
typedef struct {
    int64_t strip[AOUP_RUN];
    double t[AOUP_RUN], b[AOUP_RUN];
    double valid[AOUP_RUN]; /* 1 in the fluid, and else NaN */
    /* Only a wedge sets these: the sign of y, a flat wall's layer, and 1 at the tip or else 0. */
    double side[AOUP_RUN], layer[AOUP_RUN], at_tip[AOUP_RUN];
} aoup_located;

#endif
