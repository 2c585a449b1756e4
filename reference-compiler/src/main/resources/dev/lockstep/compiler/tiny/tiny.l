/* The tokens of TINY. The longest match wins, and then the earliest rule. */
%%
if|then|else|end|repeat|until|read|write    return KEYWORD;
[-+*/=<();]|":="                            return SYMBOL;
[A-Za-z]+                                   return IDENTIFIER;
[0-9]+                                      return INTEGER;
[ \t\n]+                                    ;
"{"[^}]*"}"                                 ;
"{"[^}]*                                    return UNCLOSED_COMMENT;
