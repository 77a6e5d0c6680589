#include "mex/parse/call.h"

#include "mex/parse/functions.h"
#include "mex/parse/programme.h"
#include "mex/parse/suggest.h"

/* The other way to describe the classes, beside rates and fractions. */
static const sirs_option_id law_options[] = {OPTION_OMEGA, OPTION_SIGMA,
                                             OPTION_P, OPTION_DISTRIBUTION};

/* Where a name stands, for messages. */
typedef struct {
  const char *kind;   /* of name, such as "option" */
  const char *holder; /* the struct that has it as a field, or NULL */
} place;

/* A name such as "time" can be both a slip and an option elsewhere. */
_Noreturn static void refuse_unknown(const sirs_call *call, const char *name,
                                     unsigned sets, place at) {
  const char *owners = sirs_functions_taking(name);
  const sirs_option_id meant = sirs_option_named(name) == N_OPTIONS
                                   ? sirs_suggest_option(name, sets)
                                   : N_OPTIONS;
  const char *advice =
      meant != N_OPTIONS
          ? sirs_text("; the nearest is \"%s\"", sirs_options[meant].name)
      : owners == NULL ? sirs_text("; see \"help %s\"", call->caller)
                       : "";
  if (owners != NULL)
    sirs_fail(call->caller, SIRS_ID_UNKNOWN, "%s; it is an option of %s%s",
              at.holder != NULL
                  ? sirs_text("\"%s\" cannot be a field of %s", name, at.holder)
                  : sirs_text("there is no option \"%s\" here", name),
              owners, advice);
  sirs_fail(call->caller, SIRS_ID_UNKNOWN, "unknown %s \"%s\"%s", at.kind, name,
            advice);
}

static sirs_option_id look_up(const sirs_call *call, const char *name,
                              unsigned sets, place at) {
  const sirs_option_id id = sirs_option_named(name);
  if (id == N_OPTIONS || (sirs_options[id].set & sets) == 0)
    refuse_unknown(call, name, sets, at);
  return id;
}

static void read_model(const sirs_call *call, const mxArray *model, place at,
                       const mxArray *given[N_OPTIONS]) {
  if (mxGetNumberOfElements(model) != 1)
    SIRS_REFUSE(call,
                "the model must be one struct, not %s; to sweep, put "
                "arrays in its fields",
                sirs_describe(model));
  for (int field = 0; field < mxGetNumberOfFields(model); field++) {
    const char *name = mxGetFieldNameByNumber(model, field);
    const sirs_option_id id = look_up(call, name, TAKES_MODEL, at);
    const mxArray *array = mxGetFieldByNumber(model, 0, field);
    if (sirs_is_unset(array))
      continue;
    if (given[id] != NULL)
      SIRS_REFUSE(call,
                  "the model has both the fields \"%s\" and \"%s\"; keep one",
                  sirs_options[id].name, name);
    given[id] = array;
  }
}

static void read_pairs(sirs_call *call, size_t first, unsigned sets,
                       const mxArray *given[N_OPTIONS]) {
  for (size_t n = first; n < call->n_inputs; n += 2) {
    char name[SIRS_WORD_SIZE];
    if (!sirs_read_word(call->inputs[n], name))
      SIRS_REFUSE(call, "argument %zu must be the name of an option, not %s",
                  n + 1, sirs_describe(call->inputs[n]));
    if (n + 1 == call->n_inputs)
      SIRS_REFUSE(call, "\"%s\" has no value; options come in name/value pairs",
                  name);
    const sirs_option_id id =
        look_up(call, name, sets, (place){"option", NULL});
    const mxArray *array = call->inputs[n + 1];
    /* Where [] is not an empty sweep, it asks for the default. */
    const bool can_be_empty =
        (sirs_options[id].type == TYPE_SWEPT && id != OPTION_OBSERVED) ||
        id == OPTION_TIMES;
    given[id] = sirs_is_unset(array) && !can_be_empty ? NULL : array;
    call->is_named[id] = given[id] != NULL;
  }
}

/* Two options that say the same thing: a named one clears a stored one. */
static void keep_one(const sirs_call *call, sirs_option_id a, sirs_option_id b,
                     const mxArray *given[N_OPTIONS]) {
  if (given[a] == NULL || given[b] == NULL)
    return;
  if (call->is_named[a] == call->is_named[b])
    SIRS_REFUSE(call, "%s and %s cannot both be given; %s",
                sirs_options[a].name, sirs_options[b].name,
                call->is_named[a] ? "drop one" : "set one to [] in the model");
  given[call->is_named[a] ? b : a] = NULL;
}

