global g[64]

proc main()
  local t1
  local n
  local t2
  local w
  local i
  local s
  local j
  local t3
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
  local t16
  local t17
  local t18
  t1 := call input, 0
  n := t1
  t2 := 2 * 4
  w := t2
  i := 0
  s := 0
  goto L1
label L2
  j := 0
  goto L3
label L4
  t3 := i * w
  t4 := t3 + j
  param t4
  call checkSubscript, 1
  t5 := i * w
  t6 := t5 + j
  t7 := &g
  t8 := t7 + t4
  *t8 := t6
  t9 := i * w
  t10 := t9 + j
  param t10
  call checkSubscript, 1
  t11 := &g
  t12 := t11 + t10
  t13 := *t12
  t14 := 3 - 2
  t15 := t13 * t14
  t16 := s + t15
  s := t16
  t17 := j + 1
  j := t17
label L3
  if j < w then goto L4
  t18 := i + 1
  i := t18
label L1
  if i < n then goto L2
  param s
  call output, 1
  return
end
