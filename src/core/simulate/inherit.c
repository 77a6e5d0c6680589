#include "core/simulate/inherit.h"

#include <string.h>

typedef struct {
  sirs_state *state;
  const sirs_engine *engine;
  void *memory;
  const sirs_state *old;
  const void *old_memory;
} handover;

static bool take(const handover *h, size_t s, size_t parent, double fraction) {
  if (fraction == 0)
    return true;
  const bool has_room =
      h->engine->inherit(h->memory, s, h->old_memory, parent, fraction);
  h->state->share[s] += fraction * h->old->share[parent];
  h->state->infectious_share[s] += fraction * h->old->infectious_share[parent];
  h->state->susceptible[s] += fraction * h->old->susceptible[parent];
  return has_room;
}

/* Of a parent's people, the share who still wait for a first dose at stratum
   s's place.  It may have taken in its newborns later than the parent's did. */
static double share_waiting(const handover *h, size_t s, size_t parent) {
  const sirs_state *state = h->state, *old = h->old;
  if (old->strata[parent].role != SIRS_BORN_SINCE ||
      state->strata[s].role != SIRS_IN_QUEUE)
    return 0;
  const double own = -sirs_schedule_last_joining(&state->schedule,
                                                 &state->strata[s]),
               parents = old->t - sirs_schedule_last_joining(
                                      &old->schedule, &old->strata[parent]);
  return own < parents ? own / parents : 1;
}

/* Fills stratum s, and the newborns that follow it.  `first` is the first
 * parent of its class and group. */
static bool fill(const handover *h, size_t s, size_t first, size_t end) {
  const sirs_stratum *child = &h->state->strata[s], *parents = h->old->strata;
  for (size_t parent = first;
       parent < end && parents[parent].group == child->group; parent++) {
    const double fraction = sirs_strata_overlap(&parents[parent], child),
                 waiting = fraction > 0 ? share_waiting(h, s, parent) : 0;
    if (!take(h, s, parent, fraction * (1 - waiting)) ||
        !take(h, s + 1, parent, fraction * waiting))
      return false;
  }
  return true;
}

sirs_status sirs_inherit(sirs_state *state, const sirs_engine *engine,
                         void *memory, const sirs_state *old,
                         const void *old_memory) {
  const handover h = {state, engine, memory, old, old_memory};
  const sirs_strata *parents = &old->population->strata;
  state->is_dosing = old->is_dosing;
  memcpy(state->log_prevalence, old->log_prevalence,
         sizeof old->log_prevalence);
  for (size_t s = 0; s < state->n_strata; s++)
    state->share[s] = state->infectious_share[s] = state->susceptible[s] = 0;
  for (size_t s = 0, first = 0; s < state->n_strata; s++) {
    const sirs_stratum *child = &state->strata[s];
    const size_t of_class = parents->of_class[child->class].first;
    if (s % state->population->strata.per_class == 0)
      first = of_class;
    while (old->strata[first].group != child->group)
      first++;
    if (child->role != SIRS_BORN_SINCE &&
        !fill(&h, s, first, of_class + parents->per_class))
      return SIRS_NO_MEMORY;
    sirs_state_report_progress(state);
  }
  return SIRS_OK;
}
