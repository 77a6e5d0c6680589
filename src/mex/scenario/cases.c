#include "mex/scenario/cases.h"

/* The years 1000 and 3000.  A spreadsheet's day numbers are far below both. */
static const double first_datenum = 365244, last_datenum = 1095728;

/* Longer periods hide the shape of a wave. */
static const double longest_period = 31;

static const char what_data_are[] =
    "a struct with the fields dates and cases, as sirs_read_cases gives it";

static sirs_value read_field(const sirs_call *call, const sirs_option *field) {
  const mxArray *array = mxGetField(call->inputs[0], 0, field->name);
  if (sirs_is_unset(array))
    SIRS_REFUSE(call, "the data have no %s; give first %s", field->name,
                what_data_are);
  return sirs_value_read(call->caller, field, array);
}

static void check_periods(const sirs_call *call, const sirs_case_series *s) {
  for (size_t i = 0; i < s->n; i++)
    if (s->first[i] != floor(s->first[i]) || s->last[i] != floor(s->last[i]) ||
        s->last[i] < s->first[i] || (i > 0 && s->first[i] <= s->last[i - 1]))
      SIRS_REFUSE(call,
                  "dates must be whole days, in order, and no day may lie in "
                  "two periods, but row %zu is [%s %s]",
                  i + 1, sirs_number_text(s->first[i]),
                  sirs_number_text(s->last[i]));
  if (sirs_usual_period(s) > longest_period)
    SIRS_REFUSE(call, "most periods are longer than a month, which hides the "
                      "shape of a season; give daily, weekly or monthly cases");
}

sirs_case_series sirs_read_case_series(const sirs_call *call) {
  const sirs_option dates_field = {"dates",
                                   0,
                                   TYPE_ARRAY,
                                   "datenums, such as datenum (2020, 1, 31)",
                                   first_datenum,
                                   .high = last_datenum},
                    cases_field = {
                        "cases",
                        0,
                        TYPE_ARRAY,
                        "at least 0, or NaN where a count is missing or is a "
                        "correction",
                        0,
                        SIRS_HUGE,
                        .extras = ALSO_NAN};
  if (call->n_inputs == 0 || !mxIsStruct(call->inputs[0]) ||
      mxGetNumberOfElements(call->inputs[0]) != 1 ||
      mxGetField(call->inputs[0], 0, "omega") != NULL)
    SIRS_REFUSE(call, "give the data first: %s", what_data_are);
  const sirs_value dates = read_field(call, &dates_field),
                   cases = read_field(call, &cases_field);
  const size_t n = cases.count;
  if (!sirs_is_vector(cases.array) || mxGetM(dates.array) != n ||
      dates.count != 2 * n)
    SIRS_REFUSE(call,
                "dates must have a row with the first and last day for each of "
                "a vector of cases, but they are %s and %s; for weeks that end "
                "on the days d, give [d(:) - 6, d(:)]",
                sirs_size_text(dates.array), sirs_size_text(cases.array));
  if (!(cases.most > 0))
    SIRS_REFUSE(call, "the data hold no cases at all; the fit needs two "
                      "seasons or more in which the disease was seen");
  const sirs_case_series series = {n, dates.data, dates.data + n, cases.data};
  check_periods(call, &series);
  return series;
}
