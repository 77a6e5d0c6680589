/* Poincare sections for a run that nothing forces: the moments at which a
   height rises through a level.  They are interpolated between even samples. */
#ifndef SIRS_CORE_NUMERIC_CROSSINGS_H
#define SIRS_CORE_NUMERIC_CROSSINGS_H

#include "core/numeric/sections.h"

enum { SIRS_KEPT_SAMPLES = 4 };

/* Starts zeroed but for the first two. */
typedef struct {
  size_t n_tallies;
  double level;
  size_t n; /* samples so far; the last few are kept, oldest first */
  double t[SIRS_KEPT_SAMPLES], height[SIRS_KEPT_SAMPLES];
  double tally[SIRS_KEPT_SAMPLES][SIRS_MOST_TALLIES];
} sirs_crossings;

void sirs_crossings_sample(sirs_crossings *crossings, double t, double height,
                           const double *tally);

/* If the level was crossed a sample ago, fills in that section's time, first
   coordinate and tallies, and returns true. */
bool sirs_crossings_find(const sirs_crossings *crossings, sirs_section *section,
                         double *tally);

#endif
