/* The primitives of aoup_simd.h in plain C. Here `fmadd` rounds twice. */

typedef double vec;
typedef uint64_t ivec;
AOUP_INLINE vec splat(double a) { return a; }
AOUP_INLINE vec fmadd(vec a, vec b, vec c) { return a * b + c; }
AOUP_INLINE vec larger(vec a, vec b) { return a > b ? a : b; }
AOUP_INLINE vec smaller(vec a, vec b) { return a < b ? a : b; }
AOUP_INLINE vec square_root(vec a) { return sqrt(a); }
AOUP_INLINE vec if_at_least(vec a, vec b, vec yes, vec no) { return a >= b ? yes : no; }
AOUP_INLINE int any_bit(ivec a) { return a != 0; }
