/* The laws of cumulative immunity, as classes with mean 1 and coefficient of
   variation sigma, from the shortest immunity to the longest. */
#ifndef SIRS_CORE_LAW_H
#define SIRS_CORE_LAW_H

#include "core/model.h"

/* A quadrature rule on a grid in log(cumulative immunity). */
typedef struct {
  size_t n;
  double max_spacing;
} sirs_grid;

/* The grid that keeps this model's results within the stated accuracy. */
sirs_grid sirs_law_grid(const sirs_model *model);

/* Whether sigma is in reach of the law, with an allowance for rounding. */
bool sirs_law_admits(sirs_law law, double sigma, double p);
double sirs_law_sigma_limit(sirs_law law, double p);

void sirs_law_two_point(double sigma, double p, double duration[2],
                        double share[2]);

/* Gamma or lognormal.  Class 0 stands for the whole tail below the grid. */
void sirs_law_quadrature(sirs_law law, double sigma, sirs_grid grid,
                         double *duration, double *share);

#endif
