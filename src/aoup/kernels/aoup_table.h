/* The tabulated kernel. Included once for each instruction set.

   It finds each point's piece, evaluates the piece's polynomial for each row, and leaves the rest to
   aoup_phase.h. A field that is one profile, or a product of such, takes a shorter path. */

#include "aoup_phase.h"
#include "aoup_table_types.h"

#define piece AOUP_NAME(piece)
#define piece_of AOUP_NAME(piece_of)
#define find_piece AOUP_NAME(find_piece)
#define polynomial AOUP_NAME(polynomial)
#define one_profile AOUP_NAME(one_profile)
#define factor_profile AOUP_NAME(factor_profile)
#define packed_rows AOUP_NAME(packed_rows)
#define mark_faint AOUP_NAME(mark_faint)
#define table_block AOUP_NAME(table_block)
#define table_field AOUP_NAME(table_field)
#define into_period AOUP_NAME(into_period)
#define table_kernel AOUP_NAME(table_kernel)

typedef struct {
    ivec number;
    vec t; /* the argument of the piece's polynomial */
} piece;

/* The piece that holds u, counted from u = 1. Any smaller u, and NaN, lands in the first. */
AOUP_INLINE piece piece_of(vec u, int bits) {
    const int dropped = 52 - bits; /* the low bits of u's mantissa, which vary within a piece */
    u = at_least(u, 1.0);
    piece located;
    located.number = (bits_of(u) - bits_of(splat(1.0))) >> dropped;
    /* The piece's centre is u with its dropped bits replaced by 100...0. */
    const uint64_t half = (uint64_t)1 << (dropped - 1);
    located.t = u - from_bits((bits_of(u) & (0 - 2 * half)) | half);
    return located;
}

/* The piece of each depth, as aoup_table_types.h describes. Any depth, NaN too, lands in the table.
   `sides` is the table's own, and is passed so that the compiler may know it. */
AOUP_INLINE piece find_piece(const aoup_table *table, vec depth, int sides) {
    const aoup_side *side = table->side;
    const vec one = splat(1.0), zero = splat(0.0);
    vec u = fmadd(sides > 1 ? depth - side->anchor : depth, splat(side->slope), one);
    vec first = zero; /* the side's first piece: an integer, in the bits of a vector of doubles */
    u = at_most(u, side->end);
    for (side++; side < table->side + sides; side++) {
        const vec u_on_side = at_most(fmadd(depth - side->anchor, splat(side->slope), one), side->end);
        u = if_at_least(depth, splat(side->below), u, u_on_side);
        first = if_at_least(depth, splat(side->below), first, from_bits(bits_of(zero) + side->first));
    }
    piece located = piece_of(u, table->bits);
    located.number += bits_of(first);
    return located;
}

