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

static size_t guess_places(const sirs_experiment *e) {
  const sirs_model *model = &e->scenario.model;
  const sirs_calendar *calendar = &e->scenario.policy.calendar;
  const double newborns =
                   e->is_for_means ? 0 : -expm1(-model->mu * calendar->every),
               rate = sirs_model_fastest_rate(model, sirs_model_peak_R0(model));
  return (size_t)fmin(ceil(calendar->rollout * rate *
                           fmax(1 / place_width, newborns / newborn_width)),
                      SIRS_MOST_FIRST_PLACES);
}

/* Adds the delays at which a campaign is under way at the user's time t. */
static size_t add_cuts(const sirs_scenario *scenario, double t, double *delay,
                       size_t n) {
  const sirs_calendar *calendar = &scenario->policy.calendar;
  for (size_t g = 0; isfinite(t) && g < scenario->model.groups.n; g++)
    for (size_t c = 0; c < calendar->of_group[g].n; c++) {
      const double since =
          fmod(t - calendar->of_group[g].date[c], calendar->every);
      delay[n] = since < 0 ? since + calendar->every : since;
      n += delay[n] < calendar->rollout;
    }
  return n;
}

/* Sorts n delays, drops those that crowd, and returns the number of places. */
static size_t tidy(double rollout, double *delay, size_t n) {
  const double least = least_width * rollout;
  size_t kept = 1;
  gsl_sort(delay, 1, n);
  for (size_t i = 1; i < n; i++)
    if (delay[i] > delay[kept - 1] + least && delay[i] < rollout - least)
      delay[kept++] = delay[i];
  delay[kept] = rollout;
  return kept;
}

double *sirs_rollout_part(sirs_experiment *e) {
  sirs_calendar *calendar = &e->scenario.policy.calendar;
  const double last =
      fabs(e->times[0]) + fabs(e->times[e->n_times - 1]) + calendar->every;
  if (calendar->rollout < least_rollout * sirs_experiment_rounding(e, last))
    calendar->rollout = 0;
  if (e->n_places == 0)
    e->n_places = guess_places(e);
  if (calendar->rollout == 0) {
    e->n_places = 1;
    e->halvings = 0;
  }

  const double switches[] = {e->times[0], e->start, e->stop};
  const size_t n_switches = sizeof switches / sizeof *switches;
  size_t room = e->n_places + 1, n = 0;
  for (size_t g = 0; g < e->scenario.model.groups.n; g++)
    room += n_switches * calendar->of_group[g].n;
  double *delay = calloc(room << e->halvings, sizeof *delay);
  if (delay == NULL)
    return NULL;
  for (; n < e->n_places; n++)
    delay[n] = calendar->rollout * (double)n / (double)e->n_places;
  for (size_t i = 0; i < n_switches; i++)
    n = add_cuts(&e->scenario, switches[i], delay, n);
  n = tidy(calendar->rollout, delay, n);
  for (size_t i = 0; i < e->halvings; i++, n *= 2)
    for (size_t j = n; j > 0; j--) {
      delay[2 * j] = delay[j];
      delay[2 * j - 1] = (delay[j - 1] + delay[2 * j]) / 2;
    }
  calendar->n_places = n;
  calendar->delay = delay;
  return delay;
}
