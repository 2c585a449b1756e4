global g
proc f(a, i)
  local v[4]
  x := a
  p := &x
  q := &v
  q := q + i
  *q := a
  if i then goto L
  g := *p
label L
  return x
end
proc main()
end
