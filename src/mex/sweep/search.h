/* A search for campaigns, whose trials are shared out among threads. */
#ifndef SIRS_MEX_SWEEP_SEARCH_H
#define SIRS_MEX_SWEEP_SEARCH_H

#include "core/impact/search.h"
#include "mex/host/run.h"

/* Fill in the search but for how its trials are run, and the threads. */
typedef struct {
  sirs_search search;
  size_t n_threads;
  sirs_status status;
  atomic_size_t n_done; /* trials times scenarios */
  double n_expected;
} sirs_search_job;

sirs_task sirs_search_task(sirs_search_job *job);

#endif
