/* Written by `aoup generate`. Do not edit. */
/* What every kernel shares, whatever the instruction set. */
#ifndef AOUP_TYPES_H
#define AOUP_TYPES_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    AOUP_MAX_AXES = 3,
    AOUP_MAX_FACTORS = 9,
    AOUP_MAX_OUTPUTS = 6,
    AOUP_MAX_INPUTS = 6,
    AOUP_MAX_ORDERS = 101, /* in a product of axes */
    AOUP_MAX_HERMITE = 512,
    AOUP_MAX_LAGUERRE = 128
};

/* Where the fluid is. The depth, direction * (r - origin), is positive in the force-free part. */
typedef struct {
    double origin, direction, lowest, highest;
    int mirrored;
} aoup_axis;

/* A profile that multiplies eps^order H_p(eta_r) L_s(eta_t^2). */
typedef struct {
    uint16_t order, p, s;
} aoup_row;

/* One quantity on one axis. */
typedef struct {
    int axis, count;
    const aoup_row *rows;
    int hermite, laguerre; /* how many polynomials of each kind */
    int odd, tangential;
} aoup_factor;

/* How factors make a field: each component is a product over the axes, cut at `orders` terms.
   In a quotient, the component after the last output divides the others. */
typedef struct {
    int axes, dimension, propulsions, orders, factors, outputs, quotient;
    double per_propulsion;   /* turns the caller's eta into the dimensionless one */
    const double *recurrence; /* sqrt(2 / (p + 1)) and sqrt(p / (p + 1)), for each p */
    aoup_factor factor[AOUP_MAX_FACTORS];
    uint8_t component[AOUP_MAX_OUTPUTS + 1][AOUP_MAX_AXES];
} aoup_assembly;

/* Evaluates `count` contiguous points, a whole number of vectors. An output may be an input. */
typedef void aoup_kernel(const void *data, void *scratch, const double *const *in,
                         double *const *out, ptrdiff_t count);

#endif
