/* Written by `aoup generate two-walls --order 8`. Do not edit.
   The arithmetic of two_walls.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 1, powers = 9, position = 1, direction = -1, mirrored = 1, soft = 0
#define AOUP_FIXED NULL

/* The recurrence at given sizes, in 560 operations. A_n_m and B_n_m are the amplitudes
   that the boundary conditions fix at order n in mode m, and D_m is their determinant. */
AOUP_EXPLICIT void AOUP_NAME(solve_moments)(const void *parameters, void *constants) {
  const vec half_width = ((const vec *)parameters)[1];
  vec *c = (vec *)constants;
  (void)parameters, (void)c;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_8 = 2.8284271247461903; /* rate_4, at which level 4 decays */
  c[175] = half_width;
  vec t0 = decay(-sqrt_2*half_width);
  vec t1 = t0*t0;
  vec t2 = t1 + 1.0;
  vec D_1 = -0.7071067811865476*t2;
  vec A_1_1 = -1.0/D_1;
  c[41] = A_1_1;
  vec t5 = -0.05892556509887896*A_1_1;
  vec t6 = -t1 + 1.0;
  vec t7 = -0.7071067811865476*t6;
  vec t8 = -0.7071067811865476*A_1_1;
  vec t9 = 0.5*t6;
  vec t10 = A_1_1*t9;
  vec t11 = -2.0*half_width;
  vec t12 = decay(t11);
  vec t13 = t12*t12;
  vec t14 = -t13 + 1.0;
  vec D_2 = -t14;
  vec A_2_2 = -fmadd(t8, t7, t10)/D_2;
  vec t17 = 0.5*A_2_2;
  vec t18 = 0.25*A_1_1;
  vec t19 = -A_2_2;
  vec t20 = t13 + 1.0;
  vec t21 = -t20;
  vec t22 = 0.5*t2;
  vec t23 = 0.5*t20;
  vec t24 = fmadd(A_2_2, t23, t8*t22);
  vec t25 = decay(-sqrt_6*half_width);
  vec t26 = t25*t25;
  vec t27 = t26 + 1.0;
  vec D_3 = -1.224744871391589*t27;
  vec A_3_3 = -(fmadd(t19, t21, t18*D_1) + t24)/D_3;
  vec t30 = -1.224744871391589*A_3_3;
  vec t31 = -t26 + 1.0;
  vec t32 = -1.224744871391589*t31;
  vec t33 = 0.5*t14;
  vec t34 = 0.5*t31;
  vec t35 = fmadd(A_3_3, t34, fmadd(t19, t33, t18*t9));
  vec t36 = t1*t1;
  vec t37 = -t36 + 1.0;
  vec D_4 = -sqrt_2*t37;
  vec A_4_4 = -(fmadd(t30, t32, fmadd(t17, D_2, t5*t7)) + t35)/D_4;
  c[0] = 64.0*A_4_4;
  vec t40 = 7.3484692283495345*A_3_3;
  vec t41 = fmadd(splat(-9.797958971132712), A_3_3, t40);
  c[1] = 7.3484692283495345*t41;
  c[10] = 4.0*A_2_2;
  c[35] = c[10];
  vec t43 = fmadd(splat(-6.0), A_2_2, c[10]);
  c[6] = 2.0*t43;
  c[31] = c[6];
  vec t45 = fmadd(splat(-3.0), t43, c[6]);
  c[2] = 2.0*t45;
  c[27] = c[2];
  c[16] = sqrt_2*A_1_1;
  vec t48 = fmadd(splat(-sqrt_8), A_1_1, c[16]);
  c[13] = 0.7071067811865476*t48;
  vec t50 = fmadd(splat(-sqrt_2), t48, c[13]);
  c[8] = 0.7071067811865476*t50;
  vec t52 = fmadd(splat(-sqrt_2), t50, c[8]);
  c[3] = 0.7071067811865476*t52;
  c[4] = 14.696938456699069*A_3_3;
  vec t54 = 3.0*t41;
  c[29] = 18.0*A_3_3;
  vec t56 = -0.3535533905932738*t48;
  c[38] = 0.5*t48;
  vec t58 = t11*t1;
  vec t59 = fmadd(splat(-0.5), t2, -0.7071067811865476*t58);
  vec A_2_0 = -t10/half_width;
  c[21] = A_2_0;
  vec t61 = fmadd(c[10], t21, c[38]*t59) + fmadd(splat(4.0), t24, fmadd(c[16], t22, A_2_0));
  vec A_3_1 = -t61/D_1;
  c[42] = A_3_1;
  vec t63 = fmadd(splat(sqrt_2), fmadd(splat(1.5), A_1_1, A_3_1), c[38]) + t48;
  vec t64 = -0.5*t63;
  vec t65 = fmadd(splat(sqrt_2), fmadd(splat(-0.4714045207910317), A_1_1, t64), t56) + t56;
  vec t66 = -0.25*t65;
  vec t67 = 0.125*t48;
  vec t68 = 0.5*t43;
  vec t69 = fmadd(splat(-0.5), t6, 0.7071067811865476*t58);
  vec t70 = t11*t13;
  vec t71 = fmadd(splat(-0.5), t14, t70);
  vec t72 = -0.5*t58;
  vec t73 = c[38]*t72;
  vec t74 = fmadd(t40, t32, fmadd(t68, t71, fmadd(t56, t69, t64*t7))) + fmadd(splat(6.0), t35, fmadd(c[10], t33, fmadd(A_3_1, t9, t73)));
  vec A_4_2 = -t74/D_2;
  vec t76 = fmadd(splat(2.0), A_4_2 + c[10], t68) + c[6];
  vec t77 = -0.5*t76;
  vec t78 = -0.5*t43;
  vec t79 = fmadd(splat(-0.5), t20, -t70);
  vec t80 = 0.5*t41;
  vec t81 = t11*t26;
  vec t82 = fmadd(splat(-0.5), t27, -1.224744871391589*t81);
  vec t83 = 11.313708498984761*A_4_4;
  vec t84 = t36 + 1.0;
  vec t85 = -sqrt_2*t84;
  vec t86 = fmadd(t83, t85, fmadd(t80, t82, fmadd(t67, t59, t66*D_1) + fmadd(t78, t79, t77*t21)));
  vec t87 = 0.5*t58;
  vec t88 = 0.5*t70;
  vec t89 = 0.5*t27;
  vec t90 = fmadd(t40, t89, fmadd(t56, t87, t64*t22) + fmadd(t68, t88, A_4_2*t23));
  vec t91 = 0.5*t84;
  vec t92 = fmadd(splat(8.0), fmadd(A_4_4, t91, fmadd(t30, t89, fmadd(t17, t23, t5*t22))), t90);
  vec A_5_3 = -(t86 + t92)/D_3;
  vec t94 = fmadd(splat(-18.0), t41, fmadd(splat(sqrt_6), fmadd(splat(6.0), A_5_3, c[29]), t54));
  vec t95 = fmadd(splat(sqrt_6), fmadd(splat(2.0), t94, c[4]), 14.696938456699069*t41);
  vec t96 = fmadd(splat(-44.090815370097204), t41, t95);
  c[5] = 0.16666666666666666*fmadd(splat(-36.0), t41, fmadd(splat(1.224744871391589), t96, 18.0*t41));
  vec t98 = -8.0*t43;
  vec t99 = fmadd(splat(2.0), fmadd(splat(4.0), A_4_2, c[10]), c[6]) + t98;
  c[36] = 0.5*t99;
  vec t101 = fmadd(splat(-0.5), t45, fmadd(splat(2.0), fmadd(splat(-3.0), t76, c[36]), t45));
  vec t102 = c[6] + t101;
  vec t103 = -8.0*t45;
  vec t104 = fmadd(splat(2.0), t102, c[2]) + t103;
  vec t105 = fmadd(splat(2.0), t104, 4.0*t45) + t103;
  c[7] = 0.25*t105;
  c[17] = 0.5*fmadd(splat(-2.0), t48, fmadd(splat(sqrt_8), A_3_1, t48));
  vec t108 = -0.5*t50;
  vec t109 = fmadd(splat(sqrt_2), fmadd(splat(-2.0), t63, c[17]), t50) + t108;
  vec t110 = fmadd(splat(-2.0), t50, t50 + t109);
  c[14] = 0.5*t110;
  c[33] = 0.5*t50;
  c[39] = 0.3535533905932738*t109;
  vec t114 = fmadd(splat(0.75), t48, c[39]);
  vec t115 = fmadd(splat(sqrt_2), t114, c[33]) + t50;
  vec t116 = fmadd(splat(-2.0), t115, c[14]);
  vec t117 = -0.5*t52;
  vec t118 = fmadd(splat(sqrt_2), t116, t52) + t117;
  vec t119 = fmadd(splat(-2.0), t52, t52 + t118);
  c[9] = 0.5*t119;
  c[11] = 0.25*(fmadd(splat(2.0), t99, 4.0*t43) + t98);
  vec t122 = t11*(-half_width);
  vec t123 = t122*t1;
  vec t124 = fmadd(splat(-0.7071067811865476), t123, t72);
  vec t125 = fmadd(c[29], D_3, fmadd(c[33], t124, c[39]*t59) + fmadd(c[6], t79, c[36]*t21));
  vec t126 = fmadd(2.0*A_2_2, t33, fmadd(0.7071067811865476*fmadd(splat(-0.5), t48, c[17]), t9, t73));
  vec A_4_0 = -t126/half_width;
  c[22] = A_4_0;
  vec t128 = fmadd(splat(4.0), t90, fmadd(c[10], t23, fmadd(c[13], t87, c[17]*t22)) + A_4_0);
  vec A_5_1 = -(t125 + t128)/D_1;
  c[43] = A_5_1;
  vec t130 = fmadd(splat(sqrt_2), t115, fmadd(splat(sqrt_2), fmadd(splat(-1.5), t65, A_5_1), t114));
  vec t131 = fmadd(splat(0.3535533905932738), t50, t130);
  vec t132 = -0.5*t131;
  vec t133 = -0.5*t115;
  vec t134 = -0.3535533905932738*t50;
  vec t135 = fmadd(t134, fmadd(splat(0.7071067811865476), t123, t87), fmadd(t133, t69, t132*t7));
  vec t136 = 0.25*t101;
  vec t137 = 0.5*t45;
  vec t138 = t122*t13;
  vec t139 = 0.5*t94;
  vec t140 = 3.6742346141747673*t41;
  vec t141 = t135 + fmadd(t137, t138 + t88, t136*t71) + fmadd(t140, fmadd(splat(-0.5), t31, 1.224744871391589*t81), t139*t32);
  vec t142 = 48.0*A_4_4;
  vec t143 = -0.5*t123;
  vec t144 = c[33]*t143;
  vec t145 = -0.5*t70;
  vec t146 = fmadd(c[29], t34, fmadd(c[39], t72, A_5_1*t9) + t144 + fmadd(c[6], t145, c[36]*t33));
  vec t147 = -0.5*t81;
  vec t148 = fmadd(t67, t72, t66*t9) + fmadd(t78, t145, t77*t33) + fmadd(t80, t147, A_5_3*t34);
  vec t149 = 0.5*t37;
  vec t150 = -(fmadd(t142, D_4, t141) + fmadd(splat(6.0), fmadd(t83, t149, t148), t146));
  vec A_6_2 = t150/D_2;
  vec t152 = fmadd(splat(-2.0), t104, fmadd(splat(2.0), fmadd(splat(4.0), A_6_2, c[11]), t102));
  vec t153 = -2.0*t45;
  vec t154 = t152 + t153;
  c[12] = 0.25*(fmadd(splat(2.0), t154, t104) - t105 + t153);
  vec t156 = fmadd(splat(-sqrt_2), t110, fmadd(splat(sqrt_8), A_5_1, 0.7071067811865476*t109));
  c[18] = 0.5*fmadd(splat(-0.7071067811865476), t50, t156);
  vec t158 = fmadd(splat(-0.3535533905932738), t118, fmadd(splat(sqrt_2), fmadd(splat(-2.0), t131, c[18]), t116));
  vec t159 = fmadd(splat(-sqrt_2), t119, fmadd(splat(0.7071067811865476), t118, t158));
  vec t160 = fmadd(splat(-0.7071067811865476), t52, t159);
  c[15] = 0.5*t160;
  c[40] = 0.3535533905932738*t158;
  c[34] = 0.3535533905932738*t118;
  c[28] = 0.5*t52;
  vec t165 = t122*(-0.6666666666666666*half_width)*t1;
  vec t166 = fmadd(c[28], fmadd(splat(-0.7071067811865476), t165, t143), fmadd(c[34], t124, c[40]*t59));
  c[37] = 0.5*t154;
  c[32] = 0.5*t104;
  c[30] = 0.25*t96;
  c[26] = 9.0*t41;
  vec t171 = t166 + fmadd(c[2], -t138 + t145, fmadd(c[32], t79, c[37]*t21)) + fmadd(c[26], t82, c[30]*D_3);
  c[25] = 90.50966799187809*A_4_4;
  vec t173 = 0.5*t123;
  vec t174 = fmadd(c[8], t173, fmadd(c[14], t87, c[18]*t22)) + fmadd(c[6], t88, c[11]*t23);
  vec t175 = c[14] + t108;
  vec t176 = fmadd(0.7071067811865476*t175, t72, 0.7071067811865476*fmadd(splat(-0.7071067811865476), t175, c[18])*t9);
  vec t177 = fmadd(6.0*A_3_3, t34, t176 + t144 + fmadd(t43, t145, 0.5*(c[11] - t43)*t33));
  vec A_6_0 = -t177/half_width;
  c[23] = A_6_0;
  vec t179 = fmadd(t134, t173, fmadd(t133, t87, t132*t22)) + fmadd(t137, 0.5*t138, fmadd(t136, t88, A_6_2*t23));
  vec t180 = fmadd(splat(4.0), fmadd(t142, t91, t179 + fmadd(t140, 0.5*t81, t139*t89)), fmadd(c[4], t89, t174) + A_6_0);
  vec A_7_1 = -(fmadd(c[25], t85, t171) + t180)/D_1;
  c[44] = A_7_1;
  vec t182 = fmadd(splat(-sqrt_2), t160, fmadd(splat(sqrt_8), A_7_1, 0.7071067811865476*t158));
  c[19] = 0.5*fmadd(splat(-0.5), t119, t182);
  vec t184 = c[9] + t117;
  vec t185 = fmadd(splat(-0.7071067811865476), t184, c[15]);
  vec t186 = fmadd(0.7071067811865476*t185, t72, 0.7071067811865476*fmadd(splat(-0.7071067811865476), t185, c[19])*t9);
  vec t187 = c[7] - t45;
  vec t188 = fmadd(t45, -0.5*t138, fmadd(0.5*t187, t145, 0.5*fmadd(splat(-0.5), t187, c[12])*t33));
  vec t189 = fmadd(c[28], -0.5*t165, fmadd(0.7071067811865476*t184, t143, t186)) + t188;
  vec t190 = t189 + fmadd(t54, t147, 0.408248290463863*fmadd(splat(-3.0), t41, c[5])*t34);
  vec A_8_0 = -fmadd(22.627416997969522*A_4_4, t149, t190)/half_width;
  c[24] = A_8_0;
  c[20] = splat(1.0);
}

