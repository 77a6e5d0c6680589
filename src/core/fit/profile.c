/* Searches are nested, one parameter each, and keep a bracket.  Bounds, kinks
   and flat ridges, which stall a search by gradients, then do no harm. */
#include "core/fit/profile.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_min.h>
#include <gsl/gsl_roots.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_STEPS = 500 };

static bool is_sound(const sirs_profile *profile) {
  return profile->space->status == SIRS_OK;
}

static double place_of(const sirs_profile *profile, size_t index) {
  return profile->known[index].place[profile->parameter];
}

/* The index of the first known point at or after a place. */
static size_t locate(const sirs_profile *profile, double place) {
  size_t low = 0, high = profile->n;
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (place_of(profile, middle) < place)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static bool is_known(const sirs_profile *profile, size_t index, double place) {
  return index < profile->n && place_of(profile, index) == place;
}

static void remember(sirs_profile *profile, sirs_fit_point point) {
  const double place = point.place[profile->parameter];
  const size_t index = locate(profile, place);
  if (is_known(profile, index, place)) {
    if (point.rss < profile->known[index].rss)
      profile->known[index] = point;
    return;
  }
  if (profile->n == profile->capacity) {
    const size_t capacity = 2 * profile->capacity + 64;
    sirs_fit_point *grown = realloc(profile->known, capacity * sizeof point);
    if (grown == NULL) {
      sirs_fit_fail(profile->space, SIRS_NO_MEMORY);
      return;
    }
    profile->known = grown;
    profile->capacity = capacity;
  }
  memmove(profile->known + index + 1, profile->known + index,
          (profile->n++ - index) * sizeof point);
  profile->known[index] = point;
}

void sirs_profile_adopt(sirs_profile *profile, sirs_fit_point minimum) {
  profile->best = minimum;
  remember(profile, minimum);
}

sirs_fit_point sirs_profile_at(sirs_profile *profile, double place) {
  sirs_fit_point point = profile->best;
  sirs_fit_move(profile->space, &point, profile->parameter, place);
  place = point.place[profile->parameter];
  const size_t index = locate(profile, place);
  if (is_known(profile, index, place))
    return profile->known[index];
  if (is_sound(profile)) {
    point = sirs_profile_minimum(profile->space, point, profile->others);
    remember(profile, point);
  }
  return point;
}

void sirs_profile_borrow(sirs_profile *profile, const sirs_profile *other,
                         double rss) {
  const sirs_fit_parameter j = profile->parameter;
  for (int side = -1; side <= 1; side += 2) {
    sirs_fit_point farthest = profile->best;
    for (size_t index = 0; index < other->n; index++) {
      const sirs_fit_point *point = &other->known[index];
      if (point->rss <= rss && side * (point->place[j] - farthest.place[j]) > 0)
        farthest = *point;
    }
    /* The point is no minimum for this profile, which may lie lower there. */
    (void)sirs_profile_at(profile, farthest.place[j]);
    remember(profile, farthest);
  }
}

static void visit(double place, void *profile) {
  (void)sirs_profile_at(profile, place);
}

/* GSL resolves 1.5e-8 of the argument, so a dip is put at 1 with width 1. */
typedef struct {
  sirs_profile *profile;
  double centre, width;
} dip;

static double dip_place(const dip *d, double z) {
  return d->centre + (z - 1) * d->width;
}

static double dip_rss(double z, void *context) {
  const dip *d = context;
  return sirs_profile_at(d->profile, dip_place(d, z)).rss;
}

static bool is_level(const sirs_profile *profile, double left, double middle,
                     double right) {
  return fmax(left, right) - middle <=
         sirs_fit_rounding(profile->space, middle);
}

static bool has_settled(const dip *d, const gsl_min_fminimizer *brent) {
  return brent->x_upper - brent->x_lower < 2e-7 ||
         is_level(d->profile, brent->f_lower, brent->f_minimum, brent->f_upper);
}

/* The bottom of the dip around a known point that is below its neighbours. */
static sirs_fit_point descend(sirs_profile *profile, size_t index) {
  const double left = place_of(profile, index - 1);
  const double right = place_of(profile, index + 1);
  const sirs_fit_point *around = &profile->known[index - 1];
  dip d = {profile, place_of(profile, index), right - left};
  gsl_function rss = {dip_rss, &d};
  gsl_min_fminimizer *brent =
      gsl_min_fminimizer_alloc(gsl_min_fminimizer_brent);
  if (brent == NULL) {
    sirs_fit_fail(profile->space, SIRS_NO_MEMORY);
    return profile->best;
  }
  int failed = gsl_min_fminimizer_set_with_values(
      brent, &rss, 1, around[1].rss, 1 + (left - d.centre) / d.width,
      around[0].rss, 1 + (right - d.centre) / d.width, around[2].rss);
  for (size_t step = 0; !failed && is_sound(profile) && !has_settled(&d, brent);
       step++)
    failed = step == MAX_STEPS || gsl_min_fminimizer_iterate(brent);
  const double bottom = failed ? d.centre : dip_place(&d, brent->x_minimum);
  gsl_min_fminimizer_free(brent);
  if (failed)
    sirs_fit_fail(profile->space, SIRS_NO_CONVERGENCE);
  return sirs_profile_at(profile, bottom);
}

static bool is_dip(const sirs_profile *profile, size_t index) {
  if (index == 0 || index + 1 == profile->n)
    return false;
  const sirs_fit_point *around = &profile->known[index - 1];
  return around[1].rss < fmin(around[0].rss, around[2].rss) &&
         !is_level(profile, around[0].rss, around[1].rss, around[2].rss);
}

void sirs_profile_trace(sirs_profile *profile, sirs_fit_space *space,
                        sirs_fit_point point, bool is_minimum,
                        sirs_fit_parameter parameter, sirs_fit_set others) {
  profile->space = space;
  profile->parameter = parameter;
  profile->others = others;
  profile->best = point;
  profile->n = 0;
  sirs_fit_survey(space, &point, parameter, others, visit, profile);
  if (is_minimum)
    remember(profile, point);
  else if (is_sound(profile))
    profile->best = profile->known[0];

  for (size_t index = 0; index < profile->n && is_sound(profile); index++) {
    sirs_fit_point found = profile->known[index];
    if (is_dip(profile, index) &&
        !(is_minimum && found.place[parameter] == point.place[parameter])) {
      const double next = place_of(profile, index + 1);
      found = descend(profile, index);
      index = locate(profile, next);
    }
    /* Ties go to the first: the slowest waning, the least heterogeneity. */
    if (found.rss + sirs_fit_rounding(space, found.rss) < profile->best.rss)
      profile->best = found;
  }
}

void sirs_profile_free(sirs_profile *profile) { free(profile->known); }

sirs_fit_point sirs_profile_minimum(sirs_fit_space *space, sirs_fit_point point,
                                    sirs_fit_set varied) {
  const sirs_fit_parameter dearest =
      sirs_fit_has(varied, SIRS_FIT_SIGMA) ? SIRS_FIT_SIGMA : SIRS_FIT_OMEGA;
  if (!sirs_fit_has(varied, dearest)) {
    sirs_fit_evaluate(space, &point, varied);
    return point;
  }
  sirs_profile profile = {0};
  sirs_profile_trace(&profile, space, point, false, dearest,
                     varied & ~sirs_fit_only(dearest));
  sirs_profile_free(&profile);
  return profile.best;
}

typedef struct {
  sirs_profile *profile;
  double rise;
} contour;

/* In square roots, a profile is nearly a straight line. */
static double excess(const contour *c, double rss) {
  return sqrt(fmax(rss - c->profile->best.rss, 0)) - c->rise;
}

static double excess_at(double place, void *context) {
  const contour *c = context;
  return excess(c, sirs_profile_at(c->profile, place).rss);
}

static double cross(contour *c, double a, double b, double allowance) {
  gsl_function f = {excess_at, c};
  gsl_root_fsolver *brent = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
  if (brent == NULL) {
    sirs_fit_fail(c->profile->space, SIRS_NO_MEMORY);
    return a;
  }
  int failed = gsl_root_fsolver_set(brent, &f, fmin(a, b), fmax(a, b));
  for (size_t step = 0; !failed && is_sound(c->profile); step++) {
    failed = step == MAX_STEPS || gsl_root_fsolver_iterate(brent);
    a = brent->root;
    if (fabs(excess_at(a, c)) <= allowance ||
        brent->x_upper - brent->x_lower < 1e-12)
      break;
  }
  gsl_root_fsolver_free(brent);
  if (failed)
    sirs_fit_fail(c->profile->space, SIRS_NO_CONVERGENCE);
  return a;
}

double sirs_profile_reach(sirs_profile *profile, double rise,
                          double tolerance) {
  if (!is_sound(profile))
    return 0;
  contour c = {profile, fabs(rise)};
  /* The best point is known, so the walk inward ends there at the latest. */
  size_t outer = rise < 0 ? 0 : profile->n - 1, inner = outer;
  while (excess(&c, profile->known[inner].rss) > 0) {
    outer = inner;
    inner = rise < 0 ? inner + 1 : inner - 1;
  }
  const double a = place_of(profile, inner), b = place_of(profile, outer);
  if (inner == outer)
    return a;
  const double below = -excess(&c, profile->known[inner].rss);
  const double above = excess(&c, profile->known[outer].rss);
  if (fmin(below, above) <= tolerance * c.rise)
    return a + (b - a) * below / (below + above);
  return cross(&c, a, b, tolerance * c.rise);
}
