/* The grammar that all functions share: an optional R0 or model, then
   name/value pairs that override it. */
#ifndef SIRS_MEX_PARSE_CALL_H
#define SIRS_MEX_PARSE_CALL_H

#include "mex/parse/value.h"

typedef struct {
  const char *caller;
  size_t n_inputs, n_outputs;
  const mxArray **inputs;
  mxArray **outputs;
  sirs_value value[N_OPTIONS];
  bool is_named[N_OPTIONS]; /* by a pair, rather than by the model */
  sirs_scenario defaults;   /* where the values of unset options point */
} sirs_call;

/* Reads the inputs from `first` on, taking the caller's options. */
void sirs_parse(sirs_call *call, size_t first);

/* Gives an option this value, or its default for NULL. */
void sirs_call_set(sirs_call *call, sirs_option_id id, const mxArray *array);

/* Sorts the fields of a struct option, which may be a whole model, by option.
   `fields` starts as NULL throughout. */
void sirs_call_fields(const sirs_call *call, sirs_option_id id,
                      const mxArray *fields[N_OPTIONS]);

static inline bool sirs_call_has(const sirs_call *call, sirs_option_id id) {
  return call->value[id].array != NULL;
}

static inline bool sirs_call_has_boosters(const sirs_call *call) {
  return sirs_call_has(call, OPTION_SUPPLY) ||
         sirs_call_has(call, OPTION_INTERVAL) ||
         sirs_call_has(call, OPTION_ETA);
}

/* Whether an option is given, and broadcasts. */
static inline bool sirs_call_sweeps(const sirs_call *call, sirs_option_id id) {
  return sirs_options[id].type == TYPE_SWEPT && sirs_call_has(call, id) &&
         !((sirs_options[id].extras & ALSO_BY_GROUP) != 0 &&
           sirs_call_has(call, OPTION_CONTACTS));
}

/* The first number of an option, or its default. */
static inline double sirs_call_number(const sirs_call *call,
                                      sirs_option_id id) {
  return call->value[id].data[0];
}

/* The same, for an option that must be a whole number. */
size_t sirs_call_whole(const sirs_call *call, sirs_option_id id);

/* The word of an option, or its default. */
static inline const char *sirs_call_word(const sirs_call *call,
                                         sirs_option_id id) {
  return sirs_option_word(&sirs_options[id], call->value[id].word);
}

/* For messages: the first of an option's values that is x, as "omega(2) = 3".
 */
const char *sirs_call_text_of(const sirs_call *call, sirs_option_id id,
                              double x);

/* More values than this are a sweep or draws, whose tails prove nothing. */
enum { SIRS_MOST_TYPED = 20 };

/* Fails with sirs:invalid-input. */
#define SIRS_REFUSE(call, ...)                                                 \
  sirs_fail((call)->caller, SIRS_ID_INVALID, __VA_ARGS__)

#endif
