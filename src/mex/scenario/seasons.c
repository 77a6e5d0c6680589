#include "mex/scenario/seasons.h"

#include "mex/parse/date.h"
#include "mex/scenario/build.h"
#include "mex/scenario/cases.h"

#include <gsl/gsl_statistics_double.h>

const sirs_option_id sirs_match_options[SIRS_MATCH_N] = {
    OPTION_R0, OPTION_SEASONALITY, OPTION_PEAK_DATE, OPTION_IMPORTS};

static void check_infections(const sirs_call *call) {
  const sirs_value *infections = &call->value[OPTION_INFECTIONS];
  const bool holds_R0 =
      sirs_call_has(call, OPTION_R0) || sirs_call_has(call, OPTION_BETA);
  if (!holds_R0 && infections->array == NULL)
    SIRS_REFUSE(call,
                "cases alone do not show how many are infected, since most "
                "infections go unreported; name \"infections\", per person per "
                "year as serology gives it, such as 0.5 or [0.3 0.6], or hold "
                "\"R0\" by naming it");
  if (holds_R0 && infections->array != NULL)
    SIRS_REFUSE(call, "R0 and infections cannot both be named, since each "
                      "follows from the other; drop one");
  if (infections->array != NULL &&
      (infections->count == 0 || infections->count > 2 ||
       infections->data[0] > infections->data[infections->count - 1]))
    SIRS_REFUSE(call,
                "infections must be one number, or a 95%% range with its lower "
                "end first, such as [0.3 0.6]");
}

static void unset_unless_held(sirs_call *call, sirs_option_id id,
                              bool has_model) {
  if ((has_model && !call->is_named[id]) || call->value[id].count == 0)
    sirs_call_set(call, id, NULL);
}

void sirs_seasons_parse(sirs_call *call) {
  /* A call without data gets that error, and not one about its options. */
  sirs_read_case_series(call);
  sirs_parse(call, 1);
  /* An R0 that comes first, in place of a model, is as good as named. */
  const bool has_model = call->n_inputs > 1 && mxIsStruct(call->inputs[1]);
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    unset_unless_held(call, sirs_match_options[j], has_model);
  unset_unless_held(call, OPTION_BETA, has_model);
  check_infections(call);
  sirs_call_whole(call, OPTION_DRAWS);
  sirs_call_whole(call, OPTION_SEED);
  if (call->value[OPTION_SEVERITY].most == 0 ||
      (sirs_call_has(call, OPTION_OBSERVED) &&
       call->value[OPTION_OBSERVED].most == 0))
    SIRS_REFUSE(call,
                "the fit matches the model's severe cases to the data, so "
                "severity or observed must be above 0 in some group");
}

const char *sirs_season_text(const sirs_seasons *seasons, size_t s) {
  return sirs_text("%s %d", sirs_date_text(seasons->start, 1),
                   seasons->season[s].year);
}

static bool is_skipped(const sirs_call *call, int year) {
  const sirs_value *skip = &call->value[OPTION_SKIP];
  for (size_t i = 0; skip->array != NULL && i < skip->count; i++)
    if (skip->data[i] == year)
      return true;
  return false;
}

static void check_skip(const sirs_call *call, const sirs_seasons *seasons) {
  const sirs_value *skip = &call->value[OPTION_SKIP];
  for (size_t i = 0; skip->array != NULL && seasons->n > 0 && i < skip->count;
       i++) {
    size_t s = 0;
    while (s < seasons->n && seasons->season[s].year != skip->data[i])
      s++;
    if (s < seasons->n)
      continue;
    sirs_warn(
        call->caller, "sirs:no-effect",
        "skip lists %g, in which no whole season starts; the first starts "
        "on %s, and the last on %s",
        skip->data[i], sirs_season_text(seasons, 0),
        sirs_season_text(seasons, seasons->n - 1));
    return;
  }
}

size_t sirs_build_seasons(const sirs_call *call, sirs_seasons *seasons) {
  const sirs_case_series series = sirs_read_case_series(call);
  if (sirs_seasons_cut(&series, seasons) != SIRS_OK)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE, "out of memory");
  check_skip(call, seasons);

  const size_t n_whole = seasons->n;
  sirs_season *empty = mxCalloc(n_whole + 1, sizeof *empty);
  size_t n_empty = 0;
  seasons->n = 0;
  for (size_t s = 0; s < n_whole; s++) {
    const sirs_season season = seasons->season[s];
    if (!is_skipped(call, season.year))
      *(season.cases > 0 ? &seasons->season[seasons->n++] : &empty[n_empty++]) =
          season;
  }
  for (size_t s = 0; s < n_empty; s++)
    seasons->season[seasons->n + s] = empty[s];

  if (seasons->n < 2)
    SIRS_REFUSE(
        call,
        "the fit needs two whole seasons with cases, and the data have %zu%s; "
        "a season runs for a year from the trough, here on %s, and is whole if "
        "counts cover %.0f%% of its days; give a longer series, from a source "
        "that reports all year round",
        seasons->n,
        seasons->n + n_empty < n_whole ? " besides those to skip" : "",
        sirs_date_text(seasons->start, 1), 100 * (1 - SIRS_MOST_LACKING));
  return n_empty;
}

sirs_call sirs_call_of_medians(const sirs_call *call) {
  sirs_call medians = *call;
  for (sirs_option_id id = 0; id < N_OPTIONS; id++) {
    const sirs_value *value = &call->value[id];
    if (!sirs_call_sweeps(call, id))
      continue;
    double *known = mxCalloc(value->count + 1, sizeof *known);
    size_t n = 0;
    for (size_t i = 0; i < value->count; i++)
      if (!isnan(value->data[i]))
        known[n++] = value->data[i];
    /* Dates on both sides of New Year are neighbours. */
    for (size_t i = 1; id == OPTION_PEAK_DATE && i < n; i++)
      known[i] = known[0] + remainder(known[i] - known[0], 1);
    if (n == 0)
      SIRS_REFUSE(call, "%s must hold a number, not %s", sirs_options[id].name,
                  value->count > 0 ? "only NaN" : "be empty");
    sirs_call_set(&medians, id,
                  mxCreateDoubleScalar(gsl_stats_median(known, 1, n)));
  }
  return medians;
}

sirs_match_goal sirs_build_goal(const sirs_request *request,
                                const sirs_seasons *seasons) {
  const sirs_call *call = request->call;
  const sirs_value *infections = &call->value[OPTION_INFECTIONS];
  const double delay =
      sirs_call_number(call, OPTION_DELAY_DAYS) / SIRS_DAYS_A_YEAR;
  sirs_match_goal goal = {
      .scenario = sirs_build_scenario(request),
      .infections = sqrt(infections->least * infections->most),
      .profile = sirs_seasons_mean(seasons, NULL),
      .bins = {seasons->n_bins, .start = seasons->start - delay}};
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    goal.is_held[j] = sirs_call_has(call, sirs_match_options[j]);
  return goal;
}
