CFLAGS = -std=gnu17 -O1 -Wall -Werror

compiler: main.c tree.c check.c parser.c scanner.c front.h
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

parser.c: parser.y
	bison --defines=parser.h -o $@ $<

scanner.c: scanner.l parser.c
	flex -o $@ $<
