/* Which options each public function takes. */
#ifndef SIRS_MEX_PARSE_FUNCTIONS_H
#define SIRS_MEX_PARSE_FUNCTIONS_H

/* The sets of options that a function parses. */
unsigned sirs_sets_of_function(const char *function);

/* The functions that take the option of this name, as "a, b and c", or NULL if
   none does. */
const char *sirs_functions_taking(const char *name);

#endif
