/* Written by `aoup generate two-walls --order 8`. Do not edit.
   The steady state of active particles at two flat walls at x = -L and L.
   aoup_closed_types.h says how these parts and those of two_walls_basis.h make a field.

   The first orders, with lengths in lambda = sqrt(2 D tau):

   Here L is half_width.
   density, eps^0: 1
   density, eps^2: cosh(sqrt(2)*x)/cosh(sqrt(2)*L) - sqrt(2)*tanh(sqrt(2)*L)/(2*L)
   polarization, eps^1: sqrt(2)*sinh(sqrt(2)*x)/(2*cosh(sqrt(2)*L))

   The error budget. Rounding is relative to max(1, |value|). A proved bound is followed by what the
   constants, the exponentials and the other operations would each make of it alone.

   rounding, proved, density, eps <= 0.5: 3.5e-12 (3.2e-13, 5.2e-13, 2.4e-12)
   rounding, proved, density, eps <= 1.0: 8.5e-10 (7.8e-11, 1.3e-10, 5.8e-10)
   rounding, proved, polarization, eps <= 0.5: 1.6e-12 (1.5e-13, 2.6e-13, 1.1e-12)
   rounding, proved, polarization, eps <= 1.0: 2e-10 (1.8e-11, 3.1e-11, 1.3e-10)
   rounding, proved, current, eps <= 0.5: 0.0 (0.0, 0.0, 0.0)
   rounding, proved, current, eps <= 1.0: 0.0 (0.0, 0.0, 0.0)
   rounding, proved, distribution, eps <= 0.5: 1.2e-09 (1.2e-10, 1.7e-10, 8e-10)
   rounding, proved, distribution, eps <= 1.0: 2.9e-07 (2.9e-08, 4.2e-08, 2e-07)
   rounding, proved, phase_current, eps <= 0.5: 2.6e-09 (2.5e-10, 3.7e-10, 1.8e-09)
   rounding, proved, phase_current, eps <= 1.0: 6e-07 (6e-08, 8.8e-08, 4.1e-07)
   rounding, three times the measured, all fields, eps <= 0.5: 2e-14
   rounding, three times the measured, all fields, eps <= 1.0: 4e-12
   the density's distance from the steady state, measured, eps <= 0.1: 6.1e-12
   the density's distance from the steady state, measured, eps <= 0.25: 5.5e-08
   the density's distance from the steady state, measured, eps <= 0.5: 5e-05
   the density's distance from the steady state, measured, eps <= 1.0: 0.034
*/

#include "aoup_types.h"
#include "aoup_closed_types.h"

