%code requires {
#include "front.h"
}
%code {
static void yyerror(Node **program, const char *message) {
  reject(yylloc.first_line, "syntax", message);
}

static Node *binary(Node *left, Node *operator, Node *right) {
  return LIST(operator->label, operator->line, left, right);
}
}
%define api.value.type {Node *}
%define parse.error verbose
%parse-param {Node **program}
%locations

%token ELSE IF INT RETURN VOID WHILE NAME NUMBER RELATION
%precedence ')'
%precedence ELSE
%%
start: program                          { *program = $1; };
program: declaration                    { $$ = LIST("program", 1, $1); }
  | program declaration                 { $$ = add($1, $2); };
declaration: variable
  | type NAME '(' parameters ')' block  { $$ = LIST("function", $2->line, $1, $2, $4, $6); };
variable: type NAME ';'                 { $$ = LIST("var", $2->line, $1, $2); }
  | type NAME '[' NUMBER ']' ';'        { $$ = LIST("array", $2->line, $1, $2, $4); };
type: INT | VOID;
parameters: VOID                        { $$ = LIST("params", $1->line, NULL); }
  | some_parameters;
some_parameters: parameter              { $$ = LIST("params", $1->line, $1); }
  | some_parameters ',' parameter       { $$ = add($1, $3); };
parameter: type NAME                    { $$ = LIST("var", $2->line, $1, $2); }
  | type NAME '[' ']'                   { $$ = LIST("array", $2->line, $1, $2); };

block: statements '}';
locals: '{'                             { $$ = LIST("block", $1->line, NULL); }
  | locals variable                     { $$ = add($1, $2); };
statements: locals
  | statements statement                { $$ = add($1, $2); };
statement: block
  | ';'                                 { $$ = LIST("empty", $1->line, NULL); }
  | expression ';'                      { $$ = LIST("expr", $1->line, $1); }
  | IF '(' expression ')' statement     { $$ = LIST("if", $1->line, $3, $5); }
  | IF '(' expression ')' statement ELSE statement { $$ = LIST("if", $1->line, $3, $5, $7); }
  | WHILE '(' expression ')' statement  { $$ = LIST("while", $1->line, $3, $5); }
  | RETURN ';'                          { $$ = LIST("return", $1->line, NULL); }
  | RETURN expression ';'               { $$ = LIST("return", $1->line, $2); };

expression: sum
  | sum RELATION sum                    { $$ = binary($1, $2, $3); }
  | place '=' expression                { $$ = LIST("assign", $2->line, $1, $3); };
place: NAME
  | NAME '[' expression ']'             { $$ = LIST("index", $1->line, $1, $3); };
sum: term
  | sum '+' term                        { $$ = binary($1, $2, $3); }
  | sum '-' term                        { $$ = binary($1, $2, $3); };
term: factor
  | term '*' factor                     { $$ = binary($1, $2, $3); }
  | term '/' factor                     { $$ = binary($1, $2, $3); };
factor: NUMBER | place | call ')'
  | NAME '(' ')'                        { $$ = LIST("call", $1->line, $1); }
  | '(' expression ')'                  { $$ = $2; $$->in_parentheses = true; };
call: NAME '(' expression               { $$ = LIST("call", $1->line, $1, $3); }
  | call ',' expression                 { $$ = add($1, $3); };
