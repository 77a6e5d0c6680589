#include "core/seasons/series.h"

#include <gsl/gsl_interp.h>
#include <math.h>
#include <stdlib.h>

/* The mean profile is smoothed over this share of a year either way, about four
   weeks, so that noise does not choose the trough. */
static const double smoothing = 1. / 13;

/* A date whose level is within this share of the profile's range above the
   lowest is in the trough too.  It is preferred if it gives more whole seasons.
 */
static const double trough_depth = 0.02;

/* Running totals at the edges of the periods and of the gaps between them. */
typedef struct {
  size_t n;
  double *day, *cases, *known_days;
  gsl_interp *of_cases, *of_days;
  int first_year, last_year;
} totals;

double sirs_usual_period(const sirs_case_series *series) {
  /* Half of the periods or more are at least this long. */
  for (size_t days = 1;; days++) {
    size_t n_longer = 0;
    for (size_t i = 0; i < series->n; i++)
      n_longer += series->last[i] - series->first[i] >= (double)days;
    if (2 * n_longer <= series->n || days > (size_t)SIRS_DAYS_A_YEAR)
      return (double)days;
  }
}

/* The datenum of 1 January, by the Gregorian rule for leap years. */
static double new_year(double year) {
  return 1 + 365 * year + ceil(year / 4) - ceil(year / 100) + ceil(year / 400);
}

static double day_of(double years) {
  const double year = floor(years);
  return new_year(year) + (years - year) * (new_year(year + 1) - new_year(year));
}

/* Extends the totals to this day, at so many cases a day. */
static void extend(totals *t, double day, double rate, bool is_known) {
  const size_t last = t->n - 1;
  const double days = day - t->day[last];
  if (days <= 0)
    return;
  t->day[t->n] = day;
  t->cases[t->n] = t->cases[last] + rate * days;
  t->known_days[t->n++] = t->known_days[last] + (is_known ? days : 0);
}

/* A gap gets the mean rate of its two neighbours, and the time before and after
   the series that of its one. */
static void add_up(const sirs_case_series *series, totals *t) {
  t->first_year = (int)(series->first[0] / SIRS_DAYS_A_YEAR) - 2;
  t->last_year = (int)(series->last[series->n - 1] / SIRS_DAYS_A_YEAR) + 1;
  t->day[t->n++] = new_year(t->first_year);
  double before = NAN;
  for (size_t i = 0; i < series->n; i++) {
    const double end = series->last[i] + 1,
                 rate = series->cases[i] / (end - series->first[i]);
    if (isnan(rate))
      continue;
    extend(t, series->first[i], isnan(before) ? rate : (before + rate) / 2,
           false);
    extend(t, end, rate, true);
    before = rate;
  }
  extend(t, new_year(t->last_year + 3), before, false);
}

static double between(const totals *t, const gsl_interp *interpolant,
                      const double *total, double from, double to) {
  return fmax(gsl_interp_eval(interpolant, t->day, total, day_of(to), NULL) -
                  gsl_interp_eval(interpolant, t->day, total, day_of(from), NULL),
              0);
}

static double cases_between(const totals *t, double from, double to) {
  return between(t, t->of_cases, t->cases, from, to);
}

static double known_share(const totals *t, double from, double to) {
  return between(t, t->of_days, t->known_days, from, to) /
         (day_of(to) - day_of(from));
}

static bool is_whole(const totals *t, double start) {
  return known_share(t, start, start + 1) >= 1 - SIRS_MOST_LACKING;
}

static size_t count_whole(const totals *t, double start) {
  size_t n = 0;
  for (int year = t->first_year; year <= t->last_year; year++)
    n += is_whole(t, year + start);
  return n;
}

/* The mean cases around a time of year, with each year weighed by how much of
   that time it has counts for. */
static double level_at(const totals *t, double time) {
  double cases = 0, weight = 0;
  for (int year = t->first_year + 1; year <= t->last_year; year++) {
    const double from = year + time - smoothing, to = year + time + smoothing,
                 known = known_share(t, from, to);
    cases += known * cases_between(t, from, to);
    weight += known;
  }
  return weight > 0 ? cases / weight : 0;
}

