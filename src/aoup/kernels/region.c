/* The ufunc loop of the kernel of any shape. */

#define AOUP_KERNELS "aoup_region.h"
#include "aoup_dispatch.h"
#include "aoup_stream.h"

int aoup_loop(const void *data, const aoup_call *call) {
    static aoup_kernel *const kernels[] = AOUP_EACH(region_kernel);
    aoup_region field = *(const aoup_region *)data;
    double few[8];
    aoup_job job = {kernels[call->instruction_set], &field, few, (field.rows + 8) * sizeof(double), 1,
                    2 + field.propulsions, field.outputs, {0}, {0}, call->count};
    if (field.rows > 8 && !(job.scratch = malloc(job.scratch_size))) return 0;
    field.coarseness = call->coarseness;
    aoup_run_call(&job, call);
    if (job.scratch != few) free(job.scratch);
    return 1;
}
