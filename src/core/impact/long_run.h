/* The long run that a scenario reaches from the unvaccinated equilibrium
   without seasons.  doc/methods.md has the method. */
#ifndef SIRS_CORE_IMPACT_LONG_RUN_H
#define SIRS_CORE_IMPACT_LONG_RUN_H

#include "core/impact/cycle.h"

typedef struct {
  /* A year and per member; the burden is weighted by severity. */
  double of_group[SIRS_MAX_GROUPS][SIRS_N_TALLIES];
  double mean[SIRS_N_TALLIES]; /* per person */
  bool persists;
  double highest, lowest; /* of prevalence */
  double period;          /* 0 for a steady state, NaN if it never repeats */
  double from, to;        /* the years that were averaged over */
  double error; /* the burden's relative standard error, if it never repeats */
  double Rv;    /* Inf if imports keep the disease going */
  double lowered;           /* see sirs_population_share_lowered */
  sirs_equilibrium undosed; /* where it started, without its population */
} sirs_long_run;

typedef struct {
  bool wants_extremes;     /* otherwise they are rough */
  sirs_cycle_curve *curve; /* may be NULL */
  sirs_cancel_flag cancel;
  double strictness; /* above 1, it divides the error of irregular means */
  /* The same model's run without doses, which saves work.  May be NULL. */
  const sirs_long_run *baseline;
  bool is_rough; /* a rollout keeps its first places, for an error near 1e-3 */
  bool is_plain; /* for tests: no run goes on from another */
} sirs_long_run_options;

sirs_status sirs_long_run_find(const sirs_scenario *scenario,
                               sirs_long_run_options options,
                               sirs_long_run *run);

#endif
