#include "core/numeric/sections.h"

#include "core/numeric/reserve.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_statistics_double.h>
#include <string.h>

/* The last quarter of the run is judged, in three spans. */
enum { N_SPANS = 3, RUN_OVER_SPAN = 12 };

/* What may be left of the transient in a mean: under half the stated 1e-4. */
static const double mean_tolerance = 4e-5;

/* The coordinates must repeat to repeat_tolerance * (1 + n / periods_to_relax),
   after n periods.  It grows because the integrator's own noise can be more. */
static const double repeat_tolerance = 5e-4, periods_to_relax = 50;

/* A cycle's mismatch must be under this share of that of any cycle which
   divides it.  Otherwise it may be the shorter one, approached from alternate
   sides. */
static const double distinct = 5e-3;

/* A run is settling if its mismatch has shrunk by the factor `settling` over
   its second half, or is below `slow_drift`, as it is for long near a
   threshold. */
static const double settling = 0.5, slow_drift = 1e-2;

/* Waves fade if their range has shrunk by this factor over half the run. */
static const double fading = 0.8;

/* Tapered batches that overlap by half are nearly independent.  Long ones
   matter, since a large wave is followed by a small one: their errors cancel
   over a whole run, but not within a short batch. */
enum { RUN_OVER_BATCH = 6, N_BATCHES = 2 * RUN_OVER_BATCH - 1 };

static size_t width_of(const sirs_sections *s) {
  return s->n_groups * s->n_kinds;
}

bool sirs_sections_add(sirs_sections *s, sirs_section section,
                       const double *tally) {
  if (!SIRS_RESERVE(s->section, s->capacity, s->n + 1) ||
      !SIRS_RESERVE(s->tally, s->tally_capacity, (s->n + 1) * width_of(s)))
    return false;
  memcpy(s->tally + s->n * width_of(s), tally, width_of(s) * sizeof *tally);
  s->section[s->n++] = section;
  return true;
}

void sirs_sections_free(sirs_sections *s) {
  free(s->section);
  free(s->tally);
}

/* Hann's window.  For quasi-periodic motion, such weighted means are exact long
   before plain ones: Das, Saiki, Sander and Yorke (2017), Nonlinearity 30. */
double sirs_sections_mean(const sirs_sections *s, sirs_stretch stretch,
                          size_t group, size_t kind, bool is_tapered) {
  const double *tally = s->tally + group * s->n_kinds + kind;
  const size_t width = width_of(s),
               stride = is_tapered ? 1 : stretch.last - stretch.first;
  if (isinf(tally[stretch.last * width]))
    return INFINITY;
  double amount = 0, years = 0;
  for (size_t n = stretch.first; n < stretch.last; n += stride) {
    const double place = ((double)(n - stretch.first) + 0.5) /
                         (double)(stretch.last - stretch.first);
    const double weight = is_tapered ? gsl_pow_2(sin(M_PI * place)) : 1;
    amount += weight * (tally[(n + stride) * width] - tally[n * width]);
    years += weight * (s->section[n + stride].t - s->section[n].t);
  }
  return amount / years;
}

double sirs_sections_total(const sirs_sections *s, sirs_stretch stretch,
                           const double *weight, size_t kind, bool is_tapered) {
  double total = 0;
  for (size_t g = 0; g < s->n_groups; g++)
    if (weight[g] > 0)
      total += weight[g] * sirs_sections_mean(s, stretch, g, kind, is_tapered);
  return total;
}

/* Over the last spans: the widest spread of a group's mean, relative to it. */
static double spread_of_means(const sirs_sections *s, size_t length,
                              size_t kind) {
  double low[SIRS_MOST_TALLIES], high[SIRS_MOST_TALLIES], highest = 0,
                                                          spread = 0;
  for (size_t g = 0; g < s->n_groups; g++) {
    double mean[N_SPANS];
    for (size_t span = 0; span < N_SPANS; span++) {
      const size_t last = s->n - 1 - span * length;
      mean[span] = sirs_sections_mean(s, (sirs_stretch){last - length, last}, g,
                                      kind, false);
    }
    gsl_stats_minmax(&low[g], &high[g], mean, 1, N_SPANS);
    highest = fmax(highest, high[g]);
  }
  for (size_t g = 0; g < s->n_groups; g++)
    if (high[g] > low[g])
      spread = fmax(spread, (high[g] - low[g]) /
                                fmax(high[g], SIRS_LEAST_GROUP_MEAN * highest));
  return spread;
}

bool sirs_sections_agree(const sirs_sections *s, size_t length,
                         double slowest_rate) {
  if (s->n <= N_SPANS * length)
    return false;
  const double years =
      s->section[s->n - 1].t - s->section[s->n - 1 - (N_SPANS - 1) * length].t;
  for (size_t kind = 0; kind < s->n_kinds; kind++)
    if (spread_of_means(s, length, kind) >
        -mean_tolerance * expm1(-slowest_rate * years))
      return false;
  return true;
}

