/* For functions that parse their options in Octave: who takes an option that
   they do not.  The result is "" if nobody does. */
#include "mex/commands/commands.h"
#include "mex/parse/functions.h"

void sirs_command_option_owners(sirs_call *call) {
  char name[SIRS_WORD_SIZE];
  const char *owners =
      call->n_inputs == 1 && sirs_read_word(call->inputs[0], name)
          ? sirs_functions_taking(name)
          : NULL;
  call->outputs[0] = mxCreateString(owners != NULL ? owners : "");
}
