import Numbers.Float

/-! Hashing. The functions are Lean's, so that a hash table lists its entries in the same order. -/

set_option autoImplicit true
universe u

/-- Types whose values can be keys of a hash table. Values that are `==` must have the same hash. -/
class Hashable (α : Sort u) where
  /-- A number that different values seldom share. -/
  hash : α → UInt64

export Hashable (hash)

/-- Says that values that are `==` have the same hash. -/
class LawfulHashable (α : Type u) [BEq α] [Hashable α] : Prop where
  /-- Equal values have equal hashes. -/
  hash_eq (a b : α) : (a == b) = true → hash a = hash b

instance (priority := low) [BEq α] [Hashable α] [LawfulBEq α] : LawfulHashable α := ⟨fun _ _ h => congrArg hash (eq_of_beq h)⟩

/-- The multiplier of MurmurHash64A. -/
private def multiplier : UInt64 := 0xc6a4a7935bd1e995

/-- Folds the high bits of a word into the low ones. -/
private def spread (k : UInt64) : UInt64 := k ^^^ k.shiftRight 47

/-- One hash from two. The order matters. -/
def mixHash (u₁ u₂ : UInt64) : UInt64 := (u₁ ^^^ (spread (u₂ * multiplier) ^^^ multiplier)) * multiplier

/-- MurmurHash64A with the seed 11, of the `size` bytes that `byteAt` gives. It must give zero past the end. -/
def hashBytes (size : Nat) (byteAt : Nat → Nat) : UInt64 :=
  let word (i : Nat) : UInt64 := .ofNat ((List.range' (8 * i) 8).foldr (fun j high => high * 256 + byteAt j) 0)
  let step (h : UInt64) (i : Nat) : UInt64 := (h ^^^ spread (word i * multiplier) * multiplier) * multiplier
  let h := (List.range (size / 8)).foldl step (UInt64.ofNat size * multiplier ^^^ .ofNat 11)
  spread (spread (if size % 8 = 0 then h else (h ^^^ word (size / 8)) * multiplier) * multiplier)

instance : Hashable Nat := ⟨UInt64.ofNat⟩
instance : Hashable Bool := ⟨fun b => cond b 11 13⟩
instance : Hashable PUnit := ⟨fun _ => 11⟩
instance : Hashable Empty := ⟨fun e => e.elim⟩
instance : Hashable Char := ⟨fun c => hash c.toNat⟩
instance : Hashable (Fin n) := ⟨fun i => hash i.val⟩
instance : Hashable (BitVec n) := ⟨fun x => mixHash (hash n) (hash x.toNat)⟩
instance (p : Prop) : Hashable p := ⟨fun _ => 0⟩

instance : Hashable Int where
  hash
    | .ofNat n => hash (2 * n)
    | .negSucc n => hash (2 * n + 1)

instance [Hashable α] : Hashable (Option α) where
  hash
    | none => 11
    | some a => mixHash (hash a) 13

instance [Hashable α] [Hashable β] : Hashable (α × β) := ⟨fun p => mixHash (hash p.1) (hash p.2)⟩
instance [Hashable α] : Hashable (List α) := ⟨List.foldl (fun h a => mixHash h (hash a)) 7⟩
instance [Hashable α] : Hashable (Array α) := ⟨fun xs => hash xs.toList⟩
instance {α : Sort u} {p : α → Prop} [Hashable α] : Hashable (Subtype p) := ⟨fun a => hash a.val⟩