/* The recurrence at given sizes, in 997 operations. A_n_m and B_n_m are the amplitudes
   that the boundary conditions fix at order n in mode m, and D_m is their determinant. */
AOUP_EXPLICIT void AOUP_NAME(solve_other_modes)(const void *parameters, void *constants) {
  vec *c = (vec *)constants;
  (void)parameters, (void)c;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_8 = 2.8284271247461903; /* rate_4, at which level 4 decays */
  const double sqrt_10 = 3.1622776601683795; /* rate_5, at which level 5 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_6, at which level 6 decays */
  const double sqrt_14 = 3.7416573867739413; /* rate_7, at which level 7 decays */
  c[139] = 0.010416666666666666*c[41];
  vec t1 = decay(-sqrt_2*c[175]);
  vec t2 = t1*t1;
  vec t3 = t2 + 1.0;
  vec D_1 = -0.7071067811865476*t3;
  c[71] = -0.7071067811865476*c[41];
  vec t6 = -t2 + 1.0;
  vec t7 = -0.7071067811865476*t6;
  vec t8 = 0.5*t6;
  vec t9 = -2.0*c[175];
  vec t10 = decay(t9);
  vec t11 = t10*t10;
  vec t12 = -t11 + 1.0;
  vec D_2 = -t12;
  vec A_2_2 = -fmadd(c[41], t8, c[71]*t7)/D_2;
  c[67] = A_2_2;
  c[137] = -0.16666666666666666*A_2_2;
  vec t16 = t11 + 1.0;
  vec t17 = -t16;
  c[94] = 0.25*c[41];
  c[91] = -A_2_2;
  vec t20 = 0.5*t3;
  vec t21 = 0.5*t16;
  vec t22 = decay(-sqrt_6*c[175]);
  vec t23 = t22*t22;
  vec t24 = t23 + 1.0;
  vec D_3 = -1.224744871391589*t24;
  vec A_3_3 = -(fmadd(c[91], t17, c[94]*D_1) + fmadd(A_2_2, t21, c[71]*t20))/D_3;
  c[88] = A_3_3;
  c[135] = 0.75*A_3_3;
  c[122] = -0.05892556509887896*c[41];
  c[119] = 0.5*A_2_2;
  c[116] = -1.224744871391589*A_3_3;
  vec t31 = -t23 + 1.0;
  vec t32 = -1.224744871391589*t31;
  vec t33 = 0.5*t12;
  vec t34 = 0.5*t31;
  vec t35 = fmadd(A_3_3, t34, fmadd(c[91], t33, c[94]*t8));
  vec t36 = t2*t2;
  vec t37 = -t36 + 1.0;
  vec D_4 = -sqrt_2*t37;
  vec A_4_4 = -(fmadd(c[116], t32, fmadd(c[119], D_2, c[122]*t7)) + t35)/D_4;
  c[113] = A_4_4;
  c[152] = A_4_4;
  c[133] = -sqrt_2*A_4_4;
  vec t41 = t36 + 1.0;
  vec t42 = -sqrt_2*t41;
  vec t43 = 0.5*t24;
  vec t44 = 0.5*t41;
  vec t45 = A_4_4*t44;
  vec t46 = fmadd(c[116], t43, fmadd(c[119], t21, c[122]*t20)) + t45;
  vec t47 = fmadd(c[133], t42, fmadd(c[135], D_3, fmadd(c[137], t17, c[139]*D_1))) + t46;
  vec t48 = decay(-sqrt_10*c[175]);
  vec t49 = t48*t48;
  vec t50 = t49 + 1.0;
  vec D_5 = -1.5811388300841898*t50;
  vec A_5_5 = -t47/D_5;
  c[131] = A_5_5;
  c[45] = 316.22776601683796*A_5_5;
  c[80] = 11.313708498984761*A_4_4;
  vec t55 = fmadd(splat(-14.142135623730951), A_4_4, c[80]);
  c[46] = 24.0*t55;
  c[58] = 7.3484692283495345*A_3_3;
  vec t58 = fmadd(splat(-9.797958971132712), A_3_3, c[58]);
  c[52] = 3.6742346141747673*t58;
  vec t60 = fmadd(splat(-4.898979485566356), t58, c[52]);
  c[47] = 3.6742346141747673*t60;
  vec t62 = fmadd(splat(-6.0), A_2_2, c[35]);
  vec t63 = fmadd(splat(-3.0), t62, c[31]);
  vec t64 = fmadd(splat(-3.0), t63, c[27]);
  c[48] = 0.5*t64;
  vec t66 = fmadd(splat(-sqrt_8), c[41], c[16]);
  vec t67 = fmadd(splat(-sqrt_2), t66, c[13]);
  vec t68 = fmadd(splat(-sqrt_2), t67, c[8]);
  c[49] = -0.3535533905932738*t68;
  c[50] = 48.0*A_4_4;
  vec t71 = 4.0*t55;
  c[86] = 0.125*t66;
  c[64] = -0.3535533905932738*t66;
  c[72] = -0.5*(fmadd(splat(sqrt_2), fmadd(splat(1.5), c[41], c[42]), c[38]) + t66);
  vec t75 = fmadd(splat(sqrt_2), fmadd(splat(-0.4714045207910317), c[41], c[72]), c[64]);
  vec t76 = t75 + c[64];
  c[95] = -0.25*t76;
  vec t78 = fmadd(splat(sqrt_2), fmadd(splat(0.10416666666666667), c[41], c[95]), c[86]);
  vec t79 = fmadd(splat(0.08333333333333333), t66, t78);
  c[123] = -0.16666666666666666*t79;
  c[111] = -0.02946278254943948*t66;
  vec t82 = t9*t2;
  vec t83 = fmadd(splat(-0.5), t6, 0.7071067811865476*t82);
  c[84] = -0.5*t62;
  c[61] = 0.5*t62;
  vec t86 = t9*t11;
  vec t87 = fmadd(splat(-0.5), t12, t86);
  vec t88 = -0.5*t82;
  vec t89 = fmadd(c[58], t32, fmadd(c[61], t87, fmadd(c[64], t83, c[72]*t7))) + fmadd(splat(6.0), t35, fmadd(c[35], t33, fmadd(c[38], t88, c[42]*t8)));
  vec A_4_2 = -t89/D_2;
  c[68] = A_4_2;
  vec t91 = fmadd(splat(2.0), A_4_2 + c[35], c[61]) + c[31];
  c[92] = -0.5*t91;
  vec t93 = fmadd(splat(2.0), fmadd(splat(-1.6666666666666667), A_2_2, c[92]), c[84]);
  vec t94 = t93 - t62;
  c[120] = -0.25*t94;
  c[109] = 0.25*t62;
  c[82] = 0.5*t58;
  vec t98 = fmadd(splat(-0.5), t3, -0.7071067811865476*t82);
  vec t99 = fmadd(splat(-0.5), t16, -t86);
  vec t100 = t9*t23;
  vec t101 = fmadd(splat(-0.5), t24, -1.224744871391589*t100);
  vec t102 = fmadd(c[82], t101, fmadd(c[86], t98, c[95]*D_1) + fmadd(c[84], t99, c[92]*t17));
  vec t103 = 0.5*t82;
  vec t104 = 0.5*t86;
  vec t105 = fmadd(c[58], t43, fmadd(c[64], t103, c[72]*t20) + fmadd(c[61], t104, A_4_2*t21));
  vec A_5_3 = -(fmadd(c[80], t42, t102) + fmadd(splat(8.0), t46, t105))/D_3;
  c[89] = A_5_3;
  vec t107 = 3.0*t58;
  vec t108 = fmadd(splat(sqrt_6), fmadd(splat(7.5), A_3_3, A_5_3), c[82]) + t107;
  c[117] = -0.5*t108;
  c[107] = -0.6123724356957945*t58;
  vec t111 = fmadd(splat(-0.5), t31, 1.224744871391589*t100);
  vec t112 = fmadd(c[111], t83, c[123]*t7) + fmadd(c[109], t87, c[120]*D_2) + fmadd(c[107], t111, c[117]*t32);
  c[105] = 0.5*t55;
  c[144] = c[105];
  vec t114 = t9*t36;
  vec t115 = fmadd(splat(-0.5), t37, sqrt_2*t114);
  vec t116 = c[105]*t115;
  c[103] = 15.811388300841896*A_5_5;
  vec t118 = -t49 + 1.0;
  vec t119 = -1.5811388300841898*t118;
  vec t120 = -0.5*t86;
  vec t121 = -0.5*t100;
  vec t122 = fmadd(c[86], t88, c[95]*t8) + fmadd(c[84], t120, c[92]*t33) + fmadd(c[82], t121, A_5_3*t34);
  vec t123 = 0.5*t37;
  vec t124 = fmadd(c[80], t123, t122);
  vec t125 = 0.5*t118;
  vec t126 = fmadd(A_5_5, t125, fmadd(c[133], t123, fmadd(c[135], t34, fmadd(c[137], t33, c[139]*t8))));
  vec A_6_4 = -(fmadd(c[103], t119, t112 + t116) + fmadd(splat(10.0), t126, t124))/D_4;
  c[114] = A_6_4;
  vec t128 = fmadd(splat(-32.0), t55, fmadd(splat(sqrt_8), fmadd(splat(8.0), A_6_4, c[50]), t71));
  vec t129 = fmadd(splat(sqrt_8), fmadd(splat(3.0), t128, c[25]), 33.94112549695428*t55);
  c[51] = 0.25*fmadd(splat(-135.7645019878171), t55, t129);
  vec t131 = 3.0*t60;
  vec t132 = fmadd(splat(-18.0), t58, fmadd(splat(sqrt_6), fmadd(splat(6.0), A_5_3, c[29]), t107));
  c[59] = 0.5*t132;
  vec t134 = fmadd(splat(-0.5), t60, fmadd(splat(sqrt_6), fmadd(splat(-4.0), t108, c[59]), t60));
  vec t135 = fmadd(splat(1.224744871391589), t134, c[26]);
  vec t136 = fmadd(splat(-18.0), t60, fmadd(splat(sqrt_6), t135, t131));
  c[53] = 0.5*t136;
  c[54] = 0.5*t63;
  c[78] = -0.5*t63;
  c[62] = 0.25*(fmadd(splat(2.0), fmadd(splat(-3.0), t91, c[36]), t63) + c[78]);
  vec t141 = c[62] + c[31];
  vec t142 = fmadd(splat(2.0), t141, c[54]) + c[27];
  vec t143 = fmadd(splat(-3.0), t142, c[32]);
  vec t144 = fmadd(splat(-0.5), t64, fmadd(splat(2.0), t143, t64));
  c[55] = 0.25*t144;
  c[56] = -0.3535533905932738*t67;
  vec t147 = fmadd(splat(0.75), t67, c[34]);
  vec t148 = fmadd(splat(sqrt_2), t147, c[28]) + t68;
  c[57] = -0.5*t148;
  vec t150 = fmadd(splat(0.75), t66, c[39]);
  vec t151 = fmadd(splat(sqrt_2), t150, c[33]) + t67;
  c[65] = -0.5*t151;
  vec t153 = fmadd(splat(-0.23570226039551584), t66, c[65]);
  vec t154 = fmadd(splat(sqrt_2), t151, fmadd(splat(sqrt_2), fmadd(splat(-1.5), t76, c[43]), t150));
  c[73] = -0.5*fmadd(splat(0.3535533905932738), t67, t154);
  vec t156 = fmadd(splat(sqrt_2), fmadd(splat(-1.3333333333333333), t79, c[73]), t153);
  vec t157 = fmadd(splat(sqrt_2), t153, c[56]) + c[56];
  vec t158 = fmadd(splat(-0.125), t67, fmadd(splat(0.7071067811865476), t157, t156));
  c[96] = -0.25*t158;
  c[87] = -0.25*t157;
  c[79] = 0.125*t67;
  vec t162 = t9*(-c[175]);
  vec t163 = t162*t2;
  vec t164 = fmadd(c[79], fmadd(splat(-0.7071067811865476), t163, t88), fmadd(c[87], t98, c[96]*D_1));
  vec t165 = fmadd(splat(0.7071067811865476), t163, t103);
  vec t166 = t162*t11;
  vec t167 = t166 + t104;
  vec t168 = fmadd(c[56], t165, fmadd(c[65], t83, c[73]*t7)) + fmadd(c[54], t167, c[62]*t87);
  vec t169 = -0.5*t163;
  vec t170 = fmadd(c[33], t169, fmadd(c[39], t88, c[43]*t8)) + fmadd(c[31], t120, c[36]*t33);
  vec t171 = fmadd(c[50], D_4, t168 + fmadd(c[52], t111, c[59]*t32)) + fmadd(splat(6.0), t124, fmadd(c[29], t34, t170));
  vec A_6_2 = -t171/D_2;
  c[69] = A_6_2;
  vec t173 = fmadd(splat(2.0), t142, fmadd(splat(2.0), fmadd(splat(-2.0), t94, A_6_2), t141));
  vec t174 = t173 + c[54];
  c[93] = -0.5*t174;
  c[85] = -0.5*t142;
  c[83] = 0.2041241452319315*t134;
  c[77] = 0.5*t60;
  vec t179 = t162*t23;
  vec t180 = t164 + fmadd(c[78], -t166 + t120, fmadd(c[85], t99, c[93]*t17)) + fmadd(c[77], fmadd(splat(-1.224744871391589), t179, t121), c[83]*t101);
  c[81] = 0.5*t128;
  c[76] = 5.656854249492381*t55;
  vec t183 = fmadd(splat(-0.5), t41, -sqrt_2*t114);
  c[75] = 100.0*A_5_5;
  vec t185 = 0.5*t163;
  vec t186 = 0.5*t166;
  vec t187 = fmadd(c[56], t185, fmadd(c[65], t103, c[73]*t20)) + fmadd(c[54], t186, fmadd(c[62], t104, A_6_2*t21));
  vec t188 = 0.5*t100;
  vec t189 = fmadd(c[111], t103, c[123]*t20) + fmadd(c[109], t104, c[120]*t21) + fmadd(c[107], t188, c[117]*t43);
  vec t190 = 0.5*t114;
  vec t191 = 0.5*t50;
  vec t192 = fmadd(c[103], t191, t189 + fmadd(c[105], t190, A_6_4*t44));
  vec t193 = fmadd(splat(8.0), t192, fmadd(c[50], t44, t187 + fmadd(c[52], t188, c[59]*t43)));
  vec A_7_3 = -(fmadd(c[75], D_5, t180 + fmadd(c[76], t183, c[81]*t42)) + t193)/D_3;
  c[90] = A_7_3;
  vec t195 = fmadd(splat(-sqrt_6), t136, fmadd(splat(sqrt_6), fmadd(splat(6.0), A_7_3, c[30]), t135));
  c[60] = 0.5*fmadd(splat(-3.6742346141747673), t60, t195);
  vec t197 = fmadd(splat(-0.25), t144, fmadd(splat(2.0), fmadd(splat(-3.0), t174, c[37]), t143));
  c[63] = 0.25*t197;
  vec t199 = fmadd(splat(-1.5), t157, c[40]);
  vec t200 = fmadd(splat(0.3535533905932738), t68, fmadd(splat(sqrt_2), t148, fmadd(splat(sqrt_2), t199, t147)));
  c[66] = -0.5*t200;
  vec t202 = fmadd(splat(sqrt_2), t200, fmadd(splat(sqrt_2), fmadd(splat(-1.5), t158, c[44]), t199));
  c[74] = -0.5*fmadd(splat(0.5), t148, t202);
  vec t204 = t162*(-0.6666666666666666*c[175]);
  vec t205 = t204*t2;
  vec t206 = fmadd(c[49], fmadd(splat(0.7071067811865476), t205, t185), fmadd(c[57], t165, fmadd(c[66], t83, c[74]*t7)));
  vec t207 = t206 + fmadd(c[48], fmadd(t204, t11, t186), fmadd(c[55], t167, c[63]*t87));
  vec t208 = fmadd(splat(1.224744871391589), t179, t188);
  vec t209 = t207 + fmadd(c[47], t208, fmadd(c[53], t111, c[60]*t32)) + fmadd(c[46], t115, c[51]*D_4);
  vec t210 = -0.5*t166;
  vec t211 = fmadd(c[28], -0.5*t205, fmadd(c[34], t169, fmadd(c[40], t88, c[44]*t8))) + fmadd(c[27], t210, fmadd(c[32], t120, c[37]*t33));
  vec t212 = fmadd(c[79], t169, fmadd(c[87], t88, c[96]*t8)) + fmadd(c[78], t210, fmadd(c[85], t120, c[93]*t33));
  vec t213 = -0.5*t114;
  vec t214 = t212 + fmadd(c[77], -0.5*t179, fmadd(c[83], t121, A_7_3*t34)) + fmadd(c[76], t213, c[81]*t123);
  vec t215 = fmadd(c[75], t125, t214);
  vec t216 = fmadd(splat(6.0), t215, fmadd(c[25], t123, t211 + fmadd(c[26], t121, c[30]*t34)));
  vec A_8_2 = -(fmadd(c[45], t119, t209) + t216)/D_2;
  c[70] = A_8_2;
  c[158] = -0.001473139127471974*c[41];
  c[156] = 0.041666666666666664*A_2_2;
  c[154] = -0.30618621784789724*A_3_3;
  c[150] = -1.5811388300841898*A_5_5;
  vec t222 = fmadd(c[150], t119, fmadd(A_4_4, D_4, fmadd(c[154], t32, fmadd(c[156], D_2, c[158]*t7))));
  vec t223 = decay(-sqrt_12*c[175]);
  vec t224 = t223*t223;
  vec t225 = -t224 + 1.0;
  vec D_6 = -1.7320508075688772*t225;
  vec A_6_6 = -(t222 + t126)/D_6;
  c[148] = A_6_6;
  c[97] = 180.0*A_6_6;
  vec t229 = fmadd(splat(-18.973665961010276), A_5_5, c[103]);
  c[98] = 7.905694150420948*t229;
  vec t231 = fmadd(splat(-7.0710678118654755), t55, c[76]);
  c[99] = 0.5*t231;
  c[100] = -0.6123724356957945*t60;
  c[101] = 0.25*t63;
  c[102] = -0.02946278254943948*t67;
  vec t236 = 5.0*t229;
  vec t237 = fmadd(splat(sqrt_2), fmadd(splat(-0.017677669529663688), c[41], c[123]), c[111]);
  vec t238 = fmadd(splat(-0.01473139127471974), t66, t237);
  c[140] = -0.125*t238;
  c[130] = 0.005208333333333333*t66;
  vec t241 = fmadd(splat(0.3333333333333333), t62, fmadd(splat(2.0), c[120] + c[119], c[109]));
  c[138] = -0.16666666666666666*t241;
  c[129] = -0.08333333333333333*t62;
  vec t244 = fmadd(splat(sqrt_6), fmadd(splat(-3.6742346141747673), A_3_3, c[117]), c[107]);
  vec t245 = fmadd(splat(-1.8371173070873836), t58, t244);
  c[136] = -0.25*t245;
  c[128] = 0.375*t58;
  vec t248 = fmadd(c[130], t98, c[140]*D_1) + fmadd(c[129], t99, c[138]*t17) + fmadd(c[128], t101, c[136]*D_3);
  vec t249 = fmadd(splat(sqrt_8), fmadd(splat(12.0), A_4_4, A_6_4), c[105]) + t71;
  c[134] = -0.5*t249;
  c[127] = -0.7071067811865476*t55;
  c[126] = 0.5*t229;
  vec t253 = t9*t49;
  vec t254 = fmadd(c[126], fmadd(splat(-0.5), t50, -1.5811388300841898*t253), t248 + fmadd(c[127], t183, c[134]*t42));
  c[125] = 20.784609690826528*A_6_6;
  vec t256 = t224 + 1.0;
  vec t257 = -1.7320508075688772*t256;
  vec t258 = fmadd(c[150], t191, fmadd(c[154], t43, fmadd(c[156], t21, c[158]*t20)) + t45);
  vec t259 = fmadd(A_6_6, 0.5*t256, t258);
  vec A_7_5 = -(fmadd(c[125], t257, t254) + fmadd(splat(12.0), t259, t192))/D_5;
  c[132] = A_7_5;
  vec t261 = fmadd(splat(-50.0), t229, fmadd(splat(sqrt_10), fmadd(splat(10.0), A_7_5, c[75]), t236));
  c[104] = 0.5*t261;
  vec t263 = fmadd(splat(-0.5), t231, fmadd(splat(sqrt_8), fmadd(splat(-5.0), t249, c[81]), t231));
  c[106] = 0.1767766952966369*t263;
  vec t265 = fmadd(splat(3.75), t58, c[83]);
  vec t266 = fmadd(splat(sqrt_6), t265, c[77]) + t131;
  c[108] = -0.5*t266;
  vec t268 = fmadd(splat(-0.8333333333333334), t62, c[85]);
  vec t269 = fmadd(splat(2.0), t268, c[78]) - t63;
  c[110] = -0.25*t269;
  vec t271 = fmadd(splat(0.052083333333333336), t66, c[87]);
  vec t272 = fmadd(splat(0.08333333333333333), t67, fmadd(splat(sqrt_2), t271, c[79]));
  c[112] = -0.16666666666666666*t272;
  vec t274 = fmadd(splat(0.4714045207910317), t272, fmadd(splat(sqrt_2), fmadd(splat(-1.25), t238, c[96]), t271));
  c[124] = -0.16666666666666666*fmadd(splat(0.02946278254943948), t67, t274);
  vec t276 = fmadd(splat(2.0), fmadd(splat(-1.6666666666666667), t241, c[93]), t268) + t269;
  c[121] = -0.25*fmadd(splat(-0.25), t63, t276);
  vec t278 = fmadd(c[102], t165, fmadd(c[112], t83, c[124]*t7)) + fmadd(c[101], t167, fmadd(c[110], t87, c[121]*D_2));
  vec t279 = fmadd(splat(sqrt_6), t266, fmadd(splat(sqrt_6), fmadd(splat(-2.5), t245, A_7_3), t265));
  c[118] = -0.5*fmadd(splat(0.6123724356957945), t60, t279);
  vec t281 = t278 + fmadd(c[100], t208, fmadd(c[108], t111, c[118]*t32)) + fmadd(c[99], fmadd(splat(sqrt_2), t162*t36, t190), c[106]*t115);
  vec t282 = fmadd(splat(-0.5), t118, 1.5811388300841898*t253);
  vec t283 = fmadd(c[130], t88, c[140]*t8) + fmadd(c[129], t120, c[138]*t33) + fmadd(c[128], t121, c[136]*t34);
  vec t284 = t283 + fmadd(c[127], t213, c[134]*t123) + fmadd(c[126], -0.5*t253, A_7_5*t125);
  vec t285 = 0.5*t225;
  vec t286 = fmadd(c[125], t285, t284);
  vec t287 = fmadd(c[97], D_6, t281 + fmadd(c[98], t282, c[104]*t119)) + fmadd(splat(10.0), t286, t215);
  vec A_8_4 = -t287/D_4;
  c[115] = A_8_4;
  c[166] = 0.00017361111111111112*c[41];
  c[165] = -0.008333333333333333*A_2_2;
  c[164] = 0.09375*A_3_3;
  c[163] = -0.4714045207910317*A_4_4;
  c[162] = 1.25*A_5_5;
  vec t294 = fmadd(c[162], D_5, fmadd(c[163], t42, fmadd(c[164], D_3, fmadd(c[165], t17, c[166]*D_1))));
  c[161] = -1.7320508075688772*A_6_6;
  vec t296 = decay(-sqrt_14*c[175]);
  vec t297 = t296*t296;
  vec D_7 = -1.8708286933869707*(t297 + 1.0);
  vec A_7_7 = -(fmadd(c[161], t257, t294) + t259)/D_7;
  c[160] = A_7_7;
  c[141] = 26.19160170741759*A_7_7;
  c[142] = 0.5*fmadd(splat(-24.24871130596428), A_6_6, c[125]);
  c[143] = -0.7905694150420949*t229;
  c[145] = -0.15309310892394862*t58;
  c[146] = 0.020833333333333332*t62;
  c[147] = -0.000736569563735987*t66;
  vec t306 = fmadd(splat(sqrt_2), fmadd(splat(0.0024305555555555556), c[41], c[140]), c[130]);
  c[159] = -0.1*fmadd(splat(0.0020833333333333333), t66, t306);
  vec t308 = fmadd(splat(2.0), fmadd(splat(-0.11666666666666667), A_2_2, c[138]), c[129]);
  c[157] = -0.125*(t308 + c[129]);
  vec t310 = fmadd(splat(0.75), t58, fmadd(splat(sqrt_6), fmadd(splat(1.3125), A_3_3, c[136]), c[128]));
  c[155] = -0.16666666666666666*t310;
  vec t312 = fmadd(c[147], t83, c[159]*t7) + fmadd(c[146], t87, c[157]*D_2) + fmadd(c[145], t111, c[155]*t32);
  vec t313 = fmadd(splat(sqrt_8), fmadd(splat(-6.599663291074443), A_4_4, c[134]), c[127]);
  c[153] = -0.25*fmadd(splat(-sqrt_8), t55, t313);
  c[151] = -0.5*(fmadd(splat(sqrt_10), fmadd(splat(17.5), A_5_5, A_7_5), c[126]) + t236);
  vec t316 = fmadd(c[142], fmadd(splat(-0.5), t225, 1.7320508075688772*(t9*t224)), t312 + fmadd(c[153], D_4, t116) + fmadd(c[143], t282, c[151]*t119));
  vec t317 = -t297 + 1.0;
  vec t318 = -1.8708286933869707*t317;
  vec t319 = fmadd(c[162], t125, fmadd(c[163], t123, fmadd(c[164], t34, fmadd(c[165], t33, c[166]*t8))));
  vec t320 = fmadd(A_7_7, 0.5*t317, fmadd(c[161], t285, t319));
  vec A_8_6 = -(fmadd(c[141], t318, t316) + fmadd(splat(14.0), t320, t286))/D_6;
  c[149] = A_8_6;
  c[174] = -1.7537370565142548e-05*c[41];
  c[173] = 0.001388888888888889*A_2_2;
  c[172] = -0.022963966338592295*A_3_3;
  c[171] = 0.16666666666666666*A_4_4;
  c[170] = -0.6588078458684123*A_5_5;
  vec t327 = fmadd(c[170], t119, fmadd(c[171], D_4, fmadd(c[172], t32, fmadd(c[173], D_2, c[174]*t7))));
  c[169] = 1.5*A_6_6;
  c[168] = -1.8708286933869707*A_7_7;
  vec D_8 = -2.0*fmadd(-t11, t11, splat(1.0));
  vec A_8_8 = -(fmadd(c[168], t318, fmadd(c[169], D_6, t327)) + t320)/D_8;
  c[167] = A_8_8;
}

