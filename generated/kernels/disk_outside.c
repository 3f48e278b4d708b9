/* Written by `aoup generate disk-outside --order 8`. Do not edit.
   The steady state of active particles at the outside of a disk. See aoup_closed_types.h for how these parts make a field. */

#define AOUP_KERNELS "disk_outside_basis.h"
#include "aoup_dispatch.h"

/* The recurrence at given sizes, in 4875 operations. A_n_m and B_n_m are the amplitudes
   that the boundary conditions fix at order n in mode m, and D_m is their determinant. */
AOUP_COLD void series(const double *parameters, double *c) {
    c[421] = parameters[1];
    double t0 = 1.4142135623730951 * parameters[1];
    double t1 = (t0 - 3.6875) / (t0 + 2.3125);
    double t2 = 0.8408964152537145 * parameters[1];
    double t3 = (t2 + 7.135242690016327) * parameters[1] + 15.136135474566862;
    double t4 = 1.0 / parameters[1];
    double t5 = t4 * t4;
    double t6 = 1.0 / square_root(parameters[1]);
    double t7 = t3 * t5 * t6;
    double t8 = chebyshev(wave_2_0, 30, t1) * t7;
    double t9 = -0.5 * t8;
    double t10 = 0.8408964152537145 * t6;
    double t11 = chebyshev(wave_0_0, 34, t1) * t10;
    double t12 = t9 - 0.5 * t11;
    double D_1_1 = -1.4142135623730951 * t12;
    double A_1_1_1 = -1.0 / D_1_1;
    c[416] = A_1_1_1;
    c[7] = 1.3701070754017616e-07 * A_1_1_1;
    double t16 = ((t2 + 32.10859210507347) * parameters[1] + 544.900877084407) * parameters[1];
    double t17 = (t16 + 5394.243473652343) * parameters[1] + 34328.75525631764;
    double t18 = (t17 * parameters[1] + 145644.57378861326) * parameters[1] + 411945.0630758117;
    double t19 = (t18 * parameters[1] + 749029.2366271539) * parameters[1] + 794465.4787890655;
    double t20 = t5 * t4;
    double t21 = t20 * t4;
    double t22 = t21 * t4;
    double t23 = t22 * t4;
    double t24 = t23 * t4;
    double t25 = t24 * t4;
    double t26 = t25 * t4;
    double t27 = chebyshev(wave_9_0, 34, t1) * ((t19 * parameters[1] + 374514.61831357697) * t26 * t6);
    double t28 = (t2 + 24.973349415057143) * parameters[1] + 317.8588449659041;
    double t29 = (t28 * parameters[1] + 2247.6014473551427) * parameters[1] + 9535.765348977124;
    double t30 = (t29 * parameters[1] + 24274.095631435543) * parameters[1] + 34328.75525631764;
    double t31 = (t30 * parameters[1] + 20806.367684087607) * t24 * t6;
    double t32 = chebyshev(wave_7_0, 32, t1) * t31;
    double t33 = -0.5 * t32;
    double t34 = 4.0 * parameters[1];
    double t35 = (t34 - 3.6875) / (t34 + 2.3125);
    double t36 = 0.5 * parameters[1];
    double t37 = ((t36 + 6.75) * parameters[1] + 40.5) * parameters[1] + 141.75;
    double t38 = ((t37 * parameters[1] + 318.9375) * parameters[1] + 478.40625) * parameters[1];
    double t39 = ((t38 + 478.40625) * parameters[1] + 307.546875) * parameters[1];
    double t40 = ((t39 + 115.330078125) * parameters[1] + 19.2216796875) * t26;
    double t41 = ((t36 + 5.25) * parameters[1] + 23.625) * parameters[1] + 59.0625;
    double t42 = ((t41 * parameters[1] + 88.59375) * parameters[1] + 79.734375) * parameters[1];
    double t43 = chebyshev(wave_7_0, 32, t35) * (((t42 + 39.8671875) * parameters[1] + 8.54296875) * t24 * t6);
    double t44 = -0.5 * t43;
    double D_8_8 = -4.0 * (-0.5 * (chebyshev(wave_9_0, 34, t35) * (t40 * t6)) + t44);
    c[435] = 4633.894258090762 * decay(-2.585786437626905 * parameters[1]);
    double t47 = step(parameters[1] - 1.25);
    double t48 = (-1.4142135623730951 * (-0.5 * t27 + t33) - (D_8_8 * c[435])) * t47;
    double t49 = at_most(parameters[1], 1.25);
    double t50 = 1.3333333333333333 * (2.0 * t49 - 1.75);
    c[436] = 1.0 / decay(-1.4142135623730951 * t49);
    double t52 = t25 * (-t47 + 1.0);
    double t53 = c[7] * (t48 + chebyshev(difference_1_flux, 28, t50) * c[436] * t52);
    c[400] = 0.3535533905932738 * A_1_1_1;
    c[408] = c[400];
    double t55 = ((t2 + 10.70286403502449) * parameters[1] + 45.40840642370058) * parameters[1];
    double t56 = (t55 + 64.21718421014694) * t20 * t6;
    double t57 = chebyshev(wave_3_0, 30, t1) * t56;
    double t58 = -0.5 * t57;
    double t59 = (t2 + 3.5676213450081633) * t4 * t6;
    double t60 = chebyshev(wave_1_0, 32, t1) * t59;
    double t61 = t58 - 0.5 * t60;
    double t62 = -1.4142135623730951 * t61;
    double t63 = 0.5 * (A_1_1_1 * t60);
    double t64 = 2.0 * parameters[1];
    double t65 = (t64 - 3.6875) / (t64 + 2.3125);
    double t66 = 0.7071067811865476 * parameters[1];
    double t67 = (t66 + 6.363961030678928) * parameters[1] + 19.091883092036785;
    double t68 = (t67 * parameters[1] + 19.091883092036785) * t20 * t6;
    double t69 = chebyshev(wave_3_0, 30, t65) * t68;
    double t70 = -0.5 * t69;
    double t71 = (t66 + 2.1213203435596424) * t4 * t6;
    double t72 = chebyshev(wave_1_0, 32, t65) * t71;
    double t73 = t70 - 0.5 * t72;
    double D_2_2 = -2.0 * t73;
    double A_2_2_2 = -(c[400] * t62 + t63) / D_2_2;
    c[396] = A_2_2_2;
    c[6] = 2.170138888888889e-05 * A_2_2_2;
    double t77 = (t66 + 19.091883092036785) * parameters[1] + 229.1025971044414;
    double t78 = (t77 * parameters[1] + 1603.7181797310898) * parameters[1] + 7216.731808789904;
    double t79 = (t78 * parameters[1] + 21650.19542636971) * parameters[1] + 43300.39085273942;
    double t80 = (t79 * parameters[1] + 55671.93109637926) * parameters[1] + 41753.94832228444;
    double t81 = chebyshev(wave_9_0, 34, t65) * ((t80 * parameters[1] + 13917.982774094815) * t26 * t6);
    double t82 = (t66 + 14.849242404917497) * parameters[1] + 133.64318164425748;
    double t83 = (t82 * parameters[1] + 668.2159082212875) * parameters[1] + 2004.6477246638622;
    double t84 = (t83 * parameters[1] + 3608.365904394952) * parameters[1] + 3608.365904394952;
    double t85 = (t84 * parameters[1] + 1546.4425304549795) * t24 * t6;
    double t86 = chebyshev(wave_7_0, 32, t65) * t85;
    double t87 = -0.5 * t86;
    c[433] = 284.514969634545 * decay(-2.0 * parameters[1]);
    c[434] = 1.0 / decay(-2.0 * t49);
    double t90 = (-2.0 * (-0.5 * t81 + t87) - (D_8_8 * c[433])) * t47 + chebyshev(difference_2_flux, 28, t50) * c[434] * t52;
    c[378] = 0.0625 * A_1_1_1;
    double t92 = (t2 + 14.270485380032653) * parameters[1] + 90.81681284740117;
    double t93 = (t92 * parameters[1] + 256.86873684058776) * parameters[1] + 272.4504385422035;
    double t94 = t93 * t21 * t6;
    double t95 = chebyshev(wave_4_0, 30, t1) * t94;
    double t96 = -0.5 * t95;
    double t97 = t96 + t9;
    double t98 = -1.4142135623730951 * t97;
    c[375] = 0.5 * A_2_2_2;
    double t100 = ((t66 + 8.48528137423857) * parameters[1] + 38.18376618407357) * parameters[1];
    double t101 = (t100 + 76.36753236814714) * parameters[1] + 57.27564927611035;
    double t102 = t101 * t21 * t6;
    double t103 = chebyshev(wave_4_0, 30, t65) * t102;
    double t104 = -0.5 * t103;
    double t105 = (t66 + 4.242640687119285) * parameters[1] + 6.363961030678928;
    double t106 = t105 * t5 * t6;
    double t107 = chebyshev(wave_2_0, 30, t65) * t106;
    double t108 = -0.5 * t107;
    double t109 = t104 + t108;
    double t110 = -2.0 * t109;
    double t111 = c[400] * t8 + A_2_2_2 * t107;
    double t112 = 0.5 * t111;
    double t113 = 2.449489742783178 * parameters[1];
    double t114 = (t113 - 3.6875) / (t113 + 2.3125);
    double t115 = 0.6389431042462724 * parameters[1];
    double t116 = (t115 + 6.260338320293149) * parameters[1] + 23.00195175286581;
    double t117 = (t116 * parameters[1] + 37.56202992175889) * parameters[1] + 23.00195175286581;
    double t118 = t117 * t21 * t6;
    double t119 = chebyshev(wave_4_0, 30, t114) * t118;
    double t120 = -0.5 * t119;
    double t121 = (t115 + 3.1301691601465746) * parameters[1] + 3.833658625477635;
    double t122 = t121 * t5 * t6;
    double t123 = chebyshev(wave_2_0, 30, t114) * t122;
    double t124 = -0.5 * t123;
    double t125 = t120 + t124;
    double D_3_3 = -2.449489742783178 * t125;
    double A_3_3_3 = -(c[378] * t98 + c[375] * t110 + t112) / D_3_3;
    c[372] = A_3_3_3;
    c[5] = 0.0007176239480810092 * A_3_3_3;
    double t129 = (t115 + 14.085761220659586) * parameters[1] + 138.01171051719484;
    double t130 = (t129 * parameters[1] + 788.8026283569368) * parameters[1] + 2898.245920861092;
    double t131 = (t130 * parameters[1] + 7099.223655212431) * parameters[1] + 11592.983683444369;
    double t132 = (t131 * parameters[1] + 12170.097694649881) * parameters[1] + 7452.632367928522;
    double t133 = chebyshev(wave_9_0, 34, t114) * ((t132 * parameters[1] + 2028.3496157749803) * t26 * t6);
    double t134 = (t115 + 10.95559206051301) * parameters[1] + 80.50683113503034;
    double t135 = (t134 * parameters[1] + 328.66776181539035) * parameters[1] + 805.0683113503034;
    double t136 = (t135 * parameters[1] + 1183.2039425354053) * parameters[1] + 966.081973620364;
    double t137 = (t136 * parameters[1] + 338.0582692958301) * t24 * t6;
    double t138 = chebyshev(wave_7_0, 32, t114) * t137;
    double t139 = -0.5 * t138;
    c[431] = 55.213021362734715 * decay(-1.550510257216822 * parameters[1]);
    double t141 = (-2.449489742783178 * (-0.5 * t133 + t139) - (D_8_8 * c[431])) * t47;
    c[432] = 1.0 / decay(-2.449489742783178 * t49);
    double t143 = c[5] * (t141 + chebyshev(difference_3_flux, 28, t50) * c[432] * t52);
    c[321] = 0.00736569563735987 * A_1_1_1;
    double t145 = (t2 + 17.838106725040817) * parameters[1] + 151.36135474566862;
    double t146 = (t145 * parameters[1] + 642.1718421014693) * parameters[1] + 1362.2521927110176;
    double t147 = (t146 * parameters[1] + 1155.9093157826449) * t22 * t6;
    double t148 = chebyshev(wave_5_0, 32, t1) * t147;
    double t149 = -0.5 * t148;
    double t150 = t149 + t58;
    double t151 = -1.4142135623730951 * t150;
    c[318] = 0.125 * A_2_2_2;
    double t153 = (t66 + 10.606601717798213) * parameters[1] + 63.63961030678928;
    double t154 = (t153 * parameters[1] + 190.91883092036784) * parameters[1] + 286.37824638055173;
    double t155 = (t154 * parameters[1] + 171.82694782833104) * t22 * t6;
    double t156 = chebyshev(wave_5_0, 32, t65) * t155;
    double t157 = -0.5 * t156;
    double t158 = t157 + t70;
    double t159 = -2.0 * t158;
    c[315] = 0.6123724356957945 * A_3_3_3;
    double t161 = (t115 + 7.825422900366436) * parameters[1] + 38.33658625477635;
    double t162 = (t161 * parameters[1] + 93.90507480439724) * parameters[1] + 115.00975876432905;
    double t163 = (t162 * parameters[1] + 56.343044882638345) * t22 * t6;
    double t164 = chebyshev(wave_5_0, 32, t114) * t163;
    double t165 = -0.5 * t164;
    double t166 = (t115 + 4.6952537402198615) * parameters[1] + 11.500975876432905;
    double t167 = (t166 * parameters[1] + 9.390507480439723) * t20 * t6;
    double t168 = chebyshev(wave_3_0, 30, t114) * t167;
    double t169 = -0.5 * t168;
    double t170 = t165 + t169;
    double t171 = -2.449489742783178 * t170;
    double t172 = c[378] * t57 + c[375] * t69 + A_3_3_3 * t168;
    double t173 = 0.5 * t172;
    double t174 = 2.8284271247461903 * parameters[1];
    double t175 = (t174 - 3.6875) / (t174 + 2.3125);
    double t176 = 0.5946035575013605 * parameters[1];
    double t177 = (t176 + 6.3067231144028595) * parameters[1] + 26.757160087561225;
    double t178 = (t177 * parameters[1] + 56.76050802962573) * parameters[1] + 60.20361019701276;
    double t179 = (t178 * parameters[1] + 25.54222861333158) * t22 * t6;
    double t180 = chebyshev(wave_5_0, 32, t175) * t179;
    double t181 = -0.5 * t180;
    double t182 = (t176 + 3.7840338686417154) * parameters[1] + 8.027148026268367;
    double t183 = (t182 * parameters[1] + 5.676050802962573) * t20 * t6;
    double t184 = chebyshev(wave_3_0, 30, t175) * t183;
    double t185 = -0.5 * t184;
    double t186 = t181 + t185;
    double D_4_4 = -2.8284271247461903 * t186;
    double A_4_4_4 = -(c[321] * t151 + c[318] * t159 + c[315] * t171 + t173) / D_4_4;
    c[312] = A_4_4_4;
    c[4] = 0.010416666666666666 * A_4_4_4;
    double t190 = (t176 + 11.352101605925146) * parameters[1] + 96.32577631522041;
    double t191 = (t190 * parameters[1] + 476.7882674488561) * parameters[1] + 1517.1309769647214;
    double t192 = (t191 * parameters[1] + 3218.320805279779) * parameters[1] + 4551.392930894164;
    double t193 = (t192 * parameters[1] + 4137.8410353597155) * parameters[1] + 2194.421591681115;
    double t194 = chebyshev(wave_9_0, 34, t175) * ((t193 * parameters[1] + 517.2301294199644) * t26 * t6);
    double t195 = (t176 + 8.829412360164003) * parameters[1] + 56.19003618387857;
    double t196 = (t195 * parameters[1] + 198.66177810369007) * parameters[1] + 421.4252713790893;
    double t197 = (t196 * parameters[1] + 536.3868008799632) * parameters[1] + 379.28274424118035;
    double t198 = (t197 * parameters[1] + 114.9400287599921) * t24 * t6;
    double t199 = chebyshev(wave_7_0, 32, t175) * t198;
    double t200 = -0.5 * t199;
    c[429] = 17.163669082216582 * decay(-1.17157287525381 * parameters[1]);
    double t202 = -2.8284271247461903 * (-0.5 * t194 + t200) - (D_8_8 * c[429]);
    c[430] = 1.0 / decay(-2.8284271247461903 * t49);
    double t204 = t202 * t47 + chebyshev(difference_4_flux, 28, t50) * c[430] * t52;
    c[268] = 0.0006510416666666666 * A_1_1_1;
    double t206 = (t2 + 21.40572807004898) * parameters[1] + 227.04203211850293;
    double t207 = (t206 * parameters[1] + 1284.3436842029387) * parameters[1] + 4086.7565781330527;
    double t208 = (t207 * parameters[1] + 6935.45589469587) * parameters[1] + 4904.107893759663;
    double t209 = t208 * t23 * t6;
    double t210 = chebyshev(wave_6_0, 32, t1) * t209;
    double t211 = -0.5 * t210;
    double t212 = t211 + t96;
    double t213 = -1.4142135623730951 * t212;
    c[266] = 0.020833333333333332 * A_2_2_2;
    double t215 = (t66 + 12.727922061357855) * parameters[1] + 95.45941546018392;
    double t216 = (t215 * parameters[1] + 381.8376618407357) * parameters[1] + 859.1347391416552;
    double t217 = (t216 * parameters[1] + 1030.9616869699862) * parameters[1] + 515.4808434849931;
    double t218 = t217 * t23 * t6;
    double t219 = chebyshev(wave_6_0, 32, t65) * t218;
    double t220 = -0.5 * t219;
    double t221 = t220 + t104;
    double t222 = -2.0 * t221;
    c[264] = 0.1875 * A_3_3_3;
    double t224 = (t115 + 9.390507480439723) * parameters[1] + 57.504879382164525;
    double t225 = (t224 * parameters[1] + 187.8101496087945) * parameters[1] + 345.02927629298716;
    double t226 = (t225 * parameters[1] + 338.0582692958301) * parameters[1] + 138.01171051719484;
    double t227 = t226 * t23 * t6;
    double t228 = chebyshev(wave_6_0, 32, t114) * t227;
    double t229 = -0.5 * t228;
    double t230 = t229 + t120;
    double t231 = -2.449489742783178 * t230;
    c[262] = 0.7071067811865476 * A_4_4_4;
    double t233 = (t176 + 7.568067737283431) * parameters[1] + 40.135740131341834;
    double t234 = (t233 * parameters[1] + 113.52101605925147) * parameters[1] + 180.61083059103825;
    double t235 = (t234 * parameters[1] + 153.25337167998947) * parameters[1] + 54.18324917731148;
    double t236 = t235 * t23 * t6;
    double t237 = chebyshev(wave_6_0, 32, t175) * t236;
    double t238 = -0.5 * t237;
    double t239 = (t176 + 5.045378491522287) * parameters[1] + 16.054296052536735;
    double t240 = (t239 * parameters[1] + 22.70420321185029) * parameters[1] + 12.040722039402551;
    double t241 = t240 * t21 * t6;
    double t242 = chebyshev(wave_4_0, 30, t175) * t241;
    double t243 = -0.5 * t242;
    double t244 = t238 + t243;
    double t245 = -2.8284271247461903 * t244;
    double t246 = c[268] * t213 + c[266] * t222 + c[264] * t231 + c[262] * t245;
    double t247 = c[321] * t95 + c[318] * t103 + c[315] * t119 + A_4_4_4 * t242;
    double t248 = 0.5 * t247;
    double t249 = 3.1622776601683795 * parameters[1];
    double t250 = (t249 - 3.6875) / (t249 + 2.3125);
    double t251 = 0.5623413251903491 * parameters[1];
    double t252 = (t251 + 6.401805876140122) * parameters[1] + 30.36643156027885;
    double t253 = (t252 * parameters[1] + 76.82167051368147) * parameters[1] + 109.31915361700386;
    double t254 = (t253 * parameters[1] + 82.96740415477598) * parameters[1] + 26.236596868080927;
    double t255 = t254 * t23 * t6;
    double t256 = chebyshev(wave_6_0, 32, t250) * t255;
    double t257 = -0.5 * t256;
    double t258 = (t251 + 4.267870584093415) * parameters[1] + 12.14657262411154;
    double t259 = (t258 * parameters[1] + 15.364334102736294) * parameters[1] + 7.287943574466924;
    double t260 = t259 * t21 * t6;
    double t261 = chebyshev(wave_4_0, 30, t250) * t260;
    double t262 = -0.5 * t261;
    double t263 = t257 + t262;
    double D_5_5 = -3.1622776601683795 * t263;
    double A_5_5_5 = -(t246 + t248) / D_5_5;
    c[260] = A_5_5_5;
    c[3] = 0.08235098073355154 * A_5_5_5;
    double t267 = (t251 + 9.602708814210184) * parameters[1] + 72.87943574466924;
    double t268 = (t267 * parameters[1] + 322.65101615746215) * parameters[1] + 918.2808903828325;
    double t269 = (t268 * parameters[1] + 1742.3154872502955) * parameters[1] + 2203.874136918798;
    double t270 = (t269 * parameters[1] + 1792.0959297431612) * parameters[1] + 850.065738525822;
    double t271 = chebyshev(wave_9_0, 34, t250) * ((t270 * parameters[1] + 179.2095929743161) * t26 * t6);
    double t272 = (t251 + 7.468773522163476) * parameters[1] + 42.51300418439039;
    double t273 = (t272 * parameters[1] + 134.43792339894256) * parameters[1] + 255.07802510634235;
    double t274 = (t273 * parameters[1] + 290.3859145417159) * parameters[1] + 183.65617807656648;
    double t275 = (t274 * parameters[1] + 49.78044249286559) * t24 * t6;
    double t276 = chebyshev(wave_7_0, 32, t250) * t275;
    double t277 = -0.5 * t276;
    c[427] = 6.90741403358182 * decay(-0.8377223398316207 * parameters[1]);
    double t279 = -3.1622776601683795 * (-0.5 * t271 + t277) - (D_8_8 * c[427]);
    c[428] = 1.0 / decay(-3.1622776601683795 * t49);
    double t281 = t279 * t47 + chebyshev(difference_5_flux, 28, t50) * c[428] * t52;
    c[170] = 4.603559773349919e-05 * A_1_1_1;
    double t283 = t33 + t149;
    double t284 = -1.4142135623730951 * t283;
    c[168] = 0.0026041666666666665 * A_2_2_2;
    double t286 = t87 + t157;
    double t287 = -2.0 * t286;
    c[166] = 0.038273277230987154 * A_3_3_3;
    double t289 = t139 + t165;
    double t290 = -2.449489742783178 * t289;
    c[164] = 0.25 * A_4_4_4;
    double t292 = t200 + t181;
    double t293 = -2.8284271247461903 * t292;
    double t294 = c[170] * t284 + c[168] * t287 + c[166] * t290 + c[164] * t293;
    c[162] = 0.7905694150420949 * A_5_5_5;
    double t296 = (t251 + 5.334838230116769) * parameters[1] + 20.244287706852568;
    double t297 = (t296 * parameters[1] + 38.410835256840734) * parameters[1] + 36.43971787233462;
    double t298 = (t297 * parameters[1] + 13.827900692462663) * t22 * t6;
    double t299 = chebyshev(wave_5_0, 32, t250) * t298;
    double t300 = -0.5 * t299;
    double t301 = t277 + t300;
    double t302 = -3.1622776601683795 * t301;
    double t303 = c[268] * t148 + c[266] * t156 + c[264] * t164 + c[262] * t180;
    double t304 = t303 + A_5_5_5 * t299;
    double t305 = 0.5 * t304;
    double t306 = 3.4641016151377544 * parameters[1];
    double t307 = (t306 - 3.6875) / (t306 + 2.3125);
    double t308 = 0.537284965911771 * parameters[1];
    double t309 = (t308 + 6.514234013714697) * parameters[1] + 33.84895285244157;
    double t310 = (t309 * parameters[1] + 97.71351020572045) * parameters[1] + 169.24476426220787;
    double t311 = (t310 * parameters[1] + 175.88431837029682) * parameters[1] + 101.54685855732471;
    double t312 = (t311 * parameters[1] + 25.126331195756688) * t24 * t6;
    double t313 = chebyshev(wave_7_0, 32, t307) * t312;
    double t314 = -0.5 * t313;
    double t315 = (t308 + 4.653024295510498) * parameters[1] + 16.11854897735313;
    double t316 = (t315 * parameters[1] + 27.91814577306299) * parameters[1] + 24.177823466029693;
    double t317 = (t316 * parameters[1] + 8.375443731918896) * t22 * t6;
    double t318 = chebyshev(wave_5_0, 32, t307) * t317;
    double t319 = -0.5 * t318;
    double t320 = t314 + t319;
    double D_6_6 = -3.4641016151377544 * t320;
    double A_6_6_6 = -(t294 + c[162] * t302 + t305) / D_6_6;
    c[160] = A_6_6_6;
    c[2] = 0.375 * A_6_6_6;
    double t324 = (t308 + 8.375443731918896) * parameters[1] + 58.02677631847126;
    double t325 = (t324 * parameters[1] + 234.5124244937291) * parameters[1] + 609.2811513439483;
    double t326 = (t325 * parameters[1] + 1055.305910221781) * parameters[1] + 1218.5623026878966;
    double t327 = (t326 * parameters[1] + 904.5479230472408) * parameters[1] + 391.680740149681;
    double t328 = chebyshev(wave_9_0, 34, t307) * ((t327 * parameters[1] + 75.37899358727007) * t26 * t6);
    c[425] = 3.273086380347112 * decay(-0.5358983848622454 * parameters[1]);
    double t330 = -3.4641016151377544 * (-0.5 * t328 + t314) - (D_8_8 * c[425]);
    c[426] = 1.0 / decay(-3.4641016151377544 * t49);
    double t332 = t330 * t47 + chebyshev(difference_6_flux, 28, t50) * c[426] * t52;
    double t333 = t53 + c[6] * t90 + t143 + c[4] * t204 + c[3] * t281 + c[2] * t332;
    c[106] = 2.7126736111111112e-06 * A_1_1_1;
    double t335 = (t2 + 28.540970760065306) * parameters[1] + 423.81179328787215;
    double t336 = (t335 * parameters[1] + 3596.1623157682284) * parameters[1] + 19071.530697954247;
    double t337 = (t336 * parameters[1] + 64730.92168382811) * parameters[1] + 137315.02102527057;
    double t338 = (t337 * parameters[1] + 166450.94147270086) * parameters[1] + 88273.94208767393;
    double t339 = -0.5 * (chebyshev(wave_8_0, 34, t1) * (t338 * t25 * t6)) + t211;
    c[105] = 0.00026041666666666666 * A_2_2_2;
    double t341 = (t66 + 16.97056274847714) * parameters[1] + 178.19090885900997;
    double t342 = (t341 * parameters[1] + 1069.1454531540599) * parameters[1] + 4009.2954493277243;
    double t343 = (t342 * parameters[1] + 9622.30907838654) * parameters[1] + 14433.463617579808;
    double t344 = (t343 * parameters[1] + 12371.540243639836) * parameters[1] + 4639.327591364939;
    double t345 = -0.5 * (chebyshev(wave_8_0, 34, t65) * (t344 * t25 * t6)) + t220;
    double t346 = c[106] * (-1.4142135623730951 * t339) + c[105] * (-2.0 * t345);
    c[104] = 0.005859375 * A_3_3_3;
    double t348 = (t115 + 12.520676640586299) * parameters[1] + 107.34244151337377;
    double t349 = (t348 * parameters[1] + 525.8684189046245) * parameters[1] + 1610.1366227006067;
    double t350 = (t349 * parameters[1] + 3155.210513427747) * parameters[1] + 3864.327894481456;
    double t351 = (t350 * parameters[1] + 2704.4661543666407) * parameters[1] + 828.0702631031692;
    double t352 = -0.5 * (chebyshev(wave_8_0, 34, t114) * (t351 * t25 * t6)) + t229;
    c[103] = 0.05892556509887896 * A_4_4_4;
    double t354 = (t176 + 10.090756983044574) * parameters[1] + 74.92004824517143;
    double t355 = (t354 * parameters[1] + 317.8588449659041) * parameters[1] + 842.8505427581786;
    double t356 = (t355 * parameters[1] + 1430.3648023465685) * parameters[1] + 1517.1309769647214;
    double t357 = (t356 * parameters[1] + 919.5202300799368) * parameters[1] + 243.82462129790164;
    double t358 = -0.5 * (chebyshev(wave_8_0, 34, t175) * (t357 * t25 * t6)) + t238;
    double t359 = t346 + c[104] * (-2.449489742783178 * t352) + c[103] * (-2.8284271247461903 * t358);
    c[102] = 0.3125 * A_5_5_5;
    double t361 = (t251 + 8.53574116818683) * parameters[1] + 56.684005579187186;
    double t362 = (t361 * parameters[1] + 215.1006774383081) * parameters[1] + 510.1560502126847;
    double t363 = (t362 * parameters[1] + 774.3624387779091) * parameters[1] + 734.6247123062659;
    double t364 = (t363 * parameters[1] + 398.2435399429247) * parameters[1] + 94.45174872509133;
    double t365 = -0.5 * (chebyshev(wave_8_0, 34, t250) * (t364 * t25 * t6)) + t257;
    c[101] = 0.8660254037844386 * A_6_6_6;
    double t367 = (t308 + 7.4448388728167965) * parameters[1] + 45.13193713658876;
    double t368 = (t367 * parameters[1] + 156.34161632915274) * parameters[1] + 338.48952852441573;
    double t369 = (t368 * parameters[1] + 469.0248489874582) * parameters[1] + 406.18743422929884;
    double t370 = (t369 * parameters[1] + 201.0106495660535) * parameters[1] + 43.52008223885345;
    double t371 = (t308 + 5.583629154612598) * parameters[1] + 24.177823466029693;
    double t372 = (t371 * parameters[1] + 55.83629154612598) * parameters[1] + 72.53347039808908;
    double t373 = (t372 * parameters[1] + 50.252662391513375) * parameters[1] + 14.506694079617816;
    double t374 = chebyshev(wave_6_0, 32, t307) * (t373 * t23 * t6);
    double t375 = -0.5 * t374;
    double t376 = -0.5 * (chebyshev(wave_8_0, 34, t307) * (t370 * t25 * t6)) + t375;
    double t377 = t359 + c[102] * (-3.1622776601683795 * t365) + c[101] * (-3.4641016151377544 * t376);
    double t378 = c[170] * t210 + c[168] * t219 + c[166] * t228 + c[164] * t237;
    double t379 = t378 + c[162] * t256 + A_6_6_6 * t374;
    double t380 = 0.5 * t379;
    double t381 = 3.7416573867739413 * parameters[1];
    double t382 = (t381 - 3.6875) / (t381 + 2.3125);
    double t383 = 0.5169731539571706 * parameters[1];
    double t384 = (t383 + 6.632010583774866) * parameters[1] + 37.22206708491628;
    double t385 = (t384 * parameters[1] + 119.3761905079476) * parameters[1] + 239.28471697446182;
    double t386 = (t385 * parameters[1] + 306.96734702043665) * parameters[1] + 246.12142317373215;
    double t387 = (t386 * parameters[1] + 112.76351523199715) * parameters[1] + 22.602987842485604;
    double t388 = (t383 + 4.97400793783115) * parameters[1] + 19.94039308120515;
    double t389 = (t388 * parameters[1] + 42.63435375283843) * parameters[1] + 51.27529649452753;
    double t390 = (t389 * parameters[1] + 32.8893586093325) * parameters[1] + 8.79005082763329;
    double t391 = -0.5 * (chebyshev(wave_6_0, 32, t382) * (t390 * t23 * t6));
    double t392 = -0.5 * (chebyshev(wave_8_0, 34, t382) * (t387 * t25 * t6)) + t391;
    double D_7_7 = -3.7416573867739413 * t392;
    double A_7_7_7 = -(t377 + t380) / D_7_7;
    c[100] = A_7_7_7;
    c[1] = 0.9354143466934853 * A_7_7_7;
    double t396 = (t383 + 7.461011906746725) * parameters[1] + 47.85694339489236;
    double t397 = (t396 * parameters[1] + 179.06428576192138) * parameters[1] + 430.71249055403126;
    double t398 = (t397 * parameters[1] + 690.6765307959824) * parameters[1] + 738.3642695211964;
    double t399 = (t398 * parameters[1] + 507.4358185439871) * parameters[1] + 203.42689058237045;
    double t400 = chebyshev(wave_9_0, 34, t382) * ((t399 * parameters[1] + 36.245415610284795) * t26 * t6);
    double t401 = (t383 + 5.803009260803008) * parameters[1] + 27.91655031368721;
    double t402 = (t401 * parameters[1] + 74.61011906746724) * parameters[1] + 119.64235848723091;
    double t403 = (t402 * parameters[1] + 115.11275513266375) * parameters[1] + 61.53035579343304;
    double t404 = chebyshev(wave_7_0, 32, t382) * ((t403 * parameters[1] + 14.095439403999643) * t24 * t6);
    double t405 = -0.5 * t404;
    c[423] = 1.7360352783208806 * decay(-0.2583426132260586 * parameters[1]);
    double t407 = -3.7416573867739413 * (-0.5 * t400 + t405) - (D_8_8 * c[423]);
    c[424] = 1.0 / decay(-3.7416573867739413 * t49);
    double t409 = t407 * t47 + chebyshev(difference_7_flux, 28, t50) * c[424] * t52;
    double t410 = c[106] * t32 + c[105] * t86 + c[104] * t138 + c[103] * t199 + c[102] * t276;
    double t411 = t410 + c[101] * t313 + A_7_7_7 * t404;
    double t412 = 0.5 * t411;
    double A_8_8_8 = -(t333 + c[1] * t409 + t412) / D_8_8;
    c[0] = A_8_8_8;
    double t414 = c[400] + 0.1767766952966369 * A_1_1_1;
    double t415 = 0.1767766952966369 * t414 + 0.03125 * A_1_1_1;
    double t416 = 0.11785113019775792 * t415;
    double t417 = t416 + 0.003682847818679935 * A_1_1_1;
    double t418 = 0.08838834764831845 * t417;
    double t419 = t418 + 0.0003255208333333333 * A_1_1_1;
    double t420 = 0.07071067811865475 * t419;
    double t421 = t420 + 2.3017798866749594e-05 * A_1_1_1;
    double t422 = 0.05892556509887896 * t421;
    c[15] = 0.10101525445522108 * (t422 + 1.3563368055555556e-06 * A_1_1_1);
    double t424 = 1.4142135623730951 * t60;
    double D_2_0 = 2.0 * t72;
    double A_2_2_0 = -(c[400] * t424 + t63) / D_2_0;
    c[404] = A_2_2_0;
    c[384] = A_2_2_0 + c[375];
    double t428 = 0.5 * c[384] + 0.25 * A_2_2_2;
    double t429 = 0.25 * t428;
    double t430 = t429 + 0.0625 * A_2_2_2;
    double t431 = 0.16666666666666666 * t430;
    double t432 = t431 + 0.010416666666666666 * A_2_2_2;
    double t433 = 0.125 * t432;
    double t434 = t433 + 0.0013020833333333333 * A_2_2_2;
    double t435 = 0.1 * t434;
    c[14] = 0.16666666666666666 * (t435 + 0.00013020833333333333 * A_2_2_2);
    c[387] = 0.3535533905932738 * t414;
    double t438 = 0.7071067811865476 * t6;
    double t439 = chebyshev(wave_0_0, 34, t65) * t438;
    double t440 = t108 - 0.5 * t439;
    double t441 = -2.0 * t440;
    double t442 = c[400] * t11 + A_2_2_0 * t439;
    double t443 = 0.6389431042462724 * t6;
    double t444 = chebyshev(wave_0_0, 34, t114) * t443;
    double t445 = t124 - 0.5 * t444;
    double D_3_1 = -2.449489742783178 * t445;
    double A_3_3_1 = -(c[387] * D_1_1 + c[384] * t441 + (t442 + t112)) / D_3_1;
    c[381] = A_3_3_1;
    double t448 = 0.5 * A_3_3_1 + 0.5 * A_3_3_3;
    double t449 = 0.6123724356957945 * t448;
    double t450 = t449 + 0.30618621784789724 * A_3_3_3;
    double t451 = 0.30618621784789724 * t450;
    double t452 = t451 + 0.09375 * A_3_3_3;
    double t453 = 0.2041241452319315 * t452;
    double t454 = t453 + 0.019136638615493577 * A_3_3_3;
    double t455 = 0.15309310892394862 * t454;
    c[13] = 0.2449489742783178 * (t455 + 0.0029296875 * A_3_3_3);
    c[333] = 0.23570226039551584 * t415;
    c[330] = 0.5 * t428;
    c[327] = 1.224744871391589 * t448;
    double t460 = (t115 + 1.5650845800732873) * t4 * t6;
    double t461 = chebyshev(wave_1_0, 32, t114) * t460;
    double t462 = t169 - 0.5 * t461;
    double t463 = -2.449489742783178 * t462;
    double t464 = c[387] * t60 + c[384] * t72 + A_3_3_1 * t461;
    double t465 = 0.5 * t464;
    double t466 = c[333] * t62 + c[330] * D_2_2 + c[327] * t463 + (t465 + t173);
    double t467 = (t176 + 1.2613446228805718) * t4 * t6;
    double t468 = chebyshev(wave_1_0, 32, t175) * t467;
    double t469 = t185 - 0.5 * t468;
    double D_4_2 = -2.8284271247461903 * t469;
    double A_4_4_2 = -t466 / D_4_2;
    c[324] = A_4_4_2;
    double t472 = 0.5 * A_4_4_2;
    double t473 = t472 + 0.5 * A_4_4_4;
    double t474 = 0.7071067811865476 * t473;
    double t475 = t474 + 0.3535533905932738 * A_4_4_4;
    double t476 = 0.3535533905932738 * t475;
    double t477 = t476 + 0.125 * A_4_4_4;
    double t478 = 0.23570226039551584 * t477;
    c[12] = 0.3535533905932738 * (t478 + 0.02946278254943948 * A_4_4_4);
    c[278] = 0.1767766952966369 * t417;
    c[276] = 0.3333333333333333 * t430;
    c[274] = 0.6123724356957945 * t450;
    c[272] = 1.4142135623730951 * t473;
    double t484 = (t176 + 2.5226892457611436) * parameters[1] + 2.6757160087561225;
    double t485 = t484 * t5 * t6;
    double t486 = chebyshev(wave_2_0, 30, t175) * t485;
    double t487 = -0.5 * t486;
    double t488 = t243 + t487;
    double t489 = -2.8284271247461903 * t488;
    double t490 = c[278] * t98 + c[276] * t110 + c[274] * D_3_3 + c[272] * t489;
    double t491 = c[333] * t8 + c[330] * t107 + c[327] * t123 + A_4_4_2 * t486;
    double t492 = 0.5 * t491;
    double t493 = (t251 + 2.1339352920467074) * parameters[1] + 2.024428770685257;
    double t494 = t493 * t5 * t6;
    double t495 = chebyshev(wave_2_0, 30, t250) * t494;
    double t496 = -0.5 * t495;
    double t497 = t262 + t496;
    double D_5_3 = -3.1622776601683795 * t497;
    double A_5_5_3 = -(t490 + (t492 + t248)) / D_5_3;
    c[270] = A_5_5_3;
    double t500 = 0.5 * A_5_5_3;
    double t501 = t500 + 0.5 * A_5_5_5;
    double t502 = 0.7905694150420949 * t501;
    double t503 = t502 + 0.39528470752104744 * A_5_5_5;
    double t504 = 0.39528470752104744 * t503;
    c[11] = 0.5270462766947299 * (t504 + 0.15625 * A_5_5_5);
    double t506 = c[15] * t284 + c[14] * t287 + c[13] * t290 + c[12] * t293 + c[11] * t302;
    c[182] = 0.1414213562373095 * t419;
    c[180] = 0.25 * t432;
    c[178] = 0.408248290463863 * t452;
    c[176] = 0.7071067811865476 * t475;
    double t511 = c[182] * t151 + c[180] * t159 + c[178] * t171 + c[176] * D_4_4;
    c[174] = 1.5811388300841898 * t501;
    double t513 = (t251 + 3.200902938070061) * parameters[1] + 6.07328631205577;
    double t514 = (t513 * parameters[1] + 3.8410835256840734) * t20 * t6;
    double t515 = chebyshev(wave_3_0, 30, t250) * t514;
    double t516 = -0.5 * t515;
    double t517 = t300 + t516;
    double t518 = -3.1622776601683795 * t517;
    double t519 = c[278] * t57 + c[276] * t69 + c[274] * t168 + c[272] * t184 + A_5_5_3 * t515;
    double t520 = 0.5 * t519;
    double t521 = (t308 + 2.791814577306299) * parameters[1] + 4.835564693205939;
    double t522 = (t521 * parameters[1] + 2.791814577306299) * t20 * t6;
    double t523 = chebyshev(wave_3_0, 30, t307) * t522;
    double t524 = -0.5 * t523;
    double t525 = t319 + t524;
    double D_6_4 = -3.4641016151377544 * t525;
    double A_6_6_4 = -(t511 + c[174] * t518 + (t520 + t305)) / D_6_4;
    c[172] = A_6_6_4;
    double t528 = 0.5 * A_6_6_4;
    double t529 = t528 + 0.5 * A_6_6_6;
    double t530 = 0.8660254037844386 * t529;
    c[10] = 0.8660254037844386 * (t530 + 0.4330127018922193 * A_6_6_6);
    c[113] = 0.11785113019775792 * t421;
    c[112] = 0.2 * t434;
    c[111] = 0.30618621784789724 * t454;
    c[110] = 0.4714045207910317 * t477;
    double t536 = c[113] * t213 + c[112] * t222 + c[111] * t231 + c[110] * t245;
    c[109] = 0.7905694150420949 * t503;
    c[108] = 1.7320508075688772 * t529;
    double t539 = (t308 + 3.7224194364083982) * parameters[1] + 9.671129386411877;
    double t540 = (t539 * parameters[1] + 11.167258309225195) * parameters[1] + 4.835564693205939;
    double t541 = chebyshev(wave_4_0, 30, t307) * (t540 * t21 * t6);
    double t542 = -0.5 * t541;
    double t543 = -3.4641016151377544 * (t375 + t542);
    double t544 = c[182] * t95 + c[180] * t103 + c[178] * t119 + c[176] * t242 + c[174] * t261;
    double t545 = t544 + A_6_6_4 * t541;
    double t546 = 0.5 * t545;
    double t547 = (t383 + 3.316005291887433) * parameters[1] + 7.97615723248206;
    double t548 = (t547 * parameters[1] + 8.526870750567685) * parameters[1] + 3.4183530996351688;
    double t549 = -0.5 * (chebyshev(wave_4_0, 30, t382) * (t548 * t21 * t6));
    double D_7_5 = -3.7416573867739413 * (t391 + t549);
    double A_7_7_5 = -(t536 + c[109] * D_5_5 + c[108] * t543 + (t546 + t380)) / D_7_5;
    c[107] = A_7_7_5;
    double t552 = 0.5 * A_7_7_5;
    c[9] = 1.8708286933869707 * (t552 + 0.5 * A_7_7_7);
    double t554 = (t383 + 4.145006614859291) * parameters[1] + 13.2935953874701;
    double t555 = (t554 * parameters[1] + 21.317176876419214) * parameters[1] + 17.091765498175842;
    double t556 = chebyshev(wave_5_0, 32, t382) * ((t555 * parameters[1] + 5.481559768222083) * t22 * t6);
    double t557 = -0.5 * t556;
    double t558 = -3.7416573867739413 * (t405 + t557);
    double t559 = c[113] * t148 + c[112] * t156 + c[111] * t164 + c[110] * t180;
    double t560 = t559 + c[109] * t299 + c[108] * t318 + A_7_7_5 * t556;
    double t561 = 0.5 * t560;
    double t562 = ((t36 + 3.75) * parameters[1] + 11.25) * parameters[1] + 16.875;
    double t563 = ((t562 * parameters[1] + 12.65625) * parameters[1] + 3.796875) * t22;
    double t564 = -0.5 * (chebyshev(wave_5_0, 32, t35) * (t563 * t6));
    double D_8_6 = -4.0 * (t44 + t564);
    double A_8_8_6 = -(t506 + c[10] * D_6_6 + c[9] * t558 + (t561 + t412)) / D_8_6;
    c[8] = A_8_8_6;
    c[345] = 0.041666666666666664 * t414;
    double t568 = c[345] + t416;
    double t569 = 0.08838834764831845 * t568 + t418;
    double t570 = 0.07071067811865475 * t569;
    double t571 = t570 + t420;
    double t572 = 0.05892556509887896 * t571;
    c[23] = 0.10101525445522108 * (t572 + t422);
    c[342] = 0.25 * c[384];
    double t575 = c[342] + t429;
    double t576 = 0.16666666666666666 * t575 + t431;
    double t577 = 0.125 * t576;
    double t578 = t577 + t433;
    double t579 = 0.1 * t578;
    c[22] = 0.16666666666666666 * (t579 + t435);
    c[339] = 0.6123724356957945 * A_3_3_1;
    double t582 = c[339] + t449;
    double t583 = 0.30618621784789724 * t582 + t451;
    double t584 = 0.2041241452319315 * t583;
    double t585 = t584 + t453;
    double t586 = 0.15309310892394862 * t585;
    c[21] = 0.2449489742783178 * (t586 + t455);
    double t588 = 2.449489742783178 * t461;
    double D_4_0 = 2.8284271247461903 * t468;
    double A_4_4_0 = -(c[345] * t424 + c[342] * D_2_0 + c[339] * t588 + t465) / D_4_0;
    c[336] = A_4_4_0;
    double t591 = A_4_4_0 + t472;
    double t592 = 0.7071067811865476 * t591 + t474;
    double t593 = 0.3535533905932738 * t592;
    double t594 = t593 + t476;
    double t595 = 0.23570226039551584 * t594;
    c[20] = 0.3535533905932738 * (t595 + t478);
    c[288] = 0.1767766952966369 * t568;
    c[286] = 0.3333333333333333 * t575;
    c[284] = 0.6123724356957945 * t582;
    c[282] = 1.4142135623730951 * t591;
    double t601 = 0.5946035575013605 * t6;
    double t602 = chebyshev(wave_0_0, 34, t175) * t601;
    double t603 = t487 - 0.5 * t602;
    double t604 = -2.8284271247461903 * t603;
    double t605 = c[288] * D_1_1 + c[286] * t441 + c[284] * D_3_1 + c[282] * t604;
    double t606 = c[345] * t11 + c[342] * t439 + c[339] * t444 + A_4_4_0 * t602;
    double t607 = 0.5623413251903491 * t6;
    double t608 = chebyshev(wave_0_0, 34, t250) * t607;
    double t609 = t496 - 0.5 * t608;
    double D_5_1 = -3.1622776601683795 * t609;
    double A_5_5_1 = -(t605 + (t606 + t492)) / D_5_1;
    c[280] = A_5_5_1;
    double t612 = 0.5 * A_5_5_1 + t500;
    double t613 = 0.7905694150420949 * t612;
    double t614 = t613 + t502;
    double t615 = 0.39528470752104744 * t614;
    c[19] = 0.5270462766947299 * (t615 + t504);
    double t617 = c[23] * t151 + c[22] * t159 + c[21] * t171 + c[20] * D_4_4 + c[19] * t518;
    c[194] = 0.1414213562373095 * t569;
    c[192] = 0.25 * t576;
    c[190] = 0.408248290463863 * t583;
    c[188] = 0.7071067811865476 * t592;
    double t622 = c[194] * t62 + c[192] * D_2_2 + c[190] * t463 + c[188] * D_4_2;
    c[186] = 1.5811388300841898 * t612;
    double t624 = (t251 + 1.0669676460233537) * t4 * t6;
    double t625 = chebyshev(wave_1_0, 32, t250) * t624;
    double t626 = t516 - 0.5 * t625;
    double t627 = -3.1622776601683795 * t626;
    double t628 = c[288] * t60 + c[286] * t72 + c[284] * t461 + c[282] * t468 + A_5_5_1 * t625;
    double t629 = 0.5 * t628;
    double t630 = (t308 + 0.9306048591020996) * t4 * t6;
    double t631 = chebyshev(wave_1_0, 32, t307) * t630;
    double t632 = t524 - 0.5 * t631;
    double D_6_2 = -3.4641016151377544 * t632;
    double A_6_6_2 = -(t622 + c[186] * t627 + (t629 + t520)) / D_6_2;
    c[184] = A_6_6_2;
    double t635 = 0.5 * A_6_6_2;
    double t636 = t635 + t528;
    double t637 = 0.8660254037844386 * t636;
    c[18] = 0.8660254037844386 * (t637 + t530);
    c[120] = 0.11785113019775792 * t571;
    c[119] = 0.2 * t578;
    c[118] = 0.30618621784789724 * t585;
    c[117] = 0.4714045207910317 * t594;
    double t643 = c[120] * t98 + c[119] * t110 + c[118] * D_3_3 + c[117] * t489;
    c[116] = 0.7905694150420949 * t614;
    c[115] = 1.7320508075688772 * t636;
    double t646 = (t308 + 1.8612097182041991) * parameters[1] + 1.6118548977353129;
    double t647 = chebyshev(wave_2_0, 30, t307) * (t646 * t5 * t6);
    double t648 = -0.5 * t647;
    double t649 = -3.4641016151377544 * (t542 + t648);
    double t650 = c[194] * t8 + c[192] * t107 + c[190] * t123 + c[188] * t486 + c[186] * t495;
    double t651 = t650 + A_6_6_2 * t647;
    double t652 = 0.5 * t651;
    double t653 = (t383 + 1.6580026459437165) * parameters[1] + 1.32935953874701;
    double t654 = -0.5 * (chebyshev(wave_2_0, 30, t382) * (t653 * t5 * t6));
    double D_7_3 = -3.7416573867739413 * (t549 + t654);
    double A_7_7_3 = -(t643 + c[116] * D_5_3 + c[115] * t649 + (t652 + t546)) / D_7_3;
    c[114] = A_7_7_3;
    double t657 = 0.5 * A_7_7_3;
    c[17] = 1.8708286933869707 * (t657 + t552);
    double t659 = (t383 + 2.487003968915575) * parameters[1] + 3.98807861624103;
    double t660 = chebyshev(wave_3_0, 30, t382) * ((t659 * parameters[1] + 2.1317176876419213) * t20 * t6);
    double t661 = -0.5 * t660;
    double t662 = -3.7416573867739413 * (t557 + t661);
    double t663 = c[120] * t57 + c[119] * t69 + c[118] * t168 + c[117] * t184 + c[116] * t515;
    double t664 = t663 + c[115] * t523 + A_7_7_3 * t660;
    double t665 = 0.5 * t664;
    double t666 = ((t36 + 2.25) * parameters[1] + 3.375) * parameters[1] + 1.6875;
    double t667 = -0.5 * (chebyshev(wave_3_0, 30, t35) * (t666 * t20 * t6));
    double D_8_4 = -4.0 * (t564 + t667);
    double A_8_8_4 = -(t617 + c[18] * D_6_4 + c[17] * t662 + (t665 + t561)) / D_8_4;
    c[16] = A_8_8_4;
    c[206] = 0.0125 * t568;
    double t671 = c[206] + t570;
    c[31] = 0.10101525445522108 * (0.05892556509887896 * t671 + t572);
    c[204] = 0.041666666666666664 * t575;
    double t674 = c[204] + t577;
    c[30] = 0.16666666666666666 * (0.1 * t674 + t579);
    c[202] = 0.125 * t582;
    double t677 = c[202] + t584;
    c[29] = 0.2449489742783178 * (0.15309310892394862 * t677 + t586);
    c[200] = 0.5 * t591;
    double t680 = c[200] + t593;
    c[28] = 0.3535533905932738 * (0.23570226039551584 * t680 + t595);
    c[198] = 0.7905694150420949 * A_5_5_1;
    double t683 = c[198] + t613;
    c[27] = 0.5270462766947299 * (0.39528470752104744 * t683 + t615);
    double t685 = c[31] * t62 + c[30] * D_2_2 + c[29] * t463 + c[28] * D_4_2 + c[27] * t627;
    double t686 = c[206] * t424 + c[204] * D_2_0 + c[202] * t588 + c[200] * D_4_0;
    double t687 = 3.1622776601683795 * t625;
    double D_6_0 = 3.4641016151377544 * t631;
    double A_6_6_0 = -(t686 + c[198] * t687 + t629) / D_6_0;
    c[196] = A_6_6_0;
    double t690 = A_6_6_0 + t635;
    c[26] = 0.8660254037844386 * (0.8660254037844386 * t690 + t637);
    c[127] = 0.11785113019775792 * t671;
    c[126] = 0.2 * t674;
    c[125] = 0.30618621784789724 * t677;
    c[124] = 0.4714045207910317 * t680;
    double t696 = c[127] * D_1_1 + c[126] * t441 + c[125] * D_3_1 + c[124] * t604;
    c[123] = 0.7905694150420949 * t683;
    c[122] = 1.7320508075688772 * t690;
    double t699 = chebyshev(wave_0_0, 34, t307) * (0.537284965911771 * t6);
    double t700 = -3.4641016151377544 * (t648 - 0.5 * t699);
    double t701 = c[206] * t11 + c[204] * t439 + c[202] * t444 + c[200] * t602 + c[198] * t608;
    double t702 = t701 + A_6_6_0 * t699;
    double t703 = -0.5 * (chebyshev(wave_0_0, 34, t382) * (0.5169731539571706 * t6));
    double D_7_1 = -3.7416573867739413 * (t654 + t703);
    double A_7_7_1 = -(t696 + c[123] * D_5_1 + c[122] * t700 + (t702 + t652)) / D_7_1;
    c[121] = A_7_7_1;
    c[25] = 1.8708286933869707 * (0.5 * A_7_7_1 + t657);
    double t707 = chebyshev(wave_1_0, 32, t382) * ((t383 + 0.8290013229718582) * t4 * t6);
    double t708 = -3.7416573867739413 * (t661 - 0.5 * t707);
    double t709 = c[127] * t60 + c[126] * t72 + c[125] * t461 + c[124] * t468 + c[123] * t625;
    double t710 = t709 + c[122] * t631 + A_7_7_1 * t707;
    double t711 = 0.5 * t710;
    double t712 = chebyshev(wave_1_0, 32, t35) * ((t36 + 0.75) * t4 * t6);
    double D_8_2 = -4.0 * (t667 - 0.5 * t712);
    double A_8_8_2 = -(t685 + c[26] * D_6_2 + c[25] * t708 + (t711 + t665)) / D_8_2;
    c[24] = A_8_8_2;
    c[39] = 0.005952380952380952 * t671;
    c[38] = 0.016666666666666666 * t674;
    c[37] = 0.0375 * t677;
    c[36] = 0.08333333333333333 * t680;
    c[35] = 0.20833333333333334 * t683;
    double t720 = c[39] * t424 + c[38] * D_2_0 + c[37] * t588 + c[36] * D_4_0 + c[35] * t687;
    c[34] = 0.75 * t690;
    c[33] = 0.9354143466934853 * A_7_7_1;
    double t723 = 3.7416573867739413 * t707;
    double D_8_0 = 4.0 * t712;
    double A_8_8_0 = -(t720 + c[34] * D_6_0 + c[33] * t723 + t711) / D_8_0;
    c[32] = A_8_8_0;
    c[40] = -1.8708286933869707 * (2.0 * A_7_7_5 + 14.0 * A_7_7_7);
    double t727 = 2.0 * A_6_6_4 + 12.0 * A_6_6_6;
    double t728 = -0.8660254037844386 * t727;
    double t729 = t728 + 3.4641016151377544 * t529 + 12.12435565298214 * A_6_6_6;
    c[41] = 0.5 * t729;
    double t731 = 2.0 * A_5_5_3 + 10.0 * A_5_5_5;
    double t732 = -0.7905694150420949 * t731;
    double t733 = t732 + 3.1622776601683795 * t501 + 9.486832980505138 * A_5_5_5;
    c[42] = 0.39528470752104744 * t733;
    double t735 = 2.0 * A_4_4_2 + 8.0 * A_4_4_4;
    double t736 = -0.7071067811865476 * t735;
    double t737 = t736 + 2.8284271247461903 * t473 + 7.0710678118654755 * A_4_4_4;
    c[43] = 0.125 * t737;
    double t739 = 2.0 * A_3_3_1 + 6.0 * A_3_3_3;
    double t740 = -0.6123724356957945 * t739;
    double t741 = t740 + 2.449489742783178 * t448 + 4.898979485566356 * A_3_3_3;
    c[44] = 0.019136638615493577 * t741;
    c[366] = 4.0 * A_2_2_0 + 4.0 * A_2_2_2;
    double t744 = -0.5 * c[366];
    double t745 = 2.0 * c[384];
    double t746 = t744 + t745 + 3.0 * A_2_2_2;
    c[45] = 0.0013020833333333333 * t746;
    c[412] = -1.4142135623730951 * A_1_1_1;
    double t749 = 1.4142135623730951 * A_1_1_1;
    double t750 = c[412] + t749 + t749;
    c[46] = 2.3017798866749594e-05 * t750;
    c[47] = -1.8708286933869707 * (4.0 * A_7_7_3 + 12.0 * A_7_7_5);
    double t753 = 4.0 * A_6_6_2 + 10.0 * A_6_6_4;
    double t754 = -0.8660254037844386 * t753;
    double t755 = t754 + t728 + 6.928203230275509 * t636 + 20.784609690826528 * t529;
    c[48] = 0.5 * t755;
    double t757 = 4.0 * A_5_5_1 + 8.0 * A_5_5_3;
    double t758 = -0.7905694150420949 * t757;
    double t759 = t758 + t732 + 6.324555320336759 * t612 + 15.811388300841896 * t501;
    double t760 = 0.25 * t759;
    double t761 = 0.25 * t733;
    double t762 = t760 + t761;
    c[49] = 1.5811388300841898 * t762;
    double t764 = 8.0 * A_4_4_0 + 6.0 * A_4_4_2;
    double t765 = -0.7071067811865476 * t764;
    double t766 = t765 + t736 + 5.656854249492381 * t591 + 11.313708498984761 * t473;
    double t767 = 0.25 * t766;
    double t768 = 0.25 * t737;
    double t769 = t767 + t768;
    double t770 = 0.7071067811865476 * t769;
    double t771 = 0.1767766952966369 * t737;
    double t772 = t770 + t771;
    c[50] = 0.7071067811865476 * t772;
    c[357] = -4.898979485566356 * A_3_3_1;
    double t775 = c[357] + t740 + 4.898979485566356 * A_3_3_1 + 7.3484692283495345 * t448;
    double t776 = 0.25 * t775;
    double t777 = 0.25 * t741;
    double t778 = t776 + t777;
    double t779 = 0.6123724356957945 * t778;
    double t780 = 0.15309310892394862 * t741;
    double t781 = t779 + t780;
    double t782 = 0.30618621784789724 * t781;
    double t783 = 0.046875 * t741;
    double t784 = t782 + t783;
    c[51] = 0.408248290463863 * t784;
    double t786 = t744 + 4.0 * c[384];
    c[360] = 0.5 * t786;
    c[294] = 0.25 * t746;
    c[302] = c[360] + c[294];
    double t790 = 0.5 * c[302];
    double t791 = 0.125 * t746;
    double t792 = t790 + t791;
    double t793 = 0.25 * t792;
    double t794 = 0.03125 * t746;
    double t795 = t793 + t794;
    double t796 = 0.16666666666666666 * t795;
    double t797 = 0.005208333333333333 * t746;
    double t798 = t796 + t797;
    c[52] = 0.25 * t798;
    c[354] = 0.1767766952966369 * t750;
    c[363] = c[354];
    double t801 = 0.08838834764831845 * t750;
    double t802 = c[354] + t801;
    double t803 = 0.1767766952966369 * t802;
    double t804 = 0.015625 * t750;
    double t805 = t803 + t804;
    double t806 = 0.11785113019775792 * t805;
    double t807 = 0.0018414239093399675 * t750;
    double t808 = t806 + t807;
    double t809 = 0.08838834764831845 * t808;
    double t810 = 0.00016276041666666666 * t750;
    double t811 = t809 + t810;
    c[53] = 0.1414213562373095 * t811;
    c[54] = -1.8708286933869707 * (6.0 * A_7_7_1 + 10.0 * A_7_7_3);
    double t814 = 12.0 * A_6_6_0 + 8.0 * A_6_6_2;
    double t815 = -0.8660254037844386 * t814;
    double t816 = t815 + t754 + 10.392304845413264 * t690 + 17.320508075688775 * t636;
    c[55] = 0.5 * t816;
    c[228] = -9.486832980505138 * A_5_5_1;
    double t819 = c[228] + t758 + 9.486832980505138 * A_5_5_1 + 12.649110640673518 * t612;
    double t820 = 0.25 * t819;
    double t821 = t820 + t760;
    c[56] = 1.5811388300841898 * t821;
    double t823 = t765 + 8.48528137423857 * t591;
    c[230] = 0.5 * t823;
    double t825 = c[230] + t767;
    double t826 = 0.7071067811865476 * t825;
    double t827 = t826 + t770;
    c[57] = 0.7071067811865476 * t827;
    c[232] = 0.30618621784789724 * t775;
    double t830 = c[232] + t779;
    double t831 = 0.30618621784789724 * t830;
    double t832 = t831 + t782;
    c[58] = 0.408248290463863 * t832;
    c[234] = 0.25 * c[302];
    double t835 = c[234] + t793;
    double t836 = 0.16666666666666666 * t835;
    double t837 = t836 + t796;
    c[59] = 0.25 * t837;
    c[236] = 0.041666666666666664 * t802;
    double t840 = c[236] + t806;
    double t841 = 0.08838834764831845 * t840;
    double t842 = t841 + t809;
    c[60] = 0.1414213562373095 * t842;
    c[61] = -14.966629547095765 * A_7_7_1;
    c[62] = 0.5 * (t815 + 13.856406460551018 * t690);
    c[63] = 0.39528470752104744 * t819;
    c[64] = 0.5 * t825;
    c[65] = 0.125 * t830;
    c[66] = 0.041666666666666664 * t835;
    c[67] = 0.0125 * t840;
    c[68] = -0.8660254037844386 * (-3.4641016151377544 * t753 - 17.320508075688775 * t727);
    double t852 = t759 + 5.0 * t733;
    c[69] = -1.5811388300841898 * t852;
    double t854 = t766 + 4.0 * t737;
    double t855 = -0.7071067811865476 * t854;
    double t856 = t855 + 2.8284271247461903 * t769 + 3.5355339059327378 * t737;
    c[70] = 0.5 * t856;
    double t858 = t775 + 3.0 * t741;
    double t859 = -0.6123724356957945 * t858;
    double t860 = t859 + 2.449489742783178 * t778 + 2.449489742783178 * t741;
    c[71] = 0.30618621784789724 * t860;
    c[256] = 2.0 * t786 + 2.0 * t746;
    double t863 = -0.5 * c[256];
    double t864 = 2.0 * c[302];
    double t865 = t863 + t864 + 1.5 * t746;
    c[72] = 0.0625 * t865;
    c[369] = -0.7071067811865476 * t750;
    double t868 = 0.7071067811865476 * t750;
    double t869 = c[369] + t868 + t868;
    c[73] = 0.003682847818679935 * t869;
    c[74] = -0.8660254037844386 * (-6.928203230275509 * t814 - 13.856406460551018 * t753);
    double t872 = 2.0 * t819 + 4.0 * t759;
    c[75] = -1.5811388300841898 * t872;
    double t874 = 4.0 * t823 + 3.0 * t766;
    double t875 = -0.7071067811865476 * t874;
    double t876 = t875 + t855 + 5.656854249492381 * t825 + 11.313708498984761 * t769;
    c[76] = 0.5 * t876;
    c[248] = -2.449489742783178 * t775;
    double t879 = c[248] + t859 + 2.449489742783178 * t775 + 7.3484692283495345 * t778;
    double t880 = 0.25 * t879;
    double t881 = 0.25 * t860;
    double t882 = t880 + t881;
    c[77] = 1.224744871391589 * t882;
    double t884 = 4.0 * c[302];
    double t885 = t863 + t884;
    c[250] = 0.5 * t885;
    c[149] = 0.25 * t865;
    c[154] = c[250] + c[149];
    double t889 = 0.5 * c[154];
    double t890 = 0.125 * t865;
    double t891 = t889 + t890;
    c[78] = 0.5 * t891;
    c[244] = 0.1767766952966369 * t869;
    c[252] = c[244];
    double t894 = 0.08838834764831845 * t869;
    double t895 = c[244] + t894;
    double t896 = 0.1767766952966369 * t895;
    double t897 = 0.015625 * t869;
    double t898 = t896 + t897;
    c[79] = 0.23570226039551584 * t898;
    c[80] = 9.0 * t814;
    c[81] = -4.743416490252569 * t819;
    double t902 = t875 + 8.48528137423857 * t825;
    c[82] = 0.5 * t902;
    c[83] = 0.30618621784789724 * t879;
    c[84] = 0.25 * c[154];
    c[85] = 0.041666666666666664 * t895;
    double t907 = -75.8946638440411 * A_5_5_1 - 9.486832980505138 * t757;
    double t908 = -3.1622776601683795 * t757 - 12.649110640673518 * t731;
    c[86] = -0.5270462766947299 * (-1.5811388300841898 * t907 - 4.743416490252569 * t908);
    double t910 = -2.8284271247461903 * t874 - 8.48528137423857 * t854;
    c[87] = -0.7071067811865476 * t910;
    double t912 = t879 + 3.0 * t860;
    c[88] = -1.224744871391589 * t912;
    c[98] = 2.0 * t885 + 2.0 * t865;
    double t915 = -0.5 * c[98];
    double t916 = t915 + 2.0 * c[154] + 1.5 * t865;
    c[89] = 0.5 * t916;
    c[258] = -0.7071067811865476 * t869;
    double t919 = 0.7071067811865476 * t869;
    double t920 = c[258] + t919 + t919;
    c[90] = 0.1767766952966369 * t920;
    c[95] = c[90];
    c[91] = 1.6666666666666667 * t907;
    c[92] = 4.0 * t874;
    c[93] = -2.449489742783178 * t879;
    double t925 = 4.0 * c[154];
    double t926 = t915 + t925;
    c[94] = 0.5 * t926;
    double t928 = -2.8284271247461903 * t764 - 8.48528137423857 * t735;
    double t929 = 16.0 * t764 - 2.8284271247461903 * t928;
    c[96] = 0.3333333333333333 * t929;
    double t930 = -9.797958971132712 * t775 - 4.898979485566356 * t858;
    c[97] = 0.5 * t930;
    c[99] = -0.7071067811865476 * t920;
    c[128] = -1.7320508075688772 * t727;
    c[129] = 0.5 * t733;
    c[130] = 0.3535533905932738 * t737;
    c[131] = 0.09375 * t741;
    c[132] = 0.010416666666666666 * t746;
    c[133] = 0.0003255208333333333 * t750;
    c[134] = -1.7320508075688772 * t753;
    c[135] = 0.5 * t759;
    c[136] = 1.4142135623730951 * t769;
    c[137] = 0.6123724356957945 * t781;
    c[138] = 0.3333333333333333 * t795;
    c[139] = 0.1767766952966369 * t808;
    c[140] = -1.7320508075688772 * t814;
    c[141] = 0.5 * t819;
    c[142] = 1.4142135623730951 * t825;
    c[143] = 0.6123724356957945 * t830;
    c[144] = 0.3333333333333333 * t835;
    c[145] = 0.1767766952966369 * t840;
    c[146] = -0.7905694150420949 * t908;
    c[147] = -1.4142135623730951 * t854;
    c[148] = 0.5 * t860;
    c[150] = 0.03125 * t869;
    c[151] = -0.7905694150420949 * t907;
    c[152] = -1.4142135623730951 * t874;
    c[153] = 0.5 * t879;
    c[155] = 0.3535533905932738 * t895;
    c[156] = -0.4714045207910317 * t929;
    c[157] = -0.6123724356957945 * t930;
    c[158] = -c[98];
    c[159] = 0.5 * t920;
    double t961 = 0.25 * t750;
    c[393] = 0.5 * t750;
    double t963 = chebyshev(wave_2_1, 32, t1) * t7;
    double t964 = 0.3535533905932738 * t963;
    double t965 = chebyshev(wave_0_1, 34, t1) * t10;
    double t966 = t964 + 0.3535533905932738 * t965;
    double t967 = -1.4142135623730951 * t966 + t12;
    c[390] = -c[366];
    double t969 = c[393] * t967 + c[390] * t441 + (c[412] * t11 + 4.0 * t442 + 4.0 * t111);
    double A_3_1_1 = -t969 / D_1_1;
    c[417] = A_3_1_1;
    double t971 = 0.5 * A_3_1_1;
    double t972 = -1.4142135623730951 * (t971 + 0.7071067811865476 * t414 + 0.375 * A_1_1_1);
    double t973 = t961 + t972 + c[393];
    double t974 = -0.25 * t973;
    double t975 = t974 + 0.4714045207910317 * t415 + 0.05892556509887896 * A_1_1_1;
    double t976 = t801 - 1.4142135623730951 * t975 + t801;
    double t977 = -0.125 * t976;
    double t978 = t977 + 0.3535533905932738 * t417 + 0.006510416666666667 * A_1_1_1;
    double t979 = t804 - 1.4142135623730951 * t978 + 0.010416666666666666 * t750;
    double t980 = -0.08333333333333333 * t979;
    double t981 = t980 + 0.282842712474619 * t419 + 0.0005524271728019902 * A_1_1_1;
    double t982 = t807 - 1.4142135623730951 * t981 + 0.0009207119546699837 * t750;
    double t983 = -0.0625 * t982;
    double t984 = t983 + 0.23570226039551584 * t421 + 3.7977430555555556e-05 * A_1_1_1;
    double t985 = t810 - 1.4142135623730951 * t984 + 6.510416666666667e-05 * t750;
    c[171] = -0.1 * t985;
    double t987 = chebyshev(wave_5_1, 32, t1) * t147;
    double t988 = 0.3535533905932738 * t987;
    double t989 = 0.3535533905932738 * (chebyshev(wave_7_1, 34, t1) * t31) + t988;
    c[401] = -0.5 * t973;
    double t991 = chebyshev(wave_3_1, 32, t1) * t56;
    double t992 = 0.3535533905932738 * t991;
    double t993 = chebyshev(wave_1_1, 32, t1) * t59;
    double t994 = t992 + 0.3535533905932738 * t993;
    double t995 = -1.4142135623730951 * t994 + t61;
    c[351] = 0.5 * t746;
    double t997 = chebyshev(wave_3_1, 32, t65) * t68;
    double t998 = 0.25 * t997;
    double t999 = chebyshev(wave_1_1, 32, t65) * t71;
    double t1000 = t998 + 0.25 * t999;
    double t1001 = -2.0 * t1000 + t73;
    c[348] = -1.224744871391589 * t739;
    double t1003 = c[401] * t62 + c[354] * t995 + c[351] * t1001 + c[348] * t463;
    double t1004 = -0.7071067811865476 * t993;
    double t1005 = 0.5 * (A_3_1_1 * t60 + c[393] * t1004 + c[390] * t72);
    double A_4_2_2 = -(t1003 + (t1005 + 2.0 * t464 + 6.0 * t172)) / D_2_2;
    c[397] = A_4_2_2;
    double t1007 = 0.5 * A_4_2_2;
    double t1008 = c[294] - 2.0 * (t1007 + t428 + A_2_2_2) + t746;
    double t1009 = -0.25 * t1008;
    double t1010 = t1009 + 0.6666666666666666 * t430 + 0.20833333333333334 * A_2_2_2;
    double t1011 = t791 - 2.0 * t1010 + c[294];
    double t1012 = -0.125 * t1011;
    double t1013 = t794 - 2.0 * (t1012 + 0.5 * t432 + 0.03125 * A_2_2_2) + 0.041666666666666664 * t746;
    double t1014 = -0.08333333333333333 * t1013;
    double t1015 = -2.0 * (t1014 + 0.4 * t434 + 0.0036458333333333334 * A_2_2_2);
    c[169] = -0.125 * (t797 + t1015 + t797);
    double t1017 = chebyshev(wave_5_1, 32, t65) * t155;
    double t1018 = 0.25 * t1017;
    double t1019 = -2.0 * (0.25 * (chebyshev(wave_7_1, 34, t65) * t85) + t1018) + t286;
    double t1020 = c[171] * t284 + c[46] * (-1.4142135623730951 * t989 + t283) + (c[169] * t287 + c[45] * t1019);
    c[379] = -0.25 * t976;
    c[296] = 0.03125 * t750;
    double t1023 = chebyshev(wave_4_1, 32, t1) * t94;
    double t1024 = 0.3535533905932738 * t1023;
    double t1025 = t1024 + t964;
    double t1026 = -1.4142135623730951 * t1025 + t97;
    c[376] = -0.5 * t1008;
    double t1028 = chebyshev(wave_4_1, 32, t65) * t102;
    double t1029 = 0.25 * t1028;
    double t1030 = chebyshev(wave_2_1, 32, t65) * t106;
    double t1031 = 0.25 * t1030;
    double t1032 = t1029 + t1031;
    double t1033 = -2.0 * t1032 + t109;
    double t1034 = c[379] * t98 + c[296] * t1026 + (c[376] * t110 + c[294] * t1033);
    c[292] = 0.5 * t741;
    double t1036 = chebyshev(wave_4_1, 32, t114) * t118;
    double t1037 = 0.2041241452319315 * t1036;
    double t1038 = chebyshev(wave_2_1, 32, t114) * t122;
    double t1039 = 0.2041241452319315 * t1038;
    double t1040 = t1037 + t1039;
    double t1041 = -2.449489742783178 * t1040 + t125;
    c[290] = -1.4142135623730951 * t735;
    double t1043 = -0.7071067811865476 * t963;
    double t1044 = -0.5 * t1030;
    double t1045 = c[401] * t8 + c[354] * t1043 + (A_4_2_2 * t107 + c[351] * t1044);
    double t1046 = t1045 + c[348] * t123;
    double t1047 = 0.5 * t1046;
    double t1048 = t1034 + c[292] * t1041 + c[290] * t489 + (t1047 + 2.0 * t491 + 8.0 * t247);
    double A_5_3_3 = -t1048 / D_3_3;
    c[373] = A_5_3_3;
    double t1050 = 0.5 * A_5_3_3;
    double t1051 = -2.449489742783178 * (t1050 + 1.224744871391589 * t450 + 1.875 * A_3_3_3);
    double t1052 = t777 + t1051 + 1.5 * t741;
    double t1053 = -0.25 * t1052;
    double t1054 = t1053 + 0.816496580927726 * t452 + 0.4592793267718459 * A_3_3_3;
    double t1055 = t780 - 2.449489742783178 * t1054 + 0.4592793267718459 * t741;
    double t1056 = -0.125 * t1055;
    double t1057 = -2.449489742783178 * (t1056 + 0.6123724356957945 * t454 + 0.08203125 * A_3_3_3);
    c[167] = -0.16666666666666666 * (t783 + t1057 + c[131]);
    double t1059 = chebyshev(wave_5_1, 32, t114) * t163;
    double t1060 = 0.2041241452319315 * t1059;
    double t1061 = 0.2041241452319315 * (chebyshev(wave_7_1, 34, t114) * t137) + t1060;
    double t1062 = t1020 + (c[167] * t290 + c[44] * (-2.449489742783178 * t1061 + t289));
    c[322] = -0.16666666666666666 * t979;
    c[216] = 0.003682847818679935 * t750;
    double t1065 = t988 + t992;
    double t1066 = -1.4142135623730951 * t1065 + t150;
    c[319] = -0.25 * t1011;
    c[214] = 0.0625 * t746;
    double t1069 = t1018 + t998;
    double t1070 = -2.0 * t1069 + t158;
    double t1071 = c[322] * t151 + c[216] * t1066 + (c[319] * t159 + c[214] * t1070);
    c[316] = -0.5 * t1052;
    c[212] = 0.30618621784789724 * t741;
    double t1074 = chebyshev(wave_3_1, 32, t114) * t167;
    double t1075 = 0.2041241452319315 * t1074;
    double t1076 = t1060 + t1075;
    double t1077 = -2.449489742783178 * t1076 + t170;
    c[210] = 0.5 * t737;
    double t1079 = chebyshev(wave_5_1, 32, t175) * t179;
    double t1080 = 0.1767766952966369 * t1079;
    double t1081 = chebyshev(wave_3_1, 32, t175) * t183;
    double t1082 = 0.1767766952966369 * t1081;
    double t1083 = t1080 + t1082;
    double t1084 = -2.8284271247461903 * t1083 + t186;
    c[208] = -1.5811388300841898 * t731;
    double t1086 = t1071 + (c[316] * t171 + c[212] * t1077) + c[210] * t1084 + c[208] * t518;
    double t1087 = -0.7071067811865476 * t991;
    double t1088 = -0.5 * t997;
    double t1089 = c[379] * t57 + c[296] * t1087 + (c[376] * t69 + c[294] * t1088);
    double t1090 = -0.408248290463863 * t1074;
    double t1091 = t1089 + (A_5_3_3 * t168 + c[292] * t1090) + c[290] * t184;
    double t1092 = 0.5 * t1091;
    double A_6_4_4 = -(t1086 + (t1092 + 2.0 * t519 + 10.0 * t304)) / D_4_4;
    c[313] = A_6_4_4;
    double t1094 = 0.5 * A_6_4_4;
    double t1095 = -2.8284271247461903 * (t1094 + 1.4142135623730951 * t475 + 3.0 * A_4_4_4);
    double t1096 = t768 + t1095 + 2.0 * t737;
    double t1097 = -0.25 * t1096;
    double t1098 = t1097 + 0.9428090415820634 * t477 + 0.8249579113843054 * A_4_4_4;
    double t1099 = t771 - 2.8284271247461903 * t1098 + 0.7071067811865476 * t737;
    c[165] = -0.25 * t1099;
    double t1101 = 0.1767766952966369 * (chebyshev(wave_7_1, 34, t175) * t198) + t1080;
    double t1102 = t1062 + (c[165] * t293 + c[43] * (-2.8284271247461903 * t1101 + t292));
    c[269] = -0.125 * t982;
    double t1104 = 0.3535533905932738 * (chebyshev(wave_6_1, 34, t1) * t209) + t1024;
    double t1105 = c[269] * t213 + c[133] * (-1.4142135623730951 * t1104 + t212);
    c[267] = -0.16666666666666666 * t1013;
    double t1107 = -2.0 * (0.25 * (chebyshev(wave_6_1, 34, t65) * t218) + t1029);
    c[265] = -0.25 * t1055;
    double t1109 = 0.2041241452319315 * (chebyshev(wave_6_1, 34, t114) * t227) + t1037;
    double t1110 = t1105 + (c[267] * t222 + c[132] * (t1107 + t221)) + (c[265] * t231 + c[131] * (-2.449489742783178 * t1109 + t230));
    c[263] = -0.5 * t1096;
    double t1112 = chebyshev(wave_4_1, 32, t175) * t241;
    double t1113 = 0.1767766952966369 * t1112;
    double t1114 = 0.1767766952966369 * (chebyshev(wave_6_1, 34, t175) * t236) + t1113;
    double t1115 = c[263] * t245 + c[130] * (-2.8284271247461903 * t1114 + t244);
    double t1116 = 0.15811388300841897 * (chebyshev(wave_4_1, 32, t250) * t260);
    double t1117 = 0.15811388300841897 * (chebyshev(wave_6_1, 34, t250) * t255) + t1116;
    double t1118 = t1110 + t1115 + c[129] * (-3.1622776601683795 * t1117 + t263);
    double t1119 = c[322] * t95 + c[216] * (-0.7071067811865476 * t1023) + (c[319] * t103 + c[214] * (-0.5 * t1028));
    double t1120 = t1119 + (c[316] * t119 + c[212] * (-0.408248290463863 * t1036));
    double t1121 = t1120 + (A_6_4_4 * t242 + c[210] * (-0.3535533905932738 * t1112));
    double t1122 = t1121 + c[208] * t261;
    double t1123 = 0.5 * t1122;
    double t1124 = -(t1118 + c[128] * t543 + (t1123 + 2.0 * t545 + 12.0 * t379));
    double A_7_5_5 = t1124 / D_5_5;
    c[261] = A_7_5_5;
    double t1126 = 0.5 * A_7_5_5;
    double t1127 = -3.1622776601683795 * (t1126 + 1.5811388300841898 * t503 + 4.375 * A_5_5_5);
    c[163] = -0.5 * (t761 + t1127 + 2.5 * t733);
    double t1129 = chebyshev(wave_5_1, 32, t250) * t298;
    double t1130 = 0.15811388300841897 * t1129;
    double t1131 = 0.15811388300841897 * (chebyshev(wave_7_1, 34, t250) * t275) + t1130;
    double t1132 = t1102 + (c[163] * t302 + c[42] * (-3.1622776601683795 * t1131 + t301));
    double t1133 = 0.14433756729740643 * (chebyshev(wave_5_1, 32, t307) * t317);
    double t1134 = 0.14433756729740643 * (chebyshev(wave_7_1, 34, t307) * t312) + t1133;
    double t1135 = t1132 + c[41] * (-3.4641016151377544 * t1134 + t320) + c[40] * t558;
    double t1136 = c[269] * t148 + c[133] * (-0.7071067811865476 * t987) + (c[267] * t156 + c[132] * (-0.5 * t1017));
    double t1137 = t1136 + (c[265] * t164 + c[131] * (-0.408248290463863 * t1059));
    double t1138 = t1137 + (c[263] * t180 + c[130] * (-0.3535533905932738 * t1079));
    double t1139 = t1138 + (A_7_5_5 * t299 + c[129] * (-0.31622776601683794 * t1129));
    double t1140 = t1139 + c[128] * t318;
    double t1141 = 0.5 * t1140;
    double A_8_6_6 = -(t1135 + (t1141 + 2.0 * t560 + 14.0 * t411)) / D_6_6;
    c[161] = A_8_6_6;
    double t1143 = t961 - 1.4142135623730951 * (t971 + 1.4142135623730951 * t414);
    double t1144 = t1143 + c[393];
    c[409] = -0.5 * t1144;
    double t1146 = c[409] + t974 + 0.3333333333333333 * t414 + 1.4142135623730951 * t415;
    double t1147 = t802 - 1.4142135623730951 * t1146 + t802;
    double t1148 = -0.125 * t1147;
    double t1149 = t1148 + t977 + 0.7071067811865476 * t568 + 1.4142135623730951 * t417;
    double t1150 = t805 - 1.4142135623730951 * t1149 + 0.6666666666666666 * t805;
    double t1151 = -0.08333333333333333 * t1150;
    double t1152 = t1151 + t980 + 0.565685424949238 * t569 + 1.4142135623730951 * t419;
    double t1153 = t808 - 1.4142135623730951 * t1152 + 0.5 * t808;
    double t1154 = -0.0625 * t1153;
    double t1155 = t1154 + t983 + 0.4714045207910317 * t571 + 1.4142135623730951 * t421;
    c[183] = -0.1 * (t811 - 1.4142135623730951 * t1155 + 0.4 * t811);
    double t1157 = -t993 - t60;
    double t1158 = -t999 - t72;
    double t1159 = c[409] * t424 + c[354] * t1157 + c[360] * t1158 + c[357] * t588;
    double A_4_2_0 = -(t1159 + (t1005 + 4.0 * t464)) / D_2_0;
    c[405] = A_4_2_0;
    double t1161 = c[302] - 2.0 * (A_4_2_0 + t1007 + t745 + 3.0 * t428) + t884;
    double t1162 = -0.25 * t1161;
    double t1163 = t1162 + t1009 + 1.3333333333333333 * t575 + 2.6666666666666665 * t430;
    double t1164 = t792 - 2.0 * t1163 + 2.0 * t792;
    double t1165 = -0.125 * t1164;
    double t1166 = t795 - 2.0 * (t1165 + t1012 + t576 + 2.5 * t432) + 1.3333333333333333 * t795;
    double t1167 = -0.08333333333333333 * t1166;
    double t1168 = t798 - 2.0 * (t1167 + t1014 + 0.8 * t578 + 2.4 * t434) + t798;
    c[181] = -0.125 * t1168;
    double t1170 = c[183] * t151 + c[53] * t1066 + (c[181] * t159 + c[52] * t1070);
    c[388] = -0.25 * t1147;
    c[304] = 0.3535533905932738 * t802;
    c[385] = -0.5 * t1161;
    double t1174 = chebyshev(wave_0_1, 34, t65) * t438;
    double t1175 = t1031 + 0.25 * t1174;
    double t1176 = -2.0 * t1175 + t440;
    double t1177 = c[388] * D_1_1 + c[304] * t967 + (c[385] * t441 + c[302] * t1176);
    c[300] = 0.5 * t775;
    double t1179 = chebyshev(wave_0_1, 34, t114) * t443;
    double t1180 = t1039 + 0.2041241452319315 * t1179;
    double t1181 = -2.449489742783178 * t1180 + t445;
    c[298] = -1.4142135623730951 * t764;
    double t1183 = -0.7071067811865476 * t965;
    double t1184 = -0.5 * t1174;
    double t1185 = c[409] * t11 + c[354] * t1183 + (A_4_2_0 * t439 + c[360] * t1184);
    double t1186 = t1185 + c[357] * t444;
    double t1187 = t1177 + c[300] * t1181 + c[298] * t604 + (t1186 + t1047 + 8.0 * t606 + 6.0 * t491);
    double A_5_3_1 = -t1187 / D_3_1;
    c[382] = A_5_3_1;
    double t1189 = 0.5 * A_5_3_1;
    double t1190 = t1189 + t1050 + 2.449489742783178 * t582 + 4.898979485566356 * t450;
    double t1191 = t778 - 2.449489742783178 * t1190 + 6.0 * t778;
    double t1192 = -0.25 * t1191;
    double t1193 = t1192 + t1053 + 1.632993161855452 * t583 + 4.08248290463863 * t452;
    double t1194 = t781 - 2.449489742783178 * t1193 + 3.0 * t781;
    double t1195 = -0.125 * t1194;
    double t1196 = t1195 + t1056 + 1.224744871391589 * t585 + 3.6742346141747673 * t454;
    c[179] = -0.16666666666666666 * (t784 - 2.449489742783178 * t1196 + 2.0 * t784);
    c[334] = -0.16666666666666666 * t1150;
    c[226] = 0.23570226039551584 * t805;
    c[331] = -0.25 * t1164;
    c[224] = 0.5 * t792;
    double t1202 = c[334] * t62 + c[226] * t995 + (c[331] * D_2_2 + c[224] * t1001);
    c[328] = -0.5 * t1191;
    c[222] = 1.224744871391589 * t778;
    double t1205 = chebyshev(wave_1_1, 32, t114) * t460;
    double t1206 = t1075 + 0.2041241452319315 * t1205;
    double t1207 = -2.449489742783178 * t1206 + t462;
    c[220] = 0.5 * t766;
    double t1209 = chebyshev(wave_1_1, 32, t175) * t467;
    double t1210 = t1082 + 0.1767766952966369 * t1209;
    double t1211 = -2.8284271247461903 * t1210 + t469;
    c[218] = -1.5811388300841898 * t757;
    double t1213 = t1202 + (c[328] * t463 + c[222] * t1207) + c[220] * t1211 + c[218] * t627;
    double t1214 = -0.5 * t999;
    double t1215 = c[388] * t60 + c[304] * t1004 + (c[385] * t72 + c[302] * t1214);
    double t1216 = -0.408248290463863 * t1205;
    double t1217 = t1215 + (A_5_3_1 * t461 + c[300] * t1216) + c[298] * t468;
    double t1218 = 0.5 * t1217;
    double A_6_4_2 = -(t1213 + (t1218 + t1092 + 4.0 * t628 + 8.0 * t519)) / D_4_2;
    c[325] = A_6_4_2;
    double t1220 = 0.5 * A_6_4_2;
    double t1221 = t1220 + t1094 + 2.8284271247461903 * t592 + 7.0710678118654755 * t475;
    double t1222 = t769 - 2.8284271247461903 * t1221 + 8.0 * t769;
    double t1223 = -0.25 * t1222;
    double t1224 = t1223 + t1097 + 1.8856180831641267 * t594 + 5.656854249492381 * t477;
    c[177] = -0.25 * (t772 - 2.8284271247461903 * t1224 + 4.0 * t772);
    double t1226 = t1170 + (c[179] * t171 + c[51] * t1077) + (c[177] * D_4_4 + c[50] * t1084);
    c[279] = -0.125 * t1153;
    c[277] = -0.16666666666666666 * t1166;
    double t1229 = c[279] * t98 + c[139] * t1026 + (c[277] * t110 + c[138] * t1033);
    c[275] = -0.25 * t1194;
    c[273] = -0.5 * t1222;
    double t1232 = chebyshev(wave_2_1, 32, t175) * t485;
    double t1233 = 0.1767766952966369 * t1232;
    double t1234 = -2.8284271247461903 * (t1113 + t1233) + t488;
    double t1235 = t1229 + (c[275] * D_3_3 + c[137] * t1041) + (c[273] * t489 + c[136] * t1234);
    double t1236 = 0.15811388300841897 * (chebyshev(wave_2_1, 32, t250) * t494);
    double t1237 = t1235 + c[135] * (-3.1622776601683795 * (t1116 + t1236) + t497);
    double t1238 = c[334] * t8 + c[226] * t1043 + (c[331] * t107 + c[224] * t1044);
    double t1239 = -0.408248290463863 * t1038;
    double t1240 = t1238 + (c[328] * t123 + c[222] * t1239) + (A_6_4_2 * t486 + c[220] * (-0.3535533905932738 * t1232));
    double t1241 = t1240 + c[218] * t495;
    double t1242 = 0.5 * t1241;
    double t1243 = t1237 + c[134] * t649 + (t1242 + t1123 + 4.0 * t651 + 10.0 * t545);
    double A_7_5_3 = -t1243 / D_5_3;
    c[271] = A_7_5_3;
    double t1245 = 0.5 * A_7_5_3;
    double t1246 = t1245 + t1126 + 3.1622776601683795 * t614 + 9.486832980505138 * t503;
    c[175] = -0.5 * (t762 - 3.1622776601683795 * t1246 + 10.0 * t762);
    double t1248 = chebyshev(wave_3_1, 32, t250) * t514;
    double t1249 = 0.15811388300841897 * t1248;
    double t1250 = -3.1622776601683795 * (t1130 + t1249) + t517;
    double t1251 = 0.14433756729740643 * (chebyshev(wave_3_1, 32, t307) * t522);
    double t1252 = t1226 + (c[175] * t518 + c[49] * t1250) + c[48] * (-3.4641016151377544 * (t1133 + t1251) + t525);
    double t1253 = c[279] * t57 + c[139] * t1087 + (c[277] * t69 + c[138] * t1088);
    double t1254 = -0.3535533905932738 * t1081;
    double t1255 = t1253 + (c[275] * t168 + c[137] * t1090) + (c[273] * t184 + c[136] * t1254);
    double t1256 = t1255 + (A_7_5_3 * t515 + c[135] * (-0.31622776601683794 * t1248));
    double t1257 = t1256 + c[134] * t523;
    double t1258 = 0.5 * t1257;
    double t1259 = t1252 + c[47] * t662 + (t1258 + t1141 + 4.0 * t664 + 12.0 * t560);
    double A_8_6_4 = -t1259 / D_6_4;
    c[173] = A_8_6_4;
    double t1261 = t803 - 1.4142135623730951 * (t1148 + 1.0606601717798212 * t568);
    double t1262 = t1261 + 0.11785113019775792 * t802;
    c[346] = -0.16666666666666666 * t1262;
    double t1264 = -1.4142135623730951 * (c[346] + t1151 + 0.15 * t568 + 1.131370849898476 * t569);
    double t1265 = t840 + t1264 + 0.5 * t840;
    double t1266 = -0.0625 * t1265;
    double t1267 = t1266 + t1154 + 0.7071067811865476 * t671 + 1.1785113019775793 * t571;
    c[195] = -0.1 * (t842 - 1.4142135623730951 * t1267 + 0.4 * t842);
    double t1269 = t790 - 2.0 * (t1162 + 2.0 * t575) + c[302];
    c[343] = -0.25 * t1269;
    double t1271 = 1.3333333333333333 * t835;
    double t1272 = t835 - 2.0 * (c[343] + t1165 + 0.5 * t575 + 2.0 * t576) + t1271;
    double t1273 = -0.08333333333333333 * t1272;
    double t1274 = t837 - 2.0 * (t1273 + t1167 + 1.2 * t674 + 2.0 * t578) + t837;
    c[193] = -0.125 * t1274;
    double t1276 = c[195] * t62 + c[60] * t995 + (c[193] * D_2_2 + c[59] * t1001);
    double t1277 = t776 - 2.449489742783178 * (t1189 + 3.6742346141747673 * t582);
    double t1278 = t1277 + 1.5 * t775;
    c[340] = -0.5 * t1278;
    double t1280 = -2.449489742783178 * (c[340] + t1192 + 1.5 * t582 + 3.265986323710904 * t583);
    double t1281 = t830 + t1280 + 3.0 * t830;
    double t1282 = -0.125 * t1281;
    double t1283 = t1282 + t1195 + 1.8371173070873836 * t677 + 3.0618621784789726 * t585;
    c[191] = -0.16666666666666666 * (t832 - 2.449489742783178 * t1283 + 2.0 * t832);
    double t1285 = c[346] * t424 + c[236] * t1157 + (c[343] * D_2_0 + c[234] * t1158);
    double t1286 = -t1205 - t461;
    double t1287 = -t1209 - t468;
    double t1288 = t1285 + (c[340] * t588 + c[232] * t1286) + c[230] * t1287 + c[228] * t687;
    double A_6_4_0 = -(t1288 + (t1218 + 6.0 * t628)) / D_4_0;
    c[337] = A_6_4_0;
    double t1290 = -2.8284271247461903 * (A_6_4_0 + t1220 + 6.0 * t591 + 5.656854249492381 * t592);
    double t1291 = t825 + t1290 + 8.0 * t825;
    double t1292 = -0.25 * t1291;
    double t1293 = t1292 + t1223 + 2.8284271247461903 * t680 + 4.714045207910317 * t594;
    c[189] = -0.25 * (t827 - 2.8284271247461903 * t1293 + 4.0 * t827);
    double t1295 = t1276 + (c[191] * t463 + c[58] * t1207) + (c[189] * D_4_2 + c[57] * t1211);
    c[289] = -0.125 * t1265;
    c[287] = -0.16666666666666666 * t1272;
    double t1298 = c[289] * D_1_1 + c[145] * t967 + (c[287] * t441 + c[144] * t1176);
    c[285] = -0.25 * t1281;
    c[283] = -0.5 * t1291;
    double t1301 = chebyshev(wave_0_1, 34, t175) * t601;
    double t1302 = -2.8284271247461903 * (t1233 + 0.1767766952966369 * t1301) + t603;
    double t1303 = t1298 + (c[285] * D_3_1 + c[143] * t1181) + (c[283] * t604 + c[142] * t1302);
    double t1304 = t1236 + 0.15811388300841897 * (chebyshev(wave_0_1, 34, t250) * t607);
    double t1305 = t1303 + c[141] * (-3.1622776601683795 * t1304 + t609) + c[140] * t700;
    double t1306 = c[346] * t11 + c[236] * t1183 + (c[343] * t439 + c[234] * t1184);
    double t1307 = -0.408248290463863 * t1179;
    double t1308 = t1306 + (c[340] * t444 + c[232] * t1307) + (A_6_4_0 * t602 + c[230] * (-0.3535533905932738 * t1301));
    double t1309 = t1308 + c[228] * t608;
    double A_7_5_1 = -(t1305 + (t1309 + t1242 + 12.0 * t702 + 8.0 * t651)) / D_5_1;
    c[281] = A_7_5_1;
    double t1311 = 0.5 * A_7_5_1;
    double t1312 = t1311 + t1245 + 4.743416490252569 * t683 + 7.905694150420948 * t614;
    c[187] = -0.5 * (t821 - 3.1622776601683795 * t1312 + 10.0 * t821);
    double t1314 = chebyshev(wave_1_1, 32, t250) * t624;
    double t1315 = -3.1622776601683795 * (t1249 + 0.15811388300841897 * t1314) + t626;
    double t1316 = chebyshev(wave_1_1, 32, t307) * t630;
    double t1317 = -3.4641016151377544 * (t1251 + 0.14433756729740643 * t1316) + t632;
    double t1318 = t1295 + (c[187] * t627 + c[56] * t1315) + c[55] * t1317 + c[54] * t708;
    double t1319 = c[289] * t60 + c[145] * t1004 + (c[287] * t72 + c[144] * t1214);
    double t1320 = -0.3535533905932738 * t1209;
    double t1321 = t1319 + (c[285] * t461 + c[143] * t1216) + (c[283] * t468 + c[142] * t1320);
    double t1322 = t1321 + (A_7_5_1 * t625 + c[141] * (-0.31622776601683794 * t1314));
    double t1323 = t1322 + c[140] * t631;
    double t1324 = 0.5 * t1323;
    double A_8_6_2 = -(t1318 + (t1324 + t1258 + 6.0 * t710 + 10.0 * t664)) / D_6_2;
    c[185] = A_8_6_2;
    double t1326 = t841 - 1.4142135623730951 * (t1266 + 0.9428090415820634 * t671);
    c[207] = -0.1 * (t1326 + 0.035355339059327376 * t840);
    c[205] = -0.125 * (t836 - 2.0 * (t1273 + 1.6 * t674) + t836);
    double t1329 = c[207] * t424 + c[67] * t1157 + (c[205] * D_2_0 + c[66] * t1158);
    double t1330 = t831 - 2.449489742783178 * (t1282 + 2.449489742783178 * t677);
    c[203] = -0.16666666666666666 * (t1330 + c[143]);
    double t1332 = t826 - 2.8284271247461903 * (t1292 + 3.7712361663282534 * t680);
    c[201] = -0.25 * (t1332 + 2.8284271247461903 * t825);
    double t1334 = t1329 + (c[203] * t588 + c[65] * t1286) + (c[201] * D_4_0 + c[64] * t1287);
    double t1335 = t820 - 3.1622776601683795 * (t1311 + 6.324555320336759 * t683);
    c[199] = -0.5 * (t1335 + 2.5 * t819);
    double t1337 = -t1314 - t625;
    double t1338 = t1334 + (c[199] * t687 + c[63] * t1337) + c[62] * (-t1316 - t631);
    double A_8_6_0 = -(t1338 + c[61] * t723 + (t1324 + 8.0 * t710)) / D_6_0;
    c[197] = A_8_6_0;
    double t1340 = -0.39528470752104744 * t908;
    double t1341 = -3.1622776601683795 * (t1340 + 2.0 * A_7_5_3 + 10.0 * A_7_5_5);
    c[209] = 0.5 * (t852 + t1341 - 10.0 * t852);
    double t1343 = -0.3535533905932738 * t928;
    double t1344 = -2.8284271247461903 * (t1343 + 2.0 * A_6_4_2 + 8.0 * A_6_4_4);
    double t1345 = t854 + t1344 - 8.0 * t854;
    double t1346 = 0.25 * t1345;
    double t1347 = t856 - 2.8284271247461903 * (t1346 - t1222 - 5.0 * t1096) - 0.5 * t856;
    c[211] = -0.1767766952966369 * t1347;
    double t1349 = -19.595917942265423 * A_3_3_1 - 4.898979485566356 * t739;
    double t1350 = -0.30618621784789724 * t1349;
    double t1351 = t858 - 2.449489742783178 * (t1350 + 2.0 * A_5_3_1 + 6.0 * A_5_3_3);
    double t1352 = t1351 - 6.0 * t858;
    double t1353 = 0.25 * t1352;
    double t1354 = t860 - 2.449489742783178 * (t1353 - t1191 - 4.0 * t1052) - 0.5 * t860;
    double t1355 = -0.10206207261596575 * t1354;
    double t1356 = t1355 + 1.224744871391589 * t781 + 0.9375 * t741;
    double t1357 = t881 - 2.449489742783178 * t1356 + 1.5 * t860;
    c[213] = -0.5 * t1357;
    double t1359 = c[256] - 2.0 * (c[366] + 4.0 * A_4_2_0 + 4.0 * A_4_2_2) - 4.0 * c[256];
    double t1360 = 0.25 * t1359;
    double t1361 = t865 - 2.0 * (t1360 - t1161 - 3.0 * t1008) - 0.5 * t865;
    double t1362 = -0.125 * t1361;
    double t1363 = t1362 + t792 + c[351];
    double t1364 = c[149] - 2.0 * t1363 + t865;
    double t1365 = -0.25 * t1364;
    double t1366 = t1365 + 0.6666666666666666 * t795 + 0.10416666666666667 * t746;
    double t1367 = t890 - 2.0 * t1366 + c[149];
    c[215] = -0.25 * t1367;
    double t1369 = 0.25 * t869;
    c[413] = 0.5 * (t750 - 2.8284271247461903 * A_3_1_1 - 2.0 * t750);
    double t1371 = t869 - 1.4142135623730951 * (c[413] - 2.0 * t1144 - 2.0 * t973);
    double t1372 = t1371 - 0.5 * t869;
    double t1373 = -0.1767766952966369 * t1372;
    double t1374 = t1373 + 0.7071067811865476 * t802 + 0.1875 * t750;
    c[310] = 0.5 * t869;
    double t1376 = t1369 - 1.4142135623730951 * t1374 + c[310];
    double t1377 = -0.25 * t1376;
    double t1378 = t1377 + 0.4714045207910317 * t805 + 0.02946278254943948 * t750;
    double t1379 = t894 - 1.4142135623730951 * t1378 + t894;
    double t1380 = -0.125 * t1379;
    double t1381 = t1380 + 0.3535533905932738 * t808 + 0.0032552083333333335 * t750;
    double t1382 = t897 - 1.4142135623730951 * t1381 + 0.010416666666666666 * t869;
    c[217] = -0.16666666666666666 * t1382;
    double t1384 = -0.39528470752104744 * t907;
    double t1385 = -3.1622776601683795 * (t1384 + t1340 + 4.0 * A_7_5_1 + 8.0 * A_7_5_3);
    c[219] = 0.5 * (t872 + t1385 - 10.0 * t872);
    c[246] = 4.0 * t764;
    double t1388 = -2.8284271247461903 * (c[246] + t1343 + 8.0 * A_6_4_0 + 6.0 * A_6_4_2);
    double t1389 = t874 + t1388 - 8.0 * t874;
    double t1390 = 0.25 * t1389;
    double t1391 = -2.8284271247461903 * (t1390 + t1346 - 2.0 * t1291 - 4.0 * t1222);
    c[221] = -0.1767766952966369 * (t876 + t1391 - 0.5 * t876);
    double t1393 = 2.0 * t775 - 2.449489742783178 * (t1350 + 4.0 * A_5_3_1) - 12.0 * t775;
    c[358] = 0.5 * t1393;
    double t1395 = -2.449489742783178 * (c[358] + t1353 - 4.0 * t1278 - 3.0 * t1191);
    double t1396 = t879 + t1395 - 0.5 * t879;
    double t1397 = -0.10206207261596575 * t1396;
    double t1398 = t1397 + t1355 + 2.449489742783178 * t830 + 4.898979485566356 * t781;
    double t1399 = t882 - 2.449489742783178 * t1398 + 6.0 * t882;
    c[223] = -0.5 * t1399;
    double t1401 = t885 - 2.0 * (t1360 - 2.0 * t1161) - 0.5 * t885;
    c[361] = -0.25 * t1401;
    double t1403 = c[361] + t1362 + t864 + 3.0 * t792;
    double t1404 = c[154] - 2.0 * t1403 + t925;
    double t1405 = -0.25 * t1404;
    double t1406 = t1405 + t1365 + t1271 + 2.6666666666666665 * t795;
    double t1407 = t891 - 2.0 * t1406 + 2.0 * t891;
    c[225] = -0.25 * t1407;
    double t1409 = t1373 + 1.4142135623730951 * t802;
    double t1410 = t1369 - 1.4142135623730951 * t1409 + c[310];
    c[364] = -0.5 * t1410;
    double t1412 = c[364] + t1377 + 0.3333333333333333 * t802 + 1.4142135623730951 * t805;
    double t1413 = t895 - 1.4142135623730951 * t1412 + t895;
    double t1414 = -0.125 * t1413;
    double t1415 = t1414 + t1380 + 0.7071067811865476 * t840 + 1.4142135623730951 * t808;
    double t1416 = t898 - 1.4142135623730951 * t1415 + 0.6666666666666666 * t898;
    c[227] = -0.16666666666666666 * t1416;
    double t1418 = 3.0 * t819 - 3.1622776601683795 * (t1384 + 6.0 * A_7_5_1) - 30.0 * t819;
    c[229] = 0.5 * t1418;
    double t1420 = t902 - 2.8284271247461903 * (t1390 - 3.0 * t1291) - 0.5 * t902;
    c[231] = -0.1767766952966369 * t1420;
    double t1422 = t1397 + 3.6742346141747673 * t830;
    double t1423 = t880 - 2.449489742783178 * t1422 + 1.5 * t879;
    c[233] = -0.5 * t1423;
    double t1425 = t1405 + 2.0 * t835;
    double t1426 = t889 - 2.0 * t1425 + c[154];
    c[235] = -0.25 * t1426;
    double t1428 = t1414 + 1.0606601717798212 * t840;
    double t1429 = t896 - 1.4142135623730951 * t1428 + 0.11785113019775792 * t895;
    c[237] = -0.16666666666666666 * t1429;
    c[238] = -0.7071067811865476 * t928;
    double t1432 = -0.23570226039551584 * t929;
    double t1433 = t910 - 2.8284271247461903 * (t1432 + t1389 + 3.0 * t1345) - 4.0 * t910;
    c[239] = 0.25 * t1433;
    c[240] = -1.224744871391589 * t858;
    double t1436 = -0.30618621784789724 * t930;
    double t1437 = t1436 - 0.408248290463863 * t1396 - 1.224744871391589 * t1354;
    double t1438 = t912 - 2.449489742783178 * t1437 - 6.0 * t912;
    c[241] = 0.5 * t1438;
    c[242] = 0.5 * t865;
    double t1441 = c[256] - t1401 - t1361;
    double t1442 = c[98] - 2.0 * t1441 - 4.0 * c[98];
    double t1443 = 0.25 * t1442;
    double t1444 = t1443 - t1404 - 3.0 * t1364;
    double t1445 = t916 - 2.0 * t1444 - 0.5 * t916;
    c[243] = -0.25 * t1445;
    double t1447 = 0.25 * t920;
    double t1448 = t869 + t1372 - 2.0 * t869;
    c[370] = 0.5 * t1448;
    double t1450 = c[370] - 2.0 * t1410 - 2.0 * t1376;
    double t1451 = t920 - 1.4142135623730951 * t1450 - 0.5 * t920;
    double t1452 = -0.1767766952966369 * t1451;
    double t1453 = t1452 + 0.7071067811865476 * t895 + 0.1875 * t869;
    double t1454 = t1447 - 1.4142135623730951 * t1453 + c[159];
    c[245] = -0.5 * t1454;
    double t1456 = -5.656854249492381 * t874 - 2.8284271247461903 * (t1432 + 2.0 * t1389);
    c[247] = 0.25 * (t1456 + 22.627416997969522 * t874);
    double t1458 = t1436 - 0.816496580927726 * t1396;
    double t1459 = 2.0 * t879 - 2.449489742783178 * t1458 - 12.0 * t879;
    c[249] = 0.5 * t1459;
    double t1461 = -2.0 * t1404;
    double t1462 = t1443 + t1461;
    double t1463 = t926 - 2.0 * t1462 - 0.5 * t926;
    c[251] = -0.25 * t1463;
    double t1465 = t1452 + 1.4142135623730951 * t895;
    double t1466 = t1447 - 1.4142135623730951 * t1465 + c[159];
    c[253] = -0.5 * t1466;
    c[254] = 0.5 * t1349;
    double t1469 = t930 - 2.449489742783178 * (c[254] + 2.0 * t1393 + 2.0 * t1352);
    double t1470 = t1469 - 3.0 * t930;
    double t1471 = -1.224744871391589 * t930 - 1.224744871391589 * t1470 + 2.449489742783178 * t930;
    c[255] = 0.16666666666666666 * t1471;
    double t1472 = -2.0 * c[98] - 2.0 * t1442 + 4.0 * c[98];
    c[257] = 0.25 * t1472;
    double t1473 = t920 + t1451 - 2.0 * t920;
    c[259] = 0.5 * t1473;
    c[291] = 0.5 * t1345;
    c[293] = -0.2041241452319315 * t1354;
    c[295] = -0.5 * t1364;
    c[297] = -0.25 * t1379;
    c[299] = 0.5 * t1389;
    c[301] = -0.2041241452319315 * t1396;
    c[303] = -0.5 * t1404;
    c[305] = -0.25 * t1413;
    c[306] = -0.6123724356957945 * t1349;
    c[307] = 0.25 * t1470;
    c[308] = -c[256];
    c[309] = 0.5 * t1442;
    c[311] = -0.3535533905932738 * t1451;
    c[394] = -0.3535533905932738 * t1372;
    double t1488 = chebyshev(wave_2_2, 32, t1) * t7;
    double t1489 = -0.25 * t1488;
    double t1490 = chebyshev(wave_0_2, 34, t1) * t10;
    double t1491 = t1489 - 0.25 * t1490;
    double t1492 = -1.4142135623730951 * t1491 + t966;
    c[391] = 0.5 * t1359;
    double t1494 = c[394] * t967 + c[310] * t1492 + (c[391] * t441 + c[308] * t1176);
    double t1495 = c[413] * t11 + c[369] * t1183 + c[366] * t439 + 4.0 * t1186 + 4.0 * t1046;
    double A_5_1_1 = -(t1494 + c[306] * D_3_1 + t1495) / D_1_1;
    c[418] = A_5_1_1;
    double t1497 = 0.5 * A_5_1_1;
    double t1498 = t1374 - 1.4142135623730951 * (t1497 - 0.5 * t1147 - 1.5 * t976);
    double t1499 = -0.1767766952966369 * t869;
    double t1500 = t1498 - 1.4142135623730951 * t1376 + t1499;
    double t1501 = -0.25 * t1500;
    double t1502 = t1501 - 0.3333333333333333 * t1150 - 1.3333333333333333 * t979;
    double t1503 = t1378 - 1.4142135623730951 * t1502 - 0.7071067811865476 * t1379;
    double t1504 = t1503 - 0.03125 * t869;
    double t1505 = -0.125 * t1504;
    double t1506 = t1381 - 1.4142135623730951 * (t1505 - 0.25 * t1153 - 1.25 * t982);
    double t1507 = t1506 - 0.4714045207910317 * t1382 - 0.003682847818679935 * t869;
    c[323] = -0.16666666666666666 * t1507;
    double t1509 = chebyshev(wave_3_2, 32, t1) * t56;
    double t1510 = -0.25 * t1509;
    double t1511 = -1.4142135623730951 * (-0.25 * (chebyshev(wave_5_2, 32, t1) * t147) + t1510);
    c[402] = -0.5 * t1500;
    c[355] = -0.5 * t1376;
    double t1514 = chebyshev(wave_1_2, 32, t1) * t59;
    double t1515 = t1510 - 0.25 * t1514;
    double t1516 = -1.4142135623730951 * t1515 + t994;
    c[352] = -0.25 * t1361;
    double t1518 = chebyshev(wave_3_2, 32, t65) * t68;
    double t1519 = -0.125 * t1518;
    double t1520 = chebyshev(wave_1_2, 32, t65) * t71;
    double t1521 = t1519 - 0.125 * t1520;
    double t1522 = -2.0 * t1521 + t1000;
    double t1523 = c[402] * t62 + c[355] * t995 + c[244] * t1516 + (c[352] * t1001 + c[242] * t1522);
    c[349] = 0.5 * t1352;
    double t1525 = 0.5 * t1514;
    double t1526 = A_5_1_1 * t60 + c[394] * t1004 + c[310] * t1525 + (c[391] * t72 + c[308] * t1214);
    double t1527 = 0.5 * (t1526 + c[306] * t461);
    double t1528 = t1523 + (c[349] * t463 + c[240] * t1207) + c[238] * D_4_2 + (t1527 + 2.0 * t1217 + 6.0 * t1091);
    double A_6_2_2 = -t1528 / D_2_2;
    c[398] = A_6_2_2;
    double t1530 = 0.5 * A_6_2_2;
    double t1531 = t1363 - 2.0 * (t1530 - 0.5 * t1164 - 2.0 * t1011) - 2.0 * t1364;
    double t1532 = t1531 - 0.25 * t865;
    double t1533 = -0.25 * t1532;
    double t1534 = t1533 - 0.3333333333333333 * t1166 - 1.6666666666666667 * t1013;
    c[320] = -0.25 * (t1366 - 2.0 * t1534 - t1367 - 0.0625 * t865);
    double t1536 = -2.0 * (-0.125 * (chebyshev(wave_5_2, 32, t65) * t155) + t1519);
    double t1537 = c[323] * t151 + c[217] * t1066 + c[73] * (t1511 + t1065) + (c[320] * t159 + c[215] * t1070 + c[72] * (t1536 + t1069));
    c[380] = -0.25 * t1504;
    double t1539 = -1.4142135623730951 * (-0.25 * (chebyshev(wave_4_2, 32, t1) * t94) + t1489);
    c[377] = -0.5 * t1532;
    double t1541 = chebyshev(wave_2_2, 32, t65) * t106;
    double t1542 = -0.125 * t1541;
    double t1543 = -2.0 * (-0.125 * (chebyshev(wave_4_2, 32, t65) * t102) + t1542);
    double t1544 = c[380] * t98 + c[297] * t1026 + c[150] * (t1539 + t1025) + (c[377] * t110 + c[295] * t1033 + c[149] * (t1543 + t1032));
    double t1545 = -0.08333333333333333 * (chebyshev(wave_4_2, 32, t114) * t118);
    double t1546 = -0.08333333333333333 * (chebyshev(wave_2_2, 32, t114) * t122);
    double t1547 = c[293] * t1041 + c[148] * (-2.449489742783178 * (t1545 + t1546) + t1040);
    double t1548 = t1544 + t1547 + (c[291] * t489 + c[147] * t1234) + c[146] * D_5_3;
    double t1549 = c[402] * t8 + c[355] * t1043 + c[244] * (0.5 * t1488) + (A_6_2_2 * t107 + c[352] * t1044 + c[242] * (0.25 * t1541));
    double t1550 = t1549 + (c[349] * t123 + c[240] * t1239) + c[238] * t486;
    double t1551 = 0.5 * t1550;
    double A_7_3_3 = -(t1548 + (t1551 + 2.0 * t1241 + 8.0 * t1122)) / D_3_3;
    c[374] = A_7_3_3;
    double t1553 = 0.5 * A_7_3_3;
    double t1554 = t1356 - 2.449489742783178 * (t1553 - 0.5 * t1194 - 2.5 * t1055);
    double t1555 = t1554 - 2.449489742783178 * t1357 - 0.30618621784789724 * t860;
    c[317] = -0.5 * t1555;
    double t1557 = -0.08333333333333333 * (chebyshev(wave_5_2, 32, t114) * t163);
    double t1558 = chebyshev(wave_3_2, 32, t114) * t167;
    double t1559 = -0.08333333333333333 * t1558;
    double t1560 = c[317] * t171 + c[213] * t1077 + c[71] * (-2.449489742783178 * (t1557 + t1559) + t1076);
    double t1561 = -0.0625 * (chebyshev(wave_3_2, 32, t175) * t183);
    double t1562 = -2.8284271247461903 * (-0.0625 * (chebyshev(wave_5_2, 32, t175) * t179) + t1561);
    double t1563 = t1537 + t1560 + (c[211] * t1084 + c[70] * (t1562 + t1083)) + (c[209] * t518 + c[69] * t1250);
    double t1564 = c[380] * t57 + c[297] * t1087 + c[150] * (0.5 * t1509) + (c[377] * t69 + c[295] * t1088 + c[149] * (0.25 * t1518));
    double t1565 = A_7_3_3 * t168 + c[293] * t1090 + c[148] * (0.16666666666666666 * t1558);
    double t1566 = t1564 + t1565 + (c[291] * t184 + c[147] * t1254) + c[146] * t515;
    double t1567 = 0.5 * t1566;
    double t1568 = -(t1563 + c[68] * D_6_4 + (t1567 + 2.0 * t1257 + 10.0 * t1140));
    double A_8_4_4 = t1568 / D_4_4;
    c[314] = A_8_4_4;
    double t1570 = t1409 - 1.4142135623730951 * (t1497 - t1147) - 1.4142135623730951 * t1410;
    double t1571 = t1570 + t1499;
    c[410] = -0.5 * t1571;
    double t1573 = -1.4142135623730951 * (c[410] + t1501 - 1.3333333333333333 * t1262 - t1150);
    double t1574 = t1412 + t1573 - 0.7071067811865476 * t1413 - 0.3535533905932738 * t895;
    double t1575 = -0.125 * t1574;
    double t1576 = t1415 - 1.4142135623730951 * (t1575 + t1505 - 0.5 * t1265 - t1153);
    double t1577 = t1576 - 0.4714045207910317 * t1416 - 0.23570226039551584 * t898;
    c[335] = -0.16666666666666666 * t1577;
    double t1579 = 0.7071067811865476 * t1514 + 0.7071067811865476 * t993;
    double t1580 = 0.5 * t1520 + 0.5 * t999;
    double t1581 = c[410] * t424 + c[364] * t1157 + c[244] * t1579 + (c[361] * t1158 + c[250] * t1580);
    double t1582 = t1581 + (c[358] * t588 + c[248] * t1286) + c[246] * D_4_0 + (t1527 + 4.0 * t1217);
    double A_6_2_0 = -t1582 / D_2_0;
    c[406] = A_6_2_0;
    double t1584 = t1403 - 2.0 * (A_6_2_0 + t1530 - 2.0 * t1269 - 1.5 * t1164) + t1461;
    double t1585 = t1584 - c[154];
    double t1586 = -0.25 * t1585;
    double t1587 = t1586 + t1533 - 0.6666666666666666 * t1272 - 1.3333333333333333 * t1166;
    c[332] = -0.25 * (t1406 - 2.0 * t1587 - t1407 - 0.5 * t891);
    double t1589 = c[335] * t62 + c[227] * t995 + c[79] * t1516 + (c[332] * D_2_2 + c[225] * t1001 + c[78] * t1522);
    c[389] = -0.25 * t1574;
    c[386] = -0.5 * t1585;
    double t1592 = chebyshev(wave_0_2, 34, t65) * t438;
    double t1593 = -2.0 * (t1542 - 0.125 * t1592) + t1175;
    double t1594 = c[389] * D_1_1 + c[305] * t967 + c[155] * t1492 + (c[386] * t441 + c[303] * t1176 + c[154] * t1593);
    double t1595 = -0.08333333333333333 * (chebyshev(wave_0_2, 34, t114) * t443);
    double t1596 = c[301] * t1181 + c[153] * (-2.449489742783178 * (t1546 + t1595) + t1180);
    double t1597 = t1594 + t1596 + (c[299] * t604 + c[152] * t1302) + c[151] * D_5_1;
    double t1598 = 0.5 * t1490;
    double t1599 = c[410] * t11 + c[364] * t1183 + c[244] * t1598 + (A_6_2_0 * t439 + c[361] * t1184 + c[250] * (0.25 * t1592));
    double t1600 = t1599 + (c[358] * t444 + c[248] * t1307) + c[246] * t602;
    double A_7_3_1 = -(t1597 + (t1600 + t1551 + 8.0 * t1309 + 6.0 * t1241)) / D_3_1;
    c[383] = A_7_3_1;
    double t1602 = 0.5 * A_7_3_1;
    double t1603 = t1398 - 2.449489742783178 * (t1602 + t1553 - t1281 - 2.0 * t1194);
    c[329] = -0.5 * (t1603 - 2.449489742783178 * t1399 - 1.224744871391589 * t882);
    double t1605 = chebyshev(wave_1_2, 32, t114) * t460;
    double t1606 = -2.449489742783178 * (t1559 - 0.08333333333333333 * t1605) + t1206;
    double t1607 = chebyshev(wave_1_2, 32, t175) * t467;
    double t1608 = c[76] * (-2.8284271247461903 * (t1561 - 0.0625 * t1607) + t1210);
    double t1609 = t1589 + (c[329] * t463 + c[223] * t1207 + c[77] * t1606) + (c[221] * t1211 + t1608);
    double t1610 = 0.25 * t1520;
    double t1611 = c[389] * t60 + c[305] * t1004 + c[155] * t1525 + (c[386] * t72 + c[303] * t1214 + c[154] * t1610);
    double t1612 = A_7_3_1 * t461 + c[301] * t1216 + c[153] * (0.16666666666666666 * t1605);
    double t1613 = t1611 + t1612 + (c[299] * t468 + c[152] * t1320) + c[151] * t625;
    double t1614 = 0.5 * t1613;
    double t1615 = t1609 + (c[219] * t627 + c[75] * t1315) + c[74] * D_6_2 + (t1614 + t1567 + 4.0 * t1323 + 8.0 * t1257);
    double A_8_4_2 = -t1615 / D_4_2;
    c[326] = A_8_4_2;
    double t1617 = t1428 - 1.4142135623730951 * (t1575 - 0.75 * t1265) - 0.4714045207910317 * t1429;
    c[347] = -0.16666666666666666 * (t1617 - 0.041666666666666664 * t895);
    c[344] = -0.25 * (t1425 - 2.0 * (t1586 - t1272) - t1426 - 0.25 * c[154]);
    double t1620 = c[347] * t424 + c[237] * t1157 + c[85] * t1579 + (c[344] * D_2_0 + c[235] * t1158 + c[84] * t1580);
    double t1621 = t1422 - 2.449489742783178 * (t1602 - 1.5 * t1281) - 2.449489742783178 * t1423;
    c[341] = -0.5 * (t1621 - 0.30618621784789724 * t879);
    double t1623 = 0.408248290463863 * t1605 + 0.408248290463863 * t1205;
    double t1624 = c[82] * (0.3535533905932738 * t1607 + 0.3535533905932738 * t1209);
    double t1625 = t1620 + (c[341] * t588 + c[233] * t1286 + c[83] * t1623) + (c[231] * t1287 + t1624);
    double t1626 = t1625 + (c[229] * t687 + c[81] * t1337) + c[80] * D_6_0 + (t1614 + 6.0 * t1323);
    double A_8_4_0 = -t1626 / D_4_0;
    c[338] = A_8_4_0;
    double t1628 = 0.125 * t1470;
    double t1629 = t1437 - 2.449489742783178 * (t1628 + 2.0 * A_7_3_1 + 6.0 * A_7_3_3);
    c[350] = 0.5 * (t1629 + 2.449489742783178 * t1438 + 1.224744871391589 * t912);
    c[367] = 0.25 * (-2.0 * c[256] - 2.0 * t1359 + 4.0 * c[256]);
    double t1632 = t1441 - 2.0 * (c[367] + 4.0 * A_6_2_0 + 4.0 * A_6_2_2) + 2.0 * t1442;
    double t1633 = t1632 + c[98];
    double t1634 = 0.25 * t1633;
    c[353] = -0.25 * (t1444 - 2.0 * (t1634 - t1585 - 3.0 * t1532) + 0.25 * t1445);
    double t1636 = -0.7071067811865476 * t1372 - 2.8284271247461903 * A_5_1_1 + 1.4142135623730951 * t1448;
    c[414] = 0.5 * (t1636 + t919);
    double t1638 = t1450 - 1.4142135623730951 * (c[414] - 2.0 * t1571 - 2.0 * t1500);
    double t1639 = t1638 + 0.3535533905932738 * t1451;
    double t1640 = -0.1767766952966369 * t1639;
    double t1641 = t1640 - 0.5 * t1413 - 1.5 * t1379;
    double t1642 = t1453 - 1.4142135623730951 * t1641 - 1.4142135623730951 * t1454;
    double t1643 = -0.1767766952966369 * t920;
    double t1644 = t1642 + t1643;
    c[356] = -0.5 * t1644;
    double t1646 = t1458 - 2.449489742783178 * (t1628 + 4.0 * A_7_3_1) + 2.449489742783178 * t1459;
    c[359] = 0.5 * (t1646 + 2.449489742783178 * t879);
    c[362] = -0.25 * (t1462 - 2.0 * (t1634 - 2.0 * t1585) + 0.25 * t1463);
    double t1649 = t1640 - t1413;
    double t1650 = t1465 - 1.4142135623730951 * t1649 - 1.4142135623730951 * t1466;
    double t1651 = t1650 + t1643;
    c[365] = -0.5 * t1651;
    c[368] = 0.25 * (t1442 - 2.0 * t1633 + t1472 + c[158]);
    double t1653 = -0.7071067811865476 * t1451 + t1639 + 1.4142135623730951 * t1473;
    double t1654 = t1653 + 0.7071067811865476 * t920;
    c[371] = 0.5 * t1654;
    c[392] = 0.5 * t1633;
    c[395] = -0.3535533905932738 * t1639;
    double t1657 = 0.1767766952966369 * (chebyshev(wave_2_3, 32, t1) * t7) + 0.1767766952966369 * (chebyshev(wave_0_3, 32, t1) * t10);
    double t1658 = c[395] * t967 + c[311] * t1492 + c[159] * (-1.4142135623730951 * t1657 + t1491);
    double t1659 = t1658 + (c[392] * t441 + c[309] * t1176 + c[158] * t1593) + (c[307] * D_3_1 + c[157] * t1181);
    double t1660 = c[414] * t11 + c[370] * t1183 + c[258] * t1598 + (c[367] * t439 + c[256] * t1184);
    double t1661 = t1659 + c[156] * t604 + (t1660 + c[254] * t444 + 4.0 * t1600 + 4.0 * t1550);
    double A_7_1_1 = -t1661 / D_1_1;
    c[419] = A_7_1_1;
    double t1663 = 0.5 * A_7_1_1;
    double t1664 = t1641 - 1.4142135623730951 * (t1663 - 0.5 * t1574 - 1.5 * t1504);
    c[403] = -0.5 * (t1664 - 1.4142135623730951 * t1644 + 0.5 * t1454);
    double t1666 = chebyshev(wave_1_3, 32, t1) * t59;
    double t1667 = 0.1767766952966369 * (chebyshev(wave_3_3, 32, t1) * t56) + 0.1767766952966369 * t1666;
    double t1668 = c[403] * t62 + c[356] * t995 + c[245] * t1516 + c[90] * (-1.4142135623730951 * t1667 + t1515);
    double t1669 = chebyshev(wave_1_3, 32, t65) * t71;
    double t1670 = 0.0625 * (chebyshev(wave_3_3, 32, t65) * t68) + 0.0625 * t1669;
    double t1671 = c[353] * t1001 + c[243] * t1522 + c[89] * (-2.0 * t1670 + t1521);
    double t1672 = t1668 + t1671 + (c[350] * t463 + c[241] * t1207 + c[88] * t1606);
    double t1673 = A_7_1_1 * t60 + c[395] * t1004 + c[311] * t1525 + c[159] * (-0.3535533905932738 * t1666);
    double t1674 = t1673 + (c[392] * t72 + c[309] * t1214 + c[158] * t1610) + (c[307] * t461 + c[157] * t1216);
    double t1675 = 0.5 * (t1674 + c[156] * t468);
    double t1676 = t1672 + (c[239] * D_4_2 + c[87] * t1211) + c[86] * t627 + (t1675 + 2.0 * t1613 + 6.0 * t1566);
    double A_8_2_2 = -t1676 / D_2_2;
    c[399] = A_8_2_2;
    double t1678 = t1649 - 1.4142135623730951 * (t1663 - t1574) - 1.4142135623730951 * t1651;
    c[411] = -0.5 * (t1678 + 0.5 * t1466);
    double t1680 = c[411] * t424 + c[365] * t1157 + c[253] * t1579 + c[90] * (-0.5 * t1666 - 0.5 * t1514);
    double t1681 = c[362] * t1158 + c[251] * t1580 + c[94] * (-0.25 * t1669 - 0.25 * t1520);
    double t1682 = t1680 + t1681 + (c[359] * t588 + c[249] * t1286 + c[93] * t1623);
    double t1683 = t1682 + (c[247] * D_4_0 + c[92] * t1287) + c[91] * t687 + (t1675 + 4.0 * t1613);
    double A_8_2_0 = -t1683 / D_2_0;
    c[407] = A_8_2_0;
    double t1685 = -0.7071067811865476 * t1639 - 2.8284271247461903 * A_7_1_1 + 1.4142135623730951 * t1654;
    c[415] = 0.5 * (t1685 - 0.5 * t1473);
    c[422] = parameters[1] + 2000.0;
    c[420] = 1.0;
}

