/* Solves L D U x = b for several right sides at once. L and U are sparse, with unit diagonals.

   A solve is limited by reading the factors, so each entry that is read serves a whole row of right
   sides. They are held in pairs, which every processor multiplies in one instruction. */

#include <stddef.h>
#include <stdint.h>

#define AOUP_MOST_PAIRS 6 /* as many as stay in registers */

typedef double aoup_pair __attribute__((vector_size(16), aligned(8)));

/* L by columns, or U by rows. Line j has the entries from starts[j] up to starts[j + 1]. It may
   hold its diagonal entry anywhere, or not at all. */
typedef struct {
    const int32_t *starts, *indices;
    const double *entries;
} aoup_triangle;

typedef struct {
    ptrdiff_t size;
    aoup_triangle lower, upper;
    const double *diagonal;
} aoup_factors;

#define AOUP_EACH_PAIR _Pragma("GCC unroll 6") for (int k = 0; k < pairs; k++)

/* x is [row, pair]. With a constant number of pairs, the compiler unrolls the loops over them. */
static inline __attribute__((always_inline)) void
aoup_substitute_pairs(const aoup_factors *factors, aoup_pair *x, const int pairs)
{
    const aoup_triangle lower = factors->lower, upper = factors->upper;
    aoup_pair row[AOUP_MOST_PAIRS];
    for (ptrdiff_t j = 0; j < factors->size; j++) {
        AOUP_EACH_PAIR row[k] = x[j * pairs + k];
        for (ptrdiff_t p = lower.starts[j], end = lower.starts[j + 1]; p < end; p++) {
            aoup_pair *later = x + (ptrdiff_t)lower.indices[p] * pairs;
            const double entry = lower.entries[p];
            AOUP_EACH_PAIR later[k] -= entry * row[k];
        }
        AOUP_EACH_PAIR x[j * pairs + k] = row[k] / factors->diagonal[j];
    }
    for (ptrdiff_t j = factors->size - 1; j >= 0; j--) {
        AOUP_EACH_PAIR row[k] = x[j * pairs + k];
        AOUP_EACH_PAIR x[j * pairs + k] = (aoup_pair){0, 0}; /* A diagonal entry adds nothing. */
        for (ptrdiff_t p = upper.starts[j], end = upper.starts[j + 1]; p < end; p++) {
            const aoup_pair *later = x + (ptrdiff_t)upper.indices[p] * pairs;
            const double entry = upper.entries[p];
            AOUP_EACH_PAIR row[k] -= entry * later[k];
        }
        AOUP_EACH_PAIR x[j * pairs + k] = row[k];
    }
}

/* Replaces the right sides, [row, pair], by the solutions. */
static void aoup_substitute(const aoup_factors *factors, double *right_sides, int pairs)
{
    aoup_pair *x = (aoup_pair *)right_sides;
    switch (pairs) {
    case 1: aoup_substitute_pairs(factors, x, 1); break;
    case 2: aoup_substitute_pairs(factors, x, 2); break;
    case 3: aoup_substitute_pairs(factors, x, 3); break;
    case 4: aoup_substitute_pairs(factors, x, 4); break;
    case 5: aoup_substitute_pairs(factors, x, 5); break;
    case 6: aoup_substitute_pairs(factors, x, 6); break;
    }
}
