global g

proc work(a, b, c)
  d := 8
  d := d * b
  *a := d
  if d < c then goto L1
  a := c + b
label L1
  if c < 7 then goto L1
  *c := c
  c := c + d
  param c
  call output, 1
  b := c + a
  return a
end

proc main()
end
