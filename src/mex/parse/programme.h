/* A programme of campaigns, as a struct or as a cell of name/value pairs. */
#ifndef SIRS_MEX_PARSE_PROGRAMME_H
#define SIRS_MEX_PARSE_PROGRAMME_H

#include "mex/parse/value.h"

/* Sorts its values by field, with NULL for any that is absent or [].  `name` is
 * what errors call it. */
void sirs_read_programme(const char *caller, const char *name,
                         const mxArray *array,
                         const mxArray *field[N_PROGRAMME_FIELDS]);

#endif
