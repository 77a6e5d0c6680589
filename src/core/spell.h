/* Spells under a constant force of infection.  A spell starts at birth, at
   recovery or with a dose, and ends in death, infection or a dose.  Every
   equilibrium is a balance of these three kinds. */
#ifndef SIRS_CORE_SPELL_H
#define SIRS_CORE_SPELL_H

#include "core/ladder.h"
#include "core/plan.h"

typedef struct {
  double susceptible, protected; /* expected years, weighted by each */
  double dosed;                  /* the chance that it ends in a dose */
} sirs_spell;

typedef struct {
  double mu, force;
  double start; /* protection as the spell begins */
} sirs_hazard;

/* The continuous model, with a booster due after `interval` years. */
sirs_spell sirs_spell_clock(const sirs_curve *curve, double rate,
                            double interval, sirs_hazard hazard);

/* Minus the logarithm of the chance to reach this age without a booster. */
double sirs_spell_depth(const sirs_curve *curve, double rate,
                        sirs_hazard hazard, double age);

/* Class l, from level `first` of its ladder on.  If `years` is given, weight
   times the years spent on each level j <= k is added to years[j]. */
sirs_spell sirs_spell_ladder(const sirs_ladder *ladder, const sirs_plan *plan,
                             size_t l, size_t first, sirs_hazard hazard,
                             double weight, double *years);

/* The disease-free equilibrium of class l, per member.  If `occupancy` is
   given, it receives the shares on levels 0 to k. */
sirs_totals sirs_ladder_at_rest(const sirs_ladder *ladder,
                                const sirs_plan *plan, size_t l, double mu,
                                double *occupancy);

#endif
