/* Vaccination plans, and the goals that planners meet.  "The least supply for
   this immunity" and "the most immunity for this supply" are points on one
   curve of best plans, so one planner serves both. */
#ifndef SIRS_CORE_PLAN_H
#define SIRS_CORE_PLAN_H

#include "core/classes.h"

#include <math.h>

/* Per person, with no disease and a perfect vaccine. */
typedef struct {
  double supply;
  double immunity;
  double deficit; /* what is missing, in the classes that can have any */
} sirs_totals;

typedef enum { SIRS_MEET_SUPPLY, SIRS_MEET_IMMUNITY } sirs_goal_kind;

typedef struct {
  sirs_goal_kind kind;
  sirs_totals target;
} sirs_goal;

/* How one class is dosed. */
typedef struct {
  double supply, interval, coverage;
  size_t step; /* ladders: the first level dosed, the paper's j */
  double step_rate;
} sirs_dosing;

typedef struct {
  sirs_dosing *dosing;   /* by class */
  sirs_dosing *by_group; /* the planners' draft, with room for N + 1 */
  const double *eta;     /* the user's own rates, or NULL */
  size_t eta_rows;
  sirs_totals totals;
  double Rv;
} sirs_plan;

/* By how much these totals overshoot the goal. */
double sirs_goal_excess(const sirs_goal *goal, sirs_totals totals);

/* The totals of a + weight * b. */
static inline sirs_totals sirs_totals_add(sirs_totals a, double weight,
                                          sirs_totals b) {
  return (sirs_totals){a.supply + weight * b.supply,
                       a.immunity + weight * b.immunity,
                       a.deficit + weight * b.deficit};
}

/* The mixture of two plans that meets a goal between them. */
typedef struct {
  double lower, upper; /* weights, summing to 1 */
  sirs_totals totals;
} sirs_mixture;

sirs_mixture sirs_goal_mix(const sirs_goal *goal, sirs_totals lower,
                           sirs_totals upper);

/* Doses at birth and at a fixed interval.  A supply below mu has none to spare
   for boosters, and covers a share of the newborns. */
sirs_dosing sirs_dosing_by_interval(double mu, double interval);
sirs_dosing sirs_dosing_by_supply(double mu, double supply);

/* The rate at which class l is dosed on a level of its ladder. */
static inline double sirs_plan_eta(const sirs_plan *plan, size_t l,
                                   size_t level) {
  const sirs_dosing *dosing = &plan->dosing[l];
  if (level < dosing->step)
    return 0;
  if (plan->eta != NULL)
    return plan->eta[(level - 1) * plan->eta_rows + l % plan->eta_rows];
  return level == dosing->step ? dosing->step_rate : INFINITY;
}

/* Gives each class the dosing of its group. */
void sirs_plan_spread(sirs_plan *plan, const sirs_classes *classes);

#endif
