/* Where a point lies in a wedge. Included once for each instruction set.

   a is r, in half octaves, and b is tan(phi / 4), with phi the angle from the nearer wall.
   `geometry` starts with the entries of the first list below. Each row then has those of the second. */

#include "aoup_patch_types.h"

#ifndef AOUP_WEDGE_H
#define AOUP_WEDGE_H
enum {
    AOUP_SINE, /* of the half angle */
    AOUP_COSINE,
    AOUP_LAYER_FROM, /* the r from which the patches leave out the flat wall's layer */
    AOUP_FIRST_R,    /* of the first strip. Any nearer point counts as the tip. */
    AOUP_WEDGE_ENTRIES
};
enum {
    AOUP_LAYER_AMPLITUDE,
    AOUP_VALUE_AT_TIP,
    AOUP_PARITY, /* the sign under y -> -y */
    AOUP_ROW_ENTRIES
};

#define magnitude AOUP_NAME(magnitude)
#define locate AOUP_NAME(locate)
#define adjust AOUP_NAME(adjust)
#endif

AOUP_INLINE vec magnitude(vec a) { return from_bits(bits_of(a) & ~((uint64_t)1 << 63)); }

AOUP_INLINE void locate(const aoup_patches *field, const double *x, const double *y, int points,
                        aoup_located *run) {
    const double *geometry = field->geometry;
    /* The double just below the end of the last strip. */
    const double last_r = ldexp(geometry[AOUP_FIRST_R], field->strips / 2) * (1.0 - 0x1p-53);
    const double slack = 1e-15 * field->coarseness;
    const double layer_rate = 1.4142135623730951;
    const vec zero = splat(0.0), one = splat(1.0), nan = splat(NAN);
    const uint64_t sign_bit = (uint64_t)1 << 63, half_strip = (uint64_t)1 << 50;
    for (int i = 0; i < points; i += AOUP_LANES) {
        const vec given_x = load(x + i), given_y = load(y + i);
        vec valid = if_at_least(magnitude(given_x) + magnitude(given_y), zero, one, nan); /* Only NaN fails. */

        /* The point is mirrored into the upper half, and held where sums cannot overflow. */
        vec ahead = at_most(at_least(given_x * field->per_length, -1e307), 1e307);
        vec aside = at_most(magnitude(given_y * field->per_length), 1e307);
        const vec size = larger(magnitude(ahead), aside);
        const vec distance = ahead * geometry[AOUP_SINE] - aside * geometry[AOUP_COSINE]; /* from the wall */

        /* Dividing by the size first keeps the squares in range. In that unit, the point lies at
           normal = length sin phi from the wall, and at tangent = length cos phi along it. */
        const vec shrink = 1.0 / at_least(size, 1e-300);
        ahead = ahead * shrink;
        aside = aside * shrink;
        const vec length = square_root(ahead * ahead + aside * aside);
        const vec r = length * size;
        const vec normal = distance * shrink;
        const vec tangent = ahead * geometry[AOUP_COSINE] + aside * geometry[AOUP_SINE];
        /* length + tangent, in a form that does not cancel. tan(phi / 2) is normal over this sum. */
        const vec sum = if_at_least(tangent, zero, length + tangent, normal * normal / (length - tangent));
        const vec at_tip = if_at_least(r, splat(geometry[AOUP_FIRST_R]), zero, one);
        /* A point may lie outside a wall, or the tip, by a few roundings. */
        valid = if_at_least(normal, splat(-2.0 * slack), valid, if_at_least(splat(slack), size, valid, nan));
        const vec b = at_least(normal, 0.0) / (sum + square_root(2.0 * length * sum));
        store(run->b + i, if_at_least(sum, splat(1e-300), b, one)); /* The sum vanishes at phi = pi. */

        /* r's exponent and the first bit of its mantissa number the strip. Its other bits give t. */
        const vec held = at_most(at_least(r, geometry[AOUP_FIRST_R]), last_r);
        const ivec strip = (bits_of(held) - bits_of(splat(geometry[AOUP_FIRST_R]))) >> 51;
        const vec mantissa = from_bits((bits_of(held) << 12 >> 12) | bits_of(one));
        const vec centre = from_bits((bits_of(mantissa) & (0 - 2 * half_strip)) | half_strip);
        memcpy(run->strip + i, &strip, sizeof strip);
        store(run->t + i, 4.0 * (mantissa - centre));

        /* Behind the tip, the wall's nearest point is the tip itself. */
        const vec depth = if_at_least(tangent, zero, at_least(distance, 0.0), r);
        store(run->layer + i, if_at_least(r, splat(geometry[AOUP_LAYER_FROM]), decay(depth * -layer_rate), zero));
        const vec sign_of_y = from_bits((bits_of(given_y) & sign_bit) | bits_of(one));
        store(run->side + i, if_at_least(aside, splat(1e-300), sign_of_y, zero));
        store(run->valid + i, valid);
        store(run->at_tip + i, at_tip);
    }
}

/* From a patch's value to the row's: adds the layer, and gives an odd row its sign. */
AOUP_INLINE double adjust(const aoup_patches *field, const aoup_located *run, int i, int row,
                          double value) {
    const double *of_row = field->geometry + AOUP_WEDGE_ENTRIES + AOUP_ROW_ENTRIES * row;
    if (run->at_tip[i] != 0.0) return of_row[AOUP_VALUE_AT_TIP];
    const double in_upper_half = value + of_row[AOUP_LAYER_AMPLITUDE] * run->layer[i];
    return in_upper_half * (of_row[AOUP_PARITY] < 0.0 ? run->side[i] : 1.0);
}

#include "aoup_patch.h"
