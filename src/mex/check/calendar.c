#include "mex/check/calendar.h"

#include "mex/check/groups.h"
#include "mex/check/names.h"
#include "mex/parse/date.h"

#include <gsl/gsl_sort_double.h>
#include <string.h>

enum { MOST_DATES = 1000 };

/* For numbers that would be months, or days. */
static const char *hint(double date) {
  const char *advice = sirs_yearly_date_advice(date);
  if (advice != NULL)
    return sirs_text("; %s", advice);
  return date >= 1 && date <= 365
             ? "; dates are in years, so give a day as text, such as \"1 Oct\""
             : "";
}

static sirs_dates read_dates(const sirs_call *call, const char *name,
                             const mxArray *array, double every) {
  const sirs_option any = {.name = name,
                           .type = TYPE_ARRAY,
                           .accepted = "dates",
                           .low = -INFINITY,
                           .high = INFINITY,
                           .extras = ALSO_DATE};
  if (array == NULL ||
      (mxIsEmpty(array) && (mxIsCell(array) || mxIsNumeric(array))))
    return (sirs_dates){0, NULL};
  if (!mxIsChar(array) && mxGetNumberOfElements(array) > MOST_DATES)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "%s has %zu dates, and the limit is 1000; for a constant "
              "flow of "
              "doses, give a \"rollout\" as long as \"every\"",
              name, (size_t)mxGetNumberOfElements(array));
  const sirs_value given = sirs_value_read(call->caller, &any, array);
  if (!sirs_is_vector(given.array))
    SIRS_REFUSE(call, "%s must be a vector of dates, not %s", name,
                sirs_describe(array));
  for (size_t n = 0; n < given.count; n++)
    if (!(given.data[n] >= 0 && given.data[n] < every))
      SIRS_REFUSE(
          call, "%s must be dates from 0 to just under every = %g, but %s%s",
          name, every, sirs_value_text(&any, &given, n), hint(given.data[n]));
  double *date = mxCalloc(given.count, sizeof *date);
  memcpy(date, given.data, given.count * sizeof *date);
  gsl_sort(date, 1, given.count);
  return (sirs_dates){given.count, date};
}

/* A flat cell of text is dates for all. */
static bool is_by_group(const mxArray *array) {
  for (size_t n = 0; mxIsCell(array) && n < mxGetNumberOfElements(array); n++) {
    const mxArray *entry = mxGetCell(array, (mwIndex)n);
    if (entry == NULL || !mxIsChar(entry))
      return true;
  }
  return false;
}

/* A repeat in the dates for all is most likely a date for each group. */
static void check_repeats(const sirs_call *call, const char *name,
                          sirs_dates dates, size_t n_groups, double every) {
  for (size_t c = 1; c < dates.n; c++)
    if (dates.date[c] == dates.date[c - 1]) {
      const char *date = sirs_date_text(dates.date[c], every);
      sirs_warn(call->caller, "sirs:sweep-or-groups",
                "%s repeats %s, and a flat list is dates for all, so "
                "everyone is dosed more than once on that day; give it once%s",
                name, date,
                n_groups > 1
                    ? sirs_text(", or give each group its own dates in a "
                                "nested cell, as in {{\"%s\"}, {\"%s\"}%s}",
                                date, date, n_groups > 2 ? ", ..." : "")
                    : "");
      return;
    }
}

static const sirs_dates *read_campaigns(const sirs_call *call,
                                        sirs_option_id id, size_t n_groups,
                                        double every) {
  const mxArray *array = call->value[id].array;
  const char *name = sirs_options[id].name;
  sirs_dates *dates = mxCalloc(n_groups, sizeof *dates);
  const bool has_entries = is_by_group(array);
  if (has_entries &&
      (mxGetNumberOfElements(array) != n_groups || !sirs_is_vector(array)))
    SIRS_REFUSE(call,
                "%s must be a vector of dates, a cell of text alone, or "
                "a cell with one entry a group (the model has %zu), not %s",
                name, n_groups, sirs_describe(array));
  for (size_t g = 0; g < n_groups; g++)
    dates[g] = has_entries
                   ? read_dates(call, name, mxGetCell(array, (mwIndex)g), every)
               : g == 0 ? read_dates(call, name, array, every)
                        : dates[0];
  if (!has_entries && (n_groups > 1 || mxIsCell(array)) &&
      call->is_named[id == OPTION_CAMPAIGNS ? id : OPTION_CURRENT])
    check_repeats(call, name, dates[0], n_groups, every);
  return dates;
}

