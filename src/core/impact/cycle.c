#include "core/impact/cycle.h"

#include <stdlib.h>

/* A curve has a point a day, but from `least_points` to `most_points` in all.
 */
static const double points_a_year = 365, least_points = 200,
                    most_points = 20000;

/* Extremes come from steps this long, times the disease's fastest rate.  They
   then err by about 1e-4. */
static const double extreme_step = 0.25;

sirs_status sirs_trace_cycle(sirs_simulation *sim, double years,
                             sirs_cycle_curve *curve, sirs_range *range) {
  const double from = sim->state.t;
  const size_t n = (size_t)fmin(
      fmax(round(points_a_year * years), least_points), most_points);
  const size_t between =
      (size_t)fmin(ceil(years / (double)n *
                        sirs_state_fastest_rate(&sim->state) / extreme_step),
                   most_points / least_points);
  if (curve != NULL) {
    free(curve->prevalence);
    *curve = (sirs_cycle_curve){n + 1, years, NULL};
    curve->prevalence = calloc(n + 1, sizeof *curve->prevalence);
    if (curve->prevalence == NULL)
      return SIRS_NO_MEMORY;
  }

  sirs_simulation_take_range(sim);
  sirs_status status = SIRS_OK;
  for (size_t step = 0; status == SIRS_OK && step <= n * between; step++) {
    status = sirs_simulation_advance(sim, from + years * (double)step /
                                                     (double)(n * between));
    if (curve != NULL && step % between == 0)
      curve->prevalence[step / between] =
          exp(sirs_state_log_prevalence(&sim->state));
  }
  *range = sirs_simulation_take_range(sim);
  return status;
}
