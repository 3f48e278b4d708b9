/* The ufunc loop of a closed form. Included after the module's `aoup_fields`. */

#include "aoup_stream.h"

typedef struct {
    aoup_prepared state;
    void *scratch;
    size_t scratch_size;
} aoup_workspace;

/* Each field keeps its last workspace, so a call with the same parameters prepares nothing.
   A thread that finds the slot empty makes its own. */
static aoup_workspace *aoup_idle[sizeof aoup_fields / sizeof *aoup_fields];

static aoup_workspace *aoup_new_workspace(const aoup_field *field) {
    const size_t head = (sizeof(aoup_workspace) + 63) / 64 * 64;
    const size_t scratch = (size_t)field->vectors * AOUP_BLOCK * 64;
    void *memory;
    if (posix_memalign(&memory, 64, head + scratch + field->doubles * sizeof(double))) return NULL;
    aoup_workspace *space = (aoup_workspace *)memset(memory, 0, head);
    space->scratch = (char *)memory + head, space->scratch_size = scratch;
    space->state.field = field;
    aoup_place(&space->state, (double *)((char *)space->scratch + scratch));
    return space;
}

/* `which` is the field's index. */
int aoup_loop(const void *which, const aoup_call *call) {
    char **const args = call->args;
    const ptrdiff_t *strides = call->strides, count = call->count;
    static aoup_kernel *const kernels[] = AOUP_EACH(closed_kernel);
    const aoup_field *field = aoup_fields[(size_t)which];
    aoup_workspace **slot = aoup_idle + (size_t)which;
    aoup_workspace *space = __atomic_exchange_n(slot, NULL, __ATOMIC_ACQ_REL);
    if (!space && !(space = aoup_new_workspace(field))) return 0;
    const int flags = fetestexcept(AOUP_FLAGS), set = call->instruction_set;
    const int inputs = field->assembly->axes * (1 + field->assembly->propulsions);
    aoup_job job = {kernels[set], &space->state, space->scratch, space->scratch_size,
                    aoup_lanes[set], inputs, field->assembly->outputs, {0}, {0}, 0};
    int invalid = 0;
    space->state.instruction_set = set;
    for (ptrdiff_t start = 0, stop; start < count; start = stop) {
        double parameters[AOUP_MAX_PARAMETERS];
        int varying = 0, same = 1;
        for (int k = 0; k < field->parameters; k++) {
            parameters[k] = *(double *)(args[inputs + k] + start * strides[inputs + k]);
            varying |= strides[inputs + k] != 0;
        }
        for (stop = varying ? start + 1 : count; stop < count; stop++) {
            for (int k = 0; k < field->parameters; k++)
                same &= parameters[k] == *(double *)(args[inputs + k] + stop * strides[inputs + k]);
            if (!same) break;
        }
        for (int k = 0; k < inputs + job.outputs; k++) {
            const int arg = k < inputs ? k : k + field->parameters;
            job.array[k] = args[arg] + start * strides[arg], job.stride[k] = strides[arg];
        }
        job.count = stop - start;
        if (aoup_prepare(&space->state, parameters)) {
            const double lowest = space->state.axis.lowest;
            space->state.axis.lowest *= call->coarseness;
            aoup_run(&job, call->threads);
            space->state.axis.lowest = lowest;
            continue;
        }
        invalid = 1;
        for (int k = inputs; k < inputs + job.outputs; k++)
            for (ptrdiff_t i = 0; i < job.count; i++)
                *(double *)(job.array[k] + i * job.stride[k]) = NAN;
    }
    free(__atomic_exchange_n(slot, space, __ATOMIC_ACQ_REL));
    aoup_restore_flags(flags);
    if (invalid) feraiseexcept(FE_INVALID);
    return 1;
}
