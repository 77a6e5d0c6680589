/* What the driver of a simulation shares with the engine that steps it.

   Every engine integrates log(prevalence), and each class's share of it, so
   that a trough of any depth keeps its digits. */
#ifndef SIRS_CORE_SIMULATE_COURSE_H
#define SIRS_CORE_SIMULATE_COURSE_H

#include "core/simulate/forcing.h"
#include "core/simulate/simulation.h"

typedef struct {
  const sirs_experiment *experiment;
  const sirs_model *model;
  const sirs_classes *classes;
  const sirs_ladder *ladder;
  const sirs_plan *plan;
  sirs_forcing forcing;
  double span, reltol;

  double peak_R0;       /* with the forcing, as far as is known */
  double settled_force; /* at the unvaccinated equilibrium for peak_R0 */
  bool ever_doses;

  double t; /* since the first time */
  bool is_dosing;
  double log_prevalence;
  double *part;        /* of the prevalence, by class; sums to 1 */
  double *susceptible; /* by class, per person of the whole population */
  double doses, infections;
  double step; /* the engine's proposal for the next */
} sirs_course;

/* One class's compartments at one time; level j is at [j * stride]. */
typedef struct {
  double *s, *r, *r_leaky;
  size_t stride;
} sirs_state_row;

typedef struct {
  /* Sets up the initial state, and `susceptible`.  Free it in any case. */
  sirs_status (*begin)(sirs_course *course, void **state);
  /* Takes one step of at most `room` years, and returns its length in `taken`.
     Updates all of the course but t. */
  sirs_status (*step)(sirs_course *course, void *state, double room,
                      double *taken);
  void (*record)(const sirs_course *course, const void *state, size_t l,
                 sirs_state_row row);
  void (*free)(void *state);
  double default_reltol;
} sirs_engine;

extern const sirs_engine sirs_engine_ladder;
extern const sirs_engine sirs_engine_moments; /* exponential, unvaccinated */
extern const sirs_engine sirs_engine_cohorts; /* any continuous model */

/* The fastest rate of the disease: of infection at its peak, or of removal. */
double sirs_course_pace(const sirs_course *course);

double sirs_course_beta(const sirs_course *course, double after);
double sirs_course_infectious(const sirs_course *course, size_t l);

/* The error that one step may make in log i; `margin` is the engine's own. */
double sirs_course_tolerance(const sirs_course *course, double margin);

/* How far an error in class l's susceptibility moves log i, before waning or
   this force of infection wipe it out.  It is large before a long trough. */
double sirs_course_leverage(const sirs_course *course, size_t l, double force,
                            double tolerance);

/* The proposed step, shortened so that equal ones fill the room.  0 if it has
   shrunk to nothing. */
double sirs_course_next_step(const sirs_course *course, double room);

/* Sets the proposal from a step of length h, which could change by `factor`. */
void sirs_course_adapt(sirs_course *course, double h, double factor);

/* Whether this growth of log i would leap into a wave, or out of one.  Error
   estimates that sampled only one side of it can agree, and be wrong. */
bool sirs_course_leaps(const sirs_course *course, double growth);

void sirs_course_report_progress(const sirs_course *course);

#endif
