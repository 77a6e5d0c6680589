/* For writing kernels.  A kernel is scalar C in loops over a batch, with no
   branches or library calls inside, which the compiler turns into vectors. */
#ifndef SIRS_CORE_SIMD_KERNEL_H
#define SIRS_CORE_SIMD_KERNEL_H

#include "core/simd/batch.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#define FOR_EACH_SCENARIO for (size_t i = 0; i < SIRS_BATCH_SIZE; i++)

/* Compiles `solve` once for each instruction set. */
#define DEFINE_KERNELS(table, solve)                                           \
  static void solve_portable(sirs_batch *batch) { solve(batch); }              \
  SIMD_TARGET("avx2,fma")                                                      \
  static void solve_avx2(sirs_batch *batch) { solve(batch); }                  \
  SIMD_TARGET("avx512f,fma")                                                   \
  static void solve_avx512(sirs_batch *batch) { solve(batch); }                \
  const sirs_kernel table[SIRS_N_ISAS] = {solve_portable, solve_avx2,          \
                                          solve_avx512}

SIMD_INLINE uint64_t simd_bits(double x) {
  uint64_t bits = 0;
  memcpy(&bits, &x, sizeof bits);
  return bits;
}

SIMD_INLINE double simd_double(uint64_t bits) {
  double x = 0;
  memcpy(&x, &bits, sizeof x);
  return x;
}

SIMD_INLINE double simd_min(double a, double b) { return a < b ? a : b; }

SIMD_INLINE bool simd_any(const double flag[SIRS_BATCH_SIZE]) {
  uint64_t bits = 0;
  FOR_EACH_SCENARIO { bits |= simd_bits(flag[i]); }
  return bits != 0;
}

/* log(2), split so that a whole multiple of the first part is exact. */
static const double ln2_high = 0x1.62e42fee00000p-1,
                    ln2_low = 0x1.a39ef35793c76p-33;

/* Adding this leaves a small whole number in the lowest bits. */
static const double whole_shift = 0x1.8p52;

/* 1 - exp(-x), for x >= 0: Taylor's series, after taking out a power of 2. */
SIMD_INLINE double simd_one_minus_exp(double x) {
  x = simd_min(x, 64);
  const double shifted = whole_shift - x * 1.4426950408889634;
  const double n = shifted - whole_shift;
  const double r = (-x - n * ln2_high) - n * ln2_low, r2 = r * r, r4 = r2 * r2;
  const double low = (1. / 2 + r * (1. / 6)) + r2 * (1. / 24 + r * (1. / 120));
  const double middle =
      (1. / 720 + r * (1. / 5040)) + r2 * (1. / 40320 + r * (1. / 362880));
  const double high = (1. / 3628800 + r * (1. / 39916800)) +
                      r2 * (1. / 479001600 + r * (1. / 6227020800));
  const double power = simd_double((simd_bits(shifted) + 1023) << 52);
  return (1 - power) - power * (r + r2 * (low + r4 * (middle + r4 * high)));
}

/* -log(1 - x) / x, for 0 <= x < 1: the series of atanh, likewise. */
SIMD_INLINE double simd_log_ratio(double x) {
  const uint64_t halvings =
      (simd_bits(1.4142135623730951) - simd_bits(1 - x)) >> 52;
  const double n = simd_double(simd_bits(whole_shift) + halvings) - whole_shift;
  const double power = simd_double((halvings + 1023) << 52);
  const double shortfall = (1 - power) + power * x;
  const double inverse = 1 / (2 - shortfall), s = shortfall * inverse;
  const double s2 = s * s, s4 = s2 * s2;
  const double even =
      1 + s4 * (1. / 5 + s4 * (1. / 9 + s4 * (1. / 13 + s4 * (1. / 17))));
  const double odd =
      1. / 3 + s4 * (1. / 7 + s4 * (1. / 11 + s4 * (1. / 15 + s4 * (1. / 19))));
  const double ratio = 2 * inverse * (even + s2 * odd);
  return n == 0 ? ratio : (n * (ln2_high + ln2_low) + shortfall * ratio) / x;
}

/* Nearer than this to sigma's limit, or to the most that a vaccine can do, the
   solver decides which side is meant. */
static const double simd_edge = 1e-9;

/* Above this immunity, differences from 1 would cancel. */
static const double simd_most_immunity = 0.99;

/* The two classes of one scenario, as in law.c. */
typedef struct {
  double fast, slow; /* cumulative immunity, in years */
} simd_classes;

SIMD_INLINE simd_classes simd_two_point(const sirs_batch *batch, size_t i) {
  const double p = batch->value[SIRS_P][i], sigma = batch->value[SIRS_SIGMA][i];
  const double limit = sqrt(p / (1 - p)),
               years = 1 / batch->value[SIRS_OMEGA][i];
  const double shortest = (limit - sigma) / limit;
  return (simd_classes){shortest > simd_edge ? shortest * years : NAN,
                        (1 + sigma * limit) * years};
}

/* 0, or NaN if any input of the scenario is NaN. */
SIMD_INLINE double simd_zero(const sirs_batch *batch, size_t i) {
  return 0 * (batch->value[SIRS_R0][i] + batch->value[SIRS_OMEGA][i] +
              batch->value[SIRS_SIGMA][i] + batch->value[SIRS_P][i] +
              batch->value[SIRS_RECOVERY][i] + batch->value[SIRS_MU][i] +
              batch->value[SIRS_EFFICACY][i]);
}

/* For the supply kernels: the mean immunity that herd immunity takes.  Sets
   the answer where it is plainly 0 or Inf, and returns NaN unless the scenario
   is one to iterate on. */
SIMD_INLINE double simd_needed_immunity(sirs_batch *batch, size_t i) {
  const double R0 = batch->value[SIRS_R0][i];
  const double needed = (R0 - 1) / (R0 * batch->value[SIRS_EFFICACY][i]);
  const double plain = needed <= 0              ? 0
                       : needed > 1 + simd_edge ? INFINITY
                                                : NAN;
  batch->answer[i] = plain + simd_zero(batch, i);
  return needed > 0 && needed < simd_most_immunity
             ? needed + simd_zero(batch, i)
             : NAN;
}

#endif
