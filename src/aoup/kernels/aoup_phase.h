/* The last steps of a separable field, which the closed forms and the tables share. They place a point
   in the fluid, multiply each row by its function of the propulsion, and multiply the axes together.
   Included once for each instruction set.

   Arrays hold AOUP_BLOCK vectors for each entry, to hide latency. `width` says how many are in
   use. It is a constant wherever these functions are inlined: AOUP_BLOCK, or 1 for what is left. */

/* |x| on a mirrored axis, and else x. A double's sign is its bit 63. */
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

/* `value` at a depth within the fluid, and else NaN. */
AOUP_INLINE vec if_fluid(const aoup_axis *axis, vec depth, vec value) {
    value = if_at_least(depth, splat(axis->lowest), value, splat(NAN));
    return if_at_least(splat(axis->highest), depth, value, splat(NAN));
}

/* The argument s of the polynomials, from eta or the angle's cosine: see aoup_polynomials. */
AOUP_INLINE vec polynomial_argument(const aoup_polynomials *polynomials, vec s) {
    if (polynomials->inner != 0.0) {
        const vec stretched = s * polynomials->inner;
        const double stall = polynomials->stall;
        s = each_lane(asinh, stretched);
        if (stall != 0.0) s = s + (each_lane(asinh, stretched - stall) + each_lane(asinh, stretched + stall));
    }
    if (polynomials->outer != 0.0) s = at_most(at_least(s * polynomials->outer, -1.0), 1.0);
    return s;
}

/* The functions of the propulsion on one axis, by their three-term recurrences.

   `hermite` gets the h_p of aoup_polynomials, whatever their kind. Its first entry comes in as 1, or as
   NaN outside the fluid. Starting the orthonormal recurrence from the Gaussian keeps every value bounded.
   `laguerre` gets the functions of eta_t, the propulsion along the wall, and after them eta_t itself.
   A field that takes no propulsion gets only h_1 = side h_0, which makes a row odd. */
AOUP_INLINE void propulsion_basis(const aoup_assembly *field, const aoup_axis *axis, int axis_index,
                                  const double *const *in, ptrdiff_t at, vec *hermite, vec *laguerre, int width) {
    const aoup_polynomials *polynomials = field->polynomials + axis_index;
    vec argument[AOUP_BLOCK], tangential_square[AOUP_BLOCK];
    vec last[AOUP_BLOCK], before[AOUP_BLOCK]; /* the two latest values of a recurrence */
    AOUP_EVERY(v) {
        const vec x = load(in[axis_index] + at + v * AOUP_LANES);
        if (AOUP_LANES > 1) AOUP_AHEAD(in[axis_index] + at + v * AOUP_LANES, AOUP_TO_READ);
        argument[v] = side_of(axis, x);
        hermite[AOUP_BLOCK + v] = hermite[v] * argument[v];
    }
    if (!field->propulsions) return;

    AOUP_EVERY(v) {
        vec eta[2] = {splat(0.0), splat(0.0)}; /* normal to the wall, and along it */
        vec valid = hermite[v];
        for (int k = 0; k < field->propulsions; k++) {
            const vec given = load(in[field->axes + axis_index + k] + at + v * AOUP_LANES);
            valid = if_at_least(given, splat(-INFINITY), valid, splat(NAN)); /* Only NaN fails this. */
            /* Beyond 32 the Gaussian is zero. Stopping there keeps its polynomial finite. */
            eta[k] = polynomials->of_angle ? given : at_most(at_least(given * field->per_propulsion, -32.0), 32.0);
        }
        if (polynomials->of_angle) {
            cosine_and_sine(eta[0], eta, eta + 1);
            tangential_square[v] = splat(0.0);
            last[v] = valid * polynomials->first + eta[0] * 0.0; /* An infinite angle gives NaN. */
        } else {
            tangential_square[v] = eta[1] * eta[1];
            last[v] = valid * polynomials->first * decay(-fmadd(eta[0], eta[0], tangential_square[v]));
        }
        eta[0] = polynomial_argument(polynomials, eta[0]);
        argument[v] = argument[v] * eta[0];
        hermite[v] = last[v];
        before[v] = splat(0.0);
        laguerre[field->laguerre * AOUP_BLOCK + v] = eta[1];
    }
    for (int p = 1; p < field->hermite; p++) {
        const double *gain_and_loss = polynomials->recurrence + 2 * (p - 1);
        const double gain = gain_and_loss[0], loss = gain_and_loss[1];
        AOUP_EVERY(v) {
            const vec next = fmadd(argument[v] * gain, last[v], before[v] * -loss);
            before[v] = last[v];
            hermite[p * AOUP_BLOCK + v] = last[v] = next;
        }
    }

    AOUP_EVERY(v) {
        laguerre[v] = last[v] = splat(1.0);
        before[v] = splat(0.0);
    }
    if (polynomials->signed_across) {
        AOUP_EVERY(v) {
            const vec side = side_of(axis, load(in[axis_index] + at + v * AOUP_LANES));
            argument[v] = side * laguerre[field->laguerre * AOUP_BLOCK + v];
        }
        for (int s = 1; s < field->laguerre; s++) {
            const double gain = sqrt(2.0 / s), loss = sqrt((s - 1.0) / s);
            AOUP_EVERY(v) {
                const vec next = fmadd(argument[v] * gain, last[v], before[v] * -loss);
                before[v] = last[v];
                laguerre[s * AOUP_BLOCK + v] = last[v] = next;
            }
        }
        return;
    }
    /* s L_s(z) = (2 s - 1 + alpha - z) L_(s-1) - (s - 1 + alpha) L_(s-2), with alpha = (d - 3) / 2. */
    for (int s = 1; s < field->laguerre; s++) {
        const double loss = 0.5 * (field->dimension - 3) + (s - 1);
        const double inverse = 1.0 / s;
        AOUP_EVERY(v) {
            const vec gain = (loss + s) - tangential_square[v];
            const vec next = fmadd(gain * inverse, last[v], before[v] * (-loss * inverse));
            before[v] = last[v];
            laguerre[s * AOUP_BLOCK + v] = last[v] = next;
        }
    }
}

