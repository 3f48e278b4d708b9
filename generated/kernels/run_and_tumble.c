/* Written by `aoup generate run-and-tumble`. Do not edit.
   The steady state of run-and-tumble particles between walls at x = -L and L.
   aoup_closed_types.h says how these parts and those of run_and_tumble_basis.h make a field.

   The first orders, with lengths in lambda = sqrt(2 D tau):

   Here L is half_width.
   density: L*epsilon^2*cosh(sqrt(2)*x*sqrt(epsilon^2 + 1))/((L +
       sqrt(2)*epsilon^2*tanh(sqrt(2)*L*sqrt(epsilon^2 + 1))/(2*sqrt(epsilon^2 +
       1)))*cosh(sqrt(2)*L*sqrt(epsilon^2 + 1))) + L/(L +
       sqrt(2)*epsilon^2*tanh(sqrt(2)*L*sqrt(epsilon^2 + 1))/(2*sqrt(epsilon^2 + 1)))
   polarization: sqrt(2)*L*epsilon*(epsilon^2 + 1)*sinh(sqrt(2)*x*sqrt(epsilon^2 +
       1))/((2*L*sqrt(epsilon^2 + 1) + sqrt(2)*epsilon^2*tanh(sqrt(2)*L*sqrt(epsilon^2 +
       1)))*cosh(sqrt(2)*L*sqrt(epsilon^2 + 1)))

   The error budget. Rounding is relative to max(1, |value|). A proved bound is followed by what the
   constants, the exponentials and the other operations would each make of it alone.

   rounding, proved, density, eps <= 0.5: 3.2e-15 (0.0, 2.8e-16, 3e-15)
   rounding, proved, density, eps <= 1.0: 1.7e-14 (0.0, 1.6e-15, 1.5e-14)
   rounding, proved, polarization, eps <= 0.5: 1.9e-15 (0.0, 3.1e-16, 1.6e-15)
   rounding, proved, polarization, eps <= 1.0: 7.9e-15 (0.0, 9.9e-16, 6.9e-15)
   rounding, proved, current, eps <= 0.5: 0.0 (0.0, 0.0, 0.0)
   rounding, proved, current, eps <= 1.0: 0.0 (0.0, 0.0, 0.0)
   rounding, proved, populations, eps <= 0.5: 3.1e-15 (2e-17, 3.6e-16, 2.7e-15)
   rounding, proved, populations, eps <= 1.0: 1.5e-14 (5.5e-17, 1.5e-15, 1.3e-14)
   rounding, proved, population_currents, eps <= 0.5: 4.8e-15 (1.2e-16, 5e-16, 4.2e-15)
   rounding, proved, population_currents, eps <= 1.0: 3.2e-14 (4e-16, 2.9e-15, 2.9e-14)
   rounding, three times the measured, all fields, eps <= 0.5: 7e-16
   rounding, three times the measured, all fields, eps <= 1.0: 2e-15
   the density's distance from the steady state, measured, eps <= 0.1: 7e-16
   the density's distance from the steady state, measured, eps <= 0.25: 7e-16
   the density's distance from the steady state, measured, eps <= 0.5: 7e-16
   the density's distance from the steady state, measured, eps <= 1.0: 2e-15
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
       0: radial(1,0) eps^0; 1: constant(0,0) eps^0;
   Mode m = 1
       2: radial(1,0) eps^0;
*/

/* density. A term is {first, count, power, source}: see aoup_term. */
static const int32_t density_profiles_ends[] = {
    2,
};
static const aoup_term density_profiles[] = {
    {0,1,0,0},{1,1,0,1},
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
    1,
};
static const aoup_term polarization_profiles[] = {
    {2,1,0,0},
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

/* populations. A term is {first, count, power, source}: see aoup_term. */
static const int32_t populations_profiles_ends[] = {
    2, 3,
};
static const aoup_term populations_profiles[] = {
    {0,1,0,0},{1,1,0,1},{2,1,0,2},
};
static const int32_t populations_rows_ends[] = {
    1, 2, 3, 4,
};
static const aoup_term populations_rows[] = {
    {0,1,0,0},{1,1,0,1},{0,1,0,0},{2,1,0,1},
};
static const double populations_mixing[] = {
    0.5, -0.7071067811865476, 0.7071067811865476,
};

/* population_currents. A term is {first, count, power, source}: see aoup_term. */
static const int32_t population_currents_profiles_ends[] = {
    1, 3,
};
static const aoup_term population_currents_profiles[] = {
    {2,1,0,0},{0,1,0,1},{1,1,0,2},
};
static const int32_t population_currents_rows_ends[] = {
    2, 4,
};
static const aoup_term population_currents_rows[] = {
    {0,1,0,0},{0,1,1,1},{1,1,0,0},{1,1,1,1},
};
static const double population_currents_mixing[] = {
    -0.7071067811865476, 0.7071067811865476,
};

#define AOUP_KERNELS "run_and_tumble_basis.h"
#include "aoup_dispatch.h"

/* The gain and the loss in each step of the propulsion's polynomials. */
static const double recurrence[] = {
    1.4142135623730951, 0.0, 1.0, 0.7071067811865476,
};

static const aoup_form density_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 1, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(density_kernel),
    .per_point_kernel = AOUP_EACH(density_per_point_kernel),
    .profiles = {.rows = 1, .ends = density_profiles_ends, .terms = density_profiles},
    .rows = {.rows = 1, .ends = density_rows_ends, .terms = density_rows}, .mixing = density_mixing,
};

