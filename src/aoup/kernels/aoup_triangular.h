/* A sparse, symmetric and positive matrix as L D L^T, and the solution of L D L^T x = b.

   L has a unit diagonal, which is not stored. It is kept by columns, but found by rows: each row
   solves a triangular system with the rows before it. Only a few columns take part in that. They
   are found in the elimination tree, where a column's parent is its first index. See Davis, Direct
   Methods for Sparse Linear Systems, chapter 4. */

#include <stddef.h>
#include <stdint.h>

/* The entries below the diagonal: the matrix's by rows, or those of L by columns. Number j of these
   lines runs from starts[j] up to starts[j + 1]. */
typedef struct {
    ptrdiff_t size;
    const int32_t *starts;
    int32_t *indices;
    double *entries, *diagonal;
} aoup_triangle;

/* Scratch for a factorisation. Each array has an entry for each column. */
typedef struct {
    int32_t *parents, *visits, *reached;
    int32_t *ends; /* of the columns of L, as far as they are known */
} aoup_scratch;

/* Finds the columns in row k of L, each before its parent, and returns where they start in
   `reached`. It builds the tree as it goes, so it is called for each k in turn. */
static ptrdiff_t aoup_reach(const aoup_triangle *matrix, int32_t k, const aoup_scratch *scratch)
{
    int32_t *parents = scratch->parents, *visits = scratch->visits, *reached = scratch->reached;
    ptrdiff_t first = matrix->size;
    parents[k] = -1;
    visits[k] = k;
    for (ptrdiff_t p = matrix->starts[k]; p < matrix->starts[k + 1]; p++) {
        ptrdiff_t length = 0; /* of a path up the tree, which waits at the front of `reached` */
        for (int32_t j = matrix->indices[p]; visits[j] != k; j = parents[j]) {
            if (parents[j] < 0) parents[j] = k;
            visits[j] = k;
            reached[length++] = j;
        }
        while (length) reached[--first] = reached[--length];
    }
    return first;
}

/* Counts the entries of each column of L, in `ends`. */
static void aoup_count(const aoup_triangle *matrix, const aoup_scratch *scratch)
{
    for (int32_t k = 0; k < matrix->size; k++) {
        scratch->ends[k] = 0;
        for (ptrdiff_t r = aoup_reach(matrix, k, scratch); r < matrix->size; r++)
            scratch->ends[scratch->reached[r]]++;
    }
}

/* Whether each of the four columns j[0] to j[3] is the one before, less its first index. The
   functions of one side of a cell make such runs. */
static inline int aoup_is_run(const int32_t *starts, const aoup_scratch *scratch, const int32_t *j)
{
    for (int n = 0; n < 3; n++) {
        if (j[n + 1] != j[n] + 1 || scratch->parents[j[n]] != j[n + 1]) return 0;
        if (starts[j[n] + 1] - starts[j[n]] != starts[j[n] + 2] - starts[j[n] + 1] + 1) return 0;
    }
    return 1;
}

/* Solves for x in place, with the reached columns of L as far as they are known. */
static void aoup_solve_row(const aoup_triangle *factor, const aoup_scratch *scratch,
                           ptrdiff_t first, double *x)
{
    const int32_t *starts = factor->starts, *indices = factor->indices;
    const double *entries = factor->entries;
    for (ptrdiff_t r = first; r < factor->size; r++) {
        const int32_t j = scratch->reached[r];
        if (r + 3 < factor->size && aoup_is_run(starts, scratch, scratch->reached + r)) {
            /* Four columns at once touch x a quarter as often. */
            const double *a = entries + starts[j], *b = entries + starts[j + 1];
            const double *c = entries + starts[j + 2], *d = entries + starts[j + 3];
            const double xa = x[j];
            const double xb = x[j + 1] -= a[0] * xa;
            const double xc = x[j + 2] -= a[1] * xa + b[0] * xb;
            const double xd = x[j + 3] -= a[2] * xa + b[1] * xb + c[0] * xc;
            const int32_t *later = indices + starts[j + 3];
            for (ptrdiff_t p = 0, count = scratch->ends[j + 3] - starts[j + 3]; p < count; p++)
                x[later[p]] -= (a[p + 3] * xa + b[p + 2] * xb) + (c[p + 1] * xc + d[p] * xd);
            r += 3;
        } else {
            const double xj = x[j];
            for (ptrdiff_t p = starts[j], end = scratch->ends[j]; p < end; p++)
                x[indices[p]] -= entries[p] * xj;
        }
    }
}

