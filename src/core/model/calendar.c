#include "core/model/calendar.h"

#include <math.h>

/* Dates within this share of `every` are the same. */
static const double rounding = 1e-12;

bool sirs_dates_agree(const sirs_dates *a, const sirs_dates *b) {
  size_t c = 0;
  while (c < a->n && c < b->n && a->date[c] == b->date[c])
    c++;
  return c == a->n && c == b->n;
}

/* The years from date c to the one that comes `count` later. */
static double span_of(const sirs_calendar *calendar, const sirs_dates *dates,
                      size_t c, size_t count) {
  const size_t later = c + count;
  return (later < dates->n ? dates->date[later]
                           : dates->date[later - dates->n] + calendar->every) -
         dates->date[c];
}

double sirs_calendar_gap(const sirs_calendar *calendar, size_t group,
                         size_t c) {
  const sirs_dates *dates = &calendar->of_group[group];
  return dates->n == 1 ? calendar->every : span_of(calendar, dates, c, 1);
}

static bool repeats(const sirs_calendar *calendar, size_t n_groups,
                    size_t times) {
  for (size_t g = 0; g < n_groups; g++) {
    const sirs_dates *dates = &calendar->of_group[g];
    if (dates->n % times != 0)
      return false;
    for (size_t c = 0; c < dates->n; c++)
      if (fabs(span_of(calendar, dates, c, dates->n / times) / calendar->every -
               1 / (double)times) > rounding)
        return false;
  }
  return true;
}

double sirs_calendar_period(const sirs_calendar *calendar, size_t n_groups) {
  size_t times = 1;
  for (size_t g = 0; g < n_groups; g++)
    times = calendar->of_group[g].n > times ? calendar->of_group[g].n : times;
  while (times > 1 && !repeats(calendar, n_groups, times))
    times--;
  const double period = calendar->every / (double)times;
  const double turns = calendar->rollout / period;
  return turns > 0.5 && fabs(turns - round(turns)) <= rounding * turns ? 0
                                                                       : period;
}

size_t sirs_steps_in_whole_cycles(double step, double cycle, size_t most) {
  const double slack = 1e-9; /* for the rounding of many steps */
  for (size_t n = 1; n <= most; n++)
    if (fabs(remainder((double)n * step / cycle, 1)) <= slack)
      return n;
  return 0;
}
