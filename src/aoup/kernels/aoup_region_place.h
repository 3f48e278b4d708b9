/* Where a point lies in a mesh. Included once for each instruction set. */

#include "aoup_region_types.h"

#ifndef AOUP_REGION_PLACE_H
#define AOUP_REGION_PLACE_H
#define in_view AOUP_NAME(in_view)
#define box_along AOUP_NAME(box_along)
#define straighten AOUP_NAME(straighten)
#define find_cell AOUP_NAME(find_cell)
#define in_cell AOUP_NAME(in_cell)
#define true_gradient AOUP_NAME(true_gradient)
#endif

/* To the mesh's units, and into its range. Returns the size of a rounding there, or NaN. */
AOUP_INLINE double in_view(const aoup_view *view, double coarseness, double *at) {
    double size = view->size;
    for (int k = 0; k < 2; k++) {
        const double x = (at[k] - view->origin[k]) * view->per_length, given = fabs(at[k]) * view->per_length;
        at[k] = x > view->highest[k] ? view->highest[k] : x < view->lowest[k] ? view->lowest[k] : x;
        size += x > view->highest[k] || x < view->lowest[k] ? fabs(at[k]) : given;
    }
    if (view->period) {
        if (!(fabs(at[0]) < 64.0 * view->period)) at[0] = fmod(at[0], view->period);
        at[0] -= view->period * floor(at[0] / view->period);
        if (size > 1e6 * view->period) size = 1e6 * view->period + 0.0 * at[0];
    }
    /* Far out in a wedge, only the distance from the wall counts. */
    if (size > view->far[0] && at[0] * at[0] + at[1] * at[1] > view->far[0] * view->far[0]) {
        const double x = fmax(fmin(at[0], 1e307), -1e307), y = fmin(fabs(at[1]), 1e307);
        const double along = x * view->wall[0] + y * view->wall[1], away = x * view->wall[1] - y * view->wall[0];
        if (away < -1e-15 * coarseness * (fabs(x * view->wall[1]) + fabs(y * view->wall[0]))) return NAN;
        const double held = along > 0.0 ? fmin(fmax(away, 0.0), view->far[1]) : view->far[1];
        at[0] = view->far[0] * view->wall[0] + held * view->wall[1];
        at[1] = copysign(1.0, at[1]) * (view->far[0] * view->wall[1] - held * view->wall[0]);
        size = 2.0 * view->far[0];
    }
    return size < INFINITY ? 1e-15 * size : NAN;
}

/* Any x, NaN too, lands in the grid. */
AOUP_INLINE int box_along(const aoup_grid_axis *axis, double x) {
    const double u = 1.0 + axis->scale * fabs(x - axis->middle);
    const int64_t half = (int64_t)axis->octaves << axis->bits;
    uint64_t bits;
    memcpy(&bits, &u, sizeof bits);
    const uint64_t found = (bits - ((uint64_t)1023 << 52)) >> (52 - axis->bits);
    const int64_t step = found < (uint64_t)half ? (int64_t)found : half - 1;
    return (int)(half + (step ^ -(int64_t)(x < axis->middle)));
}

/* The point that the bend takes to `at`. Any real root is one, so a far point cannot deceive. */
AOUP_INLINE void straighten(const aoup_bend *bend, const double *at, double *straight) {
    const double x = at[0] - bend->middle[0], y = at[1] - bend->middle[1], *c = bend->q;
    const double s = x * bend->along[0] + y * bend->along[1], n = y * bend->along[0] - x * bend->along[1];
    const double square = s * s, fourth = square * square, a = 0.5 - 0.5 * s, b = 0.5 + 0.5 * s;
    const double q = ((c[0] + c[1] * s) + (c[2] + c[3] * s) * square)
                     + ((c[4] + c[5] * s) + (c[6] + c[7] * s) * square + c[8] * fourth) * fourth;
    const double linear = 1.0 + q * (a * bend->slope[1] + b * bend->slope[0]), rest = n - q * (a * b);
    const double root = sqrt(linear * linear + 4.0 * bend->slope[0] * bend->slope[1] * q * rest);
    const double shift = (2.0 * rest / (linear + root) - n) * bend->square;
    straight[0] = at[0] - shift * bend->along[1], straight[1] = at[1] + shift * bend->along[0];
}

