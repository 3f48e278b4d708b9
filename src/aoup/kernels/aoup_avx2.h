/* The primitives of aoup_simd.h in AVX2. */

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
AOUP_INLINE int any_bit(ivec a) { return !_mm256_testz_si256((__m256i)a, (__m256i)a); }
