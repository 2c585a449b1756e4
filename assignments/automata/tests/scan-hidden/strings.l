%x STRING
%%
\"               BEGIN(STRING); return OPEN;
<STRING>\"       BEGIN(INITIAL); return CLOSE;
<STRING>\\.      return ESCAPE;
<STRING>[^"\\]+  return TEXT;
[a-z]+           return WORD;
.|\n             ;
