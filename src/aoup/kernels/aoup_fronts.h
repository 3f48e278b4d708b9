/* The two inner loops of nested dissection, whose blocks are too small and many for NumPy.

   A front is the dense matrix of one merger. Its inner unknowns come first, and then its rim. */

#include <stddef.h>
#include <stdint.h>

/* Adds the rim's block of a child's front to its parent's front, at the given places. */
static void aoup_add_rim(double *parent, ptrdiff_t parent_size, const double *child,
                         ptrdiff_t child_size, const int32_t *places, ptrdiff_t rim)
{
    const ptrdiff_t inner = child_size - rim;
    for (ptrdiff_t i = 0; i < rim; i++) {
        const double *from = child + (inner + i) * child_size + inner;
        double *to = parent + places[i] * parent_size;
        for (ptrdiff_t j = 0; j < rim; j++) to[places[j]] += from[j];
    }
}

/* Multiplies the values of some unknowns by a matrix that is stored by columns. */
static inline void aoup_product(double *restrict product, ptrdiff_t rows,
                                const float *restrict matrix, const double *restrict values,
                                const int32_t *unknowns, ptrdiff_t columns)
{
    for (ptrdiff_t i = 0; i < rows; i++) product[i] = 0;
    for (ptrdiff_t j = 0; j < columns; j++) {
        const double value = values[unknowns[j]];
        for (ptrdiff_t i = 0; i < rows; i++) product[i] += matrix[j * rows + i] * value;
    }
}

/* Replaces one right side by its solution. `sizes` has each front's inner and rim count in turn.
   For the front [[A, B], [C, D]], `factors` has 1/A above -C/A, and then (1/A) B. */
static void aoup_solve_fronts(ptrdiff_t count, const int32_t *sizes, const int32_t *unknowns,
                              const float *factors, double *values, double *product)
{
    for (ptrdiff_t front = 0; front < count; front++) {
        const ptrdiff_t inner = sizes[2 * front], rim = sizes[2 * front + 1];
        aoup_product(product, inner + rim, factors, values, unknowns, inner);
        for (ptrdiff_t i = 0; i < inner; i++) values[unknowns[i]] = product[i];
        for (ptrdiff_t i = inner; i < inner + rim; i++) values[unknowns[i]] += product[i];
        unknowns += inner + rim;
        factors += inner * (inner + 2 * rim);
    }
    for (ptrdiff_t front = count - 1; front >= 0; front--) {
        const ptrdiff_t inner = sizes[2 * front], rim = sizes[2 * front + 1];
        unknowns -= inner + rim;
        aoup_product(product, inner, factors - inner * rim, values, unknowns + inner, rim);
        for (ptrdiff_t i = 0; i < inner; i++) values[unknowns[i]] -= product[i];
        factors -= inner * (inner + 2 * rim);
    }
}