static const double recurrence[] = {
    1.4142135623730951, 0.0, 1.0, 0.7071067811865476, 0.816496580927726, 0.816496580927726,
    0.7071067811865476, 0.8660254037844386, 0.6324555320336759, 0.8944271909999159,
    0.5773502691896257, 0.9128709291752769, 0.5345224838248488, 0.9258200997725514, 0.5,
    0.9354143466934853, 0.4714045207910317, 0.9428090415820634
};

/* density */
static const int32_t density_profiles_ends[] = {
    11
};
static const aoup_term density_profiles_terms[] = {
    {96,1,8,0}, {97,1,8,1}, {98,1,8,2}, {99,1,8,3}, {254,2,6,4}, {256,2,6,5}, {258,2,6,6},
    {366,3,4,7}, {369,3,4,8}, {412,4,2,9}, {420,1,0,10}
};
static const int32_t density_rows_ends[] = {
    1
};
static const aoup_term density_rows_terms[] = {
    {0,1,0,0}
};
static const double density_mixing[] = {
    1.0
};
static const aoup_form density_form = {
    series, NULL, 437, 0, AOUP_EACH(density_basis),
    {1, density_profiles_ends, density_profiles_terms},
    {1, density_rows_ends, density_rows_terms},
    density_mixing,
};

