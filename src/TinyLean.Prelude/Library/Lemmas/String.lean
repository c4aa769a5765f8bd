import Lemmas.List.Transforms
import Data.ToString

/-! Lemmas on strings, which follow from those on their lists of characters. -/

namespace String

variable {s t : String} {l l₁ l₂ : List Char} {c : Char}

attribute [ext] String.ext

theorem ext_iff : s = t ↔ s.toList = t.toList := ⟨congrArg toList, ext⟩
theorem toList_inj : s.toList = t.toList ↔ s = t := ext_iff.symm
@[simp] theorem toList_ofList : (ofList l).toList = l := rfl
@[simp] theorem ofList_toList : ofList s.toList = s := rfl
@[simp] theorem toList_empty : "".toList = [] := rfl
@[simp] theorem toList_append : (s ++ t).toList = s.toList ++ t.toList := rfl
@[simp] theorem toList_push (c : Char) : (s.push c).toList = s.toList ++ [c] := rfl
@[simp] theorem toList_singleton (c : Char) : (singleton c).toList = [c] := rfl
@[simp] theorem toList_map {f : Char → Char} : (s.map f).toList = s.toList.map f := rfl
@[simp] theorem data_push (s : String) (c : Char) : (s.push c).data = s.data ++ [c] := rfl
@[simp] theorem toList_eq_nil_iff : s.toList = [] ↔ s = "" := toList_inj (t := "")
@[simp] theorem ofList_nil : ofList [] = "" := rfl
@[simp] theorem ofList_append : ofList (l₁ ++ l₂) = ofList l₁ ++ ofList l₂ := rfl
@[simp] theorem ofList_inj : ofList l₁ = ofList l₂ ↔ l₁ = l₂ := ext_iff
@[simp] theorem length_toList : s.toList.length = s.length := rfl
@[simp] theorem length_ofList : (ofList l).length = l.length := rfl
@[simp] theorem length_mk (l : List Char) : (mk l).length = l.length := rfl
@[simp] theorem length_singleton : (singleton c).length = 1 := rfl
@[simp] theorem length_push (c : Char) : (s.push c).length = s.length + 1 := List.length_append
@[simp] theorem length_map {f : Char → Char} : (s.map f).length = s.length := List.length_map f
@[simp] theorem length_eq_zero_iff : s.length = 0 ↔ s = "" := List.length_eq_zero_iff.trans toList_eq_nil_iff
@[simp] theorem isEmpty_iff : s.isEmpty = true ↔ s = "" := List.isEmpty_iff.trans toList_eq_nil_iff
@[simp] theorem append_eq_empty_iff : s ++ t = "" ↔ s = "" ∧ t = "" := by
  simp only [← toList_eq_nil_iff, toList_append, List.append_eq_nil_iff]
@[simp] theorem append_right_inj (start : String) : start ++ s = start ++ t ↔ s = t :=
  ext_iff.trans ((List.append_right_inj start.toList).trans toList_inj)
@[simp] theorem append_left_inj (ending : String) : s ++ ending = t ++ ending ↔ s = t :=
  ext_iff.trans ((List.append_left_inj ending.toList).trans toList_inj)
theorem push_eq_append (c : Char) : s.push c = s ++ singleton c := rfl
instance : Std.Associative (α := String) (· ++ ·) := ⟨append_assoc⟩

end String

namespace Char

variable {a b c : Char}

theorem toNat_inj : a.toNat = b.toNat ↔ a = b := ⟨congrArg mk, congrArg toNat⟩
@[simp] protected theorem le_refl (a : Char) : a ≤ a := Nat.le_refl a.toNat
@[simp] protected theorem lt_irrefl (a : Char) : ¬a < a := Nat.lt_irrefl a.toNat
@[simp] protected theorem not_le : ¬a ≤ b ↔ b < a := Nat.not_le
@[simp] protected theorem not_lt : ¬a < b ↔ b ≤ a := Nat.not_lt
protected theorem le_trans : a ≤ b → b ≤ c → a ≤ c := Nat.le_trans
protected theorem lt_trans : a < b → b < c → a < c := Nat.lt_trans
protected theorem le_total (a b : Char) : a ≤ b ∨ b ≤ a := Nat.le_total a.toNat b.toNat
protected theorem le_antisymm (h₁ : a ≤ b) (h₂ : b ≤ a) : a = b := toNat_inj.mp (Nat.le_antisymm h₁ h₂)

end Char
