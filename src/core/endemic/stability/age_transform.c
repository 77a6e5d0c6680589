#include "core/endemic/stability/age_transform.h"

#include "core/numeric/reserve.h"

#include <float.h>
#include <stdlib.h>

/* On a panel's last terms.  Near age 0, where a curve may be singular, it
   counts against the panel's share of the spell. */
static const double tolerance = 2e-11;

/* A panel is tried this much wider than the last, and narrowed by the next. */
static const double widening = 2, narrowing = 0.6;
enum { MOST_TRIALS = 5000 };

/* Past this cumulative hazard, a change of force reaches nobody. */
static const double last_fall = 40;

/* The protection at which the panels of an unboosted spell end, by its tail.
   One that is exponential is then summed exactly, which holds this far to its
   second pole. */
static const double last_protection[] = {
    [SIRS_ENTIRE] = 1e-100, [SIRS_HAS_POLES] = 1e-13, [SIRS_HAS_CUT] = 1e-18};
static const double past_pole = 0.4;

/* What the panels leave out, or a series, is below this. */
static const double negligible = 1e-17, least_omitted = 1e-10;

/* A tail is exponential if its rate of decay is this constant. */
static const double constancy = 1e-6;

/* The series of moments takes about 9 sqrt(force / rate) terms, and more for
   each pole that it must pass. */
static const double terms_by_root = 12, poles_passed = 60, most_force = 1e6;

static double leaving(const sirs_age_transform *t) {
  return t->hazard.mu + t->hazard.force;
}

static double protection_at(const sirs_age_transform *t, double age) {
  return t->immunity.efficacy *
         sirs_waning_protection(t->immunity.waning, t->immunity.rate * age);
}

static double fall_until(const sirs_age_transform *t, double age) {
  return sirs_cumulative_hazard(&t->immunity, t->hazard, age);
}

/* Between two ages. */
static double decay_rate(const sirs_age_transform *t, double from, double to) {
  return log(protection_at(t, from) / protection_at(t, to)) / (to - from);
}

static void classify_tail(sirs_age_transform *t) {
  const double end = t->immunity.waning->end / t->immunity.rate;
  t->spacing = decay_rate(t, 0.9 * end, end);
  const double change = t->spacing / decay_rate(t, 0.8 * end, 0.9 * end) - 1;
  t->tail = fabs(change) < constancy ? SIRS_HAS_POLES
            : change < 0             ? SIRS_HAS_CUT
                                     : SIRS_ENTIRE;
  t->first_pole = -leaving(t) - t->spacing;
}

/* Whether the series holds the panel's functions. */
static bool fit_panel(const sirs_age_transform *t, const sirs_panel_rule *rule,
                      double from, double width, sirs_age_panel *p) {
  const sirs_immunity *immunity = &t->immunity;
  const double fall = fall_until(t, from),
               force = t->hazard.force * immunity->efficacy;
  const double mean = sirs_waning_mean(immunity->waning, immunity->rate * from,
                                       immunity->rate * width);
  const bool has_waned =
      isfinite(t->interval) && immunity->rate * from >= immunity->waning->end;
  *p = (sirs_age_panel){.width = width,
                        .rate = leaving(t) - force * mean,
                        .survival = exp(-fall)};
  double least = INFINITY;
  for (size_t i = 0; i < SIRS_CHEBYSHEV_TERMS; i++) {
    const double time = width * (1 + rule->basis.at[1][i]) / 2,
                 x = immunity->rate * (from + time);
    const double so_far = sirs_waning_mean(
        immunity->waning, immunity->rate * from, immunity->rate * time);
    p->weight.value[i] = has_waned ? 0
                                   : exp(force * time * (so_far - mean)) *
                                         protection_at(t, from + time);
    p->exposure.value[i] =
        fall > last_fall
            ? 0
            : sirs_leaky(immunity->efficacy,
                         sirs_waning_susceptibility(immunity->waning, x)) *
                  exp(-p->rate * time);
    least = fmin(least, p->weight.value[i]);
  }
  const sirs_chebyshev weight =
      sirs_chebyshev_fit(&rule->basis, p->weight.value);
  const sirs_chebyshev exposure =
      sirs_chebyshev_fit(&rule->basis, p->exposure.value);
  const double pace = immunity->rate + leaving(t);
  const double allowed =
      tolerance / (from * pace < 1 ? fmin(width * pace, 1) : 1);
  if (!(sirs_chebyshev_error(&weight) <= allowed * least &&
        sirs_chebyshev_error(&exposure) <= allowed) ||
      (fall <= last_fall && p->rate * width > last_fall / 4))
    return false;
  sirs_panel_prepare(p, &weight, &exposure);
  return true;
}

static void end_panels(sirs_age_transform *t, double age) {
  t->last_protection = protection_at(t, age);
  t->last_survival = exp(-fall_until(t, age));
  if (isfinite(t->interval))
    t->limit = -INFINITY;
  else if (t->tail == SIRS_HAS_POLES)
    t->limit = t->first_pole - past_pole * t->spacing;
  else
    t->limit =
        -leaving(t) + (t->tail == SIRS_HAS_CUT
                           ? 0
                           : log(t->last_protection / least_omitted) / age);
}

