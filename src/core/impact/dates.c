#include "core/impact/dates.h"

#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sort_double.h>
#include <stdlib.h>

/* The grid's dates a year, by the count of campaigns: weeks, months, and then
   as many as keep it under a hundred plans. */
static const double slots_a_year[SIRS_MOST_CAMPAIGNS + 1] = {0, 52, 12, 9, 8};

/* Past this many plans, the first date stays within the first year: the seasons
   make other years alike, except in which cycle they reach. */
static const double most_for_all_years = 300;

static const double days_a_year = 365;

/* Plans are equally good if their merits span no more than `resolution`, plus
   `noise_range` standard errors, which is about what many noisy values span. */
static const double resolution = 1e-4, noise_range = 6;

/* Up to MOST_PEAKS of the grid's peaks are climbed, if their merit is within
   `rival` of the best. */
enum { MOST_PEAKS = 3 };
static const double rival = 0.01;

/* A step that finds nothing shrinks by this factor, down to a day. */
static const double shrinking = 3;
enum { MOST_MOVES = 60 };

/* By the seasons, or by the ends of a window. */
static bool is_anchored(const sirs_trials *t) {
  return t->model.seasonality > 0 || isfinite(t->horizon.years);
}

static double count_slots(const sirs_trials *t) {
  return slots_a_year[t->count] * (t->count > 2 ? 1 : ceil(t->every));
}

static double choose(double n, size_t k) {
  return n < (double)k ? 0 : round(gsl_sf_choose((unsigned)n, (unsigned)k));
}

/* With no anchor only the gaps matter, so the first date is 0. */
static double count_first_slots(const sirs_trials *t) {
  const double slots = count_slots(t);
  if (!is_anchored(t))
    return 1;
  return choose(slots, t->count) > most_for_all_years ? slots_a_year[t->count]
                                                      : slots;
}

double sirs_dates_grid_size(const sirs_trials *t) {
  const double slots = count_slots(t);
  if (!is_anchored(t))
    return choose(slots - 1, t->count - 1);
  return choose(slots, t->count) -
         choose(slots - count_first_slots(t), t->count);
}

void sirs_dates_spread(const sirs_trials *t, sirs_trial *trial) {
  for (size_t c = 0; c < t->count; c++)
    trial->date[c] = t->every * (double)c / (double)t->count;
}

/* The sets of slots in lexicographic order, which puts early first dates first.
 */
static void lay_grid(const sirs_trials *t, sirs_date_grid *grid,
                     const sirs_trial *plan) {
  const double slots = count_slots(t);
  double slot[SIRS_MOST_CAMPAIGNS] = {0, 1, 2, 3};
  for (size_t n = 0; n < grid->n; n++) {
    grid->trial[n] = *plan;
    for (size_t c = 0; c < t->count; c++)
      grid->trial[n].date[c] = t->every * slot[c] / slots;
    /* The last slot that can still move on. */
    size_t c = 0;
    for (size_t later = 1; later < t->count; later++)
      c = slot[later] < slots - (double)(t->count - later) ? later : c;
    for (slot[c++]++; c < t->count; c++)
      slot[c] = slot[c - 1] + 1;
  }
}

static bool is_flat(const sirs_date_grid *grid) {
  double lowest = INFINITY, highest = -INFINITY, error = 0;
  for (size_t n = 0; n < grid->n; n++) {
    lowest = fmin(lowest, grid->trial[n].merit);
    highest = fmax(highest, grid->trial[n].merit);
    error = fmax(error, grid->trial[n].error);
  }
  return highest - lowest <= resolution + noise_range * error;
}

static double day_of(const sirs_trials *t) {
  return fmin(t->every, 1) / days_a_year;
}

/* Moves each date by so many days, onto a whole day within the cycle. */
static sirs_trial moved(const sirs_trials *t, sirs_trial trial,
                        const double *days) {
  const double scale = t->every < 1 ? days_a_year / t->every : days_a_year;
  const double cycle = ceil(t->every * scale - 0.5);
  for (size_t c = 0; c < t->count; c++) {
    const double day = fmod(round(trial.date[c] * scale + days[c]), cycle);
    trial.date[c] = (day < 0 ? day + cycle : day) / scale;
  }
  gsl_sort(trial.date, 1, t->count);
  return trial;
}

/* In steps: the top of the parabola through three merits, within reason. */
static double towards_peak(double before, double here, double after) {
  const double bend = 2 * here - before - after, farthest = 2;
  const double offset = bend > 0 ? (after - before) / (2 * bend)
                                 : copysign(farthest, after - before);
  return fmax(fmin(offset, farthest), -farthest);
}

/* Tries each date a step earlier and later, and then all at their parabolas'
   tops. Returns the longest move in days, or 0 if nothing was better. */
