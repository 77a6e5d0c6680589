/* A series of cases, cut into seasons: whole years from the trough of its mean
   profile.  doc/fit-methods.md has the method. */
#ifndef SIRS_CORE_SEASONS_SERIES_H
#define SIRS_CORE_SEASONS_SERIES_H

#include "core/numeric/status.h"

/* A season has a bin for each period of the data, but none under a week. */
enum { SIRS_MOST_BINS = 52 };

#define SIRS_DAYS_A_YEAR 365.2425

/* A season may lack the counts for this share of its days. */
#define SIRS_MOST_LACKING 0.1

/* Periods in order, each with its first and last day as Octave's datenums.  A
   count is NaN where it is missing, and at least one is above 0. */
typedef struct {
  size_t n;
  const double *first, *last, *cases;
} sirs_case_series;

/* The share of a year's cases in each bin. */
typedef struct {
  double share[SIRS_MOST_BINS];
} sirs_shares;

typedef struct {
  int year;     /* in which it starts */
  double cases; /* with what is missing filled in */
  sirs_shares profile;
} sirs_season;

/* Ends in sirs_seasons_free. */
typedef struct {
  size_t n_bins;
  double start; /* of each, in years from 1 January */
  size_t n;
  sirs_season *season;
} sirs_seasons;

/* The usual length of a period, in days. */
double sirs_usual_period(const sirs_case_series *series);

/* Finds the seasons that are whole, including any that have no cases. */
sirs_status sirs_seasons_cut(const sirs_case_series *series,
                             sirs_seasons *seasons);
void sirs_seasons_free(sirs_seasons *seasons);

/* Their mean profile, with these weights, or equal ones for NULL. */
sirs_shares sirs_seasons_mean(const sirs_seasons *seasons,
                              const double *weight);

/* The share of cases that two profiles put in the same bins. */
double sirs_overlap(const sirs_shares *a, const sirs_shares *b);

/* That of season s with the mean of the others. */
double sirs_season_overlap(const sirs_seasons *seasons, size_t s);

/* The least overlap between the mean of two or more early seasons and that of
   two or more later ones, or 1 if there are too few.  `later` is the first of
   those. */
double sirs_seasons_shift(const sirs_seasons *seasons, size_t *later);

#endif
