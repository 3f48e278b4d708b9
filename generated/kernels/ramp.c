/* Written by `aoup generate ramp --order 8`. Do not edit.
   The steady state of active particles at one ramp of force f at x < 0.
   aoup_closed_types.h says how these parts and those of ramp_basis.h make a field.

   The first orders, with lengths in lambda = sqrt(2 D tau):

   Here f is force.
   density, eps^0, free: 1
   density, eps^0, in the ramp: exp(f*x)
   density, eps^2, free: sqrt(2)*(4*f - 4*sqrt(f^2 + 8) + 8*sqrt(2))*exp(-sqrt(2)*x)/16
   density, eps^2, in the ramp: sqrt(2)*f*(f + sqrt(f^2 + 8))*exp(x*(f + sqrt(f^2 +
       8))/2)/(4*(sqrt(2) + 4/(f + sqrt(f^2 + 8)))) + (-f*x + f*(-f - sqrt(f^2 + 8) +
       2*sqrt(2))/4)*exp(f*x)
   polarization, eps^1, free: -2*f*exp(-sqrt(2)*x)/(sqrt(2)*f + sqrt(2)*sqrt(f^2 + 8) + 4)
   polarization, eps^1, in the ramp: -f*exp(f*x)/2 + sqrt(2)*f*exp(x*(f + sqrt(f^2 +
       8))/2)/(2*(sqrt(2) + 4/(f + sqrt(f^2 + 8))))

   The error budget. Rounding is relative to max(1, |value|). A proved bound is followed by what the
   constants, the exponentials and the other operations would each make of it alone.

   rounding, proved, current, eps <= 0.5: 0.0 (0.0, 0.0, 0.0)
   rounding, proved, current, eps <= 1.0: 0.0 (0.0, 0.0, 0.0)
   rounding, three times the measured, all fields, eps <= 0.5: 6e-13
   rounding, three times the measured, all fields, eps <= 1.0: 2e-10
   the density's distance from the steady state, measured, eps <= 0.1: 9.8e-12
   the density's distance from the steady state, measured, eps <= 0.25: 8.4e-08
   the density's distance from the steady state, measured, eps <= 0.5: 7.5e-05
   the density's distance from the steady state, measured, eps <= 1.0: 0.051
*/

#include "aoup_types.h"
#include "aoup_closed_types.h"

/* The weights c of the basis functions, mode by mode. "120: kind(j,k) eps^5" says that c[120],
   c[121], ... multiply eps^5, eps^7, ... times that function. The boundary is at r = R, and rate_j
   has the sign that makes level j decay away from it.
       constant(j,k) = 1
       exponential(j,k) = (r - R)^k exp(rate_j (r - R)) / k!
   They depend on the sizes. This is the layout of `series`:
   Mode m = 0
       0: ramp exponential(4,0) eps^8; 1: exponential(4,0) eps^8; 2: ramp exponential(3,1) eps^8;
       3: exponential(3,1) eps^8; 4: ramp exponential(2,2) eps^8; 5: exponential(2,2) eps^8;
       6: ramp exponential(1,3) eps^8; 7: exponential(1,3) eps^8; 8: ramp exponential(0,4) eps^8;
       9: ramp exponential(3,0) eps^6; 11: exponential(3,0) eps^6; 13: ramp exponential(2,1) eps^6;
       15: exponential(2,1) eps^6; 17: ramp exponential(1,2) eps^6; 19: exponential(1,2) eps^6;
       21: ramp exponential(0,3) eps^6; 23: ramp exponential(2,0) eps^4; 26: exponential(2,0) eps^4;
       29: ramp exponential(1,1) eps^4; 32: exponential(1,1) eps^4; 35: ramp exponential(0,2) eps^4;
       38: ramp exponential(1,0) eps^2; 42: exponential(1,0) eps^2; 46: ramp exponential(0,1) eps^2;
       50: ramp exponential(0,0) eps^0; 55: constant(0,0) eps^0;
   Mode m = 1
       56: ramp exponential(4,0) eps^7; 57: exponential(4,0) eps^7; 58: ramp exponential(3,1) eps^7;
       59: exponential(3,1) eps^7; 60: ramp exponential(2,2) eps^7; 61: exponential(2,2) eps^7;
       62: ramp exponential(1,3) eps^7; 63: exponential(1,3) eps^7; 64: ramp exponential(0,3) eps^7;
       65: ramp exponential(3,0) eps^5; 67: exponential(3,0) eps^5; 69: ramp exponential(2,1) eps^5;
       71: exponential(2,1) eps^5; 73: ramp exponential(1,2) eps^5; 75: exponential(1,2) eps^5;
       77: ramp exponential(0,2) eps^5; 79: ramp exponential(2,0) eps^3; 82: exponential(2,0) eps^3;
       85: ramp exponential(1,1) eps^3; 88: exponential(1,1) eps^3; 91: ramp exponential(0,1) eps^3;
       94: ramp exponential(1,0) eps^1; 98: exponential(1,0) eps^1; 102: ramp exponential(0,0) eps^1;
   Mode m = 2
       106: ramp exponential(5,0) eps^8; 107: exponential(5,0) eps^8; 108: ramp exponential(4,1) eps^8;
       109: exponential(4,1) eps^8; 110: ramp exponential(3,2) eps^8; 111: exponential(3,2) eps^8;
       112: ramp exponential(2,3) eps^8; 113: exponential(2,3) eps^8; 114: ramp exponential(1,3) eps^8;
       115: exponential(1,3) eps^8; 116: ramp exponential(0,3) eps^8; 117: ramp exponential(4,0) eps^6;
       119: exponential(4,0) eps^6; 121: ramp exponential(3,1) eps^6; 123: exponential(3,1) eps^6;
       125: ramp exponential(2,2) eps^6; 127: exponential(2,2) eps^6; 129: ramp exponential(1,2) eps^6;
       131: exponential(1,2) eps^6; 133: ramp exponential(0,2) eps^6; 135: ramp exponential(3,0) eps^4;
       138: exponential(3,0) eps^4; 141: ramp exponential(2,1) eps^4; 144: exponential(2,1) eps^4;
       147: ramp exponential(1,1) eps^4; 150: exponential(1,1) eps^4; 153: ramp exponential(0,1) eps^4;
       156: ramp exponential(2,0) eps^2; 160: exponential(2,0) eps^2; 164: ramp exponential(1,0) eps^2;
       168: exponential(1,0) eps^2; 172: ramp exponential(0,0) eps^2;
   Mode m = 3
       176: ramp exponential(5,0) eps^7; 177: exponential(5,0) eps^7; 178: ramp exponential(4,1) eps^7;
       179: exponential(4,1) eps^7; 180: ramp exponential(3,2) eps^7; 181: exponential(3,2) eps^7;
       182: ramp exponential(2,2) eps^7; 183: exponential(2,2) eps^7; 184: ramp exponential(1,2) eps^7;
       185: exponential(1,2) eps^7; 186: ramp exponential(0,2) eps^7; 187: ramp exponential(4,0) eps^5;
       189: exponential(4,0) eps^5; 191: ramp exponential(3,1) eps^5; 193: exponential(3,1) eps^5;
       195: ramp exponential(2,1) eps^5; 197: exponential(2,1) eps^5; 199: ramp exponential(1,1) eps^5;
       201: exponential(1,1) eps^5; 203: ramp exponential(0,1) eps^5; 205: ramp exponential(3,0) eps^3;
       208: exponential(3,0) eps^3; 211: ramp exponential(2,0) eps^3; 214: exponential(2,0) eps^3;
       217: ramp exponential(1,0) eps^3; 220: exponential(1,0) eps^3; 223: ramp exponential(0,0) eps^3;
   Mode m = 4
       226: ramp exponential(6,0) eps^8; 227: exponential(6,0) eps^8; 228: ramp exponential(5,1) eps^8;
       229: exponential(5,1) eps^8; 230: ramp exponential(4,2) eps^8; 231: exponential(4,2) eps^8;
       232: ramp exponential(3,2) eps^8; 233: exponential(3,2) eps^8; 234: ramp exponential(2,2) eps^8;
       235: exponential(2,2) eps^8; 236: ramp exponential(1,2) eps^8; 237: exponential(1,2) eps^8;
       238: ramp exponential(0,2) eps^8; 239: ramp exponential(5,0) eps^6; 241: exponential(5,0) eps^6;
       243: ramp exponential(4,1) eps^6; 245: exponential(4,1) eps^6; 247: ramp exponential(3,1) eps^6;
       249: exponential(3,1) eps^6; 251: ramp exponential(2,1) eps^6; 253: exponential(2,1) eps^6;
       255: ramp exponential(1,1) eps^6; 257: exponential(1,1) eps^6; 259: ramp exponential(0,1) eps^6;
       261: ramp exponential(4,0) eps^4; 264: exponential(4,0) eps^4; 267: ramp exponential(3,0) eps^4;
       270: exponential(3,0) eps^4; 273: ramp exponential(2,0) eps^4; 276: exponential(2,0) eps^4;
       279: ramp exponential(1,0) eps^4; 282: exponential(1,0) eps^4; 285: ramp exponential(0,0) eps^4;
   Mode m = 5
       288: ramp exponential(6,0) eps^7; 289: exponential(6,0) eps^7; 290: ramp exponential(5,1) eps^7;
       291: exponential(5,1) eps^7; 292: ramp exponential(4,1) eps^7; 293: exponential(4,1) eps^7;
       294: ramp exponential(3,1) eps^7; 295: exponential(3,1) eps^7; 296: ramp exponential(2,1) eps^7;
       297: exponential(2,1) eps^7; 298: ramp exponential(1,1) eps^7; 299: exponential(1,1) eps^7;
       300: ramp exponential(0,1) eps^7; 301: ramp exponential(5,0) eps^5; 303: exponential(5,0) eps^5;
       305: ramp exponential(4,0) eps^5; 307: exponential(4,0) eps^5; 309: ramp exponential(3,0) eps^5;
       311: exponential(3,0) eps^5; 313: ramp exponential(2,0) eps^5; 315: exponential(2,0) eps^5;
       317: ramp exponential(1,0) eps^5; 319: exponential(1,0) eps^5; 321: ramp exponential(0,0) eps^5;
   Mode m = 6
       323: ramp exponential(7,0) eps^8; 324: exponential(7,0) eps^8; 325: ramp exponential(6,1) eps^8;
       326: exponential(6,1) eps^8; 327: ramp exponential(5,1) eps^8; 328: exponential(5,1) eps^8;
       329: ramp exponential(4,1) eps^8; 330: exponential(4,1) eps^8; 331: ramp exponential(3,1) eps^8;
       332: exponential(3,1) eps^8; 333: ramp exponential(2,1) eps^8; 334: exponential(2,1) eps^8;
       335: ramp exponential(1,1) eps^8; 336: exponential(1,1) eps^8; 337: ramp exponential(0,1) eps^8;
       338: ramp exponential(6,0) eps^6; 340: exponential(6,0) eps^6; 342: ramp exponential(5,0) eps^6;
       344: exponential(5,0) eps^6; 346: ramp exponential(4,0) eps^6; 348: exponential(4,0) eps^6;
       350: ramp exponential(3,0) eps^6; 352: exponential(3,0) eps^6; 354: ramp exponential(2,0) eps^6;
       356: exponential(2,0) eps^6; 358: ramp exponential(1,0) eps^6; 360: exponential(1,0) eps^6;
       362: ramp exponential(0,0) eps^6;
   Mode m = 7
       364: ramp exponential(7,0) eps^7; 365: exponential(7,0) eps^7; 366: ramp exponential(6,0) eps^7;
       367: exponential(6,0) eps^7; 368: ramp exponential(5,0) eps^7; 369: exponential(5,0) eps^7;
       370: ramp exponential(4,0) eps^7; 371: exponential(4,0) eps^7; 372: ramp exponential(3,0) eps^7;
       373: exponential(3,0) eps^7; 374: ramp exponential(2,0) eps^7; 375: exponential(2,0) eps^7;
       376: ramp exponential(1,0) eps^7; 377: exponential(1,0) eps^7; 378: ramp exponential(0,0) eps^7;
   Mode m = 8
       379: ramp exponential(8,0) eps^8; 380: exponential(8,0) eps^8; 381: ramp exponential(7,0) eps^8;
       382: exponential(7,0) eps^8; 383: ramp exponential(6,0) eps^8; 384: exponential(6,0) eps^8;
       385: ramp exponential(5,0) eps^8; 386: exponential(5,0) eps^8; 387: ramp exponential(4,0) eps^8;
       388: exponential(4,0) eps^8; 389: ramp exponential(3,0) eps^8; 390: exponential(3,0) eps^8;
       391: ramp exponential(2,0) eps^8; 392: exponential(2,0) eps^8; 393: ramp exponential(1,0) eps^8;
       394: exponential(1,0) eps^8; 395: ramp exponential(0,0) eps^8;
*/

