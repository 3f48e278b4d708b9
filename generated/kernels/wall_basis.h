/* Written by `aoup generate wall --order 20`. Do not edit.
   The arithmetic of wall.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 1, powers = 21, position = 0, direction = 1, mirrored = 0, soft = 0
#define AOUP_FIXED series

/* density: the functions f of position, in 36 operations. */
AOUP_INLINE void AOUP_NAME(density_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_10 = 3.1622776601683795; /* rate_5, at which level 5 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_6, at which level 6 decays */
  const double sqrt_14 = 3.7416573867739413; /* rate_7, at which level 7 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[9] = distance;
  f[0] = decay(-sqrt_20*distance);
  f[1] = decay(-sqrt_14*distance);
  f[2] = decay(-sqrt_12*distance);
  f[3] = decay(-sqrt_10*distance);
  f[4] = decay(-sqrt_6*distance);
  vec t1 = decay(-2.0*distance);
  f[5] = t1;
  vec t2 = decay(-sqrt_2*distance);
  f[6] = t2;
  vec t3 = t2*t2;
  f[15] = t3;
  f[7] = distance*(t3*t2);
  vec t4 = distance*(0.5*distance);
  f[8] = t4;
  f[10] = t1*t1;
  vec t5 = t4*(0.3333333333333333*distance);
  f[11] = t5;
  vec t6 = t5*(0.25*distance);
  f[12] = t6;
  vec t7 = t6*(0.2*distance);
  f[13] = t7;
  vec t8 = t7*(0.16666666666666666*distance);
  f[14] = t8;
  vec t9 = t8*(0.14285714285714285*distance);
  f[16] = t9;
  vec t10 = t9*(0.125*distance);
  f[17] = t10;
  f[18] = t10*(0.1111111111111111*distance);
}

/* Their sums. w(i) is the weight that term i of `density_profiles` folds. */
AOUP_INLINE void AOUP_NAME(density_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(49), f[4], fmadd(w(40), f[3], fmadd(w(34), f[2], fmadd(w(27), f[1], w(0)*f[0]))));
  vec t1 = fmadd(fmadd(w(11), f[9], w(2)*f[8]), f[10], fmadd(w(1), f[7], fmadd(w(54), f[6], fmadd(w(52), f[5], t0)) + w(55)));
  vec t2 = fmadd(fmadd(w(28), f[9], fmadd(w(21), f[8], fmadd(w(13), f[11], w(4)*f[12]))), f[2], fmadd(fmadd(w(20), f[9], fmadd(w(12), f[8], w(3)*f[11])), f[1], t1));
  vec t3 = fmadd(w(35), f[9], fmadd(w(29), f[8], fmadd(w(22), f[11], fmadd(w(14), f[12], w(5)*f[13]))));
  vec t4 = fmadd(w(30), f[11], fmadd(w(23), f[12], fmadd(w(15), f[13], w(6)*f[14])));
  vec t5 = fmadd(fmadd(w(41), f[9], fmadd(w(36), f[8], t4)), f[15], fmadd(t3, f[3], t2));
  vec t6 = fmadd(w(31), f[12], fmadd(w(24), f[13], fmadd(w(16), f[14], w(7)*f[16])));
  vec t7 = fmadd(fmadd(w(46), f[9], fmadd(w(42), f[8], fmadd(w(37), f[11], t6))), f[4], t5);
  vec t8 = fmadd(w(25), f[14], fmadd(w(50), f[9], fmadd(w(19), f[5], fmadd(w(17), f[16], w(8)*f[17]))));
  vec t9 = fmadd(w(47), f[8], fmadd(w(43), f[11], fmadd(w(38), f[12], fmadd(w(32), f[13], t8))));
  vec t10 = fmadd(w(26), f[16], fmadd(w(18), f[17], fmadd(w(10), f[15], w(9)*f[18])));
  vec t11 = fmadd(w(45), f[6], fmadd(w(44), f[12], fmadd(w(39), f[13], fmadd(w(33), f[14], t10))));
  profile[0] = fmadd(fmadd(w(51), f[8], fmadd(w(48), f[11], fmadd(w(53), f[9], t11))), f[6], fmadd(t9, f[5], t7));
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

/* polarization: the functions f of position, in 36 operations. */
AOUP_INLINE void AOUP_NAME(polarization_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_10 = 3.1622776601683795; /* rate_5, at which level 5 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_6, at which level 6 decays */
  const double sqrt_14 = 3.7416573867739413; /* rate_7, at which level 7 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[9] = distance;
  f[0] = decay(-sqrt_20*distance);
  f[1] = decay(-sqrt_14*distance);
  f[2] = decay(-sqrt_12*distance);
  f[3] = decay(-sqrt_10*distance);
  f[4] = decay(-sqrt_6*distance);
  vec t1 = decay(-2.0*distance);
  f[5] = t1;
  vec t2 = decay(-sqrt_2*distance);
  f[6] = t2;
  vec t3 = t2*t2;
  f[15] = t3;
  f[7] = distance*(t3*t2);
  vec t4 = distance*(0.5*distance);
  f[8] = t4;
  f[10] = t1*t1;
  vec t5 = t4*(0.3333333333333333*distance);
  f[11] = t5;
  vec t6 = t5*(0.25*distance);
  f[12] = t6;
  vec t7 = t6*(0.2*distance);
  f[13] = t7;
  vec t8 = t7*(0.16666666666666666*distance);
  f[14] = t8;
  vec t9 = t8*(0.14285714285714285*distance);
  f[16] = t9;
  vec t10 = t9*(0.125*distance);
  f[17] = t10;
  f[18] = t10*(0.1111111111111111*distance);
}

/* Their sums. w(i) is the weight that term i of `polarization_profiles` folds. */
AOUP_INLINE void AOUP_NAME(polarization_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(49), f[4], fmadd(w(40), f[3], fmadd(w(34), f[2], fmadd(w(27), f[1], w(0)*f[0]))));
  vec t1 = fmadd(fmadd(w(11), f[9], w(2)*f[8]), f[10], fmadd(w(1), f[7], fmadd(w(54), f[6], fmadd(w(52), f[5], t0))));
  vec t2 = fmadd(fmadd(w(28), f[9], fmadd(w(21), f[8], fmadd(w(13), f[11], w(4)*f[12]))), f[2], fmadd(fmadd(w(20), f[9], fmadd(w(12), f[8], w(3)*f[11])), f[1], t1));
  vec t3 = fmadd(w(35), f[9], fmadd(w(29), f[8], fmadd(w(22), f[11], fmadd(w(14), f[12], w(5)*f[13]))));
  vec t4 = fmadd(w(30), f[11], fmadd(w(23), f[12], fmadd(w(15), f[13], w(6)*f[14])));
  vec t5 = fmadd(fmadd(w(41), f[9], fmadd(w(36), f[8], t4)), f[15], fmadd(t3, f[3], t2));
  vec t6 = fmadd(w(31), f[12], fmadd(w(24), f[13], fmadd(w(16), f[14], w(7)*f[16])));
  vec t7 = fmadd(fmadd(w(46), f[9], fmadd(w(42), f[8], fmadd(w(37), f[11], t6))), f[4], t5);
  vec t8 = fmadd(w(25), f[14], fmadd(w(50), f[9], fmadd(w(19), f[5], fmadd(w(17), f[16], w(8)*f[17]))));
  vec t9 = fmadd(w(47), f[8], fmadd(w(43), f[11], fmadd(w(38), f[12], fmadd(w(32), f[13], t8))));
  vec t10 = fmadd(w(26), f[16], fmadd(w(18), f[17], fmadd(w(10), f[15], w(9)*f[18])));
  vec t11 = fmadd(w(45), f[6], fmadd(w(44), f[12], fmadd(w(39), f[13], fmadd(w(33), f[14], t10))));
  profile[0] = fmadd(fmadd(w(51), f[8], fmadd(w(48), f[11], fmadd(w(53), f[9], t11))), f[6], fmadd(t9, f[5], t7));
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

/* distribution: the functions f of position, in 218 operations. */
AOUP_EMITTED void AOUP_NAME(distribution_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_10 = 3.1622776601683795; /* rate_5, at which level 5 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_6, at which level 6 decays */
  const double sqrt_14 = 3.7416573867739413; /* rate_7, at which level 7 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  *f[0] = decay(-sqrt_20*distance);
  vec t1 = decay(-sqrt_2*distance);
  *f[54] = t1;
  vec t2 = t1*t1;
  *f[45] = t2;
  vec t3 = t2*t1;
  *f[10] = t3;
  *f[1] = distance*t3;
  vec t4 = distance*(0.5*distance);
  vec t5 = -2.0*distance;
  vec t6 = decay(t5);
  *f[52] = t6;
  vec t7 = t6*t6;
  *f[19] = t7;
  *f[2] = t4*t7;
  vec t8 = t4*(0.3333333333333333*distance);
  vec t9 = decay(-sqrt_14*distance);
  *f[27] = t9;
  *f[3] = t8*t9;
  vec t10 = t8*(0.25*distance);
  vec t11 = decay(-sqrt_12*distance);
  *f[34] = t11;
  *f[4] = t10*t11;
  vec t12 = t10*(0.2*distance);
  vec t13 = decay(-sqrt_10*distance);
  *f[40] = t13;
  *f[5] = t12*t13;
  vec t14 = t12*(0.16666666666666666*distance);
  *f[6] = t14*t2;
  vec t15 = t14*(0.14285714285714285*distance);
  vec t16 = decay(-sqrt_6*distance);
  *f[49] = t16;
  *f[7] = t15*t16;
  vec t17 = t15*(0.125*distance);
  *f[8] = t17*t6;
  vec t18 = t17*(0.1111111111111111*distance);
  *f[9] = t18*t1;
  *f[11] = distance*t7;
  *f[12] = t4*t9;
  *f[13] = t8*t11;
  *f[14] = t10*t13;
  *f[15] = t12*t2;
  *f[16] = t14*t16;
  *f[17] = t15*t6;
  *f[18] = t17*t1;
  *f[20] = distance*t9;
  *f[21] = t4*t11;
  *f[22] = t8*t13;
  *f[23] = t10*t2;
  *f[24] = t12*t16;
  *f[25] = t14*t6;
  *f[26] = t15*t1;
  *f[28] = distance*t11;
  *f[29] = t4*t13;
  *f[30] = t8*t2;
  *f[31] = t10*t16;
  *f[32] = t12*t6;
  *f[33] = t14*t1;
  *f[35] = distance*t13;
  *f[36] = t4*t2;
  *f[37] = t8*t16;
  *f[38] = t10*t6;
  *f[39] = t12*t1;
  *f[41] = distance*t2;
  *f[42] = t4*t16;
  *f[43] = t8*t6;
  *f[44] = t10*t1;
  *f[46] = distance*t16;
  *f[47] = t4*t6;
  *f[48] = t8*t1;
  *f[50] = distance*t6;
  *f[51] = t4*t1;
  *f[53] = distance*t1;
  *f[56] = t18*t6;
  vec t19 = (-8.0*distance + 1.0)*t7;
  *f[83] = t19;
  vec t20 = (-4.0*distance + 1.5)*t19 - 0.5*t7;
  *f[82] = t20;
  vec t21 = (-2.6666666666666665*distance + 1.6666666666666665)*t20 - 0.6666666666666666*t19;
  *f[81] = t21;
  vec t22 = (t5 + 1.75)*t21 - 0.75*t20;
  *f[80] = t22;
  vec t23 = (-1.6*distance + 1.7999999999999998)*t22 - 0.8*t21;
  *f[79] = t23;
  vec t24 = (-1.3333333333333333*distance + 1.8333333333333333)*t23 - 0.8333333333333334*t22;
  *f[78] = t24;
  vec t25 = (-1.1428571428571428*distance + 1.857142857142857)*t24 - 0.8571428571428571*t23;
  *f[77] = t25;
  vec t26 = (-distance + 1.875)*t25 - 0.875*t24;
  *f[76] = t26;
  vec t27 = (-0.8888888888888888*distance + 1.8888888888888888)*t26 - 0.8888888888888888*t25;
  *f[75] = t27;
  vec t28 = (-0.8*distance + 1.9)*t27 - 0.9*t26;
  *f[74] = t28;
  vec t29 = (-0.7272727272727273*distance + 1.909090909090909)*t28 - 0.9090909090909091*t27;
  *f[73] = t29;
  vec t30 = (-0.6666666666666666*distance + 1.9166666666666665)*t29 - 0.9166666666666666*t28;
  *f[72] = t30;
  vec t31 = (-0.6153846153846154*distance + 1.923076923076923)*t30 - 0.9230769230769231*t29;
  *f[71] = t31;
  vec t32 = (-0.5714285714285714*distance + 1.9285714285714284)*t31 - 0.9285714285714286*t30;
  *f[70] = t32;
  vec t33 = (-0.5333333333333333*distance + 1.9333333333333331)*t32 - 0.9333333333333333*t31;
  *f[69] = t33;
  vec t34 = (-0.5*distance + 1.9375)*t33 - 0.9375*t32;
  *f[68] = t34;
  vec t35 = (-0.47058823529411764*distance + 1.9411764705882353)*t34 - 0.9411764705882353*t33;
  *f[67] = t35;
  vec t36 = (-0.4444444444444444*distance + 1.9444444444444444)*t35 - 0.9444444444444444*t34;
  *f[66] = t36;
  vec t37 = (-0.42105263157894735*distance + 1.9473684210526314)*t36 - 0.9473684210526315*t35;
  *f[65] = t37;
  vec t38 = (-0.4*distance + 1.95)*t37 - 0.95*t36;
  *f[64] = t38;
  vec t39 = (-0.38095238095238093*distance + 1.9523809523809523)*t38 - 0.9523809523809523*t37;
  *f[63] = t39;
  vec t40 = (-0.36363636363636365*distance + 1.9545454545454544)*t39 - 0.9545454545454546*t38;
  *f[62] = t40;
  vec t41 = (-0.34782608695652173*distance + 1.9565217391304346)*t40 - 0.9565217391304348*t39;
  *f[61] = t41;
  vec t42 = (-0.3333333333333333*distance + 1.9583333333333333)*t41 - 0.9583333333333334*t40;
  *f[60] = t42;
  vec t43 = (-0.32*distance + 1.96)*t42 - 0.96*t41;
  *f[59] = t43;
  vec t44 = (-0.3076923076923077*distance + 1.9615384615384615)*t43 - 0.9615384615384616*t42;
  *f[58] = t44;
  vec t45 = (-0.2962962962962963*distance + 1.9629629629629628)*t44 - 0.9629629629629629*t43;
  *f[57] = t45;
  *f[84] = (-0.2857142857142857*distance + 1.9642857142857142)*t45 - 0.9642857142857143*t44;
  *f[55] = splat(1.0);
 }
}

/* phase_current: the functions f of position, in 477 operations. */
AOUP_EMITTED void AOUP_NAME(phase_current_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_8 = 2.8284271247461903; /* rate_4, at which level 4 decays */
  const double sqrt_10 = 3.1622776601683795; /* rate_5, at which level 5 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_6, at which level 6 decays */
  const double sqrt_14 = 3.7416573867739413; /* rate_7, at which level 7 decays */
  const double sqrt_18 = 4.242640687119285; /* rate_9, at which level 9 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_20*distance);
  *f[55] = t1;
  *f[0] = sqrt_20*t1;
  vec t2 = decay(-sqrt_2*distance);
  *f[109] = t2;
  vec t3 = t2*t2;
  *f[100] = t3;
  vec t4 = t3*t2;
  *f[65] = t4;
  vec t5 = distance*t4;
  *f[56] = t5;
  *f[1] = sqrt_18*t5 - t4;
  vec t6 = distance*(0.5*distance);
  vec t7 = -2.0*distance;
  vec t8 = decay(t7);
  *f[107] = t8;
  vec t9 = t8*t8;
  *f[74] = t9;
  vec t10 = t6*t9;
  *f[57] = t10;
  vec t11 = distance*t9;
  *f[66] = t11;
  *f[2] = 4.0*t10 - t11;
  vec t12 = t6*(0.3333333333333333*distance);
  vec t13 = decay(-sqrt_14*distance);
  *f[82] = t13;
  vec t14 = t12*t13;
  *f[58] = t14;
  vec t15 = t6*t13;
  *f[67] = t15;
  *f[3] = sqrt_14*t14 - t15;
  vec t16 = t12*(0.25*distance);
  vec t17 = decay(-sqrt_12*distance);
  *f[89] = t17;
  vec t18 = t16*t17;
  *f[59] = t18;
  vec t19 = t12*t17;
  *f[68] = t19;
  *f[4] = sqrt_12*t18 - t19;
  vec t20 = t16*(0.2*distance);
  vec t21 = decay(-sqrt_10*distance);
  *f[95] = t21;
  vec t22 = t20*t21;
  *f[60] = t22;
  vec t23 = t16*t21;
  *f[69] = t23;
  *f[5] = sqrt_10*t22 - t23;
  vec t24 = t20*(0.16666666666666666*distance);
  vec t25 = t24*t3;
  *f[61] = t25;
  vec t26 = t20*t3;
  *f[70] = t26;
  *f[6] = sqrt_8*t25 - t26;
  vec t27 = t24*(0.14285714285714285*distance);
  vec t28 = decay(-sqrt_6*distance);
  *f[104] = t28;
  vec t29 = t27*t28;
  *f[62] = t29;
  vec t30 = t24*t28;
  *f[71] = t30;
  *f[7] = sqrt_6*t29 - t30;
  vec t31 = t27*(0.125*distance);
  vec t32 = t31*t8;
  *f[63] = t32;
  vec t33 = t27*t8;
  *f[72] = t33;
  *f[8] = 2.0*t32 - t33;
  vec t34 = t31*(0.1111111111111111*distance);
  vec t35 = t34*t2;
  *f[64] = t35;
  vec t36 = t31*t2;
  *f[73] = t36;
  *f[9] = sqrt_2*t35 - t36;
  *f[10] = sqrt_18*t4;
  *f[11] = 4.0*t11 - t9;
  vec t37 = distance*t13;
  *f[75] = t37;
  *f[12] = sqrt_14*t15 - t37;
  vec t38 = t6*t17;
  *f[76] = t38;
  *f[13] = sqrt_12*t19 - t38;
  vec t39 = t12*t21;
  *f[77] = t39;
  *f[14] = sqrt_10*t23 - t39;
  vec t40 = t16*t3;
  *f[78] = t40;
  *f[15] = sqrt_8*t26 - t40;
  vec t41 = t20*t28;
  *f[79] = t41;
  *f[16] = sqrt_6*t30 - t41;
  vec t42 = t24*t8;
  *f[80] = t42;
  *f[17] = 2.0*t33 - t42;
  vec t43 = t27*t2;
  *f[81] = t43;
  *f[18] = sqrt_2*t36 - t43;
  *f[19] = 4.0*t9;
  *f[20] = sqrt_14*t37 - t13;
  vec t44 = distance*t17;
  *f[83] = t44;
  *f[21] = sqrt_12*t38 - t44;
  vec t45 = t6*t21;
  *f[84] = t45;
  *f[22] = sqrt_10*t39 - t45;
  vec t46 = t12*t3;
  *f[85] = t46;
  *f[23] = sqrt_8*t40 - t46;
  vec t47 = t16*t28;
  *f[86] = t47;
  *f[24] = sqrt_6*t41 - t47;
  vec t48 = t20*t8;
  *f[87] = t48;
  *f[25] = 2.0*t42 - t48;
  vec t49 = t24*t2;
  *f[88] = t49;
  *f[26] = sqrt_2*t43 - t49;
  *f[27] = sqrt_14*t13;
  *f[28] = sqrt_12*t44 - t17;
  vec t50 = distance*t21;
  *f[90] = t50;
  *f[29] = sqrt_10*t45 - t50;
  vec t51 = t6*t3;
  *f[91] = t51;
  *f[30] = sqrt_8*t46 - t51;
  vec t52 = t12*t28;
  *f[92] = t52;
  *f[31] = sqrt_6*t47 - t52;
  vec t53 = t16*t8;
  *f[93] = t53;
  *f[32] = 2.0*t48 - t53;
  vec t54 = t20*t2;
  *f[94] = t54;
  *f[33] = sqrt_2*t49 - t54;
  *f[34] = sqrt_12*t17;
  *f[35] = sqrt_10*t50 - t21;
  vec t55 = distance*t3;
  *f[96] = t55;
  *f[36] = sqrt_8*t51 - t55;
  vec t56 = t6*t28;
  *f[97] = t56;
  *f[37] = sqrt_6*t52 - t56;
  vec t57 = t12*t8;
  *f[98] = t57;
  *f[38] = 2.0*t53 - t57;
  vec t58 = t16*t2;
  *f[99] = t58;
  *f[39] = sqrt_2*t54 - t58;
  *f[40] = sqrt_10*t21;
  *f[41] = sqrt_8*t55 - t3;
  vec t59 = distance*t28;
  *f[101] = t59;
  *f[42] = sqrt_6*t56 - t59;
  vec t60 = t6*t8;
  *f[102] = t60;
  *f[43] = 2.0*t57 - t60;
  vec t61 = t12*t2;
  *f[103] = t61;
  *f[44] = sqrt_2*t58 - t61;
  *f[45] = sqrt_8*t3;
  *f[46] = sqrt_6*t59 - t28;
  vec t62 = distance*t8;
  *f[105] = t62;
  *f[47] = 2.0*t60 - t62;
  vec t63 = t6*t2;
  *f[106] = t63;
  *f[48] = sqrt_2*t61 - t63;
  *f[49] = sqrt_6*t28;
  *f[50] = 2.0*t62 - t8;
  vec t64 = distance*t2;
  *f[108] = t64;
  *f[51] = sqrt_2*t63 - t64;
  *f[52] = 2.0*t8;
  *f[53] = sqrt_2*t64 - t2;
  *f[54] = sqrt_2*t2;
  vec t65 = (-8.0*distance + 1.0)*t9;
  *f[137] = t65;
  vec t66 = (-4.0*distance + 1.5)*t65 - 0.5*t9;
  *f[136] = t66;
  vec t67 = (-2.6666666666666665*distance + 1.6666666666666665)*t66 - 0.6666666666666666*t65;
  *f[135] = t67;
  vec t68 = (t7 + 1.75)*t67 - 0.75*t66;
  *f[134] = t68;
  vec t69 = (-1.6*distance + 1.7999999999999998)*t68 - 0.8*t67;
  *f[133] = t69;
  vec t70 = (-1.3333333333333333*distance + 1.8333333333333333)*t69 - 0.8333333333333334*t68;
  *f[132] = t70;
  vec t71 = (-1.1428571428571428*distance + 1.857142857142857)*t70 - 0.8571428571428571*t69;
  *f[131] = t71;
  vec t72 = (-distance + 1.875)*t71 - 0.875*t70;
  *f[130] = t72;
  vec t73 = (-0.8888888888888888*distance + 1.8888888888888888)*t72 - 0.8888888888888888*t71;
  *f[129] = t73;
  vec t74 = (-0.8*distance + 1.9)*t73 - 0.9*t72;
  *f[128] = t74;
  vec t75 = (-0.7272727272727273*distance + 1.909090909090909)*t74 - 0.9090909090909091*t73;
  *f[127] = t75;
  vec t76 = (-0.6666666666666666*distance + 1.9166666666666665)*t75 - 0.9166666666666666*t74;
  *f[126] = t76;
  vec t77 = (-0.6153846153846154*distance + 1.923076923076923)*t76 - 0.9230769230769231*t75;
  *f[125] = t77;
  vec t78 = (-0.5714285714285714*distance + 1.9285714285714284)*t77 - 0.9285714285714286*t76;
  *f[124] = t78;
  vec t79 = (-0.5333333333333333*distance + 1.9333333333333331)*t78 - 0.9333333333333333*t77;
  *f[123] = t79;
  vec t80 = (-0.5*distance + 1.9375)*t79 - 0.9375*t78;
  *f[122] = t80;
  vec t81 = (-0.47058823529411764*distance + 1.9411764705882353)*t80 - 0.9411764705882353*t79;
  *f[121] = t81;
  vec t82 = (-0.4444444444444444*distance + 1.9444444444444444)*t81 - 0.9444444444444444*t80;
  *f[120] = t82;
  vec t83 = (-0.42105263157894735*distance + 1.9473684210526314)*t82 - 0.9473684210526315*t81;
  *f[119] = t83;
  vec t84 = (-0.4*distance + 1.95)*t83 - 0.95*t82;
  *f[118] = t84;
  vec t85 = (-0.38095238095238093*distance + 1.9523809523809523)*t84 - 0.9523809523809523*t83;
  *f[117] = t85;
  vec t86 = (-0.36363636363636365*distance + 1.9545454545454544)*t85 - 0.9545454545454546*t84;
  *f[116] = t86;
  vec t87 = (-0.34782608695652173*distance + 1.9565217391304346)*t86 - 0.9565217391304348*t85;
  *f[115] = t87;
  vec t88 = (-0.3333333333333333*distance + 1.9583333333333333)*t87 - 0.9583333333333334*t86;
  *f[114] = t88;
  vec t89 = (-0.32*distance + 1.96)*t88 - 0.96*t87;
  *f[113] = t89;
  vec t90 = (-0.3076923076923077*distance + 1.9615384615384615)*t89 - 0.9615384615384616*t88;
  *f[112] = t90;
  vec t91 = (-0.2962962962962963*distance + 1.9629629629629628)*t90 - 0.9629629629629629*t89;
  *f[111] = t91;
  vec t92 = t34*t8;
  *f[168] = t92;
  *f[138] = 2.0*t92 - t32;
  vec t93 = t9 + t65;
  vec t94 = t93 + t66;
  vec t95 = t94 + t67;
  vec t96 = t95 + t68;
  vec t97 = t96 + t69;
  vec t98 = t97 + t70;
  vec t99 = t98 + t71;
  vec t100 = t99 + t72;
  vec t101 = t100 + t73;
  vec t102 = t101 + t74;
  vec t103 = t102 + t75;
  vec t104 = t103 + t76;
  vec t105 = t104 + t77;
  vec t106 = t105 + t78;
  vec t107 = t106 + t79;
  vec t108 = t107 + t80;
  vec t109 = t108 + t81;
  vec t110 = t109 + t82;
  vec t111 = t110 + t83;
  vec t112 = t111 + t84;
  vec t113 = t112 + t85;
  vec t114 = t113 + t86;
  vec t115 = t114 + t87;
  vec t116 = t115 + t88;
  vec t117 = t116 + t89;
  vec t118 = t117 + t90;
  *f[139] = 4.0*(t91 + 2.0*t118);
  *f[140] = 4.0*(t90 + 2.0*t117);
  *f[141] = 4.0*(t89 + 2.0*t116);
  *f[142] = 4.0*(t88 + 2.0*t115);
  *f[143] = 4.0*(t87 + 2.0*t114);
  *f[144] = 4.0*(t86 + 2.0*t113);
  *f[145] = 4.0*(t85 + 2.0*t112);
  *f[146] = 4.0*(t84 + 2.0*t111);
  *f[147] = 4.0*(t83 + 2.0*t110);
  *f[148] = 4.0*(t82 + 2.0*t109);
  *f[149] = 4.0*(t81 + 2.0*t108);
  *f[150] = 4.0*(t80 + 2.0*t107);
  *f[151] = 4.0*(t79 + 2.0*t106);
  *f[152] = 4.0*(t78 + 2.0*t105);
  *f[153] = 4.0*(t77 + 2.0*t104);
  *f[154] = 4.0*(t76 + 2.0*t103);
  *f[155] = 4.0*(t75 + 2.0*t102);
  *f[156] = 4.0*(t74 + 2.0*t101);
  *f[157] = 4.0*(t73 + 2.0*t100);
  *f[158] = 4.0*(t72 + 2.0*t99);
  *f[159] = 4.0*(t71 + 2.0*t98);
  *f[160] = 4.0*(t70 + 2.0*t97);
  *f[161] = 4.0*(t69 + 2.0*t96);
  *f[162] = 4.0*(t68 + 2.0*t95);
  *f[163] = 4.0*(t67 + 2.0*t94);
  *f[164] = 4.0*(t66 + 2.0*t93);
  *f[165] = 4.0*(t65 + 2.0*t9);
  vec t119 = (-0.2857142857142857*distance + 1.9642857142857142)*t91 - 0.9642857142857143*t90;
  *f[166] = t119;
  *f[167] = 4.0*(t119 + 2.0*(t118 + t91));
  *f[110] = splat(1.0);
 }
}
