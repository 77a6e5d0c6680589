#include "core/simulate/experiment.h"

#include <float.h>

/* Times that were summed step by step can be off by this many last places. */
static const double rounding = 64;

double sirs_experiment_rounding(const sirs_experiment *e, double t) {
  return rounding * DBL_EPSILON * fmax(fabs(e->times[0]), fabs(t));
}

double sirs_experiment_snap(const sirs_experiment *e, double t) {
  for (size_t row = e->n_times; isfinite(t) && row-- > 0;)
    if (fabs(e->times[row] - t) <= sirs_experiment_rounding(e, e->times[row]))
      return e->times[row];
  return t;
}

bool sirs_experiment_doses(const sirs_experiment *e) {
  return sirs_policy_has_doses(&e->scenario.policy) &&
         fmax(e->start, e->times[0]) < fmin(e->stop, e->times[e->n_times - 1]);
}

bool sirs_experiment_ever_doses(const sirs_experiment *e) {
  return sirs_experiment_doses(e) ||
         (sirs_policy_has_doses(&e->scenario.policy) &&
          e->initial == SIRS_FROM_DISEASE_FREE);
}

bool sirs_experiment_has_boosters(const sirs_experiment *e) {
  return sirs_experiment_ever_doses(e) &&
         sirs_policy_has_boosters(&e->scenario.policy);
}
