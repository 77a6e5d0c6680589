#include "core/model/curve_table.h"

#include "core/numeric/chebyshev.h"
#include "core/numeric/reserve.h"

#include <math.h>
#include <stdlib.h>

/* On a panel's last terms, relative to its least value.  Rounding in a steep
   formula alone reaches a tenth of it. */
static const double tolerance = 1e-12;

/* The table ends where x w(x) falls below this. */
static const double negligible_area = 1e-18;

/* A panel is tried a little wider than the last, relative to its age. */
static const double widening = 1.15, narrowing = 0.7;

/* Five times what a Weibull curve takes at shape 0.2. */
enum { MAX_TRIALS = 2000 };

typedef struct {
  double from, to;
  /* The (n + 1)-fold integral of 1 - w from 0, over from^(n + 1). */
  sirs_chebyshev integral[SIRS_TABLE_INTEGRALS];
  sirs_chebyshev area_left;
} panel;

struct sirs_curve_table {
  const sirs_curve *curve;
  double shape, area;
  double power; /* before the first panel, 1 - w is this power of age */
  size_t n, capacity;
  panel *panels;
};

static double susceptibility(const sirs_curve_table *t, double x) {
  return t->curve->susceptibility(t->area * x, t->shape);
}

static double protection(const sirs_curve_table *t, double x) {
  return t->curve->protection(t->area * x, t->shape);
}

static double local_power(const sirs_curve_table *t, double x) {
  return log2(susceptibility(t, x) / susceptibility(t, x / 2));
}

/* Goes down in age until the power has settled, and returns that age. */
static double find_power_law(sirs_curve_table *t) {
  const double stride = 4, settled = 1e-13, youngest = 1e-200;
  double x = 1 / stride, before = 0;
  t->power = local_power(t, x);
  do {
    before = t->power;
    x /= stride;
    t->power = local_power(t, x);
  } while (x > youngest && !(fabs(t->power - before) < settled * t->power));
  return x;
}

static void integrate_power(const sirs_curve_table *t, double x, size_t count,
                            double *mean) {
  double value = susceptibility(t, x);
  for (size_t n = 0; n < count; n++)
    mean[n] = value /= t->power + (double)(n + 1);
}

static double position_in(const panel *p, double x) {
  return (2 * x - p->from - p->to) / (p->to - p->from);
}

static void integrate_panel(const panel *p, double x, size_t count,
                            double *mean) {
  const double z = position_in(p, x), ratio = p->from / x;
  double scale = 1;
  for (size_t n = 0; n < count; n++) {
    scale *= ratio;
    mean[n] = scale * sirs_chebyshev_at(&p->integral[n], z);
  }
}

/* Fills in the panel after the table's last.  False if it is too wide. */
static bool fit_panel(const sirs_curve_table *t,
                      const sirs_chebyshev_basis *basis, panel *p) {
  enum { N = SIRS_CHEBYSHEV_TERMS };
  const double half = (p->to - p->from) / 2;
  double rising[N], falling[N];
  for (size_t i = 0; i < N; i++) {
    const double x = p->from + half * (1 + basis->at[1][i]);
    rising[i] = susceptibility(t, x);
    falling[i] = rising[i] < 0.5 ? 1 - rising[i] : protection(t, x);
  }
  sirs_chebyshev series = sirs_chebyshev_fit(basis, rising);
  const sirs_chebyshev left = sirs_chebyshev_fit(basis, falling);
  if (!(sirs_chebyshev_error(&series) <= tolerance * rising[N - 1] &&
        sirs_chebyshev_error(&left) <= tolerance * falling[0]))
    return false;

  double so_far[SIRS_TABLE_INTEGRALS];
  if (t->n == 0)
    integrate_power(t, p->from, SIRS_TABLE_INTEGRALS, so_far);
  else
    integrate_panel(p - 1, p->from, SIRS_TABLE_INTEGRALS, so_far);
  for (size_t n = 0; n < SIRS_TABLE_INTEGRALS; n++)
    p->integral[n] = series =
        sirs_chebyshev_integral(&series, half / p->from, -1, so_far[n]);
  p->area_left = sirs_chebyshev_integral(&left, -half, 1, 0);
  return true;
}

