/* Poincare sections of a long run of any system: its state and its running
   tallies, once in each period of its forcing or of its own waves.  From these
   come its cycle and its means.  Each of some groups has tallies of some kinds.
 */
#ifndef SIRS_CORE_NUMERIC_SECTIONS_H
#define SIRS_CORE_NUMERIC_SECTIONS_H

#include <stdbool.h>
#include <stddef.h>

/* Errors in a group's mean are relative to that mean, or to this share of the
   highest group's if that is more. */
#define SIRS_LEAST_GROUP_MEAN 1e-3

enum { SIRS_COORDINATES = 2, SIRS_MOST_TALLIES = 300, SIRS_LONGEST_CYCLE = 32 };

typedef struct {
  double lowest, highest;
} sirs_range;

typedef struct {
  double t;
  /* Logarithms that stand for the state: they repeat if it does. */
  double coordinate[SIRS_COORDINATES];
  sirs_range range; /* of the waves' logarithm, since the section before */
} sirs_section;

/* Starts zeroed but for the first two, and ends in sirs_sections_free. */
typedef struct {
  size_t n_groups, n_kinds, n, capacity, tally_capacity;
  sirs_section *section;
  double *tally; /* by section, then by group, then by kind */
} sirs_sections;

/* False if memory runs out. */
bool sirs_sections_add(sirs_sections *sections, sirs_section section,
                       const double *tally);
void sirs_sections_free(sirs_sections *sections);

/* The part of a run from section `first` to section `last`. */
typedef struct {
  size_t first, last;
} sirs_stretch;

/* A group's tally a year.  A taper weighs the ends lightly, which makes the
   mean converge faster where the stretch is no whole cycle. */
double sirs_sections_mean(const sirs_sections *sections, sirs_stretch stretch,
                          size_t group, size_t kind, bool is_tapered);

/* The same for a weighted sum over groups. */
double sirs_sections_total(const sirs_sections *sections, sirs_stretch stretch,
                           const double *weight, size_t kind, bool is_tapered);

/* The standard error of the tapered total, relative to it. */
double sirs_sections_error(const sirs_sections *sections, sirs_stretch stretch,
                           const double *weight, size_t kind);

/* Whether the means of the last three stretches of `length` periods agree so
   closely that little is left of a transient that fades at this rate. */
bool sirs_sections_agree(const sirs_sections *sections, size_t length,
                         double slowest_rate);

/* The least number of periods after which the run has come to repeat, or 0 if
   it has not.  `settled` becomes whole cycles at its end. */
size_t sirs_sections_cycle(const sirs_sections *sections, double slowest_rate,
                           sirs_stretch *settled);

/* For a run that ends on a cycle: the periods that it took to come within this
   distance of it for good. */
size_t sirs_sections_arrival(const sirs_sections *sections, size_t cycle,
                             double distance);

/* The sections of one cycle. */
typedef struct {
  size_t n;
  double coordinate[SIRS_LONGEST_CYCLE][SIRS_COORDINATES];
} sirs_orbit;

/* That on which a run ends. */
sirs_orbit sirs_sections_orbit(const sirs_sections *sections, size_t cycle);

/* Whether the run's last sections, a whole cycle and at least two, lie within
 * this distance of an orbit, at any phase. */
bool sirs_sections_follow(const sirs_sections *sections,
                          const sirs_orbit *orbit, double distance);

/* Whether the run is coming nearer to any cycle. */
bool sirs_sections_are_settling(const sirs_sections *sections);

/* Whether its waves are still shrinking. */
bool sirs_sections_are_fading(const sirs_sections *sections);

#endif
