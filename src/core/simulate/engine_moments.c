/* Continuous exponential waning without doses, El Khalifi and Britton (2024),
   section 2.2, with no grid of ages.

   Let m_n be the integral of w^n r over age, and d_n = m_n - m_{n+1}.  Then

     d_n' = omega m_{n+1} + force d_{n+1} - (mu + n omega + force) d_n,

   and the recovered have susceptibility d_0.  Closed at d_M = m_M, which takes
   in the recoveries and feels no force, these are compartments: positive, and
   summing to r.  A class holds d_M, ..., d_0 and s. */
#include "core/simulate/extrapolation.h"

#include <stdlib.h>

/* The closure shows in d_0 only through M infectious contacts in a row, none
   cut short by waning or death.  How many make that rare, at a steady force? */
static double contacts_until_rare(double force, double rate, double mu,
                                  double rare, double most) {
  double contacts = 0;
  for (double chance = 1; chance > rare && contacts < most;) {
    contacts++;
    chance *= force / (force + mu + contacts * rate);
  }
  return contacts;
}

static size_t count_class(const sirs_course *course, size_t l) {
  const double mu = course->model->mu, rate = course->classes->rate[l];
  const double beta = course->peak_R0 * (course->model->gamma + mu);
  const double rare = course->reltol / sirs_course_leverage(course, l, 0, 1);
  /* A wave brings a Poisson number of contacts, with mean R0 at most. */
  const double in_a_wave =
      course->peak_R0 + sqrt(-2 * course->peak_R0 * log(rare));
  const double most =
      contacts_until_rare(beta, rate, mu, rare, SIRS_MAX_COMPARTMENTS);
  const double settled =
      contacts_until_rare(course->settled_force, rate, mu, rare, most);
  return (size_t)fmin(hypot(settled, in_a_wave), most) + 4;
}

static sirs_euler_result sweep(const sirs_course *course, void *system,
                               size_t l, sirs_euler step, double *y) {
  const sirs_compartments *c = system;
  const size_t top = c->first[l + 1] - c->first[l] - 2;
  const double waning = step.h * fmin(course->classes->rate[l], SIRS_INSTANTLY);
  const double contact = step.h * step.force,
               death = step.h * course->model->mu;

  double order = (double)top;
  y[0] = (y[0] + step.h * step.recovering) / (1 + death + order * waning);
  double from_above = waning * y[0] + SIRS_TRACE, previous = 0;
  for (size_t j = 1; j <= top; j++) {
    order--;
    const double staying = 1 / (1 + death + contact + order * waning);
    previous = (y[j] + from_above) * staying + (contact * staying) * previous;
    from_above += waning * previous;
    y[j] = previous;
  }
  y[top + 1] =
      (y[top + 1] + death * course->classes->share[l]) / (1 + death + contact);
  return (sirs_euler_result){.susceptible = y[top] + y[top + 1]};
}

static sirs_status begin(sirs_course *course, void **handle) {
  sirs_compartments *c = *handle = calloc(1, sizeof *c);
  const sirs_status status =
      c ? sirs_compartments_init(c, course, count_class, sweep)
        : SIRS_NO_MEMORY;
  if (status == SIRS_OK)
    sirs_compartments_populate(c, course);
  return status;
}

static void record(const sirs_course *course, const void *handle, size_t l,
                   sirs_state_row row) {
  (void)course;
  const sirs_compartments *c = handle;
  const size_t last = c->first[l + 1] - 1;
  *row.s = c->y[last];
  *row.r = *row.r_leaky = 0;
  for (size_t i = c->first[l]; i < last; i++)
    *row.r += c->y[i];
}

static void free_state(void *handle) {
  if (handle != NULL)
    sirs_compartments_free(handle);
  free(handle);
}

const sirs_engine sirs_engine_moments = {begin, sirs_compartments_step, record,
                                         free_state, 1e-6};
