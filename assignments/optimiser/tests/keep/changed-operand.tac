proc main()
  x := call input, 0
  a := x + 1
  x := x * 2
  b := x + 1
  c := a * b
  param c
  call output, 1
end