/* density: the functions f of position, in 60 operations. */
AOUP_INLINE void AOUP_NAME(density_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_2*distance);
  vec t2 = -distance;
  vec t3 = fmadd(splat(-2.0), smaller(r, c[175]), t2);
  vec t4 = decay(sqrt_2*t3);
  f[0] = 0.5*fmadd(t4, t4, t1*t1);
  vec t5 = decay(-sqrt_6*distance);
  vec t6 = decay(sqrt_6*t3);
  f[1] = 0.5*fmadd(t3, t6, t2*t5);
  vec t7 = t2*(-0.5*distance);
  vec t8 = decay(-2.0*distance);
  vec t9 = t3*(0.5*t3);
  vec t10 = decay(2.0*t3);
  f[2] = 0.5*fmadd(t9, t10, t7*t8);
  vec t11 = fmadd(t9*(0.3333333333333333*t3), t4, t7*(-0.3333333333333333*distance)*t1);
  f[3] = 0.5*t11;
  f[4] = 0.5*(t5 + t6);
  f[5] = 0.5*fmadd(t3, t10, t2*t8);
  f[6] = 0.5*fmadd(t9, t4, t7*t1);
  f[7] = 0.5*(t8 + t10);
  f[8] = 0.5*fmadd(t3, t4, t2*t1);
  f[9] = 0.5*(t1 + t4);
}

