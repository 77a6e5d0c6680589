/* A curve at one shape, ready for use.  It gives the protection w that is left
   at the scaled age x = rate * age, and has area 1.  No code outside this
   module and curves/ depends on which curve it is. */
#ifndef SIRS_CORE_MODEL_WANING_H
#define SIRS_CORE_MODEL_WANING_H

#include "core/model/span_table.h"

/* What a dose or an infection gives, as a model states it. */
typedef struct {
  double efficacy; /* the protection at first */
  double omega;    /* the rate of a class with the mean immunity */
  const sirs_curve *curve;
  double shape;
} sirs_protection;

typedef struct {
  const sirs_curve *curve;
  double shape, area, steepness;
  double kink;             /* 0 if there is none */
  double end;              /* w is 0 to rounding after it */
  sirs_curve_table *table; /* NULL if the integrals have closed forms */
  sirs_span_table *spans;  /* NULL until it is made quick */
} sirs_waning;

/* A protection as one class has it.  With no immunity, the rate is Inf. */
typedef struct {
  const sirs_waning *waning;
  double efficacy, rate;
} sirs_immunity;

/* A waning starts zeroed, can be set again, and ends in sirs_waning_free.
   Setting the same curve and shape again costs nothing. */
sirs_status sirs_waning_set(sirs_waning *waning, const sirs_curve *curve,
                            double shape);
void sirs_waning_free(sirs_waning *waning);

/* Into one that is still zeroed.  False if memory runs out. */
bool sirs_waning_copy(sirs_waning *waning, const sirs_waning *from);

/* Trades the last digits of means and tilts for speed, where they have no
   closed form.  False if memory runs out. */
bool sirs_waning_make_quick(sirs_waning *waning);

static inline double sirs_waning_protection(const sirs_waning *w, double x) {
  return w->curve->protection(w->area * x, w->shape);
}

static inline double sirs_waning_susceptibility(const sirs_waning *w,
                                                double x) {
  return w->curve->susceptibility(w->area * x, w->shape);
}

/* The integral of 1 - w from 0 to x. */
double sirs_waning_susceptible_time(const sirs_waning *waning, double x);

/* The mean of w over a span of x; width 0 gives its value.  The tilt is the
   same with a weight that runs from -1/2 to 1/2 over the span. */
double sirs_tabulated_mean(const sirs_waning *waning, double from,
                           double width);
double sirs_tabulated_tilt(const sirs_waning *waning, double from,
                           double width);

static inline double sirs_waning_mean(const sirs_waning *w, double from,
                                      double width) {
  return w->table ? sirs_tabulated_mean(w, from, width)
                  : w->curve->integrals->mean(from, width);
}

static inline double sirs_waning_tilt(const sirs_waning *w, double from,
                                      double width) {
  return w->table ? sirs_tabulated_tilt(w, from, width)
                  : w->curve->integrals->tilt(from, width);
}

/* The end of a span from x that 16 Gauss points resolve.  A curve with a table
   may be singular at 0, and needs x > 0. */
double sirs_waning_smooth_until(const sirs_waning *waning, double x);

/* The scaled age, also for a class with no immunity. */
static inline double sirs_scaled_age(double rate, double age) {
  return age == 0 ? 0 : rate * age;
}

/* The susceptibility f, for someone whose protection started at `efficacy`. */
static inline double sirs_leaky(double efficacy, double f) {
  return (1 - efficacy) + efficacy * f;
}

#endif
