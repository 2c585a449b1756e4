%%
[0-9]+           return INTEGER;
[0-9]+"."[0-9]+  return REAL;
".."             return RANGE;
\n               ;
