/* What a planner is given, and what it must do.  Continuous waning has one
   planner and ladders have another; solver.h chooses between them. */
#ifndef SIRS_CORE_PLAN_PLANNER_H
#define SIRS_CORE_PLAN_PLANNER_H

#include "core/ladder/ladder.h"
#include "core/plan/plan.h"

typedef struct {
  sirs_model model;
  sirs_classes classes;
  sirs_waning waning; /* of a dose */
  sirs_ladder ladder; /* for ladders only */
  sirs_plan plan;     /* the latest */
  sirs_cancel_flag cancel;
} sirs_solver;

/* Plans leave Rv to sirs_plan_conclude. */
typedef struct {
  /* For a gamma or lognormal law. */
  sirs_grid (*grid)(const sirs_model *model);
  /* Follows every change of the model. */
  sirs_status (*adapt)(sirs_solver *solver);
  /* The best plan that meets the goal, or the fullest if none does. */
  sirs_status (*meet)(sirs_solver *solver, const sirs_goal *goal);
  /* The plan of a policy by interval or by eta. */
  sirs_status (*follow)(sirs_solver *solver, const sirs_policy *policy);
  /* Readies the classes of a concluded plan for computing prevalence. */
  sirs_status (*refine)(sirs_solver *solver);
  /* After the fullest plan: the supply that leaves nobody less protected than
     just after a dose. */
  double (*fullest_supply)(const sirs_solver *solver);
  /* The share of a dose's protection that is left when the next is due, in a
     class that has immunity. */
  double (*left_when_due)(const sirs_solver *solver, size_t l);
} sirs_planner;

/* Sets the plan's Rv, if this status of making it is SIRS_OK. */
sirs_status sirs_plan_conclude(sirs_solver *solver, sirs_status status);

/* Of each group under the plan, with no disease. */
void sirs_plan_susceptibility(const sirs_solver *solver, double *by_group);

/* The goal that makes Rv = 1, for R0 > 1.  Its susceptibility is 0 if that
   takes the fullest plan, negative if no plan will do, and NaN if the search
   for it failed. */
sirs_goal sirs_plan_threshold(const sirs_solver *solver);

/* The uptake, the same in all groups, above which some supply keeps the disease
   out: over 1 if the vaccine is too weak. */
double sirs_plan_least_uptake(const sirs_solver *solver);

#endif
