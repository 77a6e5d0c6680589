/* sirs_immunity. */
#include "core/model/classes.h"
#include "mex/commands/commands.h"
#include "mex/report/failure.h"
#include "mex/scenario/build.h"

/* By default, four mean immunities: until the mean class has about 2% of its
   protection left. */
enum { TIMES_PER_IMMUNITY = 50, N_DEFAULT_TIMES = 4 * TIMES_PER_IMMUNITY + 1 };

/* A fraction of a second, even with the most classes. */
enum { TIMES_BETWEEN_POLLS = 1024 };

static mxArray *read_times(const sirs_call *call, double omega) {
  const sirs_value *given = &call->value[OPTION_TIMES];
  const size_t count = given->array != NULL ? given->count : N_DEFAULT_TIMES;
  mxArray *array = sirs_new_matrix(count, 1);
  double *times = mxGetPr(array);
  for (size_t n = 0; n < count; n++) {
    times[n] = given->array != NULL ? given->data[n]
                                    : (double)n / TIMES_PER_IMMUNITY / omega;
    if (times[n] < 0)
      SIRS_REFUSE(call,
                  "times must be years since the dose, at least 0, but %s",
                  sirs_value_text(&sirs_options[OPTION_TIMES], given, n));
  }
  return array;
}

/* The mean at each time, and each class's unless `by_class` is NULL. */
static mxArray *tabulate(const sirs_call *call, const sirs_model *model,
                         const sirs_protection *protection,
                         const mxArray *time_array, mxArray **by_class) {
  const size_t count = mxGetM(time_array);
  SIRS_CLEANUP(sirs_classes_free) sirs_classes classes;
  sirs_status status = sirs_classes_init(
      &classes, model,
      sirs_law_curve_grid(protection->curve, protection->shape));
  sirs_check_status(call->caller, status, model, "");
  SIRS_CLEANUP(sirs_waning_free) sirs_waning waning = {0};
  status = sirs_waning_set(&waning, protection->curve, protection->shape);
  sirs_check_status(call->caller, status, model, "");

  const size_t n_columns = by_class != NULL ? classes.n : 0;
  sirs_check_size(call->caller, (double)count * (double)n_columns);
  mxArray *mean = sirs_new_matrix(count, 1);
  double *means = mxGetPr(mean);
  double *columns =
      by_class ? mxGetPr(*by_class = sirs_new_matrix(count, n_columns)) : NULL;
  const double *times = mxGetPr(time_array);
  /* Classes keep their speeds, so another omega only rescales time. */
  const double pace = protection->omega / classes.omega;
  for (size_t n = 0; n < count; n++) {
    const double t = pace * times[n],
                 efficacy = isnan(t) ? NAN : protection->efficacy;
    means[n] = efficacy * sirs_classes_protection(&classes, &waning, t, 0);
    for (size_t l = 0; l < n_columns; l++)
      columns[l * count + n] =
          efficacy *
          sirs_waning_protection(&waning, sirs_scaled_age(classes.rate[l], t));
    if ((n + 1) % TIMES_BETWEEN_POLLS == 0)
      sirs_poll_interrupt();
  }
  return mean;
}

void sirs_command_immunity(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request =
      sirs_check(call, SIRS_FOR_CURVE, NEEDS_ONE_SCENARIO);
  const sirs_model model = sirs_build_scenario(&request).model;
  const sirs_protection dose = sirs_model_protection(&model, &model.dose);
  const sirs_protection infection =
      sirs_model_protection(&model, &model.infection);

  mxArray *times = read_times(call, fmin(dose.omega, infection.omega));
  mxArray *by_class = NULL;
  call->outputs[0] = tabulate(call, &model, &dose, times,
                              call->n_outputs > 1 ? &by_class : NULL);
  if (call->n_outputs > 1)
    call->outputs[1] = by_class;
  if (call->n_outputs > 2)
    call->outputs[2] = times;
  if (call->n_outputs > 3)
    call->outputs[3] = tabulate(call, &model, &infection, times, NULL);
}
