/* From profiles to a field: the place in the fluid, the propulsion, the product over axes.
   Included once for each instruction set.

   Arrays hold AOUP_BLOCK vectors for each entry, to hide latency. `width` says how many are in
   use. It is a constant wherever these functions are inlined: AOUP_BLOCK, or 1 for what is left. */

AOUP_INLINE vec radius_of(const aoup_axis *axis, vec x) {
    return from_bits(bits_of(x) & ~((uint64_t)axis->mirrored << 63));
}

AOUP_INLINE vec depth_of(const aoup_axis *axis, vec x) {
    return (radius_of(axis, x) - axis->origin) * axis->direction;
}

/* -1 in the mirror image, else 1. */
AOUP_INLINE vec side_of(const aoup_axis *axis, vec x) {
    return from_bits((bits_of(x) & ((uint64_t)axis->mirrored << 63)) | bits_of(splat(1.0)));
}

AOUP_INLINE vec if_fluid(const aoup_axis *axis, vec depth, vec value) {
    value = if_at_least(depth, splat(axis->lowest), value, splat(NAN));
    return if_at_least(splat(axis->highest), depth, value, splat(NAN));
}

/* The weights of the rows on one axis: `h` and `l`. The first `h` comes in as 1, or as NaN outside
   the fluid.
   Starting the orthonormal recurrence from the Gaussian keeps every value bounded. */
AOUP_INLINE void propulsion_basis(const aoup_assembly *field, const aoup_axis *axis, int which,
                                  const double *const *in, ptrdiff_t at, vec *h, vec *l, int width) {
    const aoup_polynomials *own = field->polynomials + which;
    vec along[AOUP_BLOCK], square[AOUP_BLOCK], last[AOUP_BLOCK], before[AOUP_BLOCK];
    AOUP_EVERY(v) {
        const vec x = load(in[which] + at + v * AOUP_LANES);
        if (AOUP_LANES > 1) AOUP_AHEAD(in[which] + at + v * AOUP_LANES, 0);
        h[AOUP_BLOCK + v] = h[v] * (along[v] = side_of(axis, x));
    }
    if (!field->propulsions) return;
    AOUP_EVERY(v) {
        vec eta[2] = {splat(0.0), splat(0.0)}, valid = h[v];
        for (int k = 0; k < field->propulsions; k++) {
            const vec given = load(in[field->axes + which + k] + at + v * AOUP_LANES);
            valid = if_at_least(given, splat(-INFINITY), valid, splat(NAN));
            eta[k] = own->of_angle ? given : at_most(at_least(given * field->per_propulsion, -32.0), 32.0);
        }
        if (own->of_angle) {
            cosine_and_sine(eta[0], eta, eta + 1);
            square[v] = splat(0.0), last[v] = valid * own->first + eta[0] * 0.0;
        } else {
            square[v] = eta[1] * eta[1];
            last[v] = valid * own->first * decay(-fmadd(eta[0], eta[0], square[v]));
        }
        if (own->inner != 0.0) {
            const vec stretched = eta[0] * own->inner;
            eta[0] = each_lane(asinh, stretched);
            if (own->stall != 0.0)
                eta[0] = eta[0] + (each_lane(asinh, stretched - own->stall) + each_lane(asinh, stretched + own->stall));
        }
        if (own->outer != 0.0) eta[0] = at_most(at_least(eta[0] * own->outer, -1.0), 1.0);
        along[v] = along[v] * eta[0], h[v] = last[v], before[v] = splat(0.0);
        l[field->laguerre * AOUP_BLOCK + v] = eta[1];
    }
    for (int p = 1; p < field->hermite; p++) {
        const double *c = own->recurrence + 2 * (p - 1);
        AOUP_EVERY(v) {
            const vec next = fmadd(along[v] * c[0], last[v], before[v] * -c[1]);
            before[v] = last[v], h[p * AOUP_BLOCK + v] = last[v] = next;
        }
    }
    AOUP_EVERY(v) l[v] = last[v] = splat(1.0), before[v] = splat(0.0);
    for (int s = 1; s < field->laguerre; s++) {
        const double index = 0.5 * (field->dimension - 3) + (s - 1), inverse = 1.0 / s;
        AOUP_EVERY(v) {
            const vec next = fmadd(((index + s) - square[v]) * inverse, last[v], before[v] * (-index * inverse));
            before[v] = last[v], l[s * AOUP_BLOCK + v] = last[v] = next;
        }
    }
}

