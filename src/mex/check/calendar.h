/* The options campaigns, every and rollout. */
#ifndef SIRS_MEX_CHECK_CALENDAR_H
#define SIRS_MEX_CHECK_CALENDAR_H

#include "mex/check/purpose.h"
#include "mex/parse/call.h"

/* Checks them, and returns their calendar, whose memory lasts until the call
   ends. A search finds its own dates. */
sirs_calendar sirs_check_calendar(const sirs_call *call, size_t n_groups,
                                  bool is_search);

sirs_programme sirs_check_current(const sirs_call *call, size_t n_groups);

/* A new plan changes only what it names, so this gives it the rest from
 * `current`. */
void sirs_default_to_current(sirs_call *call, sirs_purpose purpose);

/* Warns if a plan gives a new group dates or an uptake, and takes none of the
 * other from `current`. */
void sirs_check_reach(const sirs_call *call, const sirs_calendar *plan,
                      const sirs_programme *current, const sirs_groups *groups);

#endif
