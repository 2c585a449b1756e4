/* The tokens of C-Minus. The longest match wins, and then the earliest rule.
   A comment that starts with a dialect's name is a rule of that dialect. */
INSIDE  ([^*]|"*"+[^*/])*
%%
else|if|int|return|void|while               return KEYWORD;
[-+*/<>=;,()\[\]{}]|[<>=!]"="               return SYMBOL;
[A-Za-z]+                                   return IDENTIFIER;
[0-9]+                                      return INTEGER;
[ \t\n]+                                    ;
"/*"{INSIDE}"*"+"/"                         ;
"/*"{INSIDE}"*"*                            return UNCLOSED_COMMENT;
  /* c-identifiers: [A-Za-z_][A-Za-z0-9_]*  return IDENTIFIER; */
  /* line-comments: "//".*                  ; */
