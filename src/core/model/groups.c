#include "core/model/groups.h"

#include "core/numeric/vector.h"

#include <math.h>

static const double one = 1;
const sirs_groups sirs_one_group = {1, &one, &one, &one, &one, &one, NULL};

bool sirs_groups_agree(const sirs_groups *groups, const double *value) {
  for (size_t g = 1; g < groups->n; g++)
    if (value[g] != value[0])
      return false;
  return true;
}

double sirs_groups_mean(const sirs_groups *groups, const double *value) {
  if (sirs_groups_agree(groups, value))
    return value[0];
  double mean = 0;
  for (size_t g = 0; g < groups->n; g++)
    mean += groups->share[g] * value[g];
  return mean;
}

double sirs_groups_contacts(const sirs_groups *groups, size_t g) {
  double sum = 0;
  for (size_t h = 0; h < groups->n; h++)
    sum += groups->contacts[h * groups->n + g];
  return sum;
}

double sirs_groups_most_contacts(const sirs_groups *groups) {
  double most = 0;
  for (size_t g = 0; g < groups->n; g++)
    most = fmax(most, sirs_groups_contacts(groups, g));
  return most;
}

SIMD_INLINE void mix_in_lanes(const sirs_groups *groups,
                              const double *prevalence, double *contact) {
  const size_t n = groups->n;
  /* The last vector may repeat some groups of the one before it. */
  for (size_t next = 0; next < n; next += SIRS_LANES) {
    const size_t g = next + SIRS_LANES <= n ? next : n - SIRS_LANES;
    sirs_lanes sum = {0};
    for (size_t h = 0; h < n; h++)
      sum += prevalence[h] * SIMD_LOAD(groups->contacts + h * n + g);
    SIMD_STORE(contact + g, sum);
  }
}

SIMD_FUNCTION(mix_many, mix_in_lanes,
              (const sirs_groups *groups, const double *prevalence,
               double *contact),
              (groups, prevalence, contact))

void sirs_groups_mix(const sirs_groups *groups, const double *prevalence,
                     double *contact) {
  if (groups->n >= SIRS_LANES)
    mix_many(groups, prevalence, contact);
  else
    for (size_t g = 0; g < groups->n; g++)
      contact[g] = sirs_groups_contact(groups, g, prevalence);
}
