%x COMMENT
%%
[0-9]+         return NUMBER;
"(*"           BEGIN(COMMENT);
<COMMENT>"*)"  BEGIN(INITIAL);
<COMMENT>.|\n  ;
[ \n]          ;
