/* Vectors of doubles. Included once for each instruction set, after that set's primitives.
   Nothing is fused unless it says so, so the baseline gives the same bits on every machine.
   `larger` and `smaller` return b when either is NaN; `if_at_least` then returns `no`. */

AOUP_INLINE vec load(const double *from) { vec a; memcpy(&a, from, sizeof a); return a; }
AOUP_INLINE void store(double *to, vec a) { memcpy(to, &a, sizeof a); }
AOUP_INLINE ivec bits_of(vec a) { ivec b; memcpy(&b, &a, sizeof b); return b; }
AOUP_INLINE vec from_bits(ivec b) { vec a; memcpy(&a, &b, sizeof a); return a; }

/* NaN becomes the bound. */
AOUP_INLINE vec at_least(vec a, double bound) { return larger(a, splat(bound)); }
AOUP_INLINE vec at_most(vec a, double bound) { return smaller(a, splat(bound)); }
AOUP_INLINE vec step(vec a) { return if_at_least(a, splat(0.0), splat(1.0), splat(0.0)); }

AOUP_INLINE vec each_lane(double (*function)(double), vec x) {
    double lanes[AOUP_LANES];
    store(lanes, x);
    for (int k = 0; k < AOUP_LANES; k++) lanes[k] = function(lanes[k]);
    return load(lanes);
}

/* With x = k pi + t and |t| <= pi / 2, the Taylor series' remainders are under 2^-57. The first part
   of pi has 33 bits, so k times it is exact up to 2^20. Larger angles are left to the C library. */
AOUP_INLINE void cosine_and_sine(vec x, vec *cosine, vec *sine) {
    const vec shift = splat(6755399441055744.0), rounded = fmadd(x, splat(0.3183098861837907), shift);
    const vec k = rounded - shift, size = larger(x, -x), bound = splat(3e6);
    const vec t = fmadd(k, splat(-1.2154201013012384e-10), fmadd(k, splat(-3.1415926534682512), x));
    const vec square = t * t;
    vec even = splat(1.0), odd = splat(1.0);
    for (int n = 22; n > 0; n -= 2) {
        even = fmadd(even, square * (-1.0 / (n * (n - 1))), splat(1.0));
        odd = fmadd(odd, square * (-1.0 / (n * (n + 1))), splat(1.0));
    }
    const ivec sign = bits_of(rounded) << 63;
    double sizes[AOUP_LANES], largest = 0.0;
    *cosine = from_bits(bits_of(even) ^ sign), *sine = from_bits(bits_of(odd * t) ^ sign);
    store(sizes, size);
    for (int lane = 0; lane < AOUP_LANES; lane++) largest = sizes[lane] > largest ? sizes[lane] : largest;
    if (largest < 3e6) return;
    *cosine = if_at_least(size, bound, each_lane(cos, x), *cosine);
    *sine = if_at_least(size, bound, each_lane(sin, x), *sine);
}

/* The sum of c[k] T_k(t), for an even count. Clenshaw's rule runs on the even and the odd terms
   apart, in T_2(t), which halves the chain of dependent steps. A kernel has hundreds of calls. */
AOUP_APART vec chebyshev(const double *c, int count, vec t) {
    const vec twice = fmadd(4.0 * t, t, splat(-2.0));
    vec even = splat(0.0), odd = even, even_before = even, odd_before = even;
    for (int k = count - 2; k > 0; k -= 2) {
        const vec next_even = fmadd(twice, even, c[k] - even_before);
        const vec next_odd = fmadd(twice, odd, c[k + 1] - odd_before);
        even_before = even, even = next_even, odd_before = odd, odd = next_odd;
    }
    odd = fmadd(twice - 1.0, odd, c[1] - odd_before);
    return c[0] + fmadd(t, odd, fmadd(0.5 * twice, even, -even_before));
}
