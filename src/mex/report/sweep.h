/* A sweep's tables as Octave's arrays, and its failure as an error. */
#ifndef SIRS_MEX_REPORT_SWEEP_H
#define SIRS_MEX_REPORT_SWEEP_H

#include "mex/check/request.h"
#include "mex/sweep/sweep.h"

/* These come before the sweep runs, and return the arrays that it fills. */
mxArray *sirs_new_answer(const sirs_request *request, sirs_sweep *sweep);
mxArray *sirs_new_like_answer(const sirs_request *request, sirs_sweep *sweep,
                              size_t table);
mxArray *sirs_new_table(sirs_sweep *sweep, size_t table, size_t n_columns);

/* Returns only if every cell was solved. */
void sirs_report_sweep(const char *caller, const sirs_sweep *sweep);

/* For messages: " (element 3 of the sweep)", or "" for a single scenario. */
const char *sirs_scenario_text(const sirs_scenarios *scenarios, size_t cell);

#endif
