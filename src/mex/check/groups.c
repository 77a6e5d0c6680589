#include "mex/check/groups.h"

#include "mex/check/contacts.h"
#include "mex/check/names.h"

static void check_sizes(const sirs_call *call) {
  const mxArray *population = call->value[OPTION_POPULATION].array;
  const mxArray *contacts = call->value[OPTION_CONTACTS].array;
  const size_t n = call->value[OPTION_POPULATION].count;
  if (population != NULL && n == 1 && contacts == NULL)
    return;
  if (population == NULL || contacts == NULL)
    SIRS_REFUSE(call,
                "population and contacts go together, but %s is missing%s",
                population == NULL ? "population, the size of each group,"
                                   : "contacts, a row and a column a group,",
                population == NULL ? "" : "; for even mixing, give one number");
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

const double *sirs_values_by_group(const sirs_call *call, sirs_option_id id,
                                   size_t n) {
  const sirs_value *given = &call->value[id];
  if (given->count != 1 && n == 1 && !sirs_call_has(call, OPTION_CONTACTS))
    SIRS_REFUSE(
        call,
        "without groups, %s must be one number, not %s; it does not sweep",
        sirs_options[id].name, sirs_size_text(given->array));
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
      sirs_warn(call->caller, "sirs:sweep-or-groups",
                "%s has %zu values, as many as there are groups, but they are "
                "%zu scenarios, in each of which all groups share one value; "
                "%s",
                sirs_options[id].name, n, n,
                id == OPTION_EFFICACY || id == OPTION_SEVERE_EFFICACY
                    ? "for a weaker dose in some groups, give the highest "
                      "efficacy, and each group's share of it as \"response\""
                    : "only uptake, response, severity, observed, campaigns "
                      "and contacts can differ "
                      "by group, so give one value, such as the mean");
  }
}

/* What multiplies the model's `observed`, which sweeps if there are no groups.
 */
static const double *observed_per_member(const sirs_call *call, size_t n) {
  const sirs_value *observed = &call->value[OPTION_OBSERVED];
  if (observed->array == NULL)
    return NULL;
  const bool has_groups = sirs_call_has(call, OPTION_CONTACTS);
  if (has_groups && observed->count != n)
    SIRS_REFUSE(call,
                "observed must have the severe cases of each of the %zu "
                "groups, not %s; it does not sweep",
                n, sirs_describe(observed->array));
  const double *count = has_groups
                            ? sirs_values_by_group(call, OPTION_OBSERVED, n)
                            : sirs_one_group.share,
               *people = sirs_call_has(call, OPTION_POPULATION)
                             ? call->value[OPTION_POPULATION].data
                             : sirs_one_group.share;
  double *per_member = mxCalloc(n, sizeof *per_member);
  for (size_t g = 0; g < n; g++)
    per_member[g] = count[g] / people[g];
  return per_member;
}

size_t sirs_count_groups(const sirs_call *call) {
  if (!sirs_call_has(call, OPTION_POPULATION) &&
      !sirs_call_has(call, OPTION_CONTACTS))
    return 1;
  check_sizes(call);
  return call->value[OPTION_POPULATION].count;
}

sirs_groups sirs_check_groups(const sirs_call *call, size_t n) {
  sirs_groups groups = sirs_one_group;
  if (sirs_call_has(call, OPTION_CONTACTS)) {
    groups.n = n;
    groups.share = shares_of(&call->value[OPTION_POPULATION]);
    groups.contacts = scaled_contacts(call, n);
    groups.uptake = sirs_values_by_group(call, OPTION_UPTAKE, n);
    groups.severity = sirs_values_by_group(call, OPTION_SEVERITY, n);
    groups.response = sirs_values_by_group(call, OPTION_RESPONSE, n);
    sirs_check_contacts(call, &groups);
    check_sweeps(call, n);
  }
  groups.observed = observed_per_member(call, groups.n);
  sirs_check_names(call, groups.n);
  return groups;
}
