%%
"end if"   return END_IF;
end\ do    return END_DO;
[a-z]+     return WORD;
[ \t\n]+   ;
