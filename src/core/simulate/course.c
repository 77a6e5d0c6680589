#include "core/simulate/course.h"

#include <float.h>

double sirs_course_pace(const sirs_course *course) {
  return fmax(course->peak_R0, 1) * (course->model->gamma + course->model->mu);
}

double sirs_course_beta(const sirs_course *course, double after) {
  return sirs_model_beta(course->model) *
         sirs_forcing_at(&course->forcing, course->t + after);
}

double sirs_course_infectious(const sirs_course *course, size_t l) {
  return exp(course->log_prevalence) * course->part[l];
}

/* Rounding, as the integrators magnify it, must not count as error. */
static const double noise = 1e-13;

double sirs_course_tolerance(const sirs_course *course, double margin) {
  return fmax(margin * course->reltol, noise);
}

double sirs_course_leverage(const sirs_course *course, size_t l, double force,
                            double tolerance) {
  const sirs_model *model = course->model;
  const double fading = fmax(course->classes->rate[l], course->classes->omega) +
                        model->mu + force;
  const double beta = course->peak_R0 * (model->gamma + model->mu);
  return fmin(1 + 0.1 * beta * fmin(course->span, 1 / fading),
              tolerance / noise);
}

double sirs_course_next_step(const sirs_course *course, double room) {
  if (room <= course->step)
    return room;
  const double h = room / ceil(room / course->step);
  return h > DBL_EPSILON * course->t && h > 1e-200 ? h : 0;
}

void sirs_course_adapt(sirs_course *course, double h, double factor) {
  /* A good step that was cut short says nothing against a longer one. */
  course->step = factor >= 1 ? fmax(course->step, h * factor) : h * factor;
}

bool sirs_course_leaps(const sirs_course *course, double growth) {
  const double negligible = -36;
  return fabs(fmax(course->log_prevalence + growth, negligible) -
              fmax(course->log_prevalence, negligible)) > 2;
}

void sirs_course_report_progress(const sirs_course *course) {
  const sirs_experiment *experiment = course->experiment;
  if (experiment->progress != NULL)
    experiment->progress(course->t / course->span, experiment->context);
}
