global g

proc work()
  a := 7
  b := 3
  c := 0
  d := 1
  *d := c
label L1
  param c
  call output, 1
  c := d + a
  c := d + b
  return a
end

proc main()
end