/* The weights c of the basis functions, mode by mode. "120: kind(j,k) eps^5" says that c[120],
   c[121], ... multiply eps^5, eps^7, ... times that function. The boundary is at r = R, and rate_j
   has the sign that makes level j decay away from it.
       constant(j,k) = 1
       radial(j,k) = (d/d rate_j)^k [exp(-rate_j R) F_l(rate_j r)] / k!, with F cosh, sinh or Bessel's
   They depend on the sizes. This is the layout of `series`:
   Mode m = 0
       0: radial(4,0) eps^8; 1: radial(3,1) eps^8; 2: radial(2,2) eps^8; 3: radial(1,3) eps^8; 4: radial(3,0) eps^6;
       6: radial(2,1) eps^6; 8: radial(1,2) eps^6; 10: radial(2,0) eps^4; 13: radial(1,1) eps^4; 16: radial(1,0) eps^2;
       20: constant(0,0) eps^0;
   Mode m = 1
       25: radial(4,0) eps^7; 26: radial(3,1) eps^7; 27: radial(2,2) eps^7; 28: radial(1,3) eps^7;
       29: radial(3,0) eps^5; 31: radial(2,1) eps^5; 33: radial(1,2) eps^5; 35: radial(2,0) eps^3;
       38: radial(1,1) eps^3; 41: radial(1,0) eps^1;
   Mode m = 2
       45: radial(5,0) eps^8; 46: radial(4,1) eps^8; 47: radial(3,2) eps^8; 48: radial(2,3) eps^8;
       49: radial(1,3) eps^8; 50: radial(4,0) eps^6; 52: radial(3,1) eps^6; 54: radial(2,2) eps^6;
       56: radial(1,2) eps^6; 58: radial(3,0) eps^4; 61: radial(2,1) eps^4; 64: radial(1,1) eps^4;
       67: radial(2,0) eps^2; 71: radial(1,0) eps^2;
   Mode m = 3
       75: radial(5,0) eps^7; 76: radial(4,1) eps^7; 77: radial(3,2) eps^7; 78: radial(2,2) eps^7;
       79: radial(1,2) eps^7; 80: radial(4,0) eps^5; 82: radial(3,1) eps^5; 84: radial(2,1) eps^5;
       86: radial(1,1) eps^5; 88: radial(3,0) eps^3; 91: radial(2,0) eps^3; 94: radial(1,0) eps^3;
   Mode m = 4
       97: radial(6,0) eps^8; 98: radial(5,1) eps^8; 99: radial(4,2) eps^8; 100: radial(3,2) eps^8;
       101: radial(2,2) eps^8; 102: radial(1,2) eps^8; 103: radial(5,0) eps^6; 105: radial(4,1) eps^6;
       107: radial(3,1) eps^6; 109: radial(2,1) eps^6; 111: radial(1,1) eps^6; 113: radial(4,0) eps^4;
       116: radial(3,0) eps^4; 119: radial(2,0) eps^4; 122: radial(1,0) eps^4;
   Mode m = 5
       125: radial(6,0) eps^7; 126: radial(5,1) eps^7; 127: radial(4,1) eps^7; 128: radial(3,1) eps^7;
       129: radial(2,1) eps^7; 130: radial(1,1) eps^7; 131: radial(5,0) eps^5; 133: radial(4,0) eps^5;
       135: radial(3,0) eps^5; 137: radial(2,0) eps^5; 139: radial(1,0) eps^5;
   Mode m = 6
       141: radial(7,0) eps^8; 142: radial(6,1) eps^8; 143: radial(5,1) eps^8; 144: radial(4,1) eps^8;
       145: radial(3,1) eps^8; 146: radial(2,1) eps^8; 147: radial(1,1) eps^8; 148: radial(6,0) eps^6;
       150: radial(5,0) eps^6; 152: radial(4,0) eps^6; 154: radial(3,0) eps^6; 156: radial(2,0) eps^6;
       158: radial(1,0) eps^6;
   Mode m = 7
       160: radial(7,0) eps^7; 161: radial(6,0) eps^7; 162: radial(5,0) eps^7; 163: radial(4,0) eps^7;
       164: radial(3,0) eps^7; 165: radial(2,0) eps^7; 166: radial(1,0) eps^7;
   Mode m = 8
       167: radial(8,0) eps^8; 168: radial(7,0) eps^8; 169: radial(6,0) eps^8; 170: radial(5,0) eps^8;
       171: radial(4,0) eps^8; 172: radial(3,0) eps^8; 173: radial(2,0) eps^8; 174: radial(1,0) eps^8;
*/

