#include "core/seasons/match.h"

#include "core/numeric/least_squares.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

_Static_assert(SIRS_MOST_BINS + 2 <= (int)SIRS_MOST_RESIDUALS &&
                   SIRS_MATCH_N <= (int)SIRS_MOST_UNKNOWNS,
               "the solver must have room for the match");

/* Where a scenario holds each of the parameters. */
static const sirs_parameter in_scenario[SIRS_MATCH_N] = {
    SIRS_R0, SIRS_SEASONALITY, SIRS_PEAK_DATE, SIRS_IMPORTS};

/* With no seasonality the peak would have no bearing, and a search that came
   there could not leave. */
static const double least_seasonality = 1e-3;

/* An error in log(infections) counts this many times as much as one in the
   roots of the shares.  That keeps it near 0.1%, and `infections_tolerance`
   removes what is left. */
static const double infections_weight = 2, infections_tolerance = 1e-3;
enum { MOST_ADJUSTMENTS = 30 };

/* The coordinate of R0 is like log(R0 - 1), as log(infections) is, but becomes
   linear within this distance of 1. */
static const double near_threshold = 0.05;

/* A change of 1 in the other coordinates is a large one: a quarter of a year,
   or a quarter of the range of sqrt(seasonality) or imports^(1/4). */
static const double quarter = 0.25;

/* The starts are these seasonalities, each with few and with many imports.  A
   sharp wave needs so many, since ranges of seasonality in which the years
   alternate lie between its optima, and no descent crosses them. */
static const double first_seasonality[] = {0.04, 0.08, 0.15, 0.25,
                                           0.4,  0.6,  0.8,  1};
static const double first_imported[] = {0.005, 0.06};
_Static_assert(sizeof first_seasonality / sizeof(double) *
                       sizeof first_imported / sizeof(double) ==
                   SIRS_MATCH_STARTS,
               "each pair is one start");

/* Stands in for the infections at a start, where R0 is held. */
static const double typical_infections = 0.3;

/* Another optimum is a rival if its misfit is within `rival_factor` of the
   best, and it is distinct: its peak is over two weeks away, or the root of its
   seasonality differs by `distinct_swing`. */
static const double rival_factor = 1.5, distinct_peak = 2. / 52,
                    distinct_swing = 0.08;

typedef struct {
  const sirs_match_goal *goal;
  double lower[SIRS_MATCH_N], upper[SIRS_MATCH_N];
  sirs_match *best; /* of all that the descent has tried */
  double least_sum;
  sirs_status status; /* of the last trial */
} search;

static bool fits(const sirs_match_goal *goal, sirs_match_parameter j) {
  return !goal->is_held[j];
}

static double coordinate_of_R0(double R0) {
  return asinh((R0 - 1) / near_threshold);
}

static double coordinate_of_imports(double imports) {
  return sqrt(sqrt(imports)) / quarter;
}

/* At an equilibrium, the force of infection is R0 * infections + imports.  So
   R0's coordinate stands for R0 + imports / infections, and more imports at the
   same coordinate leave the infections much as they were. */
static sirs_scenario scenario_at(const sirs_match_goal *goal, const double *x) {
  sirs_scenario scenario = goal->scenario;
  sirs_model *model = &scenario.model;
  if (fits(goal, SIRS_MATCH_SEASONALITY))
    model->seasonality = gsl_pow_2(quarter * x[SIRS_MATCH_SEASONALITY]);
  if (fits(goal, SIRS_MATCH_PEAK_DATE))
    model->peak_date = quarter * x[SIRS_MATCH_PEAK_DATE];
  if (fits(goal, SIRS_MATCH_IMPORTS))
    model->imports = gsl_pow_4(quarter * x[SIRS_MATCH_IMPORTS]);
  if (fits(goal, SIRS_MATCH_R0))
    model->R0 = fmax(1 + near_threshold * sinh(x[SIRS_MATCH_R0]) -
                         model->imports / goal->infections,
                     0);
  return scenario;
}

static search begin_search(const sirs_match_goal *goal, sirs_match *match) {
  /* Nobody is infected more often than they recover. */
  const double most_imports = fits(goal, SIRS_MATCH_R0)
                                  ? SIRS_MOST_IMPORTED * goal->infections
                                  : goal->scenario.model.gamma;
  search s = {
      goal,
      {coordinate_of_R0(0), sqrt(least_seasonality) / quarter, -INFINITY,
       coordinate_of_imports(SIRS_LEAST_MATCHED_IMPORTS)},
      {coordinate_of_R0(SIRS_MOST_MATCHED_R0), 1 / quarter, INFINITY,
       coordinate_of_imports(fmax(most_imports, SIRS_LEAST_MATCHED_IMPORTS))},
      match,
      INFINITY,
      SIRS_OK};
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++) {
    if (!fits(goal, j))
      s.lower[j] = s.upper[j] = 0;
    match->coordinate[j] =
        fmin(fmax(match->coordinate[j], s.lower[j]), s.upper[j]);
  }
  return s;
}

