%%
a     return A;
a+b   return RUN;
\n    ;
