/* The limit k -> Inf of El Khalifi and Britton (2024), section 4.4.

   Immunity is concave in supply, so the informed planner gives every dosed
   group the same marginal gain.  That gain is flat to rounding in a group that
   has just entered, and so cannot be the unknown.  The unknown is the interval
   of that last group, from which the slower groups follow. */
#include "core/plan_clock.h"

#include "core/root.h"

#include <float.h>

typedef struct {
  sirs_plan *plan;
  const sirs_model *model;
  const sirs_classes *classes;
  const sirs_goal *goal;
  bool informed;
  size_t last; /* informed: the fastest group that is dosed */
} planner;

static sirs_totals group_totals(const planner *p, size_t g,
                                sirs_dosing dosing) {
  if (dosing.coverage == 0)
    return (sirs_totals){.deficit = 1};
  if (dosing.interval == 0)
    return (sirs_totals){.supply = INFINITY, .immunity = 1};
  const sirs_boosting boosted = p->model->curve->boost(
      p->classes->group[g].rate, p->model->mu, dosing.interval);
  return (sirs_totals){dosing.supply, dosing.coverage * boosted.immunity,
                       sirs_leaky(dosing.coverage, boosted.deficit)};
}

/* Gives the groups before the last the gain that it has at this interval. */
static void match_gains(const planner *p, double interval) {
  const sirs_curve *curve = p->model->curve;
  const sirs_group *group = p->classes->group;
  const double mu = p->model->mu;
  if (interval == 0) {
    for (size_t g = 0; g < p->last; g++)
      p->plan->by_group[g] = sirs_dosing_by_interval(mu, 0);
    return;
  }
  const sirs_boosting last = curve->boost(group[p->last].rate, mu, interval);
  const double best = curve->boost(group[p->last].rate, mu, INFINITY).gain;
  for (size_t g = 0; g < p->last; g++) {
    const double lead = curve->boost(group[g].rate, mu, INFINITY).gain - best;
    /* A slower group is ahead even where rounding hides it. */
    const double gap = fmax(lead, best * DBL_EPSILON / 4) + last.gap;
    p->plan->by_group[g] = sirs_dosing_by_interval(
        mu, curve->interval_at_gain(group[g].rate, mu, last.gain, gap));
  }
}

/* Drafts the plan in which the last group, or everyone, is dosed like this. */
static sirs_totals draft(const planner *p, sirs_dosing dosing) {
  const sirs_classes *classes = p->classes;
  sirs_dosing *by_group = p->plan->by_group;
  for (size_t g = 0; g <= classes->n_groups; g++)
    by_group[g] = p->informed && g > p->last
                      ? (sirs_dosing){.interval = INFINITY}
                      : dosing;
  if (p->informed && p->last > 0)
    match_gains(p, dosing.interval);

  sirs_totals totals = {0};
  for (size_t g = 0; g < classes->n_groups; g++)
    totals = sirs_totals_add(totals, classes->group[g].share,
                             group_totals(p, g, by_group[g]));
  if (!p->informed)
    totals.supply = dosing.supply;
  return totals;
}

static sirs_totals draft_supply(const planner *p, double supply) {
  return draft(p, sirs_dosing_by_supply(p->model->mu, supply));
}

static void adopt(const planner *p, sirs_dosing dosing) {
  p->plan->totals = draft(p, dosing);
  sirs_plan_spread(p->plan, p->classes);
}

static double shortfall(double interval, void *context) {
  const planner *p = context;
  const sirs_dosing dosing = sirs_dosing_by_interval(p->model->mu, interval);
  return -sirs_goal_excess(p->goal, draft(p, dosing));
}

/* The last group is the fastest that still finds the goal unmet as it enters.
 */
static void find_last_group(planner *p) {
  size_t entered = 0, left_out = p->classes->n_groups;
  while (left_out - entered > 1) {
    p->last = (entered + left_out) / 2;
    if (sirs_goal_excess(p->goal, draft_supply(p, 0)) < 0)
      entered = p->last;
    else
      left_out = p->last;
  }
  p->last = entered;
}

static double guess_interval(const planner *p) {
  const sirs_totals *target = &p->goal->target;
  if (p->goal->kind == SIRS_MEET_SUPPLY)
    return 1 / target->supply;
  return target->deficit * (1 + 1 / target->immunity) / p->classes->omega;
}

void sirs_plan_clock_follow(sirs_plan *plan, const sirs_model *model,
                            const sirs_classes *classes, sirs_dosing dosing) {
  adopt(&(planner){.plan = plan, .model = model, .classes = classes}, dosing);
}

sirs_totals sirs_plan_clock_before(sirs_plan *plan, const sirs_model *model,
                                   const sirs_classes *classes, size_t last) {
  return draft_supply(&(planner){plan, model, classes, NULL, true, last}, 0);
}

sirs_status sirs_plan_clock_meet(sirs_plan *plan, const sirs_model *model,
                                 const sirs_classes *classes,
                                 const sirs_goal *goal) {
  planner p = {plan, model, classes, goal, model->informed, 0};
  const double mu = model->mu;
  if (goal->kind == SIRS_MEET_SUPPLY &&
      (!p.informed || isinf(goal->target.supply))) {
    p.last = classes->n_groups - 1;
    adopt(&p, sirs_dosing_by_supply(mu, goal->target.supply));
    return SIRS_OK;
  }
  if (p.informed)
    find_last_group(&p);

  /* Until all its newborns are covered, everything is linear in supply. */
  const sirs_totals at_birth = draft_supply(&p, mu);
  if (sirs_goal_excess(goal, at_birth) >= 0) {
    const double coverage =
        sirs_goal_mix(goal, draft_supply(&p, 0), at_birth).upper;
    adopt(&p, sirs_dosing_by_supply(mu, coverage * mu));
    return SIRS_OK;
  }

  double interval = 0;
  const sirs_status status =
      sirs_root_find(shortfall, &p, guess_interval(&p), &interval);
  if (status == SIRS_OK)
    adopt(&p, sirs_dosing_by_interval(mu, interval));
  return status;
}
