proc f(a)
  b := a
  c := a + b
  d := c
  c := c + 1
  e := c + d
  return e
end
proc main()
end
