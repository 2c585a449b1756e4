%%
[α-δ]+  return GREEK;
.{2}    return PAIR;
.       return ONE;
\n      ;
