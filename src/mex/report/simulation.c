#include "mex/report/simulation.h"

#include "mex/report/failure.h"

#include <string.h>

/* t, prevalence, susceptibility, Re, incidence, and the tallies; and for each
   group, its prevalence and tallies. */
enum {
  N_PLAIN_COLUMNS = 5 + SIRS_N_TALLIES,
  N_GROUP_COLUMNS = 1 + SIRS_N_TALLIES
};

const char *const sirs_tally_names[SIRS_N_TALLIES] = {[SIRS_DOSES] = "doses",
                                                      [SIRS_INFECTIONS] =
                                                          "infections",
                                                      [SIRS_BURDEN] = "burden"};

static void add_row(mxArray *result, const char *name, const double *values,
                    size_t n) {
  memcpy(sirs_add_field(result, name, sirs_new_matrix(1, n)), values,
         n * sizeof *values);
}

static double *add_columns(mxArray *result, const char *name, size_t rows,
                           size_t columns) {
  return sirs_add_field(result, name, sirs_new_matrix(rows, columns));
}

mxArray *sirs_new_solution(const sirs_call *call,
                           const sirs_simulation *simulation,
                           sirs_trajectory *trajectory) {
  const sirs_experiment *e = &simulation->experiment;
  const sirs_classes *classes = &simulation->solver->classes;
  const size_t rows = e->n_times, n = classes->n;
  const size_t n_groups = e->scenario.model.groups.n;
  const size_t levels = sirs_trajectory_levels(&e->scenario.model);
  const bool has_states = sirs_call_number(call, OPTION_STATES) != 0;
  const size_t per_class = has_states ? 2 + 2 * levels : 1;
  sirs_check_size(call->caller,
                  (double)rows *
                      (double)(N_PLAIN_COLUMNS + N_GROUP_COLUMNS * n_groups +
                               n * per_class));

  mxArray *result = sirs_new_struct();
  memcpy(add_columns(result, "t", rows, 1), e->times, rows * sizeof *e->times);
  sirs_trajectory out = {0};
  out.prevalence = add_columns(result, "prevalence", rows, 1);
  out.infectious = add_columns(result, "infectious", rows, n);
  out.susceptibility = add_columns(result, "susceptibility", rows, 1);
  out.Re = add_columns(result, "Re", rows, 1);
  out.incidence = add_columns(result, "incidence", rows, 1);
  mxArray *groups = sirs_new_struct();
  for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++) {
    out.tally[kind] = add_columns(result, sirs_tally_names[kind], rows, 1);
    out.group_tally[kind] =
        add_columns(groups, sirs_tally_names[kind], rows, n_groups);
  }
  out.group_prevalence = add_columns(groups, "prevalence", rows, n_groups);
  sirs_add_field(result, "groups", groups);
  add_row(result, "rates", classes->rate, n);
  add_row(result, "fractions", classes->share, n);
  if (has_states) {
    const mwSize dims[] = {(mwSize)rows, (mwSize)n, (mwSize)levels};
    out.s = add_columns(result, "s", rows, n);
    out.r = sirs_add_field(result, "r", sirs_new_array(3, dims));
    out.r_leaky = sirs_add_field(result, "r_leaky", sirs_new_array(3, dims));
  }
  *trajectory = out;
  return result;
}

void sirs_warn_of_trajectory(const sirs_call *call,
                             const sirs_simulation *simulation,
                             const sirs_trajectory *trajectory,
                             double rollout_error) {
  const sirs_experiment *e = &simulation->experiment;
  if (rollout_error > 0)
    sirs_warn(
        call->caller, "sirs:sensitive",
        "this epidemic magnifies small differences, so that following the "
        "rollout twice as finely still moves log(prevalence) by %.2g; do not "
        "rely on single waves late in the run, and for long-run means use "
        "sirs_impact",
        3 * rollout_error);
  /* Only people who have been infected have protection to lose. */
  const double infected = e->recovered + trajectory->prevalence[0] +
                          trajectory->tally[SIRS_INFECTIONS][e->n_times - 1];
  if (infected >= SIRS_NOTABLE_SHARE && sirs_experiment_doses(e) &&
      sirs_population_share_lowered(&simulation->population) >=
          SIRS_NOTABLE_SHARE)
    sirs_warn_of_lowering(call->caller, "");
}

mxArray *sirs_steps_struct(const sirs_simulation *simulation) {
  const sirs_step_counts *counts = &simulation->state.counts;
  mxArray *steps = sirs_new_struct();
  sirs_add_field(steps, "accepted",
                 mxCreateDoubleScalar((double)counts->accepted));
  sirs_add_field(steps, "rejected",
                 mxCreateDoubleScalar((double)counts->rejected));
  return steps;
}

mxArray *sirs_method_name(const sirs_simulation *simulation) {
  static const char *const names[SIRS_N_METHODS] = {
      [SIRS_BY_LADDER] = "ladder",
      [SIRS_BY_MOMENTS] = "moments",
      [SIRS_BY_COLLOCATION] = "collocation",
      [SIRS_BY_COHORTS] = "cohorts"};
  return mxCreateString(names[simulation->state.resolution.method]);
}
