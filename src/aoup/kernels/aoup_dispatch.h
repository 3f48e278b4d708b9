/* Compiles the header named by AOUP_KERNELS once for each instruction set. The file itself needs
   no special flags, so it runs on any CPU. The baseline comes last and keeps the plain names.

   Each copy has its AOUP_LANES, its AOUP_TARGET for the compiler, and its suffix, which AOUP_NAME adds.
   AOUP_EACH(name) lists the copies of a function, in the order of `aoup_instruction_sets`. */

#include "aoup_types.h"

#if defined(__GNUC__) && defined(__x86_64__)
#include <immintrin.h>
#elif defined(__GNUC__) && defined(__aarch64__)
#include <arm_neon.h>
#endif

#include "aoup_names.h"

/* A function that the compiler may inline, one that it must, and one that it must not. */
#define AOUP_FUNCTION static __attribute__((unused)) AOUP_TARGET
#define AOUP_INLINE static inline __attribute__((always_inline)) AOUP_TARGET
#define AOUP_APART AOUP_FUNCTION __attribute__((noinline))

/* AOUP_EMITTED marks a long run of emitted statements. Only these leave it to the compiler what to fuse,
   and only in vectors. One copy serves every layout of the arrays. The generator has already shared their
   subexpressions, so most of the optimiser's passes would only cost time. */
#define AOUP_LIGHTLY "O1", "no-tree-dse", "no-dse", "no-tree-pta", "no-forward-propagate", "no-tree-dominator-opts"
#ifdef __clang__
#define AOUP_MAY_FUSE _Pragma("clang fp contract(fast)")
#define AOUP_EMITTED AOUP_APART
#else
#define AOUP_MAY_FUSE
#define AOUP_EMITTED AOUP_APART __attribute__((optimize(AOUP_LIGHTLY, "expensive-optimizations", "fp-contract=fast")))
#endif
/* AOUP_EXPLICIT marks a long run that says itself what to fuse. Every field with a proved bound is written so. */
#ifdef __clang__
#define AOUP_EXPLICIT AOUP_APART
#else
#define AOUP_EXPLICIT AOUP_APART __attribute__((optimize(AOUP_LIGHTLY, "fp-contract=off")))
#endif

#if defined(__GNUC__) && defined(__x86_64__)
static const int aoup_lanes[] = {1, 4, 8};

#ifdef AOUP_WITHOUT_AVX512 /* for a build that only this processor runs */
#define AOUP_EACH(name) {name##_baseline, name##_avx2, NULL}
#define AOUP_WIDEST "baseline avx2"
#else
#define AOUP_EACH(name) {name##_baseline, name##_avx2, name##_avx512}
#define AOUP_WIDEST "baseline avx2 avx512"

#define AOUP_LANES 8
#define AOUP_TARGET __attribute__((target("avx512f,avx2,fma")))
#define AOUP_NAME(name) name##_avx512
#include "aoup_avx512.h"
#include "aoup_simd.h"
#include "aoup_decay_avx512.h"
#include AOUP_KERNELS
#undef AOUP_LANES
#undef AOUP_TARGET
#undef AOUP_NAME
#endif

#define AOUP_LANES 4
#define AOUP_TARGET __attribute__((target("avx2,fma")))
#define AOUP_NAME(name) name##_avx2
#include "aoup_avx2.h"
#include "aoup_simd.h"
#include "aoup_decay.h"
#include AOUP_KERNELS

const char *aoup_instruction_sets(void) {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return "baseline";
    return __builtin_cpu_supports("avx512f") ? AOUP_WIDEST : "baseline avx2";
}
#elif defined(__GNUC__) && defined(__aarch64__)
#define AOUP_EACH(name) {name##_baseline, name##_neon, NULL}
static const int aoup_lanes[] = {1, 2};

#define AOUP_LANES 2
#define AOUP_TARGET
#define AOUP_NAME(name) name##_neon
#include "aoup_neon.h"
#include "aoup_simd.h"
#include "aoup_decay.h"
#include AOUP_KERNELS

const char *aoup_instruction_sets(void) { return "baseline neon"; }
#else
#define AOUP_EACH(name) {name##_baseline, NULL, NULL}
static const int aoup_lanes[] = {1};

const char *aoup_instruction_sets(void) { return "baseline"; }
#endif

#undef AOUP_LANES
#undef AOUP_TARGET
#undef AOUP_NAME
#undef AOUP_MAY_FUSE
#undef AOUP_EMITTED
#define AOUP_LANES 1
#define AOUP_TARGET
#define AOUP_NAME(name) name##_baseline
#define AOUP_MAY_FUSE
#define AOUP_EMITTED AOUP_EXPLICIT
#include "aoup_scalar.h"
#include "aoup_simd.h"
#include "aoup_decay.h"
#include AOUP_KERNELS
