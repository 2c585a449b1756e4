proc rest(a, b)
  local t1
  local t2
  local t3
  t1 := a / b
  t2 := t1 * b
  t3 := a - t2
  return t3
end

proc main()
  local t1
  local base
  local trace
  local t2
  local n
  local s
  local t3
  local t4
  local t5
  local t6
  local t7
  local t8
  t1 := 5 + 5
  base := t1
  trace := 0
  t2 := call input, 0
  n := t2
  s := 0
  goto L1
label L2
  if trace != 1 then goto L3
  param n
  call output, 1
label L3
  t3 := s
  param n
  param base
  t4 := call rest, 2
  param n
  param base
  t5 := call rest, 2
  t6 := t4 * t5
  t7 := t3 + t6
  s := t7
  t8 := n / base
  n := t8
label L1
  if n > 0 then goto L2
  param s
  call output, 1
  return
end
