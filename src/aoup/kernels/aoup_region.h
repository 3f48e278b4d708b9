/* The kernel of any shape. Included once for each instruction set. The vectors run over a cell's
   coefficients, since each point has its own cell. */

#include "aoup_region_place.h"

#define sum_lines AOUP_NAME(sum_lines)
#define sum_over_xi AOUP_NAME(sum_over_xi)
#define cell_value AOUP_NAME(cell_value)
#define cell_gradient AOUP_NAME(cell_gradient)
#define functions_at AOUP_NAME(functions_at)
#define row_in_cell AOUP_NAME(row_in_cell)
#define sum_at AOUP_NAME(sum_at)
#define sum_over_eta AOUP_NAME(sum_over_eta)
#define one_polynomial AOUP_NAME(one_polynomial)
#define field_at AOUP_NAME(field_at)
#define region_kernel AOUP_NAME(region_kernel)

/* A cell's polynomial is the sum of c[i][k] xi^i eta^k. This sums over i, by Horner's rule on whole lines.
   `in_eta` gets the factor of each power of eta, and then a zero. The loads run past the end of each line,
   and those lanes are not used. `most_terms` is a constant, so that the sums stay in registers. */
AOUP_INLINE void sum_lines(const double *c, int terms, int most_terms, double xi, double *in_eta) {
    const int vectors = (most_terms + AOUP_LANES - 1) / AOUP_LANES;
    vec sum[AOUP_MAX_TERMS / AOUP_LANES];
    AOUP_WRITE_OUT for (int k = 0; k < vectors; k++) sum[k] = load(c + (terms - 1) * terms + k * AOUP_LANES);
    AOUP_UNROLL for (int i = terms - 2; i >= 0; i--) {
        AOUP_WRITE_OUT for (int k = 0; k < vectors; k++)
            sum[k] = fmadd(sum[k], splat(xi), load(c + i * terms + k * AOUP_LANES));
    }
    /* Either way would do for both. These are the ones with which GCC keeps the sums in registers. */
    if (AOUP_LANES == 1) memcpy(in_eta, sum, vectors * sizeof(vec));
    else AOUP_WRITE_OUT for (int k = 0; k < vectors; k++) store(in_eta + k * AOUP_LANES, sum[k]);
    in_eta[terms] = 0.0;
}

AOUP_INLINE void sum_over_xi(const double *c, int terms, double xi, double *in_eta) {
#if AOUP_LANES == 4
    if (terms == 10) { /* Two lines are five whole vectors, so no load is wasted or unaligned. */
        vec sum[5];    /* of the even lines and then of the odd ones, by Horner's rule in xi^2 */
        AOUP_WRITE_OUT for (int k = 0; k < 5; k++) {
            sum[k] = load(c + 80 + 4 * k);
            AOUP_WRITE_OUT for (int pair = 3; pair >= 0; pair--)
                sum[k] = fmadd(sum[k], splat(xi * xi), load(c + 20 * pair + 4 * k));
        }
        AOUP_WRITE_OUT for (int k = 0; k < 3; k++) {
            const vec odd = _mm256_permute2f128_pd(sum[k + 2], sum[k < 2 ? k + 3 : 4], 0x21);
            store(in_eta + 4 * k, fmadd(odd, splat(xi), sum[k]));
        }
        return;
    }
#endif
    if (terms <= 8) sum_lines(c, terms, 8, xi, in_eta);
    else if (terms <= 10) sum_lines(c, terms, 10, xi, in_eta);
    else if (terms <= 12) sum_lines(c, terms, 12, xi, in_eta);
    else sum_lines(c, terms, AOUP_MAX_TERMS, xi, in_eta);
}

/* The polynomial at `local`, which is (xi, eta). The even and the odd powers of eta are summed apart,
   which halves the chain of dependent steps. */
