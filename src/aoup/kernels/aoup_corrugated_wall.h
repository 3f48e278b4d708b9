/* Where a point lies above a corrugated wall. Included once for each instruction set.

   a is x within the period, and b is y - h(x), or y - floor where the table is not flattened.
   `geometry` starts with the entries below, in the caller's units. The polynomials of h's pieces follow,
   each with AOUP_ACROSS terms. */

#include "aoup_patch_types.h"

#ifndef AOUP_CORRUGATED_WALL_H
#define AOUP_CORRUGATED_WALL_H
enum {
    AOUP_PERIOD,
    AOUP_MEAN_HEIGHT,
    AOUP_IS_FLATTENED,
    AOUP_FLOOR,
    AOUP_WALL_SLACK,   /* how far below the wall a point still counts as on it, */
    AOUP_SLACK_GROWTH, /* and how that grows with |x| */
    AOUP_HEIGHT_PIECES,
    AOUP_HEIGHT_POLYNOMIALS
};

#define height_at AOUP_NAME(height_at)
#define locate AOUP_NAME(locate)
#define adjust AOUP_NAME(adjust)
#endif

/* h, less its mean, at a phase in [0, 1). The even and the odd terms are summed apart, to overlap. */
AOUP_INLINE double height_at(const double *geometry, double phase) {
    const double pieces = phase * geometry[AOUP_HEIGHT_PIECES];
    const double *c = geometry + AOUP_HEIGHT_POLYNOMIALS + AOUP_ACROSS * (int)pieces;
    const double t = 2.0 * (pieces - (int)pieces) - 1.0;
    double even = 0.0, odd = 0.0;
#pragma GCC unroll 8
    for (int k = AOUP_ACROSS - 2; k >= 0; k -= 2) {
        even = even * (t * t) + c[k];
        odd = odd * (t * t) + c[k + 1];
    }
    return even + odd * t;
}

AOUP_INLINE void locate(const aoup_patches *field, const double *x, const double *y, int points,
                        aoup_located *run) {
    const double *geometry = field->geometry;
    const double frequency = 1.0 / geometry[AOUP_PERIOD];
    const double farthest = 1e6 * geometry[AOUP_PERIOD]; /* where the slack stops growing */
    /* The slack is 16 roundings of a double, for the sum that gives h. A coarser type gets 4. */
    const double roundings = field->coarseness > 1.0 ? field->coarseness / 4.0 : 1.0;
    for (int i = 0; i < points; i++) {
        double phase = x[i] * frequency;
        /* Far out, that product loses the phase's digits. fmod is exact, but slow. */
        if (!(fabs(phase) < 64.0)) phase = fmod(x[i], geometry[AOUP_PERIOD]) * frequency;
        const int is_finite = phase == phase; /* fmod has turned infinity into NaN. */
        phase = is_finite ? phase - (double)(int)phase : 0.0;
        phase += phase < 0.0;              /* adds 1 to a negative phase, */
        phase = phase < 1.0 ? phase : 0.0; /* which may round to 1 */
        const double strips = phase * field->strips;
        const double above_mean = y[i] - geometry[AOUP_MEAN_HEIGHT];
        const double above_wall = above_mean - height_at(geometry, phase);
        const double reach = fabs(x[i]) < farthest ? fabs(x[i]) : farthest;
        const double slack = geometry[AOUP_WALL_SLACK] + geometry[AOUP_SLACK_GROWTH] * reach;
        run->valid[i] = is_finite && above_wall >= -slack * roundings ? 1.0 : NAN;
        run->strip[i] = (int)strips;
        run->t[i] = 2.0 * (strips - (int)strips) - 1.0;
        const double b = geometry[AOUP_IS_FLATTENED] != 0.0 ? above_wall : above_mean - geometry[AOUP_FLOOR];
        run->b[i] = b * field->per_length;
    }
}

/* The patches hold the whole of each row, so there is nothing to add. */
AOUP_INLINE double adjust(const aoup_patches *field, const aoup_located *run, int i, int row,
                          double value) {
    (void)field, (void)run, (void)i, (void)row;
    return value;
}

#include "aoup_patch.h"
