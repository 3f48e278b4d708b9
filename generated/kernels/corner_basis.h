/* Written by `aoup generate corner --order 20`. Do not edit.
   The arithmetic of corner.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 2, powers = 21, position = 0, direction = 1, mirrored = 0, soft = 0
#define AOUP_FIXED series

/* density: the functions f of position, in 44 operations. */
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
  vec t1 = decay(-sqrt_14*distance);
  f[1] = t1;
  vec t2 = decay(-sqrt_12*distance);
  f[2] = t2;
  vec t3 = decay(-sqrt_10*distance);
  f[3] = t3;
  vec t4 = decay(-sqrt_6*distance);
  f[4] = t4;
  vec t5 = decay(-2.0*distance);
  f[5] = t5;
  vec t6 = decay(-sqrt_2*distance);
  f[6] = t6;
  vec t7 = t6*t6;
  f[15] = t7;
  f[7] = distance*(t7*t6);
  vec t8 = distance*(0.5*distance);
  f[8] = t8;
  vec t9 = t5*t5;
  f[10] = t9;
  vec t10 = t8*(0.3333333333333333*distance);
  f[11] = t10;
  vec t11 = t10*(0.25*distance);
  f[12] = t11;
  vec t12 = t11*(0.2*distance);
  f[13] = t12;
  vec t13 = t12*(0.16666666666666666*distance);
  f[14] = t13;
  vec t14 = t13*(0.14285714285714285*distance);
  f[16] = t14;
  vec t15 = t14*(0.125*distance);
  f[17] = t15;
  f[18] = t15*(0.1111111111111111*distance);
  f[19] = distance*t9;
  f[20] = distance*t1;
  f[21] = distance*t2;
  f[22] = distance*t3;
  f[23] = distance*t7;
  f[24] = distance*t4;
  f[25] = distance*t5;
  f[26] = distance*t6;
}

