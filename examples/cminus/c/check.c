/* The static rules. A name stands for its declaration's node: (KIND TYPE NAME ...). */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "front.h"

typedef struct Scope Scope;
struct Scope {
  Scope *outer;
  int level;
  Node *declarations;
  Node *report;
};

static const Node *function;

static void require(bool holds, const Node *place, const char *message) {
  if (!holds) reject(place->line, "semantic", message);
}

static bool is_void(const Node *declaration) {
  return strcmp(declaration->child[0]->label, "void") == 0;
}

static Node *number(long value) {
  char text[24];
  snprintf(text, sizeof text, "%ld", value);
  return atom(text, 0);
}

static long value_of(const Node *literal) {
  long value = strtol(literal->label, NULL, 10);
  require(value <= 2147483647, literal, "the number is too large");
  return value;
}

static Scope open_scope(Scope *outer) {
  int level = outer == NULL ? 0 : outer->level + 1;
  Scope scope = {outer, level, LIST("", 0, NULL), LIST("scope", 0, number(level))};
  if (outer != NULL) add(outer->report, scope.report);
  return scope;
}

static const Node *find_here(const Scope *scope, const Node *name) {
  for (int i = 0; i < scope->declarations->count; i++) {
    const Node *declaration = scope->declarations->child[i];
    if (strcmp(declaration->child[1]->label, name->label) == 0) return declaration;
  }
  return NULL;
}

static const Node *find(const Scope *scope, const Node *name) {
  require(scope != NULL, name, "this name is not declared");
  const Node *declaration = find_here(scope, name);
  return declaration != NULL ? declaration : find(scope->outer, name);
}

static void declare(Scope *scope, Node *declaration, const char *kind) {
  require(find_here(scope, declaration->child[1]) == NULL, declaration, "declared twice");
  require(is(declaration, "function") || !is_void(declaration), declaration, "a void variable");
  Node *entry = LIST(kind, 0, declaration->child[0], declaration->child[1]);
  if (is(declaration, "array") && declaration->count == 3) {
    long length = value_of(declaration->child[2]);
    require(length > 0, declaration, "an array needs an element");
    add(entry, number(length));
  }
  add(scope->declarations, declaration);
  add(scope->report, entry);
}

static void check_value(const Scope *scope, const Node *node);

/* Returns whether the call has a value. */
static bool check_call(const Scope *scope, const Node *call) {
  const Node *callee = find(scope, call->child[0]);
  require(is(callee, "function"), call, "this is not a function");
  const Node *parameters = callee->child[2];
  require(parameters->count == call->count - 1, call, "the wrong number of arguments");
  for (int i = 0; i < parameters->count; i++) {
    const Node *argument = call->child[i + 1];
    if (is(parameters->child[i], "array")) {
      bool is_name = argument->is_atom && !argument->in_parentheses;
      require(is_name && is(find(scope, argument), "array"), argument, "expected an array");
    } else {
      check_value(scope, argument);
    }
  }
  return !is_void(callee);
}

static void check_value(const Scope *scope, const Node *node) {
  if (node->is_atom && isdigit((unsigned char)node->label[0])) {
    value_of(node);
  } else if (node->is_atom) {
    require(is(find(scope, node), "var"), node, "this is not a scalar");
  } else if (is(node, "call")) {
    require(check_call(scope, node), node, "this call has no value");
  } else if (is(node, "index")) {
    require(is(find(scope, node->child[0]), "array"), node, "this is not an array");
    check_value(scope, node->child[1]);
  } else {
    check_value(scope, node->child[0]);
    check_value(scope, node->child[1]);
  }
}

static void check_item(Scope *scope, Node *node) {
  if (is(node, "var") || is(node, "array")) {
    declare(scope, node, node->label);
  } else if (is(node, "function")) {
    declare(scope, node, "function");
    function = node;
    Scope inner = open_scope(scope);
    for (int i = 0; i < node->child[2]->count; i++) {
      Node *parameter = node->child[2]->child[i];
      declare(&inner, parameter, is(parameter, "array") ? "array-param" : "param");
    }
    for (int i = 0; i < node->child[3]->count; i++) check_item(&inner, node->child[3]->child[i]);
  } else if (is(node, "block")) {
    Scope inner = open_scope(scope);
    for (int i = 0; i < node->count; i++) check_item(&inner, node->child[i]);
  } else if (is(node, "expr") && is(node->child[0], "call")) {
    check_call(scope, node->child[0]);
  } else {
    bool returns_right = !is(node, "return") || is_void(function) == (node->count == 0);
    require(returns_right, node, "this return does not suit the function");
    /* What is left has at most one expression, and then statements. */
    if (node->count > 0) check_value(scope, node->child[0]);
    for (int i = 1; i < node->count; i++) check_item(scope, node->child[i]);
  }
}

Node *check(const Node *program) {
  Scope globals = open_scope(NULL);
  Node *integer = atom("int", 0);
  Node *one_integer = LIST("params", 0, LIST("var", 0, integer, atom("x", 0)));
  add(globals.declarations, LIST("function", 0, integer, atom("input", 0), LIST("params", 0, NULL)));
  add(globals.declarations, LIST("function", 0, atom("void", 0), atom("output", 0), one_integer));
  for (int i = 0; i < program->count; i++) check_item(&globals, program->child[i]);

  const Node *last = program->child[program->count - 1];
  require(is(last, "function") && strcmp(last->child[1]->label, "main") == 0 && is_void(last) &&
              last->child[2]->count == 0,
          last, "the program must end with void main(void)");
  return globals.report;
}
