#include "core/numeric/seed.h"

#include <string.h>

/* A number's last bits depend on the unit it was given in, and on the machine's
   arithmetic.  Without this many of the 52, seven digits are left. */
enum { DROPPED_BITS = 28 };

/* Rounding the bits as an integer carries into the exponent, so the neighbours
   on both sides of 1 agree. */
static uint64_t leading_bits(double x) {
  const double without_minus_zero = x == 0 ? 0 : x;
  uint64_t bits = 0;
  memcpy(&bits, &without_minus_zero, sizeof bits);
  return (bits + (UINT64_C(1) << (DROPPED_BITS - 1))) >> DROPPED_BITS;
}

/* Multiplying by an odd number spreads each bit upwards, and the shift folds
   the top half back down.  The number is 2^64 over the golden ratio. */
static uint64_t scramble(uint64_t x) {
  enum { ROUNDS = 3, HALF = 32 };
  for (size_t round = 0; round < ROUNDS; round++) {
    x = (x + 1) * UINT64_C(0x9E3779B97F4A7C15);
    x ^= x >> HALF;
  }
  return x;
}

uint64_t sirs_hash(const double *numbers, size_t n) {
  uint64_t hash = 0;
  for (size_t i = 0; i < n; i++)
    hash = scramble(hash ^ leading_bits(numbers[i]));
  return hash;
}

gsl_rng *sirs_random_begin(unsigned long seed) {
  gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
  /* To GSL, seed 0 means seed 4357. */
  if (rng != NULL)
    gsl_rng_set(rng, seed + 1);
  return rng;
}
