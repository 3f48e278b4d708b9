/* The ufunc loop of the tabulated kernel. */

#define AOUP_KERNELS "aoup_table.h"
#include "aoup_dispatch.h"
#include "aoup_stream.h"

/* Returns 0 when out of memory. */
int aoup_loop(const void *data, char **args, const ptrdiff_t *strides, ptrdiff_t count) {
    static aoup_kernel *const kernels[] = AOUP_EACH(table_kernel);
    const aoup_assembly *field = &((const aoup_tabulated *)data)->assembly;
    const int set = aoup_instruction_set;
    double nearby[4096] __attribute__((aligned(64)));
    aoup_job job = {kernels[set], data, nearby, 0, aoup_lanes[set],
                    field->axes * (1 + field->propulsions), field->outputs, {0}, {0}, count};
    size_t entries = field->hermite + field->laguerre + 2;
    for (int f = 0; f < field->factors; f++) entries += field->orders + field->factor[f].count;
    job.scratch_size = entries * AOUP_BLOCK * 64;
    if (job.scratch_size > sizeof nearby && posix_memalign(&job.scratch, 64, job.scratch_size))
        return 0;
    aoup_call(&job, args, strides);
    if (job.scratch != nearby) free(job.scratch);
    return 1;
}
