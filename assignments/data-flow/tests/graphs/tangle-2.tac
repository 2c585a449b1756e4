global g

proc work(a, b)
  c := 1
  d := 5
  e := 1
  f := 8
  i := 9
  n := 8
  if n < g then goto L1
label L2
label L1
  d := d
  if d < d then goto L1
  if g < 8 then goto L2
  return a
end

proc main()
end