/* The weights c of the basis functions, mode by mode. "120: kind(j,k) eps^5" says that c[120],
   c[121], ... multiply eps^5, eps^7, ... times that function. The boundary is at r = R, and rate_j
   has the sign that makes level j decay away from it.
       constant(j,k) = 1
       exponential(j,k) = (r - R)^k exp(rate_j (r - R)) / k!
       merged(j,k) = the k-th Taylor term, in the rate, about the wave of level j
   They depend on the sizes. This is the layout of `series_steep`:
   Mode m = 0
       0: exponential(4,0) eps^8; 1: exponential(3,1) eps^8; 2: exponential(2,2) eps^8; 3: exponential(1,3) eps^8;
       4: exponential(3,0) eps^6; 6: exponential(2,1) eps^6; 8: exponential(1,2) eps^6; 10: exponential(2,0) eps^4;
       13: exponential(1,1) eps^4; 16: exponential(1,0) eps^2; 20: ramp merged(0,31) eps^2; 24: ramp merged(0,30) eps^2;
       28: ramp merged(0,29) eps^2; 32: ramp merged(0,28) eps^2; 36: ramp merged(0,27) eps^2;
       40: ramp merged(0,26) eps^2; 44: ramp merged(0,25) eps^2; 48: ramp merged(0,24) eps^2;
       52: ramp merged(0,23) eps^2; 56: ramp merged(0,22) eps^2; 60: ramp merged(0,21) eps^2;
       64: ramp merged(0,20) eps^2; 68: ramp merged(0,19) eps^2; 72: ramp merged(0,18) eps^2;
       76: ramp merged(0,17) eps^2; 80: ramp merged(0,16) eps^2; 84: ramp merged(0,15) eps^2;
       88: ramp merged(0,14) eps^2; 92: ramp merged(0,13) eps^2; 96: ramp merged(0,12) eps^2;
       100: ramp merged(0,11) eps^2; 104: ramp merged(0,10) eps^2; 108: ramp merged(0,9) eps^2;
       112: ramp merged(0,8) eps^2; 116: ramp merged(0,7) eps^2; 120: ramp merged(0,6) eps^2;
       124: ramp merged(0,5) eps^2; 128: ramp merged(0,4) eps^2; 132: ramp merged(0,3) eps^2;
       136: ramp merged(0,2) eps^2; 140: ramp merged(0,1) eps^2; 144: ramp merged(0,0) eps^0; 149: constant(0,0) eps^0;
   Mode m = 1
       150: exponential(4,0) eps^7; 151: exponential(3,1) eps^7; 152: exponential(2,2) eps^7;
       153: exponential(1,3) eps^7; 154: exponential(3,0) eps^5; 156: exponential(2,1) eps^5;
       158: exponential(1,2) eps^5; 160: exponential(2,0) eps^3; 163: exponential(1,1) eps^3;
       166: exponential(1,0) eps^1; 170: ramp merged(0,31) eps^1; 174: ramp merged(0,30) eps^1;
       178: ramp merged(0,29) eps^1; 182: ramp merged(0,28) eps^1; 186: ramp merged(0,27) eps^1;
       190: ramp merged(0,26) eps^1; 194: ramp merged(0,25) eps^1; 198: ramp merged(0,24) eps^1;
       202: ramp merged(0,23) eps^1; 206: ramp merged(0,22) eps^1; 210: ramp merged(0,21) eps^1;
       214: ramp merged(0,20) eps^1; 218: ramp merged(0,19) eps^1; 222: ramp merged(0,18) eps^1;
       226: ramp merged(0,17) eps^1; 230: ramp merged(0,16) eps^1; 234: ramp merged(0,15) eps^1;
       238: ramp merged(0,14) eps^1; 242: ramp merged(0,13) eps^1; 246: ramp merged(0,12) eps^1;
       250: ramp merged(0,11) eps^1; 254: ramp merged(0,10) eps^1; 258: ramp merged(0,9) eps^1;
       262: ramp merged(0,8) eps^1; 266: ramp merged(0,7) eps^1; 270: ramp merged(0,6) eps^1;
       274: ramp merged(0,5) eps^1; 278: ramp merged(0,4) eps^1; 282: ramp merged(0,3) eps^1;
       286: ramp merged(0,2) eps^1; 290: ramp merged(0,1) eps^1; 294: ramp merged(0,0) eps^1;
   Mode m = 2
       298: exponential(5,0) eps^8; 299: exponential(4,1) eps^8; 300: exponential(3,2) eps^8;
       301: exponential(2,3) eps^8; 302: exponential(1,3) eps^8; 303: exponential(4,0) eps^6;
       305: exponential(3,1) eps^6; 307: exponential(2,2) eps^6; 309: exponential(1,2) eps^6;
       311: exponential(3,0) eps^4; 314: exponential(2,1) eps^4; 317: exponential(1,1) eps^4;
       320: exponential(2,0) eps^2; 324: exponential(1,0) eps^2; 328: ramp merged(0,31) eps^2;
       332: ramp merged(0,30) eps^2; 336: ramp merged(0,29) eps^2; 340: ramp merged(0,28) eps^2;
       344: ramp merged(0,27) eps^2; 348: ramp merged(0,26) eps^2; 352: ramp merged(0,25) eps^2;
       356: ramp merged(0,24) eps^2; 360: ramp merged(0,23) eps^2; 364: ramp merged(0,22) eps^2;
       368: ramp merged(0,21) eps^2; 372: ramp merged(0,20) eps^2; 376: ramp merged(0,19) eps^2;
       380: ramp merged(0,18) eps^2; 384: ramp merged(0,17) eps^2; 388: ramp merged(0,16) eps^2;
       392: ramp merged(0,15) eps^2; 396: ramp merged(0,14) eps^2; 400: ramp merged(0,13) eps^2;
       404: ramp merged(0,12) eps^2; 408: ramp merged(0,11) eps^2; 412: ramp merged(0,10) eps^2;
       416: ramp merged(0,9) eps^2; 420: ramp merged(0,8) eps^2; 424: ramp merged(0,7) eps^2;
       428: ramp merged(0,6) eps^2; 432: ramp merged(0,5) eps^2; 436: ramp merged(0,4) eps^2;
       440: ramp merged(0,3) eps^2; 444: ramp merged(0,2) eps^2; 448: ramp merged(0,1) eps^2;
       452: ramp merged(0,0) eps^2;
   Mode m = 3
       456: exponential(5,0) eps^7; 457: exponential(4,1) eps^7; 458: exponential(3,2) eps^7;
       459: exponential(2,2) eps^7; 460: exponential(1,2) eps^7; 461: exponential(4,0) eps^5;
       463: exponential(3,1) eps^5; 465: exponential(2,1) eps^5; 467: exponential(1,1) eps^5;
       469: exponential(3,0) eps^3; 472: exponential(2,0) eps^3; 475: exponential(1,0) eps^3;
       478: ramp merged(0,31) eps^3; 481: ramp merged(0,30) eps^3; 484: ramp merged(0,29) eps^3;
       487: ramp merged(0,28) eps^3; 490: ramp merged(0,27) eps^3; 493: ramp merged(0,26) eps^3;
       496: ramp merged(0,25) eps^3; 499: ramp merged(0,24) eps^3; 502: ramp merged(0,23) eps^3;
       505: ramp merged(0,22) eps^3; 508: ramp merged(0,21) eps^3; 511: ramp merged(0,20) eps^3;
       514: ramp merged(0,19) eps^3; 517: ramp merged(0,18) eps^3; 520: ramp merged(0,17) eps^3;
       523: ramp merged(0,16) eps^3; 526: ramp merged(0,15) eps^3; 529: ramp merged(0,14) eps^3;
       532: ramp merged(0,13) eps^3; 535: ramp merged(0,12) eps^3; 538: ramp merged(0,11) eps^3;
       541: ramp merged(0,10) eps^3; 544: ramp merged(0,9) eps^3; 547: ramp merged(0,8) eps^3;
       550: ramp merged(0,7) eps^3; 553: ramp merged(0,6) eps^3; 556: ramp merged(0,5) eps^3;
       559: ramp merged(0,4) eps^3; 562: ramp merged(0,3) eps^3; 565: ramp merged(0,2) eps^3;
       568: ramp merged(0,1) eps^3; 571: ramp merged(0,0) eps^3;
   Mode m = 4
       574: exponential(6,0) eps^8; 575: exponential(5,1) eps^8; 576: exponential(4,2) eps^8;
       577: exponential(3,2) eps^8; 578: exponential(2,2) eps^8; 579: exponential(1,2) eps^8;
       580: exponential(5,0) eps^6; 582: exponential(4,1) eps^6; 584: exponential(3,1) eps^6;
       586: exponential(2,1) eps^6; 588: exponential(1,1) eps^6; 590: exponential(4,0) eps^4;
       593: exponential(3,0) eps^4; 596: exponential(2,0) eps^4; 599: exponential(1,0) eps^4;
       602: ramp merged(0,31) eps^4; 605: ramp merged(0,30) eps^4; 608: ramp merged(0,29) eps^4;
       611: ramp merged(0,28) eps^4; 614: ramp merged(0,27) eps^4; 617: ramp merged(0,26) eps^4;
       620: ramp merged(0,25) eps^4; 623: ramp merged(0,24) eps^4; 626: ramp merged(0,23) eps^4;
       629: ramp merged(0,22) eps^4; 632: ramp merged(0,21) eps^4; 635: ramp merged(0,20) eps^4;
       638: ramp merged(0,19) eps^4; 641: ramp merged(0,18) eps^4; 644: ramp merged(0,17) eps^4;
       647: ramp merged(0,16) eps^4; 650: ramp merged(0,15) eps^4; 653: ramp merged(0,14) eps^4;
       656: ramp merged(0,13) eps^4; 659: ramp merged(0,12) eps^4; 662: ramp merged(0,11) eps^4;
       665: ramp merged(0,10) eps^4; 668: ramp merged(0,9) eps^4; 671: ramp merged(0,8) eps^4;
       674: ramp merged(0,7) eps^4; 677: ramp merged(0,6) eps^4; 680: ramp merged(0,5) eps^4;
       683: ramp merged(0,4) eps^4; 686: ramp merged(0,3) eps^4; 689: ramp merged(0,2) eps^4;
       692: ramp merged(0,1) eps^4; 695: ramp merged(0,0) eps^4;
   Mode m = 5
       698: exponential(6,0) eps^7; 699: exponential(5,1) eps^7; 700: exponential(4,1) eps^7;
       701: exponential(3,1) eps^7; 702: exponential(2,1) eps^7; 703: exponential(1,1) eps^7;
       704: exponential(5,0) eps^5; 706: exponential(4,0) eps^5; 708: exponential(3,0) eps^5;
       710: exponential(2,0) eps^5; 712: exponential(1,0) eps^5; 714: ramp merged(0,31) eps^5;
       716: ramp merged(0,30) eps^5; 718: ramp merged(0,29) eps^5; 720: ramp merged(0,28) eps^5;
       722: ramp merged(0,27) eps^5; 724: ramp merged(0,26) eps^5; 726: ramp merged(0,25) eps^5;
       728: ramp merged(0,24) eps^5; 730: ramp merged(0,23) eps^5; 732: ramp merged(0,22) eps^5;
       734: ramp merged(0,21) eps^5; 736: ramp merged(0,20) eps^5; 738: ramp merged(0,19) eps^5;
       740: ramp merged(0,18) eps^5; 742: ramp merged(0,17) eps^5; 744: ramp merged(0,16) eps^5;
       746: ramp merged(0,15) eps^5; 748: ramp merged(0,14) eps^5; 750: ramp merged(0,13) eps^5;
       752: ramp merged(0,12) eps^5; 754: ramp merged(0,11) eps^5; 756: ramp merged(0,10) eps^5;
       758: ramp merged(0,9) eps^5; 760: ramp merged(0,8) eps^5; 762: ramp merged(0,7) eps^5;
       764: ramp merged(0,6) eps^5; 766: ramp merged(0,5) eps^5; 768: ramp merged(0,4) eps^5;
       770: ramp merged(0,3) eps^5; 772: ramp merged(0,2) eps^5; 774: ramp merged(0,1) eps^5;
       776: ramp merged(0,0) eps^5;
   Mode m = 6
       778: exponential(7,0) eps^8; 779: exponential(6,1) eps^8; 780: exponential(5,1) eps^8;
       781: exponential(4,1) eps^8; 782: exponential(3,1) eps^8; 783: exponential(2,1) eps^8;
       784: exponential(1,1) eps^8; 785: exponential(6,0) eps^6; 787: exponential(5,0) eps^6;
       789: exponential(4,0) eps^6; 791: exponential(3,0) eps^6; 793: exponential(2,0) eps^6;
       795: exponential(1,0) eps^6; 797: ramp merged(0,31) eps^6; 799: ramp merged(0,30) eps^6;
       801: ramp merged(0,29) eps^6; 803: ramp merged(0,28) eps^6; 805: ramp merged(0,27) eps^6;
       807: ramp merged(0,26) eps^6; 809: ramp merged(0,25) eps^6; 811: ramp merged(0,24) eps^6;
       813: ramp merged(0,23) eps^6; 815: ramp merged(0,22) eps^6; 817: ramp merged(0,21) eps^6;
       819: ramp merged(0,20) eps^6; 821: ramp merged(0,19) eps^6; 823: ramp merged(0,18) eps^6;
       825: ramp merged(0,17) eps^6; 827: ramp merged(0,16) eps^6; 829: ramp merged(0,15) eps^6;
       831: ramp merged(0,14) eps^6; 833: ramp merged(0,13) eps^6; 835: ramp merged(0,12) eps^6;
       837: ramp merged(0,11) eps^6; 839: ramp merged(0,10) eps^6; 841: ramp merged(0,9) eps^6;
       843: ramp merged(0,8) eps^6; 845: ramp merged(0,7) eps^6; 847: ramp merged(0,6) eps^6;
       849: ramp merged(0,5) eps^6; 851: ramp merged(0,4) eps^6; 853: ramp merged(0,3) eps^6;
       855: ramp merged(0,2) eps^6; 857: ramp merged(0,1) eps^6; 859: ramp merged(0,0) eps^6;
   Mode m = 7
       861: exponential(7,0) eps^7; 862: exponential(6,0) eps^7; 863: exponential(5,0) eps^7;
       864: exponential(4,0) eps^7; 865: exponential(3,0) eps^7; 866: exponential(2,0) eps^7;
       867: exponential(1,0) eps^7; 868: ramp merged(0,31) eps^7; 869: ramp merged(0,30) eps^7;
       870: ramp merged(0,29) eps^7; 871: ramp merged(0,28) eps^7; 872: ramp merged(0,27) eps^7;
       873: ramp merged(0,26) eps^7; 874: ramp merged(0,25) eps^7; 875: ramp merged(0,24) eps^7;
       876: ramp merged(0,23) eps^7; 877: ramp merged(0,22) eps^7; 878: ramp merged(0,21) eps^7;
       879: ramp merged(0,20) eps^7; 880: ramp merged(0,19) eps^7; 881: ramp merged(0,18) eps^7;
       882: ramp merged(0,17) eps^7; 883: ramp merged(0,16) eps^7; 884: ramp merged(0,15) eps^7;
       885: ramp merged(0,14) eps^7; 886: ramp merged(0,13) eps^7; 887: ramp merged(0,12) eps^7;
       888: ramp merged(0,11) eps^7; 889: ramp merged(0,10) eps^7; 890: ramp merged(0,9) eps^7;
       891: ramp merged(0,8) eps^7; 892: ramp merged(0,7) eps^7; 893: ramp merged(0,6) eps^7;
       894: ramp merged(0,5) eps^7; 895: ramp merged(0,4) eps^7; 896: ramp merged(0,3) eps^7;
       897: ramp merged(0,2) eps^7; 898: ramp merged(0,1) eps^7; 899: ramp merged(0,0) eps^7;
   Mode m = 8
       900: exponential(8,0) eps^8; 901: exponential(7,0) eps^8; 902: exponential(6,0) eps^8;
       903: exponential(5,0) eps^8; 904: exponential(4,0) eps^8; 905: exponential(3,0) eps^8;
       906: exponential(2,0) eps^8; 907: exponential(1,0) eps^8; 908: ramp merged(0,31) eps^8;
       909: ramp merged(0,30) eps^8; 910: ramp merged(0,29) eps^8; 911: ramp merged(0,28) eps^8;
       912: ramp merged(0,27) eps^8; 913: ramp merged(0,26) eps^8; 914: ramp merged(0,25) eps^8;
       915: ramp merged(0,24) eps^8; 916: ramp merged(0,23) eps^8; 917: ramp merged(0,22) eps^8;
       918: ramp merged(0,21) eps^8; 919: ramp merged(0,20) eps^8; 920: ramp merged(0,19) eps^8;
       921: ramp merged(0,18) eps^8; 922: ramp merged(0,17) eps^8; 923: ramp merged(0,16) eps^8;
       924: ramp merged(0,15) eps^8; 925: ramp merged(0,14) eps^8; 926: ramp merged(0,13) eps^8;
       927: ramp merged(0,12) eps^8; 928: ramp merged(0,11) eps^8; 929: ramp merged(0,10) eps^8;
       930: ramp merged(0,9) eps^8; 931: ramp merged(0,8) eps^8; 932: ramp merged(0,7) eps^8;
       933: ramp merged(0,6) eps^8; 934: ramp merged(0,5) eps^8; 935: ramp merged(0,4) eps^8;
       936: ramp merged(0,3) eps^8; 937: ramp merged(0,2) eps^8; 938: ramp merged(0,1) eps^8;
       939: ramp merged(0,0) eps^8;
*/

