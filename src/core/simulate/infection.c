#include "core/simulate/infection.h"

/* Above this prevalence, what underflows in another group is negligible. */
static const double safe_prevalence = 1e-250;

double sirs_beta_at(const sirs_state *state, double after) {
  const double t = state->t + after;
  return sirs_model_beta(state->model) * sirs_forcing_at(&state->forcing, t) *
         sirs_model_season(state->model, state->time_of_year + t);
}

/* Contacts with the other groups' infectious, for each of group g's own.  A
   group that has none at all is out of the disease's reach. */
static double contacts_by_logs(const sirs_state *state, size_t g,
                               const double *growth) {
  const sirs_groups *groups = &state->model->groups;
  const double own = state->log_prevalence[g] + growth[g];
  double sum = 0;
  for (size_t h = 0; h < groups->n && isfinite(own); h++) {
    const double contacts = groups->contacts[h * groups->n + g];
    if (h != g && contacts > 0)
      sum += contacts * exp(state->log_prevalence[h] + growth[h] - own);
  }
  return sum;
}

void sirs_transmission_at(const sirs_state *state, double beta,
                          const double *growth,
                          sirs_transmission *transmission) {
  const sirs_groups *groups = &state->model->groups;
  const double imports = state->model->imports;
  double prevalence[SIRS_MAX_GROUPS], contact[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < groups->n; g++)
    prevalence[g] = exp(state->log_prevalence[g] + growth[g]);
  sirs_groups_mix(groups, prevalence, contact);
  for (size_t g = 0; g < groups->n; g++) {
    const double force = beta * contact[g] + imports,
                 within = beta * groups->contacts[g * groups->n + g];
    const double per_case =
        prevalence[g] > safe_prevalence && isfinite(force)
            ? force / prevalence[g]
            : within + beta * contacts_by_logs(state, g, growth) +
                  (imports > 0 ? imports / prevalence[g] : 0);
    transmission[g] =
        (sirs_transmission){prevalence[g], force, per_case, within};
  }
}

double sirs_plain_force(const sirs_state *state, size_t group) {
  static const double no_growth[SIRS_MAX_GROUPS];
  sirs_transmission transmission[SIRS_MAX_GROUPS];
  sirs_transmission_at(state, sirs_model_beta(state->model), no_growth,
                       transmission);
  return transmission[group].force;
}

void sirs_infection_flows(const sirs_state *state,
                          const sirs_transmission *transmission,
                          const sirs_dose_factor *factor,
                          const double *infectious_share, sirs_flows *flows) {
  const double gamma = state->model->gamma;
  for (size_t s = 0; s < state->n_strata; s++) {
    const sirs_transmission *own = &transmission[state->strata[s].group];
    flows[s] = (sirs_flows){own->force * factor[s].infection,
                            gamma * own->prevalence * infectious_share[s]};
  }
}

void sirs_infection_slope(const sirs_state *state,
                          const sirs_transmission *transmission,
                          const sirs_dose_factor *factor,
                          const sirs_infection *now,
                          const sirs_infection *slope) {
  sirs_incidence total[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < state->n_groups; g++)
    total[g] = (sirs_incidence){0, 0, 0};
  /* Neighbours in one group are summed first, which keeps the sum in registers.
   */
  for (size_t s = 0; s < state->n_strata;) {
    const size_t g = state->strata[s].group;
    sirs_incidence sum = total[g];
    for (; s < state->n_strata && state->strata[s].group == g; s++) {
      const sirs_incidence own = sirs_incidence_among(
          &transmission[g], factor[s], now->susceptible[s]);
      sum.renewal += slope->infectious_share[s] = own.renewal;
      sum.infections += own.infections;
      sum.burden += own.burden;
    }
    total[g] = sum;
  }
  for (size_t s = 0; s < state->n_strata; s++)
    slope->infectious_share[s] -=
        now->infectious_share[s] * total[state->strata[s].group].renewal;
  for (size_t g = 0; g < state->n_groups; g++) {
    slope->growth[g] = sirs_growth_rate(state, total[g].renewal);
    slope->tally[g * SIRS_N_TALLIES + SIRS_INFECTIONS] = total[g].infections;
    slope->tally[g * SIRS_N_TALLIES + SIRS_BURDEN] = total[g].burden;
  }
}

/* The shares relax at the rate of renewal, and log(prevalence) at the part of
   it that comes from outside. */
double sirs_infection_stiffness(const sirs_state *state,
                                const sirs_transmission *transmission,
                                const sirs_infection *slope) {
  double fastest = 0;
  for (size_t g = 0; g < state->n_groups; g++) {
    const double rate = sirs_renewal(state, slope->growth[g]) *
                        (state->n_strata > state->n_groups
                             ? 1
                             : sirs_from_outside(&transmission[g]));
    fastest = rate <= fastest ? fastest : rate;
  }
  return fastest;
}

void sirs_infection_advance(const sirs_state *state, double h,
                            const sirs_infection *slope,
                            const sirs_infection *now) {
  for (size_t s = 0; s < state->n_strata; s++) {
    const double renewal =
        sirs_renewal(state, slope->growth[state->strata[s].group]);
    now->infectious_share[s] +=
        h * slope->infectious_share[s] / (1 + h * renewal);
  }
  for (size_t g = 0; g < state->n_groups; g++)
    now->growth[g] += h * slope->growth[g];
  for (size_t n = 0; n < state->n_groups * SIRS_N_TALLIES; n++)
    now->tally[n] += h * slope->tally[n];
}
