/* Written by `aoup generate wall --order 20 --particle abp --dim 3`. Do not edit.
   The arithmetic of wall_abp3.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 1, powers = 21, position = 0, direction = 1, mirrored = 0, soft = 0
#define AOUP_FIXED series

/* density: the functions f of position, in 43 operations. */
AOUP_INLINE void AOUP_NAME(density_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_2, at which level 2 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_3, at which level 3 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_4, at which level 4 decays */
  const double sqrt_30 = 5.477225575051661; /* rate_5, at which level 5 decays */
  const double sqrt_42 = 6.48074069840786; /* rate_6, at which level 6 decays */
  const double sqrt_110 = 10.488088481701515; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[9] = distance;
  f[0] = decay(-sqrt_110*distance);
  f[1] = decay(-sqrt_42*distance);
  f[2] = decay(-sqrt_30*distance);
  f[3] = decay(-sqrt_20*distance);
  f[4] = decay(-sqrt_12*distance);
  f[5] = decay(-sqrt_6*distance);
  vec t1 = decay(-sqrt_2*distance);
  f[6] = t1;
  vec t2 = decay(-3.1622776601683795*distance);
  vec t3 = t2*t2*t2;
  f[19] = t3;
  f[7] = distance*t3;
  vec t4 = distance*(0.5*distance);
  f[8] = t4;
  vec t5 = t1*t1*t1;
  f[10] = t5*t5;
  vec t6 = t4*(0.3333333333333333*distance);
  f[11] = t6;
  vec t7 = decay(-3.7416573867739413*distance);
  f[12] = t7*t7;
  vec t8 = t6*(0.25*distance);
  f[13] = t8;
  vec t9 = t8*(0.2*distance);
  f[14] = t9;
  vec t10 = t9*(0.16666666666666666*distance);
  f[15] = t10;
  vec t11 = t10*(0.14285714285714285*distance);
  f[16] = t11;
  vec t12 = t11*(0.125*distance);
  f[17] = t12;
  f[18] = t12*(0.1111111111111111*distance);
}

/* Their sums. w(i) is the weight that term i of `density_profiles` folds. */
AOUP_INLINE void AOUP_NAME(density_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(49), f[4], fmadd(w(45), f[3], fmadd(w(40), f[2], fmadd(w(34), f[1], w(0)*f[0]))));
  vec t1 = fmadd(fmadd(w(11), f[9], w(2)*f[8]), f[10], fmadd(w(1), f[7], fmadd(w(54), f[6], fmadd(w(52), f[5], t0)) + w(55)));
  vec t2 = fmadd(fmadd(w(28), f[9], fmadd(w(21), f[8], fmadd(w(13), f[11], w(4)*f[13]))), f[1], fmadd(fmadd(w(20), f[9], fmadd(w(12), f[8], w(3)*f[11])), f[12], t1));
  vec t3 = fmadd(w(35), f[9], fmadd(w(29), f[8], fmadd(w(22), f[11], fmadd(w(14), f[13], w(5)*f[14]))));
  vec t4 = fmadd(w(30), f[11], fmadd(w(23), f[13], fmadd(w(15), f[14], w(6)*f[15])));
  vec t5 = fmadd(fmadd(w(41), f[9], fmadd(w(36), f[8], t4)), f[3], fmadd(t3, f[2], t2));
  vec t6 = fmadd(w(31), f[13], fmadd(w(24), f[14], fmadd(w(16), f[15], w(7)*f[16])));
  vec t7 = fmadd(fmadd(w(46), f[9], fmadd(w(42), f[8], fmadd(w(37), f[11], t6))), f[4], t5);
  vec t8 = fmadd(w(32), f[14], fmadd(w(25), f[15], fmadd(w(17), f[16], w(8)*f[17])));
  vec t9 = fmadd(w(50), f[9], fmadd(w(47), f[8], fmadd(w(43), f[11], fmadd(w(38), f[13], t8))));
  vec t10 = fmadd(w(33), f[15], fmadd(w(26), f[16], fmadd(w(18), f[17], w(9)*f[18])));
  vec t11 = fmadd(w(51), f[8], fmadd(w(48), f[11], fmadd(w(44), f[13], fmadd(w(39), f[14], t10))));
  vec t12 = fmadd(w(10), f[19], fmadd(fmadd(w(53), f[9], t11), f[6], fmadd(t9, f[5], t7)));
  profile[0] = fmadd(w(27), f[12], fmadd(w(19), f[10], t12));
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
#define AOUP_SHAPE solves = 0, functions = 20, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* polarization: the functions f of position, in 43 operations. */
AOUP_INLINE void AOUP_NAME(polarization_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_2, at which level 2 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_3, at which level 3 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_4, at which level 4 decays */
  const double sqrt_30 = 5.477225575051661; /* rate_5, at which level 5 decays */
  const double sqrt_42 = 6.48074069840786; /* rate_6, at which level 6 decays */
  const double sqrt_110 = 10.488088481701515; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  f[9] = distance;
  f[0] = decay(-sqrt_110*distance);
  f[1] = decay(-sqrt_42*distance);
  f[2] = decay(-sqrt_30*distance);
  f[3] = decay(-sqrt_20*distance);
  f[4] = decay(-sqrt_12*distance);
  f[5] = decay(-sqrt_6*distance);
  vec t1 = decay(-sqrt_2*distance);
  f[6] = t1;
  vec t2 = decay(-3.1622776601683795*distance);
  vec t3 = t2*t2*t2;
  f[19] = t3;
  f[7] = distance*t3;
  vec t4 = distance*(0.5*distance);
  f[8] = t4;
  vec t5 = t1*t1*t1;
  f[10] = t5*t5;
  vec t6 = t4*(0.3333333333333333*distance);
  f[11] = t6;
  vec t7 = decay(-3.7416573867739413*distance);
  f[12] = t7*t7;
  vec t8 = t6*(0.25*distance);
  f[13] = t8;
  vec t9 = t8*(0.2*distance);
  f[14] = t9;
  vec t10 = t9*(0.16666666666666666*distance);
  f[15] = t10;
  vec t11 = t10*(0.14285714285714285*distance);
  f[16] = t11;
  vec t12 = t11*(0.125*distance);
  f[17] = t12;
  f[18] = t12*(0.1111111111111111*distance);
}

