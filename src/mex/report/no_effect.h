/* A simulation's policy, start or stop that did not act as it was meant to. */
#ifndef SIRS_MEX_REPORT_NO_EFFECT_H
#define SIRS_MEX_REPORT_NO_EFFECT_H

#include "core/simulate/experiment.h"
#include "mex/parse/call.h"

/* Warns with sirs:no-effect.  `doses` are those that the whole run gave. */
void sirs_warn_of_no_effect(const sirs_call *call, const sirs_experiment *e,
                            double doses);

#endif
