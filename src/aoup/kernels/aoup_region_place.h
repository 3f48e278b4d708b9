/* Where a point lies in a mesh. Included once for each instruction set. */

#include "aoup_region_types.h"

#ifndef AOUP_REGION_PLACE_H
#define AOUP_REGION_PLACE_H
#define held_within AOUP_NAME(held_within)
#define in_view AOUP_NAME(in_view)
#define gradient_in_view AOUP_NAME(gradient_in_view)
#define box_along AOUP_NAME(box_along)
#define straighten AOUP_NAME(straighten)
#define find_cell AOUP_NAME(find_cell)
#define in_cell AOUP_NAME(in_cell)
#define true_gradient AOUP_NAME(true_gradient)
#endif

/* NaN stays NaN. */
AOUP_INLINE double held_within(double x, double lowest, double highest) {
    return x > highest ? highest : x < lowest ? lowest : x;
}

/* Takes the point `at` to the mesh's units, and into its range. Returns the size of a rounding there,
   or NaN for a point that is surely outside. */
AOUP_INLINE double in_view(const aoup_view *view, double coarseness, double *at) {
    enum { ALONG, AWAY };
    double size = view->size;
    for (int k = 0; k < 2; k++) {
        const double x = (at[k] - view->origin[k]) * view->per_length;
        const double given_size = fabs(at[k]) * view->per_length;
        at[k] = held_within(x, view->lowest[k], view->highest[k]);
        size += x > view->highest[k] || x < view->lowest[k] ? fabs(at[k]) : given_size;
    }
    if (view->period) {
        /* Far out, only fmod keeps the digits, but it is slow. */
        if (!(fabs(at[0]) < 64.0 * view->period)) at[0] = fmod(at[0], view->period);
        at[0] -= view->period * floor(at[0] / view->period);
        if (size > 1e6 * view->period) size = 1e6 * view->period + 0.0 * at[0]; /* NaN for an infinite x */
    }
    /* Far out in a wedge, only the distance from the wall counts. The point moves to the mesh's end. */
    const double end = view->far[ALONG];
    if (size > end && at[0] * at[0] + at[1] * at[1] > end * end) {
        const double cosine = view->wall[0], sine = view->wall[1];
        const double x = fmax(fmin(at[0], 1e307), -1e307);
        const double y = fmin(fabs(at[1]), 1e307);
        const double along = x * cosine + y * sine;
        const double away = x * sine - y * cosine;
        if (away < -1e-15 * coarseness * (fabs(x * sine) + fabs(y * cosine))) return NAN;
        const double held = along > 0.0 ? fmin(fmax(away, 0.0), view->far[AWAY]) : view->far[AWAY];
        at[0] = end * cosine + held * sine;
        at[1] = copysign(1.0, at[1]) * (end * sine - held * cosine);
        size = 2.0 * end;
    }
    return size < INFINITY ? 1e-15 * size : NAN;
}

/* From the derivatives in the mesh to those in the caller's (x, y), in place: the chain rule for
   `in_view`. A field does not vary in a direction in which the view holds the point. */
AOUP_APART void gradient_in_view(const aoup_view *view, double given_x, double given_y, double *gradient) {
    enum { ALONG, AWAY };
    double at[2] = {given_x, given_y};
    for (int k = 0; k < 2; k++) {
        at[k] = (at[k] - view->origin[k]) * view->per_length;
        const int is_free = view->lowest[k] < view->highest[k] && view->lowest[k] <= at[k] && at[k] <= view->highest[k];
        gradient[k] = is_free ? gradient[k] * view->per_length : 0.0;
    }
    const double end = view->far[ALONG];
    if (!(at[0] * at[0] + at[1] * at[1] > end * end)) return;
    const double cosine = view->wall[0], sine = view->wall[1];
    const double x = held_within(at[0], -1e307, 1e307);
    const double y = fmin(fabs(at[1]), 1e307);
    const int is_beside_wall = x * cosine + y * sine > 0.0 && x * sine - y * cosine <= view->far[AWAY];
    const double normal[2] = {sine, -copysign(1.0, at[1]) * cosine}; /* of the nearer wall */
    const double slope = is_beside_wall ? gradient[0] * normal[0] + gradient[1] * normal[1] : 0.0;
    for (int k = 0; k < 2; k++) gradient[k] = slope * normal[k];
}

/* The box of x on one axis, from the bits of u as in aoup_table_types.h. Any x, NaN too, lands in the grid. */
AOUP_INLINE int box_along(const aoup_grid_axis *axis, double x) {
    const double u = 1.0 + axis->scale * fabs(x - axis->middle);
    const int64_t on_each_side = (int64_t)axis->octaves << axis->bits;
    const uint64_t bits_of_one = (uint64_t)1023 << 52;
    uint64_t bits;
    memcpy(&bits, &u, sizeof bits);
    const uint64_t unlimited = (bits - bits_of_one) >> (52 - axis->bits);
    const int64_t outwards = unlimited < (uint64_t)on_each_side ? (int64_t)unlimited : on_each_side - 1;
    /* Below the middle, flipping every bit gives -1 - outwards with no branch. */
    return (int)(on_each_side + (outwards ^ -(int64_t)(x < axis->middle)));
}

/* The point that the bend takes to `at`. Its n solves the quadratic equation n + a b q(s) = bent_n.
   Any real root is such a point, so a far one cannot deceive. */
