/* Random numbers that repeat: a generator from a seed, and a seed from data. */
#ifndef SIRS_CORE_NUMERIC_SEED_H
#define SIRS_CORE_NUMERIC_SEED_H

#include <gsl/gsl_rng.h>
#include <stdint.h>

/* The highest that a user can name. */
#define SIRS_MOST_SEED 4000000000U

/* The caller frees it.  NULL if memory runs out. */
gsl_rng *sirs_random_begin(unsigned long seed);

/* Of the numbers' leading digits, so that it is the same on any machine.  Fits
   that take their seeds from it draw independently for different data. */
uint64_t sirs_hash(const double *numbers, size_t n);

#endif
