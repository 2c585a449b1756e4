[a-f]x|[d-k]y|[^e]z