static double try_step(const sirs_trials *t, double step, sirs_trial *here,
                       sirs_status *status) {
  const size_t first = is_anchored(t) ? 0 : 1, n = 2 * (t->count - first);
  sirs_trial near[2 * SIRS_MOST_CAMPAIGNS + 1];
  for (size_t i = 0; i < n; i++) {
    double days[SIRS_MOST_CAMPAIGNS] = {0};
    days[first + i / 2] = i % 2 == 0 ? -step : step;
    near[i] = moved(t, *here, days);
  }
  *status = sirs_trials_run(t, near, n);
  double days[SIRS_MOST_CAMPAIGNS] = {0}, longest = 0;
  for (size_t i = 0; i < n; i += 2) {
    days[first + i / 2] = round(
        step * towards_peak(near[i].merit, here->merit, near[i + 1].merit));
    longest = fmax(longest, fabs(days[first + i / 2]));
  }
  near[n] = moved(t, *here, days);
  if (*status == SIRS_OK && longest > 0)
    *status = sirs_trials_run(t, near + n, 1);
  const size_t best = sirs_trials_best(near, n + 1);
  if (*status != SIRS_OK || !sirs_trial_beats(&near[best], here))
    return 0;
  *here = near[best];
  return best == n ? longest : step;
}

sirs_status sirs_dates_climb(const sirs_trials *t, double years,
                             sirs_trial *trial) {
  if (!is_anchored(t) && t->count == 1)
    return SIRS_OK;
  sirs_trial here = moved(t, *trial, (const double[SIRS_MOST_CAMPAIGNS]){0});
  sirs_status status = sirs_trials_run(t, &here, 1);
  double step = fmax(round(years / day_of(t)), 1);
  for (size_t n = 0; status == SIRS_OK && n < MOST_MOVES; n++) {
    if (try_step(t, step, &here, &status) >= step)
      continue;
    if (step == 1)
      break;
    step = ceil(step / shrinking);
  }
  if (here.merit >= trial->merit)
    *trial = here;
  return status;
}

static bool are_neighbours(const sirs_trials *t, const sirs_date_grid *grid,
                           const sirs_trial *a, const sirs_trial *b) {
  for (size_t c = 0; c < t->count; c++) {
    double nearest = INFINITY;
    for (size_t other = 0; other < t->count; other++)
      nearest =
          fmin(nearest, fabs(remainder(a->date[c] - b->date[other], t->every)));
    if (nearest > 1.5 * grid->spacing)
      return false;
  }
  return true;
}

/* The best plan below this merit that has no better neighbour, or NULL. */
static const sirs_trial *next_peak(const sirs_trials *t,
                                   const sirs_date_grid *grid, double below,
                                   double least) {
  const sirs_trial *peak = NULL;
  for (size_t n = 0; n < grid->n; n++) {
    const sirs_trial *own = &grid->trial[n];
    bool is_peak =
        own->merit < below && own->merit > (peak != NULL ? peak->merit : least);
    for (size_t other = 0; is_peak && other < grid->n; other++)
      is_peak = grid->trial[other].merit <= own->merit ||
                !are_neighbours(t, grid, own, &grid->trial[other]);
    peak = is_peak ? own : peak;
  }
  return peak;
}

void sirs_dates_free(sirs_date_grid *grid) {
  free(grid->trial);
  free(grid->averted);
}

sirs_status sirs_dates_search(const sirs_trials *t, sirs_date_grid *grid,
                              sirs_trial *best) {
  sirs_dates_free(grid);
  grid->n = (size_t)sirs_dates_grid_size(t);
  grid->spacing = t->every / count_slots(t);
  grid->trial = calloc(grid->n, sizeof *grid->trial);
  grid->averted = calloc(grid->n * t->n_scenarios, sizeof *grid->averted);
  if (grid->trial == NULL || grid->averted == NULL)
    return SIRS_NO_MEMORY;
  lay_grid(t, grid, best);
  sirs_status status =
      sirs_trials_run_each(t, grid->trial, grid->n, grid->averted);
  grid->is_flat = is_flat(grid);
  if (status == SIRS_OK && grid->is_flat) {
    sirs_dates_spread(t, best);
    return sirs_trials_run(t, best, 1);
  }

  *best = grid->trial[sirs_trials_best(grid->trial, grid->n)];
  const double least = best->merit - rival;
  const sirs_trial *peak = next_peak(t, grid, INFINITY, least);
  for (size_t n = 0; status == SIRS_OK && peak != NULL && n < MOST_PEAKS; n++) {
    sirs_trial climbed = *peak;
    status = sirs_dates_climb(t, grid->spacing / 2, &climbed);
    if (climbed.merit >= best->merit)
      *best = climbed;
    peak = next_peak(t, grid, peak->merit, least);
  }
  return status;
}

void sirs_dates_prefer(sirs_date_grid *grid, const sirs_trial *other,
                       sirs_trial *best) {
  const double margin =
      grid->is_flat ? resolution + noise_range * fmax(other->error, best->error)
                    : 0;
  if (other->merit > best->merit + margin) {
    *best = *other;
    grid->is_flat = false;
  }
}
