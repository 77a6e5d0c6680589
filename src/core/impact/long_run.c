#include "core/impact/long_run.h"

#include "core/impact/settle.h"
#include "core/plan/campaigns.h"
#include "core/simulate/rollout.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_statistics_double.h>

/* Means err far less than prevalence at one time does.  With this they err by
   about 1e-5 at most, by every method. */
static const double reltol = 3e-4;

/* Near Rv = 1 the means are in proportion to Rv - 1, which magnifies every
   error.  So reltol shrinks with Rv - 1, from `near_threshold` down to
   `at_threshold`. */
static const double near_threshold = 0.1, at_threshold = 1e-4;

/* A run that is still `far_from_cycle` in log(prevalence) after
   `direct_periods` may have passed near the divide between two long runs. */
static const double far_from_cycle = 0.5;
static const size_t direct_periods = 6;

/* A run that goes on with finer places must last this share of the first run's
   periods, or a slow drift could pass for a cycle. */
static const double least_continuation = 1. / 3;

/* A wave that comes a little early changes no mean, but it does change a window
   that cuts it.  For those, places are halved further until they err by this
   little in log(prevalence), or at most so many times. */
static const double aimed_state_error = 2e-4;
enum { MOST_STATE_HALVINGS = 3 };

/* A run that nothing forces starts this far below the undosed equilibrium,
   which it could otherwise keep however unstable. */
static const double disturbance = 0.05;

/* The undosed equilibrium is overdamped, and too slow to simulate, if
   (the waves' frequency / the turnover of immunity)^2 is below this. */
static const double overdamped = 0.01;

/* A run is refused at once if the limit on a simulation's work allows it fewer
   periods than this. */
static const double least_periods = 256;

/* A long run as it is sought. */
typedef struct {
  const sirs_scenario *scenario;
  sirs_experiment experiment;
  double peak_factor;
  bool wants_state; /* and not only means */
  sirs_run_options options;
  sirs_outcome *run;

  /* What is known before any simulation. */
  sirs_solver *solver;
  sirs_population population;
  sirs_equilibrium undosed, dosed; /* the latter leaves campaigns out */
  sirs_persistence persistence;

  sirs_settling settling;
  double state_error; /* that the places leave in log(prevalence) */
} problem;

static bool has_campaigns(const problem *p) {
  return p->scenario->policy.kind == SIRS_BY_CAMPAIGNS;
}

static sirs_status find_equilibria(problem *p) {
  const sirs_model *model = &p->scenario->model;
  const sirs_policy *policy = &p->scenario->policy;
  p->solver = sirs_solver_alloc(model, p->options.cancel);
  sirs_status status =
      p->solver ? sirs_solver_set(p->solver, model) : SIRS_NO_MEMORY;
  if (status == SIRS_OK)
    status = sirs_population_set(
        &p->population, p->solver,
        has_campaigns(p) ? &(sirs_policy){.kind = SIRS_NO_POLICY} : policy);
  if (p->experiment.undosed != NULL && has_campaigns(p)) {
    p->undosed = *p->experiment.undosed;
    p->undosed.population = &p->population;
  } else if (status == SIRS_OK) {
    status =
        sirs_equilibrium_find_undosed(&p->undosed, &p->population, model->R0);
  }
  p->dosed = p->undosed;
  if (status == SIRS_OK && sirs_policy_has_boosters(policy))
    status = sirs_equilibrium_find(&p->dosed, &p->population);
  return status;
}

/* Imports keep the disease going, unless they are faint or find nobody to
   infect. */
static sirs_status find_persistence(problem *p) {
  const sirs_model *model = &p->scenario->model;
  if (model->imports >= SIRS_FAINT &&
      p->dosed.level > SIRS_EXTINCTION * p->undosed.level) {
    p->persistence = sirs_persistence_by_imports(model->groups.n);
    return SIRS_OK;
  }
  return sirs_persistence_find(&p->persistence, model, &p->scenario->policy,
                               p->options.cancel);
}

