/* The default seed of a fit's draws. */
#ifndef SIRS_CORE_FIT_SEED_H
#define SIRS_CORE_FIT_SEED_H

#include "core/fit/problem.h"

/* The highest that a user can name. */
#define SIRS_FIT_MOST_SEED 4000000000U

/* A hash of the rows, in any order.  So fits to different data draw
 * independently, and a fit to the same data repeats on any machine. */
unsigned long sirs_fit_seed_of_rows(const sirs_fit_row *rows, size_t n_rows);

#endif