void sirs_call_set(sirs_call *call, sirs_option_id id, const mxArray *array) {
  const sirs_option *option = &sirs_options[id];
  if (array == NULL && sirs_option_feeds(option)) {
    const double *x = sirs_scenario_number(&call->defaults, option->parameter);
    call->value[id] =
        (sirs_value){.data = x, .count = 1, .least = *x, .most = *x};
  } else {
    call->value[id] = sirs_value_read(call->caller, option, array);
  }
}

size_t sirs_call_whole(const sirs_call *call, sirs_option_id id) {
  const double x = sirs_call_number(call, id);
  if (x != floor(x))
    SIRS_REFUSE(call, "%s must be %s, but %s", sirs_options[id].name,
                sirs_options[id].accepted,
                sirs_value_text(&sirs_options[id], &call->value[id], 0));
  return (size_t)x;
}

const char *sirs_call_text_of(const sirs_call *call, sirs_option_id id,
                              double x) {
  size_t index = 0;
  while (index + 1 < call->value[id].count && call->value[id].data[index] != x)
    index++;
  return sirs_value_text(&sirs_options[id], &call->value[id], index);
}

void sirs_call_fields(const sirs_call *call, sirs_option_id id,
                      const mxArray *fields[N_OPTIONS]) {
  const char *name = sirs_options[id].name;
  read_model(call, call->value[id].array,
             (place){sirs_text("field of %s,", name), name}, fields);
}

/* Hands the struct's fields to their own rows, which come later. */
static void read_protection(sirs_call *call, sirs_option_id id,
                            const mxArray *given[N_OPTIONS]) {
  const mxArray *fields[N_OPTIONS] = {NULL};
  sirs_call_fields(call, id, fields);
  for (sirs_protection_field field = 0; field < N_PROTECTION_FIELDS; field++) {
    const sirs_option_id own = sirs_option_field(id, field);
    given[own] = fields[sirs_option_field(SIRS_THE_DOSE, field)];
    call->is_named[own] = call->is_named[id] && given[own] != NULL;
  }
}

/* Hands the programme's fields to their own rows. */
static void read_current(sirs_call *call, const mxArray *given[N_OPTIONS]) {
  const mxArray **field = given + OPTION_CURRENT_CAMPAIGNS;
  sirs_read_programme(call->caller, "current", given[OPTION_CURRENT], field);
  if (field[FIELD_CAMPAIGNS] == NULL || field[FIELD_UPTAKE] == NULL)
    SIRS_REFUSE(
        call,
        "current has no %s; give today's dates and the share who take them, as "
        "in "
        "{\"campaigns\", \"1 Oct\", \"uptake\", 0.6}, or [] for no doses",
        field[FIELD_CAMPAIGNS] == NULL ? "campaigns" : "uptake");
}

void sirs_parse(sirs_call *call, size_t first) {
  const mxArray *given[N_OPTIONS] = {NULL};
  if (first < call->n_inputs) {
    const mxArray *lead = call->inputs[first];
    char word[SIRS_WORD_SIZE];
    const bool is_name =
        sirs_read_word(lead, word) && ((call->n_inputs - first) % 2 == 0 ||
                                       sirs_option_named(word) != N_OPTIONS);
    if (mxIsStruct(lead))
      read_model(call, lead, (place){"model field", "the model"}, given);
    else if (!is_name)
      given[OPTION_R0] = lead;
    if (!is_name)
      first++;
  }
  read_pairs(call, first, sirs_sets_of_function(call->caller), given);

  keep_one(call, OPTION_R0, OPTION_BETA, given);
  if (given[OPTION_OBSERVED] != NULL && sirs_is_unset(given[OPTION_SEVERITY]))
    given[OPTION_SEVERITY] = NULL;
  keep_one(call, OPTION_OBSERVED, OPTION_SEVERITY, given);
  if (given[OPTION_CURRENT] != NULL)
    read_current(call, given);
  for (size_t n = 0; n < sizeof law_options / sizeof *law_options; n++) {
    keep_one(call, OPTION_RATES, law_options[n], given);
    keep_one(call, OPTION_FRACTIONS, law_options[n], given);
  }
  for (sirs_option_id a = OPTION_SUPPLY; a < OPTION_CAMPAIGNS; a++)
    for (sirs_option_id b = a + 1; b <= OPTION_CAMPAIGNS; b++)
      keep_one(call, a, b, given);
  if (call->is_named[OPTION_WANING] && !call->is_named[OPTION_SHAPE])
    given[OPTION_SHAPE] = NULL;

  call->defaults = (sirs_scenario){.model = sirs_default_model()};
  for (sirs_option_id id = 0; id < N_OPTIONS; id++) {
    sirs_call_set(call, id, given[id]);
    if (sirs_options[id].type == TYPE_PROTECTION && given[id] != NULL)
      read_protection(call, id, given);
  }
}
