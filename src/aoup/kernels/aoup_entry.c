/* What `aoup generate` calls through ctypes, to measure kernels that have no Python module yet. */

#include "aoup_call.h"

#define AOUP_EXPORTED __attribute__((visibility("default")))

AOUP_EXPORTED const char *aoup_list_instruction_sets(void) { return aoup_instruction_sets(); }

/* `field` is the index of a field, and `args` holds its inputs and then its outputs. */
AOUP_EXPORTED int aoup_evaluate(size_t field, char **args, const ptrdiff_t *strides, ptrdiff_t count,
                                int instruction_set) {
    const aoup_call call = {args, strides, count, 1, instruction_set, 1.0};
    return aoup_loop((const void *)field, &call);
}
