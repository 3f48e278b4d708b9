/* Written by `aoup generate two-walls --order 8`. Do not edit.
   The arithmetic of two_walls.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 1, powers = 9, position = 1, direction = -1, mirrored = 1, soft = 0
#define AOUP_FIXED NULL

/* The recurrence at given sizes, in 560 operations. A_n_m and B_n_m are the amplitudes
   that the boundary conditions fix at order n in mode m, and D_m is their determinant. */
AOUP_EMITTED void AOUP_NAME(solve_moments)(const void *parameters, void *constants) {
  AOUP_MAY_FUSE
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
  vec A_2_2 = -(t8*t7 + t10)/D_2;
  vec t17 = 0.5*A_2_2;
  vec t18 = 0.25*A_1_1;
  vec t19 = -A_2_2;
  vec t20 = t13 + 1.0;
  vec t21 = -t20;
  vec t22 = 0.5*t2;
  vec t23 = 0.5*t20;
  vec t24 = t8*t22 + A_2_2*t23;
  vec t25 = decay(-sqrt_6*half_width);
  vec t26 = t25*t25;
  vec t27 = t26 + 1.0;
  vec D_3 = -1.224744871391589*t27;
  vec A_3_3 = -(t18*D_1 + t19*t21 + t24)/D_3;
  vec t30 = -1.224744871391589*A_3_3;
  vec t31 = -t26 + 1.0;
  vec t32 = -1.224744871391589*t31;
  vec t33 = 0.5*t14;
  vec t34 = 0.5*t31;
  vec t35 = t18*t9 + t19*t33 + A_3_3*t34;
  vec t36 = t1*t1;
  vec t37 = -t36 + 1.0;
  vec D_4 = -sqrt_2*t37;
  vec A_4_4 = -(t5*t7 + t17*D_2 + t30*t32 + t35)/D_4;
  c[0] = 64.0*A_4_4;
  vec t40 = 7.3484692283495345*A_3_3;
  vec t41 = t40 - 9.797958971132712*A_3_3;
  c[1] = 7.3484692283495345*t41;
  c[10] = 4.0*A_2_2;
  c[35] = c[10];
  vec t43 = c[10] - 6.0*A_2_2;
  c[6] = 2.0*t43;
  c[31] = c[6];
  vec t45 = c[6] - 3.0*t43;
  c[2] = 2.0*t45;
  c[27] = c[2];
  c[16] = sqrt_2*A_1_1;
  vec t48 = c[16] - sqrt_8*A_1_1;
  c[13] = 0.7071067811865476*t48;
  vec t50 = c[13] - sqrt_2*t48;
  c[8] = 0.7071067811865476*t50;
  vec t52 = c[8] - sqrt_2*t50;
  c[3] = 0.7071067811865476*t52;
  c[4] = 14.696938456699069*A_3_3;
  vec t54 = 3.0*t41;
  c[29] = 18.0*A_3_3;
  vec t56 = -0.3535533905932738*t48;
  c[38] = 0.5*t48;
  vec t58 = t11*t1;
  vec t59 = -0.7071067811865476*t58 - 0.5*t2;
  vec A_2_0 = -t10/half_width;
  c[21] = A_2_0;
  vec A_3_1 = -(c[38]*t59 + c[10]*t21 + (c[16]*t22 + A_2_0 + 4.0*t24))/D_1;
  c[42] = A_3_1;
  vec t62 = c[38] + sqrt_2*(A_3_1 + 1.5*A_1_1) + t48;
  vec t63 = -0.5*t62;
  vec t64 = t56 + sqrt_2*(t63 - 0.4714045207910317*A_1_1) + t56;
  vec t65 = -0.25*t64;
  vec t66 = 0.125*t48;
  vec t67 = 0.5*t43;
  vec t68 = 0.7071067811865476*t58 - 0.5*t6;
  vec t69 = t11*t13;
  vec t70 = t69 - 0.5*t14;
  vec t71 = -0.5*t58;
  vec t72 = c[38]*t71;
  vec t73 = t63*t7 + t56*t68 + t67*t70 + t40*t32 + (A_3_1*t9 + t72 + c[10]*t33 + 6.0*t35);
  vec A_4_2 = -t73/D_2;
  vec t75 = t67 + 2.0*(A_4_2 + c[10]) + c[6];
  vec t76 = -0.5*t75;
  vec t77 = -0.5*t43;
  vec t78 = -t69 - 0.5*t20;
  vec t79 = 0.5*t41;
  vec t80 = t11*t26;
  vec t81 = -1.224744871391589*t80 - 0.5*t27;
  vec t82 = 11.313708498984761*A_4_4;
  vec t83 = t36 + 1.0;
  vec t84 = -sqrt_2*t83;
  vec t85 = 0.5*t58;
  vec t86 = 0.5*t69;
  vec t87 = 0.5*t27;
  vec t88 = t63*t22 + t56*t85 + (A_4_2*t23 + t67*t86) + t40*t87;
  vec t89 = 0.5*t83;
  vec t90 = t65*D_1 + t66*t59 + (t76*t21 + t77*t78) + t79*t81 + t82*t84 + (t88 + 8.0*(t5*t22 + t17*t23 + t30*t87 + A_4_4*t89));
  vec A_5_3 = -t90/D_3;
  vec t92 = t54 + sqrt_6*(c[29] + 6.0*A_5_3) - 18.0*t41;
  vec t93 = 14.696938456699069*t41 + sqrt_6*(c[4] + 2.0*t92) - 44.090815370097204*t41;
  c[5] = 0.16666666666666666*(18.0*t41 + 1.224744871391589*t93 - 36.0*t41);
  vec t95 = -8.0*t43;
  vec t96 = c[6] + 2.0*(c[10] + 4.0*A_4_2) + t95;
  c[36] = 0.5*t96;
  vec t98 = t45 + 2.0*(c[36] - 3.0*t75) - 0.5*t45;
  vec t99 = c[6] + t98;
  vec t100 = -8.0*t45;
  vec t101 = c[2] + 2.0*t99 + t100;
  vec t102 = 4.0*t45 + 2.0*t101 + t100;
  c[7] = 0.25*t102;
  c[17] = 0.5*(t48 + sqrt_8*A_3_1 - 2.0*t48);
  vec t105 = -0.5*t50;
  vec t106 = t50 + sqrt_2*(c[17] - 2.0*t62) + t105;
  vec t107 = t50 + t106 - 2.0*t50;
  c[14] = 0.5*t107;
  c[33] = 0.5*t50;
  c[39] = 0.3535533905932738*t106;
  vec t111 = c[39] + 0.75*t48;
  vec t112 = c[33] + sqrt_2*t111 + t50;
  vec t113 = c[14] - 2.0*t112;
  vec t114 = -0.5*t52;
  vec t115 = t52 + sqrt_2*t113 + t114;
  vec t116 = t52 + t115 - 2.0*t52;
  c[9] = 0.5*t116;
  c[11] = 0.25*(4.0*t43 + 2.0*t96 + t95);
  vec t119 = t11*(-half_width);
  vec t120 = t119*t1;
  vec t121 = -0.7071067811865476*t120 + t71;
  vec A_4_0 = -(0.7071067811865476*(c[17] - 0.5*t48)*t9 + t72 + 2.0*A_2_2*t33)/half_width;
  c[22] = A_4_0;
  vec t123 = c[39]*t59 + c[33]*t121 + (c[36]*t21 + c[6]*t78) + c[29]*D_3 + (c[17]*t22 + c[13]*t85 + c[10]*t23 + A_4_0 + 4.0*t88);
  vec A_5_1 = -t123/D_1;
  c[43] = A_5_1;
  vec t125 = t111 + sqrt_2*(A_5_1 - 1.5*t64) + sqrt_2*t112 + 0.3535533905932738*t50;
  vec t126 = -0.5*t125;
  vec t127 = -0.5*t112;
  vec t128 = -0.3535533905932738*t50;
  vec t129 = 0.25*t98;
  vec t130 = 0.5*t45;
  vec t131 = t119*t13;
  vec t132 = t126*t7 + t127*t68 + t128*(0.7071067811865476*t120 + t85) + (t129*t70 + t130*(t131 + t86));
  vec t133 = 0.5*t92;
  vec t134 = 3.6742346141747673*t41;
  vec t135 = 48.0*A_4_4;
  vec t136 = -0.5*t120;
  vec t137 = c[33]*t136;
  vec t138 = -0.5*t69;
  vec t139 = -0.5*t80;
  vec t140 = 0.5*t37;
  vec t141 = t65*t9 + t66*t71 + (t76*t33 + t77*t138) + (A_5_3*t34 + t79*t139) + t82*t140;
  vec t142 = A_5_1*t9 + c[39]*t71 + t137 + (c[36]*t33 + c[6]*t138) + c[29]*t34 + 6.0*t141;
  vec t143 = t132 + (t133*t32 + t134*(1.224744871391589*t80 - 0.5*t31)) + t135*D_4 + t142;
  vec A_6_2 = -t143/D_2;
  vec t145 = -2.0*t45;
  vec t146 = t99 + 2.0*(c[11] + 4.0*A_6_2) - 2.0*t101 + t145;
  c[12] = 0.25*(t101 + 2.0*t146 - t102 + t145);
  vec t148 = 0.7071067811865476*t106 + sqrt_8*A_5_1 - sqrt_2*t107 - 0.7071067811865476*t50;
  c[18] = 0.5*t148;
  vec t150 = t113 + sqrt_2*(c[18] - 2.0*t125) - 0.3535533905932738*t115;
  vec t151 = 0.7071067811865476*t115 + t150 - sqrt_2*t116 - 0.7071067811865476*t52;
  c[15] = 0.5*t151;
  c[40] = 0.3535533905932738*t150;
  c[34] = 0.3535533905932738*t115;
  c[28] = 0.5*t52;
  vec t156 = t119*(-0.6666666666666666*half_width)*t1;
  c[37] = 0.5*t146;
  c[32] = 0.5*t101;
  vec t159 = c[40]*t59 + c[34]*t121 + c[28]*(-0.7071067811865476*t156 + t136) + (c[37]*t21 + c[32]*t78 + c[2]*(-t131 + t138));
  c[30] = 0.25*t93;
  c[26] = 9.0*t41;
  c[25] = 90.50966799187809*A_4_4;
  vec t163 = 0.5*t120;
  vec t164 = c[14] + t105;
  vec t165 = 0.7071067811865476*(c[18] - 0.7071067811865476*t164)*t9 + 0.7071067811865476*t164*t71;
  vec A_6_0 = -(t165 + t137 + (0.5*(c[11] - t43)*t33 + t43*t138) + 6.0*A_3_3*t34)/half_width;
  c[23] = A_6_0;
  vec t167 = c[18]*t22 + c[14]*t85 + c[8]*t163 + (c[11]*t23 + c[6]*t86) + c[4]*t87 + A_6_0;
  vec t168 = t126*t22 + t127*t85 + t128*t163 + (A_6_2*t23 + t129*t86 + t130*(0.5*t131));
  vec t169 = t159 + (c[30]*D_3 + c[26]*t81) + c[25]*t84 + (t167 + 4.0*(t168 + (t133*t87 + t134*(0.5*t80)) + t135*t89));
  vec A_7_1 = -t169/D_1;
  c[44] = A_7_1;
  c[19] = 0.5*(0.7071067811865476*t150 + sqrt_8*A_7_1 - sqrt_2*t151 - 0.5*t116);
  vec t172 = c[9] + t114;
  vec t173 = c[15] - 0.7071067811865476*t172;
  vec t174 = 0.7071067811865476*(c[19] - 0.7071067811865476*t173)*t9 + 0.7071067811865476*t173*t71;
  vec t175 = c[7] - t45;
  vec t176 = t174 + 0.7071067811865476*t172*t136 + c[28]*(-0.5*t156) + (0.5*(c[12] - 0.5*t175)*t33 + 0.5*t175*t138 + t45*(-0.5*t131));
  vec t177 = t176 + (0.408248290463863*(c[5] - 3.0*t41)*t34 + t54*t139) + 22.627416997969522*A_4_4*t140;
  vec A_8_0 = -t177/half_width;
  c[24] = A_8_0;
  c[20] = splat(1.0);
}