/* Their sums. w(i) is the weight that term i of `density_profiles` folds. */
AOUP_INLINE void AOUP_NAME(density_sum)(const weight_source from, const vec *f, vec *profile) {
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
  vec t12 = fmadd(w(78), f[14], fmadd(w(71), f[16], fmadd(w(63), f[17], w(55)*f[15])));
  vec t13 = fmadd(w(98), f[9], fmadd(w(90), f[6], fmadd(w(89), f[12], fmadd(w(84), f[13], t12))));
  vec t14 = fmadd(fmadd(w(65), f[9], w(57)*f[8]), f[1], fmadd(w(56), f[19], fmadd(w(96), f[8], fmadd(w(93), f[11], t13))*f[6]));
  vec t15 = fmadd(fmadd(w(80), f[9], fmadd(w(74), f[8], fmadd(w(67), f[11], w(59)*f[12]))), f[3], fmadd(fmadd(w(73), f[9], fmadd(w(66), f[8], w(58)*f[11])), f[2], t14));
  vec t16 = fmadd(w(81), f[8], fmadd(w(75), f[11], fmadd(w(68), f[12], w(60)*f[13])));
  vec t17 = fmadd(w(82), f[11], fmadd(w(76), f[12], fmadd(w(69), f[13], w(61)*f[14])));
  vec t18 = fmadd(fmadd(w(91), f[9], fmadd(w(87), f[8], t17)), f[4], fmadd(fmadd(w(86), f[9], t16), f[15], t15));
  vec t19 = fmadd(w(77), f[13], fmadd(w(70), f[14], fmadd(w(95), f[9], fmadd(w(64), f[5], w(62)*f[16]))));
  vec t20 = fmadd(fmadd(w(92), f[8], fmadd(w(88), f[11], fmadd(w(83), f[12], t19))), f[5], t18);
  vec t21 = fmadd(w(94), f[4], fmadd(w(85), f[3], fmadd(w(79), f[2], fmadd(w(72), f[1], t20))));
  profile[1] = fmadd(w(99), f[6], fmadd(w(97), f[5], t21));
  vec t22 = fmadd(w(113), f[13], fmadd(w(106), f[14], fmadd(w(131), f[9], w(100)*f[5])));
  vec t23 = fmadd(w(128), f[8], fmadd(w(124), f[11], fmadd(w(119), f[12], t22)))*f[5];
  vec t24 = fmadd(fmadd(w(116), f[9], fmadd(w(110), f[8], w(103)*f[11])), f[3], fmadd(fmadd(w(109), f[9], w(102)*f[8]), f[2], fmadd(w(101), f[20], t23)));
  vec t25 = fmadd(w(122), f[9], fmadd(w(117), f[8], fmadd(w(111), f[11], w(104)*f[12])));
  vec t26 = fmadd(w(123), f[8], fmadd(w(118), f[11], fmadd(w(112), f[12], w(105)*f[13])));
  vec t27 = fmadd(w(125), f[12], fmadd(w(120), f[13], fmadd(w(114), f[14], w(107)*f[16])));
  vec t28 = fmadd(w(132), f[8], fmadd(w(129), f[11], fmadd(w(134), f[9], fmadd(w(126), f[6], t27))));
  vec t29 = fmadd(t28, f[6], fmadd(fmadd(w(127), f[9], t26), f[4], fmadd(t25, f[15], t24)));
  vec t30 = fmadd(w(130), f[4], fmadd(w(121), f[3], fmadd(w(115), f[2], fmadd(w(108), f[1], t29))));
  profile[2] = fmadd(w(135), f[6], fmadd(w(133), f[5], t30));
  vec t31 = fmadd(w(158), f[4], fmadd(w(149), f[3], fmadd(w(143), f[2], w(136)*f[1])));
  vec t32 = fmadd(fmadd(w(144), f[9], w(138)*f[8]), f[3], fmadd(w(137), f[21], fmadd(w(163), f[6], fmadd(w(161), f[5], t31))));
  vec t33 = fmadd(fmadd(w(150), f[9], fmadd(w(145), f[8], w(139)*f[11])), f[15], t32);
  vec t34 = fmadd(w(155), f[9], fmadd(w(151), f[8], fmadd(w(146), f[11], w(140)*f[12])));
  vec t35 = fmadd(w(156), f[8], fmadd(w(152), f[11], fmadd(w(147), f[12], w(141)*f[13])));
  vec t36 = fmadd(w(154), f[6], fmadd(w(153), f[12], fmadd(w(148), f[13], w(142)*f[14])));
  profile[3] = fmadd(fmadd(w(160), f[8], fmadd(w(157), f[11], fmadd(w(162), f[9], t36))), f[6], fmadd(fmadd(w(159), f[9], t35), f[5], fmadd(t34, f[4], t33)));
  vec t37 = fmadd(w(182), f[5], fmadd(w(179), f[4], fmadd(w(170), f[3], w(164)*f[2])));
  vec t38 = fmadd(fmadd(w(171), f[9], w(166)*f[8]), f[15], fmadd(w(165), f[22], fmadd(w(184), f[6], t37)));
  vec t39 = fmadd(w(180), f[9], fmadd(w(177), f[8], fmadd(w(173), f[11], w(168)*f[12])));
  vec t40 = fmadd(t39, f[5], fmadd(fmadd(w(176), f[9], fmadd(w(172), f[8], w(167)*f[11])), f[4], t38));
  vec t41 = fmadd(w(183), f[9], fmadd(w(175), f[6], fmadd(w(174), f[12], w(169)*f[13])));
  profile[4] = fmadd(fmadd(w(181), f[8], fmadd(w(178), f[11], t41)), f[6], t40);
  vec t42 = fmadd(w(199), f[6], fmadd(w(197), f[5], fmadd(w(194), f[4], w(185)*f[3])));
  vec t43 = fmadd(fmadd(w(195), f[9], fmadd(w(192), f[8], w(188)*f[11])), f[5], fmadd(fmadd(w(191), f[9], w(187)*f[8]), f[4], fmadd(w(186), f[23], t42)));
  vec t44 = fmadd(w(193), f[11], fmadd(w(198), f[9], fmadd(w(190), f[6], w(189)*f[12])));
  profile[5] = fmadd(fmadd(w(196), f[8], t44), f[6], t43);
  vec t45 = fmadd(w(206), f[8], fmadd(w(203), f[11], fmadd(w(208), f[9], w(200)*f[6])));
  vec t46 = fmadd(fmadd(w(205), f[9], w(202)*f[8]), f[5], fmadd(w(201), f[24], t45*f[6]));
  profile[6] = fmadd(w(209), f[6], fmadd(w(207), f[5], fmadd(w(204), f[4], t46)));
  vec t47 = fmadd(w(211), f[25], fmadd(w(215), f[6], fmadd(w(213), f[5], w(210)*f[4])));
  profile[7] = fmadd(fmadd(w(214), f[9], w(212)*f[8]), f[6], t47);
  profile[8] = fmadd(w(217), f[26], fmadd(w(218), f[6], w(216)*f[5]));
  profile[9] = w(219)*f[6];
  profile[10] = w(220);
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `density_rows`. */
AOUP_INLINE void AOUP_NAME(density_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  vec t0 = u(0)*y[10];
  vec t1 = fmadd(u(1), y[9], t0);
  vec t2 = fmadd(u(2), y[8], t1);
  vec t3 = fmadd(u(3), y[7], t2);
  vec t4 = fmadd(u(7)*x[3], t3, fmadd(u(8)*x[2], t2, fmadd(u(9)*x[1], t1, u(10)*x[0]*t0)));
  vec t5 = fmadd(u(4), y[6], t3);
  vec t6 = fmadd(u(5), y[5], t5);
  vec t7 = fmadd(u(6), y[4], t6);
  vec t8 = fmadd(u(7), y[3], t7);
  vec t9 = fmadd(u(3)*x[7], t8, fmadd(u(4)*x[6], t7, fmadd(u(5)*x[5], t6, fmadd(u(6)*x[4], t5, t4))));
  vec t10 = fmadd(u(8), y[2], t8);
  vec t11 = fmadd(u(9), y[1], t10);
  value[0] = fmadd(u(0)*x[10], fmadd(u(10), y[0], t11), fmadd(u(1)*x[9], t11, fmadd(u(2)*x[8], t10, t9)));
#undef u
}

#define AOUP_PART(part) AOUP_NAME(density_##part)
#define AOUP_TABLE(part) density_##part
#define AOUP_SHAPE solves = 0, functions = 27, profiles = 11, outputs = 1
#include "aoup_whole.h"

/* polarization: the functions f of position, in 44 operations. */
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
  vec t1 = decay(-sqrt_14*distance);
  f[1] = t1;
  vec t2 = decay(-sqrt_12*distance);
  f[2] = t2;
  vec t3 = decay(-sqrt_10*distance);
  f[3] = t3;
  vec t4 = decay(-sqrt_6*distance);
  f[4] = t4;
  vec t5 = decay(-2.0*distance);
  f[5] = t5;
  vec t6 = decay(-sqrt_2*distance);
  f[6] = t6;
  vec t7 = t6*t6;
  f[15] = t7;
  f[7] = distance*(t7*t6);
  vec t8 = distance*(0.5*distance);
  f[8] = t8;
  vec t9 = t5*t5;
  f[10] = t9;
  vec t10 = t8*(0.3333333333333333*distance);
  f[11] = t10;
  vec t11 = t10*(0.25*distance);
  f[12] = t11;
  vec t12 = t11*(0.2*distance);
  f[13] = t12;
  vec t13 = t12*(0.16666666666666666*distance);
  f[14] = t13;
  vec t14 = t13*(0.14285714285714285*distance);
  f[16] = t14;
  vec t15 = t14*(0.125*distance);
  f[17] = t15;
  f[18] = t15*(0.1111111111111111*distance);
  f[19] = distance*t9;
  f[20] = distance*t1;
  f[21] = distance*t2;
  f[22] = distance*t3;
  f[23] = distance*t7;
  f[24] = distance*t4;
  f[25] = distance*t5;
  f[26] = distance*t6;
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
  vec t12 = fmadd(w(78), f[14], fmadd(w(71), f[16], fmadd(w(63), f[17], w(55)*f[15])));
  vec t13 = fmadd(w(98), f[9], fmadd(w(90), f[6], fmadd(w(89), f[12], fmadd(w(84), f[13], t12))));
  vec t14 = fmadd(fmadd(w(65), f[9], w(57)*f[8]), f[1], fmadd(w(56), f[19], fmadd(w(96), f[8], fmadd(w(93), f[11], t13))*f[6]));
  vec t15 = fmadd(fmadd(w(80), f[9], fmadd(w(74), f[8], fmadd(w(67), f[11], w(59)*f[12]))), f[3], fmadd(fmadd(w(73), f[9], fmadd(w(66), f[8], w(58)*f[11])), f[2], t14));
  vec t16 = fmadd(w(81), f[8], fmadd(w(75), f[11], fmadd(w(68), f[12], w(60)*f[13])));
  vec t17 = fmadd(w(82), f[11], fmadd(w(76), f[12], fmadd(w(69), f[13], w(61)*f[14])));
  vec t18 = fmadd(fmadd(w(91), f[9], fmadd(w(87), f[8], t17)), f[4], fmadd(fmadd(w(86), f[9], t16), f[15], t15));
  vec t19 = fmadd(w(77), f[13], fmadd(w(70), f[14], fmadd(w(95), f[9], fmadd(w(64), f[5], w(62)*f[16]))));
  vec t20 = fmadd(fmadd(w(92), f[8], fmadd(w(88), f[11], fmadd(w(83), f[12], t19))), f[5], t18);
  vec t21 = fmadd(w(94), f[4], fmadd(w(85), f[3], fmadd(w(79), f[2], fmadd(w(72), f[1], t20))));
  profile[1] = fmadd(w(99), f[6], fmadd(w(97), f[5], t21));
  vec t22 = fmadd(w(113), f[13], fmadd(w(106), f[14], fmadd(w(131), f[9], w(100)*f[5])));
  vec t23 = fmadd(w(128), f[8], fmadd(w(124), f[11], fmadd(w(119), f[12], t22)))*f[5];
  vec t24 = fmadd(fmadd(w(116), f[9], fmadd(w(110), f[8], w(103)*f[11])), f[3], fmadd(fmadd(w(109), f[9], w(102)*f[8]), f[2], fmadd(w(101), f[20], t23)));
  vec t25 = fmadd(w(122), f[9], fmadd(w(117), f[8], fmadd(w(111), f[11], w(104)*f[12])));
  vec t26 = fmadd(w(123), f[8], fmadd(w(118), f[11], fmadd(w(112), f[12], w(105)*f[13])));
  vec t27 = fmadd(w(125), f[12], fmadd(w(120), f[13], fmadd(w(114), f[14], w(107)*f[16])));
  vec t28 = fmadd(w(132), f[8], fmadd(w(129), f[11], fmadd(w(134), f[9], fmadd(w(126), f[6], t27))));
  vec t29 = fmadd(t28, f[6], fmadd(fmadd(w(127), f[9], t26), f[4], fmadd(t25, f[15], t24)));
  vec t30 = fmadd(w(130), f[4], fmadd(w(121), f[3], fmadd(w(115), f[2], fmadd(w(108), f[1], t29))));
  profile[2] = fmadd(w(135), f[6], fmadd(w(133), f[5], t30));
  vec t31 = fmadd(w(158), f[4], fmadd(w(149), f[3], fmadd(w(143), f[2], w(136)*f[1])));
  vec t32 = fmadd(fmadd(w(144), f[9], w(138)*f[8]), f[3], fmadd(w(137), f[21], fmadd(w(163), f[6], fmadd(w(161), f[5], t31))));
  vec t33 = fmadd(fmadd(w(150), f[9], fmadd(w(145), f[8], w(139)*f[11])), f[15], t32);
  vec t34 = fmadd(w(155), f[9], fmadd(w(151), f[8], fmadd(w(146), f[11], w(140)*f[12])));
  vec t35 = fmadd(w(156), f[8], fmadd(w(152), f[11], fmadd(w(147), f[12], w(141)*f[13])));
  vec t36 = fmadd(w(154), f[6], fmadd(w(153), f[12], fmadd(w(148), f[13], w(142)*f[14])));
  profile[3] = fmadd(fmadd(w(160), f[8], fmadd(w(157), f[11], fmadd(w(162), f[9], t36))), f[6], fmadd(fmadd(w(159), f[9], t35), f[5], fmadd(t34, f[4], t33)));
  vec t37 = fmadd(w(182), f[5], fmadd(w(179), f[4], fmadd(w(170), f[3], w(164)*f[2])));
  vec t38 = fmadd(fmadd(w(171), f[9], w(166)*f[8]), f[15], fmadd(w(165), f[22], fmadd(w(184), f[6], t37)));
  vec t39 = fmadd(w(180), f[9], fmadd(w(177), f[8], fmadd(w(173), f[11], w(168)*f[12])));
  vec t40 = fmadd(t39, f[5], fmadd(fmadd(w(176), f[9], fmadd(w(172), f[8], w(167)*f[11])), f[4], t38));
  vec t41 = fmadd(w(183), f[9], fmadd(w(175), f[6], fmadd(w(174), f[12], w(169)*f[13])));
  profile[4] = fmadd(fmadd(w(181), f[8], fmadd(w(178), f[11], t41)), f[6], t40);
  vec t42 = fmadd(w(199), f[6], fmadd(w(197), f[5], fmadd(w(194), f[4], w(185)*f[3])));
  vec t43 = fmadd(fmadd(w(195), f[9], fmadd(w(192), f[8], w(188)*f[11])), f[5], fmadd(fmadd(w(191), f[9], w(187)*f[8]), f[4], fmadd(w(186), f[23], t42)));
  vec t44 = fmadd(w(193), f[11], fmadd(w(198), f[9], fmadd(w(190), f[6], w(189)*f[12])));
  profile[5] = fmadd(fmadd(w(196), f[8], t44), f[6], t43);
  vec t45 = fmadd(w(206), f[8], fmadd(w(203), f[11], fmadd(w(208), f[9], w(200)*f[6])));
  vec t46 = fmadd(fmadd(w(205), f[9], w(202)*f[8]), f[5], fmadd(w(201), f[24], t45*f[6]));
  profile[6] = fmadd(w(209), f[6], fmadd(w(207), f[5], fmadd(w(204), f[4], t46)));
  vec t47 = fmadd(w(211), f[25], fmadd(w(215), f[6], fmadd(w(213), f[5], w(210)*f[4])));
  profile[7] = fmadd(fmadd(w(214), f[9], w(212)*f[8]), f[6], t47);
  profile[8] = fmadd(w(217), f[26], fmadd(w(218), f[6], w(216)*f[5]));
  profile[9] = w(219)*f[6];
  profile[10] = w(220);
  vec t48 = fmadd(w(261), f[3], fmadd(w(255), f[2], fmadd(w(248), f[1], w(221)*f[0])));
  vec t49 = fmadd(w(222), f[7], fmadd(w(275), f[6], fmadd(w(273), f[5], fmadd(w(270), f[4], t48))));
  vec t50 = fmadd(fmadd(w(241), f[9], fmadd(w(233), f[8], w(224)*f[11])), f[1], fmadd(fmadd(w(232), f[9], w(223)*f[8]), f[10], t49));
  vec t51 = fmadd(w(249), f[9], fmadd(w(242), f[8], fmadd(w(234), f[11], w(225)*f[12])));
  vec t52 = fmadd(w(250), f[8], fmadd(w(243), f[11], fmadd(w(235), f[12], w(226)*f[13])));
  vec t53 = fmadd(w(251), f[11], fmadd(w(244), f[12], fmadd(w(236), f[13], w(227)*f[14])));
  vec t54 = fmadd(fmadd(w(262), f[9], fmadd(w(257), f[8], t53)), f[15], fmadd(fmadd(w(256), f[9], t52), f[3], fmadd(t51, f[2], t50)));
  vec t55 = fmadd(w(252), f[12], fmadd(w(245), f[13], fmadd(w(237), f[14], w(228)*f[16])));
  vec t56 = fmadd(fmadd(w(267), f[9], fmadd(w(263), f[8], fmadd(w(258), f[11], t55))), f[4], t54);
  vec t57 = fmadd(w(271), f[9], fmadd(w(240), f[5], fmadd(w(238), f[16], w(229)*f[17])));
  vec t58 = fmadd(w(264), f[11], fmadd(w(259), f[12], fmadd(w(253), f[13], fmadd(w(246), f[14], t57))));
  vec t59 = fmadd(w(247), f[16], fmadd(w(239), f[17], fmadd(w(231), f[15], w(230)*f[18])));
  vec t60 = fmadd(w(266), f[6], fmadd(w(265), f[12], fmadd(w(260), f[13], fmadd(w(254), f[14], t59))));
  profile[11] = fmadd(fmadd(w(272), f[8], fmadd(w(269), f[11], fmadd(w(274), f[9], t60))), f[6], fmadd(fmadd(w(268), f[8], t58), f[5], t56));
  vec t61 = fmadd(w(299), f[14], fmadd(w(292), f[16], fmadd(w(284), f[17], w(276)*f[15])));
  vec t62 = fmadd(w(319), f[9], fmadd(w(311), f[6], fmadd(w(310), f[12], fmadd(w(305), f[13], t61))));
  vec t63 = fmadd(w(277), f[19], fmadd(w(317), f[8], fmadd(w(314), f[11], t62))*f[6]);
  vec t64 = fmadd(fmadd(w(294), f[9], fmadd(w(287), f[8], w(279)*f[11])), f[2], fmadd(fmadd(w(286), f[9], w(278)*f[8]), f[1], t63));
  vec t65 = fmadd(w(301), f[9], fmadd(w(295), f[8], fmadd(w(288), f[11], w(280)*f[12])));
  vec t66 = fmadd(w(302), f[8], fmadd(w(296), f[11], fmadd(w(289), f[12], w(281)*f[13])));
  vec t67 = fmadd(w(303), f[11], fmadd(w(297), f[12], fmadd(w(290), f[13], w(282)*f[14])));
  vec t68 = fmadd(fmadd(w(312), f[9], fmadd(w(308), f[8], t67)), f[4], fmadd(fmadd(w(307), f[9], t66), f[15], fmadd(t65, f[3], t64)));
  vec t69 = fmadd(w(291), f[14], fmadd(w(316), f[9], fmadd(w(285), f[5], w(283)*f[16])));
  vec t70 = fmadd(w(313), f[8], fmadd(w(309), f[11], fmadd(w(304), f[12], fmadd(w(298), f[13], t69))));
  vec t71 = fmadd(w(306), f[3], fmadd(w(300), f[2], fmadd(w(293), f[1], fmadd(t70, f[5], t68))));
  profile[12] = fmadd(w(320), f[6], fmadd(w(318), f[5], fmadd(w(315), f[4], t71)));
  vec t72 = fmadd(w(334), f[13], fmadd(w(327), f[14], fmadd(w(352), f[9], w(321)*f[5])));
  vec t73 = fmadd(w(349), f[8], fmadd(w(345), f[11], fmadd(w(340), f[12], t72)))*f[5];
  vec t74 = fmadd(fmadd(w(337), f[9], fmadd(w(331), f[8], w(324)*f[11])), f[3], fmadd(fmadd(w(330), f[9], w(323)*f[8]), f[2], fmadd(w(322), f[20], t73)));
  vec t75 = fmadd(w(343), f[9], fmadd(w(338), f[8], fmadd(w(332), f[11], w(325)*f[12])));
  vec t76 = fmadd(w(344), f[8], fmadd(w(339), f[11], fmadd(w(333), f[12], w(326)*f[13])));
  vec t77 = fmadd(w(346), f[12], fmadd(w(341), f[13], fmadd(w(335), f[14], w(328)*f[16])));
  vec t78 = fmadd(w(353), f[8], fmadd(w(350), f[11], fmadd(w(355), f[9], fmadd(w(347), f[6], t77))));
  vec t79 = fmadd(t78, f[6], fmadd(fmadd(w(348), f[9], t76), f[4], fmadd(t75, f[15], t74)));
  vec t80 = fmadd(w(351), f[4], fmadd(w(342), f[3], fmadd(w(336), f[2], fmadd(w(329), f[1], t79))));
  profile[13] = fmadd(w(356), f[6], fmadd(w(354), f[5], t80));
  vec t81 = fmadd(w(379), f[4], fmadd(w(370), f[3], fmadd(w(364), f[2], w(357)*f[1])));
  vec t82 = fmadd(fmadd(w(365), f[9], w(359)*f[8]), f[3], fmadd(w(358), f[21], fmadd(w(384), f[6], fmadd(w(382), f[5], t81))));
  vec t83 = fmadd(fmadd(w(371), f[9], fmadd(w(366), f[8], w(360)*f[11])), f[15], t82);
  vec t84 = fmadd(w(376), f[9], fmadd(w(372), f[8], fmadd(w(367), f[11], w(361)*f[12])));
  vec t85 = fmadd(w(377), f[8], fmadd(w(373), f[11], fmadd(w(368), f[12], w(362)*f[13])));
  vec t86 = fmadd(w(375), f[6], fmadd(w(374), f[12], fmadd(w(369), f[13], w(363)*f[14])));
  profile[14] = fmadd(fmadd(w(381), f[8], fmadd(w(378), f[11], fmadd(w(383), f[9], t86))), f[6], fmadd(fmadd(w(380), f[9], t85), f[5], fmadd(t84, f[4], t83)));
  vec t87 = fmadd(w(403), f[5], fmadd(w(400), f[4], fmadd(w(391), f[3], w(385)*f[2])));
  vec t88 = fmadd(fmadd(w(392), f[9], w(387)*f[8]), f[15], fmadd(w(386), f[22], fmadd(w(405), f[6], t87)));
  vec t89 = fmadd(w(401), f[9], fmadd(w(398), f[8], fmadd(w(394), f[11], w(389)*f[12])));
  vec t90 = fmadd(t89, f[5], fmadd(fmadd(w(397), f[9], fmadd(w(393), f[8], w(388)*f[11])), f[4], t88));
  vec t91 = fmadd(w(404), f[9], fmadd(w(396), f[6], fmadd(w(395), f[12], w(390)*f[13])));
  profile[15] = fmadd(fmadd(w(402), f[8], fmadd(w(399), f[11], t91)), f[6], t90);
  vec t92 = fmadd(w(420), f[6], fmadd(w(418), f[5], fmadd(w(415), f[4], w(406)*f[3])));
  vec t93 = fmadd(fmadd(w(416), f[9], fmadd(w(413), f[8], w(409)*f[11])), f[5], fmadd(fmadd(w(412), f[9], w(408)*f[8]), f[4], fmadd(w(407), f[23], t92)));
  vec t94 = fmadd(w(414), f[11], fmadd(w(419), f[9], fmadd(w(411), f[6], w(410)*f[12])));
  profile[16] = fmadd(fmadd(w(417), f[8], t94), f[6], t93);
  vec t95 = fmadd(w(427), f[8], fmadd(w(424), f[11], fmadd(w(429), f[9], w(421)*f[6])));
  vec t96 = fmadd(fmadd(w(426), f[9], w(423)*f[8]), f[5], fmadd(w(422), f[24], t95*f[6]));
  profile[17] = fmadd(w(430), f[6], fmadd(w(428), f[5], fmadd(w(425), f[4], t96)));
  vec t97 = fmadd(w(432), f[25], fmadd(w(436), f[6], fmadd(w(434), f[5], w(431)*f[4])));
  profile[18] = fmadd(fmadd(w(435), f[9], w(433)*f[8]), f[6], t97);
  profile[19] = fmadd(w(438), f[26], fmadd(w(439), f[6], w(437)*f[5]));
  profile[20] = w(440)*f[6];
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `polarization_rows`. */
AOUP_INLINE void AOUP_NAME(polarization_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  vec t0 = u(0)*y[10];
  vec t1 = fmadd(u(1), y[9], t0);
  vec t2 = fmadd(u(2), y[8], t1);
  vec t3 = fmadd(u(18)*x[13]*side, t2, fmadd(u(19)*x[12]*side, t1, u(20)*x[11]*side*t0));
  vec t4 = fmadd(u(3), y[7], t2);
  vec t5 = fmadd(u(4), y[6], t4);
  vec t6 = fmadd(u(5), y[5], t5);
  vec t7 = fmadd(u(15)*x[16]*side, t6, fmadd(u(16)*x[15]*side, t5, fmadd(u(17)*x[14]*side, t4, t3)));
  vec t8 = fmadd(u(6), y[4], t6);
  vec t9 = fmadd(u(7), y[3], t8);
  vec t10 = fmadd(u(8), y[2], t9);
  vec t11 = fmadd(u(12)*x[19]*side, t10, fmadd(u(13)*x[18]*side, t9, fmadd(u(14)*x[17]*side, t8, t7)));
  value[0] = fmadd(u(11)*x[20]*side, fmadd(u(9), y[1], t10), t11);
  vec t12 = u(11)*y[20]*side;
  vec t13 = fmadd(u(12)*y[19], side, t12);
  vec t14 = fmadd(u(13)*y[18], side, t13);
  vec t15 = fmadd(u(14)*y[17], side, t14);
  vec t16 = fmadd(u(6)*x[4], t15, fmadd(u(7)*x[3], t14, fmadd(u(8)*x[2], t13, u(9)*x[1]*t12)));
  vec t17 = fmadd(u(15)*y[16], side, t15);
  vec t18 = fmadd(u(16)*y[15], side, t17);
  vec t19 = fmadd(u(17)*y[14], side, t18);
  vec t20 = fmadd(u(18)*y[13], side, t19);
  vec t21 = fmadd(u(2)*x[8], t20, fmadd(u(3)*x[7], t19, fmadd(u(4)*x[6], t18, fmadd(u(5)*x[5], t17, t16))));
  vec t22 = fmadd(u(19)*y[12], side, t20);
  value[1] = fmadd(u(0)*x[10], fmadd(u(20)*y[11], side, t22), fmadd(u(1)*x[9], t22, t21));
#undef u
}

#define AOUP_PART(part) AOUP_NAME(polarization_##part)
#define AOUP_TABLE(part) polarization_##part
#define AOUP_SHAPE solves = 0, functions = 27, profiles = 21, outputs = 2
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
  value[1] = splat(0.0);
#undef u
}

