/* The ufunc loop of the tabulated kernel. */

#define AOUP_KERNELS "aoup_table.h"
#include "aoup_dispatch.h"
#include "aoup_stream.h"

int aoup_loop(const void *data, const aoup_call *call) {
    static aoup_kernel *const kernels[] = AOUP_EACH(table_kernel);
    const aoup_assembly *field = &((const aoup_tabulated *)data)->assembly;
    const int set = call->instruction_set;
    aoup_tabulated coarser;
    if (call->coarseness > 1.0) {
        coarser = *(const aoup_tabulated *)data, data = &coarser;
        for (int k = 0; k < field->axes; k++) coarser.axis[k].lowest *= call->coarseness;
    }
    double nearby[4096] __attribute__((aligned(64)));
    aoup_job job = {kernels[set], data, nearby, 0, aoup_lanes[set],
                    field->axes * (1 + field->propulsions), field->outputs, {0}, {0}, call->count};
    size_t entries = field->hermite + field->laguerre + 2;
    for (int f = 0; f < field->factors; f++) entries += field->orders + field->factor[f].count;
    job.scratch_size = entries * AOUP_BLOCK * 64;
    if (job.scratch_size > sizeof nearby && posix_memalign(&job.scratch, 64, job.scratch_size))
        return 0;
    aoup_run_call(&job, call);
    if (job.scratch != nearby) free(job.scratch);
    return 1;
}
