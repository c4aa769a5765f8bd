partial def sort (items : Array Nat) (low high : Nat) : Array Nat := Id.run do
  if low + 1 ≥ high then return items
  let pivot := items[high - 1]!
  let mut items := items
  let mut split := low
  for index in [low:high - 1] do
    if items[index]! < pivot then
      items := items.swapIfInBounds split index
      split := split + 1
  return sort (sort (items.swapIfInBounds split (high - 1)) low split) (split + 1) high

def main : IO Unit := do
  let mut items := #[]
  let mut seed := 1
  for _ in [0:1500000] do
    seed := seed * 48271 % 2147483647
    items := items.push seed
  IO.println (sort items 0 items.size)[750000]!
