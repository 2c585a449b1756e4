proc main()
  n := call input, 0
label A
  if n > 0 then goto B
  goto D
label B
  goto C
label C
  n := n - 1
  goto E
label E
  goto A
label D
  param n
  call output, 1
end
