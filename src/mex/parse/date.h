/* Dates as text, such as "1 Oct" or "October 1", in a year of 365 days. */
#ifndef SIRS_MEX_PARSE_DATE_H
#define SIRS_MEX_PARSE_DATE_H

#include "mex/host/arrays.h"

/* Whether it is text, or a cell that holds any. */
bool sirs_has_text(const mxArray *array);

/* A text, or a cell of texts and numbers, as years from 1 January, in an array
   of the cell's size.  `name` is the option's, for errors. */
mxArray *sirs_dates_of_text(const char *caller, const char *name,
                            const mxArray *array);

/* The nearest day, as "1 Oct", or "1 Oct, year 2" if dates span more than a
 * year. */
const char *sirs_date_text(double date, double every);

/* The nearest day to a time from 0 on, in quotes, as it would be typed. */
const char *sirs_quoted_date(double t);

/* A time as a number to type.  It is rounded down, so that as a start or a stop
   it treats a campaign at t as t itself does. */
const char *sirs_years_text(double t);

/* A time as it is best typed: as a date if it is a whole day, to within
   `rounding`, and its year cannot be taken for a calendar year. */
const char *sirs_time_text(double t, double rounding);

/* If x looks like a datenum or a spreadsheet's number for a day, these say
   which day that is, and what to give instead.  Otherwise they return NULL.
   They are for a day of every year, for one time in a run, and for the first of
   a list of times.  `first_time` is the run's, and shows how it counts years.
 */
const char *sirs_yearly_date_advice(double x);
const char *sirs_time_advice(double x, double first_time);
const char *sirs_times_advice(double x, double first_time, const char *name);

/* If the year in the text for time t looks like a calendar year: what the text
   means, and what to give instead.  Otherwise NULL. */
const char *sirs_calendar_year_advice(double t, double first_time);

#endif
