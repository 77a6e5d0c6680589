#include "core/classes.h"

#include <math.h>
#include <stdlib.h>

size_t sirs_classes_count(const sirs_model *model, sirs_grid grid) {
  if (model->law == SIRS_LISTED)
    return model->n_listed;
  return model->law == SIRS_TWO_POINT ? 2 : grid.n;
}

static int by_rate(const void *left, const void *right) {
  const double a = ((const sirs_group *)left)->rate;
  const double b = ((const sirs_group *)right)->rate;
  return (a > b) - (a < b);
}

static void form_groups(sirs_classes *c, bool fastest_first) {
  for (size_t l = 0; l < c->n; l++)
    c->group[c->n - 1 - l] = (sirs_group){c->rate[l], c->share[l], l};
  if (!fastest_first)
    qsort(c->group, c->n, sizeof *c->group, by_rate);

  c->n_groups = 0;
  c->reachable = c->unreachable = 0;
  for (size_t rank = 0; rank < c->n; rank++) {
    const sirs_group next = c->group[rank];
    if (isinf(next.rate)) {
      c->unreachable += next.share;
      c->group_of[next.member] = c->n_groups;
      continue;
    }
    if (c->n_groups > 0 && c->group[c->n_groups - 1].rate == next.rate)
      c->group[c->n_groups - 1].share += next.share;
    else
      c->group[c->n_groups++] = next;
    c->reachable += next.share;
    c->group_of[next.member] = c->n_groups - 1;
  }
  if (c->unreachable == 0)
    c->reachable = 1;
}

static void take_listed(sirs_classes *c, const sirs_model *model) {
  double total = 0, mean = 0;
  for (size_t l = 0; l < c->n; l++)
    total += model->fractions[l];
  for (size_t l = 0; l < c->n; l++) {
    c->rate[l] = model->rates[l];
    c->share[l] = model->fractions[l] / total;
    mean += c->share[l] / c->rate[l];
  }
  c->omega = 1 / mean;
  for (size_t l = 0; l < c->n; l++)
    c->duration[l] = c->omega / c->rate[l];
  c->revision++;
  form_groups(c, false);
}

static void take_law(sirs_classes *c, double seam) {
  c->seam = seam;
  c->revision++;
  if (c->law == SIRS_TWO_POINT)
    sirs_law_two_point(c->sigma, c->p, c->duration, c->share);
  else
    sirs_quadrature(c->law, c->sigma, c->grid, seam, c->duration, c->share);
}

static void take_omega(sirs_classes *c, double omega) {
  c->omega = omega;
  for (size_t l = 0; l < c->n; l++)
    c->rate[l] = omega / c->duration[l];
  form_groups(c, true);
}

void sirs_classes_set(sirs_classes *c, const sirs_model *model) {
  const bool same_law =
      c->sigma == model->sigma && c->p == model->p && c->seam == 0;
  if (model->law == SIRS_LISTED || (same_law && c->omega == model->omega))
    return;
  c->sigma = model->sigma;
  c->p = model->p;
  if (!same_law)
    take_law(c, 0);
  take_omega(c, model->omega);
}

void sirs_classes_set_seam(sirs_classes *c, double seam) {
  take_law(c, seam);
  take_omega(c, c->omega);
}

sirs_status sirs_classes_init(sirs_classes *c, const sirs_model *model,
                              sirs_grid grid) {
  const size_t n = sirs_classes_count(model, grid);
  *c = (sirs_classes){.n = n,
                      .duration = calloc(n, sizeof(double)),
                      .rate = calloc(n, sizeof(double)),
                      .share = calloc(n, sizeof(double)),
                      .group = calloc(n, sizeof(sirs_group)),
                      .group_of = calloc(n, sizeof(size_t)),
                      .grid = grid,
                      .law = model->law,
                      .sigma = NAN};
  if (!c->duration || !c->rate || !c->share || !c->group || !c->group_of)
    return SIRS_NO_MEMORY;
  if (model->law == SIRS_LISTED)
    take_listed(c, model);
  else
    sirs_classes_set(c, model);
  return SIRS_OK;
}

void sirs_classes_free(sirs_classes *c) {
  free(c->duration);
  free(c->rate);
  free(c->share);
  free(c->group);
  free(c->group_of);
}

double sirs_classes_protection(const sirs_classes *c, const sirs_curve *curve,
                               double from, double width) {
  if (from == 0 && width == 0)
    return 1;
  double protection = 0;
  for (size_t g = 0; g < c->n_groups; g++) {
    const sirs_group *group = &c->group[g];
    protection +=
        group->share * curve->mean(group->rate * from, group->rate * width);
  }
  return protection;
}
