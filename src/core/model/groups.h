/* Contact groups.  People belong to one for life. */
#ifndef SIRS_CORE_MODEL_GROUPS_H
#define SIRS_CORE_MODEL_GROUPS_H

#include "core/numeric/perron.h"

enum { SIRS_MAX_GROUPS = SIRS_MAX_MATRIX };

typedef struct {
  size_t n;
  const double *share;    /* of the population; they sum to 1 */
  const double *contacts; /* n by n, column-major, with spectral radius 1 */
  const double *uptake, *severity, *response; /* these multiply the model's */
  /* So does this, which is per member.  It is NULL if nothing was observed. */
  const double *observed;
} sirs_groups;

/* One group: even mixing. */
extern const sirs_groups sirs_one_group;

/* The next-generation matrix over R0, at these susceptibilities by group. */
static inline sirs_nonnegative
sirs_groups_matrix(const sirs_groups *groups, const double *susceptibility) {
  return (sirs_nonnegative){groups->n, groups->contacts, susceptibility};
}

/* Whether every group has the first one's value. */
bool sirs_groups_agree(const sirs_groups *groups, const double *value);

/* The population's mean of a value by group. */
double sirs_groups_mean(const sirs_groups *groups, const double *value);

/* The sum of a row of the contacts. */
double sirs_groups_contacts(const sirs_groups *groups, size_t g);

/* The highest sum of a row of the contacts. */
double sirs_groups_most_contacts(const sirs_groups *groups);

/* The force of infection on group g, over beta, from the prevalence within each
   group. */
static inline double sirs_groups_contact(const sirs_groups *groups, size_t g,
                                         const double *prevalence) {
  double sum = 0;
  for (size_t h = 0; h < groups->n; h++)
    sum += groups->contacts[h * groups->n + g] * prevalence[h];
  return sum;
}

/* The same for all groups at once. */
void sirs_groups_mix(const sirs_groups *groups, const double *prevalence,
                     double *contact);

#endif
