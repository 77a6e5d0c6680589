#include "core/seasons/wave.h"

#include "core/impact/settled.h"

#include <gsl/gsl_math.h>

/* A search meets models that take centuries to settle, or never do.  It follows
   each for at most this many periods, and then compares CYCLES_COMPARED years,
   or cycles of a longer programme.  What is left of a transient then counts as
   years that differ, which keeps a fit just clear of the edge where they would
   begin to alternate. */
enum { SEARCH_PERIODS = 48, CYCLES_COMPARED = 4 };

/* Only the ratios of the observed cases shape the wave.  They are scaled down
   by this, so that a model on the way to the fit is not refused for having too
   few infections to explain them. */
static const double observed_scale = 0x1p-200;

/* The share of the trace's burden that falls in one bin of so many years from
   the first.  The years of a programme's cycle differ by design, so they count
   equally, as the data's seasons do. */
static double share_in(const sirs_trace *trace, size_t n_bins, size_t first,
                       size_t n_years, size_t bin) {
  const sirs_trace_point *start = &trace->point[first * n_bins],
                         *end = start + n_years * n_bins;
  double mean = 0;
  for (const sirs_trace_point *year = start; year < end; year += n_bins)
    if (year[n_bins].burden > year->burden)
      mean += (year[bin + 1].burden - year[bin].burden) /
              (year[n_bins].burden - year->burden) / (double)n_years;
  return mean * (end->burden - start->burden) /
         trace->point[trace->n - 1].burden;
}

/* The programme repeats every `cycle` years, which is 1 unless `every` is more.
 */
static void fold(const sirs_trace *trace, size_t n_bins, size_t cycle,
                 sirs_wave *wave) {
  const bool has_waves =
      trace->n_runs > 0 && trace->point[trace->n - 1].burden > 0;
  const size_t n_cycles = has_waves ? (trace->n - 1) / n_bins / cycle : 0;
  double variance = 0;
  for (size_t bin = 0; bin < n_bins; bin++) {
    double mean = n_cycles > 0 ? 0 : 1 / (double)n_bins, mean_root = sqrt(mean);
    for (size_t n = 0; n < n_cycles; n++) {
      const double share = share_in(trace, n_bins, n * cycle, cycle, bin);
      mean += share;
      mean_root += sqrt(share / (double)n_cycles);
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
  const sirs_scenario today = sirs_scenario_baseline(scenario);
  const size_t cycle = (size_t)fmax(ceil(sirs_scenario_period(&today)), 1);
  sirs_trace trace = {
      .bins_a_year = options.n_bins,
      .date = options.start,
      .most_years =
          cycle * (options.is_exact ? SIRS_LONGEST_CYCLE : CYCLES_COMPARED)};
  sirs_settled settled = {0};
  const sirs_status status = sirs_settled_find(
      &settled, &sequel, 1,
      (sirs_run_options){.trace = &trace,
                         .cancel = options.cancel,
                         .is_rough = !options.is_exact,
                         .most_periods =
                             options.is_exact ? 0 : SEARCH_PERIODS});
  const sirs_outcome *run = &settled.long_run;
  *wave = (sirs_wave){
      .infections = run->mean[SIRS_INFECTIONS],
      .period = run->period,
      .repeats = run->period == 0 ||
                 sirs_steps_in_whole_cycles((double)cycle, run->period, 1) > 0};
  for (size_t g = 0; g < groups->n; g++)
    wave->severity[g] =
        run->severity[g] / (groups->observed != NULL ? observed_scale : 1);
  if (status == SIRS_OK)
    fold(&trace, options.n_bins, cycle, wave);
  sirs_trace_clear(&trace);
  sirs_settled_free(&settled);
  return status;
}
