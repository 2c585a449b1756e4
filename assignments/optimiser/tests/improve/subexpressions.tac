proc main()
  x := call input, 0
  y := call input, 0
  a := x * y
  b := x * y
  c := a + b
  x := x + 1
  d := x * y
  e := x * y
  c := c + d
  c := c + e
  param c
  call output, 1
end