/* density. A term is {first, count, power, source}: see aoup_term. */
static const int32_t density_profiles_ends[] = {
    11,
};
static const aoup_term density_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,2,6,4},{6,2,6,5},{8,2,6,6},{10,3,4,7},{13,3,4,8},{16,4,2,9},
    {20,5,0,10},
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
    10,
};
static const aoup_term polarization_profiles[] = {
    {25,1,7,0},{26,1,7,1},{27,1,7,2},{28,1,7,3},{29,2,5,4},{31,2,5,5},{33,2,5,6},{35,3,3,7},{38,3,3,8},
    {41,4,1,9},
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
    11, 21, 35, 47, 62, 73, 86, 93, 101,
};
static const aoup_term distribution_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,2,6,4},{6,2,6,5},{8,2,6,6},{10,3,4,7},{13,3,4,8},{16,4,2,9},
    {20,5,0,10},{25,1,7,11},{26,1,7,12},{27,1,7,13},{28,1,7,14},{29,2,5,15},{31,2,5,16},{33,2,5,17},{35,3,3,18},
    {38,3,3,19},{41,4,1,20},{45,1,8,21},{46,1,8,22},{47,1,8,23},{48,1,8,24},{49,1,8,3},{50,2,6,0},{52,2,6,1},
    {54,2,6,2},{56,2,6,6},{58,3,4,4},{61,3,4,5},{64,3,4,8},{67,4,2,7},{71,4,2,9},{75,1,7,25},{76,1,7,26},
    {77,1,7,27},{78,1,7,13},{79,1,7,17},{80,2,5,11},{82,2,5,12},{84,2,5,16},{86,2,5,19},{88,3,3,15},{91,3,3,18},
    {94,3,3,20},{97,1,8,28},{98,1,8,29},{99,1,8,30},{100,1,8,23},{101,1,8,2},{102,1,8,6},{103,2,6,21},
    {105,2,6,22},{107,2,6,1},{109,2,6,5},{111,2,6,8},{113,3,4,0},{116,3,4,4},{119,3,4,7},{122,3,4,9},
    {125,1,7,31},{126,1,7,32},{127,1,7,26},{128,1,7,12},{129,1,7,16},{130,1,7,19},{131,2,5,25},{133,2,5,11},
    {135,2,5,15},{137,2,5,18},{139,2,5,20},{141,1,8,33},{142,1,8,34},{143,1,8,29},{144,1,8,22},{145,1,8,1},
    {146,1,8,5},{147,1,8,8},{148,2,6,28},{150,2,6,21},{152,2,6,0},{154,2,6,4},{156,2,6,7},{158,2,6,9},
    {160,1,7,35},{161,1,7,31},{162,1,7,25},{163,1,7,11},{164,1,7,15},{165,1,7,18},{166,1,7,20},{167,1,8,36},
    {168,1,8,33},{169,1,8,28},{170,1,8,21},{171,1,8,0},{172,1,8,4},{173,1,8,7},{174,1,8,9},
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
    10, 20, 27, 37, 46, 60, 72, 84, 93, 108, 119, 130, 136, 149, 156, 163, 171, 185, 200, 213, 221,
};
static const aoup_term phase_current_profiles[] = {
    {0,1,8,0},{1,1,8,1},{2,1,8,2},{3,1,8,3},{4,2,6,4},{6,2,6,5},{8,2,6,6},{10,3,4,7},{13,3,4,8},{16,4,2,9},
    {25,1,7,10},{26,1,7,11},{27,1,7,12},{28,1,7,13},{29,2,5,14},{31,2,5,15},{33,2,5,16},{35,3,3,17},{38,3,3,18},
    {41,4,1,19},{4,1,6,20},{6,1,6,21},{8,1,6,22},{10,2,4,23},{13,2,4,24},{16,3,2,25},{20,4,0,26},{25,1,7,27},
    {26,1,7,28},{27,1,7,29},{28,1,7,30},{29,2,5,31},{31,2,5,32},{33,2,5,33},{35,3,3,34},{38,3,3,35},{41,4,1,36},
    {50,1,6,37},{52,1,6,38},{54,1,6,39},{56,1,6,22},{58,2,4,20},{61,2,4,21},{64,2,4,24},{67,3,2,23},{71,3,2,25},
    {45,1,8,40},{46,1,8,41},{47,1,8,42},{48,1,8,43},{49,1,8,3},{50,2,6,0},{52,2,6,1},{54,2,6,2},{56,2,6,6},
    {58,3,4,4},{61,3,4,5},{64,3,4,8},{67,4,2,7},{71,4,2,9},{75,1,7,44},{76,1,7,45},{77,1,7,46},{78,1,7,12},
    {79,1,7,16},{80,2,5,10},{82,2,5,11},{84,2,5,15},{86,2,5,18},{88,3,3,14},{91,3,3,17},{94,3,3,19},{75,1,7,47},
    {76,1,7,48},{77,1,7,49},{78,1,7,29},{79,1,7,33},{80,2,5,27},{82,2,5,28},{84,2,5,32},{86,2,5,35},{88,3,3,31},
    {91,3,3,34},{94,3,3,36},{103,1,6,50},{105,1,6,51},{107,1,6,38},{109,1,6,21},{111,1,6,24},{113,2,4,37},
    {116,2,4,20},{119,2,4,23},{122,2,4,25},{97,1,8,52},{98,1,8,53},{99,1,8,54},{100,1,8,42},{101,1,8,2},
    {102,1,8,6},{103,2,6,40},{105,2,6,41},{107,2,6,1},{109,2,6,5},{111,2,6,8},{113,3,4,0},{116,3,4,4},
    {119,3,4,7},{122,3,4,9},{125,1,7,55},{126,1,7,56},{127,1,7,45},{128,1,7,11},{129,1,7,15},{130,1,7,18},
    {131,2,5,44},{133,2,5,10},{135,2,5,14},{137,2,5,17},{139,2,5,19},{125,1,7,57},{126,1,7,58},{127,1,7,48},
    {128,1,7,28},{129,1,7,32},{130,1,7,35},{131,2,5,47},{133,2,5,27},{135,2,5,31},{137,2,5,34},{139,2,5,36},
    {148,1,6,59},{150,1,6,50},{152,1,6,37},{154,1,6,20},{156,1,6,23},{158,1,6,25},{141,1,8,60},{142,1,8,61},
    {143,1,8,53},{144,1,8,41},{145,1,8,1},{146,1,8,5},{147,1,8,8},{148,2,6,52},{150,2,6,40},{152,2,6,0},
    {154,2,6,4},{156,2,6,7},{158,2,6,9},{160,1,7,62},{161,1,7,55},{162,1,7,44},{163,1,7,10},{164,1,7,14},
    {165,1,7,17},{166,1,7,19},{160,1,7,63},{161,1,7,57},{162,1,7,47},{163,1,7,27},{164,1,7,31},{165,1,7,34},
    {166,1,7,36},{167,1,8,64},{168,1,8,60},{169,1,8,52},{170,1,8,40},{171,1,8,0},{172,1,8,4},{173,1,8,7},
    {174,1,8,9},{45,1,8,50},{46,1,8,51},{47,1,8,65},{48,1,8,66},{49,1,8,67},{50,2,6,37},{52,2,6,38},{54,2,6,39},
    {56,2,6,22},{58,3,4,20},{61,3,4,21},{64,3,4,24},{67,4,2,23},{71,4,2,25},{97,1,8,59},{98,1,8,68},{99,1,8,69},
    {100,1,8,65},{101,1,8,39},{102,1,8,22},{103,2,6,50},{105,2,6,51},{107,2,6,38},{109,2,6,21},{111,2,6,24},
    {113,3,4,37},{116,3,4,20},{119,3,4,23},{122,3,4,25},{141,1,8,70},{142,1,8,71},{143,1,8,68},{144,1,8,51},
    {145,1,8,38},{146,1,8,21},{147,1,8,24},{148,2,6,59},{150,2,6,50},{152,2,6,37},{154,2,6,20},{156,2,6,23},
    {158,2,6,25},{167,1,8,72},{168,1,8,70},{169,1,8,59},{170,1,8,50},{171,1,8,37},{172,1,8,20},{173,1,8,23},
    {174,1,8,25},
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

#define AOUP_KERNELS "two_walls_basis.h"
#include "aoup_dispatch.h"

/* The gain and the loss in each step of the propulsion's polynomials. */
static const double recurrence[] = {
    1.4142135623730951, 0.0, 1.0, 0.7071067811865476, 0.816496580927726, 0.816496580927726, 0.7071067811865476,
    0.8660254037844386, 0.6324555320336759, 0.8944271909999159, 0.5773502691896257, 0.9128709291752769,
    0.5345224838248488, 0.9258200997725514, 0.5, 0.9354143466934853, 0.4714045207910317, 0.9428090415820634,
};

static const aoup_form density_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 10, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(density_kernel),
    .per_point_kernel = AOUP_EACH(density_per_point_kernel),
    .profiles = {.rows = 1, .ends = density_profiles_ends, .terms = density_profiles},
    .rows = {.rows = 1, .ends = density_rows_ends, .terms = density_rows}, .mixing = density_mixing,
};

