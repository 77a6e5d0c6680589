/* Under a continuous law of immunity, a plan can have a seam: the informed
   planner doses those above some immunity and nobody below it, and linear
   waning runs out before the booster for those below another.  Classes that
   straddle a seam cost several digits. */
#ifndef SIRS_CORE_SEAM_H
#define SIRS_CORE_SEAM_H

#include "core/solver.h"

/* Moves the classes to the seam of the solver's plan, which is continuous or
   has k = 1.  `goal` is what an informed plan has met, or NULL for the clock.
   If they moved, classes.seam is positive and the plan must be made again. */
sirs_status sirs_seam_align(sirs_solver *solver, const sirs_goal *goal);

#endif
