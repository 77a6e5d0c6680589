#include "mex/report/setting.h"

#include "mex/report/calendar.h"
#include "mex/report/model.h"

static mxArray *text_by_group(const sirs_calendar *calendar, size_t n_groups) {
  mxArray *text = mxCreateCellMatrix(1, (mwSize)n_groups);
  for (size_t g = 0; g < n_groups; g++)
    mxSetCell(text, (mwIndex)g,
              sirs_dates_cell(calendar->of_group[g], calendar->every));
  return text;
}

mxArray *sirs_calendar_struct(const sirs_calendar *calendar, size_t n_groups) {
  const bool has_dates = calendar->of_group != NULL;
  mxArray *result = sirs_new_struct();
  sirs_add_field(result, "every", mxCreateDoubleScalar(calendar->every));
  sirs_add_field(result, "rollout", mxCreateDoubleScalar(calendar->rollout));
  sirs_add_field(result, "campaigns",
                 has_dates ? sirs_dates_by_group(calendar, n_groups)
                           : sirs_new_matrix(0, 0));
  sirs_add_field(result, "dates",
                 has_dates ? text_by_group(calendar, n_groups)
                           : sirs_new_matrix(0, 0));
  return result;
}

mxArray *sirs_setting_struct(const sirs_request *request,
                             const sirs_calendar *plan, sirs_horizon horizon) {
  const size_t n_groups = request->groups.n;
  const sirs_calendar *current = &request->current.calendar;
  mxArray *setting = sirs_calendar_struct(plan, n_groups);
  sirs_add_field(setting, "model", sirs_model_struct(request));
  sirs_add_field(setting, "current",
                 current->of_group != NULL
                     ? sirs_calendar_struct(current, n_groups)
                     : sirs_new_matrix(0, 0));
  sirs_add_field(setting, "start", mxCreateDoubleScalar(horizon.start));
  sirs_add_field(setting, "years", mxCreateDoubleScalar(horizon.years));
  return setting;
}
