/* The gamma and lognormal laws of cumulative immunity, as classes with mean 1
   and coefficient of variation sigma, from the shortest immunity up. */
#ifndef SIRS_CORE_QUADRATURE_H
#define SIRS_CORE_QUADRATURE_H

#include "core/model.h"

/* A rule on a grid in log(cumulative immunity). */
typedef struct {
  size_t n;
  double max_spacing;
} sirs_grid;

/* The grids that keep a model's plans, and its curve of protection, within the
   stated accuracy. */
sirs_grid sirs_law_grid(const sirs_model *model);
sirs_grid sirs_law_curve_grid(const sirs_model *model);

/* Class 0 stands for the whole tail below the grid.  Unless `seam` is 0, the
   rule stays accurate for a function that jumps at that immunity. */
void sirs_quadrature(sirs_law law, double sigma, sirs_grid grid, double seam,
                     double *duration, double *share);

#endif
