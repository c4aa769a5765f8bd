import Logic.Decidable

/-! What records, singleton types and patches stand for. Programs have no need to name any of it. -/

universe u v

namespace Record

/-- `A [= a]`. It has no fields, so all its values are equal, and `a` is read from the type. -/
inductive Singleton (A : Sort u) (a : A) : Type where
  /-- The one value. -/
  | mk : Singleton A a

/-- The value of a field that is already patched, where a later patch names that field. -/
abbrev Singleton.value (A : Sort u) (a : A) (_field : Singleton A a) : A := a

/-- `record { }`, in which every record ends. -/
inductive Nil : Type where
  /-- The record with no fields. -/
  | mk : Nil

/-- `record { label : A; … }`. The number spells the label in UTF-8. -/
inductive Cons (label : Nat) (A : Sort u) (Rest : A → Sort v) : Sort (max 1 u v) where
  /-- The value of the first field, and the fields after it. -/
  | mk (value : A) (rest : Rest value) : Cons label A Rest

/-- `Base [label := …, …]`. It is its expansion, and remembers how it was written. -/
abbrev Patched (_Base : Sort u) (_labels : Nat) (Expansion : Sort v) : Sort v := Expansion

/-- A record that is converted to another type. It is shown as the original. -/
abbrev converted (A : Sort u) (B : Sort v) (original : A) (rebuild : A → B) : B := rebuild original

end Record
