/* Feeds NumPy's strided arrays to a kernel. Every point goes through the same vector code, so
   the layout of the arrays cannot change a bit of the result. */
#ifndef AOUP_STREAM_H
#define AOUP_STREAM_H

#include <fenv.h>
#include <pthread.h>

#include "aoup_call.h"
#include "aoup_types.h"

enum { AOUP_MAX_THREADS = 64, AOUP_POINTS_PER_THREAD = 1 << 15 };

/* A kernel, and the `count` points that it is to evaluate. */
typedef struct {
    aoup_kernel *kernel;
    const void *data;
    void *scratch;
    size_t scratch_size;
    int lanes; /* The kernel takes a multiple of so many points. It is a power of two. */
    int inputs, outputs;
    char *array[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS]; /* the inputs, then the outputs */
    ptrdiff_t stride[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS], count;
} aoup_job;

/* Runs an `aoup_job` in this thread. The kernel uses a contiguous array where it is. Any other array is
   copied through `staged`, a chunk at a time. So are the last points, which do not fill a vector. */
static void *aoup_stream(void *given) {
    const aoup_job *job = (const aoup_job *)given;
    double staged[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS][AOUP_CHUNK];
    double *column[AOUP_MAX_INPUTS + AOUP_MAX_OUTPUTS]; /* what the kernel sees */
    const int arrays = job->inputs + job->outputs;
    int all_contiguous = 1;
    for (int k = 0; k < arrays; k++) all_contiguous &= job->stride[k] == sizeof(double);
    for (ptrdiff_t done = 0, count; done < job->count; done += count) {
        count = job->count - done;
        if (!all_contiguous && count > AOUP_CHUNK) count = AOUP_CHUNK;
        if (count >= job->lanes) count &= -job->lanes; /* rounds down to whole vectors */
        const ptrdiff_t padded = count < job->lanes ? job->lanes : count;
        for (int k = 0; k < arrays; k++) {
            const ptrdiff_t stride = job->stride[k];
            char *from = job->array[k] + done * stride;
            column[k] = stride == sizeof(double) && padded == count ? (double *)from : staged[k];
            if (k >= job->inputs || column[k] != staged[k]) continue;
            if (done && !stride) continue; /* A scalar is still there from the first chunk. */
            for (ptrdiff_t i = 0; i < count; i++) staged[k][i] = *(double *)(from + i * stride);
            for (ptrdiff_t i = count; i < padded; i++) staged[k][i] = staged[k][0];
        }
        job->kernel(job->data, job->scratch, (const double *const *)column, column + job->inputs, padded);
        for (int k = job->inputs; k < arrays; k++) {
            const ptrdiff_t stride = job->stride[k];
            char *to = job->array[k] + done * stride;
            if (column[k] != staged[k]) continue;
            for (ptrdiff_t i = 0; i < count; i++) *(double *)(to + i * stride) = staged[k][i];
        }
    }
    return NULL;
}

/* Runs a job, and shares a large one among threads. Each new thread takes whole chunks off the job's end.
   This thread does what is left, and so also the share of any that could not start.
   Threads live for one call, so a fork finds no pool to inherit. */
static void aoup_run(aoup_job *job, int most_threads) {
    aoup_job parts[AOUP_MAX_THREADS];
    pthread_t threads[AOUP_MAX_THREADS];
    ptrdiff_t shares = job->count / AOUP_POINTS_PER_THREAD;
    int started = 0;
    if (shares > most_threads) shares = most_threads;
    for (int k = 0; k < job->outputs; k++)
        if (!job->stride[job->inputs + k]) shares = 1; /* All threads would write to one place. */
    for (; shares > 1; shares--, started++) {
        aoup_job *part = parts + started;
        *part = *job;
        part->count = (job->count / shares) & -AOUP_CHUNK;
        for (int k = 0; k < job->inputs + job->outputs; k++)
            part->array[k] += (job->count - part->count) * job->stride[k];
        if (posix_memalign(&part->scratch, 64, job->scratch_size + 64)) break;
        memset(part->scratch, 0, 64); /* A kernel may note there what it has already done. */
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

#if defined(__GNUC__) && defined(__x86_64__)
/* Doubles set only the flags of the vector unit. <fenv.h> would read and write those of the x87 too, which
   is a large part of a call on one point. */
static inline int aoup_flags(void) { return __builtin_ia32_stmxcsr() & AOUP_FLAGS; }
static inline void aoup_clear_flags(int flags) { __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() & ~flags); }
#else
static inline int aoup_flags(void) { return fetestexcept(AOUP_FLAGS); }
static inline void aoup_clear_flags(int flags) { feclearexcept(flags); }
#endif

/* Clears the flags that were not set `before`. */
static inline void aoup_restore_flags(int before) {
    int fresh = aoup_flags() & ~before;
    if (fresh) aoup_clear_flags(fresh);
}

/* One call of a kernel whose data is ready, on NumPy's arguments. */
static inline void aoup_run_call(aoup_job *job, const aoup_call *call) {
    const int flags = aoup_flags();
    for (int k = 0; k < job->inputs + job->outputs; k++) {
        job->array[k] = call->args[k];
        job->stride[k] = call->strides[k];
    }
    aoup_run(job, call->threads);
    aoup_restore_flags(flags);
}

#endif
