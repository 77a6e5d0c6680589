/* A disease and a population.  Time is in years.  The core takes a model as
   valid; the gateway checks it. */
#ifndef SIRS_CORE_MODEL_MODEL_H
#define SIRS_CORE_MODEL_MODEL_H

#include "core/model/groups.h"
#include "core/model/waning.h"

/* The law of cumulative immunity. */
typedef enum {
  SIRS_TWO_POINT,
  SIRS_GAMMA,
  SIRS_LOGNORMAL,
  SIRS_LISTED /* rates and fractions, spelled out */
} sirs_law;

typedef struct {
  double R0, gamma, mu;
  double seasonality, peak_date;
  double imports;  /* a force of infection from outside */
  double severity; /* the chance that an infection is severe, without a dose */
  double observed; /* severe cases a year, from which the severity follows */

  /* With listed classes, the dose's omega is 1 / their mean immunity.  A field
     of another protection that is 0 or NULL is the dose's. */
  sirs_protection dose, infection, severe;

  sirs_law law;
  double sigma, p;
  size_t n_listed;
  const double *rates, *fractions;

  /* Sudden waning needs no case of its own.  To an informed planner it is the
     ladder with k = 1; to the clock it is the exponential curve. */
  size_t k; /* the steps of a ladder, or 0 */
  bool informed;

  double uptake;   /* the share who accept doses */
  double response; /* a factor on all the protection that a dose gives */
  sirs_groups groups;
} sirs_model;

/* With the defaults of the package, and R0 = 0. */
sirs_model sirs_default_model(void);

/* How immunity wanes.  Each layer keeps a table of its methods by this. */
typedef enum { SIRS_CONTINUOUS, SIRS_LADDER, SIRS_N_KINDS } sirs_kind;

static inline sirs_kind sirs_model_kind(const sirs_model *model) {
  return model->k > 0 ? SIRS_LADDER : SIRS_CONTINUOUS;
}

static inline double sirs_model_beta(const sirs_model *model) {
  return model->R0 * (model->gamma + model->mu);
}

/* R0 of the group with most contacts, at the height of the season. */
double sirs_model_peak_R0(const sirs_model *model);

/* The fastest rate of the disease, of infection or of removal, at a peak R0. */
static inline double sirs_model_fastest_rate(const sirs_model *model,
                                             double peak_R0) {
  return (peak_R0 > 1 ? peak_R0 : 1) * (model->gamma + model->mu) +
         model->imports;
}

/* The factor on beta at a time of year. */
double sirs_model_season(const sirs_model *model, double t);

static inline double sirs_model_uptake(const sirs_model *model, size_t group) {
  return model->uptake * model->groups.uptake[group];
}

static inline double sirs_model_mean_uptake(const sirs_model *model) {
  return model->uptake * sirs_groups_mean(&model->groups, model->groups.uptake);
}

static inline double sirs_model_severity(const sirs_model *model,
                                         size_t group) {
  return model->severity * model->groups.severity[group];
}

static inline double sirs_model_response(const sirs_model *model,
                                         size_t group) {
  return model->response * model->groups.response[group];
}

/* What a dose gives a member of this group at first, against infection. */
static inline double sirs_model_efficacy(const sirs_model *model,
                                         size_t group) {
  return model->dose.efficacy * sirs_model_response(model, group);
}

/* The mean of that among those who accept doses. */
double sirs_model_mean_efficacy(const sirs_model *model);

/* Whether a dose leaves any group short of full protection. */
bool sirs_model_is_leaky(const sirs_model *model);

/* Whether all groups have one uptake and one response. */
static inline bool sirs_model_protects_evenly(const sirs_model *model) {
  return sirs_groups_agree(&model->groups, model->groups.uptake) &&
         sirs_groups_agree(&model->groups, model->groups.response);
}

/* The dose's omega, or its counterpart for listed classes. */
double sirs_model_omega(const sirs_model *model);

/* One of the model's protections, with what it leaves to the dose filled in. */
sirs_protection sirs_model_protection(const sirs_model *model,
                                      const sirs_protection *stated);

bool sirs_protections_agree(const sirs_protection *a, const sirs_protection *b);

/* Whether recovery gives anything but full protection on the dose's curve. */
static inline bool sirs_model_states_infection(const sirs_model *model) {
  const sirs_protection *infection = &model->infection;
  return infection->efficacy < 1 || infection->omega > 0 ||
         infection->curve != NULL || infection->shape > 0;
}

#endif
