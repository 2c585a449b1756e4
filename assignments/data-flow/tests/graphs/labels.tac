proc f(a)
label unused
  a := a + 1
label L
label M
  a := a - 2
  if a then goto L
  if a < 0 then goto M
  goto N
label N
end
proc main()
end