/* Rv <= 1 ends the disease, unless an infection can leave less protection than
   the boosters that it puts off. */
static bool dies_out(const problem *p) {
  const sirs_model *model = &p->scenario->model;
  return p->undosed.level == 0 ||
         (p->persistence.Rv <= 1 && model->imports == 0 &&
          (has_campaigns(p) || !sirs_model_states_infection(model)));
}

static double highest_force(const problem *p) {
  return gsl_stats_max(p->undosed.force, 1, p->scenario->model.groups.n);
}

/* Of small waves in the classic model, per year. */
static double wave_frequency(const problem *p) {
  const sirs_model *model = &p->scenario->model;
  return sqrt((model->gamma + model->mu) * highest_force(p));
}

static bool stays_at_equilibrium(const problem *p) {
  const sirs_model *model = &p->scenario->model;
  const double turnover =
      p->population.protection[SIRS_INFECTION].omega + model->mu;
  return p->scenario->policy.kind == SIRS_NO_POLICY &&
         sirs_scenario_period(p->scenario) == 0 &&
         (model->R0 == 0 ||
          gsl_pow_2(wave_frequency(p) / turnover) < overdamped);
}

/* `equilibrium` is NULL for no disease. */
static void take_equilibrium(const problem *p,
                             const sirs_equilibrium *equilibrium,
                             sirs_outcome *run) {
  const sirs_model *model = &p->scenario->model;
  const sirs_strata *strata = &p->population.strata;
  const sirs_equilibrium none = {.population = &p->population,
                                 .is_dosed = true};
  const sirs_equilibrium *e = equilibrium != NULL ? equilibrium : &none;
  for (size_t s = 0; s < strata->n; s++) {
    double *mean = run->of_group[strata->stratum[s].group];
    mean[SIRS_DOSES] += sirs_equilibrium_doses(e, s);
    mean[SIRS_INFECTIONS] +=
        (model->gamma + model->mu) * sirs_equilibrium_in_stratum(e, s);
    mean[SIRS_BURDEN] = mean[SIRS_INFECTIONS];
  }
  run->highest = run->lowest = e->level;
}

static void take_means(const sirs_settling *s, sirs_outcome *run) {
  const sirs_sections *sections = &s->sections;
  const sirs_state *state = &s->simulation->state;
  for (size_t g = 0; g < sections->n_groups; g++)
    for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++)
      run->of_group[g][kind] = sirs_sections_mean(sections, s->settled, g, kind,
                                                  s->fate == SIRS_IRREGULAR);
  run->lowest = INFINITY;
  for (size_t n = s->settled.first + 1; n <= s->settled.last; n++) {
    run->lowest = fmin(run->lowest, exp(sections->section[n].range.lowest));
    run->highest = fmax(run->highest, exp(sections->section[n].range.highest));
  }
  run->from = sections->section[s->settled.first].t;
  run->to = sections->section[s->settled.last].t;
  const double between = s->is_forced
                             ? s->period
                             : (run->to - run->from) /
                                   (double)(s->settled.last - s->settled.first);
  run->period = s->fate == SIRS_CYCLING  ? between * (double)s->cycle
                : s->fate == SIRS_STEADY ? 0
                                         : NAN;
  run->error = s->fate == SIRS_IRREGULAR ? s->error : 0;
  if (s->fate == SIRS_STEADY)
    /* As many recover or die as are infected. */
    run->lowest = run->highest =
        sirs_sections_total(sections, s->settled, state->model->groups.share,
                            SIRS_INFECTIONS, false) /
        sirs_state_removal(state);
}

/* The fewest whole years that hold whole cycles, or a long stretch if none do.
 */
static double whole_years(double cycle, const sirs_trace *trace) {
  const size_t most = trace->most_years > 0 ? trace->most_years
                                            : SIRS_LONGEST_CYCLE,
               n = sirs_steps_in_whole_cycles(1, cycle, most);
  return (double)(n > 0 ? n : most);
}