/* Their sums. w(i) is the weight that term i of `polarization_profiles` folds. */
AOUP_INLINE void AOUP_NAME(polarization_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(49), f[4], fmadd(w(45), f[3], fmadd(w(40), f[2], fmadd(w(34), f[1], w(0)*f[0]))));
  vec t1 = fmadd(fmadd(w(11), f[9], w(2)*f[8]), f[10], fmadd(w(1), f[7], fmadd(w(54), f[6], fmadd(w(52), f[5], t0))));
  vec t2 = fmadd(fmadd(w(28), f[9], fmadd(w(21), f[8], fmadd(w(13), f[11], w(4)*f[13]))), f[1], fmadd(fmadd(w(20), f[9], fmadd(w(12), f[8], w(3)*f[11])), f[12], t1));
  vec t3 = fmadd(w(35), f[9], fmadd(w(29), f[8], fmadd(w(22), f[11], fmadd(w(14), f[13], w(5)*f[14]))));
  vec t4 = fmadd(w(30), f[11], fmadd(w(23), f[13], fmadd(w(15), f[14], w(6)*f[15])));
  vec t5 = fmadd(fmadd(w(41), f[9], fmadd(w(36), f[8], t4)), f[3], fmadd(t3, f[2], t2));
  vec t6 = fmadd(w(31), f[13], fmadd(w(24), f[14], fmadd(w(16), f[15], w(7)*f[16])));
  vec t7 = fmadd(fmadd(w(46), f[9], fmadd(w(42), f[8], fmadd(w(37), f[11], t6))), f[4], t5);
  vec t8 = fmadd(w(32), f[14], fmadd(w(25), f[15], fmadd(w(17), f[16], w(8)*f[17])));
  vec t9 = fmadd(w(50), f[9], fmadd(w(47), f[8], fmadd(w(43), f[11], fmadd(w(38), f[13], t8))));
  vec t10 = fmadd(w(33), f[15], fmadd(w(26), f[16], fmadd(w(18), f[17], w(9)*f[18])));
  vec t11 = fmadd(w(51), f[8], fmadd(w(48), f[11], fmadd(w(44), f[13], fmadd(w(39), f[14], t10))));
  vec t12 = fmadd(w(10), f[19], fmadd(fmadd(w(53), f[9], t11), f[6], fmadd(t9, f[5], t7)));
  profile[0] = fmadd(w(27), f[12], fmadd(w(19), f[10], t12));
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
#define AOUP_SHAPE solves = 0, functions = 20, profiles = 1, outputs = 1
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

