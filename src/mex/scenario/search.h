/* A search for campaigns, as the core takes it. */
#ifndef SIRS_MEX_SCENARIO_SEARCH_H
#define SIRS_MEX_SCENARIO_SEARCH_H

#include "core/impact/search.h"
#include "mex/check/request.h"
#include "mex/scenario/scenarios.h"

typedef struct {
  sirs_scenarios scenarios;
  sirs_search search; /* over those that hold no NaN */
  const size_t *cell; /* of each of those */
} sirs_search_setup;

sirs_search_setup sirs_build_search(const sirs_request *request);

#endif
