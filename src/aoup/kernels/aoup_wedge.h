/* Where a point lies in a wedge. Included once for each instruction set.

   a is r, in half octaves, and b is tan(phi / 4), with phi the angle from the nearer wall.
   `geometry` holds sin and cos of the half angle, the r from which the flat wall's layer is added
   here, and the first strip's r; then for each row that layer's amplitude, the value at the tip,
   and the sign under y -> -y. */

#include "aoup_patch_types.h"

#define locate AOUP_NAME(locate)
#define adjust AOUP_NAME(adjust)

AOUP_INLINE void locate(const aoup_patches *field, const double *x, const double *y, int points,
                        aoup_located *run) {
    const double *g = field->geometry;
    const double last = ldexp(g[3], field->strips / 2) * (1.0 - 0x1p-53);
    const double slack = 1e-15 * field->coarseness;
    const vec zero = splat(0.0), one = splat(1.0), nan = splat(NAN);
    const uint64_t sign = (uint64_t)1 << 63, half = (uint64_t)1 << 50;
    for (int i = 0; i < points; i += AOUP_LANES) {
        const vec given_x = load(x + i), given_y = load(y + i);
        vec valid = if_at_least(from_bits(bits_of(given_x) & ~sign) + from_bits(bits_of(given_y) & ~sign), zero, one, nan);
        vec ahead = at_most(at_least(given_x * field->per_length, -1e307), 1e307);
        vec aside = at_most(from_bits(bits_of(given_y * field->per_length) & ~sign), 1e307);
        const vec size = larger(from_bits(bits_of(ahead) & ~sign), aside);
        const vec distance = ahead * g[0] - aside * g[1];
        /* Dividing by the size first keeps the squares in range. */
        const vec shrink = 1.0 / at_least(size, 1e-300);
        ahead = ahead * shrink, aside = aside * shrink;
        const vec unit = square_root(ahead * ahead + aside * aside), r = unit * size;
        const vec normal = distance * shrink, tangent = ahead * g[1] + aside * g[0];
        const vec sum = if_at_least(tangent, zero, unit + tangent, normal * normal / (unit - tangent));
        const vec at_tip = if_at_least(r, splat(g[3]), zero, one);
        /* A point may lie outside a wall, or the tip, by a few roundings. */
        valid = if_at_least(normal, splat(-2.0 * slack), valid, if_at_least(splat(slack), size, valid, nan));
        const vec b = at_least(normal, 0.0) / (sum + square_root(2.0 * unit * sum));
        store(run->b + i, if_at_least(sum, splat(1e-300), b, one));
        const vec held = at_most(at_least(r, g[3]), last);
        const ivec strip = (bits_of(held) - bits_of(splat(g[3]))) >> 51;
        const vec mantissa = from_bits((bits_of(held) << 12 >> 12) | bits_of(one));
        memcpy(run->strip + i, &strip, sizeof strip);
        store(run->t + i, 4.0 * (mantissa - from_bits((bits_of(mantissa) & (0 - 2 * half)) | half)));
        const vec depth = if_at_least(tangent, zero, at_least(distance, 0.0), r);
        store(run->layer + i, if_at_least(r, splat(g[2]), decay(depth * -1.4142135623730951), zero));
        store(run->side + i, if_at_least(aside, splat(1e-300), from_bits((bits_of(given_y) & sign) | bits_of(one)), zero));
        store(run->valid + i, valid);
        store(run->at_tip + i, at_tip);
    }
}

AOUP_INLINE double adjust(const aoup_patches *field, const aoup_located *run, int i, int row,
                          double value) {
    const double *own = field->geometry + 4 + 3 * row;
    if (run->at_tip[i] != 0.0) return own[1];
    return (value + own[0] * run->layer[i]) * (own[2] < 0.0 ? run->side[i] : 1.0);
}

#include "aoup_patch.h"
