/* Written by `aoup generate two-ramps --order 8`. Do not edit.
   The steady state of active particles at two ramps of force f beyond x = -L and L.
   aoup_closed_types.h says how these parts and those of two_ramps_basis.h make a field.

   The first orders, with lengths in lambda = sqrt(2 D tau):

   Here f is force and L is half_width.
   density, eps^0, free: L/(L + 1/f)
   density, eps^0, in the ramp: L*exp(-f*(-L + x))/(L + 1/f)
   density, eps^2, free: 2*sqrt(2)*L*f^2*cosh(sqrt(2)*x)/((L*f + 1)*(sqrt(2)*f + sqrt(2)*sqrt(f^2 +
       8) + 4*tanh(sqrt(2)*L))*cosh(sqrt(2)*L)) - L*f*(2*f^2*tanh(sqrt(2)*L) + sqrt(2)*f +
       sqrt(2)*sqrt(f^2 + 8) + 4*tanh(sqrt(2)*L))/((L*f + 1)^2*(sqrt(2)*f + sqrt(2)*sqrt(f^2 + 8) +
       4*tanh(sqrt(2)*L)))
   density, eps^2, in the ramp: sqrt(2)*L*f^2*(f + sqrt(f^2 + 8))^2*exp(-(-L + x)*(f + sqrt(f^2 +
       8))/2)/(4*(L*f + 1)*(sqrt(2)*f + sqrt(2)*sqrt(f^2 + 8) + 4*tanh(sqrt(2)*L))) + (L*f*(-L +
       x)/(L + 1/f) - L*f*(sqrt(2)*L*f^4 + sqrt(2)*L*f^3*sqrt(f^2 + 8) + sqrt(2)*f^3 +
       sqrt(2)*f^2*sqrt(f^2 + 8) + 4*f^2*tanh(sqrt(2)*L) + 2*sqrt(2)*f + 2*sqrt(2)*sqrt(f^2 + 8) +
       8*tanh(sqrt(2)*L))/(2*(L*f + 1)^2*(sqrt(2)*f + sqrt(2)*sqrt(f^2 + 8) +
       4*tanh(sqrt(2)*L))))*exp(-f*(-L + x))
   polarization, eps^1, free: 2*L*f^2*sinh(sqrt(2)*x)/((L*f + 1)*(sqrt(2)*f + sqrt(2)*sqrt(f^2 + 8)
       + 4*tanh(sqrt(2)*L))*cosh(sqrt(2)*L))
   polarization, eps^1, in the ramp: -sqrt(2)*L*f^2*(f + sqrt(f^2 + 8))*exp(-(-L + x)*(f + sqrt(f^2
       + 8))/2)/(2*(L*f + 1)*(sqrt(2)*f + sqrt(2)*sqrt(f^2 + 8) + 4*tanh(sqrt(2)*L))) +
       L*f*exp(-f*(-L + x))/(2*(L + 1/f))

   The error budget. Rounding is relative to max(1, |value|). A proved bound is followed by what the
   constants, the exponentials and the other operations would each make of it alone.

   rounding, proved, current, eps <= 0.5: 0.0 (0.0, 0.0, 0.0)
   rounding, proved, current, eps <= 1.0: 0.0 (0.0, 0.0, 0.0)
   rounding, three times the measured, all fields, eps <= 0.5: 5e-13
   rounding, three times the measured, all fields, eps <= 1.0: 2e-10
   the density's distance from the steady state, measured, eps <= 0.1: 9.9e-12
   the density's distance from the steady state, measured, eps <= 0.25: 8.6e-08
   the density's distance from the steady state, measured, eps <= 0.5: 7.7e-05
   the density's distance from the steady state, measured, eps <= 1.0: 0.053
*/

#include "aoup_types.h"
#include "aoup_closed_types.h"

/* The weights c of the basis functions, mode by mode. "120: kind(j,k) eps^5" says that c[120],
   c[121], ... multiply eps^5, eps^7, ... times that function. The boundary is at r = R, and rate_j
   has the sign that makes level j decay away from it.
       constant(j,k) = 1
       exponential(j,k) = (r - R)^k exp(rate_j (r - R)) / k!
       radial(j,k) = (d/d rate_j)^k [exp(-rate_j R) F_l(rate_j r)] / k!, with F cosh, sinh or Bessel's
   They depend on the sizes. This is the layout of `series`:
   Mode m = 0
       0: ramp exponential(4,0) eps^8; 1: radial(4,0) eps^8; 2: ramp exponential(3,1) eps^8; 3: radial(3,1) eps^8;
       4: ramp exponential(2,2) eps^8; 5: radial(2,2) eps^8; 6: ramp exponential(1,3) eps^8; 7: radial(1,3) eps^8;
       8: ramp exponential(0,4) eps^8; 9: ramp exponential(3,0) eps^6; 11: radial(3,0) eps^6;
       13: ramp exponential(2,1) eps^6; 15: radial(2,1) eps^6; 17: ramp exponential(1,2) eps^6; 19: radial(1,2) eps^6;
       21: ramp exponential(0,3) eps^6; 23: ramp exponential(2,0) eps^4; 26: radial(2,0) eps^4;
       29: ramp exponential(1,1) eps^4; 32: radial(1,1) eps^4; 35: ramp exponential(0,2) eps^4;
       38: ramp exponential(1,0) eps^2; 42: radial(1,0) eps^2; 46: ramp exponential(0,1) eps^2;
       50: ramp exponential(0,0) eps^0; 55: constant(0,0) eps^0;
   Mode m = 1
       60: ramp exponential(4,0) eps^7; 61: radial(4,0) eps^7; 62: ramp exponential(3,1) eps^7; 63: radial(3,1) eps^7;
       64: ramp exponential(2,2) eps^7; 65: radial(2,2) eps^7; 66: ramp exponential(1,3) eps^7; 67: radial(1,3) eps^7;
       68: ramp exponential(0,3) eps^7; 69: ramp exponential(3,0) eps^5; 71: radial(3,0) eps^5;
       73: ramp exponential(2,1) eps^5; 75: radial(2,1) eps^5; 77: ramp exponential(1,2) eps^5; 79: radial(1,2) eps^5;
       81: ramp exponential(0,2) eps^5; 83: ramp exponential(2,0) eps^3; 86: radial(2,0) eps^3;
       89: ramp exponential(1,1) eps^3; 92: radial(1,1) eps^3; 95: ramp exponential(0,1) eps^3;
       98: ramp exponential(1,0) eps^1; 102: radial(1,0) eps^1; 106: ramp exponential(0,0) eps^1;
   Mode m = 2
       110: ramp exponential(5,0) eps^8; 111: radial(5,0) eps^8; 112: ramp exponential(4,1) eps^8;
       113: radial(4,1) eps^8; 114: ramp exponential(3,2) eps^8; 115: radial(3,2) eps^8;
       116: ramp exponential(2,3) eps^8; 117: radial(2,3) eps^8; 118: ramp exponential(1,3) eps^8;
       119: radial(1,3) eps^8; 120: ramp exponential(0,3) eps^8; 121: ramp exponential(4,0) eps^6;
       123: radial(4,0) eps^6; 125: ramp exponential(3,1) eps^6; 127: radial(3,1) eps^6;
       129: ramp exponential(2,2) eps^6; 131: radial(2,2) eps^6; 133: ramp exponential(1,2) eps^6;
       135: radial(1,2) eps^6; 137: ramp exponential(0,2) eps^6; 139: ramp exponential(3,0) eps^4;
       142: radial(3,0) eps^4; 145: ramp exponential(2,1) eps^4; 148: radial(2,1) eps^4;
       151: ramp exponential(1,1) eps^4; 154: radial(1,1) eps^4; 157: ramp exponential(0,1) eps^4;
       160: ramp exponential(2,0) eps^2; 164: radial(2,0) eps^2; 168: ramp exponential(1,0) eps^2;
       172: radial(1,0) eps^2; 176: ramp exponential(0,0) eps^2;
   Mode m = 3
       180: ramp exponential(5,0) eps^7; 181: radial(5,0) eps^7; 182: ramp exponential(4,1) eps^7;
       183: radial(4,1) eps^7; 184: ramp exponential(3,2) eps^7; 185: radial(3,2) eps^7;
       186: ramp exponential(2,2) eps^7; 187: radial(2,2) eps^7; 188: ramp exponential(1,2) eps^7;
       189: radial(1,2) eps^7; 190: ramp exponential(0,2) eps^7; 191: ramp exponential(4,0) eps^5;
       193: radial(4,0) eps^5; 195: ramp exponential(3,1) eps^5; 197: radial(3,1) eps^5;
       199: ramp exponential(2,1) eps^5; 201: radial(2,1) eps^5; 203: ramp exponential(1,1) eps^5;
       205: radial(1,1) eps^5; 207: ramp exponential(0,1) eps^5; 209: ramp exponential(3,0) eps^3;
       212: radial(3,0) eps^3; 215: ramp exponential(2,0) eps^3; 218: radial(2,0) eps^3;
       221: ramp exponential(1,0) eps^3; 224: radial(1,0) eps^3; 227: ramp exponential(0,0) eps^3;
   Mode m = 4
       230: ramp exponential(6,0) eps^8; 231: radial(6,0) eps^8; 232: ramp exponential(5,1) eps^8;
       233: radial(5,1) eps^8; 234: ramp exponential(4,2) eps^8; 235: radial(4,2) eps^8;
       236: ramp exponential(3,2) eps^8; 237: radial(3,2) eps^8; 238: ramp exponential(2,2) eps^8;
       239: radial(2,2) eps^8; 240: ramp exponential(1,2) eps^8; 241: radial(1,2) eps^8;
       242: ramp exponential(0,2) eps^8; 243: ramp exponential(5,0) eps^6; 245: radial(5,0) eps^6;
       247: ramp exponential(4,1) eps^6; 249: radial(4,1) eps^6; 251: ramp exponential(3,1) eps^6;
       253: radial(3,1) eps^6; 255: ramp exponential(2,1) eps^6; 257: radial(2,1) eps^6;
       259: ramp exponential(1,1) eps^6; 261: radial(1,1) eps^6; 263: ramp exponential(0,1) eps^6;
       265: ramp exponential(4,0) eps^4; 268: radial(4,0) eps^4; 271: ramp exponential(3,0) eps^4;
       274: radial(3,0) eps^4; 277: ramp exponential(2,0) eps^4; 280: radial(2,0) eps^4;
       283: ramp exponential(1,0) eps^4; 286: radial(1,0) eps^4; 289: ramp exponential(0,0) eps^4;
   Mode m = 5
       292: ramp exponential(6,0) eps^7; 293: radial(6,0) eps^7; 294: ramp exponential(5,1) eps^7;
       295: radial(5,1) eps^7; 296: ramp exponential(4,1) eps^7; 297: radial(4,1) eps^7;
       298: ramp exponential(3,1) eps^7; 299: radial(3,1) eps^7; 300: ramp exponential(2,1) eps^7;
       301: radial(2,1) eps^7; 302: ramp exponential(1,1) eps^7; 303: radial(1,1) eps^7;
       304: ramp exponential(0,1) eps^7; 305: ramp exponential(5,0) eps^5; 307: radial(5,0) eps^5;
       309: ramp exponential(4,0) eps^5; 311: radial(4,0) eps^5; 313: ramp exponential(3,0) eps^5;
       315: radial(3,0) eps^5; 317: ramp exponential(2,0) eps^5; 319: radial(2,0) eps^5;
       321: ramp exponential(1,0) eps^5; 323: radial(1,0) eps^5; 325: ramp exponential(0,0) eps^5;
   Mode m = 6
       327: ramp exponential(7,0) eps^8; 328: radial(7,0) eps^8; 329: ramp exponential(6,1) eps^8;
       330: radial(6,1) eps^8; 331: ramp exponential(5,1) eps^8; 332: radial(5,1) eps^8;
       333: ramp exponential(4,1) eps^8; 334: radial(4,1) eps^8; 335: ramp exponential(3,1) eps^8;
       336: radial(3,1) eps^8; 337: ramp exponential(2,1) eps^8; 338: radial(2,1) eps^8;
       339: ramp exponential(1,1) eps^8; 340: radial(1,1) eps^8; 341: ramp exponential(0,1) eps^8;
       342: ramp exponential(6,0) eps^6; 344: radial(6,0) eps^6; 346: ramp exponential(5,0) eps^6;
       348: radial(5,0) eps^6; 350: ramp exponential(4,0) eps^6; 352: radial(4,0) eps^6;
       354: ramp exponential(3,0) eps^6; 356: radial(3,0) eps^6; 358: ramp exponential(2,0) eps^6;
       360: radial(2,0) eps^6; 362: ramp exponential(1,0) eps^6; 364: radial(1,0) eps^6;
       366: ramp exponential(0,0) eps^6;
   Mode m = 7
       368: ramp exponential(7,0) eps^7; 369: radial(7,0) eps^7; 370: ramp exponential(6,0) eps^7;
       371: radial(6,0) eps^7; 372: ramp exponential(5,0) eps^7; 373: radial(5,0) eps^7;
       374: ramp exponential(4,0) eps^7; 375: radial(4,0) eps^7; 376: ramp exponential(3,0) eps^7;
       377: radial(3,0) eps^7; 378: ramp exponential(2,0) eps^7; 379: radial(2,0) eps^7;
       380: ramp exponential(1,0) eps^7; 381: radial(1,0) eps^7; 382: ramp exponential(0,0) eps^7;
   Mode m = 8
       383: ramp exponential(8,0) eps^8; 384: radial(8,0) eps^8; 385: ramp exponential(7,0) eps^8;
       386: radial(7,0) eps^8; 387: ramp exponential(6,0) eps^8; 388: radial(6,0) eps^8;
       389: ramp exponential(5,0) eps^8; 390: radial(5,0) eps^8; 391: ramp exponential(4,0) eps^8;
       392: radial(4,0) eps^8; 393: ramp exponential(3,0) eps^8; 394: radial(3,0) eps^8;
       395: ramp exponential(2,0) eps^8; 396: radial(2,0) eps^8; 397: ramp exponential(1,0) eps^8;
       398: radial(1,0) eps^8; 399: ramp exponential(0,0) eps^8;
*/

