/* How a call into the core ended.  The core reports and never aborts, provided
   that its caller has switched off GSL's error handler. */
#ifndef SIRS_CORE_NUMERIC_STATUS_H
#define SIRS_CORE_NUMERIC_STATUS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

typedef enum {
  SIRS_OK,
  SIRS_NO_MEMORY,
  SIRS_NO_CONVERGENCE,
  SIRS_NO_LADDER,      /* the uninformed ladder does not exist for this k */
  SIRS_ENDLESS_DOSING, /* a class with no immunity is dosed "at once" */
  SIRS_UNRESOLVED_LAW, /* the answer lies beyond the last quadrature class */
  SIRS_TOO_MUCH_WORK,  /* a simulation would outgrow its limits */
  SIRS_ROUGH_FORCING,  /* it is noise, on any scale that can be followed */
  SIRS_NO_LONG_RUN,    /* its means are still unknown when a run must end */
  SIRS_OUTGROWN, /* a forcing is higher than the run before it was resolved for
                  */
  SIRS_TOO_MANY_OBSERVED, /* no severity up to 1 gives so many cases */
  SIRS_CANCELLED
} sirs_status;

/* Raised by another thread to end a long call early.  May be NULL. */
typedef const atomic_bool *sirs_cancel_flag;

static inline bool sirs_is_cancelled(sirs_cancel_flag flag) {
  return flag != NULL && atomic_load_explicit(flag, memory_order_relaxed);
}

#endif
