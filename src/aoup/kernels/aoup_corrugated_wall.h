/* Where a point lies above a corrugated wall. Included once for each instruction set.

   a is x within the period, and b is y - h(x), or y - floor where the table is not flattened.
   `geometry` holds the period, the mean height, whether it is flattened, the floor, the slack
   below the wall and its growth with |x|, and the number of pieces of h; then their polynomials.
   All of these are in the caller's units. */

#include "aoup_patch_types.h"

#define locate AOUP_NAME(locate)
#define adjust AOUP_NAME(adjust)

AOUP_INLINE void locate(const aoup_patches *field, const double *x, const double *y, int points,
                        aoup_located *run) {
    const double *g = field->geometry, frequency = 1.0 / g[0], farthest = 1e6 * g[0];
    /* The slack is 16 roundings of a double, for the sum that gives h. A coarser type gets 4. */
    const double roundings = field->coarseness > 1.0 ? field->coarseness / 4.0 : 1.0;
    for (int i = 0; i < points; i++) {
        double phase = x[i] * frequency;
        if (!(fabs(phase) < 64.0)) phase = fmod(x[i], g[0]) * frequency;
        const int finite = phase == phase;
        phase = finite ? phase - (double)(int)phase : 0.0;
        phase += phase < 0.0;
        phase = phase < 1.0 ? phase : 0.0;
        const double pieces = phase * g[6], strips = phase * field->strips;
        const double *c = g + 7 + AOUP_ACROSS * (int)pieces, t = 2.0 * (pieces - (int)pieces) - 1.0;
        double even = 0.0, odd = 0.0;
#pragma GCC unroll 8
        for (int k = AOUP_ACROSS - 2; k >= 0; k -= 2) even = even * (t * t) + c[k], odd = odd * (t * t) + c[k + 1];
        const double level = y[i] - g[1], above = level - (even + odd * t);
        const double reach = fabs(x[i]) < farthest ? fabs(x[i]) : farthest;
        run->valid[i] = finite && above >= -(g[4] + g[5] * reach) * roundings ? 1.0 : NAN;
        run->strip[i] = (int)strips;
        run->t[i] = 2.0 * (strips - (int)strips) - 1.0;
        run->b[i] = (g[2] != 0.0 ? above : level - g[3]) * field->per_length;
    }
}

AOUP_INLINE double adjust(const aoup_patches *field, const aoup_located *run, int i, int row,
                          double value) {
    (void)field, (void)run, (void)i, (void)row;
    return value;
}

#include "aoup_patch.h"