/* Their sums. w(i) is the weight that term i of `density_profiles` folds. */
AOUP_INLINE void AOUP_NAME(density_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(4), f[4], fmadd(w(3), f[3], fmadd(w(2), f[2], fmadd(w(1), f[1], w(0)*f[0]))));
  vec t1 = fmadd(w(8), f[8], fmadd(w(7), f[7], fmadd(w(6), f[6], fmadd(w(5), f[5], t0))));
  profile[0] = fmadd(w(9), f[9], t1) + w(10);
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
#define AOUP_SHAPE solves = 1, functions = 10, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* polarization: the functions f of position, in 70 operations. */
AOUP_INLINE void AOUP_NAME(polarization_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_2*distance);
  vec t2 = -distance;
  vec t3 = fmadd(splat(-2.0), smaller(r, c[175]), t2);
  vec t4 = decay(sqrt_2*t3);
  f[0] = 0.5*fmadd(-t4, t4, t1*t1);
  vec t5 = decay(-sqrt_6*distance);
  vec t6 = decay(sqrt_6*t3);
  f[1] = 0.5*fmadd(-t3, t6, t2*t5);
  vec t7 = t2*(-0.5*distance);
  vec t8 = decay(-2.0*distance);
  vec t9 = t3*(0.5*t3);
  vec t10 = decay(2.0*t3);
  f[2] = 0.5*fmadd(-t9, t10, t7*t8);
  vec t11 = fmadd(-t9*(0.3333333333333333*t3), t4, t7*(-0.3333333333333333*distance)*t1);
  f[3] = 0.5*t11;
  f[4] = 0.5*(t5 - t6);
  f[5] = 0.5*fmadd(-t3, t10, t2*t8);
  f[6] = 0.5*fmadd(-t9, t4, t7*t1);
  f[7] = 0.5*(t8 - t10);
  f[8] = 0.5*fmadd(-t3, t4, t2*t1);
  f[9] = 0.5*(t1 - t4);
}

