/* Written by `aoup generate wall --order 20 --particle abp --dim 2`. Do not edit.
   The arithmetic of wall_abp2.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 1, powers = 21, position = 0, direction = 1, mirrored = 0, soft = 0
#define AOUP_FIXED series

/* density: the functions f of position, in 31 operations. */
AOUP_INLINE void AOUP_NAME(density_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_50 = 7.0710678118654755; /* rate_5, at which level 5 decays */
  const double sqrt_98 = 9.899494936611665; /* rate_7, at which level 7 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[1] = distance;
  f[0] = decay(-sqrt_50*distance);
  vec t1 = distance*(0.5*distance);
  f[5] = t1;
  vec t2 = t1*(0.3333333333333333*distance);
  f[4] = t2;
  vec t3 = t2*(0.25*distance);
  f[3] = t3;
  vec t4 = t3*(0.2*distance);
  f[2] = t4;
  vec t5 = decay(-sqrt_2*distance);
  f[17] = t5;
  vec t6 = t5*t5;
  f[15] = t6;
  vec t7 = t6*t5;
  f[13] = t7;
  vec t8 = t7*t7;
  f[9] = t8;
  f[6] = distance*(t8*t7);
  vec t9 = t6*t6;
  f[11] = t9;
  f[7] = t9*t9;
  f[8] = decay(-sqrt_98*distance);
  vec t10 = t4*(0.16666666666666666*distance);
  f[10] = t10;
  vec t11 = t10*(0.14285714285714285*distance);
  f[12] = t11;
  vec t12 = t11*(0.125*distance);
  f[14] = t12;
  f[16] = t12*(0.1111111111111111*distance);
}

/* Their sums. w(i) is the weight that term i of `density_profiles` folds. */
AOUP_INLINE void AOUP_NAME(density_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(22), f[4], fmadd(w(14), f[3], fmadd(w(5), f[2], fmadd(w(35), f[1], w(0)*f[0]))));
  vec t1 = fmadd(fmadd(w(11), f[1], w(2)*f[5]), f[7], fmadd(w(1), f[6], fmadd(w(29), f[5], t0)*f[0]));
  vec t2 = fmadd(fmadd(w(28), f[1], fmadd(w(21), f[5], fmadd(w(13), f[4], w(4)*f[3]))), f[9], fmadd(fmadd(w(20), f[1], fmadd(w(12), f[5], w(3)*f[4])), f[8], t1));
  vec t3 = fmadd(w(30), f[4], fmadd(w(23), f[3], fmadd(w(19), f[11], fmadd(w(15), f[2], w(6)*f[10]))));
  vec t4 = fmadd(w(31), f[3], fmadd(w(24), f[2], fmadd(w(16), f[10], fmadd(w(10), f[9], w(7)*f[12]))));
  vec t5 = fmadd(w(46), f[1], fmadd(w(42), f[5], fmadd(w(37), f[4], fmadd(w(34), f[13], t4))));
  vec t6 = fmadd(t5, f[13], fmadd(fmadd(w(41), f[1], fmadd(w(36), f[5], t3)), f[11], t2));
  vec t7 = fmadd(w(38), f[3], fmadd(w(32), f[2], fmadd(w(25), f[10], fmadd(w(17), f[12], w(8)*f[14]))));
  vec t8 = fmadd(w(50), f[1], fmadd(w(47), f[5], fmadd(w(45), f[15], fmadd(w(43), f[4], t7))));
  vec t9 = fmadd(w(33), f[10], fmadd(w(26), f[12], fmadd(w(18), f[14], w(9)*f[16])));
  vec t10 = fmadd(w(49), f[15], fmadd(w(48), f[4], fmadd(w(44), f[3], fmadd(w(39), f[2], t9))));
  vec t11 = fmadd(fmadd(w(53), f[1], fmadd(w(52), f[17], fmadd(w(51), f[5], t10))), f[17], fmadd(t8, f[15], t6));
  profile[0] = fmadd(w(54), f[17], fmadd(w(40), f[0], fmadd(w(27), f[8], t11))) + w(55);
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
#define AOUP_SHAPE solves = 0, functions = 18, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* polarization: the functions f of position, in 31 operations. */
AOUP_INLINE void AOUP_NAME(polarization_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_50 = 7.0710678118654755; /* rate_5, at which level 5 decays */
  const double sqrt_98 = 9.899494936611665; /* rate_7, at which level 7 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[1] = distance;
  f[0] = decay(-sqrt_50*distance);
  vec t1 = distance*(0.5*distance);
  f[5] = t1;
  vec t2 = t1*(0.3333333333333333*distance);
  f[4] = t2;
  vec t3 = t2*(0.25*distance);
  f[3] = t3;
  vec t4 = t3*(0.2*distance);
  f[2] = t4;
  vec t5 = decay(-sqrt_2*distance);
  f[17] = t5;
  vec t6 = t5*t5;
  f[15] = t6;
  vec t7 = t6*t5;
  f[13] = t7;
  vec t8 = t7*t7;
  f[9] = t8;
  f[6] = distance*(t8*t7);
  vec t9 = t6*t6;
  f[11] = t9;
  f[7] = t9*t9;
  f[8] = decay(-sqrt_98*distance);
  vec t10 = t4*(0.16666666666666666*distance);
  f[10] = t10;
  vec t11 = t10*(0.14285714285714285*distance);
  f[12] = t11;
  vec t12 = t11*(0.125*distance);
  f[14] = t12;
  f[16] = t12*(0.1111111111111111*distance);
}

/* Their sums. w(i) is the weight that term i of `polarization_profiles` folds. */
AOUP_INLINE void AOUP_NAME(polarization_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(22), f[4], fmadd(w(14), f[3], fmadd(w(5), f[2], fmadd(w(35), f[1], w(0)*f[0]))));
  vec t1 = fmadd(fmadd(w(11), f[1], w(2)*f[5]), f[7], fmadd(w(1), f[6], fmadd(w(29), f[5], t0)*f[0]));
  vec t2 = fmadd(fmadd(w(28), f[1], fmadd(w(21), f[5], fmadd(w(13), f[4], w(4)*f[3]))), f[9], fmadd(fmadd(w(20), f[1], fmadd(w(12), f[5], w(3)*f[4])), f[8], t1));
  vec t3 = fmadd(w(30), f[4], fmadd(w(23), f[3], fmadd(w(19), f[11], fmadd(w(15), f[2], w(6)*f[10]))));
  vec t4 = fmadd(w(31), f[3], fmadd(w(24), f[2], fmadd(w(16), f[10], fmadd(w(10), f[9], w(7)*f[12]))));
  vec t5 = fmadd(w(46), f[1], fmadd(w(42), f[5], fmadd(w(37), f[4], fmadd(w(34), f[13], t4))));
  vec t6 = fmadd(t5, f[13], fmadd(fmadd(w(41), f[1], fmadd(w(36), f[5], t3)), f[11], t2));
  vec t7 = fmadd(w(38), f[3], fmadd(w(32), f[2], fmadd(w(25), f[10], fmadd(w(17), f[12], w(8)*f[14]))));
  vec t8 = fmadd(w(50), f[1], fmadd(w(47), f[5], fmadd(w(45), f[15], fmadd(w(43), f[4], t7))));
  vec t9 = fmadd(w(33), f[10], fmadd(w(26), f[12], fmadd(w(18), f[14], w(9)*f[16])));
  vec t10 = fmadd(w(49), f[15], fmadd(w(48), f[4], fmadd(w(44), f[3], fmadd(w(39), f[2], t9))));
  vec t11 = fmadd(fmadd(w(53), f[1], fmadd(w(52), f[17], fmadd(w(51), f[5], t10))), f[17], fmadd(t8, f[15], t6));
  profile[0] = fmadd(w(54), f[17], fmadd(w(40), f[0], fmadd(w(27), f[8], t11)));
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
#define AOUP_SHAPE solves = 0, functions = 18, profiles = 1, outputs = 1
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

/* distribution: the functions f of position, in 207 operations. */
AOUP_EMITTED void AOUP_NAME(distribution_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_50 = 7.0710678118654755; /* rate_5, at which level 5 decays */
  const double sqrt_98 = 9.899494936611665; /* rate_7, at which level 7 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_50*distance);
  *f[40] = t1;
  *f[0] = t1*t1;
  vec t2 = decay(-sqrt_2*distance);
  *f[54] = t2;
  vec t3 = t2*t2;
  *f[52] = t3;
  vec t4 = t3*t2;
  *f[49] = t4;
  vec t5 = t4*t4;
  *f[34] = t5;
  vec t6 = t5*t4;
  *f[10] = t6;
  *f[1] = distance*t6;
  vec t7 = distance*(0.5*distance);
  vec t8 = t3*t3;
  *f[45] = t8;
  vec t9 = t8*t8;
  *f[19] = t9;
  *f[2] = t7*t9;
  vec t10 = t7*(0.3333333333333333*distance);
  vec t11 = decay(-sqrt_98*distance);
  *f[27] = t11;
  *f[3] = t10*t11;
  vec t12 = t10*(0.25*distance);
  *f[4] = t12*t5;
  vec t13 = t12*(0.2*distance);
  *f[5] = t13*t1;
  vec t14 = t13*(0.16666666666666666*distance);
  *f[6] = t14*t8;
  vec t15 = t14*(0.14285714285714285*distance);
  *f[7] = t15*t4;
  vec t16 = t15*(0.125*distance);
  *f[8] = t16*t3;
  vec t17 = t16*(0.1111111111111111*distance);
  *f[9] = t17*t2;
  *f[11] = distance*t9;
  *f[12] = t7*t11;
  *f[13] = t10*t5;
  *f[14] = t12*t1;
  *f[15] = t13*t8;
  *f[16] = t14*t4;
  *f[17] = t15*t3;
  *f[18] = t16*t2;
  *f[20] = distance*t11;
  *f[21] = t7*t5;
  *f[22] = t10*t1;
  *f[23] = t12*t8;
  *f[24] = t13*t4;
  *f[25] = t14*t3;
  *f[26] = t15*t2;
  *f[28] = distance*t5;
  *f[29] = t7*t1;
  *f[30] = t10*t8;
  *f[31] = t12*t4;
  *f[32] = t13*t3;
  *f[33] = t14*t2;
  *f[35] = distance*t1;
  *f[36] = t7*t8;
  *f[37] = t10*t4;
  *f[38] = t12*t3;
  *f[39] = t13*t2;
  *f[41] = distance*t8;
  *f[42] = t7*t4;
  *f[43] = t10*t3;
  *f[44] = t12*t2;
  *f[46] = distance*t4;
  *f[47] = t7*t3;
  *f[48] = t10*t2;
  *f[50] = distance*t3;
  *f[51] = t7*t2;
  *f[53] = distance*t2;
  *f[56] = t17*t3;
  vec t18 = -2.0*distance;
  vec t19 = decay(t18);
  vec t20 = t19*t19;
  *f[74] = t20;
  vec t21 = (-8.0*distance + 1.0)*t20;
  *f[73] = t21;
  vec t22 = (-4.0*distance + 1.5)*t21 - 0.5*t20;
  *f[72] = t22;
  vec t23 = (-2.6666666666666665*distance + 1.6666666666666665)*t22 - 0.6666666666666666*t21;
  *f[71] = t23;
  vec t24 = (t18 + 1.75)*t23 - 0.75*t22;
  *f[70] = t24;
  vec t25 = (-1.6*distance + 1.7999999999999998)*t24 - 0.8*t23;
  *f[69] = t25;
  vec t26 = (-1.3333333333333333*distance + 1.8333333333333333)*t25 - 0.8333333333333334*t24;
  *f[68] = t26;
  vec t27 = (-1.1428571428571428*distance + 1.857142857142857)*t26 - 0.8571428571428571*t25;
  *f[67] = t27;
  vec t28 = (-distance + 1.875)*t27 - 0.875*t26;
  *f[66] = t28;
  vec t29 = (-0.8888888888888888*distance + 1.8888888888888888)*t28 - 0.8888888888888888*t27;
  *f[65] = t29;
  vec t30 = (-0.8*distance + 1.9)*t29 - 0.9*t28;
  *f[64] = t30;
  vec t31 = (-0.7272727272727273*distance + 1.909090909090909)*t30 - 0.9090909090909091*t29;
  *f[63] = t31;
  vec t32 = (-0.6666666666666666*distance + 1.9166666666666665)*t31 - 0.9166666666666666*t30;
  *f[62] = t32;
  vec t33 = (-0.6153846153846154*distance + 1.923076923076923)*t32 - 0.9230769230769231*t31;
  *f[61] = t33;
  vec t34 = (-0.5714285714285714*distance + 1.9285714285714284)*t33 - 0.9285714285714286*t32;
  *f[60] = t34;
  vec t35 = (-0.5333333333333333*distance + 1.9333333333333331)*t34 - 0.9333333333333333*t33;
  *f[59] = t35;
  vec t36 = (-0.5*distance + 1.9375)*t35 - 0.9375*t34;
  *f[58] = t36;
  vec t37 = (-0.47058823529411764*distance + 1.9411764705882353)*t36 - 0.9411764705882353*t35;
  *f[57] = t37;
  vec t38 = (-0.4444444444444444*distance + 1.9444444444444444)*t37 - 0.9444444444444444*t36;
  *f[76] = t38;
  vec t39 = (-0.42105263157894735*distance + 1.9473684210526314)*t38 - 0.9473684210526315*t37;
  *f[75] = t39;
  vec t40 = (-0.4*distance + 1.95)*t39 - 0.95*t38;
  *f[78] = t40;
  vec t41 = (-0.38095238095238093*distance + 1.9523809523809523)*t40 - 0.9523809523809523*t39;
  *f[77] = t41;
  vec t42 = (-0.36363636363636365*distance + 1.9545454545454544)*t41 - 0.9545454545454546*t40;
  *f[80] = t42;
  vec t43 = (-0.34782608695652173*distance + 1.9565217391304346)*t42 - 0.9565217391304348*t41;
  *f[79] = t43;
  vec t44 = (-0.3333333333333333*distance + 1.9583333333333333)*t43 - 0.9583333333333334*t42;
  *f[81] = t44;
  vec t45 = (-0.32*distance + 1.96)*t44 - 0.96*t43;
  *f[83] = t45;
  *f[82] = (-0.3076923076923077*distance + 1.9615384615384615)*t45 - 0.9615384615384616*t44;
  *f[55] = splat(1.0);
 }
}

/* phase_current: the functions f of position, in 459 operations. */
AOUP_EMITTED void AOUP_NAME(phase_current_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_8 = 2.8284271247461903; /* rate_2, at which level 2 decays */
  const double sqrt_18 = 4.242640687119285; /* rate_3, at which level 3 decays */
  const double sqrt_32 = 5.656854249492381; /* rate_4, at which level 4 decays */
  const double sqrt_50 = 7.0710678118654755; /* rate_5, at which level 5 decays */
  const double sqrt_72 = 8.48528137423857; /* rate_6, at which level 6 decays */
  const double sqrt_98 = 9.899494936611665; /* rate_7, at which level 7 decays */
  const double sqrt_128 = 11.313708498984761; /* rate_8, at which level 8 decays */
  const double sqrt_162 = 12.727922061357855; /* rate_9, at which level 9 decays */
  const double sqrt_200 = 14.142135623730951; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_50*distance);
  *f[95] = t1;
  vec t2 = t1*t1;
  *f[55] = t2;
  *f[0] = sqrt_200*t2;
  vec t3 = decay(-sqrt_2*distance);
  *f[109] = t3;
  vec t4 = t3*t3;
  *f[107] = t4;
  vec t5 = t4*t3;
  *f[104] = t5;
  vec t6 = t5*t5;
  *f[89] = t6;
  vec t7 = t6*t5;
  *f[65] = t7;
  vec t8 = distance*t7;
  *f[56] = t8;
  *f[1] = sqrt_162*t8 - t7;
  vec t9 = distance*(0.5*distance);
  vec t10 = t4*t4;
  *f[100] = t10;
  vec t11 = t10*t10;
  *f[74] = t11;
  vec t12 = t9*t11;
  *f[57] = t12;
  vec t13 = distance*t11;
  *f[66] = t13;
  *f[2] = sqrt_128*t12 - t13;
  vec t14 = t9*(0.3333333333333333*distance);
  vec t15 = decay(-sqrt_98*distance);
  *f[82] = t15;
  vec t16 = t14*t15;
  *f[58] = t16;
  vec t17 = t9*t15;
  *f[67] = t17;
  *f[3] = sqrt_98*t16 - t17;
  vec t18 = t14*(0.25*distance);
  vec t19 = t18*t6;
  *f[59] = t19;
  vec t20 = t14*t6;
  *f[68] = t20;
  *f[4] = sqrt_72*t19 - t20;
  vec t21 = t18*(0.2*distance);
  vec t22 = t21*t1;
  *f[60] = t22;
  vec t23 = t18*t1;
  *f[69] = t23;
  *f[5] = sqrt_50*t22 - t23;
  vec t24 = t21*(0.16666666666666666*distance);
  vec t25 = t24*t10;
  *f[61] = t25;
  vec t26 = t21*t10;
  *f[70] = t26;
  *f[6] = sqrt_32*t25 - t26;
  vec t27 = t24*(0.14285714285714285*distance);
  vec t28 = t27*t5;
  *f[62] = t28;
  vec t29 = t24*t5;
  *f[71] = t29;
  *f[7] = sqrt_18*t28 - t29;
  vec t30 = t27*(0.125*distance);
  vec t31 = t30*t4;
  *f[63] = t31;
  vec t32 = t27*t4;
  *f[72] = t32;
  *f[8] = sqrt_8*t31 - t32;
  vec t33 = t30*(0.1111111111111111*distance);
  vec t34 = t33*t3;
  *f[64] = t34;
  vec t35 = t30*t3;
  *f[73] = t35;
  *f[9] = sqrt_2*t34 - t35;
  *f[10] = sqrt_162*t7;
  *f[11] = sqrt_128*t13 - t11;
  vec t36 = distance*t15;
  *f[75] = t36;
  *f[12] = sqrt_98*t17 - t36;
  vec t37 = t9*t6;
  *f[76] = t37;
  *f[13] = sqrt_72*t20 - t37;
  vec t38 = t14*t1;
  *f[77] = t38;
  *f[14] = sqrt_50*t23 - t38;
  vec t39 = t18*t10;
  *f[78] = t39;
  *f[15] = sqrt_32*t26 - t39;
  vec t40 = t21*t5;
  *f[79] = t40;
  *f[16] = sqrt_18*t29 - t40;
  vec t41 = t24*t4;
  *f[80] = t41;
  *f[17] = sqrt_8*t32 - t41;
  vec t42 = t27*t3;
  *f[81] = t42;
  *f[18] = sqrt_2*t35 - t42;
  *f[19] = sqrt_128*t11;
  *f[20] = sqrt_98*t36 - t15;
  vec t43 = distance*t6;
  *f[83] = t43;
  *f[21] = sqrt_72*t37 - t43;
  vec t44 = t9*t1;
  *f[84] = t44;
  *f[22] = sqrt_50*t38 - t44;
  vec t45 = t14*t10;
  *f[85] = t45;
  *f[23] = sqrt_32*t39 - t45;
  vec t46 = t18*t5;
  *f[86] = t46;
  *f[24] = sqrt_18*t40 - t46;
  vec t47 = t21*t4;
  *f[87] = t47;
  *f[25] = sqrt_8*t41 - t47;
  vec t48 = t24*t3;
  *f[88] = t48;
  *f[26] = sqrt_2*t42 - t48;
  *f[27] = sqrt_98*t15;
  *f[28] = sqrt_72*t43 - t6;
  vec t49 = distance*t1;
  *f[90] = t49;
  *f[29] = sqrt_50*t44 - t49;
  vec t50 = t9*t10;
  *f[91] = t50;
  *f[30] = sqrt_32*t45 - t50;
  vec t51 = t14*t5;
  *f[92] = t51;
  *f[31] = sqrt_18*t46 - t51;
  vec t52 = t18*t4;
  *f[93] = t52;
  *f[32] = sqrt_8*t47 - t52;
  vec t53 = t21*t3;
  *f[94] = t53;
  *f[33] = sqrt_2*t48 - t53;
  *f[34] = sqrt_72*t6;
  *f[35] = sqrt_50*t49 - t1;
  vec t54 = distance*t10;
  *f[96] = t54;
  *f[36] = sqrt_32*t50 - t54;
  vec t55 = t9*t5;
  *f[97] = t55;
  *f[37] = sqrt_18*t51 - t55;
  vec t56 = t14*t4;
  *f[98] = t56;
  *f[38] = sqrt_8*t52 - t56;
  vec t57 = t18*t3;
  *f[99] = t57;
  *f[39] = sqrt_2*t53 - t57;
  *f[40] = sqrt_50*t1;
  *f[41] = sqrt_32*t54 - t10;
  vec t58 = distance*t5;
  *f[101] = t58;
  *f[42] = sqrt_18*t55 - t58;
  vec t59 = t9*t4;
  *f[102] = t59;
  *f[43] = sqrt_8*t56 - t59;
  vec t60 = t14*t3;
  *f[103] = t60;
  *f[44] = sqrt_2*t57 - t60;
  *f[45] = sqrt_32*t10;
  *f[46] = sqrt_18*t58 - t5;
  vec t61 = distance*t4;
  *f[105] = t61;
  *f[47] = sqrt_8*t59 - t61;
  vec t62 = t9*t3;
  *f[106] = t62;
  *f[48] = sqrt_2*t60 - t62;
  *f[49] = sqrt_18*t5;
  *f[50] = sqrt_8*t61 - t4;
  vec t63 = distance*t3;
  *f[108] = t63;
  *f[51] = sqrt_2*t62 - t63;
  *f[52] = sqrt_8*t4;
  *f[53] = sqrt_2*t63 - t3;
  *f[54] = sqrt_2*t3;
  vec t64 = -2.0*distance;
  vec t65 = decay(t64);
  vec t66 = t65*t65;
  *f[128] = t66;
  vec t67 = (-8.0*distance + 1.0)*t66;
  *f[127] = t67;
  vec t68 = (-4.0*distance + 1.5)*t67 - 0.5*t66;
  *f[126] = t68;
  vec t69 = (-2.6666666666666665*distance + 1.6666666666666665)*t68 - 0.6666666666666666*t67;
  *f[125] = t69;
  vec t70 = (t64 + 1.75)*t69 - 0.75*t68;
  *f[124] = t70;
  vec t71 = (-1.6*distance + 1.7999999999999998)*t70 - 0.8*t69;
  *f[123] = t71;
  vec t72 = (-1.3333333333333333*distance + 1.8333333333333333)*t71 - 0.8333333333333334*t70;
  *f[122] = t72;
  vec t73 = (-1.1428571428571428*distance + 1.857142857142857)*t72 - 0.8571428571428571*t71;
  *f[121] = t73;
  vec t74 = (-distance + 1.875)*t73 - 0.875*t72;
  *f[120] = t74;
  vec t75 = (-0.8888888888888888*distance + 1.8888888888888888)*t74 - 0.8888888888888888*t73;
  *f[119] = t75;
  vec t76 = (-0.8*distance + 1.9)*t75 - 0.9*t74;
  *f[118] = t76;
  vec t77 = (-0.7272727272727273*distance + 1.909090909090909)*t76 - 0.9090909090909091*t75;
  *f[117] = t77;
  vec t78 = (-0.6666666666666666*distance + 1.9166666666666665)*t77 - 0.9166666666666666*t76;
  *f[116] = t78;
  vec t79 = (-0.6153846153846154*distance + 1.923076923076923)*t78 - 0.9230769230769231*t77;
  *f[115] = t79;
  vec t80 = (-0.5714285714285714*distance + 1.9285714285714284)*t79 - 0.9285714285714286*t78;
  *f[114] = t80;
  vec t81 = (-0.5333333333333333*distance + 1.9333333333333331)*t80 - 0.9333333333333333*t79;
  *f[113] = t81;
  vec t82 = (-0.5*distance + 1.9375)*t81 - 0.9375*t80;
  *f[112] = t82;
  vec t83 = (-0.47058823529411764*distance + 1.9411764705882353)*t82 - 0.9411764705882353*t81;
  *f[111] = t83;
  vec t84 = t33*t4;
  *f[166] = t84;
  *f[129] = sqrt_8*t84 - t31;
  vec t85 = t66 + t67;
  vec t86 = t85 + t68;
  vec t87 = t86 + t69;
  vec t88 = t87 + t70;
  vec t89 = t88 + t71;
  vec t90 = t89 + t72;
  vec t91 = t90 + t73;
  vec t92 = t91 + t74;
  vec t93 = t92 + t75;
  vec t94 = t93 + t76;
  vec t95 = t94 + t77;
  vec t96 = t95 + t78;
  vec t97 = t96 + t79;
  vec t98 = t97 + t80;
  vec t99 = t98 + t81;
  vec t100 = t99 + t82;
  *f[130] = 4.0*(t83 + 2.0*t100);
  *f[131] = 4.0*(t82 + 2.0*t99);
  *f[132] = 4.0*(t81 + 2.0*t98);
  *f[133] = 4.0*(t80 + 2.0*t97);
  *f[134] = 4.0*(t79 + 2.0*t96);
  *f[135] = 4.0*(t78 + 2.0*t95);
  *f[136] = 4.0*(t77 + 2.0*t94);
  *f[137] = 4.0*(t76 + 2.0*t93);
  *f[138] = 4.0*(t75 + 2.0*t92);
  *f[139] = 4.0*(t74 + 2.0*t91);
  *f[140] = 4.0*(t73 + 2.0*t90);
  *f[141] = 4.0*(t72 + 2.0*t89);
  *f[142] = 4.0*(t71 + 2.0*t88);
  *f[143] = 4.0*(t70 + 2.0*t87);
  *f[144] = 4.0*(t69 + 2.0*t86);
  *f[145] = 4.0*(t68 + 2.0*t85);
  *f[146] = 4.0*(t67 + 2.0*t66);
  *f[147] = 4.0*t66;
  vec t101 = (-0.4444444444444444*distance + 1.9444444444444444)*t83 - 0.9444444444444444*t82;
  *f[149] = t101;
  vec t102 = (-0.42105263157894735*distance + 1.9473684210526314)*t101 - 0.9473684210526315*t83;
  *f[148] = t102;
  vec t103 = t100 + t83;
  vec t104 = t103 + t101;
  *f[150] = 4.0*(t102 + 2.0*t104);
  *f[151] = 4.0*(t101 + 2.0*t103);
  vec t105 = (-0.4*distance + 1.95)*t102 - 0.95*t101;
  *f[153] = t105;
  vec t106 = (-0.38095238095238093*distance + 1.9523809523809523)*t105 - 0.9523809523809523*t102;
  *f[152] = t106;
  vec t107 = t104 + t102;
  vec t108 = t107 + t105;
  *f[154] = 4.0*(t106 + 2.0*t108);
  *f[155] = 4.0*(t105 + 2.0*t107);
  vec t109 = (-0.36363636363636365*distance + 1.9545454545454544)*t106 - 0.9545454545454546*t105;
  *f[157] = t109;
  vec t110 = (-0.34782608695652173*distance + 1.9565217391304346)*t109 - 0.9565217391304348*t106;
  *f[156] = t110;
  vec t111 = t108 + t106;
  vec t112 = t111 + t109;
  *f[158] = 4.0*(t110 + 2.0*t112);
  *f[159] = 4.0*(t109 + 2.0*t111);
  vec t113 = (-0.3333333333333333*distance + 1.9583333333333333)*t110 - 0.9583333333333334*t109;
  *f[160] = t113;
  vec t114 = t112 + t110;
  *f[161] = 4.0*(t113 + 2.0*t114);
  vec t115 = (-0.32*distance + 1.96)*t113 - 0.96*t110;
  *f[163] = t115;
  vec t116 = (-0.3076923076923077*distance + 1.9615384615384615)*t115 - 0.9615384615384616*t113;
  *f[162] = t116;
  vec t117 = t114 + t113;
  *f[164] = 4.0*(t116 + 2.0*(t117 + t115));
  *f[165] = 4.0*(t115 + 2.0*t117);
  *f[110] = splat(1.0);
 }
}
