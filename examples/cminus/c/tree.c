#include <stdlib.h>
#include <string.h>

#include "front.h"

Node *atom(const char *text, int line) {
  Node *node = malloc(sizeof *node);
  *node = (Node){.label = strdup(text), .is_atom = true, .line = line};
  return node;
}

Node *add(Node *parent, Node *child) {
  parent->child = realloc(parent->child, (parent->count + 1) * sizeof child);
  parent->child[parent->count++] = child;
  return parent;
}

/* The children end at the first NULL. */
Node *list(const char *label, int line, Node *children[]) {
  Node *node = atom(label, line);
  node->is_atom = false;
  while (*children != NULL) add(node, *children++);
  return node;
}

bool is(const Node *node, const char *label) {
  return !node->is_atom && strcmp(node->label, label) == 0;
}

void print_tree(const Node *node) {
  printf(node->is_atom ? " %s" : " (%s", node->label);
  for (int i = 0; i < node->count; i++) print_tree(node->child[i]);
  if (!node->is_atom) puts(")");
}
