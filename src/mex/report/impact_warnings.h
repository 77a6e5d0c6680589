/* The failures and warnings of a sweep of impacts. */
#ifndef SIRS_MEX_REPORT_IMPACT_WARNINGS_H
#define SIRS_MEX_REPORT_IMPACT_WARNINGS_H

#include "mex/parse/call.h"
#include "mex/sweep/sweep.h"

/* Returns only if every cell was solved. */
void sirs_check_impact(const sirs_call *call, const sirs_sweep *sweep);

#endif
