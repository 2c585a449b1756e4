CFLAGS = -std=c17 -O2 -Wall -Wextra

compiler: $(wildcard *.c) $(wildcard *.h)
	$(CC) $(CFLAGS) -o $@ $(wildcard *.c)
