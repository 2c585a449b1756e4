proc f(a, b)
  unused := 7
  c := a + b
  return c
end
proc main()
end
