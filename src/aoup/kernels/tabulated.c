/* The ufunc loop of the tabulated kernel. */

#define AOUP_KERNELS "aoup_table.h"
#include "aoup_dispatch.h"
#include "aoup_stream.h"

int aoup_loop(const void *data, const aoup_call *call) {
    static aoup_kernel *const kernels[] = AOUP_EACH(table_kernel);
    const aoup_assembly *field = &((const aoup_tabulated *)data)->assembly;
    const int set = call->instruction_set;
    aoup_tabulated coarser; /* a copy with more slack beyond its walls */
    if (call->coarseness > 1.0) {
        coarser = *(const aoup_tabulated *)data;
        for (int k = 0; k < field->axes; k++) coarser.axis[k].lowest *= call->coarseness;
        data = &coarser;
    }
    /* What `table_block` stores, in blocks of the widest vectors. Most fields fit on the stack. */
    size_t entries = field->hermite + field->laguerre + 2;
    for (int f = 0; f < field->factors; f++) entries += field->orders + field->factor[f].count;
    double on_stack[4096] __attribute__((aligned(64)));
    aoup_job job = {.kernel = kernels[set], .data = data, .scratch = on_stack,
                    .scratch_size = entries * AOUP_BLOCK * 64, .lanes = aoup_lanes[set],
                    .inputs = field->axes * (1 + field->propulsions), .outputs = field->outputs,
                    .count = call->count};
    if (job.scratch_size > sizeof on_stack && posix_memalign(&job.scratch, 64, job.scratch_size)) return 0;
    aoup_run_call(&job, call);
    if (job.scratch != on_stack) free(job.scratch);
    return 1;
}