AOUP_INLINE double cell_value(const double *c, int terms, const double *local) {
    const double square = local[1] * local[1];
    double in_eta[AOUP_MAX_TERMS + 1];
    int k = (terms - 1) / 2 * 2;
    sum_over_xi(c, terms, local[0], in_eta);
    double even = in_eta[k], odd = in_eta[k + 1];
    for (k -= 2; k >= 0; k -= 2) {
        even = even * square + in_eta[k];
        odd = odd * square + in_eta[k + 1];
    }
    return even + odd * local[1];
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
    const int original = field->original_of[cell];
    double unpacked[AOUP_MAX_TERMS * AOUP_MAX_TERMS + AOUP_SPARE];
    double diffusing[AOUP_MAX_TERMS * AOUP_MAX_TERMS + 8]; /* The last vector may run past the end. */
    double gradient[2] = {0.0, 0.0};
    for (int row = 0; row < field->rows; row++)
        values[row] = cell_value(row_in_cell(field, original, row, unpacked), terms, local);
    if (field->diffuses) memset(diffusing, 0, (size + 8) * sizeof(double));
    for (const aoup_summand *term = field->summands; term < field->summands + field->count; term++) {
        const double weight = term->weight * functions[0][term->first] * functions[1][term->second];
        if (term->target != AOUP_DIFFUSING) {
            total[term->target] += weight * values[term->row];
        } else {
            const double *polynomial = row_in_cell(field, original, term->row, unpacked);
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

/* For each of a vector of points, the sum over the powers of eta, as in `cell_value`. */
AOUP_INLINE vec sum_over_eta(double (*in_eta)[AOUP_MAX_TERMS + AOUP_LANES], int terms, vec eta) {
    const vec square = eta * eta;
    const void *factors[AOUP_LANES];
    AOUP_WRITE_OUT for (int lane = 0; lane < AOUP_LANES; lane++) factors[lane] = in_eta[lane];
    int k = (terms - 1) / 2 * 2;
    vec even = gathered(factors, k * sizeof(double)), odd = gathered(factors, (k + 1) * sizeof(double));
    AOUP_UNROLL for (k -= 2; k >= 0; k -= 2) {
        even = fmadd(even, square, gathered(factors, k * sizeof(double)));
        odd = fmadd(odd, square, gathered(factors, (k + 1) * sizeof(double)));
    }
    return fmadd(odd, eta, even);
}

/* A field that is a single polynomial in each cell, as a density is. */
AOUP_INLINE void one_polynomial(const aoup_region *field, const aoup_points *points, int count, int terms,
                                double *out) {
    enum { GROUP = AOUP_LANES == 1 ? 1 : 32 }; /* points that take each sum together */
    const int padded = (count + AOUP_LANES - 1) / AOUP_LANES * AOUP_LANES;
    const double weight = field->summands->weight;
    const double least = field->nonnegative ? 0.0 : -INFINITY;
    double in_eta[GROUP][AOUP_MAX_TERMS + AOUP_LANES], values[AOUP_LANES];
    for (int first = 0; first < count; first += GROUP) {
        const int end = first + GROUP < padded ? first + GROUP : padded;
        for (int i = first; i < end; i++) {
            if (points->cell[i] == AOUP_NO_CELL) {
                for (int k = 0; k <= terms; k++) in_eta[i - first][k] = NAN;
            } else {
                const size_t start = (size_t)field->original_of[points->cell[i]] * terms * terms;
                sum_over_xi(field->polynomials + start, terms, points->local[0][i], in_eta[i - first]);
            }
        }
        for (int i = first; i < end; i += AOUP_LANES) {
            const vec sum = sum_over_eta(in_eta + (i - first), terms, load(points->local[1] + i));
            const vec value = larger(splat(least), weight * sum) + 0.0; /* never -0 */
            if (i + AOUP_LANES <= count) {
                store(out + i, value);
            } else {
                store(values, value);
                for (int lane = 0; i + lane < count; lane++) out[i + lane] = values[lane];
            }
        }
    }
}

/* Any field at point i of a run, which is element `index` of the caller's arrays. */
AOUP_INLINE void field_at(const aoup_region *field, const aoup_points *points, int i, double *values,
                          const double *const *in, double *const *out, ptrdiff_t index) {
    if (points->cell[i] == AOUP_NO_CELL) {
        for (int k = 0; k < field->outputs; k++) out[k][index] = NAN;
        return;
    }
    const double straight[2] = {points->straight[0][i], points->straight[1][i]};
    const double local[2] = {points->local[0][i], points->local[1][i]};
    double total[AOUP_MAX_OUTPUTS + 1] = {0.0};
    double functions[2][AOUP_MAX_FUNCTIONS + 1];
    functions[0][0] = functions[1][0] = 1.0; /* as they stay for an argument that the field lacks */
    for (int k = 0; k < field->propulsions; k++) functions_at(field, in[2 + k][index], functions[k]);
    sum_at(field, points->cell[i], straight, local, functions, values, total);
    if (field->is_gradient) gradient_in_view(&field->view, in[0][index], in[1][index], total);
    for (int k = 0; k < field->outputs; k++) {
        const double value = field->quotient ? total[k] / total[field->outputs] : total[k];
        out[k][index] = field->nonnegative && value < 0.0 ? 0.0 : value + 0.0; /* never -0 */
    }
}

/* An `aoup_kernel` whose data is an `aoup_region`. `scratch` holds `rows` doubles. */
AOUP_FUNCTION void region_kernel(const void *data, void *scratch, const double *const *in,
                                 double *const *out, ptrdiff_t count) {
    const aoup_region *field = (const aoup_region *)data;
    const int is_one_polynomial = field->count == 1 && !field->diffuses && field->polynomials;
    aoup_points points;
    for (ptrdiff_t start = 0; start < count; start += AOUP_RUN) {
        const int in_run = count - start < AOUP_RUN ? (int)(count - start) : (int)AOUP_RUN;
        locate_points(field, in[0] + start, in[1] + start, in_run, &points);
        if (!is_one_polynomial) {
            for (int i = 0; i < in_run; i++) field_at(field, &points, i, (double *)scratch, in, out, start + i);
            continue;
        }
        switch (field->terms) { /* The usual ones are constants, so that the loops can be written out. */
        case 9: one_polynomial(field, &points, in_run, 9, out[0] + start); break;
        case 10: one_polynomial(field, &points, in_run, 10, out[0] + start); break;
        case 11: one_polynomial(field, &points, in_run, 11, out[0] + start); break;
        default: one_polynomial(field, &points, in_run, field->terms, out[0] + start);
        }
    }
}
