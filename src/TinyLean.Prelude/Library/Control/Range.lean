import Control.Loops
import Lemmas.Nat.Division
import Data.Array.Basic

/-! The ranges `[start:stop:step]`. -/

universe u v

/-- `[start:stop:step]`: the numbers from `start` on, `step` apart, that are less than `stop`. -/
structure Std.Range where
  /-- The first number. -/
  start : Nat := 0
  /-- The bound, which is not in the range. -/
  stop : Nat
  /-- The distance from one number to the next. -/
  step : Nat := 1

namespace Std.Range

instance instMembership : Membership Nat Range := ⟨fun r i => r.start ≤ i ∧ i < r.stop ∧ (i - r.start) % r.step = 0⟩

instance (i : Nat) (r : Range) : Decidable (i ∈ r) :=
  inferInstanceAs (Decidable (r.start ≤ i ∧ i < r.stop ∧ (i - r.start) % r.step = 0))

/-- How many numbers the range has. -/
def size (r : Range) : Nat := (r.stop - r.start + r.step - 1) / r.step

theorem mem_iff {r : Range} {i : Nat} : i ∈ r ↔ r.start ≤ i ∧ i < r.stop ∧ (i - r.start) % r.step = 0 := Iff.rfl

/-- Runs the body of a loop for the numbers from `i` on, at most `fuel` times. -/
@[specialize] def loop {m : Type u → Type v} [Monad m] {β : Type u} (r : Range) (f : (i : Nat) → i ∈ r → β → m (ForInStep β))
    (fuel i : Nat) (low : r.start ≤ i) (aligned : (i - r.start) % r.step = 0) (b : β) : m β :=
  match fuel with
  | 0 => pure b
  | fuel + 1 =>
    if high : i < r.stop then
      f i ⟨low, high, aligned⟩ b >>= fun
        | .done b => pure b
        | .yield b => loop r f fuel (i + r.step) (Nat.le_trans low (Nat.le_add_right i r.step))
          (by rw [Nat.add_comm, Nat.add_sub_assoc low, Nat.add_mod_left]; exact aligned) b
    else pure b

instance instForIn' {m : Type u → Type v} : ForIn' m Range Nat instMembership where
  forIn' r init f := loop r f r.size r.start (Nat.le_refl _) (by rw [Nat.sub_self]; exact Nat.zero_mod _) init

instance instForM {m : Type u → Type v} : ForM m Range Nat where
  forM r f := forIn r PUnit.unit fun i _ => f i >>= fun _ => pure (.yield PUnit.unit)

instance instStream : Stream Range Nat :=
  ⟨fun r => if r.start < r.stop then some (r.start, { r with start := r.start + r.step }) else none⟩

instance instToStream : ToStream Range Range := ⟨fun r => r⟩

/-- The numbers of the range, in order. -/
def toArray (r : Range) : Array Nat := Id.run do
  let mut numbers := Array.mk []
  for i in r do
    numbers := numbers.push i
  return numbers

/-- The numbers of the range, in order. -/
def toList (r : Range) : List Nat := r.toArray.toList

end Std.Range

theorem Membership.mem.lower {i : Nat} {r : Std.Range} (h : i ∈ r) : r.start ≤ i := h.1

theorem Membership.mem.upper {i : Nat} {r : Std.Range} (h : i ∈ r) : i < r.stop := h.2.1

theorem Membership.get_elem_helper {i n : Nat} {r : Std.Range} (h : i ∈ r) (same : r.stop = n) : i < n := same ▸ h.2.1
