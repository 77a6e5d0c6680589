#include "mex/parse/functions.h"

#include "mex/host/text.h"
#include "mex/parse/options.h"

#include <string.h>

typedef struct {
  const char *name;
  unsigned takes;    /* sets, besides the model's */
  unsigned explains; /* sets that it parses only to say why it refuses them */

  /* The options of a function that parses them in Octave.  Ends with NULL. */
  const char *const *own;
} function_options;

static const char *const of_effectiveness[] = {
    "where",   "time",    "protection", "ci",      "unit", "follow_up",
    "percent", "decimal", "sheet",      "exclude", NULL};

static const char *const of_cases[] = {"sheet",   "date",  "cases",   "where",
                                       "exclude", "from",  "to",      "marks",
                                       "weeks",   "order", "decimal", NULL};
static const char *const of_contacts[] = {
    "ages",    "pool",    "count", "person",           "where",
    "exclude", "decimal", "sheet", "population_sheet", NULL};

/* A function that takes only the model's options needs no row. */
static const function_options functions[] = {
    {"sirs_reproduction_number", .takes = TAKES_CLOCK | TAKES_CALENDAR},
    {"sirs_endemic_level", .takes = TAKES_CLOCK, .explains = TAKES_CALENDAR},
    {"sirs_stability", .takes = TAKES_CLOCK, .explains = TAKES_CALENDAR},
    {"sirs_dfe", .takes = TAKES_CLOCK, .explains = TAKES_CALENDAR},
    {"sirs_impact", .takes = TAKES_CLOCK | TAKES_CALENDAR | TAKES_HORIZON},
    {"sirs_compare",
     .takes = TAKES_CLOCK | TAKES_CALENDAR | TAKES_HORIZON | TAKES_COMPARISON},
    {"sirs_best_campaigns", .takes = TAKES_SEARCH | TAKES_HORIZON},
    {"sirs_simulate",
     .takes = TAKES_CLOCK | TAKES_CALENDAR | TAKES_TIMES | TAKES_SIMULATION},
    {"sirs_immunity", .takes = TAKES_TIMES},
    {"sirs_fit_waning", .takes = TAKES_FIT},
    {"sirs_fit_seasons", .takes = TAKES_SEASONS},
    {"sirs_read_effectiveness", .own = of_effectiveness},
    {"sirs_read_cases", .own = of_cases},
    {"sirs_read_contacts", .own = of_contacts},
};

enum { N_FUNCTIONS = sizeof functions / sizeof *functions };

unsigned sirs_sets_of_function(const char *function) {
  for (size_t n = 0; n < N_FUNCTIONS; n++)
    if (strcmp(function, functions[n].name) == 0)
      return TAKES_MODEL | functions[n].takes | functions[n].explains;
  return TAKES_MODEL;
}

static bool owns(const function_options *function, const char *name) {
  for (const char *const *own = function->own; own != NULL && *own != NULL;
       own++)
    if (sirs_same_word(name, *own))
      return true;
  return false;
}

const char *sirs_functions_taking(const char *name) {
  const sirs_option_id id = sirs_option_named(name);
  const unsigned set = id < N_OPTIONS ? sirs_options[id].set : 0;
  if ((set & TAKES_MODEL) != 0)
    return "sirs_model and every function that takes a model";
  const char *list = NULL, *separator = " and ";
  for (size_t n = N_FUNCTIONS; n-- > 0;) {
    if ((functions[n].takes & set) == 0 && !owns(&functions[n], name))
      continue;
    if (list == NULL) {
      list = functions[n].name;
    } else {
      list = sirs_text("%s%s%s", functions[n].name, separator, list);
      separator = ", ";
    }
  }
  return list;
}
