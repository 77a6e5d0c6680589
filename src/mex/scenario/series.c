#include "mex/scenario/series.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* In the order of the words of "unit". */
static const double units_per_year[] = {365.25, 365.25 / 7, 12, 1};

/* Within these, any omega that the fit can reach is one that a model takes. */
static const double least_time = 1e-25, most_time = 1e25;

/* As a fraction.  A narrower ci would drown the other rows in rounding. */
static const double least_width = 1e-6;

/* A few roundings, in single precision. */
static const double rounding = 4 * FLT_EPSILON;

/* Noise can lift a fraction, or its upper limit, over 1 but not to this. */
static const double least_percent = 2;

/* A 95% interval is this many standard errors wide. */
static const double errors_per_width = 2 * 1.959963984540054;

static bool starts_with_table(const sirs_call *call) {
  return call->n_inputs > 0 && mxIsStruct(call->inputs[0]);
}

static const mxArray *table_field(const sirs_call *call, const char *name) {
  const mxArray *field = mxGetField(call->inputs[0], 0, name);
  return sirs_is_unset(field) ? NULL : field;
}

/* Other fields could say something that would be ignored, as fit.data's do. */
static void check_table(const sirs_call *call) {
  const mxArray *table = call->inputs[0];
  int n_known = 0;
  static const char *const names[] = {"t", "protection", "ci", "unit", "notes"};
  for (size_t n = 0; n < sizeof names / sizeof *names; n++)
    n_known += mxGetFieldNumber(table, names[n]) >= 0;
  if (mxGetNumberOfElements(table) != 1 ||
      n_known != mxGetNumberOfFields(table) || table_field(call, "t") == NULL ||
      table_field(call, "protection") == NULL ||
      table_field(call, "unit") == NULL)
    SIRS_REFUSE(call, "data must be one struct as sirs_read_effectiveness "
                      "returns it, with t, protection and unit, and no other "
                      "fields but ci and notes; a model comes after the data");
}

static void take_table_options(sirs_call *call) {
  if (call->is_named[OPTION_CI])
    SIRS_REFUSE(call, "the data have their own ci; change data.ci instead");
  const size_t named_unit = call->value[OPTION_UNIT].word;
  sirs_call_set(call, OPTION_UNIT, table_field(call, "unit"));
  sirs_call_set(call, OPTION_CI, table_field(call, "ci"));
  if (call->is_named[OPTION_UNIT] &&
      named_unit != call->value[OPTION_UNIT].word)
    SIRS_REFUSE(call,
                "the data are in %s; to convert them, give \"unit\" to "
                "sirs_read_effectiveness",
                sirs_call_word(call, OPTION_UNIT));
}

void sirs_series_parse(sirs_call *call) {
  const bool is_table = starts_with_table(call);
  if (is_table)
    check_table(call);
  else if (call->n_inputs < 2)
    SIRS_REFUSE(call,
                "give the times and the protection first, as in "
                "sirs_fit_waning (t, protection, \"unit\", \"weeks\"), or "
                "the result of sirs_read_effectiveness");
  sirs_parse(call, is_table ? 1 : 2);
  if (is_table)
    take_table_options(call);
}

static sirs_value read_numbers(const sirs_call *call, size_t input,
                               const char *name) {
  const sirs_option any = {.name = name,
                           .type = TYPE_ARRAY,
                           .low = -INFINITY,
                           .high = INFINITY,
                           .extras = ALSO_NAN};
  return sirs_value_read(call->caller, &any,
                         starts_with_table(call) ? table_field(call, name)
                                                 : call->inputs[input]);
}

static bool is_pairs(const mxArray *array, size_t n) {
  return mxGetNumberOfDimensions(array) == 2 && mxGetM(array) == n &&
         mxGetN(array) == 2;
}

/* The length of protection tells two points from one bin. */
static void read_columns(const sirs_call *call, sirs_series *series) {
  const sirs_value t = read_numbers(call, 0, "t");
  const sirs_value protection = read_numbers(call, 1, "protection");
  const size_t n = protection.count;
  if (n == 0 || !sirs_is_vector(protection.array))
    SIRS_REFUSE(call, "protection must be a vector of estimates, not %s",
                sirs_describe(protection.array));
  if (!is_pairs(t.array, n) && !(sirs_is_vector(t.array) && t.count == n))
    SIRS_REFUSE(call,
                "t must be a vector of %zu times or %zux2 bins [from to], one "
                "for each protection, not %s",
                n, n, sirs_size_text(t.array));
  series->n_given = n;
  series->protection = protection.data;
  series->from = t.data;
  series->to = t.data + (t.count - n);

  const sirs_value *ci = &call->value[OPTION_CI];
  if (ci->array == NULL)
    return;
  if (!is_pairs(ci->array, n))
    SIRS_REFUSE(call,
                "ci must be %zux2, with [lower upper] for each protection, "
                "not %s",
                n, sirs_size_text(ci->array));
  bool has_limit = false;
  for (size_t i = 0; i < 2 * n; i++)
    has_limit = has_limit || !isnan(ci->data[i]);
  if (series->is_table && !has_limit)
    return;
  series->lower = ci->data;
  series->upper = ci->data + n;
}

