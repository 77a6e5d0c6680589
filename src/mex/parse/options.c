#include "mex/parse/options.h"

#include "core/numeric/seed.h"
#include "mex/host/text.h"

#include <float.h>
#include <math.h>

/* The core's curves in their order, and then sudden waning. */
static const char *waning_word(size_t n) {
  if (n > 0 && sirs_curves[n - 1] == NULL)
    return NULL;
  return sirs_curves[n] != NULL ? sirs_curves[n]->name : "sudden";
}

static const char *const strategies[] = {"uninformed", "informed", NULL};
static const char *const laws[] = {"two-point", "gamma", "lognormal", NULL};
static const char *const equilibria[] = {"endemic", "disease-free", "settled",
                                         NULL};
static const char *const units[] = {"days", "weeks", "months", "years", NULL};
static const char *const scales[] = {"linear", "log", NULL};
static const char *const errors[] = {"estimated", "stated", NULL};

/* clang-format off */
#define A_PROTECTION                                                           \
  "one struct with any of efficacy, omega, waning and shape, or a model"

#define A_TIME "one time, in years or as a date such as \"1 Oct, year 2\""

#define EVERY                                                                  \
  TYPE_SCALAR, "one number of years, from 0.001 to 1000", 1e-3, 1e3,           \
  .fallback = 1
#define ROLLOUT                                                                \
  TYPE_SCALAR, "one number of years, from 0 to \"every\"", .high = 1e3

