inductive Heap where
  | empty
  | node (key : Nat) (left right : Heap)
  deriving Inhabited

partial def Heap.merge : Heap → Heap → Heap
  | .empty, other | other, .empty => other
  | first@(.node a l r), second@(.node b l' r') =>
    if a ≤ b then .node a (r.merge second) l else .node b (r'.merge first) l'

def main : IO Unit := do
  let mut heap := Heap.empty
  let mut seed := 1
  let mut sum := 0
  for turn in [0:1500000] do
    seed := seed * 48271 % 2147483647
    heap := heap.merge (.node (turn + seed % 4000) .empty .empty)
    if let (true, .node key left right) := (decide (turn ≥ 2000), heap) then
      sum := sum + key
      heap := left.merge right
  IO.println sum
