/* What differs from one draw of a fit to the next: the infections, the weights
   of the seasons, and the optimum that it starts from. */
#ifndef SIRS_CORE_SEASONS_RESAMPLE_H
#define SIRS_CORE_SEASONS_RESAMPLE_H

#include "core/seasons/match.h"

/* Each draw has a seed of its own, so no result depends on the order in which
   threads take them. */
typedef struct {
  unsigned long seed;
  double infections;
} sirs_season_draw;

/* A seed from the data, so that fits to different series are independent. */
unsigned long sirs_seed_of_seasons(const sirs_seasons *seasons);

/* The infections are lognormal, with 95% from `low` to `high`. */
sirs_status sirs_plan_draws(unsigned long seed, double low, double high,
                            size_t n, sirs_season_draw *draw);

/* Gives the goal the draw's infections and profile, and chooses among the n
   optima of the estimate. */
sirs_status sirs_resample(const sirs_seasons *seasons, sirs_season_draw draw,
                          const sirs_match *optimum, size_t n,
                          sirs_match_goal *goal, size_t *chosen);

#endif