/* One limit is enough for a row of a table. */
static bool lacks_limits(const sirs_series *s, size_t i) {
  const int n_missing = (isnan(s->lower[i]) != 0) + (isnan(s->upper[i]) != 0);
  return n_missing > (s->is_table ? 1 : 0);
}

static bool has_nan(const sirs_series *s, size_t i) {
  return isnan(s->from[i]) || isnan(s->to[i]) || isnan(s->protection[i]) ||
         (s->lower != NULL && lacks_limits(s, i));
}

static const char *pair_text(double first, double second) {
  return sirs_text("[%s %s]", sirs_number_text(first),
                   sirs_number_text(second));
}

/* The kept row that is highest in this column. */
static size_t top_row(const sirs_series *s, const double *column) {
  size_t top = s->origin[0];
  for (size_t row = 1; row < s->n_kept; row++)
    if (column[s->origin[row]] > column[top])
      top = s->origin[row];
  return top;
}

/* Tells fractions from percent.  A table is in percent, but one that the reader
   did not make may hold fractions by mistake. */
static void read_full(const sirs_call *call, sirs_series *s) {
  const size_t top = top_row(s, s->protection);
  const double most = s->n_kept > 0 ? s->protection[top] : 0;
  s->full = s->is_table || most > 1 + rounding ? 100 : 1;
  if (s->is_table && s->n_kept > 0 && most < least_percent &&
      mxGetFieldNumber(call->inputs[0], "notes") < 0)
    SIRS_REFUSE(call,
                "data.protection must be in percent, but tops out at %s; "
                "give fractions as arrays, or multiply them by 100",
                sirs_number_text(most));
  if (!s->is_table && s->full > 1 && most < least_percent)
    SIRS_REFUSE(call,
                "protection tops out at protection(%zu) = %s, which could be "
                "a fraction or percent; if these are fractions, lower those "
                "over 1 to 1, and if percent, divide them and any ci by 100",
                top + 1, sirs_number_text(most));
  double *protection = mxCalloc(s->n_given, sizeof *protection);
  for (size_t i = 0; i < s->n_given; i++) {
    const double x = s->protection[i];
    protection[i] = x > s->full && x <= s->full * (1 + rounding) ? s->full : x;
  }
  s->protection = protection;
}

static void check_time(const sirs_call *call, size_t i, double t) {
  if (t != 0 && !(t >= least_time && t <= most_time))
    SIRS_REFUSE(call,
                "t must be the time since the dose, 0 or from 1e-25 to 1e25, "
                "but row %zu has %s",
                i + 1, sirs_number_text(t));
}

static void check_bin(const sirs_call *call, const sirs_series *s, size_t i) {
  const double from = s->from[i], to = s->to[i];
  check_time(call, i, from);
  if (to == INFINITY)
    SIRS_REFUSE(call,
                "row %zu of t, %s, is an open-ended bin; close it at the end "
                "of follow-up, or drop it",
                i + 1, pair_text(from, to));
  if (to < from)
    SIRS_REFUSE(call, "row %zu of t, %s, ends before it starts; %s", i + 1,
                pair_text(from, to),
                to == 0 ? "if the bin is open-ended, close it or drop it"
                        : "a bin is [from to]");
  check_time(call, i, to);
}

/* The time since the onset.  One that misses it only by rounding is at it. */
static double age_at(const sirs_series *s, double t) {
  const double age = t - s->onset;
  return fabs(age) <= 4 * DBL_EPSILON * s->onset ? 0 : age;
}

/* A bin that ends at the onset is before it, and a point at it is not. */
static bool is_before_onset(const sirs_series *s, size_t i) {
  return age_at(s, s->from[i]) < 0 && age_at(s, s->to[i]) <= 0;
}

static void check_below_full(const sirs_call *call, const sirs_series *s,
                             const char *what, const double *column, size_t i) {
  if (s->scale == SIRS_SCALE_LOG && column[i] >= s->full)
    SIRS_REFUSE(call,
                "the log scale needs %s below %g, since it takes "
                "log (1 - protection), but row %zu has %s; give more digits, "
                "drop the row, or use \"scale\", \"linear\"",
                what, s->full, i + 1, sirs_number_text(column[i]));
}

