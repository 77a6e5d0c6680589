/* The age structure of one stratum: all its people but the infectious, by the
   time since their last dose or infection. */
#ifndef SIRS_CORE_SIMULATE_COHORTS_AGES_H
#define SIRS_CORE_SIMULATE_COHORTS_AGES_H

#include "core/simulate/cohorts/cohort.h"
#include "core/simulate/state.h"

/* What does not change. */
typedef struct {
  double births, mu; /* its share of the newborns, and their rate */
  sirs_immunity immunity[SIRS_N_ORIGINS];
  double interval[SIRS_N_ORIGINS]; /* until the booster */
  double coverage;                 /* of the newborns */
  /* Boosters too frequent to follow one by one hold protection at its mean. */
  bool is_averaged;
  double mean_protection;
  sirs_coarseness coarseness;
} sirs_age_rules;

/* People of one age: those recovered at the outset, and those who were overdue
   when dosing began.  They fall due together ever after. */
typedef struct {
  sirs_cohort cohort;
  sirs_origin origin;
} sirs_pulse;

typedef enum {
  SIRS_FIRST_PULSE,
  SIRS_OVERDUE_PULSE,
  SIRS_N_PULSES
} sirs_pulse_id;

typedef struct {
  double s;        /* never dosed or infected */
  double averaged; /* at the mean protection of frequent boosters */
  sirs_cohorts cohorts[SIRS_N_ORIGINS];
  sirs_pulse pulse[SIRS_N_PULSES];
} sirs_ages;

/* What one step brings.  Each runs from its start to its end. */
typedef struct {
  double h;
  sirs_linear exposure;   /* the integral of the force of infection */
  sirs_linear recoveries; /* people */
  bool is_dosing;
} sirs_step;

typedef struct {
  double people, susceptible, dosed_people;
} sirs_census;

void sirs_ages_free(sirs_ages *ages);

/* Into ages that are still zeroed.  False if memory runs out. */
bool sirs_ages_copy(sirs_ages *ages, const sirs_ages *from);

/* Writes the ages after the step to `next`, and adds the doses given.  False if
   memory runs out. */
bool sirs_ages_advance(const sirs_ages *now, const sirs_age_rules *rules,
                       const sirs_step *step, sirs_ages *next, double *doses);

/* Doses the pulses that are due; as dosing begins, everyone who is overdue.
   Returns the doses given. */
double sirs_ages_dose_due(sirs_ages *ages, const sirs_age_rules *rules,
                          bool is_beginning);

/* As dosing ends, those at the mean protection begin to wane. */
void sirs_ages_stop_dosing(sirs_ages *ages, const sirs_age_rules *rules);

/* The longest step that passes no pulse's booster and doses nobody twice. */
double sirs_ages_max_step(const sirs_ages *ages, const sirs_age_rules *rules);

/* Moves all of `other` into `ages`, which has had no boosters.  `spare` is
   scratch.  False if memory runs out. */
bool sirs_ages_merge(sirs_ages *ages, sirs_ages *other, sirs_ages *spare,
                     const sirs_age_rules *rules);

sirs_census sirs_ages_census(const sirs_ages *ages,
                             const sirs_age_rules *rules);
void sirs_ages_scale(sirs_ages *ages, double factor);

#endif
