abbrev Walk := ReaderT Nat (StateT Nat (Except String))

def collatz (start : Nat) : Walk Unit := do
  let mut n := start
  while n != 1 do
    if n > (← read) then throw "too high"
    n := if n % 2 == 0 then n / 2 else 3 * n + 1
    modify (· + 1)

def all : Walk Unit := do
  for start in [1:400000] do collatz start

def main : IO Unit :=
  match (all.run 1000000000000).run 0 with
  | .ok (_, steps) => IO.println steps
  | .error message => IO.println message
