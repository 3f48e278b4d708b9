/* The kernel of any shape. Included once for each instruction set. The vectors run over a cell's
   coefficients, since each point has its own cell. */

#include "aoup_region_place.h"

#define cell_value AOUP_NAME(cell_value)
#define functions_at AOUP_NAME(functions_at)
#define sum_at AOUP_NAME(sum_at)
#define region_kernel AOUP_NAME(region_kernel)

/* The loads run past the end of each line of coefficients, and those lanes are not used. */
AOUP_INLINE double cell_value(const double *c, int terms, const double *local) {
    enum { WIDE = (AOUP_MAX_TERMS + AOUP_LANES - 1) / AOUP_LANES };
    vec sum[WIDE];
    double p[WIDE * AOUP_LANES], even = 0.0, odd = 0.0;
    const double square = local[1] * local[1];
    AOUP_WRITE_OUT for (int k = 0; k < WIDE; k++) sum[k] = load(c + (terms - 1) * terms + k * AOUP_LANES);
    for (int i = terms - 2; i >= 0; i--) {
        AOUP_WRITE_OUT for (int k = 0; k < WIDE; k++) sum[k] = fmadd(sum[k], splat(local[0]), load(c + i * terms + k * AOUP_LANES));
    }
    memcpy(p, sum, sizeof p);
    for (int k = terms - 2; k >= 0; k -= 2) even = even * square + p[k], odd = odd * square + p[k + 1];
    return even + odd * local[1];
}

/* Orthonormal, times the weight: Hermite's on one axis, or 1, cos a, sin a, cos 2a, ... */
AOUP_INLINE void functions_at(const aoup_region *field, double given, double *h) {
    if (field->propulsions == 1) {
        const double cosine = cos(given), sine = sin(given);
        h[0] = 0.15915494309189535 + 0.0 * cosine, h[1] = 0.22507907903927654 * cosine, h[2] = 0.22507907903927654 * sine;
        for (int p = 3; p < field->functions; p += 2)
            h[p] = h[p - 2] * cosine - h[p - 1] * sine, h[p + 1] = h[p - 1] * cosine + h[p - 2] * sine;
        return;
    }
    given *= field->per_propulsion;
    const double eta = given > 32.0 ? 32.0 : given < -32.0 ? -32.0 : given;
    h[0] = 0.5641895835477563 * exp(-eta * eta);
    for (int p = 1; p < field->functions; p++)
        h[p] = (1.4142135623730951 * eta * h[p - 1] - (p > 1 ? sqrt(p - 1.0) * h[p - 2] : 0.0)) / sqrt(p);
}

AOUP_FUNCTION void sum_at(const aoup_region *field, int cell, const double *straight, const double *local,
                          double (*h)[AOUP_MAX_FUNCTIONS + 1], double *values, double *total) {
    const int terms = field->terms, size = terms * terms;
    const double *own = field->polynomials + (size_t)cell * field->rows * size;
    double diffusing[AOUP_MAX_TERMS * AOUP_MAX_TERMS + 8], gradient[2] = {0.0, 0.0};
    for (int row = 0; row < field->rows; row++) values[row] = cell_value(own + row * size, terms, local);
    if (field->diffuses) memset(diffusing, 0, sizeof diffusing);
    for (const aoup_summand *term = field->summands; term < field->summands + field->count; term++) {
        const double weight = term->weight * h[0][term->first] * h[1][term->second];
        if (term->target != AOUP_DIFFUSING) total[term->target] += weight * values[term->row];
        else
            for (int k = 0; k < size; k += AOUP_LANES)
                store(diffusing + k, fmadd(splat(weight), load(own + term->row * size + k), load(diffusing + k)));
    }
    if (!field->diffuses) return;
    double value = 0.0;
    for (int i = terms - 1; i >= 0; i--) {
        double line = 0.0, slope = 0.0;
        for (int k = terms - 1; k >= 0; k--) slope = slope * local[1] + line, line = line * local[1] + diffusing[i * terms + k];
        gradient[0] = gradient[0] * local[0] + value, gradient[1] = gradient[1] * local[0] + slope;
        value = value * local[0] + line;
    }
    true_gradient(field, cell, straight, local, gradient);
    total[0] -= gradient[0], total[1] -= gradient[1];
}

/* Each step takes a run of points, so that their waits overlap. `scratch` holds `rows` doubles. */
AOUP_FUNCTION void region_kernel(const void *data, void *scratch, const double *const *in,
                                 double *const *out, ptrdiff_t count) {
    enum { RUN = 64 };
    const aoup_region *field = (const aoup_region *)data;
    const int tall = 2 * field->axis[1].octaves << field->axis[1].bits, size = field->terms * field->terms;
    double at[RUN][2], straight[RUN][2], local[RUN][2], slack[RUN], h[2][AOUP_MAX_FUNCTIONS + 1];
    int box[RUN], cell[RUN];
    h[0][0] = h[1][0] = 1.0;
    for (ptrdiff_t start = 0; start < count; start += RUN) {
        const int points = count - start < RUN ? (int)(count - start) : RUN;
        for (int i = 0; i < points; i++) {
            at[i][0] = in[0][start + i], at[i][1] = in[1][start + i];
            slack[i] = in_view(&field->view, field->coarseness, at[i]);
            box[i] = box_along(field->axis, at[i][0]) * tall + box_along(field->axis + 1, at[i][1]);
        }
        for (int i = 0; i < points; i++) {
            cell[i] = find_cell(field, box[i], at[i], slack[i], straight[i]);
            if (cell[i] < 0 && field->coarseness > 1.0)
                cell[i] = find_cell(field, box[i], at[i], slack[i] * field->coarseness / 4.0, straight[i]);
        }
        for (int i = 0; i < points; i++)
            if (cell[i] >= 0) in_cell(field->cells + cell[i], straight[i], local[i]);
        for (int i = 0; i < points; i++) {
            double total[AOUP_MAX_OUTPUTS + 1] = {0.0};
            if (cell[i] >= 0 && field->count == 1) {
                total[0] = field->summands->weight * cell_value(field->polynomials + (size_t)cell[i] * size, field->terms, local[i]);
            } else if (cell[i] >= 0) {
                for (int k = 0; k < field->propulsions; k++) functions_at(field, in[2 + k][start + i], h[k]);
                sum_at(field, cell[i], straight[i], local[i], h, (double *)scratch, total);
            }
            for (int k = 0; k < field->outputs; k++) {
                const double value = field->quotient ? total[k] / total[field->outputs] : total[k];
                out[k][start + i] = cell[i] < 0 ? NAN : field->nonnegative && value < 0.0 ? 0.0 : value + 0.0;
            }
        }
    }
}
