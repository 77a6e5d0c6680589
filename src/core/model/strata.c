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

static bool append_queue(sirs_strata *strata, const sirs_model *model,
                         const sirs_calendar *calendar,
                         sirs_stratum accepting) {
  for (size_t j = 0; j < calendar->n_places; j++) {
    const double width = calendar->delay[j + 1] - calendar->delay[j];
    sirs_stratum queued = part_of(
        accepting, calendar->rollout > 0 ? width / calendar->rollout : 1);
    queued.place = j;
    queued.position =
        calendar->rollout > 0 ? calendar->delay[j + 1] / calendar->rollout : 1;
    sirs_stratum born = queued;
    queued.role = SIRS_IN_QUEUE;
    born.role = SIRS_BORN_SINCE;
    queued.births = born.share = 0;
    if (!append(strata, queued) || (model->mu > 0 && !append(strata, born)))
      return false;
  }
  return true;
}

/* Parts a class by group, by who accepts doses, and by place in the queue. */
static bool append_class(sirs_strata *strata, const sirs_model *model,
                         bool has_boosters, const sirs_calendar *calendar,
                         sirs_stratum whole) {
  for (whole.group = 0; whole.group < model->groups.n; whole.group++) {
    const bool has_dates = calendar && calendar->of_group[whole.group].n > 0;
    const double uptake =
        has_boosters || has_dates ? sirs_model_uptake(model, whole.group) : 0;
    const sirs_stratum accepting = part_of(whole, uptake);
    sirs_stratum refusing = part_of(whole, 1 - uptake);
    refusing.dosing = sirs_no_dosing(model->k);
    if (uptake > 0 &&
        !(has_dates ? append_queue(strata, model, calendar, accepting)
                    : append(strata, accepting)))
      return false;
    if (uptake < 1 && !append(strata, refusing))
      return false;
  }
  return true;
}

sirs_status sirs_strata_set(sirs_strata *strata, const sirs_model *model,
                            const sirs_classes *classes,
                            const sirs_dosing *dosing,
                            const sirs_calendar *calendar) {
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
    if (!append_class(strata, model, has_boosters, calendar,
                      (sirs_stratum){.share = of_class[l].weight,
                                     .speed = 1 / classes->duration[l],
                                     .class = l,
                                     .dosing = dosing[l]}))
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

static bool holds(const sirs_stratum *parent, const sirs_stratum *child) {
  return parent->role == child->role && parent->position >= child->position &&
         parent->dosing.supply == child->dosing.supply;
}

size_t sirs_strata_parent(const sirs_strata *strata, const sirs_stratum *child,
                          double *fraction) {
  const sirs_stratum *all = strata->stratum;
  size_t s = strata->of_class[child->class].first;
  const size_t end = s + strata->per_class;
  while (all[s].group != child->group)
    s++;
  /* The last of a group is those who refuse, or everyone if none is dosed. */
  while (!holds(&all[s], child) && s + 1 < end &&
         all[s + 1].group == child->group)
    s++;
  const bool by_births = all[s].role == SIRS_BORN_SINCE;
  const double part = by_births ? child->births : child->share;
  *fraction = part > 0 ? part / (by_births ? all[s].births : all[s].share) : 0;
  return s;
}

void sirs_strata_free(sirs_strata *strata) {
  free(strata->stratum);
  free(strata->of_class);
}
