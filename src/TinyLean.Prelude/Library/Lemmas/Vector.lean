import Lemmas.Array.Elements
import Data.Vector

/-! Lemmas on vectors. -/

universe u v

namespace Vector

variable {α : Type u} {β : Type v} {a : α} {i j n k : Nat} {xs ys : Vector α n}

attribute [simp] size_toArray

theorem toArray_inj : xs.toArray = ys.toArray ↔ xs = ys :=
  ⟨fun h => match xs, ys, h with | ⟨_, _⟩, ⟨_, _⟩, rfl => rfl, congrArg toArray⟩
theorem toList_inj : xs.toList = ys.toList ↔ xs = ys := Array.toList_inj.trans toArray_inj
@[simp] theorem length_toList : xs.toList.length = n := xs.size_toArray
@[simp] theorem toList_toArray : xs.toArray.toList = xs.toList := rfl
@[simp] theorem toList_mk {items : Array α} (h : items.size = n) : (mk items h).toList = items.toList := rfl
@[simp] theorem getElem_mk {items : Array α} (h : items.size = n) (less : i < n) : (mk items h)[i] = items[i] := rfl
@[simp] theorem getElem_toArray (h : i < xs.toArray.size) : xs.toArray[i] = xs[i]'(xs.size_toArray ▸ h) := rfl

@[ext] protected theorem ext (h : ∀ (i : Nat) (less : i < n), xs[i] = ys[i]) : xs = ys :=
  toArray_inj.mp (Array.ext (xs.size_toArray.trans ys.size_toArray.symm) fun i less _ => h i (xs.size_toArray ▸ less))

@[simp] theorem toArray_push : (xs.push a).toArray = xs.toArray.push a := rfl
@[simp] theorem toArray_map {f : α → β} : (xs.map f).toArray = xs.toArray.map f := rfl
@[simp] theorem toArray_replicate : (replicate n a).toArray = Array.replicate n a := rfl
@[simp] theorem toArray_reverse : xs.reverse.toArray = xs.toArray.reverse := rfl
@[simp] theorem toArray_append {others : Vector α k} : (xs ++ others).toArray = xs.toArray ++ others.toArray := rfl
@[simp] theorem getElem_replicate (h : i < n) : (replicate n a)[i] = a := Array.getElem_replicate (n := n) _
@[simp] theorem getElem_map (f : α → β) (h : i < n) : (xs.map f)[i] = f xs[i] := Array.getElem_map (xs := xs.toArray) f _
@[simp] theorem getElem_set_self (h : i < n) : (xs.set i a h)[i] = a :=
  Array.getElem_set_self (xs := xs.toArray) (xs.size_toArray.symm ▸ h)

@[simp] theorem getElem_set_ne (hi : i < n) (hj : j < n) (other : i ≠ j) : (xs.set i a hi)[j] = xs[j] :=
  Array.getElem_set_ne (xs := xs.toArray) (xs.size_toArray.symm ▸ hi) (xs.size_toArray.symm ▸ hj) other

theorem getElem_set (hi : i < n) (hj : j < n) : (xs.set i a hi)[j] = if i = j then a else xs[j] :=
  Array.getElem_set (xs := xs.toArray) (xs.size_toArray.symm ▸ hi) _

@[simp] theorem getElem_push_lt (h : i < n) : (xs.push a)[i] = xs[i] :=
  Array.getElem_push_lt (xs := xs.toArray) (xs.size_toArray.symm ▸ h)
@[simp] theorem getElem_push_eq : (xs.push a)[n] = a := by obtain ⟨items, rfl⟩ := xs; exact Array.getElem_push_eq (xs := items)
@[simp] theorem reverse_reverse (xs : Vector α n) : xs.reverse.reverse = xs := toArray_inj.mp (Array.reverse_reverse xs.toArray)
@[simp] theorem map_id (xs : Vector α n) : xs.map id = xs := toArray_inj.mp (Array.map_id xs.toArray)
instance instLawfulBEq [BEq α] [LawfulBEq α] : LawfulBEq (Vector α n) :=
  ⟨fun {xs ys} (h : xs.toArray == ys.toArray) => toArray_inj.mp (eq_of_beq h), fun {xs} => beq_self_eq_true xs.toArray⟩

end Vector
