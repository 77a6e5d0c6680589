/* Turns the core's status into an error that says what to do. */
#ifndef SIRS_MEX_REPORT_FAILURE_H
#define SIRS_MEX_REPORT_FAILURE_H

#include "core/model/model.h"
#include "mex/parse/call.h"

/* Returns only for SIRS_OK.  `where` is "", or names the cell of a sweep. */
void sirs_check_status(const char *caller, sirs_status status,
                       const sirs_model *model, const char *where);

void sirs_warn_of_lowering(const char *caller, const char *where);

/* Fails if `observed` needs a severity over 1.  Group g's is severity[g *
   stride]. This explains SIRS_TOO_MANY_OBSERVED, and so comes before the check
   of the status. */
void sirs_check_observed(const sirs_call *call, const sirs_model *model,
                         const double *severity, size_t stride,
                         const char *where);

#endif
