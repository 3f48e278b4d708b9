/* The primitives of aoup_simd.h in AVX-512. */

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
AOUP_INLINE int any_bit(ivec a) { return _mm512_test_epi64_mask((__m512i)a, (__m512i)a) != 0; }
