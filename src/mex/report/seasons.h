/* A fit to seasons, as Octave's values and errors. */
#ifndef SIRS_MEX_REPORT_SEASONS_H
#define SIRS_MEX_REPORT_SEASONS_H

#include "mex/check/request.h"
#include "mex/sweep/seasons.h"

/* Fails for infections that no R0 gives.  `reached` are the nearest that one
   does, and `where` is "", or names a draw. */
_Noreturn void sirs_refuse_infections(const sirs_call *call, double wanted,
                                      double reached, const char *where);

/* A peak date is given within half a year of the estimate's, which lies from 0
   to 1.  So neither its draws nor its interval break at New Year. */
double sirs_reported_value(const sirs_seasons_context *fit,
                           sirs_match_parameter j, double value);

/* All but the draws. */
mxArray *sirs_seasons_struct(const sirs_seasons_context *fit);

#endif
