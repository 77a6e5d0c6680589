/* The plans of a comparison, each of which overrides some of the call's
 * options. */
#ifndef SIRS_MEX_CHECK_PLANS_H
#define SIRS_MEX_CHECK_PLANS_H

#include "mex/check/request.h"

typedef struct {
  const char *name;
  sirs_call call;
  sirs_request request; /* of that call */
  const double *uptake; /* by group, or NULL if the plan names none */
} sirs_named_plan;

size_t sirs_count_plans(const sirs_call *call);

/* Fills in the n-th, which must not move afterwards. */
void sirs_check_plan(const sirs_request *request, size_t n,
                     sirs_named_plan *plan);

#endif
