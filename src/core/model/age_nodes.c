/* Barycentric interpolation and differentiation: Berrut and Trefethen (2004),
   SIAM Review 46, sections 5 and 9. */
#include "core/model/age_nodes.h"

#include <gsl/gsl_math.h>

/* The index may lie between two nodes. */
static double position(sirs_age_nodes nodes, double index) {
  return (1 + cos(M_PI * index / (double)(nodes.n - 1))) / 2;
}

static double barycentric_weight(sirs_age_nodes nodes, size_t j) {
  return (j % 2 == 0 ? 1 : -1) * (j == 0 || j == nodes.n - 1 ? 0.5 : 1);
}

static double susceptibility_at(sirs_age_nodes nodes, const sirs_waning *waning,
                                double efficacy, double x) {
  const double age = fabs(log(x)) / nodes.compression;
  return x > 0 ? sirs_leaky(efficacy, sirs_waning_susceptibility(waning, age))
               : 1;
}

static void list_positions(sirs_age_nodes nodes, double *x) {
  for (size_t j = 0; j < nodes.n; j++)
    x[j] = position(nodes, (double)j);
}

void sirs_nodes_susceptibility(sirs_age_nodes nodes, const sirs_waning *waning,
                               double efficacy, double *susceptibility) {
  for (size_t j = 0; j < nodes.n; j++)
    susceptibility[j] =
        susceptibility_at(nodes, waning, efficacy, position(nodes, (double)j));
}

/* Each row sums to 0, so that ageing neither makes nor loses people. */
void sirs_nodes_derivative(sirs_age_nodes nodes, size_t stride,
                           double *matrix) {
  double x[SIRS_MOST_NODES];
  list_positions(nodes, x);
  for (size_t i = 0; i < nodes.n; i++) {
    double *row = matrix + i * stride, sum = 0;
    const double scale =
        -nodes.compression * x[i] / barycentric_weight(nodes, i);
    for (size_t j = 0; j < nodes.n; j++)
      if (j != i)
        sum += row[j] = scale * barycentric_weight(nodes, j) / (x[i] - x[j]);
    row[i] = -sum;
  }
}

/* Between two nodes the error is nearly half a wave of a sine, whose mean is
   2 / pi times its value in the middle. */
double sirs_nodes_error(sirs_age_nodes nodes, const sirs_waning *waning,
                        double efficacy, double exposure) {
  double x[SIRS_MOST_NODES], f[SIRS_MOST_NODES], left[SIRS_MOST_NODES];
  list_positions(nodes, x);
  sirs_nodes_susceptibility(nodes, waning, efficacy, f);
  for (size_t j = 0; j < nodes.n; j++)
    left[j] = f[j] * exp(-exposure * f[j]);

  double error_of_f = 0, error_of_left = 0, worst = 0;
  for (size_t i = 0; i + 1 < nodes.n; i++) {
    const double middle = position(nodes, (double)i + 0.5);
    double total = 0, sum_of_f = 0, sum_of_left = 0;
    for (size_t j = 0; j < nodes.n; j++) {
      const double weight = barycentric_weight(nodes, j) / (middle - x[j]);
      total += weight;
      sum_of_f += weight * f[j];
      sum_of_left += weight * left[j];
    }
    const double exact = susceptibility_at(nodes, waning, efficacy, middle);
    const double ages =
        M_2_PI * (x[i] - x[i + 1]) / (nodes.compression * middle);
    error_of_f += ages * (sum_of_f / total - exact);
    error_of_left +=
        ages * (sum_of_left / total - exact * exp(-exposure * exact));
    worst = fmax(worst, fmax(fabs(error_of_f), fabs(error_of_left)));
  }
  return worst;
}
