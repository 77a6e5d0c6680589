#include "core/impact/settle.h"

#include "core/impact/dormancy.h"
#include "core/numeric/crossings.h"

_Static_assert(SIRS_MAX_GROUPS *SIRS_N_TALLIES <= SIRS_MOST_TALLIES,
               "sections must have room for every tally");

/* A run is judged this many times while its length doubles. */
enum { JUDGMENTS = 16 };

/* A run can count as never repeating only after LEAST_IRREGULAR_PERIODS.  Its
   first eighth is then left out as transient. */
enum { LEAST_IRREGULAR_PERIODS = 256, RUN_OVER_TRANSIENT = 8 };

/* With this error in both runs, the share averted has one of 0.005 / 3. */
static const double irregular_error = 1.2e-3;

/* Where the disease persists, the infections of two stretches may differ by at
   most these shares: in a run that repeats, and in one that does not. */
static const double repeating_change = 1e-3, irregular_change = 0.5;

/* A run has joined a known cycle once it is this near in log(prevalence), where
   two different cycles lie about 1 apart.  It has joined a run that never
   repeats if it has found no cycle in JOINING_PERIODS, and is coming no nearer
   to one. */
static const double joining_distance = 0.05;
enum { JOINING_PERIODS = 64 };

/* Samples in each guessed period of the waves, for cubic interpolation. */
enum { SAMPLES_A_PERIOD = 64 };

/* An unforced run is watched in windows.  Each spans `window_periods` guessed
   periods, or `window_share` of the run so far if that is more. */
static const double window_periods = 3, window_share = 0.125;

/* A range of log(prevalence) under `narrow_range` moves no mean by 1e-6.  The
   run is then steady if the range has shrunk by the factor `shrinking` since
   the last window, or is under `noise_range`, which the integrator alone can
   cause. */
static const double narrow_range = 3e-3, shrinking = 0.8, noise_range = 1e-3;

/* Waves are cut at a level of log(prevalence) at most `level_depth` below their
   top.  It is chosen again if it passes the top, or comes within `level_margin`
   times their range of the bottom. */
static const double level_depth = 1, level_margin = 0.1;

/* The least rate at which a transient fades.  Susceptibles relax at mu + force,
   or half that if they oscillate, and the force is at least the infections a
   year.  Just above Rv = 1, nothing is faster than an invasion.  The
   doses of an earlier programme wane, in those whom the plan leaves out. */
static double slowest_rate(const sirs_settling *s,
                           const sirs_sections *sections) {
  const sirs_model *model = s->simulation->state.model;
  const sirs_stretch latter_half = {(sections->n - 1) / 2, sections->n - 1};
  const double infections = sirs_sections_total(
      sections, latter_half, model->groups.share, SIRS_INFECTIONS, false);
  const double Rv = s->persistence->Rv,
               invasion =
                   Rv > 1 ? (Rv - 1) * (model->gamma + model->mu) : INFINITY;
  const double waning =
      sirs_policy_has_current(&s->simulation->experiment.scenario.policy)
          ? model->mu + sirs_model_omega(model)
          : INFINITY;
  return fmin((model->mu + infections) / 2, fmin(invasion, waning));
}

static double error_of(const sirs_settling *s, sirs_stretch stretch,
                       sirs_tally kind) {
  const sirs_model *model = s->simulation->state.model;
  double weight[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < model->groups.n; g++)
    weight[g] = model->groups.share[g] *
                (kind == SIRS_BURDEN ? sirs_model_severity(model, g) : 1);
  return sirs_sections_error(&s->sections, stretch, weight, kind);
}

/* Years without infections agree with each other, but they are no long run
   where Rv is over 1.  So each block with its own Rv > 1 must have infections
   in the last `length` periods, within the share `change` of those before. */
static bool has_come_back(const sirs_settling *s, const sirs_sections *sections,
                          size_t length, double change) {
  const size_t last = sections->n - 1;
  for (size_t block = 0; block < s->persistence->n_blocks; block++) {
    double weight[SIRS_MAX_GROUPS], mean[2];
    for (size_t g = 0; g < sections->n_groups; g++)
      weight[g] = s->persistence->block[g] == block ? 1 : 0;
    for (size_t back = 0; back < 2; back++)
      mean[back] = sirs_sections_total(
          sections,
          (sirs_stretch){last - (back + 1) * length, last - back * length},
          weight, SIRS_INFECTIONS, false);
    if (!(fabs(mean[0] - mean[1]) < change * mean[0]))
      return false;
  }
  return true;
}

