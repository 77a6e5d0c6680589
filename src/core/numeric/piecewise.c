#include "core/numeric/piecewise.h"

#include "core/numeric/reserve.h"

#include <math.h>
#include <stdlib.h>

static bool append(sirs_piecewise *fitted, sirs_panel panel) {
  if (!SIRS_RESERVE(fitted->panel, fitted->capacity, fitted->n + 1))
    return false;
  const double so_far =
      fitted->n > 0
          ? sirs_chebyshev_at(&fitted->panel[fitted->n - 1].integral, 1)
          : 0;
  panel.integral = sirs_chebyshev_integral(
      &panel.value, (panel.to - panel.from) / 2, -1, so_far);
  fitted->panel[fitted->n++] = panel;
  return true;
}

/* The ends are checked too: the nodes alone could miss a fall beside one. */
static double error_of(const sirs_panel *panel, sirs_function f,
                       void *context) {
  return sirs_chebyshev_error(&panel->value) +
         fabs(sirs_chebyshev_at(&panel->value, -1) - f(panel->from, context)) +
         fabs(sirs_chebyshev_at(&panel->value, 1) - f(panel->to, context));
}

sirs_status sirs_piecewise_fit(sirs_piecewise *fitted, sirs_function f,
                               void *context, double length, double tolerance) {
  sirs_chebyshev_basis basis;
  sirs_chebyshev_basis_init(&basis);
  double from = 0, width = length;
  while (from < length) {
    sirs_panel panel = {.from = from, .to = fmin(from + width, length)};
    double value[SIRS_CHEBYSHEV_TERMS];
    for (size_t i = 0; i < SIRS_CHEBYSHEV_TERMS; i++)
      value[i] =
          f(from + (panel.to - from) * (1 + basis.at[1][i]) / 2, context);
    panel.value = sirs_chebyshev_fit(&basis, value);
    const double error = error_of(&panel, f, context);
    if (isnan(error))
      return SIRS_NO_CONVERGENCE;
    if (error > tolerance && width > tolerance * length) {
      width /= 2;
      continue;
    }
    if (!append(fitted, panel))
      return SIRS_NO_MEMORY;
    from = panel.to;
    width *= 2;
  }
  return SIRS_OK;
}

/* The panel of x, and its place there from -1 to 1. */
static const sirs_panel *locate(const sirs_piecewise *fitted, double x,
                                double *z) {
  const sirs_panel *first = fitted->panel;
  for (size_t count = fitted->n; count > 1; count -= count / 2)
    first += first[count / 2].from <= x ? count / 2 : 0;
  *z = fmin(
      fmax((2 * x - first->from - first->to) / (first->to - first->from), -1),
      1);
  return first;
}

double sirs_piecewise_at(const sirs_piecewise *fitted, double x) {
  double z = 0;
  const sirs_panel *panel = locate(fitted, x, &z);
  return sirs_chebyshev_at(&panel->value, z);
}

double sirs_piecewise_integral(const sirs_piecewise *fitted, double x) {
  double z = 0;
  const sirs_panel *panel = locate(fitted, x, &z);
  return sirs_chebyshev_at(&panel->integral, z);
}
