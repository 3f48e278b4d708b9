/* A steady field at one point, in plain C. It is the whole of a C header, and a module's gradient. */
#ifndef AOUP_STEADY_POINT_H
#define AOUP_STEADY_POINT_H

#include "aoup_steady_types.h"

/* The number of the piece that holds u, counted from u = 1. `t` gets u less that piece's centre. */
static inline ptrdiff_t aoup_steady_piece(double u, int bits, double *t) {
    const uint64_t bits_of_one = (uint64_t)1023 << 52, half = (uint64_t)1 << (51 - bits);
    uint64_t pattern;
    double centre;
    if (!(u > 1.0)) u = 1.0;
    memcpy(&pattern, &u, sizeof u);
    const uint64_t bits_of_centre = (pattern & (0 - 2 * half)) | half;
    memcpy(&centre, &bits_of_centre, sizeof centre);
    *t = u - centre;
    return (ptrdiff_t)((pattern - bits_of_one) >> (52 - bits));
}

/* A polynomial in the three arguments t, by Horner's rule. `slopes` gets its derivatives, or is NULL. */
static inline double aoup_steady_polynomial(const aoup_steady_table *table, const double *c, const double *t,
                                            double *slopes) {
    const int size_terms = table->range_terms[AOUP_SIZE];
    double value = 0.0, by_eps = 0.0, by_size = 0.0, by_u = 0.0;
    for (int i = table->range_terms[AOUP_EPS] - 1; i >= 0; i--) {
        double plane = 0.0, plane_by_size = 0.0, plane_by_u = 0.0; /* what multiplies the power i of eps */
        for (int j = size_terms - 1; j >= 0; j--) {
            const double *row = c + (i * size_terms + j) * table->terms;
            double line = 0.0, line_by_u = 0.0;
            for (int k = table->terms - 1; k >= 0; k--) {
                if (slopes) line_by_u = line_by_u * t[2] + line;
                line = line * t[2] + row[k];
            }
            plane_by_u = plane_by_u * t[AOUP_SIZE] + line_by_u;
            plane_by_size = plane_by_size * t[AOUP_SIZE] + plane;
            plane = plane * t[AOUP_SIZE] + line;
        }
        by_u = by_u * t[AOUP_EPS] + plane_by_u;
        by_size = by_size * t[AOUP_EPS] + plane_by_size;
        by_eps = by_eps * t[AOUP_EPS] + value;
        value = value * t[AOUP_EPS] + plane;
    }
    if (slopes) {
        slopes[AOUP_EPS] = by_eps;
        slopes[AOUP_SIZE] = by_size;
        slopes[2] = by_u;
    }
    return value;
}

/* A table's value. `slopes` gets its derivatives in eps, the size and the depth, or is NULL. */
static inline double aoup_steady_value(const aoup_steady_domain *domain, const aoup_steady_table *table,
                                       const double *parameters, double depth, double *slopes) {
    double t[3], range_slopes[AOUP_RANGES];
    ptrdiff_t number = 0;
    for (int k = 0; k < AOUP_RANGES; k++) {
        const aoup_range *range = domain->range + k;
        const int is_second = range->branches > 1 && parameters[k] < 0.0;
        const aoup_branch *branch = range->branch + is_second;
        const double mapped = (parameters[k] - branch->start) * branch->slope + 1.0;
        number = number * table->range_pieces[k] + (is_second ? range->octaves << table->range_bits[k] : 0);
        number += aoup_steady_piece(mapped < branch->end ? mapped : branch->end, table->range_bits[k], t + k);
        range_slopes[k] = branch->slope;
    }
    const aoup_steady_side *side = table->side;
    while (side + 1 < table->side + table->sides && depth < side[1].below) side++;
    const double extent = side->to_centre ? parameters[AOUP_SIZE] - side->anchor : 1.0;
    const double slope = (side->slope_per_eps * parameters[AOUP_EPS] + side->slope) / extent;
    const double distance = depth - side->anchor;
    const double u = distance * slope + 1.0;
    number = number * table->pieces + side->first;
    number += aoup_steady_piece(u < side->end ? u : side->end, table->bits, t + 2);

    const ptrdiff_t terms = table->range_terms[AOUP_EPS] * table->range_terms[AOUP_SIZE] * table->terms;
    const double value = aoup_steady_polynomial(table, table->coefficients + number * terms, t, slopes);
    if (!slopes) return value;
    for (int k = 0; k < AOUP_RANGES; k++) slopes[k] *= range_slopes[k];
    /* Beyond a side's ends the value is held, except within rounding of a wall. */
    const double by_u = u < side->end && (u >= 1.0 || side->anchor == 0.0) ? slopes[2] : 0.0;
    slopes[2] = by_u * slope;
    if (by_u != 0.0) { /* The distance may be infinite otherwise. */
        slopes[AOUP_EPS] += by_u * distance * side->slope_per_eps / extent;
        if (side->to_centre) slopes[AOUP_SIZE] -= by_u * distance * slope / extent;
    }
    return value;
}

