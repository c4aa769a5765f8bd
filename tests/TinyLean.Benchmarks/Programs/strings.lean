def main : IO Unit := do
  let mut total := 0
  for round in [0:300] do
    let mut text := ""
    for n in [0:10000] do
      text := (text ++ toString (n * round)).push ' '
    for word in text.splitOn " " do
      total := word.foldl (fun count digit => if digit == '7' then count + 1 else count) total
  IO.println total
