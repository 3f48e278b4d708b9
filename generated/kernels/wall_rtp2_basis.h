/* Written by `aoup generate wall --order 20 --particle rtp --dim 2`. Do not edit.
   The arithmetic of wall_rtp2.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 1, powers = 21, position = 0, direction = 1, mirrored = 0, soft = 0
#define AOUP_FIXED series

/* density: the functions f of position, in 38 operations. */
AOUP_INLINE void AOUP_NAME(density_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[17] = distance;
  vec t1 = distance*(0.5*distance);
  f[16] = t1;
  vec t2 = t1*(0.3333333333333333*distance);
  f[15] = t2;
  vec t3 = t2*(0.25*distance);
  f[14] = t3;
  vec t4 = t3*(0.2*distance);
  f[13] = t4;
  vec t5 = t4*(0.16666666666666666*distance);
  f[12] = t5;
  vec t6 = t5*(0.14285714285714285*distance);
  f[11] = t6;
  vec t7 = t6*(0.125*distance);
  f[10] = t7;
  vec t8 = t7*(0.1111111111111111*distance);
  f[9] = t8;
  vec t9 = t8*(0.1*distance);
  f[8] = t9;
  vec t10 = t9*(0.09090909090909091*distance);
  f[7] = t10;
  vec t11 = t10*(0.08333333333333333*distance);
  f[6] = t11;
  vec t12 = t11*(0.07692307692307693*distance);
  f[5] = t12;
  vec t13 = t12*(0.07142857142857142*distance);
  f[4] = t13;
  vec t14 = t13*(0.06666666666666667*distance);
  f[3] = t14;
  vec t15 = t14*(0.0625*distance);
  f[2] = t15;
  vec t16 = t15*(0.058823529411764705*distance);
  f[1] = t16;
  f[0] = t16*(0.05555555555555555*distance);
  f[18] = decay(-sqrt_2*distance);
}

/* Their sums. w(i) is the weight that term i of `density_profiles` folds. */
AOUP_INLINE void AOUP_NAME(density_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(4), f[4], fmadd(w(3), f[3], fmadd(w(2), f[2], fmadd(w(1), f[1], w(0)*f[0]))));
  vec t1 = fmadd(w(8), f[8], fmadd(w(7), f[7], fmadd(w(6), f[6], fmadd(w(5), f[5], t0))));
  vec t2 = fmadd(w(12), f[12], fmadd(w(11), f[11], fmadd(w(10), f[10], fmadd(w(9), f[9], t1))));
  vec t3 = fmadd(w(16), f[16], fmadd(w(15), f[15], fmadd(w(14), f[14], fmadd(w(13), f[13], t2))));
  profile[0] = fmadd(w(18), f[18], fmadd(w(17), f[17], t3)*f[18]) + w(19);
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `density_rows`. */
AOUP_INLINE void AOUP_NAME(density_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = u(0)*x[0];
#undef u
}

#define AOUP_PART(part) AOUP_NAME(density_##part)
#define AOUP_TABLE(part) density_##part
#define AOUP_SHAPE solves = 0, functions = 19, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* polarization: the functions f of position, in 38 operations. */
AOUP_INLINE void AOUP_NAME(polarization_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[17] = distance;
  vec t1 = distance*(0.5*distance);
  f[16] = t1;
  vec t2 = t1*(0.3333333333333333*distance);
  f[15] = t2;
  vec t3 = t2*(0.25*distance);
  f[14] = t3;
  vec t4 = t3*(0.2*distance);
  f[13] = t4;
  vec t5 = t4*(0.16666666666666666*distance);
  f[12] = t5;
  vec t6 = t5*(0.14285714285714285*distance);
  f[11] = t6;
  vec t7 = t6*(0.125*distance);
  f[10] = t7;
  vec t8 = t7*(0.1111111111111111*distance);
  f[9] = t8;
  vec t9 = t8*(0.1*distance);
  f[8] = t9;
  vec t10 = t9*(0.09090909090909091*distance);
  f[7] = t10;
  vec t11 = t10*(0.08333333333333333*distance);
  f[6] = t11;
  vec t12 = t11*(0.07692307692307693*distance);
  f[5] = t12;
  vec t13 = t12*(0.07142857142857142*distance);
  f[4] = t13;
  vec t14 = t13*(0.06666666666666667*distance);
  f[3] = t14;
  vec t15 = t14*(0.0625*distance);
  f[2] = t15;
  vec t16 = t15*(0.058823529411764705*distance);
  f[1] = t16;
  f[0] = t16*(0.05555555555555555*distance);
  f[18] = decay(-sqrt_2*distance);
}

