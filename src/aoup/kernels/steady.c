/* The ufunc loop of a steady module with ranges. */

#define AOUP_KERNELS "aoup_steady.h"
#include "aoup_dispatch.h"
#include "aoup_stream.h"

/* Derivatives take the plain C of one point. */
static void gradient_kernel(const void *data, void *scratch, const double *const *in, double *const *out,
                            ptrdiff_t count) {
    const aoup_steady_call *call = (const aoup_steady_call *)data;
    const int arguments = aoup_steady_inputs(call->field);
    double at[1 + AOUP_RANGES], slopes[1 + AOUP_RANGES];
    (void)scratch;
    for (ptrdiff_t i = 0; i < count; i++) {
        for (int k = 0; k < arguments; k++) at[k] = in[k][i];
        if (!aoup_steady_point(call->field, at, call->coarseness, slopes))
            __atomic_store_n(call->is_invalid, 1, __ATOMIC_RELAXED);
        for (int k = 0; k < arguments; k++) out[k][i] = slopes[k];
    }
}

/* Whether every point of a field of position has the same parameters, within their ranges. */
static int shares_parameters(const aoup_steady_domain *domain, const aoup_call *call, double *parameters) {
    for (int k = 0, argument = 1; k < AOUP_RANGES; k++) {
        const aoup_range *range = domain->range + k;
        parameters[k] = 0.0;
        if (!range->is_argument) continue;
        if (call->strides[argument]) return 0;
        parameters[k] = *(const double *)call->args[argument++];
        if (!(isgreaterequal(parameters[k], range->lowest) && islessequal(parameters[k], range->highest))) return 0;
    }
    return 1;
}

/* Folds the tables once for all the points. Returns 0 when out of memory. */
static int run_folded(aoup_steady_call *steady, aoup_job *job, const aoup_call *call, const double *parameters) {
    static aoup_kernel *const kernels[] = AOUP_EACH(folded_kernel);
    static void (*const fold[])(const aoup_steady_domain *, const aoup_steady_table *, const double *, double *,
                                aoup_table *) = AOUP_EACH(fold_table);
    const aoup_steady_field *field = steady->field;
    const aoup_steady_domain *domain = field->domain;
    size_t pieces = 0;
    for (int k = 0; k < field->tables; k++) pieces += (size_t)field->table[k]->pieces;
    void *memory;
    if (posix_memalign(&memory, 64, pieces * AOUP_PIECE_TERMS * sizeof(double))) return 0;
    const int flags = fetestexcept(AOUP_FLAGS);
    double *unused = (double *)memory;
    for (int k = 0; k < field->tables; k++) {
        fold[call->instruction_set](domain, field->table[k], parameters, unused, steady->folded + k);
        unused += (size_t)field->table[k]->pieces * AOUP_PIECE_TERMS;
    }

    const double origin = domain->origin_is_size ? parameters[AOUP_SIZE] : domain->origin;
    const double lowest = (origin > 0.0 ? origin : 1.0) * (-AOUP_WALL_SLACK * call->coarseness);
    const aoup_axis axis = {origin, domain->direction, domain->endless ? -INFINITY : lowest,
                            domain->closed ? origin : INFINITY, domain->mirrored};
    steady->axis = axis;
    job->kernel = kernels[call->instruction_set];
    job->array[0] = call->args[0];
    job->stride[0] = call->strides[0];
    for (int k = 0; k < job->outputs; k++) {
        job->array[1 + k] = call->args[job->inputs + k];
        job->stride[1 + k] = call->strides[job->inputs + k];
    }
    job->inputs = 1;
    aoup_run(job, call->threads);
    aoup_restore_flags(flags);
    free(memory);
    return 1;
}

int aoup_loop(const void *data, const aoup_call *call) {
    static aoup_kernel *const kernels[] = AOUP_EACH(steady_kernel);
    const aoup_steady_field *field = (const aoup_steady_field *)data;
    int is_invalid = 0;
    aoup_steady_call steady;
    steady.field = field;
    steady.coarseness = call->coarseness;
    steady.is_invalid = &is_invalid;
    aoup_job job;
    job.data = &steady;
    job.scratch = NULL;
    job.scratch_size = 0;
    job.inputs = aoup_steady_inputs(field);
    job.outputs = aoup_steady_outputs(field);
    job.count = call->count;
    job.lanes = aoup_lanes[call->instruction_set];
    job.kernel = kernels[call->instruction_set];

    double parameters[AOUP_RANGES];
    if (field->kind == AOUP_GRADIENT) {
        job.kernel = gradient_kernel;
        job.lanes = 1;
    } else if (field->kind != AOUP_SCALAR && call->count > field->table[0]->pieces
               && shares_parameters(field->domain, call, parameters)) {
        return run_folded(&steady, &job, call, parameters); /* Folding a piece costs what a point does. */
    }
    aoup_run_call(&job, call);
    if (is_invalid) feraiseexcept(FE_INVALID); /* NumPy turns this into its warning. */
    return 1;
}
