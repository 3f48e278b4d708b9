/* Lets a processor with AVX2 run the AVX-512 kernels, slowly. Give it to GCC with -include.
   Each intrinsic that they use is written out lane by lane. */
#include <immintrin.h>
#include <math.h>

#pragma GCC diagnostic ignored "-Wpsabi"
#define target(features) target("avx2,fma")
#define __builtin_cpu_supports(feature) 1

#define LANES(value) ({ __m512d result_; for (int i = 0; i < 8; i++) result_[i] = (value); result_; })
#define MASK(test) ({ int mask_ = 0; for (int i = 0; i < 8; i++) mask_ |= (test) << i; mask_; })
#define EMULATED static __attribute__((unused, noinline, target("avx2,fma")))

EMULATED __m512d emulated_set1(double a) { return LANES(a); }
EMULATED __m512d emulated_fmadd(__m512d a, __m512d b, __m512d c) { return LANES(fma(a[i], b[i], c[i])); }
EMULATED __m512d emulated_max(__m512d a, __m512d b) { return LANES(a[i] > b[i] ? a[i] : b[i]); }
EMULATED __m512d emulated_min(__m512d a, __m512d b) { return LANES(a[i] < b[i] ? a[i] : b[i]); }
EMULATED __m512d emulated_sqrt(__m512d a) { return LANES(sqrt(a[i])); }
EMULATED int emulated_at_least(__m512d a, __m512d b) { return MASK(a[i] >= b[i]); }
EMULATED int emulated_test(__m512i a, __m512i b) { return MASK((a[i] & b[i]) != 0); }
EMULATED __m512d emulated_blend(int mask, __m512d a, __m512d b) { return LANES(mask >> i & 1 ? b[i] : a[i]); }
EMULATED __m512d emulated_permute(__m512d a, __m512i at, __m512d b) { return LANES((at[i] & 8 ? b : a)[at[i] & 7]); }
EMULATED __m512d emulated_scale(int mask, __m512d a, __m512d b) {
    return LANES(mask >> i & 1 ? ldexp(a[i], (int)floor(b[i])) : 0.0);
}

#undef _mm512_cmp_pd_mask
#undef _mm512_mask_blend_pd
#define _mm512_set1_pd emulated_set1
#define _mm512_fmadd_pd emulated_fmadd
#define _mm512_max_pd emulated_max
#define _mm512_min_pd emulated_min
#define _mm512_sqrt_pd emulated_sqrt
#define _mm512_cmp_pd_mask(a, b, at_least) emulated_at_least(a, b)
#define _mm512_test_epi64_mask emulated_test
#define _mm512_mask_blend_pd emulated_blend
#define _mm512_permutex2var_pd emulated_permute
#define _mm512_maskz_scalef_pd emulated_scale

/* Those with which a table's pieces are transposed. */
EMULATED __m512d emulated_widen(__m256d a) { return LANES(a[i & 3]); }
EMULATED __m512d emulated_insert(__m512d a, __m256d b, int half) { return LANES(i / 4 == half ? b[i & 3] : a[i]); }
EMULATED __m512d emulated_unpack(__m512d a, __m512d b, int high) { return LANES((i & 1 ? b : a)[(i & 6) + high]); }
EMULATED __m512d emulated_shuffle(__m512d a, int lanes) { return LANES(a[(i & 4) + (lanes >> 2 * (i & 3) & 3)]); }

#undef _mm512_insertf64x4
#undef _mm512_permutex_pd
#undef _mm512_setr_epi64
#define _mm512_castpd256_pd512 emulated_widen
#define _mm512_insertf64x4 emulated_insert
#define _mm512_unpacklo_pd(a, b) emulated_unpack(a, b, 0)
#define _mm512_unpackhi_pd(a, b) emulated_unpack(a, b, 1)
#define _mm512_permutex_pd emulated_shuffle
#define _mm512_setr_epi64(...) ((__m512i){__VA_ARGS__})
