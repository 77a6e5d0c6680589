/* How the engines weigh their errors and choose their steps. */
#ifndef SIRS_CORE_SIMULATE_STEP_CONTROL_H
#define SIRS_CORE_SIMULATE_STEP_CONTROL_H

#include "core/simulate/state.h"

/* The error that a step may make in log(prevalence), given the share of reltol
   that its engine allows. */
double sirs_step_tolerance(const sirs_state *state, double margin);

/* How far an error in stratum s's susceptibility moves log(prevalence), before
   waning or this force of infection wipe it out. */
double sirs_step_sensitivity(const sirs_state *state, size_t s, double force,
                             double tolerance);

/* A step samples each stratum's dose factor at a few times, and can miss a kink
   between them.  Where that is checked, the integrals that it found add to each
   group's error in log(prevalence). */
bool sirs_step_checks_factors(const sirs_state *state);
void sirs_step_add_factor_errors(const sirs_state *state, double h,
                                 const sirs_dose_factor *integral,
                                 double *error);

/* Whether this growth of a group's log(prevalence) would leap into a wave, or
   out of one.  Estimates that sampled only one side can agree, and be wrong. */
bool sirs_step_leaps(const sirs_state *state, size_t group, double growth);

/* The worst of the groups' errors, or Inf if any is NaN. */
double sirs_step_worst(const sirs_state *state, const double *error);

/* Steps start small after any upheaval, and find their own length. */
void sirs_step_restart(sirs_state *state);

/* The proposed step, shortened so that equal ones fill the room.  0 if it has
   shrunk to nothing. */
double sirs_step_next(const sirs_state *state, double room);

/* Counts a step of length h, which could change by `factor`, and proposes the
   next. */
void sirs_step_adapt(sirs_state *state, double h, double factor,
                     bool is_accepted);

#endif
