/* The uninformed critical supply.  With W and T the years protected and lived
   in an interval t, Halley's method solves (W - needed T) / t = 0, which is
   nearly linear for short intervals and nearly a hyperbola for long ones. */
#include "core/simd/kernel.h"

enum { MAX_ITERATIONS = 6 };

/* Halley's method leaves the cube of its last step. */
static const double last_step = 1e-5;

/* Stands for mu = 0, which is divided by. */
static const double no_deaths = 1e-100;

/* Once this share dies within t, the supply is near mu and t hardly matters. */
static const double most_dead = 0.9;

/* Without deaths a class's immunity is near 1 / (1 + rate t / (1 + needed)),
   which makes a quadratic for t. */
SIMD_INLINE double guess_interval(simd_classes years, double p, double needed) {
  const double b = (needed - p) * years.fast + (needed - (1 - p)) * years.slow;
  const double c = (1 - needed) * years.fast * years.slow;
  return (1 + needed) * 2 * c / (b + sqrt(b * b + 4 * needed * c));
}

SIMD_INLINE void solve(sirs_batch *batch) {
  const double *mu = batch->value[SIRS_MU], *p = batch->value[SIRS_P];
  double needed[SIRS_BATCH_SIZE], t[SIRS_BATCH_SIZE], pending[SIRS_BATCH_SIZE];
  double fast[SIRS_BATCH_SIZE], slow[SIRS_BATCH_SIZE],
      dying[SIRS_BATCH_SIZE]; /* rates */
  double fast_years[SIRS_BATCH_SIZE], slow_years[SIRS_BATCH_SIZE],
      life[SIRS_BATCH_SIZE];
  FOR_EACH_SCENARIO {
    const simd_classes years = simd_two_point(batch, i);
    needed[i] = simd_needed_immunity(batch, i);
    t[i] = guess_interval(years, p[i], needed[i]);
    pending[i] = t[i] > 0 ? 1 : 0;
    fast[i] = mu[i] + 1 / years.fast;
    slow[i] = mu[i] + 1 / years.slow;
    dying[i] = sirs_max(mu[i], no_deaths);
    fast_years[i] = p[i] / fast[i];
    slow_years[i] = (1 - p[i]) / slow[i];
    life[i] = 1 / dying[i];
  }

  for (size_t n = 0; n < MAX_ITERATIONS && simd_any(pending); n++) {
    FOR_EACH_SCENARIO {
      const double fast_lost = simd_one_minus_exp(fast[i] * t[i]);
      const double slow_lost = simd_one_minus_exp(slow[i] * t[i]);
      const double dead = simd_one_minus_exp(dying[i] * t[i]),
                   lived = dead * life[i];
      const double fast_left = p[i] * (1 - fast_lost);
      const double slow_left = (1 - p[i]) * (1 - slow_lost);
      const double wanted = needed[i] * (1 - dead);

      /* The function and its two derivatives, times t, t^2 and t^3. */
      const double g = fast_years[i] * fast_lost + slow_years[i] * slow_lost -
                       needed[i] * lived;
      const double g1 = t[i] * (fast_left + slow_left - wanted) - g;
      const double g2 =
          t[i] * t[i] *
              (dying[i] * wanted - fast[i] * fast_left - slow[i] * slow_left) -
          2 * g1;
      const double change = g * g1 / (g * g2 / 2 - g1 * g1),
                   step = change * t[i];

      const double supply =
          1 / (lived + (1 - dead) * step * (1 - dying[i] * step / 2));
      const bool is_settled = fabs(change) < last_step;
      batch->answer[i] =
          pending[i] > 0 && is_settled ? supply : batch->answer[i];
      pending[i] =
          !is_settled && dead < most_dead && change > -1 ? pending[i] : 0;
      t[i] += pending[i] > 0 ? step : 0;
    }
  }
}

DEFINE_KERNELS(sirs_kernels_uninformed, solve);
