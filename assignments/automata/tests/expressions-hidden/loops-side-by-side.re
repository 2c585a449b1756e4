a*|b*
