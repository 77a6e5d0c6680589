## TEXT with a capital first letter.

function text = capital (text)
  text(1) = upper (text(1));
endfunction
