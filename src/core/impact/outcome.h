/* What a scenario comes to, in the long run or over a window of years. */
#ifndef SIRS_CORE_IMPACT_OUTCOME_H
#define SIRS_CORE_IMPACT_OUTCOME_H

#include "core/impact/trace.h"

typedef struct {
  /* A year and per member; the burden is weighted by severity. */
  double of_group[SIRS_MAX_GROUPS][SIRS_N_TALLIES];
  double mean[SIRS_N_TALLIES]; /* per person */
  double severity[SIRS_MAX_GROUPS];
  bool persists;
  double highest, lowest; /* of prevalence */
  double lowered;         /* see sirs_population_share_lowered */
  double
      unresolved; /* a relative error that finer places did not remove, or 0 */

  /* Of the long run.  A window has those of the one that it starts from. */
  double period;   /* 0 for a steady state, NaN if it never repeats */
  double from, to; /* the years that were averaged over */
  double error; /* the burden's relative standard error, if it never repeats */
  double Rv;    /* Inf if imports keep the disease going */
} sirs_outcome;

/* For a run whose means are not wanted. */
#define SIRS_NO_STRICTNESS 1e-9

/* What the first of several starts has shown of a plan's long run.  A later one
   need only be followed until it has joined that.  It starts zeroed. */
typedef struct {
  bool is_set;
  sirs_orbit orbit;
  bool is_joined; /* by the latest run, which then has no outcome of its own */
} sirs_precedent;

typedef struct {
  bool wants_extremes;       /* otherwise they are rough */
  sirs_trace *trace;         /* may be NULL */
  sirs_precedent *precedent; /* likewise */
  sirs_cancel_flag cancel;
  double strictness; /* divides the error allowed in irregular means; 0 is 1 */
  bool is_rough; /* a rollout keeps its first places, for an error near 1e-3,
                    and a long run its first start */
  size_t
      most_periods; /* after which a long run is taken as it is; 0 for many */
  bool is_plain;    /* for tests: no run saves work by an earlier one */
} sirs_run_options;

/* Weighs the groups' burdens, which are as if severity were 1, by the model's
   severity, or by that which gives what it observed.  Then it sums the groups.
   A severity over 1 is SIRS_TOO_MANY_OBSERVED. */
sirs_status sirs_outcome_weigh(sirs_outcome *outcome, const sirs_model *model);

/* The sum alone. */
void sirs_outcome_sum_groups(sirs_outcome *outcome, const sirs_groups *groups);

/* The extra doses for each unit of burden averted, which are negative if doses
   are saved. Where nothing is averted, it is Inf if there are extra doses, and
   otherwise NaN. */
double sirs_doses_per_averted(const sirs_outcome *plan,
                              const sirs_outcome *baseline);

/* For means that came from a rollout with so many places, and are not yet
   weighed.  `run_finer` halves the places once more, and rewrites the outcome.
 */
sirs_status sirs_outcome_refine(sirs_outcome *outcome, size_t n_groups,
                                size_t n_places,
                                sirs_status (*run_finer)(void *context),
                                void *context);

#endif
