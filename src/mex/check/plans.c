#include "mex/check/plans.h"

#include "mex/check/calendar.h"
#include "mex/check/groups.h"
#include "mex/check/names.h"
#include "mex/check/scope.h"
#include "mex/parse/programme.h"

/* Far more than anyone reads in a table. */
enum { MOST_PLANS = 1000 };

static const char example[] =
    "{\"Later\", {\"campaigns\", \"1 Nov\"}; \"Wider\", {\"uptake\", 0.8}}";

size_t sirs_count_plans(const sirs_call *call) {
  const mxArray *plans = call->value[OPTION_PLANS].array;
  if (plans == NULL)
    SIRS_REFUSE(call,
                "\"plans\" is missing; give a name and a plan in each row of a "
                "cell, as in %s",
                example);
  if (!mxIsCell(plans) || mxGetNumberOfDimensions(plans) > 2 ||
      mxGetN(plans) != 2 || mxIsEmpty(plans))
    SIRS_REFUSE(call,
                "plans must be a cell with a name and a plan in each row, as "
                "in %s, not %s",
                example, sirs_describe(plans));
  if (mxGetM(plans) > MOST_PLANS)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "plans has %zu rows, and the limit is 1000",
              (size_t)mxGetM(plans));
  return mxGetM(plans);
}

static void override(sirs_call *call, const mxArray *array) {
  const mxArray *field[N_PROGRAMME_FIELDS] = {NULL};
  if (!sirs_is_unset(array))
    sirs_read_programme(call->caller, "the plan", array, field);
  for (sirs_programme_field n = 0; n < N_PROGRAMME_FIELDS; n++) {
    const sirs_option_id id = sirs_programme_option(SIRS_PLAN, n);
    if (field[n] != NULL)
      sirs_call_set(call, id, field[n]);
    call->is_named[id] |= field[n] != NULL;
  }
  for (sirs_option_id id = OPTION_SUPPLY;
       field[FIELD_CAMPAIGNS] != NULL && id < OPTION_CAMPAIGNS; id++)
    sirs_call_set(call, id, NULL);
}

void sirs_check_plan(const sirs_request *request, size_t n,
                     sirs_named_plan *plan) {
  const mxArray *plans = request->call->value[OPTION_PLANS].array;
  sirs_call *call = &plan->call;
  *call = *request->call;
  plan->name =
      sirs_read_name(call, sirs_text("the name in plans{%zu,1}", n + 1),
                     mxGetCell(plans, (mwIndex)n));
  call->caller = sirs_text("%s: in \"%s\"", call->caller, plan->name);
  sirs_call_set(call, OPTION_PLANS, NULL);
  override(call, mxGetCell(plans, (mwIndex)(mxGetM(plans) + n)));

  plan->request = *request;
  plan->request.call = call;
  plan->uptake = NULL;
  if (call->value[OPTION_UPTAKE].array !=
      request->call->value[OPTION_UPTAKE].array)
    plan->uptake = plan->request.groups.uptake =
        sirs_values_by_group(call, OPTION_UPTAKE, request->groups.n);
  plan->request.calendar = sirs_check_calendar(call, request->groups.n, false);
  sirs_check_scope(call, request->purpose);
  sirs_check_reach(call, &plan->request.calendar, &request->current,
                   &plan->request.groups);
  if (plan->uptake != NULL && !sirs_call_has(call, OPTION_CAMPAIGNS) &&
      !sirs_call_has_boosters(call) && call->value[OPTION_UPTAKE].most > 0)
    sirs_warn(call->caller, "sirs:no-effect",
              "uptake has no effect without \"campaigns\", here or in the "
              "call, or a \"current\" programme");
}
