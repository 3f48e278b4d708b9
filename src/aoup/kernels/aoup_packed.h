/* Polynomials as compact text, for the cells of a mesh or the pieces of a table.
   codegen/lower/packing.py writes it.

   Each coefficient is a whole multiple n of its quantum. The number 2 |n| + (1 if n < 0) is written in
   base 32, with the lowest digit first. Its last digit counts from ']', and any other from '#'. A '}' ends
   a polynomial, whose further coefficients are 0. So a high mode takes only a few characters. */
#ifndef AOUP_PACKED_H
#define AOUP_PACKED_H

#include "aoup_types.h"

/* Only a C header reads the text in its kernel. A module writes it out once, so its kernel has no such branch. */
#ifndef AOUP_READS_PACKED
#define AOUP_READS_PACKED 0
#endif

typedef struct {
    const char *text;       /* [cell][row] */
    const uint32_t *starts; /* in the text: of each cell's first `indexed` rows */
    const double *quanta;   /* for each cell: the first coefficient's, and the ratio of each to the one before */
    int cells, rows, indexed;
    int size; /* how many coefficients a polynomial has */
} aoup_packed;

static inline const char *aoup_text_of(const aoup_packed *packed, int cell, int row) {
    return packed->text + packed->starts[(size_t)cell * packed->indexed + row];
}

/* Writes out the cell's polynomial that starts at `digit`, and returns the start of the next. The quanta
   are powers of two, so nothing is rounded. */
static inline const char *aoup_unpack(const aoup_packed *packed, int cell, const char *digit, double *coefficients) {
    const double ratio = packed->quanta[2 * cell + 1];
    double quantum = packed->quanta[2 * cell];
    int k = 0;
    for (; *digit != '}'; k++, quantum *= ratio) {
        int64_t number = 0;
        int shift = 0;
        for (; *digit < ']'; shift += 5) number += (int64_t)(*digit++ - '#') << shift;
        number += (int64_t)(*digit++ - ']') << shift;
        const int64_t sign = 1 - 2 * (number & 1);
        coefficients[k] = (double)(sign * (number >> 1)) * quantum;
    }
    for (; k < packed->size; k++) coefficients[k] = 0.0;
    return digit + 1;
}

/* Writes out all of them, as [cell][row][size]. */
static inline void aoup_unpack_all(const aoup_packed *packed, double *coefficients) {
    const char *digit = packed->text;
    for (int cell = 0; cell < packed->cells; cell++)
        for (int row = 0; row < packed->rows; row++, coefficients += packed->size)
            digit = aoup_unpack(packed, cell, digit, coefficients);
}

#endif
