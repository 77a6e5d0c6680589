/* Ages at which a smooth function of age is known, for collocation.  They are
   the Chebyshev points of x = exp(-compression * scaled age), from age 0 at
   x = 1 to an infinite age at x = 0.  doc/compartments.md derives their use. */
#ifndef SIRS_CORE_MODEL_AGE_NODES_H
#define SIRS_CORE_MODEL_AGE_NODES_H

#include "core/model/waning.h"

enum { SIRS_MOST_NODES = 63 };

typedef struct {
  size_t n;
  double compression;
} sirs_age_nodes;

/* At each node, for someone whose protection started at this efficacy. */
void sirs_nodes_susceptibility(sirs_age_nodes nodes, const sirs_waning *waning,
                               double efficacy, double *susceptibility);

/* Row i, which starts at matrix[i * stride], gives the derivative in scaled age
   at node i of the polynomial through values at all the nodes. */
void sirs_nodes_derivative(sirs_age_nodes nodes, size_t stride, double *matrix);

/* How far the polynomial through the nodes misses the susceptibility f, and the
   part of it that a wave of this exposure leaves, f exp(-exposure f).  It is
   the largest integral of either error from age 0, over scaled age. */
double sirs_nodes_error(sirs_age_nodes nodes, const sirs_waning *waning,
                        double efficacy, double exposure);

#endif
