/* The function of aoup_decay.h, with k in sixteenths: two registers hold the roots 2^(j/16). */

/* The Taylor series of exp(t) - 1 through t^7. */
AOUP_INLINE vec exp_less_one(vec t) {
    vec sum = fmadd(fmadd(splat(1.0 / 5040), t, splat(1.0 / 720)), t, splat(1.0 / 120));
    sum = fmadd(fmadd(sum, t, splat(1.0 / 24)), t, splat(1.0 / 6));
    return fmadd(fmadd(sum, t, splat(0.5)), t, splat(1.0)) * t;
}

AOUP_INLINE vec decay(vec x) {
    const vec low_roots = {1.0, 1.0442737824274138, 1.0905077326652577, 1.1387886347566916,
                           1.189207115002721, 1.241857812073484, 1.2968395546510096, 1.3542555469368927};
    const vec high_roots = {1.4142135623730951, 1.4768261459394993, 1.5422108254079407, 1.6104903319492543,
                            1.681792830507429, 1.7562521603732995, 1.8340080864093424, 1.9152065613971474};
    const double log2_e = 1.4426950408889634, lowest = -600.0;
    const double ln2_high = 0.6931471805599453, ln2_low = 2.3190468138462996e-17;
    const double shift = 422212465065984.0; /* 1.5 * 2^48 rounds k */
    const vec rounded = fmadd(x, splat(log2_e), splat(shift)), k = rounded - shift;
    const vec t = fmadd(k, splat(-ln2_low), fmadd(k, splat(-ln2_high), x));
    /* The last four bits of `rounded` choose the root. */
    const vec root = _mm512_permutex2var_pd(low_roots, (__m512i)rounded, high_roots);
    /* Scales by 2^floor(k), and gives 0 below `lowest`. */
    return _mm512_maskz_scalef_pd(_mm512_cmp_pd_mask(x, splat(lowest), _CMP_GE_OQ),
                                  fmadd(exp_less_one(t), root, root), k);
}
