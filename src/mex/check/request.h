/* From a parsed call to a request: the rules that join several options. */
#ifndef SIRS_MEX_CHECK_REQUEST_H
#define SIRS_MEX_CHECK_REQUEST_H

#include "mex/check/extent.h"
#include "mex/check/purpose.h"

/* A function has some of these needs. */
typedef enum {
  NEEDS_NOTHING = 0,
  NEEDS_R0 = 1,
  NEEDS_ONE_SCENARIO = 2,
  NEEDS_LADDER = 4,
  NEEDS_NO_SHAPE = 8 /* a fit finds it */
} sirs_need;

typedef struct {
  const sirs_call *call;
  sirs_purpose purpose;
  sirs_extent extent; /* of all the options that sweep */
  sirs_groups groups;
  sirs_calendar calendar;
  sirs_programme current;
} sirs_request;

/* Fails, or warns, as the options deserve.  beta becomes R0 in the call. */
sirs_request sirs_check(sirs_call *call, sirs_purpose purpose, unsigned needs);

#endif