#define AOUP_PART(part) AOUP_NAME(current_##part)
#define AOUP_TABLE(part) current_##part
#define AOUP_SHAPE solves = 0, functions = 0, profiles = 1, outputs = 2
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
  *f[0] = t1;
  vec t2 = decay(-sqrt_2*distance);
  *f[54] = t2;
  vec t3 = t2*t2;
  *f[45] = t3;
  vec t4 = t3*t2;
  *f[10] = t4;
  vec t5 = distance*t4;
  *f[1] = t5;
  vec t6 = distance*(0.5*distance);
  vec t7 = -2.0*distance;
  vec t8 = decay(t7);
  *f[52] = t8;
  vec t9 = t8*t8;
  *f[19] = t9;
  vec t10 = t6*t9;
  *f[2] = t10;
  vec t11 = t6*(0.3333333333333333*distance);
  vec t12 = decay(-sqrt_14*distance);
  *f[27] = t12;
  vec t13 = t11*t12;
  *f[3] = t13;
  vec t14 = t11*(0.25*distance);
  vec t15 = decay(-sqrt_12*distance);
  *f[34] = t15;
  vec t16 = t14*t15;
  *f[4] = t16;
  vec t17 = t14*(0.2*distance);
  vec t18 = decay(-sqrt_10*distance);
  *f[40] = t18;
  vec t19 = t17*t18;
  *f[5] = t19;
  vec t20 = t17*(0.16666666666666666*distance);
  vec t21 = t20*t3;
  *f[6] = t21;
  vec t22 = t20*(0.14285714285714285*distance);
  vec t23 = decay(-sqrt_6*distance);
  *f[49] = t23;
  vec t24 = t22*t23;
  *f[7] = t24;
  vec t25 = t22*(0.125*distance);
  vec t26 = t25*t8;
  *f[8] = t26;
  vec t27 = t25*(0.1111111111111111*distance);
  vec t28 = t27*t2;
  *f[9] = t28;
  vec t29 = distance*t9;
  *f[11] = t29;
  vec t30 = t6*t12;
  *f[12] = t30;
  vec t31 = t11*t15;
  *f[13] = t31;
  vec t32 = t14*t18;
  *f[14] = t32;
  vec t33 = t17*t3;
  *f[15] = t33;
  vec t34 = t20*t23;
  *f[16] = t34;
  vec t35 = t22*t8;
  *f[17] = t35;
  vec t36 = t25*t2;
  *f[18] = t36;
  vec t37 = distance*t12;
  *f[20] = t37;
  vec t38 = t6*t15;
  *f[21] = t38;
  vec t39 = t11*t18;
  *f[22] = t39;
  vec t40 = t14*t3;
  *f[23] = t40;
  vec t41 = t17*t23;
  *f[24] = t41;
  vec t42 = t20*t8;
  *f[25] = t42;
  vec t43 = t22*t2;
  *f[26] = t43;
  vec t44 = distance*t15;
  *f[28] = t44;
  vec t45 = t6*t18;
  *f[29] = t45;
  vec t46 = t11*t3;
  *f[30] = t46;
  vec t47 = t14*t23;
  *f[31] = t47;
  vec t48 = t17*t8;
  *f[32] = t48;
  vec t49 = t20*t2;
  *f[33] = t49;
  vec t50 = distance*t18;
  *f[35] = t50;
  vec t51 = t6*t3;
  *f[36] = t51;
  vec t52 = t11*t23;
  *f[37] = t52;
  vec t53 = t14*t8;
  *f[38] = t53;
  vec t54 = t17*t2;
  *f[39] = t54;
  vec t55 = distance*t3;
  *f[41] = t55;
  vec t56 = t6*t23;
  *f[42] = t56;
  vec t57 = t11*t8;
  *f[43] = t57;
  vec t58 = t14*t2;
  *f[44] = t58;
  vec t59 = distance*t23;
  *f[46] = t59;
  vec t60 = t6*t8;
  *f[47] = t60;
  vec t61 = t11*t2;
  *f[48] = t61;
  vec t62 = distance*t8;
  *f[50] = t62;
  vec t63 = t6*t2;
  *f[51] = t63;
  vec t64 = distance*t2;
  *f[53] = t64;
  vec t65 = t27*t8;
  *f[56] = t65;
  vec t66 = (-8.0*distance + 1.0)*t9;
  *f[83] = t66;
  vec t67 = (-4.0*distance + 1.5)*t66 - 0.5*t9;
  *f[82] = t67;
  vec t68 = (-2.6666666666666665*distance + 1.6666666666666665)*t67 - 0.6666666666666666*t66;
  *f[81] = t68;
  vec t69 = (t7 + 1.75)*t68 - 0.75*t67;
  *f[80] = t69;
  vec t70 = (-1.6*distance + 1.7999999999999998)*t69 - 0.8*t68;
  *f[79] = t70;
  vec t71 = (-1.3333333333333333*distance + 1.8333333333333333)*t70 - 0.8333333333333334*t69;
  *f[78] = t71;
  vec t72 = (-1.1428571428571428*distance + 1.857142857142857)*t71 - 0.8571428571428571*t70;
  *f[77] = t72;
  vec t73 = (-distance + 1.875)*t72 - 0.875*t71;
  *f[76] = t73;
  vec t74 = (-0.8888888888888888*distance + 1.8888888888888888)*t73 - 0.8888888888888888*t72;
  *f[75] = t74;
  vec t75 = (-0.8*distance + 1.9)*t74 - 0.9*t73;
  *f[74] = t75;
  vec t76 = (-0.7272727272727273*distance + 1.909090909090909)*t75 - 0.9090909090909091*t74;
  *f[73] = t76;
  vec t77 = (-0.6666666666666666*distance + 1.9166666666666665)*t76 - 0.9166666666666666*t75;
  *f[72] = t77;
  vec t78 = (-0.6153846153846154*distance + 1.923076923076923)*t77 - 0.9230769230769231*t76;
  *f[71] = t78;
  vec t79 = (-0.5714285714285714*distance + 1.9285714285714284)*t78 - 0.9285714285714286*t77;
  *f[70] = t79;
  vec t80 = (-0.5333333333333333*distance + 1.9333333333333331)*t79 - 0.9333333333333333*t78;
  *f[69] = t80;
  vec t81 = (-0.5*distance + 1.9375)*t80 - 0.9375*t79;
  *f[68] = t81;
  vec t82 = (-0.47058823529411764*distance + 1.9411764705882353)*t81 - 0.9411764705882353*t80;
  *f[67] = t82;
  vec t83 = (-0.4444444444444444*distance + 1.9444444444444444)*t82 - 0.9444444444444444*t81;
  *f[66] = t83;
  vec t84 = (-0.42105263157894735*distance + 1.9473684210526314)*t83 - 0.9473684210526315*t82;
  *f[65] = t84;
  vec t85 = (-0.4*distance + 1.95)*t84 - 0.95*t83;
  *f[64] = t85;
  vec t86 = (-0.38095238095238093*distance + 1.9523809523809523)*t85 - 0.9523809523809523*t84;
  *f[63] = t86;
  vec t87 = (-0.36363636363636365*distance + 1.9545454545454544)*t86 - 0.9545454545454546*t85;
  *f[62] = t87;
  vec t88 = (-0.34782608695652173*distance + 1.9565217391304346)*t87 - 0.9565217391304348*t86;
  *f[61] = t88;
  vec t89 = (-0.3333333333333333*distance + 1.9583333333333333)*t88 - 0.9583333333333334*t87;
  *f[60] = t89;
  vec t90 = (-0.32*distance + 1.96)*t89 - 0.96*t88;
  *f[59] = t90;
  vec t91 = (-0.3076923076923077*distance + 1.9615384615384615)*t90 - 0.9615384615384616*t89;
  *f[58] = t91;
  vec t92 = (-0.2962962962962963*distance + 1.9629629629629628)*t91 - 0.9629629629629629*t90;
  *f[57] = t92;
  vec t93 = (-0.2857142857142857*distance + 1.9642857142857142)*t92 - 0.9642857142857143*t91;
  *f[84] = t93;
  *f[85] = sqrt_20*t1;
  *f[86] = sqrt_18*t5 - t4;
  *f[87] = 4.0*t10 - t29;
  *f[88] = sqrt_14*t13 - t30;
  *f[89] = sqrt_12*t16 - t31;
  *f[90] = sqrt_10*t19 - t32;
  *f[91] = sqrt_8*t21 - t33;
  *f[92] = sqrt_6*t24 - t34;
  *f[93] = 2.0*t26 - t35;
  *f[94] = sqrt_2*t28 - t36;
  *f[95] = sqrt_18*t4;
  *f[96] = 4.0*t29 - t9;
  *f[97] = sqrt_14*t30 - t37;
  *f[98] = sqrt_12*t31 - t38;
  *f[99] = sqrt_10*t32 - t39;
  *f[100] = sqrt_8*t33 - t40;
  *f[101] = sqrt_6*t34 - t41;
  *f[102] = 2.0*t35 - t42;
  *f[103] = sqrt_2*t36 - t43;
  *f[104] = 4.0*t9;
  *f[105] = sqrt_14*t37 - t12;
  *f[106] = sqrt_12*t38 - t44;
  *f[107] = sqrt_10*t39 - t45;
  *f[108] = sqrt_8*t40 - t46;
  *f[109] = sqrt_6*t41 - t47;
  *f[110] = 2.0*t42 - t48;
  *f[111] = sqrt_2*t43 - t49;
  *f[112] = sqrt_14*t12;
  *f[113] = sqrt_12*t44 - t15;
  *f[114] = sqrt_10*t45 - t50;
  *f[115] = sqrt_8*t46 - t51;
  *f[116] = sqrt_6*t47 - t52;
  *f[117] = 2.0*t48 - t53;
  *f[118] = sqrt_2*t49 - t54;
  *f[119] = sqrt_12*t15;
  *f[120] = sqrt_10*t50 - t18;
  *f[121] = sqrt_8*t51 - t55;
  *f[122] = sqrt_6*t52 - t56;
  *f[123] = 2.0*t53 - t57;
  *f[124] = sqrt_2*t54 - t58;
  *f[125] = sqrt_10*t18;
  *f[126] = sqrt_8*t55 - t3;
  *f[127] = sqrt_6*t56 - t59;
  *f[128] = 2.0*t57 - t60;
  *f[129] = sqrt_2*t58 - t61;
  *f[130] = sqrt_8*t3;
  *f[131] = sqrt_6*t59 - t23;
  *f[132] = 2.0*t60 - t62;
  *f[133] = sqrt_2*t61 - t63;
  *f[134] = sqrt_6*t23;
  *f[135] = 2.0*t62 - t8;
  *f[136] = sqrt_2*t63 - t64;
  *f[137] = 2.0*t8;
  *f[138] = sqrt_2*t64 - t2;
  *f[139] = sqrt_2*t2;
  *f[140] = 2.0*t65 - t26;
  vec t94 = t9 + t66;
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
  vec t119 = t118 + t91;
  *f[141] = 4.0*(t92 + 2.0*t119);
  *f[142] = 4.0*(t91 + 2.0*t118);
  *f[143] = 4.0*(t90 + 2.0*t117);
  *f[144] = 4.0*(t89 + 2.0*t116);
  *f[145] = 4.0*(t88 + 2.0*t115);
  *f[146] = 4.0*(t87 + 2.0*t114);
  *f[147] = 4.0*(t86 + 2.0*t113);
  *f[148] = 4.0*(t85 + 2.0*t112);
  *f[149] = 4.0*(t84 + 2.0*t111);
  *f[150] = 4.0*(t83 + 2.0*t110);
  *f[151] = 4.0*(t82 + 2.0*t109);
  *f[152] = 4.0*(t81 + 2.0*t108);
  *f[153] = 4.0*(t80 + 2.0*t107);
  *f[154] = 4.0*(t79 + 2.0*t106);
  *f[155] = 4.0*(t78 + 2.0*t105);
  *f[156] = 4.0*(t77 + 2.0*t104);
  *f[157] = 4.0*(t76 + 2.0*t103);
  *f[158] = 4.0*(t75 + 2.0*t102);
  *f[159] = 4.0*(t74 + 2.0*t101);
  *f[160] = 4.0*(t73 + 2.0*t100);
  *f[161] = 4.0*(t72 + 2.0*t99);
  *f[162] = 4.0*(t71 + 2.0*t98);
  *f[163] = 4.0*(t70 + 2.0*t97);
  *f[164] = 4.0*(t69 + 2.0*t96);
  *f[165] = 4.0*(t68 + 2.0*t95);
  *f[166] = 4.0*(t67 + 2.0*t94);
  *f[167] = 4.0*(t66 + 2.0*t9);
  *f[168] = 4.0*(t93 + 2.0*(t119 + t92));
  *f[55] = splat(1.0);
 }
}
