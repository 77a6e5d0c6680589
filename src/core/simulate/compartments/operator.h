/* Given the flows that the infection causes, a stratum's compartments obey a
   linear system.  An operator states that system: for a ladder, for moments or
   for collocation.  doc/compartments.md derives them. */
#ifndef SIRS_CORE_SIMULATE_COMPARTMENTS_OPERATOR_H
#define SIRS_CORE_SIMULATE_COMPARTMENTS_OPERATOR_H

#include "core/simulate/engine.h"
#include "core/simulate/infection.h"

/* People who are added to keep an emptying compartment out of the subnormal
   numbers, where arithmetic is slow.  Fewer than SIRS_NOBODY count as none. */
#define SIRS_TRACE 1e-200
#define SIRS_NOBODY 1e-150

/* Stratum s has the compartments from first[s] to first[s + 1] - 1.  The last
   of them holds the fully susceptible. */
typedef struct {
  const sirs_state *state;
  size_t *first;
  double *table; /* what the operator has prepared */
} sirs_layout;

typedef struct {
  double people, susceptible;
} sirs_headcount;

/* y is all the strata's compartments for `slope`, and otherwise stratum s's. */
typedef struct {
  size_t (*count)(const sirs_state *state, size_t s);
  /* Allocates and fills the table, or returns NULL. */
  double *(*prepare)(const sirs_layout *layout);

  /* An implicit Euler step of h years, in place, for a stratum that has this
     share of the births.  It adds any doses given, and returns the new
     susceptibility. */
  double (*implicit_step)(const sirs_layout *layout, size_t s, sirs_flows flows,
                          double births, double h, double *y, double *doses);
  /* Mends any sign that a step got wrong within its tolerance, and counts. */
  sirs_headcount (*census)(const sirs_layout *layout, size_t s, double *y);
  /* How much an error in one compartment weighs beside one in log(prevalence).
     It acts only later, through the susceptibility. */
  double error_weight;

  /* For explicit steps; NULL if there are none.  `susceptible` gets the slope
     of each stratum's susceptibility. */
  void (*slope)(const sirs_layout *layout, const sirs_flows *flows,
                const double *y, double *slope, double *susceptible);
  /* A bound on the size of the system's eigenvalues. */
  double (*stiffness)(const sirs_layout *layout, size_t s, double force);
  double implicit_cost; /* in explicit steps, as measured */

  /* For an operator that doses or has levels; otherwise NULL. */
  void (*fill_disease_free)(const sirs_state *state, size_t s, double *y);
  void (*record_levels)(const sirs_state *state, const double *y,
                        sirs_compartment_row row);
} sirs_operator;

extern const sirs_operator sirs_ladder_operator, sirs_moment_operator,
    sirs_collocation_operator;

/* The stiffness that ageing causes in collocation, over the rate of waning. */
double sirs_collocation_stiffness(sirs_age_nodes nodes);

#endif
