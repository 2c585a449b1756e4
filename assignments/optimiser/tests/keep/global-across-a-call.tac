global g
proc bump()
  g := g + 1
end
proc main()
  g := 1
  call bump, 0
  param g
  call output, 1
end
