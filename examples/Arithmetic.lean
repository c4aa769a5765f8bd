/-
Addition commutes, from nothing but its definition. Move the cursor through a proof to watch the
goal change.
-/

inductive Natural where
  | zero
  | succ (pred : Natural)

namespace Natural

def add : Natural → Natural → Natural
  | n, zero => n
  | n, succ m => succ (add n m)

instance : Add Natural := ⟨add⟩

theorem add_zero (n : Natural) : n + zero = n := rfl

theorem add_succ (n m : Natural) : n + succ m = succ (n + m) := rfl

theorem zero_add (n : Natural) : zero + n = n := by
  induction n with
  | zero => rfl
  | succ pred ih => rw [add_succ, ih]

theorem succ_add (n m : Natural) : succ n + m = succ (n + m) := by
  induction m with
  | zero => rfl
  | succ pred ih => rw [add_succ, ih, add_succ]

/-- Addition commutes. -/
theorem add_comm (n m : Natural) : n + m = m + n := by
  induction m with
  | zero => rw [add_zero, zero_add]
  | succ pred ih =>
    calc n + succ pred = succ (n + pred) := rfl
      _ = succ (pred + n) := by rw [ih]
      _ = succ pred + n := by rw [succ_add]

-- Your turn: induction on `k` works best.
theorem add_assoc (n m k : Natural) : n + m + k = n + (m + k) := by
  sorry

end Natural
