#include "mex/sweep/search.h"

/* Any search is worth the thread that lets Ctrl-C through. */
static const double seconds = 1;

/* Its size is a guess, so it is never shown as finished. */
static const double nearly_done = 0.99;

typedef struct {
  const sirs_trials *trials;
  sirs_piece piece;
  void *context;
  size_t n;
  atomic_size_t next;
} batch;

/* The pieces watch the search's own flag. */
static void take_pieces(void *context, sirs_cancel_flag unused) {
  (void)unused;
  batch *b = context;
  sirs_search_job *job = b->trials->context;
  for (size_t i = 0; !sirs_is_cancelled(b->trials->cancel) &&
                     (i = atomic_fetch_add(&b->next, 1)) < b->n;) {
    b->piece(b->context, i);
    atomic_fetch_add(&job->n_done, 1);
  }
}

/* This thread works too, and alone if no other will start. */
static void share_work(const sirs_trials *trials, size_t n, sirs_piece piece,
                       void *context) {
  const sirs_search_job *job = trials->context;
  batch b = {.trials = trials, .piece = piece, .context = context, .n = n};
  atomic_init(&b.next, 0);
  const size_t n_threads = n < job->n_threads ? n : job->n_threads;
  sirs_workers *others =
      n_threads > 1 ? sirs_workers_start(n_threads - 1, take_pieces, &b) : NULL;
  take_pieces(&b, NULL);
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
  job->search.trials.share_work = share_work;
  job->search.trials.context = job;
  job->n_expected =
      (double)job->search.trials.n_scenarios * sirs_search_size(&job->search);
  atomic_init(&job->n_done, 0);
  return (sirs_task){work, job, seconds, 1, share_done};
}
