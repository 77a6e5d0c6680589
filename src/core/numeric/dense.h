/* Small dense matrices, by Gaussian elimination with partial pivoting.

   GSL's LU would call Octave's BLAS.  OpenBLAS starts threads of its own even
   for small matrices, and they fight those of a sweep for the cores. */
#ifndef SIRS_CORE_NUMERIC_DENSE_H
#define SIRS_CORE_NUMERIC_DENSE_H

#include <complex.h>
#include <stdbool.h>
#include <stddef.h>

/* Matrices are n by n and row-major, and both functions overwrite them. */

/* Replaces the right-hand side x by the solution.  False if the matrix is
   singular. */
bool sirs_dense_solve(size_t n, double *matrix, double *x);

double complex sirs_dense_determinant(size_t n, double *real,
                                      double *imaginary);

#endif
