/* Where points lie in a mesh. Included once for each instruction set.

   Scattered points have unrelated cells, so a branch that depends on a point would be guessed wrongly.
   Each step therefore takes a whole run. It works on vectors of points, or it lists without a branch
   those that need more work. */

#include "aoup_region_types.h"

#ifndef AOUP_REGION_PLACE_H
#define AOUP_REGION_PLACE_H
#define held_within AOUP_NAME(held_within)
#define magnitude AOUP_NAME(magnitude)
#define any_from AOUP_NAME(any_from)
#define gathered AOUP_NAME(gathered)
#define next_vector AOUP_NAME(next_vector)
#define wrapped AOUP_NAME(wrapped)
#define to_end_of_wedge AOUP_NAME(to_end_of_wedge)
#define in_view AOUP_NAME(in_view)
#define gradient_in_view AOUP_NAME(gradient_in_view)
#define boxes_on_each_side AOUP_NAME(boxes_on_each_side)
#define box_along AOUP_NAME(box_along)
#define straighten AOUP_NAME(straighten)
#define is_within_sides AOUP_NAME(is_within_sides)
#define is_in_cell AOUP_NAME(is_in_cell)
#define search_box AOUP_NAME(search_box)
#define list_flagged AOUP_NAME(list_flagged)
#define find_cells AOUP_NAME(find_cells)
#define in_cells AOUP_NAME(in_cells)
#define locate_points AOUP_NAME(locate_points)
#define true_gradient AOUP_NAME(true_gradient)
#endif

/* NaN stays NaN. */
AOUP_INLINE double held_within(double x, double lowest, double highest) {
    return x > highest ? highest : x < lowest ? lowest : x;
}

/* `magnitude` is |a|, and `any_from` says whether any lane is at least `bound`. `gathered` has in each
   lane the double at a byte's `offset` within that lane's record. */
#if AOUP_LANES == 1
AOUP_INLINE vec magnitude(vec a) { return fabs(a); }
AOUP_INLINE int any_from(vec a, double bound) { return a >= bound; }
AOUP_INLINE vec gathered(const void *const *records, size_t offset) {
    return *(const double *)((const char *)records[0] + offset);
}
#else
AOUP_INLINE vec magnitude(vec a) { return from_bits(bits_of(a) & ~((uint64_t)1 << 63)); }
AOUP_INLINE int any_from(vec a, double bound) { return any_bit((ivec)(a >= splat(bound))); }
AOUP_INLINE vec gathered(const void *const *records, size_t offset) {
    vec lanes = splat(0.0);
    AOUP_WRITE_OUT for (int lane = 0; lane < AOUP_LANES; lane++)
        lanes[lane] = *(const double *)((const char *)records[lane] + offset);
    return lanes;
}
#endif

/* The next vector of an array that has `left` more elements. Any further lanes repeat the first. */
AOUP_INLINE vec next_vector(const double *x, int left) {
    const void *places[AOUP_LANES];
    if (left >= AOUP_LANES) return load(x);
    AOUP_WRITE_OUT for (int lane = 0; lane < AOUP_LANES; lane++) places[lane] = x + (lane < left ? lane : 0);
    return gathered(places, 0);
}

/* x, moved by whole periods to within half a period of `middle`. An infinite x becomes NaN. */
AOUP_INLINE vec wrapped(vec x, double period, double middle) {
    const double far = 64.0 * period + fabs(middle);
    const vec shift = splat(6755399441055744.0); /* Adding 1.5 * 2^52 rounds to a whole number. */
    if (any_from(magnitude(x), far)) { /* Far out, only fmod keeps the digits, but it is slow. */
        double lanes[AOUP_LANES];
        store(lanes, x);
        for (int lane = 0; lane < AOUP_LANES; lane++)
            if (fabs(lanes[lane]) >= far) lanes[lane] = fmod(lanes[lane], period);
        x = load(lanes);
    }
    const vec periods = fmadd(x - middle, splat(1.0 / period), shift) - shift;
    return fmadd(periods, splat(-period), x);
}

