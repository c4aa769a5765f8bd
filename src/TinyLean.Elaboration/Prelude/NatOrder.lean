/-! Lemmas about `≤` and `<` on the natural numbers. -/

namespace Nat

theorem pos_of_ne_zero : ∀ {n : Nat}, n ≠ 0 → 0 < n
  | 0, h => absurd rfl h
  | n + 1, _ => zero_lt_succ n

protected theorem lt_or_ge : ∀ n m : Nat, n < m ∨ n ≥ m
  | n, 0 => .inr (zero_le n)
  | 0, m + 1 => .inl (zero_lt_succ m)
  | n + 1, m + 1 => (Nat.lt_or_ge n m).imp succ_le_succ succ_le_succ

theorem pred_le : ∀ n : Nat, pred n ≤ n
  | 0 => Nat.le.refl
  | n + 1 => le_succ n

theorem succ_sub_succ (n : Nat) : ∀ m : Nat, succ n - succ m = n - m
  | 0 => rfl
  | m + 1 => congrArg pred (succ_sub_succ n m)

theorem sub_le (n : Nat) : ∀ m : Nat, n - m ≤ n
  | 0 => Nat.le.refl
  | m + 1 => Nat.le_trans (pred_le (n - m)) (sub_le n m)

theorem sub_lt : ∀ {n m : Nat}, 0 < n → 0 < m → n - m < n
  | n + 1, m + 1, _, _ => succ_le_succ ((succ_sub_succ n m).symm.subst (motive := (· ≤ n)) (sub_le n m))

private theorem modCore_lt {y : Nat} (hy : 0 < y) : ∀ fuel x : Nat, x ≤ fuel → modCore y fuel x < y
  | 0, _, h => Nat.lt_of_le_of_lt h hy
  | fuel + 1, x, h =>
    show (if 0 < y ∧ y ≤ x then modCore y fuel (x - y) else x) < y from
    if fits : 0 < y ∧ y ≤ x then
      (if_pos fits).symm.subst (motive := (· < y)) (modCore_lt hy fuel (x - y) (le_of_succ_le_succ (Nat.le_trans (sub_lt (Nat.le_trans hy fits.2) hy) h)))
    else
      (if_neg fits).symm.subst (motive := (· < y)) ((Nat.lt_or_ge x y).resolve_right fun large => fits ⟨hy, large⟩)

theorem mod_lt (x : Nat) {y : Nat} (h : 0 < y) : x % y < y := modCore_lt h x x Nat.le.refl

end Nat
