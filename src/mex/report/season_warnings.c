#include "mex/report/season_warnings.h"

#include "mex/parse/date.h"
#include "mex/scenario/seasons.h"

/* Below these overlaps a fit is poor, a season is odd, and later seasons have
   moved from earlier ones. */
static const double poor_overlap = 0.8, odd_overlap = 0.5, moved_overlap = 0.7;

/* A season is odd too if its neighbours each have this many times its cases. */
static const double odd_ratio = 20;

/* Cases stop abruptly if a bin has none, while the bin two weeks on has this
   share of an average one's. */
static const double abrupt_share = 0.15;

/* More years would not fit into a message. */
enum { MOST_LISTED = 8 };

static double percent(double share) { return floor(100 * share); }

/* Each doubt is the text of a warning, or NULL if there is nothing to doubt. */

static const char *doubt_seasonality(const sirs_seasons_context *fit) {
  if (fit->goal.is_held[SIRS_MATCH_SEASONALITY] ||
      fit->estimate.value[SIRS_MATCH_SEASONALITY] != 1)
    return NULL;
  return "the seasonality is at its limit of 1, where transmission stops "
         "once a year, so the wave is sharper than this model makes one "
         "otherwise; check that gamma matches the generation time, and "
         "the infections and their immunity";
}

static const char *doubt_period(const sirs_wave *wave) {
  if (wave->repeats)
    return NULL;
  return sirs_text(
      "the fitted model %s, but was matched to one typical season; "
      "check the immunity in \"infection\", and \"infections\"",
      isnan(wave->period)
          ? "never repeats"
          : sirs_text("repeats only every %g years", wave->period));
}

static const char *doubt_overlap(const sirs_seasons_context *fit) {
  const double overlap =
      sirs_overlap(&fit->estimate.wave.profile, &fit->goal.profile);
  if (!(overlap < poor_overlap))
    return NULL;
  return sirs_text(
      "the model puts only %.0f%% of the cases at the times of year "
      "when they were seen, so do not rely on its dates; the fit's "
      "picture, which a call with no output draws, may show why, such as two "
      "waves a year",
      percent(overlap));
}

static const char *doubt_zeros(const sirs_seasons_context *fit) {
  const size_t n = fit->seasons.n_bins, two_weeks = 1 + n / SIRS_MOST_BINS;
  const double *share = fit->goal.profile.share;
  for (size_t bin = 0; bin < n; bin++)
    if (share[bin] == 0 &&
        share[(bin + two_weeks) % n] > abrupt_share / (double)n)
      return sirs_text(
          "no season has any case just before %s, and then they start "
          "abruptly; zeros that stand for weeks without reporting, or very "
          "small counts, can move the fitted dates by weeks",
          sirs_date_text(
              fmod(fit->seasons.start + (double)(bin + 1) / (double)n, 1), 1));
  return NULL;
}

/* NULL if the season is not odd. */
static const char *why_odd(const sirs_seasons *seasons, size_t s) {
  if (s >= seasons->n)
    return "no cases, and left out";
  const double overlap = sirs_season_overlap(seasons, s),
               beside = fmin(
                   seasons->season[s > 0 ? s - 1 : 1].cases,
                   seasons->season[s + 1 < seasons->n ? s + 1 : s - 1].cases);
  return overlap < odd_overlap
             ? sirs_text("an overlap of %.0f%%", percent(overlap))
         : beside > odd_ratio * seasons->season[s].cases ? "hardly any cases"
                                                         : NULL;
}

static const char *doubt_odd_seasons(const sirs_call *call,
                                     const sirs_seasons *seasons,
                                     size_t n_empty) {
  const sirs_value *skip = &call->value[OPTION_SKIP];
  const char *list = "", *years = "";
  for (size_t i = 0; skip->array != NULL && i < skip->count && i < MOST_LISTED;
       i++)
    years = sirs_text("%s %g", years, skip->data[i]);
  size_t n_odd = 0;
  for (size_t s = 0; s < seasons->n + n_empty; s++) {
    const char *reason = why_odd(seasons, s);
    if (reason == NULL || n_odd++ >= MOST_LISTED)
      continue;
    list = sirs_text("%s, %s (%s)", list, sirs_season_text(seasons, s), reason);
    years = sirs_text("%s %d", years, seasons->season[s].year);
  }
  if (n_odd == 0)
    return NULL;
  const bool are_many = n_odd > MOST_LISTED || n_odd + 2 > seasons->n + n_empty;
  return sirs_text(
      "%s unlike the others: from %s; %s",
      n_odd > 1 ? "some seasons are" : "a season is", list + 2,
      are_many ? "they are too many to \"skip\", so there may be no typical "
                 "season; if the counts are small, give monthly totals"
               : sirs_text("to leave out what is not typical, such as a "
                           "pandemic, name \"skip\", [%s]",
                           years + 1));
}

static const char *doubt_shift(const sirs_seasons *seasons) {
  size_t later = 0;
  const double overlap = sirs_seasons_shift(seasons, &later);
  if (!(overlap < moved_overlap))
    return NULL;
  return sirs_text(
      "the seasons from %s on overlap the earlier ones by only %.0f%%; if "
      "the season has moved, \"skip\" those up to %d",
      sirs_season_text(seasons, later), percent(overlap),
      seasons->season[later - 1].year);
}

mxArray *sirs_warn_of_seasons(const sirs_call *call,
                              const sirs_seasons_context *fit, size_t n_empty) {
  const char *odd = doubt_odd_seasons(call, &fit->seasons, n_empty);
  const struct {
    const char *id, *text;
  } doubts[] = {
      {"sirs:unidentifiable", doubt_seasonality(fit)},
      {"sirs:poor-fit", doubt_period(&fit->estimate.wave)},
      {"sirs:poor-fit", doubt_overlap(fit)},
      {"sirs:poor-fit", doubt_zeros(fit)},
      {"sirs:odd-season", odd != NULL ? odd : doubt_shift(&fit->seasons)}};
  enum { N_DOUBTS = sizeof doubts / sizeof *doubts };
  size_t n = 0;
  for (size_t d = 0; d < N_DOUBTS; d++)
    n += doubts[d].text != NULL;
  mxArray *texts = mxCreateCellMatrix((mwSize)n, 1);
  for (size_t d = 0, row = 0; d < N_DOUBTS; d++)
    if (doubts[d].text != NULL) {
      sirs_warn(call->caller, doubts[d].id, "%s", doubts[d].text);
      mxSetCell(texts, (mwIndex)row++, mxCreateString(doubts[d].text));
    }
  return texts;
}
