proc larger(a, b)
  if a <= b then goto L1
  return a
label L1
  return b
end

proc main()
  local t1
  local n
  local t2
  local best
  local t3
  local x
  local t4
  local t5
  local unused
  local t6
  local t7
  local t8
  local t9
  local t10
  local t11
  local t12
  t1 := call input, 0
  n := t1
  t2 := 0 - 1000
  best := t2
  goto L1
label L2
  t3 := call input, 0
  x := t3
  t4 := x * x
  t5 := t4 + n
  unused := t5
  t6 := x + 1
  t7 := x + 1
  t8 := t6 * t7
  t9 := x + 1
  t10 := t8 - t9
  param best
  param t10
  t11 := call larger, 2
  best := t11
  t12 := n - 1
  n := t12
label L1
  if n > 0 then goto L2
  param best
  call output, 1
  return
end
