global g

proc work(a, b)
  c := 3
  b := b
label L4
label L2
  return c
  if g then goto L1
label L3
  c := a * b
  a := b
  *g := b
  a := c * 6
  if c then goto L2
label L1
  goto L2
  return a
end

proc main()
end
