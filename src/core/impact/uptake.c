#include "core/impact/uptake.h"

#include <float.h>
#include <gsl/gsl_permutation.h>
#include <gsl/gsl_sort_double.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_GROUPS_PERMUTED = 4 };

/* A dose's gain in a group is measured by changing its uptake by this share of
   the most that it may have. */
static const double probe = 0.05;

/* Each direction is tried at these shares of its length. */
static const double strides[] = {1, 0.5, 0.2};
enum { N_STRIDES = sizeof strides / sizeof *strides, N_DIRECTIONS = 2 };

/* The search ends after MOST_ROUNDS, or one that gains under `least_gain`. */
enum { MOST_ROUNDS = 12 };
static const double least_gain = 2e-5;

/* Rounding must not take a plan over its budget. */
static void keep_within(const sirs_model *model, double budget,
                        double *uptake) {
  const double allowed =
      budget * (1 - (double)(2 * model->groups.n) * DBL_EPSILON);
  const double mean = sirs_groups_mean(&model->groups, uptake);
  for (size_t g = 0; g < model->groups.n; g++)
    uptake[g] = fmin(fmax(uptake[g], 0), sirs_model_uptake(model, g));
  /* The excess comes off a group that is partly dosed, if there is one. */
  for (size_t pass = 0; pass < 2 && mean > allowed; pass++)
    for (size_t g = 0; g < model->groups.n; g++)
      if (uptake[g] * model->groups.share[g] >= mean - allowed &&
          (pass == 1 || uptake[g] < sirs_model_uptake(model, g))) {
        uptake[g] =
            fmax(uptake[g] - (mean - allowed) / model->groups.share[g], 0);
        return;
      }
}

void sirs_uptake_even(const sirs_model *model, double budget, double *uptake) {
  size_t order[SIRS_MAX_GROUPS];
  gsl_sort_index(order, model->groups.uptake, 1, model->groups.n);
  double left = budget;
  for (size_t rank = 0; rank < model->groups.n; rank++) {
    double waiting = 0;
    for (size_t later = rank; later < model->groups.n; later++)
      waiting += model->groups.share[order[later]];
    const size_t g = order[rank];
    uptake[g] = fmin(sirs_model_uptake(model, g), left / waiting);
    left -= model->groups.share[g] * uptake[g];
  }
  if (model->groups.n > 1 && budget < sirs_model_mean_uptake(model))
    keep_within(model, budget, uptake);
}

/* The first `count` groups of the order, each as fully as the budget allows. */
static void fill(const sirs_model *model, double budget, const size_t *order,
                 size_t count, double *uptake) {
  double left = budget;
  for (size_t rank = 0; rank < model->groups.n; rank++) {
    const size_t g = order[rank];
    const double wanted = rank < count ? sirs_model_uptake(model, g) : 0;
    uptake[g] = fmin(wanted, left / model->groups.share[g]);
    left = uptake[g] < wanted
               ? 0
               : fmax(left - model->groups.share[g] * uptake[g], 0);
  }
  keep_within(model, budget, uptake);
}

/* In falling order of a value, with ties as the groups come. */
static void fill_by(const sirs_model *model, double budget, const double *value,
                    bool only_positive, double *uptake) {
  size_t order[SIRS_MAX_GROUPS], count = 0;
  for (size_t g = 0; g < model->groups.n; g++) {
    size_t rank = 0;
    for (size_t h = 0; h < model->groups.n; h++)
      rank += value[h] > value[g] || (value[h] == value[g] && h < g);
    order[rank] = g;
    count += value[g] > 0 || !only_positive;
  }
  fill(model, budget, order, count, uptake);
}

/* Counts the trial after the last, unless an earlier one has its uptake. */
static size_t count_if_new(const sirs_model *model, const sirs_trial *first,
                           size_t n) {
  for (size_t i = 0; i < n; i++) {
    double distance = 0;
    for (size_t g = 0; g < model->groups.n; g++)
      distance = fmax(distance, fabs(first[i].uptake[g] - first[n].uptake[g]));
    if (distance < FLT_EPSILON * least_gain)
      return n;
  }
  return n + 1;
}

