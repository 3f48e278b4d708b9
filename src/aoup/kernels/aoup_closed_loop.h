/* The ufunc loop of a closed form. Included after the module's `aoup_fields`. */

#include "aoup_stream.h"

/* From so many points with the same parameters on, it pays to prepare once for them all. */
enum { AOUP_LONG_RUN = 128 };

typedef struct {
    aoup_prepared state;
    void *scratch;
    size_t scratch_size;
} aoup_workspace;

/* Each field keeps its last workspace, so a call with the same parameters prepares nothing.
   A thread that finds the slot empty makes its own. */
static aoup_workspace *aoup_idle[sizeof aoup_fields / sizeof *aoup_fields];

static aoup_workspace *aoup_new_workspace(const aoup_field *field) {
    enum { LANES = 8, VECTOR = LANES * sizeof(double) }; /* the widest */
    const size_t head = (sizeof(aoup_workspace) + VECTOR - 1) / VECTOR * VECTOR;
    const size_t entries = (size_t)field->constants + 1 + field->assembly->axes * (field->functions + field->stages) + field->stages;
    const size_t scratch = sizeof(varying_memory) * LANES + entries * AOUP_BLOCK * VECTOR;
    void *memory;
    if (posix_memalign(&memory, VECTOR, head + scratch + aoup_doubles(field, LANES) * sizeof(double))) return NULL;
    aoup_workspace *space = (aoup_workspace *)memory;
    space->scratch = (char *)memory + head, space->scratch_size = scratch;
    aoup_place(&space->state, field, (double *)((char *)space->scratch + scratch), LANES);
    return space;
}

/* How many points from `start` on have the same parameters. Those are the arguments from `first` on. */
static ptrdiff_t aoup_run_length(const aoup_call *call, int first, int parameters, ptrdiff_t start) {
    int strided = 0;
    for (int k = first; k < first + parameters; k++) strided |= call->strides[k] != 0;
    for (ptrdiff_t i = start + 1; strided && i < call->count; i++)
        for (int k = first; k < first + parameters; k++)
            if (*(double *)(call->args[k] + i * call->strides[k]) != *(double *)(call->args[k] + start * call->strides[k]))
                return i - start;
    return call->count - start;
}

/* Points `job` at the arguments from `start` on, less the `skipped` that follow its inputs. */
static void aoup_aim(aoup_job *job, const aoup_call *call, ptrdiff_t start, int skipped) {
    for (int k = 0; k < job->inputs + job->outputs; k++) {
        const int arg = k < job->inputs ? k : k + skipped;
        job->array[k] = call->args[arg] + start * call->strides[arg], job->stride[k] = call->strides[arg];
    }
}

/* These two return 0 if a parameter is outside the verified domain. */
static int aoup_run_shared(aoup_workspace *space, aoup_job *job, const aoup_call *call, ptrdiff_t start) {
    static aoup_kernel *const kernels[] = AOUP_EACH(closed_kernel);
    static int (*const prepare[])(aoup_prepared *, const double *) = AOUP_EACH(prepare_shared);
    aoup_prepared *state = &space->state;
    double parameters[AOUP_MAX_PARAMETERS];
    for (int k = 0, arg = job->inputs; k < state->field->parameters; k++, arg++)
        parameters[k] = *(double *)(call->args[arg] + start * call->strides[arg]);
    aoup_aim(job, call, start, state->field->parameters);
    if (state->instruction_set != call->instruction_set) state->instruction_set = call->instruction_set, state->form = NULL;
    if (!prepare[call->instruction_set](state, parameters)) {
        for (int k = job->inputs; k < job->inputs + job->outputs; k++)
            for (ptrdiff_t i = 0; i < job->count; i++) *(double *)(job->array[k] + i * job->stride[k]) = NAN;
        return 0;
    }
    aoup_kernel *whole = state->form->kernel[call->instruction_set];
    job->kernel = whole ? whole : kernels[call->instruction_set], job->data = state;
    const double lowest = state->axis.lowest;
    state->axis.lowest *= call->coarseness;
    aoup_run(job, call->threads);
    state->axis.lowest = lowest;
    return 1;
}

static int aoup_run_varying(aoup_workspace *space, aoup_job *job, const aoup_call *call, ptrdiff_t start) {
    static aoup_kernel *const kernels[] = AOUP_EACH(varying_kernel);
    int invalid = 0;
    aoup_varying varying = {space->state.field, call->instruction_set, call->coarseness, &invalid, 0, {0}};
    for (int k = 0; k < varying.field->assembly->axes; k++) varying.moves |= call->strides[k] != 0;
    for (int k = 0; k < varying.field->parameters; k++) varying.varies[k] = call->strides[job->inputs + k] != 0;
    job->kernel = kernels[call->instruction_set], job->data = &varying;
    job->lanes *= AOUP_BLOCK, job->inputs += varying.field->parameters;
    aoup_aim(job, call, start, 0);
    ((varying_memory *)space->scratch)->form = NULL;
    aoup_run(job, call->threads);
    return !invalid;
}

/* `which` is the field's index. */
int aoup_loop(const void *which, const aoup_call *call) {
    const aoup_field *field = aoup_fields[(size_t)which];
    aoup_workspace **slot = aoup_idle + (size_t)which;
    aoup_workspace *space = __atomic_exchange_n(slot, NULL, __ATOMIC_ACQ_REL);
    if (!space && !(space = aoup_new_workspace(field))) return 0;
    const int flags = fetestexcept(AOUP_FLAGS), inputs = aoup_inputs(field);
    int valid = 1;
    for (ptrdiff_t start = 0, count; start < call->count; start += count) {
        count = aoup_run_length(call, inputs, field->parameters, start);
        const int shared = count >= AOUP_LONG_RUN || start + count == call->count;
        if (!shared) {
            do count = (count / AOUP_CHUNK + 1) * AOUP_CHUNK;
            while (start + count < call->count
                   && aoup_run_length(call, inputs, field->parameters, start + count) < AOUP_LONG_RUN);
            if (count > call->count - start) count = call->count - start;
        }
        aoup_job job;
        job.scratch = space->scratch, job.scratch_size = space->scratch_size, job.count = count;
        job.lanes = aoup_lanes[call->instruction_set], job.inputs = inputs, job.outputs = field->assembly->outputs;
        valid &= (shared ? aoup_run_shared : aoup_run_varying)(space, &job, call, start);
    }
    free(__atomic_exchange_n(slot, space, __ATOMIC_ACQ_REL));
    aoup_restore_flags(flags);
    if (!valid) feraiseexcept(FE_INVALID);
    return 1;
}
