/* A plain table loop for a two-symbol Turing machine. Prints its steps and its ones. */
#include <stdio.h>

static unsigned char tape[1 << 20];

int main(int argc, char **argv) {
  int write[5][2], move[5][2], next[5][2], state = 0;
  long head = sizeof tape / 2, steps = 0, ones = 0;
  if (argc < 2) return 0;
  for (int q = 0; q < 5; q++) {
    for (int x = 0; x < 2; x++) {
      const char *rule = argv[1] + 7 * q + 3 * x;
      write[q][x] = rule[0] - '0';
      move[q][x] = rule[1] == 'R' ? 1 : -1;
      next[q][x] = rule[2] - 'A';
    }
  }
  for (; state < 5; steps++) {
    int x = tape[head];
    tape[head] = write[state][x];
    head += move[state][x];
    state = next[state][x];
  }
  for (unsigned long i = 0; i < sizeof tape; i++) ones += tape[i];
  printf("%ld %ld", steps, ones);
  return 0;
}
