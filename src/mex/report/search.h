/* A finished search, as Octave's value and warnings. */
#ifndef SIRS_MEX_REPORT_SEARCH_H
#define SIRS_MEX_REPORT_SEARCH_H

#include "mex/host/arrays.h"
#include "mex/scenario/search.h"

mxArray *sirs_best_struct(const sirs_search *search,
                          const sirs_search_setup *setup, mxArray *averted);

/* Where the dates make no difference, or noise hides which are best. */
void sirs_warn_of_search(const char *caller, const sirs_search *search);

#endif
