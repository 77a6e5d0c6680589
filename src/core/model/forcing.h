/* The user's factor on beta, as a polynomial on one window of time after
   another.  The integrators never look across a jump, where their error
   estimates would be blind, and the user's function is called less often. */
#ifndef SIRS_CORE_MODEL_FORCING_H
#define SIRS_CORE_MODEL_FORCING_H

#include "core/numeric/root.h"

/* A function of the user's time, or else a table: each factor holds from its
   time on, and 1 before the first.  With no rows, that is no forcing. */
typedef struct {
  sirs_function function;
  void *context;
  size_t n_rows;
  const double *times, *factors;
} sirs_forcing_source;

enum { SIRS_FORCING_NODES = 9 };

typedef struct {
  sirs_forcing_source source;
  double origin;     /* the user's time at our time 0 */
  double tolerance;  /* on the factor's integral over a window */
  double max_length; /* of a window */
  double max_gap;    /* between two calls of the function */

  size_t n_begun; /* rows of the table */
  size_t n_short; /* windows in a row that were as short as a jump's */
  double stride;  /* the length to try next */
  double break_from, break_to; /* around the last jump or kink found */
  double from, to, peak;
  double node[SIRS_FORCING_NODES], difference[SIRS_FORCING_NODES];
} sirs_forcing;

/* For a run of `span` years, with a disease that leaves at this rate. */
sirs_forcing sirs_forcing_begin(sirs_forcing_source source, double origin,
                                double span, double removal, double tolerance);

/* The highest factor to expect between two of the user's times. */
double sirs_forcing_likely_peak(const sirs_forcing_source *source, double from,
                                double to);

/* At one of the user's times.  A row counts from `rounding` before its own. */
double sirs_forcing_value(const sirs_forcing_source *source, double t,
                          double rounding);

/* Fits the next window, which ends at `until` or before. */
sirs_status sirs_forcing_advance(sirs_forcing *forcing, double until);

/* At a time within the window. */
double sirs_forcing_polynomial(const sirs_forcing *forcing, double t);

static inline double sirs_forcing_at(const sirs_forcing *forcing, double t) {
  return forcing->source.function ? sirs_forcing_polynomial(forcing, t)
                                  : forcing->peak;
}

#endif
