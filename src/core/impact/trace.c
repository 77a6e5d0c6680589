#include "core/impact/trace.h"

#include <stdlib.h>

/* A curve has a point a day, but from `least_points` to `most_points` in all.
 */
static const double points_a_year = 365, least_points = 200,
                    most_points = 20000;

/* Extremes come from steps this long, times the disease's fastest rate.  They
   then err by about 1e-4. */
static const double extreme_step = 0.25;

size_t sirs_count_bins(double years, size_t bins_a_year) {
  return (size_t)fmax(round((double)bins_a_year * years), 1);
}

double sirs_trace_share(const sirs_trace *trace, size_t bin, size_t n_bins) {
  if (trace->n_runs == 0 || trace->point[trace->n - 1].burden == 0)
    return 1 / (double)n_bins;
  double burden = 0;
  for (size_t i = bin; i + 1 < trace->n; i += n_bins)
    burden += trace->point[i + 1].burden - trace->point[i].burden;
  return burden / trace->point[trace->n - 1].burden;
}

static double burden_so_far(const sirs_state *state, const double *severity) {
  double burden = 0;
  for (size_t g = 0; g < state->n_groups; g++)
    burden += state->model->groups.share[g] * severity[g] *
              state->tally[g][SIRS_BURDEN];
  return burden;
}

sirs_status sirs_trace_run(sirs_simulation *sim, double years,
                           const double *severity, sirs_trace *trace,
                           sirs_range *range) {
  const double from = sim->state.t,
               before = burden_so_far(&sim->state, severity);
  const bool is_binned = trace != NULL && trace->bins_a_year > 0;
  const size_t n =
      is_binned ? sirs_count_bins(years, trace->bins_a_year)
                : (size_t)fmin(fmax(round(points_a_year * years), least_points),
                               most_points);
  const size_t between =
      is_binned ? 1
                : (size_t)fmin(ceil(years / (double)n *
                                    sirs_state_fastest_rate(&sim->state) /
                                    extreme_step),
                               most_points / least_points);
  if (trace != NULL && trace->n_runs++ == 0) {
    trace->n = n + 1;
    trace->years = years;
    trace->point = calloc(n + 1, sizeof *trace->point);
    if (trace->point == NULL)
      return SIRS_NO_MEMORY;
  }

  sirs_simulation_take_range(sim);
  sirs_status status = SIRS_OK;
  for (size_t step = 0; status == SIRS_OK && step <= n * between; step++) {
    status = sirs_simulation_advance(sim, from + years * (double)step /
                                                     (double)(n * between));
    if (trace == NULL || step % between != 0)
      continue;
    sirs_trace_point *point = &trace->point[step / between];
    point->prevalence += exp(sirs_state_log_prevalence(&sim->state));
    point->burden += burden_so_far(&sim->state, severity) - before;
  }
  *range = sirs_simulation_take_range(sim);
  return status;
}

void sirs_trace_clear(sirs_trace *trace) {
  if (trace == NULL)
    return;
  free(trace->point);
  *trace = (sirs_trace){trace->bins_a_year, trace->date,
                        .most_years = trace->most_years};
}
