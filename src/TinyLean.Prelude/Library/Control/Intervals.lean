import Control.Traversals

/-! The ranges that are written with dots, such as `a...b` and `a...=b`. -/

set_option autoImplicit true

/-- Types whose values can be counted through. -/
class Std.Steps (α : Type u) where
  /-- How many values there are from the first up to the second, which is left out. -/
  distance : α → α → Nat
  /-- How many there are with the second. -/
  span : α → α → Nat
  /-- The value so many steps on. -/
  advance : α → Nat → α

instance : Std.Steps Nat := ⟨fun a b => b - a, fun a b => b + 1 - a, fun a n => a + n⟩
instance : Std.Steps Int := ⟨fun a b => (b - a).toNat, fun a b => (b + 1 - a).toNat, fun a n => a + n⟩
instance : Std.Steps Char := ⟨fun a b => b.toNat - a.toNat, fun a b => b.toNat + 1 - a.toNat, fun a n => .ofNat (a.toNat + n)⟩

instance : Std.Steps (Fin n) :=
  ⟨fun a b => b.val - a.val, fun a b => b.val + 1 - a.val, fun a k => ⟨(a.val + k) % n, Nat.mod_lt _ a.pos⟩⟩

/-- Types that have a least value, at which `*...b` starts. -/
class Std.Least (α : Type u) where
  /-- The least value. -/
  least : α

/-- Types that have a greatest value, at which `a...*` ends. -/
class Std.Greatest (α : Type u) where
  /-- The greatest value. -/
  greatest : α

instance : Std.Least Nat := ⟨0⟩
instance : Std.Least Char := ⟨⟨0⟩⟩
instance [NeZero n] : Std.Least (Fin n) := ⟨0⟩
instance [NeZero n] : Std.Greatest (Fin n) := ⟨.ofNat n (n - 1)⟩

namespace Std

variable {lo hi : Bool}

/-- The values between two bounds. The parameters say whether each bound is one of them. -/
structure Interval (hasLower hasUpper : Bool) (α : Type u) where
  /-- The lower bound. -/
  lower : α
  /-- The upper bound. -/
  upper : α
  deriving DecidableEq

/-- The values up to a bound. -/
structure Below (hasUpper : Bool) (α : Type u) where
  /-- The upper bound. -/
  upper : α

/-- The values from a bound on. -/
structure Above (hasLower : Bool) (α : Type u) where
  /-- The lower bound. -/
  lower : α

/-- `*...*`: all the values of a type. -/
structure Rii (α : Type u) : Type

/-- `a...b`: the range that has `a` and not `b`. -/
abbrev Rco (α : Type u) := Interval true false α

/-- The range `a...b`. -/
abbrev Rco.mk (a b : α) : Rco α := ⟨a, b⟩

/-- `a...=b`: the range that has both bounds. -/
abbrev Rcc (α : Type u) := Interval true true α

/-- The range `a...=b`. -/
abbrev Rcc.mk (a b : α) : Rcc α := ⟨a, b⟩

/-- `a<...b`: the range that has neither bound. -/
abbrev Roo (α : Type u) := Interval false false α

/-- The range `a<...b`. -/
abbrev Roo.mk (a b : α) : Roo α := ⟨a, b⟩

/-- `a<...=b`: the range that has `b` and not `a`. -/
abbrev Roc (α : Type u) := Interval false true α

/-- The range `a<...=b`. -/
abbrev Roc.mk (a b : α) : Roc α := ⟨a, b⟩

/-- `*...b`: the values below `b`. -/
abbrev Rio (α : Type u) := Below false α

/-- The range `*...b`. -/
abbrev Rio.mk (b : α) : Rio α := ⟨b⟩

/-- `*...=b`: the values up to `b`, and `b`. -/
abbrev Ric (α : Type u) := Below true α

/-- The range `*...=b`. -/
abbrev Ric.mk (b : α) : Ric α := ⟨b⟩

/-- `a...*`: the values from `a` on. -/
abbrev Rci (α : Type u) := Above true α

/-- The range `a...*`. -/
abbrev Rci.mk (a : α) : Rci α := ⟨a⟩

/-- `a<...*`: the values above `a`. -/
abbrev Roi (α : Type u) := Above false α

/-- The range `a<...*`. -/
abbrev Roi.mk (a : α) : Roi α := ⟨a⟩

/-- Says that `a` comes before `b`, or may be `b` if that is allowed. -/
abbrev Precedes [LE α] [LT α] (mayEqual : Bool) (a b : α) : Prop := cond mayEqual (a ≤ b) (a < b)