/* The first candidate that holds the point within `slack`, or -1. */
AOUP_INLINE int find_cell(const aoup_region *field, int box, const double *at, double slack, double *straight) {
    int bent = -1;
    straight[0] = at[0], straight[1] = at[1];
    for (int k = field->starts[box]; k < field->starts[box + 1]; k++) {
        const int index = field->candidates[k];
        const aoup_cell *cell = field->cells + index;
        if (field->bend_of[index] != bent) {
            if ((bent = field->bend_of[index]) >= 0) straighten(field->bends + bent, at, straight);
            else straight[0] = at[0], straight[1] = at[1];
        }
        int inside = 1;
        AOUP_UNROLL for (int side = 0; side < 4; side++) {
            inside &= cell->normal_x[side] * straight[0] + cell->normal_y[side] * straight[1] + cell->offset[side] >= -slack;
        }
        if (inside) return index;
    }
    return -1;
}

/* (xi, eta). Their product solves a quadratic equation. */
AOUP_INLINE void in_cell(const aoup_cell *cell, const double *straight, double *local) {
    const double x = straight[0] - cell->middle[0], y = straight[1] - cell->middle[1];
    const double u = cell->inverse[0][0] * x + cell->inverse[0][1] * y, v = cell->inverse[1][0] * x + cell->inverse[1][1] * y;
    const double linear = 1.0 + u * cell->taper[1] + v * cell->taper[0];
    const double both = 2.0 * u * v / (linear + sqrt(fabs(linear * linear - 4.0 * cell->taper[0] * cell->taper[1] * u * v)));
    for (int k = 0; k < 2; k++) {
        const double found = (k ? v : u) - cell->taper[k] * both;
        local[k] = found < 1.0 ? (found > -1.0 ? found : -1.0) : 1.0;
    }
}

/* From the derivatives in (xi, eta) to those in (x, y), in place. */
AOUP_FUNCTION void true_gradient(const aoup_region *field, int index, const double *straight, const double *local, double *g) {
    const aoup_cell *cell = field->cells + index;
    const double *t = cell->taper, jacobian = 1.0 + t[0] * local[1] + t[1] * local[0];
    const double u = ((1.0 + t[1] * local[0]) * g[0] - t[1] * local[1] * g[1]) / jacobian;
    const double v = ((1.0 + t[0] * local[1]) * g[1] - t[0] * local[0] * g[0]) / jacobian;
    for (int k = 0; k < 2; k++) g[k] = u * cell->inverse[0][k] + v * cell->inverse[1][k];
    if (field->bend_of[index] < 0) return;
    const aoup_bend *bend = field->bends + field->bend_of[index];
    const double x = straight[0] - bend->middle[0], y = straight[1] - bend->middle[1], *e = bend->along;
    const double s = x * e[0] + y * e[1], n = y * e[0] - x * e[1];
    const double a = 0.5 - 0.5 * s + bend->slope[0] * n, b = 0.5 + 0.5 * s + bend->slope[1] * n;
    double q = 0.0, rise = 0.0;
    for (int k = AOUP_BULGE_TERMS - 1; k >= 0; k--) rise = rise * s + q, q = q * s + bend->q[k];
    const double across = (g[1] * e[0] - g[0] * e[1]) / (1.0 + q * (a * bend->slope[1] + b * bend->slope[0]));
    const double along = g[0] * e[0] + g[1] * e[1] - across * (a * b * rise + 0.5 * q * (a - b));
    g[0] = (along * e[0] - across * e[1]) * bend->square, g[1] = (along * e[1] + across * e[0]) * bend->square;
}
