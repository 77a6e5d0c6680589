#include "core/impact/outcome.h"

#include "core/numeric/richardson.h"

/* The relative error that places may leave in a mean, before extrapolation. */
static const double place_error = 2e-4;

/* A severity may pass 1 by the error of the means that it follows from. */
static const double most_severity = 1 + 1e-4;

void sirs_outcome_sum_groups(sirs_outcome *outcome, const sirs_groups *groups) {
  for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++) {
    outcome->mean[kind] = 0;
    for (size_t g = 0; g < groups->n; g++)
      outcome->mean[kind] += groups->share[g] * outcome->of_group[g][kind];
  }
}

static double severity_of(const sirs_model *model, size_t g,
                          double if_all_severe) {
  if (model->groups.observed == NULL)
    return sirs_model_severity(model, g);
  const double observed = model->observed * model->groups.observed[g];
  return observed > 0 ? observed / if_all_severe : 0;
}

sirs_status sirs_outcome_weigh(sirs_outcome *outcome, const sirs_model *model) {
  sirs_status status = SIRS_OK;
  for (size_t g = 0; g < model->groups.n; g++) {
    double *burden = &outcome->of_group[g][SIRS_BURDEN];
    const double severity = severity_of(model, g, *burden);
    status = severity > most_severity ? SIRS_TOO_MANY_OBSERVED : status;
    outcome->severity[g] =
        severity > most_severity ? severity : fmin(severity, 1);
    *burden *= outcome->severity[g];
  }
  sirs_outcome_sum_groups(outcome, &model->groups);
  return status;
}

double sirs_doses_per_averted(const sirs_outcome *plan,
                              const sirs_outcome *baseline) {
  const double averted = baseline->mean[SIRS_BURDEN] - plan->mean[SIRS_BURDEN],
               difference = plan->mean[SIRS_DOSES] - baseline->mean[SIRS_DOSES],
               rounding = 1e-9;
  const double extra =
      fabs(difference) > rounding * baseline->mean[SIRS_DOSES] ? difference : 0;
  return averted > 0 ? extra / averted : extra > 0 ? INFINITY : NAN;
}

typedef struct {
  sirs_outcome *outcome;
  size_t n_groups;
  sirs_status (*run_finer)(void *context);
  void *context;
  double coarser_error; /* the standard error with half as many places */
} refining;

static sirs_status halve_places(void *context) {
  refining *r = context;
  r->coarser_error = r->outcome->error;
  return r->run_finer(r->context);
}

/* The largest relative change in a group's mean. */
static sirs_change compare_means(void *context, const double *coarser) {
  const refining *r = context;
  const size_t n_groups = r->n_groups;
  sirs_change change = {0, hypot(r->coarser_error, r->outcome->error)};
  for (sirs_tally kind = SIRS_INFECTIONS; kind <= SIRS_BURDEN; kind++) {
    double highest = 0;
    for (size_t g = 0; g < n_groups; g++)
      highest = fmax(highest, fmax(coarser[g * SIRS_N_TALLIES + kind],
                                   r->outcome->of_group[g][kind]));
    for (size_t g = 0; highest > 0 && g < n_groups; g++) {
      const double finer = r->outcome->of_group[g][kind];
      change.size =
          fmax(change.size, fabs(finer - coarser[g * SIRS_N_TALLIES + kind]) /
                                fmax(finer, SIRS_LEAST_GROUP_MEAN * highest));
    }
  }
  return change;
}

sirs_status sirs_outcome_refine(sirs_outcome *outcome, size_t n_groups,
                                size_t n_places,
                                sirs_status (*run_finer)(void *context),
                                void *context) {
  double coarser[SIRS_MAX_GROUPS * SIRS_N_TALLIES];
  const sirs_output means = {*outcome->of_group, n_groups * SIRS_N_TALLIES};
  return sirs_refine(
      &(sirs_refinement){&(refining){outcome, n_groups, run_finer, context, 0},
                         halve_places, compare_means, &means, 1, coarser,
                         n_places, place_error, place_error},
      &outcome->unresolved);
}
