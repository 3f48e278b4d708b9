/* The two whole kernels of a short field of position alone.

   A whole kernel has every step inlined, and every count known to the compiler, so a point's values stay
   in registers. The file is included once for each such form and each instruction set. The includer
   defines these macros, and this file undefines the first three:

   AOUP_PART(name)   the form's function of that name: basis, sum or finish
   AOUP_TABLE(name)  the form's table of that name
   AOUP_SHAPE        the constants `functions`, `profiles`, `outputs` and `solves`, for an enum
   AOUP_WALL         likewise `axes`, `powers`, `position`, `direction`, `mirrored` and `soft`: see aoup_field
   AOUP_FIXED        the series' constants, or NULL if they are solved for */

/* For points that share their parameters. */
AOUP_APART void AOUP_PART(kernel)(const void *data, void *scratch, const double *const *in, double *const *out,
                                  ptrdiff_t count) {
    enum { AOUP_SHAPE, AOUP_WALL };
    const aoup_prepared *state = (const aoup_prepared *)data;
    const aoup_axis axis = {state->axis.origin, direction, state->axis.lowest, state->axis.highest, mirrored};
    const vec *constants = (const vec *)state->constants;
    /* In a product of axes, each profile is of one order, and eps enters only with the rows. */
    const weight_source profile_weights = {.is_folded = axes == 1, .folded = state->profile_weights,
                                           .terms = AOUP_TABLE(profiles), .fixed = AOUP_FIXED, .solved = constants};
    const weight_source row_weights = {.is_folded = 1, .folded = state->row_weights};
    const double *const coordinate[2] = {in[0], in[axes - 1]};
    double *const to[2] = {out[0], out[outputs - 1]};
    for (ptrdiff_t i = 0; i < count; i += AOUP_LANES) {
        vec basis[functions + 1], profile[axes][profiles], value[outputs]; /* C has no empty array. */
        vec fluid = splat(1.0);
        for (int axis_index = 0; axis_index < axes; axis_index++) {
            const vec x = load(coordinate[axis_index] + i);
            const vec depth = depth_of(&axis, x);
            if (AOUP_LANES > 1) AOUP_AHEAD(coordinate[axis_index] + i, AOUP_TO_READ);
            fluid = if_fluid(&axis, depth, fluid);
            AOUP_PART(basis)(constants, depth, radius_of(&axis, x), basis);
            AOUP_PART(sum)(profile_weights, basis, profile[axis_index]);
        }
        AOUP_PART(finish)(row_weights, profile[0], profile[axes - 1], side_of(&axis, load(coordinate[0] + i)), value);
        store_field(to, outputs, i, value, fluid);
    }
}

/* For points whose parameters differ. A sweep over eps computes once what eps does not enter. */
AOUP_APART void AOUP_PART(per_point_kernel)(const void *data, void *scratch, const double *const *in,
                                            double *const *out, ptrdiff_t count) {
    enum { AOUP_SHAPE, AOUP_WALL };
    const aoup_per_point_run *run = (const aoup_per_point_run *)data;
    const aoup_axis axis = {.mirrored = mirrored};
    const int basis_varies = run->job->moves || run->resizes;
    const double *const coordinate[2] = {in[0], in[axes - 1]};
    const double *eps = in[axes], *origin = in[axes + position];
    const double coarseness = run->job->coarseness;
    double *const to[2] = {out[0], out[outputs - 1]};
    varying_memory *memory = (varying_memory *)scratch;
    vec basis[functions + 1], profile[axes][profiles], value[outputs], powers_of_eps[powers], fluid;
    for (ptrdiff_t i = 0, apart = 0; i < count; i += AOUP_LANES) {
        const ptrdiff_t v = (size_t)i / AOUP_LANES % AOUP_BLOCK; /* this vector's place in its block */
        if (solves && v == 0 && (run->resizes || i == 0)) apart = solve_block(run, memory, in + axes, i);
        const vec *constants = (const vec *)(memory + 1) + v * apart;
        const weight_source profile_weights = {.terms = AOUP_TABLE(profiles), .fixed = AOUP_FIXED,
                                               .solved = constants, .powers = powers_of_eps};
        const weight_source row_weights = {.terms = AOUP_TABLE(rows), .fixed = AOUP_TABLE(mixing),
                                           .powers = powers_of_eps};
        if (AOUP_LANES > 1) AOUP_AHEAD(eps + i, AOUP_TO_READ);
        raise_eps_written_out(eps + i, powers, powers_of_eps);
        if (basis_varies || i == 0) fluid = splat(1.0);
        for (int axis_index = 0; axis_index < axes && (basis_varies || i == 0); axis_index++) {
            const vec r = radius_of(&axis, load(coordinate[axis_index] + i));
            vec depth;
            if (AOUP_LANES > 1) AOUP_AHEAD(coordinate[axis_index] + i, AOUP_TO_READ);
            fluid = fluid * locate_per_point(r, position ? origin + i : NULL, direction, soft, coarseness, &depth);
            AOUP_PART(basis)(constants, depth, r, basis);
            if (axes > 1) AOUP_PART(sum)(profile_weights, basis, profile[axis_index]);
        }
        if (axes == 1) AOUP_PART(sum)(profile_weights, basis, profile[0]); /* Only here does eps enter a profile. */
        AOUP_PART(finish)(row_weights, profile[0], profile[axes - 1], side_of(&axis, load(coordinate[0] + i)), value);
        store_field(to, outputs, i, value, fluid);
    }
}

#undef AOUP_PART
#undef AOUP_TABLE
#undef AOUP_SHAPE
