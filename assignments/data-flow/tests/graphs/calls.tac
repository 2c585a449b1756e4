proc f(a, b)
  param a
  c := b + 1
  param c
  d := call f, 2
  param d
  call output, 1
  return b
end
proc main()
end
