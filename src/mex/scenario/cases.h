/* The dated cases that sirs_fit_seasons takes first. */
#ifndef SIRS_MEX_SCENARIO_CASES_H
#define SIRS_MEX_SCENARIO_CASES_H

#include "core/seasons/series.h"
#include "mex/parse/call.h"

/* Fails unless they are a sound series.  It points into the call's arrays. */
sirs_case_series sirs_read_case_series(const sirs_call *call);

#endif