/* polarization */
static const int32_t polarization_profiles_ends[] = {
    10
};
static const aoup_term polarization_profiles_terms[] = {
    {156,1,7,0}, {157,1,7,1}, {158,1,7,2}, {159,1,7,3}, {306,2,5,4}, {308,2,5,5}, {310,2,5,6},
    {390,3,3,7}, {393,3,3,8}, {416,4,1,9}
};
static const int32_t polarization_rows_ends[] = {
    1
};
static const aoup_term polarization_rows_terms[] = {
    {0,1,0,0}
};
static const double polarization_mixing[] = {
    1.0
};
static const aoup_form polarization_form = {
    series, NULL, 437, 0, AOUP_EACH(polarization_basis),
    {1, polarization_profiles_ends, polarization_profiles_terms},
    {1, polarization_rows_ends, polarization_rows_terms},
    polarization_mixing,
};

/* current */
static const int32_t current_profiles_ends[] = {
    0
};
static const aoup_term current_profiles_terms[] = {
    {0,0,0,0}
};
static const int32_t current_rows_ends[] = {
    0
};
static const aoup_term current_rows_terms[] = {
    {0,0,0,0}
};
static const double current_mixing[] = {
    0.0
};
static const aoup_form current_form = {
    series, NULL, 437, 0, AOUP_EACH(current_basis),
    {1, current_profiles_ends, current_profiles_terms},
    {1, current_rows_ends, current_rows_terms},
    current_mixing,
};

