#include "mex/check/scope.h"

#include "mex/check/protection.h"
#include "mex/check/waning.h"

/* Something that a call can ask for, and that not every purpose allows. */
typedef struct {
  bool (*is_asked_for)(const sirs_call *call);
  bool is_refused[SIRS_N_PURPOSES];
  const char *message; /* names what would work */
} limit;

static bool has_ladder_of_other_curve(const sirs_call *call) {
  const sirs_curve *curve = sirs_named_curve(call, SIRS_THE_DOSE);
  return sirs_wanes_in_steps(call) && curve != NULL &&
         curve->ladder_stays == NULL;
}

static bool has_steps_and_infection(const sirs_call *call) {
  return sirs_wanes_in_steps(call) &&
         sirs_states_protection(call, OPTION_INFECTION);
}

static bool is_sudden(const sirs_call *call, sirs_option_id protection) {
  return sirs_call_has(call, sirs_option_field(protection, FIELD_WANING)) &&
         sirs_named_curve(call, protection) == NULL;
}

static bool has_sudden_infection(const sirs_call *call) {
  return is_sudden(call, OPTION_INFECTION);
}

static bool has_sudden_severe(const sirs_call *call) {
  return !sirs_wanes_in_steps(call) && is_sudden(call, OPTION_SEVERE);
}

static bool has_seasons(const sirs_call *call) {
  return call->value[OPTION_SEASONALITY].most > 0;
}

static bool has_imports(const sirs_call *call) {
  return call->value[OPTION_IMPORTS].most > 0;
}

static bool has_campaigns(const sirs_call *call) {
  return sirs_call_has(call, OPTION_CAMPAIGNS);
}

static bool has_steps_and_campaigns(const sirs_call *call) {
  return sirs_wanes_in_steps(call) && has_campaigns(call);
}

static bool has_severe_and_boosters(const sirs_call *call) {
  return sirs_states_protection(call, OPTION_SEVERE) &&
         sirs_call_has_boosters(call);
}

static bool has_current(const sirs_call *call) {
  return sirs_call_has(call, OPTION_CURRENT);
}

static bool has_current_and_steps(const sirs_call *call) {
  return has_current(call) && sirs_wanes_in_steps(call);
}

static bool has_current_and_boosters(const sirs_call *call) {
  return has_current(call) && sirs_call_has_boosters(call);
}

#define OVER_TIME [SIRS_FOR_DYNAMICS] = true, [SIRS_FOR_SEARCH] = true
#define WITH_DISEASE [SIRS_FOR_EQUILIBRIUM] = true, OVER_TIME

static const char needs_gradual_waning[] =
    "campaigns need gradual waning with \"k\", Inf; on a ladder and under "
    "sudden "
    "waning, give \"supply\"";

static const limit limits[] = {
    {has_ladder_of_other_curve,
     {[SIRS_FOR_MODEL] = true,
      [SIRS_FOR_CURVE] = true,
      [SIRS_FOR_THRESHOLD] = true,
      WITH_DISEASE},
     "only exponential and linear waning have ladders; for this curve give "
     "\"k\", Inf"},
    {has_current,
     {[SIRS_FOR_EQUILIBRIUM] = true},
     "under the campaigns of \"current\" there is no equilibrium; sirs_impact "
     "gives the long-run means, or set \"current\", []"},
    {has_current_and_steps,
     {OVER_TIME},
     "the campaigns of \"current\" need gradual waning with \"k\", Inf; on a "
     "ladder and under sudden waning, set \"current\", []"},
    {has_current_and_boosters,
     {[SIRS_FOR_DYNAMICS] = true},
     "boosters by the clock cannot take over from \"current\"; give "
     "\"campaigns\", or set \"current\", []"},
    {has_steps_and_infection,
     {WITH_DISEASE},
     "on a ladder and under sudden waning, an infection protects as a perfect "
     "dose does; drop \"infection\", or give gradual waning with \"k\", Inf"},
    {has_sudden_infection,
     {WITH_DISEASE},
     "infection.waning cannot be \"sudden\" beside a gradual dose; its mean "
     "curve is \"exponential\""},
    {has_sudden_severe,
     {OVER_TIME},
     "severe.waning cannot be \"sudden\" beside a gradual dose; its mean curve "
     "is \"exponential\""},
    {has_steps_and_campaigns,
     {[SIRS_FOR_THRESHOLD] = true, WITH_DISEASE},
     needs_gradual_waning},
    {sirs_wanes_in_steps, {[SIRS_FOR_SEARCH] = true}, needs_gradual_waning},
    {has_seasons,
     {[SIRS_FOR_EQUILIBRIUM] = true},
     "with seasons there is no equilibrium; sirs_impact gives the long-run "
     "means, or set \"seasonality\", 0"},
    {has_imports,
     {[SIRS_FOR_EQUILIBRIUM] = true},
     "this is the equilibrium of a closed population; sirs_impact gives the "
     "long run with imports, or set \"imports\", 0"},
    {has_campaigns,
     {[SIRS_FOR_EQUILIBRIUM] = true},
     "under campaigns there is no equilibrium; sirs_impact gives the long-run "
     "means"},
    {has_severe_and_boosters,
     {[SIRS_FOR_DYNAMICS] = true},
     "severe needs \"campaigns\": under boosters by the clock, an infection "
     "replaces the dose's "
     "protection; or set \"severe\", []"},
    {sirs_has_sudden_boosters_by_clock,
     {WITH_DISEASE},
     "sudden waning with boosters by the clock has an Rv here, but no "
     "prevalence; give \"supply\" with \"strategy\", \"informed\""},
};

void sirs_check_scope(const sirs_call *call, sirs_purpose purpose) {
  for (size_t n = 0; n < sizeof limits / sizeof *limits; n++)
    if (limits[n].is_refused[purpose] && limits[n].is_asked_for(call))
      sirs_fail(call->caller, SIRS_ID_UNSUPPORTED, "%s", limits[n].message);
}
