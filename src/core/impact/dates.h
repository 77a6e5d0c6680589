/* The best dates for campaigns: a grid over all of them, and then a pattern
   search from its best peaks, as the burden need not be smooth or unimodal. */
#ifndef SIRS_CORE_IMPACT_DATES_H
#define SIRS_CORE_IMPACT_DATES_H

#include "core/impact/trial.h"

/* Starts zeroed.  It ends in sirs_dates_free. */
typedef struct {
  size_t n;
  sirs_trial *trial;
  double *averted; /* by scenario, and then by trial */
  double spacing;
  bool is_flat; /* no plan of it is better than another, beyond their errors */
} sirs_date_grid;

void sirs_dates_free(sirs_date_grid *grid);

/* How many plans the grid will have. */
double sirs_dates_grid_size(const sirs_trials *trials);

/* Spreads the dates evenly, from 0. */
void sirs_dates_spread(const sirs_trials *trials, sirs_trial *trial);

/* Gives `best` the best dates for its uptake.  Where the grid is flat, they are
   evenly spread. */
sirs_status sirs_dates_search(const sirs_trials *trials, sirs_date_grid *grid,
                              sirs_trial *best);

/* Takes a plan from off the grid instead, if that is better.  A flat grid must
   be clearly beaten, and then shows that the dates do matter. */
void sirs_dates_prefer(sirs_date_grid *grid, const sirs_trial *other,
                       sirs_trial *best);

/* Moves the dates of a trial that has been run to a peak nearby, with a first
   step of this many years. */
sirs_status sirs_dates_climb(const sirs_trials *trials, double years,
                             sirs_trial *trial);

#endif
