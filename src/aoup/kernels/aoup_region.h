/* The kernel of any shape. Included once for each instruction set. The vectors run over a cell's
   coefficients, since each point has its own cell. */

#include "aoup_region_place.h"

#define value_on_lines AOUP_NAME(value_on_lines)
#define cell_value AOUP_NAME(cell_value)
#define cell_gradient AOUP_NAME(cell_gradient)
#define functions_at AOUP_NAME(functions_at)
#define row_in_cell AOUP_NAME(row_in_cell)
#define sum_at AOUP_NAME(sum_at)
#define region_kernel AOUP_NAME(region_kernel)

/* The sum of c[i][k] xi^i eta^k, where `local` is (xi, eta) and `terms` is even. Horner's rule in xi
   runs on whole lines. The loads run past the end of each line, and those lanes are not used.
   `most_terms` is a constant, so that the sums stay in registers. */
AOUP_INLINE double value_on_lines(const double *c, int terms, int most_terms, const double *local) {
    enum { VECTORS = (AOUP_MAX_TERMS + AOUP_LANES - 1) / AOUP_LANES };
    const int vectors = (most_terms + AOUP_LANES - 1) / AOUP_LANES;
    vec sum[VECTORS];
    double in_eta[VECTORS * AOUP_LANES], even = 0.0, odd = 0.0;
    const double square = local[1] * local[1];
    AOUP_WRITE_OUT for (int k = 0; k < vectors; k++) sum[k] = load(c + (terms - 1) * terms + k * AOUP_LANES);
    for (int i = terms - 2; i >= 0; i--) {
        AOUP_WRITE_OUT for (int k = 0; k < vectors; k++)
            sum[k] = fmadd(sum[k], splat(local[0]), load(c + i * terms + k * AOUP_LANES));
    }
    memcpy(in_eta, sum, vectors * sizeof(vec));
    for (int k = terms - 2; k >= 0; k -= 2) {
        even = even * square + in_eta[k];
        odd = odd * square + in_eta[k + 1];
    }
    return even + odd * local[1];
}

AOUP_INLINE double cell_value(const double *c, int terms, const double *local) {
    if (terms <= AOUP_USUAL_TERMS) return value_on_lines(c, terms, AOUP_USUAL_TERMS, local);
    return value_on_lines(c, terms, AOUP_MAX_TERMS, local);
}

/* That polynomial's derivatives in xi and eta, by Horner's rule. `gradient` comes in as zero. */
AOUP_INLINE void cell_gradient(const double *c, int terms, const double *local, double *gradient) {
    double value = 0.0;
    for (int i = terms - 1; i >= 0; i--) {
        double line = 0.0, slope = 0.0; /* the factor of xi^i, and its derivative in eta */
        for (int k = terms - 1; k >= 0; k--) {
            slope = slope * local[1] + line;
            line = line * local[1] + c[i * terms + k];
        }
        gradient[0] = gradient[0] * local[0] + value;
        gradient[1] = gradient[1] * local[0] + slope;
        value = value * local[0] + line;
    }
}

/* The orthonormal functions of one argument of the propulsion, times their weight. They are
   1, cos a, sin a, cos 2a, ... of an angle, and else Hermite's. */
AOUP_INLINE void functions_at(const aoup_region *field, double given, double *function) {
    const double over_two_pi = 0.15915494309189535, over_root_pi = 0.5641895835477563;
    const double root_two = 1.4142135623730951, root_two_over_two_pi = 0.22507907903927654;
    if (field->propulsions == 1) {
        const double cosine = cos(given), sine = sin(given);
        function[0] = over_two_pi + 0.0 * cosine; /* NaN for an angle that is not finite */
        function[1] = root_two_over_two_pi * cosine;
        function[2] = root_two_over_two_pi * sine;
        for (int p = 3; p < field->functions; p += 2) {
            function[p] = function[p - 2] * cosine - function[p - 1] * sine;
            function[p + 1] = function[p - 1] * cosine + function[p - 2] * sine;
        }
        return;
    }
    const double eta = held_within(given * field->per_propulsion, -32.0, 32.0); /* The Gaussian is 0 there. */
    function[0] = over_root_pi * exp(-eta * eta);
    for (int p = 1; p < field->functions; p++) {
        const double gained = root_two * eta * function[p - 1];
        const double lost = p > 1 ? sqrt(p - 1.0) * function[p - 2] : 0.0;
        function[p] = (gained - lost) / sqrt(p);
    }
}

/* The coefficients of one polynomial. If they are packed, they are written out in `unpacked`. */
AOUP_INLINE const double *row_in_cell(const aoup_region *field, int cell, int row, double *unpacked) {
    const int size = field->terms * field->terms;
    if (!AOUP_READS_PACKED || field->polynomials) return field->polynomials + ((size_t)cell * field->rows + row) * size;
    aoup_unpack(field->packed, cell, aoup_text_of(field->packed, cell, row), unpacked);
    memset(unpacked + size, 0, AOUP_SPARE * sizeof(double));
    return unpacked;
}