size_t sirs_uptake_first_shares(const sirs_model *model, double budget,
                                const sirs_trial *plan, sirs_trial *first) {
  const sirs_groups *groups = &model->groups;
  for (size_t i = 0; i < SIRS_MOST_FIRST_SHARES; i++)
    first[i] = *plan;
  sirs_uptake_even(model, budget, first[0].uptake);
  double contacts[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < groups->n; g++) {
    first[1].uptake[g] =
        sirs_model_uptake(model, g) * budget / sirs_model_mean_uptake(model);
    contacts[g] = sirs_groups_contacts(groups, g);
  }
  keep_within(model, budget, first[1].uptake);
  size_t n = count_if_new(model, first, 1);

  if (groups->n > MOST_GROUPS_PERMUTED) {
    fill_by(model, budget, groups->severity, false, first[n].uptake);
    n = count_if_new(model, first, n);
    fill_by(model, budget, contacts, false, first[n].uptake);
    return count_if_new(model, first, n);
  }
  size_t order[MOST_GROUPS_PERMUTED];
  gsl_permutation permutation = {groups->n, order};
  gsl_permutation_init(&permutation);
  do {
    fill(model, budget, order, groups->n, first[n].uptake);
    n = count_if_new(model, first, n);
  } while (gsl_permutation_next(&permutation) == GSL_SUCCESS);
  return n;
}

/* The gain in merit from a dose in each group, by one-sided differences.  They
   only give a direction, so rough trials will do. */
static sirs_status find_gains(const sirs_trials *trials, const sirs_trial *here,
                              sirs_trial *near, double *gain) {
  const sirs_model *model = &trials->model;
  sirs_trials rough = *trials;
  rough.are_rough = true;
  sirs_trial *origin = &near[model->groups.n];
  *origin = *here;
  for (size_t g = 0; g < model->groups.n; g++) {
    const double highest = sirs_model_uptake(model, g);
    near[g] = *here;
    near[g].uptake[g] +=
        (here->uptake[g] < highest / 2 ? probe : -probe) * highest;
  }
  const sirs_status status = sirs_trials_run(&rough, near, model->groups.n + 1);
  for (size_t g = 0; g < model->groups.n; g++) {
    const double doses =
        model->groups.share[g] * (near[g].uptake[g] - here->uptake[g]);
    gain[g] = doses != 0 ? (near[g].merit - origin->merit) / doses : 0;
  }
  return status;
}

/* As many doses as can be, from the group where they gain least to where they
   would gain most. */
static void exchange(const sirs_model *model, const double *gain,
                     double *uptake) {
  const sirs_groups *groups = &model->groups;
  size_t giver = groups->n, taker = groups->n;
  for (size_t g = 0; g < groups->n; g++) {
    const double highest = sirs_model_uptake(model, g);
    if (uptake[g] > least_gain * highest &&
        (giver == groups->n || gain[g] < gain[giver]))
      giver = g;
    if (uptake[g] < (1 - least_gain) * highest &&
        (taker == groups->n || gain[g] > gain[taker]))
      taker = g;
  }
  if (giver == groups->n || taker == groups->n)
    return;
  const double doses = fmin(
      groups->share[giver] * uptake[giver],
      groups->share[taker] * (sirs_model_uptake(model, taker) - uptake[taker]));
  uptake[giver] -= doses / groups->share[giver];
  uptake[taker] += doses / groups->share[taker];
}

/* Two directions: to the groups filled in the order of their gains, and an
   exchange. These are the plain and the pairwise step of Frank and Wolfe's
   method (Lacoste-Julien and Jaggi 2015, NeurIPS 28). */
static void lay_steps(const sirs_model *model, double budget,
                      const sirs_trial *here, const double *gain,
                      sirs_trial *near) {
  double end[N_DIRECTIONS][SIRS_MAX_GROUPS];
  fill_by(model, budget, gain, true, end[0]);
  memcpy(end[1], here->uptake, sizeof end[1]);
  exchange(model, gain, end[1]);
  for (size_t i = 0; i < (size_t)N_DIRECTIONS * N_STRIDES; i++) {
    const double stride = strides[i % N_STRIDES];
    near[i] = *here;
    for (size_t g = 0; g < model->groups.n; g++)
      near[i].uptake[g] =
          (1 - stride) * here->uptake[g] + stride * end[i / N_STRIDES][g];
    keep_within(model, budget, near[i].uptake);
  }
}

sirs_status sirs_uptake_improve(const sirs_trials *trials, double budget,
                                sirs_trial *trial) {
  enum { N_STEPS = N_DIRECTIONS * N_STRIDES };
  sirs_trial *near = calloc(trials->model.groups.n + N_STEPS, sizeof *near);
  sirs_status status = near != NULL ? SIRS_OK : SIRS_NO_MEMORY;
  for (size_t round = 0; status == SIRS_OK && round < MOST_ROUNDS; round++) {
    double gain[SIRS_MAX_GROUPS];
    status = find_gains(trials, trial, near, gain);
    if (status != SIRS_OK)
      break;
    lay_steps(&trials->model, budget, trial, gain, near);
    status = sirs_trials_run(trials, near, N_STEPS);
    const sirs_trial *best = &near[sirs_trials_best(near, N_STEPS)];
    const double before = trial->merit;
    if (status == SIRS_OK && sirs_trial_beats(best, trial))
      *trial = *best;
    if (trial->merit < before + least_gain)
      break;
  }
  free(near);
  return status;
}
