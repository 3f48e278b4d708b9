/* What a ufunc hands to its module's `aoup_loop`. */
#ifndef AOUP_CALL_H
#define AOUP_CALL_H

#include <stddef.h>

/* What a ufunc knows of its field. */
typedef struct {
    const void *data; /* the module's own description of the field */
    int coordinates, inputs, outputs; /* the coordinates are the first inputs */
} aoup_binding;

/* One call, on `count` points. */
typedef struct {
    char **args; /* NumPy's: the inputs, then the outputs */
    const ptrdiff_t *strides; /* in bytes, and 0 for a scalar */
    ptrdiff_t count;
    int threads, instruction_set;
    double coarseness; /* how many times more the caller's coordinates round than a double does */
} aoup_call;

/* Evaluates the field that `data` describes. Each module defines it. Returns 0 when out of memory. */
int aoup_loop(const void *data, const aoup_call *call);
/* The names of the instruction sets that this CPU has, parted by spaces. The widest comes last. */
const char *aoup_instruction_sets(void);

#endif
