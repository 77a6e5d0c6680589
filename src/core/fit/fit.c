#include "core/fit/fit.h"

#include "core/fit/polish.h"
#include "core/fit/profile.h"
#include "core/fit/scatter.h"

/* The upper limit of a 95% interval. */
static const double upper_quantile = 0.975;

/* Relative, in the rise of the profile: about 7 digits of a limit. */
static const double limit_tolerance = 1e-7;

/* An estimate is tied if a step this long on its axis raises the rss by no more
   than rounding, plus this share of the total for the inner searches' error. */
static const double tie_step = 1e-3, tie_share = 1e-15;

/* In a costly fit, a descent ends at this relative gain in the rss. */
static const double descent_tolerance = 1e-7;

static bool is_tied(sirs_profile *profile) {
  const sirs_fit_point best = profile->best;
  const double coordinate = best.coordinate[profile->parameter];
  const double unresolved = sirs_fit_rounding(profile->objective, best.rss) +
                            tie_share * profile->objective->total;
  for (int side = -1; side <= 1; side += 2) {
    const double target = coordinate + side * tie_step;
    const sirs_fit_point near = sirs_profile_at(profile, target);
    if (near.coordinate[profile->parameter] == target &&
        near.rss <= best.rss + unresolved)
      return true;
  }
  return false;
}

static double width_of(const sirs_fit_range *range, double low, double high) {
  return range->is_of_ratios ? log(high / low) : high - low;
}

static sirs_fit_doubt doubt_of(sirs_profile *profile, double low, double high) {
  const sirs_fit_range *range =
      &profile->objective->axes.range[profile->parameter];
  if (low == range->lower.value && range->lower.doubt != SIRS_FIT_PINNED)
    return range->lower.doubt;
  if (width_of(range, low, high) >
      width_of(range, range->lower.value, range->upper.value) / 2)
    return SIRS_FIT_VAGUE;
  if (high == range->upper.value && range->upper.doubt != SIRS_FIT_PINNED)
    return range->upper.doubt;
  return is_tied(profile) ? SIRS_FIT_TIED : SIRS_FIT_PINNED;
}

/* The confidence limit on the side of rise's sign. */
static double limit_at(sirs_profile *profile, double rise) {
  const sirs_fit_axes *axes = &profile->objective->axes;
  const sirs_fit_parameter j = profile->parameter;
  const sirs_fit_bound *bound =
      rise < 0 ? &axes->range[j].lower : &axes->range[j].upper;
  sirs_fit_point point = profile->best;
  sirs_fit_move(axes, &point, j,
                sirs_profile_limit(profile, rise, limit_tolerance));
  return point.coordinate[j] == bound->coordinate ? bound->value
                                                  : point.value[j];
}

static sirs_fit_point first_minimum(sirs_fit_objective *objective) {
  const sirs_fit_problem *problem = objective->problem;
  sirs_fit_point point = sirs_fit_point_of(&problem->model);
  if (!sirs_fit_is_costly(problem, problem->fitted))
    return sirs_profile_minimum(objective, point, problem->fitted);
  const sirs_fit_set first = sirs_fit_outset(&objective->axes, &point);
  return sirs_fit_descend(objective,
                          sirs_profile_minimum(objective, point, first),
                          problem->fitted, descent_tolerance);
}

/* Each profile nests the searches in another order, and so can find a minimum
   that those before it missed. */
static sirs_fit_point search(sirs_fit_objective *objective,
                             sirs_profile profile[SIRS_FIT_N]) {
  const sirs_fit_set fitted = objective->problem->fitted;
  sirs_fit_point best = first_minimum(objective);
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    if (sirs_fit_has(fitted, j)) {
      if (sirs_fit_is_costly(objective->problem, fitted & ~sirs_fit_only(j)))
        profile[j].descent_tolerance = descent_tolerance;
      sirs_profile_trace(&profile[j], objective, best, true, j,
                         fitted & ~sirs_fit_only(j));
      best = profile[j].best;
    }
  return sirs_fit_polish(objective, best, fitted);
}

static void find_intervals(const sirs_fit_objective *objective,
                           sirs_profile profile[SIRS_FIT_N], sirs_fit *fit) {
  const double rise = sirs_scatter_rise(
      sirs_scatter_of(objective, fit->best.rss), upper_quantile, NULL);
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    fit->low[j] = fit->high[j] = fit->best.value[j];

  /* The outermost parameter's profile is the least likely to miss a minimum.
     It goes first, so that the others can borrow its limits. */
  sirs_fit_parameter order[SIRS_FIT_N];
  const size_t n = sirs_fit_list(objective->problem->fitted, order);
  for (size_t rank = 0; rank < n; rank++) {
    const sirs_fit_parameter j = order[rank];
    sirs_profile_adopt(&profile[j], fit->best);
    for (sirs_fit_parameter other = 0; other < SIRS_FIT_N; other++)
      if (other != j)
        sirs_profile_borrow(&profile[j], &profile[other],
                            fit->best.rss + rise * rise);
    fit->low[j] = limit_at(&profile[j], -rise);
    fit->high[j] = limit_at(&profile[j], rise);
    fit->doubt[j] = doubt_of(&profile[j], fit->low[j], fit->high[j]);
  }
}

static bool stated_errors_help(const sirs_fit_objective *objective,
                               sirs_profile profile[SIRS_FIT_N],
                               const sirs_fit *fit) {
  sirs_scatter scatter = sirs_scatter_of(objective, fit->best.rss);
  if (scatter.errors != SIRS_ERRORS_AT_LEAST)
    return false;
  scatter.errors = SIRS_ERRORS_STATED;
  const double rise = sirs_scatter_rise(scatter, upper_quantile, NULL);
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    if (fit->doubt[j] != SIRS_FIT_PINNED) {
      const double low = limit_at(&profile[j], -rise);
      const double high = limit_at(&profile[j], rise);
      if (doubt_of(&profile[j], low, high) == SIRS_FIT_PINNED)
        return true;
    }
  return false;
}

sirs_status sirs_fit_estimate(const sirs_fit_problem *problem,
                              sirs_cancel_flag cancel, sirs_fit *fit,
                              double *protection) {
  sirs_fit_objective objective;
  sirs_profile profile[SIRS_FIT_N] = {0};
  sirs_fit_objective_init(&objective, problem, cancel);
  *fit = (sirs_fit){.best = search(&objective, profile)};
  fit->aic = sirs_fit_aic(problem, fit->best.rss);
  find_intervals(&objective, profile, fit);
  fit->stated_errors_help = stated_errors_help(&objective, profile, fit);
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    sirs_profile_free(&profile[j]);

  sirs_fit_evaluate(&objective, &fit->best, 0);
  for (size_t i = 0; i < problem->n_rows && objective.status == SIRS_OK; i++)
    protection[i] = sirs_fit_protection(&objective, &fit->best, i);
  sirs_fit_objective_free(&objective);
  return objective.status;
}
