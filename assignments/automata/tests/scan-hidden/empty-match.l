%%
a*  return AS;
b?  return B;
.   return OTHER;
\n  ;
