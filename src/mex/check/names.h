/* The names that a user gives to groups. */
#ifndef SIRS_MEX_CHECK_NAMES_H
#define SIRS_MEX_CHECK_NAMES_H

#include "mex/parse/call.h"

/* Returns a name, which must be one line of text.  `what` is what an error
 * calls it. */
const char *sirs_read_name(const sirs_call *call, const char *what,
                           const mxArray *array);

void sirs_check_names(const sirs_call *call, size_t n_groups);

/* After that check.  NULL if the groups have no names. */
const char *sirs_group_name(const sirs_call *call, size_t group);

/* For messages: its name in quotes, or "group 2". */
const char *sirs_group_text(const sirs_call *call, size_t group);

/* Refuses a name that comes twice.  `what` is a plural, such as "plans". */
void sirs_check_distinct(const sirs_call *call, const char *what,
                         const char *const *name, size_t n);

#endif
