/* Compiles the header named by AOUP_KERNELS once for each instruction set. The file itself needs
   no special flags, so it runs on any CPU. The baseline comes last and keeps the plain names. */

#include "aoup_types.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#define AOUP_EACH(name) {name##_baseline, name##_avx2, name##_avx512}
#define AOUP_FUNCTION static __attribute__((target(AOUP_TARGET), unused))
#define AOUP_INLINE static inline __attribute__((target(AOUP_TARGET), always_inline))
/* Only the emitted basis functions leave it to the compiler what to fuse. */
#ifdef __clang__
#define AOUP_FUSED AOUP_FUNCTION
#else
#define AOUP_FUSED AOUP_FUNCTION __attribute__((optimize("fp-contract=fast")))
#endif

#define AOUP_LANES 8
#define AOUP_TARGET "avx512f,avx2,fma"
#define AOUP_NAME(name) name##_avx512
#include "aoup_simd.h"
#include AOUP_KERNELS
#undef AOUP_LANES
#undef AOUP_TARGET
#undef AOUP_NAME

#define AOUP_LANES 4
#define AOUP_TARGET "avx2,fma"
#define AOUP_NAME(name) name##_avx2
#include "aoup_simd.h"
#include AOUP_KERNELS
#undef AOUP_LANES
#undef AOUP_NAME
#undef AOUP_FUNCTION
#undef AOUP_INLINE
#undef AOUP_FUSED

int aoup_instruction_sets(void) {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return 1;
    return __builtin_cpu_supports("avx512f") ? 3 : 2;
}
#else
#define AOUP_EACH(name) {name##_baseline, NULL, NULL}
int aoup_instruction_sets(void) { return 1; }
#endif

#define AOUP_FUNCTION static inline
#define AOUP_FUSED static inline
#ifdef __GNUC__
#define AOUP_INLINE static inline __attribute__((always_inline))
#else
#define AOUP_INLINE static inline
#endif
#define AOUP_LANES 1
#define AOUP_NAME(name) name##_baseline
#include "aoup_simd.h"
#include AOUP_KERNELS
