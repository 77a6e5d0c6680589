/* The one MEX function: __sirs__ (name of the public function, its arguments).

   A call flows one way, through parse/, check/, scenario/, sweep/ and report/.
   Each may include those before it, and host/.  commands/ strings them
   together. */
#include "mex/commands/commands.h"

#include <gsl/gsl_errno.h>
#include <string.h>

typedef struct {
  const char *name;
  void (*run)(sirs_call *call);
  size_t max_outputs;
} command;

static const command commands[] = {
    {"sirs_critical_supply", sirs_command_critical_supply, 2},
    {"sirs_reproduction_number", sirs_command_reproduction_number, 2},
    {"sirs_endemic_level", sirs_command_endemic_level, 3},
    {"sirs_stability", sirs_command_stability, 2},
    {"sirs_model", sirs_command_model, 1},
    {"sirs_immunity", sirs_command_immunity, 4},
    {"sirs_ladder", sirs_command_ladder, 2},
    {"sirs_dfe", sirs_command_dfe, 1},
    {"sirs_simulate", sirs_command_simulate, 3},
    {"sirs_impact", sirs_command_impact, 3},
    {"sirs_compare", sirs_command_compare, 4},
    {"sirs_best_campaigns", sirs_command_best_campaigns, 3},
    {"sirs_fit_waning", sirs_command_fit_waning, 2},
    {"sirs_fit_seasons", sirs_command_fit_seasons, 2},
    /* These have their model checked here, under their own names. */
    {"sirs_figure", sirs_command_model, 1},
    {"sirs_table", sirs_command_model, 1},
    {"sirs_reproduce", sirs_command_model, 1},
    /* This one is no public function. */
    {"option_owners", sirs_command_option_owners, 1},
};

static const command *find_command(const mxArray *array) {
  char name[SIRS_WORD_SIZE];
  if (array != NULL && sirs_read_word(array, name))
    for (size_t n = 0; n < sizeof commands / sizeof *commands; n++)
      if (strcmp(name, commands[n].name) == 0)
        return &commands[n];
  sirs_fail("__sirs__", SIRS_ID_INVALID,
            "this function is internal; see \"pkg describe -verbose sirs\"");
}

static void restore_handler(gsl_error_handler_t **handler) {
  gsl_set_error_handler(*handler);
}

__attribute__((visibility("default"))) void
mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  const command *found = find_command(nrhs > 0 ? prhs[0] : NULL);
  sirs_call call = {.caller = found->name,
                    .n_inputs = (size_t)nrhs - 1,
                    .inputs = prhs + 1,
                    .n_outputs = (size_t)nlhs,
                    .outputs = plhs};
  if (call.n_outputs > found->max_outputs)
    SIRS_REFUSE(&call, "called with too many outputs");

  /* GSL's default handler would abort Octave. */
  SIRS_CLEANUP(restore_handler)
  gsl_error_handler_t *handler = gsl_set_error_handler_off();
  (void)handler;
  found->run(&call);
}
