#include "mex/check/ageing.h"

#include "mex/check/amounts.h"
#include "mex/check/classes.h"

/* The slowest of a few typed rates, if it is below the limit.  Of draws, more
   than half must be.  Otherwise NaN. */
static double rate_below(const sirs_value *omega, double limit) {
  if (!(omega->least < limit))
    return NAN;
  size_t n_below = 0;
  double fastest_below = 0;
  for (size_t n = 0; n < omega->count; n++)
    if (omega->data[n] < limit) {
      n_below++;
      fastest_below = fmax(fastest_below, omega->data[n]);
    }
  if (omega->count <= SIRS_MOST_TYPED)
    return omega->least;
  return 2 * n_below > omega->count ? fastest_below : NAN;
}

/* Whether the groups' turnover, or this rate of waning, is new in the call.  A
   stored pair was judged when the later of them was named. */
static bool is_new(const sirs_call *call, sirs_option_id id) {
  return call->is_named[OPTION_POPULATION] || call->is_named[OPTION_MU] ||
         call->is_named[id];
}

static double slow_dose(const sirs_call *call, double limit) {
  if (!sirs_call_has(call, OPTION_RATES))
    return is_new(call, OPTION_OMEGA)
               ? rate_below(&call->value[OPTION_OMEGA], limit)
               : NAN;
  const double omega = sirs_omega_of_rates(call);
  return is_new(call, OPTION_RATES) && omega < limit ? omega : NAN;
}

static double slow_infection(const sirs_call *call, double limit) {
  return sirs_call_has(call, OPTION_INFECTION_OMEGA) &&
                 is_new(call, OPTION_INFECTION)
             ? rate_below(&call->value[OPTION_INFECTION_OMEGA], limit)
             : NAN;
}

/* The rate at which people would leave the first group, if it were the
   youngest: all births, over its size.  It is 0 where there is nothing to
   judge: in one group, and with a mu that is no rate and has its own warning.
 */
static double leaving_rate(const sirs_call *call, const sirs_groups *groups) {
  return groups->n == 1 || sirs_mu_is_a_count(call)
             ? 0
             : call->value[OPTION_MU].most / groups->share[0];
}

/* Each rate of waning is NaN unless it is too slow. */
static void warn_of_slowest(const sirs_call *call, double dose,
                            double infection, double leaving) {
  if (isnan(dose) && isnan(infection))
    return;
  const char *years = sirs_text("%.3g", 1 / fmin(dose, infection));
  sirs_warn(call->caller, "sirs:no-ageing",
            "immunity lasts %s year%s, and the first group holds only %.3g "
            "years of births, but nobody ages out of a group; if the groups "
            "are ages, infants stay infants for life and the results mislead, "
            "so pool the youngest groups until they span more years than "
            "immunity lasts",
            years, sirs_same_word(years, "1") ? "" : "s", 1 / leaving);
}

void sirs_check_ageing(const sirs_call *call, const sirs_groups *groups,
                       sirs_purpose purpose) {
  /* Ageing has no bearing on a curve of protection, and a fit is judged once it
     has found its rate. */
  if (purpose == SIRS_FOR_CURVE)
    return;
  const double leaving = leaving_rate(call, groups);
  /* With no disease, an infection's rate has no bearing. */
  const double infection =
      purpose == SIRS_FOR_THRESHOLD ? NAN : slow_infection(call, leaving);
  warn_of_slowest(call, slow_dose(call, leaving), infection, leaving);
}

void sirs_check_fitted_ageing(const sirs_call *call, const sirs_groups *groups,
                              double omega) {
  const double leaving = leaving_rate(call, groups);
  warn_of_slowest(call, omega < leaving ? omega : NAN,
                  slow_infection(call, leaving), leaving);
}
