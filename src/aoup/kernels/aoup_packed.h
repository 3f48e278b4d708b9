/* Polynomials as compact text. codegen/lower/packing.py writes it.

   Each coefficient is a whole multiple n of its cell's quantum. The number 2 |n| + (1 if n < 0) is written
   in base 32, with the lowest digit first. Its last digit counts from ']', and any other from '#'. So most
   coefficients of a high mode take one character, and a compiler reads them as a plain string. */
#ifndef AOUP_PACKED_H
#define AOUP_PACKED_H

#include "aoup_types.h"

typedef struct {
    const char *text;
    const uint32_t *starts; /* [cell][row]: where each polynomial begins in the text */
    const double *quanta;   /* for each cell, a power of two */
    int cells, rows, size;  /* A polynomial has `size` coefficients. */
} aoup_packed;

/* Writes out one polynomial. Nothing is rounded. */
static inline void aoup_unpack(const aoup_packed *packed, int cell, int row, double *coefficients) {
    const char *digit = packed->text + packed->starts[(size_t)cell * packed->rows + row];
    const double signed_quantum[2] = {packed->quanta[cell], -packed->quanta[cell]};
    for (int k = 0; k < packed->size; k++) {
        int64_t number = 0;
        int shift = 0;
        for (; *digit < ']'; shift += 5) number += (int64_t)(*digit++ - '#') << shift;
        number += (int64_t)(*digit++ - ']') << shift;
        coefficients[k] = (double)(number >> 1) * signed_quantum[number & 1];
    }
}

/* Writes out all of them, as [cell][row][size]. */
static inline void aoup_unpack_all(const aoup_packed *packed, double *coefficients) {
    for (int cell = 0; cell < packed->cells; cell++)
        for (int row = 0; row < packed->rows; row++, coefficients += packed->size)
            aoup_unpack(packed, cell, row, coefficients);
}

#endif