/* distribution: the functions f of position, in 203 operations. */
AOUP_EMITTED void AOUP_NAME(distribution_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_2, at which level 2 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_3, at which level 3 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_4, at which level 4 decays */
  const double sqrt_30 = 5.477225575051661; /* rate_5, at which level 5 decays */
  const double sqrt_42 = 6.48074069840786; /* rate_6, at which level 6 decays */
  const double sqrt_110 = 10.488088481701515; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  *f[0] = decay(-sqrt_110*distance);
  vec t1 = decay(-3.1622776601683795*distance);
  vec t2 = t1*t1*t1;
  *f[10] = t2;
  *f[1] = distance*t2;
  vec t3 = distance*(0.5*distance);
  vec t4 = decay(-sqrt_2*distance);
  *f[54] = t4;
  vec t5 = t4*t4*t4;
  vec t6 = t5*t5;
  *f[19] = t6;
  *f[2] = t3*t6;
  vec t7 = t3*(0.3333333333333333*distance);
  vec t8 = decay(-3.7416573867739413*distance);
  vec t9 = t8*t8;
  *f[27] = t9;
  *f[3] = t7*t9;
  vec t10 = t7*(0.25*distance);
  vec t11 = decay(-sqrt_42*distance);
  *f[34] = t11;
  *f[4] = t10*t11;
  vec t12 = t10*(0.2*distance);
  vec t13 = decay(-sqrt_30*distance);
  *f[40] = t13;
  *f[5] = t12*t13;
  vec t14 = t12*(0.16666666666666666*distance);
  vec t15 = decay(-sqrt_20*distance);
  *f[45] = t15;
  *f[6] = t14*t15;
  vec t16 = t14*(0.14285714285714285*distance);
  vec t17 = decay(-sqrt_12*distance);
  *f[49] = t17;
  *f[7] = t16*t17;
  vec t18 = t16*(0.125*distance);
  vec t19 = decay(-sqrt_6*distance);
  *f[52] = t19;
  *f[8] = t18*t19;
  vec t20 = t18*(0.1111111111111111*distance);
  *f[9] = t20*t4;
  *f[11] = distance*t6;
  *f[12] = t3*t9;
  *f[13] = t7*t11;
  *f[14] = t10*t13;
  *f[15] = t12*t15;
  *f[16] = t14*t17;
  *f[17] = t16*t19;
  *f[18] = t18*t4;
  *f[20] = distance*t9;
  *f[21] = t3*t11;
  *f[22] = t7*t13;
  *f[23] = t10*t15;
  *f[24] = t12*t17;
  *f[25] = t14*t19;
  *f[26] = t16*t4;
  *f[28] = distance*t11;
  *f[29] = t3*t13;
  *f[30] = t7*t15;
  *f[31] = t10*t17;
  *f[32] = t12*t19;
  *f[33] = t14*t4;
  *f[35] = distance*t13;
  *f[36] = t3*t15;
  *f[37] = t7*t17;
  *f[38] = t10*t19;
  *f[39] = t12*t4;
  *f[41] = distance*t15;
  *f[42] = t3*t17;
  *f[43] = t7*t19;
  *f[44] = t10*t4;
  *f[46] = distance*t17;
  *f[47] = t3*t19;
  *f[48] = t7*t4;
  *f[50] = distance*t19;
  *f[51] = t3*t4;
  *f[53] = distance*t4;
  *f[56] = t20*t19;
  vec t21 = -2.0*distance;
  vec t22 = decay(t21);
  vec t23 = t22*t22;
  *f[72] = t23;
  vec t24 = (-8.0*distance + 1.0)*t23;
  *f[71] = t24;
  vec t25 = (-4.0*distance + 1.5)*t24 - 0.5*t23;
  *f[70] = t25;
  vec t26 = (-2.6666666666666665*distance + 1.6666666666666665)*t25 - 0.6666666666666666*t24;
  *f[69] = t26;
  vec t27 = (t21 + 1.75)*t26 - 0.75*t25;
  *f[68] = t27;
  vec t28 = (-1.6*distance + 1.7999999999999998)*t27 - 0.8*t26;
  *f[67] = t28;
  vec t29 = (-1.3333333333333333*distance + 1.8333333333333333)*t28 - 0.8333333333333334*t27;
  *f[66] = t29;
  vec t30 = (-1.1428571428571428*distance + 1.857142857142857)*t29 - 0.8571428571428571*t28;
  *f[65] = t30;
  vec t31 = (-distance + 1.875)*t30 - 0.875*t29;
  *f[64] = t31;
  vec t32 = (-0.8888888888888888*distance + 1.8888888888888888)*t31 - 0.8888888888888888*t30;
  *f[63] = t32;
  vec t33 = (-0.8*distance + 1.9)*t32 - 0.9*t31;
  *f[62] = t33;
  vec t34 = (-0.7272727272727273*distance + 1.909090909090909)*t33 - 0.9090909090909091*t32;
  *f[61] = t34;
  vec t35 = (-0.6666666666666666*distance + 1.9166666666666665)*t34 - 0.9166666666666666*t33;
  *f[60] = t35;
  vec t36 = (-0.6153846153846154*distance + 1.923076923076923)*t35 - 0.9230769230769231*t34;
  *f[59] = t36;
  vec t37 = (-0.5714285714285714*distance + 1.9285714285714284)*t36 - 0.9285714285714286*t35;
  *f[58] = t37;
  vec t38 = (-0.5333333333333333*distance + 1.9333333333333331)*t37 - 0.9333333333333333*t36;
  *f[57] = t38;
  vec t39 = (-0.5*distance + 1.9375)*t38 - 0.9375*t37;
  *f[73] = t39;
  vec t40 = (-0.47058823529411764*distance + 1.9411764705882353)*t39 - 0.9411764705882353*t38;
  *f[75] = t40;
  vec t41 = (-0.4444444444444444*distance + 1.9444444444444444)*t40 - 0.9444444444444444*t39;
  *f[74] = t41;
  vec t42 = (-0.42105263157894735*distance + 1.9473684210526314)*t41 - 0.9473684210526315*t40;
  *f[77] = t42;
  vec t43 = (-0.4*distance + 1.95)*t42 - 0.95*t41;
  *f[76] = t43;
  vec t44 = (-0.38095238095238093*distance + 1.9523809523809523)*t43 - 0.9523809523809523*t42;
  *f[78] = t44;
  vec t45 = (-0.36363636363636365*distance + 1.9545454545454544)*t44 - 0.9545454545454546*t43;
  *f[79] = t45;
  *f[80] = (-0.34782608695652173*distance + 1.9565217391304346)*t45 - 0.9565217391304348*t44;
  *f[55] = splat(1.0);
 }
}