/* Their sums. w(i) is the weight that term i of `polarization_profiles` folds. */
AOUP_INLINE void AOUP_NAME(polarization_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(4), f[4], fmadd(w(3), f[3], fmadd(w(2), f[2], fmadd(w(1), f[1], w(0)*f[0]))));
  vec t1 = fmadd(w(8), f[8], fmadd(w(7), f[7], fmadd(w(6), f[6], fmadd(w(5), f[5], t0))));
  vec t2 = fmadd(w(12), f[12], fmadd(w(11), f[11], fmadd(w(10), f[10], fmadd(w(9), f[9], t1))));
  vec t3 = fmadd(w(16), f[16], fmadd(w(15), f[15], fmadd(w(14), f[14], fmadd(w(13), f[13], t2))));
  profile[0] = fmadd(w(18), f[18], fmadd(w(17), f[17], t3)*f[18]);
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `polarization_rows`. */
AOUP_INLINE void AOUP_NAME(polarization_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = u(0)*x[0]*side;
#undef u
}

#define AOUP_PART(part) AOUP_NAME(polarization_##part)
#define AOUP_TABLE(part) polarization_##part
#define AOUP_SHAPE solves = 0, functions = 19, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* current: the functions f of position, in 0 operations. */
AOUP_INLINE void AOUP_NAME(current_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
}

/* Their sums. w(i) is the weight that term i of `current_profiles` folds. */
AOUP_INLINE void AOUP_NAME(current_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  profile[0] = splat(0.0);
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `current_rows`. */
AOUP_INLINE void AOUP_NAME(current_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = splat(0.0);
#undef u
}

#define AOUP_PART(part) AOUP_NAME(current_##part)
#define AOUP_TABLE(part) current_##part
#define AOUP_SHAPE solves = 0, functions = 0, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* distribution: the functions f of position, in 59 operations. */
AOUP_EXPLICIT void AOUP_NAME(distribution_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = distance*(0.5*distance);
  vec t2 = t1*(0.3333333333333333*distance);
  vec t3 = t2*(0.25*distance);
  vec t4 = t3*(0.2*distance);
  vec t5 = t4*(0.16666666666666666*distance);
  vec t6 = t5*(0.14285714285714285*distance);
  vec t7 = t6*(0.125*distance);
  vec t8 = t7*(0.1111111111111111*distance);
  vec t9 = t8*(0.1*distance);
  vec t10 = t9*(0.09090909090909091*distance);
  vec t11 = t10*(0.08333333333333333*distance);
  vec t12 = t11*(0.07692307692307693*distance);
  vec t13 = t12*(0.07142857142857142*distance);
  vec t14 = t13*(0.06666666666666667*distance);
  vec t15 = t14*(0.0625*distance);
  vec t16 = t15*(0.058823529411764705*distance);
  vec t17 = t16*(0.05555555555555555*distance);
  vec t18 = decay(-sqrt_2*distance);
  *f[18] = t18;
  *f[0] = t17*t18;
  *f[1] = t16*t18;
  *f[2] = t15*t18;
  *f[3] = t14*t18;
  *f[4] = t13*t18;
  *f[5] = t12*t18;
  *f[6] = t11*t18;
  *f[7] = t10*t18;
  *f[8] = t9*t18;
  *f[9] = t8*t18;
  *f[10] = t7*t18;
  *f[11] = t6*t18;
  *f[12] = t5*t18;
  *f[13] = t4*t18;
  *f[14] = t3*t18;
  *f[15] = t2*t18;
  *f[16] = t1*t18;
  *f[17] = distance*t18;
  *f[20] = t17*(0.05263157894736842*distance)*t18;
  *f[19] = splat(1.0);
 }
}

