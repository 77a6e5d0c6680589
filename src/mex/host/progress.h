/* For long work on Octave's own thread: lets Ctrl-C through, and after two
   seconds shows a user at the prompt how far it has come and the time left. */
#ifndef SIRS_MEX_HOST_PROGRESS_H
#define SIRS_MEX_HOST_PROGRESS_H

#include <stdbool.h>

typedef struct {
  const char *caller;
  double began, last_poll; /* seconds */
  bool is_shown;
} sirs_progress;

sirs_progress sirs_progress_begin(const char *caller);
void sirs_progress_update(sirs_progress *progress, double done);

/* Wipes the line, if there is one. */
void sirs_progress_end(const sirs_progress *progress);

#endif
