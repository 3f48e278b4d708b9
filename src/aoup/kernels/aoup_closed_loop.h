/* The ufunc loop of a closed form. Included after the module's `aoup_fields`.

   It cuts a call into runs of points. A long run with one set of parameters is prepared once, and
   goes to aoup_closed.h. The other points go to aoup_varying.h. */

#include "aoup_stream.h"

/* From so many points with the same parameters on, it pays to prepare once for them all. */
enum { AOUP_LONG_RUN = 128 };

typedef struct {
    aoup_prepared state;
    void *scratch;
    size_t scratch_size;
} aoup_workspace;

/* Each thread keeps the last workspace of each field, so a call with the same parameters prepares nothing.
   Threads take the rows in turn, and each row has its own cache line, since under Numba's `prange` they
   all call at every point. If two must share a row, the one that finds a slot empty makes another. */
static struct {
    aoup_workspace *of_field[sizeof aoup_fields / sizeof *aoup_fields];
} __attribute__((aligned(128))) aoup_idle[AOUP_MAX_THREADS];

static inline aoup_workspace **aoup_idle_slot(size_t field) {
    static size_t threads_seen;
    static __thread size_t ticket; /* 0 until this thread's first call */
    if (!ticket) ticket = __atomic_add_fetch(&threads_seen, 1, __ATOMIC_RELAXED);
    return aoup_idle[ticket % AOUP_MAX_THREADS].of_field + field;
}

/* One allocation holds the struct, the scratch space and the prepared weights, in that order.
   It is large enough for the widest vectors. Returns NULL when out of memory. */
static aoup_workspace *aoup_new_workspace(const aoup_field *field) {
    enum { LANES = 8, VECTOR = LANES * sizeof(double) };
    const size_t head_size = (sizeof(aoup_workspace) + VECTOR - 1) / VECTOR * VECTOR;
    /* `varying_blocks` needs the most: constants, a basis and profiles for each axis, and the stages. */
    const size_t per_axis = field->functions + field->stages;
    const size_t entries = (size_t)field->constants + 1 + field->assembly->axes * per_axis + field->stages;
    const size_t scratch_size = sizeof(varying_memory) * LANES + entries * AOUP_BLOCK * VECTOR;
    const size_t prepared_size = aoup_doubles(field, LANES) * sizeof(double);
    void *memory;
    if (posix_memalign(&memory, VECTOR, head_size + scratch_size + prepared_size)) return NULL;
    aoup_workspace *space = (aoup_workspace *)memory;
    space->scratch = (char *)memory + head_size;
    space->scratch_size = scratch_size;
    aoup_place(&space->state, field, (double *)((char *)space->scratch + scratch_size), LANES);
    return space;
}

static inline double aoup_argument(const aoup_call *call, int argument, ptrdiff_t point) {
    return *(double *)(call->args[argument] + point * call->strides[argument]);
}

/* How many points from `start` on have the same parameters. Those are the arguments from `first` on. */
static ptrdiff_t aoup_run_length(const aoup_call *call, int first, int parameters, ptrdiff_t start) {
    int is_strided = 0;
    for (int k = first; k < first + parameters; k++) is_strided |= call->strides[k] != 0;
    for (ptrdiff_t i = start + 1; is_strided && i < call->count; i++)
        for (int k = first; k < first + parameters; k++)
            if (aoup_argument(call, k, i) != aoup_argument(call, k, start)) return i - start;
    return call->count - start;
}

/* Extends a short run of `count` points by whole chunks, until a long run begins or the call ends. */
static ptrdiff_t aoup_varying_length(const aoup_call *call, int first, int parameters, ptrdiff_t start,
                                     ptrdiff_t count) {
    const ptrdiff_t remaining = call->count - start;
    do {
        count = (count / AOUP_CHUNK + 1) * AOUP_CHUNK;
    } while (count < remaining && aoup_run_length(call, first, parameters, start + count) < AOUP_LONG_RUN);
    return count < remaining ? count : remaining;
}

/* Points `job` at the arguments from the point `start` on, less the `skipped` that follow its inputs. */
static void aoup_set_arrays(aoup_job *job, const aoup_call *call, ptrdiff_t start, int skipped) {
    for (int k = 0; k < job->inputs + job->outputs; k++) {
        const int argument = k < job->inputs ? k : k + skipped;
        job->array[k] = call->args[argument] + start * call->strides[argument];
        job->stride[k] = call->strides[argument];
    }
}

