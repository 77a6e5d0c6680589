#include "mex/parse/value.h"

#include "mex/parse/date.h"

#include <math.h>

const char *sirs_value_text(const sirs_option *option, const sirs_value *value,
                            size_t index) {
  const char *number = value->is_date_text
                           ? sirs_quoted_date(value->data[index])
                           : sirs_number_text(value->data[index]);
  if (value->count == 1)
    return sirs_text("%s = %s", option->name, number);
  /* A contact matrix is read by row and column. */
  if (option == &sirs_options[OPTION_CONTACTS]) {
    const size_t rows = mxGetM(value->array);
    return sirs_text("%s(%zu,%zu) = %s", option->name, index % rows + 1,
                     index / rows + 1, number);
  }
  return sirs_text("%s(%zu) = %s", option->name, index + 1, number);
}

_Noreturn static void refuse(const char *caller, const sirs_option *option,
                             const mxArray *array) {
  sirs_fail(caller, SIRS_ID_INVALID, "%s must be %s, not %s", option->name,
            sirs_option_accepted(option), sirs_describe(array));
}

static size_t match_word(const char *caller, const sirs_option *option,
                         const mxArray *array) {
  char word[SIRS_WORD_SIZE];
  if (sirs_read_word(array, word))
    for (size_t n = 0; sirs_option_word(option, n) != NULL; n++)
      if (sirs_same_word(word, sirs_option_word(option, n)))
        return n;
  refuse(caller, option, array);
}

static const mxArray *as_doubles(const char *caller, const sirs_option *option,
                                 const mxArray *array) {
  if (!(mxIsNumeric(array) || mxIsLogical(array)) || mxIsComplex(array))
    sirs_fail(caller, SIRS_ID_INVALID,
              "%s must be given in real numbers, not as %s", option->name,
              sirs_describe(array));
  const double count = (double)mxGetM(array) * (double)mxGetN(array);
  if (option->type == TYPE_SCALAR && count != 1)
    refuse(caller, option, array);
  if (count > (double)SIRS_MAX_NUMBERS)
    sirs_fail(caller, SIRS_ID_TOO_LARGE,
              "%s holds %.3g numbers, and the limit is 1e9", option->name,
              count);
  /* Ranges too: Octave 7 leaks memory when mxGetPr has to expand one. */
  if (mxIsSparse(array) || count > 1)
    array = sirs_apply("full", array, NULL);
  return mxIsDouble(array) ? array : sirs_apply("double", array, NULL);
}

static bool is_accepted(const sirs_option *option, double x) {
  if (isnan(x))
    return option->type == TYPE_SWEPT || (option->extras & ALSO_NAN) != 0;
  return (x >= option->low && x <= option->high) ||
         (x == 0 && (option->extras & ALSO_ZERO) != 0) ||
         (x == INFINITY && (option->extras & ALSO_INF) != 0);
}

static const char *hint(const sirs_option *option, double x) {
  if (option->low < option->high && fabs(option->high - 1) < 1e-9 && x > 1 &&
      x <= 100)
    return sirs_text("; for %g%%, give %g", x, x / 100);
  if ((x > 0 && x < SIRS_TINY) || (x > SIRS_HUGE && isfinite(x)))
    return "; sizes below 1e-50 and above 1e50 are refused";
  return "";
}

/* Four running pairs, since one would wait on its own latency. */
static void find_extremes(sirs_value *value) {
  enum { WAYS = 4 };
  double least[WAYS], most[WAYS];
  for (size_t way = 0; way < WAYS; way++) {
    least[way] = INFINITY;
    most[way] = -INFINITY;
  }
  for (size_t first = 0; first < value->count; first += WAYS) {
#pragma GCC unroll 4
    for (size_t way = 0; way < WAYS; way++) {
      const double x =
          value->data[first + way < value->count ? first + way : 0];
      least[way] = x < least[way] ? x : least[way];
      most[way] = x > most[way] ? x : most[way];
    }
  }
  value->least = fmin(fmin(least[0], least[1]), fmin(least[2], least[3]));
  value->most = fmax(fmax(most[0], most[1]), fmax(most[2], most[3]));
}

static void check_range(const char *caller, const sirs_option *option,
                        const sirs_value *value) {
  if (value->least >= option->low && value->most <= option->high &&
      is_accepted(option, NAN))
    return;
  for (size_t n = 0; n < value->count; n++)
    if (!is_accepted(option, value->data[n]))
      sirs_fail(caller, SIRS_ID_INVALID, "%s must be %s, but %s%s",
                option->name, option->accepted,
                sirs_value_text(option, value, n),
                hint(option, value->data[n]));
}

sirs_value sirs_value_read(const char *caller, const sirs_option *option,
                           const mxArray *array) {
  sirs_value value = {
      array, &option->fallback, 1, option->fallback, option->fallback, 0,
      false};
  if (array == NULL || option->type == TYPE_OWN_FORM ||
      option->type == TYPE_PROGRAMME)
    return value;
  if (option->type == TYPE_PROTECTION) {
    if (!mxIsStruct(array) || mxGetNumberOfElements(array) != 1)
      refuse(caller, option, array);
    return value;
  }
  if (option->type == TYPE_FUNCTION_OR_ARRAY) {
    if (mxIsClass(array, "function_handle"))
      return value;
    if (!mxIsNumeric(array) && !mxIsLogical(array))
      refuse(caller, option, array);
  }
  if (option->type == TYPE_WORD ||
      (option->type == TYPE_WORD_OR_ARRAY && mxIsChar(array))) {
    value.word = match_word(caller, option, array);
    return value;
  }
  if ((option->extras & ALSO_DATE) != 0 && sirs_has_text(array)) {
    array = sirs_dates_of_text(caller, option->name, array);
    value.is_date_text = option->type == TYPE_SCALAR;
  }
  value.array = as_doubles(caller, option, array);
  value.count = mxGetNumberOfElements(value.array);
  if (value.count > 0)
    value.data = mxGetPr(value.array);
  find_extremes(&value);
  check_range(caller, option, &value);
  return value;
}
