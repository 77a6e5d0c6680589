/* The trapezoidal rule in y = log(cumulative immunity).  Results depend on
   immunity through functions of interval / immunity, which are equally smooth
   in y at any interval; a Gaussian rule would miss short ones. */
#include "core/quadrature.h"

#include "core/decay.h"
#include "core/root.h"

/* The grid reaches to where the density is exp(-tail_depth) of its peak. */
static const double tail_depth = 45;

/* Nodes start 8 times as close, since the gamma law's upper tail is that much
   steeper than its lower. */
static const double squeeze = 0.875;

/* On either side of a seam, this many nodes close in on it geometrically. */
static const double seam_nodes = 36, seam_ratio = 0.6;

/* The error falls as exp(-pi^2 / spacing) for a smooth function.  A ladder's
   classes cannot follow the plan, since eta refers to them, and so its error
   falls only as spacing^2. */
sirs_grid sirs_law_grid(const sirs_model *model) {
  return model->informed && model->k != SIRS_CONTINUOUS
             ? (sirs_grid){1536, 0.052}
             : (sirs_grid){256, 0.5};
}

/* Linear waning has a kink at a different immunity for every age. */
sirs_grid sirs_law_curve_grid(const sirs_model *model) {
  return model->curve == &sirs_curve_linear ? (sirs_grid){2048, 0.04}
                                            : sirs_law_grid(model);
}

typedef struct {
  sirs_law law;
  double variance, mode; /* of y; for the gamma law, near its mode */
  double top, spacing, ramp;
  double seam_y, seam_node; /* the latter is negative for no seam */
} rule;

/* Minus the logarithm of the density of y, up to a constant. */
static double depth_at(const rule *r, double y) {
  const double z = y - r->mode;
  const double shape = r->law == SIRS_GAMMA ? sirs_decay_early(-z) : 0.5;
  return z * z * shape / r->variance;
}

/* Where the density, weighted by immunity^power, has run out. */
static double tail_end(const rule *r, double direction, double power) {
  double y = r->mode;
  while (depth_at(r, y) - power * (y - r->mode) < tail_depth)
    y += direction * sqrt(r->variance) / 8;
  return y;
}

/* A map and its derivative. */
typedef struct {
  double at, width;
} mapped;

/* How many spacings below the top a node lies. */
static mapped ease(const rule *r, double node) {
  const double eased = -expm1(-node / r->ramp);
  return (mapped){node - squeeze * r->ramp * eased, 1 - squeeze * (1 - eased)};
}

/* Sends the whole numbers to either side of the seam, without reaching it. */
static mapped part(const rule *r, double index) {
  if (r->seam_node < 0)
    return (mapped){index, 1};
  const double above = ceil(r->seam_node);
  const double side = index <= above + seam_nodes ? -1 : 1;
  const double away =
      side < 0 ? above - index : index - above - 2 * seam_nodes - 1;
  const double fading = exp(-seam_ratio * fabs(away));
  const double distance = fmax(away, 0) + log1p(fading) / seam_ratio;
  return (mapped){r->seam_node + side * distance,
                  (away > 0 ? 1 : fading) / (1 + fading)};
}

static double seam_step(double node, void *context) {
  const rule *r = context;
  const mapped offset = ease(r, node);
  return (offset.at - (r->top - r->seam_y) / r->spacing) / offset.width;
}

static rule lay_out(sirs_law law, double sigma, sirs_grid grid, double seam) {
  rule r = {.law = law, .variance = sigma * sigma, .seam_node = -1};
  if (law == SIRS_LOGNORMAL) {
    r.variance = log1p(r.variance);
    r.mode = -r.variance / 2;
  }
  const double last = (double)grid.n - 1 - (seam > 0 ? 2 * seam_nodes + 2 : 0);
  r.ramp = last / 5;
  r.top = tail_end(&r, 1, 1);
  const double span = ease(&r, last).at;
  r.spacing = fmin((r.top - tail_end(&r, -1, 0)) / span, grid.max_spacing);
  if (seam > 0) {
    r.seam_y =
        fmin(fmax(log(seam), r.top - span * r.spacing), r.top - r.spacing);
    r.seam_node = sirs_root_newton(seam_step, &r, last);
  }
  return r;
}

void sirs_quadrature(sirs_law law, double sigma, sirs_grid grid, double seam,
                     double *duration, double *share) {
  const size_t n = grid.n;
  /* Heterogeneity acts through sigma^2, which is then lost to rounding. */
  if (sigma < 1e-12) {
    for (size_t l = 0; l < n; l++) {
      duration[l] = 1;
      share[l] = 1 / (double)n;
    }
    return;
  }

  const rule r = lay_out(law, sigma, grid, seam);
  double total = 0;
  duration[0] = share[0] = 0;
  for (size_t index = 0;; index++) {
    const mapped node = part(&r, (double)index), offset = ease(&r, node.at);
    const double y = r.top - offset.at * r.spacing, depth = depth_at(&r, y);
    const double weight = node.width * offset.width * exp(-depth);
    total += weight;
    if (index < n - 1) {
      duration[n - 1 - index] = exp(y);
      share[n - 1 - index] = weight;
      continue;
    }
    duration[0] += weight * exp(y);
    share[0] += weight;
    if (!(depth < tail_depth))
      break;
  }
  duration[0] /= share[0];
  for (size_t l = 0; l < n; l++)
    share[l] /= total;
}
