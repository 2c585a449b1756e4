proc f(a, b)
  if a then goto L
  return b
  b := 1
label L
  return a
end
proc main()
end