/* The weights c of the basis functions, mode by mode. "120: kind(j,k) eps^5" says that c[120],
   c[121], ... multiply eps^5, eps^7, ... times that function. The boundary is at r = R, and rate_j
   has the sign that makes level j decay away from it.
       constant(j,k) = 1
       merged(j,k) = the k-th Taylor term, in the rate, about the wave of level j
       radial(j,k) = (d/d rate_j)^k [exp(-rate_j R) F_l(rate_j r)] / k!, with F cosh, sinh or Bessel's
   They depend on the sizes. This is the layout of `series_steep`:
   Mode m = 0
       0: radial(4,0) eps^8; 1: radial(3,1) eps^8; 2: radial(2,2) eps^8; 3: radial(1,3) eps^8; 4: radial(3,0) eps^6;
       6: radial(2,1) eps^6; 8: radial(1,2) eps^6; 10: radial(2,0) eps^4; 13: radial(1,1) eps^4; 16: radial(1,0) eps^2;
       20: ramp merged(0,31) eps^2; 24: ramp merged(0,30) eps^2; 28: ramp merged(0,29) eps^2;
       32: ramp merged(0,28) eps^2; 36: ramp merged(0,27) eps^2; 40: ramp merged(0,26) eps^2;
       44: ramp merged(0,25) eps^2; 48: ramp merged(0,24) eps^2; 52: ramp merged(0,23) eps^2;
       56: ramp merged(0,22) eps^2; 60: ramp merged(0,21) eps^2; 64: ramp merged(0,20) eps^2;
       68: ramp merged(0,19) eps^2; 72: ramp merged(0,18) eps^2; 76: ramp merged(0,17) eps^2;
       80: ramp merged(0,16) eps^2; 84: ramp merged(0,15) eps^2; 88: ramp merged(0,14) eps^2;
       92: ramp merged(0,13) eps^2; 96: ramp merged(0,12) eps^2; 100: ramp merged(0,11) eps^2;
       104: ramp merged(0,10) eps^2; 108: ramp merged(0,9) eps^2; 112: ramp merged(0,8) eps^2;
       116: ramp merged(0,7) eps^2; 120: ramp merged(0,6) eps^2; 124: ramp merged(0,5) eps^2;
       128: ramp merged(0,4) eps^2; 132: ramp merged(0,3) eps^2; 136: ramp merged(0,2) eps^2;
       140: ramp merged(0,1) eps^2; 144: ramp merged(0,0) eps^0; 149: constant(0,0) eps^0;
   Mode m = 1
       154: radial(4,0) eps^7; 155: radial(3,1) eps^7; 156: radial(2,2) eps^7; 157: radial(1,3) eps^7;
       158: radial(3,0) eps^5; 160: radial(2,1) eps^5; 162: radial(1,2) eps^5; 164: radial(2,0) eps^3;
       167: radial(1,1) eps^3; 170: radial(1,0) eps^1; 174: ramp merged(0,31) eps^1; 178: ramp merged(0,30) eps^1;
       182: ramp merged(0,29) eps^1; 186: ramp merged(0,28) eps^1; 190: ramp merged(0,27) eps^1;
       194: ramp merged(0,26) eps^1; 198: ramp merged(0,25) eps^1; 202: ramp merged(0,24) eps^1;
       206: ramp merged(0,23) eps^1; 210: ramp merged(0,22) eps^1; 214: ramp merged(0,21) eps^1;
       218: ramp merged(0,20) eps^1; 222: ramp merged(0,19) eps^1; 226: ramp merged(0,18) eps^1;
       230: ramp merged(0,17) eps^1; 234: ramp merged(0,16) eps^1; 238: ramp merged(0,15) eps^1;
       242: ramp merged(0,14) eps^1; 246: ramp merged(0,13) eps^1; 250: ramp merged(0,12) eps^1;
       254: ramp merged(0,11) eps^1; 258: ramp merged(0,10) eps^1; 262: ramp merged(0,9) eps^1;
       266: ramp merged(0,8) eps^1; 270: ramp merged(0,7) eps^1; 274: ramp merged(0,6) eps^1;
       278: ramp merged(0,5) eps^1; 282: ramp merged(0,4) eps^1; 286: ramp merged(0,3) eps^1;
       290: ramp merged(0,2) eps^1; 294: ramp merged(0,1) eps^1; 298: ramp merged(0,0) eps^1;
   Mode m = 2
       302: radial(5,0) eps^8; 303: radial(4,1) eps^8; 304: radial(3,2) eps^8; 305: radial(2,3) eps^8;
       306: radial(1,3) eps^8; 307: radial(4,0) eps^6; 309: radial(3,1) eps^6; 311: radial(2,2) eps^6;
       313: radial(1,2) eps^6; 315: radial(3,0) eps^4; 318: radial(2,1) eps^4; 321: radial(1,1) eps^4;
       324: radial(2,0) eps^2; 328: radial(1,0) eps^2; 332: ramp merged(0,31) eps^2; 336: ramp merged(0,30) eps^2;
       340: ramp merged(0,29) eps^2; 344: ramp merged(0,28) eps^2; 348: ramp merged(0,27) eps^2;
       352: ramp merged(0,26) eps^2; 356: ramp merged(0,25) eps^2; 360: ramp merged(0,24) eps^2;
       364: ramp merged(0,23) eps^2; 368: ramp merged(0,22) eps^2; 372: ramp merged(0,21) eps^2;
       376: ramp merged(0,20) eps^2; 380: ramp merged(0,19) eps^2; 384: ramp merged(0,18) eps^2;
       388: ramp merged(0,17) eps^2; 392: ramp merged(0,16) eps^2; 396: ramp merged(0,15) eps^2;
       400: ramp merged(0,14) eps^2; 404: ramp merged(0,13) eps^2; 408: ramp merged(0,12) eps^2;
       412: ramp merged(0,11) eps^2; 416: ramp merged(0,10) eps^2; 420: ramp merged(0,9) eps^2;
       424: ramp merged(0,8) eps^2; 428: ramp merged(0,7) eps^2; 432: ramp merged(0,6) eps^2;
       436: ramp merged(0,5) eps^2; 440: ramp merged(0,4) eps^2; 444: ramp merged(0,3) eps^2;
       448: ramp merged(0,2) eps^2; 452: ramp merged(0,1) eps^2; 456: ramp merged(0,0) eps^2;
   Mode m = 3
       460: radial(5,0) eps^7; 461: radial(4,1) eps^7; 462: radial(3,2) eps^7; 463: radial(2,2) eps^7;
       464: radial(1,2) eps^7; 465: radial(4,0) eps^5; 467: radial(3,1) eps^5; 469: radial(2,1) eps^5;
       471: radial(1,1) eps^5; 473: radial(3,0) eps^3; 476: radial(2,0) eps^3; 479: radial(1,0) eps^3;
       482: ramp merged(0,31) eps^3; 485: ramp merged(0,30) eps^3; 488: ramp merged(0,29) eps^3;
       491: ramp merged(0,28) eps^3; 494: ramp merged(0,27) eps^3; 497: ramp merged(0,26) eps^3;
       500: ramp merged(0,25) eps^3; 503: ramp merged(0,24) eps^3; 506: ramp merged(0,23) eps^3;
       509: ramp merged(0,22) eps^3; 512: ramp merged(0,21) eps^3; 515: ramp merged(0,20) eps^3;
       518: ramp merged(0,19) eps^3; 521: ramp merged(0,18) eps^3; 524: ramp merged(0,17) eps^3;
       527: ramp merged(0,16) eps^3; 530: ramp merged(0,15) eps^3; 533: ramp merged(0,14) eps^3;
       536: ramp merged(0,13) eps^3; 539: ramp merged(0,12) eps^3; 542: ramp merged(0,11) eps^3;
       545: ramp merged(0,10) eps^3; 548: ramp merged(0,9) eps^3; 551: ramp merged(0,8) eps^3;
       554: ramp merged(0,7) eps^3; 557: ramp merged(0,6) eps^3; 560: ramp merged(0,5) eps^3;
       563: ramp merged(0,4) eps^3; 566: ramp merged(0,3) eps^3; 569: ramp merged(0,2) eps^3;
       572: ramp merged(0,1) eps^3; 575: ramp merged(0,0) eps^3;
   Mode m = 4
       578: radial(6,0) eps^8; 579: radial(5,1) eps^8; 580: radial(4,2) eps^8; 581: radial(3,2) eps^8;
       582: radial(2,2) eps^8; 583: radial(1,2) eps^8; 584: radial(5,0) eps^6; 586: radial(4,1) eps^6;
       588: radial(3,1) eps^6; 590: radial(2,1) eps^6; 592: radial(1,1) eps^6; 594: radial(4,0) eps^4;
       597: radial(3,0) eps^4; 600: radial(2,0) eps^4; 603: radial(1,0) eps^4; 606: ramp merged(0,31) eps^4;
       609: ramp merged(0,30) eps^4; 612: ramp merged(0,29) eps^4; 615: ramp merged(0,28) eps^4;
       618: ramp merged(0,27) eps^4; 621: ramp merged(0,26) eps^4; 624: ramp merged(0,25) eps^4;
       627: ramp merged(0,24) eps^4; 630: ramp merged(0,23) eps^4; 633: ramp merged(0,22) eps^4;
       636: ramp merged(0,21) eps^4; 639: ramp merged(0,20) eps^4; 642: ramp merged(0,19) eps^4;
       645: ramp merged(0,18) eps^4; 648: ramp merged(0,17) eps^4; 651: ramp merged(0,16) eps^4;
       654: ramp merged(0,15) eps^4; 657: ramp merged(0,14) eps^4; 660: ramp merged(0,13) eps^4;
       663: ramp merged(0,12) eps^4; 666: ramp merged(0,11) eps^4; 669: ramp merged(0,10) eps^4;
       672: ramp merged(0,9) eps^4; 675: ramp merged(0,8) eps^4; 678: ramp merged(0,7) eps^4;
       681: ramp merged(0,6) eps^4; 684: ramp merged(0,5) eps^4; 687: ramp merged(0,4) eps^4;
       690: ramp merged(0,3) eps^4; 693: ramp merged(0,2) eps^4; 696: ramp merged(0,1) eps^4;
       699: ramp merged(0,0) eps^4;
   Mode m = 5
       702: radial(6,0) eps^7; 703: radial(5,1) eps^7; 704: radial(4,1) eps^7; 705: radial(3,1) eps^7;
       706: radial(2,1) eps^7; 707: radial(1,1) eps^7; 708: radial(5,0) eps^5; 710: radial(4,0) eps^5;
       712: radial(3,0) eps^5; 714: radial(2,0) eps^5; 716: radial(1,0) eps^5; 718: ramp merged(0,31) eps^5;
       720: ramp merged(0,30) eps^5; 722: ramp merged(0,29) eps^5; 724: ramp merged(0,28) eps^5;
       726: ramp merged(0,27) eps^5; 728: ramp merged(0,26) eps^5; 730: ramp merged(0,25) eps^5;
       732: ramp merged(0,24) eps^5; 734: ramp merged(0,23) eps^5; 736: ramp merged(0,22) eps^5;
       738: ramp merged(0,21) eps^5; 740: ramp merged(0,20) eps^5; 742: ramp merged(0,19) eps^5;
       744: ramp merged(0,18) eps^5; 746: ramp merged(0,17) eps^5; 748: ramp merged(0,16) eps^5;
       750: ramp merged(0,15) eps^5; 752: ramp merged(0,14) eps^5; 754: ramp merged(0,13) eps^5;
       756: ramp merged(0,12) eps^5; 758: ramp merged(0,11) eps^5; 760: ramp merged(0,10) eps^5;
       762: ramp merged(0,9) eps^5; 764: ramp merged(0,8) eps^5; 766: ramp merged(0,7) eps^5;
       768: ramp merged(0,6) eps^5; 770: ramp merged(0,5) eps^5; 772: ramp merged(0,4) eps^5;
       774: ramp merged(0,3) eps^5; 776: ramp merged(0,2) eps^5; 778: ramp merged(0,1) eps^5;
       780: ramp merged(0,0) eps^5;
   Mode m = 6
       782: radial(7,0) eps^8; 783: radial(6,1) eps^8; 784: radial(5,1) eps^8; 785: radial(4,1) eps^8;
       786: radial(3,1) eps^8; 787: radial(2,1) eps^8; 788: radial(1,1) eps^8; 789: radial(6,0) eps^6;
       791: radial(5,0) eps^6; 793: radial(4,0) eps^6; 795: radial(3,0) eps^6; 797: radial(2,0) eps^6;
       799: radial(1,0) eps^6; 801: ramp merged(0,31) eps^6; 803: ramp merged(0,30) eps^6; 805: ramp merged(0,29) eps^6;
       807: ramp merged(0,28) eps^6; 809: ramp merged(0,27) eps^6; 811: ramp merged(0,26) eps^6;
       813: ramp merged(0,25) eps^6; 815: ramp merged(0,24) eps^6; 817: ramp merged(0,23) eps^6;
       819: ramp merged(0,22) eps^6; 821: ramp merged(0,21) eps^6; 823: ramp merged(0,20) eps^6;
       825: ramp merged(0,19) eps^6; 827: ramp merged(0,18) eps^6; 829: ramp merged(0,17) eps^6;
       831: ramp merged(0,16) eps^6; 833: ramp merged(0,15) eps^6; 835: ramp merged(0,14) eps^6;
       837: ramp merged(0,13) eps^6; 839: ramp merged(0,12) eps^6; 841: ramp merged(0,11) eps^6;
       843: ramp merged(0,10) eps^6; 845: ramp merged(0,9) eps^6; 847: ramp merged(0,8) eps^6;
       849: ramp merged(0,7) eps^6; 851: ramp merged(0,6) eps^6; 853: ramp merged(0,5) eps^6;
       855: ramp merged(0,4) eps^6; 857: ramp merged(0,3) eps^6; 859: ramp merged(0,2) eps^6;
       861: ramp merged(0,1) eps^6; 863: ramp merged(0,0) eps^6;
   Mode m = 7
       865: radial(7,0) eps^7; 866: radial(6,0) eps^7; 867: radial(5,0) eps^7; 868: radial(4,0) eps^7;
       869: radial(3,0) eps^7; 870: radial(2,0) eps^7; 871: radial(1,0) eps^7; 872: ramp merged(0,31) eps^7;
       873: ramp merged(0,30) eps^7; 874: ramp merged(0,29) eps^7; 875: ramp merged(0,28) eps^7;
       876: ramp merged(0,27) eps^7; 877: ramp merged(0,26) eps^7; 878: ramp merged(0,25) eps^7;
       879: ramp merged(0,24) eps^7; 880: ramp merged(0,23) eps^7; 881: ramp merged(0,22) eps^7;
       882: ramp merged(0,21) eps^7; 883: ramp merged(0,20) eps^7; 884: ramp merged(0,19) eps^7;
       885: ramp merged(0,18) eps^7; 886: ramp merged(0,17) eps^7; 887: ramp merged(0,16) eps^7;
       888: ramp merged(0,15) eps^7; 889: ramp merged(0,14) eps^7; 890: ramp merged(0,13) eps^7;
       891: ramp merged(0,12) eps^7; 892: ramp merged(0,11) eps^7; 893: ramp merged(0,10) eps^7;
       894: ramp merged(0,9) eps^7; 895: ramp merged(0,8) eps^7; 896: ramp merged(0,7) eps^7;
       897: ramp merged(0,6) eps^7; 898: ramp merged(0,5) eps^7; 899: ramp merged(0,4) eps^7;
       900: ramp merged(0,3) eps^7; 901: ramp merged(0,2) eps^7; 902: ramp merged(0,1) eps^7;
       903: ramp merged(0,0) eps^7;
   Mode m = 8
       904: radial(8,0) eps^8; 905: radial(7,0) eps^8; 906: radial(6,0) eps^8; 907: radial(5,0) eps^8;
       908: radial(4,0) eps^8; 909: radial(3,0) eps^8; 910: radial(2,0) eps^8; 911: radial(1,0) eps^8;
       912: ramp merged(0,31) eps^8; 913: ramp merged(0,30) eps^8; 914: ramp merged(0,29) eps^8;
       915: ramp merged(0,28) eps^8; 916: ramp merged(0,27) eps^8; 917: ramp merged(0,26) eps^8;
       918: ramp merged(0,25) eps^8; 919: ramp merged(0,24) eps^8; 920: ramp merged(0,23) eps^8;
       921: ramp merged(0,22) eps^8; 922: ramp merged(0,21) eps^8; 923: ramp merged(0,20) eps^8;
       924: ramp merged(0,19) eps^8; 925: ramp merged(0,18) eps^8; 926: ramp merged(0,17) eps^8;
       927: ramp merged(0,16) eps^8; 928: ramp merged(0,15) eps^8; 929: ramp merged(0,14) eps^8;
       930: ramp merged(0,13) eps^8; 931: ramp merged(0,12) eps^8; 932: ramp merged(0,11) eps^8;
       933: ramp merged(0,10) eps^8; 934: ramp merged(0,9) eps^8; 935: ramp merged(0,8) eps^8;
       936: ramp merged(0,7) eps^8; 937: ramp merged(0,6) eps^8; 938: ramp merged(0,5) eps^8;
       939: ramp merged(0,4) eps^8; 940: ramp merged(0,3) eps^8; 941: ramp merged(0,2) eps^8;
       942: ramp merged(0,1) eps^8; 943: ramp merged(0,0) eps^8;
*/

