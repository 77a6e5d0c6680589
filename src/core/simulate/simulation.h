/* The epidemic over time: El Khalifi and Britton (2024), sections 2 to 4. */
#ifndef SIRS_CORE_SIMULATE_SIMULATION_H
#define SIRS_CORE_SIMULATE_SIMULATION_H

#include "core/numeric/sections.h"
#include "core/simulate/engine.h"

/* A run's years, times the disease's fastest rate, may not pass this. */
#define SIRS_MOST_WORK 1e9

/* Callers read it, and change it only through the functions below. */
typedef struct {
  sirs_experiment experiment;
  sirs_solver *solver;
  sirs_population population;
  double *delays;           /* of the calendar's places */
  double *coarser;          /* for trajectory.c, which an exception may leave */
  double peak_factor;       /* of the forcing, that the method was chosen for */
  sirs_equilibrium undosed; /* for an endemic start */
  sirs_state state;
  const sirs_engine *engine;
  void *memory;
  sirs_range range;
} sirs_simulation;

/* Solves the plan and the initial state, which `cancel` may cut short.  Free
   the result, whatever the status.  A restart must follow. */
sirs_status sirs_simulation_alloc(const sirs_experiment *experiment,
                                  sirs_cancel_flag cancel,
                                  sirs_simulation **simulation);
void sirs_simulation_free(sirs_simulation *simulation);

/* Parts a rollout twice as finely.  A restart must follow. */
sirs_status sirs_simulation_halve_places(sirs_simulation *simulation);

/* Goes to the first time, ready for a forcing as high as this. */
sirs_status sirs_simulation_restart(sirs_simulation *simulation,
                                    double peak_factor);

/* Copies a run at its present time, to go on under another experiment with the
   same disease, times and reltol.  If the run has had no doses, that may have
   any campaigns and uptake, from a `start` that is still to come.  Otherwise it
   has the same policy, but may have a new `stop` or more halvings.  The run
   itself is unchanged.  The copy cannot restart, and is always to be freed. */
sirs_status sirs_simulation_fork(const sirs_simulation *from,
                                 const sirs_experiment *experiment,
                                 sirs_simulation **copy);

/* Steps to t years after the first time, or stops short where the forcing
   passes its expected peak. */
sirs_status sirs_simulation_advance(sirs_simulation *simulation, double t);

/* Raises the log(prevalence) of each group that is below its `least`, which
   must be so low that nobody else need change. */
void sirs_simulation_seed(sirs_simulation *simulation, const double *least);

/* The range of log(prevalence) at the ends of steps, since the last call. */
sirs_range sirs_simulation_take_range(sirs_simulation *simulation);

#endif
