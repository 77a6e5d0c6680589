#include "core/model/strata.h"

#include "core/numeric/reserve.h"

#include <stdlib.h>

/* The class that stands for class l.  Rates that a user gave by class may
   differ within a pool. */
static size_t representative(const sirs_classes *classes,
                             const sirs_dosing *dosing, size_t l) {
  const size_t pool = classes->pool_of[l];
  return pool < classes->n_pools && dosing[l].eta_stride <= 1
             ? classes->pool[pool].member
             : l;
}

static bool doses_anyone(const sirs_classes *classes,
                         const sirs_dosing *dosing) {
  for (size_t l = 0; l < classes->n; l++)
    if (dosing[l].supply > 0 || dosing[l].eta != NULL)
      return true;
  return false;
}

/* Some gigabytes, once they are simulated. */
enum { MOST_STRATA = 2000000 };

static bool append(sirs_strata *strata, sirs_stratum stratum) {
  if (strata->n == MOST_STRATA ||
      !SIRS_RESERVE(strata->stratum, strata->capacity, strata->n + 1))
    return false;
  strata->stratum[strata->n++] = stratum;
  return true;
}

static sirs_stratum part_of(sirs_stratum whole, double part) {
  whole.births = whole.share *= part;
  return whole;
}

static double width_of(sirs_band band) { return band.to - band.from; }

static bool append_queue(sirs_strata *strata, const sirs_model *model,
                         sirs_queue queue, sirs_stratum accepting) {
  for (size_t j = 0; j < queue.n_places; j++) {
    const sirs_band position = {queue.edge[j], queue.edge[j + 1]};
    sirs_stratum queued = part_of(accepting, width_of(position));
    queued.place = j;
    queued.position = position;
    sirs_stratum born = queued;
    queued.role = SIRS_IN_QUEUE;
    born.role = SIRS_BORN_SINCE;
    queued.births = born.share = 0;
    if (!append(strata, queued) || (model->mu > 0 && !append(strata, born)))
      return false;
  }
  return true;
}

/* Parts a class within a group by which doses people accept, and by place in
 * the queue. */
static bool append_group(sirs_strata *strata, const sirs_model *model,
                         bool has_boosters, const sirs_policy *policy,
                         sirs_stratum whole) {
  const double of_plan = has_boosters
                             ? sirs_model_uptake(model, whole.group)
                             : sirs_programme_uptake(model, policy, SIRS_PLAN,
                                                     whole.group),
               of_current = sirs_programme_uptake(model, policy, SIRS_CURRENT,
                                                  whole.group);
  const double edge[] = {0, fmin(of_plan, of_current),
                         fmax(of_plan, of_current), 1};
  for (size_t i = 0; i <= SIRS_N_PROGRAMMES; i++) {
    sirs_stratum band = part_of(whole, edge[i + 1] - edge[i]);
    band.willingness = (sirs_band){edge[i], edge[i + 1]};
    band.accepts[SIRS_PLAN] = !has_boosters && edge[i] < of_plan;
    band.accepts[SIRS_CURRENT] = edge[i] < of_current;
    if (edge[i] >= of_plan)
      band.dosing = sirs_no_dosing(model->k);
    const bool queues = band.accepts[SIRS_PLAN] || band.accepts[SIRS_CURRENT];
    if (edge[i + 1] > edge[i] &&
        !(queues ? append_queue(strata, model, policy->queue, band)
                 : append(strata, band)))
      return false;
  }
  return true;
}

sirs_status sirs_strata_set(sirs_strata *strata, const sirs_model *model,
                            const sirs_classes *classes,
                            const sirs_dosing *dosing,
                            const sirs_policy *policy) {
  if (strata->of_class == NULL)
    strata->of_class = calloc(classes->n, sizeof *strata->of_class);
  if (strata->of_class == NULL)
    return SIRS_NO_MEMORY;
  sirs_class_strata *of_class = strata->of_class;
  for (size_t l = 0; l < classes->n; l++)
    of_class[l].weight = 0;
  for (size_t l = 0; l < classes->n; l++)
    of_class[representative(classes, dosing, l)].weight += classes->share[l];

  const bool has_boosters = doses_anyone(classes, dosing);
  strata->n = 0;
  for (size_t l = 0; l < classes->n; l++) {
    if (representative(classes, dosing, l) != l)
      continue;
    of_class[l].first = strata->n;
    for (size_t g = 0; g < model->groups.n; g++)
      if (!append_group(strata, model, has_boosters, policy,
                        (sirs_stratum){.share = of_class[l].weight,
                                       .speed = 1 / classes->duration[l],
                                       .class = l,
                                       .group = g,
                                       .dosing = dosing[l],
                                       .position = {0, 1}}))
        return strata->n == MOST_STRATA ? SIRS_TOO_MUCH_WORK : SIRS_NO_MEMORY;
    strata->per_class = strata->n - of_class[l].first;
  }

  for (size_t l = 0; l < classes->n; l++) {
    const size_t first = of_class[representative(classes, dosing, l)].first;
    double total = 0;
    for (size_t s = first; s < first + strata->per_class; s++)
      total += strata->stratum[s].share *
               sirs_group_share(model, &strata->stratum[s]);
    of_class[l] =
        (sirs_class_strata){first, total > 0 ? classes->share[l] / total : 0};
  }
  return SIRS_OK;
}

/* The share of band a that lies within b. */
static double share_within(sirs_band a, sirs_band b) {
  return fmax(fmin(a.to, b.to) - fmax(a.from, b.from), 0) / width_of(a);
}

double sirs_strata_overlap(const sirs_stratum *parent,
                           const sirs_stratum *child) {
  const double part = fmax(child->share, child->births) *
                      share_within(child->willingness, parent->willingness) *
                      share_within(child->position, parent->position);
  return part > 0 ? part / fmax(parent->share, parent->births) : 0;
}

void sirs_strata_free(sirs_strata *strata) {
  free(strata->stratum);
  free(strata->of_class);
}
