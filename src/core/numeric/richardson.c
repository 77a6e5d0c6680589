#include "core/numeric/richardson.h"

#include <math.h>

/* With this many parts, each halving should quarter the error.  If it does not
   even halve it, the error has another cause, such as chaos. */
enum { ASYMPTOTIC_PARTS = 32 };

static void keep_outputs(const sirs_refinement *r) {
  double *kept = r->coarser;
  for (size_t i = 0; i < r->n_outputs; i++)
    for (size_t n = 0; n < r->outputs[i].n; n++)
      *kept++ = r->outputs[i].data[n];
}

static void extrapolate_outputs(const sirs_refinement *r) {
  const double *coarser = r->coarser;
  for (size_t i = 0; i < r->n_outputs; i++)
    for (size_t n = 0; n < r->outputs[i].n; n++) {
      double *finer = &r->outputs[i].data[n];
      *finer = fmax(*finer + (*finer - *coarser++) / 3, 0);
    }
}

/* The error is of second order, so the finer run's is a third of the change. */
sirs_status sirs_refine(const sirs_refinement *r, double *excess) {
  sirs_change change = {INFINITY, 0};
  for (size_t n_parts = 2 * r->n_parts;; n_parts *= 2) {
    keep_outputs(r);
    const sirs_status status = r->run_finer(r->context);
    if (status != SIRS_OK)
      return status;
    const double before = change.size;
    change = r->compare(r->context, r->coarser);
    if (change.size / 3 <= r->aim + change.noise ||
        n_parts >= SIRS_MOST_PARTS ||
        (n_parts >= ASYMPTOTIC_PARTS && change.size > before / 2))
      break;
  }
  *excess = change.size / 3 <= r->limit + change.noise ? 0 : change.size / 3;
  if (*excess == 0 && change.noise == 0)
    extrapolate_outputs(r);
  return SIRS_OK;
}
