/* Written by `aoup generate`. Do not edit. */
/* From profiles to a field: the place in the fluid, the propulsion, the product over axes.
   Included once for each instruction set. */

#define radius_of AOUP_NAME(radius_of)
#define depth_of AOUP_NAME(depth_of)
#define side_of AOUP_NAME(side_of)
#define if_fluid AOUP_NAME(if_fluid)
#define polynomials AOUP_NAME(polynomials)
#define weigh AOUP_NAME(weigh)
#define cut_product AOUP_NAME(cut_product)
#define assemble AOUP_NAME(assemble)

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

typedef struct {
    vec hermite[AOUP_MAX_HERMITE], laguerre[AOUP_MAX_LAGUERRE];
} polynomials;

/* What multiplies each row of a factor, at the point `at` of the inputs. Starting the
   orthonormal recurrence from the Gaussian keeps every value bounded. */
AOUP_FUNCTION void weigh(const aoup_assembly *field, const aoup_factor *factor,
                         const aoup_axis *axis, const double *const *in, ptrdiff_t at,
                         polynomials *found) {
    static const double gaussian[] = {1.0, 0.5641895835477563, 0.3183098861837907,
                                      0.17958712212516656}; /* pi^(-d/2) */
    vec *h = found->hermite, *l = found->laguerre;
    vec x = load(in[factor->axis] + at), side = side_of(axis, x);
    vec common = if_fluid(axis, depth_of(axis, x), factor->odd ? side : splat(1.0));
    l[0] = splat(1.0);
    if (!field->propulsions) {
        h[0] = common, h[1] = common * side;
        return;
    }
    vec eta[2] = {splat(0.0), splat(0.0)};
    for (int k = 0; k < field->propulsions; k++) {
        vec given = load(in[field->axes + factor->axis + k] + at) * field->per_propulsion;
        common = if_at_least(given, splat(-INFINITY), common, splat(NAN));
        eta[k] = at_most(at_least(given, -32.0), 32.0);
    }
    vec along = eta[0] * side, square = eta[1] * eta[1];
    common = common * gaussian[field->dimension] * decay(-fmadd(along, along, square));
    vec last = h[0] = factor->tangential ? common * eta[1] : common, before = splat(0.0);
    for (int p = 1; p < factor->hermite; p++) {
        const double *c = field->recurrence + 2 * (p - 1);
        h[p] = fmadd(along * c[0], last, before * -c[1]);
        before = last, last = h[p];
    }
    last = l[0], before = splat(0.0);
    for (int s = 1; s < factor->laguerre; s++) {
        double index = 0.5 * (field->dimension - 3) + (s - 1), inverse = 1.0 / s;
        l[s] = fmadd(((index + s) - square) * inverse, last, before * (-index * inverse));
        before = last, last = l[s];
    }
}

/* `series` holds `orders` terms for each factor. */
AOUP_INLINE vec cut_product(const aoup_assembly *field, int component, const vec *series) {
    const uint8_t *of = field->component[component];
    const int orders = field->orders;
    const vec *first = series + of[0] * orders, *middle = series + of[1] * orders;
    const vec *final = series + of[field->axes - 1] * orders;
    vec total = splat(0.0), partial = total;
    if (field->axes == 1) return first[0];
    for (int n = orders - 1; n >= 0; n--) {
        vec term = first[n];
        if (field->axes == 3) {
            term = splat(0.0);
            for (int k = 0; k <= n; k++) term = fmadd(first[k], middle[n - k], term);
        }
        partial = partial + final[orders - 1 - n];
        total = fmadd(term, partial, total);
    }
    return total;
}

AOUP_INLINE void assemble(const aoup_assembly *field, const vec *series, double *const *out,
                          ptrdiff_t at) {
    vec divisor = field->quotient ? cut_product(field, field->outputs, series) : splat(1.0);
    for (int k = 0; k < field->outputs; k++) {
        vec value = cut_product(field, k, series);
        /* Adding zero turns the -0 of a mirrored zero into 0. */
        store(out[k] + at, (field->quotient ? value / divisor : value) + 0.0);
    }
}
