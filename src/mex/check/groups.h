/* The options population and contacts, and those that then have a value a
 * group. */
#ifndef SIRS_MEX_CHECK_GROUPS_H
#define SIRS_MEX_CHECK_GROUPS_H

#include "mex/parse/call.h"

/* Checks them, and returns their groups, whose memory lasts until the call
 * ends. */
sirs_groups sirs_check_groups(const sirs_call *call, size_t n);

/* Comes first, and checks that population and contacts agree on it. */
size_t sirs_count_groups(const sirs_call *call);

/* An option with one value for all n groups, or one for each, as n values. */
const double *sirs_values_by_group(const sirs_call *call, sirs_option_id id,
                                   size_t n);

#endif
