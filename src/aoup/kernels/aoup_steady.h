/* The vector kernel of a steady module with ranges. Included once for each instruction set.

   The sums over the powers of eps and of the size come first. That is called folding, and it leaves the
   eight coefficients of a piece of aoup_table.h. Points that share their parameters can share a folded
   table, and get the same bits as if each had been folded alone. */

#include "aoup_steady_point.h"
#include "aoup_table.h"

#ifndef AOUP_STEADY_CALL
#define AOUP_STEADY_CALL
/* What the kernels know of one call. */
typedef struct {
    const aoup_steady_field *field;
    double coarseness;
    int *is_invalid; /* set if some parameter is outside its range */
    /* Only if all the points share their parameters: */
    aoup_axis axis;
    aoup_table folded[AOUP_STEADY_TABLES];
} aoup_steady_call;

enum { AOUP_STEADY_RUN = 64 }; /* points that go through each step together */
#endif

#define fold_piece AOUP_NAME(fold_piece)
#define fold_together AOUP_NAME(fold_together)
#define branch_piece AOUP_NAME(branch_piece)
#define range_piece AOUP_NAME(range_piece)
#define side_slope AOUP_NAME(side_slope)
#define side_argument AOUP_NAME(side_argument)
#define as_double AOUP_NAME(as_double)
#define first_lane AOUP_NAME(first_lane)
#define fold_table AOUP_NAME(fold_table)
#define steady_profile AOUP_NAME(steady_profile)
#define wrapped AOUP_NAME(wrapped)
#define finish_steady AOUP_NAME(finish_steady)
#define steady_kernel AOUP_NAME(steady_kernel)
#define folded_kernel AOUP_NAME(folded_kernel)

/* Horner's rule in eps and in the size, on all eight coefficients of the depth at once. */
AOUP_INLINE void fold_piece(const double *c, int eps_terms, int size_terms, double t_eps, double t_size,
                            double *folded) {
    enum { VECTORS = AOUP_PIECE_TERMS / AOUP_LANES };
    vec sum[VECTORS], inner[VECTORS];
    c += eps_terms * size_terms * AOUP_PIECE_TERMS; /* The highest powers come last. */
    AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++) sum[v] = splat(0.0);
    AOUP_UNROLL for (int i = 0; i < eps_terms; i++) {
        c -= AOUP_PIECE_TERMS;
        AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++) inner[v] = load(c + v * AOUP_LANES);
        for (int j = 1; j < size_terms; j++) {
            c -= AOUP_PIECE_TERMS;
            AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++)
                inner[v] = fmadd(inner[v], splat(t_size), load(c + v * AOUP_LANES));
        }
        AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++) sum[v] = fmadd(sum[v], splat(t_eps), inner[v]);
    }
    AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++) store(folded + v * AOUP_LANES, sum[v]);
}

/* `fold_piece` in eps alone, for several points at once. Their loads then overlap. A table is larger than
   the nearest caches, so the coefficients of the `next` points are asked for meanwhile. */
#undef AOUP_TOGETHER
#define AOUP_TOGETHER (AOUP_LANES < 4 ? AOUP_LANES : 4)
AOUP_INLINE void fold_together(const double *const *c, const double *const *next, int eps_terms, const double *t_eps,
                               double *folded) {
    enum { VECTORS = AOUP_PIECE_TERMS / AOUP_LANES };
    vec sum[AOUP_TOGETHER][VECTORS], t[AOUP_TOGETHER];
    AOUP_WRITE_OUT for (int p = 0; p < AOUP_TOGETHER; p++) {
        t[p] = splat(t_eps[p]);
        AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++) sum[p][v] = splat(0.0);
    }
    for (int at = (eps_terms - 1) * AOUP_PIECE_TERMS; at >= 0; at -= AOUP_PIECE_TERMS)
        AOUP_WRITE_OUT for (int p = 0; p < AOUP_TOGETHER; p++) {
            __builtin_prefetch(next[p] + at);
            AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++)
                sum[p][v] = fmadd(sum[p][v], t[p], load(c[p] + at + v * AOUP_LANES));
        }
    AOUP_WRITE_OUT for (int p = 0; p < AOUP_TOGETHER; p++)
        AOUP_WRITE_OUT for (int v = 0; v < VECTORS; v++) store(folded + p * AOUP_PIECE_TERMS + v * AOUP_LANES, sum[p][v]);
}

/* Any value, NaN too, lands in one of the branch's pieces. */
AOUP_INLINE piece branch_piece(const aoup_branch *branch, int bits, vec parameter) {
    return piece_of(at_most(fmadd(parameter - branch->start, splat(branch->slope), splat(1.0)), branch->end), bits);
}

