%%
abc  return ABC;
b    return B;
