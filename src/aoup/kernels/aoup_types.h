/* What every kernel shares, whatever the instruction set.

   A `vec` holds one double for each of AOUP_LANES points. A block is AOUP_BLOCK vectors, which go through
   each step together, so that their latencies overlap. A chunk is AOUP_CHUNK points. */
#ifndef AOUP_TYPES_H
#define AOUP_TYPES_H

#include <float.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The exponential rounds by adding a constant and taking it away, and NaN marks a point outside. */
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) \
    || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) || defined(_M_FP_FAST)
#error "aoup's kernels give wrong numbers under -ffast-math or -Ofast: add -fno-fast-math"
#endif
#if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 2
#error "aoup's kernels need every operation rounded to a double: add -msse2 -mfpmath=sse"
#endif
/* An array of negative size stops a compiler that reads constants as floats. */
typedef char aoup_cannot_use_single_precision_constants[sizeof 0.1 == sizeof(double) ? 1 : -1];

enum {
    AOUP_MAX_AXES = 3,
    AOUP_MAX_FACTORS = 9,
    AOUP_MAX_OUTPUTS = 6,
    AOUP_MAX_INPUTS = 7,
    AOUP_MAX_ORDERS = 101, /* in a product of axes */
    AOUP_MAX_POLYNOMIALS = 8192,
    AOUP_CHUNK = 256, /* points that are copied at a time */
    AOUP_BLOCK = 4 /* vectors in flight */
};

/* A loop over a block's vectors. Unrolled, it keeps them in registers. */
#ifdef AOUP_UNROLL /* A C header has defined it. */
#elif defined(__GNUC__)
#define AOUP_UNROLL _Pragma("GCC unroll 4")
#else
#define AOUP_UNROLL
#endif
/* A loop whose count is known once it is inlined. Clang writes it out unasked, and if asked would do
   so too early, at great cost. */
#if defined(__GNUC__) && !defined(__clang__)
#define AOUP_WRITE_OUT _Pragma("GCC unroll 64")
#else
#define AOUP_WRITE_OUT
#endif
/* Asks for memory well ahead of a stream, since the kernels read and write in bursts. */
#define AOUP_TO_READ 0
#define AOUP_TO_WRITE 1
#ifdef __GNUC__
#define AOUP_AHEAD(at, write) __builtin_prefetch((const void *)((uintptr_t)(at) + 2048), write)
#else
#define AOUP_AHEAD(at, write) ((void)0)
#endif
/* Repeats a statement for each vector v of a block. The caller's `width` says how many there are. */
#define AOUP_EVERY(v) AOUP_UNROLL for (int v = 0; v < width; v++)

/* Where the fluid is. The depth, direction * (r - origin), is positive in the force-free part. */
typedef struct {
    double origin, direction;
    double lowest, highest; /* the fluid's depths */
    int mirrored;           /* whether r is |x| */
} aoup_axis;

/* The functions of the propulsion on one axis: h_(p+1) = gain_p s h_p - loss_p h_(p-1).

   They start from `first`, times the Gaussian unless they are of an angle. s is eta or the angle's
   cosine. With an `outer`, s is multiplied by it and held within [-1, 1]; with an `inner` too, s is
   first replaced by asinh(inner s), to which a `stall` adds asinh(inner s +- stall).

   The functions of eta_t are Laguerre's polynomials in its square. With `signed_across` they are the
   orthonormal Hermite polynomials of eta_t itself, or of the angle's sine. A mirrored axis's other half
   is then this one turned by pi, which reverses eta_t too. A chiral particle needs that. */
typedef struct {
    const double *recurrence; /* gain and loss, for each p */
    double first;
    int of_angle;
    double inner, outer, stall;
    int signed_across;
} aoup_polynomials;

/* The label of a row: a function of position that multiplies eps^order h_p(eta_r) L_s(eta_t^2).
   eta_r is the propulsion normal to the wall, eta_t that along it, and L_s is as in aoup_polynomials. */
typedef struct {
    uint16_t order, p, s;
} aoup_row;

/* One quantity on one axis, as the sum of `count` rows. */
typedef struct {
    int axis, count;
    const aoup_row *rows;
    int odd;        /* whether it changes sign in the mirror image */
    int tangential; /* whether eta_t multiplies it */
} aoup_factor;

/* How factors make a field: each component is a product over the axes, cut at `orders` terms.
   In a quotient, the component after the last output divides the others. */
typedef struct {
    int axes, dimension;
    int propulsions;         /* how many of its components the caller gives for each axis */
    int orders, factors, outputs, quotient;
    int hermite, laguerre;   /* how many polynomials of each kind */
    int nonnegative;         /* rounding may not take the field below zero */
    double per_propulsion;   /* turns the caller's eta into the dimensionless one */
    aoup_polynomials polynomials[AOUP_MAX_AXES];
    aoup_factor factor[AOUP_MAX_FACTORS];
    uint8_t component[AOUP_MAX_OUTPUTS + 1][AOUP_MAX_AXES]; /* the index of its factor on each axis */
} aoup_assembly;

/* Whether the field is a single function of one coordinate, as a density is. */
static inline int aoup_is_one_profile(const aoup_assembly *field) {
    return field->factors == 1 && field->hermite == 1 && !field->propulsions;
}

/* Evaluates `count` contiguous points, a whole number of vectors. An output may be an input. */
typedef void aoup_kernel(const void *data, void *scratch, const double *const *in,
                         double *const *out, ptrdiff_t count);

#endif