/* At the match's coordinates. */
static bool try_match(search *s, sirs_match *match) {
  if (s->status == SIRS_CANCELLED || s->status == SIRS_NO_MEMORY)
    return false;
  sirs_scenario scenario = scenario_at(s->goal, match->coordinate);
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    match->value[j] = *sirs_scenario_number(&scenario, in_scenario[j]);
  s->status = sirs_wave_find(&scenario, s->goal->bins, &match->wave);
  /* Where the disease dies out, no severity explains what was observed. */
  if (s->status == SIRS_TOO_MANY_OBSERVED && match->wave.infections == 0)
    s->status = SIRS_OK;
  return s->status == SIRS_OK;
}

/* How far log(infections) is above the goal, if R0 is fitted.  The floor keeps
   it finite where the disease dies out. */
static double excess(const sirs_match_goal *goal, const sirs_match *match) {
  return log(
      fmax(match->wave.infections, gsl_pow_2(SIRS_LEAST_MATCHED_IMPORTS)) /
      goal->infections);
}

/* Where R0 is held, the infections are not known beforehand, so no bound can
   keep the imports to their share of them.  This is how far their log is above
   it. */
static double excess_imports(const sirs_match_goal *goal,
                             const sirs_match *match) {
  const double most = fmax(SIRS_MOST_IMPORTED * match->wave.infections,
                           SIRS_LEAST_MATCHED_IMPORTS);
  return fits(goal, SIRS_MATCH_IMPORTS)
             ? log(fmax(match->value[SIRS_MATCH_IMPORTS] / most, 1))
             : 0;
}

double sirs_misfit(const sirs_wave *wave, const sirs_shares *profile) {
  double sum = gsl_pow_2(wave->unevenness);
  for (size_t bin = 0; bin < SIRS_MOST_BINS; bin++)
    sum += gsl_pow_2(wave->mean_root[bin] - sqrt(profile->share[bin]));
  return sum;
}

/* Their squares add up to the misfit and the weighted excess. */
static bool find_residuals(void *context, const double *x, double *residual) {
  search *s = context;
  const sirs_match_goal *goal = s->goal;
  sirs_match trial = {.has_failed = false};
  memcpy(trial.coordinate, x, sizeof trial.coordinate);
  if (!try_match(s, &trial))
    return false;
  residual[0] = infections_weight * (fits(goal, SIRS_MATCH_R0)
                                         ? excess(goal, &trial)
                                         : excess_imports(goal, &trial));
  residual[1] = trial.wave.unevenness;
  for (size_t bin = 0; bin < goal->bins.n_bins; bin++)
    residual[2 + bin] =
        trial.wave.mean_root[bin] - sqrt(goal->profile.share[bin]);
  const double sum =
      sirs_misfit(&trial.wave, &goal->profile) + gsl_pow_2(residual[0]);
  if (sum < s->least_sum) {
    s->least_sum = sum;
    *s->best = trial;
  }
  return true;
}

/* Moves R0 alone until the infections are right, by secants that stay within
   what is known to bracket it.  The match has its wave already. */
static sirs_status adjust_R0(search *s, sirs_match *match, double tolerance) {
  double *x = &match->coordinate[SIRS_MATCH_R0];
  double below = -INFINITY, above = INFINITY, slope = 1;
  for (size_t step = 0; fits(s->goal, SIRS_MATCH_R0) && step < MOST_ADJUSTMENTS;
       step++) {
    const double from = *x, before = excess(s->goal, match);
    if (fabs(before) <= tolerance || above - below < gsl_pow_2(tolerance))
      break;
    *(before < 0 ? &below : &above) = from;
    *x -= fmin(fmax(before / slope, -1), 1);
    if (*x <= below || *x >= above)
      *x = (below + above) / 2;
    *x = fmin(fmax(*x, s->lower[SIRS_MATCH_R0]), s->upper[SIRS_MATCH_R0]);
    match->has_failed = *x == from;
    if (match->has_failed || !try_match(s, match))
      return s->status;
    const double secant = (excess(s->goal, match) - before) / (*x - from);
    slope = secant > 0 ? secant : slope / 2;
  }
  return SIRS_OK;
}

static sirs_status descend(search *s) {
  double x[SIRS_MATCH_N];
  memcpy(x, s->best->coordinate, sizeof x);
  sirs_least_squares_descend(
      &(sirs_least_squares){SIRS_MATCH_N, s->goal->bins.n_bins + 2, s->lower,
                            s->upper, find_residuals, s},
      x);
  if (isinf(s->least_sum) || s->status == SIRS_CANCELLED ||
      s->status == SIRS_NO_MEMORY)
    return s->status;
  s->status = SIRS_OK;
  return adjust_R0(s, s->best, infections_tolerance);
}

