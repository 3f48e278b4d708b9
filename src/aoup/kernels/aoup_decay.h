/* exp(x) for x <= 0, and exactly 0 below -600, which keeps subnormals out of the sums.
   With x = k ln 2 + t, it is 2^k exp(t). The prover reads every step here. */

/* The Taylor series of exp(t) - 1 through t^13. Its even and odd terms are summed apart, to overlap. */
AOUP_INLINE vec exp_less_one(vec t) {
    const vec square = t * t;
    vec even = fmadd(splat(1.0 / 479001600), square, splat(1.0 / 3628800));
    vec odd = fmadd(splat(1.0 / 6227020800.0), square, splat(1.0 / 39916800));
    even = fmadd(even, square, splat(1.0 / 40320));
    odd = fmadd(odd, square, splat(1.0 / 362880));
    even = fmadd(even, square, splat(1.0 / 720));
    odd = fmadd(odd, square, splat(1.0 / 5040));
    even = fmadd(even, square, splat(1.0 / 24));
    odd = fmadd(odd, square, splat(1.0 / 120));
    even = fmadd(even, square, splat(1.0 / 2));
    odd = fmadd(odd, square, splat(1.0 / 6));
    return fmadd(fmadd(odd, t, even), square, t);
}

AOUP_INLINE vec decay(vec x) {
    const double log2_e = 1.4426950408889634, lowest = -600.0;
    /* ln 2 is split, so that k times its first part is exact. */
    const double ln2_high = 0.6931471803691238, ln2_low = 1.9082149292705877e-10;
    const double shift = 6755399441056767.0; /* 1.5 * 2^52 + 1023 rounds k and biases it */
    const vec biased = fmadd(x, splat(log2_e), splat(shift)), k = biased - shift;
    const vec t = fmadd(k, splat(-ln2_low), fmadd(k, splat(-ln2_high), x));
    const vec power = from_bits(bits_of(biased) << 52); /* 2^k, with k moved into the exponent's bits */
    return if_at_least(x, splat(lowest), fmadd(exp_less_one(t), power, power), splat(0.0));
}