/* Sums one factor's rows into `series`, order by order. */
AOUP_INLINE void sum_rows(const aoup_assembly *field, const aoup_factor *factor, const aoup_axis *axis,
                          const double *x, const vec *rows, const vec *h, const vec *l, vec *series,
                          int width) {
    vec common[AOUP_BLOCK], sum[AOUP_BLOCK];
    AOUP_EVERY(v) {
        common[v] = factor->odd ? side_of(axis, load(x + v * AOUP_LANES)) : splat(1.0);
        if (factor->tangential) common[v] = common[v] * l[field->laguerre * AOUP_BLOCK + v];
    }
    const aoup_row *label = factor->rows, *end = label + factor->count;
    for (int n = 0; n < field->orders; n++) {
        AOUP_EVERY(v) sum[v] = h[v] * 0.0; /* an order with no rows is NaN outside too */
        for (; label < end && label->order == n; label++, rows += AOUP_BLOCK) {
            const vec *own = h + label->p * AOUP_BLOCK, *other = l + label->s * AOUP_BLOCK;
            if (label->s) AOUP_EVERY(v) sum[v] = fmadd(rows[v], own[v] * other[v], sum[v]);
            else AOUP_EVERY(v) sum[v] = fmadd(rows[v], own[v], sum[v]);
        }
        AOUP_EVERY(v) series[n * AOUP_BLOCK + v] = sum[v] * common[v];
    }
}

/* `series` holds `orders` terms for each factor. */
AOUP_INLINE void cut_product(const aoup_assembly *field, int component, const vec *series,
                             vec *total, int width) {
    const uint8_t *of = field->component[component];
    const int orders = field->orders, size = orders * AOUP_BLOCK;
    const vec *first = series + of[0] * size, *middle = series + of[1] * size;
    const vec *final = series + of[field->axes - 1] * size;
    vec partial[AOUP_BLOCK], term[AOUP_BLOCK];
    AOUP_EVERY(v) total[v] = field->axes == 1 ? first[v] : splat(0.0), partial[v] = splat(0.0);
    for (int n = field->axes == 1 ? -1 : orders - 1; n >= 0; n--) {
        AOUP_EVERY(v) term[v] = field->axes == 3 ? splat(0.0) : first[n * AOUP_BLOCK + v];
        for (int k = 0; field->axes == 3 && k <= n; k++)
            AOUP_EVERY(v) term[v] = fmadd(first[k * AOUP_BLOCK + v], middle[(n - k) * AOUP_BLOCK + v], term[v]);
        AOUP_EVERY(v) {
            partial[v] = partial[v] + final[(orders - 1 - n) * AOUP_BLOCK + v];
            total[v] = fmadd(term[v], partial[v], total[v]);
        }
    }
}

AOUP_INLINE void assemble(const aoup_assembly *field, const vec *series, double *const *out,
                          ptrdiff_t at, int width) {
    vec divisor[AOUP_BLOCK], value[AOUP_BLOCK];
    AOUP_EVERY(v) divisor[v] = splat(1.0);
    if (field->quotient) cut_product(field, field->outputs, series, divisor, width);
    for (int k = 0; k < field->outputs; k++) {
        cut_product(field, k, series, value, width);
        if (field->quotient) AOUP_EVERY(v) value[v] = value[v] / divisor[v];
        if (field->nonnegative) AOUP_EVERY(v) value[v] = larger(splat(0.0), value[v]);
        if (AOUP_LANES > 1) AOUP_EVERY(v) AOUP_AHEAD(out[k] + at + v * AOUP_LANES, 1);
        /* Adding zero turns the -0 of a mirrored zero into 0. */
        AOUP_EVERY(v) store(out[k] + at + v * AOUP_LANES, value[v] + 0.0);
    }
}