static sirs_status lay_panels(sirs_curve_table *t) {
  sirs_chebyshev_basis basis;
  sirs_chebyshev_basis_init(&basis);
  const double kink = t->curve->kink / t->area;
  double from = find_power_law(t), relative_width = 1;
  for (size_t trial = 0; trial < MAX_TRIALS; trial++) {
    if (fmax(from, 1) * protection(t, from) < negligible_area)
      return SIRS_OK;
    if (!SIRS_RESERVE(t->panels, t->capacity, t->n + 1))
      return SIRS_NO_MEMORY;
    panel *p = &t->panels[t->n];
    p->from = from;
    p->to = fmin(from * (1 + relative_width), from < kink ? kink : INFINITY);
    if (fit_panel(t, &basis, p)) {
      t->n++;
      from = p->to;
      relative_width = fmin(relative_width * widening, 1);
    } else {
      relative_width *= narrowing;
    }
  }
  return SIRS_NO_CONVERGENCE;
}

sirs_status sirs_table_alloc(const sirs_curve *curve, double shape,
                             sirs_curve_table **table) {
  sirs_curve_table *t = *table = calloc(1, sizeof *t);
  if (t == NULL)
    return SIRS_NO_MEMORY;
  *t = (sirs_curve_table){
      .curve = curve, .shape = shape, .area = curve->area(shape)};
  const sirs_status status = lay_panels(t);
  for (size_t j = t->n; status == SIRS_OK && j-- > 1;)
    t->panels[j - 1].area_left.term[0] +=
        sirs_chebyshev_at(&t->panels[j].area_left, -1);
  return status;
}

sirs_curve_table *sirs_table_copy(const sirs_curve_table *from) {
  sirs_curve_table *t = sirs_duplicate(from, sizeof *t);
  if (t == NULL)
    return NULL;
  t->capacity = t->n;
  t->panels = sirs_duplicate(from->panels, t->n * sizeof *t->panels);
  if (t->panels != NULL)
    return t;
  free(t);
  return NULL;
}

void sirs_table_free(sirs_curve_table *t) {
  if (t != NULL)
    free(t->panels);
  free(t);
}

double sirs_table_susceptibility(const sirs_curve_table *t, double x) {
  return susceptibility(t, x);
}

double sirs_table_end(const sirs_curve_table *t) {
  return t->panels[t->n - 1].to;
}

/* The last panel that starts at x or before, or else the first. */
static const panel *locate(const sirs_curve_table *t, double x) {
  const panel *first = t->panels;
  for (size_t count = t->n; count > 1; count -= count / 2)
    first += first[count / 2].from <= x ? count / 2 : 0;
  return first;
}

void sirs_table_integrals(const sirs_curve_table *t, double x, size_t count,
                          double *mean) {
  if (x < t->panels->from)
    integrate_power(t, x, count, mean);
  else
    integrate_panel(locate(t, x), x, count, mean);
}

double sirs_table_area_left(const sirs_curve_table *t, double x) {
  if (x >= sirs_table_end(t))
    return 0;
  if (x < t->panels->from)
    return 1 - x + x * susceptibility(t, x) / (t->power + 1);
  const panel *p = locate(t, x);
  return sirs_chebyshev_at(&p->area_left, position_in(p, x));
}

/* Gauss's rule has twice the degree of the series, so it takes two panels. */
double sirs_table_smooth_until(const sirs_curve_table *t, double x) {
  if (x < t->panels->from)
    return fmin(3 * x, t->panels->to);
  const panel *p = locate(t, x);
  return p == &t->panels[t->n - 1] ? p->to : p[1].to;
}
