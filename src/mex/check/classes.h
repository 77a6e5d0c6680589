/* The rules for the options that describe the classes. */
#ifndef SIRS_MEX_CHECK_CLASSES_H
#define SIRS_MEX_CHECK_CLASSES_H

#include "mex/parse/call.h"

/* Those of rates and fractions, if either is given. */
void sirs_check_listed_classes(const sirs_call *call);

/* That the law can reach every sigma. */
void sirs_check_sigma(const sirs_call *call);

/* The omega that the checked rates and fractions stand for. */
double sirs_omega_of_rates(const sirs_call *call);

/* Fails unless it is 1, to rounding. */
double sirs_sum_of_fractions(const sirs_call *call, sirs_option_id id);

#endif
