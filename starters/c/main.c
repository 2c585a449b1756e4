/* A starting point. The grader calls: run PHASE FILE [OPTION...] */
#include <stdio.h>
#include <stdlib.h>

/* Rejects the input. The kind is "lexical", "syntax" or "semantic". */
_Noreturn void reject(int line, const char *kind, const char *message) {
  fprintf(stderr, "%d: %s error: %s\n", line, kind, message);
  exit(1);
}

int main(int argc, char **argv) {
  FILE *file = argc < 3 ? NULL : fopen(argv[2], "rb");
  if (file == NULL) {
    fprintf(stderr, "usage: run PHASE FILE\n");
    return 2;
  }
  static char text[(1 << 20) + 1]; /* No test is larger than 1 MB. */
  size_t length = fread(text, 1, sizeof text - 1, file);
  fclose(file);

  /* Your compiler goes here. Results go to standard output, and debug output to standard error. */
  fprintf(stderr, "%s: read %zu bytes; this phase is not written yet\n", argv[1], length);
  return 2;
}