/* The sum of c_k t^k, where each lane has its own eight coefficients, at `table` + its `offset`.

   Estrin's scheme groups it as A + B t^2, with A = (c0 + c1 t) + (c4 + c5 t) t^4 and B likewise from c2.
   Loading the coefficients whole and transposing beats a gather, and taking Estrin's first steps before
   the last shuffles saves half of those. */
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
    /* Within each group of four lanes:
       FOUR(lane, k)   that lane's coefficients k to k + 3
       LOW, HIGH       a0 b0 a2 b2, and a1 b1 a3 b3
       FRONT, BACK     a0 a1 b0 b1, and a2 a3 b2 b3
       TWICE           a0 a1 a0 a1 with LANES_01, and a2 a3 a2 a3 with LANES_23 */
    enum { LANES_01 = 0x44, LANES_23 = 0xEE };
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
    vec pair[2]; /* for two lanes each: both their A, and then both their B */
    for (int k = 0; k < 2; k++) {
        const vec a = FOUR(2 * k, 0), b = FOUR(2 * k + 1, 0), c = FOUR(2 * k, 4), d = FOUR(2 * k + 1, 4);
        const vec pair_t = k ? TWICE(t, LANES_23) : TWICE(t, LANES_01);
        const vec square = pair_t * pair_t;
        pair[k] = fmadd(fmadd(HIGH(c, d), pair_t, LOW(c, d)), square * square,
                        fmadd(HIGH(a, b), pair_t, LOW(a, b)));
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

/* A factor that is a single profile. Two passes over a short run keep the table's addresses off the
   critical path. An even profile is held above `least`. The result is multiplied by `times`, if there is
   one. `destination` is where the finished field will be written, which is asked for ahead of time. */
AOUP_INLINE void one_profile(const aoup_axis axis, const aoup_table table, int odd, int sides, double least,
                             const double *x, const double *times, double *out, const double *destination,
                             ptrdiff_t count) {
    enum { RUN = 64 };
    uint64_t offset[RUN];
    vec t[RUN / AOUP_LANES];
    for (ptrdiff_t at = 0; at < count; at += RUN, x += RUN, out += RUN) {
        const int run = count - at < RUN ? (int)(count - at) : RUN;
        for (int i = 0; i < run; i += AOUP_LANES) {
            const vec depth = depth_of(&axis, load(x + i));
            const piece located = find_piece(&table, depth, sides);
            const ivec offsets = located.number << 3; /* times AOUP_PIECE_TERMS */
            memcpy(offset + i, &offsets, sizeof offsets);
            t[(unsigned)i / AOUP_LANES] = if_fluid(&axis, depth, located.t);
        }
        for (int i = 0; i < run; i += AOUP_LANES) {
            if (AOUP_LANES > 1) {
                AOUP_AHEAD(x + i, AOUP_TO_READ);
                AOUP_AHEAD(destination + at + i, AOUP_TO_WRITE);
            }
            vec value = polynomial(table.coefficients, offset + i, t[(unsigned)i / AOUP_LANES]);
            if (odd) value = fmadd(value, side_of(&axis, load(x + i)), splat(0.0)); /* never -0 */
            else value = larger(splat(least), value);
            store(out + i, times ? value * load(times + at + i) : value);
        }
    }
}

/* `one_profile` for the factor f. The usual cases pass constants, and so get loops of their own. */
AOUP_FUNCTION void factor_profile(const aoup_tabulated *tables, int f, const double *x, const double *times,
                                  double *out, const double *destination, ptrdiff_t count) {
    enum { EVEN, ODD };
    const aoup_factor *factor = tables->assembly.factor + f;
    const aoup_axis axis = tables->axis[factor->axis];
    const aoup_table *table = tables->table + f;
    const int odd = factor->odd && axis.mirrored;
    const int sides = table->sides;
    const double least = tables->assembly.nonnegative ? 0.0 : -INFINITY;
    if (odd && sides == 1) one_profile(axis, *table, ODD, 1, least, x, times, out, destination, count);
    else if (odd) one_profile(axis, *table, ODD, sides, least, x, times, out, destination, count);
    else if (sides == 1) one_profile(axis, *table, EVEN, 1, least, x, times, out, destination, count);
    else if (sides == 2) one_profile(axis, *table, EVEN, 2, least, x, times, out, destination, count);
    else one_profile(axis, *table, EVEN, sides, least, x, times, out, destination, count);
}

#if AOUP_READS_PACKED
/* The value of every row of a packed table, at one point. */
AOUP_FUNCTION void packed_rows(const aoup_packed *packed, piece located, vec *rows) {
    const uint64_t no_offset = 0;
    const char *digit = aoup_text_of(packed, (int)located.number, 0);
    for (int i = 0; i < packed->rows; i++) {
        double coefficients[AOUP_PIECE_TERMS];
        digit = aoup_unpack(packed, (int)located.number, digit, coefficients);
        rows[i * AOUP_BLOCK] = polynomial(coefficients, &no_offset, located.t);
    }
}
#endif

/* Turns a quotient's outputs into NaN where its divisor is too small to be divided by. */
AOUP_APART void mark_faint(const aoup_tabulated *tables, const vec *series, double *const *out,
                              ptrdiff_t at, int width) {
    const aoup_assembly *field = &tables->assembly;
    for (int v = 0; v < width; v++) {
        vec divisor[AOUP_BLOCK];
        cut_product(field, field->outputs, series + v, divisor, 1);
        for (int k = 0; k < field->outputs; k++) {
            double *value = out[k] + at + v * AOUP_LANES;
            store(value, if_at_least(divisor[0], splat(tables->least_divisor), load(value), splat(NAN)));
        }
    }
}

/* Any field, at `width` vectors of points. The scratch space starts with `series`.

   `seen` holds the positions whose rows are in the scratch space. On a grid they stay the same from
   block to block, and the rows are not computed again. */
AOUP_INLINE void table_block(const aoup_tabulated *tables, vec *series, double (*seen)[AOUP_BLOCK * AOUP_LANES],
                             const double *const *in, double *const *out, ptrdiff_t at, int width) {
    const aoup_assembly *field = &tables->assembly;
    vec *hermite = series + field->factors * field->orders * AOUP_BLOCK;
    vec *laguerre = hermite + (field->hermite + 1) * AOUP_BLOCK;
    vec *rows = laguerre + (field->laguerre + 1) * AOUP_BLOCK;
    int f = 0; /* The factors are sorted by their axes. */
    for (int axis_index = 0; axis_index < field->axes; axis_index++) {
        const aoup_axis *axis = tables->axis + axis_index;
        const double *x = in[axis_index] + at;
        const int has_moved = at == 0 || memcmp(seen[axis_index], x, width * sizeof(vec));
        memcpy(seen[axis_index], x, width * sizeof(vec));
        AOUP_EVERY(v) hermite[v] = if_fluid(axis, depth_of(axis, load(x + v * AOUP_LANES)), splat(1.0));
        propulsion_basis(field, axis, axis_index, in, at, hermite, laguerre, width);
        for (; f < field->factors && field->factor[f].axis == axis_index; f++) {
            const aoup_table *table = tables->table + f;
            const int count = field->factor[f].count;
            for (int v = 0; has_moved && v < width; v++) {
                const piece located = find_piece(table, depth_of(axis, load(x + v * AOUP_LANES)), table->sides);
#if AOUP_READS_PACKED
                if (!table->coefficients) {
                    packed_rows(table->packed, located, rows + v);
                    continue;
                }
#endif
                uint64_t offset[AOUP_LANES];
                memcpy(offset, &located.number, sizeof offset);
                for (int k = 0; k < AOUP_LANES; k++) offset[k] *= AOUP_PIECE_TERMS * (uint64_t)count;
                for (int i = 0; i < count; i++)
                    rows[i * AOUP_BLOCK + v] =
                        polynomial(table->coefficients + AOUP_PIECE_TERMS * i, offset, located.t);
            }
            sum_rows(field, field->factor + f, axis, x, rows, hermite, laguerre,
                     series + f * field->orders * AOUP_BLOCK, width);
            rows += count * AOUP_BLOCK;
        }
    }
    assemble(field, series, out, at, width);
    if (tables->least_divisor > 0.0) mark_faint(tables, series, out, at, width);
}

/* Any field, at positions that the tables hold. */
AOUP_FUNCTION void table_field(const aoup_tabulated *tables, void *scratch, const double *const *in,
                               double *const *out, ptrdiff_t count) {
    const aoup_assembly *field = &tables->assembly;
    double seen[AOUP_MAX_AXES][AOUP_BLOCK * AOUP_LANES];
    ptrdiff_t at = 0;
    if (aoup_is_one_profile(field)) {
        factor_profile(tables, 0, in[0], NULL, out[0], out[0], count);
    } else if (field->factors == field->axes && field->orders == 1 && field->hermite == 1 && !field->propulsions) {
        /* The converged density of a corner or a box: one profile on each axis. */
        enum { RUN = 256 };
        vec aligned[RUN / AOUP_LANES];
        double *product = (double *)aligned; /* of the axes so far */
        for (; at < count; at += RUN) {
            const int run = count - at < RUN ? (int)(count - at) : RUN;
            for (int f = 0; f < field->axes; f++) {
                const double *times = f > 0 ? product : NULL;
                double *to = f + 1 < field->axes ? product : out[0] + at;
                factor_profile(tables, f, in[f] + at, times, to, out[0] + at, run);
            }
        }
    } else {
        for (; at + AOUP_BLOCK * AOUP_LANES <= count; at += AOUP_BLOCK * AOUP_LANES)
            table_block(tables, (vec *)scratch, seen, in, out, at, AOUP_BLOCK);
        for (; at < count; at += AOUP_LANES) table_block(tables, (vec *)scratch, seen, in, out, at, 1);
    }
}

/* Moves each x by whole periods to within the tables' period, up to the rounding of x. Infinity gives NaN. */
AOUP_FUNCTION void into_period(const aoup_tabulated *tables, const double *x, double *moved, int count) {
    const double period = tables->period, per_period = 1.0 / period;
    const double middle = tables->period_start * per_period + 0.5; /* in periods */
    const double most_periods = 1e6; /* beyond which counting them would cost digits */
    const vec shift = splat(6755399441055744.0); /* Adding 1.5 * 2^52 rounds to a whole number. */
    vec farthest = splat(0.0);
    for (int i = 0; i < count; i += AOUP_LANES) {
        if (AOUP_LANES > 1) AOUP_AHEAD(x + i, AOUP_TO_READ);
        const vec periods = (fmadd(load(x + i), splat(per_period), splat(-middle)) + shift) - shift;
        store(moved + i, fmadd(periods, splat(-period), load(x + i)));
        farthest = larger(periods * periods, farthest);
    }
    if (!any_bit(bits_of(step(farthest - most_periods * most_periods)))) return;
    for (int i = 0; i < count; i++) {
        if (fabs(x[i] * per_period - middle) < most_periods) continue;
        const double rest = fmod(x[i], period);
        moved[i] = rest - period * floor(rest * per_period - middle + 0.5);
    }
}

/* An `aoup_kernel` whose data is an `aoup_tabulated`. */
AOUP_FUNCTION void table_kernel(const void *data, void *scratch, const double *const *in,
                                double *const *out, ptrdiff_t count) {
    enum { RUN = 256 };
    const aoup_tabulated *tables = (const aoup_tabulated *)data;
    if (!(tables->period > 0.0)) {
        table_field(tables, scratch, in, out, count);
        return;
    }
    vec moved[RUN / AOUP_LANES];
    const double *run_in[AOUP_MAX_INPUTS] = {(const double *)moved};
    double *run_out[AOUP_MAX_OUTPUTS];
    for (ptrdiff_t at = 0; at < count; at += RUN) {
        const int run = count - at < RUN ? (int)(count - at) : RUN;
        into_period(tables, in[0] + at, (double *)moved, run);
        for (int k = 1; k <= tables->assembly.propulsions; k++) run_in[k] = in[k] + at;
        for (int k = 0; k < tables->assembly.outputs; k++) run_out[k] = out[k] + at;
        table_field(tables, scratch, run_in, run_out, run);
    }
}
