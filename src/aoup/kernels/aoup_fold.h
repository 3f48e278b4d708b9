/* From a closed form's parameters to its weights: the steps "solve" and "fold" of aoup_closed_types.h.
   Included once for each instruction set. */

/* Entry n * width + v of `powers` becomes eps^n, for n below `count`, which is at least 3. */
AOUP_INLINE void raise_eps(const double *eps, int count, vec *powers, int width) {
    AOUP_EVERY(v) {
        powers[v] = splat(1.0);
        powers[width + v] = load(eps + v * AOUP_LANES);
    }
    for (int n = 2; n < count; n++) {
        AOUP_EVERY(v) powers[n * width + v] = powers[(n - 1) * width + v] * powers[width + v];
    }
}

/* A term's weight for each vector of a block, by Horner's rule in eps^2, which is `square`. The constants
   are `fixed`, or else `solved`, and then each vector's start `apart` after those of the one before. */
AOUP_INLINE void fold_term(const aoup_term term, const double *fixed, const vec *solved, ptrdiff_t apart,
                           const vec *powers, const vec *square, vec *weight, int width) {
    const int last = term.count - 1;
    if (fixed) {
        const double *c = fixed + term.first;
        AOUP_EVERY(v) weight[v] = splat(c[last]);
        for (ptrdiff_t k = last - 1; k >= 0; k--) {
            AOUP_EVERY(v) weight[v] = fmadd(weight[v], square[v], splat(c[k]));
        }
    } else {
        const vec *c = solved + term.first;
        AOUP_EVERY(v) weight[v] = c[v * apart + last];
        for (ptrdiff_t k = last - 1; k >= 0; k--) {
            AOUP_EVERY(v) weight[v] = fmadd(weight[v], square[v], c[v * apart + k]);
        }
    }
    if (!term.power) return;
    powers += (ptrdiff_t)term.power * width;
    AOUP_EVERY(v) weight[v] = weight[v] * powers[v];
}

/* Where a written-out sum gets its weights: `folded` already, or else from the other members. */
typedef struct {
    int is_folded;
    const double *folded;
    const aoup_term *terms;
    const double *fixed;
    const vec *solved, *powers;
} weight_source;

/* The weight of term i, with the operations of `fold_term`, for a term that the compiler knows.

   The two stay apart because their loops want opposite things. This one must be unrolled, so that each
   constant becomes an operand. `fold_term` reads its count at run time, and must stay a short loop. With
   GCC 12, one shared loop makes a wall with an eps for each point up to 10% slower, unrolled or not.
   A flag that chooses between two loops costs up to 4%, and lengthens the compilation by 10 to 45%. */
AOUP_INLINE vec weight_of(const weight_source from, int i) {
    if (from.is_folded) return splat(from.folded[i]);
    const aoup_term term = from.terms[i];
    const int last = term.first + term.count - 1;
    vec weight = from.fixed ? splat(from.fixed[last]) : from.solved[last];
    AOUP_WRITE_OUT for (int k = 1; k < term.count; k++) {
        weight = fmadd(weight, from.powers[2], from.fixed ? splat(from.fixed[last - k]) : from.solved[last - k]);
    }
    return term.power ? weight * from.powers[term.power] : weight;
}

/* Runs the parts of the solve that the form needs. */
AOUP_INLINE void solve_form(const aoup_form *form, int set, const vec *parameters, vec *constants) {
    for (int part = 0; part < 2 && form->solve[part][set]; part++) form->solve[part][set](parameters, constants);
}

/* Prepares `state` for points that share their parameters. It repeats only the steps whose parameters have
   changed since the last call. Returns 0 if one is outside the verified domain. */
AOUP_FUNCTION int prepare_shared(aoup_prepared *state, const double *parameters) {
    const aoup_field *field = state->field;
    int must_solve = !state->form;
    int must_fold = must_solve;
    for (int k = 0; k < field->parameters; k++) {
        if (!aoup_is_valid(field, k, parameters[k])) return 0;
        if (parameters[k] != state->parameters[k]) {
            must_fold = 1;
            must_solve |= k >= field->solved_from;
        }
    }
    if (!must_fold) return 1;
    vec given[AOUP_MAX_PARAMETERS], powers[AOUP_MAX_ORDERS], weight;
    given[0] = splat(parameters[0]); /* The compiler cannot see that the loop always sets this. */
    for (int k = 0; k < field->parameters; k++) {
        state->parameters[k] = parameters[k];
        given[k] = splat(parameters[k]);
    }
    if (must_solve) {
        const double origin = field->position ? parameters[field->position] : 0.0;
        const int is_steep = field->form[AOUP_STEEP] && parameters[AOUP_FORCE] >= field->steep_from;
        state->form = field->form[is_steep ? AOUP_STEEP : AOUP_USUAL];
        solve_form(state->form, state->instruction_set, given, (vec *)state->constants);
        state->axis.origin = origin;
        state->axis.direction = field->direction;
        state->axis.lowest = field->soft ? -INFINITY : -AOUP_SLACK * (field->position ? origin : 1.0);
        state->axis.highest = field->direction < 0 ? origin : INFINITY;
        state->axis.mirrored = field->mirrored;
    }
    /* Every lane gets the same weight, and the first is stored. */
    const aoup_form *form = state->form;
    raise_eps((const double *)given, field->powers, powers, 1);
    const vec square = powers[2];
    for (int i = 0; i < aoup_terms(&form->profiles); i++) {
        fold_term(form->profiles.terms[i], form->fixed, (vec *)state->constants, 0, powers, &square, &weight, 1);
        memcpy(state->profile_weights + i, &weight, sizeof(double));
    }
    for (int i = 0; i < aoup_terms(&form->rows); i++) {
        fold_term(form->rows.terms[i], form->mixing, (vec *)state->constants, 0, powers, &square, &weight, 1);
        memcpy(state->row_weights + i, &weight, sizeof(double));
    }
    return 1;
}
