#include "core/seasons/series.h"

#include <float.h>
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
  double *rate; /* of the cases a day, at each edge */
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
  return new_year(year) +
         (years - year) * (new_year(year + 1) - new_year(year));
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

/* Bins cut across the data's periods, and sharing a period's cases out evenly
   would blur the wave.  So their running total is interpolated by cubics. These
   have a spline's slopes, limited so that the total never falls (Hyman 1983,
   SIAM J. Sci. Stat. Comput. 4, 645).  GSL's monotone cubic is less accurate,
   enough to move the R0 of monthly data by 0.015. */
static bool find_rates(totals *t) {
  gsl_interp *spline = gsl_interp_alloc(gsl_interp_cspline, t->n);
  const bool is_ready =
      spline != NULL && gsl_interp_init(spline, t->day, t->cases, t->n) == 0;
  for (size_t i = 0; is_ready && i < t->n; i++) {
    t->rate[i] = fmax(
        gsl_interp_eval_deriv(spline, t->day, t->cases, t->day[i], NULL), 0);
    for (size_t left = i > 0 ? i - 1 : i; left <= i && left + 1 < t->n; left++)
      t->rate[i] = fmin(t->rate[i], 3 * (t->cases[left + 1] - t->cases[left]) /
                                        (t->day[left + 1] - t->day[left]));
  }
  gsl_interp_free(spline);
  return is_ready;
}

typedef struct {
  double cases, known_days;
} amounts;

static amounts totals_at(const totals *t, double years) {
  const double day = day_of(years);
  const size_t i = gsl_interp_bsearch(t->day, day, 0, t->n - 1);
  const double days = t->day[i + 1] - t->day[i], x = (day - t->day[i]) / days,
               cases = t->cases[i + 1] - t->cases[i],
               bend = (1 - x) * (days * t->rate[i] - cases) -
                      x * (days * t->rate[i + 1] - cases);
  return (amounts){t->cases[i] + x * (cases + (1 - x) * bend),
                   t->known_days[i] +
                       x * (t->known_days[i + 1] - t->known_days[i])};
}

static double cases_between(const totals *t, double from, double to) {
  return fmax(totals_at(t, to).cases - totals_at(t, from).cases, 0);
}

static double known_share(const totals *t, double from, double to) {
  return (totals_at(t, to).known_days - totals_at(t, from).known_days) /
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

static double bin_start(const sirs_seasons *seasons, int year, size_t bin) {
  return year + seasons->start + (double)bin / (double)seasons->n_bins;
}

static double known_of_bin(const totals *t, const sirs_seasons *seasons,
                           int year, size_t bin) {
  return known_share(t, bin_start(seasons, year, bin),
                     bin_start(seasons, year, bin + 1));
}

/* The days that a season lacks get the `typical` shares, scaled to the days
   that it has.  With NULL they keep the rate of their neighbours. */
static sirs_season take_season(const totals *t, const sirs_seasons *seasons,
                               int year, const sirs_shares *typical) {
  sirs_season season = {.year = year};
  double *cases = season.profile.share, seen = 0, expected = 0;
  for (size_t bin = 0; bin < seasons->n_bins; bin++) {
    const double known = known_of_bin(t, seasons, year, bin);
    cases[bin] = cases_between(t, bin_start(seasons, year, bin),
                               bin_start(seasons, year, bin + 1));
    seen += known * cases[bin];
    expected += typical != NULL ? known * typical->share[bin] : 0;
  }
  for (size_t bin = 0; bin < seasons->n_bins; bin++) {
    if (typical != NULL && expected > 0)
      cases[bin] += (1 - known_of_bin(t, seasons, year, bin)) *
                    (seen / expected * typical->share[bin] - cases[bin]);
    season.cases += cases[bin];
  }
  for (size_t bin = 0; season.cases > 0 && bin < seasons->n_bins; bin++)
    cases[bin] /= season.cases;
  return season;
}

/* The mean share of each bin, in the seasons that have counts for it. */
static sirs_shares typical_shares(const totals *t,
                                  const sirs_seasons *seasons) {
  /* Where none has, this weight keeps the rate of the neighbours. */
  const double least_weight = 1e-6;
  sirs_shares typical = {{0}};
  for (size_t bin = 0; bin < seasons->n_bins; bin++) {
    double total = DBL_MIN;
    for (const sirs_season *s = seasons->season;
         s < seasons->season + seasons->n; s++) {
      const double weight =
          s->cases > 0 ? known_of_bin(t, seasons, s->year, bin) + least_weight
                       : 0;
      typical.share[bin] += weight * s->profile.share[bin];
      total += weight;
    }
    typical.share[bin] /= total;
  }
  return typical;
}

static sirs_status take_seasons(totals *t, sirs_seasons *seasons) {
  seasons->season = calloc((size_t)(t->last_year - t->first_year) + 1,
                           sizeof *seasons->season);
  if (seasons->season == NULL || !find_rates(t))
    return SIRS_NO_MEMORY;
  seasons->start = find_trough(t, seasons->n_bins);
  for (int year = t->first_year; year <= t->last_year; year++)
    if (is_whole(t, year + seasons->start))
      seasons->season[seasons->n++] = take_season(t, seasons, year, NULL);
  const sirs_shares typical = typical_shares(t, seasons);
  for (size_t s = 0; s < seasons->n; s++)
    seasons->season[s] =
        take_season(t, seasons, seasons->season[s].year, &typical);
  return SIRS_OK;
}

sirs_status sirs_seasons_cut(const sirs_case_series *series,
                             sirs_seasons *seasons) {
  const double periods = round(SIRS_DAYS_A_YEAR / sirs_usual_period(series));
  *seasons = (sirs_seasons){.n_bins = (size_t)fmin(periods, SIRS_MOST_BINS)};
  const size_t room = 2 * series->n + 2;
  double *memory = calloc(4 * room, sizeof *memory);
  if (memory == NULL)
    return SIRS_NO_MEMORY;
  totals t = {.day = memory,
              .cases = memory + room,
              .known_days = memory + 2 * room,
              .rate = memory + 3 * room};
  add_up(series, &t);
  const sirs_status status = take_seasons(&t, seasons);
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

double sirs_seasons_shift(const sirs_seasons *seasons, size_t *later) {
  double least = 1;
  for (size_t split = 2; split + 2 <= seasons->n; split++) {
    sirs_seasons early = *seasons, late = *seasons;
    early.n = split;
    late.n -= split;
    late.season += split;
    const sirs_shares before = sirs_seasons_mean(&early, NULL),
                      after = sirs_seasons_mean(&late, NULL);
    if (sirs_overlap(&before, &after) < least) {
      least = sirs_overlap(&before, &after);
      *later = split;
    }
  }
  return least;
}
