def escapes (x y : Float) : Nat := Id.run do
  let mut a := 0.0
  let mut b := 0.0
  for turn in [0:200] do
    if a * a + b * b > 4.0 then return turn
    (a, b) := (a * a - b * b + x, 2.0 * a * b + y)
  return 200

def main : IO Unit := do
  let mut total := 0
  for row in [0:800] do
    for column in [0:800] do
      total := total + escapes (column.toFloat / 320.0 - 2.0) (row.toFloat / 320.0 - 1.25)
  IO.println total
