/* The fast path: the paper's own model, two classes with exponential waning,
   for many scenarios at once in vector registers.

   A kernel answers only where it is sure of about 14 digits, and leaves NaN for
   the solver elsewhere.  No lane's bits depend on its neighbours. */
#ifndef SIRS_CORE_LANES_LANES_H
#define SIRS_CORE_LANES_LANES_H

#include "core/model.h"

enum { SIRS_LANES = 32 };

typedef struct {
  _Alignas(64) double value[SIRS_N_PARAMETERS][SIRS_LANES];
  double answer[SIRS_LANES];
} sirs_lanes;

typedef void (*sirs_kernel)(sirs_lanes *lanes);

/* Instruction sets; a processor that has one has those before it. */
typedef enum { SIRS_PORTABLE, SIRS_AVX2, SIRS_AVX512, SIRS_N_ISAS } sirs_isa;

sirs_isa sirs_lanes_best_isa(void);

/* NULL if no kernel answers this question. */
sirs_kernel sirs_lanes_kernel(sirs_question question, const sirs_model *model,
                              const sirs_policy *policy, sirs_isa isa);

#endif
