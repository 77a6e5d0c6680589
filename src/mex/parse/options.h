/* The one table of options: names, types, ranges and defaults. */
#ifndef SIRS_MEX_PARSE_OPTIONS_H
#define SIRS_MEX_PARSE_OPTIONS_H

#include "core/model/scenario.h"

/* The fields of a model come first, in their order. */
typedef enum {
  OPTION_R0,
  OPTION_OMEGA,
  OPTION_SIGMA,
  OPTION_P,
  OPTION_GAMMA,
  OPTION_MU,
  OPTION_EFFICACY,
  OPTION_WANING,
  OPTION_K,
  OPTION_STRATEGY,
  OPTION_DISTRIBUTION,
  OPTION_RATES,
  OPTION_FRACTIONS,
  OPTION_SHAPE,
  OPTION_INFECTION,
  OPTION_UPTAKE,
  OPTION_SEVERE,
  OPTION_SEVERITY,
  OPTION_SEASONALITY,
  OPTION_PEAK_DATE,
  OPTION_IMPORTS,
  OPTION_POPULATION,
  OPTION_CONTACTS,
  OPTION_CURRENT,
  OPTION_OBSERVED,
  OPTION_RESPONSE,
  OPTION_NAMES,
  OPTION_BETA,
  /* The fields of a struct option, in the order of sirs_protection_field. */
  OPTION_INFECTION_EFFICACY,
  OPTION_INFECTION_OMEGA,
  OPTION_INFECTION_WANING,
  OPTION_INFECTION_SHAPE,
  OPTION_SEVERE_EFFICACY,
  OPTION_SEVERE_OMEGA,
  OPTION_SEVERE_WANING,
  OPTION_SEVERE_SHAPE,
  /* Those of `current`, in the order of sirs_programme_field. */
  OPTION_CURRENT_CAMPAIGNS,
  OPTION_CURRENT_EVERY,
  OPTION_CURRENT_ROLLOUT,
  OPTION_CURRENT_UPTAKE,
  /* The policies, which exclude each other. */
  OPTION_SUPPLY,
  OPTION_INTERVAL,
  OPTION_ETA,
  OPTION_CAMPAIGNS,
  OPTION_EVERY,
  OPTION_ROLLOUT,
  OPTION_COUNT,
  OPTION_PLANS,
  OPTION_CSV,
  OPTION_TIMES,
  OPTION_INITIAL,
  OPTION_START,
  OPTION_YEARS,
  OPTION_STOP,
  OPTION_FORCING,
  OPTION_RELTOL,
  OPTION_STATES,
  OPTION_UNIT,
  OPTION_CI,
  OPTION_DRAWS,
  OPTION_SEED,
  OPTION_ONSET,
  OPTION_SCALE,
  OPTION_ERRORS,
  OPTION_INFECTIONS,
  OPTION_SKIP,
  OPTION_DELAY_DAYS,
  N_OPTIONS,
  N_MODEL_FIELDS = OPTION_BETA
} sirs_option_id;

/* A function takes the options of some of these sets. */
typedef enum {
  TAKES_MODEL = 1,
  TAKES_CLOCK = 2, /* boosters by each person's own clock */
  TAKES_TIMES = 4,
  TAKES_SIMULATION = 8,
  TAKES_FIT = 16,
  TAKES_SEARCH = 32,
  TAKES_CALENDAR = 64,
  TAKES_HORIZON = 128,
  TAKES_COMPARISON = 256,
  TAKES_SEASONS = 512
} sirs_option_set;

typedef enum {
  TYPE_SWEPT,  /* numbers that broadcast; NaN passes through */
  TYPE_SCALAR, /* one number */
  TYPE_ARRAY,  /* numbers, in a shape that their reader checks */
  TYPE_WORD,
  TYPE_WORD_OR_ARRAY,
  TYPE_FUNCTION_OR_ARRAY,
  TYPE_OWN_FORM,   /* which its own reader checks */
  TYPE_PROTECTION, /* a struct, whose fields are rows of their own */
  TYPE_PROGRAMME   /* likewise, or a cell of name/value pairs */
} sirs_option_type;

typedef enum {
  FIELD_EFFICACY,
  FIELD_OMEGA,
  FIELD_WANING,
  FIELD_SHAPE,
  N_PROTECTION_FIELDS
} sirs_protection_field;

typedef enum {
  FIELD_CAMPAIGNS,
  FIELD_EVERY,
  FIELD_ROLLOUT,
  FIELD_UPTAKE,
  N_PROGRAMME_FIELDS
} sirs_programme_field;

/* Accepted besides the range. */
typedef enum {
  ALSO_ZERO = 1,
  ALSO_INF = 2,
  ALSO_NAN = 4,
  ALSO_DATE = 8,
  ALSO_BY_GROUP =
      16 /* with groups it has a value for each, and does not sweep */

} sirs_option_extra;

/* In the order of their words. */
typedef enum { STRATEGY_UNINFORMED, STRATEGY_INFORMED } sirs_strategy;

typedef struct {
  const char *name;
  unsigned set; /* one or more */
  sirs_option_type type;
  const char *accepted; /* completes "NAME must be ...", unless TYPE_WORD */
  double low, high;
  unsigned extras;

  /* TYPE_SWEPT: the number of the scenario that it feeds, whose default is the
     core's.  Other numbers default to the fallback, and words to the first. */
  sirs_parameter parameter;
  double fallback;

  const char *const *words;      /* ends with NULL */
  const char *(*word)(size_t n); /* instead, if the core has the list */

  sirs_option_id first_field; /* TYPE_PROTECTION */
} sirs_option;

/* The parameter of an option that the checks turn into another. */
#define SIRS_NO_PARAMETER SIRS_N_PARAMETERS

/* Sizes are held to this range, so that no product of them overflows. */
#define SIRS_TINY 1e-50
#define SIRS_HUGE 1e50

extern const sirs_option sirs_options[N_OPTIONS];

static inline bool sirs_option_feeds(const sirs_option *option) {
  return option->type == TYPE_SWEPT && option->parameter != SIRS_NO_PARAMETER;
}

/* In place of a struct option: the protection that the plain options state. */
#define SIRS_THE_DOSE N_OPTIONS

/* The option that holds a field of a protection. */
sirs_option_id sirs_option_field(sirs_option_id protection,
                                 sirs_protection_field field);

/* The option that holds a field of the call's own plan, or of `current`. */
sirs_option_id sirs_programme_option(sirs_programme_id programme,
                                     sirs_programme_field field);

/* NULL for the one after the last. */
const char *sirs_option_word(const sirs_option *option, size_t n);

/* Completes "NAME must be ...". */
const char *sirs_option_accepted(const sirs_option *option);

/* N_OPTIONS if there is none of this name. */
sirs_option_id sirs_option_named(const char *name);

#endif
