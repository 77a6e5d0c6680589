/* What to simulate: a scenario, where it starts, and what happens to it. */
#ifndef SIRS_CORE_SIMULATE_EXPERIMENT_H
#define SIRS_CORE_SIMULATE_EXPERIMENT_H

#include "core/endemic/equilibrium.h"
#include "core/model/forcing.h"
#include "core/model/scenario.h"

typedef enum {
  SIRS_FROM_ENDEMIC,      /* unvaccinated */
  SIRS_FROM_DISEASE_FREE, /* under the current programme, or else the policy,
                             with `infectious` added */
  SIRS_FROM_RUN,          /* where `origin` is now */
  SIRS_FROM_FRACTIONS
} sirs_initial;

/* The callbacks may leave by a C++ exception: while they run, all memory
   belongs to the simulation. */
typedef struct {
  sirs_scenario scenario;
  double first, last;
  size_t n_times;      /* of any outputs */
  const double *times; /* increasing, from the first time to the last */

  /* The policy gives the doses that fall from `start` until `stop`.  But in a
     change of programme, a campaign belongs as a whole to the programme in
     force on its date.  There may be a current programme only in such a change.
   */
  double start, stop;
  bool is_change;
  bool awaits_boosters; /* even with none given, since a later run goes on with
                           them */

  sirs_initial initial;
  double susceptible, infectious, recovered;
  /* A run of the same disease, at the same point of the seasons and of the
     doses so far.  It must outlast every restart, and lends its method.  Under
     boosters it has the same policy. */
  const struct sirs_simulation *origin;
  const sirs_equilibrium *undosed; /* NULL, unless it is already known */
  double
      shortfall; /* the share by which an endemic start lies below its level */
  double reltol; /* 0 for the default */
  bool is_for_means; /* over a long run, and not for prevalence at one time */

  /* A rollout is parted into so many places, or 0 for a first guess, and each
     of those is then halved so many times. */
  size_t n_places, halvings;
  sirs_forcing_source forcing;

  /* Called often, with `done` in [0, 1].  May be NULL. */
  void (*progress)(double done, void *context);
  void *context;
  sirs_cancel_flag cancel; /* ends any advance */
} sirs_experiment;

/* Times this near to t differ from it by rounding alone. */
double sirs_experiment_rounding(const sirs_experiment *experiment, double t);

/* The last output time that differs from t by rounding alone, or else t. */
double sirs_experiment_snap(const sirs_experiment *experiment, double t);

/* A part of the user's time, from its beginning until just before its end. */
typedef struct {
  double from, until;
} sirs_period;

/* A programme gives a dose if its own time lies in one period, and its
   campaign's date in another. */
typedef struct {
  sirs_period doses, dates;
} sirs_term;

sirs_term sirs_experiment_term(const sirs_experiment *experiment,
                               sirs_programme_id id);

/* Whether the policy gives any dose between the first time and the last. */
bool sirs_experiment_doses(const sirs_experiment *experiment);

/* The same, or before the first time. */
bool sirs_experiment_ever_doses(const sirs_experiment *experiment);

/* The same, by each person's own clock or level. */
bool sirs_experiment_has_boosters(const sirs_experiment *experiment);

#endif
