/* What each public function does in C.  A command reads the call's inputs and
   sets as many outputs as were asked for, and always the first. */
#ifndef SIRS_MEX_COMMANDS_COMMANDS_H
#define SIRS_MEX_COMMANDS_COMMANDS_H

#include "mex/parse/call.h"

void sirs_command_model(sirs_call *call);
void sirs_command_critical_supply(sirs_call *call);
void sirs_command_reproduction_number(sirs_call *call);
void sirs_command_endemic_level(sirs_call *call);
void sirs_command_stability(sirs_call *call);
void sirs_command_immunity(sirs_call *call);
void sirs_command_ladder(sirs_call *call);
void sirs_command_dfe(sirs_call *call);
void sirs_command_simulate(sirs_call *call);
void sirs_command_impact(sirs_call *call);
void sirs_command_compare(sirs_call *call);
void sirs_command_best_campaigns(sirs_call *call);
void sirs_command_fit_waning(sirs_call *call);
void sirs_command_fit_seasons(sirs_call *call);
void sirs_command_option_owners(sirs_call *call);

#endif
