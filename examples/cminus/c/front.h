/* A C-Minus front end with flex and Bison, written from the handouts alone. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct Node Node;
struct Node {
  const char *label;
  bool is_atom;
  bool in_parentheses;
  int line;
  int count;
  Node **child;
};

/* tree.c */
Node *atom(const char *text, int line);
Node *add(Node *parent, Node *child);
Node *list(const char *label, int line, Node *children[]);
#define LIST(label, line, ...) list(label, line, (Node *[]){__VA_ARGS__, NULL})
bool is(const Node *node, const char *label);
void print_tree(const Node *node);

/* scanner.l */
extern FILE *yyin;
extern bool printing_tokens;
int yylex(void);

/* parser.y */
int yyparse(Node **program);

/* check.c: returns the program's scopes. */
Node *check(const Node *program);

/* main.c */
_Noreturn void reject(int line, const char *kind, const char *message);
