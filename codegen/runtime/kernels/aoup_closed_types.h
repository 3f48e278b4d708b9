/* A field in closed form.

   sizes -> solve -> constants, the weight of each basis function in each order and mode
   eps   -> fold  -> the weights of two sparse maps, by Horner's rule in eps^2
   point -> basis -> profiles (one for each mode) -> rows -> the field

   The first two steps run only when a parameter changes. */
#ifndef AOUP_CLOSED_TYPES_H
#define AOUP_CLOSED_TYPES_H

#include "aoup_types.h"

/* A long run of scalar statements that runs once a call is not worth the optimiser's time. */
#ifdef AOUP_COLD
#elif defined(__GNUC__) && !defined(__clang__)
#define AOUP_COLD static __attribute__((optimize("O1", "fp-contract=off")))
#else
#define AOUP_COLD static
#endif

enum { AOUP_MAX_PARAMETERS = 3 };

/* Multiplies entry `source` by eps^power (c[first] + c[first + 1] eps^2 + ...), `count` terms. */
typedef struct {
    int32_t first;
    uint8_t count, power;
    uint16_t source;
} aoup_term;

typedef struct {
    int rows;
    const int32_t *ends; /* of each row's terms */
    const aoup_term *terms;
} aoup_map;

/* Writes function k of vector v to basis[k * AOUP_BLOCK + v]. The last three pointers are to
   vectors. A form with no `functions` uses the weights at once, and writes the profiles. */
typedef void aoup_basis(const double *constants, const double *weights, const void *depth, const void *r, void *basis, int width);

typedef struct {
    void (*solve)(const double *parameters, double *constants);
    const double *fixed; /* the constants, when there is no size to solve for */
    int constants, functions;
    aoup_basis *basis[3];
    aoup_map profiles, rows;
    const double *mixing;
} aoup_form;

typedef struct {
    const aoup_assembly *assembly;
    int parameters; /* eps, then the sizes */
    int solved_from; /* the first parameter that `solve` reads */
    double lowest[AOUP_MAX_PARAMETERS], highest[AOUP_MAX_PARAMETERS];
    int position; /* the parameter that places the boundary, or 0 */
    int direction, mirrored, soft;
    double steep_from; /* the second form serves from this value of the first size on */
    const aoup_form *form[2];
    int solved, profile_terms, doubles, vectors; /* the memory that either form needs */
} aoup_field;

typedef struct {
    const aoup_field *field;
    const aoup_form *form;
    int instruction_set;
    aoup_axis axis;
    double parameters[AOUP_MAX_PARAMETERS];
    const double *constants;
    double *solved, *profile_weights, *row_weights;
} aoup_prepared;

/* `memory` holds the field's `doubles`. */
static inline void aoup_place(aoup_prepared *state, double *memory) {
    state->solved = memory;
    state->profile_weights = memory + state->field->solved;
    state->row_weights = state->profile_weights + state->field->profile_terms;
}

static inline int aoup_terms(const aoup_map *map) { return map->ends[map->rows - 1]; }

static inline void aoup_fold(const aoup_map *map, const double *c, double eps, double *weights) {
    double powers[AOUP_MAX_ORDERS], square = eps * eps;
    int known = 1;
    powers[0] = 1.0;
    for (int i = 0, count = aoup_terms(map); i < count; i++) {
        const aoup_term *term = map->terms + i;
        double sum = c[term->first + term->count - 1];
        for (int k = term->count - 2; k >= 0; k--) sum = sum * square + c[term->first + k];
        for (; known <= term->power; known++) powers[known] = powers[known - 1] * eps;
        weights[i] = sum * powers[term->power];
    }
}

/* Returns 0 if a parameter is outside the verified domain. */
static inline int aoup_prepare(aoup_prepared *state, const double *parameters) {
    const aoup_field *field = state->field;
    int solve = !state->form, fold = solve;
    for (int k = 0; k < field->parameters; k++) {
        if (!(parameters[k] >= field->lowest[k] && parameters[k] <= field->highest[k])) return 0;
        if (parameters[k] != state->parameters[k]) fold = 1, solve |= k >= field->solved_from;
    }
    if (!fold) return 1;
    memcpy(state->parameters, parameters, field->parameters * sizeof(double));
    if (solve) {
        const double origin = field->position ? parameters[field->position] : 0.0;
        const double slack = 8.9e-16 * (field->position ? origin : 1.0); /* four roundings */
        state->form = field->form[field->form[1] && parameters[1] >= field->steep_from];
        state->constants = state->form->solve ? state->solved : state->form->fixed;
        if (state->form->solve) state->form->solve(parameters, state->solved);
        state->axis.origin = origin;
        state->axis.direction = field->direction;
        state->axis.lowest = field->soft ? -INFINITY : -slack;
        state->axis.highest = field->direction < 0 ? origin : INFINITY;
        state->axis.mirrored = field->mirrored;
    }
    aoup_fold(&state->form->profiles, state->constants, parameters[0], state->profile_weights);
    aoup_fold(&state->form->rows, state->form->mixing, parameters[0], state->row_weights);
    return 1;
}

#endif
