/* Vectors of doubles. Included once for each instruction set, with AOUP_LANES set.
   Nothing is fused unless it says so, so the baseline gives the same bits on every machine. */

#define vec AOUP_NAME(vec)
#define ivec AOUP_NAME(ivec)
#define splat AOUP_NAME(splat)
#define load AOUP_NAME(load)
#define store AOUP_NAME(store)
#define bits_of AOUP_NAME(bits_of)
#define from_bits AOUP_NAME(from_bits)
#define fmadd AOUP_NAME(fmadd)
#define larger AOUP_NAME(larger)
#define smaller AOUP_NAME(smaller)
#define if_at_least AOUP_NAME(if_at_least)
#define square_root AOUP_NAME(square_root)
#define at_least AOUP_NAME(at_least)
#define at_most AOUP_NAME(at_most)
#define step AOUP_NAME(step)
#define decay AOUP_NAME(decay)
#define each_lane AOUP_NAME(each_lane)
#define cosine_and_sine AOUP_NAME(cosine_and_sine)
#define chebyshev AOUP_NAME(chebyshev)

/* `larger` and `smaller` return b when either is NaN; `if_at_least` then returns `no`. */
#if AOUP_LANES == 8
typedef double vec __attribute__((vector_size(64)));
typedef uint64_t ivec __attribute__((vector_size(64)));
AOUP_INLINE vec splat(double a) { return _mm512_set1_pd(a); }
AOUP_INLINE vec fmadd(vec a, vec b, vec c) { return _mm512_fmadd_pd(a, b, c); }
AOUP_INLINE vec larger(vec a, vec b) { return _mm512_max_pd(a, b); }
AOUP_INLINE vec smaller(vec a, vec b) { return _mm512_min_pd(a, b); }
AOUP_INLINE vec square_root(vec a) { return _mm512_sqrt_pd(a); }
AOUP_INLINE vec if_at_least(vec a, vec b, vec yes, vec no) {
    return _mm512_mask_blend_pd(_mm512_cmp_pd_mask(a, b, _CMP_GE_OQ), no, yes);
}
#elif AOUP_LANES == 4
typedef double vec __attribute__((vector_size(32)));
typedef uint64_t ivec __attribute__((vector_size(32)));
AOUP_INLINE vec splat(double a) { return _mm256_set1_pd(a); }
AOUP_INLINE vec fmadd(vec a, vec b, vec c) { return _mm256_fmadd_pd(a, b, c); }
AOUP_INLINE vec larger(vec a, vec b) { return _mm256_max_pd(a, b); }
AOUP_INLINE vec smaller(vec a, vec b) { return _mm256_min_pd(a, b); }
AOUP_INLINE vec square_root(vec a) { return _mm256_sqrt_pd(a); }
AOUP_INLINE vec if_at_least(vec a, vec b, vec yes, vec no) {
    return _mm256_blendv_pd(no, yes, _mm256_cmp_pd(a, b, _CMP_GE_OQ));
}
#else
typedef double vec;
typedef uint64_t ivec;
AOUP_INLINE vec splat(double a) { return a; }
AOUP_INLINE vec fmadd(vec a, vec b, vec c) { return a * b + c; }
AOUP_INLINE vec larger(vec a, vec b) { return a > b ? a : b; }
AOUP_INLINE vec smaller(vec a, vec b) { return a < b ? a : b; }
AOUP_INLINE vec square_root(vec a) { return sqrt(a); }
AOUP_INLINE vec if_at_least(vec a, vec b, vec yes, vec no) { return a >= b ? yes : no; }
#endif

AOUP_INLINE vec load(const double *from) { vec a; memcpy(&a, from, sizeof a); return a; }
AOUP_INLINE void store(double *to, vec a) { memcpy(to, &a, sizeof a); }
AOUP_INLINE ivec bits_of(vec a) { ivec b; memcpy(&b, &a, sizeof b); return b; }
AOUP_INLINE vec from_bits(ivec b) { vec a; memcpy(&a, &b, sizeof a); return a; }

/* NaN becomes the bound. */
AOUP_INLINE vec at_least(vec a, double bound) { return larger(a, splat(bound)); }
AOUP_INLINE vec at_most(vec a, double bound) { return smaller(a, splat(bound)); }
AOUP_INLINE vec step(vec a) { return if_at_least(a, splat(0.0), splat(1.0), splat(0.0)); }

/* exp(x) for x <= 0, and exactly 0 below -600, which keeps subnormals out of the sums. */
#if AOUP_LANES == 8
/* With x = k ln 2 / 16 + t and |t| <= 0.022, the Taylor series' remainder is under 2^-59. */
AOUP_INLINE vec decay(vec x) {
    const vec low = {1.0, 1.0442737824274138, 1.0905077326652577, 1.1387886347566916,
                     1.189207115002721, 1.241857812073484, 1.2968395546510096, 1.3542555469368927};
    const vec high = {1.4142135623730951, 1.4768261459394993, 1.5422108254079407, 1.6104903319492543,
                     1.681792830507429, 1.7562521603732995, 1.8340080864093424, 1.9152065613971474};
    const vec shift = splat(0x1.8p48), rounded = fmadd(x, splat(1.4426950408889634), shift), k = rounded - shift;
    const vec t = fmadd(k, splat(-2.3190468138462996e-17), fmadd(k, splat(-0.6931471805599453), x));
    const vec root = _mm512_permutex2var_pd(low, (__m512i)rounded, high); /* 2^(j/16) */
    vec sum = fmadd(fmadd(splat(1.0 / 5040), t, splat(1.0 / 720)), t, splat(1.0 / 120));
    sum = fmadd(fmadd(fmadd(fmadd(sum, t, splat(1.0 / 24)), t, splat(1.0 / 6)), t, splat(0.5)), t, splat(1.0));
    return _mm512_maskz_scalef_pd(_mm512_cmp_pd_mask(x, splat(-600.0), _CMP_GE_OQ), fmadd(sum * t, root, root), k);
}
#else
/* With x = k ln 2 + t and |t| <= 0.35, the Taylor series' remainder is under 2^-57. */
AOUP_INLINE vec decay(vec x) {
    const vec shift = splat(6755399441056767.0); /* 1.5 * 2^52 + 1023 rounds k and biases it */
    vec biased = fmadd(x, splat(1.4426950408889634), shift), k = biased - shift;
    vec t = fmadd(k, splat(-1.9082149292705877e-10), fmadd(k, splat(-0.6931471803691238), x));
    vec square = t * t;
    vec even = splat(1.0 / 479001600), odd = splat(1.0 / 6227020800.0);
    even = fmadd(even, square, splat(1.0 / 3628800)), odd = fmadd(odd, square, splat(1.0 / 39916800));
    even = fmadd(even, square, splat(1.0 / 40320)), odd = fmadd(odd, square, splat(1.0 / 362880));
    even = fmadd(even, square, splat(1.0 / 720)), odd = fmadd(odd, square, splat(1.0 / 5040));
    even = fmadd(even, square, splat(1.0 / 24)), odd = fmadd(odd, square, splat(1.0 / 120));
    even = fmadd(even, square, splat(1.0 / 2)), odd = fmadd(odd, square, splat(1.0 / 6));
    vec power = from_bits(bits_of(biased) << 52);
    vec value = fmadd(fmadd(fmadd(odd, t, even), square, t), power, power);
    return if_at_least(x, splat(-600.0), value, splat(0.0));
}
#endif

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
   apart, in T_2(t), which halves the chain of dependent steps. */
AOUP_INLINE vec chebyshev(const double *c, int count, vec t) {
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