/* distribution */
static const int32_t distribution_profiles_ends[] = {
    11, 25, 39, 54, 69, 84, 97, 110, 123, 136, 144, 152, 160, 168, 176, 186, 198, 210, 221, 232,
    243, 250, 257, 264, 271
};
static const aoup_term distribution_profiles_terms[] = {
    {96,1,8,0}, {97,1,8,1}, {98,1,8,2}, {99,1,8,3}, {254,2,6,4}, {256,2,6,5}, {258,2,6,6},
    {366,3,4,7}, {369,3,4,8}, {412,4,2,9}, {420,1,0,10}, {91,1,8,11}, {92,1,8,12}, {93,1,8,13},
    {94,1,8,14}, {95,1,8,3}, {246,2,6,0}, {248,2,6,1}, {250,2,6,2}, {252,2,6,6}, {357,3,4,4},
    {360,3,4,5}, {363,3,4,8}, {404,4,2,7}, {408,4,2,9}, {86,1,8,15}, {87,1,8,16}, {88,1,8,17},
    {89,1,8,18}, {90,1,8,19}, {238,2,6,20}, {240,2,6,21}, {242,2,6,22}, {244,2,6,23}, {348,3,4,24},
    {351,3,4,25}, {354,3,4,26}, {396,4,2,27}, {400,4,2,28}, {80,1,8,29}, {81,1,8,30}, {82,1,8,31},
    {83,1,8,13}, {84,1,8,2}, {85,1,8,6}, {228,2,6,11}, {230,2,6,12}, {232,2,6,1}, {234,2,6,5},
    {236,2,6,8}, {336,3,4,0}, {339,3,4,4}, {342,3,4,7}, {345,3,4,9}, {74,1,8,32}, {75,1,8,33},
    {76,1,8,34}, {77,1,8,17}, {78,1,8,22}, {79,1,8,23}, {218,2,6,15}, {220,2,6,16}, {222,2,6,21},
    {224,2,6,25}, {226,2,6,26}, {324,3,4,20}, {327,3,4,24}, {330,3,4,27}, {333,3,4,28}, {68,1,8,35},
    {69,1,8,36}, {70,1,8,37}, {71,1,8,38}, {72,1,8,39}, {73,1,8,40}, {208,2,6,41}, {210,2,6,42},
    {212,2,6,43}, {214,2,6,44}, {216,2,6,45}, {312,3,4,46}, {315,3,4,47}, {318,3,4,48},
    {321,3,4,49}, {61,1,8,50}, {62,1,8,51}, {63,1,8,30}, {64,1,8,12}, {65,1,8,1}, {66,1,8,5},
    {67,1,8,8}, {196,2,6,29}, {198,2,6,11}, {200,2,6,0}, {202,2,6,4}, {204,2,6,7}, {206,2,6,9},
    {54,1,8,52}, {55,1,8,53}, {56,1,8,33}, {57,1,8,16}, {58,1,8,21}, {59,1,8,25}, {60,1,8,26},
    {184,2,6,32}, {186,2,6,15}, {188,2,6,20}, {190,2,6,24}, {192,2,6,27}, {194,2,6,28}, {47,1,8,54},
    {48,1,8,55}, {49,1,8,36}, {50,1,8,42}, {51,1,8,43}, {52,1,8,44}, {53,1,8,45}, {172,2,6,35},
    {174,2,6,41}, {176,2,6,46}, {178,2,6,47}, {180,2,6,48}, {182,2,6,49}, {40,1,8,56}, {41,1,8,57},
    {42,1,8,58}, {43,1,8,59}, {44,1,8,60}, {45,1,8,61}, {46,1,8,62}, {160,2,6,63}, {162,2,6,64},
    {164,2,6,65}, {166,2,6,66}, {168,2,6,67}, {170,2,6,68}, {32,1,8,69}, {33,1,8,50}, {34,1,8,29},
    {35,1,8,11}, {36,1,8,0}, {37,1,8,4}, {38,1,8,7}, {39,1,8,9}, {24,1,8,70}, {25,1,8,52},
    {26,1,8,32}, {27,1,8,15}, {28,1,8,20}, {29,1,8,24}, {30,1,8,27}, {31,1,8,28}, {16,1,8,71},
    {17,1,8,54}, {18,1,8,35}, {19,1,8,41}, {20,1,8,46}, {21,1,8,47}, {22,1,8,48}, {23,1,8,49},
    {8,1,8,72}, {9,1,8,56}, {10,1,8,63}, {11,1,8,64}, {12,1,8,65}, {13,1,8,66}, {14,1,8,67},
    {15,1,8,68}, {0,1,8,73}, {1,1,8,74}, {2,1,8,75}, {3,1,8,76}, {4,1,8,77}, {5,1,8,78}, {6,1,8,79},
    {7,1,8,80}, {156,1,7,81}, {157,1,7,82}, {158,1,7,83}, {159,1,7,84}, {306,2,5,85}, {308,2,5,86},
    {310,2,5,87}, {390,3,3,88}, {393,3,3,89}, {416,4,1,90}, {151,1,7,91}, {152,1,7,92},
    {153,1,7,93}, {154,1,7,83}, {155,1,7,87}, {298,2,5,81}, {300,2,5,82}, {302,2,5,86},
    {304,2,5,89}, {381,3,3,85}, {384,3,3,88}, {387,3,3,90}, {146,1,7,94}, {147,1,7,95},
    {148,1,7,96}, {149,1,7,97}, {150,1,7,98}, {290,2,5,99}, {292,2,5,100}, {294,2,5,101},
    {296,2,5,102}, {372,3,3,103}, {375,3,3,104}, {378,3,3,105}, {140,1,7,106}, {141,1,7,107},
    {142,1,7,92}, {143,1,7,82}, {144,1,7,86}, {145,1,7,89}, {280,2,5,91}, {282,2,5,81},
    {284,2,5,85}, {286,2,5,88}, {288,2,5,90}, {134,1,7,108}, {135,1,7,109}, {136,1,7,95},
    {137,1,7,100}, {138,1,7,101}, {139,1,7,102}, {270,2,5,94}, {272,2,5,99}, {274,2,5,103},
    {276,2,5,104}, {278,2,5,105}, {128,1,7,110}, {129,1,7,111}, {130,1,7,112}, {131,1,7,113},
    {132,1,7,114}, {133,1,7,115}, {260,2,5,116}, {262,2,5,117}, {264,2,5,118}, {266,2,5,119},
    {268,2,5,120}, {121,1,7,121}, {122,1,7,106}, {123,1,7,91}, {124,1,7,81}, {125,1,7,85},
    {126,1,7,88}, {127,1,7,90}, {114,1,7,122}, {115,1,7,108}, {116,1,7,94}, {117,1,7,99},
    {118,1,7,103}, {119,1,7,104}, {120,1,7,105}, {107,1,7,123}, {108,1,7,110}, {109,1,7,116},
    {110,1,7,117}, {111,1,7,118}, {112,1,7,119}, {113,1,7,120}, {100,1,7,124}, {101,1,7,125},
    {102,1,7,126}, {103,1,7,127}, {104,1,7,128}, {105,1,7,129}, {106,1,7,130}
};
static const int32_t distribution_rows_ends[] = {
    1, 3, 6, 10, 15, 16, 18, 21, 25, 27, 29, 33, 38, 40, 43, 47, 50, 54, 57, 60, 64, 68, 73, 77, 82
};
static const aoup_term distribution_rows_terms[] = {
    {0,1,0,0}, {1,1,0,1}, {2,1,0,2}, {3,1,0,3}, {4,1,0,4}, {3,1,0,5}, {5,1,0,6}, {6,1,0,7},
    {5,1,0,8}, {6,1,0,9}, {7,1,0,10}, {8,1,0,11}, {7,1,0,12}, {8,1,0,13}, {7,1,0,14}, {9,1,0,15},
    {10,1,0,16}, {11,1,0,17}, {12,1,0,18}, {13,1,0,19}, {14,1,0,20}, {15,1,0,21}, {16,1,0,22},
    {17,1,0,23}, {18,1,0,24}, {19,1,0,1}, {19,1,0,2}, {20,1,0,3}, {21,1,0,5}, {22,1,0,6},
    {23,1,0,7}, {24,1,0,8}, {25,1,0,9}, {26,1,0,10}, {27,1,0,11}, {28,1,0,12}, {29,1,0,13},
    {30,1,0,14}, {31,1,0,16}, {31,1,0,17}, {32,1,0,18}, {33,1,0,19}, {34,1,0,20}, {35,1,0,21},
    {36,1,0,22}, {36,1,0,23}, {37,1,0,24}, {38,1,0,3}, {38,1,0,4}, {38,1,0,5}, {39,1,0,6},
    {40,1,0,7}, {41,1,0,8}, {42,1,0,9}, {43,1,0,10}, {44,1,0,12}, {45,1,0,14}, {46,1,0,18},
    {46,1,0,19}, {46,1,0,20}, {47,1,0,21}, {48,1,0,22}, {49,1,0,23}, {50,1,0,24}, {51,1,0,6},
    {51,1,0,7}, {51,1,0,8}, {51,1,0,9}, {52,1,0,10}, {53,1,0,11}, {54,1,0,12}, {55,1,0,13},
    {56,1,0,14}, {57,1,0,21}, {57,1,0,22}, {57,1,0,23}, {57,1,0,24}, {58,1,0,10}, {58,1,0,11},
    {58,1,0,12}, {58,1,0,13}, {58,1,0,14}
};
static const double distribution_mixing[] = {
    1.0, -4.0, 4.0, 32.0, -32.0, -384.0, 384.0, 6144.0, -6144.0, 1.4142135623730951,
    -5.656854249492381, 16.97056274847714, 45.254833995939045, -135.7645019878171,
    226.27416997969522, -543.0580079512685, 1629.1740238538055, -2715.2900397563426,
    3801.4060556588793, 2.8284271247461903, -22.627416997969522, 67.88225099390856,
    271.5290039756342, -90.50966799187809, -452.54833995939043, 1357.6450198781713,
    -4344.464063610148, 2172.232031805074, 4344.464063610148, -15205.624222635517,
    30411.248445271034, 6.928203230275509, -55.42562584220407, 55.42562584220407, 277.1281292110204,
    665.1075101064489, -1108.5125168440816, 7759.58761790857, 19.595917942265423,
    -235.1510153071851, -78.38367176906169, 391.9183588453085, 1175.7550765359256,
    3762.4162449149617, -6270.693741524936, 43894.85619067455, 61.96773353931867, -743.612802471824,
    247.8709341572747, 2230.838407415472, 5205.289617302768, 214.66252583997982, -3434.600413439677,
    -1717.3002067198386, 3434.600413439677, 12021.101447038869, 24042.202894077738,
    803.1936254727125, 3212.77450189085
};
static const aoup_form distribution_form = {
    series, NULL, 437, 131, AOUP_EACH(distribution_basis),
    {25, distribution_profiles_ends, distribution_profiles_terms},
    {25, distribution_rows_ends, distribution_rows_terms},
    distribution_mixing,
};