static const aoup_form polarization_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 1, .basis = {NULL}, .sums = {NULL},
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

static const aoup_form populations_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 2, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(populations_kernel),
    .per_point_kernel = AOUP_EACH(populations_per_point_kernel),
    .profiles = {.rows = 2, .ends = populations_profiles_ends, .terms = populations_profiles},
    .rows = {.rows = 4, .ends = populations_rows_ends, .terms = populations_rows}, .mixing = populations_mixing,
};

static const aoup_form population_currents_form = {
    .solve = {AOUP_EACH(solve_moments), {NULL}}, .fixed = NULL, .functions = 2, .basis = {NULL}, .sums = {NULL},
    .per_point_sums = {NULL}, .kernel = AOUP_EACH(population_currents_kernel),
    .per_point_kernel = AOUP_EACH(population_currents_per_point_kernel),
    .profiles = {.rows = 2, .ends = population_currents_profiles_ends, .terms = population_currents_profiles},
    .rows = {.rows = 2, .ends = population_currents_rows_ends, .terms = population_currents_rows},
    .mixing = population_currents_mixing,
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
    .assembly = &density_assembly, .parameters = 2, .solved_from = 0, .powers = 3, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 4.0,
    .form = {&density_form, NULL}, .constants = 5, .profile_terms = 2, .row_terms = 1, .functions = 1, .stages = 7,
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
    .assembly = &polarization_assembly, .parameters = 2, .solved_from = 0, .powers = 3, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 4.0,
    .form = {&polarization_form, NULL}, .constants = 5, .profile_terms = 1, .row_terms = 1, .functions = 1, .stages = 7,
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
    .assembly = &current_assembly, .parameters = 2, .solved_from = 0, .powers = 3, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 4.0,
    .form = {&current_form, NULL}, .constants = 5, .profile_terms = 0, .row_terms = 0, .functions = 0, .stages = 7,
};

/* The densities of the particles that run right, and left. A row's label is {order, p, s}: see aoup_row. */
static const aoup_row populations_left_labels[] = {
    {0,0,0},{0,1,0},
};
static const aoup_row populations_right_labels[] = {
    {0,0,0},{0,1,0},
};
static const aoup_assembly populations_assembly = {
    .axes = 1, .dimension = 1, .propulsions = 0, .orders = 1, .factors = 2, .outputs = 2, .quotient = 0, .hermite = 2,
    .laguerre = 1, .nonnegative = 0, .per_propulsion = 1.0,
    .polynomials = {{.recurrence = recurrence, .first = 0.5641895835477563, .of_angle = 0, .inner = 0.0, .outer = 0.0, .stall = 0.0}},
    .factor = {{.axis = 0, .count = 2, .rows = populations_left_labels, .odd = 0, .tangential = 0}, {.axis = 0, .count = 2, .rows = populations_right_labels, .odd = 0, .tangential = 0}},
    .component = {{1}, {0}},
};
static const aoup_field populations_field = {
    .assembly = &populations_assembly, .parameters = 2, .solved_from = 0, .powers = 3, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 4.0,
    .form = {&populations_form, NULL}, .constants = 5, .profile_terms = 3, .row_terms = 4, .functions = 2, .stages = 13,
};

/* The currents of the particles that run right, and left. A row's label is {order, p, s}: see aoup_row. */
static const aoup_row population_currents_left_current_labels[] = {
    {0,1,0},
};
static const aoup_row population_currents_right_current_labels[] = {
    {0,1,0},
};
static const aoup_assembly population_currents_assembly = {
    .axes = 1, .dimension = 1, .propulsions = 0, .orders = 1, .factors = 2, .outputs = 2, .quotient = 0, .hermite = 2,
    .laguerre = 1, .nonnegative = 0, .per_propulsion = 1.0,
    .polynomials = {{.recurrence = recurrence, .first = 0.5641895835477563, .of_angle = 0, .inner = 0.0, .outer = 0.0, .stall = 0.0}},
    .factor = {{.axis = 0, .count = 1, .rows = population_currents_left_current_labels, .odd = 1, .tangential = 0}, {.axis = 0, .count = 1, .rows = population_currents_right_current_labels, .odd = 1, .tangential = 0}},
    .component = {{1}, {0}},
};
static const aoup_field population_currents_field = {
    .assembly = &population_currents_assembly, .parameters = 2, .solved_from = 0, .powers = 3, .lowest = {0.0, 0.5},
    .highest = {1.0, 1000000.0}, .position = 1, .direction = -1, .mirrored = 1, .soft = 0, .steep_from = 4.0,
    .form = {&population_currents_form, NULL}, .constants = 5, .profile_terms = 3, .row_terms = 4, .functions = 2,
    .stages = 11,
};

static const aoup_field *const aoup_fields[] = {
    &density_field,
    &polarization_field,
    &current_field,
    &populations_field,
    &population_currents_field,
};

#include "aoup_closed_loop.h"
