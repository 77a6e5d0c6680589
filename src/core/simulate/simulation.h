/* The epidemic over time: El Khalifi and Britton (2024), sections 2 to 4. */
#ifndef SIRS_CORE_SIMULATE_SIMULATION_H
#define SIRS_CORE_SIMULATE_SIMULATION_H

#include "core/numeric/sections.h"
#include "core/simulate/engine.h"

/* A run's years, times the disease's fastest rate, may not pass this. */
#define SIRS_MOST_WORK 1e9

/* Callers read it, and change it only through the functions below. */
typedef struct sirs_simulation {
  sirs_experiment experiment;
  sirs_solver *solver;
  sirs_population population;
  double *edges;            /* of the queue's places */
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

/* Goes to the first time, ready for a forcing as high as this.  It is
   SIRS_OUTGROWN if the experiment's origin was not. */
sirs_status sirs_simulation_restart(sirs_simulation *simulation,
                                    double peak_factor);

/* Both in one, for an experiment with no forcing. */
sirs_status sirs_simulation_begin(const sirs_experiment *experiment,
                                  sirs_simulation **simulation);

/* The user's time that it has reached. */
static inline double sirs_simulation_now(const sirs_simulation *simulation) {
  return simulation->experiment.first + simulation->state.t;
}

/* The experiment that carries on from there, with the same doses and places.
   Its time and its tallies begin at 0 again. */
sirs_experiment sirs_simulation_sequel(const sirs_simulation *simulation);

/* Steps to t years after the first time, or stops short where the forcing
   passes its expected peak. */
sirs_status sirs_simulation_advance(sirs_simulation *simulation, double t);

/* Steps on until the user's time is `time` plus a whole number of periods. */
sirs_status sirs_simulation_wait_for(sirs_simulation *simulation, double time,
                                     double period);

/* Raises the log(prevalence) of each group that is below its `least`, which
   must be so low that nobody else need change. */
void sirs_simulation_seed(sirs_simulation *simulation, const double *least);

/* The range of log(prevalence) at the ends of steps, since the last call. */
sirs_range sirs_simulation_take_range(sirs_simulation *simulation);

#endif
