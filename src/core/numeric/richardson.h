/* For results that err by the square of a width: the width is halved until they
   agree, and Richardson's extrapolation then removes most of what is left. */
#ifndef SIRS_CORE_NUMERIC_RICHARDSON_H
#define SIRS_CORE_NUMERIC_RICHARDSON_H

#include "core/numeric/status.h"

/* The whole is never parted more finely. */
enum { SIRS_MOST_PARTS = 512 };

typedef struct {
  double *data;
  size_t n;
} sirs_output;

typedef struct {
  double size;
  double noise; /* how much of it chance may explain */
} sirs_change;

typedef struct {
  void *context;
  /* Runs again with the width halved once more, and rewrites the outputs. */
  sirs_status (*run_finer)(void *context);
  /* Between the outputs and `coarser`. */
  sirs_change (*compare)(void *context, const double *coarser);

  const sirs_output *outputs; /* none may be negative */
  size_t n_outputs;
  double *coarser; /* has room for all of them, one after another */
  size_t n_parts;  /* of that width, in the run that has filled them */
  double aim;      /* the error at which halving stops */
  double limit;    /* the most that is accepted, if halving stops helping */
} sirs_refinement;

/* `excess` becomes 0, or else the error that is left if it is over the limit.
   The outputs are then those of the finest run. */
sirs_status sirs_refine(const sirs_refinement *refinement, double *excess);

#endif