static double find_trough(const totals *t, size_t n_bins) {
  double level[SIRS_MOST_BINS], lowest = INFINITY, highest = 0;
  for (size_t bin = 0; bin < n_bins; bin++) {
    level[bin] = level_at(t, (double)bin / (double)n_bins);
    lowest = fmin(lowest, level[bin]);
    highest = fmax(highest, level[bin]);
  }
  double trough = 0, its_level = INFINITY;
  size_t most_whole = 0;
  for (size_t bin = 0; bin < n_bins; bin++) {
    if (level[bin] > lowest + trough_depth * (highest - lowest))
      continue;
    const double time = (double)bin / (double)n_bins;
    const size_t n_whole = count_whole(t, time);
    if (n_whole > most_whole ||
        (n_whole == most_whole && level[bin] < its_level)) {
      trough = time;
      its_level = level[bin];
      most_whole = n_whole;
    }
  }
  return trough;
}

static sirs_season take_season(const totals *t, const sirs_seasons *seasons,
                               int year) {
  sirs_season season = {.year = year};
  const double width = 1 / (double)seasons->n_bins;
  for (size_t bin = 0; bin < seasons->n_bins; bin++) {
    const double from = year + seasons->start + (double)bin * width;
    season.cases += season.profile.share[bin] =
        cases_between(t, from, from + width);
  }
  for (size_t bin = 0; season.cases > 0 && bin < seasons->n_bins; bin++)
    season.profile.share[bin] /= season.cases;
  return season;
}

static sirs_status take_seasons(totals *t, sirs_seasons *seasons) {
  /* Bins cut across the data's periods.  Sharing a period's cases out evenly
     would blur the wave, so their running total is interpolated by monotone
     cubics (Steffen 1990, Astron. Astrophys. 239, 443). */
  t->of_cases = gsl_interp_alloc(gsl_interp_steffen, t->n);
  t->of_days = gsl_interp_alloc(gsl_interp_linear, t->n);
  seasons->season = calloc((size_t)(t->last_year - t->first_year) + 1,
                           sizeof *seasons->season);
  if (t->of_cases == NULL || t->of_days == NULL || seasons->season == NULL)
    return SIRS_NO_MEMORY;
  gsl_interp_init(t->of_cases, t->day, t->cases, t->n);
  gsl_interp_init(t->of_days, t->day, t->known_days, t->n);
  seasons->start = find_trough(t, seasons->n_bins);
  for (int year = t->first_year; year <= t->last_year; year++)
    if (is_whole(t, year + seasons->start))
      seasons->season[seasons->n++] = take_season(t, seasons, year);
  return SIRS_OK;
}

sirs_status sirs_seasons_cut(const sirs_case_series *series,
                             sirs_seasons *seasons) {
  const double periods = round(SIRS_DAYS_A_YEAR / sirs_usual_period(series));
  *seasons = (sirs_seasons){.n_bins = (size_t)fmin(periods, SIRS_MOST_BINS)};
  const size_t room = 2 * series->n + 2;
  double *memory = calloc(3 * room, sizeof *memory);
  if (memory == NULL)
    return SIRS_NO_MEMORY;
  totals t = {.day = memory,
              .cases = memory + room,
              .known_days = memory + 2 * room};
  add_up(series, &t);
  const sirs_status status = take_seasons(&t, seasons);
  gsl_interp_free(t.of_cases);
  gsl_interp_free(t.of_days);
  free(memory);
  return status;
}

void sirs_seasons_free(sirs_seasons *seasons) {
  free(seasons->season);
  seasons->season = NULL;
}

sirs_shares sirs_seasons_mean(const sirs_seasons *seasons,
                              const double *weight) {
  sirs_shares mean = {{0}};
  for (size_t s = 0; s < seasons->n; s++)
    for (size_t bin = 0; bin < seasons->n_bins; bin++)
      mean.share[bin] += (weight != NULL ? weight[s] : 1 / (double)seasons->n) *
                         seasons->season[s].profile.share[bin];
  return mean;
}

double sirs_overlap(const sirs_shares *a, const sirs_shares *b) {
  double overlap = 0;
  for (size_t bin = 0; bin < SIRS_MOST_BINS; bin++)
    overlap += fmin(a->share[bin], b->share[bin]);
  return overlap;
}

double sirs_season_overlap(const sirs_seasons *seasons, size_t s) {
  const sirs_shares *own = &seasons->season[s].profile;
  const double n = (double)seasons->n;
  sirs_shares others = sirs_seasons_mean(seasons, NULL);
  for (size_t bin = 0; bin < seasons->n_bins; bin++)
    others.share[bin] = (n * others.share[bin] - own->share[bin]) / (n - 1);
  return sirs_overlap(own, &others);
}
