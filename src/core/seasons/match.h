/* Finds the R0, seasonality, peak date and imports whose wave matches a profile
   of cases.  doc/fit-methods.md has the method. */
#ifndef SIRS_CORE_SEASONS_MATCH_H
#define SIRS_CORE_SEASONS_MATCH_H

#include "core/seasons/wave.h"

typedef enum {
  SIRS_MATCH_R0,
  SIRS_MATCH_SEASONALITY,
  SIRS_MATCH_PEAK_DATE,
  SIRS_MATCH_IMPORTS,
  SIRS_MATCH_N
} sirs_match_parameter;

/* Well above that of measles, the highest known. */
#define SIRS_MOST_MATCHED_R0 30

/* Imports lie between the first and this share of the infections. */
#define SIRS_LEAST_MATCHED_IMPORTS 1e-6
#define SIRS_MOST_IMPORTED 0.2

/* A seasonality as weak as this has no peak to speak of. */
#define SIRS_FAINT_SEASONS 5e-3

/* A search has this many starts. */
enum { SIRS_MATCH_STARTS = 16 };

typedef struct {
  sirs_scenario scenario; /* with the values of whatever is held */
  bool is_held[SIRS_MATCH_N];
  double infections; /* that R0 is to give, unless it is held */
  sirs_shares profile;
  sirs_wave_options bins;
} sirs_match_goal;

typedef struct {
  double value[SIRS_MATCH_N];
  double coordinate[SIRS_MATCH_N]; /* in which it is sought */
  sirs_wave wave;
  bool has_failed; /* no R0 gives the infections, or the search gave up */
} sirs_match;

/* The mean over the wave's years of the sum of (sqrt(q) - sqrt(profile))^2. */
double sirs_misfit(const sirs_wave *wave, const sirs_shares *profile);

/* The local optimum that one of the starts leads to. */
sirs_status sirs_match_from_start(const sirs_match_goal *goal, size_t start,
                                  sirs_match *match);

/* The same from the match that is given, which had a similar goal. */
sirs_status sirs_match_again(const sirs_match_goal *goal, sirs_match *match);

/* Gives a match its exact wave, and moves R0 if the infections need that. */
sirs_status sirs_match_conclude(const sirs_match_goal *goal, sirs_match *match);

/* Puts first the best of n matches, and then any distinct ones that fit about
   as well.  Returns how many that makes. */
size_t sirs_matches_rank(sirs_match *match, size_t n,
                         const sirs_shares *profile);

#endif
