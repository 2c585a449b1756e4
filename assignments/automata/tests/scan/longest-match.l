%%
"<"   return LESS;
"<="  return AT_MOST;
"="   return EQUAL;
[ \n]  ;
