#include "core/simulate/experiment.h"

#include <float.h>

/* Times that were summed step by step can be off by this many last places. */
static const double rounding = 64;

double sirs_experiment_rounding(const sirs_experiment *e, double t) {
  return rounding * DBL_EPSILON * fmax(fabs(e->first), fabs(t));
}

double sirs_experiment_snap(const sirs_experiment *e, double t) {
  for (size_t row = e->n_times; isfinite(t) && row-- > 0;)
    if (fabs(e->times[row] - t) <= sirs_experiment_rounding(e, e->times[row]))
      return e->times[row];
  return t;
}

sirs_term sirs_experiment_term(const sirs_experiment *e, sirs_programme_id id) {
  const sirs_period always = {-INFINITY, INFINITY};
  const bool has_past =
      e->initial == SIRS_FROM_RUN ||
      (e->initial == SIRS_FROM_DISEASE_FREE && id == SIRS_CURRENT);
  const double earliest = has_past ? -INFINITY : e->first;
  if (e->is_change)
    return (sirs_term){{earliest, e->stop},
                       id == SIRS_PLAN ? (sirs_period){e->start, INFINITY}
                                       : (sirs_period){-INFINITY, e->start}};
  return (sirs_term){id == SIRS_PLAN
                         ? (sirs_period){fmax(e->start, earliest), e->stop}
                         : (sirs_period){earliest, e->first},
                     always};
}

bool sirs_experiment_doses(const sirs_experiment *e) {
  return sirs_policy_has_doses(&e->scenario.policy) &&
         fmax(e->start, e->first) < fmin(e->stop, e->last);
}

bool sirs_experiment_ever_doses(const sirs_experiment *e) {
  return sirs_experiment_doses(e) ||
         (sirs_policy_has_doses(&e->scenario.policy) &&
          e->initial == SIRS_FROM_DISEASE_FREE);
}

bool sirs_experiment_has_boosters(const sirs_experiment *e) {
  return (e->awaits_boosters || sirs_experiment_ever_doses(e)) &&
         sirs_policy_has_boosters(&e->scenario.policy);
}
