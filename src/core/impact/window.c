#include "core/impact/window.h"

#include "core/simulate/rollout.h"

#include <gsl/gsl_statistics_double.h>

typedef struct {
  sirs_experiment experiment;
  sirs_outcome *window;
} counting;

static sirs_status count(counting *c) {
  sirs_experiment *e = &c->experiment;
  sirs_simulation *sim = NULL;
  sirs_status status = sirs_simulation_begin(e, &sim);
  if (status == SIRS_OK)
    status = sirs_simulation_advance(sim, sim->state.span);
  if (status == SIRS_OK) {
    const sirs_range range = sirs_simulation_take_range(sim);
    *c->window = (sirs_outcome){.persists = isfinite(range.highest),
                                .highest = exp(range.highest),
                                .lowest = exp(range.lowest)};
    c->window->lowered = c->window->persists && sirs_experiment_doses(e)
                             ? sirs_population_share_lowered(&sim->population)
                             : 0;
    for (size_t g = 0; g < sim->state.n_groups; g++)
      for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++)
        c->window->of_group[g][kind] =
            sim->state.tally[g][kind] / sim->state.span;
  }
  sirs_simulation_free(sim);
  return status;
}

static sirs_status count_finer(void *context) {
  counting *c = context;
  c->experiment.halvings++;
  return count(c);
}

/* The short steps of a trace would change the last digits of the means, so it
 * is a run of its own. */
static sirs_status trace_window(const counting *c, sirs_trace *trace) {
  sirs_simulation *sim = NULL;
  sirs_range range = {0, 0};
  sirs_status status = sirs_simulation_begin(&c->experiment, &sim);
  if (status == SIRS_OK)
    status = sirs_trace_run(sim, sim->state.span, c->window->severity, trace,
                            &range);
  c->window->lowest = exp(range.lowest);
  c->window->highest = exp(range.highest);
  sirs_simulation_free(sim);
  return status;
}

sirs_status sirs_window_find(const sirs_experiment *experiment,
                             sirs_run_options options, sirs_outcome *window) {
  counting c = {*experiment, window};
  const sirs_model *model = &experiment->scenario.model;
  const double rollout = sirs_policy_rollout(&experiment->scenario.policy);
  c.experiment.cancel = options.cancel;
  c.experiment.n_places = sirs_rollout_places_for_means(
      model, rollout,
      gsl_stats_max(experiment->undosed->force, 1, model->groups.n));
  sirs_status status = count(&c);
  if (status == SIRS_OK && rollout > 0 && !options.is_rough)
    status = sirs_outcome_refine(window, model->groups.n, c.experiment.n_places,
                                 count_finer, &c);
  if (status == SIRS_OK)
    status = sirs_outcome_weigh(window, model);
  return status == SIRS_OK && (options.wants_extremes || options.trace != NULL)
             ? trace_window(&c, options.trace)
             : status;
}
