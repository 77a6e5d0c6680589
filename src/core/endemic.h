/* The endemic equilibrium, under the solver's latest plan. */
#ifndef SIRS_CORE_ENDEMIC_H
#define SIRS_CORE_ENDEMIC_H

#include "core/solver.h"

/* The infectious fraction, 0 when Rv <= 1.  The part of class l goes to
   by_class[l * stride], unless that is NULL. */
sirs_status sirs_endemic_level(const sirs_solver *solver, double *level,
                               double *by_class, size_t stride);

#endif
