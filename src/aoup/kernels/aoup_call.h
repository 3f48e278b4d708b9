/* What a ufunc hands to its module's `aoup_loop`. */
#ifndef AOUP_CALL_H
#define AOUP_CALL_H

#include <stddef.h>

typedef struct {
    const void *data; /* the module's own description of the field */
    int coordinates, inputs, outputs; /* the coordinates are the first inputs */
} aoup_binding;

typedef struct {
    char **args; /* NumPy's: the inputs, then the outputs */
    const ptrdiff_t *strides;
    ptrdiff_t count;
    int threads, instruction_set;
    double coarseness; /* a rounding of the caller's coordinates, over one of a double */
} aoup_call;

/* Returns 0 when out of memory. */
int aoup_loop(const void *data, const aoup_call *call);
/* The names of those that this CPU has, parted by spaces. The widest comes last. */
const char *aoup_instruction_sets(void);

#endif