/* Their sums. w(i) is the weight that term i of `polarization_profiles` folds. */
AOUP_INLINE void AOUP_NAME(polarization_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(4), f[4], fmadd(w(3), f[3], fmadd(w(2), f[2], fmadd(w(1), f[1], w(0)*f[0]))));
  vec t1 = fmadd(w(8), f[8], fmadd(w(7), f[7], fmadd(w(6), f[6], fmadd(w(5), f[5], t0))));
  profile[0] = fmadd(w(9), f[9], t1);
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
#define AOUP_SHAPE solves = 1, functions = 10, profiles = 1, outputs = 1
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

/* distribution: the functions f of position, in 154 operations. */
AOUP_EXPLICIT void AOUP_NAME(distribution_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec *f = (vec *)basis + v * 36;
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_10 = 3.1622776601683795; /* rate_5, at which level 5 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_6, at which level 6 decays */
  const double sqrt_14 = 3.7416573867739413; /* rate_7, at which level 7 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_2*distance);
  vec t2 = t1*t1;
  vec t3 = -distance;
  vec t4 = fmadd(splat(-2.0), smaller(r, c[175]), t3);
  vec t5 = decay(sqrt_2*t4);
  vec t6 = t5*t5;
  f[0] = 0.5*(t2 + t6);
  vec t7 = decay(-sqrt_6*distance);
  vec t8 = t3*t7;
  vec t9 = decay(sqrt_6*t4);
  vec t10 = t4*t9;
  f[1] = 0.5*(t8 + t10);
  vec t11 = t3*(-0.5*distance);
  vec t12 = decay(-2.0*distance);
  vec t13 = t11*t12;
  vec t14 = t4*(0.5*t4);
  vec t15 = decay(2.0*t4);
  vec t16 = t14*t15;
  f[2] = 0.5*(t13 + t16);
  vec t17 = t11*(-0.3333333333333333*distance);
  vec t18 = t17*t1;
  vec t19 = t14*(0.3333333333333333*t4);
  vec t20 = t19*t5;
  f[3] = 0.5*(t18 + t20);
  f[4] = 0.5*(t7 + t9);
  vec t21 = t3*t12;
  vec t22 = t4*t15;
  f[5] = 0.5*(t21 + t22);
  vec t23 = t11*t1;
  vec t24 = t14*t5;
  f[6] = 0.5*(t23 + t24);
  f[7] = 0.5*(t12 + t15);
  vec t25 = t3*t1;
  vec t26 = t4*t5;
  f[8] = 0.5*(t25 + t26);
  f[9] = 0.5*(t1 + t5);
  f[10] = 0.5*(t2 - t6);
  f[11] = 0.5*(t8 - t10);
  f[12] = 0.5*(t13 - t16);
  f[13] = 0.5*(t18 - t20);
  f[14] = 0.5*(t7 - t9);
  f[15] = 0.5*(t21 - t22);
  f[16] = 0.5*(t23 - t24);
  f[17] = 0.5*(t12 - t15);
  f[18] = 0.5*(t25 - t26);
  f[19] = 0.5*(t1 - t5);
  vec t27 = decay(-sqrt_10*distance);
  vec t28 = decay(sqrt_10*t4);
  f[20] = 0.5*(t27 + t28);
  vec t29 = t3*t2;
  vec t30 = t4*t6;
  f[21] = 0.5*(t29 + t30);
  vec t31 = t11*t7;
  vec t32 = t14*t9;
  f[22] = 0.5*(t31 + t32);
  f[23] = 0.5*fmadd(t19, t15, t17*t12);
  f[24] = 0.5*(t27 - t28);
  f[25] = 0.5*(t29 - t30);
  f[26] = 0.5*(t31 - t32);
  vec t33 = decay(-sqrt_12*distance);
  vec t34 = decay(sqrt_12*t4);
  f[27] = 0.5*(t33 + t34);
  vec t35 = t3*t27;
  vec t36 = t4*t28;
  f[28] = 0.5*(t35 + t36);
  f[29] = 0.5*fmadd(t14, t6, t11*t2);
  f[30] = 0.5*(t33 - t34);
  f[31] = 0.5*(t35 - t36);
  vec t37 = decay(-sqrt_14*distance);
  vec t38 = decay(sqrt_14*t4);
  f[32] = 0.5*(t37 + t38);
  f[33] = 0.5*fmadd(t4, t34, t3*t33);
  f[34] = 0.5*(t37 - t38);
  f[35] = 0.5*fmadd(t15, t15, t12*t12);
 }
}

/* Their sums. w(i) is the weight that term i of `distribution_profiles` folds. */
AOUP_INLINE void AOUP_NAME(distribution_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(4), f[4], fmadd(w(3), f[3], fmadd(w(2), f[2], fmadd(w(1), f[1], w(0)*f[0]))));
  vec t1 = fmadd(w(8), f[8], fmadd(w(7), f[7], fmadd(w(6), f[6], fmadd(w(5), f[5], t0))));
  profile[0] = fmadd(w(9), f[9], t1) + w(10);
  vec t2 = fmadd(w(14), f[13], fmadd(w(13), f[12], fmadd(w(12), f[11], w(11)*f[10])));
  vec t3 = fmadd(w(18), f[17], fmadd(w(17), f[16], fmadd(w(16), f[15], fmadd(w(15), f[14], t2))));
  profile[1] = fmadd(w(20), f[19], fmadd(w(19), f[18], t3));
  vec t4 = fmadd(w(24), f[23], fmadd(w(23), f[22], fmadd(w(22), f[21], w(21)*f[20])));
  vec t5 = fmadd(w(28), f[2], fmadd(w(27), f[1], fmadd(w(26), f[0], fmadd(w(25), f[3], t4))));
  vec t6 = fmadd(w(32), f[8], fmadd(w(31), f[5], fmadd(w(30), f[4], fmadd(w(29), f[6], t5))));
  profile[2] = fmadd(w(34), f[9], fmadd(w(33), f[7], t6));
  vec t7 = fmadd(w(38), f[12], fmadd(w(37), f[26], fmadd(w(36), f[25], w(35)*f[24])));
  vec t8 = fmadd(w(42), f[15], fmadd(w(41), f[11], fmadd(w(40), f[10], fmadd(w(39), f[16], t7))));
  profile[3] = fmadd(w(46), f[19], fmadd(w(45), f[17], fmadd(w(44), f[14], fmadd(w(43), f[18], t8))));
  vec t9 = fmadd(w(50), f[22], fmadd(w(49), f[29], fmadd(w(48), f[28], w(47)*f[27])));
  vec t10 = fmadd(w(54), f[21], fmadd(w(53), f[20], fmadd(w(52), f[6], fmadd(w(51), f[2], t9))));
  vec t11 = fmadd(w(58), f[0], fmadd(w(57), f[8], fmadd(w(56), f[5], fmadd(w(55), f[1], t10))));
  profile[4] = fmadd(w(61), f[9], fmadd(w(60), f[7], fmadd(w(59), f[4], t11)));
  vec t12 = fmadd(w(65), f[11], fmadd(w(64), f[25], fmadd(w(63), f[31], w(62)*f[30])));
  vec t13 = fmadd(w(69), f[10], fmadd(w(68), f[24], fmadd(w(67), f[18], fmadd(w(66), f[15], t12))));
  profile[5] = fmadd(w(72), f[19], fmadd(w(71), f[17], fmadd(w(70), f[14], t13)));
  vec t14 = fmadd(w(76), f[21], fmadd(w(75), f[28], fmadd(w(74), f[33], w(73)*f[32])));
  vec t15 = fmadd(w(80), f[27], fmadd(w(79), f[8], fmadd(w(78), f[5], fmadd(w(77), f[1], t14))));
  vec t16 = fmadd(w(84), f[7], fmadd(w(83), f[4], fmadd(w(82), f[0], fmadd(w(81), f[20], t15))));
  profile[6] = fmadd(w(85), f[9], t16);
  vec t17 = fmadd(w(89), f[10], fmadd(w(88), f[24], fmadd(w(87), f[30], w(86)*f[34])));
  profile[7] = fmadd(w(92), f[19], fmadd(w(91), f[17], fmadd(w(90), f[14], t17)));
  vec t18 = fmadd(w(96), f[20], fmadd(w(95), f[27], fmadd(w(94), f[32], w(93)*f[35])));
  profile[8] = fmadd(w(100), f[9], fmadd(w(99), f[7], fmadd(w(98), f[4], fmadd(w(97), f[0], t18))));
#undef w
}

