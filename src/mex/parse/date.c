#include "mex/parse/date.h"

#include "mex/host/errors.h"

#include <float.h>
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

static long days_before(long month) {
  long days = 0;
  for (long earlier = 0; earlier < month; earlier++)
    days += months[earlier].days;
  return days;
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
  const long day = days_before(p.month) + p.day - 1 +
                   (p.expects_year ? DAYS * (p.year - 1) : 0);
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

const char *sirs_quoted_date(double t) {
  return sirs_text("\"%s\"",
                   sirs_date_text(t, floor(round(t * DAYS) / DAYS) + 1));
}

const char *sirs_years_text(double t) {
  /* Steps of half a minute tell apart any times that a message compares. */
  const double steps_a_year = 1e6;
  const double steps = round(t * steps_a_year);
  const bool is_late = steps / steps_a_year > t + DBL_EPSILON * fabs(t);
  return sirs_number_text((steps - is_late) / steps_a_year);
}

/* The years that data and plans are likely to be in. */
static const double first_calendar_year = 1900, last_calendar_year = 2099;

static bool is_calendar_year(double t) {
  return t >= first_calendar_year && t < last_calendar_year + 1;
}

const char *sirs_time_text(double t, double rounding) {
  return t >= 0 && t + 1 < first_calendar_year &&
                 fabs(t - round(t * DAYS) / DAYS) <= rounding
             ? sirs_quoted_date(t)
             : sirs_years_text(t);
}

/* As a datenum. */
static double first_of_year(double year) {
  mxArray *date = sirs_new_matrix(1, 3);
  memcpy(mxGetPr(date), (const double[]){year, 1, 1}, 3 * sizeof(double));
  return mxGetScalar(sirs_apply("datenum", date, NULL));
}

typedef struct {
  const char *guess; /* what the number looks like, in words */
  double year, date; /* the date is in years from 1 January */
  double origin;     /* the datenum of the numbering's day 0 */
} day_number;

static bool read_day_number(double x, day_number *found) {
  /* As datenums: a spreadsheet's day 0, and 1 January of 1900, 1930 and 2100.
     A spreadsheet's earlier days could be calendar years, which are valid. */
  const double spreadsheet_origin = 693960, from_1900 = 693962,
               from_1930 = 704919, until = 767011;
  const bool is_datenum = x >= from_1900;
  const double origin = is_datenum ? 0 : spreadsheet_origin;
  const double day = floor(x + origin);
  if (!(day < until && (is_datenum || day >= from_1930)))
    return false;
  const double *ymd =
      mxGetPr(sirs_apply("datevec", mxCreateDoubleScalar(day), NULL));
  const long month = (long)ymd[1] - 1;
  /* The model's year has no 29 February, so that becomes the 28th. */
  const double day_of_month = fmin(ymd[2], (double)months[month].days);
  *found = (day_number){
      sirs_text("it looks like the %s for %.0f %.3s %.0f",
                is_datenum ? "datenum" : "spreadsheet's day number", ymd[2],
                months[month].name, ymd[0]),
      ymd[0], ((double)days_before(month) + day_of_month - 1) / DAYS, origin};
  return true;
}

const char *sirs_yearly_date_advice(double x) {
  day_number day;
  return read_day_number(x, &day)
             ? sirs_text("%s; give the date as text, such as %s", day.guess,
                         sirs_quoted_date(day.date))
             : NULL;
}

/* How to give a date of a calendar year, in a run from first_time. */
static const char *how_to_give(double year, double date, double first_time) {
  if (is_calendar_year(first_time))
    return sirs_text("the times are calendar years, so for %s %.0f give %s",
                     sirs_date_text(date, 1), year,
                     sirs_years_text(year + date));
  day_number first;
  if (read_day_number(first_time, &first) && year >= first.year)
    return sirs_text("with times in years from 1 January %.0f, give %s",
                     first.year, sirs_quoted_date(year - first.year + date));
  return sirs_text("count years from time 0, and give %s for the first year, "
                   "%s for the second, and so on",
                   sirs_quoted_date(date), sirs_quoted_date(1 + date));
}

const char *sirs_time_advice(double x, double first_time) {
  day_number day;
  return read_day_number(x, &day)
             ? sirs_text("%s; %s", day.guess,
                         how_to_give(day.year, day.date, first_time))
             : NULL;
}

const char *sirs_times_advice(double x, double first_time, const char *name) {
  day_number day, first;
  if (!read_day_number(x, &day))
    return NULL;
  /* All the lists of a run must count from the same year. */
  const double year =
      read_day_number(first_time, &first) ? first.year : day.year;
  const char *years =
      sirs_text("(%s - %.0f) / 365.25", name, first_of_year(year) - day.origin);
  return is_calendar_year(first_time)
             ? sirs_text("%s; for calendar years, give %.0f + %s", day.guess,
                         year, years)
             : sirs_text("%s; for years from 1 January %.0f, give %s",
                         day.guess, year, years);
}

const char *sirs_calendar_year_advice(double t, double first_time) {
  const double year = floor(t) + 1;
  return is_calendar_year(year)
             ? sirs_text("means %s years, since year 1 begins at time 0; %s",
                         sirs_years_text(t),
                         how_to_give(year, t - floor(t), first_time))
             : NULL;
}
