ab*
