/* The classical Runge-Kutta method takes log(prevalence) from one Gauss point
   to the next.  In a single group with no imports its slope does not depend on
   it, and this is Simpson's rule. */
#include "core/simulate/cohorts/outbreak.h"

#include "core/numeric/ode.h"

const double sirs_outbreak_node[SIRS_OUTBREAK_POINTS] = {
    0.1127016653792583, 0.5, 0.8872983346207417};
const double sirs_outbreak_weight[SIRS_OUTBREAK_POINTS] = {5. / 18, 8. / 18,
                                                           5. / 18};

/* A group's prevalence relaxes at the rate of the renewal that comes from
   outside it.  A substep times that rate is at most this, for an error near
   1e-6 of what is left to relax. */
static const double most_relaxation = 0.15;

/* A step that needs more is too long, and is made to fail. */
enum { MAX_SUBSTEPS = 5000 };

typedef struct {
  const sirs_state *state;
  sirs_susceptibility_at susceptibility;
  const void *context;
  double after, growth[SIRS_MAX_GROUPS], slope[SIRS_MAX_GROUPS];
  /* At the last evaluation. */
  double when, beta, susceptible[SIRS_MAX_GROUPS];
  sirs_transmission transmission[SIRS_MAX_GROUPS];
} integration;

static void find_slope(void *context, double after, double *growth,
                       double *slope) {
  integration *in = context;
  const sirs_state *state = in->state;
  const size_t n = state->n_groups;
  if (after != in->when) {
    in->when = after;
    in->beta = sirs_beta_at(state, after);
    in->susceptibility(in->context, after, in->susceptible);
  }
  /* Within a substep only `per_case` is needed, which may be just beta. */
  if (growth != in->growth && n == 1 && state->model->imports == 0)
    in->transmission[0].per_case = in->beta;
  else
    sirs_transmission_at(state, in->beta, growth, in->transmission);
  for (size_t g = 0; g < n; g++)
    slope[g] = sirs_growth_rate(state, in->transmission[g].per_case *
                                           in->susceptible[g]);
}

static double relaxation_rate(const integration *in) {
  double fastest = 0;
  for (size_t g = 0; g < in->state->n_groups; g++)
    fastest = fmax(fastest, fabs(sirs_renewal(in->state, in->slope[g])) *
                                sirs_from_outside(&in->transmission[g]));
  return fastest;
}

static void integrate_until(integration *in, double after) {
  double scratch[2 * SIRS_MAX_GROUPS];
  for (size_t n = 0; n < MAX_SUBSTEPS; n++) {
    const double left = after - in->after;
    const double longest = most_relaxation / relaxation_rate(in),
                 h = fmin(left, longest);
    sirs_classical_step(find_slope, in, in->state->n_groups, in->after, h,
                        in->growth, in->slope, scratch);
    in->after += h;
    if (!(longest < left))
      return;
  }
  in->growth[0] = NAN;
}

void sirs_outbreak_follow(const sirs_state *state, double h,
                          sirs_susceptibility_at susceptibility,
                          const void *context, sirs_outbreak *outbreak) {
  /* Clearing the rest, which has room for 100 groups, would slow each step. */
  integration in;
  in.state = state;
  in.susceptibility = susceptibility;
  in.context = context;
  in.after = in.beta = 0;
  in.when = NAN;
  for (size_t g = 0; g < state->n_groups; g++) {
    in.growth[g] = in.susceptible[g] = 0;
    in.transmission[g] = (sirs_transmission){0};
    outbreak[g] = (sirs_outbreak){0};
  }
  find_slope(&in, 0, in.growth, in.slope);

  double renewal_at[SIRS_OUTBREAK_POINTS][SIRS_MAX_GROUPS];
  for (size_t point = 0; point < SIRS_OUTBREAK_POINTS; point++) {
    integrate_until(&in, h * sirs_outbreak_node[point]);
    const double years = h * sirs_outbreak_weight[point],
                 offset = sirs_outbreak_node[point] - 0.5;
    for (size_t g = 0; g < state->n_groups; g++) {
      const sirs_transmission *now = &in.transmission[g];
      sirs_outbreak *o = &outbreak[g];
      o->infectious_years.mean += years * now->prevalence;
      o->infectious_years.tilt += years * now->prevalence * offset;
      o->at[point] = (sirs_transmission){.force = years * now->force,
                                         .per_case = years * now->per_case};
      renewal_at[point][g] =
          in.growth[g] + sirs_state_removal(state) * in.after;
    }
  }
  integrate_until(&in, h);
  for (size_t g = 0; g < state->n_groups; g++) {
    sirs_outbreak *o = &outbreak[g];
    o->growth = in.growth[g];
    o->renewal = o->growth + sirs_state_removal(state) * h;
    for (size_t point = 0; point < SIRS_OUTBREAK_POINTS; point++)
      o->at[point].per_case *= exp(renewal_at[point][g] - o->renewal);
  }
}
