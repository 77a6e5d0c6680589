/* Spells in the continuous model.  Without boosters, the length of the spell
   after recovery is phi_l of El Khalifi and Britton (2024), appendix A.1.3. */
#include "core/spell.h"

#include "core/decay.h"

#include <float.h>
#include <gsl/gsl_integration.h>

/* A 16-point Gauss rule is exact to rounding on a panel where survival falls
   by at most exp(-max_fall). */
enum { GAUSS_POINTS = 16 };
static const double max_fall = 10, negligible_depth = 45;

/* The series takes about 9 sqrt(force / rate) terms. */
static const double series_limit = 1e4;

double sirs_spell_depth(const sirs_curve *curve, double rate,
                        sirs_hazard hazard, double age) {
  const double exposed = isinf(rate) ? age : curve->exposure(rate * age) / rate;
  return hazard.mu * age +
         hazard.force * ((1 - hazard.start) * age + hazard.start * exposed);
}

/* Exponential waning, never boosted: Kummer's series for the incomplete gamma
   function, split into its two parts so that no terms cancel. */
static sirs_spell sum_series(double rate, sirs_hazard hazard) {
  const double a = hazard.start * hazard.force / rate;
  const double b = (hazard.mu + hazard.force) / rate;
  double term = 1 / (b + 1), protected = 0, waned = 0;
  for (size_t n = 1; term > DBL_EPSILON / 64 * protected; n++) {
    protected += term;
    waned += (double)n * term;
    term *= a / (b + (double)(n + 1));
  }
  return (sirs_spell){.susceptible =
                          (waned / b + (1 - hazard.start) * protected) / rate,
                      .protected = hazard.start * protected / rate};
}

/* Adds the years lived before `end`.  GSL's adaptive routines would need a
   pass for each of the two weights, and a hint at the scale anyway. */
static void add_panels(sirs_spell *spell, const sirs_curve *curve, double rate,
                       sirs_hazard hazard, double end) {
  /* GSL keeps this size as a constant table, so nothing is allocated. */
  gsl_integration_glfixed_table *rule =
      gsl_integration_glfixed_table_alloc(GAUSS_POINTS);
  double from = 0, depth = 0, width = 4 / rate;
  while (from < end && depth < negligible_depth) {
    double to = fmin(from + width, end);
    while (sirs_spell_depth(curve, rate, hazard, to) > depth + max_fall)
      to = (from + to) / 2;
    for (size_t i = 0; i < GAUSS_POINTS; i++) {
      double age = 0, weight = 0;
      gsl_integration_glfixed_point(from, to, i, &age, &weight, rule);
      weight *= exp(-sirs_spell_depth(curve, rate, hazard, age));
      spell->susceptible +=
          weight * sirs_leaky(hazard.start, curve->lost(rate * age));
      spell->protected += weight * hazard.start * curve->protection(rate * age);
    }
    width = 2 * (to - from);
    from = to;
    depth = sirs_spell_depth(curve, rate, hazard, to);
  }
  gsl_integration_glfixed_table_free(rule);
}

sirs_spell sirs_spell_clock(const sirs_curve *curve, double rate,
                            double interval, sirs_hazard hazard) {
  if (curve == &sirs_curve_exponential && isinf(interval) && isfinite(rate) &&
      hazard.force < series_limit * rate)
    return sum_series(rate, hazard);

  sirs_spell spell = {0};
  const double end = fmin(interval, curve->end / rate);
  add_panels(&spell, curve, rate, hazard, end);
  const double leaving = hazard.mu + hazard.force;
  const double waned = exp(-sirs_spell_depth(curve, rate, hazard, end));
  spell.susceptible += waned * sirs_years_lived(leaving, interval - end);
  spell.dosed = waned * exp(-leaving * (interval - end));
  return spell;
}