/* density. A term is {first, count, power, source}: see aoup_term. */
static const int32_t density_profiles_ends[] = {
    26,
};
static const aoup_term density_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,1,8,4},{5,1,8,5},{6,1,8,6},{7,1,8,7},{8,1,8,8},{9,2,6,9},
    {11,2,6,10},{13,2,6,11},{15,2,6,12},{17,2,6,13},{19,2,6,14},{21,2,6,15},{23,3,4,16},{26,3,4,17},{29,3,4,18},
    {32,3,4,19},{35,3,4,20},{38,4,2,21},{42,4,2,22},{46,4,2,23},{50,5,0,24},{55,1,0,25},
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
    {56,1,7,0},{57,1,7,1},{58,1,7,2},{59,1,7,3},{60,1,7,4},{61,1,7,5},{62,1,7,6},{63,1,7,7},{64,1,7,8},
    {65,2,5,9},{67,2,5,10},{69,2,5,11},{71,2,5,12},{73,2,5,13},{75,2,5,14},{77,2,5,15},{79,3,3,16},{82,3,3,17},
    {85,3,3,18},{88,3,3,19},{91,3,3,20},{94,4,1,21},{98,4,1,22},{102,4,1,23},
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
    {32,3,4,19},{35,3,4,20},{38,4,2,21},{42,4,2,22},{46,4,2,23},{50,5,0,24},{55,1,0,25},{56,1,7,0},{57,1,7,1},
    {58,1,7,2},{59,1,7,3},{60,1,7,4},{61,1,7,5},{62,1,7,6},{63,1,7,7},{64,1,7,15},{65,2,5,9},{67,2,5,10},
    {69,2,5,11},{71,2,5,12},{73,2,5,13},{75,2,5,14},{77,2,5,20},{79,3,3,16},{82,3,3,17},{85,3,3,18},{88,3,3,19},
    {91,3,3,23},{94,4,1,21},{98,4,1,22},{102,4,1,24},{106,1,8,26},{107,1,8,27},{108,1,8,28},{109,1,8,29},
    {110,1,8,30},{111,1,8,31},{112,1,8,32},{113,1,8,33},{114,1,8,6},{115,1,8,7},{116,1,8,15},{117,2,6,0},
    {119,2,6,1},{121,2,6,2},{123,2,6,3},{125,2,6,4},{127,2,6,5},{129,2,6,13},{131,2,6,14},{133,2,6,20},
    {135,3,4,9},{138,3,4,10},{141,3,4,11},{144,3,4,12},{147,3,4,18},{150,3,4,19},{153,3,4,23},{156,4,2,16},
    {160,4,2,17},{164,4,2,21},{168,4,2,22},{172,4,2,24},{176,1,7,26},{177,1,7,27},{178,1,7,28},{179,1,7,29},
    {180,1,7,30},{181,1,7,31},{182,1,7,4},{183,1,7,5},{184,1,7,13},{185,1,7,14},{186,1,7,20},{187,2,5,0},
    {189,2,5,1},{191,2,5,2},{193,2,5,3},{195,2,5,11},{197,2,5,12},{199,2,5,18},{201,2,5,19},{203,2,5,23},
    {205,3,3,9},{208,3,3,10},{211,3,3,16},{214,3,3,17},{217,3,3,21},{220,3,3,22},{223,3,3,24},{226,1,8,34},
    {227,1,8,35},{228,1,8,36},{229,1,8,37},{230,1,8,38},{231,1,8,39},{232,1,8,30},{233,1,8,31},{234,1,8,4},
    {235,1,8,5},{236,1,8,13},{237,1,8,14},{238,1,8,20},{239,2,6,26},{241,2,6,27},{243,2,6,28},{245,2,6,29},
    {247,2,6,2},{249,2,6,3},{251,2,6,11},{253,2,6,12},{255,2,6,18},{257,2,6,19},{259,2,6,23},{261,3,4,0},
    {264,3,4,1},{267,3,4,9},{270,3,4,10},{273,3,4,16},{276,3,4,17},{279,3,4,21},{282,3,4,22},{285,3,4,24},
    {288,1,7,34},{289,1,7,35},{290,1,7,36},{291,1,7,37},{292,1,7,28},{293,1,7,29},{294,1,7,2},{295,1,7,3},
    {296,1,7,11},{297,1,7,12},{298,1,7,18},{299,1,7,19},{300,1,7,23},{301,2,5,26},{303,2,5,27},{305,2,5,0},
    {307,2,5,1},{309,2,5,9},{311,2,5,10},{313,2,5,16},{315,2,5,17},{317,2,5,21},{319,2,5,22},{321,2,5,24},
    {323,1,8,40},{324,1,8,41},{325,1,8,42},{326,1,8,43},{327,1,8,36},{328,1,8,37},{329,1,8,28},{330,1,8,29},
    {331,1,8,2},{332,1,8,3},{333,1,8,11},{334,1,8,12},{335,1,8,18},{336,1,8,19},{337,1,8,23},{338,2,6,34},
    {340,2,6,35},{342,2,6,26},{344,2,6,27},{346,2,6,0},{348,2,6,1},{350,2,6,9},{352,2,6,10},{354,2,6,16},
    {356,2,6,17},{358,2,6,21},{360,2,6,22},{362,2,6,24},{364,1,7,40},{365,1,7,41},{366,1,7,34},{367,1,7,35},
    {368,1,7,26},{369,1,7,27},{370,1,7,0},{371,1,7,1},{372,1,7,9},{373,1,7,10},{374,1,7,16},{375,1,7,17},
    {376,1,7,21},{377,1,7,22},{378,1,7,24},{379,1,8,44},{380,1,8,45},{381,1,8,40},{382,1,8,41},{383,1,8,34},
    {384,1,8,35},{385,1,8,26},{386,1,8,27},{387,1,8,0},{388,1,8,1},{389,1,8,9},{390,1,8,10},{391,1,8,16},
    {392,1,8,17},{393,1,8,21},{394,1,8,22},{395,1,8,24},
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
    {32,3,4,19},{35,3,4,20},{38,4,2,21},{42,4,2,22},{46,4,2,23},{56,1,7,24},{57,1,7,25},{58,1,7,26},{59,1,7,27},
    {60,1,7,28},{61,1,7,29},{62,1,7,30},{63,1,7,31},{64,1,7,32},{65,2,5,33},{67,2,5,34},{69,2,5,35},{71,2,5,36},
    {73,2,5,37},{75,2,5,38},{77,2,5,39},{79,3,3,40},{82,3,3,41},{85,3,3,42},{88,3,3,43},{91,3,3,44},{94,4,1,45},
    {98,4,1,46},{102,4,1,47},{9,1,6,33},{11,1,6,34},{13,1,6,35},{15,1,6,36},{17,1,6,37},{19,1,6,38},{21,1,6,32},
    {23,2,4,40},{26,2,4,41},{29,2,4,42},{32,2,4,43},{35,2,4,39},{38,3,2,45},{42,3,2,46},{46,3,2,44},{50,4,0,47},
    {55,1,0,48},{56,1,7,0},{57,1,7,1},{58,1,7,2},{59,1,7,3},{60,1,7,4},{61,1,7,5},{62,1,7,6},{63,1,7,7},
    {64,1,7,15},{65,2,5,9},{67,2,5,10},{69,2,5,11},{71,2,5,12},{73,2,5,13},{75,2,5,14},{77,2,5,20},{79,3,3,16},
    {82,3,3,17},{85,3,3,18},{88,3,3,19},{91,3,3,23},{94,4,1,21},{98,4,1,22},{117,1,6,24},{119,1,6,25},
    {121,1,6,26},{123,1,6,27},{125,1,6,28},{127,1,6,29},{129,1,6,37},{131,1,6,38},{133,1,6,39},{135,2,4,33},
    {138,2,4,34},{141,2,4,35},{144,2,4,36},{147,2,4,42},{150,2,4,43},{153,2,4,44},{156,3,2,40},{160,3,2,41},
    {164,3,2,45},{168,3,2,46},{172,3,2,47},{106,1,8,49},{107,1,8,50},{108,1,8,51},{109,1,8,52},{110,1,8,53},
    {111,1,8,54},{112,1,8,55},{113,1,8,56},{114,1,8,6},{115,1,8,7},{116,1,8,15},{117,2,6,0},{119,2,6,1},
    {121,2,6,2},{123,2,6,3},{125,2,6,4},{127,2,6,5},{129,2,6,13},{131,2,6,14},{133,2,6,20},{135,3,4,9},
    {138,3,4,10},{141,3,4,11},{144,3,4,12},{147,3,4,18},{150,3,4,19},{153,3,4,23},{156,4,2,16},{160,4,2,17},
    {164,4,2,21},{168,4,2,22},{176,1,7,57},{177,1,7,58},{178,1,7,59},{179,1,7,60},{180,1,7,61},{181,1,7,62},
    {182,1,7,28},{183,1,7,29},{184,1,7,37},{185,1,7,38},{186,1,7,39},{187,2,5,24},{189,2,5,25},{191,2,5,26},
    {193,2,5,27},{195,2,5,35},{197,2,5,36},{199,2,5,42},{201,2,5,43},{203,2,5,44},{205,3,3,33},{208,3,3,34},
    {211,3,3,40},{214,3,3,41},{217,3,3,45},{220,3,3,46},{223,3,3,47},{176,1,7,49},{177,1,7,50},{178,1,7,51},
    {179,1,7,52},{180,1,7,53},{181,1,7,54},{182,1,7,4},{183,1,7,5},{184,1,7,13},{185,1,7,14},{186,1,7,20},
    {187,2,5,0},{189,2,5,1},{191,2,5,2},{193,2,5,3},{195,2,5,11},{197,2,5,12},{199,2,5,18},{201,2,5,19},
    {203,2,5,23},{205,3,3,9},{208,3,3,10},{211,3,3,16},{214,3,3,17},{217,3,3,21},{220,3,3,22},{239,1,6,57},
    {241,1,6,58},{243,1,6,59},{245,1,6,60},{247,1,6,26},{249,1,6,27},{251,1,6,35},{253,1,6,36},{255,1,6,42},
    {257,1,6,43},{259,1,6,44},{261,2,4,24},{264,2,4,25},{267,2,4,33},{270,2,4,34},{273,2,4,40},{276,2,4,41},
    {279,2,4,45},{282,2,4,46},{285,2,4,47},{226,1,8,63},{227,1,8,64},{228,1,8,65},{229,1,8,66},{230,1,8,67},
    {231,1,8,68},{232,1,8,53},{233,1,8,54},{234,1,8,4},{235,1,8,5},{236,1,8,13},{237,1,8,14},{238,1,8,20},
    {239,2,6,49},{241,2,6,50},{243,2,6,51},{245,2,6,52},{247,2,6,2},{249,2,6,3},{251,2,6,11},{253,2,6,12},
    {255,2,6,18},{257,2,6,19},{259,2,6,23},{261,3,4,0},{264,3,4,1},{267,3,4,9},{270,3,4,10},{273,3,4,16},
    {276,3,4,17},{279,3,4,21},{282,3,4,22},{288,1,7,69},{289,1,7,70},{290,1,7,71},{291,1,7,72},{292,1,7,59},
    {293,1,7,60},{294,1,7,26},{295,1,7,27},{296,1,7,35},{297,1,7,36},{298,1,7,42},{299,1,7,43},{300,1,7,44},
    {301,2,5,57},{303,2,5,58},{305,2,5,24},{307,2,5,25},{309,2,5,33},{311,2,5,34},{313,2,5,40},{315,2,5,41},
    {317,2,5,45},{319,2,5,46},{321,2,5,47},{288,1,7,63},{289,1,7,64},{290,1,7,65},{291,1,7,66},{292,1,7,51},
    {293,1,7,52},{294,1,7,2},{295,1,7,3},{296,1,7,11},{297,1,7,12},{298,1,7,18},{299,1,7,19},{300,1,7,23},
    {301,2,5,49},{303,2,5,50},{305,2,5,0},{307,2,5,1},{309,2,5,9},{311,2,5,10},{313,2,5,16},{315,2,5,17},
    {317,2,5,21},{319,2,5,22},{338,1,6,69},{340,1,6,70},{342,1,6,57},{344,1,6,58},{346,1,6,24},{348,1,6,25},
    {350,1,6,33},{352,1,6,34},{354,1,6,40},{356,1,6,41},{358,1,6,45},{360,1,6,46},{362,1,6,47},{323,1,8,73},
    {324,1,8,74},{325,1,8,75},{326,1,8,76},{327,1,8,65},{328,1,8,66},{329,1,8,51},{330,1,8,52},{331,1,8,2},
    {332,1,8,3},{333,1,8,11},{334,1,8,12},{335,1,8,18},{336,1,8,19},{337,1,8,23},{338,2,6,63},{340,2,6,64},
    {342,2,6,49},{344,2,6,50},{346,2,6,0},{348,2,6,1},{350,2,6,9},{352,2,6,10},{354,2,6,16},{356,2,6,17},
    {358,2,6,21},{360,2,6,22},{364,1,7,77},{365,1,7,78},{366,1,7,69},{367,1,7,70},{368,1,7,57},{369,1,7,58},
    {370,1,7,24},{371,1,7,25},{372,1,7,33},{373,1,7,34},{374,1,7,40},{375,1,7,41},{376,1,7,45},{377,1,7,46},
    {378,1,7,47},{364,1,7,73},{365,1,7,74},{366,1,7,63},{367,1,7,64},{368,1,7,49},{369,1,7,50},{370,1,7,0},
    {371,1,7,1},{372,1,7,9},{373,1,7,10},{374,1,7,16},{375,1,7,17},{376,1,7,21},{377,1,7,22},{379,1,8,79},
    {380,1,8,80},{381,1,8,73},{382,1,8,74},{383,1,8,63},{384,1,8,64},{385,1,8,49},{386,1,8,50},{387,1,8,0},
    {388,1,8,1},{389,1,8,9},{390,1,8,10},{391,1,8,16},{392,1,8,17},{393,1,8,21},{394,1,8,22},{106,1,8,57},
    {107,1,8,58},{108,1,8,59},{109,1,8,60},{110,1,8,61},{111,1,8,62},{112,1,8,81},{113,1,8,82},{114,1,8,30},
    {115,1,8,31},{116,1,8,32},{117,2,6,24},{119,2,6,25},{121,2,6,26},{123,2,6,27},{125,2,6,28},{127,2,6,29},
    {129,2,6,37},{131,2,6,38},{133,2,6,39},{135,3,4,33},{138,3,4,34},{141,3,4,35},{144,3,4,36},{147,3,4,42},
    {150,3,4,43},{153,3,4,44},{156,4,2,40},{160,4,2,41},{164,4,2,45},{168,4,2,46},{172,4,2,47},{226,1,8,69},
    {227,1,8,70},{228,1,8,71},{229,1,8,72},{230,1,8,83},{231,1,8,84},{232,1,8,61},{233,1,8,62},{234,1,8,28},
    {235,1,8,29},{236,1,8,37},{237,1,8,38},{238,1,8,39},{239,2,6,57},{241,2,6,58},{243,2,6,59},{245,2,6,60},
    {247,2,6,26},{249,2,6,27},{251,2,6,35},{253,2,6,36},{255,2,6,42},{257,2,6,43},{259,2,6,44},{261,3,4,24},
    {264,3,4,25},{267,3,4,33},{270,3,4,34},{273,3,4,40},{276,3,4,41},{279,3,4,45},{282,3,4,46},{285,3,4,47},
    {323,1,8,77},{324,1,8,78},{325,1,8,85},{326,1,8,86},{327,1,8,71},{328,1,8,72},{329,1,8,59},{330,1,8,60},
    {331,1,8,26},{332,1,8,27},{333,1,8,35},{334,1,8,36},{335,1,8,42},{336,1,8,43},{337,1,8,44},{338,2,6,69},
    {340,2,6,70},{342,2,6,57},{344,2,6,58},{346,2,6,24},{348,2,6,25},{350,2,6,33},{352,2,6,34},{354,2,6,40},
    {356,2,6,41},{358,2,6,45},{360,2,6,46},{362,2,6,47},{379,1,8,87},{380,1,8,88},{381,1,8,77},{382,1,8,78},
    {383,1,8,69},{384,1,8,70},{385,1,8,57},{386,1,8,58},{387,1,8,24},{388,1,8,25},{389,1,8,33},{390,1,8,34},
    {391,1,8,40},{392,1,8,41},{393,1,8,45},{394,1,8,46},{395,1,8,47},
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
    {124,4,2,36},{128,4,2,37},{132,4,2,38},{136,4,2,39},{140,4,2,40},{144,5,0,41},{149,1,0,42},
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
    {150,1,7,0},{151,1,7,1},{152,1,7,2},{153,1,7,3},{154,2,5,4},{156,2,5,5},{158,2,5,6},{160,3,3,7},{163,3,3,8},
    {166,4,1,9},{170,4,1,10},{174,4,1,11},{178,4,1,12},{182,4,1,13},{186,4,1,14},{190,4,1,15},{194,4,1,16},
    {198,4,1,17},{202,4,1,18},{206,4,1,19},{210,4,1,20},{214,4,1,21},{218,4,1,22},{222,4,1,23},{226,4,1,24},
    {230,4,1,25},{234,4,1,26},{238,4,1,27},{242,4,1,28},{246,4,1,29},{250,4,1,30},{254,4,1,31},{258,4,1,32},
    {262,4,1,33},{266,4,1,34},{270,4,1,35},{274,4,1,36},{278,4,1,37},{282,4,1,38},{286,4,1,39},{290,4,1,40},
    {294,4,1,41},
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
    {124,4,2,36},{128,4,2,37},{132,4,2,38},{136,4,2,39},{140,4,2,40},{144,5,0,41},{149,1,0,42},{150,1,7,0},
    {151,1,7,1},{152,1,7,2},{153,1,7,3},{154,2,5,4},{156,2,5,5},{158,2,5,6},{160,3,3,7},{163,3,3,8},{166,4,1,9},
    {170,4,1,10},{174,4,1,11},{178,4,1,12},{182,4,1,13},{186,4,1,14},{190,4,1,15},{194,4,1,16},{198,4,1,17},
    {202,4,1,18},{206,4,1,19},{210,4,1,20},{214,4,1,21},{218,4,1,22},{222,4,1,23},{226,4,1,24},{230,4,1,25},
    {234,4,1,26},{238,4,1,27},{242,4,1,28},{246,4,1,29},{250,4,1,30},{254,4,1,31},{258,4,1,32},{262,4,1,33},
    {266,4,1,34},{270,4,1,35},{274,4,1,36},{278,4,1,37},{282,4,1,38},{286,4,1,39},{290,4,1,40},{294,4,1,41},
    {298,1,8,43},{299,1,8,44},{300,1,8,45},{301,1,8,46},{302,1,8,3},{303,2,6,0},{305,2,6,1},{307,2,6,2},
    {309,2,6,6},{311,3,4,4},{314,3,4,5},{317,3,4,8},{320,4,2,7},{324,4,2,9},{328,4,2,10},{332,4,2,11},
    {336,4,2,12},{340,4,2,13},{344,4,2,14},{348,4,2,15},{352,4,2,16},{356,4,2,17},{360,4,2,18},{364,4,2,19},
    {368,4,2,20},{372,4,2,21},{376,4,2,22},{380,4,2,23},{384,4,2,24},{388,4,2,25},{392,4,2,26},{396,4,2,27},
    {400,4,2,28},{404,4,2,29},{408,4,2,30},{412,4,2,31},{416,4,2,32},{420,4,2,33},{424,4,2,34},{428,4,2,35},
    {432,4,2,36},{436,4,2,37},{440,4,2,38},{444,4,2,39},{448,4,2,40},{452,4,2,41},{456,1,7,43},{457,1,7,44},
    {458,1,7,45},{459,1,7,2},{460,1,7,6},{461,2,5,0},{463,2,5,1},{465,2,5,5},{467,2,5,8},{469,3,3,4},
    {472,3,3,7},{475,3,3,9},{478,3,3,10},{481,3,3,11},{484,3,3,12},{487,3,3,13},{490,3,3,14},{493,3,3,15},
    {496,3,3,16},{499,3,3,17},{502,3,3,18},{505,3,3,19},{508,3,3,20},{511,3,3,21},{514,3,3,22},{517,3,3,23},
    {520,3,3,24},{523,3,3,25},{526,3,3,26},{529,3,3,27},{532,3,3,28},{535,3,3,29},{538,3,3,30},{541,3,3,31},
    {544,3,3,32},{547,3,3,33},{550,3,3,34},{553,3,3,35},{556,3,3,36},{559,3,3,37},{562,3,3,38},{565,3,3,39},
    {568,3,3,40},{571,3,3,41},{574,1,8,47},{575,1,8,48},{576,1,8,49},{577,1,8,45},{578,1,8,2},{579,1,8,6},
    {580,2,6,43},{582,2,6,44},{584,2,6,1},{586,2,6,5},{588,2,6,8},{590,3,4,0},{593,3,4,4},{596,3,4,7},
    {599,3,4,9},{602,3,4,10},{605,3,4,11},{608,3,4,12},{611,3,4,13},{614,3,4,14},{617,3,4,15},{620,3,4,16},
    {623,3,4,17},{626,3,4,18},{629,3,4,19},{632,3,4,20},{635,3,4,21},{638,3,4,22},{641,3,4,23},{644,3,4,24},
    {647,3,4,25},{650,3,4,26},{653,3,4,27},{656,3,4,28},{659,3,4,29},{662,3,4,30},{665,3,4,31},{668,3,4,32},
    {671,3,4,33},{674,3,4,34},{677,3,4,35},{680,3,4,36},{683,3,4,37},{686,3,4,38},{689,3,4,39},{692,3,4,40},
    {695,3,4,41},{698,1,7,47},{699,1,7,48},{700,1,7,44},{701,1,7,1},{702,1,7,5},{703,1,7,8},{704,2,5,43},
    {706,2,5,0},{708,2,5,4},{710,2,5,7},{712,2,5,9},{714,2,5,10},{716,2,5,11},{718,2,5,12},{720,2,5,13},
    {722,2,5,14},{724,2,5,15},{726,2,5,16},{728,2,5,17},{730,2,5,18},{732,2,5,19},{734,2,5,20},{736,2,5,21},
    {738,2,5,22},{740,2,5,23},{742,2,5,24},{744,2,5,25},{746,2,5,26},{748,2,5,27},{750,2,5,28},{752,2,5,29},
    {754,2,5,30},{756,2,5,31},{758,2,5,32},{760,2,5,33},{762,2,5,34},{764,2,5,35},{766,2,5,36},{768,2,5,37},
    {770,2,5,38},{772,2,5,39},{774,2,5,40},{776,2,5,41},{778,1,8,50},{779,1,8,51},{780,1,8,48},{781,1,8,44},
    {782,1,8,1},{783,1,8,5},{784,1,8,8},{785,2,6,47},{787,2,6,43},{789,2,6,0},{791,2,6,4},{793,2,6,7},
    {795,2,6,9},{797,2,6,10},{799,2,6,11},{801,2,6,12},{803,2,6,13},{805,2,6,14},{807,2,6,15},{809,2,6,16},
    {811,2,6,17},{813,2,6,18},{815,2,6,19},{817,2,6,20},{819,2,6,21},{821,2,6,22},{823,2,6,23},{825,2,6,24},
    {827,2,6,25},{829,2,6,26},{831,2,6,27},{833,2,6,28},{835,2,6,29},{837,2,6,30},{839,2,6,31},{841,2,6,32},
    {843,2,6,33},{845,2,6,34},{847,2,6,35},{849,2,6,36},{851,2,6,37},{853,2,6,38},{855,2,6,39},{857,2,6,40},
    {859,2,6,41},{861,1,7,50},{862,1,7,47},{863,1,7,43},{864,1,7,0},{865,1,7,4},{866,1,7,7},{867,1,7,9},
    {868,1,7,10},{869,1,7,11},{870,1,7,12},{871,1,7,13},{872,1,7,14},{873,1,7,15},{874,1,7,16},{875,1,7,17},
    {876,1,7,18},{877,1,7,19},{878,1,7,20},{879,1,7,21},{880,1,7,22},{881,1,7,23},{882,1,7,24},{883,1,7,25},
    {884,1,7,26},{885,1,7,27},{886,1,7,28},{887,1,7,29},{888,1,7,30},{889,1,7,31},{890,1,7,32},{891,1,7,33},
    {892,1,7,34},{893,1,7,35},{894,1,7,36},{895,1,7,37},{896,1,7,38},{897,1,7,39},{898,1,7,40},{899,1,7,41},
    {900,1,8,52},{901,1,8,50},{902,1,8,47},{903,1,8,43},{904,1,8,0},{905,1,8,4},{906,1,8,7},{907,1,8,9},
    {908,1,8,10},{909,1,8,11},{910,1,8,12},{911,1,8,13},{912,1,8,14},{913,1,8,15},{914,1,8,16},{915,1,8,17},
    {916,1,8,18},{917,1,8,19},{918,1,8,20},{919,1,8,21},{920,1,8,22},{921,1,8,23},{922,1,8,24},{923,1,8,25},
    {924,1,8,26},{925,1,8,27},{926,1,8,28},{927,1,8,29},{928,1,8,30},{929,1,8,31},{930,1,8,32},{931,1,8,33},
    {932,1,8,34},{933,1,8,35},{934,1,8,36},{935,1,8,37},{936,1,8,38},{937,1,8,39},{938,1,8,40},{939,1,8,41},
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
    {124,4,2,36},{128,4,2,37},{132,4,2,38},{136,4,2,39},{140,4,2,40},{150,1,7,41},{151,1,7,42},{152,1,7,43},
    {153,1,7,44},{154,2,5,45},{156,2,5,46},{158,2,5,47},{160,3,3,48},{163,3,3,49},{166,4,1,50},{170,4,1,51},
    {174,4,1,52},{178,4,1,53},{182,4,1,54},{186,4,1,55},{190,4,1,56},{194,4,1,57},{198,4,1,58},{202,4,1,59},
    {206,4,1,60},{210,4,1,61},{214,4,1,62},{218,4,1,63},{222,4,1,64},{226,4,1,65},{230,4,1,66},{234,4,1,67},
    {238,4,1,68},{242,4,1,69},{246,4,1,70},{250,4,1,71},{254,4,1,72},{258,4,1,73},{262,4,1,74},{266,4,1,75},
    {270,4,1,76},{274,4,1,77},{278,4,1,78},{282,4,1,79},{286,4,1,80},{290,4,1,81},{294,4,1,82},{4,1,6,45},
    {6,1,6,46},{8,1,6,47},{10,2,4,48},{13,2,4,49},{16,3,2,50},{20,3,2,51},{24,3,2,52},{28,3,2,53},{32,3,2,54},
    {36,3,2,55},{40,3,2,56},{44,3,2,57},{48,3,2,58},{52,3,2,59},{56,3,2,60},{60,3,2,61},{64,3,2,62},{68,3,2,63},
    {72,3,2,64},{76,3,2,65},{80,3,2,66},{84,3,2,67},{88,3,2,68},{92,3,2,69},{96,3,2,70},{100,3,2,71},
    {104,3,2,72},{108,3,2,73},{112,3,2,74},{116,3,2,75},{120,3,2,76},{124,3,2,77},{128,3,2,78},{132,3,2,79},
    {136,3,2,80},{140,3,2,81},{144,4,0,82},{149,1,0,83},{150,1,7,0},{151,1,7,1},{152,1,7,2},{153,1,7,3},
    {154,2,5,4},{156,2,5,5},{158,2,5,6},{160,3,3,7},{163,3,3,8},{166,4,1,9},{170,4,1,10},{174,4,1,11},
    {178,4,1,12},{182,4,1,13},{186,4,1,14},{190,4,1,15},{194,4,1,16},{198,4,1,17},{202,4,1,18},{206,4,1,19},
    {210,4,1,20},{214,4,1,21},{218,4,1,22},{222,4,1,23},{226,4,1,24},{230,4,1,25},{234,4,1,26},{238,4,1,27},
    {242,4,1,28},{246,4,1,29},{250,4,1,30},{254,4,1,31},{258,4,1,32},{262,4,1,33},{266,4,1,34},{270,4,1,35},
    {274,4,1,36},{278,4,1,37},{282,4,1,38},{286,4,1,39},{290,4,1,40},{303,1,6,41},{305,1,6,42},{307,1,6,43},
    {309,1,6,47},{311,2,4,45},{314,2,4,46},{317,2,4,49},{320,3,2,48},{324,3,2,50},{328,3,2,51},{332,3,2,52},
    {336,3,2,53},{340,3,2,54},{344,3,2,55},{348,3,2,56},{352,3,2,57},{356,3,2,58},{360,3,2,59},{364,3,2,60},
    {368,3,2,61},{372,3,2,62},{376,3,2,63},{380,3,2,64},{384,3,2,65},{388,3,2,66},{392,3,2,67},{396,3,2,68},
    {400,3,2,69},{404,3,2,70},{408,3,2,71},{412,3,2,72},{416,3,2,73},{420,3,2,74},{424,3,2,75},{428,3,2,76},
    {432,3,2,77},{436,3,2,78},{440,3,2,79},{444,3,2,80},{448,3,2,81},{452,3,2,82},{298,1,8,84},{299,1,8,85},
    {300,1,8,86},{301,1,8,87},{302,1,8,3},{303,2,6,0},{305,2,6,1},{307,2,6,2},{309,2,6,6},{311,3,4,4},
    {314,3,4,5},{317,3,4,8},{320,4,2,7},{324,4,2,9},{328,4,2,10},{332,4,2,11},{336,4,2,12},{340,4,2,13},
    {344,4,2,14},{348,4,2,15},{352,4,2,16},{356,4,2,17},{360,4,2,18},{364,4,2,19},{368,4,2,20},{372,4,2,21},
    {376,4,2,22},{380,4,2,23},{384,4,2,24},{388,4,2,25},{392,4,2,26},{396,4,2,27},{400,4,2,28},{404,4,2,29},
    {408,4,2,30},{412,4,2,31},{416,4,2,32},{420,4,2,33},{424,4,2,34},{428,4,2,35},{432,4,2,36},{436,4,2,37},
    {440,4,2,38},{444,4,2,39},{448,4,2,40},{456,1,7,88},{457,1,7,89},{458,1,7,90},{459,1,7,43},{460,1,7,47},
    {461,2,5,41},{463,2,5,42},{465,2,5,46},{467,2,5,49},{469,3,3,45},{472,3,3,48},{475,3,3,50},{478,3,3,51},
    {481,3,3,52},{484,3,3,53},{487,3,3,54},{490,3,3,55},{493,3,3,56},{496,3,3,57},{499,3,3,58},{502,3,3,59},
    {505,3,3,60},{508,3,3,61},{511,3,3,62},{514,3,3,63},{517,3,3,64},{520,3,3,65},{523,3,3,66},{526,3,3,67},
    {529,3,3,68},{532,3,3,69},{535,3,3,70},{538,3,3,71},{541,3,3,72},{544,3,3,73},{547,3,3,74},{550,3,3,75},
    {553,3,3,76},{556,3,3,77},{559,3,3,78},{562,3,3,79},{565,3,3,80},{568,3,3,81},{571,3,3,82},{456,1,7,84},
    {457,1,7,85},{458,1,7,86},{459,1,7,2},{460,1,7,6},{461,2,5,0},{463,2,5,1},{465,2,5,5},{467,2,5,8},
    {469,3,3,4},{472,3,3,7},{475,3,3,9},{478,3,3,10},{481,3,3,11},{484,3,3,12},{487,3,3,13},{490,3,3,14},
    {493,3,3,15},{496,3,3,16},{499,3,3,17},{502,3,3,18},{505,3,3,19},{508,3,3,20},{511,3,3,21},{514,3,3,22},
    {517,3,3,23},{520,3,3,24},{523,3,3,25},{526,3,3,26},{529,3,3,27},{532,3,3,28},{535,3,3,29},{538,3,3,30},
    {541,3,3,31},{544,3,3,32},{547,3,3,33},{550,3,3,34},{553,3,3,35},{556,3,3,36},{559,3,3,37},{562,3,3,38},
    {565,3,3,39},{568,3,3,40},{580,1,6,88},{582,1,6,89},{584,1,6,42},{586,1,6,46},{588,1,6,49},{590,2,4,41},
    {593,2,4,45},{596,2,4,48},{599,2,4,50},{602,2,4,51},{605,2,4,52},{608,2,4,53},{611,2,4,54},{614,2,4,55},
    {617,2,4,56},{620,2,4,57},{623,2,4,58},{626,2,4,59},{629,2,4,60},{632,2,4,61},{635,2,4,62},{638,2,4,63},
    {641,2,4,64},{644,2,4,65},{647,2,4,66},{650,2,4,67},{653,2,4,68},{656,2,4,69},{659,2,4,70},{662,2,4,71},
    {665,2,4,72},{668,2,4,73},{671,2,4,74},{674,2,4,75},{677,2,4,76},{680,2,4,77},{683,2,4,78},{686,2,4,79},
    {689,2,4,80},{692,2,4,81},{695,2,4,82},{574,1,8,91},{575,1,8,92},{576,1,8,93},{577,1,8,86},{578,1,8,2},
    {579,1,8,6},{580,2,6,84},{582,2,6,85},{584,2,6,1},{586,2,6,5},{588,2,6,8},{590,3,4,0},{593,3,4,4},
    {596,3,4,7},{599,3,4,9},{602,3,4,10},{605,3,4,11},{608,3,4,12},{611,3,4,13},{614,3,4,14},{617,3,4,15},
    {620,3,4,16},{623,3,4,17},{626,3,4,18},{629,3,4,19},{632,3,4,20},{635,3,4,21},{638,3,4,22},{641,3,4,23},
    {644,3,4,24},{647,3,4,25},{650,3,4,26},{653,3,4,27},{656,3,4,28},{659,3,4,29},{662,3,4,30},{665,3,4,31},
    {668,3,4,32},{671,3,4,33},{674,3,4,34},{677,3,4,35},{680,3,4,36},{683,3,4,37},{686,3,4,38},{689,3,4,39},
    {692,3,4,40},{698,1,7,94},{699,1,7,95},{700,1,7,89},{701,1,7,42},{702,1,7,46},{703,1,7,49},{704,2,5,88},
    {706,2,5,41},{708,2,5,45},{710,2,5,48},{712,2,5,50},{714,2,5,51},{716,2,5,52},{718,2,5,53},{720,2,5,54},
    {722,2,5,55},{724,2,5,56},{726,2,5,57},{728,2,5,58},{730,2,5,59},{732,2,5,60},{734,2,5,61},{736,2,5,62},
    {738,2,5,63},{740,2,5,64},{742,2,5,65},{744,2,5,66},{746,2,5,67},{748,2,5,68},{750,2,5,69},{752,2,5,70},
    {754,2,5,71},{756,2,5,72},{758,2,5,73},{760,2,5,74},{762,2,5,75},{764,2,5,76},{766,2,5,77},{768,2,5,78},
    {770,2,5,79},{772,2,5,80},{774,2,5,81},{776,2,5,82},{698,1,7,91},{699,1,7,92},{700,1,7,85},{701,1,7,1},
    {702,1,7,5},{703,1,7,8},{704,2,5,84},{706,2,5,0},{708,2,5,4},{710,2,5,7},{712,2,5,9},{714,2,5,10},
    {716,2,5,11},{718,2,5,12},{720,2,5,13},{722,2,5,14},{724,2,5,15},{726,2,5,16},{728,2,5,17},{730,2,5,18},
    {732,2,5,19},{734,2,5,20},{736,2,5,21},{738,2,5,22},{740,2,5,23},{742,2,5,24},{744,2,5,25},{746,2,5,26},
    {748,2,5,27},{750,2,5,28},{752,2,5,29},{754,2,5,30},{756,2,5,31},{758,2,5,32},{760,2,5,33},{762,2,5,34},
    {764,2,5,35},{766,2,5,36},{768,2,5,37},{770,2,5,38},{772,2,5,39},{774,2,5,40},{785,1,6,94},{787,1,6,88},
    {789,1,6,41},{791,1,6,45},{793,1,6,48},{795,1,6,50},{797,1,6,51},{799,1,6,52},{801,1,6,53},{803,1,6,54},
    {805,1,6,55},{807,1,6,56},{809,1,6,57},{811,1,6,58},{813,1,6,59},{815,1,6,60},{817,1,6,61},{819,1,6,62},
    {821,1,6,63},{823,1,6,64},{825,1,6,65},{827,1,6,66},{829,1,6,67},{831,1,6,68},{833,1,6,69},{835,1,6,70},
    {837,1,6,71},{839,1,6,72},{841,1,6,73},{843,1,6,74},{845,1,6,75},{847,1,6,76},{849,1,6,77},{851,1,6,78},
    {853,1,6,79},{855,1,6,80},{857,1,6,81},{859,1,6,82},{778,1,8,96},{779,1,8,97},{780,1,8,92},{781,1,8,85},
    {782,1,8,1},{783,1,8,5},{784,1,8,8},{785,2,6,91},{787,2,6,84},{789,2,6,0},{791,2,6,4},{793,2,6,7},
    {795,2,6,9},{797,2,6,10},{799,2,6,11},{801,2,6,12},{803,2,6,13},{805,2,6,14},{807,2,6,15},{809,2,6,16},
    {811,2,6,17},{813,2,6,18},{815,2,6,19},{817,2,6,20},{819,2,6,21},{821,2,6,22},{823,2,6,23},{825,2,6,24},
    {827,2,6,25},{829,2,6,26},{831,2,6,27},{833,2,6,28},{835,2,6,29},{837,2,6,30},{839,2,6,31},{841,2,6,32},
    {843,2,6,33},{845,2,6,34},{847,2,6,35},{849,2,6,36},{851,2,6,37},{853,2,6,38},{855,2,6,39},{857,2,6,40},
    {861,1,7,98},{862,1,7,94},{863,1,7,88},{864,1,7,41},{865,1,7,45},{866,1,7,48},{867,1,7,50},{868,1,7,51},
    {869,1,7,52},{870,1,7,53},{871,1,7,54},{872,1,7,55},{873,1,7,56},{874,1,7,57},{875,1,7,58},{876,1,7,59},
    {877,1,7,60},{878,1,7,61},{879,1,7,62},{880,1,7,63},{881,1,7,64},{882,1,7,65},{883,1,7,66},{884,1,7,67},
    {885,1,7,68},{886,1,7,69},{887,1,7,70},{888,1,7,71},{889,1,7,72},{890,1,7,73},{891,1,7,74},{892,1,7,75},
    {893,1,7,76},{894,1,7,77},{895,1,7,78},{896,1,7,79},{897,1,7,80},{898,1,7,81},{899,1,7,82},{861,1,7,96},
    {862,1,7,91},{863,1,7,84},{864,1,7,0},{865,1,7,4},{866,1,7,7},{867,1,7,9},{868,1,7,10},{869,1,7,11},
    {870,1,7,12},{871,1,7,13},{872,1,7,14},{873,1,7,15},{874,1,7,16},{875,1,7,17},{876,1,7,18},{877,1,7,19},
    {878,1,7,20},{879,1,7,21},{880,1,7,22},{881,1,7,23},{882,1,7,24},{883,1,7,25},{884,1,7,26},{885,1,7,27},
    {886,1,7,28},{887,1,7,29},{888,1,7,30},{889,1,7,31},{890,1,7,32},{891,1,7,33},{892,1,7,34},{893,1,7,35},
    {894,1,7,36},{895,1,7,37},{896,1,7,38},{897,1,7,39},{898,1,7,40},{900,1,8,99},{901,1,8,96},{902,1,8,91},
    {903,1,8,84},{904,1,8,0},{905,1,8,4},{906,1,8,7},{907,1,8,9},{908,1,8,10},{909,1,8,11},{910,1,8,12},
    {911,1,8,13},{912,1,8,14},{913,1,8,15},{914,1,8,16},{915,1,8,17},{916,1,8,18},{917,1,8,19},{918,1,8,20},
    {919,1,8,21},{920,1,8,22},{921,1,8,23},{922,1,8,24},{923,1,8,25},{924,1,8,26},{925,1,8,27},{926,1,8,28},
    {927,1,8,29},{928,1,8,30},{929,1,8,31},{930,1,8,32},{931,1,8,33},{932,1,8,34},{933,1,8,35},{934,1,8,36},
    {935,1,8,37},{936,1,8,38},{937,1,8,39},{938,1,8,40},{298,1,8,88},{299,1,8,89},{300,1,8,90},{301,1,8,100},
    {302,1,8,44},{303,2,6,41},{305,2,6,42},{307,2,6,43},{309,2,6,47},{311,3,4,45},{314,3,4,46},{317,3,4,49},
    {320,4,2,48},{324,4,2,50},{328,4,2,51},{332,4,2,52},{336,4,2,53},{340,4,2,54},{344,4,2,55},{348,4,2,56},
    {352,4,2,57},{356,4,2,58},{360,4,2,59},{364,4,2,60},{368,4,2,61},{372,4,2,62},{376,4,2,63},{380,4,2,64},
    {384,4,2,65},{388,4,2,66},{392,4,2,67},{396,4,2,68},{400,4,2,69},{404,4,2,70},{408,4,2,71},{412,4,2,72},
    {416,4,2,73},{420,4,2,74},{424,4,2,75},{428,4,2,76},{432,4,2,77},{436,4,2,78},{440,4,2,79},{444,4,2,80},
    {448,4,2,81},{452,4,2,82},{574,1,8,94},{575,1,8,95},{576,1,8,101},{577,1,8,90},{578,1,8,43},{579,1,8,47},
    {580,2,6,88},{582,2,6,89},{584,2,6,42},{586,2,6,46},{588,2,6,49},{590,3,4,41},{593,3,4,45},{596,3,4,48},
    {599,3,4,50},{602,3,4,51},{605,3,4,52},{608,3,4,53},{611,3,4,54},{614,3,4,55},{617,3,4,56},{620,3,4,57},
    {623,3,4,58},{626,3,4,59},{629,3,4,60},{632,3,4,61},{635,3,4,62},{638,3,4,63},{641,3,4,64},{644,3,4,65},
    {647,3,4,66},{650,3,4,67},{653,3,4,68},{656,3,4,69},{659,3,4,70},{662,3,4,71},{665,3,4,72},{668,3,4,73},
    {671,3,4,74},{674,3,4,75},{677,3,4,76},{680,3,4,77},{683,3,4,78},{686,3,4,79},{689,3,4,80},{692,3,4,81},
    {695,3,4,82},{778,1,8,98},{779,1,8,102},{780,1,8,95},{781,1,8,89},{782,1,8,42},{783,1,8,46},{784,1,8,49},
    {785,2,6,94},{787,2,6,88},{789,2,6,41},{791,2,6,45},{793,2,6,48},{795,2,6,50},{797,2,6,51},{799,2,6,52},
    {801,2,6,53},{803,2,6,54},{805,2,6,55},{807,2,6,56},{809,2,6,57},{811,2,6,58},{813,2,6,59},{815,2,6,60},
    {817,2,6,61},{819,2,6,62},{821,2,6,63},{823,2,6,64},{825,2,6,65},{827,2,6,66},{829,2,6,67},{831,2,6,68},
    {833,2,6,69},{835,2,6,70},{837,2,6,71},{839,2,6,72},{841,2,6,73},{843,2,6,74},{845,2,6,75},{847,2,6,76},
    {849,2,6,77},{851,2,6,78},{853,2,6,79},{855,2,6,80},{857,2,6,81},{859,2,6,82},{900,1,8,103},{901,1,8,98},
    {902,1,8,94},{903,1,8,88},{904,1,8,41},{905,1,8,45},{906,1,8,48},{907,1,8,50},{908,1,8,51},{909,1,8,52},
    {910,1,8,53},{911,1,8,54},{912,1,8,55},{913,1,8,56},{914,1,8,57},{915,1,8,58},{916,1,8,59},{917,1,8,60},
    {918,1,8,61},{919,1,8,62},{920,1,8,63},{921,1,8,64},{922,1,8,65},{923,1,8,66},{924,1,8,67},{925,1,8,68},
    {926,1,8,69},{927,1,8,70},{928,1,8,71},{929,1,8,72},{930,1,8,73},{931,1,8,74},{932,1,8,75},{933,1,8,76},
    {934,1,8,77},{935,1,8,78},{936,1,8,79},{937,1,8,80},{938,1,8,81},{939,1,8,82},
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