/* phase_current */
static const int32_t phase_current_profiles_ends[] = {
    10, 20, 34, 48, 60, 72, 87, 102, 117, 128, 139, 150, 163, 176, 189, 202, 209, 216, 223, 230,
    238, 246, 254, 262, 270, 277, 287, 296, 305, 317, 329, 338, 347, 356, 367, 378, 389, 395, 401,
    407, 413, 420, 427, 434, 441, 451, 463, 475, 486, 497, 508, 515, 522, 529, 536, 550, 565, 580,
    593, 606, 619, 627, 635, 643, 651, 665, 679, 694, 709, 722, 735, 748, 761, 769, 777, 785, 793,
    801, 816
};
static const aoup_term phase_current_profiles_terms[] = {
    {96,1,8,0}, {97,1,8,1}, {98,1,8,2}, {99,1,8,3}, {254,2,6,4}, {256,2,6,5}, {258,2,6,6},
    {366,3,4,7}, {369,3,4,8}, {412,4,2,9}, {156,1,7,10}, {157,1,7,11}, {158,1,7,12}, {159,1,7,13},
    {306,2,5,14}, {308,2,5,15}, {310,2,5,16}, {390,3,3,17}, {393,3,3,18}, {416,4,1,19}, {91,1,8,20},
    {92,1,8,21}, {93,1,8,22}, {94,1,8,23}, {95,1,8,3}, {246,2,6,0}, {248,2,6,1}, {250,2,6,2},
    {252,2,6,6}, {357,3,4,4}, {360,3,4,5}, {363,3,4,8}, {404,4,2,7}, {408,4,2,9}, {86,1,8,24},
    {87,1,8,25}, {88,1,8,26}, {89,1,8,27}, {90,1,8,28}, {238,2,6,29}, {240,2,6,30}, {242,2,6,31},
    {244,2,6,32}, {348,3,4,33}, {351,3,4,34}, {354,3,4,35}, {396,4,2,36}, {400,4,2,37},
    {151,1,7,38}, {152,1,7,39}, {153,1,7,40}, {154,1,7,12}, {155,1,7,16}, {298,2,5,10},
    {300,2,5,11}, {302,2,5,15}, {304,2,5,18}, {381,3,3,14}, {384,3,3,17}, {387,3,3,19},
    {146,1,7,41}, {147,1,7,42}, {148,1,7,43}, {149,1,7,44}, {150,1,7,45}, {290,2,5,46},
    {292,2,5,47}, {294,2,5,48}, {296,2,5,49}, {372,3,3,50}, {375,3,3,51}, {378,3,3,52}, {80,1,8,53},
    {81,1,8,54}, {82,1,8,55}, {83,1,8,22}, {84,1,8,2}, {85,1,8,6}, {228,2,6,20}, {230,2,6,21},
    {232,2,6,1}, {234,2,6,5}, {236,2,6,8}, {336,3,4,0}, {339,3,4,4}, {342,3,4,7}, {345,3,4,9},
    {74,1,8,56}, {75,1,8,57}, {76,1,8,58}, {77,1,8,26}, {78,1,8,31}, {79,1,8,32}, {218,2,6,24},
    {220,2,6,25}, {222,2,6,30}, {224,2,6,34}, {226,2,6,35}, {324,3,4,29}, {327,3,4,33},
    {330,3,4,36}, {333,3,4,37}, {68,1,8,59}, {69,1,8,60}, {70,1,8,61}, {71,1,8,62}, {72,1,8,63},
    {73,1,8,64}, {208,2,6,65}, {210,2,6,66}, {212,2,6,67}, {214,2,6,68}, {216,2,6,69}, {312,3,4,70},
    {315,3,4,71}, {318,3,4,72}, {321,3,4,73}, {140,1,7,74}, {141,1,7,75}, {142,1,7,39},
    {143,1,7,11}, {144,1,7,15}, {145,1,7,18}, {280,2,5,38}, {282,2,5,10}, {284,2,5,14},
    {286,2,5,17}, {288,2,5,19}, {134,1,7,76}, {135,1,7,77}, {136,1,7,42}, {137,1,7,47},
    {138,1,7,48}, {139,1,7,49}, {270,2,5,41}, {272,2,5,46}, {274,2,5,50}, {276,2,5,51},
    {278,2,5,52}, {128,1,7,78}, {129,1,7,79}, {130,1,7,80}, {131,1,7,81}, {132,1,7,82},
    {133,1,7,83}, {260,2,5,84}, {262,2,5,85}, {264,2,5,86}, {266,2,5,87}, {268,2,5,88}, {61,1,8,89},
    {62,1,8,90}, {63,1,8,54}, {64,1,8,21}, {65,1,8,1}, {66,1,8,5}, {67,1,8,8}, {196,2,6,53},
    {198,2,6,20}, {200,2,6,0}, {202,2,6,4}, {204,2,6,7}, {206,2,6,9}, {54,1,8,91}, {55,1,8,92},
    {56,1,8,57}, {57,1,8,25}, {58,1,8,30}, {59,1,8,34}, {60,1,8,35}, {184,2,6,56}, {186,2,6,24},
    {188,2,6,29}, {190,2,6,33}, {192,2,6,36}, {194,2,6,37}, {47,1,8,93}, {48,1,8,94}, {49,1,8,60},
    {50,1,8,66}, {51,1,8,67}, {52,1,8,68}, {53,1,8,69}, {172,2,6,59}, {174,2,6,65}, {176,2,6,70},
    {178,2,6,71}, {180,2,6,72}, {182,2,6,73}, {40,1,8,95}, {41,1,8,96}, {42,1,8,97}, {43,1,8,98},
    {44,1,8,99}, {45,1,8,100}, {46,1,8,101}, {160,2,6,102}, {162,2,6,103}, {164,2,6,104},
    {166,2,6,105}, {168,2,6,106}, {170,2,6,107}, {121,1,7,108}, {122,1,7,74}, {123,1,7,38},
    {124,1,7,10}, {125,1,7,14}, {126,1,7,17}, {127,1,7,19}, {114,1,7,109}, {115,1,7,76},
    {116,1,7,41}, {117,1,7,46}, {118,1,7,50}, {119,1,7,51}, {120,1,7,52}, {107,1,7,110},
    {108,1,7,78}, {109,1,7,84}, {110,1,7,85}, {111,1,7,86}, {112,1,7,87}, {113,1,7,88},
    {100,1,7,111}, {101,1,7,112}, {102,1,7,113}, {103,1,7,114}, {104,1,7,115}, {105,1,7,116},
    {106,1,7,117}, {32,1,8,118}, {33,1,8,89}, {34,1,8,53}, {35,1,8,20}, {36,1,8,0}, {37,1,8,4},
    {38,1,8,7}, {39,1,8,9}, {24,1,8,119}, {25,1,8,91}, {26,1,8,56}, {27,1,8,24}, {28,1,8,29},
    {29,1,8,33}, {30,1,8,36}, {31,1,8,37}, {16,1,8,120}, {17,1,8,93}, {18,1,8,59}, {19,1,8,65},
    {20,1,8,70}, {21,1,8,71}, {22,1,8,72}, {23,1,8,73}, {8,1,8,121}, {9,1,8,95}, {10,1,8,102},
    {11,1,8,103}, {12,1,8,104}, {13,1,8,105}, {14,1,8,106}, {15,1,8,107}, {0,1,8,122}, {1,1,8,123},
    {2,1,8,124}, {3,1,8,125}, {4,1,8,126}, {5,1,8,127}, {6,1,8,128}, {7,1,8,129}, {254,1,6,130},
    {256,1,6,131}, {258,1,6,132}, {366,2,4,133}, {369,2,4,134}, {412,3,2,135}, {420,1,0,136},
    {156,1,7,137}, {157,1,7,138}, {158,1,7,139}, {159,1,7,140}, {306,2,5,141}, {308,2,5,142},
    {310,2,5,143}, {390,3,3,144}, {393,3,3,145}, {416,4,1,146}, {246,1,6,147}, {248,1,6,148},
    {250,1,6,149}, {252,1,6,132}, {357,2,4,130}, {360,2,4,131}, {363,2,4,134}, {404,3,2,133},
    {408,3,2,135}, {238,1,6,150}, {240,1,6,151}, {242,1,6,152}, {244,1,6,153}, {348,2,4,154},
    {351,2,4,155}, {354,2,4,156}, {396,3,2,157}, {400,3,2,158}, {151,1,7,159}, {152,1,7,160},
    {153,1,7,161}, {154,1,7,139}, {155,1,7,143}, {298,2,5,137}, {300,2,5,138}, {302,2,5,142},
    {304,2,5,145}, {381,3,3,141}, {384,3,3,144}, {387,3,3,146}, {146,1,7,162}, {147,1,7,163},
    {148,1,7,164}, {149,1,7,165}, {150,1,7,166}, {290,2,5,167}, {292,2,5,168}, {294,2,5,169},
    {296,2,5,170}, {372,3,3,171}, {375,3,3,172}, {378,3,3,173}, {228,1,6,174}, {230,1,6,175},
    {232,1,6,148}, {234,1,6,131}, {236,1,6,134}, {336,2,4,147}, {339,2,4,130}, {342,2,4,133},
    {345,2,4,135}, {208,1,6,176}, {210,1,6,177}, {212,1,6,178}, {214,1,6,179}, {216,1,6,180},
    {312,2,4,181}, {315,2,4,182}, {318,2,4,183}, {321,2,4,184}, {218,1,6,185}, {220,1,6,186},
    {222,1,6,151}, {224,1,6,155}, {226,1,6,156}, {324,2,4,150}, {327,2,4,154}, {330,2,4,157},
    {333,2,4,158}, {140,1,7,187}, {141,1,7,188}, {142,1,7,160}, {143,1,7,138}, {144,1,7,142},
    {145,1,7,145}, {280,2,5,159}, {282,2,5,137}, {284,2,5,141}, {286,2,5,144}, {288,2,5,146},
    {134,1,7,189}, {135,1,7,190}, {136,1,7,163}, {137,1,7,168}, {138,1,7,169}, {139,1,7,170},
    {270,2,5,162}, {272,2,5,167}, {274,2,5,171}, {276,2,5,172}, {278,2,5,173}, {128,1,7,191},
    {129,1,7,192}, {130,1,7,193}, {131,1,7,194}, {132,1,7,195}, {133,1,7,196}, {260,2,5,197},
    {262,2,5,198}, {264,2,5,199}, {266,2,5,200}, {268,2,5,201}, {196,1,6,202}, {198,1,6,174},
    {200,1,6,147}, {202,1,6,130}, {204,1,6,133}, {206,1,6,135}, {184,1,6,203}, {186,1,6,185},
    {188,1,6,150}, {190,1,6,154}, {192,1,6,157}, {194,1,6,158}, {172,1,6,204}, {174,1,6,176},
    {176,1,6,181}, {178,1,6,182}, {180,1,6,183}, {182,1,6,184}, {160,1,6,205}, {162,1,6,206},
    {164,1,6,207}, {166,1,6,208}, {168,1,6,209}, {170,1,6,210}, {121,1,7,211}, {122,1,7,187},
    {123,1,7,159}, {124,1,7,137}, {125,1,7,141}, {126,1,7,144}, {127,1,7,146}, {114,1,7,212},
    {115,1,7,189}, {116,1,7,162}, {117,1,7,167}, {118,1,7,171}, {119,1,7,172}, {120,1,7,173},
    {107,1,7,213}, {108,1,7,191}, {109,1,7,197}, {110,1,7,198}, {111,1,7,199}, {112,1,7,200},
    {113,1,7,201}, {100,1,7,214}, {101,1,7,215}, {102,1,7,216}, {103,1,7,217}, {104,1,7,218},
    {105,1,7,219}, {106,1,7,220}, {156,1,7,221}, {157,1,7,222}, {158,1,7,223}, {159,1,7,224},
    {306,2,5,225}, {308,2,5,226}, {310,2,5,227}, {390,3,3,228}, {393,3,3,229}, {416,4,1,230},
    {151,1,7,231}, {152,1,7,232}, {153,1,7,233}, {154,1,7,223}, {155,1,7,227}, {298,2,5,221},
    {300,2,5,222}, {302,2,5,226}, {304,2,5,229}, {381,3,3,225}, {384,3,3,228}, {387,3,3,230},
    {146,1,7,234}, {147,1,7,235}, {148,1,7,236}, {149,1,7,237}, {150,1,7,238}, {290,2,5,239},
    {292,2,5,240}, {294,2,5,241}, {296,2,5,242}, {372,3,3,243}, {375,3,3,244}, {378,3,3,245},
    {140,1,7,246}, {141,1,7,247}, {142,1,7,232}, {143,1,7,222}, {144,1,7,226}, {145,1,7,229},
    {280,2,5,231}, {282,2,5,221}, {284,2,5,225}, {286,2,5,228}, {288,2,5,230}, {134,1,7,248},
    {135,1,7,249}, {136,1,7,235}, {137,1,7,240}, {138,1,7,241}, {139,1,7,242}, {270,2,5,234},
    {272,2,5,239}, {274,2,5,243}, {276,2,5,244}, {278,2,5,245}, {128,1,7,250}, {129,1,7,251},
    {130,1,7,252}, {131,1,7,253}, {132,1,7,254}, {133,1,7,255}, {260,2,5,256}, {262,2,5,257},
    {264,2,5,258}, {266,2,5,259}, {268,2,5,260}, {121,1,7,261}, {122,1,7,246}, {123,1,7,231},
    {124,1,7,221}, {125,1,7,225}, {126,1,7,228}, {127,1,7,230}, {114,1,7,262}, {115,1,7,248},
    {116,1,7,234}, {117,1,7,239}, {118,1,7,243}, {119,1,7,244}, {120,1,7,245}, {107,1,7,263},
    {108,1,7,250}, {109,1,7,256}, {110,1,7,257}, {111,1,7,258}, {112,1,7,259}, {113,1,7,260},
    {100,1,7,264}, {101,1,7,265}, {102,1,7,266}, {103,1,7,267}, {104,1,7,268}, {105,1,7,269},
    {106,1,7,270}, {86,1,8,271}, {87,1,8,272}, {88,1,8,273}, {89,1,8,274}, {90,1,8,275},
    {238,2,6,276}, {240,2,6,277}, {242,2,6,278}, {244,2,6,279}, {348,3,4,280}, {351,3,4,281},
    {354,3,4,282}, {396,4,2,283}, {400,4,2,284}, {74,1,8,285}, {75,1,8,286}, {76,1,8,287},
    {77,1,8,273}, {78,1,8,278}, {79,1,8,279}, {218,2,6,271}, {220,2,6,272}, {222,2,6,277},
    {224,2,6,281}, {226,2,6,282}, {324,3,4,276}, {327,3,4,280}, {330,3,4,283}, {333,3,4,284},
    {68,1,8,288}, {69,1,8,289}, {70,1,8,290}, {71,1,8,291}, {72,1,8,292}, {73,1,8,293},
    {208,2,6,294}, {210,2,6,295}, {212,2,6,296}, {214,2,6,297}, {216,2,6,298}, {312,3,4,299},
    {315,3,4,300}, {318,3,4,301}, {321,3,4,302}, {54,1,8,303}, {55,1,8,304}, {56,1,8,286},
    {57,1,8,272}, {58,1,8,277}, {59,1,8,281}, {60,1,8,282}, {184,2,6,285}, {186,2,6,271},
    {188,2,6,276}, {190,2,6,280}, {192,2,6,283}, {194,2,6,284}, {47,1,8,305}, {48,1,8,306},
    {49,1,8,289}, {50,1,8,295}, {51,1,8,296}, {52,1,8,297}, {53,1,8,298}, {172,2,6,288},
    {174,2,6,294}, {176,2,6,299}, {178,2,6,300}, {180,2,6,301}, {182,2,6,302}, {40,1,8,307},
    {41,1,8,308}, {42,1,8,309}, {43,1,8,310}, {44,1,8,311}, {45,1,8,312}, {46,1,8,313},
    {160,2,6,314}, {162,2,6,315}, {164,2,6,316}, {166,2,6,317}, {168,2,6,318}, {170,2,6,319},
    {24,1,8,320}, {25,1,8,303}, {26,1,8,285}, {27,1,8,271}, {28,1,8,276}, {29,1,8,280},
    {30,1,8,283}, {31,1,8,284}, {16,1,8,321}, {17,1,8,305}, {18,1,8,288}, {19,1,8,294},
    {20,1,8,299}, {21,1,8,300}, {22,1,8,301}, {23,1,8,302}, {8,1,8,322}, {9,1,8,307}, {10,1,8,314},
    {11,1,8,315}, {12,1,8,316}, {13,1,8,317}, {14,1,8,318}, {15,1,8,319}, {0,1,8,323}, {1,1,8,324},
    {2,1,8,325}, {3,1,8,326}, {4,1,8,327}, {5,1,8,328}, {6,1,8,329}, {7,1,8,330}, {91,1,8,174},
    {92,1,8,175}, {93,1,8,331}, {94,1,8,332}, {95,1,8,333}, {246,2,6,147}, {248,2,6,148},
    {250,2,6,149}, {252,2,6,132}, {357,3,4,130}, {360,3,4,131}, {363,3,4,134}, {404,4,2,133},
    {408,4,2,135}, {86,1,8,185}, {87,1,8,186}, {88,1,8,334}, {89,1,8,335}, {90,1,8,336},
    {238,2,6,150}, {240,2,6,151}, {242,2,6,152}, {244,2,6,153}, {348,3,4,154}, {351,3,4,155},
    {354,3,4,156}, {396,4,2,157}, {400,4,2,158}, {80,1,8,202}, {81,1,8,337}, {82,1,8,338},
    {83,1,8,331}, {84,1,8,149}, {85,1,8,132}, {228,2,6,174}, {230,2,6,175}, {232,2,6,148},
    {234,2,6,131}, {236,2,6,134}, {336,3,4,147}, {339,3,4,130}, {342,3,4,133}, {345,3,4,135},
    {68,1,8,204}, {69,1,8,339}, {70,1,8,340}, {71,1,8,341}, {72,1,8,342}, {73,1,8,343},
    {208,2,6,176}, {210,2,6,177}, {212,2,6,178}, {214,2,6,179}, {216,2,6,180}, {312,3,4,181},
    {315,3,4,182}, {318,3,4,183}, {321,3,4,184}, {61,1,8,344}, {62,1,8,345}, {63,1,8,337},
    {64,1,8,175}, {65,1,8,148}, {66,1,8,131}, {67,1,8,134}, {196,2,6,202}, {198,2,6,174},
    {200,2,6,147}, {202,2,6,130}, {204,2,6,133}, {206,2,6,135}, {54,1,8,346}, {55,1,8,347},
    {56,1,8,348}, {57,1,8,186}, {58,1,8,151}, {59,1,8,155}, {60,1,8,156}, {184,2,6,203},
    {186,2,6,185}, {188,2,6,150}, {190,2,6,154}, {192,2,6,157}, {194,2,6,158}, {47,1,8,349},
    {48,1,8,350}, {49,1,8,339}, {50,1,8,177}, {51,1,8,178}, {52,1,8,179}, {53,1,8,180},
    {172,2,6,204}, {174,2,6,176}, {176,2,6,181}, {178,2,6,182}, {180,2,6,183}, {182,2,6,184},
    {40,1,8,351}, {41,1,8,352}, {42,1,8,353}, {43,1,8,354}, {44,1,8,355}, {45,1,8,356},
    {46,1,8,357}, {160,2,6,205}, {162,2,6,206}, {164,2,6,207}, {166,2,6,208}, {168,2,6,209},
    {170,2,6,210}, {32,1,8,358}, {33,1,8,344}, {34,1,8,202}, {35,1,8,174}, {36,1,8,147},
    {37,1,8,130}, {38,1,8,133}, {39,1,8,135}, {24,1,8,359}, {25,1,8,346}, {26,1,8,203},
    {27,1,8,185}, {28,1,8,150}, {29,1,8,154}, {30,1,8,157}, {31,1,8,158}, {16,1,8,360},
    {17,1,8,349}, {18,1,8,204}, {19,1,8,176}, {20,1,8,181}, {21,1,8,182}, {22,1,8,183},
    {23,1,8,184}, {8,1,8,361}, {9,1,8,351}, {10,1,8,205}, {11,1,8,206}, {12,1,8,207}, {13,1,8,208},
    {14,1,8,209}, {15,1,8,210}, {0,1,8,362}, {1,1,8,363}, {2,1,8,364}, {3,1,8,365}, {4,1,8,366},
    {5,1,8,367}, {6,1,8,368}, {7,1,8,369}, {74,1,8,203}, {75,1,8,348}, {76,1,8,370}, {77,1,8,334},
    {78,1,8,152}, {79,1,8,153}, {218,2,6,185}, {220,2,6,186}, {222,2,6,151}, {224,2,6,155},
    {226,2,6,156}, {324,3,4,150}, {327,3,4,154}, {330,3,4,157}, {333,3,4,158}
};
static const int32_t phase_current_rows_ends[] = {
    2, 6, 12, 20, 25, 29, 35, 45, 53, 58, 65, 76, 85, 92, 101, 109, 117, 128, 135, 145, 153, 164,
    173, 181, 190, 201, 212, 222, 230, 241, 252, 262, 270, 281, 290, 298, 308, 317, 325, 335, 343,
    353, 361, 369, 377, 378, 380, 383, 387, 389, 391, 395, 400, 402, 405, 409, 412, 416, 419, 422,
    426, 430, 435, 439, 444, 458, 470, 479, 484, 493, 500, 504, 515, 524, 529, 536, 540, 547, 550,
    554, 559
};
static const aoup_term phase_current_rows_terms[] = {
    {0,1,0,0}, {1,1,1,1}, {2,1,0,2}, {3,1,0,3}, {4,1,1,4}, {5,1,1,5}, {6,1,0,6}, {7,1,0,7},
    {6,1,0,8}, {8,1,1,9}, {9,1,1,10}, {10,1,1,11}, {11,1,0,12}, {12,1,0,13}, {11,1,0,14},
    {12,1,0,15}, {13,1,1,16}, {14,1,1,17}, {15,1,1,18}, {16,1,1,19}, {17,1,0,20}, {18,1,0,21},
    {17,1,0,22}, {18,1,0,23}, {17,1,0,24}, {19,1,1,25}, {19,1,0,26}, {20,1,1,27}, {20,1,1,28},
    {21,1,1,27}, {20,1,1,28}, {21,1,0,29}, {22,1,0,30}, {23,1,1,31}, {24,1,1,32}, {25,1,1,31},
    {23,1,1,33}, {25,1,1,32}, {25,1,0,34}, {26,1,0,35}, {27,1,0,36}, {28,1,1,37}, {29,1,1,38},
    {30,1,1,39}, {31,1,1,40}, {32,1,1,37}, {28,1,1,38}, {32,1,1,39}, {28,1,1,40}, {32,1,0,41},
    {33,1,0,42}, {34,1,0,43}, {35,1,0,44}, {36,1,1,1}, {36,1,0,2}, {36,1,0,3}, {22,1,1,4},
    {22,1,1,5}, {37,1,1,4}, {38,1,1,5}, {39,1,0,6}, {40,1,0,8}, {26,1,1,9}, {24,1,1,10},
    {41,1,1,11}, {42,1,1,9}, {43,1,1,10}, {44,1,1,11}, {45,1,0,12}, {46,1,0,13}, {47,1,0,14},
    {48,1,0,15}, {33,1,1,16}, {34,1,1,17}, {34,1,1,18}, {49,1,1,19}, {50,1,1,16}, {51,1,1,17},
    {52,1,1,18}, {53,1,1,19}, {54,1,0,20}, {55,1,0,21}, {56,1,0,22}, {57,1,0,23}, {58,1,0,24},
    {59,1,1,27}, {59,1,1,28}, {59,1,0,29}, {59,1,0,30}, {60,1,1,31}, {60,1,1,33}, {60,1,1,32},
    {61,1,1,31}, {62,1,1,32}, {61,1,0,34}, {60,1,0,35}, {63,1,0,36}, {64,1,1,37}, {65,1,1,38},
    {66,1,1,39}, {67,1,1,40}, {68,1,1,37}, {65,1,1,38}, {69,1,1,39}, {67,1,1,40}, {68,1,0,41},
    {69,1,0,42}, {69,1,0,43}, {70,1,0,44}, {71,1,1,4}, {71,1,1,5}, {71,1,0,6}, {71,1,0,7},
    {71,1,0,8}, {72,1,1,9}, {72,1,1,10}, {72,1,1,11}, {73,1,1,9}, {74,1,1,10}, {75,1,1,11},
    {76,1,0,12}, {77,1,0,13}, {78,1,0,14}, {79,1,0,15}, {80,1,1,16}, {75,1,1,17}, {81,1,1,18},
    {82,1,1,19}, {83,1,1,16}, {84,1,1,17}, {84,1,1,18}, {85,1,1,19}, {86,1,0,20}, {87,1,0,22},
    {88,1,0,24}, {89,1,1,31}, {89,1,1,33}, {89,1,1,32}, {89,1,0,34}, {89,1,0,35}, {89,1,0,36},
    {90,1,1,37}, {90,1,1,38}, {90,1,1,39}, {90,1,1,40}, {91,1,1,37}, {92,1,1,38}, {93,1,1,39},
    {94,1,1,40}, {91,1,0,41}, {95,1,0,42}, {96,1,0,43}, {97,1,0,44}, {98,1,1,9}, {98,1,1,10},
    {98,1,1,11}, {98,1,0,12}, {98,1,0,13}, {98,1,0,14}, {98,1,0,15}, {99,1,1,16}, {99,1,1,17},
    {99,1,1,18}, {99,1,1,19}, {100,1,1,16}, {101,1,1,17}, {102,1,1,18}, {103,1,1,19}, {104,1,0,20},
    {105,1,0,21}, {106,1,0,22}, {107,1,0,23}, {108,1,0,24}, {109,1,1,37}, {109,1,1,38},
    {109,1,1,39}, {109,1,1,40}, {109,1,0,41}, {109,1,0,42}, {109,1,0,43}, {109,1,0,44},
    {110,1,1,16}, {110,1,1,17}, {110,1,1,18}, {110,1,1,19}, {110,1,0,20}, {110,1,0,21},
    {110,1,0,22}, {110,1,0,23}, {110,1,0,24}, {1,1,1,25}, {111,1,0,45}, {112,1,0,46}, {113,1,0,47},
    {114,1,0,48}, {115,1,0,49}, {116,1,0,50}, {117,1,0,51}, {118,1,0,52}, {119,1,0,53},
    {120,1,0,54}, {4,1,1,27}, {112,1,1,28}, {112,1,0,46}, {113,1,0,47}, {114,1,0,48}, {115,1,0,49},
    {116,1,0,50}, {117,1,0,51}, {118,1,0,52}, {119,1,0,53}, {120,1,0,54}, {8,1,1,31}, {114,1,1,33},
    {8,1,1,32}, {114,1,0,48}, {115,1,0,49}, {116,1,0,50}, {117,1,0,51}, {118,1,0,52}, {119,1,0,53},
    {120,1,0,54}, {13,1,1,37}, {117,1,1,38}, {13,1,1,39}, {117,1,1,40}, {117,1,0,51}, {118,1,0,52},
    {119,1,0,53}, {120,1,0,54}, {36,1,1,1}, {37,1,0,55}, {25,1,0,56}, {29,1,0,57}, {121,1,0,58},
    {122,1,0,59}, {123,1,0,60}, {56,1,0,61}, {124,1,0,62}, {125,1,0,63}, {126,1,0,64}, {37,1,1,4},
    {38,1,1,5}, {25,1,0,56}, {29,1,0,57}, {121,1,0,58}, {122,1,0,59}, {123,1,0,60}, {56,1,0,61},
    {124,1,0,62}, {125,1,0,63}, {126,1,0,64}, {42,1,1,9}, {43,1,1,10}, {44,1,1,11}, {121,1,0,58},
    {122,1,0,59}, {123,1,0,60}, {56,1,0,61}, {124,1,0,62}, {125,1,0,63}, {126,1,0,64}, {50,1,1,16},
    {51,1,1,17}, {52,1,1,18}, {53,1,1,19}, {56,1,0,61}, {124,1,0,62}, {125,1,0,63}, {126,1,0,64},
    {20,1,1,27}, {20,1,1,28}, {21,1,0,46}, {127,1,0,47}, {25,1,0,48}, {24,1,0,49}, {128,1,0,50},
    {32,1,0,51}, {32,1,0,52}, {129,1,0,53}, {130,1,0,54}, {23,1,1,31}, {24,1,1,32}, {25,1,0,48},
    {24,1,0,49}, {128,1,0,50}, {32,1,0,51}, {32,1,0,52}, {129,1,0,53}, {130,1,0,54}, {28,1,1,37},
    {29,1,1,38}, {30,1,1,39}, {31,1,1,40}, {32,1,0,51}, {32,1,0,52}, {129,1,0,53}, {130,1,0,54},
    {131,1,1,4}, {131,1,1,5}, {61,1,0,56}, {65,1,0,57}, {132,1,0,58}, {133,1,0,60}, {134,1,0,61},
    {135,1,0,62}, {136,1,0,63}, {137,1,0,64}, {138,1,1,9}, {139,1,1,10}, {140,1,1,11}, {132,1,0,58},
    {133,1,0,60}, {134,1,0,61}, {135,1,0,62}, {136,1,0,63}, {137,1,0,64}, {141,1,1,16},
    {142,1,1,17}, {142,1,1,18}, {143,1,1,19}, {134,1,0,61}, {135,1,0,62}, {136,1,0,63},
    {137,1,0,64}, {144,1,1,31}, {144,1,1,33}, {144,1,1,32}, {145,1,0,48}, {146,1,0,49},
    {147,1,0,50}, {148,1,0,51}, {149,1,0,52}, {150,1,0,53}, {151,1,0,54}, {152,1,1,37}, {73,1,1,38},
    {75,1,1,39}, {149,1,1,40}, {148,1,0,51}, {149,1,0,52}, {150,1,0,53}, {151,1,0,54}, {153,1,1,9},
    {153,1,1,10}, {153,1,1,11}, {154,1,0,58}, {155,1,0,59}, {156,1,0,60}, {157,1,0,61},
    {158,1,0,62}, {159,1,0,63}, {160,1,0,64}, {161,1,1,16}, {162,1,1,17}, {163,1,1,18},
    {164,1,1,19}, {157,1,0,61}, {158,1,0,62}, {159,1,0,63}, {160,1,0,64}, {165,1,1,37},
    {165,1,1,38}, {165,1,1,39}, {165,1,1,40}, {166,1,0,51}, {167,1,0,52}, {168,1,0,53},
    {169,1,0,54}, {170,1,1,16}, {170,1,1,17}, {170,1,1,18}, {170,1,1,19}, {171,1,0,61},
    {172,1,0,62}, {173,1,0,63}, {174,1,0,64}, {111,1,0,1}, {112,1,0,4}, {113,1,0,5}, {114,1,0,9},
    {115,1,0,10}, {116,1,0,11}, {117,1,0,16}, {118,1,0,17}, {119,1,0,18}, {120,1,0,19}, {21,1,0,65},
    {21,1,0,66}, {25,1,0,67}, {26,1,0,68}, {32,1,0,69}, {175,1,0,70}, {176,1,0,71}, {34,1,0,72},
    {177,1,0,73}, {54,1,0,74}, {178,1,0,75}, {58,1,0,76}, {179,1,0,77}, {180,1,0,4}, {180,1,0,5},
    {24,1,0,9}, {26,1,0,10}, {181,1,0,11}, {182,1,0,16}, {31,1,0,17}, {31,1,0,18}, {183,1,0,19},
    {61,1,0,67}, {61,1,0,78}, {61,1,0,68}, {68,1,0,69}, {184,1,0,70}, {69,1,0,71}, {185,1,0,72},
    {186,1,0,73}, {187,1,0,75}, {188,1,0,77}, {189,1,0,9}, {189,1,0,10}, {189,1,0,11}, {149,1,0,16},
    {190,1,0,17}, {191,1,0,18}, {192,1,0,19}, {91,1,0,69}, {91,1,0,70}, {91,1,0,71}, {91,1,0,72},
    {193,1,0,73}, {157,1,0,74}, {194,1,0,75}, {159,1,0,76}, {195,1,0,77}, {196,1,0,16},
    {196,1,0,17}, {196,1,0,18}, {196,1,0,19}, {197,1,0,73}, {197,1,0,74}, {197,1,0,75},
    {197,1,0,76}, {197,1,0,77}, {4,1,0,65}, {112,1,0,66}, {8,1,0,67}, {114,1,0,78}, {8,1,0,68},
    {13,1,0,69}, {117,1,0,70}, {13,1,0,71}, {117,1,0,72}, {198,1,0,73}, {199,1,0,74}, {198,1,0,75},
    {199,1,0,76}, {198,1,0,77}, {8,1,0,67}, {114,1,0,78}, {8,1,0,68}, {13,1,0,69}, {117,1,0,70},
    {13,1,0,71}, {117,1,0,72}, {198,1,0,73}, {199,1,0,74}, {198,1,0,75}, {199,1,0,76}, {198,1,0,77},
    {13,1,0,69}, {117,1,0,70}, {13,1,0,71}, {117,1,0,72}, {198,1,0,73}, {199,1,0,74}, {198,1,0,75},
    {199,1,0,76}, {198,1,0,77}, {198,1,0,73}, {199,1,0,74}, {198,1,0,75}, {199,1,0,76},
    {198,1,0,77}, {37,1,0,4}, {38,1,0,5}, {42,1,0,9}, {43,1,0,10}, {44,1,0,11}, {50,1,0,16},
    {51,1,0,17}, {52,1,0,18}, {53,1,0,19}, {42,1,0,9}, {43,1,0,10}, {44,1,0,11}, {50,1,0,16},
    {51,1,0,17}, {52,1,0,18}, {53,1,0,19}, {50,1,0,16}, {51,1,0,17}, {52,1,0,18}, {53,1,0,19},
    {23,1,0,67}, {24,1,0,68}, {28,1,0,69}, {29,1,0,70}, {30,1,0,71}, {31,1,0,72}, {178,1,0,73},
    {56,1,0,74}, {177,1,0,75}, {200,1,0,76}, {201,1,0,77}, {28,1,0,69}, {29,1,0,70}, {30,1,0,71},
    {31,1,0,72}, {178,1,0,73}, {56,1,0,74}, {177,1,0,75}, {200,1,0,76}, {201,1,0,77}, {178,1,0,73},
    {56,1,0,74}, {177,1,0,75}, {200,1,0,76}, {201,1,0,77}, {138,1,0,9}, {139,1,0,10}, {140,1,0,11},
    {141,1,0,16}, {142,1,0,17}, {142,1,0,18}, {143,1,0,19}, {141,1,0,16}, {142,1,0,17},
    {142,1,0,18}, {143,1,0,19}, {152,1,0,69}, {73,1,0,70}, {75,1,0,71}, {149,1,0,72}, {202,1,0,73},
    {203,1,0,75}, {204,1,0,77}, {202,1,0,73}, {203,1,0,75}, {204,1,0,77}, {161,1,0,16},
    {162,1,0,17}, {163,1,0,18}, {164,1,0,19}, {205,1,0,73}, {104,1,0,74}, {206,1,0,75},
    {108,1,0,76}, {207,1,0,77}
};
static const double phase_current_mixing[] = {
    1.0, 2.0, -4.0, 4.0, -8.0, 24.0, 32.0, -32.0, 64.0, -192.0, 320.0, -384.0, 384.0, -768.0,
    2304.0, -3840.0, 5376.0, 6144.0, -6144.0, 1.4142135623730951, 5.656854249492381,
    -5.656854249492381, 16.97056274847714, -45.254833995939045, 135.7645019878171,
    45.254833995939045, -135.7645019878171, 226.27416997969522, 543.0580079512685,
    -181.01933598375618, -905.0966799187809, 2715.2900397563426, -543.0580079512685,
    1629.1740238538055, -2715.2900397563426, 3801.4060556588793, 2.8284271247461903,
    -11.313708498984761, 33.94112549695428, -22.627416997969522, 67.88225099390856,
    678.8225099390856, 90.50966799187809, -271.5290039756342, 452.54833995939043, 271.5290039756342,
    -90.50966799187809, -452.54833995939043, 1357.6450198781713, 19007.030278294398,
    -1086.116015902537, 3258.348047707611, -5430.580079512685, 7602.8121113177585,
    -4344.464063610148, 2172.232031805074, 4344.464063610148, -15205.624222635517,
    30411.248445271034, 6.928203230275509, 55.42562584220407, -55.42562584220407,
    166.27687752661222, 277.1281292110204, -665.1075101064489, -221.70250336881628,
    1108.5125168440816, 3325.5375505322445, 665.1075101064489, -1108.5125168440816,
    7759.58761790857, 19.595917942265423, 195.95917942265424, -156.76734353812338,
    156.76734353812338, 783.836717690617, -235.1510153071851, -78.38367176906169, 391.9183588453085,
    1175.7550765359256, -2351.510153071851, 7054.530459215553, 16460.571071502956,
    1881.2081224574808, -3135.346870762468, 21947.428095337276, 3762.4162449149617,
    -6270.693741524936, 43894.85619067455, 61.96773353931867, 743.612802471824, -743.612802471824,
    -247.8709341572747, 1239.3546707863734, 3718.06401235912, 247.8709341572747, 2230.838407415472,
    5205.289617302768, 214.66252583997982, 3005.2753617597173, -2575.950310079758,
    858.6501033599193, 7727.850930239273, 18031.652170558304, -3434.600413439677,
    -1717.3002067198386, 3434.600413439677, 12021.101447038869, 24042.202894077738,
    803.1936254727125, 3212.77450189085, -2.0, 8.0, -24.0, -64.0, 192.0, -320.0, 768.0, -2304.0,
    3840.0, -5376.0, -362.03867196751236, 1448.1546878700494, -3258.348047707611,
    -17377.85625444059, 39100.176572491335, -69511.42501776236, -50.91168824543142,
    -1131.370849898476, 8145.870119269028, -26609.842389612157, 13.856406460551018,
    443.40500673763256, -6651.075101064489, -5320.860080851591, 7094.480107802121,
    37246.02056596114, -198645.4430184594, -110.85125168440814, 110.85125168440814,
    554.2562584220408, 1330.2150202128978, -2217.025033688163, 15519.17523581714,
    39.191835884530846, -39.191835884530846, -352.72652296077763, -979.7958971132713,
    470.3020306143702, 2351.510153071851, -3919.183588453085, -38407.99916684023,
    -470.3020306143702, 123.93546707863734, -495.7418683145494, -1982.9674732581975,
    -4461.676814830944, 5948.902419774592, 7931.86989303279, -41642.31693842215, -222092.3570049181,
    -1487.225604943648, 495.7418683145494, 4461.676814830944, 10410.579234605537,
    429.32505167995964, -429.32505167995964, -3863.9254651196366, -10733.126291998991,
    -21036.927532318023, 1606.387250945425, -6425.5490037817, -25702.1960151268, -57829.9410340353,
    -102808.7840605072, 181.01933598375618, 905.0966799187809, 8688.928127220295,
    -8688.928127220295, -60822.49689054207, -16.97056274847714, -678.8225099390856,
    -1629.1740238538055, -19007.030278294398, 221.70250336881628, -3325.5375505322445,
    -10641.720161703182, 17736.200269505305, -124153.40188653712, -195.95917942265424,
    -783.836717690617, -7054.530459215553, -16460.571071502956, 11897.804839549184,
    -11897.804839549184, -83284.6338768443, -3005.2753617597173, -12851.0980075634, 12288.0,
    -12288.0, -30411.248445271034, 60822.49689054207, 7524.832489829923, -12541.387483049872,
    87789.7123813491, -6869.200826879354, 6869.200826879354, 48084.405788155476
};
static const aoup_form phase_current_form = {
    series, NULL, 437, 371, AOUP_EACH(phase_current_basis),
    {79, phase_current_profiles_ends, phase_current_profiles_terms},
    {81, phase_current_rows_ends, phase_current_rows_terms},
    phase_current_mixing,
};

