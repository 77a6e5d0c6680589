#include "core/impact/average.h"

#include "core/impact/window.h"
#include "core/numeric/reserve.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_statistics_double.h>

/* Starts that never repeat are sampled, and the sample doubles until its error
   is small enough.  Most plans have one long run, whatever the start, while a
   window's burden differs widely.  A baseline's sample is fixed, since it has
   no bearing on the share averted. */
enum {
  FEWEST_LONG_RUNS = 8,
  MOST_LONG_RUNS = 1024,
  FEWEST_WINDOWS = 128,
  MOST_WINDOWS = 32768,
  BASELINE_WINDOWS = 512
};

/* Neighbouring starts are not independent, so the error comes from the means of
 * this many batches. */
enum { N_BATCHES = 16 };

/* The burdens from one start. */
typedef struct {
  double changed, carried_on;
} pair;

typedef struct {
  sirs_starts starts;
  const sirs_experiment *change;
  const sirs_outcome *baseline;
  sirs_run_options options;
  sirs_average *average;   /* holds sums until the end */
  sirs_outcome carried_on; /* likewise, in a sample of windows */
  sirs_precedent precedent;
  sirs_outcome of_precedent;
  size_t n, capacity;
  pair *burden;
} sample;

static bool is_long_run(const sample *s) { return isinf(s->change->last); }
static bool is_sampled(const sample *s) {
  return s->starts.settled->n_starts == 0;
}

/* Most of a window's burden is the luck of its start, which a ratio to carrying
 * on from that start cancels. */
static bool is_paired(const sample *s) {
  return is_sampled(s) && !is_long_run(s) && s->baseline != NULL;
}

static sirs_status run_change(sample *s, sirs_experiment e,
                              sirs_run_options options, sirs_outcome *outcome) {
  sirs_starts_place(&s->starts, &e);
  if (!is_long_run(s)) {
    /* Beside a sample's error, places that are halved once are exact. */
    options.is_rough |= is_sampled(s);
    e.halvings = is_sampled(s) ? 1 : 0;
    return sirs_window_find(&e, options, outcome);
  }
  /* A disease that is kept out today comes back sooner or later, if it can. */
  if (e.initial == SIRS_FROM_DISEASE_FREE)
    e.initial = SIRS_FROM_ENDEMIC;
  options.trace = s->n == 0 ? options.trace : NULL;
  options.precedent = &s->precedent;
  const bool had_precedent = s->precedent.is_set;
  const sirs_status status = sirs_long_run_find(&e, options, outcome, NULL);
  if (!had_precedent)
    s->of_precedent = *outcome;
  else if (s->precedent.is_joined)
    *outcome = s->of_precedent;
  return status;
}

static void add_outcome(sirs_outcome *sum, const sirs_outcome *one,
                        size_t n_groups) {
  for (size_t g = 0; g < n_groups; g++)
    for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++)
      sum->of_group[g][kind] += one->of_group[g][kind];
  sum->persists |= one->persists;
  sum->highest = fmax(sum->highest, one->highest);
  sum->lowest = fmin(sum->lowest, one->lowest);
  sum->lowered = fmax(sum->lowered, one->lowered);
  sum->unresolved = fmax(sum->unresolved, one->unresolved);
  sum->error = fmax(sum->error, one->error);
  if (isnan(one->period) || one->period > sum->period) {
    sum->period = one->period;
    sum->from = one->from;
    sum->to = one->to;
  }
}

