global t[20]

proc square(x)
  local t1
  t1 := x * x
  return t1
end

proc main()
  local t1
  local n
  local i
  local t2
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
  local t19
  local t20
  local t21
  local t22
  local t23
  t1 := call input, 0
  n := t1
  i := 0
  goto L1
label L2
  param i
  call checkSubscript, 1
  t2 := i
  param i
  t3 := call square, 1
  t4 := i + 0
  param t4
  t5 := call square, 1
  t6 := t3 + t5
  t7 := &t
  t8 := t7 + t2
  *t8 := t6
  param i
  call checkSubscript, 1
  param i
  call checkSubscript, 1
  t9 := &t
  t10 := t9 + i
  t11 := *t10
  param i
  call checkSubscript, 1
  t12 := &t
  t13 := t12 + i
  t14 := *t13
  t15 := t14 * 1
  t16 := t11 + t15
  t17 := &t
  t18 := t17 + i
  *t18 := t16
  t19 := i + 1
  i := t19
label L1
  if i < n then goto L2
  t20 := n - 1
  param t20
  call checkSubscript, 1
  t21 := &t
  t22 := t21 + t20
  t23 := *t22
  param t23
  call output, 1
  return
end
