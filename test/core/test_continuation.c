/* Runs that go on from a copy of another, against runs from the start. */
#include "check.h"
#include "core/impact/impact.h"

static const double years = 3, shares[] = {0.3, 0.7}, all[] = {1, 1},
                    contacts[] = {0.7, 0.2, 0.3, 0.8}, date = 0.8,
                    early_date = 0.4;
static const sirs_dates dates[] = {{1, &date}, {1, &date}},
                        early[] = {{1, &early_date}, {1, &early_date}};

/* An ordinary seasonal disease, whose infection has this curve. */
static sirs_model draw_model(const sirs_curve *curve) {
  sirs_model model = sirs_default_model();
  model.R0 = draw_log(1.3, 4);
  model.gamma = draw_uniform(20, 60);
  model.seasonality = draw_uniform(0.05, 0.35);
  model.imports = draw_log(1e-4, 1e-2);
  model.uptake = draw_uniform(0.2, 0.9);
  model.dose.efficacy = draw_uniform(0.4, 0.9);
  model.dose.omega = draw_uniform(0.5, 3);
  model.infection =
      (sirs_protection){1, draw_log(0.2, 2), curve,
                        sirs_curve_has_shape(curve) ? draw_uniform(1.5, 4) : 0};
  return model;
}

static sirs_experiment experiment_on(sirs_model model, sirs_policy policy) {
  return (sirs_experiment){.scenario = {model, policy},
                           .last = years,
                           .start = 0.9,
                           .stop = INFINITY,
                           .initial = SIRS_FROM_ENDEMIC,
                           .reltol = 1e-5,
                           .n_places = 2};
}

static sirs_simulation *run_until(const sirs_experiment *experiment, double t) {
  sirs_simulation *sim = NULL;
  CHECK(sirs_simulation_begin(experiment, &sim) == SIRS_OK);
  CHECK(sirs_simulation_advance(sim, t) == SIRS_OK);
  return sim;
}

/* Runs `before` until t, and `after` from then on.  Returns the method. */
static sirs_method check_fork(const sirs_experiment *before, double t,
                              const sirs_experiment *after) {
  sirs_simulation *parent = run_until(before, t),
                  *plain = run_until(after, years),
                  *untouched = run_until(before, t);
  const sirs_state at_fork = parent->state;
  sirs_experiment sequel = *after;
  sequel.first = t;
  sequel.initial = SIRS_FROM_RUN;
  sequel.origin = parent;
  sirs_simulation *copy = run_until(&sequel, years - t);
  CHECK(sirs_simulation_advance(parent, years) == SIRS_OK);
  CHECK(sirs_simulation_advance(untouched, years) == SIRS_OK);
  for (size_t g = 0; g < plain->state.n_groups; g++) {
    CHECK(parent->state.log_prevalence[g] ==
          untouched->state.log_prevalence[g]);
    CHECK(fabs(copy->state.log_prevalence[g] - plain->state.log_prevalence[g]) <
          3e-4);
    for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++)
      CHECK_CLOSE(at_fork.tally[g][kind] + copy->state.tally[g][kind],
                  plain->state.tally[g][kind], 1e-4);
  }
  const sirs_method method = copy->state.resolution.method;
  sirs_simulation_free(parent);
  sirs_simulation_free(copy);
  sirs_simulation_free(plain);
  sirs_simulation_free(untouched);
  return method;
}

static void a_copy_goes_on_under_other_campaigns(void) {
  const sirs_curve *const curves[] = {&sirs_curve_exponential,
                                      &sirs_curve_weibull, &sirs_curve_linear};
  const sirs_method methods[] = {SIRS_BY_MOMENTS, SIRS_BY_COLLOCATION,
                                 SIRS_BY_COHORTS};
  for (size_t n = 0; n < 3; n++) {
    sirs_model model = draw_model(curves[n]);
    model.gamma = 12;
    model.sigma = 0.3;
    model.groups = (sirs_groups){2, shares, contacts, all, all, all, NULL};
    const sirs_experiment undosed =
        experiment_on(model, (sirs_policy){.kind = SIRS_NO_POLICY});
    sirs_experiment dosed =
        experiment_on(model, (sirs_policy){.kind = SIRS_BY_CAMPAIGNS,
                                           .calendar = {1, 0.15, dates}});
    CHECK(check_fork(&undosed, 0.5, &dosed) == methods[n]);
    /* In the middle of a rollout. */
    dosed.stop = 1.9;
    sirs_experiment today = dosed, changed = dosed;
    today.is_change = changed.is_change = true;
    today.start = 0;
    today.stop = changed.stop = INFINITY;
    changed.start = 1.83;
    changed.scenario.policy.current =
        (sirs_programme){dosed.scenario.policy.calendar,
                         (const double[]){model.uptake, model.uptake}};
    changed.scenario.policy.calendar = (sirs_calendar){0.5, 0.1, early};
    changed.scenario.model.groups.uptake = (const double[]){0.5, 1.1};
    check_fork(&today, 1.83, &changed);
    check_fork(&dosed, 1.83, &dosed);
    sirs_experiment longer = dosed;
    longer.stop = 2.9;
    check_fork(&dosed, 1.83, &longer);
  }
}

