/* Gaussian elimination, against answers known by construction. */
#include "check.h"

#include "core/numeric/complex.h"
#include "core/numeric/dense.h"

enum { MOST = 40 };

/* Each row has one dominant entry, which is off the diagonal. */
static void a_solve_recovers_the_vector_that_made_its_right_side(void) {
  for (size_t n = 1; n <= MOST; n++) {
    double matrix[MOST * MOST], truth[MOST], x[MOST] = {0};
    for (size_t j = 0; j < n; j++)
      truth[j] = draw_uniform(1, 2);
    for (size_t i = 0; i < n; i++)
      for (size_t j = 0; j < n; j++) {
        matrix[i * n + j] = j == (i + 1) % n ? (double)n
                            : j == i         ? 0
                                             : draw_uniform(-1, 1);
        x[i] += matrix[i * n + j] * truth[j];
      }
    CHECK(sirs_dense_solve(n, matrix, x));
    for (size_t j = 0; j < n; j++)
      CHECK_CLOSE(x[j], truth[j], 1e-13);
  }
}

/* The determinant of Vandermonde's matrix is the product of the differences of
   its nodes. */
static void a_complex_determinant_has_the_right_size_and_phase(void) {
  for (size_t n = 1; n <= 12; n++) {
    double real[MOST * MOST], imaginary[MOST * MOST];
    double complex node[MOST], expected = 1;
    for (size_t i = 0; i < n; i++) {
      node[i] = cexp(sirs_complex(draw_uniform(-0.3, 0.3), 2.4 * (double)i));
      double complex power = 1;
      for (size_t j = 0; j < n; j++) {
        real[i * n + j] = creal(power);
        imaginary[i * n + j] = cimag(power);
        power *= node[i];
        expected *= j < i ? node[i] - node[j] : 1;
      }
    }
    CHECK(cabs(sirs_dense_determinant(n, real, imaginary) / expected - 1) <
          1e-12);
  }
}

static void a_singular_matrix_is_noticed(void) {
  CHECK(!sirs_dense_solve(2, (double[]){1, 2, 2, 4}, (double[]){1, 1}));
  CHECK(sirs_dense_determinant(2, (double[]){0, 1, 0, 2},
                               (double[]){0, 3, 0, 4}) == 0);
}

int main(void) {
  check_begin();
  RUN(a_solve_recovers_the_vector_that_made_its_right_side);
  RUN(a_complex_determinant_has_the_right_size_and_phase);
  RUN(a_singular_matrix_is_noticed);
  return check_end();
}
