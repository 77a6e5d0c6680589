/* Where a disease can keep itself going under a policy.  Groups that hardly
   meet can differ: it may die out in some, and come back in others. */
#ifndef SIRS_CORE_PLAN_PERSISTENCE_H
#define SIRS_CORE_PLAN_PERSISTENCE_H

#include "core/plan/solver.h"

/* Imports, or contacts, below this bring in too few infections to show in a
   simulation's totals. */
#define SIRS_FAINT 1e-9

/* A block is groups that all infect each other, by more than faint contacts. */
typedef struct {
  double Rv; /* of the whole population */
  size_t n_blocks;
  /* By group: its block, among those whose own Rv is over 1, or else SIZE_MAX.
   */
  size_t block[SIRS_MAX_GROUPS];
} sirs_persistence;

/* Imports are left out. */
sirs_status sirs_persistence_find(sirs_persistence *persistence,
                                  const sirs_model *model,
                                  const sirs_policy *policy,
                                  sirs_cancel_flag cancel);

/* Imports keep the disease in each group, as if its Rv were Inf. */
sirs_persistence sirs_persistence_by_imports(size_t n_groups);

#endif
