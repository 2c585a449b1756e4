/* The tokens of MiniJava. The longest match wins, and then the earliest rule. */
INSIDE    ([^*]|"*"+[^*/])*
%%
boolean|class|else|extends|if|int|new|public|return|static|this|void|while  return KEYWORD;
String|System|"System.out.println"                                          return KEYWORD;
abstract|assert|break|byte|case|catch|char|const|continue|default|do        return KEYWORD;
double|enum|final|finally|float|for|goto|implements|import|instanceof       return KEYWORD;
interface|long|native|null|package|private|protected|short|strictfp         return KEYWORD;
super|switch|synchronized|throw|throws|transient|try|volatile|_             return KEYWORD;
true|false                                                                  return BOOLEAN;
[-+*<!=(){}\[\],;.]|"&&"                                                    return SYMBOL;
[A-Za-z_$][A-Za-z0-9_$]*                                                    return IDENTIFIER;
[0-9]+                                                                      return INTEGER;
[ \t\f\n]+                                                                  ;
"//".*                                                                      ;
"/*"{INSIDE}"*"+"/"                                                         ;
"/*"{INSIDE}"*"*                                                            return UNCLOSED_COMMENT;