/* Goes on for a cycle, or ten periods if there is none, for the curve.  It does
   so in a copy, so that asking for it changes nothing that starts from the run.
 */
static sirs_status trace_cycle(const sirs_settling *s, sirs_trace *trace,
                               sirs_outcome *run) {
  const bool repeats = s->fate == SIRS_CYCLING,
             is_binned = trace != NULL && trace->bins_a_year > 0;
  /* Waves that keep to no calendar fall on every week alike. */
  if (is_binned && !s->is_forced)
    return SIRS_OK;
  const double irregular_periods_shown = 10,
               years = is_binned ? whole_years(run->period, trace)
                       : repeats ? run->period
                                 : irregular_periods_shown * s->period;
  const sirs_experiment sequel = sirs_simulation_sequel(s->simulation);
  sirs_simulation *copy = NULL;
  sirs_range range = {0, 0};
  sirs_status status = sirs_simulation_begin(&sequel, &copy);
  if (status == SIRS_OK && s->is_forced)
    status = sirs_simulation_wait_for(copy, is_binned ? trace->date : 0,
                                      is_binned ? 1 : s->period);
  if (status == SIRS_OK)
    status = sirs_trace_run(copy, years, run->severity, trace, &range);
  sirs_simulation_free(copy);
  run->lowest = fmin(exp(range.lowest), repeats ? INFINITY : run->lowest);
  run->highest = fmax(exp(range.highest), repeats ? 0 : run->highest);
  return status;
}

/* An unforced run is judged by its prevalence, in which wide places would leave
   a ripple.  So it gets 0, which leaves the choice to rollout.c. */
static size_t count_places(const problem *p) {
  const double rollout = p->scenario->policy.calendar.rollout;
  return rollout == 0 || (p->settling.is_forced && p->experiment.is_for_means)
             ? sirs_rollout_places_for_means(&p->scenario->model, rollout,
                                             highest_force(p))
             : 0;
}

/* A simulation's own default is stricter than any that means need. */
static double tolerance(const problem *p) {
  const double Rv = p->persistence.Rv, excess = Rv > 1 ? Rv - 1 : INFINITY;
  const double needed = reltol *
                        fmin(fmax(excess, at_threshold) / near_threshold, 1),
               given = p->experiment.reltol;
  return given > 0                    ? fmin(given, needed)
         : p->experiment.is_for_means ? needed
                                      : 0;
}

/* Settles the simulation, if it was set up, and takes its results. */
static sirs_status conclude(problem *p, sirs_status status) {
  const sirs_settling *s = &p->settling;
  if (status == SIRS_OK)
    status = sirs_settle(&p->settling);
  if (status != SIRS_OK || s->fate == SIRS_AS_KNOWN)
    return status;
  *p->run = (sirs_outcome){0};
  if (s->fate == SIRS_AT_EQUILIBRIUM || s->fate == SIRS_EXTINCT)
    take_equilibrium(p, s->fate == SIRS_EXTINCT ? NULL : &p->dosed, p->run);
  else
    take_means(s, p->run);
  if (s->is_forced && s->fate == SIRS_CYCLING && s->cycle == 1)
    p->run->period = sirs_scenario_period(p->scenario);
  return SIRS_OK;
}

static sirs_status settle_from(problem *p, const sirs_experiment *e,
                               size_t least_sections) {
  sirs_settling *s = &p->settling;
  sirs_simulation *before = s->simulation;
  sirs_status status = sirs_simulation_alloc(e, e->cancel, &s->simulation);
  if (status == SIRS_OK)
    status = sirs_simulation_restart(s->simulation, p->peak_factor);
  sirs_simulation_free(before);
  s->least_sections = least_sections;
  return conclude(p, status);
}

