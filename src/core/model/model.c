#include "core/model/model.h"

#include <gsl/gsl_math.h>

sirs_model sirs_default_model(void) {
  return (sirs_model){
      .gamma = 50,
      .mu = 1. / 80,
      .dose = {.efficacy = 1, .omega = 1, .curve = sirs_curves[0]},
      .infection = {.efficacy = 1},
      .severity = 1,
      .p = 0.5,
      .observed = 1,
      .uptake = 1,
      .response = 1,
      .groups = sirs_one_group};
}

double sirs_model_peak_R0(const sirs_model *model) {
  return model->R0 * (1 + model->seasonality) *
         sirs_groups_most_contacts(&model->groups);
}

/* cos(2 pi x), as sin(y) for |y| <= pi / 2, by Taylor's series to rounding.  A
   simulation asks at every stage, and the library's takes three times as long.
 */
static double cosine_of_turns(double x) {
  const double whole_shift = 0x1.8p52; /* adding it rounds to a whole number */
  const double nearest = (x + whole_shift) - whole_shift;
  const double y = 2 * M_PI * (0.25 - fabs(x - nearest)), y2 = y * y,
               y4 = y2 * y2, y8 = y4 * y4;
  const double low = (1 - y2 * (1. / 6)) + y4 * (1. / 120 - y2 * (1. / 5040)),
               middle = (1. / 362880 - y2 * (1. / 39916800)) +
                        y4 * (1. / 6227020800 - y2 * (1. / 1307674368000)),
               high = 1. / 355687428096000 - y2 * (1. / 121645100408832000.);
  return y * (low + y8 * (middle + y8 * high));
}

double sirs_model_season(const sirs_model *model, double t) {
  return model->seasonality > 0
             ? 1 + model->seasonality * cosine_of_turns(t - model->peak_date)
             : 1;
}

double sirs_model_mean_efficacy(const sirs_model *model) {
  const sirs_groups *groups = &model->groups;
  const double accepting = sirs_groups_mean(groups, groups->uptake);
  if (accepting == 0 || sirs_groups_agree(groups, groups->response))
    return model->dose.efficacy * model->response *
           sirs_groups_mean(groups, groups->response);
  double sum = 0;
  for (size_t g = 0; g < groups->n; g++)
    sum += groups->share[g] * groups->uptake[g] * sirs_model_efficacy(model, g);
  return sum / accepting;
}

bool sirs_model_is_leaky(const sirs_model *model) {
  for (size_t g = 0; g < model->groups.n; g++)
    if (sirs_model_efficacy(model, g) < 1)
      return true;
  return false;
}

double sirs_model_omega(const sirs_model *model) {
  if (model->law != SIRS_LISTED)
    return model->dose.omega;
  double total = 0, mean = 0;
  for (size_t l = 0; l < model->n_listed; l++)
    total += model->fractions[l];
  for (size_t l = 0; l < model->n_listed; l++)
    mean += model->fractions[l] / total / model->rates[l];
  return 1 / mean;
}

sirs_protection sirs_model_protection(const sirs_model *model,
                                      const sirs_protection *stated) {
  const sirs_protection *form = stated->curve ? stated : &model->dose;
  const bool has_omega = stated != &model->dose && stated->omega > 0;
  return (sirs_protection){
      .efficacy =
          stated->efficacy > 0 ? stated->efficacy : model->dose.efficacy,
      .omega = has_omega ? stated->omega : sirs_model_omega(model),
      .curve = form->curve,
      .shape = !sirs_curve_has_shape(form->curve) ? 0
               : stated->shape > 0                ? stated->shape
                                                  : model->dose.shape};
}

bool sirs_protections_agree(const sirs_protection *a,
                            const sirs_protection *b) {
  return a->efficacy == b->efficacy && a->omega == b->omega &&
         a->curve == b->curve && a->shape == b->shape;
}
