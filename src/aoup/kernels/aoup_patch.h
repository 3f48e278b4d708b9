/* The patch kernel. Included once for each instruction set, after a geometry's `locate` and
   `adjust`. The vectors run over a patch's coefficients, since each point has its own patch. */

#define patch_value AOUP_NAME(patch_value)
#define hermite_at AOUP_NAME(hermite_at)
#define patch_kernel AOUP_NAME(patch_kernel)

/* One patch's polynomial. Horner's rule in `across` leaves a polynomial in `along`, for Estrin's scheme. */
AOUP_INLINE double patch_value(const double *c, double across, double along) {
    enum { VECTORS = AOUP_ALONG / AOUP_LANES };
    vec sum[VECTORS];
    double p[AOUP_ALONG];
    const vec t = splat(across);
#pragma GCC unroll 16
    for (int k = 0; k < VECTORS; k++) sum[k] = load(c + (AOUP_ACROSS - 1) * AOUP_ALONG + k * AOUP_LANES);
#pragma GCC unroll 16
    for (int i = AOUP_ACROSS - 2; i >= 0; i--)
#pragma GCC unroll 16
        for (int k = 0; k < VECTORS; k++) sum[k] = fmadd(sum[k], t, load(c + i * AOUP_ALONG + k * AOUP_LANES));
    memcpy(p, sum, sizeof p);
    const double square = along * along, fourth = square * square, eighth = fourth * fourth;
    for (int k = 0; k < 8; k++) p[k] += p[k + 8] * eighth;
    for (int k = 0; k < 4; k++) p[k] += p[k + 4] * fourth;
    return (p[0] + p[2] * square) + (p[1] + p[3] * square) * along;
}

/* The orthonormal Hermite polynomials of one component of the propulsion, times the Gaussian. */
AOUP_INLINE void hermite_at(const aoup_patches *field, double eta, double *hermite) {
    const double over_root_pi = 0.5641895835477563;
    eta *= field->per_propulsion;
    eta = eta > 32.0 ? 32.0 : eta < -32.0 ? -32.0 : eta; /* The Gaussian is 0 there. NaN stays NaN. */
    hermite[0] = over_root_pi * exp(-eta * eta);
    for (int p = 1; p < field->hermite; p++) {
        const double *gain_and_loss = field->recurrence + 2 * (p - 1);
        const double lost = p > 1 ? gain_and_loss[1] * hermite[p - 2] : 0.0;
        hermite[p] = eta * gain_and_loss[0] * hermite[p - 1] - lost;
    }
}

/* An `aoup_kernel` whose data is an `aoup_patches`. Each step takes a run of points. */
AOUP_FUNCTION void patch_kernel(const void *data, void *scratch, const double *const *in,
                                double *const *out, ptrdiff_t count) {
    const aoup_patches *field = (const aoup_patches *)data;
    const ptrdiff_t patch_size = AOUP_ACROSS * AOUP_ALONG;
    const uint64_t bits_of_one = (uint64_t)1023 << 52;
    double hermite[2][AOUP_MAX_PLANAR_HERMITE] = {{1.0}, {1.0}}; /* as they stay without a propulsion */
    double along[AOUP_RUN];
    const double *patch[AOUP_RUN];
    aoup_located run;
    (void)scratch;
    for (ptrdiff_t at = 0; at < count; at += AOUP_RUN) {
        const int points = count - at < AOUP_RUN ? (int)(count - at) : AOUP_RUN;
        locate(field, in[0] + at, in[1] + at, points, &run);
        for (int i = 0; i < points; i++) {
            const aoup_strip *strip = field->strip + run.strip[i];
            double u = 1.0 + strip->scale * (run.b[i] > 0.0 ? run.b[i] : 0.0);
            u = u < strip->end ? u : strip->end;
            uint64_t bits;
            memcpy(&bits, &u, sizeof bits);
            /* u's exponent and first bits number the patch. Its other bits are the place in it. */
            const int64_t number = (bits - bits_of_one) >> (52 - strip->bits);
            const int64_t place = (int64_t)(bits << (12 + strip->bits) >> 1); /* from 0 to 2^63 */
            patch[i] = field->coefficients + (strip->first_patch + number) * field->rows * patch_size;
            along[i] = (double)place * 0x1p-62 - 1.0;
        }
        for (int i = 0; i < points; i++) {
            double total[AOUP_MAX_OUTPUTS + 1] = {0.0};
            for (int k = 0; k < field->propulsions; k++) hermite_at(field, in[2 + k][at + i], hermite[k]);
            for (int k = 0; k < field->rows; k++) {
                const aoup_row row = field->row[k];
                const double value = patch_value(patch[i] + k * patch_size, run.t[i], along[i]);
                total[row.order] += adjust(field, &run, i, k, value) * (hermite[0][row.p] * hermite[1][row.s]);
            }
            const double factor = field->quotient ? run.valid[i] / total[field->outputs] : run.valid[i];
            /* Adding zero turns -0 into 0. */
            for (int k = 0; k < field->outputs; k++) out[k][at + i] = total[k] * factor + 0.0;
        }
    }
}
