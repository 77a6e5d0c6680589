/* Equilibria of the ladder equations: El Khalifi and Britton (2024), section 4
   and appendix A.3. */
#include "core/spell.h"

sirs_spell sirs_spell_ladder(const sirs_ladder *ladder, const sirs_plan *plan,
                             size_t l, size_t first, sirs_hazard hazard,
                             double weight, double *years) {
  sirs_spell spell = {0};
  double reached = 1;
  /* Subnormal chances would add nothing, slowly. */
  for (size_t j = first; j <= ladder->k && reached > 1e-290; j++) {
    const double eta = sirs_plan_eta(plan, l, j);
    if (isinf(eta)) {
      spell.dosed += reached;
      break;
    }
    const double f = sirs_ladder_susceptibility(ladder, l, j);
    const double susceptibility = sirs_leaky(hazard.start, f);
    const double leaving = hazard.mu + eta + hazard.force * susceptibility;
    double spent = 0;
    if (j < ladder->k) {
      const double stay = sirs_ladder_stay(ladder, l, j);
      reached *= 1 / (1 + stay * leaving);
      spent = reached * stay;
    } else {
      spent = reached / leaving;
    }
    spell.susceptible += spent * susceptibility;
    spell.protected += spent * hazard.start * (1 - f);
    spell.dosed += spent * eta;
    if (years != NULL)
      years[j] += weight * spent;
  }
  return spell;
}

sirs_totals sirs_ladder_at_rest(const sirs_ladder *ladder,
                                const sirs_plan *plan, size_t l, double mu,
                                double *occupancy) {
  const size_t k = ladder->k;
  const double rate_in_s = sirs_plan_eta(plan, l, k);
  /* If s is not dosed everyone ends there; at mu = 0, as the limit of mu > 0.
   */
  const double never_dosed = rate_in_s > 0 ? mu / (mu + rate_in_s) : 1;
  for (size_t j = 0; occupancy != NULL && j <= k; j++)
    occupancy[j] = j == k ? never_dosed : 0;
  if (rate_in_s == 0)
    return (sirs_totals){.deficit = 1};

  const sirs_hazard hazard = {.mu = mu, .start = 1};
  const sirs_spell spell =
      sirs_spell_ladder(ladder, plan, l, 0, hazard, 0, NULL);
  const double supply =
      1 / ((1 + mu / rate_in_s) * (spell.susceptible + spell.protected));
  if (occupancy != NULL)
    sirs_spell_ladder(ladder, plan, l, 0, hazard, supply, occupancy);
  return (sirs_totals){supply, supply * spell.protected,
                       never_dosed + supply * spell.susceptible};
}
