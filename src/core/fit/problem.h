/* What a fit is given, and what it returns. */
#ifndef SIRS_CORE_FIT_PROBLEM_H
#define SIRS_CORE_FIT_PROBLEM_H

#include "core/fit/scale.h"
#include "core/model/model.h"

/* Each has a row in the table of parameters.c.  They run from the cheapest to
   change to the costliest.  Searches nest, with the last outermost. */
typedef enum {
  SIRS_FIT_EFFICACY,
  SIRS_FIT_OMEGA,
  SIRS_FIT_SIGMA,
  SIRS_FIT_SHAPE,
  SIRS_FIT_N
} sirs_fit_parameter;

/* A set of parameters, one bit each. */
typedef unsigned sirs_fit_set;

static inline sirs_fit_set sirs_fit_only(sirs_fit_parameter parameter) {
  return 1U << parameter;
}

static inline bool sirs_fit_has(sirs_fit_set set,
                                sirs_fit_parameter parameter) {
  return (set & sirs_fit_only(parameter)) != 0;
}

static inline size_t sirs_fit_count(sirs_fit_set set) {
  return (size_t)__builtin_popcount(set);
}

/* Lists a set from the outermost parameter inwards, and returns its size. */
static inline size_t sirs_fit_list(sirs_fit_set set,
                                   sirs_fit_parameter list[SIRS_FIT_N]) {
  size_t n = 0;
  for (sirs_fit_parameter j = SIRS_FIT_N; j > 0; j--)
    if (sirs_fit_has(set, j - 1))
      list[n++] = j - 1;
  return n;
}

/* Mean protection, as a fraction, from `from` to from + width years. */
typedef struct {
  double from, width, protection;
  double error; /* standard, on the fit's scale; all 1 if none is stated */
} sirs_fit_row;

/* Where the size of the errors, and so the width of an interval, comes from. */
typedef enum {
  SIRS_ERRORS_UNKNOWN,  /* the scatter of the rows alone */
  SIRS_ERRORS_AT_LEAST, /* the scatter, or the rows' errors if those give more
                         */
  SIRS_ERRORS_STATED    /* the rows' errors, scaled up by any excess scatter */
} sirs_fit_errors;

typedef struct {
  size_t n_rows; /* more than there are fitted parameters */
  const sirs_fit_row *rows;
  sirs_fit_errors errors;
  sirs_fit_scale scale; /* on the log scale, all protection is below 1 */
  sirs_model model;     /* the curve, the law, and the values that are held */
  sirs_fit_set fitted;
} sirs_fit_problem;

typedef struct {
  double value[SIRS_FIT_N];
  double coordinate[SIRS_FIT_N]; /* on its axis (parameters.h), unless held */
  double rss;                    /* the weighted sum of squared residuals */
} sirs_fit_point;

/* Why the data do not pin a parameter down. */
typedef enum {
  SIRS_FIT_PINNED,
  SIRS_FIT_MAY_BE_ZERO, /* the interval reaches 0, which no model may have */
  SIRS_FIT_UNBOUNDED,   /* it reaches Inf, or a cap that the package sets */
  SIRS_FIT_VAGUE,       /* it spans over half of a finite range */
  SIRS_FIT_TIED         /* other values fit exactly as well */
} sirs_fit_doubt;

typedef struct {
  sirs_fit_point best;
  double low[SIRS_FIT_N], high[SIRS_FIT_N]; /* 95% limits */
  sirs_fit_doubt doubt[SIRS_FIT_N];
  bool stated_errors_help; /* SIRS_ERRORS_STATED would remove a doubt */
  double aic;
} sirs_fit;

#endif
