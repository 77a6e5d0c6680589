#include "core/simulate/schedule.h"

#include <stdlib.h>

/* More rounds than this, over all places, would be hours of work. */
static const double most_rounds = 1e9;

/* No run reaches this many cycles, and their rounds still fit an int64_t. */
static const double endless_cycles = 1e12;

static double time_of(const sirs_place *place, int64_t round,
                      sirs_stage stage) {
  const int64_t n = (int64_t)place->dates->n;
  const int64_t c = (round % n + n) % n, cycle = (round - c) / n;
  return (double)cycle * place->every + (place->dates->date[c] - place->phase) +
         place->delay + place->width * (double)stage / 2;
}

/* The same, but -Inf or Inf for a round before or after those that are given.
 */
static double time_if_given(const sirs_place *place, int64_t round,
                            sirs_stage stage) {
  return round < place->first ? -INFINITY
         : round < place->end ? time_of(place, round, stage)
                              : INFINITY;
}

static double rounding_at(const sirs_schedule *schedule, double t) {
  const sirs_experiment *e = schedule->experiment;
  const sirs_policy *policy = &e->scenario.policy;
  return sirs_experiment_rounding(e, fabs(t) + fabs(e->first) +
                                         policy->calendar.every +
                                         policy->current.calendar.every);
}

static bool is_before(const sirs_schedule *schedule, double t, double other) {
  return t < other - rounding_at(schedule, t);
}

/* The first round that does not reach a stage before time t, by bisection. */
static int64_t first_round_from(const sirs_schedule *schedule,
                                const sirs_place *place, sirs_stage stage,
                                double t) {
  const int64_t n = (int64_t)place->dates->n;
  const double cycles =
      fmin(fmax(t / place->every, -endless_cycles), endless_cycles);
  /* The phase and the delay each span one cycle at most. */
  int64_t before = ((int64_t)cycles - 4) * n, from = before + 8 * n;
  while (from - before > 1) {
    const int64_t middle = before + (from - before) / 2;
    *(is_before(schedule, time_of(place, middle, stage), t) ? &before : &from) =
        middle;
  }
  return from;
}

static int64_t later_of(int64_t a, int64_t b) { return a > b ? a : b; }
static int64_t earlier_of(int64_t a, int64_t b) { return a < b ? a : b; }

static void begin_place(const sirs_schedule *schedule, sirs_term term,
                        sirs_place *place) {
  const double origin = schedule->experiment->first;
  place->first = later_of(
      first_round_from(schedule, place, SIRS_HALFWAY, term.doses.from - origin),
      first_round_from(schedule, place, SIRS_BEGINS,
                       term.dates.from - origin + place->delay));
  place->end = later_of(
      place->first,
      earlier_of(first_round_from(schedule, place, SIRS_HALFWAY,
                                  term.doses.until - origin),
                 first_round_from(schedule, place, SIRS_BEGINS,
                                  term.dates.until - origin + place->delay)));
  for (sirs_stage stage = 0; stage < SIRS_N_STAGES; stage++) {
    const int64_t round = first_round_from(schedule, place, stage, 0);
    place->next[stage] = earlier_of(later_of(round, place->first), place->end);
    place->next_time[stage] = time_if_given(place, place->next[stage], stage);
  }
  place->latest =
      time_if_given(place, place->next[SIRS_BEGINS] - 1, SIRS_BEGINS);
  place->earlier =
      time_if_given(place, place->next[SIRS_BEGINS] - 2, SIRS_BEGINS);
}

/* NULL if the stratum has none of that programme's doses. */
static const sirs_place *place_of(const sirs_schedule *schedule,
                                  const sirs_stratum *stratum,
                                  sirs_programme_id id) {
  const sirs_scenario *scenario = &schedule->experiment->scenario;
  const size_t queue = id * scenario->model.groups.n + stratum->group;
  return stratum->accepts[id]
             ? &schedule->place[queue * scenario->policy.queue.n_places +
                                stratum->place]
             : NULL;
}