static const aoup_form polarization_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 10, .basis = {NULL}, .sums = {NULL},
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
    .solve = {AOUP_EACH(solve_moments), AOUP_EACH(solve_other_modes)}, .fixed = NULL, .functions = 36,
    .basis = AOUP_EACH(distribution_basis), .sums = AOUP_EACH(distribution_sums),
    .per_point_sums = AOUP_EACH(distribution_per_point_sums), .kernel = {NULL}, .per_point_kernel = {NULL},
    .profiles = {.rows = 9, .ends = distribution_profiles_ends, .terms = distribution_profiles},
    .rows = {.rows = 9, .ends = distribution_rows_ends, .terms = distribution_rows}, .mixing = distribution_mixing,
};

static const aoup_form phase_current_form = {
    .solve = {AOUP_EACH(solve_moments), AOUP_EACH(solve_other_modes)}, .fixed = NULL, .functions = 72,
    .basis = AOUP_EACH(phase_current_basis), .sums = AOUP_EACH(phase_current_sums),
    .per_point_sums = AOUP_EACH(phase_current_per_point_sums), .kernel = {NULL}, .per_point_kernel = {NULL},
    .profiles = {.rows = 21, .ends = phase_current_profiles_ends, .terms = phase_current_profiles},
    .rows = {.rows = 17, .ends = phase_current_rows_ends, .terms = phase_current_rows}, .mixing = phase_current_mixing,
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
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 5.0,
    .form = {&density_form, NULL}, .constants = 176, .profile_terms = 11, .row_terms = 1, .functions = 10, .stages = 7,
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
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 5.0,
    .form = {&polarization_form, NULL}, .constants = 176, .profile_terms = 10, .row_terms = 1, .functions = 10,
    .stages = 7,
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
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 5.0,
    .form = {&current_form, NULL}, .constants = 176, .profile_terms = 0, .row_terms = 0, .functions = 0, .stages = 7,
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
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 5.0,
    .form = {&distribution_form, NULL}, .constants = 176, .profile_terms = 101, .row_terms = 9, .functions = 36,
    .stages = 31,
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
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 5.0,
    .form = {&phase_current_form, NULL}, .constants = 176, .profile_terms = 221, .row_terms = 32, .functions = 72,
    .stages = 52,
};

static const aoup_field *const aoup_fields[] = {
    &density_field,
    &polarization_field,
    &current_field,
    &distribution_field,
    &phase_current_field,
};

#include "aoup_closed_loop.h"
