/* A model's yearly wave: how the burden of its long run, under any current
   programme, is spread over the bins of a season. */
#ifndef SIRS_CORE_SEASONS_WAVE_H
#define SIRS_CORE_SEASONS_WAVE_H

#include "core/model/scenario.h"
#include "core/seasons/series.h"

/* With q_y the burden in each bin of year y, over the mean yearly burden. Under
   a programme of several years, q_y is the mean over one of its cycles. */
typedef struct {
  sirs_shares profile;              /* the mean of q_y over the years */
  double mean_root[SIRS_MOST_BINS]; /* that of sqrt(q_y) */
  double unevenness; /* the root of the summed variances of sqrt(q_y) */

  double infections; /* per person and year */
  double period;     /* as in sirs_outcome */
  bool repeats;      /* yearly, or with the cycle of the programme */
  double severity[SIRS_MAX_GROUPS]; /* over 1 if too many were observed */
} sirs_wave;

typedef struct {
  size_t n_bins;
  double start;  /* of the first bin, in years from 1 January */
  bool is_exact; /* otherwise a run that is slow to settle is cut short */
  sirs_cancel_flag cancel;
} sirs_wave_options;

sirs_status sirs_wave_find(const sirs_scenario *scenario,
                           sirs_wave_options options, sirs_wave *wave);

#endif
