def main : IO Unit := do
  let mut counts : Std.HashMap Nat Nat := {}
  let mut seed := 1
  for _ in [0:10000000] do
    seed := seed * 48271 % 2147483647
    let key := seed % 5000
    counts := counts.insert key (counts.getD key 0 + 1)
  IO.println (counts.fold (fun most _ count => max most count) 0)
