/* The grammar that all functions share: an optional R0 or model, then
   name/value pairs that override it. */
#ifndef SIRS_MEX_CALL_H
#define SIRS_MEX_CALL_H

#include "mex/value.h"

typedef struct {
  const char *caller;
  size_t n_inputs, n_outputs;
  const mxArray **inputs;
  mxArray **outputs;
  sirs_value value[N_OPTIONS];
  bool is_named[N_OPTIONS]; /* by a pair, rather than by the model */
} sirs_call;

/* Reads the inputs from `first` on, taking the options of these sets. */
void sirs_call_parse(sirs_call *call, size_t first, unsigned sets);

static inline bool sirs_call_has(const sirs_call *call, sirs_option_id id) {
  return call->value[id].array != NULL;
}

/* The first number of an option, or its default. */
static inline double sirs_call_number(const sirs_call *call,
                                      sirs_option_id id) {
  return call->value[id].data[0];
}

/* Fails with sirs:invalid-input. */
#define SIRS_REFUSE(call, ...)                                                 \
  sirs_fail((call)->caller, SIRS_ID_INVALID, __VA_ARGS__)

#endif
