/* The two whole kernels of a short field of position alone. Included once for each such form and each
   instruction set. The includer defines these, and the first three end here:

   AOUP_PART(name)   the form's function of that name: basis, sum or finish
   AOUP_TABLE(name)  the form's table of that name
   AOUP_SHAPE        how many functions, profiles and outputs it has, and whether it solves
   AOUP_WALL         the members of aoup_field that all forms share, and the number of axes
   AOUP_FIXED        the constants, or NULL if they are solved for */

AOUP_APART void AOUP_PART(kernel)(const void *data, void *scratch, const double *const *in, double *const *out, ptrdiff_t count) {
    enum { AOUP_SHAPE, AOUP_WALL };
    const aoup_prepared *state = (const aoup_prepared *)data;
    const aoup_axis axis = {state->axis.origin, direction, state->axis.lowest, state->axis.highest, mirrored};
    const vec *c = (const vec *)state->constants;
    /* In a product of axes, each profile is of one order, and eps enters only with the rows. */
    const weight_source from = {axes == 1, state->profile_weights, AOUP_TABLE(profiles), AOUP_FIXED, c, NULL};
    const weight_source rows = {1, state->row_weights, NULL, NULL, NULL, NULL};
    const double *const given[2] = {in[0], in[axes - 1]};
    double *const to[2] = {out[0], out[outputs - 1]};
    for (ptrdiff_t i = 0; i < count; i += AOUP_LANES) {
        vec f[functions + 1], profile[axes][profiles], value[outputs], fluid = splat(1.0);
        for (int which = 0; which < axes; which++) {
            const vec x = load(given[which] + i), depth = depth_of(&axis, x);
            if (AOUP_LANES > 1) AOUP_AHEAD(given[which] + i, 0);
            fluid = if_fluid(&axis, depth, fluid);
            AOUP_PART(basis)(c, depth, radius_of(&axis, x), f);
            AOUP_PART(sum)(from, f, profile[which]);
        }
        AOUP_PART(finish)(rows, profile[0], profile[axes - 1], side_of(&axis, load(given[0] + i)), value);
        store_field(to, outputs, i, value, fluid);
    }
}

/* With each point's own parameters. A sweep over eps computes once what eps does not enter. */
AOUP_APART void AOUP_PART(own_kernel)(const void *data, void *scratch, const double *const *in, double *const *out, ptrdiff_t count) {
    enum { AOUP_SHAPE, AOUP_WALL };
    const aoup_own_run *run = (const aoup_own_run *)data;
    const aoup_axis axis = {.mirrored = mirrored};
    const int moves = run->job->moves || run->resizes;
    const double *const given[2] = {in[0], in[axes - 1]}, *eps = in[axes], *origin = in[axes + position];
    const double coarseness = run->job->coarseness;
    double *const to[2] = {out[0], out[outputs - 1]};
    varying_memory *memory = (varying_memory *)scratch;
    vec f[functions + 1], profile[axes][profiles], value[outputs], powers_of_eps[powers], fluid;
    for (ptrdiff_t i = 0, apart = 0; i < count; i += AOUP_LANES) {
        const ptrdiff_t v = (size_t)i / AOUP_LANES % AOUP_BLOCK;
        if (solves && !v && (run->resizes || !i)) apart = solve_block(run, memory, in + axes, i);
        const vec *c = (const vec *)(memory + 1) + v * apart;
        const weight_source from = {0, NULL, AOUP_TABLE(profiles), AOUP_FIXED, c, powers_of_eps};
        const weight_source rows = {0, NULL, AOUP_TABLE(rows), AOUP_TABLE(mixing), NULL, powers_of_eps};
        if (AOUP_LANES > 1) AOUP_AHEAD(eps + i, 0);
        own_powers(eps + i, powers, powers_of_eps);
        if (moves || !i) fluid = splat(1.0);
        for (int which = 0; which < axes && (moves || !i); which++) {
            const vec r = radius_of(&axis, load(given[which] + i));
            vec depth;
            if (AOUP_LANES > 1) AOUP_AHEAD(given[which] + i, 0);
            fluid = fluid * locate_own(r, position ? origin + i : NULL, direction, soft, coarseness, &depth);
            AOUP_PART(basis)(c, depth, r, f);
            if (axes > 1) AOUP_PART(sum)(from, f, profile[which]);
        }
        if (axes == 1) AOUP_PART(sum)(from, f, profile[0]);
        AOUP_PART(finish)(rows, profile[0], profile[axes - 1], side_of(&axis, load(given[0] + i)), value);
        store_field(to, outputs, i, value, fluid);
    }
}

#undef AOUP_PART
#undef AOUP_TABLE
#undef AOUP_SHAPE