/* The limit as far from the estimate as this one, on the fit's scale. */
static double mirror(const sirs_call *call, const sirs_series *s, size_t i) {
  const bool has_lower = !isnan(s->lower[i]);
  const double limit = has_lower ? s->lower[i] : s->upper[i];
  const double estimate = s->protection[i];
  check_below_full(call, s, "protection", s->protection, i);
  check_below_full(call, s, "upper limits", s->upper, i);
  if (!isfinite(limit) || !isfinite(estimate) ||
      (has_lower ? limit >= estimate : limit <= estimate))
    SIRS_REFUSE(
        call,
        "row %zu of ci, %s, has one limit, which must be finite and %s the "
        "estimate %s to be mirrored; mend or drop the row",
        i + 1, pair_text(s->lower[i], s->upper[i]),
        has_lower ? "below" : "above", sirs_number_text(estimate));
  const double risk = s->full - estimate;
  return s->scale == SIRS_SCALE_LOG
             ? s->full - risk * (risk / (s->full - limit))
             : 2 * estimate - limit;
}

static void mirror_limits(const sirs_call *call, sirs_series *s) {
  double *lower = mxCalloc(2 * s->n_given, sizeof *lower);
  double *upper = lower + s->n_given;
  memcpy(lower, s->lower, s->n_given * sizeof *lower);
  memcpy(upper, s->upper, s->n_given * sizeof *upper);
  for (size_t row = 0; row < s->n_kept; row++) {
    const size_t i = s->origin[row];
    if (isnan(lower[i]) || isnan(upper[i])) {
      (isnan(lower[i]) ? lower : upper)[i] = mirror(call, s, i);
      s->n_mirrored++;
    }
  }
  s->lower = lower;
  s->upper = upper;
}

static double standard_error(const sirs_call *call, const sirs_series *s,
                             size_t i) {
  if (s->lower == NULL)
    return 1;
  const double width = (s->upper[i] - s->lower[i]) / s->full;
  if (!(width >= least_width && width <= SIRS_HUGE))
    SIRS_REFUSE(call,
                "row %zu of ci, %s, must be [lower upper] with a finite width "
                "of at least %g, since its weight is 1/width^2; mend or drop "
                "the row",
                i + 1, pair_text(s->lower[i], s->upper[i]),
                least_width * s->full);
  check_below_full(call, s, "upper limits", s->upper, i);
  /* The ratio of the two relative risks is 1 + width / the lower one. */
  return (s->scale == SIRS_SCALE_LOG
              ? log1p(width / (1 - s->upper[i] / s->full))
              : width) /
         errors_per_width;
}

static sirs_fit_row read_row(const sirs_call *call, const sirs_series *s,
                             size_t i) {
  if (!(s->protection[i] <= 100 && s->protection[i] >= -SIRS_HUGE))
    SIRS_REFUSE(call,
                "protection must be finite and at most 100%%, but "
                "protection(%zu) = %s",
                i + 1, sirs_number_text(s->protection[i]));
  check_below_full(call, s, "protection", s->protection, i);
  const double from = fmax(age_at(s, s->from[i]), 0);
  return (sirs_fit_row){.from = from / s->per_year,
                        .width = (age_at(s, s->to[i]) - from) / s->per_year,
                        .protection = s->protection[i] / s->full,
                        .error = standard_error(call, s, i)};
}

_Noreturn static void refuse_scale_of_ci(const sirs_call *call,
                                         const sirs_series *s,
                                         const char *sign) {
  SIRS_REFUSE(call, "%s; ci must be the limits, in %s as protection is", sign,
              s->full == 1 ? "fractions" : "percent");
}

/* Only upper limits tell, since a lower one can be far below -1. */
static void check_scale_of_ci(const sirs_call *call, const sirs_series *s) {
  const size_t top = top_row(s, s->upper);
  if ((s->upper[top] >= least_percent) != (s->full > 1))
    refuse_scale_of_ci(call, s,
                       sirs_text("ci reaches highest in row %zu, %s", top + 1,
                                 pair_text(s->lower[top], s->upper[top])));
}

