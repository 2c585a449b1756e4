#include <stdlib.h>
#include <string.h>

#include "front.h"

_Noreturn void reject(int line, const char *kind, const char *message) {
  fprintf(stderr, "%d: %s error: %s\n", line, kind, message);
  exit(1);
}

int main(int argc, char **argv) {
  yyin = argc < 3 ? NULL : fopen(argv[2], "rb");
  if (yyin == NULL) {
    fprintf(stderr, "usage: run tokens|ast|check|symbols FILE\n");
    return 2;
  }
  if (strcmp(argv[1], "tokens") == 0) {
    printing_tokens = true;
    while (yylex() != 0) {
    }
    return 0;
  }
  Node *program;
  yyparse(&program);
  Node *result = strcmp(argv[1], "ast") == 0 ? program : check(program);
  if (strcmp(argv[1], "check") != 0) print_tree(result);
  return 0;
}