static const aoup_row density_density_labels[] = {
    {0,0,0}
};
static const aoup_assembly density_assembly = {
    1, 2, 0, 1, 1, 1, 0, 1, 1, 0, 1.0,
    {{recurrence, 0.3183098861837907, 0, 0.0, 0.0, 0.0}},
    {{0,1,density_density_labels,0,0}},
    {{0}},
};
static const aoup_field density_field = {
    &density_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&density_form,NULL}, 437, 11, 450, 8,
};

static const aoup_row polarization_polarization_labels[] = {
    {0,0,0}
};
static const aoup_assembly polarization_assembly = {
    1, 2, 0, 1, 1, 1, 0, 1, 1, 0, 1.0,
    {{recurrence, 0.3183098861837907, 0, 0.0, 0.0, 0.0}},
    {{0,1,polarization_polarization_labels,1,0}},
    {{0}},
};
static const aoup_field polarization_field = {
    &polarization_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&polarization_form,NULL}, 437, 10, 449, 8,
};

static const aoup_row current_current_labels[] = {
    {0,0,0}
};
static const aoup_assembly current_assembly = {
    1, 2, 0, 1, 1, 1, 0, 1, 1, 0, 1.0,
    {{recurrence, 0.3183098861837907, 0, 0.0, 0.0, 0.0}},
    {{0,1,current_current_labels,1,0}},
    {{0}},
};
static const aoup_field current_field = {
    &current_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&current_form,NULL}, 437, 0, 438, 8,
};

