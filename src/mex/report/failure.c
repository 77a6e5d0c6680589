#include "mex/report/failure.h"

#include "core/plan/solver.h"
#include "mex/check/names.h"

static size_t least_k(const sirs_model *model) {
  if (sirs_law_is_continuous(model))
    return 0;
  sirs_classes classes;
  const size_t k =
      sirs_classes_init(&classes, model, sirs_solver_grid(model)) == SIRS_OK
          ? sirs_ladder_least_k(&classes, SIRS_MAX_K)
          : 0;
  sirs_classes_free(&classes);
  return k;
}

_Noreturn static void fail_ladder(const char *caller, const sirs_model *model,
                                  const char *where) {
  const size_t k = least_k(model);
  const char *classes =
      model->law == SIRS_LISTED ? "these rates"
      : model->law == SIRS_TWO_POINT
          ? sirs_text("sigma = %g and p = %g", model->sigma, model->p)
          : "a gamma or lognormal law";
  sirs_fail(
      caller, SIRS_ID_NO_LADDER,
      "no uninformed ladder of k = %zu steps fits %s%s, since each "
      "class's omega / rate must lie between 1/k and 1 + 1/2 + ... + 1/k; "
      "use %s\"k\", Inf or \"strategy\", \"informed\"",
      model->k, classes, where,
      k > 0 ? sirs_text("k of at least %zu, ", k) : "");
}

void sirs_check_status(const char *caller, sirs_status status,
                       const sirs_model *model, const char *where) {
  switch (status) {
  case SIRS_OK:
    return;
  case SIRS_NO_LADDER:
    fail_ladder(caller, model, where);
  case SIRS_NO_MEMORY:
    sirs_fail(caller, SIRS_ID_TOO_LARGE, "out of memory%s", where);
  case SIRS_ENDLESS_DOSING:
    sirs_fail(caller, SIRS_ID_INVALID,
              "eta must be finite for a class that keeps no immunity, and for "
              "the first of a gamma law with sigma >= 1%s, since Inf would "
              "dose it without end",
              where);
  case SIRS_UNRESOLVED_LAW:
    sirs_fail(caller, SIRS_ID_TOO_LARGE,
              "R0 = %g with efficacy %g%s needs immunity in a smaller tail of "
              "the law than its classes resolve; lower R0 or sigma",
              model->R0, model->dose.efficacy, where);
  case SIRS_TOO_MUCH_WORK:
    sirs_fail(caller, SIRS_ID_TOO_LARGE,
              "the simulation is too large: classes times k may reach 2e7, R0 "
              "1e5, and the campaigns, or the years times beta, gamma or "
              "imports, 1e9, where a forcing "
              "counts up to twice its peak");
  case SIRS_ROUGH_FORCING:
    sirs_fail(
        caller, SIRS_ID_INVALID,
        "forcing changes too fast to follow; it must be smooth between its "
        "jumps, so draw any random numbers first and interpolate them");
  case SIRS_NO_LONG_RUN:
    sirs_fail(
        caller, SIRS_ID_NO_CONVERGENCE,
        "the long run%s has not settled after thousands of years, since its "
        "outbreaks are too rare or too irregular; give \"imports\", such as "
        "1e-3, "
        "or follow the years that matter with sirs_simulate",
        where);
  case SIRS_OUTGROWN:
  case SIRS_TOO_MANY_OBSERVED:
  case SIRS_NO_CONVERGENCE:
  case SIRS_CANCELLED:
    break;
  }
  sirs_fail(caller, SIRS_ID_NO_CONVERGENCE, "the solver did not converge%s",
            where);
}

void sirs_check_observed(const sirs_call *call, const sirs_model *model,
                         const double *severity, size_t stride,
                         const char *where) {
  const bool has_people = sirs_call_has(call, OPTION_POPULATION);
  for (size_t g = 0; model->groups.observed != NULL && g < model->groups.n;
       g++) {
    if (!(severity[g * stride] > 1))
      continue;
    const double observed =
        model->observed * model->groups.observed[g] *
        (has_people ? call->value[OPTION_POPULATION].data[g] : 1);
    SIRS_REFUSE(
        call,
        "observed has %.6g severe cases a year%s, but the model gives only "
        "%.4g%s even if every infection that doses allow is severe; %s",
        observed,
        model->groups.n == 1 ? ""
                             : sirs_text(" in %s", sirs_group_text(call, g)),
        observed / severity[g * stride], where,
        isinf(severity[g * stride]) ? "the disease does not persist there, so "
                                      "raise R0 or give \"imports\""
        : has_people ? "check that observed and population have one unit, and "
                       "that R0 is high enough"
                     : "without \"population\", observed is per person");
  }
}

void sirs_warn_of_lowering(const char *caller, const char *where) {
  sirs_warn(
      caller, "sirs:dose-lowers-protection",
      "a booster comes while an infection still protects better than "
      "the dose does%s, and in this model replaces that protection, so "
      "doses can raise prevalence; under \"campaigns\" a dose never lowers it",
      where);
}
