#include "core/seasons/resample.h"

#include "core/numeric/seed.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_randist.h>
#include <stdlib.h>

/* The upper end of a 95% range. */
static const double upper_quantile = 0.975;

/* An optimum is chosen in proportion to its misfit to this power.  One whose
   misfit is a tenth higher is then chosen half as often. */
static const double choice_power = -8;

/* Years that differ make their mean broader than a typical one, and no number
   of years removes that bias.  So the variance of a mean of n seasons is taken
   to be that of one season times (extra_variance / n + 1 / seasons_at_best).
   Both were set by simulations like those in doc/fit-methods.md, with other
   seeds.
 */
static const double extra_variance = 1.5, seasons_at_best = 8;

/* A faster change than doubling or halving each year is the epidemic's own, and
   no drift in reporting. */
static const double steepest_drift = M_LN2;

unsigned long sirs_seed_of_seasons(const sirs_seasons *seasons) {
  const sirs_shares mean = sirs_seasons_mean(seasons, NULL);
  return (unsigned long)(sirs_hash(mean.share, seasons->n_bins) %
                         SIRS_MOST_SEED);
}

sirs_status sirs_plan_draws(unsigned long seed, double low, double high,
                            size_t n, sirs_season_draw *draw) {
  gsl_rng *rng = sirs_random_begin(seed);
  if (rng == NULL)
    return SIRS_NO_MEMORY;
  const double spread =
      log(high / low) / 2 / gsl_cdf_ugaussian_Pinv(upper_quantile);
  /* One from each of n equally likely slices, which steadies the percentiles.
   */
  for (size_t d = 0; d < n; d++) {
    const double u = ((double)d + gsl_rng_uniform_pos(rng)) / (double)n;
    draw[d].infections =
        sqrt(low * high) * exp(spread * gsl_cdf_ugaussian_Pinv(u));
    draw[d].seed = gsl_rng_uniform_int(rng, SIRS_MOST_SEED);
  }
  gsl_ran_shuffle(rng, draw, n, sizeof *draw);
  gsl_rng_free(rng);
  return SIRS_OK;
}

/* The bootstrap of a mean of n has (n - 1) / (n + 1) of the unbiased variance,
   and takes that as known.  This factor gives it the 95% range of Student's t,
   for the variance that `extra_variance` and `seasons_at_best` give. */
static double widening(size_t n_seasons) {
  const double n = (double)n_seasons;
  return sqrt((n + 1) / (n - 1) * (extra_variance + n / seasons_at_best)) *
         gsl_cdf_tdist_Pinv(upper_quantile, n - 1) /
         gsl_cdf_ugaussian_Pinv(upper_quantile);
}

/* The yearly rate at which the seasons' cases grow.  If reporting rose
   smoothly, it has tilted every season by this, and if it rose in steps between
   them, by nothing.  So a draw takes out a normal share of it that covers both.
 */
static double draw_tilt(const sirs_seasons *seasons, gsl_rng *rng) {
  const sirs_season *first = seasons->season, *last = first + seasons->n - 1;
  const double rate =
      log(last->cases / first->cases) / (last->year - first->year);
  return fmin(fmax(rate, -steepest_drift), steepest_drift) *
         (1 + gsl_ran_ugaussian(rng)) / 2;
}

/* The Bayesian bootstrap (Rubin 1981, Ann. Statist. 9, 130), with its departure
   from the mean widened on the scale of roots, on which the misfit is taken. */
static sirs_shares draw_profile(const sirs_seasons *seasons, gsl_rng *rng,
                                double *weight) {
  double total = 0;
  for (size_t s = 0; s < seasons->n; s++)
    total += weight[s] = gsl_ran_exponential(rng, 1);
  for (size_t s = 0; s < seasons->n; s++)
    weight[s] /= total;
  const sirs_shares mean = sirs_seasons_mean(seasons, NULL);
  sirs_shares drawn = sirs_seasons_mean(seasons, weight);
  const double factor = widening(seasons->n), tilt = draw_tilt(seasons, rng);
  total = 0;
  for (size_t bin = 0; bin < seasons->n_bins; bin++) {
    const double centre = sqrt(mean.share[bin]),
                 root = centre + factor * (sqrt(drawn.share[bin]) - centre);
    total += drawn.share[bin] =
        gsl_pow_2(fmax(root, 0)) *
        exp(-tilt * (double)bin / (double)seasons->n_bins);
  }
  for (size_t bin = 0; bin < seasons->n_bins; bin++)
    drawn.share[bin] /= total;
  return drawn;
}

static size_t choose(const sirs_match *optimum, size_t n,
                     const sirs_shares *profile, gsl_rng *rng) {
  size_t chosen = 0;
  double total = 0;
  for (size_t i = 0; i < n; i++) {
    const double weight =
        pow(sirs_misfit(&optimum[i].wave, profile), choice_power);
    total += weight;
    chosen = gsl_rng_uniform(rng) < weight / total ? i : chosen;
  }
  return chosen;
}

sirs_status sirs_resample(const sirs_seasons *seasons, sirs_season_draw draw,
                          const sirs_match *optimum, size_t n,
                          sirs_match_goal *goal, size_t *chosen) {
  gsl_rng *rng = sirs_random_begin(draw.seed);
  double *weight = calloc(seasons->n, sizeof *weight);
  const bool has_memory = rng != NULL && weight != NULL;
  if (has_memory) {
    goal->infections = draw.infections;
    goal->profile = draw_profile(seasons, rng, weight);
    *chosen = choose(optimum, n, &goal->profile, rng);
  }
  free(weight);
  gsl_rng_free(rng);
  return has_memory ? SIRS_OK : SIRS_NO_MEMORY;
}
