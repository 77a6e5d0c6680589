#include "mex/check/request.h"

#include "mex/check/ageing.h"
#include "mex/check/amounts.h"
#include "mex/check/calendar.h"
#include "mex/check/classes.h"
#include "mex/check/groups.h"
#include "mex/check/protection.h"
#include "mex/check/scope.h"
#include "mex/check/units.h"
#include "mex/check/walk.h"
#include "mex/check/waning.h"

static void require_R0(const sirs_call *call) {
  if (!sirs_call_has(call, OPTION_R0) && !sirs_call_has(call, OPTION_BETA))
    SIRS_REFUSE(call,
                "R0 is missing; give it first, or name \"R0\" or \"beta\"");
}

static void require_one_scenario(const sirs_call *call) {
  for (sirs_option_id id = 0; id < N_OPTIONS; id++) {
    const sirs_value *value = &call->value[id];
    if (sirs_call_sweeps(call, id) &&
        (value->count != 1 || isnan(value->data[0])))
      SIRS_REFUSE(call,
                  "%s must be one number, not %s; this function takes one "
                  "scenario",
                  sirs_options[id].name,
                  value->count == 1 ? "NaN" : sirs_describe(value->array));
  }
}

static void require_ladder(const sirs_call *call) {
  const char *advice = sirs_why_no_ladder(call);
  if (advice != NULL)
    SIRS_REFUSE(call, "%s", advice);
}

static void check_policy(const sirs_call *call) {
  if (sirs_call_has(call, OPTION_ETA) && sirs_why_no_ladder(call) != NULL)
    SIRS_REFUSE(call, "eta needs a ladder: a finite k, or informed sudden "
                      "waning; otherwise give supply or interval");
}

static void convert_beta(sirs_call *call) {
  static const sirs_option_id ids[] = {OPTION_BETA, OPTION_GAMMA, OPTION_MU};
  sirs_walk w = sirs_walk_over(call, ids, 3);
  mxArray *array = sirs_new_array(w.extent.n_dims, w.extent.dims);
  for (double *R0 = mxGetPr(array); sirs_walk_on(&w); R0++)
    *R0 = w.value[0] / (w.value[1] + w.value[2]);
  sirs_call_set(call, OPTION_R0, array);
}

static sirs_extent extent_of_sweep(const sirs_call *call) {
  sirs_option_id ids[N_OPTIONS] = {0};
  size_t n_ids = 0;
  for (sirs_option_id id = 0; id < N_OPTIONS; id++)
    if (sirs_option_feeds(&sirs_options[id]) && sirs_call_sweeps(call, id))
      ids[n_ids++] = id;
  return sirs_extent_of(call, ids, n_ids);
}

sirs_request sirs_check(sirs_call *call, sirs_purpose purpose, unsigned needs) {
  if (needs & NEEDS_R0)
    require_R0(call);
  const size_t n_groups = sirs_count_groups(call);
  const sirs_programme current = sirs_check_current(call, n_groups);
  sirs_default_to_current(call, purpose);
  const sirs_groups groups = sirs_check_groups(call, n_groups);
  if (needs & NEEDS_ONE_SCENARIO)
    require_one_scenario(call);
  sirs_check_listed_classes(call);
  sirs_check_waning(call);
  sirs_check_protections(call, needs & NEEDS_NO_SHAPE);
  check_policy(call);
  if (sirs_call_has(call, OPTION_BETA))
    convert_beta(call);
  const sirs_request request = {
      call,
      purpose,
      extent_of_sweep(call),
      groups,
      sirs_check_calendar(call, groups.n, purpose == SIRS_FOR_SEARCH),
      current};
  sirs_check_sigma(call);
  sirs_check_amounts(call, purpose == SIRS_FOR_SEARCH);
  sirs_check_units(call);
  sirs_check_ageing(call, &groups, purpose);
  sirs_check_scope(call, purpose);
  if (purpose == SIRS_FOR_DYNAMICS)
    sirs_check_reach(call, &request.calendar, &current, &groups);
  if (needs & NEEDS_LADDER)
    require_ladder(call);
  return request;
}
