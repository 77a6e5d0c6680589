#include "mex/check/classes.h"

#include "core/model/law.h"
#include "mex/check/walk.h"

/* Loose enough for fractions in single precision. */
static const double rounding_of_sum = 2e-7;

double sirs_sum_of_fractions(const sirs_call *call, sirs_option_id id) {
  double total = 0;
  for (size_t n = 0; n < call->value[id].count; n++)
    total += call->value[id].data[n];
  if (fabs(total - 1) > rounding_of_sum)
    SIRS_REFUSE(call, "%s must sum to 1, not %s", sirs_options[id].name,
                sirs_number_text(total));
  return total;
}

void sirs_check_listed_classes(const sirs_call *call) {
  const sirs_value *rates = &call->value[OPTION_RATES];
  const sirs_value *fractions = &call->value[OPTION_FRACTIONS];
  if (rates->array == NULL && fractions->array == NULL)
    return;
  if (rates->count > SIRS_MAX_CLASSES)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "rates lists %zu classes, and the limit is 1e4", rates->count);
  if (rates->array == NULL || (fractions->array == NULL && rates->count > 1))
    SIRS_REFUSE(call,
                "rates and fractions go together, with one of each a class");
  if (rates->count != fractions->count || !sirs_is_vector(rates->array) ||
      (fractions->array != NULL && !sirs_is_vector(fractions->array)))
    SIRS_REFUSE(
        call,
        "rates and fractions must be vectors of one length, not %s and %s",
        sirs_size_text(rates->array),
        fractions->array ? sirs_size_text(fractions->array) : "unset");

  sirs_sum_of_fractions(call, OPTION_FRACTIONS);
  if (isinf(rates->least))
    SIRS_REFUSE(call, "rates must have a finite entry, or nobody has immunity");
}

void sirs_check_sigma(const sirs_call *call) {
  static const sirs_option_id ids[] = {OPTION_SIGMA, OPTION_P};
  const sirs_law law = (sirs_law)call->value[OPTION_DISTRIBUTION].word;
  if (sirs_law_admits(law, call->value[OPTION_SIGMA].most,
                      call->value[OPTION_P].least))
    return;
  for (sirs_walk w = sirs_walk_over(call, ids, 2); sirs_walk_on(&w);) {
    const double sigma = w.value[0], p = w.value[1];
    if (isnan(sigma + p) || sirs_law_admits(law, sigma, p))
      continue;
    if (law != SIRS_TWO_POINT)
      SIRS_REFUSE(call, "sigma must be at most 2 for the %s law, but %s",
                  sirs_call_word(call, OPTION_DISTRIBUTION),
                  sirs_walk_text(&w, 0));
    SIRS_REFUSE(call,
                "sigma must be at most sqrt (p / (1 - p)), which is %s for %s, "
                "but %s",
                sirs_number_text(sirs_law_sigma_limit(law, p)),
                sirs_walk_text(&w, 1), sirs_walk_text(&w, 0));
  }
}

double sirs_omega_of_rates(const sirs_call *call) {
  return sirs_model_omega(
      &(sirs_model){.law = SIRS_LISTED,
                    .n_listed = call->value[OPTION_RATES].count,
                    .rates = call->value[OPTION_RATES].data,
                    .fractions = call->value[OPTION_FRACTIONS].data});
}
