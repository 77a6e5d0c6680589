/* What a policy averts, and the two runs behind that. */
#ifndef SIRS_MEX_SWEEP_IMPACT_H
#define SIRS_MEX_SWEEP_IMPACT_H

#include "core/impact/impact.h"
#include "mex/sweep/inquiry.h"

typedef enum { SIRS_DOSED_RUN, SIRS_BASELINE_RUN, SIRS_N_RUNS } sirs_run_id;

/* The tables of one run.  The tallies' are in their order. */
typedef enum {
  SIRS_RUN_MEANS,
  SIRS_RUN_OF_GROUPS = SIRS_RUN_MEANS + SIRS_N_TALLIES, /* a column a group */
  SIRS_RUN_HIGHEST = SIRS_RUN_OF_GROUPS + SIRS_N_TALLIES,
  SIRS_RUN_LOWEST,
  SIRS_RUN_PERIOD,
  SIRS_RUN_YEARS,  /* from and to */
  SIRS_RUN_WEEKLY, /* the share of the burden in each, a column a week */
  SIRS_N_RUN_TABLES
} sirs_run_table;

enum {
  SIRS_DOSES_PER_AVERTED = SIRS_ANSWER + 1,
  SIRS_SEVERITIES,       /* a column a group */
  SIRS_AVERTED_BY_START, /* the least and the most */
  SIRS_FIRST_RUN_TABLE
};

static inline size_t sirs_table_of_run(sirs_run_id run, size_t table) {
  return SIRS_FIRST_RUN_TABLE + (size_t)run * SIRS_N_RUN_TABLES + table;
}

/* The first two come once for each run. */
typedef enum {
  SIRS_NEVER_REPEATS,
  SIRS_HAS_DEEP_TROUGH = SIRS_NEVER_REPEATS + SIRS_N_RUNS,
  SIRS_LOWERS_PROTECTION = SIRS_HAS_DEEP_TROUGH + SIRS_N_RUNS,
  SIRS_HAS_SEVERAL_LONG_RUNS,
  SIRS_IS_UNRESOLVED
} sirs_impact_note;

/* The sweep's context. */
typedef struct {
  sirs_horizon horizon;
  bool wants_traces; /* only in a sweep of one cell */
  sirs_trace trace[SIRS_N_RUNS];
  bool is_unchanged; /* then the baseline's trace serves both */
} sirs_impact_context;

extern const sirs_inquiry sirs_ask_impact;

#endif
