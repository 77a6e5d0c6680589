/* The informed ladder for R's deSolve.  Each of two classes has r_0 .. r_{k-1},
   s and i; the rates out of the levels follow the outputs in `extra`. */
void ladder_slope(const int *n, const double *t, const double *y, double *dy,
                  const double *extra, const int *counts) {
  (void)t;
  const int size = *n / 2, k = size - 2;
  const double gamma = 50, mu = 1. / 80, beta = 5 * (gamma + mu);
  const double force = beta * (y[size - 1] + y[*n - 1]),
               force_a_step = force / k;
  const double *c = extra + counts[0];
  for (int l = 0; l < 2; l++, y += size, dy += size, c += k) {
    double inflow = gamma * y[k + 1], infected = force * y[k];
    for (int j = 0; j < k; j++) {
      const double lost = force_a_step * j * y[j], onward = c[j] * y[j];
      dy[j] = inflow - onward - lost - mu * y[j];
      infected += lost;
      inflow = onward;
    }
    dy[k] = mu / 2 + inflow - (force + mu) * y[k];
    dy[k + 1] = infected - (gamma + mu) * y[k + 1];
  }
}
