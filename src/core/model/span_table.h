/* The mean and tilt of a curve over a span, for simulations, which ask millions
   of times and need about eight digits.  Both follow from the first two
   integrals of 1 - w at the span's ends.  The second is kept as Hermite's
   quintics, on cells that an age's leading bits point to. */
#ifndef SIRS_CORE_MODEL_SPAN_TABLE_H
#define SIRS_CORE_MODEL_SPAN_TABLE_H

#include "core/model/curve_table.h"

#include <stdint.h>
#include <string.h>

/* A linear function of x, the position from the young end (0) to the old (1),
   by its integrals against 1 and against x - 1/2. */
typedef struct {
  double mean, tilt;
} sirs_linear;

typedef struct {
  double from, term[6]; /* of the powers of age - from */
} sirs_span_cell;

typedef struct {
  double youngest, end;
  unsigned shift;
  uint64_t first;
  size_t bytes; /* of the whole table */
  sirs_span_cell cell[];
} sirs_span_table;

/* The result is the caller's to free, and NULL if memory runs out. */
sirs_span_table *sirs_span_table_alloc(const sirs_curve_table *exact,
                                       double steepness);

/* Over a narrower span, relative to its age, rounding would take more. */
#define SIRS_NARROWEST_SPAN 5e-4

static inline bool sirs_span_table_holds(const sirs_span_table *t, double from,
                                         double width) {
  return width > SIRS_NARROWEST_SPAN * from && from + width < t->end &&
         (from > 0 ? from : width) >= t->youngest;
}

static inline uint64_t sirs_leading_bits(double x, unsigned shift) {
  uint64_t bits = 0;
  memcpy(&bits, &x, sizeof bits);
  return bits >> shift;
}

/* The two integrals up to an age. */
typedef struct {
  double age, once, twice;
} sirs_span_end;

static inline sirs_span_end sirs_span_table_at(const sirs_span_table *t,
                                               double x) {
  if (x == 0)
    return (sirs_span_end){0, 0, 0};
  const sirs_span_cell *cell =
      &t->cell[sirs_leading_bits(x, t->shift) - t->first];
  const double *a = cell->term, d = x - cell->from, square = d * d;
  return (sirs_span_end){
      x,
      a[1] + 2 * a[2] * d +
          square * (3 * a[3] + 4 * a[4] * d + 5 * a[5] * square),
      a[0] + a[1] * d +
          square * (a[2] + a[3] * d + square * (a[4] + a[5] * d))};
}

static inline sirs_linear sirs_span_between(sirs_span_end young,
                                            sirs_span_end old) {
  const double per_width = 1 / (old.age - young.age);
  return (sirs_linear){
      1 - (old.once - young.once) * per_width,
      ((old.twice - young.twice) * per_width - (old.once + young.once) / 2) *
          per_width};
}

/* For a span that it holds. */
static inline sirs_linear sirs_span_table_over(const sirs_span_table *t,
                                               double from, double width) {
  return sirs_span_between(sirs_span_table_at(t, from),
                           sirs_span_table_at(t, from + width));
}

#endif
