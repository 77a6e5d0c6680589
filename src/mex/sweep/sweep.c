#include "mex/sweep/sweep.h"

#include <stdlib.h>

/* Roughly what a cell costs in a kernel. */
static const double seconds_in_kernel = 5e-8;

/* A thread takes about this much work at a time: enough to hide the cost of
   the shared counters, and little enough for all to finish together.  With a
   kernel that is a count of batches, and fewer if the solver must add details.
 */
static const double seconds_a_share = 1e-4;
enum { BATCHES_A_SHARE = 64, DETAILED_BATCHES_A_SHARE = 2 };

/* With fewer scenarios than this, their proposals are shared out too, to keep
 * all threads busy. */
enum { SCENARIOS_KEPT_WHOLE = 8 };

/* A failure is visit * N_CODES + status, so that the least is the first. */
enum { N_CODES = SIRS_CANCELLED + 1 };
static const uint64_t none = UINT64_MAX;

/* One thread's own. */
typedef struct {
  sirs_batch batch;
  sirs_sweep *sweep;
  sirs_cell cell;
  sirs_cancel_flag cancel;
} worker;

static size_t least(size_t a, size_t b) { return a < b ? a : b; }

static void keep_least(_Atomic uint64_t *least, uint64_t value) {
  uint64_t known = atomic_load(least);
  while (value < known && !atomic_compare_exchange_weak(least, &known, value))
    continue;
}

static void put_nan(const sirs_cell *cell) {
  for (size_t table = 0; table < SIRS_MAX_TABLES; table++)
    for (size_t column = 0; column < cell->table[table].n_columns; column++)
      sirs_cell_put(cell, table, column, NAN);
}

static void collect_notes(sirs_sweep *sweep, sirs_cell *cell) {
  for (size_t note = 0; note < SIRS_MAX_NOTES; note++)
    if (cell->note[note]) {
      keep_least(&sweep->first_noted[note], cell->index);
      cell->note[note] = false;
    }
}

/* The solver is made when first needed. */
static sirs_status solve_cell(worker *w) {
  sirs_cell *cell = &w->cell;
  if (!sirs_scenarios_at(&w->sweep->scenarios, cell->index, &cell->scenario)) {
    put_nan(cell);
    return SIRS_OK;
  }
  if (cell->solver == NULL)
    cell->solver =
        sirs_solver_alloc(&w->sweep->scenarios.base.model, w->cancel);
  const size_t memory_size = w->sweep->inquiry->memory_size;
  if (cell->memory == NULL && memory_size > 0)
    cell->memory = calloc(1, memory_size);
  if (cell->solver == NULL || (cell->memory == NULL && memory_size > 0))
    return SIRS_NO_MEMORY;
  sirs_status status = sirs_solver_set(cell->solver, &cell->scenario.model);
  if (status == SIRS_OK)
    status = w->sweep->inquiry->answer(cell);
  collect_notes(w->sweep, cell);
  return status;
}

static bool visit_cell(worker *w, size_t visit) {
  sirs_sweep *sweep = w->sweep;
  w->cell.index =
      sirs_shape_tour(&sweep->scenarios.shape, sweep->is_slow, visit);
  const sirs_status status =
      sirs_is_cancelled(w->cancel) ? SIRS_CANCELLED : solve_cell(w);
  if (status != SIRS_OK)
    keep_least(&sweep->first_failure,
               (uint64_t)visit * N_CODES + (uint64_t)status);
  return status == SIRS_OK;
}

static bool suits_kernel(const sirs_sweep *sweep, size_t cell) {
  sirs_scenario scenario;
  return sirs_scenarios_at(&sweep->scenarios, cell, &scenario) &&
         sweep->inquiry->kernel(&scenario) != NULL;
}

/* The kernel's answer stands even where the solver must add the details, so
   that asking for a second output changes no bit of the first. */
static bool visit_batch(worker *w, size_t first, size_t count) {
  const sirs_sweep *sweep = w->sweep;
  const sirs_scenarios *scenarios = &sweep->scenarios;
  for (size_t n = 0; n < SIRS_BATCH_PARAMETERS; n++)
    if (scenarios->operand[n].count > 1)
      sirs_operand_gather(&scenarios->operand[n], &scenarios->shape, first,
                          count, w->batch.value[n]);
  sweep->kernel(&w->batch);
  for (size_t i = 0; sweep->varies_past_kernel && i < count; i++)
    if (!suits_kernel(sweep, first + i))
      w->batch.answer[i] = NAN;

  double *answers = sweep->table[SIRS_ANSWER].data;
  for (size_t i = 0; i < count; i++) {
    const double answer = w->batch.answer[i];
    if ((sweep->has_details || isnan(answer)) && !visit_cell(w, first + i))
      return false;
    if (!isnan(answer))
      answers[first + i] = answer;
  }
  return true;
}

static bool visit_share(worker *w, size_t first, size_t end) {
  const bool has_kernel = w->sweep->kernel != NULL;
  const size_t stride = has_kernel ? SIRS_BATCH_SIZE : 1;
  for (size_t visit = first; visit < end; visit += stride)
    if (has_kernel ? !visit_batch(w, visit, least(stride, end - visit))
                   : !visit_cell(w, visit))
      return false;
  return true;
}

/* The first scenario throughout, so that only what varies need be gathered. */
static void fill_batch(sirs_batch *batch, const sirs_scenarios *scenarios) {
  sirs_scenario first;
  sirs_scenarios_at(scenarios, 0, &first);
  for (size_t n = 0; n < SIRS_BATCH_PARAMETERS; n++) {
    const double value = *sirs_scenario_number(&first, (sirs_parameter)n);
    for (size_t i = 0; i < SIRS_BATCH_SIZE; i++)
      batch->value[n][i] = value;
  }
}

