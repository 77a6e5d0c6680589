/* The last digits of a least-squares fit. */
#ifndef SIRS_CORE_FIT_POLISH_H
#define SIRS_CORE_FIT_POLISH_H

#include "core/fit/space.h"

/* Levenberg-Marquardt from a minimum that has been bracketed.  The parameters
   on a bound stay there, and the result is never worse than the start. */
sirs_fit_point sirs_fit_polish(sirs_fit_space *space, sirs_fit_point start);

#endif
