/* Written by `aoup generate wedge`. Do not edit. */

#define AOUP_KERNELS "aoup_wedge.h"
#include "aoup_dispatch.h"
#include "aoup_stream.h"

int aoup_loop(const void *data, char **args, const ptrdiff_t *strides, ptrdiff_t count) {
    static aoup_kernel *const kernels[] = AOUP_EACH(patch_kernel);
    const aoup_patches *field = (const aoup_patches *)data;
    const int set = aoup_instruction_set;
    aoup_job job = {kernels[set], data, NULL, 0, aoup_lanes[set],
                    2 + field->propulsions, field->outputs, {0}, {0}, count};
    aoup_call(&job, args, strides);
    return 1;
}
