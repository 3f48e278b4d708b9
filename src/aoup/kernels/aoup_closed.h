/* The closed-form kernel, for points that share their parameters.
   Included once for each instruction set. */

AOUP_INLINE void add_terms(const aoup_map *map, const double *weights, const vec *from, vec *to, int width) {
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

/* Where a block keeps what follows its basis. */
typedef struct {
    vec *profiles, *rows, *series, *h, *l;
} closed_stages;

AOUP_INLINE closed_stages stages_in(vec *scratch, const aoup_form *form, const aoup_assembly *field) {
    closed_stages found;
    found.profiles = scratch;
    found.rows = found.profiles + form->profiles.rows * AOUP_BLOCK;
    found.series = found.rows + form->rows.rows * AOUP_BLOCK;
    found.h = found.series + field->factors * field->orders * AOUP_BLOCK;
    found.l = found.h + (field->hermite + 1) * AOUP_BLOCK;
    return found;
}

AOUP_INLINE void finish_rows(const aoup_assembly *field, const aoup_axis *axis, int which, const closed_stages *stages,
                             const double *const *in, double *const *out, ptrdiff_t at, int width) {
    const vec *row = stages->rows;
    propulsion_basis(field, axis, which, in, at, stages->h, stages->l, width);
    for (int f = 0; f < field->factors; f++) {
        if (field->factor[f].axis != which) continue;
        vec *own = stages->series + f * field->orders * AOUP_BLOCK;
        sum_rows(field, field->factor + f, axis, in[which] + at, row, stages->h, stages->l, own, width);
        row += field->factor[f].count * AOUP_BLOCK;
    }
    if (which == field->axes - 1) assemble(field, stages->series, out, at, width);
}

/* Takes one axis's rows further, and after the last axis writes the field. The first `h` comes in as
   1, or as NaN outside the fluid. Of `axis`, only whether it is mirrored counts. */
AOUP_APART void finish_axis(const aoup_assembly *field, const aoup_axis *axis, int which, const closed_stages *stages,
                            const double *const *in, double *const *out, ptrdiff_t at, int width) {
    if (width == 1) finish_rows(field, axis, which, stages, in, out, at, 1);
    else finish_rows(field, axis, which, stages, in, out, at, AOUP_BLOCK);
}

AOUP_INLINE void closed_block(const aoup_prepared *state, vec *basis, const closed_stages *stages,
                              const double *const *in, double *const *out, ptrdiff_t at, int width) {
    const aoup_form *form = state->form;
    const aoup_axis *axis = &state->axis;
    const aoup_assembly *field = state->field->assembly;
    const int set = state->instruction_set;
    for (int which = 0; which < field->axes; which++) {
        vec depth[AOUP_BLOCK], r[AOUP_BLOCK];
        AOUP_EVERY(v) {
            const vec x = load(in[which] + at + v * AOUP_LANES);
            depth[v] = depth_of(axis, x), r[v] = radius_of(axis, x);
            stages->h[v] = if_fluid(axis, depth[v], splat(1.0));
        }
        form->basis[set](state->constants, 0, depth, r, basis, width);
        if (form->sums[set]) form->sums[set](state->profile_weights, basis, stages->profiles, width);
        else add_terms(&form->profiles, state->profile_weights, basis, stages->profiles, width);
        add_terms(&form->rows, state->row_weights, stages->profiles, stages->rows, width);
        finish_axis(field, axis, which, stages, in, out, at, width);
    }
}

AOUP_FUNCTION void closed_kernel(const void *data, void *scratch, const double *const *in,
                                 double *const *out, ptrdiff_t count) {
    const aoup_prepared *state = (const aoup_prepared *)data;
    vec *basis = (vec *)scratch;
    const closed_stages stages = stages_in(basis + state->form->functions * AOUP_BLOCK, state->form, state->field->assembly);
    ptrdiff_t at = 0;
    for (; at + AOUP_BLOCK * AOUP_LANES <= count; at += AOUP_BLOCK * AOUP_LANES)
        closed_block(state, basis, &stages, in, out, at, AOUP_BLOCK);
    for (; at < count; at += AOUP_LANES) closed_block(state, basis, &stages, in, out, at, 1);
}
