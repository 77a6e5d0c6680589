/* A model as the plain struct that users keep. */
#ifndef SIRS_MEX_REPORT_MODEL_H
#define SIRS_MEX_REPORT_MODEL_H

#include "mex/check/request.h"

/* The struct that sirs_model returns, for a call that has been checked. */
mxArray *sirs_model_struct(const sirs_request *request);

#endif