static void a_copy_goes_on_under_boosters(void) {
  for (size_t k = 0; k <= 4; k += 4) {
    sirs_model model = baseline_model();
    model.gamma = 12;
    model.uptake = 0.7;
    model.k = k;
    const sirs_experiment boosted = experiment_on(
        model, (sirs_policy){.kind = SIRS_BY_SUPPLY, .amount = 1});
    sirs_experiment stopped = boosted;
    stopped.stop = 2;
    CHECK(check_fork(&boosted, 1.2, &stopped) ==
          (k > 0 ? SIRS_BY_LADDER : SIRS_BY_COHORTS));
  }
}

static void a_continued_long_run_is_the_plain_one(void) {
  enum { N_MODELS = 30 };
  size_t n_longer_cycles = 0;
  for (size_t n = 0; n < N_MODELS; n++) {
    const double own_date = draw_uniform(0, 1);
    const sirs_scenario scenario = {
        draw_model(n % 2 ? &sirs_curve_weibull : &sirs_curve_exponential),
        {.kind = SIRS_BY_CAMPAIGNS,
         .calendar = {1, draw_uniform(0.05, 0.3),
                      &(sirs_dates){1, &own_date}}}};
    const sirs_experiment e = {.scenario = scenario,
                               .stop = INFINITY,
                               .is_change = true,
                               .is_for_means = true};
    sirs_outcome quick, plain;
    CHECK(sirs_long_run_find(&e, (sirs_run_options){0}, &quick, NULL) ==
          SIRS_OK);
    CHECK(sirs_long_run_find(&e, (sirs_run_options){.is_plain = true}, &plain,
                             NULL) == SIRS_OK);
    CHECK_CLOSE(quick.mean[SIRS_BURDEN], plain.mean[SIRS_BURDEN],
                isnan(plain.period) ? 0.005 : 1e-4);
    CHECK(quick.period == plain.period || isnan(plain.period));
    n_longer_cycles += plain.period > 1;
  }
  CHECK(n_longer_cycles >= 3);
}

/* Where the disease has a cycle of several years, later starts are cut short
 * once they join the first one's long run. */
static void a_start_that_joins_a_known_long_run_has_its_outcome(void) {
  size_t n_with_starts = 0, n_with_several = 0;
  while (n_with_starts < 40) {
    const double own_date = draw_uniform(0, 1);
    sirs_scenario scenario = {
        draw_model(&sirs_curve_exponential),
        {.kind = SIRS_BY_CAMPAIGNS,
         .calendar = {1, 0, &(sirs_dates){1, &own_date}}}};
    scenario.model.infection.omega = draw_uniform(0.1, 0.5);
    scenario.model.imports = draw_log(1e-5, 1e-3);
    sirs_baseline baseline = {0};
    CHECK(sirs_baseline_find(&baseline, &scenario,
                             (sirs_horizon){0.5, INFINITY},
                             (sirs_run_options){0}) == SIRS_OK);
    sirs_impact quick = {0}, plain = {0};
    if (baseline.settled.n_starts != 1) {
      CHECK(sirs_impact_of_plan(&baseline, &scenario, (sirs_run_options){0},
                                &quick) == SIRS_OK);
      CHECK(sirs_impact_of_plan(&baseline, &scenario,
                                (sirs_run_options){.is_plain = true},
                                &plain) == SIRS_OK);
      const bool is_noisy =
          isnan(plain.outcome.period) || baseline.settled.n_starts == 0;
      CHECK(fabs(quick.averted - plain.averted) < (is_noisy ? 0.005 : 1e-4));
      CHECK(quick.has_several_long_runs == plain.has_several_long_runs);
      n_with_starts++;
      n_with_several += plain.has_several_long_runs;
    }
    sirs_baseline_free(&baseline);
  }
  CHECK(n_with_several >= 2);
}

static double averted_with(sirs_baseline *baseline,
                           const sirs_scenario *scenario) {
  sirs_impact impact = {0};
  CHECK(sirs_impact_find(baseline, scenario, (sirs_horizon){0, INFINITY},
                         (sirs_run_options){0}, NULL, &impact) == SIRS_OK);
  return impact.averted;
}

/* A kept baseline is marked, so that a new one shows. */
static void a_baseline_is_kept_just_while_the_disease_is_the_same(void) {
  for (sirs_parameter changed = 0; changed < SIRS_N_PARAMETERS; changed++) {
    sirs_scenario scenario = {
        draw_model(&sirs_curve_exponential),
        {.kind = SIRS_BY_CAMPAIGNS, .calendar = {1, 0, dates}}};
    scenario.model.infection.omega = 2;
    sirs_baseline kept = {0}, fresh = {0};
    averted_with(&kept, &scenario);
    double *number = sirs_scenario_number(&scenario, changed);
    *number = *number > 0 ? 0.9 * *number : 0.1;
    kept.outcome.lowered = -1;
    CHECK(averted_with(&kept, &scenario) == averted_with(&fresh, &scenario));
    if (changed == SIRS_EFFICACY || changed == SIRS_UPTAKE ||
        changed == SIRS_OMEGA || changed == SIRS_RESPONSE)
      CHECK(kept.outcome.lowered == -1);
    sirs_baseline_free(&kept);
    sirs_baseline_free(&fresh);
  }
}

int main(void) {
  check_begin();
  RUN(a_copy_goes_on_under_other_campaigns);
  RUN(a_copy_goes_on_under_boosters);
  RUN(a_continued_long_run_is_the_plain_one);
  RUN(a_start_that_joins_a_known_long_run_has_its_outcome);
  RUN(a_baseline_is_kept_just_while_the_disease_is_the_same);
  return check_end();
}
