#include "core/numeric/ode.h"

#include "core/numeric/vector.h"

#include <stdint.h>
#include <stdlib.h>

bool sirs_ode_alloc(sirs_ode *ode, size_t length) {
  ode->length = sirs_whole_lanes(length);
  double *arrays = ode->allocation =
      calloc((1 + SIRS_ODE_ROWS) * ode->length + SIRS_LANES, sizeof(double));
  if (arrays == NULL)
    return false;
  /* A vector that lies across two cache lines costs two loads. */
  const size_t excess = (uintptr_t)arrays / sizeof(double) % SIRS_LANES;
  ode->start = arrays + (SIRS_LANES - excess);
  for (size_t n = 0; n < SIRS_ODE_ROWS; n++)
    ode->row[n] = ode->start + (n + 1) * ode->length;
  return true;
}
