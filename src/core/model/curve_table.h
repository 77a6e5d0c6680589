/* The integrals of any curve, from its formula alone: Chebyshev series on
   panels that are as wide as 13 digits allow.  doc/methods.md derives their
   use.  Ages are scaled, as in waning.h. */
#ifndef SIRS_CORE_MODEL_CURVE_TABLE_H
#define SIRS_CORE_MODEL_CURVE_TABLE_H

#include "core/model/curve.h"
#include "core/numeric/status.h"

enum { SIRS_TABLE_INTEGRALS = 8 };

typedef struct sirs_curve_table sirs_curve_table;

/* Free the table whatever the status. */
sirs_status sirs_table_alloc(const sirs_curve *curve, double shape,
                             sirs_curve_table **table);
sirs_curve_table *sirs_table_copy(const sirs_curve_table *from); /* or NULL */
void sirs_table_free(sirs_curve_table *table);

/* 1 - w. */
double sirs_table_susceptibility(const sirs_curve_table *table, double x);

/* Beyond this age, the area under the curve is lost to rounding. */
double sirs_table_end(const sirs_curve_table *table);

/* mean[n] becomes the (n + 1)-fold integral of 1 - w from 0 to x, over
   x^(n + 1), for n < count.  x is at most the end. */
void sirs_table_integrals(const sirs_curve_table *table, double x, size_t count,
                          double *mean);

/* The integral of w from x on. */
double sirs_table_area_left(const sirs_curve_table *table, double x);

/* The end of a span from x > 0 that 16 Gauss points resolve, kinks aside. */
double sirs_table_smooth_until(const sirs_curve_table *table, double x);

#endif
