#include "mex/report/calendar.h"

#include "mex/parse/date.h"

mxArray *sirs_dates_row(sirs_dates dates) {
  mxArray *row = sirs_new_matrix(1, dates.n);
  for (size_t c = 0; c < dates.n; c++)
    mxGetPr(row)[c] = dates.date[c];
  return row;
}

mxArray *sirs_dates_cell(sirs_dates dates, double every) {
  mxArray *cell = mxCreateCellMatrix(1, (mwSize)dates.n);
  for (size_t c = 0; c < dates.n; c++)
    mxSetCell(cell, (mwIndex)c,
              mxCreateString(sirs_date_text(dates.date[c], every)));
  return cell;
}

mxArray *sirs_dates_by_group(const sirs_calendar *calendar, size_t n_groups) {
  mxArray *cell = mxCreateCellMatrix(1, (mwSize)n_groups);
  for (size_t g = 0; g < n_groups; g++)
    mxSetCell(cell, (mwIndex)g, sirs_dates_row(calendar->of_group[g]));
  return cell;
}