/* Runs points that share their parameters. Returns 0 if one is outside the verified domain. */
static int aoup_run_shared(aoup_workspace *space, aoup_job *job, const aoup_call *call, ptrdiff_t start) {
    static aoup_kernel *const kernels[] = AOUP_EACH(closed_kernel);
    static int (*const prepare[])(aoup_prepared *, const double *) = AOUP_EACH(prepare_shared);
    aoup_prepared *state = &space->state;
    double parameters[AOUP_MAX_PARAMETERS];
    for (int k = 0; k < state->field->parameters; k++) parameters[k] = aoup_argument(call, job->inputs + k, start);
    aoup_set_arrays(job, call, start, state->field->parameters);
    if (state->instruction_set != call->instruction_set) { /* What was prepared has other vectors. */
        state->instruction_set = call->instruction_set;
        state->form = NULL;
    }
    if (!prepare[call->instruction_set](state, parameters)) {
        for (int k = job->inputs; k < job->inputs + job->outputs; k++)
            for (ptrdiff_t i = 0; i < job->count; i++) *(double *)(job->array[k] + i * job->stride[k]) = NAN;
        return 0;
    }
    aoup_kernel *whole = state->form->kernel[call->instruction_set];
    job->kernel = whole ? whole : kernels[call->instruction_set];
    job->data = state;
    /* The slack beyond the wall is wider for coarser coordinates, but only during this call. */
    const double lowest = state->axis.lowest;
    state->axis.lowest *= call->coarseness;
    aoup_run(job, call->threads);
    state->axis.lowest = lowest;
    return 1;
}

/* Runs points whose parameters differ. Returns 0 if one is outside the verified domain. */
static int aoup_run_varying(aoup_workspace *space, aoup_job *job, const aoup_call *call, ptrdiff_t start) {
    static aoup_kernel *const kernels[] = AOUP_EACH(varying_kernel);
    const aoup_field *field = space->state.field;
    int invalid = 0;
    aoup_varying varying = {field, call->instruction_set, call->coarseness, &invalid, 0, {0}};
    for (int k = 0; k < field->assembly->axes; k++) varying.moves |= call->strides[k] != 0;
    for (int k = 0; k < field->parameters; k++) varying.varies[k] = call->strides[job->inputs + k] != 0;
    job->kernel = kernels[call->instruction_set];
    job->data = &varying;
    job->lanes *= AOUP_BLOCK;         /* This kernel takes only whole blocks, */
    job->inputs += field->parameters; /* and reads the parameters as further inputs. */
    aoup_set_arrays(job, call, start, 0);
    ((varying_memory *)space->scratch)->form = NULL;
    aoup_run(job, call->threads);
    return !invalid;
}

/* A call, with room for one more argument than a scalar has. */
typedef struct {
    aoup_call call;
    char *args[AOUP_MAX_PARAMETERS + 2];
    ptrdiff_t strides[AOUP_MAX_PARAMETERS + 2];
} aoup_widened_call;

/* A scalar is computed as a field, at x = 0. */
static const aoup_call *aoup_with_coordinate(const aoup_call *call, int parameters, aoup_widened_call *widened) {
    static double origin = 0.0;
    widened->args[0] = (char *)&origin;
    widened->strides[0] = 0;
    for (int k = 0; k <= parameters; k++) { /* The last is the output. */
        widened->args[k + 1] = call->args[k];
        widened->strides[k + 1] = call->strides[k];
    }
    widened->call = *call;
    widened->call.args = widened->args;
    widened->call.strides = widened->strides;
    return &widened->call;
}

/* A closed form's `data` is no address, but the field's index in `aoup_fields`. */
int aoup_loop(const void *data, const aoup_call *call) {
    const size_t index = (size_t)data;
    const aoup_field *field = aoup_fields[index];
    aoup_widened_call widened;
    if (field->is_scalar) call = aoup_with_coordinate(call, field->parameters, &widened);
    aoup_workspace **slot = aoup_idle_slot(index);
    aoup_workspace *space = __atomic_exchange_n(slot, NULL, __ATOMIC_ACQ_REL);
    if (!space) space = aoup_new_workspace(field);
    if (!space) return 0;
    const int flags = aoup_flags();
    const int inputs = aoup_inputs(field);
    int valid = 1;
    for (ptrdiff_t start = 0, count; start < call->count; start += count) {
        count = aoup_run_length(call, inputs, field->parameters, start);
        const int is_shared = count >= AOUP_LONG_RUN || start + count == call->count;
        if (!is_shared) count = aoup_varying_length(call, inputs, field->parameters, start, count);
        aoup_job job;
        job.scratch = space->scratch;
        job.scratch_size = space->scratch_size;
        job.count = count;
        job.lanes = aoup_lanes[call->instruction_set];
        job.inputs = inputs;
        job.outputs = field->assembly->outputs;
        if (is_shared) valid &= aoup_run_shared(space, &job, call, start);
        else valid &= aoup_run_varying(space, &job, call, start);
    }
    /* Another thread may have left a workspace in the slot meanwhile. */
    free(__atomic_exchange_n(slot, space, __ATOMIC_ACQ_REL));
    aoup_restore_flags(flags);
    if (!valid) feraiseexcept(FE_INVALID); /* NumPy turns this into its warning. */
    return 1;
}
