/* From options to scenarios: the rules that join several options. */
#ifndef SIRS_MEX_REQUEST_H
#define SIRS_MEX_REQUEST_H

#include "mex/extent.h"
#include "mex/sweep.h"

/* Checks the parsed call and fills in the sweep's model, policy, shape and
   operands.  beta becomes R0 in the call. */
sirs_extent sirs_request_sweep(sirs_call *call, sirs_sweep *sweep);

/* The same, for a function that takes one scenario. */
void sirs_request_scenario(sirs_call *call, sirs_model *model,
                           sirs_policy *policy);

/* Fails unless it is 1, to rounding. */
double sirs_sum_of_fractions(const sirs_call *call, sirs_option_id id);

void sirs_require_R0(const sirs_call *call);

/* For prevalence, where sudden waning must be its ladder: makes it so, or
   fails under uninformed vaccination. */
void sirs_require_dynamics(const sirs_call *call, sirs_model *model,
                           const sirs_policy *policy);

#endif
