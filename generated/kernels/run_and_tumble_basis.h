/* Written by `aoup generate run-and-tumble`. Do not edit.
   The functions of position of each field. Included once for each instruction set. */

#include "aoup_closed.h"

/* 12 operations */
AOUP_FUNCTION void AOUP_NAME(density_basis)(
    const double *c, const void *at_depth, const void *at_r, void *found) {
    const vec depth = *(const vec *)at_depth, r = *(const vec *)at_r;
    vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])found;
    (void)c, (void)depth, (void)r, (void)basis;
    vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
    vec t1 = decay(c[3] * t0) + decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
    *basis[0] = 0.5 * t1;
    *basis[1] = splat(1.0);
}

/* 13 operations */
AOUP_FUNCTION void AOUP_NAME(polarization_basis)(
    const double *c, const void *at_depth, const void *at_r, void *found) {
    const vec depth = *(const vec *)at_depth, r = *(const vec *)at_r;
    vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])found;
    (void)c, (void)depth, (void)r, (void)basis;
    vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
    vec t1 = decay(c[3] * t0) - decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
    *basis[0] = 0.5 * t1;
}

/* 0 operations */
AOUP_FUNCTION void AOUP_NAME(current_basis)(
    const double *c, const void *at_depth, const void *at_r, void *found) {
    const vec depth = *(const vec *)at_depth, r = *(const vec *)at_r;
    vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])found;
    (void)c, (void)depth, (void)r, (void)basis;
}

/* 15 operations */
AOUP_FUNCTION void AOUP_NAME(populations_basis)(
    const double *c, const void *at_depth, const void *at_r, void *found) {
    const vec depth = *(const vec *)at_depth, r = *(const vec *)at_r;
    vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])found;
    (void)c, (void)depth, (void)r, (void)basis;
    vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
    vec t1 = decay(c[3] * t0);
    vec t2 = decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
    *basis[0] = 0.5 * (t1 + t2);
    *basis[2] = 0.5 * (t1 - t2);
    *basis[1] = splat(1.0);
}

/* 14 operations */
AOUP_FUNCTION void AOUP_NAME(population_currents_basis)(
    const double *c, const void *at_depth, const void *at_r, void *found) {
    const vec depth = *(const vec *)at_depth, r = *(const vec *)at_r;
    vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])found;
    (void)c, (void)depth, (void)r, (void)basis;
    vec t0 = -at_most(at_least(depth, 0.0), 2000.0);
    vec t1 = decay(c[3] * t0) + decay(c[3] * (t0 - 2.0 * at_most(r, c[4])));
    *basis[0] = -0.5 * t1 * c[3];
    *basis[1] = 0.5 * t1;
    *basis[2] = splat(1.0);
}