/* The most by which the coordinates differ from those `cycle` periods before,
   over the `count` sections before `end`. */
static double mismatch(const sirs_sections *s, size_t cycle, size_t end,
                       size_t count) {
  double worst = 0;
  for (size_t n = end - count; n < end; n++)
    for (size_t i = 0; i < SIRS_COORDINATES; i++) {
      const double change = fabs(s->section[n].coordinate[i] -
                                 s->section[n - cycle].coordinate[i]);
      worst = isnan(change) ? INFINITY : fmax(worst, change);
    }
  return worst;
}

static bool is_least_cycle(const sirs_sections *s, size_t cycle) {
  const double own = mismatch(s, cycle, s->n, cycle);
  for (size_t part = 1; part < cycle; part++)
    if (cycle % part == 0 && own >= distinct * mismatch(s, part, s->n, cycle))
      return false;
  return true;
}

size_t sirs_sections_cycle(const sirs_sections *s, double slowest_rate,
                           sirs_stretch *settled) {
  const double tolerance =
      repeat_tolerance * (1 + (double)s->n / periods_to_relax);
  for (size_t cycle = 1; cycle <= SIRS_LONGEST_CYCLE && N_SPANS * cycle < s->n;
       cycle++) {
    const size_t length = cycle * (1 + s->n / (RUN_OVER_SPAN * cycle));
    if (N_SPANS * length < s->n &&
        mismatch(s, cycle, s->n, (N_SPANS - 1) * length) <= tolerance &&
        is_least_cycle(s, cycle) &&
        sirs_sections_agree(s, length, slowest_rate)) {
      *settled = (sirs_stretch){s->n - 1 - length, s->n - 1};
      return cycle;
    }
  }
  return 0;
}

size_t sirs_sections_arrival(const sirs_sections *s, size_t cycle,
                             double distance) {
  for (size_t n = s->n; n-- > 0;) {
    const size_t lag = (s->n - 1 - n) / cycle * cycle;
    if (mismatch(s, lag, n + lag + 1, 1) > distance)
      return n + 1;
  }
  return 0;
}

sirs_orbit sirs_sections_orbit(const sirs_sections *s, size_t cycle) {
  sirs_orbit orbit = {.n = cycle};
  for (size_t n = 0; n < cycle; n++)
    memcpy(orbit.coordinate[n], s->section[s->n - cycle + n].coordinate,
           sizeof orbit.coordinate[n]);
  return orbit;
}

bool sirs_sections_follow(const sirs_sections *s, const sirs_orbit *orbit,
                          double distance) {
  const size_t count = orbit->n > 1 ? orbit->n : 2;
  for (size_t phase = 0; s->n >= count && phase < orbit->n; phase++) {
    bool is_near = true;
    for (size_t n = 0; n < count; n++)
      for (size_t i = 0; i < SIRS_COORDINATES; i++)
        is_near = is_near &&
                  fabs(s->section[s->n - count + n].coordinate[i] -
                       orbit->coordinate[(phase + n) % orbit->n][i]) < distance;
    if (is_near)
      return true;
  }
  return false;
}

static double least_mismatch(const sirs_sections *s, size_t end) {
  double least = INFINITY;
  for (size_t cycle = 1; cycle <= SIRS_LONGEST_CYCLE && 2 * cycle < end;
       cycle++)
    least = fmin(least, mismatch(s, cycle, end, end / 4));
  return least;
}

bool sirs_sections_are_settling(const sirs_sections *s) {
  return least_mismatch(s, s->n) <
         fmax(settling * least_mismatch(s, s->n / 2), slow_drift);
}

/* Over the quarter of the run before `end`. */
static double range_before(const sirs_sections *s, size_t end) {
  double lowest = INFINITY, highest = -INFINITY;
  for (size_t n = end - s->n / 4; n < end; n++) {
    lowest = fmin(lowest, s->section[n].range.lowest);
    highest = fmax(highest, s->section[n].range.highest);
  }
  return highest - lowest;
}

bool sirs_sections_are_fading(const sirs_sections *s) {
  return range_before(s, s->n) < fading * range_before(s, s->n / 2);
}

/* Batch means, overlapped as in Welch (1967), IEEE Trans. Audio 15. */
double sirs_sections_error(const sirs_sections *s, sirs_stretch stretch,
                           const double *weight, size_t kind) {
  const size_t length = (stretch.last - stretch.first) / RUN_OVER_BATCH;
  double mean[N_BATCHES] = {0};
  for (size_t batch = 0; length > 0 && batch < N_BATCHES; batch++) {
    const size_t last = stretch.last - batch * length / 2;
    mean[batch] = sirs_sections_total(s, (sirs_stretch){last - length, last},
                                      weight, kind, true);
  }
  const double deviation = gsl_stats_sd(mean, 1, N_BATCHES);
  if (deviation == 0)
    return length > 0 ? 0 : INFINITY;
  return deviation / sqrt(RUN_OVER_BATCH) / gsl_stats_mean(mean, 1, N_BATCHES);
}
