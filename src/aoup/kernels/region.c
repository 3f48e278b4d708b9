/* The ufunc loop of the kernel of any shape. */

#define AOUP_KERNELS "aoup_region.h"
#include "aoup_dispatch.h"
#include "aoup_stream.h"

int aoup_loop(const void *data, const aoup_call *call) {
    static aoup_kernel *const kernels[] = AOUP_EACH(region_kernel);
    aoup_region field = *(const aoup_region *)data;
    double on_stack[8];
    aoup_job job = {.kernel = kernels[call->instruction_set], .data = &field, .scratch = on_stack,
                    .scratch_size = (field.rows + 8) * sizeof(double),
                    .lanes = 1, /* Its vectors run over coefficients, so any number of points will do. */
                    .inputs = 2 + field.propulsions, .outputs = field.outputs, .count = call->count};
    if (field.rows > 8) job.scratch = malloc(job.scratch_size);
    if (!job.scratch) return 0;
    field.coarseness = call->coarseness;
    aoup_run_call(&job, call);
    if (job.scratch != on_stack) free(job.scratch);
    return 1;
}
