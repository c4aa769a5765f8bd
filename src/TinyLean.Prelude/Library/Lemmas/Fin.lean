import Lemmas.Nat.Linear
import Data.GetElem

/-! Lemmas on the numbers below a bound. -/

universe u w

namespace Fin

variable {m n : Nat} {a b c : Fin n}

attribute [ext] Fin.ext

@[simp] theorem eta (a : Fin n) (h : a.val < n) : (⟨a.val, h⟩ : Fin n) = a := rfl
theorem mk_val (a : Fin n) : (⟨a.val, a.isLt⟩ : Fin n) = a := rfl
theorem val_mk (h : m < n) : (⟨m, h⟩ : Fin n).val = m := rfl
@[simp] theorem toNat_eq_val : a.toNat = a.val := rfl
theorem val_inj : a.val = b.val ↔ a = b := ext_iff.symm
theorem eq_of_val_eq (h : a.val = b.val) : a = b := Fin.ext h
theorem val_eq_of_eq (h : a = b) : a.val = b.val := congrArg val h
theorem ne_of_val_ne (h : a.val ≠ b.val) : a ≠ b := mt val_eq_of_eq h
theorem val_ne_of_ne (h : a ≠ b) : a.val ≠ b.val := mt Fin.ext h
theorem val_ne_iff : a.val ≠ b.val ↔ a ≠ b := not_congr val_inj
@[simp] theorem is_le (i : Fin (n + 1)) : i.val ≤ n := Nat.le_of_lt_succ i.isLt
@[simp] theorem is_le' : a.val ≤ n := Nat.le_of_lt a.isLt
theorem forall_iff {p : Fin n → Prop} : (∀ i, p i) ↔ ∀ i h, p ⟨i, h⟩ := ⟨fun all i h => all ⟨i, h⟩, fun all i => all i.val i.isLt⟩
theorem exists_iff {p : Fin n → Prop} : (∃ i, p i) ↔ ∃ i h, p ⟨i, h⟩ :=
  ⟨fun ⟨i, found⟩ => ⟨i.val, i.isLt, found⟩, fun ⟨i, h, found⟩ => ⟨⟨i, h⟩, found⟩⟩
theorem forall_fin_succ {p : Fin (n + 1) → Prop} : (∀ i, p i) ↔ p 0 ∧ ∀ i : Fin n, p i.succ :=
  ⟨fun all => ⟨all 0, fun _ => all _⟩, fun h => Fin.cases h.1 h.2⟩
theorem fin_one_eq_zero (i : Fin 1) : i = 0 := Fin.ext (Nat.lt_one_iff.mp i.isLt)
instance : Subsingleton (Fin 1) := ⟨fun i j => (fin_one_eq_zero i).trans (fin_one_eq_zero j).symm⟩

/-! ## The order -/

theorem lt_iff_val_lt_val : a < b ↔ a.val < b.val := Iff.rfl
theorem le_iff_val_le_val : a ≤ b ↔ a.val ≤ b.val := Iff.rfl
@[simp] theorem val_fin_lt : a.val < b.val ↔ a < b := Iff.rfl
@[simp] theorem val_fin_le : a.val ≤ b.val ↔ a ≤ b := Iff.rfl
@[simp] theorem mk_lt_mk {i j : Nat} {hi : i < n} {hj : j < n} : (⟨i, hi⟩ : Fin n) < ⟨j, hj⟩ ↔ i < j := Iff.rfl
@[simp] theorem mk_le_mk {i j : Nat} {hi : i < n} {hj : j < n} : (⟨i, hi⟩ : Fin n) ≤ ⟨j, hj⟩ ↔ i ≤ j := Iff.rfl
@[simp] protected theorem not_le : ¬a ≤ b ↔ b < a := Nat.not_le
@[simp] protected theorem not_lt : ¬a < b ↔ b ≤ a := Nat.not_lt
@[simp] protected theorem le_refl (a : Fin n) : a ≤ a := Nat.le_refl a.val
@[simp] protected theorem lt_irrefl (a : Fin n) : ¬a < a := Nat.lt_irrefl a.val
protected theorem le_trans : a ≤ b → b ≤ c → a ≤ c := Nat.le_trans
protected theorem lt_trans : a < b → b < c → a < c := Nat.lt_trans
protected theorem lt_of_le_of_lt : a ≤ b → b < c → a < c := Nat.lt_of_le_of_lt
protected theorem lt_of_lt_of_le : a < b → b ≤ c → a < c := Nat.lt_of_lt_of_le
protected theorem le_of_lt : a < b → a ≤ b := Nat.le_of_lt
protected theorem le_total (a b : Fin n) : a ≤ b ∨ b ≤ a := Nat.le_total a.val b.val
protected theorem le_antisymm (h₁ : a ≤ b) (h₂ : b ≤ a) : a = b := Fin.ext (Nat.le_antisymm h₁ h₂)
protected theorem ne_of_lt (h : a < b) : a ≠ b := ne_of_val_ne (Nat.ne_of_lt h)
@[simp] theorem zero_le [NeZero n] (a : Fin n) : 0 ≤ a := Nat.zero_le a.val
theorem le_last (i : Fin (n + 1)) : i ≤ last n := is_le i

/-! ## Changing the bound -/

