/* Written by `aoup generate run-and-tumble`. Do not edit.
   The functions of position of each field. Included once for each instruction set. */

#include "aoup_closed.h"

/* 14 operations */
AOUP_FUSED void AOUP_NAME(density_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = decay(c[3] * t0) + decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
        *basis[0] = splat(w[0]) * (0.5 * t1) + splat(w[1]);
    }
}

/* 14 operations */
AOUP_FUSED void AOUP_NAME(polarization_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = decay(c[3] * t0) - decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
        *basis[0] = splat(w[0]) * (0.5 * t1);
    }
}

/* 0 operations */
AOUP_FUSED void AOUP_NAME(current_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        *basis[0] = splat(0.0);
    }
}

/* 18 operations */
AOUP_FUSED void AOUP_NAME(populations_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = decay(c[3] * t0);
        vec t2 = decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
        *basis[0] = splat(w[0]) * (0.5 * (t1 + t2)) + splat(w[1]);
        *basis[1] = splat(w[2]) * (0.5 * (t1 - t2));
    }
}

/* 17 operations */
AOUP_FUSED void AOUP_NAME(population_currents_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = decay(c[3] * t0) + decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
        *basis[0] = splat(w[0]) * (-0.5 * t1 * c[3]);
        *basis[1] = splat(w[1]) * (0.5 * t1) + splat(w[2]);
    }
}