/* `row` is scratch too, and is zero before and after. */
static void aoup_factorise(const aoup_triangle *matrix, const aoup_triangle *factor,
                           const aoup_scratch *scratch, double *row)
{
    for (int32_t k = 0; k < matrix->size; k++) {
        for (ptrdiff_t p = matrix->starts[k]; p < matrix->starts[k + 1]; p++)
            row[matrix->indices[p]] = matrix->entries[p];
        const ptrdiff_t first = aoup_reach(matrix, k, scratch);
        aoup_solve_row(factor, scratch, first, row);

        double pivot = matrix->diagonal[k];
        for (ptrdiff_t r = first; r < matrix->size; r++) {
            const int32_t j = scratch->reached[r], end = scratch->ends[j]++;
            factor->indices[end] = k;
            factor->entries[end] = row[j] / factor->diagonal[j];
            pivot -= factor->entries[end] * row[j];
            row[j] = 0;
        }
        factor->diagonal[k] = pivot;
        scratch->ends[k] = factor->starts[k];
    }
}

/* A solve is limited by reading L, so each entry serves a whole row of right sides. Those
   are held in groups of four, as the processor's vectors. */
typedef double aoup_four __attribute__((vector_size(32), aligned(8)));
#define AOUP_MOST_GROUPS 4 /* as many as stay in registers */
#define AOUP_EACH_GROUP _Pragma("GCC unroll 4") for (int g = 0; g < groups; g++)
#define AOUP_ALWAYS_INLINE static inline __attribute__((always_inline))

AOUP_ALWAYS_INLINE void aoup_sweeps(const aoup_triangle *factor, aoup_four *x, const int groups)
{
    const int32_t *starts = factor->starts, *indices = factor->indices;
    const double *entries = factor->entries;
    aoup_four row[AOUP_MOST_GROUPS];
    for (ptrdiff_t j = 0; j < factor->size; j++) {
        AOUP_EACH_GROUP row[g] = x[j * groups + g];
        for (ptrdiff_t p = starts[j], end = starts[j + 1]; p < end; p++) {
            aoup_four *later = x + (ptrdiff_t)indices[p] * groups;
            const double entry = entries[p];
            AOUP_EACH_GROUP later[g] -= entry * row[g];
        }
        AOUP_EACH_GROUP x[j * groups + g] = row[g] / factor->diagonal[j];
    }
    for (ptrdiff_t j = factor->size - 1; j >= 0; j--) {
        AOUP_EACH_GROUP row[g] = x[j * groups + g];
        for (ptrdiff_t p = starts[j + 1] - 1, start = starts[j]; p >= start; p--) {
            const aoup_four *later = x + (ptrdiff_t)indices[p] * groups;
            const double entry = entries[p];
            AOUP_EACH_GROUP row[g] -= entry * later[g];
        }
        AOUP_EACH_GROUP x[j * groups + g] = row[g];
    }
}

/* With a constant number of groups, the compiler unrolls the loops over them. */
AOUP_ALWAYS_INLINE void aoup_unrolled_sweeps(const aoup_triangle *factor, double *x, int groups)
{
    switch (groups) {
    case 1: aoup_sweeps(factor, (aoup_four *)x, 1); break;
    case 2: aoup_sweeps(factor, (aoup_four *)x, 2); break;
    case 3: aoup_sweeps(factor, (aoup_four *)x, 3); break;
    case 4: aoup_sweeps(factor, (aoup_four *)x, 4); break;
    }
}

#if defined(__x86_64__)
__attribute__((target("avx2"))) static void
aoup_sweeps_avx2(const aoup_triangle *factor, double *x, int groups)
{
    aoup_unrolled_sweeps(factor, x, groups);
}
#endif

/* Replaces the right sides, [row, group, 4], by the solutions. All processors get the same bits. */
static void aoup_substitute(const aoup_triangle *factor, double *x, int groups)
{
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        aoup_sweeps_avx2(factor, x, groups);
        return;
    }
#endif
    aoup_unrolled_sweeps(factor, x, groups);
}
