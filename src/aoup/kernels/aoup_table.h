/* The tabulated kernel. Included once for each instruction set. */

#include "aoup_phase.h"
#include "aoup_table_types.h"

#define piece AOUP_NAME(piece)
#define find_piece AOUP_NAME(find_piece)
#define polynomial AOUP_NAME(polynomial)
#define one_profile AOUP_NAME(one_profile)
#define some_profile AOUP_NAME(some_profile)
#define table_block AOUP_NAME(table_block)
#define table_kernel AOUP_NAME(table_kernel)

typedef struct {
    ivec number;
    vec t;
} piece;

/* Any depth, NaN too, lands in the table. */
AOUP_INLINE piece find_piece(const aoup_table *table, vec depth, int sides) {
    const int dropped = 52 - table->bits;
    const aoup_side *side = table->side;
    const vec one = splat(1.0), zero = splat(0.0);
    vec u = fmadd(sides > 1 ? depth - side->anchor : depth, splat(side->slope), one), first = zero;
    u = at_most(u, side->end);
    for (side++; side < table->side + sides; side++) {
        const vec own = at_most(fmadd(depth - side->anchor, splat(side->slope), one), side->end);
        u = if_at_least(depth, splat(side->below), u, own);
        first = if_at_least(depth, splat(side->below), first, from_bits(bits_of(zero) + side->first));
    }
    u = at_least(u, 1.0);
    piece found;
    found.number = ((bits_of(u) - bits_of(one)) >> dropped) + bits_of(first);
    const uint64_t half = (uint64_t)1 << (dropped - 1);
    found.t = u - from_bits((bits_of(u) & (0 - 2 * half)) | half);
    return found;
}

/* Each lane has its own eight coefficients. Loading them whole and transposing beats a gather,
   and taking Estrin's first steps before the last shuffles saves half of those. */
AOUP_INLINE vec polynomial(const double *table, const uint64_t *offset, vec t) {
#if AOUP_LANES == 1
    const double *c = table + offset[0];
    const double square = t * t, fourth = square * square;
    return ((c[0] + c[1] * t) + (c[4] + c[5] * t) * fourth)
           + ((c[2] + c[3] * t) + (c[6] + c[7] * t) * fourth) * square;
#elif AOUP_LANES == 2
    const vec square = t * t;
    vec pair[4];
    for (int k = 0; k < 4; k++) {
        const vec a = load(table + offset[0] + 2 * k), b = load(table + offset[1] + 2 * k);
        pair[k] = fmadd(vzip2q_f64(a, b), t, vzip1q_f64(a, b));
    }
    return fmadd(fmadd(pair[3], square * square, pair[1]), square, fmadd(pair[2], square * square, pair[0]));
#else
#if AOUP_LANES == 8
#define FOUR(lane, k) \
    _mm512_insertf64x4(_mm512_castpd256_pd512(_mm256_load_pd(table + offset[lane] + k)), \
                       _mm256_load_pd(table + offset[lane + 4] + k), 1)
#define LOW(a, b) _mm512_unpacklo_pd(a, b)
#define HIGH(a, b) _mm512_unpackhi_pd(a, b)
#define FRONT(a, b) _mm512_permutex2var_pd(a, _mm512_setr_epi64(0, 1, 8, 9, 4, 5, 12, 13), b)
#define BACK(a, b) _mm512_permutex2var_pd(a, _mm512_setr_epi64(2, 3, 10, 11, 6, 7, 14, 15), b)
#define TWICE(a, lanes) _mm512_permutex_pd(a, lanes)
#else
#define FOUR(lane, k) _mm256_load_pd(table + offset[lane] + k)
#define LOW(a, b) _mm256_unpacklo_pd(a, b)
#define HIGH(a, b) _mm256_unpackhi_pd(a, b)
#define FRONT(a, b) _mm256_permute2f128_pd(a, b, 0x20)
#define BACK(a, b) _mm256_permute2f128_pd(a, b, 0x31)
#define TWICE(a, lanes) _mm256_permute4x64_pd(a, lanes)
#endif
    vec pair[2];
    for (int k = 0; k < 2; k++) {
        const vec a = FOUR(2 * k, 0), b = FOUR(2 * k + 1, 0), c = FOUR(2 * k, 4), d = FOUR(2 * k + 1, 4);
        const vec own = k ? TWICE(t, 0xEE) : TWICE(t, 0x44), square = own * own;
        pair[k] = fmadd(fmadd(HIGH(c, d), own, LOW(c, d)), square * square,
                        fmadd(HIGH(a, b), own, LOW(a, b)));
    }
    return fmadd(BACK(pair[0], pair[1]), t * t, FRONT(pair[0], pair[1]));
#undef FOUR
#undef LOW
#undef HIGH
#undef FRONT
#undef BACK
#undef TWICE
#endif
}

/* A field that is a single profile. Two passes over a short run keep the table's addresses
   off the critical path. It is multiplied by `times`, if there is one. `later` is where the result
   will end up. */
