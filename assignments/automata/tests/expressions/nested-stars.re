(a*b*)*c