instance Precedes.decidable [LE α] [LT α] [DecidableLE α] [DecidableLT α] (a b : α) :
    (mayEqual : Bool) → Decidable (Precedes mayEqual a b)
  | true => inferInstanceAs (Decidable (a ≤ b))
  | false => inferInstanceAs (Decidable (a < b))

namespace Interval

/-- The first value, if there is any. -/
def first [Steps α] (r : Interval lo hi α) : α := cond lo r.lower (Steps.advance r.lower 1)

/-- The number of values. -/
def size [Steps α] (r : Interval lo hi α) : Nat :=
  cond hi (Steps.span r.lower r.upper) (Steps.distance r.lower r.upper) - cond lo 0 1

/-- Whether it has no values. -/
def isEmpty [Steps α] (r : Interval lo hi α) : Bool := r.size == 0

/-- The values in order. -/
def toList [Steps α] (r : Interval lo hi α) : List α := (List.range r.size).map (Steps.advance r.first)

/-- The values in order. -/
def toArray [Steps α] (r : Interval lo hi α) : Array α := r.toList.toArray

/-- The values in order. A list serves as an iterator. -/
def iter [Steps α] (r : Interval lo hi α) : List α := r.toList

instance [LE α] [LT α] : Membership α (Interval lo hi α) := ⟨fun r a => Precedes lo r.lower a ∧ Precedes hi a r.upper⟩

instance [LE α] [LT α] [DecidableLE α] [DecidableLT α] (a : α) (r : Interval lo hi α) : Decidable (a ∈ r) :=
  @instDecidableAnd _ _ (Precedes.decidable r.lower a lo) (Precedes.decidable a r.upper hi)

instance (priority := low) [Steps α] [LE α] [LT α] [DecidableLE α] [DecidableLT α] :
    ForIn' m (Interval lo hi α) α inferInstance where
  forIn' r b f := forIn [0:r.size] b fun i b => if h : Steps.advance r.first i ∈ r then f _ h b else pure (.yield b)

instance [Steps α] : ForIn m (Interval lo hi α) α := ⟨fun r b f => forIn [0:r.size] b fun i => f (Steps.advance r.first i)⟩
instance [Steps α] : ToStream (Interval lo hi α) (List α) := ⟨toList⟩

end Interval

theorem Rco.mem_iff [LE α] [LT α] {r : Rco α} {a : α} : a ∈ r ↔ r.lower ≤ a ∧ a < r.upper := Iff.rfl
theorem Rcc.mem_iff [LE α] [LT α] {r : Rcc α} {a : α} : a ∈ r ↔ r.lower ≤ a ∧ a ≤ r.upper := Iff.rfl
theorem Roo.mem_iff [LE α] [LT α] {r : Roo α} {a : α} : a ∈ r ↔ r.lower < a ∧ a < r.upper := Iff.rfl
theorem Roc.mem_iff [LE α] [LT α] {r : Roc α} {a : α} : a ∈ r ↔ r.lower < a ∧ a ≤ r.upper := Iff.rfl

namespace Below

/-- The same values, between two bounds. -/
def bounded [Least α] (r : Below hi α) : Interval true hi α := ⟨Least.least, r.upper⟩

/-- The number of values. -/
def size [Steps α] [Least α] (r : Below hi α) : Nat := r.bounded.size

/-- Whether it has no values. -/
def isEmpty [Steps α] [Least α] (r : Below hi α) : Bool := r.bounded.isEmpty

/-- The values in order. -/
def toList [Steps α] [Least α] (r : Below hi α) : List α := r.bounded.toList

/-- The values in order. -/
def toArray [Steps α] [Least α] (r : Below hi α) : Array α := r.bounded.toArray

/-- The values in order. A list serves as an iterator. -/
def iter [Steps α] [Least α] (r : Below hi α) : List α := r.toList

instance [LE α] [LT α] : Membership α (Below hi α) := ⟨fun r a => Precedes hi a r.upper⟩
instance [LE α] [LT α] [DecidableLE α] [DecidableLT α] (a : α) (r : Below hi α) : Decidable (a ∈ r) :=
  Precedes.decidable a r.upper hi
instance [Steps α] [Least α] : ForIn m (Below hi α) α := ⟨fun r => forIn r.bounded⟩
instance [Steps α] [Least α] : ToStream (Below hi α) (List α) := ⟨toList⟩

