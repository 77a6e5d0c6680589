/* Searches are nested, one parameter each, and keep a bracket.  Bounds, kinks
   and flat ridges, which stall a search by gradients, then do no harm. */
#include "core/fit/profile.h"

#include "core/fit/polish.h"
#include "core/numeric/reserve.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_min.h>
#include <gsl/gsl_roots.h>
#include <stdlib.h>
#include <string.h>

/* Brent's methods need tens of steps, so this many means a failure. */
enum { MAX_STEPS = 500 };

/* The last bracket of a minimum, as a share of the first.  GSL's own steps stop
   shrinking at a tenth of this. */
static const double minimum_tolerance = 2e-7;

/* The narrowest bracket of a limit.  It ends the search where a profile jumps.
 */
static const double least_bracket = 1e-12;

/* The first step outward on an axis with no survey, as a share of its length.
 */
static const double first_stride = 0.005;

static bool is_ok(const sirs_profile *profile) {
  return profile->objective->status == SIRS_OK;
}

static double coordinate_of(const sirs_profile *profile, size_t index) {
  return profile->known[index].coordinate[profile->parameter];
}

/* The index of the first known point at or after a coordinate. */
static size_t locate(const sirs_profile *profile, double coordinate) {
  size_t low = 0, high = profile->n;
  while (low < high) {
    const size_t middle = (low + high) / 2;
    if (coordinate_of(profile, middle) < coordinate)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static bool is_known(const sirs_profile *profile, size_t index,
                     double coordinate) {
  return index < profile->n && coordinate_of(profile, index) == coordinate;
}

static void remember(sirs_profile *profile, sirs_fit_point point) {
  const double coordinate = point.coordinate[profile->parameter];
  const size_t index = locate(profile, coordinate);
  if (is_known(profile, index, coordinate)) {
    if (point.rss < profile->known[index].rss)
      profile->known[index] = point;
    return;
  }
  if (!SIRS_RESERVE(profile->known, profile->capacity, profile->n + 1)) {
    sirs_fit_fail(profile->objective, SIRS_NO_MEMORY);
    return;
  }
  memmove(profile->known + index + 1, profile->known + index,
          (profile->n++ - index) * sizeof point);
  profile->known[index] = point;
}

void sirs_profile_adopt(sirs_profile *profile, sirs_fit_point minimum) {
  profile->best = minimum;
  remember(profile, minimum);
}

sirs_fit_point sirs_profile_nearest(const sirs_profile *profile,
                                    double coordinate) {
  if (profile->n == 0)
    return profile->best;
  const size_t after = locate(profile, coordinate);
  const bool is_before =
      after == profile->n ||
      (after > 0 && coordinate - coordinate_of(profile, after - 1) <
                        coordinate_of(profile, after) - coordinate);
  return profile->known[is_before ? after - 1 : after];
}

/* Descends from the lowest of these, moved to the coordinate: the best point,
   and the known ones on either side. */
static sirs_fit_point follow_valley(const sirs_profile *profile,
                                    double coordinate) {
  enum { N_STARTS = 3 };
  sirs_fit_objective *objective = profile->objective;
  const size_t after = locate(profile, coordinate);
  const sirs_fit_point *const starts[N_STARTS] = {
      &profile->best, after > 0 ? &profile->known[after - 1] : NULL,
      after < profile->n ? &profile->known[after] : NULL};
  sirs_fit_point lowest = profile->best;
  for (size_t k = 0; k < N_STARTS; k++) {
    if (starts[k] == NULL)
      continue;
    sirs_fit_point start = *starts[k];
    sirs_fit_move(&objective->axes, &start, profile->parameter, coordinate);
    sirs_fit_evaluate(objective, &start, profile->others);
    if (k == 0 || start.rss < lowest.rss)
      lowest = start;
  }
  return sirs_fit_descend(objective, lowest, profile->others,
                          profile->descent_tolerance);
}

static bool follows_valley(const sirs_profile *profile) {
  return profile->descent_tolerance > 0 &&
         sirs_fit_searched(profile->others) != 0;
}

sirs_fit_point sirs_profile_at(sirs_profile *profile, double coordinate) {
  sirs_fit_point point = profile->best;
  sirs_fit_move(&profile->objective->axes, &point, profile->parameter,
                coordinate);
  coordinate = point.coordinate[profile->parameter];
  const size_t index = locate(profile, coordinate);
  if (is_known(profile, index, coordinate))
    return profile->known[index];
  if (is_ok(profile)) {
    point =
        follows_valley(profile)
            ? follow_valley(profile, coordinate)
            : sirs_profile_minimum(profile->objective, point, profile->others);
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
      if (point->rss <= rss &&
          side * (point->coordinate[j] - farthest.coordinate[j]) > 0)
        farthest = *point;
    }
    /* The point is no minimum for this profile, which may lie lower there. */
    (void)sirs_profile_at(profile, farthest.coordinate[j]);
    remember(profile, farthest);
  }
}

static void visit(double coordinate, void *profile) {
  (void)sirs_profile_at(profile, coordinate);
}

/* GSL resolves 1.5e-8 of the argument, so a bracket is put at 1 with width 1.
 */
typedef struct {
  sirs_profile *profile;
  double centre, width;
} bracket;

static double bracket_coordinate(const bracket *b, double z) {
  return b->centre + (z - 1) * b->width;
}

static double bracket_rss(double z, void *context) {
  const bracket *b = context;
  return sirs_profile_at(b->profile, bracket_coordinate(b, z)).rss;
}

static bool is_level(const sirs_profile *profile, double left, double middle,
                     double right) {
  return fmax(left, right) - middle <=
         sirs_fit_rounding(profile->objective, middle);
}

static bool has_settled(const bracket *b, const gsl_min_fminimizer *brent) {
  return brent->x_upper - brent->x_lower < minimum_tolerance ||
         is_level(b->profile, brent->f_lower, brent->f_minimum, brent->f_upper);
}

/* The local minimum below a point, over all the profile's parameters. */
static sirs_fit_point descend_freely(sirs_profile *profile,
                                     sirs_fit_point point) {
  point = sirs_fit_descend(profile->objective, point,
                           profile->others | sirs_fit_only(profile->parameter),
                           profile->descent_tolerance);
  remember(profile, point);
  return point;
}

/* The local minimum around a known point that is below its neighbours. */
static sirs_fit_point descend(sirs_profile *profile, size_t index) {
  if (follows_valley(profile))
    return descend_freely(profile, profile->known[index]);
  const double left = coordinate_of(profile, index - 1);
  const double right = coordinate_of(profile, index + 1);
  const sirs_fit_point *around = &profile->known[index - 1];
  bracket b = {profile, coordinate_of(profile, index), right - left};
  gsl_function rss = {bracket_rss, &b};
  gsl_min_fminimizer *brent =
      gsl_min_fminimizer_alloc(gsl_min_fminimizer_brent);
  if (brent == NULL) {
    sirs_fit_fail(profile->objective, SIRS_NO_MEMORY);
    return profile->best;
  }
  int failed = gsl_min_fminimizer_set_with_values(
      brent, &rss, 1, around[1].rss, 1 + (left - b.centre) / b.width,
      around[0].rss, 1 + (right - b.centre) / b.width, around[2].rss);
  for (size_t step = 0; !failed && is_ok(profile) && !has_settled(&b, brent);
       step++)
    failed = step == MAX_STEPS || gsl_min_fminimizer_iterate(brent);
  const double bottom =
      failed ? b.centre : bracket_coordinate(&b, brent->x_minimum);
  gsl_min_fminimizer_free(brent);
  if (failed)
    sirs_fit_fail(profile->objective, SIRS_NO_CONVERGENCE);
  return sirs_profile_at(profile, bottom);
}

static bool is_local_minimum(const sirs_profile *profile, size_t index) {
  if (index == 0 || index + 1 == profile->n)
    return false;
  const sirs_fit_point *around = &profile->known[index - 1];
  return around[1].rss < fmin(around[0].rss, around[2].rss) &&
         !is_level(profile, around[0].rss, around[1].rss, around[2].rss);
}

static void reset(sirs_profile *profile, sirs_fit_objective *objective,
                  sirs_fit_point point, sirs_fit_parameter parameter,
                  sirs_fit_set others) {
  profile->objective = objective;
  profile->parameter = parameter;
  profile->others = others;
  profile->best = point;
  profile->n = 0;
}

void sirs_profile_begin(sirs_profile *profile, sirs_fit_objective *objective,
                        sirs_fit_point point, sirs_fit_parameter parameter,
                        sirs_fit_set others) {
  reset(profile, objective, point, parameter, others);
  profile->best = descend_freely(profile, point);
}

void sirs_profile_trace(sirs_profile *profile, sirs_fit_objective *objective,
                        sirs_fit_point point, bool is_minimum,
                        sirs_fit_parameter parameter, sirs_fit_set others) {
  reset(profile, objective, point, parameter, others);
  sirs_fit_survey(&objective->axes, &point, parameter, others, visit, profile);
  if (is_minimum)
    remember(profile, point);
  else if (is_ok(profile))
    profile->best = profile->known[0];

  for (size_t index = 0; index < profile->n && is_ok(profile); index++) {
    sirs_fit_point found = profile->known[index];
    if (is_local_minimum(profile, index) &&
        !(is_minimum &&
          found.coordinate[parameter] == point.coordinate[parameter])) {
      const double next = coordinate_of(profile, index + 1);
      found = descend(profile, index);
      index = locate(profile, next);
    }
    /* Ties go to the lowest value. */
    if (found.rss + sirs_fit_rounding(objective, found.rss) < profile->best.rss)
      profile->best = found;
  }
}

void sirs_profile_free(sirs_profile *profile) { free(profile->known); }

sirs_fit_point sirs_profile_minimum(sirs_fit_objective *objective,
                                    sirs_fit_point point, sirs_fit_set varied) {
  sirs_fit_parameter searched[SIRS_FIT_N];
  if (sirs_fit_list(sirs_fit_searched(varied), searched) == 0) {
    sirs_fit_evaluate(objective, &point, varied);
    return point;
  }
  sirs_profile profile = {0};
  sirs_profile_trace(&profile, objective, point, false, searched[0],
                     varied & ~sirs_fit_only(searched[0]));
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

static double excess_at(double coordinate, void *context) {
  const contour *c = context;
  return excess(c, sirs_profile_at(c->profile, coordinate).rss);
}

/* The root of the excess between a and b. */
static double cross(contour *c, double a, double b, double allowance) {
  gsl_function f = {excess_at, c};
  gsl_root_fsolver *brent = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
  if (brent == NULL) {
    sirs_fit_fail(c->profile->objective, SIRS_NO_MEMORY);
    return a;
  }
  int failed = gsl_root_fsolver_set(brent, &f, fmin(a, b), fmax(a, b));
  for (size_t step = 0; !failed && is_ok(c->profile); step++) {
    failed = step == MAX_STEPS || gsl_root_fsolver_iterate(brent);
    a = brent->root;
    if (fabs(excess_at(a, c)) <= allowance ||
        brent->x_upper - brent->x_lower < least_bracket)
      break;
  }
  gsl_root_fsolver_free(brent);
  if (failed)
    sirs_fit_fail(c->profile->objective, SIRS_NO_CONVERGENCE);
  return a;
}

/* Strides outward until the contour or the bound is passed.  After a survey the
   bound is known already. */
static void reach(const contour *c, int side) {
  sirs_profile *profile = c->profile;
  const sirs_fit_range *range =
      &profile->objective->axes.range[profile->parameter];
  const double low = range->lower.coordinate, high = range->upper.coordinate;
  while (is_ok(profile)) {
    const size_t last = side < 0 ? 0 : profile->n - 1;
    const double at = coordinate_of(profile, last);
    if (at == (side < 0 ? low : high) ||
        excess(c, profile->known[last].rss) > 0)
      return;
    const double gone = fabs(at - profile->best.coordinate[profile->parameter]);
    visit(at + side * fmax(2 * gone, first_stride * (high - low)), profile);
  }
}

double sirs_profile_limit(sirs_profile *profile, double rise,
                          double tolerance) {
  contour c = {profile, fabs(rise)};
  reach(&c, rise < 0 ? -1 : 1);
  if (!is_ok(profile))
    return 0;
  /* The best point is known, so the walk inward ends there at the latest. */
  size_t outer = rise < 0 ? 0 : profile->n - 1, inner = outer;
  while (excess(&c, profile->known[inner].rss) > 0) {
    outer = inner;
    inner = rise < 0 ? inner + 1 : inner - 1;
  }
  const double a = coordinate_of(profile, inner),
               b = coordinate_of(profile, outer);
  if (inner == outer)
    return a;
  const double below = -excess(&c, profile->known[inner].rss);
  const double above = excess(&c, profile->known[outer].rss);
  if (fmin(below, above) <= tolerance * c.rise)
    return a + (b - a) * below / (below + above);
  return cross(&c, a, b, tolerance * c.rise);
}
