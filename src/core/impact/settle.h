/* Runs a simulation until it has settled: at a steady state, on a cycle, or in
   motion that never repeats but whose means are known. */
#ifndef SIRS_CORE_IMPACT_SETTLE_H
#define SIRS_CORE_IMPACT_SETTLE_H

#include "core/plan/persistence.h"
#include "core/simulate/simulation.h"

/* The longest that a run may take. */
enum { SIRS_MOST_PERIODS = 8192 };

/* With Rv <= 1, a disease below this share of its undosed level is extinct. */
#define SIRS_EXTINCTION 1e-13

typedef enum {
  SIRS_UNSETTLED,
  SIRS_AT_EQUILIBRIUM, /* the one that was given */
  SIRS_EXTINCT,
  SIRS_STEADY,
  SIRS_CYCLING,
  SIRS_IRREGULAR,
  SIRS_AS_KNOWN /* it has joined the long run that was given */
} sirs_fate;

typedef struct {
  sirs_simulation *simulation;
  bool is_forced; /* by seasons or campaigns */
  double period;  /* between sections if so, and else a guess at the waves' */
  const sirs_equilibrium *equilibrium; /* under the policy; NULL if unknown */
  const sirs_persistence *persistence;
  double strictness; /* 1, or more: divides the error allowed if irregular */
  size_t least_sections; /* before any cycle is accepted */
  /* A forced run's long run from another start, or NULL.  It has no sections if
   * it never repeats. */
  const sirs_orbit *known;

  /* Results.  The means are those of the settled stretch. */
  sirs_fate fate;
  sirs_sections sections;
  sirs_stretch settled;
  size_t cycle; /* in periods */
  double error; /* if irregular, the burden's */
} sirs_settling;

/* From the simulation's first time.  It empties the sections first.  Free
 * them, whatever the status. */
sirs_status sirs_settle(sirs_settling *settling);

#endif
