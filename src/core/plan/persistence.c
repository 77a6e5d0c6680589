#include "core/plan/persistence.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static sirs_status find_Rv(const sirs_model *model, const sirs_policy *policy,
                           sirs_cancel_flag cancel, double *Rv) {
  sirs_solver *solver = sirs_solver_alloc(model, cancel);
  sirs_status status = solver ? sirs_solver_set(solver, model) : SIRS_NO_MEMORY;
  if (status == SIRS_OK)
    status = sirs_solver_follow(solver, policy);
  *Rv = status == SIRS_OK ? solver->plan.Rv : NAN;
  sirs_solver_free(solver);
  return status;
}

/* The Rv of a model that has only the block's contacts. */
static sirs_status find_own_Rv(sirs_model model, const sirs_policy *policy,
                               sirs_cancel_flag cancel, const sirs_block *block,
                               double *contacts, double *Rv) {
  const size_t n = model.groups.n;
  const double radius =
      sirs_block_radius(sirs_groups_matrix(&model.groups, NULL), block);
  *Rv = model.R0 *= radius;
  if (!(*Rv > 1))
    return isnan(radius) ? SIRS_NO_MEMORY : SIRS_OK;
  memset(contacts, 0, n * n * sizeof *contacts);
  for (size_t i = 0; i < block->n; i++)
    for (size_t j = 0; j < block->n; j++) {
      const size_t at = block->index[j] * n + block->index[i];
      contacts[at] = model.groups.contacts[at] / radius;
    }
  model.groups.contacts = contacts;
  return find_Rv(&model, policy, cancel, Rv);
}

sirs_status sirs_persistence_find(sirs_persistence *p, const sirs_model *model,
                                  const sirs_policy *policy,
                                  sirs_cancel_flag cancel) {
  const sirs_groups *groups = &model->groups;
  const size_t n = groups->n;
  double *contacts = calloc(n * n, sizeof *contacts);
  if (contacts == NULL)
    return SIRS_NO_MEMORY;
  for (size_t i = 0; i < n * n; i++)
    contacts[i] = groups->contacts[i] >= SIRS_FAINT ? 1 : 0;
  sirs_reach reach;
  sirs_reach_find(&reach, (sirs_nonnegative){n, contacts, NULL});

  sirs_status status = find_Rv(model, policy, cancel, &p->Rv);
  p->n_blocks = 0;
  for (size_t g = 0; status == SIRS_OK && g < n; g++) {
    const sirs_block block = sirs_block_from(&reach, n, g);
    double Rv = block.n > 0 ? p->Rv : 0;
    if (Rv > 1 && block.n < n)
      status = find_own_Rv(*model, policy, cancel, &block, contacts, &Rv);
    for (size_t i = 0; i < block.n; i++)
      p->block[block.index[i]] = Rv > 1 ? p->n_blocks : SIZE_MAX;
    p->n_blocks += Rv > 1;
  }
  free(contacts);
  return status;
}

sirs_persistence sirs_persistence_by_imports(size_t n_groups) {
  sirs_persistence p = {.Rv = INFINITY, .n_blocks = n_groups};
  for (size_t g = 0; g < n_groups; g++)
    p.block[g] = g;
  return p;
}