static sirs_status lay_panels(sirs_age_transform *t,
                              const sirs_panel_rule *rule) {
  const double kink = t->immunity.waning->kink / t->immunity.rate;
  const double least =
      isinf(t->interval) ? t->immunity.efficacy * last_protection[t->tail] : -1;
  double from = 0, width = 2 / t->immunity.rate;
  for (size_t trial = 0; trial < MOST_TRIALS; trial++) {
    if (from >= t->interval || protection_at(t, from) <= least) {
      end_panels(t, from);
      return SIRS_OK;
    }
    if (!SIRS_RESERVE(t->panel, t->capacity, t->n + 1))
      return SIRS_NO_MEMORY;
    /* The scaled age of a kink must not round to just short of it. */
    const double stop = fmin(
        t->interval, from < kink ? kink * (1 + 4 * DBL_EPSILON) : INFINITY);
    const double to = fmin(from + width, stop);
    const bool fits = fit_panel(t, rule, from, to - from, &t->panel[t->n]);
    width = (to - from) * (fits ? widening : narrowing);
    t->n += fits;
    from = fits ? to : from;
  }
  return SIRS_NO_CONVERGENCE;
}

/* With m_n the integral of S w^n, entry n - 1 is m_n - efficacy * m_{n+1}. */
static sirs_status list_moments(sirs_age_transform *t) {
  const double rate = t->immunity.rate,
               force = t->hazard.force * t->immunity.efficacy;
  t->n = (size_t)(terms_by_root * sqrt(force / rate) + 2 * poles_passed +
                  2 * force / rate);
  t->moment = calloc(t->n, sizeof *t->moment);
  double above = 0;
  for (size_t n = t->n; t->moment != NULL && n > 0; n--) {
    const double own = (1 + force * above) / (leaving(t) + (double)n * rate);
    t->moment[n - 1] = own - t->immunity.efficacy * above;
    above = own;
  }
  t->limit = t->first_pole - poles_passed * rate;
  return t->moment != NULL ? SIRS_OK : SIRS_NO_MEMORY;
}

sirs_status sirs_age_transform_init(sirs_age_transform *t,
                                    const sirs_panel_rule *rule,
                                    sirs_immunity immunity, sirs_hazard hazard,
                                    double interval) {
  *t = (sirs_age_transform){
      .immunity = immunity, .hazard = hazard, .interval = interval};
  if (isfinite(interval)) {
    t->fall = fall_until(t, interval);
    return lay_panels(t, rule);
  }
  classify_tail(t);
  const bool has_moments = immunity.waning->curve->is_memoryless &&
                           hazard.force < most_force * immunity.rate;
  return has_moments ? list_moments(t) : lay_panels(t, rule);
}

void sirs_age_transform_free(sirs_age_transform *t) {
  free(t->panel);
  free(t->moment);
}

/* Kummer's series, as in model/curves/exponential.c, with z added to mu. */
static sirs_transform sum_moments(const sirs_age_transform *t,
                                  double complex z) {
  const double force = t->hazard.force * t->immunity.efficacy;
  sirs_transform sum = {.undosed = 1};
  double complex term = t->immunity.efficacy;
  for (size_t n = 0; n < t->n; n++) {
    const double complex pace =
        z + leaving(t) + (double)(n + 1) * t->immunity.rate;
    term *= sirs_reciprocal(pace);
    sum.protected += term;
    sum.protected_lost += t->moment[n] * term;
    if (creal(pace) > 0 && sirs_squared(term) < negligible * negligible *
                                                    sirs_squared(sum.protected))
      break;
    term *= force;
  }
  return sum;
}

sirs_transform sirs_age_transform_at(const sirs_age_transform *t,
                                     const sirs_panel_rule *rule,
                                     double complex z) {
  if (t->moment != NULL)
    return sum_moments(t, z);
  const bool is_boosted = isfinite(t->interval);
  sirs_transform sum = {.undosed = 1};
  double complex alive = 1, lost = 0; /* S exp(-z a), and S G */
  for (size_t n = 0; n < t->n; n++) {
    const sirs_age_panel *p = &t->panel[n];
    const sirs_panel_integrals part = sirs_panel_integrate(p, rule, z);
    const double complex more = alive * part.weighted,
                         more_lost = lost * part.weighted +
                                     p->survival * part.weighted_y;
    sum.protected += more;
    sum.protected_lost += more_lost;
    alive *= part.decay;
    lost = lost * part.decay + p->survival * part.last_y;
    /* Right of this, terms that have fallen so far go on falling. */
    if (!is_boosted && creal(z) > -leaving(t) &&
        sirs_squared(more) <
            negligible * negligible * sirs_squared(sum.protected) &&
        sirs_squared(more_lost) <
            negligible * negligible * sirs_squared(sum.protected_lost))
      return sum;
  }
  if (is_boosted) {
    sum.dosed = alive;
    sum.undosed = sirs_one_minus_exp(t->fall + z * t->interval);
    sum.dosed_lost = lost;
  } else if (t->tail == SIRS_HAS_POLES) {
    const double complex tail =
        t->last_protection * sirs_reciprocal(z - t->first_pole);
    sum.protected += tail * alive;
    sum.protected_lost += tail * (lost - t->last_survival / t->first_pole);
  }
  return sum;
}
