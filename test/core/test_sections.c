/* Poincare sections, on made-up runs whose cycles and means are known. */
#include "check.h"
#include "core/numeric/crossings.h"

#include <gsl/gsl_math.h>

/* One group, whose tally grows by rate(n) in year n. */
static sirs_sections run_of(double (*rate)(double n), size_t years) {
  sirs_sections s = {.n_groups = 1, .n_kinds = 1};
  double tally = 0;
  for (size_t n = 0; n < years; n++) {
    const double own = rate((double)n), height = log(own);
    tally += own;
    CHECK(sirs_sections_add(
        &s,
        (sirs_section){(double)n, {height, 0}, {-fabs(height), fabs(height)}},
        &tally));
  }
  return s;
}

static size_t cycle_of(double (*rate)(double n), size_t years, double *mean) {
  sirs_sections s = run_of(rate, years);
  sirs_stretch settled = {0, 1};
  const size_t cycle = sirs_sections_cycle(&s, 1, &settled);
  *mean = sirs_sections_mean(&s, settled, 0, 0, false);
  sirs_sections_free(&s);
  return cycle;
}

static double every_third(double n) { return 1 + fmod(n, 3) + pow(0.5, n); }
static double alternating_away(double n) { return 1 + 0.5 * pow(-0.9, n); }
static double drifting(double n) { return 1 + 1e-4 * n; }
static double never_repeating(double n) { return 2 + cos(M_SQRT2 * n); }

static void a_cycle_is_found_once_its_transient_is_gone(void) {
  double mean = 0;
  CHECK(cycle_of(every_third, 14, &mean) == 0);
  CHECK(cycle_of(every_third, 40, &mean) == 3);
  CHECK_CLOSE(mean, 2, 1e-6);
}

static void a_run_arrives_when_its_transient_is_small(void) {
  sirs_sections s = run_of(every_third, 40);
  /* Year 3 is off by log(1 + 1/8), and year 6 by log(1 + 1/64). */
  CHECK(sirs_sections_arrival(&s, 3, 0.1) == 4);
  CHECK(sirs_sections_arrival(&s, 3, 0.012) == 7);
  CHECK(sirs_sections_arrival(&s, 3, 1) == 0);
  sirs_sections_free(&s);
}

static void alternating_sides_are_no_longer_cycle(void) {
  for (size_t years = 4; years < 200; years++) {
    double mean = 0;
    const size_t cycle = cycle_of(alternating_away, years, &mean);
    CHECK(cycle == 0 || (cycle == 1 && fabs(mean - 1) < 4e-5));
    CHECK(cycle == 1 || years < 150);
  }
}

static void a_slow_drift_is_no_cycle(void) {
  double mean = 0;
  for (size_t years = 4; years < 200; years += 7)
    CHECK(cycle_of(drifting, years, &mean) == 0);
}

static void a_taper_finds_the_mean_of_a_run_that_never_repeats(void) {
  double mean = 0;
  CHECK(cycle_of(never_repeating, 300, &mean) == 0);
  sirs_sections s = run_of(never_repeating, 300);
  const sirs_stretch all = {0, s.n - 1};
  const double weight = 3;
  CHECK(fabs(sirs_sections_mean(&s, all, 0, 0, false) - 2) > 1e-4);
  CHECK_CLOSE(sirs_sections_total(&s, all, &weight, 0, true), 6, 1e-6);
  CHECK(sirs_sections_error(&s, all, &weight, 0) < 1e-4);
  CHECK(!sirs_sections_are_settling(&s) && !sirs_sections_are_fading(&s));
  sirs_sections_free(&s);
  s = run_of(alternating_away, 40);
  CHECK(sirs_sections_are_settling(&s) && sirs_sections_are_fading(&s));
  sirs_sections_free(&s);
}

static void a_sine_is_cut_where_it_rises_through_the_level(void) {
  sirs_crossings c = {.n_tallies = 1, .level = 0.5};
  double count = 0;
  for (size_t n = 0; n < 200; n++) {
    const double t = 0.1 * (double)n, square = t * t;
    sirs_section section;
    double tally = 0;
    sirs_crossings_sample(&c, t, sin(t), &square);
    if (!sirs_crossings_find(&c, &section, &tally))
      continue;
    CHECK_CLOSE(section.t, M_PI / 6 + 2 * M_PI * count++, 1e-5);
    CHECK_CLOSE(tally, section.t * section.t, 1e-12);
  }
  CHECK(count == 4);
}

int main(void) {
  check_begin();
  RUN(a_cycle_is_found_once_its_transient_is_gone);
  RUN(a_run_arrives_when_its_transient_is_small);
  RUN(alternating_sides_are_no_longer_cycle);
  RUN(a_slow_drift_is_no_cycle);
  RUN(a_taper_finds_the_mean_of_a_run_that_never_repeats);
  RUN(a_sine_is_cut_where_it_rises_through_the_level);
  return check_end();
}
