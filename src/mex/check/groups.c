#include "mex/check/groups.h"

#include "mex/check/contacts.h"

static void check_sizes(const sirs_call *call) {
  const mxArray *population = call->value[OPTION_POPULATION].array;
  const mxArray *contacts = call->value[OPTION_CONTACTS].array;
  if (population == NULL || contacts == NULL)
    SIRS_REFUSE(call, "population and contacts go together, but %s is missing",
                population == NULL ? "population, the size of each group,"
                                   : "contacts, a row and a column a group,");
  const size_t n = call->value[OPTION_POPULATION].count;
  if (n == 0 || !sirs_is_vector(population))
    SIRS_REFUSE(
        call, "population must be a vector with the size of each group, not %s",
        sirs_describe(population));
  if (n > SIRS_MAX_GROUPS)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "population has %zu groups, and the limit is 100; pool some", n);
  if (mxGetNumberOfDimensions(contacts) > 2 || mxGetM(contacts) != n ||
      mxGetN(contacts) != n) {
    const char *advice = sirs_labels_advice(&call->value[OPTION_CONTACTS], n);
    SIRS_REFUSE(call,
                "contacts must be %zux%zu, with a row and a column for each "
                "group of population, not %s%s",
                n, n, sirs_size_text(contacts),
                advice != NULL ? sirs_text("; %s", advice) : "");
  }
}

static const double *shares_of(const sirs_value *population) {
  double *share = mxCalloc(population->count, sizeof *share), total = 0;
  for (size_t g = 0; g < population->count; g++)
    total += population->data[g];
  for (size_t g = 0; g < population->count; g++)
    share[g] = population->data[g] / total;
  return share;
}

static const double *scaled_contacts(const sirs_call *call, size_t n) {
  const sirs_value *given = &call->value[OPTION_CONTACTS];
  double *contacts = mxCalloc(n * n, sizeof *contacts);
  for (size_t i = 0; given->most > 0 && i < n * n; i++)
    contacts[i] = given->data[i] / given->most;
  const double radius =
      sirs_spectral_radius((sirs_nonnegative){n, contacts, NULL});
  if (!(radius >= SIRS_TINY))
    SIRS_REFUSE(
        call, "contacts allows no lasting transmission: %s",
        given->most > 0
            ? "no chain of contacts leads back to the group where it began"
            : "every entry is 0");
  for (size_t i = 0; i < n * n; i++)
    contacts[i] /= radius;
  return contacts;
}

static const double *values_by_group(const sirs_call *call, sirs_option_id id,
                                     size_t n) {
  const sirs_value *given = &call->value[id];
  if (given->count != 1 && (given->count != n || !sirs_is_vector(given->array)))
    SIRS_REFUSE(call,
                "with groups, %s must be one number or %zu, one for each, not "
                "%s; it does not sweep",
                sirs_options[id].name, n, sirs_size_text(given->array));
  double *value = mxCalloc(n, sizeof *value);
  for (size_t g = 0; g < n; g++) {
    value[g] = given->data[g % given->count];
    if (isnan(value[g]))
      SIRS_REFUSE(call, "%s must be %s, but %s", sirs_options[id].name,
                  sirs_options[id].accepted,
                  sirs_value_text(&sirs_options[id], given, g % given->count));
  }
  return value;
}

/* A fit's draws are columns in a model or a struct, and may be as many as the
   groups by chance.  Any other list is judged when it first meets the groups.
 */
static bool is_typed_list(const sirs_call *call, sirs_option_id id) {
  const mxArray *array = call->value[id].array;
  if (array == NULL || !sirs_is_vector(array))
    return false;
  if (mxGetM(array) > 1)
    return id < N_MODEL_FIELDS && call->is_named[id];
  return call->is_named[id] || call->is_named[OPTION_POPULATION];
}

static void check_sweeps(const sirs_call *call, size_t n) {
  static const sirs_option_id shared[] = {OPTION_EFFICACY,
                                          OPTION_OMEGA,
                                          OPTION_GAMMA,
                                          OPTION_MU,
                                          OPTION_INFECTION_EFFICACY,
                                          OPTION_INFECTION_OMEGA,
                                          OPTION_SEVERE_EFFICACY,
                                          OPTION_SEVERE_OMEGA};
  for (size_t i = 0; n > 1 && i < sizeof shared / sizeof *shared; i++) {
    const sirs_option_id id = shared[i];
    if (call->value[id].count == n && is_typed_list(call, id))
      sirs_warn(
          call->caller, "sirs:sweep-or-groups",
          "%s has %zu values, as many as there are groups, but they are "
          "%zu scenarios, in each of which all groups share one value; "
          "%s",
          sirs_options[id].name, n, n,
          id == OPTION_EFFICACY
              ? "to approximate a weaker dose in a group, give the highest "
                "efficacy and scale down that group's uptake, which "
                "then counts too few doses"
              : "only uptake, severity, campaigns and contacts can differ "
                "by group, so give one value, such as the mean");
  }
}

sirs_groups sirs_check_groups(const sirs_call *call) {
  if (!sirs_call_has(call, OPTION_POPULATION) &&
      !sirs_call_has(call, OPTION_CONTACTS))
    return sirs_one_group;
  check_sizes(call);
  const size_t n = call->value[OPTION_POPULATION].count;
  sirs_groups groups = {n, shares_of(&call->value[OPTION_POPULATION]),
                        scaled_contacts(call, n), NULL, NULL};
  groups.uptake = values_by_group(call, OPTION_UPTAKE, n);
  groups.severity = values_by_group(call, OPTION_SEVERITY, n);
  sirs_check_contacts(call, &groups);
  check_sweeps(call, n);
  return groups;
}
