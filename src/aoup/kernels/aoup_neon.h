/* The primitives of aoup_simd.h in ARM's NEON. Its own maximum and minimum would pass NaN on. */

typedef float64x2_t vec;
typedef uint64x2_t ivec;
AOUP_INLINE vec splat(double a) { return vdupq_n_f64(a); }
AOUP_INLINE vec fmadd(vec a, vec b, vec c) { return vfmaq_f64(c, a, b); }
AOUP_INLINE vec larger(vec a, vec b) { return vbslq_f64(vcgtq_f64(a, b), a, b); }
AOUP_INLINE vec smaller(vec a, vec b) { return vbslq_f64(vcltq_f64(a, b), a, b); }
AOUP_INLINE vec square_root(vec a) { return vsqrtq_f64(a); }
AOUP_INLINE vec if_at_least(vec a, vec b, vec yes, vec no) { return vbslq_f64(vcgeq_f64(a, b), yes, no); }
AOUP_INLINE int any_bit(ivec a) { return vmaxvq_u32(vreinterpretq_u32_u64(a)) != 0; }
