%option noyywrap noinput nounput 8bit
%x COMMENT
%{
#include "front.h"
#include "parser.h"

bool printing_tokens;
static int line = 1, column = 1, comment_line;

/* A character may take several bytes of UTF-8, and all but the first start with the bits 10. */
static void advance(void) {
  for (int i = 0; i < yyleng; i++) column += (yytext[i] & 0xC0) != 0x80;
}

static int token(const char *kind, int code) {
  if (printing_tokens) printf("%d:%d %s %s\n", line, column, kind, yytext);
  yylval = atom(yytext, line);
  yylloc.first_line = line;
  advance();
  return code;
}
%}
%%
<*>\r\n|\r|\n     { line++; column = 1; }
^\xEF\xBB\xBF     { }
[ \t]+            { advance(); }
"/*"              { advance(); comment_line = line; BEGIN(COMMENT); }
<COMMENT>"*/"     { advance(); BEGIN(INITIAL); }
<COMMENT>.        { advance(); }
<COMMENT><<EOF>>  { reject(comment_line, "lexical", "this comment is never closed"); }
else              { return token("keyword", ELSE); }
if                { return token("keyword", IF); }
int               { return token("keyword", INT); }
return            { return token("keyword", RETURN); }
void              { return token("keyword", VOID); }
while             { return token("keyword", WHILE); }
[A-Za-z]+         { return token("identifier", NAME); }
[0-9]+            { return token("integer", NUMBER); }
[<>]=?|[=!]=      { return token("symbol", RELATION); }
[-+*/=;,(){}\[\]] { return token("symbol", yytext[0]); }
.                 { reject(line, "lexical", "no token starts with this character"); }