/* Adds every summand at one point to `total`. `values` has room for each row's value.

   A current's diffusive part is minus a gradient. Its polynomials are summed first, so that only one
   is differentiated. */
AOUP_FUNCTION void sum_at(const aoup_region *field, int cell, const double *straight, const double *local,
                          double (*functions)[AOUP_MAX_FUNCTIONS + 1], double *values, double *total) {
    const int terms = field->terms, size = terms * terms;
    double unpacked[AOUP_MAX_TERMS * AOUP_MAX_TERMS + AOUP_SPARE];
    double diffusing[AOUP_MAX_TERMS * AOUP_MAX_TERMS + 8]; /* The last vector may run past the end. */
    double gradient[2] = {0.0, 0.0};
    for (int row = 0; row < field->rows; row++)
        values[row] = cell_value(row_in_cell(field, cell, row, unpacked), terms, local);
    if (field->diffuses) memset(diffusing, 0, (size + 8) * sizeof(double));
    for (const aoup_summand *term = field->summands; term < field->summands + field->count; term++) {
        const double weight = term->weight * functions[0][term->first] * functions[1][term->second];
        if (term->target != AOUP_DIFFUSING) {
            total[term->target] += weight * values[term->row];
        } else {
            const double *polynomial = row_in_cell(field, cell, term->row, unpacked);
            for (int k = 0; k < size; k += AOUP_LANES)
                store(diffusing + k, fmadd(splat(weight), load(polynomial + k), load(diffusing + k)));
        }
    }
    if (!field->diffuses) return;
    cell_gradient(diffusing, terms, local, gradient);
    true_gradient(field, cell, straight, local, gradient);
    total[0] -= gradient[0];
    total[1] -= gradient[1];
}

/* An `aoup_kernel` whose data is an `aoup_region`. Each step takes a run of points, so that their waits
   overlap. `scratch` holds `rows` doubles. */
AOUP_FUNCTION void region_kernel(const void *data, void *scratch, const double *const *in,
                                 double *const *out, ptrdiff_t count) {
    enum { RUN = 64 };
    const aoup_region *field = (const aoup_region *)data;
    const int boxes_in_y = (2 * field->axis[1].octaves) << field->axis[1].bits;
    const int size = field->terms * field->terms;
    const int is_one_polynomial = field->count == 1 && !field->diffuses && field->polynomials; /* as a density is */
    double at[RUN][2], straight[RUN][2], local[RUN][2], slack[RUN];
    double functions[2][AOUP_MAX_FUNCTIONS + 1];
    int box[RUN], cell[RUN];
    functions[0][0] = functions[1][0] = 1.0; /* as they stay for an argument that the field lacks */
    for (ptrdiff_t start = 0; start < count; start += RUN) {
        const int points = count - start < RUN ? (int)(count - start) : RUN;
        for (int i = 0; i < points; i++) {
            at[i][0] = in[0][start + i];
            at[i][1] = in[1][start + i];
            slack[i] = in_view(&field->view, field->coarseness, at[i]);
            box[i] = box_along(field->axis, at[i][0]) * boxes_in_y + box_along(field->axis + 1, at[i][1]);
        }
        for (int i = 0; i < points; i++) {
            cell[i] = find_cell(field, box[i], at[i], slack[i], straight[i]);
            /* A coarser type's slack comes second, so that a point inside gets its own cell. */
            if (cell[i] < 0 && field->coarseness > 1.0)
                cell[i] = find_cell(field, box[i], at[i], slack[i] * field->coarseness / 4.0, straight[i]);
        }
        for (int i = 0; i < points; i++)
            if (cell[i] >= 0) in_cell(field->cells + cell[i], straight[i], local[i]);
        for (int i = 0; i < points; i++) {
            double total[AOUP_MAX_OUTPUTS + 1] = {0.0};
            if (cell[i] >= 0 && is_one_polynomial) {
                const double *polynomial = field->polynomials + (size_t)cell[i] * size;
                total[0] = field->summands->weight * cell_value(polynomial, field->terms, local[i]);
            } else if (cell[i] >= 0) {
                for (int k = 0; k < field->propulsions; k++) functions_at(field, in[2 + k][start + i], functions[k]);
                sum_at(field, cell[i], straight[i], local[i], functions, (double *)scratch, total);
                if (field->is_gradient) gradient_in_view(&field->view, in[0][start + i], in[1][start + i], total);
            }
            for (int k = 0; k < field->outputs; k++) {
                const double value = field->quotient ? total[k] / total[field->outputs] : total[k];
                if (cell[i] < 0) out[k][start + i] = NAN;
                else if (field->nonnegative && value < 0.0) out[k][start + i] = 0.0;
                else out[k][start + i] = value + 0.0; /* never -0 */
            }
        }
    }
}
