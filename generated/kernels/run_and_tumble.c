/* Written by `aoup generate run-and-tumble`. Do not edit.
   The steady state of run-and-tumble particles between walls at x = -L and L. See aoup_closed_types.h for how these parts make a field. */

#define AOUP_KERNELS "run_and_tumble_basis.h"
#include "aoup_dispatch.h"

/* The recurrence at given sizes, in 23 operations. A_n_m and B_n_m are the amplitudes
   that the boundary conditions fix at order n in mode m, and D_m is their determinant. */
AOUP_COLD void series(const double *parameters, double *c) {
    double kappa = square_root(2.0 * parameters[0] * parameters[0] + 2.0);
    c[3] = kappa;
    c[4] = parameters[1];
    double t1 = decay(kappa * (-2.0 * parameters[1]));
    double t2 = t1 + 1.0;
    double t3 = parameters[0] * parameters[0] / (0.5 * t2);
    double A = parameters[1] / (parameters[1] + t3 * (1.0 / kappa) * (0.5 * (-t1 + 1.0)));
    c[2] = A;
    c[0] = parameters[0] * kappa / t2 * A;
    c[1] = t3 * A;
}

static const double recurrence[] = {
    1.4142135623730951, 0.0, 1.0, 0.7071067811865476
};

/* density */
static const int32_t density_profiles_ends[] = {
    2
};
static const aoup_term density_profiles_terms[] = {
    {1,1,0,0}, {2,1,0,1}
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
    series, NULL, 5, 0, AOUP_EACH(density_basis),
    {1, density_profiles_ends, density_profiles_terms},
    {1, density_rows_ends, density_rows_terms},
    density_mixing,
};

/* polarization */
static const int32_t polarization_profiles_ends[] = {
    1
};
static const aoup_term polarization_profiles_terms[] = {
    {0,1,0,0}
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
    series, NULL, 5, 0, AOUP_EACH(polarization_basis),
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
    series, NULL, 5, 0, AOUP_EACH(current_basis),
    {1, current_profiles_ends, current_profiles_terms},
    {1, current_rows_ends, current_rows_terms},
    current_mixing,
};

/* populations */
static const int32_t populations_profiles_ends[] = {
    2, 3
};
static const aoup_term populations_profiles_terms[] = {
    {1,1,0,0}, {2,1,0,1}, {0,1,0,2}
};
static const int32_t populations_rows_ends[] = {
    1, 2, 3, 4
};
static const aoup_term populations_rows_terms[] = {
    {0,1,0,0}, {1,1,0,1}, {0,1,0,0}, {2,1,0,1}
};
static const double populations_mixing[] = {
    0.5, -0.7071067811865476, 0.7071067811865476
};
static const aoup_form populations_form = {
    series, NULL, 5, 0, AOUP_EACH(populations_basis),
    {2, populations_profiles_ends, populations_profiles_terms},
    {4, populations_rows_ends, populations_rows_terms},
    populations_mixing,
};

/* population_currents */
static const int32_t population_currents_profiles_ends[] = {
    1, 3
};
static const aoup_term population_currents_profiles_terms[] = {
    {0,1,0,0}, {1,1,0,1}, {2,1,0,2}
};
static const int32_t population_currents_rows_ends[] = {
    2, 4
};
static const aoup_term population_currents_rows_terms[] = {
    {0,1,0,0}, {0,1,1,1}, {1,1,0,0}, {1,1,1,1}
};
static const double population_currents_mixing[] = {
    -0.7071067811865476, 0.7071067811865476
};
static const aoup_form population_currents_form = {
    series, NULL, 5, 0, AOUP_EACH(population_currents_basis),
    {2, population_currents_profiles_ends, population_currents_profiles_terms},
    {2, population_currents_rows_ends, population_currents_rows_terms},
    population_currents_mixing,
};

static const aoup_row density_density_labels[] = {
    {0,0,0}
};
static const aoup_assembly density_assembly = {
    1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1.0,
    {{recurrence, 0.5641895835477563, 0, 0.0, 0.0, 0.0}},
    {{0,1,density_density_labels,0,0}},
    {{0}},
};
static const aoup_field density_field = {
    &density_assembly, 2, 0, {0.0,0.5}, {1.0,1000000.0}, 1, -1, 1, 0, 4.0,
    {&density_form,NULL}, 5, 2, 9, 8,
};

static const aoup_row polarization_polarization_labels[] = {
    {0,0,0}
};
static const aoup_assembly polarization_assembly = {
    1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1.0,
    {{recurrence, 0.5641895835477563, 0, 0.0, 0.0, 0.0}},
    {{0,1,polarization_polarization_labels,1,0}},
    {{0}},
};
static const aoup_field polarization_field = {
    &polarization_assembly, 2, 0, {0.0,0.5}, {1.0,1000000.0}, 1, -1, 1, 0, 4.0,
    {&polarization_form,NULL}, 5, 1, 8, 8,
};

static const aoup_row current_current_labels[] = {
    {0,0,0}
};
static const aoup_assembly current_assembly = {
    1, 1, 0, 1, 1, 1, 0, 1, 1, 0, 1.0,
    {{recurrence, 0.5641895835477563, 0, 0.0, 0.0, 0.0}},
    {{0,1,current_current_labels,1,0}},
    {{0}},
};
static const aoup_field current_field = {
    &current_assembly, 2, 0, {0.0,0.5}, {1.0,1000000.0}, 1, -1, 1, 0, 4.0,
    {&current_form,NULL}, 5, 0, 6, 8,
};

static const aoup_row populations_left_labels[] = {
    {0,0,0}, {0,1,0}
};
static const aoup_row populations_right_labels[] = {
    {0,0,0}, {0,1,0}
};
static const aoup_assembly populations_assembly = {
    1, 1, 0, 1, 2, 2, 0, 2, 1, 0, 1.0,
    {{recurrence, 0.5641895835477563, 0, 0.0, 0.0, 0.0}},
    {{0,2,populations_left_labels,0,0},
     {0,2,populations_right_labels,0,0}},
    {{1},{0}},
};
static const aoup_field populations_field = {
    &populations_assembly, 2, 0, {0.0,0.5}, {1.0,1000000.0}, 1, -1, 1, 0, 4.0,
    {&populations_form,NULL}, 5, 3, 13, 15,
};

static const aoup_row population_currents_left_current_labels[] = {
    {0,1,0}
};
static const aoup_row population_currents_right_current_labels[] = {
    {0,1,0}
};
static const aoup_assembly population_currents_assembly = {
    1, 1, 0, 1, 2, 2, 0, 2, 1, 0, 1.0,
    {{recurrence, 0.5641895835477563, 0, 0.0, 0.0, 0.0}},
    {{0,1,population_currents_left_current_labels,1,0},
     {0,1,population_currents_right_current_labels,1,0}},
    {{1},{0}},
};
static const aoup_field population_currents_field = {
    &population_currents_assembly, 2, 0, {0.0,0.5}, {1.0,1000000.0}, 1, -1, 1, 0, 4.0,
    {&population_currents_form,NULL}, 5, 3, 13, 13,
};

static const aoup_field *const aoup_fields[] = {
    &density_field,
    &polarization_field,
    &current_field,
    &populations_field,
    &population_currents_field,
};

#include "aoup_closed_loop.h"