/* density. A term is {first, count, power, source}: see aoup_term. */
static const int32_t density_profiles_ends[] = {
    26,
};
static const aoup_term density_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,1,8,4},{5,1,8,5},{6,1,8,6},{7,1,8,7},{8,1,8,8},{9,2,6,9},
    {11,2,6,10},{13,2,6,11},{15,2,6,12},{17,2,6,13},{19,2,6,14},{21,2,6,15},{23,3,4,16},{26,3,4,17},{29,3,4,18},
    {32,3,4,19},{35,3,4,20},{38,4,2,21},{42,4,2,22},{46,4,2,23},{50,5,0,24},{55,5,0,25},
};
static const int32_t density_rows_ends[] = {
    1,
};
static const aoup_term density_rows[] = {
    {0,1,0,0},
};
static const double density_mixing[] = {
    1.0,
};

/* polarization. A term is {first, count, power, source}: see aoup_term. */
static const int32_t polarization_profiles_ends[] = {
    24,
};
static const aoup_term polarization_profiles[] = {
    {60,1,7,0},{61,1,7,1},{62,1,7,2},{63,1,7,3},{64,1,7,4},{65,1,7,5},{66,1,7,6},{67,1,7,7},{68,1,7,8},
    {69,2,5,9},{71,2,5,10},{73,2,5,11},{75,2,5,12},{77,2,5,13},{79,2,5,14},{81,2,5,15},{83,3,3,16},{86,3,3,17},
    {89,3,3,18},{92,3,3,19},{95,3,3,20},{98,4,1,21},{102,4,1,22},{106,4,1,23},
};
static const int32_t polarization_rows_ends[] = {
    1,
};
static const aoup_term polarization_rows[] = {
    {0,1,0,0},
};
static const double polarization_mixing[] = {
    1.0,
};

/* current. A term is {first, count, power, source}: see aoup_term. */
static const int32_t current_profiles_ends[] = {
    0,
};
static const aoup_term current_profiles[] = {
    {0,0,0,0},
};
static const int32_t current_rows_ends[] = {
    0,
};
static const aoup_term current_rows[] = {
    {0,0,0,0},
};
static const double current_mixing[] = {
    0.0,
};

/* distribution. A term is {first, count, power, source}: see aoup_term. */
static const int32_t distribution_profiles_ends[] = {
    26, 50, 82, 109, 142, 166, 194, 209, 226,
};
static const aoup_term distribution_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,1,8,4},{5,1,8,5},{6,1,8,6},{7,1,8,7},{8,1,8,8},{9,2,6,9},
    {11,2,6,10},{13,2,6,11},{15,2,6,12},{17,2,6,13},{19,2,6,14},{21,2,6,15},{23,3,4,16},{26,3,4,17},{29,3,4,18},
    {32,3,4,19},{35,3,4,20},{38,4,2,21},{42,4,2,22},{46,4,2,23},{50,5,0,24},{55,5,0,25},{60,1,7,0},{61,1,7,26},
    {62,1,7,2},{63,1,7,27},{64,1,7,4},{65,1,7,28},{66,1,7,6},{67,1,7,29},{68,1,7,15},{69,2,5,9},{71,2,5,30},
    {73,2,5,11},{75,2,5,31},{77,2,5,13},{79,2,5,32},{81,2,5,20},{83,3,3,16},{86,3,3,33},{89,3,3,18},{92,3,3,34},
    {95,3,3,23},{98,4,1,21},{102,4,1,35},{106,4,1,24},{110,1,8,36},{111,1,8,37},{112,1,8,38},{113,1,8,39},
    {114,1,8,40},{115,1,8,41},{116,1,8,42},{117,1,8,43},{118,1,8,6},{119,1,8,7},{120,1,8,15},{121,2,6,0},
    {123,2,6,1},{125,2,6,2},{127,2,6,3},{129,2,6,4},{131,2,6,5},{133,2,6,13},{135,2,6,14},{137,2,6,20},
    {139,3,4,9},{142,3,4,10},{145,3,4,11},{148,3,4,12},{151,3,4,18},{154,3,4,19},{157,3,4,23},{160,4,2,16},
    {164,4,2,17},{168,4,2,21},{172,4,2,22},{176,4,2,24},{180,1,7,36},{181,1,7,44},{182,1,7,38},{183,1,7,45},
    {184,1,7,40},{185,1,7,46},{186,1,7,4},{187,1,7,28},{188,1,7,13},{189,1,7,32},{190,1,7,20},{191,2,5,0},
    {193,2,5,26},{195,2,5,2},{197,2,5,27},{199,2,5,11},{201,2,5,31},{203,2,5,18},{205,2,5,34},{207,2,5,23},
    {209,3,3,9},{212,3,3,30},{215,3,3,16},{218,3,3,33},{221,3,3,21},{224,3,3,35},{227,3,3,24},{230,1,8,47},
    {231,1,8,48},{232,1,8,49},{233,1,8,50},{234,1,8,51},{235,1,8,52},{236,1,8,40},{237,1,8,41},{238,1,8,4},
    {239,1,8,5},{240,1,8,13},{241,1,8,14},{242,1,8,20},{243,2,6,36},{245,2,6,37},{247,2,6,38},{249,2,6,39},
    {251,2,6,2},{253,2,6,3},{255,2,6,11},{257,2,6,12},{259,2,6,18},{261,2,6,19},{263,2,6,23},{265,3,4,0},
    {268,3,4,1},{271,3,4,9},{274,3,4,10},{277,3,4,16},{280,3,4,17},{283,3,4,21},{286,3,4,22},{289,3,4,24},
    {292,1,7,47},{293,1,7,53},{294,1,7,49},{295,1,7,54},{296,1,7,38},{297,1,7,45},{298,1,7,2},{299,1,7,27},
    {300,1,7,11},{301,1,7,31},{302,1,7,18},{303,1,7,34},{304,1,7,23},{305,2,5,36},{307,2,5,44},{309,2,5,0},
    {311,2,5,26},{313,2,5,9},{315,2,5,30},{317,2,5,16},{319,2,5,33},{321,2,5,21},{323,2,5,35},{325,2,5,24},
    {327,1,8,55},{328,1,8,56},{329,1,8,57},{330,1,8,58},{331,1,8,49},{332,1,8,50},{333,1,8,38},{334,1,8,39},
    {335,1,8,2},{336,1,8,3},{337,1,8,11},{338,1,8,12},{339,1,8,18},{340,1,8,19},{341,1,8,23},{342,2,6,47},
    {344,2,6,48},{346,2,6,36},{348,2,6,37},{350,2,6,0},{352,2,6,1},{354,2,6,9},{356,2,6,10},{358,2,6,16},
    {360,2,6,17},{362,2,6,21},{364,2,6,22},{366,2,6,24},{368,1,7,55},{369,1,7,59},{370,1,7,47},{371,1,7,53},
    {372,1,7,36},{373,1,7,44},{374,1,7,0},{375,1,7,26},{376,1,7,9},{377,1,7,30},{378,1,7,16},{379,1,7,33},
    {380,1,7,21},{381,1,7,35},{382,1,7,24},{383,1,8,60},{384,1,8,61},{385,1,8,55},{386,1,8,56},{387,1,8,47},
    {388,1,8,48},{389,1,8,36},{390,1,8,37},{391,1,8,0},{392,1,8,1},{393,1,8,9},{394,1,8,10},{395,1,8,16},
    {396,1,8,17},{397,1,8,21},{398,1,8,22},{399,1,8,24},
};
static const int32_t distribution_rows_ends[] = {
    1, 2, 3, 4, 5, 6, 7, 8, 9,
};
static const aoup_term distribution_rows[] = {
    {0,1,0,0},{1,1,0,1},{2,1,0,2},{3,1,0,3},{4,1,0,4},{5,1,0,5},{6,1,0,6},{7,1,0,7},{8,1,0,8},
};
static const double distribution_mixing[] = {
    1.0, 1.4142135623730951, 2.8284271247461903, 6.928203230275509, 19.595917942265423, 61.96773353931867,
    214.66252583997982, 803.1936254727125, 3212.77450189085,
};

