/* One option's value, converted and checked against the table. */
#ifndef SIRS_MEX_PARSE_VALUE_H
#define SIRS_MEX_PARSE_VALUE_H

#include "mex/host/arrays.h"
#include "mex/host/errors.h"
#include "mex/parse/options.h"

typedef struct {
  const mxArray *array; /* NULL if unset.  Numbers are full and double */
  const double *data;   /* the default, if unset */
  size_t count;
  double least, most; /* NaN aside */
  size_t word;
  bool is_date_text; /* one time, which was typed as a date */
} sirs_value;

/* For messages: "sigma = 2", or "sigma(3) = 2" in an array. */
const char *sirs_value_text(const sirs_option *option, const sirs_value *value,
                            size_t index);

/* array may be NULL.  The option need not be one of the table's. */
sirs_value sirs_value_read(const char *caller, const sirs_option *option,
                           const mxArray *array);

#endif