/* One estimate outside its interval is a misprint; most are another unit. */
static void check_containment(const sirs_call *call, const sirs_series *s) {
  size_t n_outside = 0, first = 0;
  for (size_t row = 0; row < s->n_kept; row++) {
    const size_t i = s->origin[row];
    if ((s->protection[i] < s->lower[i] || s->protection[i] > s->upper[i]) &&
        n_outside++ == 0)
      first = i;
  }
  if (n_outside == 0)
    return;
  const char *text = sirs_text("protection lies outside its ci in %zu of %zu "
                               "rows: row %zu has %s and %s",
                               n_outside, s->n_kept, first + 1,
                               sirs_number_text(s->protection[first]),
                               pair_text(s->lower[first], s->upper[first]));
  if (2 * n_outside > s->n_kept)
    refuse_scale_of_ci(call, s, text);
  sirs_warn(call->caller, "sirs:outside-ci", "%s; check for a misprint", text);
}

static void warn_of_skipped(const sirs_call *call, const sirs_series *s) {
  enum { MOST_LISTED = 10 };
  const char *list = "";
  size_t n_skipped = 0;
  for (size_t i = 0; i < s->n_given; i++)
    if (has_nan(s, i) && n_skipped++ < MOST_LISTED)
      list = sirs_text("%s%s%zu", list, n_skipped > 1 ? ", " : "", i + 1);
  if (s->n_ignored > 0)
    sirs_warn(call->caller, "sirs:skipped-rows",
              "limits are given for only %zu of %zu rows, too few to fit, so "
              "they are set aside and all rows are weighted equally",
              s->n_ignored, s->n_kept);
  if (n_skipped > 0)
    sirs_warn(call->caller, "sirs:skipped-rows",
              "skipped %zu of %zu rows for holding NaN: row%s %s%s", n_skipped,
              s->n_given, n_skipped > 1 ? "s" : "", list,
              n_skipped > MOST_LISTED ? ", ..." : "");
}

static void keep_rows(const sirs_call *call, sirs_series *s) {
  s->n_kept = 0;
  for (size_t i = 0; i < s->n_given; i++) {
    if (has_nan(s, i))
      continue;
    check_bin(call, s, i);
    if (!is_before_onset(s, i))
      s->origin[s->n_kept++] = i;
  }
}

/* For a table whose rows with limits are too few to fit on their own. */
static void ignore_limits(const sirs_call *call, sirs_series *s) {
  s->n_ignored = s->n_kept;
  s->lower = s->upper = NULL;
  keep_rows(call, s);
}

/* Completes "there are n". */
static const char *kept_text(const sirs_series *s) {
  bool any_nan = false, any_early = false;
  for (size_t i = 0; i < s->n_given; i++) {
    any_nan = any_nan || has_nan(s, i);
    any_early = any_early || is_before_onset(s, i);
  }
  return sirs_text("%s%s", any_nan ? " without NaN" : "",
                   any_early ? " from the onset on" : "");
}

sirs_series sirs_series_read(const sirs_call *call, size_t n_parameters) {
  enum { MOST_ROWS = 10000 };
  if (!sirs_call_has(call, OPTION_UNIT))
    SIRS_REFUSE(call, "the unit of t is missing; name \"unit\", which is %s",
                sirs_option_accepted(&sirs_options[OPTION_UNIT]));
  sirs_series s = {.per_year = units_per_year[call->value[OPTION_UNIT].word],
                   .onset = sirs_call_number(call, OPTION_ONSET),
                   .scale = (sirs_fit_scale)call->value[OPTION_SCALE].word,
                   .is_table = starts_with_table(call)};
  read_columns(call, &s);
  if (s.n_given > MOST_ROWS)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "the data have %zu rows, and the limit is 1e4; pool them in bins",
              s.n_given);
  s.rows = mxCalloc(s.n_given, sizeof *s.rows);
  s.origin = mxCalloc(s.n_given, sizeof *s.origin);
  keep_rows(call, &s);
  if (s.is_table && s.n_kept <= n_parameters && s.lower != NULL)
    ignore_limits(call, &s);
  read_full(call, &s);
  if (s.lower != NULL)
    mirror_limits(call, &s);
  for (size_t row = 0; row < s.n_kept; row++)
    s.rows[row] = read_row(call, &s, s.origin[row]);
  if (s.n_kept <= n_parameters)
    SIRS_REFUSE(call,
                "too few rows: fitting %zu parameter%s takes at least %zu, and "
                "there %s %zu%s%s",
                n_parameters, n_parameters > 1 ? "s" : "", n_parameters + 1,
                s.n_kept == 1 ? "is" : "are", s.n_kept, kept_text(&s),
                s.n_kept == n_parameters && n_parameters > 1
                    ? "; add a row, or hold a parameter by naming it"
                    : "");
  if (s.lower != NULL) {
    if (!s.is_table)
      check_scale_of_ci(call, &s);
    check_containment(call, &s);
  }
  warn_of_skipped(call, &s);
  return s;
}