/* The years by which a wave should come later, to lie best on the profile.  If
   that has a second hump, the runner-up lies on it. */
static double find_shift(const sirs_match_goal *goal, const sirs_wave *wave,
                         bool wants_runner_up) {
  const size_t n = goal->bins.n_bins;
  double agreement[SIRS_MOST_BINS] = {0};
  for (size_t shift = 0; shift < n; shift++)
    for (size_t bin = 0; bin < n; bin++)
      agreement[shift] +=
          wave->mean_root[bin] * sqrt(goal->profile.share[(bin + shift) % n]);
  const size_t best = gsl_stats_max_index(agreement, 1, n);
  size_t chosen = best;
  for (size_t shift = 0; wants_runner_up && shift < n; shift++)
    if (shift != best && agreement[shift] > agreement[(shift + 1) % n] &&
        agreement[shift] > agreement[(shift + n - 1) % n] &&
        (chosen == best || agreement[shift] > agreement[chosen]))
      chosen = shift;
  return (double)chosen / (double)n;
}

sirs_status sirs_match_from_start(const sirs_match_goal *goal, size_t start,
                                  sirs_match *match) {
  const double rough_tolerance = 0.05,
               middle_of_season = goal->bins.start + 0.5;
  const size_t n = sizeof first_imported / sizeof *first_imported;
  const double infections =
      fits(goal, SIRS_MATCH_R0) ? goal->infections : typical_infections;
  /* If all immunity lasted 1 / omega, this R0 would nearly give them. */
  const sirs_model *model = &goal->scenario.model;
  const double omega = sirs_model_protection(model, &model->infection).omega;
  *match = (sirs_match){
      .coordinate = {
          coordinate_of_R0(1 + infections / (omega + model->mu)),
          sqrt(first_seasonality[start / n]) / quarter,
          middle_of_season / quarter,
          coordinate_of_imports(first_imported[start % n] * infections)}};
  search s = begin_search(goal, match);
  const sirs_status status =
      try_match(&s, match) ? adjust_R0(&s, match, rough_tolerance) : s.status;
  if (status != SIRS_OK || match->has_failed)
    return status;
  /* Each seasonality, and each amount of imports, is tried on both humps. */
  const bool wants_runner_up = (start / n + start % n) % 2 == 1;
  /* Moving the peak of transmission moves the wave as far, doses aside. */
  if (fits(goal, SIRS_MATCH_PEAK_DATE))
    match->coordinate[SIRS_MATCH_PEAK_DATE] +=
        find_shift(goal, &match->wave, wants_runner_up) / quarter;
  return descend(&s);
}

sirs_status sirs_match_again(const sirs_match_goal *goal, sirs_match *match) {
  /* The coordinate of R0 follows log(infections), roughly. */
  if (fits(goal, SIRS_MATCH_R0))
    match->coordinate[SIRS_MATCH_R0] -= excess(goal, match);
  search s = begin_search(goal, match);
  return descend(&s);
}

sirs_status sirs_match_conclude(const sirs_match_goal *goal,
                                sirs_match *match) {
  /* Above the error of a mean over years that never repeat. */
  const double tolerance = 5e-3;
  sirs_match_goal exact = *goal;
  exact.bins.is_exact = true;
  search s = begin_search(&exact, match);
  return try_match(&s, match) ? adjust_R0(&s, match, tolerance) : s.status;
}

static bool are_distinct(const sirs_match *a, const sirs_match *b) {
  const double of_a = a->value[SIRS_MATCH_SEASONALITY],
               of_b = b->value[SIRS_MATCH_SEASONALITY],
               apart = remainder(a->value[SIRS_MATCH_PEAK_DATE] -
                                     b->value[SIRS_MATCH_PEAK_DATE],
                                 1);
  return (fabs(apart) > distinct_peak &&
          fmax(of_a, of_b) > SIRS_FAINT_SEASONS) ||
         fabs(sqrt(of_a) - sqrt(of_b)) > distinct_swing;
}

static double rank_of(const sirs_match *match, const sirs_shares *profile) {
  return match->has_failed ? INFINITY : sirs_misfit(&match->wave, profile);
}

size_t sirs_matches_rank(sirs_match *match, size_t n,
                         const sirs_shares *profile) {
  size_t n_kept = 0;
  for (size_t i = 0; i < n; i++) {
    for (size_t other = i + 1; other < n; other++)
      if (rank_of(&match[other], profile) < rank_of(&match[i], profile)) {
        const sirs_match better = match[other];
        match[other] = match[i];
        match[i] = better;
      }
    bool is_rival =
        rank_of(&match[i], profile) < rival_factor * rank_of(match, profile);
    for (size_t kept = 0; kept < n_kept; kept++)
      is_rival = is_rival && are_distinct(&match[kept], &match[i]);
    if (i == 0 || is_rival)
      match[n_kept++] = match[i];
  }
  return n_kept;
}
