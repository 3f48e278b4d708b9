/* The patch kernel. Included once for each instruction set, after a geometry's `locate` and
   `adjust`. The vectors run over a patch's coefficients, since each point has its own patch. */

#define patch_value AOUP_NAME(patch_value)
#define hermite_at AOUP_NAME(hermite_at)
#define patch_kernel AOUP_NAME(patch_kernel)

AOUP_INLINE double patch_value(const double *c, double across, double along) {
    enum { WIDE = AOUP_ALONG / AOUP_LANES };
    vec sum[WIDE];
    double p[AOUP_ALONG];
    const vec t = splat(across);
#pragma GCC unroll 16
    for (int k = 0; k < WIDE; k++) sum[k] = load(c + (AOUP_ACROSS - 1) * AOUP_ALONG + k * AOUP_LANES);
#pragma GCC unroll 16
    for (int i = AOUP_ACROSS - 2; i >= 0; i--)
#pragma GCC unroll 16
        for (int k = 0; k < WIDE; k++) sum[k] = fmadd(sum[k], t, load(c + i * AOUP_ALONG + k * AOUP_LANES));
    memcpy(p, sum, sizeof p);
    const double square = along * along, fourth = square * square, eighth = fourth * fourth;
    for (int k = 0; k < 8; k++) p[k] += p[k + 8] * eighth;
    for (int k = 0; k < 4; k++) p[k] += p[k + 4] * fourth;
    return (p[0] + p[2] * square) + (p[1] + p[3] * square) * along;
}

AOUP_INLINE void hermite_at(const aoup_patches *field, double eta, double *h) {
    eta *= field->per_propulsion;
    eta = eta > 32.0 ? 32.0 : eta < -32.0 ? -32.0 : eta;
    h[0] = 0.5641895835477563 * exp(-eta * eta);
    for (int p = 1; p < field->hermite; p++) {
        const double *c = field->recurrence + 2 * (p - 1);
        h[p] = eta * c[0] * h[p - 1] - (p > 1 ? c[1] * h[p - 2] : 0.0);
    }
}

AOUP_FUNCTION void patch_kernel(const void *data, void *scratch, const double *const *in,
                                double *const *out, ptrdiff_t count) {
    const aoup_patches *field = (const aoup_patches *)data;
    const ptrdiff_t size = AOUP_ACROSS * AOUP_ALONG;
    double h[2][AOUP_MAX_PLANAR_HERMITE] = {{1.0}, {1.0}}, along[AOUP_RUN];
    const double *patch[AOUP_RUN];
    aoup_located run;
    (void)scratch;
    for (ptrdiff_t at = 0; at < count; at += AOUP_RUN) {
        const int points = count - at < AOUP_RUN ? (int)(count - at) : AOUP_RUN;
        locate(field, in[0] + at, in[1] + at, points, &run);
        for (int i = 0; i < points; i++) {
            const aoup_strip *strip = field->strip + run.strip[i];
            double u = 1.0 + strip->scale * (run.b[i] > 0.0 ? run.b[i] : 0.0);
            uint64_t bits;
            u = u < strip->end ? u : strip->end;
            memcpy(&bits, &u, sizeof bits);
            const int64_t number = (bits - ((uint64_t)1023 << 52)) >> (52 - strip->bits);
            patch[i] = field->coefficients + (strip->first_patch + number) * field->rows * size;
            along[i] = (double)(int64_t)(bits << (12 + strip->bits) >> 1) * 0x1p-62 - 1.0;
        }
        for (int i = 0; i < points; i++) {
            double total[AOUP_MAX_OUTPUTS + 1] = {0.0};
            for (int k = 0; k < field->propulsions; k++) hermite_at(field, in[2 + k][at + i], h[k]);
            for (int k = 0; k < field->rows; k++) {
                const aoup_row row = field->row[k];
                const double value = patch_value(patch[i] + k * size, run.t[i], along[i]);
                total[row.order] += adjust(field, &run, i, k, value) * (h[0][row.p] * h[1][row.s]);
            }
            const double factor = field->quotient ? run.valid[i] / total[field->outputs] : run.valid[i];
            for (int k = 0; k < field->outputs; k++) out[k][at + i] = total[k] * factor + 0.0;
        }
    }
}
