/* The way into the core: a workspace that plans for one scenario at a time, and
   keeps its classes, curve and ladder for the next.  Each thread needs its own.
 */
#ifndef SIRS_CORE_PLAN_SOLVER_H
#define SIRS_CORE_PLAN_SOLVER_H

#include "core/plan/planner.h"

sirs_grid sirs_solver_grid(const sirs_model *model);
size_t sirs_solver_n_classes(const sirs_model *model);

/* Roughly how long one scenario takes, to decide on threads. */
double sirs_solver_seconds(const sirs_model *model);

/* NULL if memory runs out. */
sirs_solver *sirs_solver_alloc(const sirs_model *model,
                               sirs_cancel_flag cancel);
void sirs_solver_free(sirs_solver *solver);

/* Comes before the calls below.  Only the numbers that a sweep varies may
   differ from the model that the solver was made for. */
sirs_status sirs_solver_set(sirs_solver *solver, const sirs_model *model);

/* Plans the least supply with Rv <= 1; where that is Inf, the lowest Rv. */
sirs_status sirs_solver_critical_supply(sirs_solver *solver, double *supply);

/* Plans as the policy says. */
sirs_status sirs_solver_follow(sirs_solver *solver, const sirs_policy *policy);

/* Before prevalence is computed for a plan.  It may move the classes of a
   continuous law, after which eta no longer fits the model. */
sirs_status sirs_solver_refine(sirs_solver *solver);

/* The share of a dose's protection that class l has when its booster is due. */
double sirs_solver_left_when_due(const sirs_solver *solver, size_t l);

/* For a ladder: the plan as the paper's rates, N by k and column-major. */
void sirs_solver_eta(const sirs_solver *solver, double *eta);

#endif
