/* The closed-form kernel, for points that each have their own parameters. These follow the
   coordinates and the propulsions in `in`. Included once for each instruction set.

   Each lane of a vector goes through every step of aoup_closed_types.h, but the lanes must be valid and
   of one form. `varying_kernel`, at the end, sees to that a chunk at a time. */

#include "aoup_turns.h"
#include "aoup_phase.h"
#include "aoup_fold.h"
#include "aoup_closed.h"

#ifndef AOUP_VARYING_H
#define AOUP_VARYING_H
/* The `data` of `varying_kernel`. */
typedef struct {
    const aoup_field *field;
    int instruction_set;
    double coarseness;               /* as in aoup_call */
    int *invalid;                    /* set if a parameter is outside the verified domain */
    int moves;                       /* whether the coordinates differ from point to point */
    int varies[AOUP_MAX_PARAMETERS]; /* and whether each parameter does */
} aoup_varying;

/* The `data` of a form's `per_point_kernel`. */
typedef struct {
    const aoup_varying *job;
    const aoup_form *form;
    int resizes; /* whether a parameter of the solve varies */
} aoup_per_point_run;

#define varying_memory AOUP_NAME(varying_memory)
#define fold_and_add_terms AOUP_NAME(fold_and_add_terms)
#define raise_eps_written_out AOUP_NAME(raise_eps_written_out)
#define store_field AOUP_NAME(store_field)
#define locate_per_point AOUP_NAME(locate_per_point)
#define solve_block AOUP_NAME(solve_block)
#define all_within AOUP_NAME(all_within)
#define varying_span AOUP_NAME(varying_span)
#define varying_blocks AOUP_NAME(varying_blocks)
#define sorted_chunk AOUP_NAME(sorted_chunk)
#define varying_kernel AOUP_NAME(varying_kernel)
#endif

/* The head of the scratch space. A block's constants follow it. */
typedef struct {
    const aoup_form *form; /* that the constants were solved for; NULL at first */
    vec powers[AOUP_MAX_ORDERS * AOUP_BLOCK];
} varying_memory;

/* Solves for a block's sizes, unless all points have the same and those are solved for.
   Returns how far apart the vectors' constants are: 0 if they share them, and else an odd number. */
AOUP_INLINE int solve_block(const aoup_per_point_run *run, varying_memory *memory,
                            const double *const *parameter, ptrdiff_t at) {
    const aoup_field *field = run->job->field;
    const int apart = run->resizes ? field->constants | 1 : 0;
    const int unsolved_vectors = run->resizes ? AOUP_BLOCK : memory->form != run->form;
    for (int v = 0; v < unsolved_vectors; v++) {
        vec given[AOUP_MAX_PARAMETERS];
        for (int k = 0; k < field->parameters; k++) given[k] = load(parameter[k] + at + v * AOUP_LANES);
        solve_form(run->form, run->job->instruction_set, given, (vec *)(memory + 1) + v * apart);
    }
    memory->form = run->form;
    return apart;
}

/* `raise_eps` for one vector, and a count that the compiler knows. */
AOUP_INLINE void raise_eps_written_out(const double *eps, int count, vec *powers) {
    raise_eps(eps, 3, powers, 1);
    AOUP_WRITE_OUT for (int n = 3; n < count; n++) powers[n] = powers[n - 1] * powers[1];
}

/* Sets each point's depth from its own wall. Returns 1 in the fluid, and else NaN.
   `origin` holds the walls' places, or is NULL for a wall at 0. */
AOUP_INLINE vec locate_per_point(vec r, const double *origin, int direction, int soft, double coarseness,
                                 vec *depth) {
    const vec wall = origin ? load(origin) : splat(0.0);
    const vec lowest = (origin ? wall : splat(1.0)) * -AOUP_SLACK * coarseness;
    *depth = (r - wall) * (double)direction;
    const vec fluid = if_at_least(*depth, soft ? splat(-INFINITY) : lowest, splat(1.0), splat(NAN));
    /* Inside a closed wall, no point is deeper than the centre. */
    return direction < 0 ? if_at_least(wall, *depth, fluid, splat(NAN)) : fluid;
}

/* `fluid` is 1, or NaN outside. Adding zero turns the -0 of a mirrored zero into 0. */
AOUP_INLINE void store_field(double *const *to, int outputs, ptrdiff_t at, const vec *value, vec fluid) {
    AOUP_UNROLL for (int k = 0; k < outputs; k++) {
        if (AOUP_LANES > 1) AOUP_AHEAD(to[k] + at, AOUP_TO_WRITE);
        store(to[k] + at, fmadd(value[k], fluid, splat(0.0)));
    }
}

