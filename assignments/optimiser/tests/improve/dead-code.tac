proc main()
  x := call input, 0
  a := x * x
  b := a + 1
  c := b - x
  d := 9
  if d < 5 then goto L
  param x
  call output, 1
label L
end
