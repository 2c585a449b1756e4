proc main()
  x := call input, 0
  a := x + 4
  x := x * 2
  b := x + 4
  c := a * b
  param c
  call output, 1
end
