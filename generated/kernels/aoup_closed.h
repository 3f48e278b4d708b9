/* Written by `aoup generate`. Do not edit. */
/* The closed-form kernel. Included once for each instruction set. */

#include "aoup_closed_types.h"
#include "aoup_phase.h"

#define apply AOUP_NAME(apply)
#define closed_kernel AOUP_NAME(closed_kernel)

/* A short block runs one vector at a time, with the same order of additions. */
AOUP_FUNCTION void apply(const aoup_map *map, const double *weights, const vec *from, vec *to,
                         int vectors) {
    for (int row = 0, first = 0; row < map->rows; first = map->ends[row++], to += AOUP_BLOCK) {
        const int end = map->ends[row];
        if (vectors == AOUP_BLOCK) {
            vec a = splat(0.0), b = a, c = a, d = a;
            for (int i = first; i < end; i++) {
                const vec weight = splat(weights[i]), *f = from + map->terms[i].source * AOUP_BLOCK;
                a = fmadd(weight, f[0], a), b = fmadd(weight, f[1], b);
                c = fmadd(weight, f[2], c), d = fmadd(weight, f[3], d);
            }
            to[0] = a, to[1] = b, to[2] = c, to[3] = d;
            continue;
        }
        for (int v = 0; v < vectors; v++) {
            vec sum = splat(0.0);
            for (int i = first; i < end; i++)
                sum = fmadd(splat(weights[i]), from[map->terms[i].source * AOUP_BLOCK + v], sum);
            to[v] = sum;
        }
    }
}

AOUP_FUNCTION void closed_kernel(const void *data, void *scratch, const double *const *in,
                                 double *const *out, ptrdiff_t count) {
    const aoup_prepared *state = (const aoup_prepared *)data;
    const aoup_form *form = state->form;
    const aoup_assembly *field = state->field->assembly;
    const int terms = field->factors * field->orders;
    const int plain = field->factors == 1 && field->factor[0].hermite == 1 && !field->propulsions;
    vec *basis = (vec *)scratch, *profiles = basis + form->functions * AOUP_BLOCK;
    vec *rows = profiles + form->profiles.rows * AOUP_BLOCK;
    vec *series = rows + form->rows.rows * AOUP_BLOCK;
    polynomials weights;
    for (ptrdiff_t at = 0; at < count; at += AOUP_BLOCK * AOUP_LANES) {
        const ptrdiff_t left = (count - at) / AOUP_LANES;
        const int vectors = left < AOUP_BLOCK ? (int)left : AOUP_BLOCK;
        const vec *row = rows;
        for (int f = 0, axis = -1; f < field->factors; f++) {
            const aoup_factor *factor = field->factor + f;
            if (factor->axis != axis) {
                axis = factor->axis, row = rows;
                for (int v = 0; v < vectors; v++) {
                    vec x = load(in[axis] + at + v * AOUP_LANES);
                    vec depth = depth_of(&state->axis, x), r = radius_of(&state->axis, x);
                    form->basis[state->instruction_set](state->constants, &depth, &r, basis + v);
                }
                apply(&form->profiles, state->profile_weights, basis, profiles, vectors);
                apply(&form->rows, state->row_weights, profiles, rows, vectors);
            }
            for (int v = 0; v < vectors; v++) {
                vec *own = series + v * terms + f * field->orders;
                if (plain) {
                    vec x = load(in[0] + at + v * AOUP_LANES);
                    vec value = factor->odd ? row[v] * side_of(&state->axis, x) : row[v];
                    own[0] = if_fluid(&state->axis, depth_of(&state->axis, x), value);
                    continue;
                }
                weigh(field, factor, &state->axis, in, at + v * AOUP_LANES, &weights);
                for (int n = 0; n < field->orders; n++) own[n] = weights.hermite[0] * 0.0;
                for (int i = 0; i < factor->count; i++) {
                    const aoup_row *label = factor->rows + i;
                    vec weight = weights.hermite[label->p] * weights.laguerre[label->s];
                    own[label->order] = fmadd(row[i * AOUP_BLOCK + v], weight, own[label->order]);
                }
            }
            row += factor->count * AOUP_BLOCK;
        }
        for (int v = 0; v < vectors; v++)
            assemble(field, series + v * terms, out, at + v * AOUP_LANES);
    }
}