#define AOUP_KERNELS "ramp_basis.h"
#include "aoup_dispatch.h"

/* The gain and the loss in each step of the propulsion's polynomials. */
static const double recurrence[] = {
    1.4142135623730951, 0.0, 1.0, 0.7071067811865476, 0.816496580927726, 0.816496580927726, 0.7071067811865476,
    0.8660254037844386, 0.6324555320336759, 0.8944271909999159, 0.5773502691896257, 0.9128709291752769,
    0.5345224838248488, 0.9258200997725514, 0.5, 0.9354143466934853, 0.4714045207910317, 0.9428090415820634,
};

static const aoup_form density_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 19, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(density_kernel),
    .per_point_kernel = AOUP_EACH(density_per_point_kernel),
    .profiles = {.rows = 1, .ends = density_profiles_ends, .terms = density_profiles},
    .rows = {.rows = 1, .ends = density_rows_ends, .terms = density_rows}, .mixing = density_mixing,
};

static const aoup_form polarization_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 18, .basis = {NULL}, .sums = {NULL},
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
    .solve = {AOUP_EACH(solve_moments), AOUP_EACH(solve_other_modes)}, .fixed = NULL, .functions = 38,
    .basis = AOUP_EACH(distribution_basis), .sums = AOUP_EACH(distribution_sums),
    .per_point_sums = AOUP_EACH(distribution_per_point_sums), .kernel = {NULL}, .per_point_kernel = {NULL},
    .profiles = {.rows = 9, .ends = distribution_profiles_ends, .terms = distribution_profiles},
    .rows = {.rows = 9, .ends = distribution_rows_ends, .terms = distribution_rows}, .mixing = distribution_mixing,
};

