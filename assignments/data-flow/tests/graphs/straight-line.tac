proc f(a)
  b := a + 1
  c := b * a
  return c
end
proc main()
end
