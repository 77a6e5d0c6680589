/* sirs_model. */
#include "mex/report/model.h"
#include "mex/check/request.h"
#include "mex/commands/commands.h"

/* In a model, [] is an unset field rather than an empty sweep. */
static void unset_empty_fields(sirs_call *call) {
  for (sirs_option_id id = 0; id < N_OPTIONS; id++)
    if (sirs_is_unset(call->value[id].array))
      sirs_call_set(call, id, NULL);
}

void sirs_command_model(sirs_call *call) {
  sirs_parse(call, 0);
  unset_empty_fields(call);
  const sirs_request request = sirs_check(call, SIRS_FOR_MODEL, NEEDS_NOTHING);
  call->outputs[0] = sirs_model_struct(&request);
}