/* How many arguments a field takes, and how many outputs it has. */
static inline int aoup_steady_inputs(const aoup_steady_field *field) {
    const aoup_range *range = field->domain->range;
    return (field->kind != AOUP_SCALAR) + range[AOUP_EPS].is_argument + range[AOUP_SIZE].is_argument;
}

static inline int aoup_steady_outputs(const aoup_steady_field *field) {
    if (field->kind == AOUP_GRADIENT) return aoup_steady_inputs(field);
    return field->profiles - (field->kind == AOUP_QUOTIENT);
}

/* Moves x by whole periods to within the tables' period. Infinity gives NaN. */
static inline double aoup_steady_wrapped(const aoup_steady_domain *domain, double x) {
    /* Far out, only fmod keeps the digits, but it is slow. */
    if (!(fabs(x) < 64.0 * domain->period)) x = fmod(x, domain->period);
    return x - domain->period * floor((x - domain->period_start) / domain->period);
}

/* Writes the field's outputs at the arguments `at`. They are NaN outside the fluid and outside the ranges.
   Returns 0 for the latter. `coarseness` widens the slack at a wall. */
static inline int aoup_steady_point(const aoup_steady_field *field, const double *at, double coarseness,
                                    double *out) {
    const aoup_steady_domain *domain = field->domain;
    double position = field->kind == AOUP_SCALAR ? 0.0 : *at++;
    double parameters[AOUP_RANGES] = {0.0, 0.0};
    for (int k = 0; k < aoup_steady_outputs(field); k++) out[k] = NAN;
    for (int k = 0; k < AOUP_RANGES; k++) {
        if (!domain->range[k].is_argument) continue;
        parameters[k] = *at++;
        if (!(parameters[k] >= domain->range[k].lowest && parameters[k] <= domain->range[k].highest)) return 0;
    }
    if (field->kind == AOUP_SCALAR) {
        out[0] = aoup_steady_value(domain, field->table[0], parameters, 0.0, NULL);
        return 1;
    }

    if (domain->period > 0.0) position = aoup_steady_wrapped(domain, position);
    const double origin = domain->origin_is_size ? parameters[AOUP_SIZE] : domain->origin;
    const double depth = ((domain->mirrored ? fabs(position) : position) - origin) * domain->direction;
    const double slack = AOUP_WALL_SLACK * coarseness * (origin > 0.0 ? origin : 1.0);
    if (!(depth >= (domain->endless ? -INFINITY : -slack)) || (domain->closed && depth > origin)) return 1;
    const int is_image = domain->mirrored && signbit(position);
    const double sign = is_image ? -1.0 : 1.0;

    if (field->kind == AOUP_GRADIENT) {
        double slopes[3];
        if (aoup_steady_value(domain, field->table[is_image ? field->image[0] : 0], parameters, depth, slopes) < 0.0)
            slopes[0] = slopes[1] = slopes[2] = 0.0; /* The density is cut off at zero. */
        const double by_r = slopes[2] * domain->direction;
        *out++ = by_r * sign + 0.0; /* Adding zero turns -0 into 0. */
        if (domain->range[AOUP_EPS].is_argument) *out++ = slopes[AOUP_EPS];
        if (domain->range[AOUP_SIZE].is_argument) *out = slopes[AOUP_SIZE] - (domain->origin_is_size ? by_r : 0.0);
        return 1;
    }

    double values[AOUP_STEADY_PROFILES] = {0.0};
    for (int k = 0; k < field->profiles; k++)
        values[k] = aoup_steady_value(domain, field->table[is_image ? field->image[k] : k], parameters, depth, NULL);
    const int outputs = aoup_steady_outputs(field);
    for (int k = 0; k < outputs; k++) {
        const double component = values[k] * sign + 0.0;
        if (field->kind == AOUP_DENSITY) out[k] = values[k] > 0.0 ? values[k] : 0.0;
        else if (field->kind == AOUP_VECTOR) out[k] = component;
        else if (values[outputs] >= domain->least_divisor) out[k] = component / values[outputs];
    }
    return 1;
}

/* A field with one output, as a plain value. */
static inline double aoup_steady_single(const aoup_steady_field *field, const double *at) {
    double out[3];
    aoup_steady_point(field, at, 1.0, out);
    return out[0];
}

#endif
