letter  [a-z]
digit   [0-9]
either  {letter}|{digit}
%%
{letter}{either}*  return NAME;
{digit}{2,3}       return CODE;
.                  return OTHER;
\n                 ;