static void work(void *context, sirs_cancel_flag cancel) {
  sirs_sweep *sweep = context;
  const size_t n_cells = sweep->scenarios.shape.n_cells;
  worker w = {.sweep = sweep,
              .cell = {.n_cells = n_cells,
                       .table = sweep->table,
                       .has_details = sweep->has_details,
                       .context = sweep->context},
              .cancel = cancel};
  if (sweep->kernel != NULL && n_cells > 0)
    fill_batch(&w.batch, &sweep->scenarios);

  while (atomic_load(&sweep->first_failure) == none) {
    const size_t first = atomic_fetch_add(&sweep->next_visit, sweep->share);
    const size_t end = least(first + sweep->share, n_cells);
    if (first >= end || sirs_is_cancelled(cancel) ||
        !visit_share(&w, first, end))
      break;
    atomic_fetch_add(&sweep->n_visited, end - first);
  }
  sirs_population_free(&w.cell.population);
  sirs_solver_free(w.cell.solver);
  if (w.cell.memory != NULL && sweep->inquiry->free_memory != NULL)
    sweep->inquiry->free_memory(w.cell.memory);
  free(w.cell.memory);
}

static double share_done(const void *context) {
  const sirs_sweep *sweep = context;
  return (double)atomic_load(&sweep->n_visited) /
         (double)sweep->scenarios.shape.n_cells;
}

static bool has_details(const sirs_sweep *sweep) {
  for (size_t table = SIRS_ANSWER + 1; table < SIRS_MAX_TABLES; table++)
    if (sweep->table[table].data != NULL)
      return true;
  return false;
}

/* Ladders depend on sigma and p, so those change as seldom as they can. */
static bool is_slow(const sirs_scenarios *scenarios, size_t axis) {
  return sirs_model_kind(&scenarios->base.model) == SIRS_LADDER &&
         (scenarios->operand[SIRS_SIGMA].stride[axis] != 0 ||
          scenarios->operand[SIRS_P].stride[axis] != 0);
}

/* Whether a number that kernels do not read is given, and differs anywhere from
   the base's.  Each cell is then asked if it suits the kernel, so that it takes
   the path that it would take alone. */
static bool varies_past_kernel(const sirs_scenarios *scenarios) {
  sirs_scenario base = scenarios->base;
  for (size_t n = SIRS_BATCH_PARAMETERS; n < SIRS_N_PARAMETERS; n++) {
    const sirs_operand *operand = &scenarios->operand[n];
    if (operand->count > 1 ||
        (operand->count == 1 &&
         *operand->data != *sirs_scenario_number(&base, (sirs_parameter)n)))
      return true;
  }
  return false;
}

sirs_task sirs_sweep_task(sirs_sweep *sweep) {
  const sirs_inquiry *inquiry = sweep->inquiry;
  const sirs_scenarios *scenarios = &sweep->scenarios;
  sweep->has_details = has_details(sweep);
  sweep->kernel = inquiry->kernel ? inquiry->kernel(&scenarios->base) : NULL;
  sweep->varies_past_kernel = varies_past_kernel(scenarios);
  for (size_t axis = 0; axis < scenarios->shape.n_axes; axis++)
    sweep->is_slow[axis] = is_slow(scenarios, axis);

  const bool is_all_kernel = sweep->kernel != NULL && !sweep->has_details &&
                             !sweep->varies_past_kernel;
  const double seconds_a_cell = is_all_kernel
                                    ? seconds_in_kernel
                                    : inquiry->seconds(&scenarios->base.model);
  const size_t batches =
      is_all_kernel ? BATCHES_A_SHARE : DETAILED_BATCHES_A_SHARE;
  sweep->share = sweep->kernel != NULL
                     ? batches * SIRS_BATCH_SIZE
                     : 1 + (size_t)(seconds_a_share / seconds_a_cell);

  /* A scenario's proposals share their baseline if one thread takes them all.
   */
  const size_t width = sirs_scenarios_width(scenarios);
  sweep->share *=
      scenarios->shape.n_cells >= SCENARIOS_KEPT_WHOLE * width ? width : 1;

  atomic_init(&sweep->next_visit, 0);
  atomic_init(&sweep->n_visited, 0);
  atomic_init(&sweep->first_failure, none);
  for (size_t note = 0; note < SIRS_MAX_NOTES; note++)
    atomic_init(&sweep->first_noted[note], none);
  const size_t n_cells = scenarios->shape.n_cells;
  return (sirs_task){.work = work,
                     .context = sweep,
                     .seconds = seconds_a_cell * (double)n_cells,
                     .max_threads = n_cells,
                     .done = share_done};
}

sirs_status sirs_sweep_status(const sirs_sweep *sweep, size_t *cell) {
  const uint64_t failure = atomic_load(&sweep->first_failure);
  if (failure == none)
    return SIRS_OK;
  *cell = sirs_shape_tour(&sweep->scenarios.shape, sweep->is_slow,
                          (size_t)(failure / N_CODES));
  return (sirs_status)(failure % N_CODES);
}

bool sirs_sweep_noted(const sirs_sweep *sweep, size_t note, size_t *cell) {
  const uint64_t first = atomic_load(&sweep->first_noted[note]);
  *cell = (size_t)first;
  return first != none;
}
