/* Sums of numbers that are known by their logarithms, and may underflow. */
#ifndef SIRS_CORE_NUMERIC_LOG_SUM_H
#define SIRS_CORE_NUMERIC_LOG_SUM_H

#include <math.h>
#include <stddef.h>

/* log(sum of weight * exp(x)), for n >= 1.  NULL stands for weights of 1. */
static inline double sirs_log_sum_exp(const double *x, const double *weight,
                                      size_t n) {
  double highest = x[0], sum = 0;
  for (size_t i = 1; i < n; i++)
    highest = x[i] > highest ? x[i] : highest;
  if (isinf(highest) || (n == 1 && (weight == NULL || weight[0] == 1)))
    return highest;
  for (size_t i = 0; i < n; i++)
    sum += (weight != NULL ? weight[i] : 1) * exp(x[i] - highest);
  return highest + log(sum);
}

#endif
