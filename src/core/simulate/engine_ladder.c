/* The ladder equations of El Khalifi and Britton (2024), section 4.  A class's
   compartments are r_0 .. r_{k-1}, the same again for leaky doses, and s. */
#include "core/simulate/extrapolation.h"
#include "core/spell.h"

#include <stdlib.h>
#include <string.h>

/* Dosing "at once" outruns even instant waning. */
static const double at_once = 1e40 * SIRS_INSTANTLY;

typedef struct {
  double waning, dosing, susceptibility;
} level;

typedef struct {
  sirs_compartments compartments;
  level *levels;    /* k + 1 a class, the last being s */
  double *response; /* k + 1, scratch */
} ladder_state;

static bool is_leaky(const sirs_course *course) {
  return course->ever_doses && course->model->efficacy < 1;
}

/* Where the ladder that a dose starts lies among a class's compartments. */
static size_t dosed_offset(const sirs_course *course) {
  return is_leaky(course) ? course->model->k : 0;
}

static size_t count_class(const sirs_course *course, size_t l) {
  (void)l;
  return dosed_offset(course) + course->model->k + 1;
}

/* Sums over the new occupancies. */
typedef struct {
  double people, susceptible, dose_rate;
} tally;

/* Solves `count` levels from the top down, and returns what leaves the last. */
static inline double descend(const sirs_course *course, const level *levels,
                             size_t count, sirs_euler step, double start,
                             double inflow, double *restrict y, tally *sums) {
  const double dosing = course->is_dosing ? 1 : 0;
  const double kept = 1 + step.h * course->model->mu;
  tally sum = *sums;
  for (size_t j = 0; j < count; j++) {
    const double susceptibility = sirs_leaky(start, levels[j].susceptibility);
    const double eta = dosing * levels[j].dosing,
                 waning = step.h * levels[j].waning;
    const double staying =
        1 / (kept + waning + step.h * (eta + step.force * susceptibility));
    const double present = (y[j] + SIRS_TRACE) + inflow;
    inflow = present * (waning * staying);
    y[j] = present * staying;
    sum.people += y[j];
    sum.susceptible += susceptibility * y[j];
    sum.dose_rate += eta * y[j];
  }
  *sums = sum;
  return inflow;
}

static sirs_euler_result sweep(const sirs_course *course, void *system,
                               size_t l, sirs_euler step, double *y) {
  const ladder_state *state = system;
  const size_t k = course->model->k;
  const double mu = course->model->mu, efficacy = course->model->efficacy;
  const level *levels = state->levels + l * (k + 1);
  double *dosed = y + dosed_offset(course), *s = dosed + k;

  tally sum = {0};
  double into_s = step.h * mu * course->classes->share[l];
  into_s +=
      descend(course, levels, k, step, 1, step.h * step.recovering, y, &sum);
  if (is_leaky(course))
    into_s += descend(course, levels, k, step, efficacy, 0, dosed, &sum);
  descend(course, levels + k, 1, step, 1, into_s, s, &sum);
  if (!course->is_dosing)
    return (sirs_euler_result){sum.susceptible, 0};

  /* Doses feed back to the top within the step.  Of one dose, all returns as
     another but what stays, dies or is infected. */
  tally unit = {0};
  memset(state->response, 0, (k + 1) * sizeof(double));
  descend(course, levels, k + 1, step, efficacy, 1, state->response, &unit);
  const double doses = step.h * sum.dose_rate /
                       (unit.people + step.h * (mu * unit.people +
                                                step.force * unit.susceptible));
  for (size_t j = 0; j <= k; j++)
    dosed[j] += doses * state->response[j];
  return (sirs_euler_result){sum.susceptible + doses * unit.susceptible, doses};
}

static void populate_at_rest(sirs_course *course, const ladder_state *state) {
  const sirs_model *model = course->model;
  const sirs_compartments *c = &state->compartments;
  for (size_t l = 0; l < course->classes->n; l++) {
    double *dosed = c->y + c->first[l] + dosed_offset(course);
    const double well =
        course->classes->share[l] - sirs_course_infectious(course, l);
    const sirs_totals totals =
        sirs_ladder_at_rest(course->ladder, course->plan, l, model->mu, dosed);
    for (size_t j = 0; j <= model->k; j++)
      dosed[j] *= well;
    course->susceptible[l] = well * sirs_leaky(model->efficacy, totals.deficit);
  }
}

static sirs_status begin(sirs_course *course, void **handle) {
  const size_t n = course->classes->n, k = course->model->k;
  ladder_state *state = *handle = calloc(1, sizeof *state);
  if (state == NULL)
    return SIRS_NO_MEMORY;
  state->levels = calloc(n * (k + 1), sizeof(level));
  state->response = calloc(k + 1, sizeof(double));
  const sirs_status status =
      sirs_compartments_init(&state->compartments, course, count_class, sweep);
  if (status != SIRS_OK || !state->levels || !state->response)
    return status != SIRS_OK ? status : SIRS_NO_MEMORY;

  const sirs_ladder *ladder = course->ladder;
  for (size_t l = 0; l < n; l++)
    for (size_t j = 0; j <= k; j++)
      state->levels[l * (k + 1) + j] = (level){
          j < k ? fmin(1 / sirs_ladder_stay(ladder, l, j), SIRS_INSTANTLY) : 0,
          fmin(sirs_plan_eta(course->plan, l, j), at_once),
          sirs_ladder_susceptibility(ladder, l, j)};
  if (course->experiment->initial == SIRS_FROM_DISEASE_FREE)
    populate_at_rest(course, state);
  else
    sirs_compartments_populate(&state->compartments, course);
  return SIRS_OK;
}

static void record(const sirs_course *course, const void *handle, size_t l,
                   sirs_state_row row) {
  const sirs_compartments *c = handle;
  const size_t k = course->model->k;
  const double *y = c->y + c->first[l], *dosed = y + dosed_offset(course);
  *row.s = dosed[k];
  for (size_t j = 0; j < k; j++) {
    row.r_leaky[j * row.stride] = is_leaky(course) ? dosed[j] : 0;
    row.r[j * row.stride] = y[j] + row.r_leaky[j * row.stride];
  }
}

static void free_state(void *handle) {
  ladder_state *state = handle;
  if (state == NULL)
    return;
  sirs_compartments_free(&state->compartments);
  free(state->levels);
  free(state->response);
  free(state);
}

const sirs_engine sirs_engine_ladder = {begin, sirs_compartments_step, record,
                                        free_state, 1e-6};
