/* What should not pass in silence in a fit to seasons. */
#ifndef SIRS_MEX_REPORT_SEASON_WARNINGS_H
#define SIRS_MEX_REPORT_SEASON_WARNINGS_H

#include "mex/parse/call.h"
#include "mex/sweep/seasons.h"

/* `n_empty` seasons with no cases follow those that were fitted.  Returns the
   texts of the warnings, as a column. */
mxArray *sirs_warn_of_seasons(const sirs_call *call,
                              const sirs_seasons_context *fit, size_t n_empty);

#endif
