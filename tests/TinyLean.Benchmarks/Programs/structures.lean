structure Histogram where
  counts : Array Nat
  fullest : Nat := 0

def Histogram.add (histogram : Histogram) (bin : Nat) : Histogram :=
  let count := histogram.counts[bin]! + 1
  { counts := histogram.counts.set! bin count, fullest := max histogram.fullest count }

def main : IO Unit := do
  let mut histogram : Histogram := { counts := .replicate 65536 0 }
  let mut state : UInt64 := 1
  for _ in [0:20000000] do
    state := state * 6364136223846793005 + 1442695040888963407
    histogram := histogram.add (state >>> 48).toNat
  IO.println histogram.fullest
