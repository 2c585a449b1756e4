proc f(a, b, c)
  if a then goto L
  x := b
  goto M
label L
  x := c
label M
  return x
end
proc main()
end
