/* The three sweeps of a fit to seasons: over the starts of its search, over its
   one best match, and over its draws. */
#ifndef SIRS_MEX_SWEEP_SEASONS_H
#define SIRS_MEX_SWEEP_SEASONS_H

#include "core/seasons/resample.h"
#include "mex/sweep/inquiry.h"

/* The context of all three. */
typedef struct {
  sirs_seasons seasons;
  sirs_match_goal goal;
  /* One from each start, until they are ranked.  A start that fails leaves its
     status, and the others go on. */
  sirs_match optimum[SIRS_MATCH_STARTS];
  sirs_status of_start[SIRS_MATCH_STARTS];
  size_t n_optima;
  sirs_match estimate;
  const sirs_season_draw *draw;
} sirs_seasons_context;

/* The draws' tables.  First comes one for each parameter. */
enum {
  SIRS_DRAWN_INFECTIONS = SIRS_MATCH_N,
  SIRS_DRAWN_UNEVENNESS,
  SIRS_DRAWN_PROFILE,  /* a column a bin */
  SIRS_DRAWN_SEVERITY, /* a column a group */
  SIRS_DRAWN_OPTIMUM   /* that it started from, counted from 1 */
};

enum { SIRS_DRAW_IS_OUT_OF_REACH };

extern const sirs_inquiry sirs_ask_start, sirs_ask_estimate, sirs_ask_draw;

#endif