/* phase_current. A term is {first, count, power, source}: see aoup_term. */
static const int32_t phase_current_profiles_ends[] = {
    24, 48, 65, 88, 109, 140, 167, 193, 213, 245, 269, 292, 305, 332, 347, 361, 377, 409, 442, 470, 487,
};
static const aoup_term phase_current_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,1,8,4},{5,1,8,5},{6,1,8,6},{7,1,8,7},{8,1,8,8},{9,2,6,9},
    {11,2,6,10},{13,2,6,11},{15,2,6,12},{17,2,6,13},{19,2,6,14},{21,2,6,15},{23,3,4,16},{26,3,4,17},{29,3,4,18},
    {32,3,4,19},{35,3,4,20},{38,4,2,21},{42,4,2,22},{46,4,2,23},{60,1,7,24},{61,1,7,25},{62,1,7,26},{63,1,7,27},
    {64,1,7,28},{65,1,7,29},{66,1,7,30},{67,1,7,31},{68,1,7,32},{69,2,5,33},{71,2,5,34},{73,2,5,35},{75,2,5,36},
    {77,2,5,37},{79,2,5,38},{81,2,5,39},{83,3,3,40},{86,3,3,41},{89,3,3,42},{92,3,3,43},{95,3,3,44},{98,4,1,45},
    {102,4,1,46},{106,4,1,47},{9,1,6,33},{11,1,6,48},{13,1,6,35},{15,1,6,49},{17,1,6,37},{19,1,6,50},
    {21,1,6,32},{23,2,4,40},{26,2,4,51},{29,2,4,42},{32,2,4,52},{35,2,4,39},{38,3,2,45},{42,3,2,53},{46,3,2,44},
    {50,4,0,47},{55,4,0,54},{60,1,7,0},{61,1,7,55},{62,1,7,2},{63,1,7,56},{64,1,7,4},{65,1,7,57},{66,1,7,6},
    {67,1,7,58},{68,1,7,15},{69,2,5,9},{71,2,5,59},{73,2,5,11},{75,2,5,60},{77,2,5,13},{79,2,5,61},{81,2,5,20},
    {83,3,3,16},{86,3,3,62},{89,3,3,18},{92,3,3,63},{95,3,3,23},{98,4,1,21},{102,4,1,64},{121,1,6,24},
    {123,1,6,65},{125,1,6,26},{127,1,6,66},{129,1,6,28},{131,1,6,67},{133,1,6,37},{135,1,6,50},{137,1,6,39},
    {139,2,4,33},{142,2,4,48},{145,2,4,35},{148,2,4,49},{151,2,4,42},{154,2,4,52},{157,2,4,44},{160,3,2,40},
    {164,3,2,51},{168,3,2,45},{172,3,2,53},{176,3,2,47},{110,1,8,68},{111,1,8,69},{112,1,8,70},{113,1,8,71},
    {114,1,8,72},{115,1,8,73},{116,1,8,74},{117,1,8,75},{118,1,8,6},{119,1,8,7},{120,1,8,15},{121,2,6,0},
    {123,2,6,1},{125,2,6,2},{127,2,6,3},{129,2,6,4},{131,2,6,5},{133,2,6,13},{135,2,6,14},{137,2,6,20},
    {139,3,4,9},{142,3,4,10},{145,3,4,11},{148,3,4,12},{151,3,4,18},{154,3,4,19},{157,3,4,23},{160,4,2,16},
    {164,4,2,17},{168,4,2,21},{172,4,2,22},{180,1,7,76},{181,1,7,77},{182,1,7,78},{183,1,7,79},{184,1,7,80},
    {185,1,7,81},{186,1,7,28},{187,1,7,29},{188,1,7,37},{189,1,7,38},{190,1,7,39},{191,2,5,24},{193,2,5,25},
    {195,2,5,26},{197,2,5,27},{199,2,5,35},{201,2,5,36},{203,2,5,42},{205,2,5,43},{207,2,5,44},{209,3,3,33},
    {212,3,3,34},{215,3,3,40},{218,3,3,41},{221,3,3,45},{224,3,3,46},{227,3,3,47},{180,1,7,68},{181,1,7,82},
    {182,1,7,70},{183,1,7,83},{184,1,7,72},{185,1,7,84},{186,1,7,4},{187,1,7,57},{188,1,7,13},{189,1,7,61},
    {190,1,7,20},{191,2,5,0},{193,2,5,55},{195,2,5,2},{197,2,5,56},{199,2,5,11},{201,2,5,60},{203,2,5,18},
    {205,2,5,63},{207,2,5,23},{209,3,3,9},{212,3,3,59},{215,3,3,16},{218,3,3,62},{221,3,3,21},{224,3,3,64},
    {243,1,6,76},{245,1,6,85},{247,1,6,78},{249,1,6,86},{251,1,6,26},{253,1,6,66},{255,1,6,35},{257,1,6,49},
    {259,1,6,42},{261,1,6,52},{263,1,6,44},{265,2,4,24},{268,2,4,65},{271,2,4,33},{274,2,4,48},{277,2,4,40},
    {280,2,4,51},{283,2,4,45},{286,2,4,53},{289,2,4,47},{230,1,8,87},{231,1,8,88},{232,1,8,89},{233,1,8,90},
    {234,1,8,91},{235,1,8,92},{236,1,8,72},{237,1,8,73},{238,1,8,4},{239,1,8,5},{240,1,8,13},{241,1,8,14},
    {242,1,8,20},{243,2,6,68},{245,2,6,69},{247,2,6,70},{249,2,6,71},{251,2,6,2},{253,2,6,3},{255,2,6,11},
    {257,2,6,12},{259,2,6,18},{261,2,6,19},{263,2,6,23},{265,3,4,0},{268,3,4,1},{271,3,4,9},{274,3,4,10},
    {277,3,4,16},{280,3,4,17},{283,3,4,21},{286,3,4,22},{292,1,7,93},{293,1,7,94},{294,1,7,95},{295,1,7,96},
    {296,1,7,78},{297,1,7,79},{298,1,7,26},{299,1,7,27},{300,1,7,35},{301,1,7,36},{302,1,7,42},{303,1,7,43},
    {304,1,7,44},{305,2,5,76},{307,2,5,77},{309,2,5,24},{311,2,5,25},{313,2,5,33},{315,2,5,34},{317,2,5,40},
    {319,2,5,41},{321,2,5,45},{323,2,5,46},{325,2,5,47},{292,1,7,87},{293,1,7,97},{294,1,7,89},{295,1,7,98},
    {296,1,7,70},{297,1,7,83},{298,1,7,2},{299,1,7,56},{300,1,7,11},{301,1,7,60},{302,1,7,18},{303,1,7,63},
    {304,1,7,23},{305,2,5,68},{307,2,5,82},{309,2,5,0},{311,2,5,55},{313,2,5,9},{315,2,5,59},{317,2,5,16},
    {319,2,5,62},{321,2,5,21},{323,2,5,64},{342,1,6,93},{344,1,6,99},{346,1,6,76},{348,1,6,85},{350,1,6,24},
    {352,1,6,65},{354,1,6,33},{356,1,6,48},{358,1,6,40},{360,1,6,51},{362,1,6,45},{364,1,6,53},{366,1,6,47},
    {327,1,8,100},{328,1,8,101},{329,1,8,102},{330,1,8,103},{331,1,8,89},{332,1,8,90},{333,1,8,70},{334,1,8,71},
    {335,1,8,2},{336,1,8,3},{337,1,8,11},{338,1,8,12},{339,1,8,18},{340,1,8,19},{341,1,8,23},{342,2,6,87},
    {344,2,6,88},{346,2,6,68},{348,2,6,69},{350,2,6,0},{352,2,6,1},{354,2,6,9},{356,2,6,10},{358,2,6,16},
    {360,2,6,17},{362,2,6,21},{364,2,6,22},{368,1,7,104},{369,1,7,105},{370,1,7,93},{371,1,7,94},{372,1,7,76},
    {373,1,7,77},{374,1,7,24},{375,1,7,25},{376,1,7,33},{377,1,7,34},{378,1,7,40},{379,1,7,41},{380,1,7,45},
    {381,1,7,46},{382,1,7,47},{368,1,7,100},{369,1,7,106},{370,1,7,87},{371,1,7,97},{372,1,7,68},{373,1,7,82},
    {374,1,7,0},{375,1,7,55},{376,1,7,9},{377,1,7,59},{378,1,7,16},{379,1,7,62},{380,1,7,21},{381,1,7,64},
    {383,1,8,107},{384,1,8,108},{385,1,8,100},{386,1,8,101},{387,1,8,87},{388,1,8,88},{389,1,8,68},{390,1,8,69},
    {391,1,8,0},{392,1,8,1},{393,1,8,9},{394,1,8,10},{395,1,8,16},{396,1,8,17},{397,1,8,21},{398,1,8,22},
    {110,1,8,76},{111,1,8,85},{112,1,8,78},{113,1,8,86},{114,1,8,80},{115,1,8,109},{116,1,8,110},{117,1,8,111},
    {118,1,8,30},{119,1,8,112},{120,1,8,32},{121,2,6,24},{123,2,6,65},{125,2,6,26},{127,2,6,66},{129,2,6,28},
    {131,2,6,67},{133,2,6,37},{135,2,6,50},{137,2,6,39},{139,3,4,33},{142,3,4,48},{145,3,4,35},{148,3,4,49},
    {151,3,4,42},{154,3,4,52},{157,3,4,44},{160,4,2,40},{164,4,2,51},{168,4,2,45},{172,4,2,53},{176,4,2,47},
    {230,1,8,93},{231,1,8,99},{232,1,8,95},{233,1,8,113},{234,1,8,114},{235,1,8,115},{236,1,8,80},{237,1,8,109},
    {238,1,8,28},{239,1,8,67},{240,1,8,37},{241,1,8,50},{242,1,8,39},{243,2,6,76},{245,2,6,85},{247,2,6,78},
    {249,2,6,86},{251,2,6,26},{253,2,6,66},{255,2,6,35},{257,2,6,49},{259,2,6,42},{261,2,6,52},{263,2,6,44},
    {265,3,4,24},{268,3,4,65},{271,3,4,33},{274,3,4,48},{277,3,4,40},{280,3,4,51},{283,3,4,45},{286,3,4,53},
    {289,3,4,47},{327,1,8,104},{328,1,8,116},{329,1,8,117},{330,1,8,118},{331,1,8,95},{332,1,8,113},{333,1,8,78},
    {334,1,8,86},{335,1,8,26},{336,1,8,66},{337,1,8,35},{338,1,8,49},{339,1,8,42},{340,1,8,52},{341,1,8,44},
    {342,2,6,93},{344,2,6,99},{346,2,6,76},{348,2,6,85},{350,2,6,24},{352,2,6,65},{354,2,6,33},{356,2,6,48},
    {358,2,6,40},{360,2,6,51},{362,2,6,45},{364,2,6,53},{366,2,6,47},{383,1,8,119},{384,1,8,120},{385,1,8,104},
    {386,1,8,116},{387,1,8,93},{388,1,8,99},{389,1,8,76},{390,1,8,85},{391,1,8,24},{392,1,8,65},{393,1,8,33},
    {394,1,8,48},{395,1,8,40},{396,1,8,51},{397,1,8,45},{398,1,8,53},{399,1,8,47},
};
static const int32_t phase_current_rows_ends[] = {
    2, 5, 8, 11, 14, 17, 20, 22, 24, 25, 26, 27, 28, 29, 30, 31, 32,
};
static const aoup_term phase_current_rows[] = {
    {0,1,0,0},{1,1,1,1},{2,1,1,2},{2,1,0,3},{3,1,1,4},{4,1,1,1},{4,1,0,5},{5,1,1,6},{6,1,1,4},{6,1,0,7},
    {7,1,1,8},{8,1,1,6},{8,1,0,9},{9,1,1,10},{10,1,1,8},{10,1,0,11},{11,1,1,12},{12,1,1,10},{12,1,0,13},
    {13,1,1,14},{14,1,1,12},{14,1,0,15},{15,1,1,14},{15,1,0,16},{16,1,0,1},{17,1,0,17},{18,1,0,6},{19,1,0,18},
    {20,1,0,10},{21,1,0,19},{22,1,0,14},{23,1,0,20},
};
static const double phase_current_mixing[] = {
    1.0, 2.0, 1.4142135623730951, 5.656854249492381, 2.8284271247461903, 16.97056274847714, 6.928203230275509,
    55.42562584220407, 19.595917942265423, 195.95917942265424, 61.96773353931867, 743.612802471824, 214.66252583997982,
    3005.2753617597173, 803.1936254727125, 3212.77450189085, -2.0, -5.656854249492381, -16.97056274847714,
    -55.42562584220407, -195.95917942265424, -743.612802471824, -3005.2753617597173, -12851.0980075634,
};

