#include "core/fit/seed.h"

#include <stdint.h>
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

static uint64_t hash_of(const sirs_fit_row *row) {
  const double numbers[] = {row->from, row->width, row->protection, row->error};
  uint64_t hash = 0;
  for (size_t n = 0; n < sizeof numbers / sizeof *numbers; n++)
    hash = scramble(hash ^ leading_bits(numbers[n]));
  return hash;
}

unsigned long sirs_fit_seed_of_rows(const sirs_fit_row *rows, size_t n_rows) {
  uint64_t sum = 0;
  for (size_t n = 0; n < n_rows; n++)
    sum += hash_of(&rows[n]);
  return (unsigned long)(sum % SIRS_FIT_MOST_SEED);
}
