/* Feeds NumPy's strided arrays to a kernel. Every point goes through the same vector code, so
   the layout of the arrays cannot change a bit of the result. */
#ifndef AOUP_STREAM_H
#define AOUP_STREAM_H

#include <fenv.h>
#include <pthread.h>

#include "aoup_call.h"
#include "aoup_types.h"

enum { AOUP_MAX_THREADS = 64, AOUP_POINTS_PER_THREAD = 1 << 15 };

typedef struct {
    aoup_kernel *kernel;
    const void *data;
    void *scratch;
    size_t scratch_size;
    int lanes, inputs, outputs;
    char *array[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS];
    ptrdiff_t stride[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS], count;
} aoup_job;

static void *aoup_stream(void *given) {
    const aoup_job *job = (const aoup_job *)given;
    double staged[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS][AOUP_CHUNK];
    double *at[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS];
    const int arrays = job->inputs + job->outputs;
    int contiguous = 1;
    for (int k = 0; k < arrays; k++) contiguous &= job->stride[k] == sizeof(double);
    for (ptrdiff_t done = 0, count; done < job->count; done += count) {
        count = job->count - done;
        if (!contiguous && count > AOUP_CHUNK) count = AOUP_CHUNK;
        if (count >= job->lanes) count &= -job->lanes;
        const ptrdiff_t padded = count < job->lanes ? job->lanes : count;
        for (int k = 0; k < arrays; k++) {
            const ptrdiff_t stride = job->stride[k];
            char *from = job->array[k] + done * stride;
            at[k] = stride == sizeof(double) && padded == count ? (double *)from : staged[k];
            if (k >= job->inputs || at[k] != staged[k] || (done && !stride)) continue;
            for (ptrdiff_t i = 0; i < count; i++) staged[k][i] = *(double *)(from + i * stride);
            for (ptrdiff_t i = count; i < padded; i++) staged[k][i] = staged[k][0];
        }
        job->kernel(job->data, job->scratch, (const double *const *)at, at + job->inputs, padded);
        for (int k = job->inputs; k < arrays; k++) {
            const ptrdiff_t stride = job->stride[k];
            char *to = job->array[k] + done * stride;
            if (at[k] != staged[k]) continue;
            for (ptrdiff_t i = 0; i < count; i++) *(double *)(to + i * stride) = staged[k][i];
        }
    }
    return NULL;
}

/* Threads live for one call, so a fork finds no pool to inherit. */
static void aoup_run(aoup_job *job, int most_threads) {
    aoup_job parts[AOUP_MAX_THREADS];
    pthread_t threads[AOUP_MAX_THREADS];
    ptrdiff_t wanted = job->count / AOUP_POINTS_PER_THREAD;
    int started = 0;
    if (wanted > most_threads) wanted = most_threads;
    for (int k = 0; k < job->outputs; k++)
        if (!job->stride[job->inputs + k]) wanted = 1;
    for (; wanted > 1; wanted--, started++) {
        aoup_job *part = parts + started;
        *part = *job;
        part->count = job->count / wanted & -AOUP_CHUNK;
        for (int k = 0; k < job->inputs + job->outputs; k++)
            part->array[k] += (job->count - part->count) * job->stride[k];
        if (posix_memalign(&part->scratch, 64, job->scratch_size + 64)) break;
        memset(part->scratch, 0, 64); /* a kernel may note there what it has already done */
        if (pthread_create(threads + started, NULL, aoup_stream, part)) {
            free(part->scratch);
            break;
        }
        job->count -= part->count;
    }
    aoup_stream(job);
    while (started--) {
        pthread_join(threads[started], NULL);
        free(parts[started].scratch);
    }
}

/* NumPy turns floating-point flags into warnings. Those of lanes that are masked away, and of
   harmless underflow, are not the caller's business. */
enum { AOUP_FLAGS = FE_INVALID | FE_OVERFLOW | FE_UNDERFLOW | FE_DIVBYZERO };

static inline void aoup_restore_flags(int before) {
    int fresh = fetestexcept(AOUP_FLAGS) & ~before;
    if (fresh) feclearexcept(fresh);
}

/* One call of a kernel whose data is ready, on NumPy's arguments. */
static inline void aoup_run_call(aoup_job *job, const aoup_call *call) {
    const int flags = fetestexcept(AOUP_FLAGS);
    for (int k = 0; k < job->inputs + job->outputs; k++)
        job->array[k] = call->args[k], job->stride[k] = call->strides[k];
    aoup_run(job, call->threads);
    aoup_restore_flags(flags);
}

#endif