/* density_steep. A term is {first, count, power, source}: see aoup_term. */
static const int32_t density_steep_profiles_ends[] = {
    43,
};
static const aoup_term density_steep_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,2,6,4},{6,2,6,5},{8,2,6,6},{10,3,4,7},{13,3,4,8},{16,4,2,9},
    {20,4,2,10},{24,4,2,11},{28,4,2,12},{32,4,2,13},{36,4,2,14},{40,4,2,15},{44,4,2,16},{48,4,2,17},{52,4,2,18},
    {56,4,2,19},{60,4,2,20},{64,4,2,21},{68,4,2,22},{72,4,2,23},{76,4,2,24},{80,4,2,25},{84,4,2,26},{88,4,2,27},
    {92,4,2,28},{96,4,2,29},{100,4,2,30},{104,4,2,31},{108,4,2,32},{112,4,2,33},{116,4,2,34},{120,4,2,35},
    {124,4,2,36},{128,4,2,37},{132,4,2,38},{136,4,2,39},{140,4,2,40},{144,5,0,41},{149,5,0,42},
};
static const int32_t density_steep_rows_ends[] = {
    1,
};
static const aoup_term density_steep_rows[] = {
    {0,1,0,0},
};
static const double density_steep_mixing[] = {
    1.0,
};

/* polarization_steep. A term is {first, count, power, source}: see aoup_term. */
static const int32_t polarization_steep_profiles_ends[] = {
    42,
};
static const aoup_term polarization_steep_profiles[] = {
    {154,1,7,0},{155,1,7,1},{156,1,7,2},{157,1,7,3},{158,2,5,4},{160,2,5,5},{162,2,5,6},{164,3,3,7},{167,3,3,8},
    {170,4,1,9},{174,4,1,10},{178,4,1,11},{182,4,1,12},{186,4,1,13},{190,4,1,14},{194,4,1,15},{198,4,1,16},
    {202,4,1,17},{206,4,1,18},{210,4,1,19},{214,4,1,20},{218,4,1,21},{222,4,1,22},{226,4,1,23},{230,4,1,24},
    {234,4,1,25},{238,4,1,26},{242,4,1,27},{246,4,1,28},{250,4,1,29},{254,4,1,30},{258,4,1,31},{262,4,1,32},
    {266,4,1,33},{270,4,1,34},{274,4,1,35},{278,4,1,36},{282,4,1,37},{286,4,1,38},{290,4,1,39},{294,4,1,40},
    {298,4,1,41},
};
static const int32_t polarization_steep_rows_ends[] = {
    1,
};
static const aoup_term polarization_steep_rows[] = {
    {0,1,0,0},
};
static const double polarization_steep_mixing[] = {
    1.0,
};

/* distribution_steep. A term is {first, count, power, source}: see aoup_term. */
static const int32_t distribution_steep_profiles_ends[] = {
    43, 85, 131, 175, 222, 265, 310, 349, 389,
};
static const aoup_term distribution_steep_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,2,6,4},{6,2,6,5},{8,2,6,6},{10,3,4,7},{13,3,4,8},{16,4,2,9},
    {20,4,2,10},{24,4,2,11},{28,4,2,12},{32,4,2,13},{36,4,2,14},{40,4,2,15},{44,4,2,16},{48,4,2,17},{52,4,2,18},
    {56,4,2,19},{60,4,2,20},{64,4,2,21},{68,4,2,22},{72,4,2,23},{76,4,2,24},{80,4,2,25},{84,4,2,26},{88,4,2,27},
    {92,4,2,28},{96,4,2,29},{100,4,2,30},{104,4,2,31},{108,4,2,32},{112,4,2,33},{116,4,2,34},{120,4,2,35},
    {124,4,2,36},{128,4,2,37},{132,4,2,38},{136,4,2,39},{140,4,2,40},{144,5,0,41},{149,5,0,42},{154,1,7,43},
    {155,1,7,44},{156,1,7,45},{157,1,7,46},{158,2,5,47},{160,2,5,48},{162,2,5,49},{164,3,3,50},{167,3,3,51},
    {170,4,1,52},{174,4,1,10},{178,4,1,11},{182,4,1,12},{186,4,1,13},{190,4,1,14},{194,4,1,15},{198,4,1,16},
    {202,4,1,17},{206,4,1,18},{210,4,1,19},{214,4,1,20},{218,4,1,21},{222,4,1,22},{226,4,1,23},{230,4,1,24},
    {234,4,1,25},{238,4,1,26},{242,4,1,27},{246,4,1,28},{250,4,1,29},{254,4,1,30},{258,4,1,31},{262,4,1,32},
    {266,4,1,33},{270,4,1,34},{274,4,1,35},{278,4,1,36},{282,4,1,37},{286,4,1,38},{290,4,1,39},{294,4,1,40},
    {298,4,1,41},{302,1,8,53},{303,1,8,54},{304,1,8,55},{305,1,8,56},{306,1,8,3},{307,2,6,0},{309,2,6,1},
    {311,2,6,2},{313,2,6,6},{315,3,4,4},{318,3,4,5},{321,3,4,8},{324,4,2,7},{328,4,2,9},{332,4,2,10},
    {336,4,2,11},{340,4,2,12},{344,4,2,13},{348,4,2,14},{352,4,2,15},{356,4,2,16},{360,4,2,17},{364,4,2,18},
    {368,4,2,19},{372,4,2,20},{376,4,2,21},{380,4,2,22},{384,4,2,23},{388,4,2,24},{392,4,2,25},{396,4,2,26},
    {400,4,2,27},{404,4,2,28},{408,4,2,29},{412,4,2,30},{416,4,2,31},{420,4,2,32},{424,4,2,33},{428,4,2,34},
    {432,4,2,35},{436,4,2,36},{440,4,2,37},{444,4,2,38},{448,4,2,39},{452,4,2,40},{456,4,2,41},{460,1,7,57},
    {461,1,7,58},{462,1,7,59},{463,1,7,45},{464,1,7,49},{465,2,5,43},{467,2,5,44},{469,2,5,48},{471,2,5,51},
    {473,3,3,47},{476,3,3,50},{479,3,3,52},{482,3,3,10},{485,3,3,11},{488,3,3,12},{491,3,3,13},{494,3,3,14},
    {497,3,3,15},{500,3,3,16},{503,3,3,17},{506,3,3,18},{509,3,3,19},{512,3,3,20},{515,3,3,21},{518,3,3,22},
    {521,3,3,23},{524,3,3,24},{527,3,3,25},{530,3,3,26},{533,3,3,27},{536,3,3,28},{539,3,3,29},{542,3,3,30},
    {545,3,3,31},{548,3,3,32},{551,3,3,33},{554,3,3,34},{557,3,3,35},{560,3,3,36},{563,3,3,37},{566,3,3,38},
    {569,3,3,39},{572,3,3,40},{575,3,3,41},{578,1,8,60},{579,1,8,61},{580,1,8,62},{581,1,8,55},{582,1,8,2},
    {583,1,8,6},{584,2,6,53},{586,2,6,54},{588,2,6,1},{590,2,6,5},{592,2,6,8},{594,3,4,0},{597,3,4,4},
    {600,3,4,7},{603,3,4,9},{606,3,4,10},{609,3,4,11},{612,3,4,12},{615,3,4,13},{618,3,4,14},{621,3,4,15},
    {624,3,4,16},{627,3,4,17},{630,3,4,18},{633,3,4,19},{636,3,4,20},{639,3,4,21},{642,3,4,22},{645,3,4,23},
    {648,3,4,24},{651,3,4,25},{654,3,4,26},{657,3,4,27},{660,3,4,28},{663,3,4,29},{666,3,4,30},{669,3,4,31},
    {672,3,4,32},{675,3,4,33},{678,3,4,34},{681,3,4,35},{684,3,4,36},{687,3,4,37},{690,3,4,38},{693,3,4,39},
    {696,3,4,40},{699,3,4,41},{702,1,7,63},{703,1,7,64},{704,1,7,58},{705,1,7,44},{706,1,7,48},{707,1,7,51},
    {708,2,5,57},{710,2,5,43},{712,2,5,47},{714,2,5,50},{716,2,5,52},{718,2,5,10},{720,2,5,11},{722,2,5,12},
    {724,2,5,13},{726,2,5,14},{728,2,5,15},{730,2,5,16},{732,2,5,17},{734,2,5,18},{736,2,5,19},{738,2,5,20},
    {740,2,5,21},{742,2,5,22},{744,2,5,23},{746,2,5,24},{748,2,5,25},{750,2,5,26},{752,2,5,27},{754,2,5,28},
    {756,2,5,29},{758,2,5,30},{760,2,5,31},{762,2,5,32},{764,2,5,33},{766,2,5,34},{768,2,5,35},{770,2,5,36},
    {772,2,5,37},{774,2,5,38},{776,2,5,39},{778,2,5,40},{780,2,5,41},{782,1,8,65},{783,1,8,66},{784,1,8,61},
    {785,1,8,54},{786,1,8,1},{787,1,8,5},{788,1,8,8},{789,2,6,60},{791,2,6,53},{793,2,6,0},{795,2,6,4},
    {797,2,6,7},{799,2,6,9},{801,2,6,10},{803,2,6,11},{805,2,6,12},{807,2,6,13},{809,2,6,14},{811,2,6,15},
    {813,2,6,16},{815,2,6,17},{817,2,6,18},{819,2,6,19},{821,2,6,20},{823,2,6,21},{825,2,6,22},{827,2,6,23},
    {829,2,6,24},{831,2,6,25},{833,2,6,26},{835,2,6,27},{837,2,6,28},{839,2,6,29},{841,2,6,30},{843,2,6,31},
    {845,2,6,32},{847,2,6,33},{849,2,6,34},{851,2,6,35},{853,2,6,36},{855,2,6,37},{857,2,6,38},{859,2,6,39},
    {861,2,6,40},{863,2,6,41},{865,1,7,67},{866,1,7,63},{867,1,7,57},{868,1,7,43},{869,1,7,47},{870,1,7,50},
    {871,1,7,52},{872,1,7,10},{873,1,7,11},{874,1,7,12},{875,1,7,13},{876,1,7,14},{877,1,7,15},{878,1,7,16},
    {879,1,7,17},{880,1,7,18},{881,1,7,19},{882,1,7,20},{883,1,7,21},{884,1,7,22},{885,1,7,23},{886,1,7,24},
    {887,1,7,25},{888,1,7,26},{889,1,7,27},{890,1,7,28},{891,1,7,29},{892,1,7,30},{893,1,7,31},{894,1,7,32},
    {895,1,7,33},{896,1,7,34},{897,1,7,35},{898,1,7,36},{899,1,7,37},{900,1,7,38},{901,1,7,39},{902,1,7,40},
    {903,1,7,41},{904,1,8,68},{905,1,8,65},{906,1,8,60},{907,1,8,53},{908,1,8,0},{909,1,8,4},{910,1,8,7},
    {911,1,8,9},{912,1,8,10},{913,1,8,11},{914,1,8,12},{915,1,8,13},{916,1,8,14},{917,1,8,15},{918,1,8,16},
    {919,1,8,17},{920,1,8,18},{921,1,8,19},{922,1,8,20},{923,1,8,21},{924,1,8,22},{925,1,8,23},{926,1,8,24},
    {927,1,8,25},{928,1,8,26},{929,1,8,27},{930,1,8,28},{931,1,8,29},{932,1,8,30},{933,1,8,31},{934,1,8,32},
    {935,1,8,33},{936,1,8,34},{937,1,8,35},{938,1,8,36},{939,1,8,37},{940,1,8,38},{941,1,8,39},{942,1,8,40},
    {943,1,8,41},
};
static const int32_t distribution_steep_rows_ends[] = {
    1, 2, 3, 4, 5, 6, 7, 8, 9,
};
static const aoup_term distribution_steep_rows[] = {
    {0,1,0,0},{1,1,0,1},{2,1,0,2},{3,1,0,3},{4,1,0,4},{5,1,0,5},{6,1,0,6},{7,1,0,7},{8,1,0,8},
};
static const double distribution_steep_mixing[] = {
    1.0, 1.4142135623730951, 2.8284271247461903, 6.928203230275509, 19.595917942265423, 61.96773353931867,
    214.66252583997982, 803.1936254727125, 3212.77450189085,
};