/* Far out in a wedge, only the distance from the wall counts. A point there moves to the mesh's end. */
AOUP_APART void to_end_of_wedge(const aoup_region *field, aoup_points *points, int i) {
    enum { ALONG, AWAY };
    const aoup_view *view = &field->view;
    const double end = view->far[ALONG];
    const double given_x = points->at[0][i], given_y = points->at[1][i];
    if (!(given_x * given_x + given_y * given_y > end * end)) return;
    const double cosine = view->wall[0], sine = view->wall[1];
    const double x = fmax(fmin(given_x, 1e307), -1e307);
    const double y = fmin(fabs(given_y), 1e307);
    const double along = x * cosine + y * sine;
    const double away = x * sine - y * cosine;
    const int is_outside = away < -1e-15 * field->coarseness * (fabs(x * sine) + fabs(y * cosine));
    const double held = along > 0.0 ? fmin(fmax(away, 0.0), view->far[AWAY]) : view->far[AWAY];
    points->at[0][i] = end * cosine + held * sine;
    points->at[1][i] = copysign(1.0, given_y) * (end * sine - held * cosine);
    points->slack[i] = is_outside ? NAN : 2e-15 * end;
}

/* Takes a vector of points to the mesh's units, and into its range, as `points` from i on. Their slack is
   the size of a rounding there, or NaN for a point that is surely outside. */