static const aoup_form phase_current_form = {
    .solve = {AOUP_EACH(solve_moments), AOUP_EACH(solve_other_modes)}, .fixed = NULL, .functions = 89,
    .basis = AOUP_EACH(phase_current_basis), .sums = {NULL}, .per_point_sums = {NULL}, .kernel = {NULL},
    .per_point_kernel = {NULL},
    .profiles = {.rows = 21, .ends = phase_current_profiles_ends, .terms = phase_current_profiles},
    .rows = {.rows = 17, .ends = phase_current_rows_ends, .terms = phase_current_rows}, .mixing = phase_current_mixing,
};

static const aoup_form density_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), {NULL}}, .fixed = NULL, .functions = 41, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(density_steep_kernel),
    .per_point_kernel = AOUP_EACH(density_steep_per_point_kernel),
    .profiles = {.rows = 1, .ends = density_steep_profiles_ends, .terms = density_steep_profiles},
    .rows = {.rows = 1, .ends = density_steep_rows_ends, .terms = density_steep_rows}, .mixing = density_steep_mixing,
};

static const aoup_form polarization_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), {NULL}}, .fixed = NULL, .functions = 41, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(polarization_steep_kernel),
    .per_point_kernel = AOUP_EACH(polarization_steep_per_point_kernel),
    .profiles = {.rows = 1, .ends = polarization_steep_profiles_ends, .terms = polarization_steep_profiles},
    .rows = {.rows = 1, .ends = polarization_steep_rows_ends, .terms = polarization_steep_rows},
    .mixing = polarization_steep_mixing,
};