/* No function takes these by name. */
#define PROTECTION_FIELDS(ID, prefix)                                          \
  [OPTION_##ID##_EFFICACY] = {prefix ".efficacy", 0, TYPE_SWEPT,               \
    "a fraction above 0 and at most 1", SIRS_TINY, 1,                          \
    .parameter = SIRS_##ID##_EFFICACY},                                        \
  [OPTION_##ID##_OMEGA] = {prefix ".omega", 0, TYPE_SWEPT,                     \
    "a positive, finite rate per year", SIRS_TINY, SIRS_HUGE,                  \
    .parameter = SIRS_##ID##_OMEGA},                                           \
  [OPTION_##ID##_WANING] = {prefix ".waning", 0, TYPE_WORD,                    \
    .word = waning_word},                                                      \
  [OPTION_##ID##_SHAPE] = {prefix ".shape", 0, TYPE_SWEPT,                     \
    "positive and finite", SIRS_TINY, SIRS_HUGE,                               \
    .parameter = SIRS_##ID##_SHAPE}

const sirs_option sirs_options[N_OPTIONS] = {
  [OPTION_R0] = {"R0", TAKES_MODEL, TYPE_SWEPT,
    "finite and at least 0", .high = SIRS_HUGE,
    .parameter = SIRS_R0},
  [OPTION_OMEGA] = {"omega", TAKES_MODEL, TYPE_SWEPT,
    "a positive, finite rate per year", SIRS_TINY, SIRS_HUGE,
    .parameter = SIRS_OMEGA},
  [OPTION_SIGMA] = {"sigma", TAKES_MODEL, TYPE_SWEPT,
    "finite and at least 0", .high = SIRS_HUGE,
    .parameter = SIRS_SIGMA},
  [OPTION_P] = {"p", TAKES_MODEL, TYPE_SWEPT,
    "a fraction above 0 and below 1", SIRS_TINY, 1 - DBL_EPSILON / 2,
    .parameter = SIRS_P},
  [OPTION_GAMMA] = {"gamma", TAKES_MODEL, TYPE_SWEPT,
    "a positive, finite rate per year", SIRS_TINY, SIRS_HUGE,
    .parameter = SIRS_RECOVERY},
  [OPTION_MU] = {"mu", TAKES_MODEL, TYPE_SWEPT,
    "a finite rate per year, at least 0", SIRS_TINY, SIRS_HUGE, ALSO_ZERO,
    .parameter = SIRS_MU},
  [OPTION_EFFICACY] = {"efficacy", TAKES_MODEL, TYPE_SWEPT,
    "a fraction above 0 and at most 1", SIRS_TINY, 1,
    .parameter = SIRS_EFFICACY},
  [OPTION_WANING] = {"waning", TAKES_MODEL, TYPE_WORD,
    .word = waning_word},
  [OPTION_K] = {"k", TAKES_MODEL, TYPE_SCALAR,
    "one whole number from 1 to 1e6, or Inf", 1, INFINITY,
    .fallback = INFINITY},
  [OPTION_STRATEGY] = {"strategy", TAKES_MODEL, TYPE_WORD,
    .words = strategies},
  [OPTION_DISTRIBUTION] = {"distribution", TAKES_MODEL, TYPE_WORD,
    .words = laws},
  [OPTION_RATES] = {"rates", TAKES_MODEL, TYPE_ARRAY,
    "a vector of positive rates per year", SIRS_TINY, SIRS_HUGE, ALSO_INF,
    .fallback = 1},
  [OPTION_FRACTIONS] = {"fractions", TAKES_MODEL, TYPE_ARRAY,
    "a vector of positive fractions that sum to 1", SIRS_TINY, 1,
    .fallback = 1},
  [OPTION_SHAPE] = {"shape", TAKES_MODEL, TYPE_SWEPT,
    "positive and finite", SIRS_TINY, SIRS_HUGE,
    .parameter = SIRS_SHAPE},
  [OPTION_INFECTION] = {"infection", TAKES_MODEL, TYPE_PROTECTION,
    A_PROTECTION, .first_field = OPTION_INFECTION_EFFICACY},
  [OPTION_UPTAKE] = {"uptake", TAKES_MODEL, TYPE_SWEPT,
    "a fraction from 0 to 1", SIRS_TINY, 1, ALSO_ZERO | ALSO_BY_GROUP,
    .parameter = SIRS_UPTAKE},
  [OPTION_SEVERE] = {"severe", TAKES_MODEL, TYPE_PROTECTION,
    A_PROTECTION, .first_field = OPTION_SEVERE_EFFICACY},
  [OPTION_SEVERITY] = {"severity", TAKES_MODEL, TYPE_SWEPT,
    "a chance from 0 to 1", SIRS_TINY, 1, ALSO_ZERO | ALSO_BY_GROUP,
    .parameter = SIRS_SEVERITY},
  [OPTION_SEASONALITY] = {"seasonality", TAKES_MODEL, TYPE_SWEPT,
    "a fraction from 0 to 1", 0, 1,
    .parameter = SIRS_SEASONALITY},
  [OPTION_PEAK_DATE] = {"peak_date", TAKES_MODEL, TYPE_SWEPT,
    "a date, as text or as up to 1e6 years from 1 January", -1e6, 1e6,
    ALSO_DATE, .parameter = SIRS_PEAK_DATE},
  [OPTION_IMPORTS] = {"imports", TAKES_MODEL, TYPE_SWEPT,
    "a finite force of infection per year, at least 0", SIRS_TINY, SIRS_HUGE,
    ALSO_ZERO, .parameter = SIRS_IMPORTS},
  [OPTION_POPULATION] = {"population", TAKES_MODEL, TYPE_ARRAY,
    "the sizes of the groups, each above 0", SIRS_TINY, .high = SIRS_HUGE},
  [OPTION_CONTACTS] = {"contacts", TAKES_MODEL, TYPE_ARRAY,
    "finite and at least 0", .high = DBL_MAX},
  [OPTION_CURRENT] = {"current", TAKES_MODEL, TYPE_PROGRAMME,
    .accepted = "name/value pairs in a cell, such as {\"campaigns\", "
    "\"1 Oct\", \"uptake\", 0.6}, or one struct with those fields"},
  [OPTION_OBSERVED] = {"observed", TAKES_MODEL, TYPE_SWEPT,
    "a finite number of severe cases a year, at least 0", SIRS_TINY, SIRS_HUGE,
    ALSO_ZERO | ALSO_BY_GROUP, .parameter = SIRS_OBSERVED},
  [OPTION_RESPONSE] = {"response", TAKES_MODEL, TYPE_SWEPT,
    "a factor from 0 to 1", SIRS_TINY, 1, ALSO_ZERO | ALSO_BY_GROUP,
    .parameter = SIRS_RESPONSE},
  [OPTION_NAMES] = {"names", TAKES_MODEL, .type = TYPE_OWN_FORM},
  [OPTION_BETA] = {"beta", TAKES_MODEL, TYPE_SWEPT,
    "a finite rate per year, at least 0", .high = SIRS_HUGE,
    .parameter = SIRS_NO_PARAMETER},
  PROTECTION_FIELDS(INFECTION, "infection"),
  PROTECTION_FIELDS(SEVERE, "severe"),
  [OPTION_CURRENT_CAMPAIGNS] = {"current.campaigns", 0, .type = TYPE_OWN_FORM},
  [OPTION_CURRENT_EVERY] = {"current.every", 0, EVERY},
  [OPTION_CURRENT_ROLLOUT] = {"current.rollout", 0, ROLLOUT},
  [OPTION_CURRENT_UPTAKE] = {"current.uptake", 0, TYPE_ARRAY,
    "a fraction from 0 to 1", SIRS_TINY, 1, .extras = ALSO_ZERO},

  [OPTION_SUPPLY] = {"supply", TAKES_CLOCK | TAKES_SEARCH, TYPE_SWEPT,
    "at least 0 doses per person per year", SIRS_TINY, SIRS_HUGE,
    .extras = ALSO_ZERO | ALSO_INF,
    .parameter = SIRS_AMOUNT},
  [OPTION_INTERVAL] = {"interval", TAKES_CLOCK, TYPE_SWEPT,
    "a positive number of years", SIRS_TINY, SIRS_HUGE, .extras = ALSO_INF,
    .parameter = SIRS_AMOUNT},
  [OPTION_ETA] = {"eta", TAKES_CLOCK, TYPE_ARRAY,
    "rates per year of at least 0, or Inf", SIRS_TINY, SIRS_HUGE,
    .extras = ALSO_ZERO | ALSO_INF},
  [OPTION_CAMPAIGNS] = {"campaigns", TAKES_CALENDAR, .type = TYPE_OWN_FORM},
  [OPTION_EVERY] = {"every", TAKES_CALENDAR | TAKES_SEARCH, EVERY},
  [OPTION_ROLLOUT] = {"rollout", TAKES_CALENDAR | TAKES_SEARCH, ROLLOUT},
  [OPTION_COUNT] = {"count", TAKES_SEARCH, TYPE_SCALAR,
    "1, 2, 3 or 4", 1, 4, .fallback = 1},

  [OPTION_PLANS] = {"plans", TAKES_COMPARISON, .type = TYPE_OWN_FORM},
  [OPTION_CSV] = {"csv", TAKES_COMPARISON, .type = TYPE_OWN_FORM},

  [OPTION_TIMES] = {"times", TAKES_TIMES, TYPE_ARRAY,
    "years", -INFINITY, INFINITY, .extras = ALSO_NAN},

  [OPTION_INITIAL] = {"initial", TAKES_SIMULATION, TYPE_WORD_OR_ARRAY,
    "fractions [s i r] that sum to 1, \"endemic\", \"disease-free\" or "
    "\"settled\"", 0, 1,
    .words = equilibria},
  [OPTION_START] = {"start", TAKES_SIMULATION | TAKES_HORIZON, TYPE_SCALAR,
    A_TIME, -INFINITY, INFINITY, ALSO_DATE, .fallback = -INFINITY},
  [OPTION_YEARS] = {"years", TAKES_HORIZON, TYPE_SCALAR,
    "one number from 0.001 to 1000, or Inf for the long run", 1e-3, 1e3,
    ALSO_INF, .fallback = INFINITY},
  [OPTION_STOP] = {"stop", TAKES_SIMULATION, TYPE_SCALAR,
    A_TIME, -INFINITY, INFINITY, ALSO_DATE, .fallback = INFINITY},
  [OPTION_FORCING] = {"forcing", TAKES_SIMULATION, TYPE_FUNCTION_OR_ARRAY,
    "a function handle, such as @(t) 1 + 0.2 * cos (2 * pi * t), or an n-by-2 "
    "table of finite times and factors", .low = -DBL_MAX, .high = DBL_MAX},
  [OPTION_RELTOL] = {"reltol", TAKES_SIMULATION, TYPE_SCALAR,
    "one number from 1e-12 to 0.1", .low = 1e-12, .high = 0.1},
  [OPTION_STATES] = {"states", TAKES_SIMULATION, TYPE_SCALAR,
    "true or false", 1, 1, .extras = ALSO_ZERO},

  [OPTION_UNIT] = {"unit", TAKES_FIT, TYPE_WORD,
    .words = units},
  [OPTION_CI] = {"ci", TAKES_FIT, TYPE_ARRAY,
    "limits of protection", -INFINITY, INFINITY, .extras = ALSO_NAN},
  [OPTION_DRAWS] = {"draws", TAKES_FIT | TAKES_SEASONS, TYPE_SCALAR,
    "one whole number from 1 to 1e6", 1, 1e6, .fallback = 1000},
  [OPTION_SEED] = {"seed", TAKES_FIT | TAKES_SEASONS, TYPE_SCALAR,
    "one whole number from 0 to 4e9", .high = SIRS_MOST_SEED},
  [OPTION_ONSET] = {"onset", TAKES_FIT, TYPE_SCALAR,
    "one time since the dose, in the unit of t: 0, or from 1e-25 to 1e25",
    1e-25, 1e25, .extras = ALSO_ZERO},
  [OPTION_SCALE] = {"scale", TAKES_FIT, TYPE_WORD,
    .words = scales},
  [OPTION_ERRORS] = {"errors", TAKES_FIT, TYPE_WORD,
    .words = errors},

  [OPTION_INFECTIONS] = {"infections", TAKES_SEASONS, TYPE_ARRAY,
    "at least 1e-4 per person per year: one number, or a 95% range such as "
    "[0.3 0.6]", 1e-4, .high = SIRS_HUGE},
  [OPTION_SKIP] = {"skip", TAKES_SEASONS, TYPE_ARRAY,
    "the years in which seasons start, such as [2020 2021]", 0, .high = 9999},
  [OPTION_DELAY_DAYS] = {"delay_days", TAKES_SEASONS, TYPE_SCALAR,
    "one number of days, from 0 to 365", .high = 365},
};
/* clang-format on */

sirs_option_id sirs_option_field(sirs_option_id protection,
                                 sirs_protection_field field) {
  static const sirs_option_id of_dose[N_PROTECTION_FIELDS] = {
      OPTION_EFFICACY, OPTION_OMEGA, OPTION_WANING, OPTION_SHAPE};
  return protection == SIRS_THE_DOSE
             ? of_dose[field]
             : (sirs_option_id)(sirs_options[protection].first_field +
                                (unsigned)field);
}

sirs_option_id sirs_programme_option(sirs_programme_id programme,
                                     sirs_programme_field field) {
  static const sirs_option_id of_plan[N_PROGRAMME_FIELDS] = {
      OPTION_CAMPAIGNS, OPTION_EVERY, OPTION_ROLLOUT, OPTION_UPTAKE};
  return programme == SIRS_PLAN
             ? of_plan[field]
             : (sirs_option_id)(OPTION_CURRENT_CAMPAIGNS + (unsigned)field);
}

const char *sirs_option_word(const sirs_option *option, size_t n) {
  return option->words != NULL ? option->words[n] : option->word(n);
}

const char *sirs_option_accepted(const sirs_option *option) {
  if (option->type != TYPE_WORD)
    return option->accepted;
  const char *list = sirs_text("\"%s\"", sirs_option_word(option, 0));
  for (size_t n = 1; sirs_option_word(option, n) != NULL; n++)
    list = sirs_text("%s%s\"%s\"", list,
                     sirs_option_word(option, n + 1) != NULL ? ", " : " or ",
                     sirs_option_word(option, n));
  return list;
}

sirs_option_id sirs_option_named(const char *name) {
  sirs_option_id id = 0;
  while (id < N_OPTIONS && !(sirs_options[id].set != 0 &&
                             sirs_same_word(name, sirs_options[id].name)))
    id++;
  return id;
}
