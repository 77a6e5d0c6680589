/* How a sweep answers a question in one cell.  This runs on any thread, so it
   must not call Octave. */
#ifndef SIRS_MEX_SWEEP_INQUIRY_H
#define SIRS_MEX_SWEEP_INQUIRY_H

#include "core/plan/population.h"
#include "core/simd/batch.h"

/* A result with a row a cell, column-major. */
typedef struct {
  double *data; /* NULL if nobody asked for it */
  size_t n_columns;
} sirs_table;

/* An inquiry numbers its own tables, after the answer, and its own notes.  A
   note marks a cell that deserves a warning. */
enum { SIRS_ANSWER = 0, SIRS_MAX_TABLES = 32, SIRS_MAX_NOTES = 8 };

typedef struct {
  size_t index, n_cells;
  const sirs_table *table;
  bool has_details; /* any table besides the answer */

  /* The scenario is free of NaN, and the solver is set to its model.  The
     solver and the population pass from cell to cell of one thread. */
  sirs_scenario scenario;
  sirs_solver *solver;
  sirs_population population;

  void *memory;  /* the inquiry's own, zeroed at first; it passes on likewise */
  void *context; /* the sweep's */

  bool note[SIRS_MAX_NOTES];
} sirs_cell;

typedef struct {
  sirs_status (*answer)(sirs_cell *cell);

  /* Roughly how long a cell takes, to decide on threads and their shares. */
  double (*seconds)(const sirs_model *model);

  /* Finds a fast path to the answer alone.  May be NULL, or return it. */
  sirs_kernel (*kernel)(const sirs_scenario *scenario);

  size_t memory_size;
  void (*free_memory)(void *memory); /* what it holds; may be NULL */
} sirs_inquiry;

static inline bool sirs_cell_wants(const sirs_cell *cell, size_t table) {
  return cell->table[table].data != NULL;
}

/* Does nothing if the table is not wanted. */
static inline void sirs_cell_put(const sirs_cell *cell, size_t table,
                                 size_t column, double value) {
  if (sirs_cell_wants(cell, table))
    cell->table[table].data[column * cell->n_cells + cell->index] = value;
}

#endif