AOUP_APART void AOUP_NAME(distribution_sums)(const double *weights, const void *basis, void *profiles, int width) {
  const weight_source from = {1, weights, NULL, NULL, NULL, NULL};
  for (int v = 0; v < width; v++) {
    vec profile[9];
    AOUP_NAME(distribution_sum)(from, (const vec *)basis + v * 36, profile);
    AOUP_WRITE_OUT for (int k = 0; k < 9; k++) ((vec *)profiles)[k * AOUP_BLOCK + v] = profile[k];
  }
}

AOUP_APART void AOUP_NAME(distribution_per_point_sums)(
    const void *constants, int apart, const double *eps, const void *basis, void *profiles) {
  for (int v = 0; v < AOUP_BLOCK; v++) {
    vec profile[9], powers[9];
    const weight_source from = {0, NULL, distribution_profiles, NULL, (const vec *)constants + v * apart, powers};
    raise_eps_written_out(eps + v * AOUP_LANES, 9, powers);
    AOUP_NAME(distribution_sum)(from, (const vec *)basis + v * 36, profile);
    AOUP_WRITE_OUT for (int k = 0; k < 9; k++) ((vec *)profiles)[k * AOUP_BLOCK + v] = profile[k];
  }
}

/* phase_current: the functions f of position, in 240 operations. */
AOUP_EXPLICIT void AOUP_NAME(phase_current_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 for (int v = 0; v < width; v++) {
  const vec *c = (const vec *)constants + v * apart;
  const vec depth = ((const vec *)depths)[v], r = ((const vec *)radii)[v];
  vec *f = (vec *)basis + v * 72;
  (void)c, (void)depth, (void)r, (void)f;
  const double sqrt_2 = 1.4142135623730951; /* rate_1, at which level 1 decays */
  const double sqrt_6 = 2.449489742783178; /* rate_3, at which level 3 decays */
  const double sqrt_10 = 3.1622776601683795; /* rate_5, at which level 5 decays */
  const double sqrt_12 = 3.4641016151377544; /* rate_6, at which level 6 decays */
  const double sqrt_14 = 3.7416573867739413; /* rate_7, at which level 7 decays */
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = decay(-sqrt_2*distance);
  vec t2 = t1*t1;
  vec t3 = -distance;
  vec t4 = fmadd(splat(-2.0), smaller(r, c[175]), t3);
  vec t5 = decay(sqrt_2*t4);
  vec t6 = t5*t5;
  vec t7 = t2 - t6;
  f[0] = -sqrt_2*t7;
  vec t8 = decay(-sqrt_6*distance);
  vec t9 = t3*t8;
  vec t10 = decay(sqrt_6*t4);
  vec t11 = t4*t10;
  vec t12 = t9 - t11;
  vec t13 = t8 - t10;
  f[1] = fmadd(splat(-0.5), t13, -1.224744871391589*t12);
  vec t14 = t3*(-0.5*distance);
  vec t15 = decay(-2.0*distance);
  vec t16 = t14*t15;
  vec t17 = t4*(0.5*t4);
  vec t18 = decay(2.0*t4);
  vec t19 = t17*t18;
  vec t20 = t16 - t19;
  vec t21 = t3*t15;
  vec t22 = t4*t18;
  vec t23 = t21 - t22;
  f[2] = fmadd(splat(-0.5), t23, -t20);
  vec t24 = t14*(-0.3333333333333333*distance);
  vec t25 = t24*t1;
  vec t26 = t17*(0.3333333333333333*t4);
  vec t27 = t26*t5;
  vec t28 = t25 - t27;
  vec t29 = t14*t1;
  vec t30 = t17*t5;
  vec t31 = t29 - t30;
  f[3] = fmadd(splat(-0.5), t31, -0.7071067811865476*t28);
  vec t32 = t15 - t18;
  f[4] = fmadd(splat(-0.5), t32, -t23);
  vec t33 = t3*t1;
  vec t34 = t4*t5;
  vec t35 = t33 - t34;
  f[5] = fmadd(splat(-0.5), t35, -0.7071067811865476*t31);
  vec t36 = t1 - t5;
  f[6] = fmadd(splat(-0.5), t36, -0.7071067811865476*t35);
  f[7] = -1.224744871391589*t13;
  f[8] = -t32;
  f[9] = -0.7071067811865476*t36;
  f[10] = 0.5*t7;
  f[11] = 0.5*t12;
  f[12] = 0.5*t20;
  f[13] = 0.5*t28;
  f[14] = 0.5*t13;
  f[15] = 0.5*t23;
  f[16] = 0.5*t31;
  f[17] = 0.5*t32;
  f[18] = 0.5*t35;
  f[19] = 0.5*t36;
  vec t37 = t8 + t10;
  f[20] = 0.5*t37;
  vec t38 = t21 + t22;
  f[21] = 0.5*t38;
  vec t39 = t29 + t30;
  f[22] = 0.5*t39;
  vec t40 = t15 + t18;
  f[23] = 0.5*t40;
  vec t41 = t33 + t34;
  f[24] = 0.5*t41;
  vec t42 = t1 + t5;
  f[25] = 0.5*t42;
  vec t43 = t2 + t6;
  f[26] = -sqrt_2*t43;
  vec t44 = t9 + t11;
  f[27] = fmadd(splat(-0.5), t37, -1.224744871391589*t44);
  vec t45 = t16 + t19;
  f[28] = fmadd(splat(-0.5), t38, -t45);
  vec t46 = t25 + t27;
  f[29] = fmadd(splat(-0.5), t39, -0.7071067811865476*t46);
  f[30] = fmadd(splat(-0.5), t40, -t38);
  f[31] = fmadd(splat(-0.5), t41, -0.7071067811865476*t39);
  f[32] = fmadd(splat(-0.5), t42, -0.7071067811865476*t41);
  f[33] = -1.224744871391589*t37;
  f[34] = -t40;
  f[35] = -0.7071067811865476*t42;
  f[36] = 0.5*t43;
  f[37] = 0.5*t44;
  f[38] = 0.5*t45;
  vec t47 = decay(-sqrt_10*distance);
  vec t48 = decay(sqrt_10*t4);
  vec t49 = t47 - t48;
  f[39] = -1.5811388300841898*t49;
  vec t50 = t3*t2;
  vec t51 = t4*t6;
  vec t52 = t50 - t51;
  f[40] = fmadd(splat(-0.5), t7, -sqrt_2*t52);
  vec t53 = t14*t8;
  vec t54 = t17*t10;
  vec t55 = t53 - t54;
  f[41] = fmadd(splat(-0.5), t12, -1.224744871391589*t55);
  vec t56 = t24*t15;
  vec t57 = t26*t18;
  f[42] = fmadd(splat(-0.5), t20, -(t56 - t57));
  f[43] = 0.5*t49;
  f[44] = 0.5*t52;
  f[45] = 0.5*t55;
  vec t58 = t47 + t48;
  f[46] = -1.5811388300841898*t58;
  vec t59 = t50 + t51;
  f[47] = fmadd(splat(-0.5), t43, -sqrt_2*t59);
  vec t60 = t53 + t54;
  f[48] = fmadd(splat(-0.5), t44, -1.224744871391589*t60);
  f[49] = 0.5*t58;
  f[50] = 0.5*t59;
  vec t61 = decay(-sqrt_12*distance);
  vec t62 = decay(sqrt_12*t4);
  vec t63 = t61 - t62;
  f[51] = -1.7320508075688772*t63;
  vec t64 = t3*t47;
  vec t65 = t4*t48;
  vec t66 = t64 - t65;
  f[52] = fmadd(splat(-0.5), t49, -1.5811388300841898*t66);
  vec t67 = t14*t2;
  vec t68 = t17*t6;
  f[53] = fmadd(splat(-0.5), t52, -sqrt_2*(t67 - t68));
  f[54] = 0.5*t63;
  f[55] = 0.5*t66;
  vec t69 = t61 + t62;
  f[56] = -1.7320508075688772*t69;
  vec t70 = t64 + t65;
  f[57] = fmadd(splat(-0.5), t58, -1.5811388300841898*t70);
  f[58] = 0.5*t69;
  vec t71 = decay(-sqrt_14*distance);
  vec t72 = decay(sqrt_14*t4);
  vec t73 = t71 - t72;
  f[59] = -1.8708286933869707*t73;
  vec t74 = t3*t61;
  vec t75 = t4*t62;
  f[60] = fmadd(splat(-0.5), t63, -1.7320508075688772*(t74 - t75));
  f[61] = 0.5*t73;
  vec t76 = t71 + t72;
  f[62] = -1.8708286933869707*t76;
  vec t77 = t15*t15;
  vec t78 = t18*t18;
  f[63] = -2.0*(t77 - t78);
  f[64] = 0.5*t60;
  f[65] = 0.5*(t56 + t57);
  f[66] = 0.5*t46;
  f[67] = 0.5*t70;
  f[68] = 0.5*(t67 + t68);
  f[69] = 0.5*t76;
  f[70] = 0.5*(t74 + t75);
  f[71] = 0.5*(t77 + t78);
 }
}

