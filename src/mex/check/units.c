/* A rate is suspect if it is odd per year and ordinary per day.  One that a
   model stores was judged when it was named, or comes from a fit. */
#include "mex/check/units.h"

#include "mex/check/amounts.h"
#include "mex/check/walk.h"

#include <math.h>

#define DAYS_PER_YEAR 365.25

/* Per day, immunity lasts from a week to a century.  Slower rates stand for
   lifelong immunity, as in a fit. */
static const double fastest_daily_waning = 1. / 7;
static const double slowest_daily_waning = 1 / (100 * DAYS_PER_YEAR);

/* Per day, an infection lasts a day or more, and its immunity four weeks. */
static const double fastest_daily_recovery = 1;
static const double usual_daily_waning = 1. / 28;

/* In years.  The bounds leave out 1e-4 and 1e-5, which stand for no deaths. */
static const double shortest_life = 30, longest_life = 100;

/* Too far below the threshold to be meant. */
static const double least_meant_R0 = 0.1;

/* Ten years, given in days where a rate belongs. */
static const double longest_duration = 10 * DAYS_PER_YEAR;

/* Each test returns what is odd, or NULL.  This one finds a scenario in which
   `slow` is within [least, most] and below `fast`. */
static const char *find_below(const sirs_call *call, sirs_option_id slow,
                              sirs_option_id fast, double least, double most) {
  const sirs_value *a = &call->value[slow], *b = &call->value[fast];
  if (a->least >= b->most || a->least > most || a->most < least)
    return NULL;
  const sirs_option_id ids[] = {slow, fast};
  for (sirs_walk w = sirs_walk_over(call, ids, 2); sirs_walk_on(&w);)
    if (w.value[0] < w.value[1] && w.value[0] >= least && w.value[0] <= most)
      return sirs_text("%s is below %s", sirs_walk_text(&w, 0),
                       sirs_walk_text(&w, 1));
  return NULL;
}

/* The rates at which immunity wanes: omega, or those of the classes. */
typedef struct {
  sirs_option_id id;
  bool is_named;
  bool is_typed; /* a few values of omega, each of which is meant */
  double least, most;
} waning_rates;

static waning_rates waning_of(const sirs_call *call) {
  const sirs_value *omega = &call->value[OPTION_OMEGA];
  const sirs_value *rates = &call->value[OPTION_RATES];
  const bool is_named = call->is_named[OPTION_OMEGA];
  if (rates->array == NULL)
    return (waning_rates){OPTION_OMEGA, is_named,
                          is_named && omega->count <= SIRS_MOST_TYPED,
                          omega->least, omega->most};
  /* A class with no immunity, or with it for life, is so in any unit. */
  waning_rates w = {OPTION_RATES, call->is_named[OPTION_RATES], false, INFINITY,
                    0};
  for (size_t n = 0; n < rates->count; n++)
    if (isfinite(rates->data[n])) {
      w.most = fmax(w.most, rates->data[n]);
      if (rates->data[n] >= slowest_daily_waning)
        w.least = fmin(w.least, rates->data[n]);
    }
  return w;
}

static const char *odd_immunity(const sirs_call *call, const waning_rates *w) {
  const bool are_all_daily =
      w->least >= slowest_daily_waning && w->most <= fastest_daily_waning;
  if (!w->is_named || !(w->is_typed || are_all_daily))
    return NULL;
  if (w->id == OPTION_OMEGA && !sirs_mu_is_a_count(call)) {
    const char *odd = find_below(call, OPTION_OMEGA, OPTION_MU,
                                 slowest_daily_waning, fastest_daily_waning);
    if (odd != NULL)
      return odd;
  }
  /* Whatever mu is, since it may be 0 or per day too. */
  if (w->least < slowest_daily_waning || w->least >= call->defaults.model.mu)
    return NULL;
  return sirs_text("%s makes immunity last %.0f years",
                   sirs_call_text_of(call, w->id, w->least), 1 / w->least);
}

/* The rate within each struct option, if it was typed. */
static const char *odd_protection(const sirs_call *call) {
  const char *odd = NULL;
  for (sirs_option_id id = 0; odd == NULL && id < N_MODEL_FIELDS; id++) {
    if (sirs_options[id].type != TYPE_PROTECTION)
      continue;
    const sirs_option_id rate = sirs_option_field(id, FIELD_OMEGA);
    const sirs_value *omega = &call->value[rate];
    odd = odd_immunity(call, &(waning_rates){rate, call->is_named[rate],
                                             omega->count <= SIRS_MOST_TYPED,
                                             omega->least, omega->most});
  }
  return odd;
}

static const char *odd_recovery(const sirs_call *call, const waning_rates *w) {
  const double gamma = call->value[OPTION_GAMMA].least;
  if (!call->is_named[OPTION_GAMMA] && !w->is_named)
    return NULL;
  if (gamma <= fastest_daily_recovery && w->most > 0 &&
      (w->most <= usual_daily_waning ||
       (w->id == OPTION_RATES && gamma < w->most)))
    return sirs_text("%s makes an infection last %.3g years, beside %s",
                     sirs_call_text_of(call, OPTION_GAMMA, gamma), 1 / gamma,
                     sirs_call_text_of(call, w->id, w->most));
  if (w->id == OPTION_RATES)
    return NULL;
  const bool may_be_durations =
      w->is_typed ||
      (w->is_named && w->least > gamma && w->most <= longest_duration);
  return find_below(call, OPTION_GAMMA, OPTION_OMEGA, 0,
                    may_be_durations ? INFINITY : fastest_daily_recovery);
}

static const char *odd_transmission(const sirs_call *call) {
  const double beta = call->value[OPTION_BETA].most;
  const double R0 = call->value[OPTION_R0].most;
  if (!call->is_named[OPTION_BETA] || R0 >= least_meant_R0 ||
      R0 * DAYS_PER_YEAR <= 1)
    return NULL;
  return sirs_text("%s makes R0 only %.2g",
                   sirs_call_text_of(call, OPTION_BETA, beta), R0);
}

static const char *odd_life(const sirs_call *call) {
  const sirs_value *mu = &call->value[OPTION_MU];
  if (!call->is_named[OPTION_MU] || mu->least > mu->most ||
      mu->least < 1 / (longest_life * DAYS_PER_YEAR) ||
      mu->most > 1 / (shortest_life * DAYS_PER_YEAR))
    return NULL;
  return sirs_text("%s makes a life last %.0f years",
                   sirs_call_text_of(call, OPTION_MU, mu->most), 1 / mu->most);
}

void sirs_check_units(const sirs_call *call) {
  const waning_rates waning = waning_of(call);
  const char *odd = odd_immunity(call, &waning);
  if (odd == NULL)
    odd = odd_protection(call);
  if (odd == NULL)
    odd = odd_recovery(call, &waning);
  if (odd == NULL)
    odd = odd_transmission(call);
  if (odd == NULL)
    odd = odd_life(call);
  if (odd != NULL)
    sirs_warn(call->caller, "sirs:units",
              "%s; rates are per year, so multiply a rate per day by 365.25",
              odd);
}
