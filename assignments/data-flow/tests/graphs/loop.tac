proc f(n, k)
  s := 0
label L
  if n < 1 then goto M
  s := s + k
  n := n - 1
  goto L
label M
  return s
end
proc main()
end
