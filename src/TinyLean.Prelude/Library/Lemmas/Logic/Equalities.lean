import Lemmas.Bool.Algebra
import Lemmas.Logic.Functions
import Quotients.Quotient

/-! Heterogeneous equality, dependent pairs, and congruence under binders. -/

universe u v w

variable {α β : Sort u} {a b : α} {p q : Prop}

theorem HEq.subst {motive : (T : Sort u) → T → Prop} {other : β} (h : a ≍ other) (holds : motive α a) : motive β other :=
  match β, other, h with
  | _, _, .refl _ => holds

/-- Carries a value along a heterogeneous equation between values of one type. -/
def HEq.elim {motive : α → Sort v} (h : a ≍ b) (value : motive a) : motive b := (eq_of_heq h).transport value

theorem proof_irrel_heq (hp : p) (hq : q) : hp ≍ hq := by obtain rfl : p = q := propext ⟨fun _ => hq, fun _ => hp⟩; rfl
theorem eqRec_heq {motive : α → Sort v} (h : a = b) (value : motive a) : @Eq.rec α a (fun x _ => motive x) value b h ≍ value := by
  subst h; rfl
theorem cast_eq_iff_heq {same : α = β} {other : β} : cast same a = other ↔ a ≍ other := by subst same; exact heq_iff_eq.symm
theorem Subsingleton.helim [Subsingleton α] (same : α = β) (a : α) (other : β) : a ≍ other := by
  subst same; exact heq_of_eq (Subsingleton.elim a other)
theorem congrFun' {γ : Sort v} {f g : α → γ} (h : f = g) (a : α) : f a = g a := congrFun h a
theorem ne_false_of_self (h : p) : p ≠ False := fun same => same.mp h
theorem ne_true_of_not (h : ¬p) : p ≠ True := fun same => h (same.mpr trivial)
theorem Iff.subst {motive : Prop → Prop} (h : p ↔ q) (holds : motive p) : motive q := propext h ▸ holds
theorem eq_true_of_decide {_ : Decidable p} (h : decide p = true) : p = True := eq_true (of_decide_eq_true h)
theorem eq_false_of_decide {_ : Decidable p} (h : decide p = false) : p = False := eq_false (of_decide_eq_false h)

theorem exists_prop_congr {r : p → Prop} {s : q → Prop} (base : p ↔ q) (h : ∀ hp, r hp ↔ s (base.mp hp)) : Exists r ↔ Exists s :=
  ⟨fun ⟨hp, found⟩ => ⟨_, (h hp).mp found⟩, fun ⟨hq, found⟩ => ⟨base.mpr hq, (h _).mpr found⟩⟩

theorem exists_true_iff_nonempty : (∃ _ : α, True) ↔ Nonempty α := ⟨nonempty_of_exists, fun ⟨a⟩ => ⟨a, trivial⟩⟩

theorem Decidable.not_exists_not {r : α → Prop} [∀ x, Decidable (r x)] : (¬∃ x, ¬r x) ↔ ∀ x, r x :=
  not_exists.trans (forall_congr' fun _ => Decidable.not_not)

theorem Decidable.not_forall {r : α → Prop} [Decidable (∃ x, ¬r x)] [∀ x, Decidable (r x)] : (¬∀ x, r x) ↔ ∃ x, ¬r x :=
  (not_congr Decidable.not_exists_not).symm.trans Decidable.not_not

theorem Subtype.existsOfSubtype {r : α → Prop} (x : { x // r x }) : ∃ x, r x := ⟨x.val, x.property⟩

@[ext] protected theorem Sigma.ext {γ : Type v} {δ : γ → Type w} : ∀ {x y : Sigma δ}, x.1 = y.1 → x.2 ≍ y.2 → x = y
  | ⟨_, _⟩, ⟨_, _⟩, rfl, h => congrArg _ (eq_of_heq h)

theorem flip_flip {γ : Sort v} {δ : Sort w} (f : α → γ → δ) : flip (flip f) = f := rfl

/-- The values of a type, all taken to be one. Unlike `Nonempty`, it can be computed with. -/
def Squash (α : Sort u) : Sort u := Quot fun _ _ : α => True

/-- The one value of `Squash α`, from any value of `α`. -/
def Squash.mk (a : α) : Squash α := Quot.mk _ a

instance : Subsingleton (Squash α) :=
  ⟨fun x y => let ⟨_, left⟩ := Quot.exists_rep x; let ⟨_, right⟩ := Quot.exists_rep y; left.symm.trans
    ((Quot.sound trivial).trans right)⟩

/-- A function into a type with one value at most, as a function on `Squash α`. -/
def Squash.lift {γ : Sort v} [Subsingleton γ] (s : Squash α) (f : α → γ) : γ := Quot.lift f (fun _ _ _ => Subsingleton.elim _ _) s
