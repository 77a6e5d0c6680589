#include "mex/parse/date.h"

#include "mex/host/errors.h"

#include <math.h>
#include <string.h>

enum { N_MONTHS = 12, DAYS = 365, SHORT_NAME = 3, MOST_DIGITS = 6 };

static const struct {
  const char *name;
  long days;
} months[N_MONTHS] = {{"January", 31}, {"February", 28}, {"March", 31},
                      {"April", 30},   {"May", 31},      {"June", 30},
                      {"July", 31},    {"August", 31},   {"September", 30},
                      {"October", 31}, {"November", 30}, {"December", 31}};

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

static bool is_letter(char c) {
  return sirs_fold_case(c) >= 'a' && sirs_fold_case(c) <= 'z';
}

static bool starts(const char *name, const char *word, size_t length) {
  for (size_t n = 0; n < length; n++)
    if (sirs_fold_case(name[n]) != sirs_fold_case(word[n]))
      return false;
  return true;
}

/* Each is -1 until it has been read.  Months count from 0. */
typedef struct {
  long day, month, year;
  bool expects_year;
} parts;

static bool take_number(parts *p, const char **text) {
  long *number = p->expects_year ? &p->year : &p->day;
  if (*number >= 0)
    return false;
  *number = 0;
  for (size_t n = 0; is_digit(**text) && n < MOST_DIGITS; n++)
    *number = 10 * *number + (*(*text)++ - '0');
  static const char *const endings[] = {"st", "nd", "rd", "th"};
  for (size_t n = 0; n < sizeof endings / sizeof *endings; n++)
    if (starts(endings[n], *text, 2) && !is_letter((*text)[2]))
      *text += 2;
  return true;
}

static bool take_word(parts *p, const char **text) {
  const char *word = *text;
  while (is_letter(**text))
    (*text)++;
  const size_t length = (size_t)(*text - word);
  if (length == strlen("year") && starts("year", word, length))
    return p->expects_year = true;
  for (long month = 0; p->month < 0 && length >= SHORT_NAME && month < N_MONTHS;
       month++)
    if (starts(months[month].name, word, length)) {
      p->month = month;
      return true;
    }
  return false;
}

/* NaN if it is no date. */
static double read_date(const char *text) {
  parts p = {-1, -1, -1, false};
  while (*text != '\0')
    if (strchr(" ,.-", *text) != NULL)
      text++;
    else if (!(is_digit(*text) ? take_number(&p, &text) : take_word(&p, &text)))
      return NAN;
  if (p.month < 0 || p.day < 1 || p.day > months[p.month].days ||
      (p.expects_year && p.year < 1))
    return NAN;
  long day = p.day - 1 + (p.expects_year ? DAYS * (p.year - 1) : 0);
  for (long month = 0; month < p.month; month++)
    day += months[month].days;
  return (double)day / (double)DAYS;
}

static double date_of(const char *caller, const char *name,
                      const mxArray *array) {
  char text[SIRS_WORD_SIZE];
  if (array != NULL && mxIsNumeric(array) && !mxIsComplex(array) &&
      mxGetNumberOfElements(array) == 1)
    return mxGetScalar(array);
  const double date =
      array != NULL && sirs_read_word(array, text) ? read_date(text) : NAN;
  if (isnan(date))
    sirs_fail(
        caller, SIRS_ID_INVALID,
        "a date in %s must be a number of years from 1 January, or a day of a "
        "365-day year such as \"1 Oct\" or \"October 1\", not %s",
        name, array != NULL ? sirs_describe(array) : "[]");
  return date;
}

bool sirs_has_text(const mxArray *array) {
  for (size_t n = 0; mxIsCell(array) && n < mxGetNumberOfElements(array); n++) {
    const mxArray *entry = mxGetCell(array, (mwIndex)n);
    if (entry != NULL && mxIsChar(entry))
      return true;
  }
  return mxIsChar(array);
}

mxArray *sirs_dates_of_text(const char *caller, const char *name,
                            const mxArray *array) {
  if (!mxIsCell(array))
    return mxCreateDoubleScalar(date_of(caller, name, array));
  mxArray *dates = sirs_new_array((size_t)mxGetNumberOfDimensions(array),
                                  mxGetDimensions(array));
  for (size_t n = 0; n < mxGetNumberOfElements(array); n++)
    mxGetPr(dates)[n] = date_of(caller, name, mxGetCell(array, (mwIndex)n));
  return dates;
}

const char *sirs_date_text(double date, double every) {
  const double days = fmod(round(date * DAYS), ceil(every) * DAYS);
  long day = (long)fmod(days, DAYS), month = 0;
  for (; day >= months[month].days; month++)
    day -= months[month].days;
  const char *text = sirs_text("%ld %.3s", day + 1, months[month].name);
  return every > 1 ? sirs_text("%s, year %.0f", text, floor(days / DAYS) + 1)
                   : text;
}

/* As a datenum. */
static double first_of_year(double year) {
  mxArray *date = sirs_new_matrix(1, 3);
  memcpy(mxGetPr(date), (const double[]){year, 1, 1}, 3 * sizeof(double));
  return mxGetScalar(sirs_apply("datenum", date, NULL));
}

const char *sirs_day_number_advice(double x, bool takes_text) {
  /* As datenums: a spreadsheet's day 0, and 1 January of 1900, 1930 and 2100.
     A spreadsheet's earlier days could be calendar years, which are valid. */
  const double spreadsheet_origin = 693960, from_1900 = 693962,
               from_1930 = 704919, until = 767011;
  const bool is_datenum = x >= from_1900;
  const double day = floor(is_datenum ? x : x + spreadsheet_origin);
  if (!(day < until && (is_datenum || day >= from_1930)))
    return NULL;
  const double *ymd =
      mxGetPr(sirs_apply("datevec", mxCreateDoubleScalar(day), NULL));
  const char *date =
      sirs_text("%.0f %.3s", ymd[2], months[(size_t)ymd[1] - 1].name);
  return sirs_text(
      "it looks like the %s for %s %.0f; %s",
      is_datenum ? "datenum" : "spreadsheet's day number", date, ymd[0],
      takes_text
          ? sirs_text("give the date as text, such as \"%s\"", date)
          : sirs_text("for years from 1 January %.0f, give (times - %.0f) / "
                      "365.25",
                      ymd[0], floor(x) - day + first_of_year(ymd[0])));
}
