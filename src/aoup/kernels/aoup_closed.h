/* The closed-form kernel, for points that share their parameters. The weights are already folded,
   so it takes each point through the last line of the diagram in aoup_closed_types.h.
   Included once for each instruction set. */

/* Applies a sparse map to a block: each row of `to` is a weighted sum of entries of `from`. */
AOUP_INLINE void add_terms(const aoup_map *map, const double *weights, const vec *from, vec *to, int width) {
    const aoup_term *term = map->terms;
    for (int row = 0; row < map->rows; row++, to += AOUP_BLOCK) {
        vec sum[AOUP_BLOCK];
        AOUP_EVERY(v) sum[v] = splat(0.0);
        for (const aoup_term *end = map->terms + map->ends[row]; term < end; term++) {
            const vec weight = splat(*weights++);
            const vec *source = from + (size_t)term->source * AOUP_BLOCK;
#if AOUP_LANES > 1
            /* Keeps the address in a register. An indexed one would cost each load a further step. */
            __asm__("" : "+r"(source));
#endif
            AOUP_EVERY(v) sum[v] = fmadd(weight, source[v], sum[v]);
        }
        AOUP_EVERY(v) to[v] = sum[v];
    }
}

/* Where a block keeps the result of each step after the basis. */
typedef struct {
    vec *profiles, *rows;
    vec *series;             /* each factor, order by order */
    vec *hermite, *laguerre; /* the functions of the propulsion */
} closed_stages;

/* Divides the scratch space among the steps. */
AOUP_INLINE closed_stages stages_in(vec *scratch, const aoup_form *form, const aoup_assembly *field) {
    closed_stages stages;
    stages.profiles = scratch;
    stages.rows = stages.profiles + form->profiles.rows * AOUP_BLOCK;
    stages.series = stages.rows + form->rows.rows * AOUP_BLOCK;
    stages.hermite = stages.series + field->factors * field->orders * AOUP_BLOCK;
    stages.laguerre = stages.hermite + (field->hermite + 1) * AOUP_BLOCK;
    return stages;
}

/* The body of `finish_axis`, for a `width` that the compiler knows. */
AOUP_INLINE void finish_rows(const aoup_assembly *field, const aoup_axis *axis, int axis_index,
                             const closed_stages *stages, const double *const *in, double *const *out,
                             ptrdiff_t at, int width) {
    const vec *rows = stages->rows;
    propulsion_basis(field, axis, axis_index, in, at, stages->hermite, stages->laguerre, width);
    for (int f = 0; f < field->factors; f++) {
        if (field->factor[f].axis != axis_index) continue;
        vec *series = stages->series + f * field->orders * AOUP_BLOCK;
        sum_rows(field, field->factor + f, axis, in[axis_index] + at, rows, stages->hermite, stages->laguerre,
                 series, width);
        rows += field->factor[f].count * AOUP_BLOCK;
    }
    if (axis_index == field->axes - 1) assemble(field, stages->series, out, at, width);
}

/* Sums one axis's rows into its factors, and after the last axis writes the field. The first entry of
   `hermite` comes in as 1, or as NaN outside the fluid. Of `axis`, only whether it is mirrored counts. */
AOUP_APART void finish_axis(const aoup_assembly *field, const aoup_axis *axis, int axis_index,
                            const closed_stages *stages, const double *const *in, double *const *out,
                            ptrdiff_t at, int width) {
    if (width == 1) finish_rows(field, axis, axis_index, stages, in, out, at, 1);
    else finish_rows(field, axis, axis_index, stages, in, out, at, AOUP_BLOCK);
}

/* The field at `width` vectors of points, from the point `at` on. */
AOUP_INLINE void closed_block(const aoup_prepared *state, vec *basis, const closed_stages *stages,
                              const double *const *in, double *const *out, ptrdiff_t at, int width) {
    const aoup_form *form = state->form;
    const aoup_axis *axis = &state->axis;
    const aoup_assembly *field = state->field->assembly;
    const aoup_axis walls = aoup_walls(state->field, *axis);
    const int set = state->instruction_set;
    for (int axis_index = 0; axis_index < field->axes; axis_index++) {
        vec depth[AOUP_BLOCK], r[AOUP_BLOCK];
        AOUP_EVERY(v) {
            const vec x = load(in[axis_index] + at + v * AOUP_LANES);
            depth[v] = depth_of(&walls, x);
            r[v] = radius_of(axis, x);
            stages->hermite[v] = if_fluid(axis, depth[v], splat(1.0));
        }
        form->basis[set](state->constants, 0, depth, r, basis, width);
        if (form->sums[set]) form->sums[set](state->profile_weights, basis, stages->profiles, width);
        else add_terms(&form->profiles, state->profile_weights, basis, stages->profiles, width);
        add_terms(&form->rows, state->row_weights, stages->profiles, stages->rows, width);
        finish_axis(field, axis, axis_index, stages, in, out, at, width);
    }
}

/* An `aoup_kernel` whose data is an `aoup_prepared`. It takes whole blocks, and then single vectors. */
AOUP_FUNCTION void closed_kernel(const void *data, void *scratch, const double *const *in,
                                 double *const *out, ptrdiff_t count) {
    const aoup_prepared *state = (const aoup_prepared *)data;
    vec *basis = (vec *)scratch;
    vec *after_basis = basis + state->form->functions * AOUP_BLOCK;
    const closed_stages stages = stages_in(after_basis, state->form, state->field->assembly);
    ptrdiff_t at = 0;
    for (; at + AOUP_BLOCK * AOUP_LANES <= count; at += AOUP_BLOCK * AOUP_LANES)
        closed_block(state, basis, &stages, in, out, at, AOUP_BLOCK);
    for (; at < count; at += AOUP_LANES) closed_block(state, basis, &stages, in, out, at, 1);
}
