digit   [0-9]
sign    \+|-
%%
{sign}?{digit}+  return NUMBER;
{sign}           return OPERATOR;
[ \n]            ;
