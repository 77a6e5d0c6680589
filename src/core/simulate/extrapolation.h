/* A stiff integrator for systems of compartments, at O(compartments) a step.

   For a given force of infection such a system is linear, and an implicit Euler
   step is one sweep that keeps everything positive, at any rate.  Extrapolating
   runs of 1, 2, 3, ... such steps gives the order that is needed.  GSL's stiff
   steppers all factor a dense Jacobian. */
#ifndef SIRS_CORE_SIMULATE_EXTRAPOLATION_H
#define SIRS_CORE_SIMULATE_EXTRAPOLATION_H

#include "core/simulate/course.h"

/* Stands in for an infinite rate of waning. */
#define SIRS_INSTANTLY 1e120

/* Keeps a sweep out of the slow subnormal numbers; it is flushed each step. */
#define SIRS_TRACE 1e-200

typedef struct {
  double h, force;
  double recovering; /* people a year */
} sirs_euler;

typedef struct {
  double susceptible, doses;
} sirs_euler_result;

/* One implicit Euler step of class l's compartments y, in place. */
typedef sirs_euler_result (*sirs_sweep_class)(const sirs_course *course,
                                              void *system, size_t l,
                                              sirs_euler step, double *y);

enum { SIRS_MAX_ORDER = 8 };

/* An engine's state starts with this struct.  A class's compartments are all
   its people but the infectious. */
typedef struct {
  sirs_sweep_class sweep;
  size_t *first; /* class l has compartments first[l] to first[l + 1] - 1 */
  double *y;
  double *row[SIRS_MAX_ORDER];
  double *memory;
} sirs_compartments;

typedef size_t (*sirs_count_class)(const sirs_course *course, size_t l);

/* All are empty at first.  sirs_compartments_free follows in any case. */
sirs_status sirs_compartments_init(sirs_compartments *c,
                                   const sirs_course *course,
                                   sirs_count_class count,
                                   sirs_sweep_class sweep);
void sirs_compartments_free(sirs_compartments *c);

/* Fills in the initial state, unless that is disease-free under a policy.  In
   each class the fresh recoveries come first, and s is last. */
void sirs_compartments_populate(sirs_compartments *c, sirs_course *course);

/* A sirs_engine's step. */
sirs_status sirs_compartments_step(sirs_course *course, void *state,
                                   double room, double *taken);

#endif