/* phase_current: the functions f of position, in 443 operations. */
AOUP_EMITTED void AOUP_NAME(phase_current_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec (*f)[AOUP_BLOCK] = (vec (*)[AOUP_BLOCK])((vec *)basis + v);
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_2, at which level 2 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_3, at which level 3 decays */
  const double sqrt_20 = 4.47213595499958; /* rate_4, at which level 4 decays */
  const double sqrt_30 = 5.477225575051661; /* rate_5, at which level 5 decays */
  const double sqrt_42 = 6.48074069840786; /* rate_6, at which level 6 decays */
  const double sqrt_56 = 7.483314773547883; /* rate_7, at which level 7 decays */
  const double sqrt_72 = 8.48528137423857; /* rate_8, at which level 8 decays */
  const double sqrt_90 = 9.486832980505138; /* rate_9, at which level 9 decays */
  const double sqrt_110 = 10.488088481701515; /* rate_10, at which level 10 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_110*distance);
  *f[55] = t1;
  *f[0] = sqrt_110*t1;
  vec t2 = decay(-3.1622776601683795*distance);
  vec t3 = t2*t2*t2;
  *f[65] = t3;
  vec t4 = distance*t3;
  *f[56] = t4;
  *f[1] = sqrt_90*t4 - t3;
  vec t5 = distance*(0.5*distance);
  vec t6 = decay(-sqrt_2*distance);
  *f[109] = t6;
  vec t7 = t6*t6*t6;
  vec t8 = t7*t7;
  *f[74] = t8;
  vec t9 = t5*t8;
  *f[57] = t9;
  vec t10 = distance*t8;
  *f[66] = t10;
  *f[2] = sqrt_72*t9 - t10;
  vec t11 = t5*(0.3333333333333333*distance);
  vec t12 = decay(-3.7416573867739413*distance);
  vec t13 = t12*t12;
  *f[82] = t13;
  vec t14 = t11*t13;
  *f[58] = t14;
  vec t15 = t5*t13;
  *f[67] = t15;
  *f[3] = sqrt_56*t14 - t15;
  vec t16 = t11*(0.25*distance);
  vec t17 = decay(-sqrt_42*distance);
  *f[89] = t17;
  vec t18 = t16*t17;
  *f[59] = t18;
  vec t19 = t11*t17;
  *f[68] = t19;
  *f[4] = sqrt_42*t18 - t19;
  vec t20 = t16*(0.2*distance);
  vec t21 = decay(-sqrt_30*distance);
  *f[95] = t21;
  vec t22 = t20*t21;
  *f[60] = t22;
  vec t23 = t16*t21;
  *f[69] = t23;
  *f[5] = sqrt_30*t22 - t23;
  vec t24 = t20*(0.16666666666666666*distance);
  vec t25 = decay(-sqrt_20*distance);
  *f[100] = t25;
  vec t26 = t24*t25;
  *f[61] = t26;
  vec t27 = t20*t25;
  *f[70] = t27;
  *f[6] = sqrt_20*t26 - t27;
  vec t28 = t24*(0.14285714285714285*distance);
  vec t29 = decay(-sqrt_12*distance);
  *f[104] = t29;
  vec t30 = t28*t29;
  *f[62] = t30;
  vec t31 = t24*t29;
  *f[71] = t31;
  *f[7] = sqrt_12*t30 - t31;
  vec t32 = t28*(0.125*distance);
  vec t33 = decay(-sqrt_6*distance);
  *f[107] = t33;
  vec t34 = t32*t33;
  *f[63] = t34;
  vec t35 = t28*t33;
  *f[72] = t35;
  *f[8] = sqrt_6*t34 - t35;
  vec t36 = t32*(0.1111111111111111*distance);
  vec t37 = t36*t6;
  *f[64] = t37;
  vec t38 = t32*t6;
  *f[73] = t38;
  *f[9] = sqrt_2*t37 - t38;
  *f[10] = sqrt_90*t3;
  *f[11] = sqrt_72*t10 - t8;
  vec t39 = distance*t13;
  *f[75] = t39;
  *f[12] = sqrt_56*t15 - t39;
  vec t40 = t5*t17;
  *f[76] = t40;
  *f[13] = sqrt_42*t19 - t40;
  vec t41 = t11*t21;
  *f[77] = t41;
  *f[14] = sqrt_30*t23 - t41;
  vec t42 = t16*t25;
  *f[78] = t42;
  *f[15] = sqrt_20*t27 - t42;
  vec t43 = t20*t29;
  *f[79] = t43;
  *f[16] = sqrt_12*t31 - t43;
  vec t44 = t24*t33;
  *f[80] = t44;
  *f[17] = sqrt_6*t35 - t44;
  vec t45 = t28*t6;
  *f[81] = t45;
  *f[18] = sqrt_2*t38 - t45;
  *f[19] = sqrt_72*t8;
  *f[20] = sqrt_56*t39 - t13;
  vec t46 = distance*t17;
  *f[83] = t46;
  *f[21] = sqrt_42*t40 - t46;
  vec t47 = t5*t21;
  *f[84] = t47;
  *f[22] = sqrt_30*t41 - t47;
  vec t48 = t11*t25;
  *f[85] = t48;
  *f[23] = sqrt_20*t42 - t48;
  vec t49 = t16*t29;
  *f[86] = t49;
  *f[24] = sqrt_12*t43 - t49;
  vec t50 = t20*t33;
  *f[87] = t50;
  *f[25] = sqrt_6*t44 - t50;
  vec t51 = t24*t6;
  *f[88] = t51;
  *f[26] = sqrt_2*t45 - t51;
  *f[27] = sqrt_56*t13;
  *f[28] = sqrt_42*t46 - t17;
  vec t52 = distance*t21;
  *f[90] = t52;
  *f[29] = sqrt_30*t47 - t52;
  vec t53 = t5*t25;
  *f[91] = t53;
  *f[30] = sqrt_20*t48 - t53;
  vec t54 = t11*t29;
  *f[92] = t54;
  *f[31] = sqrt_12*t49 - t54;
  vec t55 = t16*t33;
  *f[93] = t55;
  *f[32] = sqrt_6*t50 - t55;
  vec t56 = t20*t6;
  *f[94] = t56;
  *f[33] = sqrt_2*t51 - t56;
  *f[34] = sqrt_42*t17;
  *f[35] = sqrt_30*t52 - t21;
  vec t57 = distance*t25;
  *f[96] = t57;
  *f[36] = sqrt_20*t53 - t57;
  vec t58 = t5*t29;
  *f[97] = t58;
  *f[37] = sqrt_12*t54 - t58;
  vec t59 = t11*t33;
  *f[98] = t59;
  *f[38] = sqrt_6*t55 - t59;
  vec t60 = t16*t6;
  *f[99] = t60;
  *f[39] = sqrt_2*t56 - t60;
  *f[40] = sqrt_30*t21;
  *f[41] = sqrt_20*t57 - t25;
  vec t61 = distance*t29;
  *f[101] = t61;
  *f[42] = sqrt_12*t58 - t61;
  vec t62 = t5*t33;
  *f[102] = t62;
  *f[43] = sqrt_6*t59 - t62;
  vec t63 = t11*t6;
  *f[103] = t63;
  *f[44] = sqrt_2*t60 - t63;
  *f[45] = sqrt_20*t25;
  *f[46] = sqrt_12*t61 - t29;
  vec t64 = distance*t33;
  *f[105] = t64;
  *f[47] = sqrt_6*t62 - t64;
  vec t65 = t5*t6;
  *f[106] = t65;
  *f[48] = sqrt_2*t63 - t65;
  *f[49] = sqrt_12*t29;
  *f[50] = sqrt_6*t64 - t33;
  vec t66 = distance*t6;
  *f[108] = t66;
  *f[51] = sqrt_2*t65 - t66;
  *f[52] = sqrt_6*t33;
  *f[53] = sqrt_2*t66 - t6;
  *f[54] = sqrt_2*t6;
  vec t67 = -2.0*distance;
  vec t68 = decay(t67);
  vec t69 = t68*t68;
  *f[126] = t69;
  vec t70 = (-8.0*distance + 1.0)*t69;
  *f[125] = t70;
  vec t71 = (-4.0*distance + 1.5)*t70 - 0.5*t69;
  *f[124] = t71;
  vec t72 = (-2.6666666666666665*distance + 1.6666666666666665)*t71 - 0.6666666666666666*t70;
  *f[123] = t72;
  vec t73 = (t67 + 1.75)*t72 - 0.75*t71;
  *f[122] = t73;
  vec t74 = (-1.6*distance + 1.7999999999999998)*t73 - 0.8*t72;
  *f[121] = t74;
  vec t75 = (-1.3333333333333333*distance + 1.8333333333333333)*t74 - 0.8333333333333334*t73;
  *f[120] = t75;
  vec t76 = (-1.1428571428571428*distance + 1.857142857142857)*t75 - 0.8571428571428571*t74;
  *f[119] = t76;
  vec t77 = (-distance + 1.875)*t76 - 0.875*t75;
  *f[118] = t77;
  vec t78 = (-0.8888888888888888*distance + 1.8888888888888888)*t77 - 0.8888888888888888*t76;
  *f[117] = t78;
  vec t79 = (-0.8*distance + 1.9)*t78 - 0.9*t77;
  *f[116] = t79;
  vec t80 = (-0.7272727272727273*distance + 1.909090909090909)*t79 - 0.9090909090909091*t78;
  *f[115] = t80;
  vec t81 = (-0.6666666666666666*distance + 1.9166666666666665)*t80 - 0.9166666666666666*t79;
  *f[114] = t81;
  vec t82 = (-0.6153846153846154*distance + 1.923076923076923)*t81 - 0.9230769230769231*t80;
  *f[113] = t82;
  vec t83 = (-0.5714285714285714*distance + 1.9285714285714284)*t82 - 0.9285714285714286*t81;
  *f[112] = t83;
  vec t84 = (-0.5333333333333333*distance + 1.9333333333333331)*t83 - 0.9333333333333333*t82;
  *f[111] = t84;
  vec t85 = t36*t33;
  *f[160] = t85;
  *f[127] = sqrt_6*t85 - t34;
  vec t86 = t69 + t70;
  vec t87 = t86 + t71;
  vec t88 = t87 + t72;
  vec t89 = t88 + t73;
  vec t90 = t89 + t74;
  vec t91 = t90 + t75;
  vec t92 = t91 + t76;
  vec t93 = t92 + t77;
  vec t94 = t93 + t78;
  vec t95 = t94 + t79;
  vec t96 = t95 + t80;
  vec t97 = t96 + t81;
  vec t98 = t97 + t82;
  vec t99 = t98 + t83;
  *f[128] = 4.0*(t84 + 2.0*t99);
  *f[129] = 4.0*(t83 + 2.0*t98);
  *f[130] = 4.0*(t82 + 2.0*t97);
  *f[131] = 4.0*(t81 + 2.0*t96);
  *f[132] = 4.0*(t80 + 2.0*t95);
  *f[133] = 4.0*(t79 + 2.0*t94);
  *f[134] = 4.0*(t78 + 2.0*t93);
  *f[135] = 4.0*(t77 + 2.0*t92);
  *f[136] = 4.0*(t76 + 2.0*t91);
  *f[137] = 4.0*(t75 + 2.0*t90);
  *f[138] = 4.0*(t74 + 2.0*t89);
  *f[139] = 4.0*(t73 + 2.0*t88);
  *f[140] = 4.0*(t72 + 2.0*t87);
  *f[141] = 4.0*(t71 + 2.0*t86);
  *f[142] = 4.0*(t70 + 2.0*t69);
  *f[143] = 4.0*t69;
  vec t100 = (-0.5*distance + 1.9375)*t84 - 0.9375*t83;
  *f[144] = t100;
  vec t101 = t99 + t84;
  *f[145] = 4.0*(t100 + 2.0*t101);
  vec t102 = (-0.47058823529411764*distance + 1.9411764705882353)*t100 - 0.9411764705882353*t84;
  *f[147] = t102;
  vec t103 = (-0.4444444444444444*distance + 1.9444444444444444)*t102 - 0.9444444444444444*t100;
  *f[146] = t103;
  vec t104 = t101 + t100;
  vec t105 = t104 + t102;
  *f[148] = 4.0*(t103 + 2.0*t105);
  *f[149] = 4.0*(t102 + 2.0*t104);
  vec t106 = (-0.42105263157894735*distance + 1.9473684210526314)*t103 - 0.9473684210526315*t102;
  *f[151] = t106;
  vec t107 = (-0.4*distance + 1.95)*t106 - 0.95*t103;
  *f[150] = t107;
  vec t108 = t105 + t103;
  vec t109 = t108 + t106;
  *f[152] = 4.0*(t107 + 2.0*t109);
  *f[153] = 4.0*(t106 + 2.0*t108);
  vec t110 = (-0.38095238095238093*distance + 1.9523809523809523)*t107 - 0.9523809523809523*t106;
  *f[154] = t110;
  vec t111 = t109 + t107;
  *f[155] = 4.0*(t110 + 2.0*t111);
  vec t112 = (-0.36363636363636365*distance + 1.9545454545454544)*t110 - 0.9545454545454546*t107;
  *f[156] = t112;
  vec t113 = t111 + t110;
  *f[157] = 4.0*(t112 + 2.0*t113);
  vec t114 = (-0.34782608695652173*distance + 1.9565217391304346)*t112 - 0.9565217391304348*t110;
  *f[158] = t114;
  *f[159] = 4.0*(t114 + 2.0*(t113 + t112));
  *f[110] = splat(1.0);
 }
}