AOUP_INLINE piece range_piece(const aoup_range *range, int bits, vec parameter) {
    piece located = branch_piece(range->branch, bits, parameter);
    if (range->branches == 1) return located;
    piece negative = branch_piece(range->branch + 1, bits, parameter);
    negative.number += (uint64_t)range->octaves << bits;
    const vec zero = splat(0.0);
    located.number = bits_of(if_at_least(parameter, zero, from_bits(located.number), from_bits(negative.number)));
    located.t = if_at_least(parameter, zero, located.t, negative.t);
    return located;
}

AOUP_INLINE vec side_slope(const aoup_steady_side *side, vec eps, vec size) {
    const vec slope = fmadd(splat(side->slope_per_eps), eps, splat(side->slope));
    return side->to_centre ? slope / (size - side->anchor) : slope;
}

/* The u of a depth on that side. */
AOUP_INLINE vec side_argument(const aoup_steady_side *side, vec eps, vec size, vec depth) {
    return at_most(fmadd(depth - side->anchor, side_slope(side, eps, size), splat(1.0)), side->end);
}

AOUP_INLINE double first_lane(vec a) {
    double lanes[AOUP_LANES];
    store(lanes, a);
    return lanes[0];
}

/* The table of one coordinate at these parameters. `memory` has room for its pieces. */
AOUP_FUNCTION void fold_table(const aoup_steady_domain *domain, const aoup_steady_table *table,
                              const double *parameters, double *memory, aoup_table *folded) {
    const int eps_terms = table->range_terms[AOUP_EPS], size_terms = table->range_terms[AOUP_SIZE];
    const ptrdiff_t terms = eps_terms * size_terms * AOUP_PIECE_TERMS;
    double t[AOUP_RANGES];
    ptrdiff_t number = 0;
    for (int k = 0; k < AOUP_RANGES; k++) {
        const piece located = range_piece(domain->range + k, table->range_bits[k], splat(parameters[k]));
        uint64_t lanes[AOUP_LANES];
        memcpy(lanes, &located.number, sizeof lanes);
        number = number * table->range_pieces[k] + (ptrdiff_t)lanes[0];
        t[k] = first_lane(located.t);
    }
    const double *c = table->coefficients + number * table->pieces * terms;
    for (int p = 0; p < table->pieces; p++, c += terms) {
        double *into = memory + p * AOUP_PIECE_TERMS;
        if (size_terms == 1) fold_piece(c, eps_terms, 1, t[AOUP_EPS], 0.0, into);
        else fold_piece(c, eps_terms, size_terms, t[AOUP_EPS], t[AOUP_SIZE], into);
    }
    folded->coefficients = memory;
    folded->bits = table->bits;
    folded->sides = table->sides;
    for (int s = 0; s < table->sides; s++) {
        const aoup_steady_side *side = table->side + s;
        const double slope = first_lane(side_slope(side, splat(parameters[AOUP_EPS]), splat(parameters[AOUP_SIZE])));
        const aoup_side at_these = {side->below, side->anchor, slope, side->end, (uint64_t)side->first};
        folded->side[s] = at_these;
    }
}

/* A whole number below 2^52, as a double. Vectors of 64-bit integers have no fast product. */
AOUP_INLINE vec as_double(ivec number) { return from_bits(number | bits_of(splat(0x1p52))) - 0x1p52; }

/* A table's values at a run of points, each with its own parameters. It finds each point's piece, folds
   that, and then evaluates the folded pieces as a table of one coordinate. */