/* `add_terms`, with each weight folded as it is needed. */
AOUP_INLINE void fold_and_add_terms(const aoup_map *map, const double *fixed, const vec *solved, int apart,
                                    const vec *powers, const vec *from, vec *to) {
    const int width = AOUP_BLOCK;
    const aoup_term *term = map->terms;
    vec square[AOUP_BLOCK], weight[AOUP_BLOCK], sum[AOUP_BLOCK];
    AOUP_EVERY(v) square[v] = powers[2 * AOUP_BLOCK + v];
    for (int row = 0; row < map->rows; row++, to += AOUP_BLOCK) {
        AOUP_EVERY(v) sum[v] = splat(0.0);
        for (const aoup_term *end = map->terms + map->ends[row]; term < end; term++) {
            fold_term(*term, fixed, solved, apart, powers, square, weight, width);
            AOUP_EVERY(v) sum[v] = fmadd(weight[v], from[term->source * AOUP_BLOCK + v], sum[v]);
        }
        AOUP_EVERY(v) to[v] = sum[v];
    }
}

/* The `per_point_kernel` of a form that has none. In a sweep over eps, the basis is computed once. */
AOUP_APART void varying_blocks(const void *data, void *scratch, const double *const *in, double *const *out,
                               ptrdiff_t count) {
    const aoup_per_point_run *run = (const aoup_per_point_run *)data;
    const aoup_form *form = run->form;
    const aoup_field *field = run->job->field;
    const aoup_assembly *assembly = field->assembly;
    const int width = AOUP_BLOCK, set = run->job->instruction_set;
    const double *const *parameter = in + aoup_inputs(field); /* eps, then the sizes */
    const aoup_axis mirror = {.mirrored = field->mirrored};
    const aoup_axis walls = aoup_walls(field, mirror);
    /* The scratch space holds the head, the constants, each axis's basis and profiles, and the stages. */
    varying_memory *memory = (varying_memory *)scratch;
    vec *constants = (vec *)(memory + 1);
    vec *bases = constants + (field->constants | 1) * AOUP_BLOCK;
    const int per_axis = (form->functions + form->profiles.rows) * AOUP_BLOCK;
    const closed_stages stages = stages_in(bases + assembly->axes * per_axis, form, assembly);
    for (ptrdiff_t at = 0; at < count; at += AOUP_BLOCK * AOUP_LANES) {
        const int needs_basis = run->job->moves || run->resizes || memory->form != form;
        const int apart = solve_block(run, memory, parameter, at);
        raise_eps(parameter[0] + at, field->powers, memory->powers, width);
        for (int axis_index = 0; axis_index < assembly->axes; axis_index++) {
            vec depth[AOUP_BLOCK], r[AOUP_BLOCK];
            vec *basis = bases + axis_index * per_axis;
            vec *profiles = basis + form->functions * AOUP_BLOCK;
            AOUP_EVERY(v) {
                const double *origin = field->position ? parameter[field->position] + at + v * AOUP_LANES : NULL;
                const vec x = load(in[axis_index] + at + v * AOUP_LANES);
                r[v] = radius_of(&mirror, x);
                stages.hermite[v] = locate_per_point(radius_of(&walls, x), origin, field->direction, field->soft,
                                                     run->job->coarseness, depth + v);
            }
            if (needs_basis) form->basis[set](constants, apart, depth, r, basis, width);
            /* In a product of axes, each profile is of one order, and eps enters with the rows. */
            if (needs_basis || assembly->axes == 1) {
                if (form->per_point_sums[set])
                    form->per_point_sums[set](constants, apart, parameter[0] + at, basis, profiles);
                else
                    fold_and_add_terms(&form->profiles, form->fixed, constants, apart, memory->powers, basis, profiles);
            }
            fold_and_add_terms(&form->rows, form->mixing, constants, 0, memory->powers, profiles, stages.rows);
            finish_axis(assembly, &mirror, axis_index, &stages, in, out, at, width);
        }
    }
}

/* Whole blocks of points from `at` on, whose parameters are all valid and of one form. */
AOUP_FUNCTION void varying_span(const aoup_varying *job, const aoup_form *form, void *scratch,
                                const double *const *in, double *const *out, ptrdiff_t at, ptrdiff_t count) {
    const aoup_field *field = job->field;
    const double *from[AOUP_MAX_INPUTS];
    double *to[AOUP_MAX_OUTPUTS];
    aoup_per_point_run run = {job, form, 0};
    for (int k = field->solved_from; k < field->parameters; k++) run.resizes |= job->varies[k];
    for (int k = 0; k < aoup_inputs(field) + field->parameters; k++) from[k] = in[k] + at;
    for (int k = 0; k < field->assembly->outputs; k++) to[k] = out[k] + at;
    aoup_kernel *kernel = form->per_point_kernel[job->instruction_set];
    if (!kernel) kernel = varying_blocks;
    kernel(&run, scratch, from, to, count);
}

