#include "core/simulate/rollout.h"

#include <gsl/gsl_sort_double.h>
#include <stdlib.h>

/* At a first guess, a place's width times the disease's fastest rate.  Halving
   it once is often enough. */
static const double place_width = 8;

/* Those born within a cycle join their place all at once, with an error that
   extrapolation cannot remove: about a hundredth of newborns' share * width *
   fastest rate, in log(prevalence).  That product is kept below this, unless
   only means are wanted. */
static const double newborn_width = 0.1;

/* A rollout that is briefer than this many roundings of time counts as none. */
static const double least_rollout = 1e5;

/* A place with less than this share of the rollout would be only rounding. */
static const double least_width = 1e-9;

/* For means, a place is first place_hazard / (waning + force_weight * force)
   years wide.  A wider one's error need not fall as its square, and can hide.
 */
static const double place_hazard = 0.5, force_weight = 0.5;

static size_t whole_places(double places) {
  return (size_t)fmin(fmax(ceil(places), 1), SIRS_MOST_FIRST_PLACES);
}

size_t sirs_rollout_places_for_means(const sirs_model *model, double rollout,
                                     double force) {
  const double waning =
      sirs_model_omega(model) *
      sqrt(sirs_curve_steepness(model->dose.curve, model->dose.shape));
  return whole_places(rollout * (force_weight * force + waning) / place_hazard);
}

static size_t guess_places(const sirs_experiment *e) {
  const sirs_model *model = &e->scenario.model;
  const sirs_policy *policy = &e->scenario.policy;
  const double newborns = e->is_for_means
                              ? 0
                              : -expm1(-model->mu * policy->calendar.every),
               rate = sirs_model_fastest_rate(model, sirs_model_peak_R0(model));
  return whole_places(sirs_policy_rollout(policy) * rate *
                      fmax(1 / place_width, newborns / newborn_width));
}

/* Adds the positions that a programme's campaigns have reached at the user's
 * time t. */
static size_t add_cuts(const sirs_calendar *calendar, size_t n_groups, double t,
                       double *edge, size_t n) {
  for (size_t g = 0; isfinite(t) && calendar->rollout > 0 && g < n_groups; g++)
    for (size_t c = 0; c < calendar->of_group[g].n; c++) {
      const double since =
          fmod(t - calendar->of_group[g].date[c], calendar->every);
      edge[n] =
          (since < 0 ? since + calendar->every : since) / calendar->rollout;
      n += edge[n] < 1;
    }
  return n;
}

/* Sorts n edges, drops those that crowd, and returns the number of places. */
static size_t tidy(double *edge, size_t n) {
  size_t kept = 1;
  gsl_sort(edge, 1, n);
  for (size_t i = 1; i < n; i++)
    if (edge[i] > edge[kept - 1] + least_width && edge[i] < 1 - least_width)
      edge[kept++] = edge[i];
  edge[kept] = 1;
  return kept;
}

static void drop_if_brief(const sirs_experiment *e, sirs_calendar *calendar) {
  const double last = fabs(e->first) + fabs(e->last) + calendar->every;
  if (calendar->rollout < least_rollout * sirs_experiment_rounding(e, last))
    calendar->rollout = 0;
}

double *sirs_rollout_part(sirs_experiment *e) {
  sirs_policy *policy = &e->scenario.policy;
  drop_if_brief(e, &policy->calendar);
  drop_if_brief(e, &policy->current.calendar);
  if (e->n_places == 0)
    e->n_places = guess_places(e);
  if (sirs_policy_rollout(policy) == 0) {
    e->n_places = 1;
    e->halvings = 0;
  }

  const size_t n_groups = e->scenario.model.groups.n,
               n_programmes = sirs_policy_n_programmes(policy);
  size_t room = e->n_places + 1, n = 0;
  for (sirs_programme_id id = 0; id < n_programmes; id++)
    for (size_t g = 0; g < n_groups; g++)
      room += 2 * sirs_policy_calendar(policy, id)->of_group[g].n;
  double *edge = calloc(room << e->halvings, sizeof *edge);
  if (edge == NULL)
    return NULL;
  for (; n < e->n_places; n++)
    edge[n] = (double)n / (double)e->n_places;
  for (sirs_programme_id id = 0; id < n_programmes; id++) {
    const sirs_term term = sirs_experiment_term(e, id);
    const sirs_calendar *calendar = sirs_policy_calendar(policy, id);
    /* No campaign that is dated from then on is under way as doses begin. */
    if (term.doses.from > term.dates.from)
      n = add_cuts(calendar, n_groups, term.doses.from, edge, n);
    n = add_cuts(calendar, n_groups, term.doses.until, edge, n);
  }
  n = tidy(edge, n);
  for (size_t i = 0; i < e->halvings; i++, n *= 2)
    for (size_t j = n; j > 0; j--) {
      edge[2 * j] = edge[j];
      edge[2 * j - 1] = (edge[j - 1] + edge[2 * j]) / 2;
    }
  policy->queue = (sirs_queue){n, edge};
  return edge;
}