static bool are_dosed_alike(const sirs_schedule *schedule,
                            const sirs_stratum *a, const sirs_stratum *b) {
  const double *response = schedule->population->model->groups.response;
  for (sirs_programme_id id = 0; id < SIRS_N_PROGRAMMES; id++) {
    const sirs_place *own = place_of(schedule, a, id),
                     *other = place_of(schedule, b, id);
    if (own != NULL && other != NULL
            ? !sirs_dates_agree(own->dates, other->dates)
            : own != other)
      return false;
  }
  return a->class == b->class && response[a->group] == response[b->group];
}

/* Groups usually share their dates, and each factor costs a look at the curve.
   So a queue that is dosed like the last with as many programmes shares its
   factors. */
static void match_strata(sirs_schedule *schedule) {
  const sirs_strata *strata = &schedule->population->strata;
  size_t last_queue[2] = {0, 0}, shift = 0;
  for (size_t s = 0; s < strata->n; s++) {
    const sirs_stratum *own = &strata->stratum[s];
    if (own->role == SIRS_IN_QUEUE && own->place == 0) {
      size_t *last =
          &last_queue[own->accepts[SIRS_PLAN] && own->accepts[SIRS_CURRENT]];
      shift = are_dosed_alike(schedule, own, &strata->stratum[*last])
                  ? s - *last
                  : 0;
      *last = s;
    }
    schedule->dosed_like[s] = own->role != SIRS_OFF_CALENDAR ? s - shift : s;
  }
}

static sirs_status begin_programme(sirs_schedule *schedule,
                                   sirs_programme_id id, size_t n_places) {
  const sirs_experiment *e = schedule->experiment;
  const sirs_calendar *calendar = sirs_policy_calendar(&e->scenario.policy, id);
  const sirs_queue queue = e->scenario.policy.queue;
  const double phase = fmod(e->first, calendar->every),
               cycles =
                   (e->last - e->first + sirs_experiment_rounding(e, e->last)) /
                   calendar->every;
  schedule->has_sudden_rounds |= calendar->rollout == 0;
  for (size_t n = 0; n < n_places; n++) {
    const double *edge = &queue.edge[n % queue.n_places];
    sirs_place *place = &schedule->place[id * n_places + n];
    *place = (sirs_place){.dates = &calendar->of_group[n / queue.n_places],
                          .every = calendar->every,
                          .phase = phase < 0 ? phase + calendar->every : phase,
                          .delay = calendar->rollout * edge[0],
                          .width = calendar->rollout * (edge[1] - edge[0]),
                          .next_time = {INFINITY, INFINITY, INFINITY}};
    if (cycles * (double)(place->dates->n * queue.n_places) > most_rounds)
      return SIRS_TOO_MUCH_WORK;
    if (place->dates->n > 0)
      begin_place(schedule, sirs_experiment_term(e, id), place);
  }
  return SIRS_OK;
}

sirs_status sirs_schedule_begin(sirs_schedule *schedule,
                                const sirs_experiment *e,
                                const sirs_population *population) {
  const size_t n_programmes = sirs_policy_n_programmes(&e->scenario.policy),
               per_programme = e->scenario.model.groups.n *
                               e->scenario.policy.queue.n_places;
  sirs_schedule_free(schedule);
  *schedule = (sirs_schedule){
      .experiment = e, .population = population, .next_event = INFINITY};
  if (n_programmes == 0)
    return SIRS_OK;

  schedule->has_severe = !sirs_protections_agree(
      &population->protection[SIRS_DOSE],
      &population->protection[SIRS_DOSE_AGAINST_SEVERE]);
  schedule->next_event = 0;
  schedule->n_places = n_programmes * per_programme;
  schedule->place = calloc(schedule->n_places, sizeof(sirs_place));
  schedule->dosed_like = calloc(population->strata.n, sizeof(size_t));
  sirs_status status = schedule->place != NULL && schedule->dosed_like != NULL
                           ? SIRS_OK
                           : SIRS_NO_MEMORY;
  for (sirs_programme_id id = 0; status == SIRS_OK && id < n_programmes; id++)
    status = begin_programme(schedule, id, per_programme);
  if (status == SIRS_OK)
    match_strata(schedule);
  return status;
}

