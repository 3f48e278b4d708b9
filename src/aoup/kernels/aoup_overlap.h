/* Outputs that share memory with inputs.

   NumPy copies only where a loop that takes one point after another would go wrong. It also builds
   `reduce` and `accumulate` from such a loop, by feeding each result back as an input. The kernels
   read ahead and share points among threads, so they must find these cases themselves. */
#ifndef AOUP_OVERLAP_H
#define AOUP_OVERLAP_H

#include <stdint.h>

#include "aoup_call.h"

/* In rising order of what they forbid. */
enum { AOUP_INDEPENDENT, AOUP_READ_BEFORE_WRITTEN, AOUP_FED_BACK };

static int aoup_dependence(const aoup_call *call, int input, int output) {
    const ptrdiff_t size = sizeof(double), last = call->count - 1;
    const ptrdiff_t read = call->strides[input], write = call->strides[output];
    const ptrdiff_t lead = (ptrdiff_t)((uintptr_t)call->args[input] - (uintptr_t)call->args[output]);
    const ptrdiff_t most = lead + last * ((read > 0 ? read : 0) - (write < 0 ? write : 0));
    const ptrdiff_t least = lead + last * ((read < 0 ? read : 0) - (write > 0 ? write : 0));
    if (most <= -size || least >= size) return AOUP_INDEPENDENT;
    if (read == write && write) {
        /* In place, or two columns of one table. */
        const ptrdiff_t period = write > 0 ? write : -write, shift = (lead % period + period) % period;
        if (!lead || (shift >= size && period - shift >= size)) return AOUP_INDEPENDENT;
    }
    const int ahead = write > 0 ? lead >= 0 && read >= write : write < 0 && lead <= 0 && read <= write;
    return ahead ? AOUP_READ_BEFORE_WRITTEN : AOUP_FED_BACK;
}

/* `aoup_loop`, with the result of taking the points one after another. */
static int aoup_loop_in_order(const aoup_binding *field, aoup_call call) {
    const int arrays = field->inputs + field->outputs;
    int worst = AOUP_INDEPENDENT;
    for (int input = 0; call.count > 1 && input < field->inputs; input++)
        for (int output = field->inputs; output < arrays; output++) {
            const int found = aoup_dependence(&call, input, output);
            if (found > worst) worst = found;
        }
    if (worst != AOUP_INDEPENDENT) call.threads = 1;
    if (worst != AOUP_FED_BACK) return aoup_loop(field->data, &call);
    char *point[16], **const args = call.args;
    const ptrdiff_t count = call.count;
    call.args = point, call.count = 1;
    for (ptrdiff_t i = 0; i < count; i++) {
        for (int k = 0; k < arrays; k++) point[k] = args[k] + i * call.strides[k];
        if (!aoup_loop(field->data, &call)) return 0;
    }
    return 1;
}

#endif
