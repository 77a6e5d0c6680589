/* A finished fit, as Octave's values and warnings. */
#ifndef SIRS_MEX_REPORT_FIT_H
#define SIRS_MEX_REPORT_FIT_H

#include "mex/scenario/fit_problem.h"

/* Warns of an efficacy far above the data, and of the parameters that they do
   not pin down. */
void sirs_fit_warn(const sirs_call *call, const sirs_fit_problem *problem,
                   const sirs_fit *fit);

/* The output `fit`, all but its draws.  `fitted` has a number a kept row. */
mxArray *sirs_fit_struct(const sirs_call *call, const sirs_series *series,
                         const sirs_fit_problem *problem, const sirs_fit *fit,
                         const double *fitted);

#endif
