/* A table of effectiveness as a study prints it, checked and put into years and
   fractions. */
#ifndef SIRS_MEX_SCENARIO_SERIES_H
#define SIRS_MEX_SCENARIO_SERIES_H

#include "core/fit/fit.h"
#include "mex/parse/call.h"

typedef struct {
  size_t n_given, n_kept;
  sirs_fit_row *rows; /* those kept, with ages from the onset */
  size_t *origin;     /* the given row that each came from */
  double per_year;    /* units of time */
  double full;        /* full protection: 100 or 1 */
  double onset;       /* in those units of time */
  sirs_fit_scale scale;
  bool is_table;     /* from sirs_read_effectiveness, rather than arrays */
  size_t n_mirrored; /* kept rows that had only one limit */
  size_t n_ignored;  /* rows whose limits were too few to be used */

  /* As given, but for mirrored limits and rounding above full protection.  For
     points, `to` is `from`; without ci, its limits are NULL. */
  const double *from, *to, *protection, *lower, *upper;
} sirs_series;

/* Parses a call that starts with a table, or with times and protection.  A
   table sets the options unit and ci. */
void sirs_series_parse(sirs_call *call);

/* From those first inputs, and the options unit, ci, onset and scale, of a
   parsed call.  Fails unless more rows remain than there are parameters to fit.
 */
sirs_series sirs_series_read(const sirs_call *call, size_t n_parameters);

#endif
