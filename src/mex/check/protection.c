#include "mex/check/protection.h"

#include "mex/check/classes.h"

bool sirs_states_protection(const sirs_call *call, sirs_option_id protection) {
  for (sirs_protection_field field = 0; field < N_PROTECTION_FIELDS; field++)
    if (sirs_call_has(call, sirs_option_field(protection, field)))
      return true;
  return false;
}

static sirs_option_id waning_of(const sirs_call *call,
                                sirs_option_id protection) {
  const sirs_option_id own = sirs_option_field(protection, FIELD_WANING);
  return sirs_call_has(call, own) ? own : OPTION_WANING;
}

const sirs_curve *sirs_named_curve(const sirs_call *call,
                                   sirs_option_id protection) {
  return sirs_curves[call->value[waning_of(call, protection)].word];
}

static const char *curves_with_shape(void) {
  const char *list = "";
  for (const sirs_curve *const *curve = sirs_curves; *curve != NULL; curve++)
    if (sirs_curve_has_shape(*curve))
      list = sirs_text("%s%s\"%s\"", list, *list != '\0' ? " or " : "",
                       (*curve)->name);
  return list;
}

static void check_shape(const sirs_call *call, sirs_option_id protection,
                        bool may_lack) {
  const sirs_curve *curve = sirs_named_curve(call, protection);
  const sirs_option_id id = sirs_option_field(protection, FIELD_SHAPE);
  const sirs_option *option = &sirs_options[id];
  const sirs_value *shape = &call->value[id];
  if (curve == NULL || !sirs_curve_has_shape(curve)) {
    if (shape->array != NULL && !sirs_is_unset(shape->array))
      SIRS_REFUSE(call,
                  "%s waning has no shape; drop %s, or make the waning %s",
                  sirs_call_word(call, waning_of(call, protection)),
                  option->name, curves_with_shape());
    return;
  }
  if (shape->array == NULL && !may_lack)
    SIRS_REFUSE(call, "%s waning needs %s, from %g to %g; 1 is the exponential",
                curve->name, option->name, curve->least_shape,
                curve->most_shape);
  for (size_t n = 0; shape->array != NULL && n < shape->count; n++)
    if (shape->data[n] < curve->least_shape ||
        shape->data[n] > curve->most_shape)
      SIRS_REFUSE(call, "%s must be from %g to %g for %s waning, but %s",
                  option->name, curve->least_shape, curve->most_shape,
                  curve->name, sirs_value_text(option, shape, n));
}

/* The options that describe its classes, as a call of their own. */
static void read_classes(const sirs_call *call, sirs_option_id protection,
                         sirs_call *inner) {
  static const sirs_option_id ids[] = {OPTION_SIGMA, OPTION_P,
                                       OPTION_DISTRIBUTION, OPTION_RATES,
                                       OPTION_FRACTIONS};
  const mxArray *fields[N_OPTIONS] = {NULL};
  sirs_call_fields(call, protection, fields);
  *inner = (sirs_call){.caller = sirs_text("%s: in %s", call->caller,
                                           sirs_options[protection].name),
                       .defaults = call->defaults};
  for (size_t n = 0; n < sizeof ids / sizeof *ids; n++)
    sirs_call_set(inner, ids[n], fields[ids[n]]);
  sirs_check_listed_classes(inner);
}

/* a's numbers are b's times the factor, as far as typed digits can say. */
static bool agree(const sirs_call *a, const sirs_call *b, sirs_option_id id,
                  double factor) {
  const double rounding = 1e-9;
  const sirs_value *first = &a->value[id], *second = &b->value[id];
  for (size_t n = 0; first->count == second->count && n < first->count; n++)
    if (fabs(first->data[n] / (factor * second->data[n]) - 1) > rounding)
      return false;
  return first->count == second->count;
}

static bool is_homogeneous(const sirs_call *call) {
  const sirs_value *rates = &call->value[OPTION_RATES];
  return rates->array ? rates->least == rates->most
                      : !(call->value[OPTION_SIGMA].most > 0);
}

static bool have_same_classes(const sirs_call *a, const sirs_call *b) {
  if (sirs_call_has(a, OPTION_RATES) != sirs_call_has(b, OPTION_RATES))
    return false;
  if (sirs_call_has(a, OPTION_RATES))
    return agree(a, b, OPTION_RATES,
                 sirs_omega_of_rates(a) / sirs_omega_of_rates(b)) &&
           agree(a, b, OPTION_FRACTIONS, 1);
  const size_t law = a->value[OPTION_DISTRIBUTION].word;
  return law == b->value[OPTION_DISTRIBUTION].word &&
         agree(a, b, OPTION_SIGMA, 1) &&
         (law != SIRS_TWO_POINT || agree(a, b, OPTION_P, 1));
}

static void check_whole_model(sirs_call *call, sirs_option_id protection) {
  sirs_call inner;
  read_classes(call, protection, &inner);
  if (!is_homogeneous(&inner) && !have_same_classes(&inner, call))
    SIRS_REFUSE(
        call,
        "%s is a model whose classes differ from this model's, but a person "
        "wanes at one relative speed on every curve; give both the same "
        "classes, or %s none (\"sigma\", 0)",
        sirs_options[protection].name, sirs_options[protection].name);
  if (sirs_call_has(&inner, OPTION_RATES))
    sirs_call_set(call, sirs_option_field(protection, FIELD_OMEGA),
                  mxCreateDoubleScalar(sirs_omega_of_rates(&inner)));
}

void sirs_check_protections(sirs_call *call, bool may_lack_shape) {
  check_shape(call, SIRS_THE_DOSE, may_lack_shape);
  for (sirs_option_id id = 0; id < N_MODEL_FIELDS; id++)
    if (sirs_options[id].type == TYPE_PROTECTION && sirs_call_has(call, id)) {
      check_whole_model(call, id);
      /* Only the same curve can lend its shape. */
      check_shape(call, id,
                  sirs_named_curve(call, id) ==
                      sirs_named_curve(call, SIRS_THE_DOSE));
    }
}