/* phase_current_steep. A term is {first, count, power, source}: see aoup_term. */
static const int32_t phase_current_steep_profiles_ends[] = {
    41, 83, 122, 163, 204, 249, 293, 336, 377, 423, 466, 508, 546, 590, 629, 667, 706, 752, 799, 844, 884,
};
static const aoup_term phase_current_steep_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,2,6,4},{6,2,6,5},{8,2,6,6},{10,3,4,7},{13,3,4,8},{16,4,2,9},
    {20,4,2,10},{24,4,2,11},{28,4,2,12},{32,4,2,13},{36,4,2,14},{40,4,2,15},{44,4,2,16},{48,4,2,17},{52,4,2,18},
    {56,4,2,19},{60,4,2,20},{64,4,2,21},{68,4,2,22},{72,4,2,23},{76,4,2,24},{80,4,2,25},{84,4,2,26},{88,4,2,27},
    {92,4,2,28},{96,4,2,29},{100,4,2,30},{104,4,2,31},{108,4,2,32},{112,4,2,33},{116,4,2,34},{120,4,2,35},
    {124,4,2,36},{128,4,2,37},{132,4,2,38},{136,4,2,39},{140,4,2,40},{154,1,7,41},{155,1,7,42},{156,1,7,43},
    {157,1,7,44},{158,2,5,45},{160,2,5,46},{162,2,5,47},{164,3,3,48},{167,3,3,49},{170,4,1,50},{174,4,1,51},
    {178,4,1,52},{182,4,1,53},{186,4,1,54},{190,4,1,55},{194,4,1,56},{198,4,1,57},{202,4,1,58},{206,4,1,59},
    {210,4,1,60},{214,4,1,61},{218,4,1,62},{222,4,1,63},{226,4,1,64},{230,4,1,65},{234,4,1,66},{238,4,1,67},
    {242,4,1,68},{246,4,1,69},{250,4,1,70},{254,4,1,71},{258,4,1,72},{262,4,1,73},{266,4,1,74},{270,4,1,75},
    {274,4,1,76},{278,4,1,77},{282,4,1,78},{286,4,1,79},{290,4,1,80},{294,4,1,81},{298,4,1,82},{4,1,6,83},
    {6,1,6,84},{8,1,6,85},{10,2,4,86},{13,2,4,87},{16,3,2,88},{20,3,2,51},{24,3,2,52},{28,3,2,53},{32,3,2,54},
    {36,3,2,55},{40,3,2,56},{44,3,2,57},{48,3,2,58},{52,3,2,59},{56,3,2,60},{60,3,2,61},{64,3,2,62},{68,3,2,63},
    {72,3,2,64},{76,3,2,65},{80,3,2,66},{84,3,2,67},{88,3,2,68},{92,3,2,69},{96,3,2,70},{100,3,2,71},
    {104,3,2,72},{108,3,2,73},{112,3,2,74},{116,3,2,75},{120,3,2,76},{124,3,2,77},{128,3,2,78},{132,3,2,79},
    {136,3,2,80},{140,3,2,81},{144,4,0,82},{149,4,0,89},{154,1,7,90},{155,1,7,91},{156,1,7,92},{157,1,7,93},
    {158,2,5,94},{160,2,5,95},{162,2,5,96},{164,3,3,97},{167,3,3,98},{170,4,1,99},{174,4,1,10},{178,4,1,11},
    {182,4,1,12},{186,4,1,13},{190,4,1,14},{194,4,1,15},{198,4,1,16},{202,4,1,17},{206,4,1,18},{210,4,1,19},
    {214,4,1,20},{218,4,1,21},{222,4,1,22},{226,4,1,23},{230,4,1,24},{234,4,1,25},{238,4,1,26},{242,4,1,27},
    {246,4,1,28},{250,4,1,29},{254,4,1,30},{258,4,1,31},{262,4,1,32},{266,4,1,33},{270,4,1,34},{274,4,1,35},
    {278,4,1,36},{282,4,1,37},{286,4,1,38},{290,4,1,39},{294,4,1,40},{307,1,6,100},{309,1,6,101},{311,1,6,102},
    {313,1,6,85},{315,2,4,83},{318,2,4,84},{321,2,4,87},{324,3,2,86},{328,3,2,88},{332,3,2,51},{336,3,2,52},
    {340,3,2,53},{344,3,2,54},{348,3,2,55},{352,3,2,56},{356,3,2,57},{360,3,2,58},{364,3,2,59},{368,3,2,60},
    {372,3,2,61},{376,3,2,62},{380,3,2,63},{384,3,2,64},{388,3,2,65},{392,3,2,66},{396,3,2,67},{400,3,2,68},
    {404,3,2,69},{408,3,2,70},{412,3,2,71},{416,3,2,72},{420,3,2,73},{424,3,2,74},{428,3,2,75},{432,3,2,76},
    {436,3,2,77},{440,3,2,78},{444,3,2,79},{448,3,2,80},{452,3,2,81},{456,3,2,82},{302,1,8,103},{303,1,8,104},
    {304,1,8,105},{305,1,8,106},{306,1,8,3},{307,2,6,0},{309,2,6,1},{311,2,6,2},{313,2,6,6},{315,3,4,4},
    {318,3,4,5},{321,3,4,8},{324,4,2,7},{328,4,2,9},{332,4,2,10},{336,4,2,11},{340,4,2,12},{344,4,2,13},
    {348,4,2,14},{352,4,2,15},{356,4,2,16},{360,4,2,17},{364,4,2,18},{368,4,2,19},{372,4,2,20},{376,4,2,21},
    {380,4,2,22},{384,4,2,23},{388,4,2,24},{392,4,2,25},{396,4,2,26},{400,4,2,27},{404,4,2,28},{408,4,2,29},
    {412,4,2,30},{416,4,2,31},{420,4,2,32},{424,4,2,33},{428,4,2,34},{432,4,2,35},{436,4,2,36},{440,4,2,37},
    {444,4,2,38},{448,4,2,39},{452,4,2,40},{460,1,7,107},{461,1,7,108},{462,1,7,109},{463,1,7,43},{464,1,7,47},
    {465,2,5,41},{467,2,5,42},{469,2,5,46},{471,2,5,49},{473,3,3,45},{476,3,3,48},{479,3,3,50},{482,3,3,51},
    {485,3,3,52},{488,3,3,53},{491,3,3,54},{494,3,3,55},{497,3,3,56},{500,3,3,57},{503,3,3,58},{506,3,3,59},
    {509,3,3,60},{512,3,3,61},{515,3,3,62},{518,3,3,63},{521,3,3,64},{524,3,3,65},{527,3,3,66},{530,3,3,67},
    {533,3,3,68},{536,3,3,69},{539,3,3,70},{542,3,3,71},{545,3,3,72},{548,3,3,73},{551,3,3,74},{554,3,3,75},
    {557,3,3,76},{560,3,3,77},{563,3,3,78},{566,3,3,79},{569,3,3,80},{572,3,3,81},{575,3,3,82},{460,1,7,110},
    {461,1,7,111},{462,1,7,112},{463,1,7,92},{464,1,7,96},{465,2,5,90},{467,2,5,91},{469,2,5,95},{471,2,5,98},
    {473,3,3,94},{476,3,3,97},{479,3,3,99},{482,3,3,10},{485,3,3,11},{488,3,3,12},{491,3,3,13},{494,3,3,14},
    {497,3,3,15},{500,3,3,16},{503,3,3,17},{506,3,3,18},{509,3,3,19},{512,3,3,20},{515,3,3,21},{518,3,3,22},
    {521,3,3,23},{524,3,3,24},{527,3,3,25},{530,3,3,26},{533,3,3,27},{536,3,3,28},{539,3,3,29},{542,3,3,30},
    {545,3,3,31},{548,3,3,32},{551,3,3,33},{554,3,3,34},{557,3,3,35},{560,3,3,36},{563,3,3,37},{566,3,3,38},
    {569,3,3,39},{572,3,3,40},{584,1,6,113},{586,1,6,114},{588,1,6,101},{590,1,6,84},{592,1,6,87},{594,2,4,100},
    {597,2,4,83},{600,2,4,86},{603,2,4,88},{606,2,4,51},{609,2,4,52},{612,2,4,53},{615,2,4,54},{618,2,4,55},
    {621,2,4,56},{624,2,4,57},{627,2,4,58},{630,2,4,59},{633,2,4,60},{636,2,4,61},{639,2,4,62},{642,2,4,63},
    {645,2,4,64},{648,2,4,65},{651,2,4,66},{654,2,4,67},{657,2,4,68},{660,2,4,69},{663,2,4,70},{666,2,4,71},
    {669,2,4,72},{672,2,4,73},{675,2,4,74},{678,2,4,75},{681,2,4,76},{684,2,4,77},{687,2,4,78},{690,2,4,79},
    {693,2,4,80},{696,2,4,81},{699,2,4,82},{578,1,8,115},{579,1,8,116},{580,1,8,117},{581,1,8,105},{582,1,8,2},
    {583,1,8,6},{584,2,6,103},{586,2,6,104},{588,2,6,1},{590,2,6,5},{592,2,6,8},{594,3,4,0},{597,3,4,4},
    {600,3,4,7},{603,3,4,9},{606,3,4,10},{609,3,4,11},{612,3,4,12},{615,3,4,13},{618,3,4,14},{621,3,4,15},
    {624,3,4,16},{627,3,4,17},{630,3,4,18},{633,3,4,19},{636,3,4,20},{639,3,4,21},{642,3,4,22},{645,3,4,23},
    {648,3,4,24},{651,3,4,25},{654,3,4,26},{657,3,4,27},{660,3,4,28},{663,3,4,29},{666,3,4,30},{669,3,4,31},
    {672,3,4,32},{675,3,4,33},{678,3,4,34},{681,3,4,35},{684,3,4,36},{687,3,4,37},{690,3,4,38},{693,3,4,39},
    {696,3,4,40},{702,1,7,118},{703,1,7,119},{704,1,7,108},{705,1,7,42},{706,1,7,46},{707,1,7,49},{708,2,5,107},
    {710,2,5,41},{712,2,5,45},{714,2,5,48},{716,2,5,50},{718,2,5,51},{720,2,5,52},{722,2,5,53},{724,2,5,54},
    {726,2,5,55},{728,2,5,56},{730,2,5,57},{732,2,5,58},{734,2,5,59},{736,2,5,60},{738,2,5,61},{740,2,5,62},
    {742,2,5,63},{744,2,5,64},{746,2,5,65},{748,2,5,66},{750,2,5,67},{752,2,5,68},{754,2,5,69},{756,2,5,70},
    {758,2,5,71},{760,2,5,72},{762,2,5,73},{764,2,5,74},{766,2,5,75},{768,2,5,76},{770,2,5,77},{772,2,5,78},
    {774,2,5,79},{776,2,5,80},{778,2,5,81},{780,2,5,82},{702,1,7,120},{703,1,7,121},{704,1,7,111},{705,1,7,91},
    {706,1,7,95},{707,1,7,98},{708,2,5,110},{710,2,5,90},{712,2,5,94},{714,2,5,97},{716,2,5,99},{718,2,5,10},
    {720,2,5,11},{722,2,5,12},{724,2,5,13},{726,2,5,14},{728,2,5,15},{730,2,5,16},{732,2,5,17},{734,2,5,18},
    {736,2,5,19},{738,2,5,20},{740,2,5,21},{742,2,5,22},{744,2,5,23},{746,2,5,24},{748,2,5,25},{750,2,5,26},
    {752,2,5,27},{754,2,5,28},{756,2,5,29},{758,2,5,30},{760,2,5,31},{762,2,5,32},{764,2,5,33},{766,2,5,34},
    {768,2,5,35},{770,2,5,36},{772,2,5,37},{774,2,5,38},{776,2,5,39},{778,2,5,40},{789,1,6,122},{791,1,6,113},
    {793,1,6,100},{795,1,6,83},{797,1,6,86},{799,1,6,88},{801,1,6,51},{803,1,6,52},{805,1,6,53},{807,1,6,54},
    {809,1,6,55},{811,1,6,56},{813,1,6,57},{815,1,6,58},{817,1,6,59},{819,1,6,60},{821,1,6,61},{823,1,6,62},
    {825,1,6,63},{827,1,6,64},{829,1,6,65},{831,1,6,66},{833,1,6,67},{835,1,6,68},{837,1,6,69},{839,1,6,70},
    {841,1,6,71},{843,1,6,72},{845,1,6,73},{847,1,6,74},{849,1,6,75},{851,1,6,76},{853,1,6,77},{855,1,6,78},
    {857,1,6,79},{859,1,6,80},{861,1,6,81},{863,1,6,82},{782,1,8,123},{783,1,8,124},{784,1,8,116},{785,1,8,104},
    {786,1,8,1},{787,1,8,5},{788,1,8,8},{789,2,6,115},{791,2,6,103},{793,2,6,0},{795,2,6,4},{797,2,6,7},
    {799,2,6,9},{801,2,6,10},{803,2,6,11},{805,2,6,12},{807,2,6,13},{809,2,6,14},{811,2,6,15},{813,2,6,16},
    {815,2,6,17},{817,2,6,18},{819,2,6,19},{821,2,6,20},{823,2,6,21},{825,2,6,22},{827,2,6,23},{829,2,6,24},
    {831,2,6,25},{833,2,6,26},{835,2,6,27},{837,2,6,28},{839,2,6,29},{841,2,6,30},{843,2,6,31},{845,2,6,32},
    {847,2,6,33},{849,2,6,34},{851,2,6,35},{853,2,6,36},{855,2,6,37},{857,2,6,38},{859,2,6,39},{861,2,6,40},
    {865,1,7,125},{866,1,7,118},{867,1,7,107},{868,1,7,41},{869,1,7,45},{870,1,7,48},{871,1,7,50},{872,1,7,51},
    {873,1,7,52},{874,1,7,53},{875,1,7,54},{876,1,7,55},{877,1,7,56},{878,1,7,57},{879,1,7,58},{880,1,7,59},
    {881,1,7,60},{882,1,7,61},{883,1,7,62},{884,1,7,63},{885,1,7,64},{886,1,7,65},{887,1,7,66},{888,1,7,67},
    {889,1,7,68},{890,1,7,69},{891,1,7,70},{892,1,7,71},{893,1,7,72},{894,1,7,73},{895,1,7,74},{896,1,7,75},
    {897,1,7,76},{898,1,7,77},{899,1,7,78},{900,1,7,79},{901,1,7,80},{902,1,7,81},{903,1,7,82},{865,1,7,126},
    {866,1,7,120},{867,1,7,110},{868,1,7,90},{869,1,7,94},{870,1,7,97},{871,1,7,99},{872,1,7,10},{873,1,7,11},
    {874,1,7,12},{875,1,7,13},{876,1,7,14},{877,1,7,15},{878,1,7,16},{879,1,7,17},{880,1,7,18},{881,1,7,19},
    {882,1,7,20},{883,1,7,21},{884,1,7,22},{885,1,7,23},{886,1,7,24},{887,1,7,25},{888,1,7,26},{889,1,7,27},
    {890,1,7,28},{891,1,7,29},{892,1,7,30},{893,1,7,31},{894,1,7,32},{895,1,7,33},{896,1,7,34},{897,1,7,35},
    {898,1,7,36},{899,1,7,37},{900,1,7,38},{901,1,7,39},{902,1,7,40},{904,1,8,127},{905,1,8,123},{906,1,8,115},
    {907,1,8,103},{908,1,8,0},{909,1,8,4},{910,1,8,7},{911,1,8,9},{912,1,8,10},{913,1,8,11},{914,1,8,12},
    {915,1,8,13},{916,1,8,14},{917,1,8,15},{918,1,8,16},{919,1,8,17},{920,1,8,18},{921,1,8,19},{922,1,8,20},
    {923,1,8,21},{924,1,8,22},{925,1,8,23},{926,1,8,24},{927,1,8,25},{928,1,8,26},{929,1,8,27},{930,1,8,28},
    {931,1,8,29},{932,1,8,30},{933,1,8,31},{934,1,8,32},{935,1,8,33},{936,1,8,34},{937,1,8,35},{938,1,8,36},
    {939,1,8,37},{940,1,8,38},{941,1,8,39},{942,1,8,40},{302,1,8,113},{303,1,8,114},{304,1,8,128},{305,1,8,129},
    {306,1,8,130},{307,2,6,100},{309,2,6,101},{311,2,6,102},{313,2,6,85},{315,3,4,83},{318,3,4,84},{321,3,4,87},
    {324,4,2,86},{328,4,2,88},{332,4,2,51},{336,4,2,52},{340,4,2,53},{344,4,2,54},{348,4,2,55},{352,4,2,56},
    {356,4,2,57},{360,4,2,58},{364,4,2,59},{368,4,2,60},{372,4,2,61},{376,4,2,62},{380,4,2,63},{384,4,2,64},
    {388,4,2,65},{392,4,2,66},{396,4,2,67},{400,4,2,68},{404,4,2,69},{408,4,2,70},{412,4,2,71},{416,4,2,72},
    {420,4,2,73},{424,4,2,74},{428,4,2,75},{432,4,2,76},{436,4,2,77},{440,4,2,78},{444,4,2,79},{448,4,2,80},
    {452,4,2,81},{456,4,2,82},{578,1,8,122},{579,1,8,131},{580,1,8,132},{581,1,8,128},{582,1,8,102},{583,1,8,85},
    {584,2,6,113},{586,2,6,114},{588,2,6,101},{590,2,6,84},{592,2,6,87},{594,3,4,100},{597,3,4,83},{600,3,4,86},
    {603,3,4,88},{606,3,4,51},{609,3,4,52},{612,3,4,53},{615,3,4,54},{618,3,4,55},{621,3,4,56},{624,3,4,57},
    {627,3,4,58},{630,3,4,59},{633,3,4,60},{636,3,4,61},{639,3,4,62},{642,3,4,63},{645,3,4,64},{648,3,4,65},
    {651,3,4,66},{654,3,4,67},{657,3,4,68},{660,3,4,69},{663,3,4,70},{666,3,4,71},{669,3,4,72},{672,3,4,73},
    {675,3,4,74},{678,3,4,75},{681,3,4,76},{684,3,4,77},{687,3,4,78},{690,3,4,79},{693,3,4,80},{696,3,4,81},
    {699,3,4,82},{782,1,8,133},{783,1,8,134},{784,1,8,131},{785,1,8,114},{786,1,8,101},{787,1,8,84},{788,1,8,87},
    {789,2,6,122},{791,2,6,113},{793,2,6,100},{795,2,6,83},{797,2,6,86},{799,2,6,88},{801,2,6,51},{803,2,6,52},
    {805,2,6,53},{807,2,6,54},{809,2,6,55},{811,2,6,56},{813,2,6,57},{815,2,6,58},{817,2,6,59},{819,2,6,60},
    {821,2,6,61},{823,2,6,62},{825,2,6,63},{827,2,6,64},{829,2,6,65},{831,2,6,66},{833,2,6,67},{835,2,6,68},
    {837,2,6,69},{839,2,6,70},{841,2,6,71},{843,2,6,72},{845,2,6,73},{847,2,6,74},{849,2,6,75},{851,2,6,76},
    {853,2,6,77},{855,2,6,78},{857,2,6,79},{859,2,6,80},{861,2,6,81},{863,2,6,82},{904,1,8,135},{905,1,8,133},
    {906,1,8,122},{907,1,8,113},{908,1,8,100},{909,1,8,83},{910,1,8,86},{911,1,8,88},{912,1,8,51},{913,1,8,52},
    {914,1,8,53},{915,1,8,54},{916,1,8,55},{917,1,8,56},{918,1,8,57},{919,1,8,58},{920,1,8,59},{921,1,8,60},
    {922,1,8,61},{923,1,8,62},{924,1,8,63},{925,1,8,64},{926,1,8,65},{927,1,8,66},{928,1,8,67},{929,1,8,68},
    {930,1,8,69},{931,1,8,70},{932,1,8,71},{933,1,8,72},{934,1,8,73},{935,1,8,74},{936,1,8,75},{937,1,8,76},
    {938,1,8,77},{939,1,8,78},{940,1,8,79},{941,1,8,80},{942,1,8,81},{943,1,8,82},
};
static const int32_t phase_current_steep_rows_ends[] = {
    2, 5, 8, 11, 14, 17, 20, 22, 24, 25, 26, 27, 28, 29, 30, 31, 32,
};
static const aoup_term phase_current_steep_rows[] = {
    {0,1,0,0},{1,1,1,1},{2,1,1,2},{2,1,0,3},{3,1,1,4},{4,1,1,1},{4,1,0,5},{5,1,1,6},{6,1,1,4},{6,1,0,7},
    {7,1,1,8},{8,1,1,6},{8,1,0,9},{9,1,1,10},{10,1,1,8},{10,1,0,11},{11,1,1,12},{12,1,1,10},{12,1,0,13},
    {13,1,1,14},{14,1,1,12},{14,1,0,15},{15,1,1,14},{15,1,0,16},{16,1,0,1},{17,1,0,17},{18,1,0,6},{19,1,0,18},
    {20,1,0,10},{21,1,0,19},{22,1,0,14},{23,1,0,20},
};
static const double phase_current_steep_mixing[] = {
    1.0, 2.0, 1.4142135623730951, 5.656854249492381, 2.8284271247461903, 16.97056274847714, 6.928203230275509,
    55.42562584220407, 19.595917942265423, 195.95917942265424, 61.96773353931867, 743.612802471824, 214.66252583997982,
    3005.2753617597173, 803.1936254727125, 3212.77450189085, -2.0, -5.656854249492381, -16.97056274847714,
    -55.42562584220407, -195.95917942265424, -743.612802471824, -3005.2753617597173, -12851.0980075634,
};

