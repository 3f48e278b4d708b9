/* Written by `aoup generate wall --order 20 --particle rtp --dim 2`. Do not edit.
   The functions of position of each field. Included once for each instruction set. */

#include "aoup_closed.h"

/* 77 operations */
AOUP_FUSED void AOUP_NAME(density_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = t0 * (0.5 * t0);
        vec t2 = t1 * (0.3333333333333333 * t0);
        vec t3 = t2 * (0.25 * t0);
        vec t4 = t3 * (0.2 * t0);
        vec t5 = t4 * (0.16666666666666666 * t0);
        vec t6 = t5 * (0.14285714285714285 * t0);
        vec t7 = t6 * (0.125 * t0);
        vec t8 = t7 * (0.1111111111111111 * t0);
        vec t9 = t8 * (0.1 * t0);
        vec t10 = t9 * (0.09090909090909091 * t0);
        vec t11 = t10 * (0.08333333333333333 * t0);
        vec t12 = t11 * (0.07692307692307693 * t0);
        vec t13 = t12 * (0.07142857142857142 * t0);
        vec t14 = t13 * (0.06666666666666667 * t0);
        vec t15 = t14 * (0.0625 * t0);
        vec t16 = t15 * (0.058823529411764705 * t0);
        vec t17 = splat(w[0]) * (t16 * (0.05555555555555555 * t0)) + splat(w[1]) * t16;
        vec t18 = t17 + splat(w[2]) * t15 + splat(w[3]) * t14 + splat(w[4]) * t13;
        vec t19 = t18 + splat(w[5]) * t12 + splat(w[6]) * t11 + splat(w[7]) * t10;
        vec t20 = t19 + splat(w[8]) * t9 + splat(w[9]) * t8 + splat(w[10]) * t7;
        vec t21 = t20 + splat(w[11]) * t6 + splat(w[12]) * t5 + splat(w[13]) * t4;
        vec t22 = t21 + splat(w[14]) * t3 + splat(w[15]) * t2 + splat(w[16]) * t1;
        vec t23 = decay(-1.4142135623730951 * t0);
        *basis[0] = (t22 + splat(w[17]) * t0) * t23 + splat(w[18]) * t23 + splat(w[19]);
    }
}

/* 76 operations */
AOUP_FUSED void AOUP_NAME(polarization_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = t0 * (0.5 * t0);
        vec t2 = t1 * (0.3333333333333333 * t0);
        vec t3 = t2 * (0.25 * t0);
        vec t4 = t3 * (0.2 * t0);
        vec t5 = t4 * (0.16666666666666666 * t0);
        vec t6 = t5 * (0.14285714285714285 * t0);
        vec t7 = t6 * (0.125 * t0);
        vec t8 = t7 * (0.1111111111111111 * t0);
        vec t9 = t8 * (0.1 * t0);
        vec t10 = t9 * (0.09090909090909091 * t0);
        vec t11 = t10 * (0.08333333333333333 * t0);
        vec t12 = t11 * (0.07692307692307693 * t0);
        vec t13 = t12 * (0.07142857142857142 * t0);
        vec t14 = t13 * (0.06666666666666667 * t0);
        vec t15 = t14 * (0.0625 * t0);
        vec t16 = t15 * (0.058823529411764705 * t0);
        vec t17 = splat(w[0]) * (t16 * (0.05555555555555555 * t0)) + splat(w[1]) * t16;
        vec t18 = t17 + splat(w[2]) * t15 + splat(w[3]) * t14 + splat(w[4]) * t13;
        vec t19 = t18 + splat(w[5]) * t12 + splat(w[6]) * t11 + splat(w[7]) * t10;
        vec t20 = t19 + splat(w[8]) * t9 + splat(w[9]) * t8 + splat(w[10]) * t7;
        vec t21 = t20 + splat(w[11]) * t6 + splat(w[12]) * t5 + splat(w[13]) * t4;
        vec t22 = t21 + splat(w[14]) * t3 + splat(w[15]) * t2 + splat(w[16]) * t1;
        vec t23 = decay(-1.4142135623730951 * t0);
        *basis[0] = (t22 + splat(w[17]) * t0) * t23 + splat(w[18]) * t23;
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

/* 59 operations */
AOUP_FUSED void AOUP_NAME(distribution_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = t0 * (0.5 * t0);
        vec t2 = t1 * (0.3333333333333333 * t0);
        vec t3 = t2 * (0.25 * t0);
        vec t4 = t3 * (0.2 * t0);
        vec t5 = t4 * (0.16666666666666666 * t0);
        vec t6 = t5 * (0.14285714285714285 * t0);
        vec t7 = t6 * (0.125 * t0);
        vec t8 = t7 * (0.1111111111111111 * t0);
        vec t9 = t8 * (0.1 * t0);
        vec t10 = t9 * (0.09090909090909091 * t0);
        vec t11 = t10 * (0.08333333333333333 * t0);
        vec t12 = t11 * (0.07692307692307693 * t0);
        vec t13 = t12 * (0.07142857142857142 * t0);
        vec t14 = t13 * (0.06666666666666667 * t0);
        vec t15 = t14 * (0.0625 * t0);
        vec t16 = t15 * (0.058823529411764705 * t0);
        vec t17 = t16 * (0.05555555555555555 * t0);
        vec t18 = decay(-1.4142135623730951 * t0);
        *basis[18] = t18;
        *basis[0] = t17 * t18;
        *basis[1] = t16 * t18;
        *basis[2] = t15 * t18;
        *basis[3] = t14 * t18;
        *basis[4] = t13 * t18;
        *basis[5] = t12 * t18;
        *basis[6] = t11 * t18;
        *basis[7] = t10 * t18;
        *basis[8] = t9 * t18;
        *basis[9] = t8 * t18;
        *basis[10] = t7 * t18;
        *basis[11] = t6 * t18;
        *basis[12] = t5 * t18;
        *basis[13] = t4 * t18;
        *basis[14] = t3 * t18;
        *basis[15] = t2 * t18;
        *basis[16] = t1 * t18;
        *basis[17] = t0 * t18;
        *basis[20] = t17 * (0.05263157894736842 * t0) * t18;
        *basis[19] = splat(1.0);
    }
}

