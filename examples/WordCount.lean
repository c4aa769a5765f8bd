/-! Counts the words on standard input, and prints the commonest. Try `tinylean run WordCount.lean < tour.md`. -/

def wordsOf (line : String) : List String :=
  (line.toLower.split (!·.isAlpha)).filter (!·.isEmpty)

#eval wordsOf "To be, or not to be"

def main : IO Unit := do
  let input ← IO.getStdin
  let mut counts : Std.HashMap String Nat := {}
  repeat
    let line ← input.getLine
    if line.isEmpty then break
    for word in wordsOf line do
      counts := counts.insert word (counts.getD word 0 + 1)
  let ranked := counts.toArray.qsort fun (a, m) (b, n) => m > n || (m == n && a < b)
  for (word, count) in ranked.take 10 do
    IO.println s!"{count}\t{word}"
