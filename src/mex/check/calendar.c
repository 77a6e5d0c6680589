#include "mex/check/calendar.h"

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

static sirs_dates read_dates(const sirs_call *call, const mxArray *array,
                             double every) {
  static const sirs_option any = {.name = "campaigns",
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
              "campaigns has %zu dates, and the limit is 1000; for a constant "
              "flow of "
              "doses, give a \"rollout\" as long as \"every\"",
              (size_t)mxGetNumberOfElements(array));
  const sirs_value given = sirs_value_read(call->caller, &any, array);
  if (!sirs_is_vector(given.array))
    SIRS_REFUSE(call, "campaigns must be a vector of dates, not %s",
                sirs_describe(array));
  for (size_t n = 0; n < given.count; n++)
    if (!(given.data[n] >= 0 && given.data[n] < every))
      SIRS_REFUSE(
          call,
          "campaigns must be dates from 0 to just under every = %g, but %s%s",
          every, sirs_value_text(&any, &given, n), hint(given.data[n]));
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
static void check_repeats(const sirs_call *call, sirs_dates dates,
                          size_t n_groups, double every) {
  for (size_t c = 1; c < dates.n; c++)
    if (dates.date[c] == dates.date[c - 1]) {
      const char *date = sirs_date_text(dates.date[c], every);
      sirs_warn(call->caller, "sirs:sweep-or-groups",
                "campaigns repeats %s, and a flat list is dates for all, so "
                "everyone is dosed more than once on that day; give it once%s",
                date,
                n_groups > 1
                    ? sirs_text(", or give each group its own dates in a "
                                "nested cell, as in {{\"%s\"}, {\"%s\"}%s}",
                                date, date, n_groups > 2 ? ", ..." : "")
                    : "");
      return;
    }
}

static const sirs_dates *read_campaigns(const sirs_call *call, size_t n_groups,
                                        double every) {
  const mxArray *array = call->value[OPTION_CAMPAIGNS].array;
  sirs_dates *dates = mxCalloc(n_groups, sizeof *dates);
  const bool has_entries = is_by_group(array);
  if (has_entries &&
      (mxGetNumberOfElements(array) != n_groups || !sirs_is_vector(array)))
    SIRS_REFUSE(call,
                "campaigns must be a vector of dates, a cell of text alone, or "
                "a cell with one entry a group (the model has %zu), not %s",
                n_groups, sirs_describe(array));
  for (size_t g = 0; g < n_groups; g++)
    dates[g] = has_entries
                   ? read_dates(call, mxGetCell(array, (mwIndex)g), every)
               : g == 0 ? read_dates(call, array, every)
                        : dates[0];
  if (!has_entries && (n_groups > 1 || mxIsCell(array)))
    check_repeats(call, dates[0], n_groups, every);
  return dates;
}

sirs_calendar sirs_check_calendar(const sirs_call *call, size_t n_groups,
                                  bool is_search) {
  sirs_calendar calendar = {.every = sirs_call_number(call, OPTION_EVERY),
                            .rollout = sirs_call_number(call, OPTION_ROLLOUT)};
  if (!is_search && !sirs_call_has(call, OPTION_CAMPAIGNS)) {
    for (sirs_option_id id = OPTION_EVERY; id <= OPTION_ROLLOUT; id++)
      if (sirs_call_has(call, id))
        sirs_warn(call->caller, "sirs:no-effect",
                  "%s has no effect without \"campaigns\"",
                  sirs_options[id].name);
    return calendar;
  }
  if (calendar.rollout > calendar.every)
    SIRS_REFUSE(
        call, "rollout must be at most every = %g, in years, but rollout = %g",
        calendar.every, calendar.rollout);
  if (call->value[OPTION_SEASONALITY].most > 0 &&
      calendar.every != floor(calendar.every))
    SIRS_REFUSE(
        call,
        "with seasons, every must be a whole number of years, but every = %g; "
        "list all of a year's dates in campaigns",
        calendar.every);
  if (!is_search)
    calendar.of_group = read_campaigns(call, n_groups, calendar.every);
  return calendar;
}
