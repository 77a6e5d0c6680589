/* Arrays that grow as they fill, and copies. */
#ifndef SIRS_CORE_NUMERIC_RESERVE_H
#define SIRS_CORE_NUMERIC_RESERVE_H

#include <stdlib.h>
#include <string.h>

/* Doubling keeps the cost of all the copies in proportion to the last size. */
static inline void *sirs_enlarge(void *array, size_t *capacity, size_t count,
                                 size_t size) {
  const size_t spare = 8, larger = 2 * count + spare;
  void *moved = realloc(array, larger * size);
  if (moved == NULL)
    return array;
  *capacity = larger;
  return moved;
}

/* Makes room for `count` elements in an array that starts as NULL, with a
   capacity of 0.  False if memory runs out, and the array is then unchanged. */
#define SIRS_RESERVE(array, capacity, count)                                   \
  ((count) <= (capacity) ||                                                    \
   ((array) = sirs_enlarge(array, &(capacity), count, sizeof *(array)),        \
    (count) <= (capacity)))

/* A copy for the caller to free, or NULL if memory runs out. */
static inline void *sirs_duplicate(const void *from, size_t bytes) {
  void *copy = malloc(bytes);
  return copy != NULL ? memcpy(copy, from, bytes) : NULL;
}

#endif
