#define _POSIX_C_SOURCE 200809L
#include "mex/host/progress.h"

#include "mex/host/arrays.h"
#include "mex/host/errors.h"

#include <math.h>
#include <time.h>
#include <unistd.h>

/* Ctrl-C still feels prompt, and work that is soon over shows nothing. */
static const double seconds_between_polls = 0.2, seconds_in_silence = 2;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static bool is_watched(void) {
  return (isatty(STDIN_FILENO) && isatty(STDERR_FILENO)) ||
         mxGetScalar(sirs_apply("isguirunning", NULL, NULL)) != 0;
}

/* On Octave's stderr, which the GUI shows and the pager does not hold back. */
static void rewrite_line(const char *text) {
  sirs_apply("fputs", mxCreateDoubleScalar(STDERR_FILENO),
             mxCreateString(sirs_text("\r%-72s\r", text)));
}

/* In the largest unit of which there are two. */
static const char *duration_text(double seconds) {
  const double minute = 60, hour = 60 * minute;
  if (seconds < 2 * minute)
    return sirs_text("%.0f s", ceil(seconds));
  return seconds < 2 * hour ? sirs_text("%.0f min", seconds / minute)
                            : sirs_text("%.0f h", seconds / hour);
}

/* The rest is taken to go at the pace so far, which is unknown until some of
   the work is finished. */
static const char *progress_text(double done, double seconds) {
  if (!(done > 0))
    return sirs_text("0%% done after %s", duration_text(floor(seconds)));
  return sirs_text("%.0f%% done, about %s left", floor(100 * done),
                   duration_text(seconds * fmax(1 - done, 0) / done));
}

sirs_progress sirs_progress_begin(const char *caller) {
  const double began = now();
  return (sirs_progress){caller, began, began, false};
}

void sirs_progress_update(sirs_progress *progress, double done) {
  const double time = now();
  if (time - progress->last_poll < seconds_between_polls)
    return;
  const bool is_due = (long)(time - progress->began) >
                      (long)(progress->last_poll - progress->began);
  progress->last_poll = time;
  sirs_poll_interrupt();
  if (is_due && time - progress->began >= seconds_in_silence && is_watched()) {
    progress->is_shown = true;
    rewrite_line(sirs_text("%s: %s", progress->caller,
                           progress_text(done, time - progress->began)));
  }
}

void sirs_progress_end(const sirs_progress *progress) {
  if (progress->is_shown)
    rewrite_line("");
}
