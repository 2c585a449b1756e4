%%
if      return IF;
[a-z]+  return NAME;
[ \n]   ;
