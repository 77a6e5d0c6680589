#include "core/simulate/schedule.h"

#include <stdlib.h>

/* More rounds than this, over all places, would be hours of work. */
static const double most_rounds = 1e9;

static const sirs_calendar *calendar_of(const sirs_experiment *e) {
  return &e->scenario.policy.calendar;
}

static double time_of(const sirs_schedule *schedule, const sirs_place *place,
                      int64_t round, sirs_stage stage) {
  const int64_t n = (int64_t)place->dates->n;
  const int64_t c = (round % n + n) % n, cycle = (round - c) / n;
  return (double)cycle * calendar_of(schedule->experiment)->every +
         (place->dates->date[c] - schedule->phase) + place->delay +
         place->width * (double)stage / 2;
}

static double rounding_at(const sirs_schedule *schedule, double t) {
  const sirs_experiment *e = schedule->experiment;
  return sirs_experiment_rounding(e, fabs(t) + fabs(e->times[0]) +
                                         calendar_of(e)->every);
}

static bool is_before(const sirs_schedule *schedule, double t, double other) {
  return t < other - rounding_at(schedule, t);
}

static bool is_given(const sirs_schedule *schedule, const sirs_place *place,
                     int64_t round) {
  const sirs_experiment *e = schedule->experiment;
  if (round < place->first)
    return schedule->has_history;
  const double t = time_of(schedule, place, round, SIRS_HALFWAY);
  return !is_before(schedule, t, e->start - e->times[0]) &&
         is_before(schedule, t, e->stop - e->times[0]);
}

static void begin_place(const sirs_schedule *schedule, sirs_place *place) {
  /* The phase and the delay each span one cycle at most. */
  int64_t round = -2 * (int64_t)place->dates->n;
  while (is_before(schedule, time_of(schedule, place, round, SIRS_HALFWAY), 0))
    round++;
  place->first = round;
  for (sirs_stage stage = 0; stage < SIRS_N_STAGES; stage++) {
    place->next[stage] = round;
    place->next_time[stage] = time_of(schedule, place, round, stage);
  }
  place->latest = round - 1;
  place->latest_time = schedule->has_history
                           ? time_of(schedule, place, round - 1, SIRS_BEGINS)
                           : -INFINITY;
  place->earlier_time = -INFINITY;
}

/* Groups usually share their dates, and each factor costs a look at the curve.
   So a queue with the class and dates of the one before shares its factors. */
static void match_strata(sirs_schedule *schedule) {
  const sirs_strata *strata = &schedule->population->strata;
  const sirs_dates *dates = calendar_of(schedule->experiment)->of_group;
  size_t last_queue = 0, shift = 0;
  for (size_t s = 0; s < strata->n; s++) {
    const sirs_stratum *own = &strata->stratum[s],
                       *last = &strata->stratum[last_queue];
    if (own->role == SIRS_IN_QUEUE && own->place == 0) {
      const bool is_alike =
          last->role == SIRS_IN_QUEUE && last->class == own->class &&
          sirs_dates_agree(&dates[last->group], &dates[own->group]);
      shift = is_alike ? s - last_queue : 0;
      last_queue = s;
    }
    schedule->dosed_like[s] = own->role != SIRS_OFF_CALENDAR ? s - shift : s;
  }
}