static const aoup_form distribution_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), AOUP_EACH(solve_other_modes_steep)}, .fixed = NULL, .functions = 53,
    .basis = AOUP_EACH(distribution_steep_basis), .sums = {NULL}, .per_point_sums = {NULL}, .kernel = {NULL},
    .per_point_kernel = {NULL},
    .profiles = {.rows = 9, .ends = distribution_steep_profiles_ends, .terms = distribution_steep_profiles},
    .rows = {.rows = 9, .ends = distribution_steep_rows_ends, .terms = distribution_steep_rows},
    .mixing = distribution_steep_mixing,
};

static const aoup_form phase_current_steep_form = {
    .solve = {AOUP_EACH(solve_moments_steep), AOUP_EACH(solve_other_modes_steep)}, .fixed = NULL, .functions = 104,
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
    .assembly = &density_assembly, .parameters = 2, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 0, .direction = 1, .mirrored = 0, .soft = 1, .steep_from = 5.0,
    .form = {&density_form, &density_steep_form}, .constants = 941, .profile_terms = 43, .row_terms = 1,
    .functions = 41, .stages = 7,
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
    .assembly = &polarization_assembly, .parameters = 2, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 0, .direction = 1, .mirrored = 0, .soft = 1, .steep_from = 5.0,
    .form = {&polarization_form, &polarization_steep_form}, .constants = 941, .profile_terms = 42, .row_terms = 1,
    .functions = 41, .stages = 7,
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
    .assembly = &current_assembly, .parameters = 2, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 0, .direction = 1, .mirrored = 0, .soft = 1, .steep_from = 5.0,
    .form = {&current_form, NULL}, .constants = 941, .profile_terms = 0, .row_terms = 0, .functions = 0, .stages = 7,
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
    .assembly = &distribution_assembly, .parameters = 2, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 0, .direction = 1, .mirrored = 0, .soft = 1, .steep_from = 5.0,
    .form = {&distribution_form, &distribution_steep_form}, .constants = 941, .profile_terms = 389, .row_terms = 9,
    .functions = 53, .stages = 31,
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
    .assembly = &phase_current_assembly, .parameters = 2, .solved_from = 1, .powers = 9, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 0, .direction = 1, .mirrored = 0, .soft = 1, .steep_from = 5.0,
    .form = {&phase_current_form, &phase_current_steep_form}, .constants = 941, .profile_terms = 884, .row_terms = 32,
    .functions = 104, .stages = 52,
};

static const aoup_field *const aoup_fields[] = {
    &density_field,
    &polarization_field,
    &current_field,
    &distribution_field,
    &phase_current_field,
};

#include "aoup_closed_loop.h"
