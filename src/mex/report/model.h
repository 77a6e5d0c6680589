/* A model as the plain struct that users keep. */
#ifndef SIRS_MEX_REPORT_MODEL_H
#define SIRS_MEX_REPORT_MODEL_H

#include "mex/check/request.h"

/* The struct that sirs_model returns, for a call that has been checked. */
mxArray *sirs_model_struct(const sirs_request *request);

/* The same, with these values for n options, except where one is NULL. */
mxArray *sirs_model_with(const sirs_request *request, size_t n,
                         const sirs_option_id *ids, mxArray *const *values);

#endif
