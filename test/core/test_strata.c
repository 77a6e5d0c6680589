/* Each engine on strata: groups that are coupled, fed by another or cut off. */
#include "check.h"
#include "core/simulate/simulation.h"

#include <gsl/gsl_odeiv2.h>

enum { N_GROUPS = 3 };
static const double shares[N_GROUPS] = {0.2, 0.5, 0.3},
                    all[N_GROUPS] = {1, 1, 1};
static const double years = 3;

static sirs_experiment experiment_on(sirs_model model, sirs_policy policy) {
  return (sirs_experiment){.scenario = {model, policy},
                           .last = years,
                           .start = 1,
                           .stop = INFINITY,
                           .initial = SIRS_FROM_FRACTIONS,
                           .susceptible = 1 - 1e-4,
                           .infectious = 1e-4};
}

static sirs_state final_state(const sirs_experiment *experiment) {
  sirs_simulation *simulation = NULL;
  CHECK(sirs_simulation_alloc(experiment, NULL, &simulation) == SIRS_OK);
  CHECK(sirs_simulation_restart(simulation, 1) == SIRS_OK);
  CHECK(sirs_simulation_advance(simulation, years) == SIRS_OK);
  const sirs_state state = simulation->state;
  sirs_simulation_free(simulation);
  return state;
}

/* The three engines: a ladder, moments and cohorts. */
static sirs_experiment for_engine(size_t engine) {
  sirs_model model = baseline_model();
  model.k = engine == 0 ? 4 : 0;
  model.uptake = 0.7;
  return experiment_on(model, (sirs_policy){.kind = SIRS_BY_SUPPLY,
                                            .amount = engine == 1 ? 0 : 1});
}

static void groups_that_never_meet_run_apart(void) {
  const double scale[N_GROUPS] = {1, 0.5, 0.01};
  const double contacts[] = {scale[0], 0, 0, 0, scale[1], 0, 0, 0, scale[2]};
  for (size_t engine = 0; engine < 3; engine++) {
    sirs_experiment e = for_engine(engine);
    e.scenario.model.groups =
        (sirs_groups){N_GROUPS, shares, contacts, all, all, all, NULL};
    const sirs_state together = final_state(&e);
    for (size_t g = 0; g < N_GROUPS; g++) {
      e = for_engine(engine);
      e.scenario.model.R0 *= scale[g];
      /* The same plan: it does not depend on R0. */
      const sirs_state apart = final_state(&e);
      CHECK(fabs(together.log_prevalence[g] - apart.log_prevalence[0]) <
            (engine == 2 ? 1e-3 : 1e-5));
      CHECK_CLOSE(together.tally[g][SIRS_DOSES], apart.tally[0][SIRS_DOSES],
                  1e-4);
    }
  }
}

/* Group 2 infects nobody, and group 1 meets only the others. */
static const double uneven[] = {0.8, 0.9, 0.2, 0.3, 0, 2, 0, 0, 0};

/* By group: s, i, and the recovered's first moments of protection. */
enum { N_MOMENTS = 60, PER_GROUP = N_MOMENTS + 2 };

static int slope(double t, const double *y, double *dy, void *context) {
  (void)t;
  const sirs_model *m = context;
  for (size_t g = 0; g < N_GROUPS; g++) {
    double force = 0;
    for (size_t h = 0; h < N_GROUPS; h++)
      force +=
          sirs_model_beta(m) * uneven[h * N_GROUPS + g] * y[h * PER_GROUP + 1];
    const double *own = y + g * PER_GROUP, *moment = own + 2;
    double *change = dy + g * PER_GROUP;
    change[0] = m->mu - (m->mu + force) * own[0];
    change[1] =
        force * (own[0] + moment[0] - moment[1]) - (m->gamma + m->mu) * own[1];
    for (size_t n = 0; n < N_MOMENTS; n++)
      change[2 + n] =
          m->gamma * own[1] - (m->mu + (double)n) * moment[n] -
          force * (moment[n] - moment[n + 1 < N_MOMENTS ? n + 1 : n]);
  }
  return GSL_SUCCESS;
}

static void coupled_groups_follow_their_equations(void) {
  sirs_model model = baseline_model();
  model.sigma = 0;
  model.R0 = 3;
  model.groups = (sirs_groups){N_GROUPS, shares, uneven, all, all, all, NULL};
  double t = 0, y[N_GROUPS * PER_GROUP] = {0};
  for (size_t g = 0; g < N_GROUPS; g++) {
    y[g * PER_GROUP] = 1 - 1e-4;
    y[g * PER_GROUP + 1] = 1e-4;
  }
  const gsl_odeiv2_system system = {slope, NULL, sizeof y / sizeof *y, &model};
  gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(
      &system, gsl_odeiv2_step_rk8pd, 1e-4, 1e-16, 1e-11);
  CHECK(gsl_odeiv2_driver_apply(driver, &t, years, y) == GSL_SUCCESS);
  gsl_odeiv2_driver_free(driver);

  /* A supply too small to matter calls for the cohorts. */
  for (size_t trial = 0; trial < 2; trial++) {
    const sirs_experiment e =
        experiment_on(model, (sirs_policy){.kind = SIRS_BY_SUPPLY,
                                           .amount = 1e-40 * (double)trial});
    const sirs_state state = final_state(&e);
    for (size_t g = 0; g < N_GROUPS; g++)
      CHECK_CLOSE(exp(state.log_prevalence[g]), y[g * PER_GROUP + 1],
                  trial == 0 ? 1e-5 : 1e-3);
  }
}

int main(void) {
  check_begin();
  RUN(groups_that_never_meet_run_apart);
  RUN(coupled_groups_follow_their_equations);
  return check_end();
}
