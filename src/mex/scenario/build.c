#include "mex/scenario/build.h"

#include "core/plan/solver.h"
#include "mex/check/protection.h"
#include "mex/check/waning.h"

static double highest_shape(const sirs_call *call, sirs_option_id protection) {
  return fmax(call->value[sirs_option_field(protection, FIELD_SHAPE)].most, 0);
}

/* Its numbers come with each cell. */
static void read_curve(const sirs_call *call, sirs_option_id id,
                       sirs_protection *protection) {
  protection->shape = highest_shape(call, id);
  if (!sirs_call_has(call, sirs_option_field(id, FIELD_WANING)))
    return;
  const sirs_curve *curve = sirs_named_curve(call, id);
  protection->curve = curve != NULL ? curve : &sirs_curve_exponential;
}

static sirs_model model_of(const sirs_request *request) {
  const sirs_call *call = request->call;
  sirs_model model = call->defaults.model;
  model.groups = request->groups;
  sirs_read_waning(call, request->purpose, &model);
  model.dose.shape = highest_shape(call, SIRS_THE_DOSE);
  /* With no disease it has no bearing, not even on the classes of a law. */
  if (request->purpose != SIRS_FOR_THRESHOLD)
    read_curve(call, OPTION_INFECTION, &model.infection);
  if (request->purpose == SIRS_FOR_DYNAMICS ||
      request->purpose == SIRS_FOR_SEARCH)
    read_curve(call, OPTION_SEVERE, &model.severe);
  model.law = (sirs_law)call->value[OPTION_DISTRIBUTION].word;
  if (sirs_call_has(call, OPTION_RATES)) {
    model.law = SIRS_LISTED;
    model.n_listed = call->value[OPTION_RATES].count;
    model.rates = call->value[OPTION_RATES].data;
    model.fractions = call->value[OPTION_FRACTIONS].data;
  }
  return model;
}

/* Only the model can tell what size eta must have. */
static sirs_policy policy_by_eta(const sirs_call *call,
                                 const sirs_model *model) {
  const sirs_value *eta = &call->value[OPTION_ETA];
  const size_t n = sirs_solver_n_classes(model);
  const size_t rows = mxGetM(eta->array);
  if (mxGetNumberOfDimensions(eta->array) > 2 || (rows != 1 && rows != n) ||
      mxGetN(eta->array) != model->k)
    SIRS_REFUSE(call,
                "eta must be %zux%zu or 1x%zu, with a column a step, not %s", n,
                model->k, model->k, sirs_size_text(eta->array));
  return (sirs_policy){.kind = SIRS_BY_ETA, .eta = eta->data, .eta_rows = rows};
}

static sirs_policy policy_of(const sirs_request *request,
                             const sirs_model *model) {
  const sirs_call *call = request->call;
  if (sirs_call_has(call, OPTION_CAMPAIGNS))
    return (sirs_policy){.kind = SIRS_BY_CAMPAIGNS,
                         .calendar = request->calendar,
                         .current = request->current};
  if (sirs_call_has(call, OPTION_SUPPLY))
    return (sirs_policy){.kind = SIRS_BY_SUPPLY};
  if (sirs_call_has(call, OPTION_INTERVAL))
    return (sirs_policy){.kind = SIRS_BY_INTERVAL};
  if (sirs_call_has(call, OPTION_ETA))
    return policy_by_eta(call, model);
  return (sirs_policy){.kind = SIRS_NO_POLICY};
}

sirs_scenarios sirs_build_scenarios(const sirs_request *request) {
  const sirs_call *call = request->call;
  const sirs_model model = model_of(request);
  sirs_scenarios scenarios = {.base = {model, policy_of(request, &model)},
                              .shape = request->extent.shape};
  for (sirs_option_id id = 0; id < N_OPTIONS; id++)
    if (sirs_option_feeds(&sirs_options[id]) && sirs_call_sweeps(call, id))
      scenarios.operand[sirs_options[id].parameter] =
          sirs_extent_operand(&request->extent, &call->value[id]);
  return scenarios;
}

sirs_scenario sirs_build_scenario(const sirs_request *request) {
  const sirs_scenarios scenarios = sirs_build_scenarios(request);
  sirs_scenario scenario;
  sirs_scenarios_at(&scenarios, 0, &scenario);
  return scenario;
}

/* In years from 1 January.  Further out, a double would blur a rollout's
 * places. */
static const double farthest_start = 1e6;

sirs_horizon sirs_build_horizon(const sirs_call *call) {
  const sirs_horizon horizon = {sirs_call_has(call, OPTION_START)
                                    ? sirs_call_number(call, OPTION_START)
                                    : 0,
                                sirs_call_number(call, OPTION_YEARS)};
  if (isfinite(horizon.years) && !sirs_call_has(call, OPTION_START))
    SIRS_REFUSE(call,
                "years = %g needs \"start\", the date on which the plan takes "
                "over; choose one between two waves, such as \"1 Aug\" "
                "for a northern winter, since a window that cuts a wave in two "
                "misleads",
                horizon.years);
  if (fabs(horizon.start) > farthest_start)
    SIRS_REFUSE(call,
                "start must be a date, as text or as up to 1e6 years from 1 "
                "January, but start = %g",
                horizon.start);
  return horizon;
}
