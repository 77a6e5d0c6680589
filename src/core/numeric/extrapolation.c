/* A stiff method.  It crosses a step in 1, 2, 3, ... Euler steps, and
   extrapolates the results to the order that is needed: Hairer and Wanner
   (1996), Solving Ordinary Differential Equations II, section IV.9. */
#include "core/numeric/ode.h"

#include <math.h>
#include <string.h>

enum { MAX_ORDER = 8 };

/* The next step's length, by the order that the last one needed.  Steps grow
   until they need order 7, which costs least at the usual tolerances. */
static const double growth_by_order[MAX_ORDER + 1] = {2, 2,   2,   2,  2,
                                                      2, 1.5, 1.1, 0.8};

/* After a rejection, the step is shorter than the error allows by the factor
   `safety`. */
static const double safety = 0.6, most_shrinking = 0.2;

/* Crosses a step of length `whole` in `count` Euler steps. */
static void cross(const sirs_ode *ode, double whole, size_t count, double *y) {
  const double h = whole / (double)count;
  memcpy(y, ode->start, ode->length * sizeof *y);
  for (size_t done = 0; done < count; done++)
    ode->euler_step(ode->context, (double)done * h, h, y);
}

/* Neville's scheme in place: with the newest run in row[order - 1], row[j]
   becomes the extrapolation of runs j + 1 to order. */
static void extrapolate(const sirs_ode *ode, size_t order) {
  for (size_t j = order - 1; j > 0; j--) {
    const double weight = (double)j / (double)(order - j);
    const double *restrict newer = ode->row[j];
    double *restrict older = ode->row[j - 1];
    for (size_t i = 0; i < ode->length; i++)
      older[i] = newer[i] + weight * (newer[i] - older[i]);
  }
}

sirs_ode_step sirs_extrapolation_step(const sirs_ode *ode, double h) {
  double error = INFINITY;
  cross(ode, h, 1, ode->row[0]);
  for (size_t order = 2; order <= MAX_ORDER; order++) {
    cross(ode, h, order, ode->row[order - 1]);
    extrapolate(ode, order);
    error = ode->error(ode->context, h, ode->row[0], ode->row[1]);
    if (error <= 1)
      return (sirs_ode_step){error, growth_by_order[order]};
  }
  return (sirs_ode_step){
      error, fmax(most_shrinking, safety * pow(error, -1. / MAX_ORDER))};
}
