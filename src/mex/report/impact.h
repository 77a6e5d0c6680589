/* The runs of sirs_impact, as Octave's values and warnings. */
#ifndef SIRS_MEX_REPORT_IMPACT_H
#define SIRS_MEX_REPORT_IMPACT_H

#include "mex/report/sweep.h"
#include "mex/sweep/impact.h"

/* Starts zeroed but for its sweep's inquiry and scenarios and its horizon, and
   ends in sirs_impact_job_free. */
typedef struct {
  sirs_sweep sweep;
  sirs_impact_context context;
  mxArray *result[SIRS_N_RUNS]; /* NULL unless the details are wanted */
} sirs_impact_job;

typedef enum {
  SIRS_SHARES_ALONE,
  SIRS_WITH_DETAILS,
  SIRS_WITH_WEEKS /* in place of extremes and curves */
} sirs_impact_detail;

/* Before the sweep runs. */
void sirs_prepare_impact(const char *caller, sirs_impact_job *job,
                         sirs_impact_detail detail);

/* Fails if the results of so many plans, in each of the job's scenarios, would
 * be too large. */
void sirs_check_impact_size(const char *caller, const sirs_impact_job *job,
                            sirs_impact_detail detail, size_t n_plans);

/* After it: fails or warns, and returns the struct of details or NULL. */
mxArray *sirs_report_impact(const sirs_call *call, sirs_impact_job *job);

void sirs_impact_job_free(sirs_impact_job *job);

#endif
