/* Written by `aoup generate run-and-tumble`. Do not edit.
   The arithmetic of run_and_tumble.c, which explains c. Included once for each instruction set. */

#include "aoup_varying.h"

#define AOUP_WALL axes = 1, powers = 3, position = 1, direction = -1, mirrored = 1, soft = 0
#define AOUP_FIXED NULL

/* The recurrence at given sizes, in 25 operations. A_n_m and B_n_m are the amplitudes
   that the boundary conditions fix at order n in mode m, and D_m is their determinant. */
AOUP_EXPLICIT void AOUP_NAME(solve_moments)(const void *parameters, void *constants) {
  const vec eps = ((const vec *)parameters)[0];
  const vec half_width = ((const vec *)parameters)[1];
  vec *c = (vec *)constants;
  (void)parameters, (void)c;
  vec kappa = square_root(fmadd(2.0*eps, eps, splat(2.0)));
  c[3] = kappa;
  c[4] = half_width;
  vec t1 = decay(kappa*(-2.0*half_width));
  vec t2 = 1.0/(0.5*(t1 + 1.0));
  vec t3 = eps*eps*t2;
  vec A = half_width/fmadd(t3*(1.0/kappa), 0.5*(-t1 + 1.0), half_width);
  c[1] = A;
  c[0] = t3*A;
  c[2] = 0.5*(eps*kappa*t2)*A;
}

/* density: the functions f of position, in 12 operations. */
AOUP_INLINE void AOUP_NAME(density_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = -distance;
  f[0] = 0.5*(decay(c[3]*t1) + decay(c[3]*fmadd(splat(-2.0), smaller(r, c[4]), t1)));
}

/* Their sums. w(i) is the weight that term i of `density_profiles` folds. */
AOUP_INLINE void AOUP_NAME(density_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  profile[0] = fmadd(w(0), f[0], w(1));
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `density_rows`. */
AOUP_INLINE void AOUP_NAME(density_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = u(0)*x[0];
#undef u
}

#define AOUP_PART(part) AOUP_NAME(density_##part)
#define AOUP_TABLE(part) density_##part
#define AOUP_SHAPE solves = 1, functions = 1, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* polarization: the functions f of position, in 13 operations. */
AOUP_INLINE void AOUP_NAME(polarization_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = -distance;
  f[0] = 0.5*(decay(c[3]*t1) - decay(c[3]*fmadd(splat(-2.0), smaller(r, c[4]), t1)));
}

/* Their sums. w(i) is the weight that term i of `polarization_profiles` folds. */
AOUP_INLINE void AOUP_NAME(polarization_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  profile[0] = w(0)*f[0];
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `polarization_rows`. */
AOUP_INLINE void AOUP_NAME(polarization_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = u(0)*x[0]*side;
#undef u
}

#define AOUP_PART(part) AOUP_NAME(polarization_##part)
#define AOUP_TABLE(part) polarization_##part
#define AOUP_SHAPE solves = 1, functions = 1, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* current: the functions f of position, in 0 operations. */
AOUP_INLINE void AOUP_NAME(current_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
}

/* Their sums. w(i) is the weight that term i of `current_profiles` folds. */
AOUP_INLINE void AOUP_NAME(current_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  profile[0] = splat(0.0);
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `current_rows`. */
AOUP_INLINE void AOUP_NAME(current_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = splat(0.0);
#undef u
}

#define AOUP_PART(part) AOUP_NAME(current_##part)
#define AOUP_TABLE(part) current_##part
#define AOUP_SHAPE solves = 0, functions = 0, profiles = 1, outputs = 1
#include "aoup_whole.h"

/* populations: the functions f of position, in 15 operations. */
AOUP_INLINE void AOUP_NAME(populations_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = -distance;
  vec t2 = decay(c[3]*t1);
  vec t3 = decay(c[3]*fmadd(splat(-2.0), smaller(r, c[4]), t1));
  f[0] = 0.5*(t2 + t3);
  f[1] = 0.5*(t2 - t3);
}

/* Their sums. w(i) is the weight that term i of `populations_profiles` folds. */
AOUP_INLINE void AOUP_NAME(populations_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  profile[0] = fmadd(w(0), f[0], w(1));
  profile[1] = w(2)*f[1];
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `populations_rows`. */
AOUP_INLINE void AOUP_NAME(populations_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = fmadd(u(3)*x[1], side, u(2)*x[0]);
  value[1] = fmadd(u(1)*x[1], side, u(0)*x[0]);
#undef u
}

#define AOUP_PART(part) AOUP_NAME(populations_##part)
#define AOUP_TABLE(part) populations_##part
#define AOUP_SHAPE solves = 1, functions = 2, profiles = 2, outputs = 2
#include "aoup_whole.h"

/* population_currents: the functions f of position, in 14 operations. */
AOUP_INLINE void AOUP_NAME(population_currents_basis)(const vec *c, vec depth, vec r, vec *f) {
  (void)c, (void)depth, (void)r, (void)f;
  vec distance = at_most(at_least(depth, 0.0), 2000.0);
  vec t1 = -distance;
  vec t2 = decay(c[3]*t1) + decay(c[3]*fmadd(splat(-2.0), smaller(r, c[4]), t1));
  f[0] = -0.5*t2*c[3];
  f[1] = 0.5*t2;
}

/* Their sums. w(i) is the weight that term i of `population_currents_profiles` folds. */
AOUP_INLINE void AOUP_NAME(population_currents_sum)(const weight_source from, const vec *f, vec *profile) {
#define w(i) weight_of(from, i)
  (void)from, (void)f;
  profile[0] = w(0)*f[0];
  profile[1] = fmadd(w(1), f[1], w(2));
#undef w
}

/* The field, from each axis's profiles. u(i) is the weight of term i of `population_currents_rows`. */
AOUP_INLINE void AOUP_NAME(population_currents_finish)(const weight_source rows, const vec *x, const vec *y, vec side, vec *value) {
#define u(i) weight_of(rows, i)
  value[0] = fmadd(u(3), x[1], u(2)*x[0])*side*side;
  value[1] = fmadd(u(1), x[1], u(0)*x[0])*side*side;
#undef u
}

#define AOUP_PART(part) AOUP_NAME(population_currents_##part)
#define AOUP_TABLE(part) population_currents_##part
#define AOUP_SHAPE solves = 1, functions = 2, profiles = 2, outputs = 2
#include "aoup_whole.h"