AOUP_INLINE void straighten(const aoup_bend *bend, const double *at, double *straight) {
    const double x = at[0] - bend->middle[0], y = at[1] - bend->middle[1];
    const double s = x * bend->along[0] + y * bend->along[1];
    const double bent_n = y * bend->along[0] - x * bend->along[1];
    const double square = s * s, fourth = square * square;
    const double a = 0.5 - 0.5 * s, b = 0.5 + 0.5 * s; /* at n = 0 */
    const double *c = bend->q;
    const double q = ((c[0] + c[1] * s) + (c[2] + c[3] * s) * square)
                     + ((c[4] + c[5] * s) + (c[6] + c[7] * s) * square + c[8] * fourth) * fourth;
    const double linear = 1.0 + q * (a * bend->slope[1] + b * bend->slope[0]);
    const double rest = bent_n - q * (a * b);
    const double root = sqrt(linear * linear + 4.0 * bend->slope[0] * bend->slope[1] * q * rest);
    const double n = 2.0 * rest / (linear + root);
    const double shift = (n - bent_n) * bend->square;
    straight[0] = at[0] - shift * bend->along[1];
    straight[1] = at[1] + shift * bend->along[0];
}

/* The box's first candidate that holds the point within `slack`, or AOUP_NO_CELL.
   `straight` gets the point with that cell's bend undone. */
AOUP_INLINE int find_cell(const aoup_region *field, int box, const double *at, double slack, double *straight) {
    int undone_bend = AOUP_STRAIGHT; /* Candidates that follow each other often share one. */
    straight[0] = at[0];
    straight[1] = at[1];
    for (int k = field->starts[box]; k < field->starts[box + 1]; k++) {
        const int index = field->candidates[k];
        const aoup_cell *cell = field->cells + index;
        if (field->bend_of[index] != undone_bend) {
            undone_bend = field->bend_of[index];
            if (undone_bend >= 0) {
                straighten(field->bends + undone_bend, at, straight);
            } else {
                straight[0] = at[0];
                straight[1] = at[1];
            }
        }
        int inside = 1;
        AOUP_UNROLL for (int side = 0; side < 4; side++) {
            const double distance =
                cell->normal_x[side] * straight[0] + cell->normal_y[side] * straight[1] + cell->offset[side];
            inside &= distance >= -slack;
        }
        if (inside) return index;
    }
    return AOUP_NO_CELL;
}

/* `local` gets (xi, eta), from (u, v) = (xi, eta) + taper xi eta. Their product solves a quadratic equation. */
AOUP_INLINE void in_cell(const aoup_cell *cell, const double *straight, double *local) {
    const double x = straight[0] - cell->middle[0], y = straight[1] - cell->middle[1];
    const double u = cell->inverse[0][0] * x + cell->inverse[0][1] * y;
    const double v = cell->inverse[1][0] * x + cell->inverse[1][1] * y;
    const double linear = 1.0 + u * cell->taper[1] + v * cell->taper[0];
    const double root = sqrt(fabs(linear * linear - 4.0 * cell->taper[0] * cell->taper[1] * u * v));
    const double product = 2.0 * u * v / (linear + root);
    for (int k = 0; k < 2; k++) {
        const double coordinate = (k ? v : u) - cell->taper[k] * product;
        local[k] = coordinate < 1.0 ? (coordinate > -1.0 ? coordinate : -1.0) : 1.0; /* NaN becomes 1. */
    }
}

/* Turns `gradient` from the derivatives in (xi, eta) into those in (x, y), by the chain rule. */
AOUP_FUNCTION void true_gradient(const aoup_region *field, int index, const double *straight, const double *local,
                                 double *gradient) {
    /* Through the taper to (u, v), and on to the straight cell's (x, y). */
    const aoup_cell *cell = field->cells + index;
    const double *taper = cell->taper;
    const double xi = local[0], eta = local[1];
    const double jacobian = 1.0 + taper[0] * eta + taper[1] * xi;
    const double by_u = ((1.0 + taper[1] * xi) * gradient[0] - taper[1] * eta * gradient[1]) / jacobian;
    const double by_v = ((1.0 + taper[0] * eta) * gradient[1] - taper[0] * xi * gradient[0]) / jacobian;
    for (int k = 0; k < 2; k++) gradient[k] = by_u * cell->inverse[0][k] + by_v * cell->inverse[1][k];
    if (field->bend_of[index] < 0) return;

    /* Through the bend, in its coordinates (s, n). */
    const aoup_bend *bend = field->bends + field->bend_of[index];
    const double *along = bend->along;
    const double x = straight[0] - bend->middle[0], y = straight[1] - bend->middle[1];
    const double s = x * along[0] + y * along[1];
    const double n = y * along[0] - x * along[1];
    const double a = 0.5 - 0.5 * s + bend->slope[0] * n;
    const double b = 0.5 + 0.5 * s + bend->slope[1] * n;
    double q = 0.0, q_slope = 0.0;
    for (int k = AOUP_BULGE_TERMS - 1; k >= 0; k--) {
        q_slope = q_slope * s + q;
        q = q * s + bend->q[k];
    }
    const double stretch = 1.0 + q * (a * bend->slope[1] + b * bend->slope[0]); /* d(bent n) / dn */
    const double shear = a * b * q_slope + 0.5 * q * (a - b);                   /* d(bent n) / ds */
    const double normal = (gradient[1] * along[0] - gradient[0] * along[1]) / stretch;
    const double tangential = gradient[0] * along[0] + gradient[1] * along[1] - normal * shear;
    gradient[0] = (tangential * along[0] - normal * along[1]) * bend->square;
    gradient[1] = (tangential * along[1] + normal * along[0]) * bend->square;
}