@[simp] theorem val_castSucc (i : Fin n) : i.castSucc.val = i.val := rfl
@[simp] theorem val_castLT (i : Fin m) (h : i.val < n) : (i.castLT h).val = i.val := rfl
@[simp] theorem val_castLE (h : n ≤ m) (i : Fin n) : (castLE h i).val = i.val := rfl
@[simp] theorem val_cast (h : n = m) (i : Fin n) : (i.cast h).val = i.val := rfl
@[simp] theorem val_castAdd (m : Nat) (i : Fin n) : (castAdd m i).val = i.val := rfl
@[simp] theorem val_natAdd (m : Nat) (i : Fin n) : (natAdd m i).val = m + i.val := rfl
@[simp] theorem val_addNat (m : Nat) (i : Fin n) : (addNat i m).val = i.val + m := rfl
@[simp] theorem val_pred (i : Fin (n + 1)) (h : i ≠ 0) : (i.pred h).val = i.val - 1 := rfl
@[simp] theorem val_rev (i : Fin n) : i.rev.val = n - (i.val + 1) := rfl
theorem coe_castSucc (i : Fin n) : i.castSucc.val = i.val := rfl
@[simp] theorem rev_rev (i : Fin n) : i.rev.rev = i := Fin.ext (by rw [val_rev, val_rev]; omega)
@[simp] theorem succ_mk (i : Nat) (h : i < n) : Fin.succ ⟨i, h⟩ = ⟨i + 1, Nat.succ_lt_succ h⟩ := rfl
@[simp] theorem succ_inj : a.succ = b.succ ↔ a = b := ext_iff.trans (Nat.succ_inj.trans val_inj)
theorem succ_ne_zero (i : Fin n) : i.succ ≠ 0 := ne_of_val_ne (Nat.succ_ne_zero i.val)
@[simp] theorem succ_pos (i : Fin n) : 0 < i.succ := Nat.succ_pos i.val
@[simp] theorem succ_lt_succ_iff : a.succ < b.succ ↔ a < b := Nat.succ_lt_succ_iff
@[simp] theorem succ_le_succ_iff : a.succ ≤ b.succ ↔ a ≤ b := Nat.succ_le_succ_iff
theorem castSucc_lt_last (i : Fin n) : i.castSucc < last n := i.isLt
@[simp] theorem zero_eta : (⟨0, Nat.zero_lt_succ n⟩ : Fin (n + 1)) = 0 := rfl
@[simp] theorem val_eq_zero_iff [NeZero n] : a.val = 0 ↔ a = 0 := val_inj (b := 0)

@[simp] theorem pred_succ (i : Fin n) {h : i.succ ≠ 0} : i.succ.pred h = i := rfl
@[simp] theorem succ_pred (i : Fin (n + 1)) (h : i ≠ 0) : (i.pred h).succ = i :=
  Fin.ext (Nat.sub_one_add_one (mt val_eq_zero_iff.mp h))

theorem exists_fin_succ {p : Fin (n + 1) → Prop} : (∃ i, p i) ↔ p 0 ∨ ∃ i : Fin n, p i.succ :=
  ⟨fun ⟨i, found⟩ => Fin.cases (motive := fun i => p i → _) .inl (fun i found => .inr ⟨i, found⟩) i found,
    fun | .inl found => ⟨0, found⟩ | .inr ⟨i, found⟩ => ⟨i.succ, found⟩⟩

theorem forall_fin_one {p : Fin 1 → Prop} : (∀ i, p i) ↔ p 0 := ⟨(· 0), fun h i => (fin_one_eq_zero i).symm ▸ h⟩
theorem forall_fin_two {p : Fin 2 → Prop} : (∀ i, p i) ↔ p 0 ∧ p 1 := forall_fin_succ.trans (and_congr Iff.rfl forall_fin_one)

/-! ## Arithmetic -/

@[simp] theorem val_ofNat (n : Nat) [NeZero n] (k : Nat) : (Fin.ofNat n k).val = k % n := rfl
@[simp] theorem val_one (n : Nat) : (1 : Fin (n + 2)).val = 1 := Nat.mod_eq_of_lt (Nat.one_lt_succ_succ n)
theorem val_add (a b : Fin n) : (a + b).val = (a.val + b.val) % n := rfl
theorem val_sub (a b : Fin n) : (a - b).val = (n - b.val + a.val) % n := rfl
theorem val_mul (a b : Fin n) : (a * b).val = a.val * b.val % n := rfl
@[simp] theorem div_val (a b : Fin n) : (a / b).val = a.val / b.val := rfl
@[simp] theorem mod_val (a b : Fin n) : (a % b).val = a.val % b.val := rfl
theorem add_def (a b : Fin n) : a + b = ⟨(a.val + b.val) % n, Nat.mod_lt _ a.pos⟩ := rfl
@[simp] protected theorem add_zero [NeZero n] (a : Fin n) : a + 0 = a := Fin.ext (Nat.mod_eq_of_lt a.isLt)
@[simp] protected theorem zero_add [NeZero n] (a : Fin n) : 0 + a = a :=
  Fin.ext (by rw [val_add, val_zero, Nat.zero_add, Nat.mod_eq_of_lt a.isLt])
protected theorem mul_comm (a b : Fin n) : a * b = b * a := Fin.ext (by rw [val_mul, val_mul, Nat.mul_comm])

variable {cont : Type u} {elem : Type w} {dom : cont → Nat → Prop}

@[simp] theorem getElem_fin [GetElem cont Nat elem dom] (xs : cont) (i : Fin n) (h : dom xs i.val) : xs[i] = xs[i.val] := rfl
@[simp] theorem getElem?_fin [GetElem? cont Nat elem dom] (xs : cont) (i : Fin n) : xs[i]? = xs[i.val]? := rfl
@[simp] theorem getElem!_fin [GetElem? cont Nat elem dom] [Inhabited elem] (xs : cont) (i : Fin n) : xs[i]! = xs[i.val]! := rfl

end Fin
