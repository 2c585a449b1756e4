proc main()
  x := 1
  p := &x
  *p := 9
  param x
  call output, 1
end
