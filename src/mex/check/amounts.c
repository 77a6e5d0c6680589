#include "mex/check/amounts.h"

#include "mex/parse/date.h"

/* Per person per year.  Past these, a life is shorter than a year, and imports
   alone infect everyone yearly. */
static const double most_mu = 1, most_imports = 1;

/* Doses per person per year.  By the clock, a supply near the limit of a
   vaccine's reach is rightly large, so this is two a week.  Campaigns give a
   few a year, so this is one a month. */
static const double most_supply = 100, most_campaign_supply = 12;

/* Ten doses for everyone alive.  A larger number stands for infinity. */
static const double most_count = 1e11;

/* More births per 1,000 than any country has, so mu must be a lifespan. */
static const double most_births = 50;

/* Longer than anyone lives, so mu must be a count of births. */
static const double most_lifespan = 125;

/* From 2 to this, a date could be a month or a day of the year. */
static const double last_day_of_year = 366;

/* The first value over the limit, if all are that are positive and finite; else
   NaN.  A sweep from ordinary values upwards is meant. */
static double first_if_all_over(const sirs_value *value, double limit) {
  double first = NAN;
  for (size_t n = 0; value->most > limit && n < value->count; n++) {
    const double x = value->data[n];
    if (x > 0 && x <= limit)
      return NAN;
    if (x > limit && x < most_count && isnan(first))
      first = x;
  }
  return first;
}

static double total_population(const sirs_call *call) {
  const sirs_value *population = &call->value[OPTION_POPULATION];
  double total = 0;
  for (size_t g = 0; population->array != NULL && g < population->count; g++)
    total += population->data[g];
  return total;
}

static void warn_of_count(const sirs_call *call, sirs_option_id id,
                          double count, const char *counted) {
  const double people = total_population(call);
  sirs_warn(call->caller, "sirs:units",
            "%s looks like a count of %s, but it is per person per year; "
            "divide a year's count by the population%s",
            sirs_call_text_of(call, id, count), counted,
            people > count ? sirs_text(", which gives %.3g", count / people)
                           : "");
}

static void check_count(const sirs_call *call, sirs_option_id id, double limit,
                        const char *counted) {
  const double count = first_if_all_over(&call->value[id], limit);
  if (call->is_named[id] && !isnan(count))
    warn_of_count(call, id, count, counted);
}

bool sirs_mu_is_a_count(const sirs_call *call) {
  return !isnan(first_if_all_over(&call->value[OPTION_MU], most_mu));
}

static void check_mu(const sirs_call *call) {
  const double mu = first_if_all_over(&call->value[OPTION_MU], most_mu);
  if (!call->is_named[OPTION_MU] || isnan(mu))
    return;
  if (mu > most_lifespan) {
    warn_of_count(call, OPTION_MU, mu, "births");
    return;
  }
  sirs_warn(
      call->caller, "sirs:units",
      "%s makes a life last under a year; mu is births per person per "
      "year, so for %sa lifespan of %g years give 1/%g",
      sirs_call_text_of(call, OPTION_MU, mu),
      mu <= most_births
          ? sirs_text("%g births per 1,000 give %g, and for ", mu, mu / 1000)
          : "",
      mu, mu);
}

static void warn_of_day_number(const sirs_call *call, sirs_option_id id,
                               double x, const char *advice) {
  if (advice != NULL)
    sirs_warn(call->caller, "sirs:units", "%s is in years, but %s",
              sirs_call_text_of(call, id, x), advice);
}

static void check_switch(const sirs_call *call, sirs_option_id id,
                         double first_time) {
  const double t = sirs_call_number(call, id);
  if (!call->value[id].is_date_text) {
    warn_of_day_number(call, id, t, sirs_time_advice(t, first_time));
    return;
  }
  const char *advice = sirs_calendar_year_advice(t, first_time);
  if (advice != NULL)
    sirs_warn(call->caller, "sirs:units", "%s %s",
              sirs_call_text_of(call, id, t), advice);
}

static void check_dates(const sirs_call *call) {
  const double peak = call->value[OPTION_PEAK_DATE].most;
  if (call->is_named[OPTION_PEAK_DATE])
    warn_of_day_number(call, OPTION_PEAK_DATE, peak,
                       sirs_yearly_date_advice(peak));
  /* A list is judged by its first time, since the last may be large because the
     run is long. */
  const double first = call->value[OPTION_TIMES].least;
  warn_of_day_number(call, OPTION_TIMES, first,
                     sirs_times_advice(first, first, "times"));
  const double first_change = sirs_call_number(call, OPTION_FORCING);
  warn_of_day_number(call, OPTION_FORCING, first_change,
                     sirs_times_advice(first_change, first, "forcing(:,1)"));
  check_switch(call, OPTION_START, first);
  check_switch(call, OPTION_STOP, first);
}

static void check_month_or_day(const sirs_call *call) {
  const sirs_value *peak = &call->value[OPTION_PEAK_DATE];
  if (!call->is_named[OPTION_PEAK_DATE] ||
      !(peak->most >= 2 && peak->most <= last_day_of_year))
    return;
  sirs_warn(call->caller, "sirs:units",
            "%s is in years from 1 January; for a day, give text such as "
            "\"1 Oct\"",
            sirs_call_text_of(call, OPTION_PEAK_DATE, peak->most));
}

void sirs_check_amounts(const sirs_call *call, bool is_search) {
  const double campaigns_a_year = sirs_call_number(call, OPTION_COUNT) /
                                  sirs_call_number(call, OPTION_EVERY);
  check_count(call, OPTION_SUPPLY,
              is_search ? fmax(most_campaign_supply, campaigns_a_year)
                        : most_supply,
              "doses");
  check_count(call, OPTION_IMPORTS, most_imports, "cases");
  check_mu(call);
  check_month_or_day(call);
  check_dates(call);
}
