/* Counts and dates, given where the model wants rates per head and years. */
#ifndef SIRS_MEX_CHECK_AMOUNTS_H
#define SIRS_MEX_CHECK_AMOUNTS_H

#include "mex/parse/call.h"

/* Warns with sirs:units of each named option that looks so. */
void sirs_check_amounts(const sirs_call *call, bool is_search);

/* Whether mu is too high to be a rate per head, whether named or not. */
bool sirs_mu_is_a_count(const sirs_call *call);

#endif
