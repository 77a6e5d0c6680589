#include "core/fit/polish.h"

#include <gsl/gsl_multifit_nlinear.h>

/* Each unknown is 1 plus a move from the start, since GSL's finite differences
   are relative.  Efficacy is none: it has a closed form. */
typedef struct {
  sirs_fit_space *space;
  sirs_fit_point start;
  size_t n;
  sirs_fit_parameter parameter[SIRS_FIT_N];
} unknowns;

static sirs_fit_point evaluate(const unknowns *u, const gsl_vector *x) {
  sirs_fit_point point = u->start;
  for (size_t j = 0; j < u->n; j++)
    sirs_fit_move(u->space, &point, u->parameter[j],
                  u->start.place[u->parameter[j]] + (gsl_vector_get(x, j) - 1));
  sirs_fit_evaluate(u->space, &point, u->space->problem->fitted);
  return point;
}

static int residuals(const gsl_vector *x, void *context, gsl_vector *f) {
  const unknowns *u = context;
  const sirs_fit_point point = evaluate(u, x);
  for (size_t i = 0; i < f->size; i++)
    gsl_vector_set(f, i, sirs_fit_residual(u->space, &point, i));
  return u->space->status == SIRS_OK ? GSL_SUCCESS : GSL_EFAILED;
}

sirs_fit_point sirs_fit_polish(sirs_fit_space *space, sirs_fit_point start) {
  unknowns u = {.space = space, .start = start};
  for (sirs_fit_parameter j = SIRS_FIT_OMEGA; j < SIRS_FIT_N; j++)
    if (sirs_fit_has(space->problem->fitted, j) &&
        start.place[j] > space->first[j] && start.place[j] < space->last[j])
      u.parameter[u.n++] = j;
  if (u.n == 0 || space->status != SIRS_OK)
    return start;

  gsl_multifit_nlinear_fdf system = {
      .f = residuals, .n = space->problem->n_rows, .p = u.n, .params = &u};
  const gsl_multifit_nlinear_parameters settings =
      gsl_multifit_nlinear_default_parameters();
  gsl_multifit_nlinear_workspace *solver = gsl_multifit_nlinear_alloc(
      gsl_multifit_nlinear_trust, &settings, system.n, system.p);
  if (solver == NULL) {
    sirs_fit_fail(space, SIRS_NO_MEMORY);
    return start;
  }
  const double ones[SIRS_FIT_N] = {1, 1, 1};
  const gsl_vector_const_view x = gsl_vector_const_view_array(ones, u.n);
  sirs_fit_point end = start;
  if (gsl_multifit_nlinear_init(&x.vector, &system, solver) == GSL_SUCCESS) {
    /* On a kink it makes no progress, and the start is the minimum. */
    int reason;
    (void)gsl_multifit_nlinear_driver(20, 1e-14, 0, 0, NULL, NULL, &reason,
                                      solver);
    end = evaluate(&u, gsl_multifit_nlinear_position(solver));
  }
  gsl_multifit_nlinear_free(solver);
  return end.rss < start.rss ? end : start;
}