sirs_status sirs_schedule_begin(sirs_schedule *schedule,
                                const sirs_experiment *e,
                                const sirs_population *population) {
  const sirs_calendar *calendar = calendar_of(e);
  sirs_schedule_free(schedule);
  *schedule = (sirs_schedule){
      .experiment = e, .population = population, .next_event = INFINITY};
  if (e->scenario.policy.kind != SIRS_BY_CAMPAIGNS)
    return SIRS_OK;

  const double phase = fmod(e->times[0], calendar->every),
               last = e->times[e->n_times - 1];
  schedule->phase = phase < 0 ? phase + calendar->every : phase;
  schedule->has_history = e->initial == SIRS_FROM_DISEASE_FREE;
  schedule->has_severe = !sirs_protections_agree(
      &population->protection[SIRS_DOSE],
      &population->protection[SIRS_DOSE_AGAINST_SEVERE]);
  schedule->next_event = 0;
  schedule->n_places = e->scenario.model.groups.n * calendar->n_places;
  schedule->place = calloc(schedule->n_places, sizeof(sirs_place));
  schedule->dosed_like = calloc(population->strata.n, sizeof(size_t));
  if (schedule->place == NULL || schedule->dosed_like == NULL)
    return SIRS_NO_MEMORY;
  match_strata(schedule);
  const double cycles =
      (last - e->times[0] + sirs_experiment_rounding(e, last)) /
      calendar->every;
  for (size_t n = 0; n < schedule->n_places; n++) {
    const double *delay = &calendar->delay[n % calendar->n_places];
    sirs_place *place = &schedule->place[n];
    *place = (sirs_place){.dates = &calendar->of_group[n / calendar->n_places],
                          .delay = delay[0],
                          .width = delay[1] - delay[0]};
    if (cycles * (double)(place->dates->n * calendar->n_places) > most_rounds)
      return SIRS_TOO_MUCH_WORK;
    if (place->dates->n > 0)
      begin_place(schedule, place);
  }
  return SIRS_OK;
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

static void reach_stage(const sirs_schedule *schedule, sirs_place *place,
                        sirs_stage stage) {
  const int64_t round = place->next[stage]++;
  const double t = place->next_time[stage];
  place->next_time[stage] = time_of(schedule, place, round + 1, stage);
  if (!is_given(schedule, place, round))
    return;
  if (stage == SIRS_BEGINS) {
    place->earlier = place->latest;
    place->earlier_time = place->latest_time;
    place->latest = round;
    place->latest_time = t;
    place->n_under_way++;
    place->doses += place->width == 0 ? 1 : 0;
  } else if (stage == SIRS_HALFWAY) {
    place->takes_newborns = true;
  } else {
    place->n_under_way--;
  }
}

static void pass_until(sirs_schedule *schedule, double t) {
  schedule->next_event = INFINITY;
  for (size_t n = 0; n < schedule->n_places; n++) {
    sirs_place *place = &schedule->place[n];
    place->takes_newborns = false;
    place->doses = 0;
    for (sirs_stage stage = 0; place->dates->n > 0 && stage < SIRS_N_STAGES;
         stage++) {
      while (place->next_time[stage] <= t)
        reach_stage(schedule, place, stage);
      if (place->next_time[stage] < schedule->next_event)
        schedule->next_event = place->next_time[stage];
    }
  }
}

void sirs_schedule_pass(sirs_schedule *schedule, double t) {
  pass_until(schedule, t + rounding_at(schedule, t));
}

void sirs_schedule_skip(sirs_schedule *schedule, double t) {
  pass_until(schedule, t - rounding_at(schedule, t));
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

/* When the last round that was given before this one began, or -Inf. */
static double go_back(const sirs_schedule *schedule, const sirs_place *place,
                      int64_t *round) {
  if (*round == place->latest && isfinite(place->earlier_time)) {
    *round = place->earlier;
    return place->earlier_time;
  }
  *round =
      is_given(schedule, place, *round - 1) ? *round - 1 : place->first - 1;
  return *round >= place->first || schedule->has_history
             ? time_of(schedule, place, *round, SIRS_BEGINS)
             : -INFINITY;
}

/* Those whom a round has yet to reach have the dose of an earlier one. */
static void add_rounds(const sirs_schedule *schedule,
                       const sirs_stratum *stratum, const sirs_place *place,
                       double t, sirs_dose_factor *factor) {
  int64_t round = place->latest;
  double since = t - place->latest_time, covered = 0;
  while (isfinite(since)) {
    const double reached = since < place->width ? since : place->width;
    if (reached > covered)
      add_protection(schedule, stratum, (reached - covered) / place->width,
                     since - reached, reached - covered, factor);
    covered = reached > covered ? reached : covered;
    since = covered < place->width ? t - go_back(schedule, place, &round)
                                   : INFINITY;
  }
}

/* Newborns join their place halfway through its round.  Until then they have
   the doses that have reached them, less as much of the last round's protection
   as they will borrow afterwards.  Without this, the error would be of first
   order. */
static void add_first_doses(const sirs_schedule *schedule,
                            const sirs_stratum *stratum,
                            const sirs_place *place, double t,
                            sirs_dose_factor *factor) {
  int64_t round = place->latest;
  const double since = t - place->latest_time, share = since / place->width;
  if (round < place->next[SIRS_HALFWAY] || since <= 0)
    return;
  add_protection(schedule, stratum, share, 0, since, factor);
  const double earlier = go_back(schedule, place, &round);
  if (isfinite(earlier))
    add_protection(schedule, stratum, -share, t - since - earlier, since,
                   factor);
}

static sirs_dose_factor factor_of(const sirs_schedule *schedule,
                                  const sirs_stratum *stratum, double t,
                                  double h) {
  sirs_dose_factor factor = {1, 1};
  const sirs_place *place = sirs_schedule_place(schedule, stratum);
  if (isinf(stratum->speed) || isinf(place->latest_time))
    return factor;
  if (place->width > 0)
    (stratum->role == SIRS_IN_QUEUE ? add_rounds : add_first_doses)(
        schedule, stratum, place, t + h / 2, &factor);
  else if (stratum->role == SIRS_IN_QUEUE)
    add_protection(schedule, stratum, 1, t - place->latest_time, h, &factor);
  return factor;
}

void sirs_schedule_factors(const sirs_schedule *schedule, double t, double h,
                           sirs_dose_factor *factor) {
  const sirs_strata *strata = &schedule->population->strata;
  for (size_t s = 0; s < strata->n; s++)
    if (strata->stratum[s].role == SIRS_OFF_CALENDAR)
      factor[s] = (sirs_dose_factor){1, 1};
    else if (schedule->dosed_like[s] < s)
      factor[s] = factor[schedule->dosed_like[s]];
    else
      factor[s] = factor_of(schedule, &strata->stratum[s], t, h);
}