/* Their sums. w(i) is the weight that term i of `phase_current_profiles` folds. */
AOUP_INLINE void AOUP_NAME(phase_current_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  vec t0 = fmadd(w(5), f[4], fmadd(w(3), f[3], fmadd(w(2), f[2], fmadd(w(1), f[1], w(0)*f[0]))));
  vec t1 = fmadd(w(7), f[8], fmadd(w(4), f[7], fmadd(w(8), f[6], fmadd(w(6), f[5], t0))));
  profile[0] = fmadd(w(9), f[9], t1);
  vec t2 = fmadd(w(13), f[13], fmadd(w(12), f[12], fmadd(w(11), f[11], w(10)*f[10])));
  vec t3 = fmadd(w(17), f[17], fmadd(w(16), f[16], fmadd(w(15), f[15], fmadd(w(14), f[14], t2))));
  profile[1] = fmadd(w(19), f[19], fmadd(w(18), f[18], t3));
  vec t4 = fmadd(w(23), f[23], fmadd(w(22), f[22], fmadd(w(21), f[21], w(20)*f[20])));
  profile[2] = fmadd(w(25), f[25], fmadd(w(24), f[24], t4)) + w(26);
  vec t5 = fmadd(w(30), f[29], fmadd(w(29), f[28], fmadd(w(28), f[27], w(27)*f[26])));
  vec t6 = fmadd(w(31), f[33], fmadd(w(35), f[32], fmadd(w(33), f[31], fmadd(w(32), f[30], t5))));
  profile[3] = fmadd(w(36), f[35], fmadd(w(34), f[34], t6));
  vec t7 = fmadd(w(40), f[22], fmadd(w(39), f[38], fmadd(w(38), f[37], w(37)*f[36])));
  vec t8 = fmadd(w(44), f[23], fmadd(w(43), f[24], fmadd(w(42), f[21], fmadd(w(41), f[20], t7))));
  profile[4] = fmadd(w(45), f[25], t8);
  vec t9 = fmadd(w(49), f[42], fmadd(w(48), f[41], fmadd(w(47), f[40], w(46)*f[39])));
  vec t10 = fmadd(w(54), f[5], fmadd(w(53), f[2], fmadd(w(52), f[1], fmadd(w(50), f[3], t9))));
  vec t11 = fmadd(w(55), f[7], fmadd(w(51), f[0], fmadd(w(57), f[6], fmadd(w(56), f[4], t10))));
  profile[5] = fmadd(w(59), f[9], fmadd(w(58), f[8], t11));
  vec t12 = fmadd(w(63), f[12], fmadd(w(62), f[45], fmadd(w(61), f[44], w(60)*f[43])));
  vec t13 = fmadd(w(67), f[15], fmadd(w(66), f[11], fmadd(w(65), f[10], fmadd(w(64), f[16], t12))));
  profile[6] = fmadd(w(71), f[19], fmadd(w(70), f[17], fmadd(w(69), f[14], fmadd(w(68), f[18], t13))));
  vec t14 = fmadd(w(75), f[28], fmadd(w(74), f[48], fmadd(w(73), f[47], w(72)*f[46])));
  vec t15 = fmadd(w(80), f[32], fmadd(w(79), f[30], fmadd(w(78), f[27], fmadd(w(76), f[31], t14))));
  profile[7] = fmadd(w(83), f[35], fmadd(w(82), f[34], fmadd(w(81), f[33], fmadd(w(77), f[26], t15))));
  vec t16 = fmadd(w(87), f[21], fmadd(w(86), f[37], fmadd(w(85), f[50], w(84)*f[49])));
  vec t17 = fmadd(w(91), f[23], fmadd(w(90), f[20], fmadd(w(89), f[36], fmadd(w(88), f[24], t16))));
  profile[8] = fmadd(w(92), f[25], t17);
  vec t18 = fmadd(w(96), f[41], fmadd(w(95), f[53], fmadd(w(94), f[52], w(93)*f[51])));
  vec t19 = fmadd(w(101), f[1], fmadd(w(100), f[40], fmadd(w(98), f[5], fmadd(w(97), f[2], t18))));
  vec t20 = fmadd(w(104), f[0], fmadd(w(99), f[39], fmadd(w(103), f[6], fmadd(w(102), f[4], t19))));
  profile[9] = fmadd(w(107), f[9], fmadd(w(106), f[8], fmadd(w(105), f[7], t20)));
  vec t21 = fmadd(w(111), f[11], fmadd(w(110), f[44], fmadd(w(109), f[55], w(108)*f[54])));
  vec t22 = fmadd(w(115), f[10], fmadd(w(114), f[43], fmadd(w(113), f[18], fmadd(w(112), f[15], t21))));
  profile[10] = fmadd(w(118), f[19], fmadd(w(117), f[17], fmadd(w(116), f[14], t22)));
  vec t23 = fmadd(w(122), f[27], fmadd(w(121), f[47], fmadd(w(120), f[57], w(119)*f[56])));
  vec t24 = fmadd(w(126), f[26], fmadd(w(125), f[46], fmadd(w(124), f[32], fmadd(w(123), f[30], t23))));
  profile[11] = fmadd(w(129), f[35], fmadd(w(128), f[34], fmadd(w(127), f[33], t24)));
  vec t25 = fmadd(w(133), f[20], fmadd(w(132), f[36], fmadd(w(131), f[49], w(130)*f[58])));
  profile[12] = fmadd(w(135), f[25], fmadd(w(134), f[23], t25));
  vec t26 = fmadd(w(139), f[40], fmadd(w(138), f[52], fmadd(w(137), f[60], w(136)*f[59])));
  vec t27 = fmadd(w(143), f[51], fmadd(w(142), f[6], fmadd(w(141), f[4], fmadd(w(140), f[1], t26))));
  vec t28 = fmadd(w(147), f[8], fmadd(w(146), f[7], fmadd(w(145), f[0], fmadd(w(144), f[39], t27))));
  profile[13] = fmadd(w(148), f[9], t28);
  vec t29 = fmadd(w(152), f[10], fmadd(w(151), f[43], fmadd(w(150), f[54], w(149)*f[61])));
  profile[14] = fmadd(w(155), f[19], fmadd(w(154), f[17], fmadd(w(153), f[14], t29)));
  vec t30 = fmadd(w(159), f[26], fmadd(w(158), f[46], fmadd(w(157), f[56], w(156)*f[62])));
  profile[15] = fmadd(w(162), f[35], fmadd(w(161), f[34], fmadd(w(160), f[33], t30)));
  vec t31 = fmadd(w(166), f[39], fmadd(w(165), f[51], fmadd(w(164), f[59], w(163)*f[63])));
  profile[16] = fmadd(w(170), f[9], fmadd(w(169), f[8], fmadd(w(168), f[7], fmadd(w(167), f[0], t31))));
  vec t32 = fmadd(w(174), f[65], fmadd(w(173), f[64], fmadd(w(172), f[50], w(171)*f[49])));
  vec t33 = fmadd(w(178), f[38], fmadd(w(177), f[37], fmadd(w(176), f[36], fmadd(w(175), f[66], t32))));
  vec t34 = fmadd(w(182), f[24], fmadd(w(181), f[21], fmadd(w(180), f[20], fmadd(w(179), f[22], t33))));
  profile[17] = fmadd(w(184), f[25], fmadd(w(183), f[23], t34));
  vec t35 = fmadd(w(188), f[64], fmadd(w(187), f[68], fmadd(w(186), f[67], w(185)*f[58])));
  vec t36 = fmadd(w(192), f[50], fmadd(w(191), f[49], fmadd(w(190), f[22], fmadd(w(189), f[38], t35))));
  vec t37 = fmadd(w(196), f[36], fmadd(w(195), f[24], fmadd(w(194), f[21], fmadd(w(193), f[37], t36))));
  profile[18] = fmadd(w(199), f[25], fmadd(w(198), f[23], fmadd(w(197), f[20], t37)));
  vec t38 = fmadd(w(203), f[50], fmadd(w(202), f[67], fmadd(w(201), f[70], w(200)*f[69])));
  vec t39 = fmadd(w(207), f[58], fmadd(w(206), f[24], fmadd(w(205), f[21], fmadd(w(204), f[37], t38))));
  vec t40 = fmadd(w(211), f[23], fmadd(w(210), f[20], fmadd(w(209), f[36], fmadd(w(208), f[49], t39))));
  profile[19] = fmadd(w(212), f[25], t40);
  vec t41 = fmadd(w(216), f[49], fmadd(w(215), f[58], fmadd(w(214), f[69], w(213)*f[71])));
  profile[20] = fmadd(w(220), f[25], fmadd(w(219), f[23], fmadd(w(218), f[20], fmadd(w(217), f[36], t41))));
#undef w
}

AOUP_APART void AOUP_NAME(phase_current_sums)(const double *weights, const void *basis, void *profiles, int width) {
  const weight_source from = {1, weights, NULL, NULL, NULL, NULL};
  for (int v = 0; v < width; v++) {
    vec profile[21];
    AOUP_NAME(phase_current_sum)(from, (const vec *)basis + v * 72, profile);
    AOUP_WRITE_OUT for (int k = 0; k < 21; k++) ((vec *)profiles)[k * AOUP_BLOCK + v] = profile[k];
  }
}

AOUP_APART void AOUP_NAME(phase_current_per_point_sums)(
    const void *constants, int apart, const double *eps, const void *basis, void *profiles) {
  for (int v = 0; v < AOUP_BLOCK; v++) {
    vec profile[21], powers[9];
    const weight_source from = {0, NULL, phase_current_profiles, NULL, (const vec *)constants + v * apart, powers};
    raise_eps_written_out(eps + v * AOUP_LANES, 9, powers);
    AOUP_NAME(phase_current_sum)(from, (const vec *)basis + v * 72, profile);
    AOUP_WRITE_OUT for (int k = 0; k < 21; k++) ((vec *)profiles)[k * AOUP_BLOCK + v] = profile[k];
  }
}
