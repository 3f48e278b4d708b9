/* Written by `aoup generate disk-outside --order 8`. Do not edit.
   The steady state of active particles at the outside of a disk. See aoup_closed_types.h for how these parts make a field. */

#define AOUP_KERNELS "disk_outside_basis.h"
#include "aoup_dispatch.h"

/* The recurrence at given sizes, in 4768 operations. A_n_m and B_n_m are the amplitudes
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
    c[400] = 0.3535533905932738 * A_1_1_1;
    c[408] = c[400];
    double t35 = ((t2 + 10.70286403502449) * parameters[1] + 45.40840642370058) * parameters[1];
    double t36 = (t35 + 64.21718421014694) * t20 * t6;
    double t37 = chebyshev(wave_3_0, 30, t1) * t36;
    double t38 = -0.5 * t37;
    double t39 = (t2 + 3.5676213450081633) * t4 * t6;
    double t40 = chebyshev(wave_1_0, 32, t1) * t39;
    double t41 = t38 - 0.5 * t40;
    double t42 = -1.4142135623730951 * t41;
    double t43 = 0.5 * (A_1_1_1 * t40);
    double t44 = 2.0 * parameters[1];
    double t45 = (t44 - 3.6875) / (t44 + 2.3125);
    double t46 = 0.7071067811865476 * parameters[1];
    double t47 = (t46 + 6.363961030678928) * parameters[1] + 19.091883092036785;
    double t48 = (t47 * parameters[1] + 19.091883092036785) * t20 * t6;
    double t49 = chebyshev(wave_3_0, 30, t45) * t48;
    double t50 = -0.5 * t49;
    double t51 = (t46 + 2.1213203435596424) * t4 * t6;
    double t52 = chebyshev(wave_1_0, 32, t45) * t51;
    double t53 = t50 - 0.5 * t52;
    double D_2_2 = -2.0 * t53;
    double A_2_2_2 = -(c[400] * t42 + t43) / D_2_2;
    c[396] = A_2_2_2;
    c[6] = 2.170138888888889e-05 * A_2_2_2;
    double t57 = (t46 + 19.091883092036785) * parameters[1] + 229.1025971044414;
    double t58 = (t57 * parameters[1] + 1603.7181797310898) * parameters[1] + 7216.731808789904;
    double t59 = (t58 * parameters[1] + 21650.19542636971) * parameters[1] + 43300.39085273942;
    double t60 = (t59 * parameters[1] + 55671.93109637926) * parameters[1] + 41753.94832228444;
    double t61 = chebyshev(wave_9_0, 34, t45) * ((t60 * parameters[1] + 13917.982774094815) * t26 * t6);
    double t62 = (t46 + 14.849242404917497) * parameters[1] + 133.64318164425748;
    double t63 = (t62 * parameters[1] + 668.2159082212875) * parameters[1] + 2004.6477246638622;
    double t64 = (t63 * parameters[1] + 3608.365904394952) * parameters[1] + 3608.365904394952;
    double t65 = (t64 * parameters[1] + 1546.4425304549795) * t24 * t6;
    double t66 = chebyshev(wave_7_0, 32, t45) * t65;
    double t67 = -0.5 * t66;
    double t68 = c[7] * (-1.4142135623730951 * (-0.5 * t27 + t33)) + c[6] * (-2.0 * (-0.5 * t61 + t67));
    c[378] = 0.0625 * A_1_1_1;
    double t70 = (t2 + 14.270485380032653) * parameters[1] + 90.81681284740117;
    double t71 = (t70 * parameters[1] + 256.86873684058776) * parameters[1] + 272.4504385422035;
    double t72 = t71 * t21 * t6;
    double t73 = chebyshev(wave_4_0, 30, t1) * t72;
    double t74 = -0.5 * t73;
    double t75 = t74 + t9;
    double t76 = -1.4142135623730951 * t75;
    c[375] = 0.5 * A_2_2_2;
    double t78 = ((t46 + 8.48528137423857) * parameters[1] + 38.18376618407357) * parameters[1];
    double t79 = (t78 + 76.36753236814714) * parameters[1] + 57.27564927611035;
    double t80 = t79 * t21 * t6;
    double t81 = chebyshev(wave_4_0, 30, t45) * t80;
    double t82 = -0.5 * t81;
    double t83 = (t46 + 4.242640687119285) * parameters[1] + 6.363961030678928;
    double t84 = t83 * t5 * t6;
    double t85 = chebyshev(wave_2_0, 30, t45) * t84;
    double t86 = -0.5 * t85;
    double t87 = t82 + t86;
    double t88 = -2.0 * t87;
    double t89 = c[400] * t8 + A_2_2_2 * t85;
    double t90 = 0.5 * t89;
    double t91 = 2.449489742783178 * parameters[1];
    double t92 = (t91 - 3.6875) / (t91 + 2.3125);
    double t93 = 0.6389431042462724 * parameters[1];
    double t94 = (t93 + 6.260338320293149) * parameters[1] + 23.00195175286581;
    double t95 = (t94 * parameters[1] + 37.56202992175889) * parameters[1] + 23.00195175286581;
    double t96 = t95 * t21 * t6;
    double t97 = chebyshev(wave_4_0, 30, t92) * t96;
    double t98 = -0.5 * t97;
    double t99 = (t93 + 3.1301691601465746) * parameters[1] + 3.833658625477635;
    double t100 = t99 * t5 * t6;
    double t101 = chebyshev(wave_2_0, 30, t92) * t100;
    double t102 = -0.5 * t101;
    double t103 = t98 + t102;
    double D_3_3 = -2.449489742783178 * t103;
    double A_3_3_3 = -(c[378] * t76 + c[375] * t88 + t90) / D_3_3;
    c[372] = A_3_3_3;
    c[5] = 0.0007176239480810092 * A_3_3_3;
    double t107 = (t93 + 14.085761220659586) * parameters[1] + 138.01171051719484;
    double t108 = (t107 * parameters[1] + 788.8026283569368) * parameters[1] + 2898.245920861092;
    double t109 = (t108 * parameters[1] + 7099.223655212431) * parameters[1] + 11592.983683444369;
    double t110 = (t109 * parameters[1] + 12170.097694649881) * parameters[1] + 7452.632367928522;
    double t111 = chebyshev(wave_9_0, 34, t92) * ((t110 * parameters[1] + 2028.3496157749803) * t26 * t6);
    double t112 = (t93 + 10.95559206051301) * parameters[1] + 80.50683113503034;
    double t113 = (t112 * parameters[1] + 328.66776181539035) * parameters[1] + 805.0683113503034;
    double t114 = (t113 * parameters[1] + 1183.2039425354053) * parameters[1] + 966.081973620364;
    double t115 = (t114 * parameters[1] + 338.0582692958301) * t24 * t6;
    double t116 = chebyshev(wave_7_0, 32, t92) * t115;
    double t117 = -0.5 * t116;
    c[321] = 0.00736569563735987 * A_1_1_1;
    double t119 = (t2 + 17.838106725040817) * parameters[1] + 151.36135474566862;
    double t120 = (t119 * parameters[1] + 642.1718421014693) * parameters[1] + 1362.2521927110176;
    double t121 = (t120 * parameters[1] + 1155.9093157826449) * t22 * t6;
    double t122 = chebyshev(wave_5_0, 32, t1) * t121;
    double t123 = -0.5 * t122;
    double t124 = t123 + t38;
    double t125 = -1.4142135623730951 * t124;
    c[318] = 0.125 * A_2_2_2;
    double t127 = (t46 + 10.606601717798213) * parameters[1] + 63.63961030678928;
    double t128 = (t127 * parameters[1] + 190.91883092036784) * parameters[1] + 286.37824638055173;
    double t129 = (t128 * parameters[1] + 171.82694782833104) * t22 * t6;
    double t130 = chebyshev(wave_5_0, 32, t45) * t129;
    double t131 = -0.5 * t130;
    double t132 = t131 + t50;
    double t133 = -2.0 * t132;
    c[315] = 0.6123724356957945 * A_3_3_3;
    double t135 = (t93 + 7.825422900366436) * parameters[1] + 38.33658625477635;
    double t136 = (t135 * parameters[1] + 93.90507480439724) * parameters[1] + 115.00975876432905;
    double t137 = (t136 * parameters[1] + 56.343044882638345) * t22 * t6;
    double t138 = chebyshev(wave_5_0, 32, t92) * t137;
    double t139 = -0.5 * t138;
    double t140 = (t93 + 4.6952537402198615) * parameters[1] + 11.500975876432905;
    double t141 = (t140 * parameters[1] + 9.390507480439723) * t20 * t6;
    double t142 = chebyshev(wave_3_0, 30, t92) * t141;
    double t143 = -0.5 * t142;
    double t144 = t139 + t143;
    double t145 = -2.449489742783178 * t144;
    double t146 = c[378] * t37 + c[375] * t49 + A_3_3_3 * t142;
    double t147 = 0.5 * t146;
    double t148 = 2.8284271247461903 * parameters[1];
    double t149 = (t148 - 3.6875) / (t148 + 2.3125);
    double t150 = 0.5946035575013605 * parameters[1];
    double t151 = (t150 + 6.3067231144028595) * parameters[1] + 26.757160087561225;
    double t152 = (t151 * parameters[1] + 56.76050802962573) * parameters[1] + 60.20361019701276;
    double t153 = (t152 * parameters[1] + 25.54222861333158) * t22 * t6;
    double t154 = chebyshev(wave_5_0, 32, t149) * t153;
    double t155 = -0.5 * t154;
    double t156 = (t150 + 3.7840338686417154) * parameters[1] + 8.027148026268367;
    double t157 = (t156 * parameters[1] + 5.676050802962573) * t20 * t6;
    double t158 = chebyshev(wave_3_0, 30, t149) * t157;
    double t159 = -0.5 * t158;
    double t160 = t155 + t159;
    double D_4_4 = -2.8284271247461903 * t160;
    double A_4_4_4 = -(c[321] * t125 + c[318] * t133 + c[315] * t145 + t147) / D_4_4;
    c[312] = A_4_4_4;
    c[4] = 0.010416666666666666 * A_4_4_4;
    double t164 = (t150 + 11.352101605925146) * parameters[1] + 96.32577631522041;
    double t165 = (t164 * parameters[1] + 476.7882674488561) * parameters[1] + 1517.1309769647214;
    double t166 = (t165 * parameters[1] + 3218.320805279779) * parameters[1] + 4551.392930894164;
    double t167 = (t166 * parameters[1] + 4137.8410353597155) * parameters[1] + 2194.421591681115;
    double t168 = chebyshev(wave_9_0, 34, t149) * ((t167 * parameters[1] + 517.2301294199644) * t26 * t6);
    double t169 = (t150 + 8.829412360164003) * parameters[1] + 56.19003618387857;
    double t170 = (t169 * parameters[1] + 198.66177810369007) * parameters[1] + 421.4252713790893;
    double t171 = (t170 * parameters[1] + 536.3868008799632) * parameters[1] + 379.28274424118035;
    double t172 = (t171 * parameters[1] + 114.9400287599921) * t24 * t6;
    double t173 = chebyshev(wave_7_0, 32, t149) * t172;
    double t174 = -0.5 * t173;
    double t175 = t68 + c[5] * (-2.449489742783178 * (-0.5 * t111 + t117)) + c[4] * (-2.8284271247461903 * (-0.5 * t168 + t174));
    c[268] = 0.0006510416666666666 * A_1_1_1;
    double t177 = (t2 + 21.40572807004898) * parameters[1] + 227.04203211850293;
    double t178 = (t177 * parameters[1] + 1284.3436842029387) * parameters[1] + 4086.7565781330527;
    double t179 = (t178 * parameters[1] + 6935.45589469587) * parameters[1] + 4904.107893759663;
    double t180 = t179 * t23 * t6;
    double t181 = chebyshev(wave_6_0, 32, t1) * t180;
    double t182 = -0.5 * t181;
    double t183 = t182 + t74;
    double t184 = -1.4142135623730951 * t183;
    c[266] = 0.020833333333333332 * A_2_2_2;
    double t186 = (t46 + 12.727922061357855) * parameters[1] + 95.45941546018392;
    double t187 = (t186 * parameters[1] + 381.8376618407357) * parameters[1] + 859.1347391416552;
    double t188 = (t187 * parameters[1] + 1030.9616869699862) * parameters[1] + 515.4808434849931;
    double t189 = t188 * t23 * t6;
    double t190 = chebyshev(wave_6_0, 32, t45) * t189;
    double t191 = -0.5 * t190;
    double t192 = t191 + t82;
    double t193 = -2.0 * t192;
    c[264] = 0.1875 * A_3_3_3;
    double t195 = (t93 + 9.390507480439723) * parameters[1] + 57.504879382164525;
    double t196 = (t195 * parameters[1] + 187.8101496087945) * parameters[1] + 345.02927629298716;
    double t197 = (t196 * parameters[1] + 338.0582692958301) * parameters[1] + 138.01171051719484;
    double t198 = t197 * t23 * t6;
    double t199 = chebyshev(wave_6_0, 32, t92) * t198;
    double t200 = -0.5 * t199;
    double t201 = t200 + t98;
    double t202 = -2.449489742783178 * t201;
    c[262] = 0.7071067811865476 * A_4_4_4;
    double t204 = (t150 + 7.568067737283431) * parameters[1] + 40.135740131341834;
    double t205 = (t204 * parameters[1] + 113.52101605925147) * parameters[1] + 180.61083059103825;
    double t206 = (t205 * parameters[1] + 153.25337167998947) * parameters[1] + 54.18324917731148;
    double t207 = t206 * t23 * t6;
    double t208 = chebyshev(wave_6_0, 32, t149) * t207;
    double t209 = -0.5 * t208;
    double t210 = (t150 + 5.045378491522287) * parameters[1] + 16.054296052536735;
    double t211 = (t210 * parameters[1] + 22.70420321185029) * parameters[1] + 12.040722039402551;
    double t212 = t211 * t21 * t6;
    double t213 = chebyshev(wave_4_0, 30, t149) * t212;
    double t214 = -0.5 * t213;
    double t215 = t209 + t214;
    double t216 = -2.8284271247461903 * t215;
    double t217 = c[268] * t184 + c[266] * t193 + c[264] * t202 + c[262] * t216;
    double t218 = c[321] * t73 + c[318] * t81 + c[315] * t97 + A_4_4_4 * t213;
    double t219 = 0.5 * t218;
    double t220 = 3.1622776601683795 * parameters[1];
    double t221 = (t220 - 3.6875) / (t220 + 2.3125);
    double t222 = 0.5623413251903491 * parameters[1];
    double t223 = (t222 + 6.401805876140122) * parameters[1] + 30.36643156027885;
    double t224 = (t223 * parameters[1] + 76.82167051368147) * parameters[1] + 109.31915361700386;
    double t225 = (t224 * parameters[1] + 82.96740415477598) * parameters[1] + 26.236596868080927;
    double t226 = t225 * t23 * t6;
    double t227 = chebyshev(wave_6_0, 32, t221) * t226;
    double t228 = -0.5 * t227;
    double t229 = (t222 + 4.267870584093415) * parameters[1] + 12.14657262411154;
    double t230 = (t229 * parameters[1] + 15.364334102736294) * parameters[1] + 7.287943574466924;
    double t231 = t230 * t21 * t6;
    double t232 = chebyshev(wave_4_0, 30, t221) * t231;
    double t233 = -0.5 * t232;
    double t234 = t228 + t233;
    double D_5_5 = -3.1622776601683795 * t234;
    double A_5_5_5 = -(t217 + t219) / D_5_5;
    c[260] = A_5_5_5;
    c[3] = 0.08235098073355154 * A_5_5_5;
    double t238 = (t222 + 9.602708814210184) * parameters[1] + 72.87943574466924;
    double t239 = (t238 * parameters[1] + 322.65101615746215) * parameters[1] + 918.2808903828325;
    double t240 = (t239 * parameters[1] + 1742.3154872502955) * parameters[1] + 2203.874136918798;
    double t241 = (t240 * parameters[1] + 1792.0959297431612) * parameters[1] + 850.065738525822;
    double t242 = chebyshev(wave_9_0, 34, t221) * ((t241 * parameters[1] + 179.2095929743161) * t26 * t6);
    double t243 = (t222 + 7.468773522163476) * parameters[1] + 42.51300418439039;
    double t244 = (t243 * parameters[1] + 134.43792339894256) * parameters[1] + 255.07802510634235;
    double t245 = (t244 * parameters[1] + 290.3859145417159) * parameters[1] + 183.65617807656648;
    double t246 = (t245 * parameters[1] + 49.78044249286559) * t24 * t6;
    double t247 = chebyshev(wave_7_0, 32, t221) * t246;
    double t248 = -0.5 * t247;
    c[170] = 4.603559773349919e-05 * A_1_1_1;
    double t250 = t33 + t123;
    double t251 = -1.4142135623730951 * t250;
    c[168] = 0.0026041666666666665 * A_2_2_2;
    double t253 = t67 + t131;
    double t254 = -2.0 * t253;
    c[166] = 0.038273277230987154 * A_3_3_3;
    double t256 = t117 + t139;
    double t257 = -2.449489742783178 * t256;
    c[164] = 0.25 * A_4_4_4;
    double t259 = t174 + t155;
    double t260 = -2.8284271247461903 * t259;
    double t261 = c[170] * t251 + c[168] * t254 + c[166] * t257 + c[164] * t260;
    c[162] = 0.7905694150420949 * A_5_5_5;
    double t263 = (t222 + 5.334838230116769) * parameters[1] + 20.244287706852568;
    double t264 = (t263 * parameters[1] + 38.410835256840734) * parameters[1] + 36.43971787233462;
    double t265 = (t264 * parameters[1] + 13.827900692462663) * t22 * t6;
    double t266 = chebyshev(wave_5_0, 32, t221) * t265;
    double t267 = -0.5 * t266;
    double t268 = t248 + t267;
    double t269 = -3.1622776601683795 * t268;
    double t270 = c[268] * t122 + c[266] * t130 + c[264] * t138 + c[262] * t154;
    double t271 = t270 + A_5_5_5 * t266;
    double t272 = 0.5 * t271;
    double t273 = 3.4641016151377544 * parameters[1];
    double t274 = (t273 - 3.6875) / (t273 + 2.3125);
    double t275 = 0.537284965911771 * parameters[1];
    double t276 = (t275 + 6.514234013714697) * parameters[1] + 33.84895285244157;
    double t277 = (t276 * parameters[1] + 97.71351020572045) * parameters[1] + 169.24476426220787;
    double t278 = (t277 * parameters[1] + 175.88431837029682) * parameters[1] + 101.54685855732471;
    double t279 = (t278 * parameters[1] + 25.126331195756688) * t24 * t6;
    double t280 = chebyshev(wave_7_0, 32, t274) * t279;
    double t281 = -0.5 * t280;
    double t282 = (t275 + 4.653024295510498) * parameters[1] + 16.11854897735313;
    double t283 = (t282 * parameters[1] + 27.91814577306299) * parameters[1] + 24.177823466029693;
    double t284 = (t283 * parameters[1] + 8.375443731918896) * t22 * t6;
    double t285 = chebyshev(wave_5_0, 32, t274) * t284;
    double t286 = -0.5 * t285;
    double t287 = t281 + t286;
    double D_6_6 = -3.4641016151377544 * t287;
    double A_6_6_6 = -(t261 + c[162] * t269 + t272) / D_6_6;
    c[160] = A_6_6_6;
    c[2] = 0.375 * A_6_6_6;
    double t291 = (t275 + 8.375443731918896) * parameters[1] + 58.02677631847126;
    double t292 = (t291 * parameters[1] + 234.5124244937291) * parameters[1] + 609.2811513439483;
    double t293 = (t292 * parameters[1] + 1055.305910221781) * parameters[1] + 1218.5623026878966;
    double t294 = (t293 * parameters[1] + 904.5479230472408) * parameters[1] + 391.680740149681;
    double t295 = chebyshev(wave_9_0, 34, t274) * ((t294 * parameters[1] + 75.37899358727007) * t26 * t6);
    double t296 = t175 + c[3] * (-3.1622776601683795 * (-0.5 * t242 + t248)) + c[2] * (-3.4641016151377544 * (-0.5 * t295 + t281));
    c[106] = 2.7126736111111112e-06 * A_1_1_1;
    double t298 = (t2 + 28.540970760065306) * parameters[1] + 423.81179328787215;
    double t299 = (t298 * parameters[1] + 3596.1623157682284) * parameters[1] + 19071.530697954247;
    double t300 = (t299 * parameters[1] + 64730.92168382811) * parameters[1] + 137315.02102527057;
    double t301 = (t300 * parameters[1] + 166450.94147270086) * parameters[1] + 88273.94208767393;
    double t302 = -0.5 * (chebyshev(wave_8_0, 34, t1) * (t301 * t25 * t6)) + t182;
    c[105] = 0.00026041666666666666 * A_2_2_2;
    double t304 = (t46 + 16.97056274847714) * parameters[1] + 178.19090885900997;
    double t305 = (t304 * parameters[1] + 1069.1454531540599) * parameters[1] + 4009.2954493277243;
    double t306 = (t305 * parameters[1] + 9622.30907838654) * parameters[1] + 14433.463617579808;
    double t307 = (t306 * parameters[1] + 12371.540243639836) * parameters[1] + 4639.327591364939;
    double t308 = -0.5 * (chebyshev(wave_8_0, 34, t45) * (t307 * t25 * t6)) + t191;
    double t309 = c[106] * (-1.4142135623730951 * t302) + c[105] * (-2.0 * t308);
    c[104] = 0.005859375 * A_3_3_3;
    double t311 = (t93 + 12.520676640586299) * parameters[1] + 107.34244151337377;
    double t312 = (t311 * parameters[1] + 525.8684189046245) * parameters[1] + 1610.1366227006067;
    double t313 = (t312 * parameters[1] + 3155.210513427747) * parameters[1] + 3864.327894481456;
    double t314 = (t313 * parameters[1] + 2704.4661543666407) * parameters[1] + 828.0702631031692;
    double t315 = -0.5 * (chebyshev(wave_8_0, 34, t92) * (t314 * t25 * t6)) + t200;
    c[103] = 0.05892556509887896 * A_4_4_4;
    double t317 = (t150 + 10.090756983044574) * parameters[1] + 74.92004824517143;
    double t318 = (t317 * parameters[1] + 317.8588449659041) * parameters[1] + 842.8505427581786;
    double t319 = (t318 * parameters[1] + 1430.3648023465685) * parameters[1] + 1517.1309769647214;
    double t320 = (t319 * parameters[1] + 919.5202300799368) * parameters[1] + 243.82462129790164;
    double t321 = -0.5 * (chebyshev(wave_8_0, 34, t149) * (t320 * t25 * t6)) + t209;
    double t322 = t309 + c[104] * (-2.449489742783178 * t315) + c[103] * (-2.8284271247461903 * t321);
    c[102] = 0.3125 * A_5_5_5;
    double t324 = (t222 + 8.53574116818683) * parameters[1] + 56.684005579187186;
    double t325 = (t324 * parameters[1] + 215.1006774383081) * parameters[1] + 510.1560502126847;
    double t326 = (t325 * parameters[1] + 774.3624387779091) * parameters[1] + 734.6247123062659;
    double t327 = (t326 * parameters[1] + 398.2435399429247) * parameters[1] + 94.45174872509133;
    double t328 = -0.5 * (chebyshev(wave_8_0, 34, t221) * (t327 * t25 * t6)) + t228;
    c[101] = 0.8660254037844386 * A_6_6_6;
    double t330 = (t275 + 7.4448388728167965) * parameters[1] + 45.13193713658876;
    double t331 = (t330 * parameters[1] + 156.34161632915274) * parameters[1] + 338.48952852441573;
    double t332 = (t331 * parameters[1] + 469.0248489874582) * parameters[1] + 406.18743422929884;
    double t333 = (t332 * parameters[1] + 201.0106495660535) * parameters[1] + 43.52008223885345;
    double t334 = (t275 + 5.583629154612598) * parameters[1] + 24.177823466029693;
    double t335 = (t334 * parameters[1] + 55.83629154612598) * parameters[1] + 72.53347039808908;
    double t336 = (t335 * parameters[1] + 50.252662391513375) * parameters[1] + 14.506694079617816;
    double t337 = chebyshev(wave_6_0, 32, t274) * (t336 * t23 * t6);
    double t338 = -0.5 * t337;
    double t339 = -0.5 * (chebyshev(wave_8_0, 34, t274) * (t333 * t25 * t6)) + t338;
    double t340 = t322 + c[102] * (-3.1622776601683795 * t328) + c[101] * (-3.4641016151377544 * t339);
    double t341 = c[170] * t181 + c[168] * t190 + c[166] * t199 + c[164] * t208;
    double t342 = t341 + c[162] * t227 + A_6_6_6 * t337;
    double t343 = 0.5 * t342;
    double t344 = 3.7416573867739413 * parameters[1];
    double t345 = (t344 - 3.6875) / (t344 + 2.3125);
    double t346 = 0.5169731539571706 * parameters[1];
    double t347 = (t346 + 6.632010583774866) * parameters[1] + 37.22206708491628;
    double t348 = (t347 * parameters[1] + 119.3761905079476) * parameters[1] + 239.28471697446182;
    double t349 = (t348 * parameters[1] + 306.96734702043665) * parameters[1] + 246.12142317373215;
    double t350 = (t349 * parameters[1] + 112.76351523199715) * parameters[1] + 22.602987842485604;
    double t351 = (t346 + 4.97400793783115) * parameters[1] + 19.94039308120515;
    double t352 = (t351 * parameters[1] + 42.63435375283843) * parameters[1] + 51.27529649452753;
    double t353 = (t352 * parameters[1] + 32.8893586093325) * parameters[1] + 8.79005082763329;
    double t354 = -0.5 * (chebyshev(wave_6_0, 32, t345) * (t353 * t23 * t6));
    double t355 = -0.5 * (chebyshev(wave_8_0, 34, t345) * (t350 * t25 * t6)) + t354;
    double D_7_7 = -3.7416573867739413 * t355;
    double A_7_7_7 = -(t340 + t343) / D_7_7;
    c[100] = A_7_7_7;
    c[1] = 0.9354143466934853 * A_7_7_7;
    double t359 = (t346 + 7.461011906746725) * parameters[1] + 47.85694339489236;
    double t360 = (t359 * parameters[1] + 179.06428576192138) * parameters[1] + 430.71249055403126;
    double t361 = (t360 * parameters[1] + 690.6765307959824) * parameters[1] + 738.3642695211964;
    double t362 = (t361 * parameters[1] + 507.4358185439871) * parameters[1] + 203.42689058237045;
    double t363 = chebyshev(wave_9_0, 34, t345) * ((t362 * parameters[1] + 36.245415610284795) * t26 * t6);
    double t364 = (t346 + 5.803009260803008) * parameters[1] + 27.91655031368721;
    double t365 = (t364 * parameters[1] + 74.61011906746724) * parameters[1] + 119.64235848723091;
    double t366 = (t365 * parameters[1] + 115.11275513266375) * parameters[1] + 61.53035579343304;
    double t367 = chebyshev(wave_7_0, 32, t345) * ((t366 * parameters[1] + 14.095439403999643) * t24 * t6);
    double t368 = -0.5 * t367;
    double t369 = c[106] * t32 + c[105] * t66 + c[104] * t116 + c[103] * t173 + c[102] * t247;
    double t370 = t369 + c[101] * t280 + A_7_7_7 * t367;
    double t371 = 0.5 * t370;
    double t372 = t296 + c[1] * (-3.7416573867739413 * (-0.5 * t363 + t368)) + t371;
    double t373 = 4.0 * parameters[1];
    double t374 = (t373 - 3.6875) / (t373 + 2.3125);
    double t375 = 0.5 * parameters[1];
    double t376 = ((t375 + 6.75) * parameters[1] + 40.5) * parameters[1] + 141.75;
    double t377 = (t376 * parameters[1] + 318.9375) * parameters[1] + 478.40625;
    double t378 = (t377 * parameters[1] + 478.40625) * parameters[1] + 307.546875;
    double t379 = (t378 * parameters[1] + 115.330078125) * parameters[1] + 19.2216796875;
    double t380 = ((t375 + 5.25) * parameters[1] + 23.625) * parameters[1] + 59.0625;
    double t381 = (t380 * parameters[1] + 88.59375) * parameters[1] + 79.734375;
    double t382 = (t381 * parameters[1] + 39.8671875) * parameters[1] + 8.54296875;
    double t383 = -0.5 * (chebyshev(wave_7_0, 32, t374) * (t382 * t24 * t6));
    double t384 = -0.5 * (chebyshev(wave_9_0, 34, t374) * (t379 * t26 * t6)) + t383;
    double D_8_8 = -4.0 * t384;
    double A_8_8_8 = -t372 / D_8_8;
    c[0] = A_8_8_8;
    double t387 = c[400] + 0.1767766952966369 * A_1_1_1;
    double t388 = 0.1767766952966369 * t387 + 0.03125 * A_1_1_1;
    double t389 = 0.11785113019775792 * t388;
    double t390 = t389 + 0.003682847818679935 * A_1_1_1;
    double t391 = 0.08838834764831845 * t390;
    double t392 = t391 + 0.0003255208333333333 * A_1_1_1;
    double t393 = 0.07071067811865475 * t392;
    double t394 = t393 + 2.3017798866749594e-05 * A_1_1_1;
    double t395 = 0.05892556509887896 * t394;
    c[15] = 0.10101525445522108 * (t395 + 1.3563368055555556e-06 * A_1_1_1);
    double t397 = 1.4142135623730951 * t40;
    double D_2_0 = 2.0 * t52;
    double A_2_2_0 = -(c[400] * t397 + t43) / D_2_0;
    c[404] = A_2_2_0;
    c[384] = A_2_2_0 + c[375];
    double t401 = 0.5 * c[384] + 0.25 * A_2_2_2;
    double t402 = 0.25 * t401;
    double t403 = t402 + 0.0625 * A_2_2_2;
    double t404 = 0.16666666666666666 * t403;
    double t405 = t404 + 0.010416666666666666 * A_2_2_2;
    double t406 = 0.125 * t405;
    double t407 = t406 + 0.0013020833333333333 * A_2_2_2;
    double t408 = 0.1 * t407;
    c[14] = 0.16666666666666666 * (t408 + 0.00013020833333333333 * A_2_2_2);
    c[387] = 0.3535533905932738 * t387;
    double t411 = 0.7071067811865476 * t6;
    double t412 = chebyshev(wave_0_0, 34, t45) * t411;
    double t413 = t86 - 0.5 * t412;
    double t414 = -2.0 * t413;
    double t415 = c[400] * t11 + A_2_2_0 * t412;
    double t416 = 0.6389431042462724 * t6;
    double t417 = chebyshev(wave_0_0, 34, t92) * t416;
    double t418 = t102 - 0.5 * t417;
    double D_3_1 = -2.449489742783178 * t418;
    double A_3_3_1 = -(c[387] * D_1_1 + c[384] * t414 + (t415 + t90)) / D_3_1;
    c[381] = A_3_3_1;
    double t421 = 0.5 * A_3_3_1 + 0.5 * A_3_3_3;
    double t422 = 0.6123724356957945 * t421;
    double t423 = t422 + 0.30618621784789724 * A_3_3_3;
    double t424 = 0.30618621784789724 * t423;
    double t425 = t424 + 0.09375 * A_3_3_3;
    double t426 = 0.2041241452319315 * t425;
    double t427 = t426 + 0.019136638615493577 * A_3_3_3;
    double t428 = 0.15309310892394862 * t427;
    c[13] = 0.2449489742783178 * (t428 + 0.0029296875 * A_3_3_3);
    c[333] = 0.23570226039551584 * t388;
    c[330] = 0.5 * t401;
    c[327] = 1.224744871391589 * t421;
    double t433 = (t93 + 1.5650845800732873) * t4 * t6;
    double t434 = chebyshev(wave_1_0, 32, t92) * t433;
    double t435 = t143 - 0.5 * t434;
    double t436 = -2.449489742783178 * t435;
    double t437 = c[387] * t40 + c[384] * t52 + A_3_3_1 * t434;
    double t438 = 0.5 * t437;
    double t439 = c[333] * t42 + c[330] * D_2_2 + c[327] * t436 + (t438 + t147);
    double t440 = (t150 + 1.2613446228805718) * t4 * t6;
    double t441 = chebyshev(wave_1_0, 32, t149) * t440;
    double t442 = t159 - 0.5 * t441;
    double D_4_2 = -2.8284271247461903 * t442;
    double A_4_4_2 = -t439 / D_4_2;
    c[324] = A_4_4_2;
    double t445 = 0.5 * A_4_4_2;
    double t446 = t445 + 0.5 * A_4_4_4;
    double t447 = 0.7071067811865476 * t446;
    double t448 = t447 + 0.3535533905932738 * A_4_4_4;
    double t449 = 0.3535533905932738 * t448;
    double t450 = t449 + 0.125 * A_4_4_4;
    double t451 = 0.23570226039551584 * t450;
    c[12] = 0.3535533905932738 * (t451 + 0.02946278254943948 * A_4_4_4);
    c[278] = 0.1767766952966369 * t390;
    c[276] = 0.3333333333333333 * t403;
    c[274] = 0.6123724356957945 * t423;
    c[272] = 1.4142135623730951 * t446;
    double t457 = (t150 + 2.5226892457611436) * parameters[1] + 2.6757160087561225;
    double t458 = t457 * t5 * t6;
    double t459 = chebyshev(wave_2_0, 30, t149) * t458;
    double t460 = -0.5 * t459;
    double t461 = t214 + t460;
    double t462 = -2.8284271247461903 * t461;
    double t463 = c[333] * t8 + c[330] * t85 + c[327] * t101 + A_4_4_2 * t459;
    double t464 = 0.5 * t463;
    double t465 = c[278] * t76 + c[276] * t88 + c[274] * D_3_3 + c[272] * t462 + (t464 + t219);
    double t466 = (t222 + 2.1339352920467074) * parameters[1] + 2.024428770685257;
    double t467 = t466 * t5 * t6;
    double t468 = chebyshev(wave_2_0, 30, t221) * t467;
    double t469 = -0.5 * t468;
    double t470 = t233 + t469;
    double D_5_3 = -3.1622776601683795 * t470;
    double A_5_5_3 = -t465 / D_5_3;
    c[270] = A_5_5_3;
    double t473 = 0.5 * A_5_5_3;
    double t474 = t473 + 0.5 * A_5_5_5;
    double t475 = 0.7905694150420949 * t474;
    double t476 = t475 + 0.39528470752104744 * A_5_5_5;
    double t477 = 0.39528470752104744 * t476;
    c[11] = 0.5270462766947299 * (t477 + 0.15625 * A_5_5_5);
    double t479 = c[15] * t251 + c[14] * t254 + c[13] * t257 + c[12] * t260 + c[11] * t269;
    c[182] = 0.1414213562373095 * t392;
    c[180] = 0.25 * t405;
    c[178] = 0.408248290463863 * t425;
    c[176] = 0.7071067811865476 * t448;
    double t484 = c[182] * t125 + c[180] * t133 + c[178] * t145 + c[176] * D_4_4;
    c[174] = 1.5811388300841898 * t474;
    double t486 = (t222 + 3.200902938070061) * parameters[1] + 6.07328631205577;
    double t487 = (t486 * parameters[1] + 3.8410835256840734) * t20 * t6;
    double t488 = chebyshev(wave_3_0, 30, t221) * t487;
    double t489 = -0.5 * t488;
    double t490 = t267 + t489;
    double t491 = -3.1622776601683795 * t490;
    double t492 = c[278] * t37 + c[276] * t49 + c[274] * t142 + c[272] * t158 + A_5_5_3 * t488;
    double t493 = 0.5 * t492;
    double t494 = (t275 + 2.791814577306299) * parameters[1] + 4.835564693205939;
    double t495 = (t494 * parameters[1] + 2.791814577306299) * t20 * t6;
    double t496 = chebyshev(wave_3_0, 30, t274) * t495;
    double t497 = -0.5 * t496;
    double t498 = t286 + t497;
    double D_6_4 = -3.4641016151377544 * t498;
    double A_6_6_4 = -(t484 + c[174] * t491 + (t493 + t272)) / D_6_4;
    c[172] = A_6_6_4;
    double t501 = 0.5 * A_6_6_4;
    double t502 = t501 + 0.5 * A_6_6_6;
    double t503 = 0.8660254037844386 * t502;
    c[10] = 0.8660254037844386 * (t503 + 0.4330127018922193 * A_6_6_6);
    c[113] = 0.11785113019775792 * t394;
    c[112] = 0.2 * t407;
    c[111] = 0.30618621784789724 * t427;
    c[110] = 0.4714045207910317 * t450;
    double t509 = c[113] * t184 + c[112] * t193 + c[111] * t202 + c[110] * t216;
    c[109] = 0.7905694150420949 * t476;
    c[108] = 1.7320508075688772 * t502;
    double t512 = (t275 + 3.7224194364083982) * parameters[1] + 9.671129386411877;
    double t513 = (t512 * parameters[1] + 11.167258309225195) * parameters[1] + 4.835564693205939;
    double t514 = chebyshev(wave_4_0, 30, t274) * (t513 * t21 * t6);
    double t515 = -0.5 * t514;
    double t516 = -3.4641016151377544 * (t338 + t515);
    double t517 = c[182] * t73 + c[180] * t81 + c[178] * t97 + c[176] * t213 + c[174] * t232;
    double t518 = t517 + A_6_6_4 * t514;
    double t519 = 0.5 * t518;
    double t520 = (t346 + 3.316005291887433) * parameters[1] + 7.97615723248206;
    double t521 = (t520 * parameters[1] + 8.526870750567685) * parameters[1] + 3.4183530996351688;
    double t522 = -0.5 * (chebyshev(wave_4_0, 30, t345) * (t521 * t21 * t6));
    double D_7_5 = -3.7416573867739413 * (t354 + t522);
    double A_7_7_5 = -(t509 + c[109] * D_5_5 + c[108] * t516 + (t519 + t343)) / D_7_5;
    c[107] = A_7_7_5;
    double t525 = 0.5 * A_7_7_5;
    c[9] = 1.8708286933869707 * (t525 + 0.5 * A_7_7_7);
    double t527 = (t346 + 4.145006614859291) * parameters[1] + 13.2935953874701;
    double t528 = (t527 * parameters[1] + 21.317176876419214) * parameters[1] + 17.091765498175842;
    double t529 = chebyshev(wave_5_0, 32, t345) * ((t528 * parameters[1] + 5.481559768222083) * t22 * t6);
    double t530 = -0.5 * t529;
    double t531 = -3.7416573867739413 * (t368 + t530);
    double t532 = c[113] * t122 + c[112] * t130 + c[111] * t138 + c[110] * t154;
    double t533 = t532 + c[109] * t266 + c[108] * t285 + A_7_7_5 * t529;
    double t534 = 0.5 * t533;
    double t535 = ((t375 + 3.75) * parameters[1] + 11.25) * parameters[1] + 16.875;
    double t536 = ((t535 * parameters[1] + 12.65625) * parameters[1] + 3.796875) * t22;
    double t537 = -0.5 * (chebyshev(wave_5_0, 32, t374) * (t536 * t6));
    double D_8_6 = -4.0 * (t383 + t537);
    double A_8_8_6 = -(t479 + c[10] * D_6_6 + c[9] * t531 + (t534 + t371)) / D_8_6;
    c[8] = A_8_8_6;
    c[345] = 0.041666666666666664 * t387;
    double t541 = c[345] + t389;
    double t542 = 0.08838834764831845 * t541 + t391;
    double t543 = 0.07071067811865475 * t542;
    double t544 = t543 + t393;
    double t545 = 0.05892556509887896 * t544;
    c[23] = 0.10101525445522108 * (t545 + t395);
    c[342] = 0.25 * c[384];
    double t548 = c[342] + t402;
    double t549 = 0.16666666666666666 * t548 + t404;
    double t550 = 0.125 * t549;
    double t551 = t550 + t406;
    double t552 = 0.1 * t551;
    c[22] = 0.16666666666666666 * (t552 + t408);
    c[339] = 0.6123724356957945 * A_3_3_1;
    double t555 = c[339] + t422;
    double t556 = 0.30618621784789724 * t555 + t424;
    double t557 = 0.2041241452319315 * t556;
    double t558 = t557 + t426;
    double t559 = 0.15309310892394862 * t558;
    c[21] = 0.2449489742783178 * (t559 + t428);
    double t561 = 2.449489742783178 * t434;
    double D_4_0 = 2.8284271247461903 * t441;
    double A_4_4_0 = -(c[345] * t397 + c[342] * D_2_0 + c[339] * t561 + t438) / D_4_0;
    c[336] = A_4_4_0;
    double t564 = A_4_4_0 + t445;
    double t565 = 0.7071067811865476 * t564 + t447;
    double t566 = 0.3535533905932738 * t565;
    double t567 = t566 + t449;
    double t568 = 0.23570226039551584 * t567;
    c[20] = 0.3535533905932738 * (t568 + t451);
    c[288] = 0.1767766952966369 * t541;
    c[286] = 0.3333333333333333 * t548;
    c[284] = 0.6123724356957945 * t555;
    c[282] = 1.4142135623730951 * t564;
    double t574 = 0.5946035575013605 * t6;
    double t575 = chebyshev(wave_0_0, 34, t149) * t574;
    double t576 = t460 - 0.5 * t575;
    double t577 = -2.8284271247461903 * t576;
    double t578 = c[288] * D_1_1 + c[286] * t414 + c[284] * D_3_1 + c[282] * t577;
    double t579 = c[345] * t11 + c[342] * t412 + c[339] * t417 + A_4_4_0 * t575;
    double t580 = 0.5623413251903491 * t6;
    double t581 = chebyshev(wave_0_0, 34, t221) * t580;
    double t582 = t469 - 0.5 * t581;
    double D_5_1 = -3.1622776601683795 * t582;
    double A_5_5_1 = -(t578 + (t579 + t464)) / D_5_1;
    c[280] = A_5_5_1;
    double t585 = 0.5 * A_5_5_1 + t473;
    double t586 = 0.7905694150420949 * t585;
    double t587 = t586 + t475;
    double t588 = 0.39528470752104744 * t587;
    c[19] = 0.5270462766947299 * (t588 + t477);
    double t590 = c[23] * t125 + c[22] * t133 + c[21] * t145 + c[20] * D_4_4 + c[19] * t491;
    c[194] = 0.1414213562373095 * t542;
    c[192] = 0.25 * t549;
    c[190] = 0.408248290463863 * t556;
    c[188] = 0.7071067811865476 * t565;
    double t595 = c[194] * t42 + c[192] * D_2_2 + c[190] * t436 + c[188] * D_4_2;
    c[186] = 1.5811388300841898 * t585;
    double t597 = (t222 + 1.0669676460233537) * t4 * t6;
    double t598 = chebyshev(wave_1_0, 32, t221) * t597;
    double t599 = t489 - 0.5 * t598;
    double t600 = -3.1622776601683795 * t599;
    double t601 = c[288] * t40 + c[286] * t52 + c[284] * t434 + c[282] * t441 + A_5_5_1 * t598;
    double t602 = 0.5 * t601;
    double t603 = (t275 + 0.9306048591020996) * t4 * t6;
    double t604 = chebyshev(wave_1_0, 32, t274) * t603;
    double t605 = t497 - 0.5 * t604;
    double D_6_2 = -3.4641016151377544 * t605;
    double A_6_6_2 = -(t595 + c[186] * t600 + (t602 + t493)) / D_6_2;
    c[184] = A_6_6_2;
    double t608 = 0.5 * A_6_6_2;
    double t609 = t608 + t501;
    double t610 = 0.8660254037844386 * t609;
    c[18] = 0.8660254037844386 * (t610 + t503);
    c[120] = 0.11785113019775792 * t544;
    c[119] = 0.2 * t551;
    c[118] = 0.30618621784789724 * t558;
    c[117] = 0.4714045207910317 * t567;
    c[116] = 0.7905694150420949 * t587;
    double t617 = c[120] * t76 + c[119] * t88 + c[118] * D_3_3 + c[117] * t462 + c[116] * D_5_3;
    c[115] = 1.7320508075688772 * t609;
    double t619 = (t275 + 1.8612097182041991) * parameters[1] + 1.6118548977353129;
    double t620 = chebyshev(wave_2_0, 30, t274) * (t619 * t5 * t6);
    double t621 = -0.5 * t620;
    double t622 = -3.4641016151377544 * (t515 + t621);
    double t623 = c[194] * t8 + c[192] * t85 + c[190] * t101 + c[188] * t459 + c[186] * t468;
    double t624 = t623 + A_6_6_2 * t620;
    double t625 = 0.5 * t624;
    double t626 = (t346 + 1.6580026459437165) * parameters[1] + 1.32935953874701;
    double t627 = -0.5 * (chebyshev(wave_2_0, 30, t345) * (t626 * t5 * t6));
    double D_7_3 = -3.7416573867739413 * (t522 + t627);
    double A_7_7_3 = -(t617 + c[115] * t622 + (t625 + t519)) / D_7_3;
    c[114] = A_7_7_3;
    double t630 = 0.5 * A_7_7_3;
    c[17] = 1.8708286933869707 * (t630 + t525);
    double t632 = (t346 + 2.487003968915575) * parameters[1] + 3.98807861624103;
    double t633 = chebyshev(wave_3_0, 30, t345) * ((t632 * parameters[1] + 2.1317176876419213) * t20 * t6);
    double t634 = -0.5 * t633;
    double t635 = -3.7416573867739413 * (t530 + t634);
    double t636 = c[120] * t37 + c[119] * t49 + c[118] * t142 + c[117] * t158 + c[116] * t488;
    double t637 = t636 + c[115] * t496 + A_7_7_3 * t633;
    double t638 = 0.5 * t637;
    double t639 = ((t375 + 2.25) * parameters[1] + 3.375) * parameters[1] + 1.6875;
    double t640 = -0.5 * (chebyshev(wave_3_0, 30, t374) * (t639 * t20 * t6));
    double D_8_4 = -4.0 * (t537 + t640);
    double A_8_8_4 = -(t590 + c[18] * D_6_4 + c[17] * t635 + (t638 + t534)) / D_8_4;
    c[16] = A_8_8_4;
    c[206] = 0.0125 * t541;
    double t644 = c[206] + t543;
    c[31] = 0.10101525445522108 * (0.05892556509887896 * t644 + t545);
    c[204] = 0.041666666666666664 * t548;
    double t647 = c[204] + t550;
    c[30] = 0.16666666666666666 * (0.1 * t647 + t552);
    c[202] = 0.125 * t555;
    double t650 = c[202] + t557;
    c[29] = 0.2449489742783178 * (0.15309310892394862 * t650 + t559);
    c[200] = 0.5 * t564;
    double t653 = c[200] + t566;
    c[28] = 0.3535533905932738 * (0.23570226039551584 * t653 + t568);
    c[198] = 0.7905694150420949 * A_5_5_1;
    double t656 = c[198] + t586;
    c[27] = 0.5270462766947299 * (0.39528470752104744 * t656 + t588);
    double t658 = c[31] * t42 + c[30] * D_2_2 + c[29] * t436 + c[28] * D_4_2 + c[27] * t600;
    double t659 = c[206] * t397 + c[204] * D_2_0 + c[202] * t561 + c[200] * D_4_0;
    double t660 = 3.1622776601683795 * t598;
    double D_6_0 = 3.4641016151377544 * t604;
    double A_6_6_0 = -(t659 + c[198] * t660 + t602) / D_6_0;
    c[196] = A_6_6_0;
    double t663 = A_6_6_0 + t608;
    c[26] = 0.8660254037844386 * (0.8660254037844386 * t663 + t610);
    c[127] = 0.11785113019775792 * t644;
    c[126] = 0.2 * t647;
    c[125] = 0.30618621784789724 * t650;
    c[124] = 0.4714045207910317 * t653;
    double t669 = c[127] * D_1_1 + c[126] * t414 + c[125] * D_3_1 + c[124] * t577;
    c[123] = 0.7905694150420949 * t656;
    c[122] = 1.7320508075688772 * t663;
    double t672 = chebyshev(wave_0_0, 34, t274) * (0.537284965911771 * t6);
    double t673 = -3.4641016151377544 * (t621 - 0.5 * t672);
    double t674 = c[206] * t11 + c[204] * t412 + c[202] * t417 + c[200] * t575 + c[198] * t581;
    double t675 = t674 + A_6_6_0 * t672;
    double t676 = -0.5 * (chebyshev(wave_0_0, 34, t345) * (0.5169731539571706 * t6));
    double D_7_1 = -3.7416573867739413 * (t627 + t676);
    double A_7_7_1 = -(t669 + c[123] * D_5_1 + c[122] * t673 + (t675 + t625)) / D_7_1;
    c[121] = A_7_7_1;
    c[25] = 1.8708286933869707 * (0.5 * A_7_7_1 + t630);
    double t680 = chebyshev(wave_1_0, 32, t345) * ((t346 + 0.8290013229718582) * t4 * t6);
    double t681 = -3.7416573867739413 * (t634 - 0.5 * t680);
    double t682 = c[127] * t40 + c[126] * t52 + c[125] * t434 + c[124] * t441 + c[123] * t598;
    double t683 = t682 + c[122] * t604 + A_7_7_1 * t680;
    double t684 = 0.5 * t683;
    double t685 = chebyshev(wave_1_0, 32, t374) * ((t375 + 0.75) * t4 * t6);
    double D_8_2 = -4.0 * (t640 - 0.5 * t685);
    double A_8_8_2 = -(t658 + c[26] * D_6_2 + c[25] * t681 + (t684 + t638)) / D_8_2;
    c[24] = A_8_8_2;
    c[39] = 0.005952380952380952 * t644;
    c[38] = 0.016666666666666666 * t647;
    c[37] = 0.0375 * t650;
    c[36] = 0.08333333333333333 * t653;
    c[35] = 0.20833333333333334 * t656;
    double t693 = c[39] * t397 + c[38] * D_2_0 + c[37] * t561 + c[36] * D_4_0 + c[35] * t660;
    c[34] = 0.75 * t663;
    c[33] = 0.9354143466934853 * A_7_7_1;
    double t696 = 3.7416573867739413 * t680;
    double D_8_0 = 4.0 * t685;
    double A_8_8_0 = -(t693 + c[34] * D_6_0 + c[33] * t696 + t684) / D_8_0;
    c[32] = A_8_8_0;
    c[40] = -1.8708286933869707 * (2.0 * A_7_7_5 + 14.0 * A_7_7_7);
    double t700 = 2.0 * A_6_6_4 + 12.0 * A_6_6_6;
    double t701 = -0.8660254037844386 * t700;
    double t702 = t701 + 3.4641016151377544 * t502 + 12.12435565298214 * A_6_6_6;
    c[41] = 0.5 * t702;
    double t704 = 2.0 * A_5_5_3 + 10.0 * A_5_5_5;
    double t705 = -0.7905694150420949 * t704;
    double t706 = t705 + 3.1622776601683795 * t474 + 9.486832980505138 * A_5_5_5;
    c[42] = 0.39528470752104744 * t706;
    double t708 = 2.0 * A_4_4_2 + 8.0 * A_4_4_4;
    double t709 = -0.7071067811865476 * t708;
    double t710 = t709 + 2.8284271247461903 * t446 + 7.0710678118654755 * A_4_4_4;
    c[43] = 0.125 * t710;
    double t712 = 2.0 * A_3_3_1 + 6.0 * A_3_3_3;
    double t713 = -0.6123724356957945 * t712;
    double t714 = t713 + 2.449489742783178 * t421 + 4.898979485566356 * A_3_3_3;
    c[44] = 0.019136638615493577 * t714;
    c[366] = 4.0 * A_2_2_0 + 4.0 * A_2_2_2;
    double t717 = -0.5 * c[366];
    double t718 = 2.0 * c[384];
    double t719 = t717 + t718 + 3.0 * A_2_2_2;
    c[45] = 0.0013020833333333333 * t719;
    c[412] = -1.4142135623730951 * A_1_1_1;
    double t722 = 1.4142135623730951 * A_1_1_1;
    double t723 = c[412] + t722 + t722;
    c[46] = 2.3017798866749594e-05 * t723;
    c[47] = -1.8708286933869707 * (4.0 * A_7_7_3 + 12.0 * A_7_7_5);
    double t726 = 4.0 * A_6_6_2 + 10.0 * A_6_6_4;
    double t727 = -0.8660254037844386 * t726;
    double t728 = t727 + t701 + 6.928203230275509 * t609 + 20.784609690826528 * t502;
    c[48] = 0.5 * t728;
    double t730 = 4.0 * A_5_5_1 + 8.0 * A_5_5_3;
    double t731 = -0.7905694150420949 * t730;
    double t732 = t731 + t705 + 6.324555320336759 * t585 + 15.811388300841896 * t474;
    double t733 = 0.25 * t732;
    double t734 = 0.25 * t706;
    double t735 = t733 + t734;
    c[49] = 1.5811388300841898 * t735;
    double t737 = 8.0 * A_4_4_0 + 6.0 * A_4_4_2;
    double t738 = -0.7071067811865476 * t737;
    double t739 = t738 + t709 + 5.656854249492381 * t564 + 11.313708498984761 * t446;
    double t740 = 0.25 * t739;
    double t741 = 0.25 * t710;
    double t742 = t740 + t741;
    double t743 = 0.7071067811865476 * t742;
    double t744 = 0.1767766952966369 * t710;
    double t745 = t743 + t744;
    c[50] = 0.7071067811865476 * t745;
    c[357] = -4.898979485566356 * A_3_3_1;
    double t748 = c[357] + t713 + 4.898979485566356 * A_3_3_1 + 7.3484692283495345 * t421;
    double t749 = 0.25 * t748;
    double t750 = 0.25 * t714;
    double t751 = t749 + t750;
    double t752 = 0.6123724356957945 * t751;
    double t753 = 0.15309310892394862 * t714;
    double t754 = t752 + t753;
    double t755 = 0.30618621784789724 * t754;
    double t756 = 0.046875 * t714;
    double t757 = t755 + t756;
    c[51] = 0.408248290463863 * t757;
    double t759 = t717 + 4.0 * c[384];
    c[360] = 0.5 * t759;
    c[294] = 0.25 * t719;
    c[302] = c[360] + c[294];
    double t763 = 0.5 * c[302];
    double t764 = 0.125 * t719;
    double t765 = t763 + t764;
    double t766 = 0.25 * t765;
    double t767 = 0.03125 * t719;
    double t768 = t766 + t767;
    double t769 = 0.16666666666666666 * t768;
    double t770 = 0.005208333333333333 * t719;
    double t771 = t769 + t770;
    c[52] = 0.25 * t771;
    c[354] = 0.1767766952966369 * t723;
    c[363] = c[354];
    double t774 = 0.08838834764831845 * t723;
    double t775 = c[354] + t774;
    double t776 = 0.1767766952966369 * t775;
    double t777 = 0.015625 * t723;
    double t778 = t776 + t777;
    double t779 = 0.11785113019775792 * t778;
    double t780 = 0.0018414239093399675 * t723;
    double t781 = t779 + t780;
    double t782 = 0.08838834764831845 * t781;
    double t783 = 0.00016276041666666666 * t723;
    double t784 = t782 + t783;
    c[53] = 0.1414213562373095 * t784;
    c[54] = -1.8708286933869707 * (6.0 * A_7_7_1 + 10.0 * A_7_7_3);
    double t787 = 12.0 * A_6_6_0 + 8.0 * A_6_6_2;
    double t788 = -0.8660254037844386 * t787;
    double t789 = t788 + t727 + 10.392304845413264 * t663 + 17.320508075688775 * t609;
    c[55] = 0.5 * t789;
    c[228] = -9.486832980505138 * A_5_5_1;
    double t792 = c[228] + t731 + 9.486832980505138 * A_5_5_1 + 12.649110640673518 * t585;
    double t793 = 0.25 * t792;
    double t794 = t793 + t733;
    c[56] = 1.5811388300841898 * t794;
    double t796 = t738 + 8.48528137423857 * t564;
    c[230] = 0.5 * t796;
    double t798 = c[230] + t740;
    double t799 = 0.7071067811865476 * t798;
    double t800 = t799 + t743;
    c[57] = 0.7071067811865476 * t800;
    c[232] = 0.30618621784789724 * t748;
    double t803 = c[232] + t752;
    double t804 = 0.30618621784789724 * t803;
    double t805 = t804 + t755;
    c[58] = 0.408248290463863 * t805;
    c[234] = 0.25 * c[302];
    double t808 = c[234] + t766;
    double t809 = 0.16666666666666666 * t808;
    double t810 = t809 + t769;
    c[59] = 0.25 * t810;
    c[236] = 0.041666666666666664 * t775;
    double t813 = c[236] + t779;
    double t814 = 0.08838834764831845 * t813;
    double t815 = t814 + t782;
    c[60] = 0.1414213562373095 * t815;
    c[61] = -14.966629547095765 * A_7_7_1;
    c[62] = 0.5 * (t788 + 13.856406460551018 * t663);
    c[63] = 0.39528470752104744 * t792;
    c[64] = 0.5 * t798;
    c[65] = 0.125 * t803;
    c[66] = 0.041666666666666664 * t808;
    c[67] = 0.0125 * t813;
    c[68] = -0.8660254037844386 * (-3.4641016151377544 * t726 - 17.320508075688775 * t700);
    double t825 = t732 + 5.0 * t706;
    c[69] = -1.5811388300841898 * t825;
    double t827 = t739 + 4.0 * t710;
    double t828 = -0.7071067811865476 * t827;
    double t829 = t828 + 2.8284271247461903 * t742 + 3.5355339059327378 * t710;
    c[70] = 0.5 * t829;
    double t831 = t748 + 3.0 * t714;
    double t832 = -0.6123724356957945 * t831;
    double t833 = t832 + 2.449489742783178 * t751 + 2.449489742783178 * t714;
    c[71] = 0.30618621784789724 * t833;
    c[256] = 2.0 * t759 + 2.0 * t719;
    double t836 = -0.5 * c[256];
    double t837 = 2.0 * c[302];
    double t838 = t836 + t837 + 1.5 * t719;
    c[72] = 0.0625 * t838;
    c[369] = -0.7071067811865476 * t723;
    double t841 = 0.7071067811865476 * t723;
    double t842 = c[369] + t841 + t841;
    c[73] = 0.003682847818679935 * t842;
    c[74] = -0.8660254037844386 * (-6.928203230275509 * t787 - 13.856406460551018 * t726);
    double t845 = 2.0 * t792 + 4.0 * t732;
    c[75] = -1.5811388300841898 * t845;
    double t847 = 4.0 * t796 + 3.0 * t739;
    double t848 = -0.7071067811865476 * t847;
    double t849 = t848 + t828 + 5.656854249492381 * t798 + 11.313708498984761 * t742;
    c[76] = 0.5 * t849;
    c[248] = -2.449489742783178 * t748;
    double t852 = c[248] + t832 + 2.449489742783178 * t748 + 7.3484692283495345 * t751;
    double t853 = 0.25 * t852;
    double t854 = 0.25 * t833;
    double t855 = t853 + t854;
    c[77] = 1.224744871391589 * t855;
    double t857 = 4.0 * c[302];
    double t858 = t836 + t857;
    c[250] = 0.5 * t858;
    c[149] = 0.25 * t838;
    c[154] = c[250] + c[149];
    double t862 = 0.5 * c[154];
    double t863 = 0.125 * t838;
    double t864 = t862 + t863;
    c[78] = 0.5 * t864;
    c[244] = 0.1767766952966369 * t842;
    c[252] = c[244];
    double t867 = 0.08838834764831845 * t842;
    double t868 = c[244] + t867;
    double t869 = 0.1767766952966369 * t868;
    double t870 = 0.015625 * t842;
    double t871 = t869 + t870;
    c[79] = 0.23570226039551584 * t871;
    c[80] = 9.0 * t787;
    c[81] = -4.743416490252569 * t792;
    double t875 = t848 + 8.48528137423857 * t798;
    c[82] = 0.5 * t875;
    c[83] = 0.30618621784789724 * t852;
    c[84] = 0.25 * c[154];
    c[85] = 0.041666666666666664 * t868;
    double t880 = -75.8946638440411 * A_5_5_1 - 9.486832980505138 * t730;
    double t881 = -3.1622776601683795 * t730 - 12.649110640673518 * t704;
    c[86] = -0.5270462766947299 * (-1.5811388300841898 * t880 - 4.743416490252569 * t881);
    double t883 = -2.8284271247461903 * t847 - 8.48528137423857 * t827;
    c[87] = -0.7071067811865476 * t883;
    double t885 = t852 + 3.0 * t833;
    c[88] = -1.224744871391589 * t885;
    c[98] = 2.0 * t858 + 2.0 * t838;
    double t888 = -0.5 * c[98];
    double t889 = t888 + 2.0 * c[154] + 1.5 * t838;
    c[89] = 0.5 * t889;
    c[258] = -0.7071067811865476 * t842;
    double t892 = 0.7071067811865476 * t842;
    double t893 = c[258] + t892 + t892;
    c[90] = 0.1767766952966369 * t893;
    c[95] = c[90];
    c[91] = 1.6666666666666667 * t880;
    c[92] = 4.0 * t847;
    c[93] = -2.449489742783178 * t852;
    double t898 = 4.0 * c[154];
    double t899 = t888 + t898;
    c[94] = 0.5 * t899;
    double t901 = -2.8284271247461903 * t737 - 8.48528137423857 * t708;
    double t902 = 16.0 * t737 - 2.8284271247461903 * t901;
    c[96] = 0.3333333333333333 * t902;
    double t903 = -9.797958971132712 * t748 - 4.898979485566356 * t831;
    c[97] = 0.5 * t903;
    c[99] = -0.7071067811865476 * t893;
    c[128] = -1.7320508075688772 * t700;
    c[129] = 0.5 * t706;
    c[130] = 0.3535533905932738 * t710;
    c[131] = 0.09375 * t714;
    c[132] = 0.010416666666666666 * t719;
    c[133] = 0.0003255208333333333 * t723;
    c[134] = -1.7320508075688772 * t726;
    c[135] = 0.5 * t732;
    c[136] = 1.4142135623730951 * t742;
    c[137] = 0.6123724356957945 * t754;
    c[138] = 0.3333333333333333 * t768;
    c[139] = 0.1767766952966369 * t781;
    c[140] = -1.7320508075688772 * t787;
    c[141] = 0.5 * t792;
    c[142] = 1.4142135623730951 * t798;
    c[143] = 0.6123724356957945 * t803;
    c[144] = 0.3333333333333333 * t808;
    c[145] = 0.1767766952966369 * t813;
    c[146] = -0.7905694150420949 * t881;
    c[147] = -1.4142135623730951 * t827;
    c[148] = 0.5 * t833;
    c[150] = 0.03125 * t842;
    c[151] = -0.7905694150420949 * t880;
    c[152] = -1.4142135623730951 * t847;
    c[153] = 0.5 * t852;
    c[155] = 0.3535533905932738 * t868;
    c[156] = -0.4714045207910317 * t902;
    c[157] = -0.6123724356957945 * t903;
    c[158] = -c[98];
    c[159] = 0.5 * t893;
    double t934 = 0.25 * t723;
    c[393] = 0.5 * t723;
    double t936 = chebyshev(wave_2_1, 32, t1) * t7;
    double t937 = 0.3535533905932738 * t936;
    double t938 = chebyshev(wave_0_1, 34, t1) * t10;
    double t939 = t937 + 0.3535533905932738 * t938;
    double t940 = -1.4142135623730951 * t939 + t12;
    c[390] = -c[366];
    double t942 = c[393] * t940 + c[390] * t414 + (c[412] * t11 + 4.0 * t415 + 4.0 * t89);
    double A_3_1_1 = -t942 / D_1_1;
    c[417] = A_3_1_1;
    double t944 = 0.5 * A_3_1_1;
    double t945 = -1.4142135623730951 * (t944 + 0.7071067811865476 * t387 + 0.375 * A_1_1_1);
    double t946 = t934 + t945 + c[393];
    double t947 = -0.25 * t946;
    double t948 = t947 + 0.4714045207910317 * t388 + 0.05892556509887896 * A_1_1_1;
    double t949 = t774 - 1.4142135623730951 * t948 + t774;
    double t950 = -0.125 * t949;
    double t951 = t950 + 0.3535533905932738 * t390 + 0.006510416666666667 * A_1_1_1;
    double t952 = t777 - 1.4142135623730951 * t951 + 0.010416666666666666 * t723;
    double t953 = -0.08333333333333333 * t952;
    double t954 = t953 + 0.282842712474619 * t392 + 0.0005524271728019902 * A_1_1_1;
    double t955 = t780 - 1.4142135623730951 * t954 + 0.0009207119546699837 * t723;
    double t956 = -0.0625 * t955;
    double t957 = t956 + 0.23570226039551584 * t394 + 3.7977430555555556e-05 * A_1_1_1;
    double t958 = t783 - 1.4142135623730951 * t957 + 6.510416666666667e-05 * t723;
    c[171] = -0.1 * t958;
    double t960 = chebyshev(wave_5_1, 32, t1) * t121;
    double t961 = 0.3535533905932738 * t960;
    double t962 = 0.3535533905932738 * (chebyshev(wave_7_1, 34, t1) * t31) + t961;
    c[401] = -0.5 * t946;
    double t964 = chebyshev(wave_3_1, 32, t1) * t36;
    double t965 = 0.3535533905932738 * t964;
    double t966 = chebyshev(wave_1_1, 32, t1) * t39;
    double t967 = t965 + 0.3535533905932738 * t966;
    double t968 = -1.4142135623730951 * t967 + t41;
    c[351] = 0.5 * t719;
    double t970 = chebyshev(wave_3_1, 32, t45) * t48;
    double t971 = 0.25 * t970;
    double t972 = chebyshev(wave_1_1, 32, t45) * t51;
    double t973 = t971 + 0.25 * t972;
    double t974 = -2.0 * t973 + t53;
    c[348] = -1.224744871391589 * t712;
    double t976 = -0.7071067811865476 * t966;
    double t977 = 0.5 * (A_3_1_1 * t40 + c[393] * t976 + c[390] * t52);
    double t978 = c[401] * t42 + c[354] * t968 + c[351] * t974 + c[348] * t436 + (t977 + 2.0 * t437 + 6.0 * t146);
    double A_4_2_2 = -t978 / D_2_2;
    c[397] = A_4_2_2;
    double t980 = 0.5 * A_4_2_2;
    double t981 = c[294] - 2.0 * (t980 + t401 + A_2_2_2) + t719;
    double t982 = -0.25 * t981;
    double t983 = t982 + 0.6666666666666666 * t403 + 0.20833333333333334 * A_2_2_2;
    double t984 = t764 - 2.0 * t983 + c[294];
    double t985 = -0.125 * t984;
    double t986 = t767 - 2.0 * (t985 + 0.5 * t405 + 0.03125 * A_2_2_2) + 0.041666666666666664 * t719;
    double t987 = -0.08333333333333333 * t986;
    double t988 = t770 - 2.0 * (t987 + 0.4 * t407 + 0.0036458333333333334 * A_2_2_2);
    c[169] = -0.125 * (t988 + t770);
    double t990 = chebyshev(wave_5_1, 32, t45) * t129;
    double t991 = 0.25 * t990;
    double t992 = -2.0 * (0.25 * (chebyshev(wave_7_1, 34, t45) * t65) + t991) + t253;
    double t993 = c[171] * t251 + c[46] * (-1.4142135623730951 * t962 + t250) + (c[169] * t254 + c[45] * t992);
    c[379] = -0.25 * t949;
    c[296] = 0.03125 * t723;
    double t996 = chebyshev(wave_4_1, 32, t1) * t72;
    double t997 = 0.3535533905932738 * t996;
    double t998 = t997 + t937;
    double t999 = -1.4142135623730951 * t998 + t75;
    c[376] = -0.5 * t981;
    double t1001 = chebyshev(wave_4_1, 32, t45) * t80;
    double t1002 = 0.25 * t1001;
    double t1003 = chebyshev(wave_2_1, 32, t45) * t84;
    double t1004 = 0.25 * t1003;
    double t1005 = t1002 + t1004;
    double t1006 = -2.0 * t1005 + t87;
    double t1007 = c[379] * t76 + c[296] * t999 + (c[376] * t88 + c[294] * t1006);
    c[292] = 0.5 * t714;
    double t1009 = chebyshev(wave_4_1, 32, t92) * t96;
    double t1010 = 0.2041241452319315 * t1009;
    double t1011 = chebyshev(wave_2_1, 32, t92) * t100;
    double t1012 = 0.2041241452319315 * t1011;
    double t1013 = t1010 + t1012;
    double t1014 = -2.449489742783178 * t1013 + t103;
    c[290] = -1.4142135623730951 * t708;
    double t1016 = -0.7071067811865476 * t936;
    double t1017 = -0.5 * t1003;
    double t1018 = c[401] * t8 + c[354] * t1016 + (A_4_2_2 * t85 + c[351] * t1017);
    double t1019 = t1018 + c[348] * t101;
    double t1020 = 0.5 * t1019;
    double t1021 = t1007 + c[292] * t1014 + c[290] * t462 + (t1020 + 2.0 * t463 + 8.0 * t218);
    double A_5_3_3 = -t1021 / D_3_3;
    c[373] = A_5_3_3;
    double t1023 = 0.5 * A_5_3_3;
    double t1024 = -2.449489742783178 * (t1023 + 1.224744871391589 * t423 + 1.875 * A_3_3_3);
    double t1025 = t750 + t1024 + 1.5 * t714;
    double t1026 = -0.25 * t1025;
    double t1027 = t1026 + 0.816496580927726 * t425 + 0.4592793267718459 * A_3_3_3;
    double t1028 = t753 - 2.449489742783178 * t1027 + 0.4592793267718459 * t714;
    double t1029 = -0.125 * t1028;
    double t1030 = -2.449489742783178 * (t1029 + 0.6123724356957945 * t427 + 0.08203125 * A_3_3_3);
    c[167] = -0.16666666666666666 * (t756 + t1030 + c[131]);
    double t1032 = chebyshev(wave_5_1, 32, t92) * t137;
    double t1033 = 0.2041241452319315 * t1032;
    double t1034 = 0.2041241452319315 * (chebyshev(wave_7_1, 34, t92) * t115) + t1033;
    double t1035 = t993 + (c[167] * t257 + c[44] * (-2.449489742783178 * t1034 + t256));
    c[322] = -0.16666666666666666 * t952;
    c[216] = 0.003682847818679935 * t723;
    double t1038 = t961 + t965;
    double t1039 = -1.4142135623730951 * t1038 + t124;
    c[319] = -0.25 * t984;
    c[214] = 0.0625 * t719;
    double t1042 = t991 + t971;
    double t1043 = -2.0 * t1042 + t132;
    double t1044 = c[322] * t125 + c[216] * t1039 + (c[319] * t133 + c[214] * t1043);
    c[316] = -0.5 * t1025;
    c[212] = 0.30618621784789724 * t714;
    double t1047 = chebyshev(wave_3_1, 32, t92) * t141;
    double t1048 = 0.2041241452319315 * t1047;
    double t1049 = t1033 + t1048;
    double t1050 = -2.449489742783178 * t1049 + t144;
    c[210] = 0.5 * t710;
    double t1052 = chebyshev(wave_5_1, 32, t149) * t153;
    double t1053 = 0.1767766952966369 * t1052;
    double t1054 = chebyshev(wave_3_1, 32, t149) * t157;
    double t1055 = 0.1767766952966369 * t1054;
    double t1056 = t1053 + t1055;
    double t1057 = -2.8284271247461903 * t1056 + t160;
    c[208] = -1.5811388300841898 * t704;
    double t1059 = t1044 + (c[316] * t145 + c[212] * t1050) + c[210] * t1057 + c[208] * t491;
    double t1060 = -0.7071067811865476 * t964;
    double t1061 = -0.5 * t970;
    double t1062 = c[379] * t37 + c[296] * t1060 + (c[376] * t49 + c[294] * t1061);
    double t1063 = -0.408248290463863 * t1047;
    double t1064 = t1062 + (A_5_3_3 * t142 + c[292] * t1063) + c[290] * t158;
    double t1065 = 0.5 * t1064;
    double A_6_4_4 = -(t1059 + (t1065 + 2.0 * t492 + 10.0 * t271)) / D_4_4;
    c[313] = A_6_4_4;
    double t1067 = 0.5 * A_6_4_4;
    double t1068 = -2.8284271247461903 * (t1067 + 1.4142135623730951 * t448 + 3.0 * A_4_4_4);
    double t1069 = t741 + t1068 + 2.0 * t710;
    double t1070 = -0.25 * t1069;
    double t1071 = t1070 + 0.9428090415820634 * t450 + 0.8249579113843054 * A_4_4_4;
    double t1072 = t744 - 2.8284271247461903 * t1071 + 0.7071067811865476 * t710;
    c[165] = -0.25 * t1072;
    double t1074 = 0.1767766952966369 * (chebyshev(wave_7_1, 34, t149) * t172) + t1053;
    double t1075 = t1035 + (c[165] * t260 + c[43] * (-2.8284271247461903 * t1074 + t259));
    c[269] = -0.125 * t955;
    double t1077 = 0.3535533905932738 * (chebyshev(wave_6_1, 34, t1) * t180) + t997;
    double t1078 = c[269] * t184 + c[133] * (-1.4142135623730951 * t1077 + t183);
    c[267] = -0.16666666666666666 * t986;
    double t1080 = -2.0 * (0.25 * (chebyshev(wave_6_1, 34, t45) * t189) + t1002);
    c[265] = -0.25 * t1028;
    double t1082 = 0.2041241452319315 * (chebyshev(wave_6_1, 34, t92) * t198) + t1010;
    double t1083 = t1078 + (c[267] * t193 + c[132] * (t1080 + t192)) + (c[265] * t202 + c[131] * (-2.449489742783178 * t1082 + t201));
    c[263] = -0.5 * t1069;
    double t1085 = chebyshev(wave_4_1, 32, t149) * t212;
    double t1086 = 0.1767766952966369 * t1085;
    double t1087 = 0.1767766952966369 * (chebyshev(wave_6_1, 34, t149) * t207) + t1086;
    double t1088 = c[263] * t216 + c[130] * (-2.8284271247461903 * t1087 + t215);
    double t1089 = 0.15811388300841897 * (chebyshev(wave_4_1, 32, t221) * t231);
    double t1090 = 0.15811388300841897 * (chebyshev(wave_6_1, 34, t221) * t226) + t1089;
    double t1091 = t1083 + t1088 + c[129] * (-3.1622776601683795 * t1090 + t234);
    double t1092 = c[322] * t73 + c[216] * (-0.7071067811865476 * t996) + (c[319] * t81 + c[214] * (-0.5 * t1001));
    double t1093 = t1092 + (c[316] * t97 + c[212] * (-0.408248290463863 * t1009));
    double t1094 = t1093 + (A_6_4_4 * t213 + c[210] * (-0.3535533905932738 * t1085));
    double t1095 = t1094 + c[208] * t232;
    double t1096 = 0.5 * t1095;
    double t1097 = -(t1091 + c[128] * t516 + (t1096 + 2.0 * t518 + 12.0 * t342));
    double A_7_5_5 = t1097 / D_5_5;
    c[261] = A_7_5_5;
    double t1099 = 0.5 * A_7_5_5;
    double t1100 = -3.1622776601683795 * (t1099 + 1.5811388300841898 * t476 + 4.375 * A_5_5_5);
    c[163] = -0.5 * (t734 + t1100 + 2.5 * t706);
    double t1102 = chebyshev(wave_5_1, 32, t221) * t265;
    double t1103 = 0.15811388300841897 * t1102;
    double t1104 = 0.15811388300841897 * (chebyshev(wave_7_1, 34, t221) * t246) + t1103;
    double t1105 = t1075 + (c[163] * t269 + c[42] * (-3.1622776601683795 * t1104 + t268));
    double t1106 = 0.14433756729740643 * (chebyshev(wave_5_1, 32, t274) * t284);
    double t1107 = 0.14433756729740643 * (chebyshev(wave_7_1, 34, t274) * t279) + t1106;
    double t1108 = t1105 + c[41] * (-3.4641016151377544 * t1107 + t287) + c[40] * t531;
    double t1109 = c[269] * t122 + c[133] * (-0.7071067811865476 * t960) + (c[267] * t130 + c[132] * (-0.5 * t990));
    double t1110 = t1109 + (c[265] * t138 + c[131] * (-0.408248290463863 * t1032));
    double t1111 = t1110 + (c[263] * t154 + c[130] * (-0.3535533905932738 * t1052));
    double t1112 = t1111 + (A_7_5_5 * t266 + c[129] * (-0.31622776601683794 * t1102));
    double t1113 = t1112 + c[128] * t285;
    double t1114 = 0.5 * t1113;
    double A_8_6_6 = -(t1108 + (t1114 + 2.0 * t533 + 14.0 * t370)) / D_6_6;
    c[161] = A_8_6_6;
    double t1116 = t934 - 1.4142135623730951 * (t944 + 1.4142135623730951 * t387);
    double t1117 = t1116 + c[393];
    c[409] = -0.5 * t1117;
    double t1119 = c[409] + t947 + 0.3333333333333333 * t387 + 1.4142135623730951 * t388;
    double t1120 = t775 - 1.4142135623730951 * t1119 + t775;
    double t1121 = -0.125 * t1120;
    double t1122 = t1121 + t950 + 0.7071067811865476 * t541 + 1.4142135623730951 * t390;
    double t1123 = t778 - 1.4142135623730951 * t1122 + 0.6666666666666666 * t778;
    double t1124 = -0.08333333333333333 * t1123;
    double t1125 = t1124 + t953 + 0.565685424949238 * t542 + 1.4142135623730951 * t392;
    double t1126 = t781 - 1.4142135623730951 * t1125 + 0.5 * t781;
    double t1127 = -0.0625 * t1126;
    double t1128 = t1127 + t956 + 0.4714045207910317 * t544 + 1.4142135623730951 * t394;
    c[183] = -0.1 * (t784 - 1.4142135623730951 * t1128 + 0.4 * t784);
    double t1130 = -t966 - t40;
    double t1131 = -t972 - t52;
    double t1132 = c[409] * t397 + c[354] * t1130 + c[360] * t1131 + c[357] * t561;
    double A_4_2_0 = -(t1132 + (t977 + 4.0 * t437)) / D_2_0;
    c[405] = A_4_2_0;
    double t1134 = c[302] - 2.0 * (A_4_2_0 + t980 + t718 + 3.0 * t401) + t857;
    double t1135 = -0.25 * t1134;
    double t1136 = t1135 + t982 + 1.3333333333333333 * t548 + 2.6666666666666665 * t403;
    double t1137 = t765 - 2.0 * t1136 + 2.0 * t765;
    double t1138 = -0.125 * t1137;
    double t1139 = t768 - 2.0 * (t1138 + t985 + t549 + 2.5 * t405) + 1.3333333333333333 * t768;
    double t1140 = -0.08333333333333333 * t1139;
    c[181] = -0.125 * (t771 - 2.0 * (t1140 + t987 + 0.8 * t551 + 2.4 * t407) + t771);
    double t1142 = c[183] * t125 + c[53] * t1039 + (c[181] * t133 + c[52] * t1043);
    c[388] = -0.25 * t1120;
    c[304] = 0.3535533905932738 * t775;
    c[385] = -0.5 * t1134;
    double t1146 = chebyshev(wave_0_1, 34, t45) * t411;
    double t1147 = t1004 + 0.25 * t1146;
    double t1148 = -2.0 * t1147 + t413;
    double t1149 = c[388] * D_1_1 + c[304] * t940 + (c[385] * t414 + c[302] * t1148);
    c[300] = 0.5 * t748;
    double t1151 = chebyshev(wave_0_1, 34, t92) * t416;
    double t1152 = t1012 + 0.2041241452319315 * t1151;
    double t1153 = -2.449489742783178 * t1152 + t418;
    c[298] = -1.4142135623730951 * t737;
    double t1155 = -0.7071067811865476 * t938;
    double t1156 = -0.5 * t1146;
    double t1157 = c[409] * t11 + c[354] * t1155 + (A_4_2_0 * t412 + c[360] * t1156);
    double t1158 = t1157 + c[357] * t417;
    double t1159 = t1149 + c[300] * t1153 + c[298] * t577 + (t1158 + t1020 + 8.0 * t579 + 6.0 * t463);
    double A_5_3_1 = -t1159 / D_3_1;
    c[382] = A_5_3_1;
    double t1161 = 0.5 * A_5_3_1;
    double t1162 = t1161 + t1023 + 2.449489742783178 * t555 + 4.898979485566356 * t423;
    double t1163 = t751 - 2.449489742783178 * t1162 + 6.0 * t751;
    double t1164 = -0.25 * t1163;
    double t1165 = t1164 + t1026 + 1.632993161855452 * t556 + 4.08248290463863 * t425;
    double t1166 = t754 - 2.449489742783178 * t1165 + 3.0 * t754;
    double t1167 = -0.125 * t1166;
    double t1168 = t1167 + t1029 + 1.224744871391589 * t558 + 3.6742346141747673 * t427;
    c[179] = -0.16666666666666666 * (t757 - 2.449489742783178 * t1168 + 2.0 * t757);
    c[334] = -0.16666666666666666 * t1123;
    c[226] = 0.23570226039551584 * t778;
    c[331] = -0.25 * t1137;
    c[224] = 0.5 * t765;
    double t1174 = c[334] * t42 + c[226] * t968 + (c[331] * D_2_2 + c[224] * t974);
    c[328] = -0.5 * t1163;
    c[222] = 1.224744871391589 * t751;
    double t1177 = chebyshev(wave_1_1, 32, t92) * t433;
    double t1178 = t1048 + 0.2041241452319315 * t1177;
    double t1179 = -2.449489742783178 * t1178 + t435;
    c[220] = 0.5 * t739;
    double t1181 = chebyshev(wave_1_1, 32, t149) * t440;
    double t1182 = t1055 + 0.1767766952966369 * t1181;
    double t1183 = -2.8284271247461903 * t1182 + t442;
    c[218] = -1.5811388300841898 * t730;
    double t1185 = t1174 + (c[328] * t436 + c[222] * t1179) + c[220] * t1183 + c[218] * t600;
    double t1186 = -0.5 * t972;
    double t1187 = c[388] * t40 + c[304] * t976 + (c[385] * t52 + c[302] * t1186);
    double t1188 = -0.408248290463863 * t1177;
    double t1189 = t1187 + (A_5_3_1 * t434 + c[300] * t1188) + c[298] * t441;
    double t1190 = 0.5 * t1189;
    double A_6_4_2 = -(t1185 + (t1190 + t1065 + 4.0 * t601 + 8.0 * t492)) / D_4_2;
    c[325] = A_6_4_2;
    double t1192 = 0.5 * A_6_4_2;
    double t1193 = t1192 + t1067 + 2.8284271247461903 * t565 + 7.0710678118654755 * t448;
    double t1194 = t742 - 2.8284271247461903 * t1193 + 8.0 * t742;
    double t1195 = -0.25 * t1194;
    double t1196 = t1195 + t1070 + 1.8856180831641267 * t567 + 5.656854249492381 * t450;
    c[177] = -0.25 * (t745 - 2.8284271247461903 * t1196 + 4.0 * t745);
    double t1198 = t1142 + (c[179] * t145 + c[51] * t1050) + (c[177] * D_4_4 + c[50] * t1057);
    c[279] = -0.125 * t1126;
    c[277] = -0.16666666666666666 * t1139;
    double t1201 = c[279] * t76 + c[139] * t999 + (c[277] * t88 + c[138] * t1006);
    c[275] = -0.25 * t1166;
    c[273] = -0.5 * t1194;
    double t1204 = chebyshev(wave_2_1, 32, t149) * t458;
    double t1205 = 0.1767766952966369 * t1204;
    double t1206 = -2.8284271247461903 * (t1086 + t1205) + t461;
    double t1207 = t1201 + (c[275] * D_3_3 + c[137] * t1014) + (c[273] * t462 + c[136] * t1206);
    double t1208 = 0.15811388300841897 * (chebyshev(wave_2_1, 32, t221) * t467);
    double t1209 = t1207 + c[135] * (-3.1622776601683795 * (t1089 + t1208) + t470);
    double t1210 = c[334] * t8 + c[226] * t1016 + (c[331] * t85 + c[224] * t1017);
    double t1211 = -0.408248290463863 * t1011;
    double t1212 = t1210 + (c[328] * t101 + c[222] * t1211) + (A_6_4_2 * t459 + c[220] * (-0.3535533905932738 * t1204));
    double t1213 = t1212 + c[218] * t468;
    double t1214 = 0.5 * t1213;
    double t1215 = t1209 + c[134] * t622 + (t1214 + t1096 + 4.0 * t624 + 10.0 * t518);
    double A_7_5_3 = -t1215 / D_5_3;
    c[271] = A_7_5_3;
    double t1217 = 0.5 * A_7_5_3;
    double t1218 = t1217 + t1099 + 3.1622776601683795 * t587 + 9.486832980505138 * t476;
    c[175] = -0.5 * (t735 - 3.1622776601683795 * t1218 + 10.0 * t735);
    double t1220 = chebyshev(wave_3_1, 32, t221) * t487;
    double t1221 = 0.15811388300841897 * t1220;
    double t1222 = -3.1622776601683795 * (t1103 + t1221) + t490;
    double t1223 = 0.14433756729740643 * (chebyshev(wave_3_1, 32, t274) * t495);
    double t1224 = t1198 + (c[175] * t491 + c[49] * t1222) + c[48] * (-3.4641016151377544 * (t1106 + t1223) + t498);
    double t1225 = c[279] * t37 + c[139] * t1060 + (c[277] * t49 + c[138] * t1061);
    double t1226 = -0.3535533905932738 * t1054;
    double t1227 = t1225 + (c[275] * t142 + c[137] * t1063) + (c[273] * t158 + c[136] * t1226);
    double t1228 = t1227 + (A_7_5_3 * t488 + c[135] * (-0.31622776601683794 * t1220));
    double t1229 = t1228 + c[134] * t496;
    double t1230 = 0.5 * t1229;
    double t1231 = t1224 + c[47] * t635 + (t1230 + t1114 + 4.0 * t637 + 12.0 * t533);
    double A_8_6_4 = -t1231 / D_6_4;
    c[173] = A_8_6_4;
    double t1233 = t776 - 1.4142135623730951 * (t1121 + 1.0606601717798212 * t541);
    double t1234 = t1233 + 0.11785113019775792 * t775;
    c[346] = -0.16666666666666666 * t1234;
    double t1236 = -1.4142135623730951 * (c[346] + t1124 + 0.15 * t541 + 1.131370849898476 * t542);
    double t1237 = t813 + t1236 + 0.5 * t813;
    double t1238 = -0.0625 * t1237;
    double t1239 = t1238 + t1127 + 0.7071067811865476 * t644 + 1.1785113019775793 * t544;
    c[195] = -0.1 * (t815 - 1.4142135623730951 * t1239 + 0.4 * t815);
    double t1241 = t763 - 2.0 * (t1135 + 2.0 * t548) + c[302];
    c[343] = -0.25 * t1241;
    double t1243 = 1.3333333333333333 * t808;
    double t1244 = t808 - 2.0 * (c[343] + t1138 + 0.5 * t548 + 2.0 * t549) + t1243;
    double t1245 = -0.08333333333333333 * t1244;
    double t1246 = t810 - 2.0 * (t1245 + t1140 + 1.2 * t647 + 2.0 * t551) + t810;
    c[193] = -0.125 * t1246;
    double t1248 = c[195] * t42 + c[60] * t968 + (c[193] * D_2_2 + c[59] * t974);
    double t1249 = t749 - 2.449489742783178 * (t1161 + 3.6742346141747673 * t555);
    double t1250 = t1249 + 1.5 * t748;
    c[340] = -0.5 * t1250;
    double t1252 = -2.449489742783178 * (c[340] + t1164 + 1.5 * t555 + 3.265986323710904 * t556);
    double t1253 = t803 + t1252 + 3.0 * t803;
    double t1254 = -0.125 * t1253;
    double t1255 = t1254 + t1167 + 1.8371173070873836 * t650 + 3.0618621784789726 * t558;
    c[191] = -0.16666666666666666 * (t805 - 2.449489742783178 * t1255 + 2.0 * t805);
    double t1257 = c[346] * t397 + c[236] * t1130 + (c[343] * D_2_0 + c[234] * t1131);
    double t1258 = -t1177 - t434;
    double t1259 = -t1181 - t441;
    double t1260 = t1257 + (c[340] * t561 + c[232] * t1258) + c[230] * t1259 + c[228] * t660;
    double A_6_4_0 = -(t1260 + (t1190 + 6.0 * t601)) / D_4_0;
    c[337] = A_6_4_0;
    double t1262 = -2.8284271247461903 * (A_6_4_0 + t1192 + 6.0 * t564 + 5.656854249492381 * t565);
    double t1263 = t798 + t1262 + 8.0 * t798;
    double t1264 = -0.25 * t1263;
    double t1265 = t1264 + t1195 + 2.8284271247461903 * t653 + 4.714045207910317 * t567;
    c[189] = -0.25 * (t800 - 2.8284271247461903 * t1265 + 4.0 * t800);
    double t1267 = t1248 + (c[191] * t436 + c[58] * t1179) + (c[189] * D_4_2 + c[57] * t1183);
    c[289] = -0.125 * t1237;
    c[287] = -0.16666666666666666 * t1244;
    double t1270 = c[289] * D_1_1 + c[145] * t940 + (c[287] * t414 + c[144] * t1148);
    c[285] = -0.25 * t1253;
    c[283] = -0.5 * t1263;
    double t1273 = chebyshev(wave_0_1, 34, t149) * t574;
    double t1274 = -2.8284271247461903 * (t1205 + 0.1767766952966369 * t1273) + t576;
    double t1275 = t1270 + (c[285] * D_3_1 + c[143] * t1153) + (c[283] * t577 + c[142] * t1274);
    double t1276 = t1208 + 0.15811388300841897 * (chebyshev(wave_0_1, 34, t221) * t580);
    double t1277 = t1275 + c[141] * (-3.1622776601683795 * t1276 + t582) + c[140] * t673;
    double t1278 = c[346] * t11 + c[236] * t1155 + (c[343] * t412 + c[234] * t1156);
    double t1279 = -0.408248290463863 * t1151;
    double t1280 = t1278 + (c[340] * t417 + c[232] * t1279) + (A_6_4_0 * t575 + c[230] * (-0.3535533905932738 * t1273));
    double t1281 = t1280 + c[228] * t581;
    double A_7_5_1 = -(t1277 + (t1281 + t1214 + 12.0 * t675 + 8.0 * t624)) / D_5_1;
    c[281] = A_7_5_1;
    double t1283 = 0.5 * A_7_5_1;
    double t1284 = t1283 + t1217 + 4.743416490252569 * t656 + 7.905694150420948 * t587;
    c[187] = -0.5 * (t794 - 3.1622776601683795 * t1284 + 10.0 * t794);
    double t1286 = chebyshev(wave_1_1, 32, t221) * t597;
    double t1287 = -3.1622776601683795 * (t1221 + 0.15811388300841897 * t1286) + t599;
    double t1288 = chebyshev(wave_1_1, 32, t274) * t603;
    double t1289 = -3.4641016151377544 * (t1223 + 0.14433756729740643 * t1288) + t605;
    double t1290 = t1267 + (c[187] * t600 + c[56] * t1287) + c[55] * t1289 + c[54] * t681;
    double t1291 = c[289] * t40 + c[145] * t976 + (c[287] * t52 + c[144] * t1186);
    double t1292 = -0.3535533905932738 * t1181;
    double t1293 = t1291 + (c[285] * t434 + c[143] * t1188) + (c[283] * t441 + c[142] * t1292);
    double t1294 = t1293 + (A_7_5_1 * t598 + c[141] * (-0.31622776601683794 * t1286));
    double t1295 = t1294 + c[140] * t604;
    double t1296 = 0.5 * t1295;
    double A_8_6_2 = -(t1290 + (t1296 + t1230 + 6.0 * t683 + 10.0 * t637)) / D_6_2;
    c[185] = A_8_6_2;
    double t1298 = t814 - 1.4142135623730951 * (t1238 + 0.9428090415820634 * t644);
    c[207] = -0.1 * (t1298 + 0.035355339059327376 * t813);
    c[205] = -0.125 * (t809 - 2.0 * (t1245 + 1.6 * t647) + t809);
    double t1301 = c[207] * t397 + c[67] * t1130 + (c[205] * D_2_0 + c[66] * t1131);
    double t1302 = t804 - 2.449489742783178 * (t1254 + 2.449489742783178 * t650);
    c[203] = -0.16666666666666666 * (t1302 + c[143]);
    double t1304 = t799 - 2.8284271247461903 * (t1264 + 3.7712361663282534 * t653);
    c[201] = -0.25 * (t1304 + 2.8284271247461903 * t798);
    double t1306 = t1301 + (c[203] * t561 + c[65] * t1258) + (c[201] * D_4_0 + c[64] * t1259);
    double t1307 = t793 - 3.1622776601683795 * (t1283 + 6.324555320336759 * t656);
    c[199] = -0.5 * (t1307 + 2.5 * t792);
    double t1309 = -t1286 - t598;
    double t1310 = t1306 + (c[199] * t660 + c[63] * t1309) + c[62] * (-t1288 - t604);
    double A_8_6_0 = -(t1310 + c[61] * t696 + (t1296 + 8.0 * t683)) / D_6_0;
    c[197] = A_8_6_0;
    double t1312 = -0.39528470752104744 * t881;
    double t1313 = -3.1622776601683795 * (t1312 + 2.0 * A_7_5_3 + 10.0 * A_7_5_5);
    c[209] = 0.5 * (t825 + t1313 - 10.0 * t825);
    double t1315 = -0.3535533905932738 * t901;
    double t1316 = -2.8284271247461903 * (t1315 + 2.0 * A_6_4_2 + 8.0 * A_6_4_4);
    double t1317 = t827 + t1316 - 8.0 * t827;
    double t1318 = 0.25 * t1317;
    double t1319 = t829 - 2.8284271247461903 * (t1318 - t1194 - 5.0 * t1069) - 0.5 * t829;
    c[211] = -0.1767766952966369 * t1319;
    double t1321 = -19.595917942265423 * A_3_3_1 - 4.898979485566356 * t712;
    double t1322 = -0.30618621784789724 * t1321;
    double t1323 = t831 - 2.449489742783178 * (t1322 + 2.0 * A_5_3_1 + 6.0 * A_5_3_3);
    double t1324 = t1323 - 6.0 * t831;
    double t1325 = 0.25 * t1324;
    double t1326 = t833 - 2.449489742783178 * (t1325 - t1163 - 4.0 * t1025) - 0.5 * t833;
    double t1327 = -0.10206207261596575 * t1326;
    double t1328 = t1327 + 1.224744871391589 * t754 + 0.9375 * t714;
    double t1329 = t854 - 2.449489742783178 * t1328 + 1.5 * t833;
    c[213] = -0.5 * t1329;
    double t1331 = c[256] - 2.0 * (c[366] + 4.0 * A_4_2_0 + 4.0 * A_4_2_2) - 4.0 * c[256];
    double t1332 = 0.25 * t1331;
    double t1333 = t838 - 2.0 * (t1332 - t1134 - 3.0 * t981) - 0.5 * t838;
    double t1334 = -0.125 * t1333;
    double t1335 = t1334 + t765 + c[351];
    double t1336 = c[149] - 2.0 * t1335 + t838;
    double t1337 = -0.25 * t1336;
    double t1338 = t1337 + 0.6666666666666666 * t768 + 0.10416666666666667 * t719;
    double t1339 = t863 - 2.0 * t1338 + c[149];
    c[215] = -0.25 * t1339;
    double t1341 = 0.25 * t842;
    c[413] = 0.5 * (t723 - 2.8284271247461903 * A_3_1_1 - 2.0 * t723);
    double t1343 = t842 - 1.4142135623730951 * (c[413] - 2.0 * t1117 - 2.0 * t946);
    double t1344 = t1343 - 0.5 * t842;
    double t1345 = -0.1767766952966369 * t1344;
    double t1346 = t1345 + 0.7071067811865476 * t775 + 0.1875 * t723;
    c[310] = 0.5 * t842;
    double t1348 = t1341 - 1.4142135623730951 * t1346 + c[310];
    double t1349 = -0.25 * t1348;
    double t1350 = t1349 + 0.4714045207910317 * t778 + 0.02946278254943948 * t723;
    double t1351 = t867 - 1.4142135623730951 * t1350 + t867;
    double t1352 = -0.125 * t1351;
    double t1353 = t1352 + 0.3535533905932738 * t781 + 0.0032552083333333335 * t723;
    double t1354 = t870 - 1.4142135623730951 * t1353 + 0.010416666666666666 * t842;
    c[217] = -0.16666666666666666 * t1354;
    double t1356 = -0.39528470752104744 * t880;
    double t1357 = -3.1622776601683795 * (t1356 + t1312 + 4.0 * A_7_5_1 + 8.0 * A_7_5_3);
    c[219] = 0.5 * (t845 + t1357 - 10.0 * t845);
    c[246] = 4.0 * t737;
    double t1360 = -2.8284271247461903 * (c[246] + t1315 + 8.0 * A_6_4_0 + 6.0 * A_6_4_2);
    double t1361 = t847 + t1360 - 8.0 * t847;
    double t1362 = 0.25 * t1361;
    double t1363 = -2.8284271247461903 * (t1362 + t1318 - 2.0 * t1263 - 4.0 * t1194);
    c[221] = -0.1767766952966369 * (t849 + t1363 - 0.5 * t849);
    double t1365 = 2.0 * t748 - 2.449489742783178 * (t1322 + 4.0 * A_5_3_1) - 12.0 * t748;
    c[358] = 0.5 * t1365;
    double t1367 = -2.449489742783178 * (c[358] + t1325 - 4.0 * t1250 - 3.0 * t1163);
    double t1368 = t852 + t1367 - 0.5 * t852;
    double t1369 = -0.10206207261596575 * t1368;
    double t1370 = t1369 + t1327 + 2.449489742783178 * t803 + 4.898979485566356 * t754;
    double t1371 = t855 - 2.449489742783178 * t1370 + 6.0 * t855;
    c[223] = -0.5 * t1371;
    double t1373 = t858 - 2.0 * (t1332 - 2.0 * t1134) - 0.5 * t858;
    c[361] = -0.25 * t1373;
    double t1375 = c[361] + t1334 + t837 + 3.0 * t765;
    double t1376 = c[154] - 2.0 * t1375 + t898;
    double t1377 = -0.25 * t1376;
    double t1378 = t1377 + t1337 + t1243 + 2.6666666666666665 * t768;
    double t1379 = t864 - 2.0 * t1378 + 2.0 * t864;
    c[225] = -0.25 * t1379;
    double t1381 = t1345 + 1.4142135623730951 * t775;
    double t1382 = t1341 - 1.4142135623730951 * t1381 + c[310];
    c[364] = -0.5 * t1382;
    double t1384 = c[364] + t1349 + 0.3333333333333333 * t775 + 1.4142135623730951 * t778;
    double t1385 = t868 - 1.4142135623730951 * t1384 + t868;
    double t1386 = -0.125 * t1385;
    double t1387 = t1386 + t1352 + 0.7071067811865476 * t813 + 1.4142135623730951 * t781;
    double t1388 = t871 - 1.4142135623730951 * t1387 + 0.6666666666666666 * t871;
    c[227] = -0.16666666666666666 * t1388;
    double t1390 = 3.0 * t792 - 3.1622776601683795 * (t1356 + 6.0 * A_7_5_1) - 30.0 * t792;
    c[229] = 0.5 * t1390;
    double t1392 = t875 - 2.8284271247461903 * (t1362 - 3.0 * t1263) - 0.5 * t875;
    c[231] = -0.1767766952966369 * t1392;
    double t1394 = t1369 + 3.6742346141747673 * t803;
    double t1395 = t853 - 2.449489742783178 * t1394 + 1.5 * t852;
    c[233] = -0.5 * t1395;
    double t1397 = t1377 + 2.0 * t808;
    double t1398 = t862 - 2.0 * t1397 + c[154];
    c[235] = -0.25 * t1398;
    double t1400 = t1386 + 1.0606601717798212 * t813;
    double t1401 = t869 - 1.4142135623730951 * t1400 + 0.11785113019775792 * t868;
    c[237] = -0.16666666666666666 * t1401;
    c[238] = -0.7071067811865476 * t901;
    double t1404 = -0.23570226039551584 * t902;
    double t1405 = t883 - 2.8284271247461903 * (t1404 + t1361 + 3.0 * t1317) - 4.0 * t883;
    c[239] = 0.25 * t1405;
    c[240] = -1.224744871391589 * t831;
    double t1408 = -0.30618621784789724 * t903;
    double t1409 = t1408 - 0.408248290463863 * t1368 - 1.224744871391589 * t1326;
    double t1410 = t885 - 2.449489742783178 * t1409 - 6.0 * t885;
    c[241] = 0.5 * t1410;
    c[242] = 0.5 * t838;
    double t1413 = c[256] - t1373 - t1333;
    double t1414 = c[98] - 2.0 * t1413 - 4.0 * c[98];
    double t1415 = 0.25 * t1414;
    double t1416 = t1415 - t1376 - 3.0 * t1336;
    double t1417 = t889 - 2.0 * t1416 - 0.5 * t889;
    c[243] = -0.25 * t1417;
    double t1419 = 0.25 * t893;
    double t1420 = t842 + t1344 - 2.0 * t842;
    c[370] = 0.5 * t1420;
    double t1422 = c[370] - 2.0 * t1382 - 2.0 * t1348;
    double t1423 = t893 - 1.4142135623730951 * t1422 - 0.5 * t893;
    double t1424 = -0.1767766952966369 * t1423;
    double t1425 = t1424 + 0.7071067811865476 * t868 + 0.1875 * t842;
    double t1426 = t1419 - 1.4142135623730951 * t1425 + c[159];
    c[245] = -0.5 * t1426;
    double t1428 = -5.656854249492381 * t847 - 2.8284271247461903 * (t1404 + 2.0 * t1361);
    c[247] = 0.25 * (t1428 + 22.627416997969522 * t847);
    double t1430 = t1408 - 0.816496580927726 * t1368;
    double t1431 = 2.0 * t852 - 2.449489742783178 * t1430 - 12.0 * t852;
    c[249] = 0.5 * t1431;
    double t1433 = -2.0 * t1376;
    double t1434 = t1415 + t1433;
    double t1435 = t899 - 2.0 * t1434 - 0.5 * t899;
    c[251] = -0.25 * t1435;
    double t1437 = t1424 + 1.4142135623730951 * t868;
    double t1438 = t1419 - 1.4142135623730951 * t1437 + c[159];
    c[253] = -0.5 * t1438;
    c[254] = 0.5 * t1321;
    double t1441 = t903 - 2.449489742783178 * (c[254] + 2.0 * t1365 + 2.0 * t1324);
    double t1442 = t1441 - 3.0 * t903;
    double t1443 = -1.224744871391589 * t903 - 1.224744871391589 * t1442 + 2.449489742783178 * t903;
    c[255] = 0.16666666666666666 * t1443;
    double t1444 = -2.0 * c[98] - 2.0 * t1414 + 4.0 * c[98];
    c[257] = 0.25 * t1444;
    double t1445 = t893 + t1423 - 2.0 * t893;
    c[259] = 0.5 * t1445;
    c[291] = 0.5 * t1317;
    c[293] = -0.2041241452319315 * t1326;
    c[295] = -0.5 * t1336;
    c[297] = -0.25 * t1351;
    c[299] = 0.5 * t1361;
    c[301] = -0.2041241452319315 * t1368;
    c[303] = -0.5 * t1376;
    c[305] = -0.25 * t1385;
    c[306] = -0.6123724356957945 * t1321;
    c[307] = 0.25 * t1442;
    c[308] = -c[256];
    c[309] = 0.5 * t1414;
    c[311] = -0.3535533905932738 * t1423;
    c[394] = -0.3535533905932738 * t1344;
    double t1460 = chebyshev(wave_2_2, 32, t1) * t7;
    double t1461 = -0.25 * t1460;
    double t1462 = chebyshev(wave_0_2, 34, t1) * t10;
    double t1463 = t1461 - 0.25 * t1462;
    double t1464 = -1.4142135623730951 * t1463 + t939;
    c[391] = 0.5 * t1331;
    double t1466 = c[394] * t940 + c[310] * t1464 + (c[391] * t414 + c[308] * t1148);
    double t1467 = c[413] * t11 + c[369] * t1155 + c[366] * t412 + 4.0 * t1158 + 4.0 * t1019;
    double A_5_1_1 = -(t1466 + c[306] * D_3_1 + t1467) / D_1_1;
    c[418] = A_5_1_1;
    double t1469 = 0.5 * A_5_1_1;
    double t1470 = t1346 - 1.4142135623730951 * (t1469 - 0.5 * t1120 - 1.5 * t949);
    double t1471 = -0.1767766952966369 * t842;
    double t1472 = t1470 - 1.4142135623730951 * t1348 + t1471;
    double t1473 = -0.25 * t1472;
    double t1474 = t1473 - 0.3333333333333333 * t1123 - 1.3333333333333333 * t952;
    double t1475 = t1350 - 1.4142135623730951 * t1474 - 0.7071067811865476 * t1351;
    double t1476 = t1475 - 0.03125 * t842;
    double t1477 = -0.125 * t1476;
    double t1478 = t1353 - 1.4142135623730951 * (t1477 - 0.25 * t1126 - 1.25 * t955);
    double t1479 = t1478 - 0.4714045207910317 * t1354 - 0.003682847818679935 * t842;
    c[323] = -0.16666666666666666 * t1479;
    double t1481 = chebyshev(wave_3_2, 32, t1) * t36;
    double t1482 = -0.25 * t1481;
    double t1483 = -1.4142135623730951 * (-0.25 * (chebyshev(wave_5_2, 32, t1) * t121) + t1482);
    c[402] = -0.5 * t1472;
    c[355] = -0.5 * t1348;
    double t1486 = chebyshev(wave_1_2, 32, t1) * t39;
    double t1487 = t1482 - 0.25 * t1486;
    double t1488 = -1.4142135623730951 * t1487 + t967;
    c[352] = -0.25 * t1333;
    double t1490 = chebyshev(wave_3_2, 32, t45) * t48;
    double t1491 = -0.125 * t1490;
    double t1492 = chebyshev(wave_1_2, 32, t45) * t51;
    double t1493 = t1491 - 0.125 * t1492;
    double t1494 = -2.0 * t1493 + t973;
    double t1495 = c[402] * t42 + c[355] * t968 + c[244] * t1488 + (c[352] * t974 + c[242] * t1494);
    c[349] = 0.5 * t1324;
    double t1497 = 0.5 * t1486;
    double t1498 = A_5_1_1 * t40 + c[394] * t976 + c[310] * t1497 + (c[391] * t52 + c[308] * t1186);
    double t1499 = 0.5 * (t1498 + c[306] * t434);
    double t1500 = t1495 + (c[349] * t436 + c[240] * t1179) + c[238] * D_4_2 + (t1499 + 2.0 * t1189 + 6.0 * t1064);
    double A_6_2_2 = -t1500 / D_2_2;
    c[398] = A_6_2_2;
    double t1502 = 0.5 * A_6_2_2;
    double t1503 = t1335 - 2.0 * (t1502 - 0.5 * t1137 - 2.0 * t984) - 2.0 * t1336;
    double t1504 = t1503 - 0.25 * t838;
    double t1505 = -0.25 * t1504;
    double t1506 = t1505 - 0.3333333333333333 * t1139 - 1.6666666666666667 * t986;
    c[320] = -0.25 * (t1338 - 2.0 * t1506 - t1339 - 0.0625 * t838);
    double t1508 = -2.0 * (-0.125 * (chebyshev(wave_5_2, 32, t45) * t129) + t1491);
    double t1509 = c[323] * t125 + c[217] * t1039 + c[73] * (t1483 + t1038) + (c[320] * t133 + c[215] * t1043 + c[72] * (t1508 + t1042));
    c[380] = -0.25 * t1476;
    double t1511 = -1.4142135623730951 * (-0.25 * (chebyshev(wave_4_2, 32, t1) * t72) + t1461);
    c[377] = -0.5 * t1504;
    double t1513 = chebyshev(wave_2_2, 32, t45) * t84;
    double t1514 = -0.125 * t1513;
    double t1515 = -2.0 * (-0.125 * (chebyshev(wave_4_2, 32, t45) * t80) + t1514);
    double t1516 = c[380] * t76 + c[297] * t999 + c[150] * (t1511 + t998) + (c[377] * t88 + c[295] * t1006 + c[149] * (t1515 + t1005));
    double t1517 = -0.08333333333333333 * (chebyshev(wave_2_2, 32, t92) * t100);
    double t1518 = -0.08333333333333333 * (chebyshev(wave_4_2, 32, t92) * t96) + t1517;
    double t1519 = c[293] * t1014 + c[148] * (-2.449489742783178 * t1518 + t1013);
    double t1520 = t1516 + t1519 + (c[291] * t462 + c[147] * t1206) + c[146] * D_5_3;
    double t1521 = c[402] * t8 + c[355] * t1016 + c[244] * (0.5 * t1460) + (A_6_2_2 * t85 + c[352] * t1017 + c[242] * (0.25 * t1513));
    double t1522 = t1521 + (c[349] * t101 + c[240] * t1211) + c[238] * t459;
    double t1523 = 0.5 * t1522;
    double A_7_3_3 = -(t1520 + (t1523 + 2.0 * t1213 + 8.0 * t1095)) / D_3_3;
    c[374] = A_7_3_3;
    double t1525 = 0.5 * A_7_3_3;
    double t1526 = t1328 - 2.449489742783178 * (t1525 - 0.5 * t1166 - 2.5 * t1028);
    double t1527 = t1526 - 2.449489742783178 * t1329 - 0.30618621784789724 * t833;
    c[317] = -0.5 * t1527;
    double t1529 = chebyshev(wave_3_2, 32, t92) * t141;
    double t1530 = -0.08333333333333333 * t1529;
    double t1531 = -0.08333333333333333 * (chebyshev(wave_5_2, 32, t92) * t137) + t1530;
    double t1532 = c[317] * t145 + c[213] * t1050 + c[71] * (-2.449489742783178 * t1531 + t1049);
    double t1533 = -0.0625 * (chebyshev(wave_3_2, 32, t149) * t157);
    double t1534 = -2.8284271247461903 * (-0.0625 * (chebyshev(wave_5_2, 32, t149) * t153) + t1533);
    double t1535 = t1509 + t1532 + (c[211] * t1057 + c[70] * (t1534 + t1056)) + (c[209] * t491 + c[69] * t1222);
    double t1536 = c[380] * t37 + c[297] * t1060 + c[150] * (0.5 * t1481) + (c[377] * t49 + c[295] * t1061 + c[149] * (0.25 * t1490));
    double t1537 = A_7_3_3 * t142 + c[293] * t1063 + c[148] * (0.16666666666666666 * t1529);
    double t1538 = t1536 + t1537 + (c[291] * t158 + c[147] * t1226) + c[146] * t488;
    double t1539 = 0.5 * t1538;
    double t1540 = -(t1535 + c[68] * D_6_4 + (t1539 + 2.0 * t1229 + 10.0 * t1113));
    double A_8_4_4 = t1540 / D_4_4;
    c[314] = A_8_4_4;
    double t1542 = t1381 - 1.4142135623730951 * (t1469 - t1120) - 1.4142135623730951 * t1382;
    double t1543 = t1542 + t1471;
    c[410] = -0.5 * t1543;
    double t1545 = -1.4142135623730951 * (c[410] + t1473 - 1.3333333333333333 * t1234 - t1123);
    double t1546 = t1384 + t1545 - 0.7071067811865476 * t1385 - 0.3535533905932738 * t868;
    double t1547 = -0.125 * t1546;
    double t1548 = t1387 - 1.4142135623730951 * (t1547 + t1477 - 0.5 * t1237 - t1126);
    double t1549 = t1548 - 0.4714045207910317 * t1388 - 0.23570226039551584 * t871;
    c[335] = -0.16666666666666666 * t1549;
    double t1551 = 0.7071067811865476 * t1486 + 0.7071067811865476 * t966;
    double t1552 = 0.5 * t1492 + 0.5 * t972;
    double t1553 = c[410] * t397 + c[364] * t1130 + c[244] * t1551 + (c[361] * t1131 + c[250] * t1552);
    double t1554 = t1553 + (c[358] * t561 + c[248] * t1258) + c[246] * D_4_0 + (t1499 + 4.0 * t1189);
    double A_6_2_0 = -t1554 / D_2_0;
    c[406] = A_6_2_0;
    double t1556 = t1375 - 2.0 * (A_6_2_0 + t1502 - 2.0 * t1241 - 1.5 * t1137) + t1433;
    double t1557 = t1556 - c[154];
    double t1558 = -0.25 * t1557;
    double t1559 = t1558 + t1505 - 0.6666666666666666 * t1244 - 1.3333333333333333 * t1139;
    c[332] = -0.25 * (t1378 - 2.0 * t1559 - t1379 - 0.5 * t864);
    double t1561 = c[335] * t42 + c[227] * t968 + c[79] * t1488 + (c[332] * D_2_2 + c[225] * t974 + c[78] * t1494);
    c[389] = -0.25 * t1546;
    c[386] = -0.5 * t1557;
    double t1564 = chebyshev(wave_0_2, 34, t45) * t411;
    double t1565 = -2.0 * (t1514 - 0.125 * t1564) + t1147;
    double t1566 = c[389] * D_1_1 + c[305] * t940 + c[155] * t1464 + (c[386] * t414 + c[303] * t1148 + c[154] * t1565);
    double t1567 = t1517 - 0.08333333333333333 * (chebyshev(wave_0_2, 34, t92) * t416);
    double t1568 = c[301] * t1153 + c[153] * (-2.449489742783178 * t1567 + t1152);
    double t1569 = t1566 + t1568 + (c[299] * t577 + c[152] * t1274) + c[151] * D_5_1;
    double t1570 = 0.5 * t1462;
    double t1571 = c[410] * t11 + c[364] * t1155 + c[244] * t1570 + (A_6_2_0 * t412 + c[361] * t1156 + c[250] * (0.25 * t1564));
    double t1572 = t1571 + (c[358] * t417 + c[248] * t1279) + c[246] * t575;
    double A_7_3_1 = -(t1569 + (t1572 + t1523 + 8.0 * t1281 + 6.0 * t1213)) / D_3_1;
    c[383] = A_7_3_1;
    double t1574 = 0.5 * A_7_3_1;
    double t1575 = t1370 - 2.449489742783178 * (t1574 + t1525 - t1253 - 2.0 * t1166);
    c[329] = -0.5 * (t1575 - 2.449489742783178 * t1371 - 1.224744871391589 * t855);
    double t1577 = chebyshev(wave_1_2, 32, t92) * t433;
    double t1578 = -2.449489742783178 * (t1530 - 0.08333333333333333 * t1577) + t1178;
    double t1579 = chebyshev(wave_1_2, 32, t149) * t440;
    double t1580 = c[76] * (-2.8284271247461903 * (t1533 - 0.0625 * t1579) + t1182);
    double t1581 = t1561 + (c[329] * t436 + c[223] * t1179 + c[77] * t1578) + (c[221] * t1183 + t1580);
    double t1582 = 0.25 * t1492;
    double t1583 = c[389] * t40 + c[305] * t976 + c[155] * t1497 + (c[386] * t52 + c[303] * t1186 + c[154] * t1582);
    double t1584 = A_7_3_1 * t434 + c[301] * t1188 + c[153] * (0.16666666666666666 * t1577);
    double t1585 = t1583 + t1584 + (c[299] * t441 + c[152] * t1292) + c[151] * t598;
    double t1586 = 0.5 * t1585;
    double t1587 = t1581 + (c[219] * t600 + c[75] * t1287) + c[74] * D_6_2 + (t1586 + t1539 + 4.0 * t1295 + 8.0 * t1229);
    double A_8_4_2 = -t1587 / D_4_2;
    c[326] = A_8_4_2;
    double t1589 = t1400 - 1.4142135623730951 * (t1547 - 0.75 * t1237) - 0.4714045207910317 * t1401;
    c[347] = -0.16666666666666666 * (t1589 - 0.041666666666666664 * t868);
    c[344] = -0.25 * (t1397 - 2.0 * (t1558 - t1244) - t1398 - 0.25 * c[154]);
    double t1592 = c[347] * t397 + c[237] * t1130 + c[85] * t1551 + (c[344] * D_2_0 + c[235] * t1131 + c[84] * t1552);
    double t1593 = t1394 - 2.449489742783178 * (t1574 - 1.5 * t1253) - 2.449489742783178 * t1395;
    c[341] = -0.5 * (t1593 - 0.30618621784789724 * t852);
    double t1595 = 0.408248290463863 * t1577 + 0.408248290463863 * t1177;
    double t1596 = c[82] * (0.3535533905932738 * t1579 + 0.3535533905932738 * t1181);
    double t1597 = t1592 + (c[341] * t561 + c[233] * t1258 + c[83] * t1595) + (c[231] * t1259 + t1596);
    double t1598 = t1597 + (c[229] * t660 + c[81] * t1309) + c[80] * D_6_0 + (t1586 + 6.0 * t1295);
    double A_8_4_0 = -t1598 / D_4_0;
    c[338] = A_8_4_0;
    double t1600 = 0.125 * t1442;
    double t1601 = t1409 - 2.449489742783178 * (t1600 + 2.0 * A_7_3_1 + 6.0 * A_7_3_3);
    c[350] = 0.5 * (t1601 + 2.449489742783178 * t1410 + 1.224744871391589 * t885);
    c[367] = 0.25 * (-2.0 * c[256] - 2.0 * t1331 + 4.0 * c[256]);
    double t1604 = t1413 - 2.0 * (c[367] + 4.0 * A_6_2_0 + 4.0 * A_6_2_2) + 2.0 * t1414;
    double t1605 = t1604 + c[98];
    double t1606 = 0.25 * t1605;
    c[353] = -0.25 * (t1416 - 2.0 * (t1606 - t1557 - 3.0 * t1504) + 0.25 * t1417);
    double t1608 = -0.7071067811865476 * t1344 - 2.8284271247461903 * A_5_1_1 + 1.4142135623730951 * t1420;
    c[414] = 0.5 * (t1608 + t892);
    double t1610 = t1422 - 1.4142135623730951 * (c[414] - 2.0 * t1543 - 2.0 * t1472);
    double t1611 = t1610 + 0.3535533905932738 * t1423;
    double t1612 = -0.1767766952966369 * t1611;
    double t1613 = t1612 - 0.5 * t1385 - 1.5 * t1351;
    double t1614 = t1425 - 1.4142135623730951 * t1613 - 1.4142135623730951 * t1426;
    double t1615 = -0.1767766952966369 * t893;
    double t1616 = t1614 + t1615;
    c[356] = -0.5 * t1616;
    double t1618 = t1430 - 2.449489742783178 * (t1600 + 4.0 * A_7_3_1) + 2.449489742783178 * t1431;
    c[359] = 0.5 * (t1618 + 2.449489742783178 * t852);
    c[362] = -0.25 * (t1434 - 2.0 * (t1606 - 2.0 * t1557) + 0.25 * t1435);
    double t1621 = t1612 - t1385;
    double t1622 = t1437 - 1.4142135623730951 * t1621 - 1.4142135623730951 * t1438;
    double t1623 = t1622 + t1615;
    c[365] = -0.5 * t1623;
    c[368] = 0.25 * (t1414 - 2.0 * t1605 + t1444 + c[158]);
    double t1625 = -0.7071067811865476 * t1423 + t1611 + 1.4142135623730951 * t1445;
    double t1626 = t1625 + 0.7071067811865476 * t893;
    c[371] = 0.5 * t1626;
    c[392] = 0.5 * t1605;
    c[395] = -0.3535533905932738 * t1611;
    double t1629 = 0.1767766952966369 * (chebyshev(wave_2_3, 32, t1) * t7) + 0.1767766952966369 * (chebyshev(wave_0_3, 32, t1) * t10);
    double t1630 = c[395] * t940 + c[311] * t1464 + c[159] * (-1.4142135623730951 * t1629 + t1463);
    double t1631 = t1630 + (c[392] * t414 + c[309] * t1148 + c[158] * t1565) + (c[307] * D_3_1 + c[157] * t1153);
    double t1632 = c[414] * t11 + c[370] * t1155 + c[258] * t1570 + (c[367] * t412 + c[256] * t1156);
    double t1633 = t1631 + c[156] * t577 + (t1632 + c[254] * t417 + 4.0 * t1572 + 4.0 * t1522);
    double A_7_1_1 = -t1633 / D_1_1;
    c[419] = A_7_1_1;
    double t1635 = 0.5 * A_7_1_1;
    double t1636 = t1613 - 1.4142135623730951 * (t1635 - 0.5 * t1546 - 1.5 * t1476);
    c[403] = -0.5 * (t1636 - 1.4142135623730951 * t1616 + 0.5 * t1426);
    double t1638 = chebyshev(wave_1_3, 32, t1) * t39;
    double t1639 = 0.1767766952966369 * (chebyshev(wave_3_3, 32, t1) * t36) + 0.1767766952966369 * t1638;
    double t1640 = c[403] * t42 + c[356] * t968 + c[245] * t1488 + c[90] * (-1.4142135623730951 * t1639 + t1487);
    double t1641 = chebyshev(wave_1_3, 32, t45) * t51;
    double t1642 = 0.0625 * (chebyshev(wave_3_3, 32, t45) * t48) + 0.0625 * t1641;
    double t1643 = c[353] * t974 + c[243] * t1494 + c[89] * (-2.0 * t1642 + t1493);
    double t1644 = t1640 + t1643 + (c[350] * t436 + c[241] * t1179 + c[88] * t1578);
    double t1645 = A_7_1_1 * t40 + c[395] * t976 + c[311] * t1497 + c[159] * (-0.3535533905932738 * t1638);
    double t1646 = t1645 + (c[392] * t52 + c[309] * t1186 + c[158] * t1582) + (c[307] * t434 + c[157] * t1188);
    double t1647 = 0.5 * (t1646 + c[156] * t441);
    double t1648 = t1644 + (c[239] * D_4_2 + c[87] * t1183) + c[86] * t600 + (t1647 + 2.0 * t1585 + 6.0 * t1538);
    double A_8_2_2 = -t1648 / D_2_2;
    c[399] = A_8_2_2;
    double t1650 = t1621 - 1.4142135623730951 * (t1635 - t1546) - 1.4142135623730951 * t1623;
    c[411] = -0.5 * (t1650 + 0.5 * t1438);
    double t1652 = c[411] * t397 + c[365] * t1130 + c[253] * t1551 + c[90] * (-0.5 * t1638 - 0.5 * t1486);
    double t1653 = c[362] * t1131 + c[251] * t1552 + c[94] * (-0.25 * t1641 - 0.25 * t1492);
    double t1654 = t1652 + t1653 + (c[359] * t561 + c[249] * t1258 + c[93] * t1595);
    double t1655 = t1654 + (c[247] * D_4_0 + c[92] * t1259) + c[91] * t660 + (t1647 + 4.0 * t1585);
    double A_8_2_0 = -t1655 / D_2_0;
    c[407] = A_8_2_0;
    double t1657 = -0.7071067811865476 * t1611 - 2.8284271247461903 * A_7_1_1 + 1.4142135623730951 * t1626;
    c[415] = 0.5 * (t1657 - 0.5 * t1445);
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
    series, NULL, 423, 0, AOUP_EACH(density_basis),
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
    series, NULL, 423, 0, AOUP_EACH(polarization_basis),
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
    series, NULL, 423, 0, AOUP_EACH(current_basis),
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
    series, NULL, 423, 131, AOUP_EACH(distribution_basis),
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
    series, NULL, 423, 371, AOUP_EACH(phase_current_basis),
    {79, phase_current_profiles_ends, phase_current_profiles_terms},
    {81, phase_current_rows_ends, phase_current_rows_terms},
    phase_current_mixing,
};

static const aoup_row density_density_labels[] = {
    {0,0,0}
};
static const aoup_assembly density_assembly = {
    1, 2, 0, 1, 1, 1, 0, 1, 1, 0, 1.0, recurrence,
    {{0,1,density_density_labels,0,0}},
    {{0}},
};
static const aoup_field density_field = {
    &density_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&density_form,NULL}, 423, 11, 436, 8,
};

static const aoup_row polarization_polarization_labels[] = {
    {0,0,0}
};
static const aoup_assembly polarization_assembly = {
    1, 2, 0, 1, 1, 1, 0, 1, 1, 0, 1.0, recurrence,
    {{0,1,polarization_polarization_labels,1,0}},
    {{0}},
};
static const aoup_field polarization_field = {
    &polarization_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&polarization_form,NULL}, 423, 10, 435, 8,
};

static const aoup_row current_current_labels[] = {
    {0,0,0}
};
static const aoup_assembly current_assembly = {
    1, 2, 0, 1, 1, 1, 0, 1, 1, 0, 1.0, recurrence,
    {{0,1,current_current_labels,1,0}},
    {{0}},
};
static const aoup_field current_field = {
    &current_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&current_form,NULL}, 423, 0, 424, 8,
};

static const aoup_row distribution_distribution_labels[] = {
    {0,0,0}, {0,0,1}, {0,0,2}, {0,0,3}, {0,0,4}, {0,1,0}, {0,1,1}, {0,1,2}, {0,1,3}, {0,2,0},
    {0,2,1}, {0,2,2}, {0,2,3}, {0,3,0}, {0,3,1}, {0,3,2}, {0,4,0}, {0,4,1}, {0,4,2}, {0,5,0},
    {0,5,1}, {0,6,0}, {0,6,1}, {0,7,0}, {0,8,0}
};
static const aoup_assembly distribution_assembly = {
    1, 2, 2, 1, 1, 1, 0, 9, 5, 0, 1.0, recurrence,
    {{0,25,distribution_distribution_labels,0,0}},
    {{0}},
};
static const aoup_field distribution_field = {
    &distribution_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&distribution_form,NULL}, 423, 271, 777, 198,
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
    1, 2, 2, 1, 4, 4, 0, 9, 5, 0, 1.0, recurrence,
    {{0,25,phase_current_flow_labels,1,0},
     {0,20,phase_current_flow_across_labels,1,1},
     {0,20,phase_current_turn_labels,1,0},
     {0,16,phase_current_turn_across_labels,1,1}},
    {{0},{1},{2},{3}},
};
static const aoup_field phase_current_field = {
    &phase_current_assembly, 2, 1, {0.0,0.5}, {1.0,1000000.0}, 1, 1, 0, 0, 5.0,
    {&phase_current_form,NULL}, 423, 816, 1799, 551,
};

static const aoup_field *const aoup_fields[] = {
    &density_field,
    &polarization_field,
    &current_field,
    &distribution_field,
    &phase_current_field,
};

#include "aoup_closed_loop.h"
