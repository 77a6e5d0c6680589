/* The threaded sweep.  This program also runs under ThreadSanitizer. */
#include "check.h"
#include "mex/sweep/endemic.h"
#include "mex/sweep/plan.h"
#include "mex/sweep/sweep.h"

enum { ROWS = 37, COLUMNS = 150, CELLS = ROWS * COLUMNS };
static double sigmas[ROWS], R0s[COLUMNS];

/* sigma down the rows, and R0 along them. */
static void lay_out(sirs_sweep *sweep, const sirs_inquiry *inquiry, size_t k,
                    double *answer) {
  *sweep = (sirs_sweep){.inquiry = inquiry,
                        .scenarios = {.base.model = baseline_model(),
                                      .shape = {CELLS, 2, {ROWS, COLUMNS}}}};
  sweep->scenarios.base.model.k = k;
  sweep->table[SIRS_ANSWER].data = answer;
  sweep->table[SIRS_ANSWER].n_columns = 1;
  for (size_t row = 0; row < ROWS; row++)
    sigmas[row] = row == 5 ? NAN : 0.025 * (double)row;
  for (size_t column = 0; column < COLUMNS; column++)
    R0s[column] = 0.9 + 0.05 * (double)column;
  sweep->scenarios.operand[SIRS_SIGMA] = (sirs_operand){sigmas, ROWS, {1, 0}};
  sweep->scenarios.operand[SIRS_R0] = (sirs_operand){R0s, COLUMNS, {0, 1}};
}

static sirs_status run(sirs_sweep *sweep, size_t n_threads, size_t *cell) {
  const sirs_task task = sirs_sweep_task(sweep);
  sirs_workers *workers =
      sirs_workers_start(n_threads, task.work, task.context);
  while (CHECK(workers != NULL) && !sirs_workers_wait(workers))
    continue;
  sirs_workers_end(workers);
  return sirs_sweep_status(sweep, cell);
}

static void any_number_of_threads_gives_the_same_bits(void) {
  static double alone[CELLS], together[CELLS];
  for (size_t trial = 0; trial < 4; trial++) {
    const sirs_inquiry *inquiry =
        trial % 2 ? &sirs_ask_endemic_level : &sirs_ask_critical_supply;
    const size_t k = trial < 2 ? 0 : 12;
    sirs_sweep sweep;
    size_t cell = 0;
    lay_out(&sweep, inquiry, k, alone);
    CHECK(run(&sweep, 1, &cell) == SIRS_OK);
    lay_out(&sweep, inquiry, k, together);
    CHECK(run(&sweep, 5, &cell) == SIRS_OK);
    for (cell = 0; cell < CELLS; cell++)
      CHECK(cell % ROWS == 5 ? isnan(together[cell])
                             : alone[cell] == together[cell]);
    CHECK(together[CELLS - 1] > 0);
  }
}

static void the_first_failure_is_the_one_reported(void) {
  static double answer[CELLS];
  for (size_t n_threads = 1; n_threads < 6; n_threads++) {
    sirs_sweep sweep;
    size_t cell = 0;
    lay_out(&sweep, &sirs_ask_critical_supply, 4, answer);
    CHECK(run(&sweep, n_threads, &cell) == SIRS_NO_LADDER);
    CHECK(cell == 30); /* sigma = 1 - 1 / k */
  }
}

static sirs_status note_high_R0(sirs_cell *cell) {
  sirs_cell_put(cell, SIRS_ANSWER, 0, cell->scenario.model.R0);
  cell->note[1] = cell->scenario.model.R0 >= R0s[100];
  return SIRS_OK;
}

static void any_inquiry_gets_its_notes_and_progress(void) {
  static double answer[CELLS];
  const sirs_inquiry inquiry = {.answer = note_high_R0,
                                .seconds = sirs_solver_seconds};
  sirs_sweep sweep;
  size_t cell = 0;
  lay_out(&sweep, &inquiry, 0, answer);
  const sirs_task task = sirs_sweep_task(&sweep);
  CHECK(task.done(task.context) == 0);
  CHECK(run(&sweep, 3, &cell) == SIRS_OK);
  CHECK(task.done(task.context) == 1);
  CHECK(answer[CELLS - 1] == R0s[COLUMNS - 1]);
  CHECK(!sirs_sweep_noted(&sweep, 0, &cell));
  CHECK(sirs_sweep_noted(&sweep, 1, &cell) && cell == (size_t)100 * ROWS);
}

static void spin_until_cancelled(void *stopped, sirs_cancel_flag cancel) {
  while (!sirs_is_cancelled(cancel))
    continue;
  atomic_fetch_add((atomic_int *)stopped, 1);
}

static void ending_cancels_and_joins(void) {
  atomic_int stopped = 0;
  sirs_workers *workers = sirs_workers_start(3, spin_until_cancelled, &stopped);
  CHECK(workers != NULL && !sirs_workers_wait(workers));
  sirs_workers_end(workers);
  CHECK(atomic_load(&stopped) == 3);
}

int main(void) {
  check_begin();
  RUN(any_number_of_threads_gives_the_same_bits);
  RUN(the_first_failure_is_the_one_reported);
  RUN(any_inquiry_gets_its_notes_and_progress);
  RUN(ending_cancels_and_joins);
  return check_end();
}
