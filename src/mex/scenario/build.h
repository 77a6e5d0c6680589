/* From a request to the core's scenarios, which point into its arrays. */
#ifndef SIRS_MEX_SCENARIO_BUILD_H
#define SIRS_MEX_SCENARIO_BUILD_H

#include "core/impact/impact.h"
#include "mex/check/request.h"
#include "mex/scenario/scenarios.h"

sirs_scenarios sirs_build_scenarios(const sirs_request *request);

/* For a function that NEEDS_ONE_SCENARIO. */
sirs_scenario sirs_build_scenario(const sirs_request *request);

sirs_horizon sirs_build_horizon(const sirs_call *call);

#endif