static sirs_status add_start(sample *s) {
  const size_t n_groups = s->change->scenario.model.groups.n;
  sirs_average *average = s->average;
  sirs_outcome one = {0};
  sirs_status status = SIRS_RESERVE(s->burden, s->capacity, s->n + 1)
                           ? run_change(s, *s->change, s->options, &one)
                           : SIRS_NO_MEMORY;
  if (status != SIRS_OK)
    return status;
  const double burden = one.mean[SIRS_BURDEN];
  if (s->n == 0)
    *average = (sirs_average){one, {burden, burden}, 0};
  else
    add_outcome(&average->outcome, &one, n_groups);
  average->burden = (sirs_range){fmin(average->burden.lowest, burden),
                                 fmax(average->burden.highest, burden)};
  average->widest_error = fmax(average->widest_error, one.error * burden);
  one = s->starts.settled->long_run;
  if (is_paired(s)) {
    sirs_experiment unchanged = *s->change;
    unchanged.start = INFINITY;
    status = run_change(s, unchanged,
                        (sirs_run_options){.cancel = s->options.cancel}, &one);
    add_outcome(&s->carried_on, &one, n_groups);
  }
  s->burden[s->n++] = (pair){burden, one.mean[SIRS_BURDEN]};
  return status;
}

/* The standard error of the ratio of the two burdens' sums, and that ratio.
   Cochran (1977), Sampling Techniques, section 6.3. */
static double error_of_ratio(const sample *s, double *ratio) {
  const size_t n_batches = s->n < N_BATCHES ? s->n : N_BATCHES;
  pair sum = {0, 0};
  for (size_t i = 0; i < s->n; i++)
    sum = (pair){sum.changed + s->burden[i].changed,
                 sum.carried_on + s->burden[i].carried_on};
  *ratio = sum.changed / sum.carried_on;
  if (!(*ratio > 0 && isfinite(*ratio)) || n_batches < 2)
    return 0;
  double residual[N_BATCHES] = {0};
  for (size_t i = 0; i < s->n; i++)
    residual[i * n_batches / s->n] +=
        s->burden[i].changed - *ratio * s->burden[i].carried_on;
  return gsl_stats_sd(residual, 1, n_batches) * sqrt((double)n_batches) /
         sum.carried_on;
}

static bool needs_more(const sample *s) {
  double ratio = 0;
  return is_sampled(s) && s->baseline != NULL && !s->options.is_rough &&
         s->n < (is_long_run(s) ? MOST_LONG_RUNS : MOST_WINDOWS) &&
         error_of_ratio(s, &ratio) > SIRS_AIMED_ERROR;
}

static void take_means(const sample *s) {
  const sirs_groups *groups = &s->change->scenario.model.groups;
  sirs_outcome *mean = &s->average->outcome;
  for (size_t g = 0; g < groups->n; g++)
    for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++) {
      const double carried_on = s->carried_on.of_group[g][kind];
      mean->of_group[g][kind] *=
          kind != SIRS_DOSES && carried_on > 0
              ? s->baseline->of_group[g][kind] / carried_on
              : 1 / (double)s->n;
    }
  sirs_outcome_sum_groups(mean, groups);
  double ratio = 0;
  const double error = is_sampled(s) ? error_of_ratio(s, &ratio) : 0;
  mean->error = fmax(mean->error, error > 0 ? error / ratio : 0);
  if (is_long_run(s))
    return;
  const sirs_outcome *before = &s->starts.settled->long_run;
  mean->period = before->period;
  mean->from = before->from;
  mean->to = before->to;
  mean->Rv = INFINITY;
}

sirs_status sirs_average_find(const sirs_settled *settled,
                              const sirs_experiment *change,
                              const sirs_outcome *baseline,
                              sirs_run_options options, sirs_average *average) {
  sample s = {{settled, NULL}, change, baseline, options, .average = average};
  size_t size = !is_sampled(&s)    ? settled->n_starts
                : is_long_run(&s)  ? FEWEST_LONG_RUNS
                : baseline != NULL ? FEWEST_WINDOWS
                                   : BASELINE_WINDOWS;
  if (options.is_rough && is_long_run(&s))
    size = 1;
  sirs_status status = add_start(&s);
  while (status == SIRS_OK && (s.n < size || needs_more(&s))) {
    size *= s.n < size ? 1 : 2;
    status = sirs_starts_next(&s.starts);
    if (status == SIRS_OK)
      status = add_start(&s);
  }
  if (status == SIRS_OK)
    take_means(&s);
  sirs_simulation_free(s.starts.walker);
  free(s.burden);
  return status;
}
