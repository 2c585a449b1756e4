ab|cd
