#include "mex/report/seasons.h"

#include "mex/scenario/seasons.h"

void sirs_refuse_infections(const sirs_call *call, double wanted,
                            double reached, const char *where) {
  if (reached < wanted)
    SIRS_REFUSE(call,
                "%.3g infections per person per year%s are more than this "
                "immunity allows: even an R0 of %d gives only %.3g; give fewer "
                "(for 30%%, give 0.3), or a higher omega in \"infection\"",
                wanted, where, SIRS_MOST_MATCHED_R0, reached);
  SIRS_REFUSE(call,
              "%.3g infections per person per year%s are fewer than the %.3g "
              "that the imports alone cause; give more, or fewer \"imports\"",
              wanted, where, reached);
}

static double overlap_of(const sirs_seasons_context *fit,
                         const sirs_match *match) {
  return sirs_overlap(&match->wave.profile, &fit->goal.profile);
}

double sirs_reported_value(const sirs_seasons_context *fit,
                           sirs_match_parameter j, double value) {
  if (j != SIRS_MATCH_PEAK_DATE || fit->goal.is_held[j])
    return value;
  const double peak = fit->estimate.value[j];
  return peak - floor(peak) + remainder(value - peak, 1);
}

static void put_shares(double *column, const sirs_shares *shares,
                       size_t n_bins) {
  for (size_t bin = 0; bin < n_bins; bin++)
    column[bin] = shares->share[bin];
}

static mxArray *seasons_struct(const sirs_seasons *seasons) {
  const size_t n = seasons->n;
  mxArray *result = sirs_new_struct();
  sirs_add_field(result, "start", mxCreateDoubleScalar(seasons->start));
  double *years = sirs_add_field(result, "years", sirs_new_matrix(1, n)),
         *cases = sirs_add_field(result, "cases", sirs_new_matrix(1, n)),
         *overlap = sirs_add_field(result, "overlap", sirs_new_matrix(1, n)),
         *shares = sirs_add_field(result, "shares",
                                  sirs_new_matrix(seasons->n_bins, n));
  for (size_t s = 0; s < n; s++) {
    years[s] = seasons->season[s].year;
    cases[s] = seasons->season[s].cases;
    overlap[s] = sirs_season_overlap(seasons, s);
    put_shares(shares + s * seasons->n_bins, &seasons->season[s].profile,
               seasons->n_bins);
  }
  return result;
}

static mxArray *optima_struct(const sirs_seasons_context *fit) {
  const size_t n = fit->n_optima;
  mxArray *result = sirs_new_struct();
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++) {
    double *value =
        sirs_add_field(result, sirs_options[sirs_match_options[j]].name,
                       sirs_new_matrix(n, 1));
    for (size_t i = 0; i < n; i++)
      value[i] = sirs_reported_value(
          fit, j, (i == 0 ? &fit->estimate : &fit->optimum[i])->value[j]);
  }
  double *overlap = sirs_add_field(result, "overlap", sirs_new_matrix(n, 1));
  for (size_t i = 0; i < n; i++)
    overlap[i] = overlap_of(fit, i == 0 ? &fit->estimate : &fit->optimum[i]);
  return result;
}

static mxArray *bounds_struct(void) {
  mxArray *result = sirs_new_struct();
  sirs_add_field(result, "least_imports",
                 mxCreateDoubleScalar(SIRS_LEAST_MATCHED_IMPORTS));
  sirs_add_field(result, "most_imported",
                 mxCreateDoubleScalar(SIRS_MOST_IMPORTED));
  sirs_add_field(result, "faint_seasons",
                 mxCreateDoubleScalar(SIRS_FAINT_SEASONS));
  return result;
}

mxArray *sirs_seasons_struct(const sirs_seasons_context *fit) {
  const sirs_wave *wave = &fit->estimate.wave;
  const size_t n_bins = fit->seasons.n_bins;
  mxArray *result = sirs_new_struct();
  size_t n_fitted = 0;
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    n_fitted += !fit->goal.is_held[j];
  mxArray *names = mxCreateCellMatrix(1, (mwSize)n_fitted);
  for (sirs_match_parameter j = SIRS_MATCH_N; j-- > 0;)
    if (!fit->goal.is_held[j])
      mxSetCell(names, (mwIndex)--n_fitted,
                mxCreateString(sirs_options[sirs_match_options[j]].name));
  sirs_add_field(result, "parameters", names);
  sirs_add_field(result, "infections", mxCreateDoubleScalar(wave->infections));
  sirs_add_field(result, "overlap",
                 mxCreateDoubleScalar(overlap_of(fit, &fit->estimate)));
  sirs_add_field(result, "seasons", seasons_struct(&fit->seasons));
  put_shares(sirs_add_field(result, "fitted", sirs_new_matrix(n_bins, 1)),
             &wave->profile, n_bins);
  sirs_add_field(result, "optima", optima_struct(fit));
  sirs_add_field(result, "bounds", bounds_struct());
  return result;
}
