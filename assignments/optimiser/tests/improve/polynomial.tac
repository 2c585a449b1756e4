proc main()
  local t1
  local n
  local i
  local s
  local t2
  local t3
  local scale
  local debug
  local t4
  local t5
  local t6
  local t7
  local t8
  local t9
  local t10
  local t11
  local t12
  local t13
  local t14
  local t15
  t1 := call input, 0
  n := t1
  i := 0
  s := 0
  t2 := 2 * 3
  t3 := t2 - 5
  scale := t3
  debug := 0
  goto L1
label L2
  if !debug then goto L3
  param i
  call output, 1
label L3
  t4 := i * i
  t5 := 3 * 4
  t6 := t4 + t5
  t7 := t6 * scale
  t8 := s + t7
  t9 := i * i
  t10 := 3 * 4
  t11 := t9 + t10
  t12 := 1 + 1
  t13 := t11 / t12
  t14 := t8 + t13
  s := t14
  t15 := i + 1
  i := t15
label L1
  if i < n then goto L2
  param s
  call output, 1
  return
end
