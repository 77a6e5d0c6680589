#include "core/numeric/dense.h"

#include "core/numeric/complex.h"

/* The real and imaginary parts lie apart, so that one elimination serves real
   and complex matrices, and a real one costs no more than it must. */
typedef struct {
  size_t n;
  double *real;
  double *imaginary; /* NULL for a real matrix */
  double *right;     /* the right-hand side of a real system, or NULL */
} linear_system;

static double complex entry_of(const linear_system *s, size_t row,
                               size_t column) {
  const size_t at = row * s->n + column;
  return sirs_complex(s->real[at], s->imaginary != NULL ? s->imaginary[at] : 0);
}

/* The row, from k on, whose entry in column k is largest. */
static size_t find_pivot(const linear_system *s, size_t k) {
  size_t pivot = k;
  double largest = 0;
  for (size_t row = k; row < s->n; row++) {
    const double complex entry = entry_of(s, row, k);
    const double size = fabs(creal(entry)) + fabs(cimag(entry));
    if (size > largest) {
      largest = size;
      pivot = row;
    }
  }
  return pivot;
}

static void swap_rows(double *matrix, size_t width, size_t a, size_t b) {
  for (size_t j = 0; matrix != NULL && j < width; j++) {
    const double kept = matrix[a * width + j];
    matrix[a * width + j] = matrix[b * width + j];
    matrix[b * width + j] = kept;
  }
}

static void subtract(double *restrict from, double factor,
                     const double *restrict values, size_t count) {
  for (size_t j = 0; j < count; j++)
    from[j] -= factor * values[j];
}

/* Takes `factor` times row k from a later row, to the right of column k. */
static void reduce_row(const linear_system *s, size_t row, size_t k,
                       double complex factor) {
  const size_t target = row * s->n + k + 1, source = k * s->n + k + 1;
  const size_t count = s->n - k - 1;
  subtract(s->real + target, creal(factor), s->real + source, count);
  if (s->right != NULL)
    s->right[row] -= creal(factor) * s->right[k];
  if (s->imaginary == NULL)
    return;
  subtract(s->real + target, -cimag(factor), s->imaginary + source, count);
  subtract(s->imaginary + target, creal(factor), s->imaginary + source, count);
  subtract(s->imaginary + target, cimag(factor), s->real + source, count);
}

/* Leaves an upper triangle, whose determinant times the result is that of the
   matrix.  The result is 1 or -1, or 0 if the matrix is singular. */
static double eliminate(const linear_system *s) {
  double sign = 1;
  for (size_t k = 0; k < s->n; k++) {
    const size_t pivot = find_pivot(s, k);
    if (entry_of(s, pivot, k) == 0)
      return 0;
    if (pivot != k) {
      swap_rows(s->real, s->n, k, pivot);
      swap_rows(s->imaginary, s->n, k, pivot);
      swap_rows(s->right, 1, k, pivot);
      sign = -sign;
    }
    const double complex reciprocal = 1 / entry_of(s, k, k);
    for (size_t row = k + 1; row < s->n; row++)
      reduce_row(s, row, k, entry_of(s, row, k) * reciprocal);
  }
  return sign;
}

bool sirs_dense_solve(size_t n, double *matrix, double *x) {
  if (eliminate(&(linear_system){n, matrix, NULL, x}) == 0)
    return false;
  for (size_t row = n; row-- > 0;) {
    for (size_t j = row + 1; j < n; j++)
      x[row] -= matrix[row * n + j] * x[j];
    x[row] /= matrix[row * n + row];
  }
  return true;
}

double complex sirs_dense_determinant(size_t n, double *real,
                                      double *imaginary) {
  const linear_system s = {n, real, imaginary, NULL};
  double complex product = eliminate(&s);
  for (size_t k = 0; k < n; k++)
    product *= entry_of(&s, k, k);
  return product;
}
