/* The closed-form kernel. Included once for each instruction set. */

#include "aoup_closed_types.h"
#include "aoup_phase.h"

#define apply AOUP_NAME(apply)
#define closed_block AOUP_NAME(closed_block)
#define closed_kernel AOUP_NAME(closed_kernel)

AOUP_INLINE void apply(const aoup_map *map, const double *weights, const vec *from, vec *to, int width) {
    const aoup_term *term = map->terms;
    for (int row = 0; row < map->rows; row++, to += AOUP_BLOCK) {
        vec sum[AOUP_BLOCK];
        AOUP_EVERY(v) sum[v] = splat(0.0);
        for (const aoup_term *end = map->terms + map->ends[row]; term < end; term++) {
            const vec weight = splat(*weights++), *source = from + (size_t)term->source * AOUP_BLOCK;
#if AOUP_LANES > 1
            __asm__("" : "+r"(source)); /* an indexed address would cost each load a further step */
#endif
            AOUP_EVERY(v) sum[v] = fmadd(weight, source[v], sum[v]);
        }
        AOUP_EVERY(v) to[v] = sum[v];
    }
}

AOUP_INLINE void closed_block(const aoup_prepared *state, vec *basis, const double *const *in,
                              double *const *out, ptrdiff_t at, int width) {
    const aoup_form *form = state->form;
    const aoup_axis *axis = &state->axis;
    const aoup_assembly *field = state->field->assembly;
    vec *profiles = basis + form->functions * AOUP_BLOCK, *rows = profiles + form->profiles.rows * AOUP_BLOCK;
    vec *series = rows + form->rows.rows * AOUP_BLOCK, *h = series + field->factors * field->orders * AOUP_BLOCK;
    vec *l = h + (field->hermite + 1) * AOUP_BLOCK;
    for (int which = 0, f = 0; which < field->axes; which++) {
        vec depth[AOUP_BLOCK], r[AOUP_BLOCK];
        AOUP_EVERY(v) {
            const vec x = load(in[which] + at + v * AOUP_LANES);
            depth[v] = depth_of(axis, x), r[v] = radius_of(axis, x);
        }
        form->basis[state->instruction_set](state->constants, state->profile_weights, depth, r, basis, width);
        if (form->functions) apply(&form->profiles, state->profile_weights, basis, profiles, width);
        apply(&form->rows, state->row_weights, profiles, rows, width);
        if (aoup_is_one_profile(field)) {
            AOUP_EVERY(v) {
                if (AOUP_LANES > 1) AOUP_AHEAD(in[0] + at + v * AOUP_LANES, 0), AOUP_AHEAD(out[0] + at + v * AOUP_LANES, 1);
                const vec side = field->factor[0].odd ? side_of(axis, load(in[0] + at + v * AOUP_LANES)) : splat(1.0);
                store(out[0] + at + v * AOUP_LANES, if_fluid(axis, depth[v], fmadd(rows[v], side, splat(0.0))));
            }
            return;
        }
        propulsion_basis(field, axis, which, in, at, h, l, width);
        for (const vec *row = rows; f < field->factors && field->factor[f].axis == which; f++) {
            vec *own = series + f * field->orders * AOUP_BLOCK;
            sum_rows(field, field->factor + f, axis, in[which] + at, row, h, l, own, width);
            row += field->factor[f].count * AOUP_BLOCK;
        }
    }
    assemble(field, series, out, at, width);
}

AOUP_FUNCTION void closed_kernel(const void *data, void *scratch, const double *const *in,
                                 double *const *out, ptrdiff_t count) {
    const aoup_prepared *state = (const aoup_prepared *)data;
    ptrdiff_t at = 0;
    for (; at + AOUP_BLOCK * AOUP_LANES <= count; at += AOUP_BLOCK * AOUP_LANES)
        closed_block(state, (vec *)scratch, in, out, at, AOUP_BLOCK);
    for (; at < count; at += AOUP_LANES) closed_block(state, (vec *)scratch, in, out, at, 1);
}
