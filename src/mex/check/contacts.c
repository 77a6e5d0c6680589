/* The contacts of group g with group h, in total, are those of h with g.  So
   the reading of a matrix that comes nearest to this balance is probably its
   own. */
#include "mex/check/contacts.h"

/* A survey's matrix is nearly balanced, but some published ones are not, on any
   reading.  So another reading must be this many times nearer, and the matrix
   as given must miss by more than printed digits do. */
static const double nearer = 3, least_imbalance = 0.02;

typedef enum {
  ROW_A_PERSON, /* as the model reads it */
  COLUMN_A_PERSON,
  SYMMETRIC /* totals, or rates for a pair of people */
} reading;

/* All the contacts of group g with group h, at some scale. */
static double total_of(const sirs_groups *groups, reading read_as, size_t g,
                       size_t h) {
  const size_t n = groups->n;
  return (read_as == SYMMETRIC ? 1 : groups->share[g]) *
         groups->contacts[read_as == COLUMN_A_PERSON ? g * n + h : h * n + g];
}

/* As a share of all contacts between groups. */
static double imbalance(const sirs_groups *groups, reading read_as) {
  double difference = 0, total = 0;
  for (size_t g = 0; g < groups->n; g++)
    for (size_t h = 0; h < g; h++) {
      const double of_g = total_of(groups, read_as, g, h),
                   of_h = total_of(groups, read_as, h, g);
      difference += fabs(of_g - of_h);
      total += of_g + of_h;
    }
  return total > 0 ? difference / total : 0;
}

static const char *balance_advice(const sirs_groups *groups) {
  const double as_given = imbalance(groups, ROW_A_PERSON),
               transposed = imbalance(groups, COLUMN_A_PERSON),
               symmetric = imbalance(groups, SYMMETRIC);
  if (as_given <= fmax(least_imbalance, nearer * fmin(transposed, symmetric)))
    return NULL;
  if (transposed < symmetric)
    return sirs_text(
        "contacts looks transposed: with this population, the contacts between "
        "groups are %.0f%% out of balance, and those of its transpose %.0f%%; "
        "a row must hold the contacts of one member of its group, so give "
        "contacts'",
        100 * as_given, 100 * transposed);
  return sirs_text(
      "contacts is %ssymmetric although the groups differ in size, so the "
      "contacts between groups are %.0f%% out of balance; a row must hold the "
      "contacts of one member of its group, so for rates per head give "
      "contacts .* population(:)', and for total contacts give "
      "contacts ./ population(:)",
      symmetric > least_imbalance ? "nearly " : "", 100 * as_given);
}

static bool are_zeros(const double *values, size_t count, size_t stride) {
  for (size_t n = 0; n < count; n++)
    if (values[n * stride] != 0)
      return false;
  return count > 1;
}

static const char *lines_text(bool has_row, bool has_column) {
  return has_row && has_column ? "a row and a column"
         : has_row             ? "a row"
                               : "a column";
}

static const char *zeros_advice(const sirs_value *contacts) {
  const size_t rows = mxGetM(contacts->array),
               columns = mxGetN(contacts->array);
  if (contacts->count == 0 || contacts->most == 0)
    return NULL;
  const bool has_row = are_zeros(contacts->data, columns, rows),
             has_column = are_zeros(contacts->data, rows, 1);
  /* Without its labels it must be square.  So one line of zeros in a square
     matrix is a group that only infects, or only is infected. */
  if (!(has_row || has_column) || rows - has_row != columns - has_column)
    return NULL;
  return sirs_text("contacts starts with %s of zeros, which is what csvread "
                   "makes of labels; read the file with sirs_read_contacts",
                   lines_text(has_row, has_column));
}

const char *sirs_labels_advice(const sirs_value *contacts, size_t n_groups) {
  const size_t rows = mxGetM(contacts->array),
               columns = mxGetN(contacts->array);
  const bool has_row = rows > n_groups, has_column = columns > n_groups;
  const char *advice = zeros_advice(contacts);
  /* Labels such as ages are read as numbers, so only the size shows them. */
  if (advice != NULL || !(has_row || has_column) ||
      rows - has_row != n_groups || columns - has_column != n_groups)
    return advice;
  return sirs_text("it has %s too many, perhaps of labels such as ages; "
                   "read the file with sirs_read_contacts",
                   lines_text(has_row, has_column));
}

void sirs_check_contacts(const sirs_call *call, const sirs_groups *groups) {
  const char *advice =
      sirs_labels_advice(&call->value[OPTION_CONTACTS], groups->n);
  if (advice == NULL)
    advice = balance_advice(groups);
  if (advice != NULL)
    sirs_warn(call->caller, "sirs:contacts", "%s", advice);
}
