/* From a call of sirs_fit_seasons to the seasons, and to what is to match them.
 */
#ifndef SIRS_MEX_SCENARIO_SEASONS_H
#define SIRS_MEX_SCENARIO_SEASONS_H

#include "core/seasons/match.h"
#include "mex/check/request.h"

/* The option of each parameter. */
extern const sirs_option_id sirs_match_options[SIRS_MATCH_N];

/* Parses the call, and unsets the values that are to be fitted.  Those that are
   left are held. */
void sirs_seasons_parse(sirs_call *call);

/* The whole seasons of the data, without those to skip.  Those with no cases
   come last, beyond `seasons->n`, and their number is returned.  Hold the
   seasons by a cleanup first. */
size_t sirs_build_seasons(const sirs_call *call, sirs_seasons *seasons);

/* For messages: "2 Jul 2020". */
const char *sirs_season_text(const sirs_seasons *seasons, size_t s);

/* Makes each option that sweeps its median, in a copy of the call. */
sirs_call sirs_call_of_medians(const sirs_call *call);

/* For a request of one scenario. */
sirs_match_goal sirs_build_goal(const sirs_request *request,
                                const sirs_seasons *seasons);

#endif
