/* The fast path: the paper's own model, two classes with exponential waning,
   for many scenarios at once in vector registers.

   A kernel answers only where it is sure of about 14 digits, and leaves NaN for
   the solver elsewhere.  No scenario's bits depend on its neighbours. */
#ifndef SIRS_CORE_SIMD_BATCH_H
#define SIRS_CORE_SIMD_BATCH_H

#include "core/model/scenario.h"
#include "core/numeric/vector.h"

enum { SIRS_BATCH_SIZE = 32 };

/* Kernels read the parameters up to efficacy.  The others decide whether there
   is a kernel. */
enum { SIRS_BATCH_PARAMETERS = SIRS_EFFICACY + 1 };

typedef struct {
  _Alignas(64) double value[SIRS_BATCH_PARAMETERS][SIRS_BATCH_SIZE];
  double answer[SIRS_BATCH_SIZE];
} sirs_batch;

typedef void (*sirs_kernel)(sirs_batch *batch);

extern const sirs_kernel sirs_kernels_uninformed[SIRS_N_ISAS];
extern const sirs_kernel sirs_kernels_informed[SIRS_N_ISAS];
extern const sirs_kernel sirs_kernels_endemic[SIRS_N_ISAS];

/* NULL if no kernel answers this question of this scenario. */
sirs_kernel sirs_kernel_for(sirs_question question,
                            const sirs_scenario *scenario, sirs_isa isa);

#endif