/* Takes the run as never repeating, if its means are known or it must end. */
static void judge_irregular(sirs_settling *s, bool must_end) {
  const size_t n = s->sections.n;
  s->settled = (sirs_stretch){n / RUN_OVER_TRANSIENT, n - 1};
  s->error = error_of(s, s->settled, SIRS_BURDEN);
  if ((must_end || fmax(s->error, error_of(s, s->settled, SIRS_INFECTIONS)) <=
                       irregular_error / s->strictness) &&
      has_come_back(s, &s->sections, (n - 1 - s->settled.first) / 2,
                    must_end ? INFINITY : irregular_change))
    s->fate = SIRS_IRREGULAR;
}

static bool is_time_to_judge(size_t n) {
  size_t wait = 1;
  while (2 * wait * JUDGMENTS <= n)
    wait *= 2;
  return n % wait == 0;
}

static bool has_joined(const sirs_settling *s) {
  const sirs_sections *sections = &s->sections;
  return s->known->n > 0
             ? sirs_sections_follow(sections, s->known, joining_distance)
             : sections->n % JOINING_PERIODS == 0 &&
                   !sirs_sections_are_settling(sections);
}

static sirs_status add_section(sirs_settling *s, sirs_section section,
                               const double *tally) {
  section.range = sirs_simulation_take_range(s->simulation);
  if (!sirs_sections_add(&s->sections, section, tally))
    return SIRS_NO_MEMORY;

  const size_t n = s->sections.n;
  /* Boosters given together echo for decades before a steady state shows. */
  if (n < 2 || n < s->least_sections || !is_time_to_judge(n) ||
      (!s->is_forced && sirs_sections_are_fading(&s->sections)))
    return SIRS_OK;
  s->cycle = sirs_sections_cycle(&s->sections, slowest_rate(s, &s->sections),
                                 &s->settled);
  if (s->cycle > 0 &&
      has_come_back(s, &s->sections, s->settled.last - s->settled.first,
                    repeating_change))
    s->fate = SIRS_CYCLING;
  else if (n >= LEAST_IRREGULAR_PERIODS &&
           !sirs_sections_are_settling(&s->sections))
    judge_irregular(s, false);
  return SIRS_OK;
}

/* The log(prevalence) by which a run is judged.  It sums the groups' own, so
   that waves in a small group are seen. */
static double height_of(const sirs_state *state) {
  return sirs_log_sum_exp(state->log_prevalence, NULL, state->n_groups);
}

static double height_at_rest(const sirs_settling *s) {
  if (s->equilibrium == NULL)
    return NAN;
  const size_t n = s->simulation->state.n_groups;
  double log_prevalence[SIRS_MAX_GROUPS] = {0};
  for (size_t g = 0; g < n; g++)
    log_prevalence[g] = log(s->equilibrium->prevalence[g]);
  return sirs_log_sum_exp(log_prevalence, NULL, n);
}

static sirs_status advance(sirs_settling *s, double t) {
  const sirs_status status = sirs_simulation_advance(s->simulation, t);
  if (s->persistence->Rv <= 1 &&
      sirs_state_log_prevalence(&s->simulation->state) <
          log(SIRS_EXTINCTION * s->simulation->undosed.level))
    s->fate = SIRS_EXTINCT;
  return status;
}

/* The coordinates are log(prevalence) halfway through a period, and after. */
static sirs_status settle_forced(sirs_settling *s) {
  const sirs_state *state = &s->simulation->state;
  sirs_dormancy dormancy = {0};
  sirs_status status = SIRS_OK;
  for (size_t n = 1; status == SIRS_OK && s->fate == SIRS_UNSETTLED &&
                     (double)n * s->period <= state->span;
       n++) {
    sirs_section section = {.t = (double)n * s->period};
    for (size_t i = 0; status == SIRS_OK && i < SIRS_COORDINATES; i++) {
      status = advance(s, ((double)n - 1 + (double)(i + 1) / SIRS_COORDINATES) *
                              s->period);
      section.coordinate[i] = height_of(state);
    }
    if (status == SIRS_OK && s->fate == SIRS_UNSETTLED)
      status = add_section(s, section, *state->tally);
    if (status == SIRS_OK && s->known != NULL && has_joined(s))
      s->fate = SIRS_AS_KNOWN;
    if (s->fate == SIRS_UNSETTLED)
      sirs_skip_dormancy(&dormancy, s->simulation, s->persistence);
  }
  return status;
}