static const aoup_row distribution_distribution_labels[] = {
    {0,0,0}, {0,0,1}, {0,0,2}, {0,0,3}, {0,0,4}, {0,1,0}, {0,1,1}, {0,1,2}, {0,1,3}, {0,2,0},
    {0,2,1}, {0,2,2}, {0,2,3}, {0,3,0}, {0,3,1}, {0,3,2}, {0,4,0}, {0,4,1}, {0,4,2}, {0,5,0},
    {0,5,1}, {0,6,0}, {0,6,1}, {0,7,0}, {0,8,0}
};
static const aoup_assembly distribution_assembly = {
    1, 2, 2, 1, 1, 1, 0, 9, 5, 0, 1.0,
    {{recurrence, 0.3183098861837907, 0, 0.0, 0.0, 0.0}},
    {{0,25,distribution_distribution_labels,0,0}},
    {{0}},
};
static const aoup_field distribution_field = {
    &distribution_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&distribution_form,NULL}, 437, 271, 791, 198,
};

static const aoup_row phase_current_flow_labels[] = {
    {0,0,0}, {0,0,1}, {0,0,2}, {0,0,3}, {0,0,4}, {0,1,0}, {0,1,1}, {0,1,2}, {0,1,3}, {0,2,0},
    {0,2,1}, {0,2,2}, {0,2,3}, {0,3,0}, {0,3,1}, {0,3,2}, {0,4,0}, {0,4,1}, {0,4,2}, {0,5,0},
    {0,5,1}, {0,6,0}, {0,6,1}, {0,7,0}, {0,8,0}
};
static const aoup_row phase_current_flow_across_labels[] = {
    {0,0,0}, {0,0,1}, {0,0,2}, {0,0,3}, {0,1,0}, {0,1,1}, {0,1,2}, {0,1,3}, {0,2,0}, {0,2,1},
    {0,2,2}, {0,3,0}, {0,3,1}, {0,3,2}, {0,4,0}, {0,4,1}, {0,5,0}, {0,5,1}, {0,6,0}, {0,7,0}
};
static const aoup_row phase_current_turn_labels[] = {
    {0,0,0}, {0,0,1}, {0,0,2}, {0,0,3}, {0,1,0}, {0,1,1}, {0,1,2}, {0,1,3}, {0,2,0}, {0,2,1},
    {0,2,2}, {0,3,0}, {0,3,1}, {0,3,2}, {0,4,0}, {0,4,1}, {0,5,0}, {0,5,1}, {0,6,0}, {0,7,0}
};
static const aoup_row phase_current_turn_across_labels[] = {
    {0,0,0}, {0,0,1}, {0,0,2}, {0,0,3}, {0,1,0}, {0,1,1}, {0,1,2}, {0,2,0}, {0,2,1}, {0,2,2},
    {0,3,0}, {0,3,1}, {0,4,0}, {0,4,1}, {0,5,0}, {0,6,0}
};
static const aoup_assembly phase_current_assembly = {
    1, 2, 2, 1, 4, 4, 0, 9, 5, 0, 1.0,
    {{recurrence, 0.3183098861837907, 0, 0.0, 0.0, 0.0}},
    {{0,25,phase_current_flow_labels,1,0},
     {0,20,phase_current_flow_across_labels,1,1},
     {0,20,phase_current_turn_labels,1,0},
     {0,16,phase_current_turn_across_labels,1,1}},
    {{0},{1},{2},{3}},
};
static const aoup_field phase_current_field = {
    &phase_current_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&phase_current_form,NULL}, 437, 816, 1813, 551,
};

static const aoup_field *const aoup_fields[] = {
    &density_field,
    &polarization_field,
    &current_field,
    &distribution_field,
    &phase_current_field,
};

#include "aoup_closed_loop.h"
