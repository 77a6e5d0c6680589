## Print these GROUPS with their sizes and contacts, and draw their matrix.

function show (groups)
  texts = @(values, write) arrayfun (write, values(:), "UniformOutput", false);
  people = groups.people;
  __sirs.print.text_table (
    [{"Group", "People", "Share", "Contacts a person"};
     groups.names(:), texts(people, @(n) sprintf ("%.10g", n)), ...
     texts(people / sum (people), @__sirs.words.percent), ...
     texts(sum (groups.contacts, 2), @__sirs.words.number)]);
  imbalance = __sirs.contacts.imbalance (groups.contacts, people);
  balance = sprintf (["The contacts between groups are %s out of balance; ", ...
                      "at 0%% the matrix is reciprocal, with each group ", ...
                      "meeting another as often as it is met."],
                     __sirs.words.percent (imbalance));
  printf ("\n");
  __sirs.print.sentences ({balance});
  __sirs.print.notes (groups.notes);
  draw = @(axs) __sirs.draw.contacts (axs(1), axs(2), groups);
  heading = "The contacts of one person with each group";
  section = __sirs.draw.section ([130, 440; 590, 14], 380, 0, draw);
  __sirs.draw.result_page ("sirs_read_contacts", heading, balance, section);
endfunction
