/* The informed critical supply, by Newton's method on the two classes' own
   supplies.  It equates gain^(-1/2), which is nearly linear in supply, and
   leaves the fast class out if its supply would turn negative. */
#include "core/simd/kernel.h"

enum { MAX_ITERATIONS = 12 };

/* These stand for 0, where it would be divided by. */
static const double no_supply = 1e-150, no_survivors = 1e-30, no_slope = 1e-300;

/* Of the slow rate over mu.  If immunity far outlasts life, a supply holds too
   few digits of the interval. */
static const double least_waning = 0.01;

/* The total errs by the square of the last steps.  One that overshoots keeps at
   least the given share of the slow class's supply. */
static const double last_step = 3e-8, least_kept = 0.25;

typedef struct {
  double immunity, gain;
  double price, slope; /* gain^(-1/2), and its derivative in supply */
} response;

/* `years` is 1 / (mu + rate). */
SIMD_INLINE response respond(double supply, double rate, double years,
                             double mu) {
  const double lived = 1 / sirs_max(supply, no_supply), dead = mu * lived;
  const double alive = sirs_max(1 - dead, no_survivors);
  /* Below the birth rate there are no boosters. */
  const double waned =
      dead < 1 ? simd_one_minus_exp(rate * lived * simd_log_ratio(dead)) : 1;
  const double left = 1 - waned;
  const double protected = years * (waned + left * dead);
  const double gain = protected - left * lived, price = 1 / sqrt(gain);
  const double cube = price * lived * price * lived * price;
  return (response){supply * protected, gain, price,
                    left > 0 ? cube * lived * rate * left / (2 * alive) : 0};
}

/* For short intervals a class misses y / 2 of full immunity, at the supply
   below, where y = sqrt(2 rate gain). */
SIMD_INLINE double guess_supply(double rate, double y) {
  const double series_limit = 1.4;
  y = simd_min(y, series_limit);
  return rate * (1 / y - 1. / 3 - y / 12);
}

SIMD_INLINE void solve(sirs_batch *batch) {
  const double *mu = batch->value[SIRS_MU], *p = batch->value[SIRS_P];
  double needed[SIRS_BATCH_SIZE], pending[SIRS_BATCH_SIZE];
  double rate[2][SIRS_BATCH_SIZE], years[2][SIRS_BATCH_SIZE],
      supply[2][SIRS_BATCH_SIZE];
  FOR_EACH_SCENARIO {
    const simd_classes classes = simd_two_point(batch, i);
    needed[i] = simd_needed_immunity(batch, i);
    rate[0][i] = 1 / classes.fast;
    rate[1][i] = 1 / classes.slow;
    years[0][i] = 1 / (mu[i] + rate[0][i]);
    years[1][i] = 1 / (mu[i] + rate[1][i]);
    const double fast_root = sqrt(rate[0][i]), slow_root = sqrt(rate[1][i]);
    const double scale =
        2 * (1 - needed[i]) / (p[i] * fast_root + (1 - p[i]) * slow_root);
    supply[0][i] = guess_supply(rate[0][i], scale * fast_root) + mu[i] / 2;
    supply[1][i] = guess_supply(rate[1][i], scale * slow_root) + mu[i] / 2;
    pending[i] = scale > 0 && rate[1][i] > least_waning * mu[i] ? 1 : 0;
  }

  for (size_t n = 0; n < MAX_ITERATIONS && simd_any(pending); n++) {
    FOR_EACH_SCENARIO {
      const response fast =
          respond(supply[0][i], rate[0][i], years[0][i], mu[i]);
      const response slow =
          respond(supply[1][i], rate[1][i], years[1][i], mu[i]);
      const double q = 1 - p[i];
      const double missing =
          needed[i] - p[i] * fast.immunity - q * slow.immunity;
      const double fast_gain = p[i] * fast.gain, slow_gain = q * slow.gain;
      const double fast_step = sirs_max(
          (slow_gain * (slow.price - fast.price) + slow.slope * missing) /
              (slow_gain * fast.slope + fast_gain * slow.slope + no_slope),
          -supply[0][i]);
      const double slow_step = (missing - fast_gain * fast_step) / slow_gain;
      supply[0][i] += fast_step;
      supply[1][i] =
          sirs_max(supply[1][i] + slow_step, least_kept * supply[1][i]);

      /* The first supply may be 0; the strict test of the second turns away an
       * infinite step. */
      const bool is_settled = fabs(fast_step) <= last_step * supply[0][i] &&
                              fabs(slow_step) < last_step * supply[1][i];
      const double total = p[i] * supply[0][i] + q * supply[1][i];
      batch->answer[i] =
          pending[i] > 0 && is_settled ? total : batch->answer[i];
      pending[i] = is_settled ? 0 : pending[i];
    }
  }
}

DEFINE_KERNELS(sirs_kernels_informed, solve);