/* The mean over a cycle of one coordinate of its sections.  It shows when the
 * waves come, whichever year the run ends in. */
static double mean_coordinate(const sirs_settling *s, size_t i) {
  double sum = 0;
  for (size_t back = 1; back <= s->cycle; back++)
    sum += s->sections.section[s->sections.n - back].coordinate[i];
  return sum / (double)s->cycle;
}

static bool keeps_to_calendar(const sirs_settling *s) {
  return s->is_forced && s->fate == SIRS_CYCLING;
}

/* With the places halved, from the outset or from the cycle that has been
 * reached. */
static sirs_status halve_places(problem *p, bool goes_on) {
  const sirs_settling *s = &p->settling;
  double before[SIRS_COORDINATES];
  for (size_t i = 0; i < SIRS_COORDINATES; i++)
    before[i] = keeps_to_calendar(s) ? mean_coordinate(s, i) : INFINITY;
  sirs_experiment finer =
      goes_on ? sirs_simulation_sequel(s->simulation) : p->experiment;
  finer.halvings = ++p->experiment.halvings;
  const sirs_status status = settle_from(
      p, &finer,
      goes_on ? (size_t)(least_continuation * (double)s->sections.n) : 0);
  p->state_error = 0;
  for (size_t i = 0;
       status == SIRS_OK && keeps_to_calendar(s) && i < SIRS_COORDINATES; i++)
    p->state_error =
        fmax(p->state_error, fabs(mean_coordinate(s, i) - before[i]) / 3);
  return status;
}

/* The first halving goes on from the first run's cycle, and so saves most of
   the transient, if that run went there directly.  Other runs start again,
   since finer places could lead them to another long run. */
static sirs_status settle_finer(void *context) {
  problem *p = context;
  const sirs_settling *s = &p->settling;
  return halve_places(
      p, p->experiment.halvings == 0 && keeps_to_calendar(s) &&
             !p->options.is_plain &&
             sirs_sections_arrival(&s->sections, s->cycle, far_from_cycle) <=
                 direct_periods);
}

static sirs_status refine_rollout(problem *p) {
  sirs_status status = sirs_outcome_refine(
      p->run, p->scenario->model.groups.n,
      p->settling.simulation->experiment.n_places, settle_finer, p);
  if (status == SIRS_OK && p->run->unresolved > 0)
    return SIRS_NO_CONVERGENCE;
  for (size_t n = 0;
       status == SIRS_OK && p->wants_state &&
       p->state_error > aimed_state_error && n < MOST_STATE_HALVINGS;
       n++)
    status = halve_places(p, true);
  return status;
}

/* With the first places, at which all starts are compared. */
static sirs_status settle_first(problem *p) {
  sirs_settling *s = &p->settling;
  sirs_precedent *precedent =
      s->is_forced && !p->options.is_plain ? p->options.precedent : NULL;
  s->known = precedent != NULL && precedent->is_set ? &precedent->orbit : NULL;
  const sirs_status status = settle_from(p, &p->experiment, 0);
  s->known = NULL;
  if (status != SIRS_OK || precedent == NULL)
    return status;
  precedent->is_joined = s->fate == SIRS_AS_KNOWN;
  if (!precedent->is_set && s->fate != SIRS_EXTINCT)
    *precedent = (sirs_precedent){
        true,
        sirs_sections_orbit(&s->sections,
                            s->fate == SIRS_CYCLING ? s->cycle : 0),
        false};
  return SIRS_OK;
}