AOUP_INLINE void one_profile(const aoup_axis axis, const aoup_table table, int odd, int sides, double least,
                             const double *x, const double *times, double *out, const double *later, ptrdiff_t count) {
    enum { RUN = 64 };
    uint64_t offset[RUN];
    vec t[RUN / AOUP_LANES];
    for (ptrdiff_t at = 0; at < count; at += RUN, x += RUN, out += RUN) {
        const int run = count - at < RUN ? (int)(count - at) : RUN;
        for (int i = 0; i < run; i += AOUP_LANES) {
            const vec depth = depth_of(&axis, load(x + i));
            piece found = find_piece(&table, depth, sides);
            found.number <<= 3;
            memcpy(offset + i, &found.number, sizeof found.number);
            t[(unsigned)i / AOUP_LANES] = if_fluid(&axis, depth, found.t);
        }
        for (int i = 0; i < run; i += AOUP_LANES) {
            if (AOUP_LANES > 1) AOUP_AHEAD(x + i, 0), AOUP_AHEAD(later + at + i, 1);
            vec value = polynomial(table.coefficients, offset + i, t[(unsigned)i / AOUP_LANES]);
            value = odd ? fmadd(value, side_of(&axis, load(x + i)), splat(0.0)) : larger(splat(least), value);
            store(out + i, times ? value * load(times + at + i) : value);
        }
    }
}

AOUP_FUNCTION void some_profile(const aoup_tabulated *tables, int f, const double *x, const double *times, double *out,
                                const double *later, ptrdiff_t count) {
    const aoup_factor *factor = tables->assembly.factor + f;
    const aoup_axis axis = tables->axis[factor->axis];
    const int odd = factor->odd && axis.mirrored, sides = tables->table[f].sides;
    const double least = tables->assembly.nonnegative ? 0.0 : -INFINITY;
    /* The usual cases get loops of their own. */
    if (odd && sides == 1) one_profile(axis, tables->table[f], 1, 1, least, x, times, out, later, count);
    else if (odd) one_profile(axis, tables->table[f], 1, sides, least, x, times, out, later, count);
    else if (sides == 1) one_profile(axis, tables->table[f], 0, 1, least, x, times, out, later, count);
    else if (sides == 2) one_profile(axis, tables->table[f], 0, 2, least, x, times, out, later, count);
    else one_profile(axis, tables->table[f], 0, sides, least, x, times, out, later, count);
}

/* `seen` holds the positions whose profiles are in the scratch space. On a grid they stay the
   same from block to block, and the profiles are not computed again. */
AOUP_INLINE void table_block(const aoup_tabulated *tables, vec *series, double (*seen)[AOUP_BLOCK * AOUP_LANES],
                             const double *const *in, double *const *out, ptrdiff_t at, int width) {
    const aoup_assembly *field = &tables->assembly;
    vec *h = series + field->factors * field->orders * AOUP_BLOCK, *l = h + (field->hermite + 1) * AOUP_BLOCK;
    vec *rows = l + (field->laguerre + 1) * AOUP_BLOCK;
    for (int which = 0, f = 0; which < field->axes; which++) {
        const aoup_axis *axis = tables->axis + which;
        const double *x = in[which] + at;
        const int fresh = !at || memcmp(seen[which], x, width * sizeof(vec));
        memcpy(seen[which], x, width * sizeof(vec));
        AOUP_EVERY(v) h[v] = if_fluid(axis, depth_of(axis, load(x + v * AOUP_LANES)), splat(1.0));
        propulsion_basis(field, axis, which, in, at, h, l, width);
        for (; f < field->factors && field->factor[f].axis == which; f++) {
            const aoup_table *table = tables->table + f;
            const int count = field->factor[f].count;
            for (int v = 0; fresh && v < width; v++) {
                const piece found = find_piece(table, depth_of(axis, load(x + v * AOUP_LANES)), table->sides);
                uint64_t offset[AOUP_LANES];
                memcpy(offset, &found.number, sizeof offset);
                for (int k = 0; k < AOUP_LANES; k++) offset[k] *= 8 * (uint64_t)count;
                for (int i = 0; i < count; i++)
                    rows[i * AOUP_BLOCK + v] = polynomial(table->coefficients + 8 * i, offset, found.t);
            }
            sum_rows(field, field->factor + f, axis, x, rows, h, l, series + f * field->orders * AOUP_BLOCK, width);
            rows += count * AOUP_BLOCK;
        }
    }
    assemble(field, series, out, at, width);
}

AOUP_FUNCTION void table_kernel(const void *data, void *scratch, const double *const *in,
                                double *const *out, ptrdiff_t count) {
    const aoup_tabulated *tables = (const aoup_tabulated *)data;
    const aoup_assembly *field = &tables->assembly;
    double seen[AOUP_MAX_AXES][AOUP_BLOCK * AOUP_LANES];
    ptrdiff_t at = 0;
    if (aoup_is_one_profile(field)) {
        some_profile(tables, 0, in[0], NULL, out[0], out[0], count);
    } else if (field->factors == field->axes && field->orders == 1 && field->hermite == 1 && !field->propulsions) {
        /* The converged density of a corner or a box: one profile on each axis. */
        enum { RUN = 256 };
        double product[RUN] __attribute__((aligned(64)));
        for (; at < count; at += RUN) {
            const int run = count - at < RUN ? (int)(count - at) : RUN;
            for (int f = 0; f < field->axes; f++)
                some_profile(tables, f, in[f] + at, f ? product : NULL, f + 1 < field->axes ? product : out[0] + at, out[0] + at, run);
        }
    } else {
        for (; at + AOUP_BLOCK * AOUP_LANES <= count; at += AOUP_BLOCK * AOUP_LANES)
            table_block(tables, (vec *)scratch, seen, in, out, at, AOUP_BLOCK);
        for (; at < count; at += AOUP_LANES) table_block(tables, (vec *)scratch, seen, in, out, at, 1);
    }
}
