/* Immunity that would outlast a childhood, in a model where nobody ages. */
#ifndef SIRS_MEX_CHECK_AGEING_H
#define SIRS_MEX_CHECK_AGEING_H

#include "mex/check/purpose.h"
#include "mex/parse/call.h"

/* Warns at most once, with sirs:no-ageing, in a call that names one of the
   options concerned. */
void sirs_check_ageing(const sirs_call *call, const sirs_groups *groups,
                       sirs_purpose purpose);

/* The same for the model that a fit returns, whose omega is always new. */
void sirs_check_fitted_ageing(const sirs_call *call, const sirs_groups *groups,
                              double omega);

#endif