AOUP_APART void steady_profile(const aoup_steady_domain *domain, const aoup_steady_table *shared, const vec *eps,
                               const vec *size, const vec *depth, int vectors, vec *values) {
    /* Copies stay in registers, since no store can change them. */
    const aoup_steady_table table = *shared;
    const aoup_steady_side first_side = table.side[0];
    const aoup_range eps_range = domain->range[AOUP_EPS], size_range = domain->range[AOUP_SIZE];
    const int eps_terms = table.range_terms[AOUP_EPS], size_terms = table.range_terms[AOUP_SIZE];
    const double bytes = (double)(eps_terms * size_terms * AOUP_PIECE_TERMS * sizeof(double)); /* of a piece */
    const int points = vectors * AOUP_LANES;
    const double *c[AOUP_STEADY_RUN]; /* each point's coefficients */
    double t_eps[AOUP_STEADY_RUN], t_size[AOUP_STEADY_RUN];
    vec t_depth[AOUP_STEADY_RUN / AOUP_LANES];
    for (int v = 0; v < vectors; v++) {
        const int at = v * AOUP_LANES;
        piece located = branch_piece(eps_range.branch, table.range_bits[AOUP_EPS], eps[v]);
        vec number = as_double(located.number);
        store(t_eps + at, located.t);
        if (size_range.is_argument) {
            located = range_piece(&size_range, table.range_bits[AOUP_SIZE], size[v]);
            number = fmadd(number, splat(table.range_pieces[AOUP_SIZE]), as_double(located.number));
            store(t_size + at, located.t);
        }

        vec u = side_argument(&first_side, eps[v], size[v], depth[v]), first = splat(0.0);
        for (const aoup_steady_side *side = table.side + 1; side < table.side + table.sides; side++) {
            u = if_at_least(depth[v], splat(side->below), u, side_argument(side, eps[v], size[v], depth[v]));
            first = if_at_least(depth[v], splat(side->below), first, splat(side->first));
        }
        located = piece_of(u, table.bits);
        t_depth[v] = located.t;
        number = fmadd(number, splat(table.pieces), first + as_double(located.number));
        const ivec offset = bits_of(fmadd(number, splat(bytes), splat(0x1p52))) - bits_of(splat(0x1p52));
        uint64_t offsets[AOUP_LANES];
        memcpy(offsets, &offset, sizeof offsets);
        AOUP_WRITE_OUT for (int lane = 0; lane < AOUP_LANES; lane++)
            c[at + lane] = (const double *)((const char *)table.coefficients + offsets[lane]);
    }

    double folded[AOUP_STEADY_RUN * AOUP_PIECE_TERMS] __attribute__((aligned(64)));
    if (size_terms > 1) {
        for (int i = 0; i < points; i++)
            fold_piece(c[i], eps_terms, size_terms, t_eps[i], t_size[i], folded + i * AOUP_PIECE_TERMS);
    } else {
        enum { AHEAD = 8 }; /* points */
        for (int i = 0; i < points; i += AOUP_TOGETHER) {
            const double *const *next = i + AHEAD < points ? c + i + AHEAD : c + i;
            fold_together(c + i, next, eps_terms, t_eps + i, folded + i * AOUP_PIECE_TERMS);
        }
    }
    static const uint64_t offset[8] = {0, 8, 16, 24, 32, 40, 48, 56};
    for (int v = 0; v < vectors; v++)
        values[v] = polynomial(folded + v * AOUP_LANES * AOUP_PIECE_TERMS, offset, t_depth[v]);
}

/* The positions, or in a periodic domain their copies in `moved`. */
AOUP_INLINE const double *wrapped(const aoup_steady_domain *domain, const double *x, double *moved, int count) {
    if (!(domain->period > 0.0)) return x;
    for (int i = 0; i < count; i++) moved[i] = aoup_steady_wrapped(domain, x[i]);
    return moved;
}

/* A field's outputs at one vector of points. Its tables' values are `stride` vectors apart. `side` is -1 in
   the mirror image, and `blank` is NaN where the field has no value. */
AOUP_INLINE void finish_steady(const aoup_steady_field *field, const vec *values, int stride, vec blank, vec side,
                               double *const *out, ptrdiff_t at) {
    const vec zero = splat(0.0);
    const int kind = field->kind, last = field->profiles - 1;
    if (kind == AOUP_SCALAR) {
        store(out[0] + at, values[0] + blank);
        return;
    }
    const vec density = if_at_least(side, zero, values[last * stride], values[field->image[last] * stride]);
    for (int k = 0; k <= last - (kind == AOUP_QUOTIENT); k++) {
        const vec value = if_at_least(side, zero, values[k * stride], values[field->image[k] * stride]) + blank;
        vec result = kind == AOUP_DENSITY ? larger(zero, value) : fmadd(value, side, zero); /* never -0 */
        if (kind == AOUP_QUOTIENT)
            result = if_at_least(density, splat(field->domain->least_divisor), result / density, splat(NAN));
        store(out[k] + at, result);
    }
}

