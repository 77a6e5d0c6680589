#include "mex/report/no_effect.h"

#include "mex/parse/date.h"

/* In years: a day, less rounding.  A start that follows a campaign by less was
   meant to be its date. */
static const double least_meant_delay = 0.999 / 365;

static const char *time_text(const sirs_experiment *e, double t) {
  return sirs_time_text(t, sirs_experiment_rounding(e, t + 1));
}

/* A date that comes too early was probably meant for a later year. */
static const char *later_year_advice(const sirs_experiment *e,
                                     const sirs_value *given, double after) {
  const double t = given->data[0];
  if (!given->is_date_text || !isfinite(after) || t > after)
    return "";
  const double years =
      floor(after - t + sirs_experiment_rounding(e, after + 1));
  return sirs_text("; for the next %s, give %s", sirs_date_text(t, 1),
                   time_text(e, t + years + 1));
}

/* Why a start or a stop does not act at its time, or NULL if it does. */
static const char *why_idle(const sirs_call *call, const sirs_experiment *e,
                            sirs_option_id id) {
  const double t = id == OPTION_START ? e->start : e->stop;
  const double first = e->first, last = e->last;
  if (t == sirs_options[id].fallback)
    return NULL;
  if (e->scenario.policy.kind == SIRS_NO_POLICY)
    return "has no effect without a policy, such as \"interval\"";
  const bool is_before_start = id == OPTION_STOP && t <= e->start;
  if (!is_before_start && t >= first - sirs_experiment_rounding(e, first) &&
      t <= last + sirs_experiment_rounding(e, last))
    return NULL;
  const char *advice = later_year_advice(
      e, &call->value[id], is_before_start ? fmax(first, e->start) : first);
  return is_before_start
             ? sirs_text("is not after start, so no doses are given%s", advice)
             : sirs_text("lies outside the times, which run from %s to %s "
                         "years%s",
                         sirs_years_text(first), sirs_years_text(last), advice);
}

static bool warn_of_start_and_stop(const sirs_call *call,
                                   const sirs_experiment *e) {
  bool has_warned = false;
  for (sirs_option_id id = OPTION_START; id <= OPTION_STOP; id++) {
    const char *reason = why_idle(call, e, id);
    if (reason == NULL)
      continue;
    sirs_warn(call->caller, "sirs:no-effect", "%s %s",
              sirs_value_text(&sirs_options[id], &call->value[id], 0), reason);
    has_warned = true;
  }
  return has_warned;
}

/* The campaigns on either side of a time, in groups where someone accepts.
   Their times are infinite if there are none. */
typedef struct {
  double last, next;
  bool has_dates, has_uptake; /* in any group, even in different ones */
} neighbours;

static neighbours campaigns_around(const sirs_experiment *e, double t) {
  const sirs_model *model = &e->scenario.model;
  const sirs_calendar *calendar = &e->scenario.policy.calendar;
  /* A campaign that is earlier by rounding alone is still given. */
  const double slack = sirs_experiment_rounding(e, fabs(t) + calendar->every);
  neighbours found = {-INFINITY, INFINITY, false, false};
  for (size_t g = 0; g < model->groups.n; g++) {
    const sirs_dates dates = calendar->of_group[g];
    const bool accepts = sirs_model_uptake(model, g) > 0;
    found.has_dates |= dates.n > 0;
    found.has_uptake |= accepts;
    for (size_t c = 0; accepts && c < dates.n; c++) {
      const double cycles = (t - slack - dates.date[c]) / calendar->every;
      const double last = dates.date[c] + floor(cycles) * calendar->every;
      found.last = fmax(found.last, last);
      found.next = fmin(found.next, last + calendar->every);
    }
  }
  return found;
}

/* What to give for a run to include the campaign at this earlier time. */
static const char *how_to_include(const sirs_experiment *e, double t) {
  const char *start = sirs_text("\"start\", %s", time_text(e, t));
  if (t >= e->first - sirs_experiment_rounding(e, t))
    return start;
  return sirs_text("times that begin at %s%s", sirs_years_text(t),
                   isfinite(e->start) ? sirs_text(", and %s", start) : "");
}

/* What is amiss with the campaigns, or NULL. */
static const char *why_missed(const sirs_experiment *e, double doses) {
  const sirs_calendar *calendar = &e->scenario.policy.calendar;
  const double from = fmax(e->start, e->first), to = fmin(e->stop, e->last);
  const neighbours around = campaigns_around(e, from);
  /* No dates, or no uptake, is how one asks for a run without doses. */
  if (!around.has_dates || !around.has_uptake || e->n_times == 1)
    return NULL;
  if (isinf(around.last))
    return "no dose is given, since the groups that have campaigns have an "
           "uptake of 0";
  /* From "disease-free", campaigns have always run, and so act with no new
   * dose. */
  const bool has_history =
      e->initial == SIRS_FROM_DISEASE_FREE && !isfinite(e->start);
  const bool has_none = doses == 0 && !has_history;
  const double missed = around.last, since = from - missed;
  /* Times that begin with a year do not aim at a campaign on the eve. */
  const bool may_aim_at_it =
      from == e->start || (!has_history && from != floor(from));
  if (since < least_meant_delay && since >= calendar->rollout &&
      (has_none || may_aim_at_it))
    return sirs_text("%s = %s is just after the campaign at %s years, so %s; "
                     "to begin with it, give %s",
                     from == e->start ? "start" : "times(1)",
                     sirs_years_text(from), sirs_years_text(missed),
                     has_none ? "no dose is given" : "that one is left out",
                     how_to_include(e, missed));
  return has_none ? sirs_text("no dose is given, since no campaign falls from "
                              "%s years to just before %s; the next is at %s, "
                              "so extend \"times\", or move \"start\" or "
                              "\"stop\"",
                              sirs_years_text(from), sirs_years_text(to),
                              sirs_years_text(around.next))
                  : NULL;
}

void sirs_warn_of_no_effect(const sirs_call *call, const sirs_experiment *e,
                            double doses) {
  if (warn_of_start_and_stop(call, e) ||
      e->scenario.policy.kind != SIRS_BY_CAMPAIGNS)
    return;
  const char *reason = why_missed(e, doses);
  if (reason != NULL)
    sirs_warn(call->caller, "sirs:no-effect", "%s", reason);
}
