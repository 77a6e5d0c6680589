#include "mex/report/model.h"

#include "mex/check/names.h"
#include "mex/check/protection.h"
#include "mex/report/calendar.h"

static bool is_left_unset(const sirs_call *call, sirs_option_id id) {
  switch (id) {
  case OPTION_OMEGA:
  case OPTION_SIGMA:
  case OPTION_P:
  case OPTION_DISTRIBUTION:
    return sirs_call_has(call, OPTION_RATES);
  case OPTION_FRACTIONS:
    return !sirs_call_has(call, OPTION_RATES);
  case OPTION_SEVERITY:
    return sirs_call_has(call, OPTION_OBSERVED);
  case OPTION_CURRENT:
  case OPTION_OBSERVED:
  case OPTION_NAMES:
  case OPTION_R0:
  case OPTION_STRATEGY:
  case OPTION_RATES:
  case OPTION_SHAPE:
  case OPTION_POPULATION:
  case OPTION_CONTACTS:
    return !sirs_call_has(call, id);
  default:
    return sirs_options[id].type == TYPE_PROTECTION &&
           !sirs_states_protection(call, id);
  }
}

static mxArray *plain_value(const sirs_call *call, sirs_option_id id) {
  const sirs_value *value = &call->value[id];
  if (sirs_options[id].type == TYPE_WORD)
    return mxCreateString(sirs_call_word(call, id));
  if (value->count == 1)
    return mxCreateDoubleScalar(value->data[0]);
  return sirs_copy_numbers(value->array);
}

/* With just the fields that are set, so that the rest follow the dose's. */
static mxArray *protection_struct(const sirs_call *call, sirs_option_id id) {
  mxArray *protection = sirs_new_struct();
  for (sirs_protection_field field = 0; field < N_PROTECTION_FIELDS; field++)
    if (sirs_call_has(call, sirs_option_field(id, field)))
      sirs_add_field(protection,
                     sirs_options[sirs_option_field(SIRS_THE_DOSE, field)].name,
                     plain_value(call, sirs_option_field(id, field)));
  return protection;
}

/* In years: a row if all groups have the same, and otherwise a cell with a row
 * for each. */
static mxArray *campaigns_value(const sirs_calendar *calendar,
                                size_t n_groups) {
  bool are_shared = calendar->of_group->n > 0;
  for (size_t g = 1; g < n_groups; g++)
    are_shared = are_shared &&
                 sirs_dates_agree(calendar->of_group, &calendar->of_group[g]);
  return are_shared ? sirs_dates_row(*calendar->of_group)
                    : sirs_dates_by_group(calendar, n_groups);
}

static mxArray *current_struct(const sirs_request *request) {
  mxArray *current = sirs_new_struct();
  sirs_add_field(
      current, "campaigns",
      campaigns_value(&request->current.calendar, request->groups.n));
  for (sirs_programme_field field = FIELD_EVERY; field < N_PROGRAMME_FIELDS;
       field++)
    sirs_add_field(
        current, sirs_options[sirs_programme_option(SIRS_PLAN, field)].name,
        plain_value(request->call, sirs_programme_option(SIRS_CURRENT, field)));
  return current;
}

static mxArray *names_cell(const sirs_request *request) {
  mxArray *names = mxCreateCellMatrix(1, (mwSize)request->groups.n);
  for (size_t g = 0; g < request->groups.n; g++)
    mxSetCell(names, (mwIndex)g,
              mxCreateString(sirs_group_name(request->call, g)));
  return names;
}

static mxArray *field_value(const sirs_request *request, sirs_option_id id) {
  const sirs_call *call = request->call;
  if (is_left_unset(call, id))
    return sirs_new_matrix(0, 0);
  switch (sirs_options[id].type) {
  case TYPE_PROTECTION:
    return protection_struct(call, id);
  case TYPE_PROGRAMME:
    return current_struct(request);
  case TYPE_OWN_FORM:
    return names_cell(request);
  default:
    return plain_value(call, id);
  }
}

mxArray *sirs_model_struct(const sirs_request *request) {
  mxArray *model = sirs_new_struct();
  for (sirs_option_id id = 0; id < N_MODEL_FIELDS; id++)
    sirs_add_field(model, sirs_options[id].name, field_value(request, id));
  return model;
}

mxArray *sirs_model_with(const sirs_request *request, size_t n,
                         const sirs_option_id *ids, mxArray *const *values) {
  sirs_call changed = *request->call;
  for (size_t j = 0; j < n; j++)
    if (values[j] != NULL)
      sirs_call_set(&changed, ids[j], values[j]);
  sirs_request of_changed = *request;
  of_changed.call = &changed;
  return sirs_model_struct(&of_changed);
}
