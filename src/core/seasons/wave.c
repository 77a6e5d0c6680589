#include "core/seasons/wave.h"

#include "core/impact/settled.h"

#include <gsl/gsl_math.h>

/* A search meets models that take centuries to settle, or never do.  It follows
   each for at most this many periods, and then looks at `years_compared`.  What
   is left of a transient then counts as years that differ, which keeps a fit
   just clear of the edge where they would begin to alternate. */
enum { SEARCH_PERIODS = 48, YEARS_COMPARED = 4 };

/* Only the ratios of the observed cases shape the wave.  They are scaled down
   by this, so that a model on the way to the fit is not refused for having too
   few infections to explain them. */
static const double observed_scale = 0x1p-200;

static void fold(const sirs_trace *trace, size_t n_bins, sirs_wave *wave) {
  const double burden =
      trace->n_runs > 0 ? trace->point[trace->n - 1].burden : 0;
  const size_t n_years = burden > 0 ? (trace->n - 1) / n_bins : 0;
  double variance = 0;
  for (size_t bin = 0; bin < n_bins; bin++) {
    const double mean = sirs_trace_share(trace, bin, n_bins);
    double mean_root = n_years > 0 ? 0 : sqrt(mean);
    for (size_t year = 0; year < n_years; year++) {
      const sirs_trace_point *from = &trace->point[year * n_bins + bin];
      mean_root +=
          sqrt((from[1].burden - from->burden) / burden / (double)n_years);
    }
    wave->profile.share[bin] = mean;
    wave->mean_root[bin] = mean_root;
    variance += mean - gsl_pow_2(mean_root);
  }
  wave->unevenness = sqrt(fmax(variance, 0));
}

sirs_status sirs_wave_find(const sirs_scenario *scenario,
                           sirs_wave_options options, sirs_wave *wave) {
  sirs_experiment sequel = {
      .scenario = *scenario, .last = INFINITY, .is_for_means = true};
  const sirs_groups *groups = &scenario->model.groups;
  sequel.scenario.model.observed *= observed_scale;
  sirs_trace trace = {.bins_a_year = options.n_bins,
                      .date = options.start,
                      .most_years = options.is_exact ? 0 : YEARS_COMPARED};
  sirs_settled settled = {0};
  const sirs_status status = sirs_settled_find(
      &settled, &sequel, 1,
      (sirs_run_options){.trace = &trace,
                         .cancel = options.cancel,
                         .is_rough = !options.is_exact,
                         .most_periods =
                             options.is_exact ? 0 : SEARCH_PERIODS});
  const sirs_outcome *run = &settled.long_run;
  *wave = (sirs_wave){.infections = run->mean[SIRS_INFECTIONS],
                      .period = run->period};
  for (size_t g = 0; g < groups->n; g++)
    wave->severity[g] =
        run->severity[g] / (groups->observed != NULL ? observed_scale : 1);
  if (status == SIRS_OK)
    fold(&trace, options.n_bins, wave);
  sirs_trace_clear(&trace);
  sirs_settled_free(&settled);
  return status;
}
