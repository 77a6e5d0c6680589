/* The exact optimum of El Khalifi and Britton (2024), section 4.4.

   Dosing a group as soon as it reaches level j is a corner of the linear
   programme, and the gain per dose between neighbouring corners grows with j.
   So the planner starts with every group at j = 1, and keeps postponing the
   group whose doses gain least, until the goal lies between two corners. */
#include "core/plan_ladder.h"

#include "core/spell.h"

#include <stdlib.h>

/* A group that is dosed on reaching a level; past level k, never.  The sums
   are over one spell from dose to dose. */
typedef struct {
  size_t level;
  double alive, years, years_protected, years_susceptible;
  double gain; /* immunity per dose, between this corner and the next */
} corner;

/* A tournament over the groups.  It also sums their totals, which running
   differences would not do accurately: the first supplies are huge. */
typedef struct {
  sirs_totals totals;
  double least_gain;
  size_t group;
} node;

typedef struct {
  const sirs_ladder *ladder;
  double mu;
  size_t n; /* groups that the planner can tell apart */
  corner *corners;
  node *tree; /* the root is node 1, and group g is node n + g */
} planner;

static double stay_of(const planner *p, size_t g, size_t level) {
  return sirs_ladder_stay(p->ladder, p->ladder->classes->group[g].member,
                          level);
}

static void postpone(const planner *p, size_t g) {
  corner *c = &p->corners[g];
  const size_t j = c->level++;
  if (j == p->ladder->k) {
    c->gain = INFINITY;
    return;
  }
  const double *f = p->ladder->mean_susceptibility;
  const double stay = stay_of(p, g, j), survival = 1 / (1 + p->mu * stay);
  c->alive *= survival;
  const double years = c->alive * stay;
  c->years += years;
  c->years_protected += years * (1 - f[j]);
  c->years_susceptible += years * f[j];
  c->gain += (f[j + 1] - f[j]) * c->years;
}

static sirs_totals corner_totals(const planner *p, const corner *c) {
  if (c->level > p->ladder->k)
    return (sirs_totals){.deficit = 1};
  const double supply = 1 / c->years;
  return (sirs_totals){supply, supply * c->years_protected,
                       supply * c->years_susceptible};
}

static void update_tree(const planner *p, size_t g) {
  const double share =
      p->ladder->informed ? p->ladder->classes->group[g].share : 1;
  const corner *c = &p->corners[g];
  p->tree[p->n + g] =
      (node){sirs_totals_add((sirs_totals){0}, share, corner_totals(p, c)),
             c->gain, g};
  for (size_t at = (p->n + g) / 2; at > 0; at /= 2) {
    const node *a = &p->tree[2 * at], *b = a + 1;
    const node *winner = a->least_gain < b->least_gain ? a : b;
    p->tree[at] = (node){sirs_totals_add(a->totals, 1, b->totals),
                         winner->least_gain, winner->group};
  }
}

static sirs_dosing ladder_dosing(double mu, double supply, size_t step,
                                 double step_rate, double rate_in_s) {
  sirs_dosing dosing = sirs_dosing_by_supply(mu, supply);
  dosing.step = step;
  dosing.step_rate = step_rate;
  dosing.coverage = rate_in_s > 0 ? 1 / (1 + mu / rate_in_s) : 0;
  return dosing;
}

static sirs_dosing undosed(size_t k) { return ladder_dosing(0, 0, k, 0, 0); }

static sirs_dosing corner_dosing(const planner *p, const corner *c) {
  if (c->level > p->ladder->k)
    return undosed(p->ladder->k);
  return ladder_dosing(p->mu, 1 / c->years, c->level, INFINITY, INFINITY);
}

/* Occupancies and dose flows mix linearly, and the rate is their ratio. */
static sirs_dosing mixed_dosing(const planner *p, size_t g, const corner *upper,
                                sirs_mixture mixture) {
  const corner *lower = &p->corners[g];
  const size_t j = upper->level;
  const double flow = mixture.upper / upper->years;
  if (flow == 0)
    return corner_dosing(p, lower);
  if (j == p->ladder->k) {
    const double rate = flow / mixture.lower;
    return ladder_dosing(p->mu, flow, j, rate, rate);
  }
  const double later_flow = mixture.lower / lower->years;
  const double rate = flow / later_flow * (1 / stay_of(p, g, j) + p->mu);
  return ladder_dosing(p->mu, flow + later_flow, j, rate, INFINITY);
}