AOUP_INLINE void in_view(const aoup_region *field, vec given_x, vec given_y, aoup_points *points, int i) {
    const aoup_view *view = &field->view;
    vec size = splat(view->size);
    AOUP_UNROLL for (int k = 0; k < 2; k++) {
        const vec given = k ? given_y : given_x;
        const vec x = (given - view->origin[k]) * view->per_length;
        vec given_size = magnitude(given) * view->per_length;
        vec held = smaller(splat(view->highest[k]), larger(splat(view->lowest[k]), x));
        given_size = if_at_least(splat(0.0), magnitude(held - x), given_size, magnitude(held));
        if (view->period[k]) {
            held = wrapped(held, view->period[k], view->middle[k]);
            given_size = at_most(given_size, 1e6 * view->period[k]);
        }
        store(points->at[k] + i, held);
        size = size + given_size;
    }
    store(points->slack + i, fmadd(size, splat(1e-15), 0.0 * size)); /* NaN for an infinite size */
    if (view->far[0] < INFINITY && any_from(size, view->far[0]))
        for (int lane = 0; lane < AOUP_LANES; lane++) to_end_of_wedge(field, points, i + lane);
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

AOUP_INLINE uint64_t boxes_on_each_side(const aoup_grid_axis *axis) {
    return ((uint64_t)axis->octaves << axis->bits) + 2 * (uint64_t)axis->far_octaves;
}

/* The box of x on one axis, from the bits of u as in aoup_table_types.h. Any x, NaN too, lands in the grid. */
AOUP_INLINE ivec box_along(const aoup_grid_axis *axis, vec x) {
    const ivec one = bits_of(splat(1.0));
    const ivec near_end = one + ((uint64_t)axis->octaves << 52);
    const ivec far_end = near_end + ((uint64_t)axis->far_octaves << 52);
    const vec from_middle = x - axis->middle;
    const vec u = smaller(fmadd(magnitude(from_middle), splat(axis->scale), splat(1.0)), from_bits(far_end - 1));
    const ivec near_boxes = (bits_of(smaller(u, from_bits(near_end))) - one) >> (52 - axis->bits);
    const ivec far_boxes = (bits_of(larger(u, from_bits(near_end))) - near_end) >> 51;
    /* Below the middle, flipping every bit turns n into -1 - n. */
    const ivec flip = 0 - (bits_of(from_middle) >> 63);
    return ((near_boxes + far_boxes) ^ flip) + boxes_on_each_side(axis);
}

/* Undoes the `bend` of each of a vector of points, whose numbers are `listed`.

   The straight point's n solves the quadratic equation n + a b q(s) = bent_n. The bend takes any real
   root to the point, so a far one cannot deceive. */
AOUP_INLINE void straighten(const aoup_region *field, aoup_points *points, const int *listed) {
    static const aoup_bend no_bend = {{0.0}, {0.0}, 0.0, {0.0}, {0.0}};
    const void *bends[AOUP_LANES], *places[AOUP_LANES];
    AOUP_WRITE_OUT for (int lane = 0; lane < AOUP_LANES; lane++) {
        const int bend = points->bend[listed[lane]];
        bends[lane] = bend == AOUP_STRAIGHT ? &no_bend : field->bends + bend;
        places[lane] = points->at[0] + listed[lane];
    }
    const vec at_x = gathered(places, 0), at_y = gathered(places, sizeof points->at[0]);
#define AOUP_MEMBER(name) gathered(bends, offsetof(aoup_bend, name))
    const vec along_x = AOUP_MEMBER(along[0]), along_y = AOUP_MEMBER(along[1]);
    const vec slope_a = AOUP_MEMBER(slope[0]), slope_b = AOUP_MEMBER(slope[1]);
    const vec x = at_x - AOUP_MEMBER(middle[0]), y = at_y - AOUP_MEMBER(middle[1]);
    const vec s = fmadd(x, along_x, y * along_y);
    const vec bent_n = y * along_x - x * along_y;
    const vec square = s * s, fourth = square * square;
    const vec a = 0.5 - 0.5 * s, b = 0.5 + 0.5 * s; /* at n = 0 */
    const vec low = fmadd(fmadd(AOUP_MEMBER(q[3]), s, AOUP_MEMBER(q[2])), square,
                          fmadd(AOUP_MEMBER(q[1]), s, AOUP_MEMBER(q[0])));
    const vec high = fmadd(fmadd(AOUP_MEMBER(q[7]), s, AOUP_MEMBER(q[6])), square,
                           fmadd(AOUP_MEMBER(q[5]), s, AOUP_MEMBER(q[4])));
    const vec q = fmadd(fmadd(AOUP_MEMBER(q[8]), fourth, high), fourth, low);
    const vec linear = fmadd(q, fmadd(a, slope_b, b * slope_a), splat(1.0));
    const vec rest = bent_n - q * (a * b);
    const vec root = square_root(fmadd(linear, linear, 4.0 * slope_a * slope_b * q * rest));
    const vec shift = (2.0 * rest / (linear + root) - bent_n) * AOUP_MEMBER(square);
#undef AOUP_MEMBER
    double straight[2][AOUP_LANES];
    store(straight[0], at_x - shift * along_y);
    store(straight[1], at_y + shift * along_x);
    AOUP_WRITE_OUT for (int lane = 0; lane < AOUP_LANES; lane++) {
        points->straight[0][listed[lane]] = straight[0][lane];
        points->straight[1][listed[lane]] = straight[1][lane];
    }
}

/* Whether (x, y) is in the straight cell, or within `slack` of it. */
AOUP_INLINE int is_within_sides(const aoup_cell *cell, double x, double y, double slack) {
#if AOUP_LANES >= 4
    __m256d distances = _mm256_add_pd(_mm256_loadu_pd(cell->offset), _mm256_set1_pd(slack));
    distances = _mm256_fmadd_pd(_mm256_loadu_pd(cell->normal_x), _mm256_set1_pd(x), distances);
    distances = _mm256_fmadd_pd(_mm256_loadu_pd(cell->normal_y), _mm256_set1_pd(y), distances);
    return _mm256_movemask_pd(_mm256_cmp_pd(distances, _mm256_setzero_pd(), _CMP_GE_OQ)) == 15;
#else
    int is_inside = 1;
    AOUP_UNROLL for (int side = 0; side < 4; side++)
        is_inside &= cell->normal_x[side] * x + cell->normal_y[side] * y + cell->offset[side] >= -slack;
    return is_inside;
#endif
}

/* Whether point i, with its bend undone, is in a cell. */
AOUP_INLINE int is_in_cell(const aoup_region *field, const aoup_points *points, int i, int cell, double slack) {
    return is_within_sides(field->cells + cell, points->straight[0][i], points->straight[1][i], slack);
}

/* Gives point i the first candidate of its box that holds it within `slack`, from `skipped` on, or no cell. */
AOUP_APART void search_box(const aoup_region *field, aoup_points *points, int i, int skipped, double slack) {
    const int32_t *starts = field->starts + points->box[i];
    int only_this[AOUP_LANES];
    for (int lane = 0; lane < AOUP_LANES; lane++) only_this[lane] = i;
    for (int k = starts[0] + skipped; k < starts[1]; k++) {
        const int cell = field->candidates[k];
        if (field->bend_of[cell] != points->bend[i]) { /* Candidates that follow each other often share one. */
            points->bend[i] = field->bend_of[cell];
            straighten(field, points, only_this);
        }
        points->cell[i] = cell;
        if (is_in_cell(field, points, i, cell, slack)) return;
    }
    points->cell[i] = AOUP_NO_CELL;
}

/* Lists the points whose flag is 1, and returns how many there are. This has a loop of its own, since the
   loads that follow an entry may have to wait until its place is known. */
AOUP_INLINE int list_flagged(const int *flags, int count, int *listed) {
    int length = 0;
    AOUP_UNROLL for (int i = 0; i < count; i++) {
        listed[length] = i;
        length += flags[i];
    }
    return length;
}

/* Each point comes with its box's first candidate, which is mostly right. The others search their boxes. */
AOUP_INLINE void find_cells(const aoup_region *field, aoup_points *points, int count) {
    int flags[AOUP_RUN], listed[AOUP_RUN + AOUP_LANES];
    if (field->bends) {
        for (int i = 0; i < count; i++) {
            points->bend[i] = field->bend_of[points->cell[i]];
            flags[i] = points->bend[i] != AOUP_STRAIGHT;
        }
        const int bent = list_flagged(flags, count, listed);
        for (int lane = 0; bent && lane < AOUP_LANES - 1; lane++) listed[bent + lane] = listed[0];
        for (int k = 0; k < bent; k += AOUP_LANES) straighten(field, points, listed + k);
    }
    for (int i = 0; i < count; i++) flags[i] = !is_in_cell(field, points, i, points->cell[i], points->slack[i]);
    const int missed = list_flagged(flags, count, listed);
    for (int k = 0; k < missed; k++) {
        const int i = listed[k];
        points->bend[i] = field->bend_of[points->cell[i]];
        search_box(field, points, i, 1, points->slack[i]);
        /* A coarser type's slack comes second, so that a point inside gets its own cell. */
        if (points->cell[i] == AOUP_NO_CELL && field->coarseness > 1.0)
            search_box(field, points, i, 0, points->slack[i] * field->coarseness / 4.0);
    }
}

/* Fills in each point's (xi, eta). With (u, v) = (xi, eta) + taper xi eta, the product xi eta solves a
   quadratic equation. That has a loop of its own, in which the roots and the divisions overlap. */
AOUP_INLINE void in_cells(const aoup_region *field, aoup_points *points, int count) {
    double tapers[2][AOUP_RUN];
    for (int i = 0; i < count; i += AOUP_LANES) {
        const void *cells[AOUP_LANES];
        AOUP_WRITE_OUT for (int lane = 0; lane < AOUP_LANES; lane++)
            cells[lane] = field->cells + (points->cell[i + lane] == AOUP_NO_CELL ? 0 : points->cell[i + lane]);
#define AOUP_MEMBER(name) gathered(cells, offsetof(aoup_cell, name))
        const vec x = load(points->straight[0] + i) - AOUP_MEMBER(middle[0]);
        const vec y = load(points->straight[1] + i) - AOUP_MEMBER(middle[1]);
        store(points->local[0] + i, fmadd(AOUP_MEMBER(inverse[0][0]), x, AOUP_MEMBER(inverse[0][1]) * y));
        store(points->local[1] + i, fmadd(AOUP_MEMBER(inverse[1][0]), x, AOUP_MEMBER(inverse[1][1]) * y));
        store(tapers[0] + i, AOUP_MEMBER(taper[0]));
        store(tapers[1] + i, AOUP_MEMBER(taper[1]));
#undef AOUP_MEMBER
    }
    for (int i = 0; i < count; i += AOUP_LANES) {
        const vec u = load(points->local[0] + i), v = load(points->local[1] + i);
        const vec taper_u = load(tapers[0] + i), taper_v = load(tapers[1] + i);
        const vec linear = fmadd(v, taper_u, fmadd(u, taper_v, splat(1.0)));
        const vec root = square_root(magnitude(linear * linear - 4.0 * taper_u * taper_v * (u * v)));
        const vec product = 2.0 * (u * v) / (linear + root);
        store(points->local[0] + i, at_least(at_most(u - taper_u * product, 1.0), -1.0)); /* NaN becomes 1. */
        store(points->local[1] + i, at_least(at_most(v - taper_v * product, 1.0), -1.0));
    }
}

/* Fills `points` for a run of the caller's x and y. */
AOUP_INLINE void locate_points(const aoup_region *field, const double *x, const double *y, int count,
                               aoup_points *points) {
    const aoup_grid_axis x_axis = field->axis[0], y_axis = field->axis[1];
    const uint64_t boxes_in_y = 2 * boxes_on_each_side(&y_axis);
    for (int i = 0; i < count; i += AOUP_LANES) {
        AOUP_AHEAD(x + i, AOUP_TO_READ);
        AOUP_AHEAD(y + i, AOUP_TO_READ);
        in_view(field, next_vector(x + i, count - i), next_vector(y + i, count - i), points, i);
    }
    for (int i = 0; i < count; i += AOUP_LANES) {
        const vec at_x = load(points->at[0] + i), at_y = load(points->at[1] + i);
        const ivec box = box_along(&x_axis, at_x) * boxes_in_y + box_along(&y_axis, at_y);
        memcpy(points->box + i, &box, sizeof box);
        store(points->straight[0] + i, at_x);
        store(points->straight[1] + i, at_y);
    }
    for (int i = 0; i < count; i++) points->cell[i] = field->candidates[field->starts[points->box[i]]];
    for (int i = count; i % AOUP_LANES; i++) points->cell[i] = AOUP_NO_CELL;
    find_cells(field, points, count);
    in_cells(field, points, count);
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