/* Points with their own parameters. */
AOUP_FUNCTION void steady_kernel(const void *data, void *scratch, const double *const *in, double *const *out,
                                 ptrdiff_t count) {
    enum { VECTORS = AOUP_STEADY_RUN / AOUP_LANES };
    const aoup_steady_call *call = (const aoup_steady_call *)data;
    const aoup_steady_field *field = call->field;
    const aoup_steady_domain copied = *field->domain, *domain = &copied; /* so that it stays in registers */
    const aoup_axis mirror = {0.0, 1.0, 0.0, 0.0, domain->mirrored};
    const double *positions = field->kind == AOUP_SCALAR ? NULL : *in++;
    const vec zero = splat(0.0), nan = splat(NAN);
    vec parameters[AOUP_RANGES][VECTORS], depth[VECTORS], side[VECTORS], values[AOUP_STEADY_TABLES * VECTORS];
    vec blank[VECTORS]; /* NaN where the field has no value, and else 0 */
    ivec is_invalid = bits_of(zero);
    (void)scratch;
    for (ptrdiff_t start = 0; start < count; start += AOUP_STEADY_RUN) {
        const int vectors = count - start < AOUP_STEADY_RUN ? (int)(count - start) / AOUP_LANES : VECTORS;
        double moved[AOUP_STEADY_RUN];
        const double *position = positions ? wrapped(domain, positions + start, moved, vectors * AOUP_LANES) : NULL;
        for (int v = 0; v < vectors; v++) {
            const ptrdiff_t at = start + v * AOUP_LANES;
            blank[v] = depth[v] = zero;
            AOUP_WRITE_OUT for (int k = 0, argument = 0; k < AOUP_RANGES; k++) {
                const aoup_range *range = domain->range + k;
                parameters[k][v] = zero;
                if (!range->is_argument) continue;
                const vec parameter = parameters[k][v] = load(in[argument++] + at);
                blank[v] = if_at_least(parameter, splat(range->lowest), blank[v], nan);
                blank[v] = if_at_least(splat(range->highest), parameter, blank[v], nan);
            }
            is_invalid |= bits_of(blank[v]);
            if (!position) continue;
            const vec x = load(position + v * AOUP_LANES);
            const vec origin = domain->origin_is_size ? parameters[AOUP_SIZE][v] : splat(domain->origin);
            const vec reference = if_at_least(zero, origin, splat(1.0), origin);
            const vec lowest = domain->endless ? splat(-INFINITY) : reference * (-AOUP_WALL_SLACK * call->coarseness);
            depth[v] = (radius_of(&mirror, x) - origin) * domain->direction;
            side[v] = side_of(&mirror, x);
            blank[v] = if_at_least(depth[v], lowest, blank[v], nan);
            if (domain->closed) blank[v] = if_at_least(origin, depth[v], blank[v], nan);
        }
        for (int k = 0; k < field->tables; k++)
            steady_profile(domain, field->table[k], parameters[AOUP_EPS], parameters[AOUP_SIZE], depth, vectors,
                           values + k * VECTORS);
        if (field->kind == AOUP_DENSITY && field->tables == 1) { /* the usual case, with a loop of its own */
            for (int v = 0; v < vectors; v++) store(out[0] + start + v * AOUP_LANES, larger(zero, values[v] + blank[v]));
            continue;
        }
        for (int v = 0; v < vectors; v++)
            finish_steady(field, values + v, VECTORS, blank[v], position ? side[v] : zero, out, start + v * AOUP_LANES);
    }
    if (any_bit(is_invalid)) __atomic_store_n(call->is_invalid, 1, __ATOMIC_RELAXED);
}

/* Points that share their parameters, on tables that have been folded. Its only input is the position. */
AOUP_FUNCTION void folded_kernel(const void *data, void *scratch, const double *const *in, double *const *out,
                                 ptrdiff_t count) {
    const aoup_steady_call *call = (const aoup_steady_call *)data;
    const aoup_steady_field *field = call->field;
    const int is_one_profile = field->tables == 1 && !(field->domain->period > 0.0);
    (void)scratch;
    if (field->kind == AOUP_DENSITY && is_one_profile && call->folded[0].sides == 1) { /* the usual case */
        one_profile(call->axis, call->folded[0], 0, 1, 0.0, in[0], NULL, out[0], out[0], count);
        return;
    }
    enum { VECTORS = AOUP_CHUNK / AOUP_LANES };
    vec values[AOUP_STEADY_TABLES * VECTORS];
    double moved[AOUP_CHUNK];
    for (ptrdiff_t start = 0; start < count; start += AOUP_CHUNK) {
        const int run = count - start < AOUP_CHUNK ? (int)(count - start) : AOUP_CHUNK;
        const double *x = wrapped(field->domain, in[0] + start, moved, run);
        for (int k = 0; k < field->tables; k++) {
            const aoup_table *table = call->folded + k;
            double *into = (double *)(values + k * VECTORS);
            one_profile(call->axis, *table, 0, table->sides, -INFINITY, x, NULL, into, out[0] + start, run);
        }
        for (int i = 0; i < run; i += AOUP_LANES)
            finish_steady(field, values + i / AOUP_LANES, VECTORS, splat(0.0), side_of(&call->axis, load(x + i)), out,
                          start + i);
    }
}
