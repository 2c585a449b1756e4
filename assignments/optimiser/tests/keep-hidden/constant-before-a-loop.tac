proc main()
  n := call input, 0
  i := 4
label L
  param i
  call output, 1
  i := i + 1
  if i < n then goto L
end
