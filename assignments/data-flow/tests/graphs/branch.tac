proc f(a, b)
  if a < b then goto L
  a := b
label L
  return a
end
proc main()
end
