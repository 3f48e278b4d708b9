/* The ufunc loop of a patch kernel. The includer names its geometry in AOUP_KERNELS. */

#include "aoup_dispatch.h"
#include "aoup_stream.h"

int aoup_loop(const void *data, const aoup_call *call) {
    static aoup_kernel *const kernels[] = AOUP_EACH(patch_kernel);
    aoup_patches field = *(const aoup_patches *)data;
    const int set = call->instruction_set;
    aoup_job job = {.kernel = kernels[set], .data = &field, .lanes = aoup_lanes[set],
                    .inputs = 2 + field.propulsions, .outputs = field.outputs, .count = call->count};
    field.coarseness = call->coarseness;
    aoup_run_call(&job, call);
    return 1;
}
