/* The campaigns that leave the least burden. */
#ifndef SIRS_CORE_IMPACT_SEARCH_H
#define SIRS_CORE_IMPACT_SEARCH_H

#include "core/impact/dates.h"

/* Fill in the trials, and the supply, which may be Inf.
   The rest starts zeroed, and ends in sirs_search_free. */
typedef struct {
  sirs_trials trials;
  double supply;
  sirs_date_grid grid; /* at the best uptake */
  sirs_trial best;
  size_t failed; /* the scenario whose baseline did, if one has */
} sirs_search;

sirs_status sirs_search_run(sirs_search *search);
void sirs_search_free(sirs_search *search);

/* Roughly how many trials it will take. */
double sirs_search_size(const sirs_search *search);

#endif
