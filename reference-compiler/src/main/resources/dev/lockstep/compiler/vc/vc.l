/* The tokens of VC. The longest match wins, and then the earliest rule. */
DIGITS    [0-9]+
EXPONENT  [eE][-+]?{DIGITS}
INSIDE    ([^*]|"*"+[^*/])*
PLAIN     [^"\\\n]
%%
boolean|break|continue|else|float|for|if|int|return|void|while  return KEYWORD;
true|false                                                      return BOOLEAN;
[-+*/<>!=(){}\[\],;]|[<>=!]"="|"&&"|"||"                        return SYMBOL;
[A-Za-z_][A-Za-z0-9_]*                                          return IDENTIFIER;
{DIGITS}                                                        return INTEGER;
({DIGITS}"."[0-9]*|"."{DIGITS}){EXPONENT}?|{DIGITS}{EXPONENT}   return FLOAT;
\"({PLAIN}|\\[bfnrt'"\\])*\"                                    return STRING;
\"({PLAIN}|\\.)*\"                                              return UNKNOWN_ESCAPE;
\"({PLAIN}|\\.)*\\?                                             return UNCLOSED_STRING;
[ \t\f\n]+                                                      ;
"//".*                                                          ;
"/*"{INSIDE}"*"+"/"                                             ;
"/*"{INSIDE}"*"*                                                return UNCLOSED_COMMENT;