/* Follows the waves for a window, and gives the range that it had.  A section's
   second coordinate is the logarithm of the time since the last. */
static sirs_status watch(sirs_settling *s, sirs_crossings *waves,
                         sirs_section *window) {
  const sirs_state *state = &s->simulation->state;
  const double end =
      state->t + fmax(window_periods * s->period, window_share * state->t);
  *window = (sirs_section){.range = {INFINITY, -INFINITY}};
  sirs_status status = SIRS_OK;
  while (status == SIRS_OK && s->fate == SIRS_UNSETTLED && state->t < end) {
    status = advance(s, (double)(waves->n + 1) * s->period / SAMPLES_A_PERIOD);
    window->t = state->t;
    const double height = height_of(state);
    window->range = (sirs_range){fmin(window->range.lowest, height),
                                 fmax(window->range.highest, height)};
    sirs_crossings_sample(waves, state->t, height, *state->tally);
    sirs_section section;
    double tally[SIRS_MOST_TALLIES];
    if (status != SIRS_OK || s->fate != SIRS_UNSETTLED ||
        !sirs_crossings_find(waves, &section, tally))
      continue;
    const sirs_sections *so_far = &s->sections;
    section.coordinate[1] =
        so_far->n > 0 ? log(section.t - so_far->section[so_far->n - 1].t) : NAN;
    status = add_section(s, section, tally);
  }
  return status;
}

static double width_of(sirs_range range) {
  return range.highest - range.lowest;
}

static void judge_window(sirs_settling *s, const sirs_sections *windows) {
  const sirs_section *last = &windows->section[windows->n - 1];
  const double range = width_of(last->range);
  if (range > narrow_range || windows->n < 2)
    return;
  const bool is_fading =
      range < fmax(shrinking * width_of(last[-1].range), noise_range);
  if (fabs(height_at_rest(s) - (last->range.lowest + range / 2)) < narrow_range)
    s->fate = is_fading ? SIRS_AT_EQUILIBRIUM : SIRS_UNSETTLED;
  else if (sirs_sections_agree(windows, 1, slowest_rate(s, windows)) &&
           has_come_back(s, windows, 1, repeating_change))
    s->fate = SIRS_STEADY;
}

static sirs_status settle_unforced(sirs_settling *s) {
  const sirs_state *state = &s->simulation->state;
  sirs_sections windows = {state->n_groups, .n_kinds = SIRS_N_TALLIES};
  sirs_dormancy dormancy = {0};
  sirs_crossings waves = {.n_tallies = state->n_groups * SIRS_N_TALLIES,
                          .level = NAN};
  sirs_status status = SIRS_OK;
  while (status == SIRS_OK && s->fate == SIRS_UNSETTLED &&
         state->t < state->span) {
    sirs_section window;
    status = watch(s, &waves, &window);
    if (status != SIRS_OK || s->fate != SIRS_UNSETTLED)
      break;
    if (!sirs_sections_add(&windows, window, *state->tally)) {
      status = SIRS_NO_MEMORY;
      break;
    }
    judge_window(s, &windows);
    sirs_skip_dormancy(&dormancy, s->simulation, s->persistence);
    const double range = width_of(window.range);
    if (range <= narrow_range ||
        !(waves.level > window.range.lowest + level_margin * range &&
          waves.level < window.range.highest)) {
      waves.level = range <= narrow_range
                        ? NAN
                        : window.range.highest - fmin(range / 2, level_depth);
      s->sections.n = 0;
    }
  }
  if (s->fate == SIRS_STEADY) {
    sirs_sections_free(&s->sections);
    s->sections = windows;
    s->settled = (sirs_stretch){windows.n - 2, windows.n - 1};
  } else {
    sirs_sections_free(&windows);
  }
  return status;
}

sirs_status sirs_settle(sirs_settling *s) {
  s->fate = SIRS_UNSETTLED;
  s->sections.n = 0;
  const sirs_status status =
      s->is_forced ? settle_forced(s) : settle_unforced(s);
  if (status != SIRS_OK || s->fate != SIRS_UNSETTLED)
    return status;
  if (s->sections.n >= RUN_OVER_TRANSIENT)
    judge_irregular(s, true);
  return s->fate == SIRS_IRREGULAR ? SIRS_OK : SIRS_NO_LONG_RUN;
}
