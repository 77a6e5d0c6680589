/* Single steps of any system of differential equations, by an explicit method
   or a stiff one.  The caller chooses between them at each step, and decides
   its length.  GSL's steppers would hide the first slope, which tells the
   stiffness, and its stiff ones all factor a dense Jacobian. */
#ifndef SIRS_CORE_NUMERIC_ODE_H
#define SIRS_CORE_NUMERIC_ODE_H

#include <stdbool.h>
#include <stddef.h>

enum { SIRS_ODE_ROWS = 9 };

/* Times are counted from the start of the step.  `slope` and `error` only read
   the states that they are given. */
typedef void (*sirs_slope)(void *context, double t, double *y, double *slope);

typedef struct {
  void *context;
  sirs_slope slope;
  /* Any stable step of first order, from t to t + h, in place. */
  void (*euler_step)(void *context, double t, double h, double *y);
  /* Of a step of length h, given two estimates of its end.  1 is the most that
     is acceptable. */
  double (*error)(void *context, double h, double *fine, double *rough);

  size_t length;
  double *start;              /* the state that a step begins at */
  double *row[SIRS_ODE_ROWS]; /* scratch, but a step ends at row[0] */
  void *allocation;
} sirs_ode;

/* Allocates the arrays, as zeros and padded to whole vectors.  False if memory
   runs out.  Free `allocation` in any case. */
bool sirs_ode_alloc(sirs_ode *ode, size_t length);

typedef struct {
  double error;
  double growth; /* the factor by which the next step's length should change */
} sirs_ode_step;

/* An explicit step is stable if its length times the system's fastest rate is
   at most this.  The exact bound, for a real eigenvalue, is 5.7. */
#define SIRS_STABLE_SPAN 5.3

/* Returns the slope at the start, which explicit steps need until the start
   moves.  If the last step was explicit and ended there, and the equations have
   not jumped, then that step has already found it. */
double *sirs_runge_kutta_begin(const sirs_ode *ode, bool goes_on);
sirs_ode_step sirs_runge_kutta_step(const sirs_ode *ode, double h);

sirs_ode_step sirs_extrapolation_step(const sirs_ode *ode, double h);

/* The classical Runge-Kutta step for n variables, with no estimate of its
   error. It takes y and its slope from t to t + h, and needs 2 n numbers of
   scratch. */
static inline void sirs_classical_step(sirs_slope find_slope, void *context,
                                       size_t n, double t, double h, double *y,
                                       double *slope, double *scratch) {
  static const double ahead[] = {0.5, 0.5, 1}, weight[] = {2, 2, 1};
  double *sum = scratch, *at = scratch + n;
  for (size_t i = 0; i < n; i++)
    sum[i] = slope[i];
  for (size_t stage = 0; stage < 3; stage++) {
    for (size_t i = 0; i < n; i++)
      at[i] = y[i] + ahead[stage] * h * slope[i];
    find_slope(context, t + ahead[stage] * h, at, slope);
    for (size_t i = 0; i < n; i++)
      sum[i] += weight[stage] * slope[i];
  }
  for (size_t i = 0; i < n; i++)
    y[i] += h * sum[i] / 6;
  find_slope(context, t + h, y, slope);
}

#endif
