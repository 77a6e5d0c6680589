/* Where all groups are dosed alike, an invasion grows at the rate beta(t) S(t)
   - gamma - mu, so Rv is R0 times the mean of season * susceptibility over a
   cycle.  Someone a years past a date was there for it with the chance exp(-mu
   a). */
#include "core/plan/campaigns.h"

#include "core/model/spell.h"
#include "core/numeric/decay.h"
#include "core/numeric/gauss.h"
#include "core/plan/floquet.h"

#include <gsl/gsl_sf_trig.h>

/* 16 Gauss points resolve this many years of seasons, and of lifetimes. */
enum { GAUSS_POINTS = 16 };
static const double most_years = 1, most_lifetimes = 8;

/* Of a gap: younger ages, where a curve may be singular, add nothing. */
static const double least_age = 1e-13;

/* Past this many lifetimes, nobody is left. */
static const double last_lifetime = 40;

/* The integral of exp(-mu a) P(a) (season - 1) over a gap from this date. */
static double seasonal_protection(const sirs_model *model,
                                  const sirs_immunity *immunity, double date,
                                  double gap) {
  const sirs_waning *waning = immunity->waning;
  const double rate = immunity->rate;
  const double end =
      fmin(fmin(gap, waning->end / rate), last_lifetime / model->mu);
  const double widest = fmin(most_years, most_lifetimes / model->mu);
  const sirs_gauss_rule rule = sirs_gauss(GAUSS_POINTS);
  double sum = 0, from = waning->table ? least_age * end : 0;
  /* Rounding could stall the panels just short of the end. */
  while (from < end * (1 - least_age)) {
    const double to = fmin(
        fmin(from + widest, end),
        sirs_waning_smooth_until(waning, rate * from * (1 + least_age)) / rate);
    for (size_t i = 0; i < GAUSS_POINTS; i++) {
      const double age = from + (to - from) * rule.node[i];
      sum += (to - from) * rule.weight[i] * exp(-model->mu * age) *
             sirs_waning_protection(waning, rate * age) *
             (sirs_model_season(model, date + age) - 1);
    }
    from = to;
  }
  return immunity->efficacy * sum;
}

/* The mean of season * susceptibility in those of one rate who accept doses.  A
   rollout shifts each person's dates, which averages the season over it. */
static double exposure_of(const sirs_solver *solver,
                          const sirs_calendar *calendar, double rate) {
  const sirs_model *model = &solver->model;
  const sirs_immunity immunity = {&solver->waning,
                                  sirs_model_efficacy(model, 0), rate};
  const sirs_dates *dates = calendar->of_group;
  double years = 0;
  for (size_t c = 0; c < dates->n; c++) {
    const double gap = sirs_calendar_gap(calendar, 0, c);
    const double unborn =
        gap * model->mu * gap * sirs_decay_early(model->mu * gap);
    years +=
        unborn + sirs_spell_until(&immunity, (sirs_hazard){model->mu, 0}, gap)
                     .susceptible;
    if (model->seasonality > 0)
      years -= gsl_sf_sinc(calendar->rollout) *
               seasonal_protection(model, &immunity,
                                   dates->date[c] + calendar->rollout / 2, gap);
  }
  return years / calendar->every;
}

static sirs_status find_Rv(sirs_solver *solver, const sirs_calendar *calendar,
                           const sirs_classes *classes) {
  const sirs_model *model = &solver->model;
  double exposure = classes->unreachable;
  for (size_t pool = 0; pool < classes->n_pools; pool++) {
    if (sirs_is_cancelled(solver->cancel))
      return SIRS_CANCELLED;
    exposure += classes->pool[pool].share *
                exposure_of(solver, calendar, classes->pool[pool].rate);
  }
  solver->plan.Rv = model->R0 * sirs_leaky(sirs_model_uptake(model, 0),
                                           fmin(fmax(exposure, 0), 1));
  return SIRS_OK;
}

static bool doses_groups_alike(const sirs_model *model,
                               const sirs_dates *dates) {
  for (size_t g = 1; g < model->groups.n; g++)
    if (!sirs_dates_agree(&dates[g], dates))
      return false;
  return sirs_model_protects_evenly(model);
}

double sirs_campaign_doses(const sirs_model *model,
                           const sirs_calendar *calendar, size_t group) {
  return sirs_model_uptake(model, group) * (double)calendar->of_group[group].n /
         calendar->every;
}

/* Returns the doses a year per person. */
static double describe_dosing(sirs_solver *solver,
                              const sirs_calendar *calendar) {
  const sirs_model *model = &solver->model;
  double doses = 0, dosed = 0, accepting = 0, longest = 0;
  for (size_t g = 0; g < model->groups.n; g++) {
    const double share = model->groups.share[g] * sirs_model_uptake(model, g);
    doses += model->groups.share[g] * sirs_campaign_doses(model, calendar, g);
    accepting += share;
    dosed += calendar->of_group[g].n > 0 ? share : 0;
    for (size_t c = 0; c < calendar->of_group[g].n; c++)
      longest = fmax(longest, sirs_calendar_gap(calendar, g, c));
  }
  for (size_t l = 0; l < solver->classes.n; l++)
    solver->plan.dosing[l] = doses > 0
                                 ? (sirs_dosing){.supply = doses / accepting,
                                                 .interval = longest,
                                                 .coverage = dosed / accepting}
                                 : sirs_no_dosing(0);
  return doses;
}

sirs_status sirs_plan_campaigns(sirs_solver *solver,
                                const sirs_calendar *calendar) {
  const sirs_model *model = &solver->model;
  solver->plan.Rv = model->R0;
  if (describe_dosing(solver, calendar) == 0)
    return SIRS_OK;
  /* Each gap has a breakpoint of its own, so a law needs the finer classes. */
  sirs_classes classes;
  sirs_status status = sirs_classes_init(
      &classes, model,
      sirs_law_curve_grid(model->dose.curve, model->dose.shape));
  if (status == SIRS_OK)
    status = (doses_groups_alike(model, calendar->of_group)
                  ? find_Rv
                  : sirs_floquet_Rv)(solver, calendar, &classes);
  sirs_classes_free(&classes);
  return status;
}