/* 117 operations */
AOUP_FUSED void AOUP_NAME(phase_current_basis)(
    const double *c, const double *w, const void *depths, const void *radii, void *found, int width) {
    for (int v = 0; v < width; v++) {
        const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
        vec (*basis)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)found + v);
        (void)c, (void)w, (void)depth, (void)r, (void)basis;
        vec t0 = at_most(at_least(depth, 0.0), 2000.0);
        vec t1 = t0 * (0.5 * t0);
        vec t2 = t1 * (0.3333333333333333 * t0);
        vec t3 = t2 * (0.25 * t0);
        vec t4 = t3 * (0.2 * t0);
        vec t5 = t4 * (0.16666666666666666 * t0);
        vec t6 = t5 * (0.14285714285714285 * t0);
        vec t7 = t6 * (0.125 * t0);
        vec t8 = t7 * (0.1111111111111111 * t0);
        vec t9 = t8 * (0.1 * t0);
        vec t10 = t9 * (0.09090909090909091 * t0);
        vec t11 = t10 * (0.08333333333333333 * t0);
        vec t12 = t11 * (0.07692307692307693 * t0);
        vec t13 = t12 * (0.07142857142857142 * t0);
        vec t14 = t13 * (0.06666666666666667 * t0);
        vec t15 = t14 * (0.0625 * t0);
        vec t16 = t15 * (0.058823529411764705 * t0);
        vec t17 = t16 * (0.05555555555555555 * t0);
        vec t18 = decay(-1.4142135623730951 * t0);
        *basis[37] = t18;
        vec t19 = t17 * t18;
        *basis[19] = t19;
        vec t20 = t16 * t18;
        *basis[20] = t20;
        *basis[0] = 1.4142135623730951 * t19 - t20;
        vec t21 = t15 * t18;
        *basis[21] = t21;
        *basis[1] = 1.4142135623730951 * t20 - t21;
        vec t22 = t14 * t18;
        *basis[22] = t22;
        *basis[2] = 1.4142135623730951 * t21 - t22;
        vec t23 = t13 * t18;
        *basis[23] = t23;
        *basis[3] = 1.4142135623730951 * t22 - t23;
        vec t24 = t12 * t18;
        *basis[24] = t24;
        *basis[4] = 1.4142135623730951 * t23 - t24;
        vec t25 = t11 * t18;
        *basis[25] = t25;
        *basis[5] = 1.4142135623730951 * t24 - t25;
        vec t26 = t10 * t18;
        *basis[26] = t26;
        *basis[6] = 1.4142135623730951 * t25 - t26;
        vec t27 = t9 * t18;
        *basis[27] = t27;
        *basis[7] = 1.4142135623730951 * t26 - t27;
        vec t28 = t8 * t18;
        *basis[28] = t28;
        *basis[8] = 1.4142135623730951 * t27 - t28;
        vec t29 = t7 * t18;
        *basis[29] = t29;
        *basis[9] = 1.4142135623730951 * t28 - t29;
        vec t30 = t6 * t18;
        *basis[30] = t30;
        *basis[10] = 1.4142135623730951 * t29 - t30;
        vec t31 = t5 * t18;
        *basis[31] = t31;
        *basis[11] = 1.4142135623730951 * t30 - t31;
        vec t32 = t4 * t18;
        *basis[32] = t32;
        *basis[12] = 1.4142135623730951 * t31 - t32;
        vec t33 = t3 * t18;
        *basis[33] = t33;
        *basis[13] = 1.4142135623730951 * t32 - t33;
        vec t34 = t2 * t18;
        *basis[34] = t34;
        *basis[14] = 1.4142135623730951 * t33 - t34;
        vec t35 = t1 * t18;
        *basis[35] = t35;
        *basis[15] = 1.4142135623730951 * t34 - t35;
        vec t36 = t0 * t18;
        *basis[36] = t36;
        *basis[16] = 1.4142135623730951 * t35 - t36;
        *basis[17] = 1.4142135623730951 * t36 - t18;
        *basis[18] = 1.4142135623730951 * t18;
        vec t37 = 1.4142135623730951 * (t17 * (0.05263157894736842 * t0) * t18);
        *basis[39] = t37 - t19;
        *basis[38] = splat(1.0);
    }
}
