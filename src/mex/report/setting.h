/* What a call has been checked to mean, from which Octave prints and draws. */
#ifndef SIRS_MEX_REPORT_SETTING_H
#define SIRS_MEX_REPORT_SETTING_H

#include "core/impact/impact.h"
#include "mex/check/request.h"

/* `every`, `rollout`, and by group the `campaigns` in years and their `dates`
 * as text.  Those two are [] if there are no campaigns. */
mxArray *sirs_calendar_struct(const sirs_calendar *calendar, size_t n_groups);

/* The same for the plan, with the `model`, the calendar of `current` or [],
 * `start` and `years`. */
mxArray *sirs_setting_struct(const sirs_request *request,
                             const sirs_calendar *plan, sirs_horizon horizon);

#endif
