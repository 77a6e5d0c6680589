/* Vector registers.  Code is compiled once for each instruction set, and the
   processor's best is chosen when it runs. */
#ifndef SIRS_CORE_NUMERIC_VECTOR_H
#define SIRS_CORE_NUMERIC_VECTOR_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

/* A processor that has one of these has those before it. */
typedef enum { SIRS_PORTABLE, SIRS_AVX2, SIRS_AVX512, SIRS_N_ISAS } sirs_isa;

/* On Windows, gcc spills AVX registers to a stack that it has not aligned for
   them, which crashes (gcc bug 54412). */
#if defined __x86_64__ && !defined _WIN32 && !defined __CYGWIN__ &&            \
    !defined SIRS_NO_AVX
#define SIMD_TARGET(features) __attribute__((target(features)))
#define SIMD_SUPPORTS(feature) __builtin_cpu_supports(feature)
#else
#define SIMD_TARGET(features)
#define SIMD_SUPPORTS(feature) 0
#endif

static inline sirs_isa sirs_best_isa(void) {
  if (!(SIMD_SUPPORTS("avx2") && SIMD_SUPPORTS("fma")))
    return SIRS_PORTABLE;
  return SIMD_SUPPORTS("avx512f") ? SIRS_AVX512 : SIRS_AVX2;
}

/* Only inlined code takes on the instruction set of its caller. */
#define SIMD_INLINE __attribute__((always_inline)) static inline

/* Defines the function `name`, which runs the SIMD_INLINE function `body` with
   AVX2 if it can.  Both lists come in brackets. */
#define SIMD_FUNCTION(name, body, parameters, arguments)                       \
  SIMD_TARGET("avx2,fma")                                                      \
  static void name##_avx2 parameters { body arguments; }                       \
  __attribute__((noinline)) static void name##_portable parameters {           \
    body arguments;                                                            \
  }                                                                            \
  static void name parameters {                                                \
    if (sirs_best_isa() == SIRS_PORTABLE)                                      \
      name##_portable arguments;                                               \
    else                                                                       \
      name##_avx2 arguments;                                                   \
  }

/* Four doubles, which the usual operators treat lane by lane.  A processor with
   narrower registers uses two. */
enum { SIRS_LANES = 4 };
typedef double sirs_lanes __attribute__((
    vector_size(SIRS_LANES * sizeof(double)), aligned(8), may_alias));

/* The lanes that start at a double in an array. */
#define SIMD_LOAD(address) (*(const sirs_lanes *)(address))
#define SIMD_STORE(address, lanes) (*(sirs_lanes *)(address) = (lanes))

#define SIMD_SUM(lanes) (((lanes)[0] + (lanes)[2]) + ((lanes)[1] + (lanes)[3]))

/* Unlike fmax, this is one instruction.  It gives b if either is NaN. */
SIMD_INLINE double sirs_max(double a, double b) { return a > b ? a : b; }

/* The sum of the absolute differences.  If there are more than `most_bins`,
   neighbours are first netted in that many bins. */
static inline double sirs_distance(const double *a, const double *b,
                                   size_t count, size_t most_bins) {
  double sum[SIRS_LANES] = {0};
  size_t i = 0;
  for (size_t bin = 1; count > most_bins && bin <= most_bins; bin++) {
    double difference = 0;
    for (; i < bin * (uint64_t)count / most_bins; i++)
      difference += a[i] - b[i];
    sum[0] += fabs(difference);
  }
  for (; i + SIRS_LANES <= count; i += SIRS_LANES)
    for (size_t lane = 0; lane < SIRS_LANES; lane++)
      sum[lane] += fabs(a[i + lane] - b[i + lane]);
  for (; i < count; i++)
    sum[0] += fabs(a[i] - b[i]);
  return SIMD_SUM(sum);
}

/* Some columns of x times a matrix.  With a constant `width`, in vectors, the
   sums stay in registers. */
SIMD_INLINE void sirs_multiply_block(size_t width, size_t rows, size_t columns,
                                     const double *x, const double *block,
                                     double *product) {
  enum { WIDEST = 7 };
  sirs_lanes sum[WIDEST] = {{0}};
  for (size_t i = 0; i < rows; i++) {
#pragma GCC unroll 7
    for (size_t v = 0; v < width; v++)
      sum[v] += x[i] * SIMD_LOAD(block + i * columns + v * SIRS_LANES);
  }
#pragma GCC unroll 7
  for (size_t v = 0; v < width; v++)
    SIMD_STORE(product + v * SIRS_LANES, sum[v]);
}

/* For a row-major matrix whose columns fill three or more whole vectors.  They
   go in blocks of 3 to 7: fewer sums would wait on each other, and more would
   not fit in the registers. */
SIMD_INLINE void sirs_row_times_matrix(size_t rows, size_t columns,
                                       const double *x, const double *matrix,
                                       double *product) {
  size_t j = 0;
  for (; columns - j > 7 * (size_t)SIRS_LANES; j += 5 * (size_t)SIRS_LANES)
    sirs_multiply_block(5, rows, columns, x, matrix + j, product + j);
  const size_t left = (columns - j) / SIRS_LANES;
  if (left == 3)
    sirs_multiply_block(3, rows, columns, x, matrix + j, product + j);
  else if (left == 4)
    sirs_multiply_block(4, rows, columns, x, matrix + j, product + j);
  else if (left == 5)
    sirs_multiply_block(5, rows, columns, x, matrix + j, product + j);
  else if (left == 6)
    sirs_multiply_block(6, rows, columns, x, matrix + j, product + j);
  else
    sirs_multiply_block(7, rows, columns, x, matrix + j, product + j);
}

/* Rounds a count up to whole vectors. */
static inline size_t sirs_whole_lanes(size_t count) {
  return (count + SIRS_LANES - 1) / SIRS_LANES * SIRS_LANES;
}

#endif
