%x TAG VALUE
%%
"<"                 BEGIN(TAG);
<TAG>=              BEGIN(VALUE);
<TAG,VALUE>">"      BEGIN(INITIAL); return END;
<TAG>[a-z]+         return KEY;
<VALUE>[a-z]+       return VALUE;
<INITIAL,TAG>[a-z]+ return TEXT;
