#include "core/seam.h"

#include "core/plan_clock.h"
#include "core/root.h"

typedef struct {
  sirs_solver *solver;
  const sirs_goal *goal;
} seam_equation;

/* The best plan that doses the groups before `last`. */
static sirs_totals totals_before(sirs_solver *s, size_t last) {
  if (s->model.k == SIRS_CONTINUOUS)
    return sirs_plan_clock_before(&s->plan, &s->model, &s->classes, last);
  sirs_totals totals = {0};
  for (size_t g = 0; g < s->classes.n_groups; g++) {
    const sirs_group *group = &s->classes.group[g];
    totals = sirs_totals_add(
        totals, group->share,
        g < last ? (sirs_totals){group->rate + s->model.mu, 1, 0}
                 : (sirs_totals){.deficit = 1});
  }
  return totals;
}

static double excess_at_seam(double rate, void *context) {
  const seam_equation *q = context;
  sirs_classes *classes = &q->solver->classes;
  sirs_classes_set_seam(classes, classes->omega / rate);
  size_t last = 0;
  while (last < classes->n_groups && classes->group[last].rate < rate)
    last++;
  return last < classes->n_groups
             ? sirs_goal_excess(q->goal, totals_before(q->solver, last))
             : 1;
}

sirs_status sirs_seam_align(sirs_solver *solver, const sirs_goal *goal) {
  sirs_classes *classes = &solver->classes;
  const sirs_dosing *dosing = solver->plan.dosing;
  if (goal == NULL) {
    const double seam =
        classes->omega * dosing->interval / solver->model.curve->end;
    if (solver->model.curve == &sirs_curve_linear && isfinite(seam))
      sirs_classes_set_seam(classes, seam);
    return SIRS_OK;
  }

  size_t l = 0;
  double left_out = 0;
  for (; l < classes->n && dosing[l].supply == 0; l++)
    left_out += classes->share[l];
  if (l == classes->n || left_out < 1e-14 || classes->n_groups < classes->n)
    return SIRS_OK;
  double rate = 0;
  const sirs_status status = sirs_root_find(
      excess_at_seam, &(seam_equation){solver, goal}, classes->rate[l], &rate);
  sirs_classes_set_seam(classes, classes->omega / rate);
  return status;
}
