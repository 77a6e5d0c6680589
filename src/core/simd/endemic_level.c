/* The unvaccinated endemic level.  With the series of
   model/curves/exponential.c,

     Z = sum over n >= 0 of the product over j <= n of force / (force + mu + j
   rate),

   the equilibrium is beta * (mean of 1 / (force + mu + gamma Z)) = 1.  Newton's
   method solves the reciprocal of that, which is concave and increasing. */
#include "core/simd/kernel.h"

enum { MAX_ITERATIONS = 8 };

/* Of force / rate.  The series takes about 9 times its root in terms. */
static const double longest_series = 1e4;

/* Z is at least 1, so a smaller term adds nothing. */
static const double least_term = 1e-17;

/* Of R0 - 1.  Nearer to the threshold, the equation cancels. */
static const double least_excess = 0.005;

/* Newton's method leaves the square of its last step.  One that overshoots
   keeps at least the given share of the force. */
static const double last_step = 1e-7, least_kept = 0.125;

typedef struct {
  double sum[SIRS_BATCH_SIZE], slope[SIRS_BATCH_SIZE]; /* Z and dZ / d force */
} series;

SIMD_INLINE void sum_series(const double *force, const double *mu,
                            const double *rate, const double *pending,
                            series *z) {
  double term[SIRS_BATCH_SIZE], slope[SIRS_BATCH_SIZE],
      leaving[SIRS_BATCH_SIZE];
  FOR_EACH_SCENARIO {
    z->sum[i] = term[i] = pending[i];
    z->slope[i] = slope[i] = 0;
    leaving[i] = force[i] + mu[i];
  }
  for (size_t n = 1; simd_any(term); n += 2) {
    FOR_EACH_SCENARIO {
      /* Two terms for one division. */
      const double odd = leaving[i] + (double)n * rate[i], even = odd + rate[i];
      const double inverse = 1 / (odd * even);
      const double first = force[i] * even * inverse,
                   second = force[i] * odd * inverse;
      const double next = term[i] * first;
      const double next_slope =
          slope[i] * first + term[i] * (1 - first) * even * inverse;
      const double last = next * second;
      const double last_slope =
          next_slope * second + next * (1 - second) * odd * inverse;
      z->sum[i] += next + last;
      z->slope[i] += next_slope + last_slope;
      term[i] = last > least_term ? last : 0;
      slope[i] = last > least_term ? last_slope : 0;
    }
  }
}

SIMD_INLINE void solve(sirs_batch *batch) {
  const double *mu = batch->value[SIRS_MU], *p = batch->value[SIRS_P];
  const double *gamma = batch->value[SIRS_RECOVERY];
  double beta[SIRS_BATCH_SIZE], force[SIRS_BATCH_SIZE],
      pending[SIRS_BATCH_SIZE], rate[2][SIRS_BATCH_SIZE];
  FOR_EACH_SCENARIO {
    const simd_classes years = simd_two_point(batch, i);
    const double excess = batch->value[SIRS_R0][i] - 1;
    beta[i] = batch->value[SIRS_R0][i] * (gamma[i] + mu[i]);
    rate[0][i] = 1 / years.fast;
    rate[1][i] = 1 / years.slow;
    /* Z is near 1 + force / rate at first, and sqrt(pi force / 2 rate) later.
     */
    const double root = p[i] * sqrt(rate[0][i]) + (1 - p[i]) * sqrt(rate[1][i]);
    const double turnover =
        mu[i] + batch->value[SIRS_OMEGA][i] + 0.5 * excess * root * root;
    force[i] = excess * turnover * gamma[i] / (turnover + gamma[i]) +
               simd_zero(batch, i);
    batch->answer[i] = excess <= 0 ? simd_zero(batch, i) : NAN;
    pending[i] = excess > least_excess ? 1 : 0;
  }

  for (size_t n = 0; n < MAX_ITERATIONS && simd_any(pending); n++) {
    FOR_EACH_SCENARIO {
      pending[i] = force[i] > 0 && force[i] < longest_series * rate[1][i]
                       ? pending[i]
                       : 0;
    }
    series fast, slow;
    sum_series(force, mu, rate[0], pending, &fast);
    sum_series(force, mu, rate[1], pending, &slow);
    FOR_EACH_SCENARIO {
      const double a = 1 / (force[i] + mu[i] + gamma[i] * fast.sum[i]);
      const double b = 1 / (force[i] + mu[i] + gamma[i] * slow.sum[i]);
      const double mean = p[i] * a + (1 - p[i]) * b;
      const double fall = p[i] * a * a * (1 + gamma[i] * fast.slope[i]) +
                          (1 - p[i]) * b * b * (1 + gamma[i] * slow.slope[i]);
      const double step = (beta[i] * mean - 1) * mean / fall;
      force[i] = sirs_max(force[i] + step, least_kept * force[i]);
      const bool is_settled = fabs(step) < last_step * force[i];
      batch->answer[i] = pending[i] > 0 && is_settled
                             ? simd_min(force[i] / beta[i], 1)
                             : batch->answer[i];
      pending[i] = is_settled ? 0 : pending[i];
    }
  }
}

DEFINE_KERNELS(sirs_kernels_endemic, solve);
