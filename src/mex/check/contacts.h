/* Contact matrices that look like something other than one member's contacts.
 */
#ifndef SIRS_MEX_CHECK_CONTACTS_H
#define SIRS_MEX_CHECK_CONTACTS_H

#include "mex/parse/call.h"

/* Warns at most once, with sirs:contacts. */
void sirs_check_contacts(const sirs_call *call, const sirs_groups *groups);

/* Advice if the matrix seems to start with labels: a row or a column of zeros,
   as csvread makes of text, or one more than there are groups.  Otherwise NULL.
   The matrix may have any size. */
const char *sirs_labels_advice(const sirs_value *contacts, size_t n_groups);

#endif
