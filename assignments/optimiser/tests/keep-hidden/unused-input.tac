proc main()
  x := call input, 0
  y := call input, 0
  y := y + 4
  param y
  call output, 1
end