static sirs_status descend(const planner *p, const sirs_goal *goal,
                           sirs_plan *plan, sirs_cancel_flag cancel) {
  const node *root = &p->tree[1];
  size_t moved = p->n;
  corner before = {0};
  sirs_totals upper = root->totals;
  while (sirs_goal_excess(goal, root->totals) > 0 &&
         isfinite(root->least_gain)) {
    if (sirs_is_cancelled(cancel))
      return SIRS_CANCELLED;
    moved = root->group;
    before = p->corners[moved];
    upper = root->totals;
    postpone(p, moved);
    update_tree(p, moved);
  }

  plan->totals = root->totals;
  for (size_t g = 0; g < p->n; g++)
    plan->by_group[g] = corner_dosing(p, &p->corners[g]);
  if (moved < p->n) {
    const sirs_mixture mixture = sirs_goal_mix(goal, root->totals, upper);
    plan->totals = mixture.totals;
    plan->by_group[moved] = mixed_dosing(p, moved, &before, mixture);
  }
  return SIRS_OK;
}

sirs_status sirs_plan_ladder_meet(sirs_plan *plan, const sirs_ladder *ladder,
                                  double mu, const sirs_goal *goal,
                                  sirs_cancel_flag cancel) {
  const sirs_classes *classes = ladder->classes;
  const size_t n = ladder->informed ? classes->n_groups : 1;
  const planner p = {ladder, mu, n, calloc(n, sizeof(corner)),
                     calloc(2 * n, sizeof(node))};
  sirs_status status = SIRS_NO_MEMORY;
  if (p.corners && p.tree) {
    const bool no_doses =
        sirs_goal_excess(goal, (sirs_totals){.deficit = 1}) >= 0;
    for (size_t g = 0; g < n; g++) {
      p.corners[g] = (corner){.level = no_doses ? ladder->k : 0, .alive = 1};
      postpone(&p, g);
      update_tree(&p, g);
    }
    status = descend(&p, goal, plan, cancel);
  }
  free(p.corners);
  free(p.tree);

  for (size_t g = n; g <= classes->n_groups; g++)
    plan->by_group[g] =
        ladder->informed ? undosed(ladder->k) : plan->by_group[0];
  sirs_plan_spread(plan, classes);
  return status;
}

sirs_status sirs_plan_ladder_follow(sirs_plan *plan, const sirs_ladder *ladder,
                                    double mu, const sirs_policy *policy,
                                    bool has_endless_tail,
                                    sirs_cancel_flag cancel) {
  const sirs_classes *classes = ladder->classes;
  const size_t k = ladder->k;
  plan->eta = policy->eta;
  plan->eta_rows = policy->eta_rows;
  plan->totals = (sirs_totals){0};
  for (size_t l = 0; l < classes->n; l++) {
    if (sirs_is_cancelled(cancel))
      return SIRS_CANCELLED;
    const bool has_immunity = isfinite(classes->rate[l]);
    size_t step = k;
    plan->dosing[l].step = 1;
    for (size_t level = k; level > 0; level--) {
      const double eta = sirs_plan_eta(plan, l, level);
      if (isinf(eta) && (!has_immunity || (l == 0 && has_endless_tail)))
        return SIRS_ENDLESS_DOSING;
      if (eta > 0)
        step = level;
    }
    sirs_totals totals = sirs_ladder_at_rest(ladder, plan, l, mu, NULL);
    if (!has_immunity)
      totals.deficit = 0;
    plan->totals = sirs_totals_add(plan->totals, classes->share[l], totals);
    plan->dosing[l] =
        ladder_dosing(mu, totals.supply, step, sirs_plan_eta(plan, l, step),
                      sirs_plan_eta(plan, l, k));
  }
  return SIRS_OK;
}
