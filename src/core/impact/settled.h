/* The population before a change: in the long run of its current programme, or
   of no doses.  If its years differ, a change can start in any of them. */
#ifndef SIRS_CORE_IMPACT_SETTLED_H
#define SIRS_CORE_IMPACT_SETTLED_H

#include "core/impact/long_run.h"

/* Starts zeroed, can be found again, and ends in sirs_settled_free.  Threads
 * may share it. */
typedef struct {
  sirs_outcome long_run;
  sirs_remains remains; /* any simulation stands at the first start */
  double start;
  size_t n_starts; /* that differ, or 0 if they never repeat */
  double spacing;  /* the years from one to the next */
} sirs_settled;

/* For runs like `sequel` to go on from: at its first time, with its accuracy,
   and under a forcing as high as this.  Boosters need a representation of their
   own, which it has only if the sequel awaits them. */
sirs_status sirs_settled_find(sirs_settled *settled,
                              const sirs_experiment *sequel, double peak_factor,
                              sirs_run_options options);
void sirs_settled_free(sirs_settled *settled);

/* Gives a model the severity that the settled population has. */
void sirs_settled_lend_severity(const sirs_settled *settled, sirs_model *model);

/* A walk through the starts.  It begins as {settled}, and its walker is then
 * the caller's to free. */
typedef struct {
  const sirs_settled *settled;
  sirs_simulation *walker; /* NULL at the first */
} sirs_starts;

sirs_status sirs_starts_next(sirs_starts *starts);

/* Makes an experiment a change of programme that begins in the population as it
 * is at this start. */
void sirs_starts_place(const sirs_starts *starts, sirs_experiment *experiment);

/* Makes the start before the heaviest year the first, if the years come in a
 * cycle. */
sirs_status sirs_settled_seek_heaviest(sirs_settled *settled);

#endif
