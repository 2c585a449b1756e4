%%
[a-z]+  return NAME;
end     return END;
end!    return SHOUT;
.|\n    ;
