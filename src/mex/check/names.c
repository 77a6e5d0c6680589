#include "mex/check/names.h"

#include <string.h>

/* The bytes of the character at the start of a text, or 0 if that is a control
   character or no UTF-8, on which Octave's regexp would fail.  RFC 3629,
   section 4. */
static size_t character_size(const unsigned char *text) {
  const unsigned lead = text[0];
  const size_t size = lead < 0x20 || lead == 0x7F ? 0
                      : lead < 0x80               ? 1
                      : lead < 0xC2               ? 0
                      : lead < 0xE0               ? 2
                      : lead < 0xF0               ? 3
                      : lead < 0xF5               ? 4
                                                  : 0;
  const unsigned least = lead == 0xE0   ? 0xA0
                         : lead == 0xF0 ? 0x90
                                        : 0x80,
                 most = lead == 0xED   ? 0x9F
                        : lead == 0xF4 ? 0x8F
                                       : 0xBF;
  for (size_t i = 1; i < size; i++)
    if (text[i] < (i == 1 ? least : 0x80) || text[i] > (i == 1 ? most : 0xBF))
      return 0;
  return size;
}

const char *sirs_read_name(const sirs_call *call, const char *what,
                           const mxArray *array) {
  if (array == NULL || !mxIsChar(array) || mxIsEmpty(array) ||
      mxGetNumberOfElements(array) != mxGetN(array) ||
      mxGetNumberOfDimensions(array) > 2)
    SIRS_REFUSE(call, "%s must be a row of text, not %s", what,
                array == NULL || mxIsEmpty(array) ? "empty"
                                                  : sirs_describe(array));
  const size_t length = mxGetN(array);
  char *name = mxCalloc(length + 1, 1);
  mxGetString(array, name, (mwSize)(length + 1));
  for (size_t at = 0; at < length;) {
    const size_t size = character_size((const unsigned char *)name + at);
    if (size == 0)
      SIRS_REFUSE(
          call, "%s must be one line of text in UTF-8, but its byte %zu is %u",
          what, at + 1, (unsigned char)name[at]);
    at += size;
  }
  return name;
}

void sirs_check_distinct(const sirs_call *call, const char *what,
                         const char *const *name, size_t n) {
  for (size_t later = 1; later < n; later++)
    for (size_t earlier = 0; earlier < later; earlier++)
      if (strcmp(name[earlier], name[later]) == 0)
        SIRS_REFUSE(call,
                    "%s %zu and %zu are both named \"%s\", so no table could "
                    "tell them apart",
                    what, earlier + 1, later + 1, name[later]);
}

const char *sirs_group_name(const sirs_call *call, size_t group) {
  const mxArray *names = call->value[OPTION_NAMES].array;
  if (names == NULL)
    return NULL;
  return mxIsCell(names)
             ? sirs_read_name(call, sirs_text("names{%zu}", group + 1),
                              mxGetCell(names, (mwIndex)group))
             : sirs_read_name(call, "names", names);
}

void sirs_check_names(const sirs_call *call, size_t n_groups) {
  const mxArray *names = call->value[OPTION_NAMES].array;
  if (names == NULL)
    return;
  if (mxIsCell(names)
          ? mxGetNumberOfElements(names) != n_groups || !sirs_is_vector(names)
          : !mxIsChar(names) || n_groups > 1)
    SIRS_REFUSE(call,
                "names must be a cell with a text for each group, and the "
                "model has %zu, but it is %s",
                n_groups, sirs_describe(names));
  const char **name = mxCalloc(n_groups, sizeof *name);
  for (size_t g = 0; g < n_groups; g++)
    name[g] = sirs_group_name(call, g);
  sirs_check_distinct(call, "groups", name, n_groups);
}

const char *sirs_group_text(const sirs_call *call, size_t group) {
  const char *name = sirs_group_name(call, group);
  return name != NULL ? sirs_text("\"%s\"", name)
                      : sirs_text("group %zu", group + 1);
}
