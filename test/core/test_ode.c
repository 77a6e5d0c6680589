/* The steppers and Richardson's rule, on problems with closed forms. */
#include "check.h"
#include "core/numeric/ode.h"
#include "core/numeric/richardson.h"

#include <stdlib.h>

/* y' = cos(t) y^2 from y = 1/2, so that y = 1 / (2 - sin t). */
static void riccati(void *context, double t, double *y, double *slope) {
  (void)context;
  slope[0] = cos(t) * y[0] * y[0];
}

/* y' = -rate (y - 1), with the rate as the context. */
static void relax(void *context, double t, double *y, double *slope) {
  (void)t;
  slope[0] = -*(double *)context * (y[0] - 1);
}

static void relax_implicitly(void *context, double t, double h, double *y) {
  (void)t;
  y[0] = 1 + (y[0] - 1) / (1 + h * *(double *)context);
}

static double in_millionths(void *context, double h, double *fine,
                            double *rough) {
  (void)context;
  (void)h;
  return 1e6 * fabs(fine[0] - rough[0]);
}

static void explicit_steps_have_their_orders(void) {
  sirs_ode ode = {.slope = riccati, .error = in_millionths};
  CHECK(sirs_ode_alloc(&ode, 1));
  double error[2], estimate[2], classical[2];
  for (size_t n = 0; n < 2; n++) {
    const double h = n == 0 ? 0.04 : 0.02, exact = 1 / (2 - sin(h));
    double y = ode.start[0] = 0.5, slope = *sirs_runge_kutta_begin(&ode, false),
           scratch[2];
    estimate[n] = sirs_runge_kutta_step(&ode, h).error;
    error[n] = ode.row[0][0] - exact;
    CHECK_CLOSE(*sirs_runge_kutta_begin(&ode, true), cos(h) * exact * exact,
                1e-10);
    sirs_classical_step(riccati, NULL, 1, 0, h, &y, &slope, scratch);
    classical[n] = y - exact;
  }
  CHECK_CLOSE(error[0] / error[1], 64, 0.2);
  CHECK_CLOSE(estimate[0] / estimate[1], 32, 0.2);
  CHECK_CLOSE(classical[0] / classical[1], 32, 0.2);
  free(ode.allocation);
}

static void steps_are_as_stable_as_they_claim(void) {
  double rate = 0;
  sirs_ode ode = {.context = &rate,
                  .slope = relax,
                  .euler_step = relax_implicitly,
                  .error = in_millionths};
  CHECK(sirs_ode_alloc(&ode, 1));
  for (size_t n = 1; n <= 50; n++) {
    rate = SIRS_STABLE_SPAN * (double)n / 50;
    sirs_runge_kutta_begin(&ode, false);
    sirs_runge_kutta_step(&ode, 1);
    CHECK(fabs(ode.row[0][0] - 1) < 1);
  }
  const double rates[] = {0.01, 0.5, 1e9};
  for (size_t n = 0; n < 3; n++) {
    rate = rates[n];
    CHECK(sirs_extrapolation_step(&ode, 1).error <= 1);
    CHECK(fabs(ode.row[0][0] + expm1(-rate)) < 1e-6);
  }
  free(ode.allocation);
}

typedef struct {
  double value, width, chaos;
} halving;

static sirs_status halve(void *context) {
  halving *h = context;
  h->width /= 2;
  h->value = 1 + h->width * h->width + (h->chaos = -h->chaos);
  return SIRS_OK;
}

static sirs_change change_of(void *context, const double *coarser) {
  return (sirs_change){fabs(((halving *)context)->value - *coarser), 0};
}

static void halving_ends_in_an_answer_or_says_that_it_failed(void) {
  for (size_t n = 0; n < 2; n++) {
    halving h = {2, 1, 0.3 * (double)n};
    double coarser = 0, excess = -1;
    CHECK(sirs_refine(&(sirs_refinement){&h, halve, change_of,
                                         &(sirs_output){&h.value, 1}, 1,
                                         &coarser, 1, 1e-3, 1e-3},
                      &excess) == SIRS_OK);
    CHECK(h.width == 1. / 32);
    CHECK(n == 0 ? excess == 0 && h.value == 1 : fabs(excess - 0.2) < 0.01);
  }
}

int main(void) {
  check_begin();
  RUN(explicit_steps_have_their_orders);
  RUN(steps_are_as_stable_as_they_claim);
  RUN(halving_ends_in_an_answer_or_says_that_it_failed);
  return check_end();
}