/* A chunk with points of both forms, or invalid ones. Its points are sorted by form, evaluated and put
   back. Every input is read before any output is written, since they may overlap. */
AOUP_APART void sorted_chunk(const aoup_varying *job, void *scratch, const double *const *in, double *const *out,
                             ptrdiff_t at, int count) {
    enum { BLOCK_POINTS = AOUP_BLOCK * AOUP_LANES, ROOM = AOUP_CHUNK + AOUP_FORMS * BLOCK_POINTS };
    enum { INVALID = AOUP_FORMS };
    const aoup_field *field = job->field;
    const int first_parameter = aoup_inputs(field);
    const int inputs = first_parameter + field->parameters, outputs = field->assembly->outputs;
    double sorted[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS][ROOM], *column[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS];
    int form_of[AOUP_CHUNK];
    int original[ROOM + 1];           /* of each sorted point, its place in the chunk */
    int starts[AOUP_FORMS + 1] = {0}; /* of each form's sorted points */
    int used = 0, any_invalid = 0;
    for (int i = 0; i < count; i++) {
        const int is_steep = field->form[AOUP_STEEP] && in[first_parameter + AOUP_FORCE][at + i] >= field->steep_from;
        form_of[i] = is_steep ? AOUP_STEEP : AOUP_USUAL;
        for (int k = 0; k < field->parameters; k++) {
            if (!aoup_is_valid(field, k, in[first_parameter + k][at + i])) {
                form_of[i] = INVALID;
                any_invalid = 1;
            }
        }
    }
    for (int form = 0; form < AOUP_FORMS; form++) {
        for (int i = 0; i < count; i++) { /* A point of another form is overwritten, which needs no branch. */
            original[used] = i;
            used += form_of[i] == form;
        }
        for (; used % BLOCK_POINTS; used++) original[used] = original[used - 1]; /* fills the last block */
        starts[form + 1] = used;
    }
    for (int k = 0; k < inputs + outputs; k++) column[k] = sorted[k];
    for (int k = 0; k < inputs; k++)
        for (int i = 0; i < used; i++) sorted[k][i] = in[k][at + original[i]];
    for (int form = 0; form < AOUP_FORMS; form++)
        if (starts[form + 1] > starts[form])
            varying_span(job, field->form[form], scratch, (const double *const *)column, column + inputs,
                         starts[form], starts[form + 1] - starts[form]);
    if (any_invalid) __atomic_store_n(job->invalid, 1, __ATOMIC_RELAXED);
    for (int k = 0; k < outputs; k++) {
        for (int i = 0; any_invalid && i < count; i++) out[k][at + i] = NAN;
        for (int i = 0; i < used; i++) out[k][at + original[i]] = sorted[inputs + k][i];
    }
}

/* Whether every value lies between two bounds that are not negative. Such doubles are ordered as their
   bits are, so a value outside sets the sign bit of a difference. -0 counts as outside. */
AOUP_INLINE int all_within(const double *values, int count, double lowest, double highest) {
    const ivec low = bits_of(splat(lowest)), high = bits_of(splat(highest));
    ivec signs = low;
    for (int i = 0; i < count; i += AOUP_LANES) {
        const ivec bits = bits_of(load(values + i));
        signs |= bits | (bits - low) | (high - bits);
    }
    return !any_bit(signs >> 63);
}

/* An `aoup_kernel` whose `count` is a whole number of blocks. A chunk whose points are all valid, and of
   the first one's form, is evaluated where it is. Any other is sorted. */
AOUP_FUNCTION void varying_kernel(const void *data, void *scratch, const double *const *in,
                                  double *const *out, ptrdiff_t count) {
    const aoup_varying *job = (const aoup_varying *)data;
    const aoup_field *field = job->field;
    const double *const *parameter = in + aoup_inputs(field);
    for (ptrdiff_t at = 0; at < count; at += AOUP_CHUNK) {
        const int points = count - at < AOUP_CHUNK ? (int)(count - at) : AOUP_CHUNK;
        const int is_steep = field->form[AOUP_STEEP] && parameter[AOUP_FORCE][at] >= field->steep_from;
        int are_alike = 1;
        for (int k = 0; k < field->parameters; k++) {
            double lowest = field->lowest[k], highest = field->highest[k];
            if (k == AOUP_FORCE && is_steep) lowest = field->steep_from;
            else if (k == AOUP_FORCE && field->form[AOUP_STEEP])
                highest = field->steep_from * (1.0 - 0x1p-53); /* the double just below it */
            are_alike &= all_within(parameter[k] + at, job->varies[k] ? points : AOUP_LANES, lowest, highest);
        }
        if (are_alike) varying_span(job, field->form[is_steep ? AOUP_STEEP : AOUP_USUAL], scratch, in, out, at, points);
        else sorted_chunk(job, scratch, in, out, at, points);
    }
}
