import Logic.Algebra
import Logic.Classical
import Numbers.Nat

/-! The lemmas that tactics build their proofs from. Tactics give every argument, so all are explicit. -/

universe u

namespace Tactic

/-- A goal of `conv`: the part that is in focus, and what it is being converted to. -/
def Conv {α : Sort u} (part result : α) : Prop := part = result

theorem Conv.forall {α : Sort u} {p q : α → Prop} (h : ∀ x, p x = q x) : (∀ x, p x) = ∀ x, q x :=
  propext ⟨fun all x => h x ▸ all x, fun all x => (h x).symm ▸ all x⟩

theorem propext_of (p q : Prop) (mp : p → q) (mpr : q → p) : p = q := propext ⟨mp, mpr⟩

theorem eq_true (p : Prop) (h : p) : p = True := propext ⟨fun _ => True.intro, fun _ => h⟩

theorem eq_false (p : Prop) (h : ¬p) : p = False := propext ⟨h, False.elim⟩

theorem by_contradiction (p : Prop) : Decidable p → (¬p → False) → p
  | isTrue h, _ => h
  | isFalse refutation, h => (h refutation).elim

theorem test_eq_false : ∀ b : Bool, ¬b = true → b = false
  | false, _ => rfl
  | true, h => absurd rfl h

theorem decidable_eq (p : Prop) : ∀ a b : Decidable p, a = b
  | isTrue _, isTrue _ | isFalse _, isFalse _ => rfl
  | isTrue h, isFalse refutation | isFalse refutation, isTrue h => absurd h refutation

theorem implies_congr (p p' q q' : Prop) (premise : p = p') (conclusion : p' → q = q') : (p → q) = (p' → q') :=
  propext ⟨fun f h => (conclusion h).mp (f (premise.mpr h)), fun f h => (conclusion (premise.mp h)).mpr (f (premise.mp h))⟩

theorem forall_congr (α : Sort u) (p q : α → Prop) (h : ∀ a, p a = q a) : (∀ a, p a) = (∀ a, q a) :=
  propext ⟨fun f a => (h a).mp (f a), fun f a => (h a).mpr (f a)⟩

theorem forall_premise_congr (p p' : Prop) (q : p → Prop) (premise : p = p') : (∀ h, q h) = (∀ h : p', q (premise.mpr h)) :=
  match premise with
  | rfl => rfl

section
variable (α : Sort u) (c : Prop) (inst : Decidable c)

theorem ite_true (t e : α) (h : c = True) : @ite α c inst t e = t := if_pos (h.mpr True.intro)

theorem ite_false (t e : α) (h : c = False) : @ite α c inst t e = e := if_neg h.mp

theorem dite_true (t : c → α) (e : ¬c → α) (h : c = True) : @dite α c inst t e = t (h.mpr True.intro) := dif_pos (h.mpr True.intro)

theorem dite_false (t : c → α) (e : ¬c → α) (h : c = False) : @dite α c inst t e = e h.mp := dif_neg h.mp

theorem ite_congr (t e t' e' : α) (positive : c → t = t') (negative : ¬c → e = e') : @ite α c inst t e = @ite α c inst t' e' :=
  match inst with
  | isTrue h => positive h
  | isFalse h => negative h

theorem dite_congr (t : c → α) (e : ¬c → α) (c' : Prop) (inst' : Decidable c') (equal : c = c') :
    @dite α c inst t e = @dite α c' inst' (fun h => t (equal.mpr h)) (fun h => e (fun hc => h (equal.mp hc))) :=
  match equal with
  | rfl => congrArg (fun decider => @dite α c decider t e) (decidable_eq c inst inst')

end

section
variable {α : Sort u} (op : α → α → α)

theorem ac_assoc [law : Std.Associative op] : ∀ a b c, op (op a b) c = op a (op b c) := law.assoc

theorem ac_comm [law : Std.Commutative op] : ∀ a b, op a b = op b a := law.comm

theorem ac_left_comm [Std.Associative op] [Std.Commutative op] : ∀ a b c, op a (op b c) = op b (op a c) := fun a b c =>
  (ac_assoc op a b c).symm.trans ((congrArg (op · c) (ac_comm op a b)).trans (ac_assoc op b a c))

theorem ac_left_id {unit : α} [law : Std.LawfulLeftIdentity op unit] : ∀ a, op unit a = a := law.left_id

theorem ac_right_id {unit : α} [law : Std.LawfulRightIdentity op unit] : ∀ a, op a unit = a := law.right_id

end

/-- Induction on the natural numbers, with its cases stated as `0` and `n + 1`. -/
def natInduction {motive : Nat → Sort u} (zero : motive 0) (succ : (n : Nat) → motive n → motive (n + 1)) : (t : Nat) → motive t
  | 0 => zero
  | n + 1 => succ n (natInduction zero succ n)

theorem zero_add : ∀ k : Nat, 0 + k = k
  | 0 => rfl
  | k + 1 => congrArg Nat.succ (zero_add k)

theorem succ_add (n : Nat) : ∀ k : Nat, n + 1 + k = n + (k + 1)
  | 0 => rfl
  | k + 1 => congrArg Nat.succ (succ_add n k)

/-- What holds of `k` and of every larger number holds from `k` on. -/
def natFrom (motive : Nat → Sort u) (k : Nat) (here : motive k) (beyond : (n : Nat) → motive (n + (k + 1))) : (n : Nat) → motive (n + k)
  | 0 => (zero_add k).symm.transport here
  | n + 1 => (succ_add n k).symm.transport (beyond n)

end Tactic
