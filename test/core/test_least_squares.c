/* The bounded descent, on problems whose minima are known. */
#include "check.h"

#include "core/numeric/least_squares.h"

/* Rosenbrock's valley, with its minimum at (1, 1).  It is not defined for y
   below the number in the context. */
static bool valley(void *context, const double *x, double *residual) {
  residual[0] = 10 * (x[1] - x[0] * x[0]);
  residual[1] = 1 - x[0];
  return x[1] >= *(const double *)context;
}

static void descend(const double *lower, const double *upper, double floor,
                    double *x) {
  sirs_least_squares_descend(
      &(sirs_least_squares){2, 2, lower, upper, valley, &floor}, x);
}

static void a_curved_valley_is_followed_to_its_end(void) {
  for (size_t trial = 0; trial < 20; trial++) {
    double x[] = {draw_uniform(0, 2), draw_uniform(0, 2)};
    descend((double[]){-5, -5}, (double[]){5, 5}, 0, x);
    CHECK_CLOSE(x[0], 1, 1e-3);
    CHECK_CLOSE(x[1], 1, 1e-3);
  }
}

static void the_others_are_fitted_where_one_unknown_is_bound_or_held(void) {
  double x[] = {0.1, 2};
  descend((double[]){-5, -5}, (double[]){0.5, 5}, -5, x);
  CHECK(x[0] == 0.5);
  CHECK_CLOSE(x[1], 0.25, 5e-3);
  x[0] = 2;
  descend((double[]){2, -5}, (double[]){2, 5}, -5, x);
  CHECK(x[0] == 2);
  CHECK_CLOSE(x[1], 4, 1e-3);
}

static void it_stays_where_the_residuals_are_defined(void) {
  double x[] = {2, 4};
  descend((double[]){-5, -5}, (double[]){5, 5}, 2, x);
  CHECK(x[1] >= 2 && x[1] < 2.1);
}

int main(void) {
  check_begin();
  RUN(a_curved_valley_is_followed_to_its_end);
  RUN(the_others_are_fitted_where_one_unknown_is_bound_or_held);
  RUN(it_stays_where_the_residuals_are_defined);
  return check_end();
}
