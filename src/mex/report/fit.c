#include "mex/report/fit.h"

#include <float.h>
#include <gsl/gsl_cdf.h>
#include <math.h>
#include <string.h>

/* An efficacy this far above every estimate rests on the curve's form alone. */
static const double most_extrapolation = 0.1;

static const char *name_of(sirs_fit_parameter parameter) {
  return sirs_options[sirs_fit_options[parameter]].name;
}

/* The curves at the ends of the ranges of efficacy and omega. */
typedef enum { NO_PROTECTION, NO_DECLINE, GONE_AT_ONCE } extreme;

static bool is_protected(extreme curve, const sirs_fit_row *row) {
  return curve == NO_DECLINE ||
         (curve == GONE_AT_ONCE && row->from + row->width == 0);
}

static double rss_of(const sirs_fit_problem *problem, extreme curve) {
  double sum = 0, weight = 0, rss = 0;
  const sirs_fit_row *const end = problem->rows + problem->n_rows;
  for (const sirs_fit_row *row = problem->rows; row < end; row++)
    if (is_protected(curve, row)) {
      sum += sirs_on_scale(problem->scale, row->protection) /
             (row->error * row->error);
      weight += 1 / (row->error * row->error);
    }
  double level = sirs_on_scale(problem->scale, problem->model.dose.efficacy);
  if (sirs_fit_has(problem->fitted, SIRS_FIT_EFFICACY) && weight > 0)
    level = fmin(fmax(sum / weight, 0), sirs_on_scale(problem->scale, 1));
  for (const sirs_fit_row *row = problem->rows; row < end; row++) {
    const double fitted = is_protected(curve, row) ? level : 0;
    rss += pow((sirs_on_scale(problem->scale, row->protection) - fitted) /
                   row->error,
               2);
  }
  return rss;
}

static double residual_variance(const sirs_fit_problem *problem,
                                const sirs_fit *fit) {
  return fit->best.rss /
         (double)(problem->n_rows - sirs_fit_count(problem->fitted));
}

/* Whether errors of the size seen would rule the curve out, were that size
   known.  If an interval still holds it, the cause is Student's t. */
static bool speaks_against(const sirs_fit_problem *problem, const sirs_fit *fit,
                           extreme curve) {
  const double variance =
      fmax(residual_variance(problem, fit),
           problem->errors != SIRS_ERRORS_UNKNOWN ? 1 : DBL_EPSILON);
  return rss_of(problem, curve) - fit->best.rss >
         pow(gsl_cdf_ugaussian_Pinv(0.975), 2) * variance;
}

/* For sigma and shape, which both bend the curve. */
static const char *reason_of_bend(const sirs_fit_problem *problem,
                                  const sirs_fit *fit,
                                  sirs_fit_parameter parameter) {
  if (parameter == SIRS_FIT_SIGMA &&
      fit->doubt[parameter] == SIRS_FIT_UNBOUNDED)
    return "the data allow more heterogeneity than the law takes";
  const sirs_curve *curve = problem->model.dose.curve;
  const double estimate = fit->best.value[parameter];
  if (parameter == SIRS_FIT_SHAPE &&
      (estimate == curve->least_shape || estimate == curve->most_shape))
    return "the best fit is at the end of this curve's range";
  return "the series is too short or too scattered to show how the curve bends";
}

static const char *reason(const sirs_fit_problem *problem, const sirs_fit *fit,
                          sirs_fit_parameter parameter) {
  const sirs_fit_doubt doubt = fit->doubt[parameter];
  if (doubt == SIRS_FIT_TIED)
    return "other values fit these rows exactly as well";
  if (parameter == SIRS_FIT_SIGMA || parameter == SIRS_FIT_SHAPE)
    return reason_of_bend(problem, fit, parameter);
  const char *noise = problem->errors != SIRS_ERRORS_UNKNOWN &&
                              residual_variance(problem, fit) <= 1
                          ? "errors"
                          : "scatter";
  if (fit->doubt[SIRS_FIT_EFFICACY] == SIRS_FIT_MAY_BE_ZERO)
    return speaks_against(problem, fit, NO_PROTECTION)
               ? "there are too few rows to tell how much protection there is"
               : sirs_text("the data show no protection beyond their %s",
                           noise);
  if (parameter == SIRS_FIT_EFFICACY)
    return "the rows are too few, too late or too scattered to show where the "
           "curve starts";
  const extreme curve = doubt == SIRS_FIT_UNBOUNDED ? GONE_AT_ONCE : NO_DECLINE;
  if (speaks_against(problem, fit, curve))
    return sirs_fit_has(problem->fitted, SIRS_FIT_SIGMA) ||
                   sirs_fit_has(problem->fitted, SIRS_FIT_SHAPE)
               ? "there are too few rows to tell how fast protection falls, or "
                 "it may level off for good"
               : "there are too few rows to tell how fast protection falls";
  return curve == GONE_AT_ONCE
             ? "protection may be gone by the first row after the dose"
             : sirs_text("the data show no decline beyond their %s", noise);
}

static void warn_of_extrapolation(const sirs_call *call,
                                  const sirs_fit_problem *problem,
                                  const sirs_fit *fit) {
  const double efficacy = fit->best.value[SIRS_FIT_EFFICACY];
  double highest = 0;
  for (size_t row = 0; row < problem->n_rows; row++)
    highest = fmax(highest, problem->rows[row].protection);
  if (sirs_fit_has(problem->fitted, SIRS_FIT_EFFICACY) &&
      efficacy > highest + most_extrapolation)
    sirs_warn(call->caller, "sirs:extrapolated",
              "the fitted efficacy is %.3g%%, but no estimate is over %.3g%%, "
              "and a plan would rest on the difference; if protection %s, or "
              "else hold \"efficacy\"",
              100 * efficacy, 100 * highest,
              sirs_call_number(call, OPTION_ONSET) > 0
                  ? "starts later still, raise \"onset\""
                  : "takes time to start, name that time as \"onset\"");
}

