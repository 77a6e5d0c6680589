#include "mex/parse/suggest.h"

#include "mex/host/text.h"

#include <string.h>

/* Only words for the same quantity.  A duration is no synonym of its rate: the
   value would be taken, and be wrong. */
static const struct {
  const char *word;
  sirs_option_id id;
} synonyms[] = {{"ro", OPTION_R0},
                {"rnaught", OPTION_R0},
                {"reproductionnumber", OPTION_R0},
                {"waningrate", OPTION_OMEGA},
                {"heterogeneity", OPTION_SIGMA},
                {"cv", OPTION_SIGMA},
                {"recovery", OPTION_GAMMA},
                {"recoveryrate", OPTION_GAMMA},
                {"mortality", OPTION_MU},
                {"deathrate", OPTION_MU},
                {"birthrate", OPTION_MU},
                {"ve", OPTION_EFFICACY},
                {"effectiveness", OPTION_EFFICACY},
                {"efficiency", OPTION_EFFICACY},
                {"vaccineefficacy", OPTION_EFFICACY},
                {"vaccineeffectiveness", OPTION_EFFICACY},
                {"coverage", OPTION_UPTAKE},
                {"acceptance", OPTION_UPTAKE},
                {"baseline", OPTION_CURRENT},
                {"programme", OPTION_CURRENT},
                {"program", OPTION_CURRENT},
                {"admissions", OPTION_OBSERVED},
                {"labels", OPTION_NAMES},
                {"horizon", OPTION_YEARS},
                {"contactmatrix", OPTION_CONTACTS},
                {"mixing", OPTION_CONTACTS},
                {"groups", OPTION_POPULATION},
                {"demography", OPTION_POPULATION},
                {"law", OPTION_DISTRIBUTION},
                {"transmission", OPTION_BETA},
                {"transmissionrate", OPTION_BETA},
                {"theta", OPTION_SUPPLY},
                {"doses", OPTION_SUPPLY},
                {"t", OPTION_TIMES},
                {"tspan", OPTION_TIMES},
                {"y0", OPTION_INITIAL},
                {"season", OPTION_SEASONALITY},
                {"amplitude", OPTION_SEASONALITY},
                {"phase", OPTION_PEAK_DATE},
                {"importation", OPTION_IMPORTS},
                {"dates", OPTION_CAMPAIGNS},
                {"date", OPTION_CAMPAIGNS},
                {"tol", OPTION_RELTOL},
                {"rtol", OPTION_RELTOL},
                {"tolerance", OPTION_RELTOL},
                {"limits", OPTION_CI},
                {"samples", OPTION_DRAWS}};

/* A word has one slip for so many letters, and an abbreviation is this long. */
enum { LETTERS_PER_SLIP = 4, SHORTEST_ABBREVIATION = 3 };

typedef struct {
  char letter[SIRS_WORD_SIZE];
  size_t length;
} spelling;

/* In lower case, and with no separators. */
static spelling spelling_of(const char *word) {
  spelling s = {.length = 0};
  for (; *word != '\0' && s.length + 1 < SIRS_WORD_SIZE; word++)
    if (strchr(" _-", *word) == NULL)
      s.letter[s.length++] = (char)sirs_fold_case(*word);
  return s;
}

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

/* The fewest letters added, dropped, changed or swapped with the next. */
static size_t count_slips(const spelling *a, const spelling *b) {
  size_t slips[SIRS_WORD_SIZE][SIRS_WORD_SIZE] = {{0}};
  for (size_t i = 0; i <= a->length; i++)
    for (size_t j = 0; j <= b->length; j++) {
      size_t fewest = i + j;
      if (i > 0 && j > 0)
        fewest =
            least(least(slips[i - 1][j], slips[i][j - 1]) + 1,
                  slips[i - 1][j - 1] + (a->letter[i - 1] != b->letter[j - 1]));
      if (i > 1 && j > 1 && a->letter[i - 1] == b->letter[j - 2] &&
          a->letter[i - 2] == b->letter[j - 1])
        fewest = least(fewest, slips[i - 2][j - 2] + 1);
      slips[i][j] = fewest;
    }
  return slips[a->length][b->length];
}

typedef struct {
  spelling typed;
  unsigned sets;
  sirs_option_id best;
  size_t fewest_slips;
} search;

static void consider(search *s, const char *word, sirs_option_id id,
                     bool may_be_cut_short) {
  const spelling known = spelling_of(word);
  const size_t length = s->typed.length;
  const size_t slips = count_slips(&s->typed, &known);
  const size_t longer = length > known.length ? length : known.length;
  const bool is_abbreviation =
      may_be_cut_short && length >= SHORTEST_ABBREVIATION &&
      strncmp(s->typed.letter, known.letter, length) == 0;
  if ((is_abbreviation || slips <= least(longer / LETTERS_PER_SLIP, 2)) &&
      (sirs_options[id].set & s->sets) != 0 && slips < s->fewest_slips) {
    s->best = id;
    s->fewest_slips = slips;
  }
}

sirs_option_id sirs_suggest_option(const char *typed, unsigned sets) {
  search s = {spelling_of(typed), sets, N_OPTIONS, SIRS_WORD_SIZE};
  for (sirs_option_id id = 0; id < N_OPTIONS; id++)
    consider(&s, sirs_options[id].name, id, true);
  for (size_t n = 0; n < sizeof synonyms / sizeof *synonyms; n++)
    consider(&s, synonyms[n].word, synonyms[n].id, false);
  return s.best;
}
