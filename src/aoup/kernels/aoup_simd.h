/* Vectors of doubles. Included once for each instruction set, after that set's primitives:

   vec, ivec                    a double, or its 64 bits, in each lane
   splat(a)                     a in every lane
   fmadd(a, b, c)               a b + c, rounded once except in the baseline
   larger(a, b), smaller(a, b)  b when either is NaN
   square_root(a)
   if_at_least(a, b, yes, no)   yes where a >= b, and so `no` when either is NaN
   any_bit(a)                   whether any bit of any lane is set

   Nothing is fused unless it says so, so the baseline gives the same bits on every machine. */

AOUP_INLINE vec load(const double *from) { vec a; memcpy(&a, from, sizeof a); return a; }
AOUP_INLINE void store(double *to, vec a) { memcpy(to, &a, sizeof a); }
AOUP_INLINE ivec bits_of(vec a) { ivec b; memcpy(&b, &a, sizeof b); return b; }
AOUP_INLINE vec from_bits(ivec b) { vec a; memcpy(&a, &b, sizeof a); return a; }

/* NaN becomes the bound. */
AOUP_INLINE vec at_least(vec a, double bound) { return larger(a, splat(bound)); }
AOUP_INLINE vec at_most(vec a, double bound) { return smaller(a, splat(bound)); }
/* 1 from zero on, and else 0. */
AOUP_INLINE vec step(vec a) { return if_at_least(a, splat(0.0), splat(1.0), splat(0.0)); }

/* Applies a function of the C library to one lane after another. */
AOUP_INLINE vec each_lane(double (*function)(double), vec x) {
    double lanes[AOUP_LANES];
    store(lanes, x);
    for (int k = 0; k < AOUP_LANES; k++) lanes[k] = function(lanes[k]);
    return load(lanes);
}

/* With x = k pi + t and |t| <= pi / 2, the Taylor series' remainders are under 2^-57. The first part
   of pi has 33 bits, so k times it is exact up to 2^20. Larger angles are left to the C library. */
AOUP_INLINE void cosine_and_sine(vec x, vec *cosine, vec *sine) {
    const double over_pi = 0.3183098861837907, pi_high = 3.1415926534682512, pi_low = 1.2154201013012384e-10;
    const double largest_angle = 3e6;
    const vec shift = splat(6755399441055744.0); /* Adding 1.5 * 2^52 rounds to a whole number. */
    const vec rounded = fmadd(x, splat(over_pi), shift);
    const vec k = rounded - shift;
    const vec size = larger(x, -x);
    const vec t = fmadd(k, splat(-pi_low), fmadd(k, splat(-pi_high), x));
    const vec square = t * t;
    vec even = splat(1.0), odd = splat(1.0); /* cos t, and sin t / t */
    for (int n = 22; n > 0; n -= 2) {
        even = fmadd(even, square * (-1.0 / (n * (n - 1))), splat(1.0));
        odd = fmadd(odd, square * (-1.0 / (n * (n + 1))), splat(1.0));
    }
    const ivec sign = bits_of(rounded) << 63; /* An odd k changes both signs. */
    *cosine = from_bits(bits_of(even) ^ sign);
    *sine = from_bits(bits_of(odd * t) ^ sign);
    double sizes[AOUP_LANES], largest = 0.0;
    store(sizes, size);
    for (int lane = 0; lane < AOUP_LANES; lane++) largest = sizes[lane] > largest ? sizes[lane] : largest;
    if (largest < largest_angle) return;
    *cosine = if_at_least(size, splat(largest_angle), each_lane(cos, x), *cosine);
    *sine = if_at_least(size, splat(largest_angle), each_lane(sin, x), *sine);
}

/* The sum of c[k] T_k(t), for an even count. Clenshaw's rule runs on the even and the odd terms
   apart, in T_2(t), which halves the chain of dependent steps. It is not inlined, since a kernel has
   hundreds of calls. */
AOUP_APART vec chebyshev(const double *c, int count, vec t) {
    const vec twice_t2 = fmadd(4.0 * t, t, splat(-2.0));
    vec even = splat(0.0), odd = even, even_before = even, odd_before = even;
    for (int k = count - 2; k > 0; k -= 2) {
        const vec next_even = fmadd(twice_t2, even, c[k] - even_before);
        const vec next_odd = fmadd(twice_t2, odd, c[k + 1] - odd_before);
        even_before = even;
        even = next_even;
        odd_before = odd;
        odd = next_odd;
    }
    odd = fmadd(twice_t2 - 1.0, odd, c[1] - odd_before);
    return c[0] + fmadd(t, odd, fmadd(0.5 * twice_t2, even, -even_before));
}