void sirs_fit_warn(const sirs_call *call, const sirs_fit_problem *problem,
                   const sirs_fit *fit) {
  warn_of_extrapolation(call, problem, fit);
  const char *text = "";
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    if (fit->doubt[j] != SIRS_FIT_PINNED)
      text = sirs_text(
          "%s%s%s is not pinned down (95%% interval %.3g to %s): %s", text,
          *text != '\0' ? "; " : "", name_of(j), fit->low[j],
          isinf(fit->high[j]) ? "Inf" : sirs_text("%.3g", fit->high[j]),
          reason(problem, fit, j));
  if (*text != '\0' && sirs_fit_has(problem->fitted, SIRS_FIT_SIGMA) &&
      sirs_fit_has(problem->fitted, SIRS_FIT_SHAPE))
    text = sirs_text("%s; shape and sigma are rarely identifiable together, so "
                     "hold one by naming it",
                     text);
  const bool is_barely_enough =
      problem->errors != SIRS_ERRORS_STATED &&
      problem->n_rows == sirs_fit_count(problem->fitted) + 1;
  if (*text != '\0')
    sirs_warn(call->caller, "sirs:unidentifiable", "%s%s%s", text,
              is_barely_enough ? "; with one row to spare, the size of the "
                                 "errors is itself barely known"
                               : "",
              fit->stated_errors_help ? "; if the study's limits can be "
                                        "trusted, name \"errors\", \"stated\""
                                      : "");
}

static mxArray *names_of(sirs_fit_set set) {
  mxArray *names = mxCreateCellMatrix(1, (mwSize)sirs_fit_count(set));
  mwIndex next = 0;
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    if (sirs_fit_has(set, j))
      mxSetCell(names, next++, mxCreateString(name_of(j)));
  return names;
}

/* Two columns side by side, or [] if there are none. */
static mxArray *pairs_of(const double *first, const double *second, size_t n) {
  if (first == NULL)
    return sirs_new_matrix(0, 0);
  mxArray *pairs = sirs_new_matrix(n, 2);
  memcpy(mxGetPr(pairs), first, n * sizeof *first);
  memcpy(mxGetPr(pairs) + n, second, n * sizeof *second);
  return pairs;
}

static mxArray *data_of(const sirs_call *call, const sirs_series *s) {
  const size_t n = s->n_given;
  mxArray *data = sirs_new_struct();
  sirs_add_field(data, "t", pairs_of(s->from, s->to, n));
  memcpy(sirs_add_field(data, "protection", sirs_new_matrix(n, 1)),
         s->protection, n * sizeof *s->protection);
  sirs_add_field(data, "ci", pairs_of(s->lower, s->upper, n));
  sirs_add_field(data, "unit",
                 mxCreateString(sirs_call_word(call, OPTION_UNIT)));
  sirs_add_field(data, "units_per_year", mxCreateDoubleScalar(s->per_year));
  sirs_add_field(data, "percent", mxCreateLogicalScalar(s->full > 1));
  sirs_add_field(data, "onset", mxCreateDoubleScalar(s->onset));
  sirs_add_field(data, "scale",
                 mxCreateString(sirs_call_word(call, OPTION_SCALE)));
  sirs_add_field(data, "mirrored", mxCreateDoubleScalar((double)s->n_mirrored));
  sirs_add_field(data, "errors",
                 mxCreateString(sirs_call_word(call, OPTION_ERRORS)));
  return data;
}

static void add_rows(mxArray *result, const sirs_series *s,
                     const double *kept) {
  double *fitted =
      sirs_add_field(result, "fitted", sirs_new_matrix(s->n_given, 1));
  double *residuals =
      sirs_add_field(result, "residuals", sirs_new_matrix(s->n_given, 1));
  for (size_t i = 0, row = 0; i < s->n_given; i++) {
    const bool is_kept = row < s->n_kept && s->origin[row] == i;
    fitted[i] = is_kept ? s->full * kept[row++] : NAN;
    residuals[i] = s->protection[i] - fitted[i];
  }
}

mxArray *sirs_fit_struct(const sirs_call *call, const sirs_series *series,
                         const sirs_fit_problem *problem, const sirs_fit *fit,
                         const double *fitted) {
  mxArray *result = sirs_new_struct(), *ci = sirs_new_struct();
  sirs_fit_set doubtful = 0;
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++) {
    const bool applies = sirs_fit_applies(problem, j);
    sirs_add_field(result, name_of(j),
                   applies ? mxCreateDoubleScalar(fit->best.value[j])
                           : sirs_new_matrix(0, 0));
    sirs_add_field(ci, name_of(j),
                   pairs_of(applies ? &fit->low[j] : NULL, &fit->high[j], 1));
    if (fit->doubt[j] != SIRS_FIT_PINNED)
      doubtful |= sirs_fit_only(j);
  }
  const size_t dof = problem->n_rows - sirs_fit_count(problem->fitted);
  sirs_add_field(result, "ci", ci);
  sirs_add_field(result, "parameters", names_of(problem->fitted));
  sirs_add_field(result, "unidentifiable", names_of(doubtful));
  add_rows(result, series, fitted);
  sirs_add_field(result, "dof", mxCreateDoubleScalar((double)dof));
  sirs_add_field(result, "aic", mxCreateDoubleScalar(fit->aic));
  sirs_add_field(result, "data", data_of(call, series));
  return result;
}
