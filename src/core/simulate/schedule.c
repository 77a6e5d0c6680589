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

/* One of a place's rounds.  It doses the people at position x within the place,
   from 0 to 1, at beginning + x * width. */
typedef struct {
  double beginning, width; /* the former is -Inf if there is no such round */
} past_round;

/* The last to have begun, if `back` is 0, or an earlier one.  The place may be
 * NULL. */
static inline past_round round_at(const sirs_place *place, int64_t back) {
  if (place == NULL)
    return (past_round){-INFINITY, 0};
  return (past_round){
      back == 0   ? place->latest
      : back == 1 ? place->earlier
                  : time_if_given(place, place->next[SIRS_BEGINS] - 1 - back,
                                  SIRS_BEGINS),
      place->width};
}

/* The programme whose round began last, in a stratum that accepts any. */
static sirs_programme_id last_to_begin(const sirs_schedule *schedule,
                                       const sirs_stratum *stratum) {
  return !stratum->accepts[SIRS_PLAN] ||
                 round_at(place_of(schedule, stratum, SIRS_CURRENT), 0)
                         .beginning >
                     place_of(schedule, stratum, SIRS_PLAN)->latest
             ? SIRS_CURRENT
             : SIRS_PLAN;
}

bool sirs_schedule_was_sudden(const sirs_schedule *schedule,
                              const sirs_stratum *stratum) {
  return round_at(place_of(schedule, stratum, last_to_begin(schedule, stratum)),
                  0)
             .width == 0;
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

/* Goes back to the last round that has reached position x by time t, and lowers
 * `end` to how far it has come. */
static inline past_round last_to_reach(const sirs_place *place, double t,
                                       double x, int64_t *back, double *end) {
  for (;; ++*back) {
    const past_round round = round_at(place, *back);
    const double since = t - round.beginning,
                 reached = round.width > 0 && since < round.width
                               ? since / round.width
                               : 1;
    if (reached > x) {
      *end = reached < *end ? reached : *end;
      return round;
    }
  }
}

/* The round that dosed later at position x.  It lowers `end` to where the other
 * overtakes it. */
static past_round later_round(past_round a, past_round b, double x,
                              double *end) {
  const double crossing = (b.beginning - a.beginning) / (a.width - b.width);
  *end = crossing > x && crossing < *end ? crossing : *end;
  const double middle = (x + *end) / 2;
  return a.beginning + middle * a.width >= b.beginning + middle * b.width ? a
                                                                          : b;
}

/* Goes along the place, through each stretch of people whose last dose was in
 * one round. */
static void add_rounds(const sirs_schedule *schedule,
                       const sirs_stratum *stratum, double t, double h,
                       sirs_dose_factor *factor) {
  const sirs_place *plan = place_of(schedule, stratum, SIRS_PLAN),
                   *current = place_of(schedule, stratum, SIRS_CURRENT);
  int64_t back[SIRS_N_PROGRAMMES] = {0, 0};
  for (double x = 0; x < 1;) {
    double end = 1;
    past_round round =
        last_to_reach(plan, t + h / 2, x, &back[SIRS_PLAN], &end);
    if (current != NULL)
      round = later_round(
          round,
          last_to_reach(current, t + h / 2, x, &back[SIRS_CURRENT], &end), x,
          &end);
    if (isinf(round.beginning))
      return;
    if (round.width == 0)
      add_protection(schedule, stratum, end - x, t - round.beginning, h,
                     factor);
    else
      add_protection(schedule, stratum, end - x,
                     t + h / 2 - round.beginning - end * round.width,
                     (end - x) * round.width, factor);
    x = end;
  }
}

/* Newborns join their place halfway through its round.  Until then they have
   the doses that have reached them, less as much of the last round's protection
   as they will borrow afterwards.  Without this, the error would be of first
   order. */
static void add_first_doses(const sirs_schedule *schedule,
                            const sirs_stratum *stratum, double t,
                            sirs_dose_factor *factor) {
  const sirs_programme_id id = last_to_begin(schedule, stratum);
  const sirs_place *place = place_of(schedule, stratum, id),
                   *other =
                       place_of(schedule, stratum,
                                id == SIRS_PLAN ? SIRS_CURRENT : SIRS_PLAN);
  const double since = t - place->latest;
  if (place->next[SIRS_HALFWAY] == place->next[SIRS_BEGINS] || since <= 0)
    return;
  const double share = since / place->width,
               earlier = fmax(place->earlier, round_at(other, 0).beginning);
  add_protection(schedule, stratum, share, 0, since, factor);
  if (isfinite(earlier))
    add_protection(schedule, stratum, -share, t - since - earlier, since,
                   factor);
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
