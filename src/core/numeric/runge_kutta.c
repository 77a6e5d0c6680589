/* The explicit pair RK5(4)7S of Dormand and Prince (1980), J. Comput. Appl.
   Math. 6.  Of their pairs it is the most stable, and stability is what mostly
   limits an epidemic's steps. */
#include "core/numeric/ode.h"
#include "core/numeric/vector.h"

#include <string.h>

/* The slopes take the rows after the step's two results.  The last stage is at
   the result of fifth order. */
enum { N_STAGES = 7, FIRST_SLOPE = SIRS_ODE_ROWS - N_STAGES, ORDER = 5 };

static const double node[N_STAGES] = {0, 2. / 9, 1. / 3, 5. / 9, 2. / 3, 1, 1};
static const double weight[N_STAGES][N_STAGES] = {
    {0},
    {2. / 9},
    {1. / 12, 1. / 4},
    {55. / 324, -25. / 108, 50. / 81},
    {83. / 330, -13. / 22, 61. / 66, 9. / 110},
    {-19. / 28, 9. / 4, 1. / 7, -27. / 7, 22. / 7},
    {19. / 200, 0, 3. / 5, -243. / 400, 33. / 40, 7. / 80}};
static const double fourth_order[N_STAGES] = {
    431. / 5000, 0,           333. / 500, -7857. / 10000,
    957. / 1000, 193. / 2000, -1. / 50};

/* The next step is shorter than the error allows by the factor `safety`, since
   a rejected step is wasted.  It may grow fast enough for the caller to see
   that a stiff method would now be cheaper. */
static const double safety = 0.85, most_shrinking = 0.2, most_growing = 8;

/* to = start + h * (the first `count` slopes, weighted).  Once it is unrolled,
   the compiler drops the weights that are 0. */
SIMD_INLINE void combine(const sirs_ode *ode, double h, const double *weights,
                         size_t count, double *to) {
  const size_t length = ode->length;
  const double *start = ode->start, *slopes = ode->row[FIRST_SLOPE];
  for (size_t i = 0; i < length; i += SIRS_LANES) {
    sirs_lanes sum = SIMD_LOAD(start + i);
#pragma GCC unroll 7
    for (size_t stage = 0; stage < count; stage++)
      if (weights[stage] != 0)
        sum += (h * weights[stage]) * SIMD_LOAD(slopes + stage * length + i);
    SIMD_STORE(to + i, sum);
  }
}

SIMD_INLINE void take_stages(const sirs_ode *ode, double h) {
#pragma GCC unroll 7
  for (size_t stage = 1; stage < N_STAGES; stage++) {
    combine(ode, h, weight[stage], stage, ode->row[0]);
    ode->slope(ode->context, h * node[stage], ode->row[0],
               ode->row[FIRST_SLOPE + stage]);
  }
  combine(ode, h, fourth_order, N_STAGES, ode->row[1]);
}

SIMD_FUNCTION(find_results, take_stages, (const sirs_ode *ode, double h),
              (ode, h))

double *sirs_runge_kutta_begin(const sirs_ode *ode, bool goes_on) {
  if (goes_on)
    memcpy(ode->row[FIRST_SLOPE], ode->row[SIRS_ODE_ROWS - 1],
           ode->length * sizeof(double));
  else
    ode->slope(ode->context, 0, ode->start, ode->row[FIRST_SLOPE]);
  return ode->row[FIRST_SLOPE];
}

sirs_ode_step sirs_runge_kutta_step(const sirs_ode *ode, double h) {
  find_results(ode, h);
  const double error = ode->error(ode->context, h, ode->row[0], ode->row[1]);
  const double growth = safety * pow(error, -1. / ORDER);
  return (sirs_ode_step){error,
                         fmin(fmax(growth, most_shrinking), most_growing)};
}
