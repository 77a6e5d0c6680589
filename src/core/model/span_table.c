#include "core/model/span_table.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* Few spans start younger, but for those from 0. */
static const double youngest = 1. / 4096;

/* For each doubling of age, and times the steepness. */
static const double least_cells = 24;

static double age_of(const sirs_span_table *t, size_t cell) {
  const uint64_t bits = (t->first + cell) << t->shift;
  double x = 0;
  memcpy(&x, &bits, sizeof x);
  return x;
}

/* The terms that a cell's start decides. */
static sirs_span_cell begin_cell(const sirs_curve_table *exact, double x) {
  double mean[2];
  sirs_table_integrals(exact, x, 2, mean);
  return (sirs_span_cell){
      x,
      {x * x * mean[1], x * mean[0], sirs_table_susceptibility(exact, x) / 2}};
}

/* The other three make it meet the next, with two derivatives. */
static void finish_cell(sirs_span_cell *cell, const sirs_span_cell *next) {
  double *a = cell->term;
  const double *b = next->term, h = next->from - cell->from;
  const double value = ((b[0] - a[0]) / h - a[1]) / h - a[2],
               slope = (b[1] - a[1]) / h - 2 * a[2], bend = b[2] - a[2];
  a[3] = (10 * value - 4 * slope + bend) / h;
  a[4] = (-15 * value + 7 * slope - 2 * bend) / (h * h);
  a[5] = (6 * value - 3 * slope + bend) / (h * h * h);
}

sirs_span_table *sirs_span_table_alloc(const sirs_curve_table *exact,
                                       double steepness) {
  const unsigned shift =
      DBL_MANT_DIG - 1 - (unsigned)ceil(log2(least_cells * steepness));
  const uint64_t first = sirs_leading_bits(youngest, shift);
  const size_t n =
      (size_t)(sirs_leading_bits(sirs_table_end(exact), shift) - first);
  const size_t bytes =
      sizeof(sirs_span_table) + (n + 1) * sizeof(sirs_span_cell);
  sirs_span_table *t = malloc(bytes);
  if (t == NULL)
    return NULL;
  *t = (sirs_span_table){
      .youngest = youngest, .shift = shift, .first = first, .bytes = bytes};
  for (size_t i = 0; i <= n; i++)
    t->cell[i] = begin_cell(exact, age_of(t, i));
  for (size_t i = 0; i < n; i++)
    finish_cell(&t->cell[i], &t->cell[i + 1]);
  t->end = age_of(t, n);
  return t;
}