/* The recurrence at given sizes, in 997 operations. A_n_m and B_n_m are the amplitudes
   that the boundary conditions fix at order n in mode m, and D_m is their determinant. */
AOUP_EMITTED void AOUP_NAME(solve_other_modes)(const void *parameters, void *constants) {
  AOUP_MAY_FUSE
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
  vec A_2_2 = -(c[71]*t7 + c[41]*t8)/D_2;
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
  vec A_3_3 = -(c[94]*D_1 + c[91]*t17 + (c[71]*t20 + A_2_2*t21))/D_3;
  c[88] = A_3_3;
  c[135] = 0.75*A_3_3;
  c[122] = -0.05892556509887896*c[41];
  c[119] = 0.5*A_2_2;
  c[116] = -1.224744871391589*A_3_3;
  vec t31 = -t23 + 1.0;
  vec t32 = -1.224744871391589*t31;
  vec t33 = 0.5*t12;
  vec t34 = 0.5*t31;
  vec t35 = c[94]*t8 + c[91]*t33 + A_3_3*t34;
  vec t36 = t2*t2;
  vec t37 = -t36 + 1.0;
  vec D_4 = -sqrt_2*t37;
  vec A_4_4 = -(c[122]*t7 + c[119]*D_2 + c[116]*t32 + t35)/D_4;
  c[113] = A_4_4;
  c[152] = A_4_4;
  c[133] = -sqrt_2*A_4_4;
  vec t41 = t36 + 1.0;
  vec t42 = -sqrt_2*t41;
  vec t43 = 0.5*t24;
  vec t44 = 0.5*t41;
  vec t45 = A_4_4*t44;
  vec t46 = c[122]*t20 + c[119]*t21 + c[116]*t43 + t45;
  vec t47 = decay(-sqrt_10*c[175]);
  vec t48 = t47*t47;
  vec t49 = t48 + 1.0;
  vec D_5 = -1.5811388300841898*t49;
  vec A_5_5 = -(c[139]*D_1 + c[137]*t17 + c[135]*D_3 + c[133]*t42 + t46)/D_5;
  c[131] = A_5_5;
  c[45] = 316.22776601683796*A_5_5;
  c[80] = 11.313708498984761*A_4_4;
  vec t54 = c[80] - 14.142135623730951*A_4_4;
  c[46] = 24.0*t54;
  c[58] = 7.3484692283495345*A_3_3;
  vec t57 = c[58] - 9.797958971132712*A_3_3;
  c[52] = 3.6742346141747673*t57;
  vec t59 = c[52] - 4.898979485566356*t57;
  c[47] = 3.6742346141747673*t59;
  vec t61 = c[35] - 6.0*A_2_2;
  vec t62 = c[31] - 3.0*t61;
  vec t63 = c[27] - 3.0*t62;
  c[48] = 0.5*t63;
  vec t65 = c[16] - sqrt_8*c[41];
  vec t66 = c[13] - sqrt_2*t65;
  vec t67 = c[8] - sqrt_2*t66;
  c[49] = -0.3535533905932738*t67;
  c[50] = 48.0*A_4_4;
  vec t70 = 4.0*t54;
  c[86] = 0.125*t65;
  c[64] = -0.3535533905932738*t65;
  c[72] = -0.5*(c[38] + sqrt_2*(c[42] + 1.5*c[41]) + t65);
  vec t74 = c[64] + sqrt_2*(c[72] - 0.4714045207910317*c[41]) + c[64];
  c[95] = -0.25*t74;
  vec t76 = c[86] + sqrt_2*(c[95] + 0.10416666666666667*c[41]) + 0.08333333333333333*t65;
  c[123] = -0.16666666666666666*t76;
  c[111] = -0.02946278254943948*t65;
  vec t79 = t9*t2;
  vec t80 = 0.7071067811865476*t79 - 0.5*t6;
  c[84] = -0.5*t61;
  c[61] = 0.5*t61;
  vec t83 = t9*t11;
  vec t84 = t83 - 0.5*t12;
  vec t85 = -0.5*t79;
  vec t86 = c[72]*t7 + c[64]*t80 + c[61]*t84 + c[58]*t32 + (c[42]*t8 + c[38]*t85 + c[35]*t33 + 6.0*t35);
  vec A_4_2 = -t86/D_2;
  c[68] = A_4_2;
  vec t88 = c[61] + 2.0*(A_4_2 + c[35]) + c[31];
  c[92] = -0.5*t88;
  vec t90 = c[84] + 2.0*(c[92] - 1.6666666666666667*A_2_2) - t61;
  c[120] = -0.25*t90;
  c[109] = 0.25*t61;
  c[82] = 0.5*t57;
  vec t94 = -0.7071067811865476*t79 - 0.5*t3;
  vec t95 = -t83 - 0.5*t16;
  vec t96 = t9*t23;
  vec t97 = -1.224744871391589*t96 - 0.5*t24;
  vec t98 = 0.5*t79;
  vec t99 = 0.5*t83;
  vec t100 = c[95]*D_1 + c[86]*t94 + (c[92]*t17 + c[84]*t95) + c[82]*t97 + c[80]*t42 + (c[72]*t20 + c[64]*t98 + (A_4_2*t21 + c[61]*t99) + c[58]*t43 + 8.0*t46);
  vec A_5_3 = -t100/D_3;
  c[89] = A_5_3;
  vec t102 = 3.0*t57;
  vec t103 = c[82] + sqrt_6*(A_5_3 + 7.5*A_3_3) + t102;
  c[117] = -0.5*t103;
  c[107] = -0.6123724356957945*t57;
  vec t106 = 1.224744871391589*t96 - 0.5*t31;
  vec t107 = c[123]*t7 + c[111]*t80 + (c[120]*D_2 + c[109]*t84) + (c[117]*t32 + c[107]*t106);
  c[105] = 0.5*t54;
  c[144] = c[105];
  vec t109 = t9*t36;
  vec t110 = sqrt_2*t109 - 0.5*t37;
  vec t111 = c[105]*t110;
  c[103] = 15.811388300841896*A_5_5;
  vec t113 = -t48 + 1.0;
  vec t114 = -1.5811388300841898*t113;
  vec t115 = -0.5*t83;
  vec t116 = -0.5*t96;
  vec t117 = c[95]*t8 + c[86]*t85 + (c[92]*t33 + c[84]*t115) + (A_5_3*t34 + c[82]*t116);
  vec t118 = 0.5*t37;
  vec t119 = t117 + c[80]*t118;
  vec t120 = 0.5*t113;
  vec t121 = c[139]*t8 + c[137]*t33 + c[135]*t34 + c[133]*t118 + A_5_5*t120;
  vec A_6_4 = -(t107 + t111 + c[103]*t114 + (t119 + 10.0*t121))/D_4;
  c[114] = A_6_4;
  vec t123 = t70 + sqrt_8*(c[50] + 8.0*A_6_4) - 32.0*t54;
  vec t124 = 33.94112549695428*t54 + sqrt_8*(c[25] + 3.0*t123) - 135.7645019878171*t54;
  c[51] = 0.25*t124;
  vec t126 = 3.0*t59;
  c[59] = 0.5*(t102 + sqrt_6*(c[29] + 6.0*A_5_3) - 18.0*t57);
  vec t128 = t59 + sqrt_6*(c[59] - 4.0*t103) - 0.5*t59;
  vec t129 = c[26] + 1.224744871391589*t128;
  vec t130 = t126 + sqrt_6*t129 - 18.0*t59;
  c[53] = 0.5*t130;
  c[54] = 0.5*t62;
  c[78] = -0.5*t62;
  c[62] = 0.25*(t62 + 2.0*(c[36] - 3.0*t88) + c[78]);
  vec t135 = c[62] + c[31];
  vec t136 = c[54] + 2.0*t135 + c[27];
  vec t137 = c[32] - 3.0*t136;
  vec t138 = t63 + 2.0*t137 - 0.5*t63;
  c[55] = 0.25*t138;
  c[56] = -0.3535533905932738*t66;
  vec t141 = c[34] + 0.75*t66;
  vec t142 = c[28] + sqrt_2*t141 + t67;
  c[57] = -0.5*t142;
  vec t144 = c[39] + 0.75*t65;
  vec t145 = c[33] + sqrt_2*t144 + t66;
  c[65] = -0.5*t145;
  vec t147 = c[65] - 0.23570226039551584*t65;
  c[73] = -0.5*(t144 + sqrt_2*(c[43] - 1.5*t74) + sqrt_2*t145 + 0.3535533905932738*t66);
  vec t149 = c[56] + sqrt_2*t147 + c[56];
  vec t150 = t147 + sqrt_2*(c[73] - 1.3333333333333333*t76) + 0.7071067811865476*t149 - 0.125*t66;
  c[96] = -0.25*t150;
  c[87] = -0.25*t149;
  c[79] = 0.125*t66;
  vec t154 = t9*(-c[175]);
  vec t155 = t154*t2;
  vec t156 = 0.7071067811865476*t155 + t98;
  vec t157 = t154*t11;
  vec t158 = t157 + t99;
  vec t159 = c[73]*t7 + c[65]*t80 + c[56]*t156 + (c[62]*t84 + c[54]*t158) + (c[59]*t32 + c[52]*t106);
  vec t160 = -0.5*t155;
  vec t161 = c[43]*t8 + c[39]*t85 + c[33]*t160 + (c[36]*t33 + c[31]*t115) + c[29]*t34 + 6.0*t119;
  vec A_6_2 = -(t159 + c[50]*D_4 + t161)/D_2;
  c[69] = A_6_2;
  vec t163 = t135 + 2.0*(A_6_2 - 2.0*t90) + 2.0*t136 + c[54];
  c[93] = -0.5*t163;
  c[85] = -0.5*t136;
  vec t166 = c[96]*D_1 + c[87]*t94 + c[79]*(-0.7071067811865476*t155 + t85) + (c[93]*t17 + c[85]*t95 + c[78]*(-t157 + t115));
  c[83] = 0.2041241452319315*t128;
  c[77] = 0.5*t59;
  vec t169 = t154*t23;
  c[81] = 0.5*t123;
  c[76] = 5.656854249492381*t54;
  vec t172 = -sqrt_2*t109 - 0.5*t41;
  vec t173 = t166 + (c[83]*t97 + c[77]*(-1.224744871391589*t169 + t116)) + (c[81]*t42 + c[76]*t172);
  c[75] = 100.0*A_5_5;
  vec t175 = 0.5*t155;
  vec t176 = 0.5*t157;
  vec t177 = c[73]*t20 + c[65]*t98 + c[56]*t175 + (A_6_2*t21 + c[62]*t99 + c[54]*t176);
  vec t178 = 0.5*t96;
  vec t179 = c[123]*t20 + c[111]*t98 + (c[120]*t21 + c[109]*t99) + (c[117]*t43 + c[107]*t178);
  vec t180 = 0.5*t109;
  vec t181 = 0.5*t49;
  vec t182 = t179 + (A_6_4*t44 + c[105]*t180) + c[103]*t181;
  vec t183 = t173 + c[75]*D_5 + (t177 + (c[59]*t43 + c[52]*t178) + c[50]*t44 + 8.0*t182);
  vec A_7_3 = -t183/D_3;
  c[90] = A_7_3;
  c[60] = 0.5*(t129 + sqrt_6*(c[30] + 6.0*A_7_3) - sqrt_6*t130 - 3.6742346141747673*t59);
  c[63] = 0.25*(t137 + 2.0*(c[37] - 3.0*t163) - 0.25*t138);
  vec t187 = c[40] - 1.5*t149;
  vec t188 = t141 + sqrt_2*t187 + sqrt_2*t142 + 0.3535533905932738*t67;
  c[66] = -0.5*t188;
  c[74] = -0.5*(t187 + sqrt_2*(c[44] - 1.5*t150) + sqrt_2*t188 + 0.5*t142);
  vec t191 = t154*(-0.6666666666666666*c[175]);
  vec t192 = t191*t2;
  vec t193 = c[74]*t7 + c[66]*t80 + c[57]*t156 + c[49]*(0.7071067811865476*t192 + t175);
  vec t194 = 1.224744871391589*t169 + t178;
  vec t195 = t193 + (c[63]*t84 + c[55]*t158 + c[48]*(t191*t11 + t176)) + (c[60]*t32 + c[53]*t106 + c[47]*t194);
  vec t196 = -0.5*t157;
  vec t197 = c[44]*t8 + c[40]*t85 + c[34]*t160 + c[28]*(-0.5*t192) + (c[37]*t33 + c[32]*t115 + c[27]*t196);
  vec t198 = c[96]*t8 + c[87]*t85 + c[79]*t160 + (c[93]*t33 + c[85]*t115 + c[78]*t196);
  vec t199 = -0.5*t109;
  vec t200 = t198 + (A_7_3*t34 + c[83]*t116 + c[77]*(-0.5*t169)) + (c[81]*t118 + c[76]*t199);
  vec t201 = t200 + c[75]*t120;
  vec t202 = t195 + (c[51]*D_4 + c[46]*t110) + c[45]*t114 + (t197 + (c[30]*t34 + c[26]*t116) + c[25]*t118 + 6.0*t201);
  vec A_8_2 = -t202/D_2;
  c[70] = A_8_2;
  c[158] = -0.001473139127471974*c[41];
  c[156] = 0.041666666666666664*A_2_2;
  c[154] = -0.30618621784789724*A_3_3;
  c[150] = -1.5811388300841898*A_5_5;
  vec t208 = decay(-sqrt_12*c[175]);
  vec t209 = t208*t208;
  vec t210 = -t209 + 1.0;
  vec D_6 = -1.7320508075688772*t210;
  vec A_6_6 = -(c[158]*t7 + c[156]*D_2 + c[154]*t32 + A_4_4*D_4 + c[150]*t114 + t121)/D_6;
  c[148] = A_6_6;
  c[97] = 180.0*A_6_6;
  vec t214 = c[103] - 18.973665961010276*A_5_5;
  c[98] = 7.905694150420948*t214;
  vec t216 = c[76] - 7.0710678118654755*t54;
  c[99] = 0.5*t216;
  c[100] = -0.6123724356957945*t59;
  c[101] = 0.25*t62;
  c[102] = -0.02946278254943948*t66;
  vec t221 = 5.0*t214;
  vec t222 = c[111] + sqrt_2*(c[123] - 0.017677669529663688*c[41]) - 0.01473139127471974*t65;
  c[140] = -0.125*t222;
  c[130] = 0.005208333333333333*t65;
  vec t225 = c[109] + 2.0*(c[120] + c[119]) + 0.3333333333333333*t61;
  c[138] = -0.16666666666666666*t225;
  c[129] = -0.08333333333333333*t61;
  vec t228 = c[107] + sqrt_6*(c[117] - 3.6742346141747673*A_3_3) - 1.8371173070873836*t57;
  c[136] = -0.25*t228;
  c[128] = 0.375*t57;
  vec t231 = c[140]*D_1 + c[130]*t94 + (c[138]*t17 + c[129]*t95) + (c[136]*D_3 + c[128]*t97);
  vec t232 = c[105] + sqrt_8*(A_6_4 + 12.0*A_4_4) + t70;
  c[134] = -0.5*t232;
  c[127] = -0.7071067811865476*t54;
  c[126] = 0.5*t214;
  vec t236 = t9*t48;
  vec t237 = t231 + (c[134]*t42 + c[127]*t172) + c[126]*(-1.5811388300841898*t236 - 0.5*t49);
  c[125] = 20.784609690826528*A_6_6;
  vec t239 = t209 + 1.0;
  vec t240 = -1.7320508075688772*t239;
  vec t241 = c[158]*t20 + c[156]*t21 + c[154]*t43 + t45 + c[150]*t181 + A_6_6*(0.5*t239);
  vec A_7_5 = -(t237 + c[125]*t240 + (t182 + 12.0*t241))/D_5;
  c[132] = A_7_5;
  c[104] = 0.5*(t221 + sqrt_10*(c[75] + 10.0*A_7_5) - 50.0*t214);
  c[106] = 0.1767766952966369*(t216 + sqrt_8*(c[81] - 5.0*t232) - 0.5*t216);
  vec t245 = c[83] + 3.75*t57;
  vec t246 = c[77] + sqrt_6*t245 + t126;
  c[108] = -0.5*t246;
  vec t248 = c[85] - 0.8333333333333334*t61;
  vec t249 = c[78] + 2.0*t248 - t62;
  c[110] = -0.25*t249;
  vec t251 = c[87] + 0.052083333333333336*t65;
  vec t252 = c[79] + sqrt_2*t251 + 0.08333333333333333*t66;
  c[112] = -0.16666666666666666*t252;
  vec t254 = t251 + sqrt_2*(c[96] - 1.25*t222) + 0.4714045207910317*t252 + 0.02946278254943948*t66;
  c[124] = -0.16666666666666666*t254;
  c[121] = -0.25*(t248 + 2.0*(c[93] - 1.6666666666666667*t225) + t249 - 0.25*t62);
  vec t257 = c[124]*t7 + c[112]*t80 + c[102]*t156 + (c[121]*D_2 + c[110]*t84 + c[101]*t158);
  c[118] = -0.5*(t245 + sqrt_6*(A_7_3 - 2.5*t228) + sqrt_6*t246 + 0.6123724356957945*t59);
  vec t259 = t257 + (c[118]*t32 + c[108]*t106 + c[100]*t194) + (c[106]*t110 + c[99]*(sqrt_2*(t154*t36) + t180));
  vec t260 = 1.5811388300841898*t236 - 0.5*t113;
  vec t261 = c[140]*t8 + c[130]*t85 + (c[138]*t33 + c[129]*t115) + (c[136]*t34 + c[128]*t116);
  vec t262 = 0.5*t210;
  vec t263 = t261 + (c[134]*t118 + c[127]*t199) + (A_7_5*t120 + c[126]*(-0.5*t236)) + c[125]*t262;
  vec A_8_4 = -(t259 + (c[104]*t114 + c[98]*t260) + c[97]*D_6 + (t201 + 10.0*t263))/D_4;
  c[115] = A_8_4;
  c[166] = 0.00017361111111111112*c[41];
  c[165] = -0.008333333333333333*A_2_2;
  c[164] = 0.09375*A_3_3;
  c[163] = -0.4714045207910317*A_4_4;
  c[162] = 1.25*A_5_5;
  c[161] = -1.7320508075688772*A_6_6;
  vec t271 = c[166]*D_1 + c[165]*t17 + c[164]*D_3 + c[163]*t42 + c[162]*D_5 + c[161]*t240;
  vec t272 = decay(-sqrt_14*c[175]);
  vec t273 = t272*t272;
  vec D_7 = -1.8708286933869707*(t273 + 1.0);
  vec A_7_7 = -(t271 + t241)/D_7;
  c[160] = A_7_7;
  c[141] = 26.19160170741759*A_7_7;
  c[142] = 0.5*(c[125] - 24.24871130596428*A_6_6);
  c[143] = -0.7905694150420949*t214;
  c[145] = -0.15309310892394862*t57;
  c[146] = 0.020833333333333332*t61;
  c[147] = -0.000736569563735987*t65;
  vec t282 = c[130] + sqrt_2*(c[140] + 0.0024305555555555556*c[41]) + 0.0020833333333333333*t65;
  c[159] = -0.1*t282;
  c[157] = -0.125*(c[129] + 2.0*(c[138] - 0.11666666666666667*A_2_2) + c[129]);
  c[155] = -0.16666666666666666*(c[128] + sqrt_6*(c[136] + 1.3125*A_3_3) + 0.75*t57);
  vec t286 = c[159]*t7 + c[147]*t80 + (c[157]*D_2 + c[146]*t84) + (c[155]*t32 + c[145]*t106);
  c[153] = -0.25*(c[127] + sqrt_8*(c[134] - 6.599663291074443*A_4_4) - sqrt_8*t54);
  c[151] = -0.5*(c[126] + sqrt_10*(A_7_5 + 17.5*A_5_5) + t221);
  vec t289 = t286 + (c[153]*D_4 + t111) + (c[151]*t114 + c[143]*t260) + c[142]*(1.7320508075688772*(t9*t209) - 0.5*t210);
  vec t290 = -t273 + 1.0;
  vec t291 = -1.8708286933869707*t290;
  vec t292 = c[166]*t8 + c[165]*t33 + c[164]*t34 + c[163]*t118 + c[162]*t120 + c[161]*t262;
  vec t293 = t292 + A_7_7*(0.5*t290);
  vec A_8_6 = -(t289 + c[141]*t291 + (t263 + 14.0*t293))/D_6;
  c[149] = A_8_6;
  c[174] = -1.7537370565142548e-05*c[41];
  c[173] = 0.001388888888888889*A_2_2;
  c[172] = -0.022963966338592295*A_3_3;
  c[171] = 0.16666666666666666*A_4_4;
  c[170] = -0.6588078458684123*A_5_5;
  c[169] = 1.5*A_6_6;
  vec t301 = c[174]*t7 + c[173]*D_2 + c[172]*t32 + c[171]*D_4 + c[170]*t114 + c[169]*D_6;
  c[168] = -1.8708286933869707*A_7_7;
  vec D_8 = -2.0*(-t11*t11 + 1.0);
  vec A_8_8 = -(t301 + c[168]*t291 + t293)/D_8;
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
AOUP_EMITTED void AOUP_NAME(distribution_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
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
  vec t4 = t3 - 2.0*smaller(r, c[175]);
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
  f[23] = 0.5*(t17*t12 + t19*t15);
  f[24] = 0.5*(t27 - t28);
  f[25] = 0.5*(t29 - t30);
  f[26] = 0.5*(t31 - t32);
  vec t33 = decay(-sqrt_12*distance);
  vec t34 = decay(sqrt_12*t4);
  f[27] = 0.5*(t33 + t34);
  vec t35 = t3*t27;
  vec t36 = t4*t28;
  f[28] = 0.5*(t35 + t36);
  f[29] = 0.5*(t11*t2 + t14*t6);
  f[30] = 0.5*(t33 - t34);
  f[31] = 0.5*(t35 - t36);
  vec t37 = decay(-sqrt_14*distance);
  vec t38 = decay(sqrt_14*t4);
  f[32] = 0.5*(t37 + t38);
  f[33] = 0.5*(t3*t33 + t4*t34);
  f[34] = 0.5*(t37 - t38);
  f[35] = 0.5*(t12*t12 + t15*t15);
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

AOUP_APART void AOUP_NAME(distribution_own_sums)(
    const void *constants, int apart, const double *eps, const void *basis, void *profiles) {
  for (int v = 0; v < AOUP_BLOCK; v++) {
    vec profile[9], powers[9];
    const weight_source from = {0, NULL, distribution_profiles, NULL, (const vec *)constants + v * apart, powers};
    own_powers(eps + v * AOUP_LANES, 9, powers);
    AOUP_NAME(distribution_sum)(from, (const vec *)basis + v * 36, profile);
    AOUP_WRITE_OUT for (int k = 0; k < 9; k++) ((vec *)profiles)[k * AOUP_BLOCK + v] = profile[k];
  }
}

/* phase_current: the functions f of position, in 240 operations. */
AOUP_EMITTED void AOUP_NAME(phase_current_basis)(
    const void *constants, int apart, const void *depths, const void *radii, void *basis, int width) {
 AOUP_MAY_FUSE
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
  vec t4 = t3 - 2.0*smaller(r, c[175]);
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
  f[1] = -1.224744871391589*t12 - 0.5*t13;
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
  f[2] = -t20 - 0.5*t23;
  vec t24 = t14*(-0.3333333333333333*distance);
  vec t25 = t24*t1;
  vec t26 = t17*(0.3333333333333333*t4);
  vec t27 = t26*t5;
  vec t28 = t25 - t27;
  vec t29 = t14*t1;
  vec t30 = t17*t5;
  vec t31 = t29 - t30;
  f[3] = -0.7071067811865476*t28 - 0.5*t31;
  vec t32 = t15 - t18;
  f[4] = -t23 - 0.5*t32;
  vec t33 = t3*t1;
  vec t34 = t4*t5;
  vec t35 = t33 - t34;
  f[5] = -0.7071067811865476*t31 - 0.5*t35;
  vec t36 = t1 - t5;
  f[6] = -0.7071067811865476*t35 - 0.5*t36;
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
  f[27] = -1.224744871391589*t44 - 0.5*t37;
  vec t45 = t16 + t19;
  f[28] = -t45 - 0.5*t38;
  vec t46 = t25 + t27;
  f[29] = -0.7071067811865476*t46 - 0.5*t39;
  f[30] = -t38 - 0.5*t40;
  f[31] = -0.7071067811865476*t39 - 0.5*t41;
  f[32] = -0.7071067811865476*t41 - 0.5*t42;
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
  f[40] = -sqrt_2*t52 - 0.5*t7;
  vec t53 = t14*t8;
  vec t54 = t17*t10;
  vec t55 = t53 - t54;
  f[41] = -1.224744871391589*t55 - 0.5*t12;
  vec t56 = t24*t15;
  vec t57 = t26*t18;
  f[42] = -(t56 - t57) - 0.5*t20;
  f[43] = 0.5*t49;
  f[44] = 0.5*t52;
  f[45] = 0.5*t55;
  vec t58 = t47 + t48;
  f[46] = -1.5811388300841898*t58;
  vec t59 = t50 + t51;
  f[47] = -sqrt_2*t59 - 0.5*t43;
  vec t60 = t53 + t54;
  f[48] = -1.224744871391589*t60 - 0.5*t44;
  f[49] = 0.5*t58;
  f[50] = 0.5*t59;
  vec t61 = decay(-sqrt_12*distance);
  vec t62 = decay(sqrt_12*t4);
  vec t63 = t61 - t62;
  f[51] = -1.7320508075688772*t63;
  vec t64 = t3*t47;
  vec t65 = t4*t48;
  vec t66 = t64 - t65;
  f[52] = -1.5811388300841898*t66 - 0.5*t49;
  vec t67 = t14*t2;
  vec t68 = t17*t6;
  f[53] = -sqrt_2*(t67 - t68) - 0.5*t52;
  f[54] = 0.5*t63;
  f[55] = 0.5*t66;
  vec t69 = t61 + t62;
  f[56] = -1.7320508075688772*t69;
  vec t70 = t64 + t65;
  f[57] = -1.5811388300841898*t70 - 0.5*t58;
  f[58] = 0.5*t69;
  vec t71 = decay(-sqrt_14*distance);
  vec t72 = decay(sqrt_14*t4);
  vec t73 = t71 - t72;
  f[59] = -1.8708286933869707*t73;
  vec t74 = t3*t61;
  vec t75 = t4*t62;
  f[60] = -1.7320508075688772*(t74 - t75) - 0.5*t63;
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

AOUP_APART void AOUP_NAME(phase_current_own_sums)(
    const void *constants, int apart, const double *eps, const void *basis, void *profiles) {
  for (int v = 0; v < AOUP_BLOCK; v++) {
    vec profile[21], powers[9];
    const weight_source from = {0, NULL, phase_current_profiles, NULL, (const vec *)constants + v * apart, powers};
    own_powers(eps + v * AOUP_LANES, 9, powers);
    AOUP_NAME(phase_current_sum)(from, (const vec *)basis + v * 72, profile);
    AOUP_WRITE_OUT for (int k = 0; k < 21; k++) ((vec *)profiles)[k * AOUP_BLOCK + v] = profile[k];
  }
}
