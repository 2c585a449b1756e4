proc main()
  x := call input, 0
  param 1
  call output, 1
  y := 10 / x
  param x
  call output, 1
end
