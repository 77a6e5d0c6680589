#include "mex/sweep/search.h"

/* Any search is worth the thread that lets Ctrl-C through. */
static const double seconds = 1;

/* Its size is a guess, so it is never shown as finished. */
static const double nearly_done = 0.99;

typedef struct {
  const sirs_trials *trials;
  sirs_trial *trial;
  size_t n;
  atomic_size_t next;
} batch;

/* The trials watch the search's own flag. */
static void take_trials(void *context, sirs_cancel_flag unused) {
  (void)unused;
  batch *b = context;
  sirs_search_job *job = b->trials->context;
  for (size_t i = 0; (i = atomic_fetch_add(&b->next, 1)) < b->n;) {
    b->trial[i].status = SIRS_CANCELLED;
    if (!sirs_is_cancelled(b->trials->cancel))
      sirs_trial_run(b->trials, &b->trial[i]);
    atomic_fetch_add(&job->n_done, 1);
  }
}

/* This thread works too, and alone if no other will start. */
static void run_all(const sirs_trials *trials, sirs_trial *trial, size_t n) {
  const sirs_search_job *job = trials->context;
  batch b = {.trials = trials, .trial = trial, .n = n};
  atomic_init(&b.next, 0);
  const size_t n_threads = n < job->n_threads ? n : job->n_threads;
  sirs_workers *others =
      n_threads > 1 ? sirs_workers_start(n_threads - 1, take_trials, &b) : NULL;
  take_trials(&b, NULL);
  sirs_workers_end(others);
}

static void work(void *context, sirs_cancel_flag cancel) {
  sirs_search_job *job = context;
  job->search.trials.cancel = cancel;
  job->status = sirs_search_run(&job->search);
}

static double share_done(const void *context) {
  const sirs_search_job *job = context;
  return fmin((double)atomic_load(&job->n_done) / job->n_expected, nearly_done);
}

sirs_task sirs_search_task(sirs_search_job *job) {
  job->search.trials.run_all = run_all;
  job->search.trials.context = job;
  job->search.trials.baseline = &job->baseline;
  job->n_expected = sirs_search_size(&job->search);
  atomic_init(&job->n_done, 0);
  return (sirs_task){work, job, seconds, 1, share_done};
}
