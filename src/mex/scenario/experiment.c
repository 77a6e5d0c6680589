#include "mex/scenario/experiment.h"

#include "mex/check/classes.h"
#include "mex/scenario/build.h"

/* The share that is infected at first. */
static const double default_seed = 1e-6;

/* After the policy has begun or ended, the default times cover this many mean
   immunities, within reason, and at least this many infections in a row. */
static const double default_immunities = 10, most_default_years = 200;
static const double least_default_generations = 50;
enum { DEFAULT_INTERVALS = 2000 };

/* Those of a result for two classes, to refuse too many times at once. */
static const double least_columns = 9;

static void choose_times(sirs_experiment *e) {
  const sirs_model *model = &e->scenario.model;
  const double immunity = 1 / sirs_model_omega(model);
  const double last_switch =
      fmax(isfinite(e->start) ? e->start : 0, isfinite(e->stop) ? e->stop : 0);
  const double years =
      fmax(fmin(default_immunities * immunity, most_default_years),
           least_default_generations / model->gamma) +
      fmax(last_switch, 0);
  double *times = mxCalloc(DEFAULT_INTERVALS + 1, sizeof *times);
  for (size_t n = 0; n <= DEFAULT_INTERVALS; n++)
    times[n] = years * (double)n / (double)DEFAULT_INTERVALS;
  e->n_times = DEFAULT_INTERVALS + 1;
  e->times = times;
}

static void read_times(const sirs_call *call, sirs_experiment *e) {
  const sirs_value *times = &call->value[OPTION_TIMES];
  if (times->count == 0 || !sirs_is_vector(times->array))
    SIRS_REFUSE(call, "times must be a vector of increasing years, not %s",
                sirs_describe(times->array));
  for (size_t n = 0; n < times->count; n++)
    if (!isfinite(times->data[n]) ||
        (n > 0 && times->data[n] <= times->data[n - 1]))
      SIRS_REFUSE(call, "times must be finite and increasing, but %s",
                  sirs_value_text(&sirs_options[OPTION_TIMES], times, n));
  sirs_check_size(call->caller, least_columns * (double)times->count);
  e->n_times = times->count;
  e->times = times->data;
}

static void read_initial(const sirs_call *call, sirs_experiment *e) {
  const sirs_value *initial = &call->value[OPTION_INITIAL];
  e->initial = SIRS_FROM_FRACTIONS;
  e->susceptible = 1 - default_seed;
  e->infectious = default_seed;
  if (initial->array == NULL)
    return;
  if (mxIsChar(initial->array)) {
    e->initial = (sirs_initial)initial->word;
    return;
  }
  if (initial->count != 3)
    SIRS_REFUSE(call, "initial must be %s, not %s",
                sirs_options[OPTION_INITIAL].accepted,
                sirs_describe(initial->array));
  const double total = sirs_sum_of_fractions(call, OPTION_INITIAL);
  e->susceptible = initial->data[0] / total;
  e->infectious = initial->data[1] / total;
  e->recovered = initial->data[2] / total;
}

static double call_forcing(double t, void *context) {
  const sirs_call *call = ((const sirs_request *)context)->call;
  mxArray *time = mxCreateDoubleScalar(t);
  mxArray *result =
      sirs_apply("feval", call->value[OPTION_FORCING].array, time);
  const bool is_number = result != NULL && mxGetNumberOfElements(result) == 1 &&
                         (mxIsNumeric(result) || mxIsLogical(result)) &&
                         !mxIsComplex(result);
  const double factor = is_number ? mxGetScalar(result) : NAN;
  if (!(factor >= 0 && isfinite(factor)))
    SIRS_REFUSE(call,
                "forcing must return one finite number, at least 0, but at "
                "t = %g it returned %s",
                t,
                is_number ? sirs_number_text(factor)
                : result  ? sirs_describe(result)
                          : "nothing");
  mxDestroyArray(time);
  mxDestroyArray(result);
  return factor;
}

static sirs_forcing_source read_forcing(sirs_request *request) {
  const sirs_call *call = request->call;
  const sirs_value *table = &call->value[OPTION_FORCING];
  if (table->array == NULL)
    return (sirs_forcing_source){0};
  if (!mxIsDouble(table->array))
    return (sirs_forcing_source){.function = call_forcing, .context = request};

  const size_t n = mxGetM(table->array);
  if (mxGetNumberOfDimensions(table->array) > 2 || mxGetN(table->array) != 2)
    SIRS_REFUSE(call, "forcing must be %s, not %s",
                sirs_options[OPTION_FORCING].accepted,
                sirs_describe(table->array));
  const double *times = table->data, *factors = table->data + n;
  for (size_t row = 0; row < n; row++)
    if (factors[row] < 0 || (row > 0 && times[row] <= times[row - 1]))
      SIRS_REFUSE(call,
                  "forcing must have rows [time factor], with increasing times "
                  "and factors of at least 0, but row %zu is [%s %s]",
                  row + 1, sirs_number_text(times[row]),
                  sirs_number_text(factors[row]));
  return (sirs_forcing_source){.n_rows = n, .times = times, .factors = factors};
}

sirs_experiment sirs_build_experiment(sirs_request *request) {
  const sirs_call *call = request->call;
  sirs_experiment e = {.scenario = sirs_build_scenario(request),
                       .start = sirs_call_number(call, OPTION_START),
                       .stop = sirs_call_number(call, OPTION_STOP),
                       .reltol = sirs_call_number(call, OPTION_RELTOL)};
  read_initial(call, &e);
  if (sirs_call_has(call, OPTION_TIMES))
    read_times(call, &e);
  else
    choose_times(&e);
  e.first = e.times[0];
  e.last = e.times[e.n_times - 1];
  e.is_change =
      e.initial == SIRS_FROM_RUN || sirs_call_has(call, OPTION_CURRENT);
  e.forcing = read_forcing(request);
  return e;
}
