#include "mex/parse/programme.h"

static sirs_programme_field field_named(const char *caller, const char *name,
                                        const char *word) {
  for (sirs_programme_field field = 0; field < N_PROGRAMME_FIELDS; field++)
    if (sirs_same_word(
            word, sirs_options[sirs_programme_option(SIRS_PLAN, field)].name))
      return field;
  sirs_fail(
      caller, SIRS_ID_UNKNOWN,
      "%s cannot have \"%s\"; it takes campaigns, uptake, every and rollout",
      name, word);
}

static void read_struct(const char *caller, const char *name,
                        const mxArray *array, const mxArray **field) {
  if (mxGetNumberOfElements(array) != 1)
    sirs_fail(caller, SIRS_ID_INVALID,
              "%s must be one struct, not %s, which is what struct makes of a "
              "cell; double the braces, as in "
              "struct (\"campaigns\", {{\"1 Oct\", \"1 Apr\"}}), or give the "
              "name/value pairs in a cell",
              name, sirs_describe(array));
  for (int n = 0; n < mxGetNumberOfFields(array); n++)
    field[field_named(caller, name, mxGetFieldNameByNumber(array, n))] =
        mxGetFieldByNumber(array, 0, n);
}

static void read_pairs(const char *caller, const char *name,
                       const mxArray *array, const mxArray **field) {
  const size_t count = mxGetNumberOfElements(array);
  /* A cell with a pair in each row is read along its rows. */
  const size_t n_rows =
      mxGetN(array) == 2 && mxGetM(array) > 1 ? mxGetM(array) : 0;
  for (size_t pair = 0; 2 * pair < count; pair++) {
    const size_t at = n_rows > 0 ? pair : 2 * pair;
    const mxArray *first = mxGetCell(array, (mwIndex)at);
    char word[SIRS_WORD_SIZE];
    if (first == NULL || !sirs_read_word(first, word))
      sirs_fail(caller, SIRS_ID_INVALID,
                "%s must be %s, but its name %zu is %s", name,
                sirs_options[OPTION_CURRENT].accepted, pair + 1,
                first != NULL ? sirs_describe(first) : "empty");
    if (2 * pair + 1 == count)
      sirs_fail(caller, SIRS_ID_INVALID,
                "in %s, \"%s\" has no value; several dates go in a cell of "
                "their own, as in "
                "{\"campaigns\", {\"1 Oct\", \"1 Apr\"}, \"uptake\", 0.6}",
                name, word);
    field[field_named(caller, name, word)] =
        mxGetCell(array, (mwIndex)(at + (n_rows > 0 ? n_rows : 1)));
  }
}

void sirs_read_programme(const char *caller, const char *name,
                         const mxArray *array,
                         const mxArray *field[N_PROGRAMME_FIELDS]) {
  for (sirs_programme_field n = 0; n < N_PROGRAMME_FIELDS; n++)
    field[n] = NULL;
  if (!mxIsStruct(array) && !mxIsCell(array))
    sirs_fail(caller, SIRS_ID_INVALID, "%s must be %s, not %s", name,
              sirs_options[OPTION_CURRENT].accepted, sirs_describe(array));
  (mxIsStruct(array) ? read_struct : read_pairs)(caller, name, array, field);
  for (sirs_programme_field n = 0; n < N_PROGRAMME_FIELDS; n++)
    field[n] = sirs_is_unset(field[n]) ? NULL : field[n];
}