#define AOUP_KERNELS "two_ramps_basis.h"
#include "aoup_dispatch.h"

/* The gain and the loss in each step of the propulsion's polynomials. */
static const double recurrence[] = {
    1.4142135623730951, 0.0, 1.0, 0.7071067811865476, 0.816496580927726, 0.816496580927726, 0.7071067811865476,
    0.8660254037844386, 0.6324555320336759, 0.8944271909999159, 0.5773502691896257, 0.9128709291752769,
    0.5345224838248488, 0.9258200997725514, 0.5, 0.9354143466934853, 0.4714045207910317, 0.9428090415820634,
};

static const aoup_form density_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 22, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(density_kernel),
    .per_point_kernel = AOUP_EACH(density_per_point_kernel),
    .profiles = {.rows = 1, .ends = density_profiles_ends, .terms = density_profiles},
    .rows = {.rows = 1, .ends = density_rows_ends, .terms = density_rows}, .mixing = density_mixing,
};

static const aoup_form polarization_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 21, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(polarization_kernel),
    .per_point_kernel = AOUP_EACH(polarization_per_point_kernel),
    .profiles = {.rows = 1, .ends = polarization_profiles_ends, .terms = polarization_profiles},
    .rows = {.rows = 1, .ends = polarization_rows_ends, .terms = polarization_rows}, .mixing = polarization_mixing,
};