instance (priority := low) : ForIn' m (Below hi Nat) Nat inferInstance :=
  ⟨fun r b f => forIn r b fun i b => if h : i ∈ r then f i h b else pure (.yield b)⟩

end Below

section

variable {a b i : Nat}

theorem Rco.lower_le_of_mem (h : i ∈ Rco.mk a b) : a ≤ i := h.1
theorem Rco.lt_upper_of_mem (h : i ∈ Rco.mk a b) : i < b := h.2
theorem Rcc.lower_le_of_mem (h : i ∈ Rcc.mk a b) : a ≤ i := h.1
theorem Rcc.le_upper_of_mem (h : i ∈ Rcc.mk a b) : i ≤ b := h.2
theorem Roo.lower_lt_of_mem (h : i ∈ Roo.mk a b) : a < i := h.1
theorem Roo.lt_upper_of_mem (h : i ∈ Roo.mk a b) : i < b := h.2
theorem Roc.lower_lt_of_mem (h : i ∈ Roc.mk a b) : a < i := h.1
theorem Roc.le_upper_of_mem (h : i ∈ Roc.mk a b) : i ≤ b := h.2
theorem Rio.lt_upper_of_mem (h : i ∈ Rio.mk b) : i < b := h
theorem Ric.le_upper_of_mem (h : i ∈ Ric.mk b) : i ≤ b := h

end

namespace Above

/-- The same values, between two bounds. -/
def bounded [Greatest α] (r : Above lo α) : Interval lo true α := ⟨r.lower, Greatest.greatest⟩

/-- The number of values. -/
def size [Steps α] [Greatest α] (r : Above lo α) : Nat := r.bounded.size

/-- The values in order. -/
def toList [Steps α] [Greatest α] (r : Above lo α) : List α := r.bounded.toList

/-- The values in order. -/
def toArray [Steps α] [Greatest α] (r : Above lo α) : Array α := r.bounded.toArray

instance [LE α] [LT α] : Membership α (Above lo α) := ⟨fun r a => Precedes lo r.lower a⟩
instance [LE α] [LT α] [DecidableLE α] [DecidableLT α] (a : α) (r : Above lo α) : Decidable (a ∈ r) :=
  Precedes.decidable r.lower a lo
instance [Steps α] : Stream (Above lo α) α :=
  ⟨fun r => some (cond lo r.lower (Steps.advance r.lower 1), ⟨Steps.advance r.lower 1⟩)⟩
instance : ToStream (Above lo α) (Above lo α) := ⟨fun r => r⟩
instance [Steps α] [Greatest α] : ForIn m (Above lo α) α := ⟨fun r => forIn r.bounded⟩

/-- The range itself, which serves as an iterator that may be endless. -/
abbrev iter (r : Above lo α) : Above lo α := r

/-- The first `n` values. -/
def take [Steps α] (r : Above lo α) (n : Nat) : List α := (List.range n).map fun i => Steps.advance r.lower (i + cond lo 0 1)

/-- The first value that passes a test. The search may never end. -/
def find? [ForIn Id (Above lo α) α] (r : Above lo α) (p : α → Bool) : Option α := Id.run do
  for a in r do
    if p a then return some a
  return none

/-- The values before the first that fails a test. There may be no end to them. -/
def takeWhile [ForIn Id (Above lo α) α] (r : Above lo α) (p : α → Bool) : List α := Id.run do
  let mut taken := #[]
  for a in r do
    if p a then taken := taken.push a else break
  return taken.toList

end Above

/-- The values in order. -/
def Rii.toList [Steps α] [Least α] [Greatest α] (_ : Rii α) : List α := (Rci.mk Least.least).toList

/-- The values in order. -/
def Rii.toArray [Steps α] [Least α] [Greatest α] (r : Rii α) : Array α := r.toList.toArray

instance [Steps α] [Least α] [Greatest α] : ForIn m (Rii α) α := ⟨fun r => forIn r.toList⟩

end Std

infix:55 "..." => Std.Rco.mk
infix:55 "...<" => Std.Rco.mk
infix:55 "...=" => Std.Rcc.mk
infix:55 "<..." => Std.Roo.mk
infix:55 "<...<" => Std.Roo.mk
infix:55 "<...=" => Std.Roc.mk
prefix:56 "*..." => Std.Rio.mk
prefix:56 "*...<" => Std.Rio.mk
prefix:56 "*...=" => Std.Ric.mk
postfix:55 "...*" => Std.Rci.mk
postfix:55 "<...*" => Std.Roi.mk
