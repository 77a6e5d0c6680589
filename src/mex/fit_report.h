/* A finished fit, as Octave's values and warnings. */
#ifndef SIRS_MEX_FIT_REPORT_H
#define SIRS_MEX_FIT_REPORT_H

#include "mex/fit_series.h"

/* The option that each parameter of the fit is. */
extern const sirs_option_id sirs_fit_options[SIRS_FIT_N];

/* Warns of the parameters that the data do not pin down, if there are any. */
void sirs_fit_warn(const sirs_call *call, const sirs_fit_problem *problem,
                   const sirs_fit *fit);

/* The call's model as sirs_model returns it, with these values unless NULL. */
mxArray *sirs_fit_model(const sirs_call *call,
                        mxArray *const values[SIRS_FIT_N]);

/* The output `fit`, all but its draws.  `fitted` has a number a kept row. */
mxArray *sirs_fit_struct(const sirs_call *call, const sirs_series *series,
                         const sirs_fit_problem *problem, const sirs_fit *fit,
                         const double *fitted);

#endif