static sirs_status simulate(problem *p) {
  const sirs_model *model = &p->scenario->model;
  const double forcing = sirs_scenario_period(p->scenario),
               waves = 2 * M_PI / wave_frequency(p);
  sirs_settling *s = &p->settling;
  *s = (sirs_settling){
      .is_forced = forcing > 0,
      /* Sections far more frequent than the waves would tell nothing new. */
      .period = forcing > 0
                    ? forcing * fmax(floor(fmin(waves / 4, 1) / forcing), 1)
                    : waves,
      .equilibrium = has_campaigns(p) ? NULL : &p->dosed,
      .persistence = &p->persistence,
      .sections = {model->groups.n, .n_kinds = SIRS_N_TALLIES},
      .strictness = p->options.strictness > 0 ? p->options.strictness : 1};
  const double years =
      fmin(SIRS_MOST_PERIODS * s->period,
           SIRS_MOST_WORK / 2 / p->peak_factor /
               sirs_model_fastest_rate(model, sirs_model_peak_R0(model)));
  if (years < least_periods * s->period)
    return SIRS_TOO_MUCH_WORK;
  sirs_experiment *e = &p->experiment;
  const size_t most = p->options.most_periods;
  e->last = e->first + (most > 0 ? (double)most * s->period : years);
  e->undosed = &p->undosed;
  e->shortfall = s->is_forced ? 0 : disturbance;
  e->reltol = tolerance(p);
  e->n_places = count_places(p);
  e->cancel = p->options.cancel;
  const sirs_status status = settle_first(p);
  return status == SIRS_OK && !p->options.is_rough &&
                 s->fate != SIRS_AS_KNOWN &&
                 s->simulation->experiment.scenario.policy.calendar.rollout > 0
             ? refine_rollout(p)
             : status;
}

static sirs_status describe(const problem *p, sirs_outcome *run) {
  const sirs_model *model = &p->scenario->model;
  for (size_t g = 0; has_campaigns(p) && g < model->groups.n; g++)
    run->of_group[g][SIRS_DOSES] =
        sirs_campaign_doses(model, &p->scenario->policy.calendar, g);
  sirs_status status = sirs_outcome_weigh(run, model);
  if (status == SIRS_OK && run->period != 0 &&
      (p->options.wants_extremes || p->options.trace))
    status = trace_cycle(&p->settling, p->options.trace, run);
  run->Rv = p->persistence.Rv;
  run->persists = run->highest > 0 || run->period != 0;
  run->lowered =
      run->persists ? sirs_population_share_lowered(&p->population) : 0;
  return status;
}

static void leave(problem *p, sirs_remains *remains) {
  remains->undosed = p->undosed;
  remains->undosed.population = NULL;
  if (p->settling.fate != SIRS_AT_EQUILIBRIUM &&
      p->settling.fate != SIRS_EXTINCT) {
    remains->simulation = p->settling.simulation;
    p->settling.simulation = NULL;
  }
}

sirs_status sirs_long_run_find(const sirs_experiment *experiment,
                               sirs_run_options options, sirs_outcome *run,
                               sirs_remains *remains) {
  *run = (sirs_outcome){0};
  const sirs_scenario scenario =
      experiment->awaits_boosters
          ? sirs_scenario_baseline(&experiment->scenario)
          : experiment->scenario;
  problem p = {.scenario = &scenario,
               .experiment = *experiment,
               .peak_factor = remains ? fmax(remains->peak_factor, 1) : 1,
               .wants_state = remains && remains->needs_timing,
               .options = options,
               .run = run};
  sirs_status status = find_equilibria(&p);
  if (status == SIRS_OK)
    status = find_persistence(&p);
  if (status == SIRS_OK && dies_out(&p))
    take_equilibrium(&p, NULL, run);
  else if (status == SIRS_OK && stays_at_equilibrium(&p))
    take_equilibrium(&p, &p.dosed, run);
  else if (status == SIRS_OK)
    status = simulate(&p);
  if (status == SIRS_OK && p.settling.fate != SIRS_AS_KNOWN)
    status = describe(&p, run);
  if (status == SIRS_OK && remains != NULL)
    leave(&p, remains);
  sirs_sections_free(&p.settling.sections);
  sirs_simulation_free(p.settling.simulation);
  sirs_population_free(&p.population);
  sirs_solver_free(p.solver);
  return status;
}
