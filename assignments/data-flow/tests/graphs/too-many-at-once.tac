proc f(a, b)
  c := a + b
  d := a - b
  e := a * b
  x := c + d
  x := x + e
  x := x + a
  x := x + b
  return x
end
proc main()
end