void sirs_schedule_free(sirs_schedule *schedule) {
  free(schedule->place);
  free(schedule->dosed_like);
}

bool sirs_schedule_is_due(const sirs_schedule *schedule, double t) {
  return schedule->n_places > 0 &&
         !is_before(schedule, t, schedule->next_event);
}

double sirs_schedule_until(const sirs_schedule *schedule, double t) {
  return schedule->n_places > 0 && is_before(schedule, schedule->next_event, t)
             ? schedule->next_event
             : t;
}

static void reach_stage(sirs_place *place, sirs_stage stage) {
  if (stage == SIRS_BEGINS) {
    place->earlier = place->latest;
    place->latest = place->next_time[stage];
    place->doses += place->width == 0 ? 1 : 0;
  }
  place->takes_newborns |= stage == SIRS_HALFWAY;
  place->next_time[stage] = time_if_given(place, ++place->next[stage], stage);
}

void sirs_schedule_pass(sirs_schedule *schedule, double t) {
  const double until = t + rounding_at(schedule, t);
  schedule->next_event = INFINITY;
  for (size_t n = 0; n < schedule->n_places; n++) {
    sirs_place *place = &schedule->place[n];
    place->takes_newborns = false;
    place->doses = 0;
    for (sirs_stage stage = 0; stage < SIRS_N_STAGES; stage++) {
      while (place->next_time[stage] <= until)
        reach_stage(place, stage);
      if (place->next_time[stage] < schedule->next_event)
        schedule->next_event = place->next_time[stage];
    }
  }
}

sirs_activity sirs_schedule_activity(const sirs_schedule *schedule,
                                     const sirs_stratum *stratum) {
  sirs_activity sum = {false, 0, 0};
  for (sirs_programme_id id = 0; id < SIRS_N_PROGRAMMES; id++) {
    const sirs_place *place = place_of(schedule, stratum, id);
    if (place == NULL)
      continue;
    const int64_t under_way = place->next[SIRS_BEGINS] - place->next[SIRS_ENDS];
    sum.takes_newborns |= place->takes_newborns;
    sum.doses += place->doses;
    sum.dose_rate += under_way > 0 ? (double)under_way / place->width : 0;
  }
  return sum;
}

double sirs_schedule_last_joining(const sirs_schedule *schedule,
                                  const sirs_stratum *stratum) {
  double last = -INFINITY;
  for (sirs_programme_id id = 0; id < SIRS_N_PROGRAMMES; id++) {
    const sirs_place *place = place_of(schedule, stratum, id);
    if (place != NULL)
      last = fmax(last, time_if_given(place, place->next[SIRS_HALFWAY] - 1,
                                      SIRS_HALFWAY));
  }
  return last;
}

/* A walk back through a stratum's rounds, of both programmes, from the last to
 * begin. */
typedef struct {
  const sirs_place *place[SIRS_N_PROGRAMMES];
  int64_t n_taken[SIRS_N_PROGRAMMES];
} history;

typedef struct {
  const sirs_place *place; /* NULL if there are no more */
  double beginning;
} past_round;

static history history_of(const sirs_schedule *schedule,
                          const sirs_stratum *stratum) {
  return (history){{place_of(schedule, stratum, SIRS_PLAN),
                    place_of(schedule, stratum, SIRS_CURRENT)},
                   {0, 0}};
}

static inline past_round go_back(history *past) {
  past_round found = {NULL, -INFINITY};
  sirs_programme_id owner = SIRS_PLAN;
  for (sirs_programme_id id = 0; id < SIRS_N_PROGRAMMES; id++) {
    const sirs_place *place = past->place[id];
    const int64_t n_taken = past->n_taken[id];
    const double beginning =
        place == NULL  ? -INFINITY
        : n_taken == 0 ? place->latest
        : n_taken == 1
            ? place->earlier
            : time_if_given(place, place->next[SIRS_BEGINS] - 1 - n_taken,
                            SIRS_BEGINS);
    if (beginning > found.beginning) {
      found = (past_round){place, beginning};
      owner = id;
    }
  }
  past->n_taken[owner]++;
  return found;
}

