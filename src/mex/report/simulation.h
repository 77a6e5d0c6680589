/* A simulation as Octave's values and warnings. */
#ifndef SIRS_MEX_REPORT_SIMULATION_H
#define SIRS_MEX_REPORT_SIMULATION_H

#include "core/simulate/trajectory.h"
#include "mex/parse/call.h"

extern const char *const sirs_tally_names[SIRS_N_TALLIES];

/* The output `sol`.  Recording the trajectory fills it. */
mxArray *sirs_new_solution(const sirs_call *call,
                           const sirs_simulation *simulation,
                           sirs_trajectory *trajectory);

/* These follow the recording. */
void sirs_warn_of_trajectory(const sirs_call *call,
                             const sirs_simulation *simulation,
                             const sirs_trajectory *trajectory,
                             double rollout_error);
mxArray *sirs_steps_struct(const sirs_simulation *simulation);
mxArray *sirs_method_name(const sirs_simulation *simulation);

#endif
