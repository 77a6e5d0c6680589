/* Dates as Octave's values. */
#ifndef SIRS_MEX_REPORT_CALENDAR_H
#define SIRS_MEX_REPORT_CALENDAR_H

#include "core/model/calendar.h"
#include "mex/host/arrays.h"

/* A row of years, and a row of text in a cell. */
mxArray *sirs_dates_row(sirs_dates dates);
mxArray *sirs_dates_cell(sirs_dates dates, double every);

/* A cell with a row of years for each group. */
mxArray *sirs_dates_by_group(const sirs_calendar *calendar, size_t n_groups);

#endif
