def takeuchi (fuel : Nat) (x y z : Int) : Int :=
  match fuel with
  | 0 => z
  | fuel + 1 =>
    if y < x then takeuchi fuel (takeuchi fuel (x - 1) y z) (takeuchi fuel (y - 1) z x) (takeuchi fuel (z - 1) x y) else z

def main : IO Unit := IO.println (takeuchi 1000 32 22 11)
