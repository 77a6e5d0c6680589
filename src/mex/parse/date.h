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

/* If x looks like a datenum or a spreadsheet's number for a day: which day that
   is, and what to give instead.  Otherwise NULL. */
const char *sirs_day_number_advice(double x, bool takes_text);

#endif
