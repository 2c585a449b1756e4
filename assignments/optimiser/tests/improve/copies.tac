proc main()
  x := call input, 0
  a := x
  b := a
  c := b
  d := c + a
  e := d
  param e
  call output, 1
end
