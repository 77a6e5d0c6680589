/* One option's value, converted and checked against the table. */
#ifndef SIRS_MEX_VALUE_H
#define SIRS_MEX_VALUE_H

#include "mex/octave.h"
#include "mex/options.h"

typedef struct {
  const mxArray *array; /* NULL if unset.  Numbers are full and double */
  const double *data;   /* the default, if unset */
  size_t count;
  double least, most; /* NaN aside */
  size_t word;
} sirs_value;

enum { SIRS_WORD_SIZE = 40 };

/* False unless it is one row of text.  Long text is cut, and anything that is
   not printable ASCII becomes '?', so neither can match a word. */
bool sirs_read_word(const mxArray *array, char word[SIRS_WORD_SIZE]);

/* For messages: "a 2x3 cell". */
const char *sirs_describe(const mxArray *array);

/* For messages: "sigma = 2", or "sigma(3) = 2" in an array. */
const char *sirs_value_text(const sirs_option *option, const sirs_value *value,
                            size_t index);

/* array may be NULL.  The option need not be one of the table's. */
sirs_value sirs_value_read(const char *caller, const sirs_option *option,
                           const mxArray *array);

/* NULL or []. */
bool sirs_is_unset(const mxArray *array);
bool sirs_is_vector(const mxArray *array);

#endif