static const aoup_form current_form = {
    .solve = {{NULL}, {NULL}}, .fixed = NULL, .functions = 0, .basis = {NULL}, .sums = {NULL}, .per_point_sums = {NULL},
    .kernel = AOUP_EACH(current_kernel), .per_point_kernel = AOUP_EACH(current_per_point_kernel),
    .profiles = {.rows = 1, .ends = current_profiles_ends, .terms = current_profiles},
    .rows = {.rows = 1, .ends = current_rows_ends, .terms = current_rows}, .mixing = current_mixing,
};

static const aoup_form distribution_form = {
    .solve = {AOUP_EACH(solve_moments), AOUP_EACH(solve_other_modes)}, .fixed = NULL, .functions = 58,
    .basis = AOUP_EACH(distribution_basis), .sums = AOUP_EACH(distribution_sums),
    .per_point_sums = AOUP_EACH(distribution_per_point_sums), .kernel = {NULL}, .per_point_kernel = {NULL},
    .profiles = {.rows = 9, .ends = distribution_profiles_ends, .terms = distribution_profiles},
    .rows = {.rows = 9, .ends = distribution_rows_ends, .terms = distribution_rows}, .mixing = distribution_mixing,
};

static const aoup_form phase_current_form = {
    .solve = {AOUP_EACH(solve_moments), AOUP_EACH(solve_other_modes)}, .fixed = NULL, .functions = 121,
    .basis = AOUP_EACH(phase_current_basis), .sums = {NULL}, .per_point_sums = {NULL}, .kernel = {NULL},
    .per_point_kernel = {NULL},
    .profiles = {.rows = 21, .ends = phase_current_profiles_ends, .terms = phase_current_profiles},
    .rows = {.rows = 17, .ends = phase_current_rows_ends, .terms = phase_current_rows}, .mixing = phase_current_mixing,
};

static const aoup_form density_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), {NULL}}, .fixed = NULL, .functions = 44, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(density_steep_kernel),
    .per_point_kernel = AOUP_EACH(density_steep_per_point_kernel),
    .profiles = {.rows = 1, .ends = density_steep_profiles_ends, .terms = density_steep_profiles},
    .rows = {.rows = 1, .ends = density_steep_rows_ends, .terms = density_steep_rows}, .mixing = density_steep_mixing,
};

static const aoup_form polarization_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), {NULL}}, .fixed = NULL, .functions = 44, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(polarization_steep_kernel),
    .per_point_kernel = AOUP_EACH(polarization_steep_per_point_kernel),
    .profiles = {.rows = 1, .ends = polarization_steep_profiles_ends, .terms = polarization_steep_profiles},
    .rows = {.rows = 1, .ends = polarization_steep_rows_ends, .terms = polarization_steep_rows},
    .mixing = polarization_steep_mixing,
};

static const aoup_form distribution_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), AOUP_EACH(solve_other_modes_steep)}, .fixed = NULL, .functions = 69,
    .basis = AOUP_EACH(distribution_steep_basis), .sums = {NULL}, .per_point_sums = {NULL}, .kernel = {NULL},
    .per_point_kernel = {NULL},
    .profiles = {.rows = 9, .ends = distribution_steep_profiles_ends, .terms = distribution_steep_profiles},
    .rows = {.rows = 9, .ends = distribution_steep_rows_ends, .terms = distribution_steep_rows},
    .mixing = distribution_steep_mixing,
};

static const aoup_form phase_current_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), AOUP_EACH(solve_other_modes_steep)}, .fixed = NULL, .functions = 136,
    .basis = AOUP_EACH(phase_current_steep_basis), .sums = {NULL}, .per_point_sums = {NULL}, .kernel = {NULL},
    .per_point_kernel = {NULL},
    .profiles = {.rows = 21, .ends = phase_current_steep_profiles_ends, .terms = phase_current_steep_profiles},
    .rows = {.rows = 17, .ends = phase_current_steep_rows_ends, .terms = phase_current_steep_rows},
    .mixing = phase_current_steep_mixing,
};

/* The density over the reference density. A row's label is {order, p, s}: see aoup_row. */
static const aoup_row density_density_labels[] = {
    {0,0,0},
};
static const aoup_assembly density_assembly = {
    .axes = 1, .dimension = 1, .propulsions = 0, .orders = 1, .factors = 1, .outputs = 1, .quotient = 0, .hermite = 1,
    .laguerre = 1, .nonnegative = 0, .per_propulsion = 1.0,
    .polynomials = {{.recurrence = recurrence, .first = 0.5641895835477563, .of_angle = 0, .inner = 0.0, .outer = 0.0, .stall = 0.0}},
    .factor = {{.axis = 0, .count = 1, .rows = density_density_labels, .odd = 0, .tangential = 0}}, .component = {{0}},
};
static const aoup_field density_field = {
    .assembly = &density_assembly, .parameters = 3, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5, 0.5},
    .highest = {1.0, 1000000.0, 1000000.0}, .position = 2, .direction = -1, .mirrored = 1, .soft = 1, .steep_from = 5.0,
    .form = {&density_form, &density_steep_form}, .constants = 946, .profile_terms = 43, .row_terms = 1,
    .functions = 44, .stages = 7,
};

/* The integral of eta rho over the propulsion. A row's label is {order, p, s}: see aoup_row. */
static const aoup_row polarization_polarization_labels[] = {
    {0,0,0},
};
static const aoup_assembly polarization_assembly = {
    .axes = 1, .dimension = 1, .propulsions = 0, .orders = 1, .factors = 1, .outputs = 1, .quotient = 0, .hermite = 1,
    .laguerre = 1, .nonnegative = 0, .per_propulsion = 1.0,
    .polynomials = {{.recurrence = recurrence, .first = 0.5641895835477563, .of_angle = 0, .inner = 0.0, .outer = 0.0, .stall = 0.0}},
    .factor = {{.axis = 0, .count = 1, .rows = polarization_polarization_labels, .odd = 1, .tangential = 0}},
    .component = {{0}},
};
static const aoup_field polarization_field = {
    .assembly = &polarization_assembly, .parameters = 3, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5, 0.5},
    .highest = {1.0, 1000000.0, 1000000.0}, .position = 2, .direction = -1, .mirrored = 1, .soft = 1, .steep_from = 5.0,
    .form = {&polarization_form, &polarization_steep_form}, .constants = 946, .profile_terms = 42, .row_terms = 1,
    .functions = 44, .stages = 7,
};

/* The current in position, integrated over the propulsion. A row's label is {order, p, s}: see aoup_row. */
static const aoup_row current_current_labels[] = {
    {0,0,0},
};
static const aoup_assembly current_assembly = {
    .axes = 1, .dimension = 1, .propulsions = 0, .orders = 1, .factors = 1, .outputs = 1, .quotient = 0, .hermite = 1,
    .laguerre = 1, .nonnegative = 0, .per_propulsion = 1.0,
    .polynomials = {{.recurrence = recurrence, .first = 0.5641895835477563, .of_angle = 0, .inner = 0.0, .outer = 0.0, .stall = 0.0}},
    .factor = {{.axis = 0, .count = 1, .rows = current_current_labels, .odd = 1, .tangential = 0}}, .component = {{0}},
};
static const aoup_field current_field = {
    .assembly = &current_assembly, .parameters = 3, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5, 0.5},
    .highest = {1.0, 1000000.0, 1000000.0}, .position = 2, .direction = -1, .mirrored = 1, .soft = 1, .steep_from = 5.0,
    .form = {&current_form, NULL}, .constants = 946, .profile_terms = 0, .row_terms = 0, .functions = 0, .stages = 7,
};

/* The density in position and propulsion. A row's label is {order, p, s}: see aoup_row. */
static const aoup_row distribution_distribution_labels[] = {
    {0,0,0},{0,1,0},{0,2,0},{0,3,0},{0,4,0},{0,5,0},{0,6,0},{0,7,0},{0,8,0},
};
static const aoup_assembly distribution_assembly = {
    .axes = 1, .dimension = 1, .propulsions = 1, .orders = 1, .factors = 1, .outputs = 1, .quotient = 0, .hermite = 9,
    .laguerre = 1, .nonnegative = 0, .per_propulsion = 1.0,
    .polynomials = {{.recurrence = recurrence, .first = 0.5641895835477563, .of_angle = 0, .inner = 0.0, .outer = 0.0, .stall = 0.0}},
    .factor = {{.axis = 0, .count = 9, .rows = distribution_distribution_labels, .odd = 0, .tangential = 0}},
    .component = {{0}},
};
static const aoup_field distribution_field = {
    .assembly = &distribution_assembly, .parameters = 3, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5, 0.5},
    .highest = {1.0, 1000000.0, 1000000.0}, .position = 2, .direction = -1, .mirrored = 1, .soft = 1, .steep_from = 5.0,
    .form = {&distribution_form, &distribution_steep_form}, .constants = 946, .profile_terms = 389, .row_terms = 9,
    .functions = 69, .stages = 31,
};

/* The current's components in position, then those in propulsion. A row's label is {order, p, s}: see aoup_row. */
static const aoup_row phase_current_flow_labels[] = {
    {0,0,0},{0,1,0},{0,2,0},{0,3,0},{0,4,0},{0,5,0},{0,6,0},{0,7,0},{0,8,0},
};
static const aoup_row phase_current_turn_labels[] = {
    {0,0,0},{0,1,0},{0,2,0},{0,3,0},{0,4,0},{0,5,0},{0,6,0},{0,7,0},
};
static const aoup_assembly phase_current_assembly = {
    .axes = 1, .dimension = 1, .propulsions = 1, .orders = 1, .factors = 2, .outputs = 2, .quotient = 0, .hermite = 9,
    .laguerre = 1, .nonnegative = 0, .per_propulsion = 1.0,
    .polynomials = {{.recurrence = recurrence, .first = 0.5641895835477563, .of_angle = 0, .inner = 0.0, .outer = 0.0, .stall = 0.0}},
    .factor = {{.axis = 0, .count = 9, .rows = phase_current_flow_labels, .odd = 1, .tangential = 0}, {.axis = 0, .count = 8, .rows = phase_current_turn_labels, .odd = 1, .tangential = 0}},
    .component = {{0}, {1}},
};
static const aoup_field phase_current_field = {
    .assembly = &phase_current_assembly, .parameters = 3, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5, 0.5},
    .highest = {1.0, 1000000.0, 1000000.0}, .position = 2, .direction = -1, .mirrored = 1, .soft = 1, .steep_from = 5.0,
    .form = {&phase_current_form, &phase_current_steep_form}, .constants = 946, .profile_terms = 884, .row_terms = 32,
    .functions = 136, .stages = 52,
};

static const aoup_field *const aoup_fields[] = {
    &density_field,
    &polarization_field,
    &current_field,
    &distribution_field,
    &phase_current_field,
};

#include "aoup_closed_loop.h"
