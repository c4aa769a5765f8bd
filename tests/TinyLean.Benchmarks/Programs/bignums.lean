def main : IO Unit := do
  let mut (a, b) := (0, 1)
  for _ in [0:400000] do
    (a, b) := (b, a + b)
  IO.println (a % 1000000007)
