%%
"{"[^}]*"}"  return BLOCK;
[a-z]+       return WORD;
[ \n]        ;