/* phase_current: the functions f of position, in 117 operations. */
AOUP_EXPLICIT void AOUP_NAME(phase_current_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = distance*(0.5*distance);
  vec t2 = t1*(0.3333333333333333*distance);
  vec t3 = t2*(0.25*distance);
  vec t4 = t3*(0.2*distance);
  vec t5 = t4*(0.16666666666666666*distance);
  vec t6 = t5*(0.14285714285714285*distance);
  vec t7 = t6*(0.125*distance);
  vec t8 = t7*(0.1111111111111111*distance);
  vec t9 = t8*(0.1*distance);
  vec t10 = t9*(0.09090909090909091*distance);
  vec t11 = t10*(0.08333333333333333*distance);
  vec t12 = t11*(0.07692307692307693*distance);
  vec t13 = t12*(0.07142857142857142*distance);
  vec t14 = t13*(0.06666666666666667*distance);
  vec t15 = t14*(0.0625*distance);
  vec t16 = t15*(0.058823529411764705*distance);
  vec t17 = t16*(0.05555555555555555*distance);
  vec t18 = decay(-sqrt_2*distance);
  *f[37] = t18;
  vec t19 = t17*t18;
  *f[19] = t19;
  vec t20 = t16*t18;
  *f[20] = t20;
  *f[0] = fmadd(splat(sqrt_2), t19, -t20);
  vec t21 = t15*t18;
  *f[21] = t21;
  *f[1] = fmadd(splat(sqrt_2), t20, -t21);
  vec t22 = t14*t18;
  *f[22] = t22;
  *f[2] = fmadd(splat(sqrt_2), t21, -t22);
  vec t23 = t13*t18;
  *f[23] = t23;
  *f[3] = fmadd(splat(sqrt_2), t22, -t23);
  vec t24 = t12*t18;
  *f[24] = t24;
  *f[4] = fmadd(splat(sqrt_2), t23, -t24);
  vec t25 = t11*t18;
  *f[25] = t25;
  *f[5] = fmadd(splat(sqrt_2), t24, -t25);
  vec t26 = t10*t18;
  *f[26] = t26;
  *f[6] = fmadd(splat(sqrt_2), t25, -t26);
  vec t27 = t9*t18;
  *f[27] = t27;
  *f[7] = fmadd(splat(sqrt_2), t26, -t27);
  vec t28 = t8*t18;
  *f[28] = t28;
  *f[8] = fmadd(splat(sqrt_2), t27, -t28);
  vec t29 = t7*t18;
  *f[29] = t29;
  *f[9] = fmadd(splat(sqrt_2), t28, -t29);
  vec t30 = t6*t18;
  *f[30] = t30;
  *f[10] = fmadd(splat(sqrt_2), t29, -t30);
  vec t31 = t5*t18;
  *f[31] = t31;
  *f[11] = fmadd(splat(sqrt_2), t30, -t31);
  vec t32 = t4*t18;
  *f[32] = t32;
  *f[12] = fmadd(splat(sqrt_2), t31, -t32);
  vec t33 = t3*t18;
  *f[33] = t33;
  *f[13] = fmadd(splat(sqrt_2), t32, -t33);
  vec t34 = t2*t18;
  *f[34] = t34;
  *f[14] = fmadd(splat(sqrt_2), t33, -t34);
  vec t35 = t1*t18;
  *f[35] = t35;
  *f[15] = fmadd(splat(sqrt_2), t34, -t35);
  vec t36 = distance*t18;
  *f[36] = t36;
  *f[16] = fmadd(splat(sqrt_2), t35, -t36);
  *f[17] = fmadd(splat(sqrt_2), t36, -t18);
  *f[18] = sqrt_2*t18;
  *f[39] = fmadd(splat(sqrt_2), t17*(0.05263157894736842*distance)*t18, -t19);
  *f[38] = splat(1.0);
 }
}
