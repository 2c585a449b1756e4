proc main()
  x := call input, 0
  a := 2 + 3
  b := a * 4
  c := b - 20
  d := x + c
  e := d * 1
  param e
  call output, 1
end