/* Multiplies one factor's rows by their functions of the propulsion, and sums them into `series`,
   order by order. The rows are sorted by their order. */
AOUP_INLINE void sum_rows(const aoup_assembly *field, const aoup_factor *factor, const aoup_axis *axis,
                          const double *x, const vec *rows, const vec *hermite, const vec *laguerre,
                          vec *series, int width) {
    vec common[AOUP_BLOCK], sum[AOUP_BLOCK]; /* `common` multiplies every row */
    AOUP_EVERY(v) {
        common[v] = factor->odd ? side_of(axis, load(x + v * AOUP_LANES)) : splat(1.0);
        if (factor->tangential) common[v] = common[v] * laguerre[field->laguerre * AOUP_BLOCK + v];
    }
    const aoup_row *label = factor->rows, *end = label + factor->count;
    for (int n = 0; n < field->orders; n++) {
        AOUP_EVERY(v) sum[v] = hermite[v] * 0.0; /* An order with no rows is NaN outside too. */
        for (; label < end && label->order == n; label++, rows += AOUP_BLOCK) {
            const vec *h_p = hermite + label->p * AOUP_BLOCK;
            const vec *l_s = laguerre + label->s * AOUP_BLOCK;
            if (label->s) AOUP_EVERY(v) sum[v] = fmadd(rows[v], h_p[v] * l_s[v], sum[v]);
            else AOUP_EVERY(v) sum[v] = fmadd(rows[v], h_p[v], sum[v]);
        }
        AOUP_EVERY(v) series[n * AOUP_BLOCK + v] = sum[v] * common[v];
    }
}

/* One component: the product of a factor from each axis, without the terms beyond the last order N.

   `series` holds N + 1 = `orders` terms for each factor. Order n of the leading axes multiplies the
   last axis's partial sum through order N - n. So n runs downwards, and that sum grows as it goes. */
AOUP_INLINE void cut_product(const aoup_assembly *field, int component, const vec *series,
                             vec *total, int width) {
    const uint8_t *factor_on = field->component[component];
    const int orders = field->orders, size = orders * AOUP_BLOCK;
    const vec *first = series + factor_on[0] * size;
    const vec *middle = series + factor_on[1] * size; /* of three axes */
    const vec *last = series + factor_on[field->axes - 1] * size;
    vec partial[AOUP_BLOCK], leading[AOUP_BLOCK];
    AOUP_EVERY(v) {
        total[v] = field->axes == 1 ? first[v] : splat(0.0);
        partial[v] = splat(0.0);
    }
    if (field->axes == 1) return;
    for (int n = orders - 1; n >= 0; n--) {
        AOUP_EVERY(v) leading[v] = field->axes == 3 ? splat(0.0) : first[n * AOUP_BLOCK + v];
        for (int k = 0; field->axes == 3 && k <= n; k++)
            AOUP_EVERY(v) leading[v] = fmadd(first[k * AOUP_BLOCK + v], middle[(n - k) * AOUP_BLOCK + v], leading[v]);
        AOUP_EVERY(v) {
            partial[v] = partial[v] + last[(orders - 1 - n) * AOUP_BLOCK + v];
            total[v] = fmadd(leading[v], partial[v], total[v]);
        }
    }
}

/* Writes every component of the field, from its factors' `series`. */
AOUP_INLINE void assemble(const aoup_assembly *field, const vec *series, double *const *out,
                          ptrdiff_t at, int width) {
    vec divisor[AOUP_BLOCK], value[AOUP_BLOCK];
    AOUP_EVERY(v) divisor[v] = splat(1.0);
    if (field->quotient) cut_product(field, field->outputs, series, divisor, width);
    for (int k = 0; k < field->outputs; k++) {
        cut_product(field, k, series, value, width);
        if (field->quotient) AOUP_EVERY(v) value[v] = value[v] / divisor[v];
        if (field->nonnegative) AOUP_EVERY(v) value[v] = larger(splat(0.0), value[v]);
        if (AOUP_LANES > 1) AOUP_EVERY(v) AOUP_AHEAD(out[k] + at + v * AOUP_LANES, AOUP_TO_WRITE);
        /* Adding zero turns the -0 of a mirrored zero into 0. */
        AOUP_EVERY(v) store(out[k] + at + v * AOUP_LANES, value[v] + 0.0);
    }
}
