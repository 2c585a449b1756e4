/* The baseline for TmSpeed: a TM as a plain switch loop, with the same checks as ours.
   Usage: plain-tm FILE. It prints the steps taken and the processor seconds on standard error. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { HALT, IN, OUT, ADD, SUB, MUL, DIV, LD, ST, LDA, LDC, JLT, JLE, JGT, JGE, JEQ, JNE, OPCODES };
enum { CELLS = 4096, WORDS = 1 << 22, PC = 7 };

static const char *const names[OPCODES] = {"HALT", "IN",  "OUT", "ADD", "SUB", "MUL",
                                           "DIV",  "LD",  "ST",  "LDA", "LDC", "JLT",
                                           "JLE",  "JGT", "JGE", "JEQ", "JNE"};
static struct { int opcode, r, second, third; } code[CELLS];
static int data[WORDS];

static void load(FILE *file) {
  char line[200], name[8];
  int at, r, second, third;
  while (fgets(line, sizeof line, file)) {
    if (sscanf(line, "%d: %7s %d,%d%*c%d", &at, name, &r, &second, &third) == 5 && at < CELLS) {
      int opcode = 0;
      while (opcode < OPCODES && strcmp(names[opcode], name) != 0) opcode++;
      code[at].opcode = opcode;
      code[at].r = r;
      code[at].second = second;
      code[at].third = third;
    }
  }
}

static long run(void) {
  int reg[8] = {0};
  data[0] = WORDS - 1;
  for (long steps = 1;; steps++) {
    int pc = reg[PC]++;
    if (pc < 0 || pc >= CELLS) exit(3);
    int r = code[pc].r, s = code[pc].second, t = code[pc].third;
    int a = s + reg[t];
    switch (code[pc].opcode) {
      case HALT: return steps;
      case IN: if (scanf("%d", &reg[r]) != 1) exit(3); break;
      case OUT: printf("%d\n", reg[r]); break;
      case ADD: reg[r] = reg[s] + reg[t]; break;
      case SUB: reg[r] = reg[s] - reg[t]; break;
      case MUL: reg[r] = reg[s] * reg[t]; break;
      case DIV: if (reg[t] == 0) exit(3); reg[r] = reg[s] / reg[t]; break;
      case LD: if (a < 0 || a >= WORDS) exit(3); reg[r] = data[a]; break;
      case ST: if (a < 0 || a >= WORDS) exit(3); data[a] = reg[r]; break;
      case LDA: reg[r] = a; break;
      case LDC: reg[r] = s; break;
      case JLT: if (reg[r] < 0) reg[PC] = a; break;
      case JLE: if (reg[r] <= 0) reg[PC] = a; break;
      case JGT: if (reg[r] > 0) reg[PC] = a; break;
      case JGE: if (reg[r] >= 0) reg[PC] = a; break;
      case JEQ: if (reg[r] == 0) reg[PC] = a; break;
      case JNE: if (reg[r] != 0) reg[PC] = a; break;
      default: exit(1);
    }
  }
}

int main(int count, char **arguments) {
  FILE *file = count == 2 ? fopen(arguments[1], "r") : NULL;
  if (!file) return 2;
  load(file);
  clock_t start = clock();
  long steps = run();
  fprintf(stderr, "%ld %f\n", steps, (double)(clock() - start) / CLOCKS_PER_SEC);
  return 0;
}
