/* Outputs that share memory with inputs.

   NumPy copies only where a loop that takes one point after another would go wrong. It also builds
   `reduce` and `accumulate` from such a loop, by feeding each result back as an input. The kernels
   read ahead and share points among threads, so they must find these cases themselves. */
#ifndef AOUP_OVERLAP_H
#define AOUP_OVERLAP_H

#include <stdint.h>

#include "aoup_call.h"

enum { AOUP_MAX_ARGUMENTS = 16 }; /* a ufunc's inputs and outputs together */

/* How an input depends on an output, in rising order of what that forbids. */
enum {
    AOUP_INDEPENDENT,         /* No point's output is another point's input. */
    AOUP_READ_BEFORE_WRITTEN, /* A point overwrites the input of an earlier one, so threads would race. */
    AOUP_FED_BACK             /* A point may read the output of an earlier one, so none may be read ahead. */
};

/* All distances are in bytes. */
static int aoup_dependence(const aoup_call *call, int input, int output) {
    const ptrdiff_t size = sizeof(double), last = call->count - 1;
    const ptrdiff_t read = call->strides[input], write = call->strides[output];
    /* How far the input lies beyond the output: at the first point, and between any two points. */
    const ptrdiff_t lead = (ptrdiff_t)((uintptr_t)call->args[input] - (uintptr_t)call->args[output]);
    const ptrdiff_t most = lead + last * ((read > 0 ? read : 0) - (write < 0 ? write : 0));
    const ptrdiff_t least = lead + last * ((read < 0 ? read : 0) - (write > 0 ? write : 0));
    if (most <= -size || least >= size) return AOUP_INDEPENDENT;
    if (read == write && write) {
        const ptrdiff_t period = write > 0 ? write : -write;
        const ptrdiff_t shift = (lead % period + period) % period;
        const int is_in_place = lead == 0;
        const int are_two_columns = shift >= size && period - shift >= size; /* of one table */
        if (is_in_place || are_two_columns) return AOUP_INDEPENDENT;
    }
    const int is_ahead_upwards = write > 0 && lead >= 0 && read >= write;
    const int is_ahead_downwards = write < 0 && lead <= 0 && read <= write;
    return is_ahead_upwards || is_ahead_downwards ? AOUP_READ_BEFORE_WRITTEN : AOUP_FED_BACK;
}

/* `aoup_loop`, with the result of taking the points one after another. */
static int aoup_loop_in_order(const aoup_binding *field, aoup_call call) {
    const int arrays = field->inputs + field->outputs;
    int worst = AOUP_INDEPENDENT;
    for (int input = 0; call.count > 1 && input < field->inputs; input++)
        for (int output = field->inputs; output < arrays; output++) {
            const int dependence = aoup_dependence(&call, input, output);
            if (dependence > worst) worst = dependence;
        }
    if (worst != AOUP_INDEPENDENT) call.threads = 1;
    if (worst != AOUP_FED_BACK) return aoup_loop(field->data, &call);

    char *point[AOUP_MAX_ARGUMENTS];
    aoup_call one_point = call;
    one_point.args = point;
    one_point.count = 1;
    for (ptrdiff_t i = 0; i < call.count; i++) {
        for (int k = 0; k < arrays; k++) point[k] = call.args[k] + i * call.strides[k];
        if (!aoup_loop(field->data, &one_point)) return 0;
    }
    return 1;
}

#endif