static sirs_calendar read_calendar(const sirs_call *call, sirs_programme_id id,
                                   size_t n_groups) {
  const sirs_option_id every = sirs_programme_option(id, FIELD_EVERY),
                       rollout = sirs_programme_option(id, FIELD_ROLLOUT),
                       campaigns = sirs_programme_option(id, FIELD_CAMPAIGNS);
  sirs_calendar calendar = {sirs_call_number(call, every),
                            sirs_call_number(call, rollout), NULL};
  if (calendar.rollout > calendar.every)
    SIRS_REFUSE(call,
                "%s must be at most every = %g, in years, but rollout = %g",
                sirs_options[rollout].name, calendar.every, calendar.rollout);
  if (call->value[OPTION_SEASONALITY].most > 0 &&
      calendar.every != floor(calendar.every))
    SIRS_REFUSE(
        call,
        "with seasons, %s must be a whole number of years, but every = %g; "
        "list all of a year's dates in campaigns",
        sirs_options[every].name, calendar.every);
  if (sirs_call_has(call, campaigns))
    calendar.of_group =
        read_campaigns(call, campaigns, n_groups, calendar.every);
  return calendar;
}

sirs_calendar sirs_check_calendar(const sirs_call *call, size_t n_groups,
                                  bool is_search) {
  if (is_search || sirs_call_has(call, OPTION_CAMPAIGNS))
    return read_calendar(call, SIRS_PLAN, n_groups);
  for (sirs_option_id id = OPTION_EVERY; id <= OPTION_ROLLOUT; id++)
    if (sirs_call_has(call, id) && !sirs_call_has(call, OPTION_PLANS))
      sirs_warn(call->caller, "sirs:no-effect",
                "%s has no effect without \"campaigns\"",
                sirs_options[id].name);
  return (sirs_calendar){sirs_call_number(call, OPTION_EVERY),
                         sirs_call_number(call, OPTION_ROLLOUT), NULL};
}

sirs_programme sirs_check_current(const sirs_call *call, size_t n_groups) {
  if (!sirs_call_has(call, OPTION_CURRENT))
    return (sirs_programme){0};
  const sirs_calendar calendar = read_calendar(call, SIRS_CURRENT, n_groups);
  return (sirs_programme){
      calendar, sirs_values_by_group(call, OPTION_CURRENT_UPTAKE, n_groups)};
}

void sirs_default_to_current(sirs_call *call, sirs_purpose purpose) {
  if (!sirs_call_has(call, OPTION_CURRENT))
    return;
  /* A stored uptake gives way to that of a programme which is named now. */
  if (!sirs_call_has(call, OPTION_UPTAKE) ||
      (call->is_named[OPTION_CURRENT] && !call->is_named[OPTION_UPTAKE]))
    sirs_call_set(call, OPTION_UPTAKE,
                  call->value[OPTION_CURRENT_UPTAKE].array);
  if (purpose != SIRS_FOR_DYNAMICS && purpose != SIRS_FOR_SEARCH)
    return;
  for (sirs_programme_field field =
           purpose == SIRS_FOR_SEARCH ? FIELD_EVERY : FIELD_CAMPAIGNS;
       field <= FIELD_ROLLOUT; field++)
    if (!sirs_call_has(call, sirs_programme_option(SIRS_PLAN, field)))
      sirs_call_set(
          call, sirs_programme_option(SIRS_PLAN, field),
          call->value[sirs_programme_option(SIRS_CURRENT, field)].array);
}

void sirs_check_reach(const sirs_call *call, const sirs_calendar *plan,
                      const sirs_programme *current,
                      const sirs_groups *groups) {
  const bool names_dates = call->is_named[OPTION_CAMPAIGNS];
  if (current->uptake == NULL || plan->of_group == NULL ||
      !sirs_call_has(call, OPTION_CONTACTS) ||
      sirs_call_has(call, OPTION_PLANS) ||
      (names_dates && (call->is_named[OPTION_UPTAKE] ||
                       !is_by_group(call->value[OPTION_CAMPAIGNS].array))))
    return;
  for (size_t g = 0; g < groups->n; g++) {
    const sirs_dates *dates = &plan->of_group[g];
    if (names_dates
            ? dates->n > 0 && groups->uptake[g] == 0 &&
                  !sirs_dates_agree(dates, &current->calendar.of_group[g])
            : dates->n == 0 && groups->uptake[g] > current->uptake[g]) {
      sirs_warn(call->caller, "sirs:no-effect",
                "%s gets no doses, since the plan %s; name \"%s\" too",
                sirs_group_text(call, g),
                names_dates ? "gives it dates but keeps its uptake of 0"
                            : "gives it an uptake but keeps current's "
                              "campaigns, which have no date for it",
                names_dates ? "uptake" : "campaigns");
      return;
    }
  }
}
