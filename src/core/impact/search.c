/* Dates are found for even shares, then the shares for those dates, and then
   the dates again.  A plan with a shorter cycle is sought in the same way. */
#include "core/impact/search.h"

#include "core/impact/uptake.h"

/* Measured: the trials that climbing takes for each date, and sharing for each
   group. */
static const double climbing_trials = 12, sharing_trials = 6;

/* Up to MOST_RIVALS first shares get dates of their own, if their merit is
   within `rival` of the best. */
static const double rival = 0.02;
enum { MOST_RIVALS = 3 };

static double budget_of(const sirs_search *search) {
  return search->supply * search->trials.every / (double)search->trials.count;
}

static bool must_share(const sirs_search *search) {
  const sirs_model *model = &search->trials.model;
  return model->groups.n > 1 && budget_of(search) > 0 &&
         budget_of(search) < sirs_model_mean_uptake(model);
}

static sirs_status choose_first_share(sirs_search *search) {
  const sirs_trials *trials = &search->trials;
  sirs_trial first[SIRS_MOST_FIRST_SHARES];
  sirs_model model = trials->model;
  sirs_settled_lend_severity(&trials->baseline->settled, &model);
  const size_t n =
      sirs_uptake_first_shares(&model, budget_of(search), &search->best, first);
  sirs_status status = sirs_trials_run(trials, first, n);
  const double least = first[sirs_trials_best(first, n)].merit - rival;
  for (size_t rank = 0; status == SIRS_OK && rank < MOST_RIVALS; rank++) {
    sirs_trial *next = &first[sirs_trials_best(first, n)];
    if (next->merit < least)
      break;
    status = sirs_dates_climb(trials, search->grid.spacing, next);
    if (next->merit > search->best.merit)
      search->best = *next;
    next->merit = -INFINITY;
  }
  return status;
}

/* For a best plan whose uptake is not that of the grid. */
static sirs_status search_dates_again(sirs_search *search) {
  const sirs_trial before = search->best;
  const sirs_status status =
      sirs_dates_search(&search->trials, &search->grid, &search->best);
  sirs_dates_prefer(&search->grid, &before, &search->best);
  return status;
}

static sirs_status share_out(sirs_search *search) {
  /* These dates are only a start, so rough trials will do. */
  search->trials.are_rough = true;
  sirs_status status =
      sirs_dates_search(&search->trials, &search->grid, &search->best);
  search->trials.are_rough = false;
  search->best.merit = -INFINITY;
  if (status == SIRS_OK)
    status = choose_first_share(search);
  if (status == SIRS_OK)
    status =
        sirs_uptake_improve(&search->trials, budget_of(search), &search->best);
  return status == SIRS_OK ? search_dates_again(search) : status;
}

/* The search for the longest cycle that fits a whole number of times into this
   one, with as many campaigns a year.  False if there is none. */
static bool find_shorter(const sirs_search *search, sirs_search *shorter) {
  *shorter = (sirs_search){.trials = search->trials, .supply = search->supply};
  sirs_trials *t = &shorter->trials;
  const size_t repeats = t->count % 2 == 0 ? 2 : t->count;
  t->count /= repeats;
  t->every /= (double)repeats;
  return repeats > 1 && t->rollout <= t->every &&
         (t->model.seasonality == 0 || t->every == floor(t->every));
}

static sirs_status find_best(sirs_search *search);

/* A shorter cycle has a finer grid, and its best plan can be repeated. */
static sirs_status try_repeating(sirs_search *search, sirs_search *shorter) {
  const sirs_trials *t = &shorter->trials;
  sirs_status status = find_best(shorter);
  sirs_search_free(shorter);
  sirs_trial repeated = shorter->best;
  for (size_t c = t->count; c < search->trials.count; c++)
    repeated.date[c] = repeated.date[c - t->count] + t->every;
  if (status == SIRS_OK)
    status = sirs_trials_run(&search->trials, &repeated, 1);
  if (status == SIRS_OK && !search->grid.is_flat)
    status =
        sirs_dates_climb(&search->trials, shorter->grid.spacing / 2, &repeated);
  const double before = search->best.merit;
  sirs_dates_prefer(&search->grid, &repeated, &search->best);
  return status == SIRS_OK && search->best.merit > before && must_share(search)
             ? search_dates_again(search)
             : status;
}

static sirs_status find_best(sirs_search *search) {
  sirs_uptake_even(&search->trials.model, budget_of(search),
                   search->best.uptake);
  const sirs_status status =
      must_share(search)
          ? share_out(search)
          : sirs_dates_search(&search->trials, &search->grid, &search->best);
  sirs_search shorter;
  return status == SIRS_OK && find_shorter(search, &shorter)
             ? try_repeating(search, &shorter)
             : status;
}

sirs_status sirs_search_run(sirs_search *search) {
  const sirs_status status =
      sirs_trials_find_baselines(&search->trials, &search->failed);
  return status == SIRS_OK ? find_best(search) : status;
}

void sirs_search_free(sirs_search *search) { sirs_dates_free(&search->grid); }

double sirs_search_size(const sirs_search *search) {
  const sirs_trials *t = &search->trials;
  const double climb = climbing_trials * (double)t->count,
               for_dates = sirs_dates_grid_size(t) + climb;
  sirs_search shorter;
  return (must_share(search)
              ? 2 * for_dates + sharing_trials * (double)t->model.groups.n
              : for_dates) +
         (find_shorter(search, &shorter) ? sirs_search_size(&shorter) + climb
                                         : 0);
}