bool sirs_schedule_was_sudden(const sirs_schedule *schedule,
                              const sirs_stratum *stratum) {
  history past = history_of(schedule, stratum);
  const past_round last = go_back(&past);
  return last.place != NULL && last.place->width == 0;
}

/* Adds the protection of a share of the stratum, whose ages span this width. */
static void add_protection(const sirs_schedule *schedule,
                           const sirs_stratum *stratum, double share,
                           double age, double width, sirs_dose_factor *factor) {
  double best = 0;
  const sirs_origin last =
      schedule->has_severe ? SIRS_DOSE_AGAINST_SEVERE : SIRS_DOSE;
  for (sirs_origin origin = SIRS_DOSE; origin <= last; origin++) {
    const sirs_immunity immunity =
        sirs_population_immunity(schedule->population, stratum, origin);
    const double protection =
        immunity.efficacy *
        sirs_waning_mean(immunity.waning, immunity.rate * (age > 0 ? age : 0),
                         immunity.rate * width);
    factor->infection -= origin == SIRS_DOSE ? share * protection : 0;
    best = protection > best ? protection : best;
  }
  factor->severe -= share * best;
}

/* Those whom a round has yet to reach have the dose of an earlier one. */
static void add_rounds(const sirs_schedule *schedule,
                       const sirs_stratum *stratum, double t, double h,
                       sirs_dose_factor *factor) {
  history past = history_of(schedule, stratum);
  for (double covered = 0; covered < 1;) {
    const past_round round = go_back(&past);
    if (round.place == NULL)
      return;
    const double width = round.place->width,
                 since = t + h / 2 - round.beginning;
    const double reached = width > 0 && since < width ? since / width : 1;
    if (width == 0)
      add_protection(schedule, stratum, 1 - covered, t - round.beginning, h,
                     factor);
    else if (reached > covered)
      add_protection(schedule, stratum, reached - covered,
                     since - reached * width, (reached - covered) * width,
                     factor);
    covered = reached > covered ? reached : covered;
  }
}

/* Newborns join their place halfway through its round.  Until then they have
   the doses that have reached them, less as much of the last round's protection
   as they will borrow afterwards.  Without this, the error would be of first
   order. */
static void add_first_doses(const sirs_schedule *schedule,
                            const sirs_stratum *stratum, double t,
                            sirs_dose_factor *factor) {
  history past = history_of(schedule, stratum);
  const past_round round = go_back(&past);
  const double since = t - round.beginning;
  if (round.place == NULL || since <= 0 ||
      round.place->next[SIRS_HALFWAY] == round.place->next[SIRS_BEGINS])
    return;
  const double share = since / round.place->width;
  add_protection(schedule, stratum, share, 0, since, factor);
  const past_round earlier = go_back(&past);
  if (earlier.place != NULL)
    add_protection(schedule, stratum, -share, t - since - earlier.beginning,
                   since, factor);
}

void sirs_schedule_factors(const sirs_schedule *schedule, double t, double h,
                           sirs_dose_factor *factor) {
  const sirs_strata *strata = &schedule->population->strata;
  for (size_t s = 0; s < strata->n; s++) {
    const sirs_stratum *stratum = &strata->stratum[s];
    factor[s] = (sirs_dose_factor){1, 1};
    if (stratum->role == SIRS_OFF_CALENDAR || isinf(stratum->speed))
      continue;
    if (schedule->dosed_like[s] < s)
      factor[s] = factor[schedule->dosed_like[s]];
    else if (stratum->role == SIRS_IN_QUEUE)
      add_rounds(schedule, stratum, t, h, &factor[s]);
    else
      add_first_doses(schedule, stratum, t + h / 2, &factor[s]);
  }
}
